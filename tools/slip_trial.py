"""Plant thousandfold slips in the reports of 2014, and count how many the screening flags.

The reports go in as a user's would. Each round alters a random twentieth of them, so that every
value is altered once in each direction. `python tools/slip_trial.py` prints the table of
docs/reported-emissions.md.
"""

import numpy as np
import pandas as pd

from flueprint import api
from flueprint.activity.us_fleet import US_FLEET
from flueprint.factors.reported.bundled import us_fleet_reports
from flueprint.inventory.reported.use import UsedReports
from flueprint.inventory.selection import Selector
from flueprint.results.layout import Layout

SEED, ROUNDS, SLIP = 1, 20, 1000
KEY = ["facility_id", "pollutant"]


def trial(library: api.FactorLibrary) -> dict[str, tuple[int, int]]:
    """For the unaltered values and for each direction: how many are flagged, and of how many."""
    known = us_fleet_reports(library.corpus).query("emission_kg > 0 and activity_Mg > 0")
    reports = known[known["ruling"] == ""].rename(columns={"emission": "cell"})
    reports = reports.assign(emission=reports["emission_kg"], unit="kg").reset_index()
    reports = reports[[*KEY, "year", "emission", "unit"]]
    inventory = api.estimate(US_FLEET, library)
    settings = library.project.config
    reported = settings.reported.model_copy(update={"use_bundled": False})
    config = settings.model_copy(update={"reported": reported})
    selector = Selector(library.rows.factors, library.corpus, config)

    def flagged(frame: pd.DataFrame) -> np.ndarray:
        rows = UsedReports(US_FLEET, selector, Layout(inventory.folder), frame).rows({})
        return np.array([row.decision != "accepted" for row in rows])

    was_flagged = flagged(reports)
    found = {"Unaltered": (int(was_flagged.sum()), len(reports))}
    rounds = np.random.default_rng(SEED).permutation(len(reports)) % ROUNDS
    for name, times in ((f"{SLIP:,} times too high", SLIP), (f"{SLIP:,} times too low", 1 / SLIP)):
        caught = np.zeros(len(reports), bool)
        for number in range(ROUNDS):
            is_altered = rounds == number
            altered = reports.assign(emission=reports["emission"] * np.where(is_altered, times, 1))
            caught[is_altered] = flagged(altered)[is_altered]
        sound = caught[~was_flagged]
        found[f"{name}, of those accepted before"] = int(sound.sum()), len(sound)
        found[f"{name}, of all"] = int(caught.sum()), len(caught)
    return found


def table(found: dict[str, tuple[int, int]]) -> str:
    rows = (f"| {name} | {n} of {of} | {n / of:.1%} |" for name, (n, of) in found.items())
    return "\n".join(["| Values | Flagged | Share |", "|---|---|---|", *rows])


if __name__ == "__main__":
    print(table(trial(api.load_library())))
