"""Seeded activity and reports of any size, and a config that asks for 30 pollutants."""

import json
from pathlib import Path

import numpy as np
import pandas as pd

POLLUTANTS = [
    "PM", "PM10", "PM2.5", "SO2", "NOx", "CO", "HCl", "NMVOC", "CO2", "CH4", "N2O", "Pb", "Cd",
    "Hg", "dioxins-teq", "As", "Be", "Cr", "HF", "Ni", "SO3", "2,3,7,8-tcdd", "2,3,7,8-tcdf",
    "total-cdd", "total-cdf", "total-tcdd", "total-tcdf", "pcb", "fluoranthene", "benzo(a)pyrene",
]  # fmt: skip
KEYS = ["category", "technology", "control"]
CLASSES = [
    *(
        ("municipal-waste", technology, control)
        for technology in ("mass-burn-refractory", "modular-starved-air", "modular-excess-air")
        for control in ("none", "esp", "spray-dryer+fabric-filter", "dry-injection+fabric-filter")
    ),
    ("municipal-waste", "mass-burn-waterwall", "spray-dryer+fabric-filter"),
    ("municipal-waste", "rdf", "spray-dryer+fabric-filter"),
    ("sewage-sludge", "multiple-hearth", "venturi+impingement"),
    ("sewage-sludge", "fluidized-bed", "venturi+impingement"),
]
YEARS = 10
REPORTED_KG_PER_MG = {"NOx": 1.2, "SO2": 0.1, "CO": 0.1, "HCl": 0.05, "Hg": 2e-5}  # invented


def activity(lines: int) -> pd.DataFrame:
    """Ten years of each plant, in no order. A plant's amount varies by a fifth at most."""
    random = np.random.default_rng(1)
    plant, year = np.divmod(random.permutation(lines), YEARS)
    plants = plant.max() + 1
    usual_Mg = 10 ** random.uniform(3, 5.3, plants)
    kinds = pd.DataFrame(CLASSES, columns=KEYS)
    return kinds.iloc[random.integers(len(kinds), size=plants)[plant]].assign(
        facility="Plant " + pd.array(plant).astype("str"),
        year=2010 + year,
        amount=(usual_Mg[plant] * random.uniform(0.8, 1.2, lines)).round(1),
        unit="tonne",
    )


def reports(lines: pd.DataFrame) -> pd.DataFrame:
    """Five pollutants for each line of activity, scattered around a usual emission per tonne."""
    usual = pd.DataFrame(REPORTED_KG_PER_MG.items(), columns=["pollutant", "kg_per_Mg"])
    rows = lines.merge(usual, how="cross")
    scatter = np.random.default_rng(2).lognormal(0, 0.3, len(rows))
    rows = rows.assign(emission=rows["amount"] * rows["kg_per_Mg"] * scatter, unit="kg")
    return rows[["facility", "year", "pollutant", "emission", "unit"]]


def write_config(path: Path) -> None:
    path.write_text(json.dumps({"pollutants": POLLUTANTS}))
