"""The model's assumptions and gaps, as values that the results' lineage records."""

from collections.abc import Iterable
from pathlib import Path

from flueprint.core.lineage import Value, assumption, given, total
from flueprint.core.text import slug
from flueprint.core.yaml_files import YamlFile

_GAP_KEY = "wte/not-estimated"
_ASSUMPTIONS = YamlFile(Path(__file__).with_suffix(".yaml")).data


def assumed(key: str, **fields: str) -> Value:
    """The entry `key` of assumptions.yaml, with `fields` filled into its label."""
    entry = _ASSUMPTIONS[key]
    magnitude, unit = (0, entry["zero_in"]) if "zero_in" in entry else (None, "")
    return assumption(f"wte/{key}", magnitude, unit, entry["label"].format(**fields), entry["note"])


def gap(what: str, unit: str, remedy: str) -> Value:
    """An input that neither the document nor the scenario gives."""
    return assumption(f"{_GAP_KEY}/{slug(what)}", None, unit, what, f"Not estimated. {remedy}")


def is_gap(value: Value) -> bool:
    return value.kind == "assumption" and value.id.startswith(f"assumption:{_GAP_KEY}/")


def known_total(terms: Iterable[Value]) -> Value:
    """Sum the estimated terms. The missing terms stay in the lineage, to be reported."""
    terms = list(terms)
    known = [term for term in terms if term.magnitude is not None]
    unknown = [term for term in terms if term.magnitude is None]
    return given(total(known), *unknown) if known and unknown else total(terms)


def less_known(amount: Value, deduction: Value) -> Value:
    """The difference, leaving out a deduction that is not estimated."""
    return given(amount, deduction) if deduction.magnitude is None else amount - deduction
