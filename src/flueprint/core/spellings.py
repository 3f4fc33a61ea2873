"""People's words for categories, furnaces, controls and pollutants, turned into ours.

The spellings are data, in `spellings.yaml` and `pollutants.yaml`. Letter case, padding and
punctuation do not matter, but for formulas that differ only by case, such as CO and Co.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from flueprint.core.errors import nearest
from flueprint.core.vocabulary import NO_CONTROL, UNKNOWN, vocabulary
from flueprint.core.yaml_files import StrictModel, load_yaml

Spellings = dict[str, tuple[str, ...]]
_JOINER = re.compile(r"->|[+/,;&>→|]|\s-\s|\b(?:and|with|then|plus|followed by)\b", re.IGNORECASE)
_BRACKETED = re.compile(r"(.+?)\s*\((.+)\)")
_MOST_WORDS = 40


class SpellingError(ValueError):
    """A word that is not known. The message offers the nearest that are."""


class SourceClass(NamedTuple):
    category: str
    technology: str


class _Words(StrictModel):
    unknown: tuple[str, ...]
    no_control: tuple[str, ...]
    categories: Spellings
    technologies: Spellings
    devices: Spellings
    scc: dict[str, Spellings]


class _Pollutants(StrictModel):
    pollutants: Spellings


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Text without its letter case, accents, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def category(text: str) -> str:
    """The category of "MSW", "Biosolids", "5.C.1.a" or an SCC."""
    if _is_scc(text):
        return from_scc(text).category
    known = _index("categories")
    return _find(text, known) or _refuse(text, "category", known)


def technology(text: str) -> str:
    """The technology of "MB/WW", "MHF" or an SCC; `unknown` for a blank."""
    if _is_scc(text):
        return from_scc(text).technology
    if _says_unknown(text):
        return UNKNOWN
    known = _index("technologies")
    return _find(text, known) or _refuse(text, "technology", known)


def control(text: str) -> str:
    """The control train of "baghouse" or "SD/FF", in the order given; `unknown` for a blank."""
    if _says_unknown(text):
        return UNKNOWN
    if fold(text) in map(fold, _words().no_control):
        return NO_CONTROL
    known = _index("devices")
    if whole := _find(text, known):
        return whole
    devices = []
    for part in filter(fold, _JOINER.split(text)):
        devices += _devices_in(part) or [_refuse(part.strip(), "control", known)]
    return "+".join(devices) or _refuse(text, "control", known)


def from_scc(code: str) -> SourceClass:
    """The category and technology of a US source classification code, with or without dashes."""
    if found := find_scc(code):
        return found
    hint = nearest(code[:100], _source_classes())
    raise SpellingError(f'"{code}" is no SCC of municipal waste, sludge or refuse. {hint}')


def find_scc(code: str) -> SourceClass | None:
    return _source_classes().get(re.sub(r"[\s-]|^scc|\.0$", "", code.strip().casefold()))


def pollutant(text: str, also: Iterable[str] = ()) -> str:
    """The library's name for a pollutant's name, formula, CAS number or NEI code.

    `also` has more names to accept, such as those of imported factors.
    """
    text = text.strip()
    names = [*_pollutants(), *also]
    if text in names:
        return text
    # "CO" is carbon monoxide and "Co" cobalt; "co" could be either.
    alike = sorted({name for name in names if name.casefold() == text.casefold()})
    if len(alike) > 1:
        options = " or ".join(f'"{name}"' for name in alike)
        raise SpellingError(f'"{text}" could be {options}. Write the one that you mean.')
    known = _pollutant_index()
    found = next(iter(alike), None) or _find(text.lstrip("0"), known)
    return found or _refuse(text, "pollutant", known)


def _is_scc(text: str) -> bool:
    return bool(re.fullmatch(r"(?i)(scc)?\s*\d(-?\d){7}(\.0)?", text.strip()))


def _says_unknown(text: str) -> bool:
    return not fold(text) or fold(text) in map(fold, _words().unknown)


def _find(text: str, known: Mapping[str, str]) -> str | None:
    """A spelling, or one with another in brackets, as in "Fabric filter (FF)"."""
    if fold(text) in known:
        return known[fold(text)]
    both = _BRACKETED.fullmatch(text.strip())
    if both and known.get(fold(both[1])) == known.get(fold(both[2])):
        return known.get(fold(both[1]))
    return None


def _devices_in(text: str) -> list[str]:
    """Devices with only spaces or dashes between them, each the longest that fits; or none."""
    known = _index("devices")
    if whole := _find(text, known):
        return [whole]
    words = re.findall(r"\w+", text)
    devices = []
    while 0 < len(words) <= _MOST_WORDS:
        fits = [n for n in range(1, len(words) + 1) if fold("".join(words[:n])) in known]
        if not fits:
            break
        devices.append(known[fold("".join(words[: fits[-1]]))])
        words = words[fits[-1] :]
    return [] if words else devices


def _refuse(text: str, what: str, known: Mapping[str, str]) -> str:
    close = get_close_matches(fold(text)[:100], known, n=8, cutoff=0.6)
    names = list(dict.fromkeys(known[spelling] for spelling in close))[:3]
    offer = " or ".join(f'"{name}"' for name in names)
    hint = f"Did you mean {offer}?" if names else nearest(text[:100], set(known.values()))
    raise SpellingError(f'"{text}" is not a known {what}. {hint}')


def _invert(names: Iterable[str], spellings: Spellings) -> dict[str, str]:
    index = {fold(name): name for name in names}
    for name, others in spellings.items():
        for other in others:
            if index.setdefault(fold(other), name) != name:
                raise ValueError(f'"{other}" is a spelling of two things')
    return index


@cache
def _words() -> _Words:
    return load_yaml(Path(__file__).with_name("spellings.yaml"), _Words)


@cache
def _pollutants() -> Spellings:
    return load_yaml(Path(__file__).with_name("pollutants.yaml"), _Pollutants).pollutants


@cache
def _pollutant_index() -> dict[str, str]:
    return _invert(reversed(_pollutants()), _pollutants())


@cache
def _index(kind: str) -> dict[str, str]:
    return _invert(getattr(vocabulary(), kind), getattr(_words(), kind))


@cache
def _source_classes() -> dict[str, SourceClass]:
    return {
        code: SourceClass(burned, furnace)
        for burned, furnaces in _words().scc.items()
        for furnace, codes in furnaces.items()
        for code in codes
    }
