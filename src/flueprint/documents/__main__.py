"""Check one raw folder: `python -m flueprint.documents raw/<document> [--cells OUT.parquet]`."""

import argparse
import sys
from collections import Counter
from pathlib import Path

from flueprint.core.errors import InputError
from flueprint.core.schema import write_table
from flueprint.core.tables.documents import Cell
from flueprint.documents.reading import read_corpus


def main() -> int:
    parser = argparse.ArgumentParser(description="Read a raw folder and list its problems.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--cells", type=Path, help="write the cells to this Parquet or CSV file")
    arguments = parser.parse_args()
    try:
        corpus = read_corpus(arguments.folder.parent, only=[arguments.folder.name])
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    if arguments.cells:
        write_table(arguments.cells, Cell, corpus.cells.values())
    statuses = Counter(cell.status for cell in corpus.cells.values())
    summary = ", ".join(f"{n} {status}" for status, n in statuses.most_common())
    print(f"{len(corpus.tables)} tables; cells: {summary}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
