"""A scenario's waste: its components, and each one's share of the feed."""

from collections import defaultdict
from dataclasses import dataclass

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.lineage import Value, assumption, constant, given, total
from flueprint.core.text import number, slug
from flueprint.core.yaml_files import KeyPath
from flueprint.wte.assumptions import assumed, gap
from flueprint.wte.combustion import ELEMENTS, Analysis, Burned, Combustion
from flueprint.wte.metals import Burnaby, factor
from flueprint.wte.scenario import ComponentSpec, Scenario
from flueprint.wte.scenario_values import REST, suggest
from flueprint.wte.source import DOCUMENT

BURNABY = "burnaby"
UNMATCHED_GO_TO = "misc"
MIX_TOLERANCE = 0.1  # percentage points, so that three shares of 33.3 pass
ANALYSIS_TOLERANCE = 0.5  # six rounded shares; the rows of Table B-3 are up to 0.2 out


@dataclass(frozen=True)
class Component:
    key: str
    analysis: Analysis
    share: Value
    burned: Burned
    heating_value: Value
    metals: dict[str, Value]  # lb/ton before control
    recyclable_iron: Value | None

    @property
    def name(self) -> str:
        return self.analysis.name


def burnaby_mix(burnaby: Burnaby) -> dict[str, Value]:
    """Table C-1's shares as fractions of the model's components."""
    whole = total(burnaby.shares.values()).labelled("Sum of the shares in Table C-1")
    scaling = assumed("burnaby-scaled", percent=number(float(whole), 3))
    matching = assumed("burnaby-unmatched")
    parts = defaultdict(list)
    for key, row in burnaby.categories.items():
        component = row["share"].meaning.get("counts_as")
        if component is not None and component not in burnaby.factors:
            message = f'counts_as "{component}" is unknown. {nearest(component, burnaby.factors)}'
            raise InputError(Problem(f"raw/{DOCUMENT}/document.yaml", message))
        share = burnaby.shares[key]
        parts[component or UNMATCHED_GO_TO].append(share if component else given(share, matching))
    return {key: given(total(shares) / whole, scaling) for key, shares in parts.items()}


class Waste:
    """The bundled components and a scenario's own."""

    def __init__(self, scenario: Scenario, combustion: Combustion, burnaby: Burnaby) -> None:
        self._scenario = scenario
        self._combustion = combustion
        self._burnaby = burnaby
        self._analyses = dict(combustion.analyses)
        self._burned = dict(combustion.bundled)
        self._metals = dict(burnaby.factors)
        recyclable = combustion.source.by("component", "B-3", iron="recyclable")
        self._iron = dict.fromkeys(recyclable, combustion.source.prose("recyclable-iron"))
        self._keys = {key: key for key in self._analyses}
        for table in ("B-3", "C-7"):  # they spell some names differently
            printed = combustion.source.by("component", table)
            self._keys |= {to_key(cell.row): key for key, cell in printed.items()}
        for name, spec in scenario.spec.components.items():
            self._add(name, spec)

    def components(self) -> list[Component]:
        """The components of the feed: those of Table B-3 in its order, then the scenario's own."""
        shares = self._shares()
        heating_values = self._given_heating_values()
        return [
            Component(
                key,
                analysis,
                shares[key],
                self._burned[key],
                heating_values.get(key) or self._estimated_heating_value(key),
                self._metals[key],
                self._iron.get(key),
            )
            for key, analysis in self._analyses.items()
            if key in shares and shares[key].magnitude != 0
        ]

    def _resolve(self, key: str, names: list[str], *others: str) -> dict[str, str]:
        """Resolve each name under the scenario's `key` to a component's key."""
        known = self._keys | {other: other for other in others}
        resolved: dict[str, str] = {}
        problems = []
        for name in names:
            component = known.get(to_key(name))
            if component is None:
                hint = suggest(to_key(name), [*self._analyses, *others])
                hint += ' docs/process-model.md lists them all; add yours under "components".'
                if to_key(name) in self._metals:
                    hint = 'Table B-3 has no analysis of it: give one under "components".'
                problems.append(((key, name), f'unknown component "{name}". {hint}'))
            elif component in resolved.values():
                problems.append(((key, name), f'"{name}" names {component} a second time.'))
            else:
                resolved[name] = component
        if problems:
            raise InputError(*(self._scenario.problem(*problem) for problem in problems))
        return resolved

    def _shares(self) -> dict[str, Value]:
        keys = self._resolve("mix", list(self._scenario.spec.mix), BURNABY)
        parts = defaultdict(list)
        for name, fraction in self._stated_fractions().items():
            if keys[name] != BURNABY:
                parts[keys[name]].append(fraction)
                continue
            for key, share in burnaby_mix(self._burnaby).items():
                parts[key].append(share * fraction)
        return {key: total(each) if each[1:] else each[0] for key, each in parts.items()}

    def _stated_fractions(self) -> dict[str, Value]:
        scenario, mix = self._scenario, self._scenario.spec.mix
        shares = {
            name: scenario.input(("mix", name), share, "%", f"Share of {name}")
            for name, share in mix.items()
            if share is not None
        }
        rest = [name for name in mix if name not in shares]
        stated = total(shares.values()) if shares else constant(0, "%")
        excess = round(float(stated) - 100, 9)
        if rest[1:]:
            raise scenario.fail(("mix", rest[1]), f'only one share can be "{REST}".')
        if excess > MIX_TOLERANCE or (not rest and excess < -MIX_TOLERANCE):
            raise scenario.fail(
                ("mix",),
                f"the shares sum to {float(stated):g}%, not 100%. They are percentages of the wet "
                f'mass; one may be "{REST}".',
            )
        if not rest or excess >= 0:
            return {name: share / stated for name, share in shares.items()}
        whole = scenario.input(
            ("mix", rest[0]), 100, "%", f"The whole, of which {rest[0]} is the rest"
        )
        shares[rest[0]] = whole - stated if shares else whole
        return {name: share.to("") for name, share in shares.items()}

    def _given_heating_values(self) -> dict[str, Value]:
        scenario, key = self._scenario, "heating_values_btu_per_lb"
        if whole := scenario.value(
            "heating_value_btu_per_lb", "Btu/lb", "Heating value of the mix"
        ):
            return dict.fromkeys(self._analyses, given(whole, assumed("one-heating-value")))
        stated = scenario.spec.heating_values_btu_per_lb
        return {
            component: scenario.input(
                (key, name), stated[name], "Btu/lb", f"Heating value of {name}"
            )
            for name, component in self._resolve(key, list(stated)).items()
        }

    def _estimated_heating_value(self, key: str) -> Value:
        analysis = self._analyses[key]
        estimate = self._combustion.heating_value(analysis, self._burned[key])
        if (estimate.magnitude or 0) < 0:
            raise self._scenario.fail(
                ("components", analysis.name),
                f'Dulong\'s formula gives "{analysis.name}" a negative heating value. '
                'Give one under "heating_values_btu_per_lb".',
            )
        return estimate

    def _add(self, name: str, spec: ComponentSpec) -> None:
        scenario, path, key = self._scenario, ("components", name), to_key(name)
        if key in self._keys or key == BURNABY:
            raise scenario.fail(
                path, f'there is already a component "{name}". Choose another name.'
            )

        def percent(field: str) -> Value:
            return scenario.input((*path, field), getattr(spec, field), "%", f"{name}: {field}")

        elements = {element: percent(element) for element in ELEMENTS}
        whole = float(total(elements.values()))
        if abs(whole - 100) > ANALYSIS_TOLERANCE:
            raise scenario.fail(
                path,
                f'the elements of "{name}" sum to {whole:g}%, not 100%. They are shares of the '
                "part that burns, without moisture and ash.",
            )
        analysis = Analysis(
            name, elements, percent("moisture"), percent("uncombusted"), percent("fossil_carbon")
        )
        burned = Burned(analysis, self._combustion)
        if (burned.flue_gas.magnitude or 0) < 0:
            raise scenario.fail(path, f'"{name}" holds more oxygen than it can burn. Check its O.')
        self._metals[key] = self._own_metals(name, path, spec)
        self._keys[key], self._analyses[key], self._burned[key] = key, analysis, burned
        if spec.recyclable_iron:
            self._iron[key] = percent("recyclable_iron")
            if spec.recyclable_iron > spec.uncombusted:
                raise scenario.fail(
                    (*path, "recyclable_iron"),
                    f'"{name}" has more recyclable iron than is uncombusted. Iron does not burn.',
                )

    def _own_metals(self, name: str, path: KeyPath, spec: ComponentSpec) -> dict[str, Value]:
        """Each metal's factor: from its stated content, else from `metals_like`, else a gap."""
        scenario, studies = self._scenario, self._burnaby.metals
        scenario.check_names((*path, "metals_g_per_Mg"), spec.metals_g_per_Mg, studies)
        like = to_key(spec.metals_like or name)
        borrowed = self._burnaby.factors.get(self._keys.get(like, like))
        if spec.metals_like and borrowed is None:
            hint = suggest(like, self._burnaby.factors)
            raise scenario.fail((*path, "metals_like"), f'unknown component "{like}". {hint}')
        factors = {}
        for metal, study in studies.items():
            if metal in spec.metals_g_per_Mg:
                at, stated = (*path, "metals_g_per_Mg", metal), spec.metals_g_per_Mg[metal]
                content = scenario.input(at, stated, "g/Mg", f"{metal} in {name}")
                factors[metal] = factor(content, study.fraction, f"{metal} per ton of {name}")
            elif borrowed and not spec.metals_like:  # pallets, which only Table 5 has
                factors[metal] = borrowed[metal]
            elif borrowed:
                label = f"The metals of {to_key(name)} are taken to be those of {like}"
                choice = assumption(f"wte/metals-like/{to_key(name)}/{like}", None, "", label)
                factors[metal] = given(borrowed[metal], choice)
            else:
                remedy = "Give the component metals_g_per_Mg or metals_like."
                factors[metal] = gap(f"{metal} in {to_key(name)}", "lb/ton", remedy)
        return factors


def to_key(name: str) -> str:
    return slug(name).casefold()
