"""Looking factors up."""

from collections.abc import Iterable

from flueprint.core import spellings
from flueprint.core.errors import InputError, nearest
from flueprint.core.tables.library import Factor
from flueprint.core.vocabulary import pollutant_order, vocabulary
from flueprint.factors.matching import control_distance, technology_distance


def find_factors(
    factors: Iterable[Factor],
    *,
    pollutant: str | None = None,
    category: str | None = None,
    technology: str | None = None,
    control: str | None = None,
    document: str | None = None,
    origin: str | None = None,
    min_rating: str | None = None,
) -> list[Factor]:
    """The factors that suit such a plant, with rivals next to each other. Any spelling will do."""
    found = list(factors)
    try:
        category = category and spellings.category(category)
        technology = technology and spellings.technology(technology)
        control = control and spellings.control(control)
        if pollutant and all(factor.pollutant != pollutant for factor in found):
            pollutant = spellings.pollutant(pollutant)
    except ValueError as error:
        raise InputError(str(error)) from None
    for field, wanted in (("document", document), ("origin", origin), ("rating", min_rating)):
        known = {getattr(factor, field) for factor in found}
        if wanted and wanted not in known:
            raise InputError(f'No factor has the {field} "{wanted}". {nearest(wanted, known)}')
    suiting = [
        f
        for f in found
        if pollutant in (None, f.pollutant)
        and category in (None, f.category)
        and document in (None, f.document)
        and origin in (None, f.origin)
        and (not min_rating or f.rating <= min_rating)
        and (not technology or _is_for(f, technology))
        and (not control or control_distance(f.control, f.needs, f.lacks, control) is not None)
    ]
    return sorted(
        suiting, key=lambda f: (pollutant_order(f.pollutant), f.category, f.technology, f.control)
    )


def _is_for(factor: Factor, technology: str) -> bool:
    """A family's name finds its members' factors too."""
    distances = (
        technology_distance(factor.technology, technology),
        technology_distance(technology, factor.technology),
    )
    in_category = factor.category in vocabulary().technologies[technology].categories
    return in_category and (distances[0] is not None or distances[1] == 1)
