"""The benchmarks' own heavy work, in a process apart: a child's peak memory starts at its parent's.

python prepare.py activity FOLDER LINES | factors FOLDER | compare A.parquet B.parquet
"""

import sys
from pathlib import Path

import duckdb
import pandas as pd
from baselines import KEYS
from workload import CLASSES, write_activity, write_config

from flueprint import api
from flueprint.core.text import slug


def activity(folder: str, lines: str) -> None:
    write_activity(Path(folder, "activity.csv"), int(lines))
    write_config(Path(folder, "benchmark.yaml"), Path("activity.csv"))


def factors(folder: str) -> None:
    """The factors that flueprint chooses, handed to the baselines ready-made."""
    one_Mg = pd.DataFrame(CLASSES, columns=KEYS).assign(year=2010, amount=1, unit="tonne")
    one_Mg["facility"] = [f"Plant {number}" for number in one_Mg.index]
    chosen = api.estimate(one_Mg, api.load_library(Path(folder, "benchmark.yaml"))).emissions
    chosen = chosen.assign(slug=chosen["pollutant"].map(slug), kg_per_Mg=chosen["emission_kg"])
    of_lines = ["emission_id", "emission_kg", "facility", "year", "row", "file", "line"]
    chosen.drop(columns=of_lines).to_parquet(Path(folder, "factors.parquet"))


def compare(*paths: str) -> None:
    digest = "count(*), bit_xor(hash(emission_id, facility, emission_kg, status, factor_id))"
    if len({duckdb.read_parquet(path).aggregate(digest).fetchall()[0] for path in paths}) > 1:
        raise SystemExit("The baselines' emissions differ from flueprint's.")


if __name__ == "__main__":
    {"activity": activity, "factors": factors, "compare": compare}[sys.argv[1]](*sys.argv[2:])
