"""The checks on totals."""

import math
from collections.abc import Iterator, Mapping, Sequence

from flueprint.audit.gate.expectations import Case, Check
from flueprint.audit.gate.scan import ROUNDING, Sum
from flueprint.core.config import ControlTotal, Gate
from flueprint.core.errors import nearest
from flueprint.core.tables.inventory import Total
from flueprint.core.text import count, quantity


def total_checks(totals: Sequence[Total], sums: Mapping[str, Sum], settings: Gate) -> list[Check]:
    by_id = {total.total_id: total for total in totals}
    return [
        Check("totals", "Each total is the sum of its rows", list(_sums(totals, sums))),
        Check(
            "coverage",
            "Each total has the coverage that gate.min_coverage asks for",
            list(_coverage(totals, settings.min_coverage)),
            advice="`flueprint trace` on the total shows its gaps.",
        ),
        Check(
            "control-totals",
            "Each total under gate.control_totals is met",
            [_control(control, by_id) for control in settings.control_totals],
        ),
    ]


def _sums(totals: Sequence[Total], sums: Mapping[str, Sum]) -> Iterator[Case]:
    unclaimed = dict(sums)  # so that a total which stands twice finds no rows the second time
    for total in totals:
        rows = unclaimed.pop(total.total_id, Sum())
        kg = rows.kg if rows.numbers else None
        comparable = total.lines == rows.rows and (kg is None) == (total.emission_kg is None)
        difference = abs((total.emission_kg or 0) - rows.kg) if comparable else math.inf
        message = (
            f"{total.total_id} is {quantity(total.emission_kg, 'kg', 10)} from "
            f"{count(total.lines, 'line')}, but the sum of its {count(rows.rows, 'row')} is "
            f"{quantity(kg, 'kg', 10)}."
        )
        smaller = min(abs(total.emission_kg or 0), abs(rows.kg))
        yield Case(difference, ROUNDING * smaller, (message,))
    for total_id, rows in sorted(unclaimed.items()):
        yield Case(rows.rows, 0, (f"{total_id} is missing, but has {count(rows.rows, 'row')}.",))


def _coverage(totals: Sequence[Total], least: Mapping[str, float]) -> Iterator[Case]:
    for pollutant, share in least.items():
        own = [total for total in totals if total.pollutant == pollutant]
        if not own:
            yield Case(share, 0, (f"{pollutant} has no total, so none of it is covered.",))
        for total in own:
            message = f"{total.total_id} covers {total.coverage:.2%}, less than {share:.2%}."
            yield Case(share - total.coverage, ROUNDING, (message,))


def _control(control: ControlTotal, totals: Mapping[str, Total]) -> Case:
    if control.total not in totals:
        message = f"{control.total} is not in this inventory. {nearest(control.total, totals)}"
        return Case(math.inf, 0, (message,))
    kg = totals[control.total].emission_kg
    message = (
        f"{control.total} is {quantity(kg, 'kg', 6)}, not within {control.tolerance * 100:g}% of "
        f"{quantity(control.emission_kg, 'kg', 6)}."
    )
    difference = math.inf if kg is None else abs(kg - control.emission_kg)
    return Case(difference, (control.tolerance + ROUNDING) * control.emission_kg, (message,))
