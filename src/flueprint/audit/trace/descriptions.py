"""What is said of one total, emission, choice or activity line, in a trace and in the report."""

from flueprint.audit.trace.library import Described, place_of, present
from flueprint.audit.trace.tree import Trace
from flueprint.core.tables.inventory import Activity, Choice, Emission, Total
from flueprint.core.text import count, mass, quantity
from flueprint.core.units import FACTOR_UNIT
from flueprint.results.store import Store

EVIDENCE = {
    "reported": "It is the plant's own report for that year.",
    "stack-test": "It rests on the plant's own stack tests.",
    "plant-factor": "It is worked out from the plant's own reports.",
    "modelled": "It comes from the scenario that its line names.",
    "factor": "It rests on a factor for such plants.",
    "default": "It rests on a factor for a plant that is partly assumed.",
}


def describe_total(total: Total) -> Trace:
    gaps = {
        "no factor": total.lines_no_factor,
        "an illegible factor": total.lines_illegible,
        "no amount": total.lines_no_activity,
    }
    covered = total.lines_estimated + total.lines_negligible
    facts = present(
        f"It covers {total.coverage:.1%} of {quantity(total.activity_Mg, 'Mg')}, "
        f"in {covered:,} of {count(total.lines, 'line')}.",
        f"Plants reported {mass(total.reported_kg)} of it, and {mass(total.estimated_kg)} is "
        "estimated."
        if total.reported_kg
        else None,
        *(f"Not estimated: {count(n, 'line')} with {why}." for why, n in gaps.items() if n),
        f"{mass(total.not_detected_kg)} is at detection limits." if total.not_detected_kg else None,
        f"{count(total.lines_set_aside, 'invalid line')} set aside."
        if total.lines_set_aside
        else None,
    )
    amount = "negligible" if total.status == "negligible" else mass(total.emission_kg)
    title = f"Total {total.pollutant}, {total.dataset}, {total.year}, {total.category}: {amount}"
    return Trace(total.total_id, "total", title, total.emission_kg, "kg", facts)


def describe_emission(store: Store, emission: Emission, line: Activity) -> Described:
    factor = store.factors.get(emission.factor_id or "")
    below: list[str | None] = []
    formula = None
    if factor:
        burned = quantity(line.amount_Mg, "Mg", 6)
        formula = f"= {burned} × {quantity(factor.kg_per_Mg, FACTOR_UNIT, 6)}"
    if factor and emission.adjustment is not None:
        own, assumed = line.heating_value_MJ_per_kg, factor.heating_value_MJ_per_kg
        ratio = f"{quantity(own, 'MJ/kg', 6)} / {quantity(assumed, 'MJ/kg', 6)}"
        if factor.scaled_share is not None:
            ratio = f"(1 + {quantity(factor.scaled_share, '', 6)} × ({ratio} − 1))"
        formula = f"{formula} × {ratio}"
        below.append(factor.heating_value_id)
    stands_alone = emission.emission_kg is not None and factor is None
    if stands_alone:
        below += store.choices[emission.choice_id].report_ids
    amount = "negligible" if emission.status == "negligible" else mass(emission.emission_kg)
    limit = (
        "the bound that was reported"
        if factor and factor.origin == "reported"
        else "the detection limit"
    )
    facts = present(
        formula,
        emission.evidence and f"Evidence: {emission.evidence}. {EVIDENCE[emission.evidence]}",
        "Its lines have no amount, so they share it equally." if stands_alone else None,
        "Its amount is not known." if emission.gap == "no-activity" else None,
        f"It is at {limit}." if emission.status == "not-detected" else None,
    )
    title = f"{emission.pollutant} from {emission.facility}, {emission.year}: {amount}"
    return Trace(emission.emission_id, "emission", title, emission.emission_kg, "kg", facts), below


def describe_choice(store: Store, choice: Choice) -> Described:
    facts = [f"Doubt: {message}" for message in (choice.doubts or {}).values()]
    for factor_id, reason in choice.passed_over.items():
        other = store.factors[factor_id]
        value = (
            ""
            if other.kg_per_Mg is None
            else f" ({quantity(other.kg_per_Mg, FACTOR_UNIT)}, {other.rating})"
        )
        facts.append(f"Passed over {factor_id}{value}: {reason}")
    reason = choice.reason
    for text in (choice.assumptions or {}).values():  # each has an entry of its own
        reason = reason.replace(f" {text}", "")
    title = f"{'Factor chosen' if choice.factor_id else 'No factor'}: {reason}"
    # A report that is used stands under its factor; one that is not explains the choice.
    unused = [key for key in choice.report_ids if not store.reports[key].factor_ids]
    return Trace(choice.choice_id, "choice", title, facts=facts), [choice.factor_id, *unused]


def describe_assumptions(choice: Choice) -> list[Trace]:
    """What was assumed of the plant. Each identifier ends in the assumption's key in the config."""
    return [
        Trace(f"assumption:{key}", "assumption", f"Assumed: {text}")
        for key, text in (choice.assumptions or {}).items()
    ]


def describe_activity(dataset: str, line: Activity) -> Described:
    given = quantity(line.amount, line.unit, 9)
    steps = {
        "mass": "",
        "wet": f" wet × {quantity(line.solids_percent, '%', 6)} solids",
        "heat": f" / {quantity(line.heating_value, line.heating_value_unit, 6)}",
        "rate": f" × {quantity(line.operating_hours, 'h', 6)}",
    }
    done = "".join(steps[step] for step in line.measure.split("-"))
    formula = f"= {given}{done}" if done or line.unit != "Mg" else None
    size = line.combustor_capacity_tpd
    traits = present(
        line.category,
        line.technology,
        line.control,
        f"units of {size:,g} tons/day" if size else None,
        f"started {line.start_year}" if line.start_year else None,
        line.scenario and f"scenario {line.scenario}",
    )
    facts = present("; ".join(traits), formula if line.amount is not None else None, line.note)
    amount = "no amount" if line.amount_Mg is None else quantity(line.amount_Mg, "Mg", 6)
    title = f"Activity: {amount}, from {place_of(line.file, line.sheet, line.line)}"
    key = f"activity:{dataset}/{line.key}"
    return Trace(key, "activity", title, line.amount_Mg, "Mg", facts), [
        line.amount_id,
        line.hours_id,
    ]
