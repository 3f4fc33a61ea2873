"""The IPCC's Equations 5.1 and 5.2: from what a waste is made of to its fossil and biogenic CO2."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from flueprint.core.lineage import Value, cell_value, constant, record, total
from flueprint.core.tables.library import Factor
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import UNKNOWN, basis_of
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import document_reference_id
from flueprint.factors.greenhouse.method import (
    BIOGENIC,
    CO2,
    FOSSIL,
    GREENHOUSE,
    GUIDELINES,
    REFINEMENT,
)
from flueprint.factors.library import Library

FOSSIL_FROM = "Fossil CO2 from "  # starts the label of each component's term in the lineage
_PROPERTIES = ("dry-matter", "carbon", "fossil")  # the keys of Table 2.4


@dataclass(frozen=True)
class Material:
    """A waste or one of its components. None means that it has no carbon, or no fossil carbon."""

    name: str
    dry_matter: Value | None  # of its mass as weighed; None also where all of it is dry
    carbon: Value | None  # of its dry matter
    fossil: Value | None  # of its carbon


@dataclass(frozen=True)
class Split:
    """The CO2 from burning a Mg of something, in kg."""

    fossil: Value
    biogenic: Value


class CarbonBalance:
    """Works out the CO2 of materials, and of wastes that are mixed from them."""

    def __init__(self, corpus: Corpus) -> None:
        self.components = {**_table_components(corpus), "fossil-liquid": _fossil_liquid(corpus)}
        molar_ratio = corpus.prose(GUIDELINES, "co2-mass") / corpus.prose(GUIDELINES, "carbon-mass")
        oxidised = molar_ratio * corpus.prose(GUIDELINES, "oxidation")
        self._per_carbon = oxidised.to(FACTOR_UNIT).labelled("CO2 from a Mg of carbon")
        self._splits: dict[Material, Split] = {}

    def of_material(self, material: Material) -> Split:
        if material not in self._splits:
            self._splits[material] = self._burn(material)
        return self._splits[material]

    def of_mixture(self, shares: Iterable[tuple[Material, Value]]) -> Split:
        """Equation 5.2. Each share is of the wet mass."""
        fossil, biogenic = [], []
        for material, share in shares:
            if material.carbon is not None:
                own = self.of_material(material)
                biogenic.append(share * own.biogenic)
                if material.fossil is not None:
                    term = (share * own.fossil).to(FACTOR_UNIT)
                    fossil.append(term.labelled(FOSSIL_FROM + material.name))
        return Split(_sum(fossil), _sum(biogenic))

    def _burn(self, material: Material) -> Split:
        if material.carbon is None:
            return Split(_sum([]), _sum([]))
        carbon = material.carbon
        if material.dry_matter is not None:
            carbon = material.dry_matter * carbon
        co2 = (carbon * self._per_carbon).to(FACTOR_UNIT)
        of_one_Mg = f"CO2 from a Mg of {material.name}"
        if material.fossil is None:
            note = "The IPCC gives it no fossil share."
            return Split(_sum([]), co2.labelled(f"Biogenic {of_one_Mg}", note))
        co2 = co2.labelled(of_one_Mg)
        return Split(
            (co2 * material.fossil).to(FACTOR_UNIT).labelled(f"Fossil {of_one_Mg}"),
            (co2 * (1 - material.fossil)).to(FACTOR_UNIT).labelled(f"Biogenic {of_one_Mg}"),
        )


def ipcc_factor(name: str, category: str, document: str, corpus: Corpus) -> Factor:
    """An unrated factor for any furnace and control, still without its pollutant and number."""
    return Factor(
        factor_id=name,
        document=document,
        origin="derived",
        category=category,
        technology=UNKNOWN,
        control=UNKNOWN,
        pollutant=CO2,
        kg_per_Mg=None,
        basis=basis_of(category, UNKNOWN),
        rating="U",
        rating_reason="The IPCC does not rate its defaults.",
        source=document,
        reference_ids=tuple(map(document_reference_id, dict.fromkeys([document, GUIDELINES]))),
        year=corpus.documents[document].year,
        flags=(GREENHOUSE,),
    )


def co2_factors(like: Factor, split: Split, waste: str) -> Library:
    """Fossil CO2, biogenic CO2 and their sum, under identifiers that extend that of `like`."""
    name = like.factor_id
    fossil = split.fossil.named(f"{name}/{FOSSIL}", f"Fossil CO2 of {waste}")
    biogenic = split.biogenic.named(f"{name}/{BIOGENIC}", f"Biogenic CO2 of {waste}")
    whole = (fossil + biogenic).named(f"{name}/{CO2}", "Fossil and biogenic CO2")
    factors = [
        replace(
            like,
            factor_id=value.id,
            pollutant=pollutant,
            kg_per_Mg=value.magnitude,
            part_ids=(fossil.id, biogenic.id) if value is whole else (),
        )
        for pollutant, value in ((CO2, whole), (FOSSIL, fossil), (BIOGENIC, biogenic))
    ]
    return Library(factors=factors, lineage=record([whole]))


def _sum(terms: Sequence[Value]) -> Value:
    return total(terms).to(FACTOR_UNIT) if terms else constant(0, FACTOR_UNIT)


def _table_components(corpus: Corpus) -> dict[str, Material]:
    found = {}
    for row in corpus.rows(corpus.tables[GUIDELINES, "2.4"]):
        values = {cell.key: cell_value(cell) for cell in row}
        found[row[0].meaning["component"]] = Material(
            row[0].row.casefold(), *(values.get(key) for key in _PROPERTIES)
        )
    return found


def _fossil_liquid(corpus: Corpus) -> Material:
    carbon, fossil = (corpus.prose(REFINEMENT, f"liquid-{key}") for key in ("carbon", "fossil"))
    return Material("fossil liquids", None, carbon, fossil)
