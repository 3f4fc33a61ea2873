"""The document's printed results, recomputed from its printed inputs."""

from dataclasses import replace

from flueprint.core.lineage import cell_value, mean, total
from flueprint.core.tables.documents import Cell
from flueprint.core.text import number
from flueprint.wte.combustion import ELEMENTS, Burned, Combustion, gas_without_air
from flueprint.wte.cost_fit import CostFit, capital_recovery_factor
from flueprint.wte.metals import Burnaby, factor
from flueprint.wte.source import DOCUMENT, Source
from flueprint.wte.verdicts import Verdicts
from flueprint.wte.waste import burnaby_mix

MAX_FLOW_RATIO = 2  # measured and stoichiometric flue gas should be closer than this
_ROUNDED_STEPS = ("burnaby-pb-fraction", "office-paper-pb-input")


def recompute(fit: CostFit, combustion: Combustion, burnaby: Burnaby) -> Verdicts:
    source = combustion.source
    verdicts = Verdicts(source.corpus)
    # The other inputs reproduce every result when taken as exact.
    verdicts.allow_rounding(source.cells("A-1", form="reported"))
    verdicts.allow_rounding(source.cells("B-2", quantity="mass-fraction"))
    verdicts.allow_rounding(source.cells("B-3") + source.cells("C-5") + source.cells("C-6"))
    verdicts.allow_rounding(source.cells("C-2", aggregate="total"))
    verdicts.allow_rounding(map(source.prose_cell, _ROUNDED_STEPS))
    _defaults(verdicts, source)
    _cost_lines(verdicts, source, fit)
    _cardboard_example(verdicts, combustion)
    _nonmetal_tables(verdicts, combustion)
    _burnaby_flows(verdicts, burnaby)
    for metal in burnaby.metals:
        _burnaby_metal(verdicts, burnaby, metal)
    _lead_example(verdicts, burnaby)
    for cell in source.cells("C-7") + source.cells("5"):
        _component_factor(verdicts, burnaby, cell)
    _flow_against_feed(verdicts, combustion, burnaby)
    return verdicts


def _defaults(verdicts: Verdicts, source: Source) -> None:
    """Section 10.1."""
    prose = source.prose
    ammonia = prose("ammonia-plant-use") * prose("hours-per-day") / prose("lb-per-ton")
    carbon = source.pounds(prose("carbon-dose") * prose("carbon-flue-gas"), "ton")
    reagents = {
        "lime-use": prose("lime-plant-use") / prose("days-per-year") / prose("lime-plant-capacity"),
        "ammonia-use": ammonia / prose("ammonia-plant-capacity"),
        "carbon-use": carbon / prose("lb-per-ton"),
    }
    year = prose("hours-per-day") * prose("days-per-year")
    heat = prose("example-heating-value") * prose("lb-per-ton")
    others = {
        "capacity-factor": prose("operating-hours") / year,
        "example-heat-rate": heat / prose("example-electricity"),
    }
    verdicts.check_prose(reagents | others)
    for parameter, value in reagents.items():
        verdicts.check(source.cell("1", parameter=parameter), value)


def _cost_lines(verdicts: Verdicts, source: Source, fit: CostFit) -> None:
    prose = source.prose
    crf = capital_recovery_factor(prose("discount-rate"), prose("crf-lifetime"))
    control_terms = prose("control-discount-rate"), prose("control-lifetime")
    values = {f"slope-{key}": slope for key, slope in fit.slopes.items()} | {
        "crf": crf,
        "control-crf": capital_recovery_factor(*control_terms),
        "fitted-capital-cost": fit.unit_costs["capital"],
        "fitted-om-cost": fit.unit_costs["om"],
    }
    verdicts.check_prose(values)
    inflator = prose("unit-capital-cost-1997") / prose("unit-capital-cost-1987")
    inflated = fit.unit_costs["om"] * inflator
    verdicts.check(source.cell("1", parameter="unit-om-cost"), inflated)
    plants = source.rows("A-1", "plant").values()
    smallest, *_, largest = (
        fit.slopes["total"] * cell_value(row["capacity"]) / cell_value(row["total"])
        for row in sorted(plants, key=lambda row: row["capacity"].value or 0)
        if row["capacity"].value
    )
    values = {
        "unit-capital-cost-1987": fit.unit_costs["capital"],
        "unit-om-cost-1987": fit.unit_costs["om"],
        "unit-om-cost-1997": inflated,
        "fit-shortfall-smallest": 1 - smallest,
        "fit-excess-largest": largest.to("") - 1,
    }
    verdicts.check_prose(values)
    for row in plants:
        annual = cell_value(row["om"]) + cell_value(row["capital"]) * crf
        verdicts.check(row["total"], annual)
        for key, slope in fit.slopes.items():
            verdicts.check(row[f"{key}-fit"], slope * cell_value(row["capacity"]))


def _cardboard_example(verdicts: Verdicts, combustion: Combustion) -> None:
    """Tables B-2 and B-4 and the prose, from Table B-2's own longer fractions."""
    source = combustion.source
    rows = source.rows("B-2", "element")
    fractions = {element: cell_value(rows[element]["fraction"]) for element in ELEMENTS}
    analysis = combustion.analyses[rows["C"]["fraction"].meaning["component"]]
    burned = Burned(replace(analysis, elements=fractions), combustion)
    for element, row in rows.items():
        verdicts.check(row["mass"], burned.masses[element])
        verdicts.check(row["moles"], burned.moles[element])
    totals = source.rows("B-2", "aggregate")["total"]
    verdicts.check(totals["fraction"], total(fractions.values()))
    verdicts.check(totals["mass"], combustion.sample * burned.combusted_share)
    verdicts.check(source.cell("B-4", quantity="moles"), burned.moles["C"])
    verdicts.check(source.cell("B-4", quantity="mass"), burned.co2_mass)
    verdicts.check(source.cell("B-4", quantity="emission-factor"), total(burned.co2.values()))
    dry_mass = combustion.sample * (1 - analysis.moisture)
    values = {
        "cardboard-water": combustion.sample - dry_mass,
        "cardboard-dry-mass": dry_mass,
        "cardboard-uncombusted-mass": combustion.sample * burned.residue,
        "cardboard-combusted-mass": combustion.sample * burned.combusted_share,
        "sample-tons": combustion.sample_tons,
        "molar-volume-dscm": combustion.molar_volume,
        "air-per-oxygen": combustion.air_per_oxygen,
        "cardboard-flue-gas-constant": gas_without_air(
            {element: cell_value(row["moles"]) for element, row in rows.items()}
        ),
        "cardboard-flue-gas-moles": burned.gas_moles,
        "cardboard-flue-gas-volume": burned.gas_moles * combustion.molar_volume,
        "cardboard-flue-gas": burned.flue_gas,
    }
    for element in ELEMENTS:
        values[f"air-coefficient-{element.lower()}"] = combustion.air_coefficients[element]
        values[f"flue-gas-coefficient-{element.lower()}"] = combustion.gas_coefficients[element]
    verdicts.check_prose(values)


def _nonmetal_tables(verdicts: Verdicts, combustion: Combustion) -> None:
    source, burned = combustion.source, combustion.bundled
    for component, row in source.rows("B-3", "component").items():
        verdicts.check(row["total"], total(combustion.analyses[component].elements.values()))
    for cell in source.cells("B-5") + source.cells("2"):
        verdicts.check(cell, burned[cell.meaning["component"]].co2[cell.meaning["pollutant"]])
    for cell in source.cells("B-6") + source.cells("3"):
        verdicts.check(cell, burned[cell.meaning["component"]].flue_gas)
    concentrations = {
        (cell.meaning["performance"], cell.meaning["pollutant"]): combustion.concentration(
            cell.meaning["pollutant"], cell_value(cell), as_appendix=True
        )
        for cell in source.cells("B-1")
    }
    for cell in source.cells("B-7") + source.cells("B-8") + source.cells("B-9"):
        component, pollutant = cell.meaning["component"], cell.meaning["pollutant"]
        concentration = concentrations[cell.meaning["performance"], pollutant]
        emitted = (burned[component].flue_gas * concentration).to(cell.unit)
        verdicts.check(cell, emitted.labelled(f"Equation 16: {pollutant} per ton of {component}"))


def _burnaby_flows(verdicts: Verdicts, burnaby: Burnaby) -> None:
    source = burnaby.source
    verdicts.check(source.cell("C-1", aggregate="total"), total(burnaby.shares.values()))
    verdicts.check(source.cell("C-3", quantity="feed-rate"), burnaby.feed_rate)
    by_quantity = {"flow-adjustment": burnaby.adjustments, "adjusted-flow": burnaby.flows}
    for quantity, values in by_quantity.items():
        for run, cell in source.by("run", "C-4", quantity=quantity).items():
            if run in values:
                verdicts.check(cell, values[run])
            else:
                verdicts.skip(cell, "The flow of this run was not measured.")


def _burnaby_metal(verdicts: Verdicts, burnaby: Burnaby, metal: str) -> None:
    source, study = burnaby.source, burnaby.metals[metal]
    contents = {key: row[metal.lower()] for key, row in burnaby.categories.items()}
    for key, cell in source.by("burnaby", "C-2", pollutant=metal).items():
        verdicts.check(cell, study.inputs[key], circular=_is_circular(cell, contents[key]))

    def mostly_repaired_from(cell: Cell) -> bool:
        inputs = [study.inputs[key] for key in contents if _is_circular(cell, contents[key])]
        return 2 * sum(each.magnitude or 0 for each in inputs) > (study.total_input.magnitude or 0)

    printed_input = source.cell("C-2", aggregate="total", pollutant=metal)
    verdicts.check(printed_input, study.total_input)
    row = source.by("quantity", "C-5", pollutant=metal)
    verdicts.check(row["emission-rate"], study.rate)
    verdicts.check(row["emission-per-feed"], study.emissions)
    fraction = row["emission-fraction"]
    if study.derived_fraction.magnitude is None:  # a content is illegible, but not their total
        verdicts.check(fraction, study.emissions / cell_value(printed_input))
    else:
        verdicts.check(fraction, study.derived_fraction, circular=mostly_repaired_from(fraction))
    for key, cell in source.by("burnaby", "C-6", pollutant=metal).items():
        content = contents[key]
        value = study.factors[key]
        if content.value is None:  # the model then takes this very cell
            value = factor(cell_value(content), study.fraction, f"{metal} per ton of {key}")
        verdicts.check(cell, value, circular=_is_circular(cell, content))

    runs = source.cells("C-5", pollutant=metal, quantity="inlet-concentration")
    no_flow = [c for c in runs if c.value is not None and c.meaning["run"] not in burnaby.flows]
    if no_flow and row["emission-rate"].status != "corrected":
        message = (
            f"The printed mean {metal} rate of Table C-5 counts {len(no_flow)} runs that have no "
            f"flow as zero, which understates every {metal} factor."
        )
        verdicts.note("mean", f"{DOCUMENT}/C-5/{metal}", [row["emission-rate"], *no_flow], message)


def _lead_example(verdicts: Verdicts, burnaby: Burnaby) -> None:
    """The lead of office paper, which section C3.1 works through."""
    source, lead = burnaby.source, burnaby.metals["Pb"]
    prose, paper = source.prose, "paper-office"
    sample = prose("burnaby-sample-mass")
    # The text multiplies its own rounded figures in this step.
    emitted = prose("burnaby-pb-fraction") * prose("office-paper-pb-input") * sample
    values = {
        "office-paper-mass": sample * burnaby.shares[paper],
        "office-paper-as-input": burnaby.metals["As"].inputs[paper],
        "office-paper-pb-input": lead.inputs[paper],
        "burnaby-pb-input": lead.total_input,
        "burnaby-feed-rate": burnaby.feed_rate,
        "burnaby-pb-rate": lead.rate,
        "burnaby-pb-emissions": lead.emissions,
        "burnaby-pb-fraction": source.value("C-5", pollutant="Pb", quantity="emission-fraction"),
        "office-paper-pb-emitted": emitted,
        "office-paper-pb-factor-metric": lead.factors[paper],
        "office-paper-pb-factor": lead.factors[paper],
    }
    for run, cell in source.by("run", "C-5", pollutant="Pb").items():
        if cell.value is not None and run in burnaby.flows:
            values[f"burnaby-pb-rate-run-{run}"] = cell_value(cell) * burnaby.flows[run]
    verdicts.check_prose(values)


def _is_circular(result: Cell, content: Cell) -> bool:
    return result.cell_id in content.repaired_from or content.cell_id in result.repaired_from


def _component_factor(verdicts: Verdicts, burnaby: Burnaby, cell: Cell) -> None:
    component = cell.meaning["component"]
    if burnaby.is_mapped(component):
        verdicts.check(cell, burnaby.factors[component][cell.meaning["pollutant"]])
    else:
        verdicts.skip(cell, "Its Burnaby categories are not known; the printed value is used.")


def _flow_against_feed(verdicts: Verdicts, combustion: Combustion, burnaby: Burnaby) -> None:
    """Burnaby's measured flue gas per tonne, against what Appendix B gives for its waste."""
    source = burnaby.source
    air = source.prose("air-oxygen-fraction")
    dilution = (air - source.prose("reference-oxygen")) / (
        air - source.prose("burnaby-oxygen-fraction")
    )
    mix = burnaby_mix(burnaby)
    gas = total(combustion.bundled[key].flue_gas * share for key, share in mix.items())
    expected = (gas * dilution).to("dscm/Mg").magnitude
    measured = (mean(burnaby.flows.values()) / burnaby.feed_rate).to("dscm/Mg").magnitude
    if measured and expected and max(expected / measured, measured / expected) > MAX_FLOW_RATIO:
        flows = [cell for cell in source.cells("C-4", quantity="adjusted-flow") if cell.value]
        message = (
            f"Tables C-3 and C-4 give {number(measured)} dscm of flue gas per tonne at Burnaby, "
            f"but Appendix B gives {number(expected)} for its waste at the same oxygen. If the "
            f"flow is for part of the plant, every metal factor is off by about that ratio."
        )
        cells = [source.cell("C-3", quantity="feed-rate"), *flows]
        verdicts.note("flue-gas", f"{DOCUMENT}/C-4", cells, message)
