"""Measures flueprint against baselines in one run, and prints a table. For Linux: `make bench`."""

import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from timing import Command, Measured, run, side_by_side

HERE = Path(__file__).resolve().parent
FLUEPRINT = [sys.executable, "-m", "flueprint"]
SNAKEMAKE = [sys.executable, "-m", "snakemake", "--cores", "2"]
MILLION = 1_000_000
_FREE_FOR_TEN_MILLION = 15e9


def ratio(work: str, own: Measured, base: Measured, most: float | None = None) -> str:
    found = own.seconds / base.seconds
    measured = f"{own.seconds:.2f} s against {base.seconds:.2f} s: {found:.2f}"
    return f"| {work} | {measured} | {_verdict(found, most)} |"


def memory(work: str, own: Measured, most: float | None = None) -> str:
    return f"| {work} | {own.peak_MB:,.0f} MB | {_verdict(own.peak_MB, most)} |"


def _verdict(found: float, most: float | None) -> str:
    return "" if most is None else f"{most:,g}{'' if found <= most else ', missed'}"


class Benchmarks:
    def __init__(self, scratch: Path, repeats: int) -> None:
        self.scratch, self.repeats = scratch, repeats
        self.folder = cache(self._folder)

    def _folder(self, lines: int | None) -> Path:
        """A working folder, with an activity file of this size or else the default data."""
        folder = self.scratch / str(lines or "default")
        run(Command([*FLUEPRINT, "init", folder], self.scratch))
        if lines:
            self._prepare("activity", folder, lines)
        return folder

    def _prepare(self, *arguments: object) -> None:
        run(Command([sys.executable, HERE / "prepare.py", *arguments], self.scratch))

    def _estimate(self, lines: int) -> Command:
        options = ["--config", "benchmark.yaml", "-o", "flueprint.parquet"]
        folder = self.folder(lines)
        clear = partial((folder / "flueprint.parquet").unlink, missing_ok=True)
        return Command([*FLUEPRINT, "estimate", "activity.csv", *options], folder, clear)

    def _build(self, lines: int | None, clean: bool) -> Command:
        folder = self.folder(lines)

        def clear() -> None:
            for name in ("build", ".snakemake") if clean else ():
                shutil.rmtree(folder / name, ignore_errors=True)

        options = ["--configfile", "benchmark.yaml"] if lines else []
        return Command([*SNAKEMAKE, *options], folder, clear)

    def estimate(self) -> Iterator[str]:
        folder = self.folder(MILLION)
        self._prepare("factors", folder)
        script = [sys.executable, HERE / "baselines.py"]
        commands = {"flueprint": self._estimate(MILLION)} | {
            name: Command(
                [*script, name, "activity.csv", "factors.parquet", f"{name}.parquet"], folder
            )
            for name in ("pandas", "pandas-fixed", "duckdb")
        }
        found = side_by_side(commands, self.repeats)
        self._prepare("compare", *(folder / f"{name}.parquet" for name in commands))
        own, plain = found["flueprint"], found["pandas"]
        yield ratio("`estimate`, 1 million lines × 30 pollutants, against pandas", own, plain, 0.5)
        yield ratio(
            "The same, against pandas writing 11 of the 19 columns", own, found["pandas-fixed"]
        )
        yield ratio("DuckDB against pandas", found["duckdb"], plain)
        yield memory("`estimate`, peak memory", own, 700)
        yield memory("pandas, peak memory", plain)

    def scaling(self) -> Iterator[str]:
        sizes = [MILLION // 10, MILLION]
        if shutil.disk_usage(self.scratch).free > _FREE_FOR_TEN_MILLION:
            sizes.append(10 * MILLION)
        found = side_by_side({str(n): self._estimate(n) for n in sizes}, self.repeats)
        for n in sizes[1:]:
            work = f"`estimate`, {n:,} lines against {n // 10:,}"
            yield ratio(work, found[str(n)], found[str(n // 10)], 11)
        yield memory(f"`estimate`, {sizes[-1]:,} lines, peak memory", found[str(sizes[-1])])

    def workflow(self) -> Iterator[str]:
        commands = {str(n): self._build(n, clean=True) for n in (MILLION, MILLION // 10)}
        large, small = side_by_side(commands, self.repeats).values()
        yield ratio("Whole workflow, 1,000,000 lines against 100,000", large, small, 11)
        yield memory("Whole workflow, 1 million lines, largest job", large, 1500)

    def default(self) -> Iterator[str]:
        empty = self.scratch / "empty"
        empty.mkdir()
        (empty / "Snakefile").touch()
        commands = {
            "empty": Command(SNAKEMAKE, empty),
            "clean": self._build(None, clean=True),
            "again": self._build(None, clean=False),
        }
        base, clean, again = side_by_side(commands, self.repeats).values()
        yield ratio("Clean default build, against an empty Snakefile", clean, base, 15)
        yield ratio("Rebuild with nothing changed, against the same", again, base, 1.5)

    def trace(self) -> Iterator[str]:
        emissions = {
            None: "emission:us-mwc-1988/bridgeport-ct/HCl",
            MILLION: "emission:activity/plant-99999.2019/PM",
        }
        commands = {"pandas": Command([sys.executable, "-c", "import pandas"], self.scratch)}
        for lines, emission in emissions.items():
            run(self._build(lines, clean=False))
            commands[emission] = Command([*FLUEPRINT, "trace", emission], self.folder(lines))
        base, small, large = side_by_side(commands, 2 * self.repeats + 1).values()
        yield ratio("`trace` of an emission, against importing pandas", small, base, 3)
        yield ratio("The same among 30 million", large, base, 3)


def main() -> None:
    names = ["estimate", "scaling", "workflow", "default", "trace"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    print(f"Medians of {arguments.repeats} runs, on {os.cpu_count()} cores.\n")
    print("| Work | Measured | At most |\n|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(prefix="flueprint-bench-") as scratch:
        benchmarks = Benchmarks(Path(scratch), arguments.repeats)
        for name in arguments.only:
            for row in getattr(benchmarks, name)():
                print(row, flush=True)


if __name__ == "__main__":
    main()
