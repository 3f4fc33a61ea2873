"""A decision and a reason for each reported emission.

The arithmetic is on whole columns, so a national register is screened as quickly as one plant.
"""

import math
from collections.abc import Callable
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd

from flueprint.core.limits import physical_limit, why_impossible
from flueprint.core.tables.library import ReasonCode
from flueprint.core.text import number
from flueprint.core.vocabulary import UNKNOWN
from flueprint.factors.reasons import REASONS
from flueprint.factors.reported import references
from flueprint.factors.reported.rules import ReportRules, report_rules
from flueprint.factors.reported.slips import likely_slip

_OPTIONAL: dict[str, str | float] = {
    "unit": "kg",
    "control": UNKNOWN,
    "peers": "",
    "expected_kg_per_Mg": math.nan,
    "ruling": "",
    "ruling_reason": "",
}
_REFERENCES = {
    "plants": "the median of like plants",
    "years": "the plant's other years",
    "library": "the library's typical figure for such a plant",
}
_DECISIONS: dict[ReasonCode, str] = {
    "accepted": "accepted",
    "unpaired": "accepted",
    "unusual": "unusual",
    "no-activity": "unchecked",
}
_PLANT_YEAR = ["peers", "plant", "year"]


def screen_reports(reports: pd.DataFrame, rules: ReportRules | None = None) -> pd.DataFrame:
    """Judge each report by its implied factor: the emission over the waste burned.

    Args:
        reports: One row for each plant, year and pollutant, with the columns `plant` (any key),
            `year`, `pollutant`, `emission_kg` and `activity_Mg` (NaN if not known). Optional:
            `unit`, as the report states it, to name a slip; `control`, since a plant's years are
            compared only under the same controls; `peers`, a label shared by plants that may be
            compared; `expected_kg_per_Mg`, the library's factor for the plant; and `ruling`
            (`accept` or `reject`) with `ruling_reason`, a decision that overrides the rules.
        rules: The thresholds; by default those of `rules.yaml`.

    Returns:
        The same rows, numbered from 0, with `kg_per_Mg`, `decision`, `reason_code`, `reason`,
        `slip` (empty if none is likely), and `ratio` to the reference that decided. The decision
        is `accepted`; `unusual`, which counts for its own plant and year only; `rejected`; or
        `unchecked`, for want of an amount. Only rows whose `reason_code` is `accepted` may enter
        a mean.
    """
    rules = rules or report_rules()
    frame = _prepared(reports)
    _reject_outright(frame)
    _compare(frame, rules)
    _check_parts(frame, rules)
    is_ruled_in = (frame["ruling"] == "accept") & frame["kg_per_Mg"].ge(0)
    _decide(frame, is_ruled_in, "accepted", lambda row: row.ruling_reason, override=True)
    _check_pairs(frame, rules)
    frame["decision"] = frame["reason_code"].map(_DECISIONS).fillna("rejected")
    return frame


def _prepared(reports: pd.DataFrame) -> pd.DataFrame:
    frame = reports.reset_index(drop=True)
    for name, default in _OPTIONAL.items():
        frame[name] = frame[name].fillna(default) if name in frame else default
    for name in ("emission_kg", "activity_Mg", "expected_kg_per_Mg"):
        frame[name] = frame[name].astype(float)
    if frame["emission_kg"].isna().any():
        raise ValueError("a report has no emission")
    if frame.duplicated([*_PLANT_YEAR, "pollutant"]).any():
        raise ValueError("a plant reports one pollutant twice for one year")
    burned = frame["activity_Mg"].where(frame["activity_Mg"] > 0)
    return frame.assign(
        kg_per_Mg=frame["emission_kg"] / burned,
        reason_code="accepted",
        reason=f"{REASONS['accepted']}.",
        slip="",
        ratio=math.nan,
    )


def _decide(
    frame: pd.DataFrame,
    rows: pd.Series,
    code: ReasonCode,
    reason: Callable[[Any], str] | None = None,
    *,
    override: bool = False,
) -> None:
    """Record a decision on those of `rows` that no earlier rule has decided."""
    rows = rows.reindex(frame.index, fill_value=False).astype(bool)
    if not override:
        rows &= frame["reason_code"] == "accepted"
    if rows.any():
        reasons = [reason(row) for row in frame[rows].itertuples()] if reason else None
        frame.loc[rows, "reason"] = reasons or f"{REASONS[code]}."
        frame.loc[rows, "reason_code"] = code


def _reject_outright(frame: pd.DataFrame) -> None:
    """The decisions that need no other report."""
    _decide(frame, frame["ruling"] == "reject", "ruled-out", lambda row: row.ruling_reason)
    _decide(frame, frame["emission_kg"] < 0, "impossible", lambda _: "It is negative.")
    _decide(frame, frame["kg_per_Mg"].isna(), "no-activity")
    _decide(frame, frame["emission_kg"] == 0, "zero")


def _compare(frame: pd.DataFrame, rules: ReportRules) -> None:
    """Set each value against what is physically possible, and against its three references."""
    usable = frame[frame["reason_code"] == "accepted"]
    if usable.empty:
        return
    usable = usable.assign(log=np.log(usable["kg_per_Mg"]))
    distance, excess, has_majority = _distances(usable, rules)
    decisive = excess.fillna(-math.inf).idxmax(axis="columns")
    chosen = distance.to_numpy()[
        np.arange(len(usable)), distance.columns.get_indexer(pd.Index(decisive))
    ]
    frame.loc[usable.index, "ratio"] = np.exp(chosen)

    limits = {name: physical_limit(name).kg_per_Mg for name in usable["pollutant"].unique()}
    is_impossible = usable["kg_per_Mg"] > usable["pollutant"].map(limits)
    is_unusual = (excess > 0).any(axis="columns")
    # The library alone cannot show that a value is too low: its factor may be for an older plant.
    is_too_low = (
        is_unusual
        & has_majority
        & (distance.max(axis="columns") < -math.log(rules.too_low_ratio.value))
    )
    flagged = frame.loc[usable.index[is_impossible | is_unusual]]
    frame.loc[flagged.index, "slip"] = [
        likely_slip(ratio, unit, rules) or ""
        for ratio, unit in zip(flagged["ratio"], flagged["unit"], strict=True)
    ]
    reference = decisive[flagged.index].map(_REFERENCES).to_dict()

    def impossible(row: Any) -> str:
        return f"{why_impossible(row.pollutant, row.kg_per_Mg)}.{_slip(row)}"

    def far(row: Any) -> str:
        times, side = (row.ratio, "above") if row.ratio > 1 else (1 / row.ratio, "below")
        return (
            f"Per Mg burned, it is {number(times, 3)} times {side} "
            f"{reference[row.Index]} ({number(row.kg_per_Mg / row.ratio, 3)} kg/Mg)."
            f"{_slip(row)}"
        )

    _decide(frame, is_impossible, "impossible", impossible)
    _decide(frame, is_too_low, "too-low", far)
    _decide(frame, is_unusual, "unusual", far)


def _distances(
    usable: pd.DataFrame, rules: ReportRules
) -> tuple[pd.DataFrame, pd.DataFrame, pd.Series]:
    """How far each value is from its references.

    Returns:
        For each reference, the logarithm of the value over it; how much of that is beyond the
        usual; and whether several other reports stand behind any of the references.
    """
    found = {
        "plants": references.like_plants(usable, rules),
        "years": references.other_years(usable, rules),
        "library": references.library(usable, rules),
    }
    distance = pd.DataFrame({name: usable["log"] - each["centre"] for name, each in found.items()})
    # Two years that disagree do not say which is wrong. The one that is nearer to the other
    # references is cleared; with no other reference, both are in doubt.
    outside = found["plants"]["centre"].fillna(found["library"]["centre"])
    is_nearer = (usable["log"] - outside).abs() < (found["years"]["centre"] - outside).abs()
    is_pair = found["years"]["is_pair"]
    distance.loc[is_pair & is_nearer, "years"] = math.nan
    excess = distance.abs() - pd.DataFrame({name: each["reach"] for name, each in found.items()})
    has_majority = distance["plants"].notna() | (distance["years"].notna() & ~is_pair)
    return distance, excess, has_majority


def _slip(row: Any) -> str:
    return f" The likely slip is {row.slip}." if row.slip else ""


def _check_parts(frame: pd.DataFrame, rules: ReportRules) -> None:
    """A part, such as a finer size, cannot be above its whole of the same plant and year."""
    for part, whole in [*combinations(rules.sizes, 2), *rules.parts.items()]:
        is_whole = (frame["pollutant"] == whole) & (frame["reason_code"] == "accepted")
        wholes = frame[is_whole].set_index(_PLANT_YEAR)["emission_kg"].rename("whole")
        is_part = (frame["pollutant"] == part) & frame["reason_code"].isin(["accepted", "unusual"])
        parts = frame[is_part].join(wholes, on=_PLANT_YEAR)
        is_above = parts["emission_kg"] > parts["whole"] * (1 + rules.size_rounding)
        reason = f"It is more than the {whole} of the same report, of which it is a part."
        frame.loc[parts.index[is_above], ["reason_code", "reason"]] = "impossible", reason


def _check_pairs(frame: pd.DataFrame, rules: ReportRules) -> None:
    """A part enters a mean only with the other parts, if any plant reports those."""
    for family in rules.together:
        members = frame[frame["pollutant"].isin(family)]
        is_accepted = members["reason_code"] == "accepted"
        accepted = is_accepted.groupby([members[name] for name in _PLANT_YEAR]).transform("sum")
        wanted = members.groupby("peers")["pollutant"].transform("nunique")
        _decide(frame, accepted < wanted, "unpaired")
