"""What is not estimated, and sums that say what they leave out."""

from collections.abc import Iterable

from flueprint.core.lineage import Value, assumption, given, total
from flueprint.core.text import slug

_KEY = "wte/not-estimated"


def gap(what: str, unit: str, remedy: str) -> Value:
    """An input that neither the document nor the scenario gives."""
    return assumption(f"{_KEY}/{slug(what)}", None, unit, what, f"Not estimated. {remedy}")


def is_gap(value: Value) -> bool:
    return value.kind == "assumption" and value.id.startswith(f"assumption:{_KEY}/")


def known_total(terms: Iterable[Value]) -> Value:
    """The sum of the terms that are estimated. It rests on the others, so it can name them."""
    terms = list(terms)
    known = [term for term in terms if term.magnitude is not None]
    unknown = [term for term in terms if term.magnitude is None]
    return given(total(known), *unknown) if known and unknown else total(terms)


def less_known(amount: Value, deduction: Value) -> Value:
    """The difference, leaving out a deduction that is not estimated."""
    return given(amount, deduction) if deduction.magnitude is None else amount - deduction
