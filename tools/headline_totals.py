"""Compare a default build's headline totals with the committed ones, or rewrite those."""

import argparse
import csv
import sys
from pathlib import Path

from flueprint.core.schema import read_table
from flueprint.core.tables.inventory import Total
from flueprint.core.vocabulary import vocabulary
from flueprint.results.layout import Layout

COMMITTED = Path(__file__).resolve().parents[1] / "tests" / "data" / "headline_totals.csv"


def headline_rows(build: Path) -> list[list[str]]:
    """To nine digits, which any machine's arithmetic agrees on."""
    return [["total_id", "emission_kg", "coverage"]] + [
        [t.total_id, "" if t.emission_kg is None else f"{t.emission_kg:.9g}", f"{t.coverage:.9g}"]
        for t in read_table(Layout(build).totals, Total)
        if t.pollutant in vocabulary().leading_pollutants
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--write", action="store_true", help="rewrite the committed totals")
    arguments = parser.parse_args()
    built = headline_rows(arguments.build)
    if arguments.write:
        COMMITTED.parent.mkdir(exist_ok=True)
        with COMMITTED.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(built)
    committed = list(csv.reader(COMMITTED.read_text(encoding="utf-8").splitlines()))
    moved = [f"- {','.join(row)}" for row in committed if row not in built]
    moved += [f"+ {','.join(row)}" for row in built if row not in committed]
    if moved:
        print(*moved, "The headline totals moved. If they should, run `make headline`.", sep="\n")
        return 1
    print(f"The {len(built) - 1} headline totals equal the committed ones.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
