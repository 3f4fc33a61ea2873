"""The order in which selection goes through the sources of factors."""

from collections.abc import Iterable

from flueprint.core.config import Config
from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.tables.library import Factor
from flueprint.factors.derivation import OWN_POOL

# A plant's own tests come before all else, then the scenario that its line names.
OWN_SOURCES = ("measured", "modelled")
PACKAGED_SOURCES = (
    "ap42-sludge",
    "ap42-refuse",
    "epa-mwc-1989",
    "epa-ghg-2021",
    "emep-090201/reference",
    "emep-090201/default",
)


def source_order(config: Config, factors: Iterable[Factor]) -> list[str]:
    """Every source that may be used, best first. A document's name stands for all of its tiers."""
    import_ranks = {each.key: each.rank for each in config.imports}
    tiers: dict[str, dict[str, None]] = {name: {name: None} for name in import_ranks}
    documents = set()
    for factor in factors:
        tiers.setdefault(factor.source, {})[factor.source] = None
        if factor.origin == "published":
            tiers.setdefault(factor.document, {})[factor.source] = None
            documents.add(factor.document)
    listed = config.selection.sources
    if listed is None:
        own = documents - {name.partition("/")[0] for name in PACKAGED_SOURCES}
        listed = (*sorted(own), *PACKAGED_SOURCES)
    order: list[str] = []
    for name in listed:
        if name not in tiers and name not in (*OWN_SOURCES, OWN_POOL):
            message = f'"{name}" is no source of factors. {nearest(name, tiers)}'
            raise InputError(Problem("selection.sources in the config", message))
        order += sorted(tiers.get(name, [name]), key=lambda tier: tier.endswith("/default"))
    ranked = sorted((rank, name) for name, rank in import_ranks.items() if rank)
    order = [name for name in order if not import_ranks.get(name)]
    for rank, name in ranked:
        order.insert(rank - 1, name)
    return list(dict.fromkeys([*OWN_SOURCES, *order, *import_ranks, OWN_POOL]))
