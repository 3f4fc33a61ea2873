"""Numbers and names in a scenario, as a planner types them."""

import re
from collections.abc import Collection
from decimal import Decimal
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from flueprint.core.errors import nearest
from flueprint.core.text import fold

REST = "rest"
SMALLEST, _LARGEST = 1e-6, 1e15  # of a divisor and of any amount, so that no result overflows
_GROUPED = re.compile(r"[1-9]\d{0,2}([,\s]\d{3})+(\.\d+)?")


def _number(text: Any) -> float:
    digits = str(text).strip()
    if _GROUPED.fullmatch(digits):
        digits = re.sub(r"[,\s]", "", digits)
    try:
        return float(digits)
    except ValueError:
        found = "nothing" if text is None else f'"{str(text)[:40]}"'
        raise ValueError(
            f"expected one number, and found {found}. Write it with a decimal point and no unit; "
            "docs/process-model.md has each key's unit, and a ton is a short ton."
        ) from None


def _money(text: Any) -> float:
    return _number(text.removeprefix("$") if isinstance(text, str) else text)


def _percent(text: Any) -> float:
    return _number(text.strip().removesuffix("%") if isinstance(text, str) else text)


def is_percentage(text: Any) -> bool:
    return str(text).strip().endswith("%")


def _fraction(text: Any) -> float:
    number = Decimal(str(_percent(text)))  # so that 99.7% is exactly 0.997
    if number.is_finite():
        number /= 100 if is_percentage(text) else 1
        if 0 <= number <= 1:
            return float(number)
    raise ValueError(
        f'"{text}" is not between 0 and 1. Write a fraction such as 0.9, or a percentage as 90%.'
    )


def _share(text: Any) -> Any:
    if text is None:
        raise ValueError(f'give its percentage, or "{REST}".')
    return None if fold(str(text)) == REST else text


def _above_zero(number: float) -> float:
    if number < SMALLEST:
        raise ValueError(f"it must be above 0, and {number:g} is too small.")
    return number


Amount = Annotated[float, Field(ge=0, le=_LARGEST), BeforeValidator(_number)]
Money = Annotated[float, Field(ge=0, le=_LARGEST), BeforeValidator(_money)]
Positive = Annotated[
    float, Field(le=_LARGEST), BeforeValidator(_number), AfterValidator(_above_zero)
]
Percent = Annotated[float, Field(ge=0, le=100), BeforeValidator(_percent)]
Fraction = Annotated[float, BeforeValidator(_fraction)]
PositiveFraction = Annotated[Fraction, AfterValidator(_above_zero)]
Share = Annotated[Percent | None, BeforeValidator(_share)]


def suggest(name: str, known: Collection[str]) -> str:
    """Names that hold this one come first: `CO2` stands for `CO2-fossil`, not for `CO`."""
    holding = [each for each in known if f"-{name.casefold()}-" in f"-{each.casefold()}-"]
    if not holding:
        return nearest(name, known)
    return "Did you mean " + " or ".join(f'"{each}"' for each in sorted(holding)) + "?"
