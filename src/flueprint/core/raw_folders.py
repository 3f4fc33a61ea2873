"""Which documents a stage reads, and where their folders are."""

from flueprint.core.config import BUNDLED_ACTIVITY, UserFile

# The documents that a job reads by itself, so that a change to another does not rerun it.
MODEL_DOCUMENTS = ("cfr-60-52b", "dulong", "epa-ghg-2021", "wte-model")
INTAKE_DOCUMENTS = ("emep-090201",)


def documents_for(source: UserFile) -> tuple[str, ...]:
    """The documents that reading an activity source needs."""
    return (BUNDLED_ACTIVITY[source.file],) if source.is_bundled else INTAKE_DOCUMENTS
