"""One scenario at several values of one parameter."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from flueprint.core.errors import InputError, Problem
from flueprint.core.schema import Doc
from flueprint.core.tables.wte import Result
from flueprint.wte.scenario import SWEEP, Scenario

MOST_POINTS = 50
_TOO_MANY = Problem(SWEEP, f"that is more than {MOST_POINTS} values. Give fewer.")
_FORMS = "Write parameter=0.8,0.9 or parameter=from:to:step."


@dataclass(frozen=True, kw_only=True)
class SweepResult:
    """One row per value of the swept parameter and result of the plant."""

    parameter: Annotated[str, Doc("The scenario key that was swept")]
    setting: Annotated[str, Doc("Its value")]
    quantity: Annotated[str, Doc("The result's short name")]
    value: Annotated[float | None, Doc("Empty if not estimated")]
    unit: Annotated[str, Doc("The value's unit")]
    leaves_out: Annotated[str, Doc("Inputs that are not estimated")]
    result_id: Annotated[str, Doc("The result's identifier, to trace", unique=True)]


@dataclass(frozen=True)
class Sweep:
    parameter: str
    points: dict[str, Scenario]  # by setting

    @classmethod
    def parse(cls, text: str, scenario: Scenario) -> "Sweep":
        parameter, _, listed = (part.strip() for part in text.partition("="))
        settings = _range(listed) if ":" in listed else [s.strip() for s in listed.split(",")]
        if not parameter or not all(settings):
            raise InputError(Problem(SWEEP, f'cannot read "{text}". {_FORMS}'))
        if len(settings) > MOST_POINTS:
            raise InputError(_TOO_MANY)
        path = tuple(parameter.split("."))
        return cls(parameter, {each: scenario.with_value(path, each) for each in settings})

    def rows(self, results: list[Result]) -> list[SweepResult]:
        settings = {point.name: setting for setting, point in self.points.items()}
        return [
            SweepResult(
                parameter=self.parameter,
                setting=settings[row.scenario],
                quantity=row.quantity,
                value=row.value,
                unit=row.unit,
                leaves_out=row.leaves_out,
                result_id=row.result_id,
            )
            for row in results
            if row.scenario in settings
        ]


def _range(text: str) -> list[str]:
    """In decimals, so that 0.1:0.3:0.1 ends at 0.3."""
    parts = [part.strip() for part in text.split(":")]
    suffix = "%" if all(part.endswith("%") for part in parts) else ""
    try:
        start, stop, step = (Decimal(part.removesuffix(suffix)) for part in parts)
        steps = (stop - start) / step
        if steps < 0 or not step.is_finite():
            raise InputError(
                Problem(SWEEP, f"a step of {step} never leads from {start} to {stop}.")
            )
    except (ValueError, ArithmeticError):
        message = f'"{text}" is not three numbers with a step other than 0. {_FORMS}'
        raise InputError(Problem(SWEEP, message)) from None
    if steps >= MOST_POINTS:
        raise InputError(_TOO_MANY)
    return [f"{(start + i * step).normalize():f}{suffix}" for i in range(int(steps) + 1)]
