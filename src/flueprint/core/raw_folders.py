"""Which documents a stage reads, and where their folders are."""

from collections.abc import Iterable
from pathlib import Path

from flueprint.core.config import BUNDLED_ACTIVITY, UserFile
from flueprint.core.digests import files_under
from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.packaged import bundled_project, copied_by_version_1, copy_digest

RAW = Path("raw")

# The documents that a job reads by itself, so that a change to another does not rerun it.
MODEL_DOCUMENTS = ("cfr-60-52b", "dulong", "epa-ghg-2021", "wte-model")
INTAKE_DOCUMENTS = ("emep-090201",)


def documents_for(source: UserFile) -> tuple[str, ...]:
    """The documents that reading an activity source needs."""
    if not source.is_bundled:
        return INTAKE_DOCUMENTS
    heating_value = ("epa-ghg-2021",) if source.file == "us-mwc-2014" else ()
    return (BUNDLED_ACTIVITY[source.file], *INTAKE_DOCUMENTS, *heating_value)


def packaged_documents() -> dict[str, Path]:
    return _subfolders(bundled_project() / RAW)


def local_documents(raw: Path, only: Iterable[str] | None = None) -> dict[str, Path]:
    """The documents under `raw` that the user added or edited.

    An unedited copy is left out, so that corrections to the packaged document reach its owner.
    """
    found, packaged = _subfolders(raw), packaged_documents()
    if not any(name in packaged or (found[name] / "document.yaml").exists() for name in found):
        return {}  # the raw/ of some other project
    return {
        name: folder
        for name, folder in found.items()
        if (only is None or name in only) and not _is_unedited(folder, packaged.get(name))
    }


def document_folders(raw: Path, only: Iterable[str] | None = None) -> dict[str, Path]:
    """The folder of every document, or of those named: the user's own, else the packaged one."""
    wanted = None if only is None else set(only)
    folders = packaged_documents() | local_documents(raw, wanted)
    for name in (wanted or set()) - folders.keys():
        message = f"there is no such document. {nearest(name, folders)}"
        raise InputError(Problem((raw / name).as_posix(), message))
    return {name: folders[name] for name in sorted(wanted or folders)}


def document_files(raw: Path, only: Iterable[str] | None = None) -> dict[str, Path]:
    """The files of the documents in use, each under the name that outputs give it."""
    return {
        (RAW / path.relative_to(folder.parent)).as_posix(): path
        for folder in document_folders(raw, only).values()
        for path in files_under(folder)
    }


def digests_in(folder: Path) -> dict[str, str]:
    return {path.relative_to(folder).as_posix(): copy_digest(path) for path in files_under(folder)}


def digests_in_version_1(document: str) -> dict[str, str]:
    """Empty for a document that version 1 did not have."""
    prefix, copied = f"raw/{document}/", copied_by_version_1()
    return {name.removeprefix(prefix): copied[name] for name in copied if name.startswith(prefix)}


def outdated_files(folder: Path) -> tuple[str, ...]:
    """The files of an edited version 1 copy that have since been corrected or added."""
    old, own = digests_in_version_1(folder.name), digests_in(folder)
    if not old.items() & own.items():
        return ()
    new = digests_in(packaged_documents()[folder.name])
    return tuple(name for name in new if new[name] != old.get(name) == own.get(name))


def _is_unedited(folder: Path, packaged: Path | None) -> bool:
    if packaged is None:
        return False
    if folder.samefile(packaged):
        return True
    own = digests_in(folder)
    return not own or own == digests_in_version_1(folder.name) or own == digests_in(packaged)


def _subfolders(folder: Path) -> dict[str, Path]:
    paths = sorted(folder.iterdir()) if folder.is_dir() else []
    return {path.name: path for path in paths if path.is_dir() and not path.name.startswith(".")}
