"""Run the gate on a build, record the outcome, and stop the build if it fails."""

import json
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Literal

from flueprint.audit.gate.ceilings import Ceilings
from flueprint.audit.gate.expectations import Case, Check, judge
from flueprint.audit.gate.factors import factor_checks
from flueprint.audit.gate.scan import Faults, Scan, Sum
from flueprint.audit.gate.totals import total_checks
from flueprint.core.config import Gate
from flueprint.core.errors import CheckFailed, InputError, Problem, nearest
from flueprint.core.schema import read_table
from flueprint.core.tables.inventory import Total
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.text import printable
from flueprint.documents.corpus import Corpus
from flueprint.results.layout import Layout

_EMISSION_RULES = {
    "lines": "Each emission belongs to an activity line",
    "amounts": "No emission is negative or infinite",
    "duplicates": "No emission stands twice",
    "gaps": "Each estimate has a number, and no gap has one",
    "sizes": "PM2.5 is at most PM10, and PM10 at most PM",
    "measured-sizes": "Particle sizes are in order where one is a plant's own measurement",
}
_WARNINGS_SHOWN = 5


@dataclass(frozen=True)
class Outcome:
    """One entry of `gate.json`."""

    check: str
    rule: str
    result: Literal["passed", "warned", "failed"]
    cases: int
    offenders: int
    messages: list[str]
    advice: str

    def lines(self, most: int | None = None) -> Iterator[str]:
        shown = self.messages[:most]
        heading = "Failed the check" if self.result == "failed" else "Warning from the check"
        yield f'{heading} "{self.rule}":'
        yield from (f"  {message}" for message in shown)
        if self.offenders > len(shown):
            yield f"  ... and {self.offenders - len(shown):,} more."
        if self.advice:
            yield f"  {self.advice}"


def check_quality(build: Layout, settings: Gate) -> None:
    checks = _checks(build, settings)
    outcomes = list(map(_outcome, checks, judge(checks)))
    failed = [outcome for outcome in outcomes if outcome.result == "failed"]
    record = {"passed": not failed, "checks": list(map(asdict, outcomes))}
    build.gate.parent.mkdir(parents=True, exist_ok=True)
    text = json.dumps(record, indent=1, ensure_ascii=False) + "\n"
    build.gate.write_text(text, encoding="utf-8", newline="\n")
    for outcome in outcomes:
        if outcome.result == "warned":
            print(printable("\n".join(outcome.lines(_WARNINGS_SHOWN))), file=sys.stderr)
    if failed:
        lines = [line for outcome in failed for line in outcome.lines()]
        raise CheckFailed("\n".join(["The quality gate stopped the build.", *lines]))


def _checks(build: Layout, settings: Gate) -> list[Check]:
    factors, totals = read_table(build.factors, Factor), read_table(build.totals, Total)
    _check_pollutants(settings, {row.pollutant for rows in (factors, totals) for row in rows})
    measured = {factor.factor_id for factor in factors if factor.facility}
    faults: list[Mapping[str, Faults]] = []
    sums: dict[str, Sum] = {}
    used: set[str] = set()
    for dataset in build.datasets:
        scan = Scan(build, dataset, measured)
        faults.append(scan.faults)
        sums |= scan.sums
        used |= scan.used
    ceilings = Ceilings(factors, read_table(build.tests, TestResult), Corpus.load_prose(build))
    return [
        *factor_checks(factors, used, ceilings, settings.max_kg_per_Mg),
        *(
            Check(name, rule, [_case(own[name]) for own in faults], name != "measured-sizes")
            for name, rule in _EMISSION_RULES.items()
        ),
        *total_checks(totals, sums, settings),
    ]


def _check_pollutants(settings: Gate, known: set[str]) -> None:
    """A mistyped name would be a check that never fails."""
    for key in ("max_kg_per_Mg", "min_coverage"):
        for name in getattr(settings, key):
            if name not in known:
                message = f'the library has no factor for "{name}". {nearest(name, known)}'
                raise InputError(Problem(f"gate.{key} in the config", message))


def _case(faults: Faults) -> Case:
    return Case(faults.count, 0, tuple(faults.messages), faults.count)


def _outcome(check: Check, over_limit: Sequence[Case]) -> Outcome:
    return Outcome(
        check=check.name,
        rule=check.rule,
        result="passed" if not over_limit else "failed" if check.blocks else "warned",
        cases=len(check.cases),
        offenders=sum(case.offenders for case in over_limit),
        messages=[message for case in over_limit for message in case.messages],
        advice=check.advice if over_limit else "",
    )
