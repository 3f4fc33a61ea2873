"""The feed: results per ton of each component, and their sums over a year."""

from collections.abc import Callable

from flueprint.core.lineage import Value, total
from flueprint.core.tables.wte import Section
from flueprint.wte.assumptions import known_total
from flueprint.wte.results import Ledger
from flueprint.wte.waste import Component

PerTon = dict[str, Value]  # by component


class Feed:
    def __init__(self, components: list[Component], tons: Value, ledger: Ledger) -> None:
        self.components = components
        self.ledger = ledger
        self.rates = self.each(
            "waste", "feed", "ton/yr", "Feed of {}", lambda component: tons * component.share
        )
        self.total = ledger.put(
            "waste", "feed", total(self.rates.values()), "ton/yr", "Equation 29: waste burned"
        )

    def each(
        self,
        section: Section,
        quantity: str,
        unit: str,
        label: str,
        equation: Callable[[Component], Value],
        note: str = "",
    ) -> PerTon:
        """Apply an equation to every component. The label has `{}` for the component's name."""
        return {
            component.key: self.ledger.put(
                section,
                quantity,
                equation(component),
                unit,
                label.format(component.name),
                note,
                component=component.key,
            )
            for component in self.components
        }

    def terms(self, per_ton: PerTon) -> list[Value]:
        """Each component's figure per ton times its feed rate; zeros last, for a trace's reader."""
        terms = []
        for component in self.components:
            term = per_ton[component.key] * self.rates[component.key]
            if term.unit.endswith("/a"):  # Pint's symbol for the year
                term = term.to(term.unit.removesuffix("a") + "yr")
            terms.append(term.labelled(f"From {component.name}"))
        return sorted(terms, key=lambda term: term.magnitude == 0)

    def yearly(self, per_ton: PerTon) -> Value:
        return known_total(self.terms(per_ton))

    def sum(self, section: Section, quantity: str, unit: str, label: str, per_ton: PerTon) -> Value:
        return self.ledger.put(section, quantity, self.yearly(per_ton), unit, label)

    def per_ton(
        self, section: Section, quantity: str, unit: str, label: str, yearly: Value
    ) -> Value:
        return self.ledger.put(section, f"{quantity}-per-ton", yearly / self.total, unit, label)
