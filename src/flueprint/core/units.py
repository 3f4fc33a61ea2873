"""Units as text, converted by Pint once per distinct pair.

A unit is a Pint expression, which may start with a scale: `kg/Mg`, `1e-3 lb/ton`. As in the US
documents, `ton` is the short ton. The empty text is a plain number.

Pint takes as long to load as pandas does, so its answers are kept in the cache, and it is loaded
only for a question that is new.
"""

import re
from collections.abc import Callable
from functools import cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

from flueprint.core.cache import Answers
from flueprint.core.digests import file_digest

FACTOR_UNIT = "kg/Mg"

_SCALED = re.compile(r"(\d+(?:\.\d+)?(?:e[+-]?\d+)?)[ *]+(?![/*\s])(.*)")
_DEFINITIONS = (
    # Dry standard volumes have their own dimension, so they never mix with actual volumes.
    "dscm = [dry_standard_volume]",
    "dscf = dscm * foot ** 3 / meter ** 3",
    "MMBtu = 1e6 * Btu",
    "ppmv = 1e-6",
    "USD = [currency]",
)
_Function = TypeVar("_Function", bound=Callable[..., Any])


class UnitError(ValueError):
    """A unit that is unknown, or that cannot become the one asked for."""


@cache
def _answers() -> Answers:
    from importlib.metadata import version

    return Answers(f"units-pint-{version('pint')}-{file_digest(Path(__file__))[:16]}")


def _remembered(function: _Function) -> _Function:
    """Keep a function's answers for this process and for later ones. Errors are not kept."""

    @wraps(function)
    def answer(*arguments: object, **named: object) -> Any:
        question, answers = repr((function.__name__, arguments, named)), _answers()
        if question not in answers:
            answers[question] = function(*arguments, **named)
        return answers[question]

    return cast(_Function, cache(answer))


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry()
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry


@cache
def _parse(unit: str) -> tuple[float, Any]:
    scaled = _SCALED.fullmatch(unit)
    scale, name = (float(scaled[1]), scaled[2]) if scaled else (1.0, unit)
    try:
        return scale, _registry().Unit(name)
    except Exception as error:  # Pint's parser raises many kinds
        raise UnitError(f'"{unit}" is not a known unit') from error


@_remembered
def check_unit(unit: str) -> None:
    _parse(unit)


@_remembered
def convertible(source: str, target: str) -> bool:
    return bool(_parse(source)[1].dimensionality == _parse(target)[1].dimensionality)


@_remembered
def conversion(source: str, target: str) -> float:
    """What a number in `source` is multiplied by to give it in `target`."""
    if source == target:
        return 1.0
    if not convertible(source, target):
        raise UnitError(f'"{source}" cannot be converted to "{target}"')
    (source_scale, source_unit), (target_scale, target_unit) = _parse(source), _parse(target)
    ratio = _registry().Quantity(source_scale / target_scale, source_unit).to(target_unit)
    return float(f"{ratio.magnitude:.15g}")  # drops Pint's noise, so lb/ton is exactly 0.5 kg/Mg


@_remembered
def product(left: str, right: str, exponent: float = 1) -> str:
    """The unit of `left * right ** exponent`."""
    if not right:
        return left
    if not left and exponent == 1:
        return right
    (left_scale, left_unit), (right_scale, right_unit) = _parse(left), _parse(right)
    scale = left_scale * right_scale**exponent
    name = f"{left_unit * right_unit**exponent:~C}"
    return name if abs(scale - 1) < 1e-12 else f"{scale:.15g} {name or 'dimensionless'}"
