"""The benchmarks' own heavy work, in a process apart: a child's peak memory starts at its parent's.

python prepare.py activity LINES | workbook LINES | reports COUNT | factors | compare A B

The files are written to the current folder.
"""

import sys
from pathlib import Path

import duckdb
import pandas as pd
import workload
import xlsxwriter
from baseline import FIXED

import flueprint
from flueprint.core.text import slug

CONFIG = Path("benchmark.yaml")


def activity(lines: str) -> None:
    workload.activity(int(lines)).to_csv("activity.csv", index=False)


def workbook(lines: str) -> None:
    """With its texts in a shared table, as Excel saves them."""
    frame = workload.activity(int(lines))
    with xlsxwriter.Workbook("activity.xlsx") as book:
        sheet = book.add_worksheet()
        for number, name in enumerate(frame):
            sheet.write_column(0, number, [name, *frame[name].tolist()])


def reports(count: str) -> None:
    """Reports, and the lines that they are for."""
    lines = workload.activity(int(count) // len(workload.REPORTED_KG_PER_MG))
    lines.to_csv("activity.csv", index=False)
    workload.reports(lines).to_csv("reports.csv", index=False)


def factors() -> None:
    """The factors that flueprint chooses, handed to the baseline ready-made."""
    one_Mg = pd.DataFrame(workload.CLASSES, columns=workload.KEYS)
    one_Mg = one_Mg.assign(year=2010, amount=1, unit="tonne")
    one_Mg["facility"] = [f"Plant {number}" for number in one_Mg.index]
    chosen = flueprint.estimate(one_Mg, flueprint.load_library(CONFIG)).emissions[FIXED]
    chosen = chosen.assign(slug=chosen["pollutant"].map(slug), kg_per_Mg=chosen["emission_kg"])
    of_lines = ["emission_id", "emission_kg", "facility", "year"]
    chosen.drop(columns=of_lines).to_parquet("factors.parquet")


def compare(*paths: str) -> None:
    digest = f"count(*), bit_xor(hash({', '.join(FIXED)}))"
    if len({duckdb.read_parquet(path).aggregate(digest).fetchall()[0] for path in paths}) > 1:
        raise SystemExit("The baseline's emissions differ from flueprint's.")


if __name__ == "__main__":
    workload.write_config(CONFIG)
    tasks = {task.__name__: task for task in (activity, workbook, reports, factors, compare)}
    tasks[sys.argv[1]](*sys.argv[2:])
