"""The emissions' 11 fixed columns, by one join in pandas: no validation, selection or lineage.

python baseline.py ACTIVITY.csv FACTORS.parquet OUT.parquet
"""

import sys

import pandas as pd
from workload import KEYS

FIXED = ["emission_id", "facility", "year", *KEYS, "pollutant", "emission_kg", "status",
         "factor_id", "rating"]  # fmt: skip


def write_emissions(activity: str, factors: str, output: str) -> None:
    lines = pd.read_csv(activity)
    key = lines["facility"].str.lower().str.replace(" ", "-") + "." + lines["year"].astype("str")
    lines["start"] = "emission:activity/" + key + "/"
    joined = lines.merge(pd.read_parquet(factors), on=KEYS)
    joined["emission_kg"] = joined["amount"] * joined["kg_per_Mg"]
    joined["emission_id"] = joined["start"] + joined["slug"]
    joined[FIXED].to_parquet(output, index=False)


if __name__ == "__main__":
    write_emissions(*sys.argv[1:])
