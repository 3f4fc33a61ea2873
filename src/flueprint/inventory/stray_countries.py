"""Lines that seem to be of another country, but have no `country` and fall to the default."""

from collections.abc import Iterable

import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.countries import country_code, is_country_group
from flueprint.core.text import fold, listing

COLUMNS = ["country", "facility", "region"]
_MOST_NAMES = 1000  # a file of countries has far fewer names than this


def stray_country_doubt(batches: Iterable[pa.RecordBatch], home: str) -> dict[str, str]:
    """A plant may be called Lebanon, so facilities count only if most of them are countries."""
    seen: dict[str, dict[str, None]] = {"facility": {}, "region": {}}
    for batch in batches:
        unplaced = batch.filter(batch["country"].is_null())
        for column, names in seen.items():
            if len(names) < _MOST_NAMES:
                distinct = pc.unique(unplaced[column]).drop_null()[:_MOST_NAMES]
                names.update(dict.fromkeys(distinct.to_pylist()))
    facilities = [name for name in seen["facility"] if len(name) > 3 and _is_a_country(name)]
    named = [name for name in seen["region"] if _is_a_country(name)]
    named += facilities if 2 * len(facilities) > len(seen["facility"]) else []
    foreign = [name for name in dict.fromkeys(named) if country_code(name) != home]
    foreign = foreign and [name for name in foreign if fold(name) not in _parts_of(home)]
    if not foreign:
        return {}
    message = (
        f"Lines that name {listing(foreign, 3)} have no `country`, so they take the factors for "
        f"{home}, which is `selection.region`. Those of another country can be several times "
        "higher or lower. Give them a column `country`, or name one in the mapping."
    )
    return {"assumed-country": message}


def _is_a_country(name: str) -> bool:
    has_digits = any(character.isdigit() for character in name)
    return is_country_group(name) or (not has_digits and country_code(name) is not None)


def _parts_of(country: str) -> set[str]:
    """The names and codes of a country's states: Georgia, CA and DE are also in the US."""
    import pycountry  # slow to load

    states = [each for each in pycountry.subdivisions if each.country_code == country]
    return {fold(name) for state in states for name in (state.name, state.code.partition("-")[2])}
