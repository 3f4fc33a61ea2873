"""The emissions table made with no validation, selection or lineage: one join, written out.

python baselines.py pandas|pandas-fixed|duckdb ACTIVITY.csv FACTORS.parquet OUT.parquet
"""

import sys

KEYS = ["category", "technology", "control"]
FIXED = ["emission_id", "facility", "year", *KEYS, "pollutant", "emission_kg", "status",
         "factor_id", "rating"]  # fmt: skip
ALL = [*FIXED, "gap", "adjustment", "dataset", "row", "choice_id", "file", "sheet", "line"]


def with_pandas(activity: str, factors: str, output: str, columns: list[str]) -> None:
    import pandas as pd

    lines = pd.read_csv(activity)
    key = lines["facility"].str.lower().str.replace(" ", "-") + "." + lines["year"].astype("str")
    lines["start"] = "emission:activity/" + key + "/"
    if columns == ALL:
        lines = lines.assign(row=lines.index, line=lines.index + 2, file=activity)
    chosen = pd.read_parquet(factors)
    chosen = chosen[[name for name in chosen if name in (*columns, "slug", "kg_per_Mg")]]
    joined = lines.merge(chosen, on=KEYS)
    joined["emission_kg"] = joined["amount"] * joined["kg_per_Mg"]
    joined["emission_id"] = joined["start"] + joined["slug"]
    joined[columns].to_parquet(output, index=False)


def with_duckdb(activity: str, factors: str, output: str) -> None:
    import duckdb

    lines = duckdb.read_csv(activity).project("*, row_number() over () - 1 as row")
    joined = lines.join(duckdb.read_parquet(factors), ", ".join(KEYS))
    computed = {
        "emission_id": "concat('emission:activity/', replace(lower(facility), ' ', '-'), '.', "
        "year, '/', slug)",
        "emission_kg": "amount * kg_per_Mg",
        "file": "'activity.csv'",
        "line": '"row" + 2',
    }
    columns = (f"{computed[name]} as {name}" if name in computed else f'"{name}"' for name in ALL)
    duckdb.execute("set preserve_insertion_order = false")
    joined.project(", ".join(columns)).write_parquet(output)


if __name__ == "__main__":
    engine, activity, factors, output = sys.argv[1:]
    if engine == "duckdb":
        with_duckdb(activity, factors, output)
    else:
        with_pandas(activity, factors, output, FIXED if engine == "pandas-fixed" else ALL)
