"""The outcome of choosing a factor for one plant and pollutant."""

from dataclasses import dataclass, field, replace

from flueprint.core.tables.inventory import EmissionStatus, Evidence, Gap
from flueprint.core.tables.library import Factor

# The rungs of evidence, best first. `Selected.place` starts with one.
OWN, MODELLED, LIBRARY, NOTHING = range(4)
ADVICE = "Add a stack test, or import a factor."  # what the reason for most gaps ends with

# Each rule that can decide, with why the winner won and why a loser lost.
BECAUSE = {
    "evidence": ("It is the plant's own evidence", "The plant has evidence of its own"),
    "nearest-year": ("It is of the nearest year", "Another is of a nearer year"),
    "period": ("Its source describes modern plants", "Its source describes older plants"),
    "country": (
        "Its source is the one for the plant's country",
        "Its source is not the one for the plant's country",
    ),
    "source-order": ("Its source comes first of those with a factor", "Its source comes later"),
    "controls": ("It credits the most of the plant's controls", "It credits fewer of the controls"),
    "best-train": (
        "It is the lowest of the trains that the plant's own contains",
        "A part of the plant's train has a lower factor",
    ),
    "pooled-tests": ("It pools the user's own tests", "It lacks the user's own tests"),
    "exact-match": ("It needs the fewest substitutions", "It needs more substitutions"),
    "closest-match": ("It is the most specific to this plant", "It is less specific"),
    "cautious": (
        "It is the highest of equally like trains",
        "An equally like train has a higher one",
    ),
    "rating": ("It has the best rating of equal matches", "It has a worse rating"),
    "region": ("It is from the configured region", "It is from another region"),
    "newer-reference": ("It has the newest reference of equals", "Its reference is older"),
    "first-printed": ("Nothing ranks the equals, so the first is taken", "An equal comes first"),
    "only-candidate": ("It is the only factor that can be used", "It cannot be used"),
}


def won(rule: str) -> str:
    return f"{BECAUSE[rule][0]}."


def lost(rule: str) -> str:
    return f"{BECAUSE[rule][1]}."


RANKED_LOWER = set(map(lost, BECAUSE))  # the losers that could have been used


@dataclass(frozen=True)
class Selected:
    """`assumptions` and `doubts` become the columns of a choice with those names.

    `place` says how good the evidence is, smaller first, so that a family can follow its best
    member.
    """

    factor: Factor | None
    rule: str
    reason: str
    passed_over: dict[str, str] = field(default_factory=dict)
    gap: Gap | None = None
    evidence: Evidence | None = None
    assumptions: dict[str, str] = field(default_factory=dict)
    doubts: dict[str, str] = field(default_factory=dict)
    place: tuple[int, ...] = (NOTHING,)
    is_imported: bool = False

    @property
    def kg_per_Mg(self) -> float | None:
        return self.factor.kg_per_Mg if self.factor else None

    @property
    def heating_value(self) -> float | None:
        """The one that the factor's number assumes, in MJ/kg."""
        has_number = self.factor and self.kg_per_Mg is not None
        return self.factor.heating_value_MJ_per_kg if self.factor and has_number else None

    @property
    def status(self) -> EmissionStatus:
        if self.factor is None or self.factor.status == "illegible":
            return "NE"
        return "estimated" if self.factor.status == "ok" else self.factor.status

    @property
    def rung(self) -> int:
        return self.place[0]

    def instead_of(self, other: "Selected", why: str) -> "Selected":
        """This choice, with the other's factor and candidates among those passed over."""
        beaten = {other.factor.factor_id: why} if other.factor else {}
        passed_over = self.passed_over | beaten | other.passed_over
        passed_over.pop(self.factor.factor_id if self.factor else "", None)
        return replace(self, passed_over=passed_over)


def gap(
    reason: str, passed_over: dict[str, str] | None = None, kind: Gap = "no-factor"
) -> Selected:
    return Selected(None, "gap", reason, passed_over or {}, kind)
