"""The choices of factor: each suits its class of lines, and says what its emissions must be."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.audit.verify.columns import Expected, Floats, Indices, Mask, Text, places
from flueprint.audit.verify.faults import FileFaults
from flueprint.core.tables.inventory import NOT_ESTIMATED, Choice
from flueprint.core.tables.library import Factor
from flueprint.core.text import slug

CLASS_LABELS = ("category", "technology", "control")
_STATUS = {"ok": "estimated", "illegible": NOT_ESTIMATED}


def check_choices(
    rows: Sequence[Choice], factors: Mapping[str, Factor], report: FileFaults
) -> None:
    for choice in rows:
        key, plant = choice.choice_id, choice.plant
        if not key.endswith(f"/{slug(choice.pollutant)}"):
            report.add(key, f'its pollutant, "{choice.pollutant}", is not its identifier\'s.')
        report.links(key, "factor_id", [choice.factor_id], factors)
        report.links(key, "passed_over", choice.passed_over, factors)
        if choice.factor_id is None:
            gap = "illegible" if choice.gap == "illegible" else "no-factor"
            report.expect(key, choice, "the lack of a factor", status=NOT_ESTIMATED, gap=gap)
        elif factor := factors.get(choice.factor_id):
            status = _STATUS.get(factor.status, factor.status)
            by = factor.factor_id
            report.expect(key, choice, by, status=status, gap=None)
            if choice.rule != "bounded":
                report.expect(key, choice, by, pollutant=factor.pollutant)
            is_lent = f"categories.{plant['category']}.factors_of" in (choice.assumptions or {})
            if (factor.category != plant["category"] and not is_lent) or by in choice.passed_over:
                report.add(key, f"{by} is not a factor that it could have chosen.")
            if factor.scenario not in (None, plant["scenario"]):
                report.add(key, f"{by} is of another scenario.")


class ChoiceColumns:
    """The choices as arrays, to be indexed by a choice's number."""

    def __init__(
        self,
        rows: Sequence[Choice],
        factors: Mapping[str, Factor],
        adjust: bool,
        modern_from: int | None = None,
    ) -> None:
        self.rows, self.count = rows, len(rows)
        self._reported_kg = np.array([row.reported_kg for row in rows], float)
        self.ids = _text([row.choice_id for row in rows])
        self.pollutants = _text([row.pollutant for row in rows])
        self.slugs = _text([slug(row.pollutant) for row in rows])
        self.plants = {
            name: _text([row.plant[name] for row in rows]) for name in (*CLASS_LABELS, "scenario")
        }
        self.cofired = np.array([bool(row.plant["cofired"]) for row in rows])
        names = _text([row.choice_id.rpartition("/")[0] for row in rows])
        self.classes: Indices = names.dictionary_encode().indices.to_numpy().astype(np.int64)
        chosen = [factors.get(row.factor_id or "") for row in rows]
        used = [factor if factor and factor.kg_per_Mg is not None else None for factor in chosen]
        self._kg_per_Mg = np.array([f and f.kg_per_Mg for f in used], float)
        assumed = [f.heating_value_MJ_per_kg if f and adjust else None for f in used]
        self._heating_value = np.array(assumed, float)
        self._scaled_share = np.array([f and f.scaled_share for f in used], float)
        self.fossil_percent = np.array([r.plant.get("fossil_carbon_percent") for r in rows], float)
        self._modern_from = modern_from
        # A choice of version 1 has none of these, and NaN suits any line.
        self._modern = np.array([row.plant.get("modern") for row in rows], float)
        self._year = np.array([row.plant.get("year") for row in rows], float)
        self._country = _text([row.plant.get("country") for row in rows])
        # The last three words are for a line with no amount, by what a report gives it.
        kinds = [None, "reported", "plant-factor"]
        self._without_amount = np.array([kinds.index(row.evidence_without_amount) for row in rows])
        self._outcomes = {
            "status": _text([*(row.status for row in rows), NOT_ESTIMATED, *["estimated"] * 2]),
            "gap": _text([*(row.gap for row in rows), "no-activity", None, None]),
            "evidence": _text([*(row.evidence for row in rows), *kinds]),
            "factor_id": _text([*(f and f.factor_id for f in used), *[None] * 3]),
            "rating": _text([*(f and f.rating for f in used), *[None] * 3]),
        }
        self.by_category: dict[str, dict[str, None]] = defaultdict(dict)  # pollutants, in order
        for row in rows:
            self.by_category[str(row.plant["category"])][row.pollutant] = None

    def suits_setting(
        self, choice: Indices, year: Floats, country: pa.Array, line: Indices
    ) -> Mask:
        """Whether each choice was made for its line's period, year and country."""
        modern, own_year = self._modern[choice], self._year[choice]
        suits = np.isnan(own_year) | (own_year == year[line])
        if self._modern_from is not None:
            suits &= modern == (year[line] >= self._modern_from)
        # A country that no source tells apart is `other` in its class.
        named = pc.unique(self._country).drop_null()
        stated = pc.if_else(pc.is_in(country, named), country, "other")
        stated = pc.if_else(country.is_valid(), stated, "")
        chosen_for = self._country.fill_null("")
        suits &= places(chosen_for, chosen_for)[choice] == places(stated, chosen_for)[line]
        return np.asarray(suits | np.isnan(modern))

    def outcomes(self, choice: Indices, has_amount: Mask) -> dict[str, Expected]:
        at = np.where(has_amount, choice, self.count + self._without_amount[choice])
        return {name: Text(words, at) for name, words in self._outcomes.items()}

    def emit(self, choice: Indices, Mg: Floats, MJ_per_kg: Floats) -> tuple[Floats, Floats]:
        """Each emission in kg and its adjustment, with NaN for none."""
        unadjusted = Mg * self._kg_per_Mg[choice]
        adjustment = np.where(np.isnan(unadjusted), np.nan, MJ_per_kg / self._heating_value[choice])
        share = self._scaled_share[choice]
        adjustment = np.where(np.isnan(share), adjustment, 1 - share + share * adjustment)
        kg = np.where(np.isnan(adjustment), unadjusted, unadjusted * adjustment)
        return np.where(np.isnan(Mg), self._reported_kg[choice], kg), adjustment


def _text(words: Sequence[object]) -> pa.Array:
    return pa.array(words, pa.string())
