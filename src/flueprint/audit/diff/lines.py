"""A data set's lines in two builds, paired by their contents and not by their position."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from flueprint.results.layout import Layout
from flueprint.results.store import Store, line_classes

_PLANT = ["facility", "year", "category"]
_CODES = ["region", "facility_id", "unit_id"]
_TRAITS = ["technology", "control", "combustor_capacity_tpd", "start_year", "cofired", "scenario"]
_AMOUNTS = ["amount_Mg", "heating_value_MJ_per_kg"]
# Lines that agree in everything pair first; those left over must agree in less and less.
_ROUNDS = (_PLANT + _CODES + _TRAITS + _AMOUNTS, _PLANT + _CODES + _TRAITS, _PLANT + _CODES, _PLANT)
_GROUP = ["year", "class_before", "class_after", "rated_before", "rated_after"]


@dataclass(frozen=True)
class Lines:
    """One side of a group."""

    choices: str  # its `choice_id`s, less the pollutant
    Mg: float
    GJ: float | None  # if its lines give a heating value
    without_amount: int = 0


@dataclass(frozen=True)
class Group:
    """Lines that share a year and their class in each build. A side that lacks them is None."""

    year: int
    before: Lines | None
    after: Lines | None
    heaviest: tuple[int, int]  # a line's `row` before and after
    most_changed: tuple[int, int] | None
    most_changed_Mg: float


def paired_groups(before: Store, after: Store, dataset: str) -> Iterator[Group]:
    pairs = _pair(_lines(before, dataset), _lines(after, dataset))
    for side in ("before", "after"):
        pairs[f"GJ_{side}"] = pairs[f"Mg_{side}"] * pairs[f"heating_value_{side}"]
        pairs[f"rated_{side}"] = pairs[f"GJ_{side}"].notna()
    # An unknown amount adds nothing to a total, so for these two it weighs nothing.
    old, new = (pairs[name].where(pairs[name].notna(), 0) for name in ("Mg_before", "Mg_after"))
    heat = (pairs["GJ_after"] / pairs["GJ_before"] - 1).abs() * old
    pairs["weight"] = np.maximum(old, new)
    pairs["moved"] = np.fmax((new - old).abs(), heat.where(old > 0))
    is_changed = (pairs["moved"] > 0) | (pairs["rated_before"] != pairs["rated_after"])
    pairs["moved"] = pairs["moved"].where(is_changed)
    for _, lines in pairs.groupby(_GROUP, dropna=False, observed=True):
        has_moved = lines["moved"].notna().any()
        yield Group(
            year=int(lines["year"].iloc[0]),
            before=_side(lines, "before"),
            after=_side(lines, "after"),
            heaviest=_rows_with_most(lines, "weight"),
            most_changed=_rows_with_most(lines, "moved") if has_moved else None,
            most_changed_Mg=lines["moved"].max() if has_moved else 0,
        )


def _rows_with_most(lines: pd.DataFrame, column: str) -> tuple[int, int]:
    """-1 stands for the side that lacks the line."""
    pair = lines.iloc[int(lines[column].argmax())]
    before, after = (-1 if pd.isna(row) else int(row) for row in pair[["row_before", "row_after"]])
    return before, after


def _side(lines: pd.DataFrame, side: str) -> Lines | None:
    choices = lines[f"class_{side}"].iloc[0]
    if pd.isna(choices):
        return None
    GJ = lines[f"GJ_{side}"].sum() if lines[f"rated_{side}"].iloc[0] else None
    Mg = lines[f"Mg_{side}"]
    return Lines(choices, Mg.sum(), GJ, int(Mg.isna().sum()))


def _lines(store: Store, dataset: str) -> pd.DataFrame:
    """Each line's amount, class and a hash for each round of pairing, in order of amount."""
    names = ["row", "year", "Mg", "heating_value", "class", *map(str, range(len(_ROUNDS)))]
    if dataset not in store.layout.datasets:
        return pd.DataFrame({name: pd.Series(dtype="uint64") for name in names})
    parts = []
    for batch in store.layout.batches(Layout.activity, dataset, ["row", *_ROUNDS[0]]):
        # As text, a column hashes alike whether or not it has blanks in this batch.
        text = pd.DataFrame({name: batch[name].cast("string").to_pandas() for name in _ROUNDS[0]})
        own = [batch[name].to_pandas() for name in ("row", "year", *_AMOUNTS)]
        hashes = [pd.util.hash_pandas_object(text[each], index=False) for each in _ROUNDS]
        parts.append(pd.DataFrame(dict(zip(names, [*own, None, *hashes], strict=True))))
    lines = pd.concat(parts, ignore_index=True)
    numbers, classes = line_classes(store.layout, dataset)
    lines["class"] = pd.Categorical.from_codes(numbers, pd.Index(list(classes)))
    return lines.sort_values(["Mg", "0"], kind="stable")


def _pair(before: pd.DataFrame, after: pd.DataFrame) -> pd.DataFrame:
    """A row for each pair, and for each line that only one side has."""
    rounds = [str(number) for number in range(len(_ROUNDS))]
    found = []
    for key in rounds:
        old, new = (
            side.assign(nth=side.groupby(key).cumcount()).drop(
                columns=[r for r in rounds if r != key]
            )
            for side in (before, after)
        )
        pairs = old.merge(
            new,
            "outer" if key == rounds[-1] else "inner",
            on=[key, "nth", "year"],
            suffixes=("_before", "_after"),
        )
        found.append(pairs.drop(columns=[key, "nth"]))
        before = before[~before["row"].isin(pairs["row_before"])]
        after = after[~after["row"].isin(pairs["row_after"])]
    return pd.concat(found, ignore_index=True)
