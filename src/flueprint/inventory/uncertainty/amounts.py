"""How uncertain each activity line's amount is."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.activity.us_fleet import US_FLEET
from flueprint.core.uncertainty_settings import AmountPercent
from flueprint.inventory.classes import floats
from flueprint.inventory.uncertainty.draws import Floats
from flueprint.inventory.uncertainty.lognormal import Z

AMOUNT_COLUMNS = ("file", "measure", "amount_id", "amount_uncertainty_percent")


def amount_errors(lines: pa.Table, assumed: AmountPercent) -> tuple[Floats, Floats]:
    """Each line's relative standard deviation: its plant's own part, and the part that all share.

    A line's own `amount_uncertainty_percent` is independent of other plants. An assumed one is
    partly an error of the method, such as of a default heating value.
    """
    by_measure = {"mass": assumed.weighed, "wet": assumed.wet, "heat": assumed.heat_input}
    percent = np.full(lines.num_rows, float(assumed.capacity))  # every other measure is a rate
    for measure, own in by_measure.items():
        percent[_is_true(pc.equal(lines["measure"], measure))] = own
    # A bundled amount is in Mg, but was worked out: from heat input, capacity or a nation's total.
    is_worked_out = pc.and_(pc.equal(lines["measure"], "mass"), pc.is_valid(lines["amount_id"]))
    is_from_heat = pc.starts_with(lines["file"], f"raw/{US_FLEET}/")
    bundled = np.where(_is_true(is_from_heat), assumed.heat_input, assumed.capacity)
    percent = np.where(_is_true(is_worked_out), bundled, percent)
    stated = floats(lines["amount_uncertainty_percent"])
    shared = np.where(np.isnan(stated), assumed.shared_variance, 0.0)
    deviation = np.where(np.isnan(stated), percent, stated) / 100 / Z
    return deviation * np.sqrt(1 - shared), deviation * np.sqrt(shared)


def _is_true(flags: pa.ChunkedArray) -> NDArray[np.bool_]:
    return np.asarray(pc.fill_null(flags, False).to_numpy(zero_copy_only=False), bool)
