"""What the Snakefile and its scripts share. It loads at every start, so it stays light."""

import os
import sys
import traceback
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from flueprint.core.config import BUNDLED_ACTIVITY, Config, UserFile
from flueprint.core.digests import files_under
from flueprint.core.errors import CheckFailed, InputError, Problem
from flueprint.core.layout import Layout
from flueprint.core.project import CONFIG_FILE, load_config
from flueprint.core.text import printable

BUILD = Layout(Path("build"))
RAW = Path("raw")

# The documents that a job reads by itself, so that a change to another does not rerun it.
MODEL_DOCUMENTS = ("cfr-60-52b", "dulong", "epa-ghg-2021", "wte-model")
INTAKE_DOCUMENTS = ("emep-090201",)


def workflow_config(given: Mapping[str, Any], configfiles: Iterable[str | Path]) -> Config:
    """The working folder's config under what Snakemake was given; bad input ends the run."""
    files = [path for path in (CONFIG_FILE, *map(Path, configfiles)) if path.exists()]
    try:
        config = load_config(files, given)
        if missing := [name for name in config.input_files if not Path(name).is_file()]:
            message = "the config names this file, but it is not there."
            raise InputError(*(Problem(name, message) for name in missing))
    except InputError as error:
        print(printable(str(error)), file=sys.stderr, flush=True)
        os._exit(error.exit_code)  # Snakemake would bury any exception under a traceback
    return config


def raw_files(*documents: str) -> list[str]:
    """The files of these documents, or of all."""
    folders = [RAW / name for name in documents] or [RAW]
    return [path.as_posix() for folder in folders for path in files_under(folder)]


def documents_for(source: UserFile) -> tuple[str, ...]:
    """The documents that reading an activity source needs."""
    return (BUNDLED_ACTIVITY[source.file],) if source.is_bundled else INTAKE_DOCUMENTS


@contextmanager
def job(snakemake: Any) -> Iterator[Config]:
    """Run a rule's work with the rule's own slice of the config.

    A failure goes to the rule's log. Bad input and a failed check are shown without a traceback.
    """
    log = Path(snakemake.log[0])
    try:
        yield Config.model_validate(snakemake.params.config)
    except (InputError, CheckFailed) as error:
        log.write_text(f"{error}\n", encoding="utf-8")
        print(f"\n{printable(str(error))}\n", file=sys.stderr)
        sys.exit(error.exit_code)
    except Exception:
        log.write_text(traceback.format_exc(), encoding="utf-8")
        raise
    log.write_text("", encoding="utf-8")
