"""Measures flueprint against baselines in one run, and prints a table. For Linux: `make bench`.

Exits with 1 if a limit is missed.
"""

import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from timing import Command, Measured, run, side_by_side

HERE = Path(__file__).resolve().parent
FLUEPRINT = [sys.executable, "-m", "flueprint"]
SNAKEMAKE = [sys.executable, "-m", "snakemake", "--cores", "2"]
OUTPUT = "flueprint.parquet"


@dataclass(frozen=True)
class Row:
    work: str
    measured: str
    found: float
    limit: float

    def __str__(self) -> str:
        verdict = ", missed" if self.found > self.limit else ""
        return f"| {self.work} | {self.measured} | {self.limit:g}{verdict} |"


def ratio(work: str, own: Measured, base: Measured, limit: float) -> Row:
    found = own.seconds / base.seconds
    return Row(work, f"{own.seconds:.2f} s against {base.seconds:.2f} s: {found:.2f}", found, limit)


def estimate(folder: Path, file: str = "activity.csv", *options: str) -> Command:
    arguments = [file, "--config", "benchmark.yaml", "-o", OUTPUT, *options]
    clear = partial((folder / OUTPUT).unlink, missing_ok=True)
    return Command([*FLUEPRINT, "estimate", *arguments], folder, clear)


def prepare(folder: Path, *task: object) -> Path:
    folder.mkdir(exist_ok=True)
    run(Command([sys.executable, HERE / "prepare.py", *task], folder))
    return folder


def million(folder: Path, repeats: int) -> Iterator[Row]:
    prepare(folder, "activity", 1_000_000)
    prepare(folder, "factors")
    files = ["activity.csv", "factors.parquet", "pandas.parquet"]
    pandas = Command([sys.executable, HERE / "baseline.py", *files], folder)
    own, base = side_by_side([estimate(folder), pandas], repeats)
    prepare(folder, "compare", OUTPUT, files[-1])
    work = "`estimate` of a million lines to Parquet, against pandas writing the 11 fixed columns"
    yield ratio(work, own, base, 0.35)
    yield Row("Its peak memory, in MB", f"{own.peak_MB:,.0f}", own.peak_MB, 600)


def workbook(folder: Path, repeats: int) -> Iterator[Row]:
    prepare(folder, "workbook", 300_000)
    code = "import pandas; pandas.read_excel('activity.xlsx', engine='openpyxl')"
    commands = [estimate(folder, "activity.xlsx"), Command([sys.executable, "-c", code], folder)]
    work = "`estimate` of a 300,000-row workbook, against `pandas.read_excel` with openpyxl"
    yield ratio(work, *side_by_side(commands, repeats), 0.6)


def one_line(folder: Path, repeats: int) -> Iterator[Row]:
    prepare(folder, "activity", 1)
    commands = [estimate(folder), Command([sys.executable, "-c", "import pandas"], folder)]
    work = "`estimate` of one line, with the library cached, against importing pandas"
    yield ratio(work, *side_by_side(commands, 3 * repeats), 3)  # short runs scatter more


def build(folder: Path, repeats: int) -> Iterator[Row]:
    project, empty = folder / "project", folder / "empty"
    run(Command([*FLUEPRINT, "init", project], folder))
    empty.mkdir()
    (empty / "Snakefile").touch()

    def clean() -> None:
        for name in ("build", ".snakemake"):
            shutil.rmtree(project / name, ignore_errors=True)

    commands = [Command(SNAKEMAKE, project, clean), Command(SNAKEMAKE, empty)]
    work = "The clean default build, against an empty Snakefile"
    yield ratio(work, *side_by_side(commands, repeats), 15)


def lines(folder: Path, repeats: int) -> Iterator[Row]:
    commands = [estimate(prepare(folder / str(n), "activity", n)) for n in (4_000_000, 400_000)]
    yield ratio("4,000,000 lines against 400,000", *side_by_side(commands, repeats), 11)


def reports(folder: Path, repeats: int) -> Iterator[Row]:
    folders = [prepare(folder / str(n), "reports", n) for n in (10_000, 1_000)]
    commands = [estimate(each, "activity.csv", "--reported", "reports.csv") for each in folders]
    work = "10,000 reports against 1,000, with their lines"
    yield ratio(work, *side_by_side(commands, repeats), 11)


BENCHMARKS = {each.__name__: each for each in (million, workbook, one_line, build, lines, reports)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=BENCHMARKS, default=BENCHMARKS)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    print(f"Medians of {arguments.repeats} runs, on {len(os.sched_getaffinity(0))} cores.\n")
    print("| Work | Measured | At most |\n|---|---|---|", flush=True)
    is_missed = False
    with tempfile.TemporaryDirectory(prefix="flueprint-bench-") as scratch:
        os.environ["FLUEPRINT_CACHE"] = str(Path(scratch, "cache"))
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
        run(estimate(prepare(Path(scratch, "first"), "activity", 1)))  # fills the cache
        for name in arguments.only:
            with tempfile.TemporaryDirectory(dir=scratch) as folder:
                for row in BENCHMARKS[name](Path(folder), arguments.repeats):
                    print(row, flush=True)
                    is_missed |= row.found > row.limit
    sys.exit(is_missed)


if __name__ == "__main__":
    main()
