"""The words of factor lists, turned into ours. They are data, in `words.yaml`."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from flueprint.core import spellings
from flueprint.core.spellings import SourceClass, SpellingError, fold
from flueprint.core.vocabulary import NO_CONTROL, abates, devices_of
from flueprint.core.yaml_files import StrictModel, load_yaml

DIOXINS = "dioxins"  # as a toxic equivalent or as mass: the unit must say which
_GRADE = re.compile(r"\W+(?:high|medium|low) (?:efficiency|temperature)\b.*", re.IGNORECASE)
_CLASS_ENDING = "-control"

Names = tuple[str, ...]


class Abatement(NamedTuple):
    """A control train, or a class of them."""

    control: str
    needs: Names = ()
    lacks: Names = ()
    spellings: Names = ()


class Material(StrictModel):
    categories: Names = ()
    basis: str | None = None
    spellings: Names


class Words(StrictModel):
    pollutants: dict[str, Names]
    dioxins: Names
    stand_ins: dict[str, Names]
    abated_by: dict[str, Names]
    abatements: tuple[Abatement, ...]
    devices: dict[str, Names]
    technologies: dict[str, Names]
    scc: dict[str, tuple[str, str] | None]
    materials: tuple[Material, ...]
    regions: dict[str, Names]


@cache
def words() -> Words:
    return load_yaml(Path(__file__).with_name("words.yaml"), Words)


@lru_cache(maxsize=4096)
def known_pollutant(text: str) -> str | None:
    if fold(text) in map(fold, words().dioxins):
        return DIOXINS
    try:
        return _named(text, words().pollutants) or spellings.pollutant(text)
    except SpellingError:
        return None


def stand_in(pollutant_text: str) -> str | None:
    """What is assumed in taking this name for one of the library's pollutants."""
    return _named(pollutant_text, words().stand_ins)


def abatement(text: str) -> Abatement:
    """Raises SpellingError for a control that is not known."""
    for known in words().abatements:
        if fold(text) in map(fold, known.spellings):
            return known
    ungraded = _GRADE.sub("", text)
    control = _named(ungraded, words().devices) or spellings.control(ungraded)
    devices = devices_of(control)
    is_class = devices and all(device.endswith(_CLASS_ENDING) for device in devices)
    return Abatement(control, tuple(sorted(abates(control))) if is_class else ())


def technology(text: str) -> str:
    """Raises SpellingError for a furnace that is not known."""
    return _named(text, words().technologies) or spellings.technology(text)


def train(parts: list[Abatement]) -> Abatement:
    """Several controls in a row."""
    fitted = [part for part in parts if part.control != NO_CONTROL] or parts[:1]
    return fitted[0] if len(fitted) == 1 else Abatement("+".join(part.control for part in fitted))


def source_class(scc: str) -> SourceClass | None:
    code = re.sub(r"\D", "", scc.removesuffix(".0"))
    if code not in words().scc:
        return spellings.find_scc(scc)
    own = words().scc[code]
    return SourceClass(*own) if own else None


def region(text: str | None) -> str | None:
    return text and (_named(text, words().regions) or text)


def _named(text: str, known: Mapping[str, Names]) -> str | None:
    folded = fold(text)
    return next(
        (name for name, others in known.items() if folded in map(fold, (name, *others))), None
    )
