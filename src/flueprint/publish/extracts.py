"""One data set's results, taken out of their folder as single files."""

import shutil
from pathlib import Path
from typing import BinaryIO

from flueprint.core.csv_files import write_batches
from flueprint.core.schema import arrow_schema
from flueprint.core.tables.inventory import Emission
from flueprint.results.store import Store

SUFFIXES = (".csv", ".parquet")


def save_emissions(store: Store, path: Path) -> None:
    """Write the emissions as CSV, or move the Parquet file out of its temporary folder."""
    (dataset,) = store.layout.datasets
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix.lower() == ".parquet":
        shutil.move(store.layout.partition("emissions", dataset), path)
        return
    with path.open("wb") as file:
        write_emissions_csv(store, file)


def write_emissions_csv(store: Store, file: BinaryIO) -> None:
    batches = (batch for name in store.layout.datasets for batch in store.emission_batches(name))
    write_batches(file, arrow_schema(Emission).names, batches)


def keep_set_aside(store: Store, folder: Path | None) -> Path | None:
    """The file of the lines set aside, if there are any; copied to `folder`, if one is given."""
    (dataset,) = store.layout.datasets
    if not any(total.lines_set_aside for total in store.totals.all()):
        return None
    stored = store.layout.set_aside(dataset)
    if folder is None:
        return stored
    folder.mkdir(parents=True, exist_ok=True)
    return Path(shutil.copy(stored, folder / f"{dataset}.set-aside.csv"))
