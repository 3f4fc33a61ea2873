"""What a report is set against: like plants, its plant's other years, and the library.

Each function takes the usable reports, with `log`, the logarithm of the implied factor. It gives
a frame on the same index with `centre` and `reach`: the logarithm of the reference value, and how
far from it a value may be and still be usual. Both are NaN where there is no such reference.
"""

import math
from collections import Counter
from statistics import median

import numpy as np
import pandas as pd

from flueprint.core.vocabulary import UNKNOWN, abatement_of
from flueprint.factors.reported.rules import ReportRules
from flueprint.factors.reported.splits import split_by_control

_MAD_TO_SD = 1.4826  # for a normal distribution
_PEERS = ["pollutant", "peers"]
_SERIES = ["pollutant", "peers", "plant", "control"]


def like_plants(reports: pd.DataFrame, rules: ReportRules) -> pd.DataFrame:
    """The median of the plants in a report's peer group. A plant counts once for all its years.

    Where a control makes a clear difference, a plant is set against those on its own side of it.
    Otherwise the dirtier side would be screened out before the difference could be seen.
    """
    found = pd.DataFrame(math.nan, index=reports.index, columns=["centre", "reach"])
    for (pollutant, _), group in reports.groupby(_PEERS, sort=False):
        if group["plant"].nunique() < rules.fewest_plants.value:
            continue
        plants = group.groupby(["plant", "control"], sort=False)["log"].median().reset_index()
        middle = plants["log"].median()
        centres = dict.fromkeys(plants["control"], middle)
        implied = list(zip(plants["control"], np.exp(plants["log"]), strict=True))
        for side in split_by_control(str(pollutant), implied, [median], rules):
            controls = list(filter(side.holds, centres))
            centre = plants["log"][plants["control"].isin(controls)].median()
            centres |= dict.fromkeys(controls, centre)
        found.loc[group.index, "centre"] = group["control"].map(centres)
        # Single years are judged, so the scatter must be theirs, not that of the plants' medians.
        scatter = (group["log"] - middle).abs().groupby(group["plant"]).median().median()
        found.loc[group.index, "reach"] = scatter
        better_equipped = _with_a_rare_device(str(pollutant), list(plants["control"]))
        is_explained = group["control"].isin(better_equipped) & (group["log"] < middle)
        found.loc[group.index[is_explained], "reach"] = math.inf
    return found.assign(reach=_reach(found["reach"] * _MAD_TO_SD, rules))


def _with_a_rare_device(pollutant: str, controls: list[str]) -> set[str]:
    """The trains with a device for the pollutant that most plants lack, such as one SCR.

    Too few plants have it for a split, but it explains a low value, so the widest range holds.
    """
    acting = abatement_of(pollutant).acting_devices
    fitted = Counter(device for control in controls for device in acting(control))
    rare = {device for device, plants in fitted.items() if 2 * plants < len(controls)} - {UNKNOWN}
    return {control for control in set(controls) if rare & acting(control)}


def other_years(reports: pd.DataFrame, rules: ReportRules) -> pd.DataFrame:
    """The median of a plant's years with the same controls; of two years, each has the other."""
    in_order = reports.sort_values("year", kind="stable")
    series = in_order.groupby(_SERIES, sort=False)["log"]
    years, middle = series.transform("size"), series.transform("median")
    centre = middle.where(years > 2, 2 * middle - in_order["log"]).where(years > 1)
    # How much plants vary from year to year is learned from all plants' steps together. A step
    # of nil is a factor carried forward, not a second measurement.
    steps = series.diff().abs()
    by_pollutant = steps.where(steps > 1e-9).groupby(in_order["pollutant"])
    reach = _reach(by_pollutant.transform("median") * _MAD_TO_SD / math.sqrt(2), rules)
    is_learned = by_pollutant.transform("count") >= rules.fewest_plants.value
    reach = reach.where(is_learned, math.log(rules.own_years_ratio.value))
    found = pd.DataFrame({"centre": centre, "reach": reach, "is_pair": years == 2})
    return found.reindex(reports.index)


def library(reports: pd.DataFrame, rules: ReportRules) -> pd.DataFrame:
    """The factor that the library would have given the plant."""
    expected = reports["expected_kg_per_Mg"]
    centre = np.log(expected.where(expected > 0))
    is_steady = reports["pollutant"].isin(rules.steady)
    ratio = np.where(is_steady, rules.steady_ratio.value, rules.widest_ratio.value)
    return pd.DataFrame({"centre": centre, "reach": np.log(ratio)})


def _reach(deviation: pd.Series, rules: ReportRules) -> pd.Series:
    narrowest, widest = math.log(rules.narrowest_ratio.value), math.log(rules.widest_ratio.value)
    return (deviation * rules.deviations.value).clip(narrowest, widest)
