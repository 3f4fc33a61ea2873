"""Verification of one folder, from its files' hashes to its totals."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from flueprint.audit.verify.cells import check_cells
from flueprint.audit.verify.factors import check_factors
from flueprint.audit.verify.faults import Faults
from flueprint.audit.verify.files import Folder, open_folder
from flueprint.audit.verify.inventory import InventoryCheck
from flueprint.audit.verify.lineage import check_all_used, check_lineage
from flueprint.audit.verify.remarks import check_remarks
from flueprint.audit.verify.reports import check_reports
from flueprint.audit.verify.results import check_results
from flueprint.audit.verify.screened import check_tests
from flueprint.audit.verify.tables import Tables, load_tables
from flueprint.audit.verify.uncertainty import check_uncertainty
from flueprint.core.progress import Progress
from flueprint.core.text import count
from flueprint.results.layout import Layout

_NOT_CHECKED = {
    "build": ("the Monte Carlo draws, the report and the gate, except by their hashes",),
    "estimate": (
        "file hashes, since this estimate has no manifest",
        "whether a derived factor has enough facilities for its rating, which needs the config",
    ),
    "wte": ("file hashes, since the output of `flueprint wte` has no manifest",),
}


@dataclass(frozen=True)
class Summary:
    """How many things of each kind were found right, and what was left unchecked."""

    checked: dict[str, int]
    not_checked: tuple[str, ...]

    def __str__(self) -> str:
        return ", ".join(count(number, noun) for noun, number in self.checked.items())


def verify(folder: Path, progress: Progress | None = None) -> Summary:
    """Recompute a build, a release, or the output of `estimate` or `wte`.

    Raises `CheckFailed`, which names each place, or `InputError` if the folder is none of those.
    """
    faults = Faults(folder)
    opened = open_folder(Layout(folder), faults)
    tables = load_tables(opened)
    if tables is None:
        raise faults.failure("Nothing was recomputed, since a table cannot be read whole.")
    _check_library(opened, tables)
    checked = {
        "file": opened.hashed,
        "cell": len(tables.cells),
        "test": len(tables.tests),
        "factor": len(tables.factors),
        "model result": len(tables.results),
        "lineage value": len(tables.nodes),
    }
    remarks = []
    if opened.has_library:
        inventory = InventoryCheck(opened, tables, progress)
        with np.errstate(all="ignore"):  # a damaged number is reported, not warned of
            inventory.run()
        if opened.kind == "build" and inventory.totals is not None:
            check_uncertainty(opened, inventory.totals, tables.factors)
        checked |= {noun: checked.get(noun, 0) + n for noun, n in inventory.counts.items()}
        remarks = [f"The totals of {name} could not be reached." for name in inventory.unfinished]
    if faults.found:
        raise faults.failure(*remarks)
    return Summary({noun: n for noun, n in checked.items() if n}, _NOT_CHECKED[opened.kind])


def _check_library(folder: Folder, tables: Tables) -> None:
    with (report := folder.report(Layout.cells)).reading():
        check_cells(tables, report, every_document=folder.has_library)
    report = folder.report(Layout.lineage)
    check_lineage(tables.nodes, tables.cells, report)
    check_all_used(tables.nodes, _roots(tables), report)
    if folder.has_library:
        with (report := folder.report(Layout.tests)).reading():
            check_tests(tables, report)
            check_reports(tables, report)
    with folder.report(Layout.factors).reading():
        check_factors(folder, tables)
    with folder.report(Layout.documents).reading():
        check_remarks(folder, tables)
    if folder.has_model:
        check_results(folder, tables)


def _roots(tables: Tables) -> set[str]:
    """The values that a row names. Rows of factors, tests and results are sought by name."""
    factors = tables.factors.values()
    named = [
        *(key for key in tables.nodes if key.startswith(("factor:", "test:", "wte:"))),
        *("concentration:" + key.removeprefix("test:") for key in tables.tests),
        *(key for test in tables.tests.values() for key in test.cell_ids),
        *(key for factor in factors for key in (*factor.cell_ids, factor.heating_value_id)),
        *(row.value_id for row in tables.recomputed.values()),
        *(finding.cell_id for finding in tables.findings),
    ]
    return set(filter(None, named))
