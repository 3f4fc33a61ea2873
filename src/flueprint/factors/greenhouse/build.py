"""The greenhouse-gas part of the library."""

from collections.abc import Sequence
from itertools import product

from flueprint.core.config import Config
from flueprint.core.errors import InputError, Problem
from flueprint.core.tables.library import Factor
from flueprint.core.vocabulary import UNKNOWN
from flueprint.documents.corpus import Corpus
from flueprint.factors.greenhouse.carbon import CarbonBalance
from flueprint.factors.greenhouse.combining import Combiner
from flueprint.factors.greenhouse.ipcc import (
    composition_factors,
    default_carbon_factors,
    gas_factors,
    ipcc_compositions,
)
from flueprint.factors.greenhouse.method import (
    BIOGENIC,
    CH4,
    FOSSIL,
    GREENHOUSE,
    GUIDELINES,
    MUNICIPAL,
    N2O,
    REFINEMENT,
    US_HUB,
    is_reported_mean,
)
from flueprint.factors.library import Library


def greenhouse_factors(factors: Sequence[Factor], corpus: Corpus, config: Config) -> Library:
    """The IPCC's factors, those of the user's compositions, and the usual sums of them.

    Args:
        factors: The rest of the library, for the US plants' reports and EPA's CH4 and N2O.
        corpus: The documents.
        config: Gives `compositions` and `gwp`.
    """
    if not {GUIDELINES, REFINEMENT} <= corpus.documents.keys():
        if config.compositions:
            message = f"they need the documents {GUIDELINES} and {REFINEMENT}, which raw/ lacks."
            raise InputError(Problem("compositions in the config", message))
        return Library()
    reported = {factor.pollutant: factor for factor in factors if is_reported_mean(factor)}
    reported_fossil = reported[FOSSIL].kg_per_Mg if FOSSIL in reported else None
    balance = CarbonBalance(corpus)
    compositions = ipcc_compositions(corpus, balance, reported_fossil)
    library = composition_factors(compositions, corpus)
    library += default_carbon_factors(corpus, balance) + gas_factors(corpus)
    if config.compositions:
        # The file reader is slow to load.
        from flueprint.factors.greenhouse.own_compositions import OwnCompositions

        own = OwnCompositions(corpus, balance, compositions, reported_fossil)
        library += own.factors(config.compositions)
    combiner = Combiner(corpus, config.gwp)
    if combiner.has_warming_potentials:
        _combine_usual([*factors, *library.factors], reported, combiner, corpus)
    made = combiner.made
    return library + Library(factors=list(made.values()), lineage=combiner.lineage(made))


def _combine_usual(
    factors: Sequence[Factor], reported: dict[str, Factor], combiner: Combiner, corpus: Corpus
) -> None:
    """What a line gets if it has no evidence of its own. Selection makes any other combination."""
    usable = [f for f in factors if f.kg_per_Mg is not None and not f.conflict]
    gases = [f for f in usable if f.pollutant in (CH4, N2O)]
    of_ipcc = [f for f in gases if GREENHOUSE in f.flags and f.technology == UNKNOWN]
    of_hub = [f for f in gases if f.source == US_HUB]
    published = [f for f in gases if f.origin == "published" and f.category != MUNICIPAL]
    us = corpus.documents[US_HUB].region if of_hub else None

    def add_co2e(fossil: Factor, candidates: Sequence[Factor]) -> None:
        own = [f for f in candidates if f.category == fossil.category]
        for ch4, n2o in product(*([f for f in own if f.pollutant == gas] for gas in (CH4, N2O))):
            combiner.co2e(fossil, ch4, n2o)

    ours = [f for f in usable if GREENHOUSE in f.flags or is_reported_mean(f)]
    for fossil in (f for f in ours if f.pollutant == FOSSIL):
        add_co2e(fossil, [*of_ipcc, *published])
        if fossil.region == us or fossil.composition:
            add_co2e(fossil, of_hub)
    if FOSSIL in reported and BIOGENIC in reported:
        combiner.whole(reported[FOSSIL], reported[BIOGENIC])
    of_us = [f for f in ours if f.region == us and f.pollutant in (FOSSIL, BIOGENIC)]
    if combiner.can_scale_to_rdf:
        hub_for_rdf = [combiner.for_rdf(factor) for factor in of_hub]
        for source in dict.fromkeys(factor.source for factor in of_us):
            parts = {f.pollutant: combiner.for_rdf(f) for f in of_us if f.source == source}
            if len(parts) == 2:
                combiner.whole(parts[FOSSIL], parts[BIOGENIC])
                add_co2e(parts[FOSSIL], hub_for_rdf)
