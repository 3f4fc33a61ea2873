"""A seeded activity file of any size, and a config that asks for 30 pollutants."""

import json
from pathlib import Path

import numpy as np
import pandas as pd

POLLUTANTS = [
    "PM", "PM10", "PM2.5", "SO2", "NOx", "CO", "HCl", "NMVOC", "CO2", "CH4", "N2O", "Pb", "Cd",
    "Hg", "dioxins-teq", "As", "Be", "Cr", "HF", "Ni", "SO3", "2,3,7,8-tcdd", "2,3,7,8-tcdf",
    "total-cdd", "total-cdf", "total-tcdd", "total-tcdf", "pcb", "fluoranthene", "benzo(a)pyrene",
]  # fmt: skip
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


def write_activity(path: Path, lines: int) -> None:
    """Ten years of each plant, in no order."""
    random = np.random.default_rng(1)
    plant, year = np.divmod(random.permutation(lines), YEARS)
    kinds = pd.DataFrame(CLASSES, columns=["category", "technology", "control"])
    frame = kinds.iloc[random.integers(len(kinds), size=plant.max() + 1)[plant]].assign(
        facility="Plant " + pd.array(plant).astype("str"),
        year=2010 + year,
        amount=random.lognormal(10, 1, lines).round(1),
        unit="tonne",
    )
    frame.to_csv(path, index=False)


def write_config(path: Path, activity: Path) -> None:
    path.write_text(json.dumps({"activity": str(activity), "pollutants": POLLUTANTS}))
