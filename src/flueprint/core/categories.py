"""Waste categories: those of `categories.yaml`, and those that a config adds or changes."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import yaml
from pydantic import AfterValidator, BeforeValidator, Field, RootModel

from flueprint.core.errors import nearest
from flueprint.core.text import fold
from flueprint.core.yaml_files import Listed, StrictModel, load_yaml, overlay

UNKNOWN = "unknown"


class NfrRow(StrictModel):
    group: str
    name: str
    shared: bool = False


@cache
def nfr_rows() -> dict[str, NfrRow]:
    """The rows of NFR Annex I that a category may name, by code."""
    return load_yaml(Path(__file__).with_name("nfr_rows.yaml"), RootModel[dict[str, NfrRow]]).root


def _nfr_code(text: str) -> str:
    for code in nfr_rows():
        if fold(code) == fold(text):
            return code
    raise ValueError(f'"{text}" is not an NFR code for burning waste. {nearest(text, nfr_rows())}')


def _name(text: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", text):
        raise ValueError('write it in lower-case letters, digits and dashes, as in "animal-waste".')
    return text


def _scc(text: str) -> str:
    if not re.fullmatch(r"[0-9]{8}|[0-9]{10}", digits := text.replace("-", "")):
        raise ValueError(f'"{text}" is not an SCC, which has 8 or 10 digits.')
    return digits


Name = Annotated[str, AfterValidator(_name)]
NfrCode = Annotated[str, AfterValidator(_nfr_code)]
Scc = Annotated[str, AfterValidator(_scc)]
Spellings = Annotated[tuple[str, ...], Listed]
_BlankIsEmpty = BeforeValidator(lambda value: value or {})


class Furnace(StrictModel):
    """A kind of furnace, as one category uses it."""

    family: Name | None = Field(None, description="A broader furnace, whose factors suit it")
    basis: Name | None = Field(None, description="Replaces the category's basis")
    spellings: Spellings = Field((), description="Its other names")
    scc: Annotated[tuple[Scc, ...], Listed] = Field(
        (), description="Its US source classification codes; an export uses the first"
    )
    nfr: NfrCode | None = Field(None, description="Replaces the category's `nfr`")


class Category(StrictModel):
    """A kind of waste."""

    basis: Name = Field(description="What its amounts are a mass of; `dry-...` for dry solids")
    spellings: Spellings = Field((), description="Its other names")
    nfr: NfrCode | None = Field(None, description="Its row in NFR Annex I")
    nfr_with_energy_recovery: NfrCode | None = Field(
        None, description="The row of its plants that recover energy, if that is another"
    )
    factors_of: Name | None = Field(
        None, description="A category whose factors it takes where it has none, as an assumption"
    )
    scc_only_warns: bool = Field(
        False, description="Its SCC on a line of another category is a warning, not an error"
    )
    furnaces: Annotated[dict[Name, Annotated[Furnace, _BlankIsEmpty]], _BlankIsEmpty] = Field(
        default_factory=dict, description="The furnaces that burn it; `unknown` always does"
    )

    @property
    def is_dry(self) -> bool:
        """Whether its amounts are dry solids, as sludge's are, and not the mass as fired."""
        return self.basis.startswith("dry-")

    def furnace(self, technology: str) -> Furnace:
        return self.furnaces.get(technology) or Furnace()

    def nfr_code(self, technology: str, recovers_energy: bool | None) -> str | None:
        """The row of NFR Annex I for such a plant, or None if the category has no rule for it."""
        recovering = self.nfr_with_energy_recovery if recovers_energy else None
        return recovering or self.furnace(technology).nfr or self.nfr


class SourceClass(NamedTuple):
    category: str
    technology: str


class Technology(NamedTuple):
    """A kind of furnace, over all the categories that use it."""

    categories: tuple[str, ...] = ()
    family: str | None = None


class CategoryIndex:
    """Categories, with their furnaces, spellings and SCCs arranged for looking up.

    Raises ValueError if two entries contradict each other.
    """

    def __init__(self, categories: Mapping[str, Category]) -> None:
        self.categories = dict(categories)
        self.technologies = {UNKNOWN: Technology(tuple(categories))}
        self.category_spellings: dict[str, str] = {}  # these two are keyed by folded text
        self.technology_spellings = {UNKNOWN: UNKNOWN}
        self.source_classes: dict[str, SourceClass] = {}
        for name, category in categories.items():
            add_spellings(self.category_spellings, name, (name, *category.spellings))
            if category.factors_of and category.factors_of not in categories:
                raise ValueError(
                    f'{name} takes the factors of "{category.factors_of}", which is no category.'
                )
            for technology, furnace in category.furnaces.items():
                self._add_furnace(SourceClass(name, technology), furnace)

    def _add_furnace(self, source: SourceClass, furnace: Furnace) -> None:
        category, technology = source
        add_spellings(self.technology_spellings, technology, (technology, *furnace.spellings))
        for code in furnace.scc:
            if (other := self.source_classes.setdefault(code, source)) != source:
                raise ValueError(f"the SCC {code} of {category} is already {', '.join(other)}.")
        if furnace.family and furnace.family not in self.categories[category].furnaces:
            raise ValueError(f'the family "{furnace.family}" is not a furnace of {category}.')
        if technology == UNKNOWN:
            return
        burned, family = self.technologies.get(technology, Technology(family=furnace.family))
        if furnace.family not in (None, family):
            raise ValueError(f"{technology} has another family in {burned[0]} than in {category}.")
        self.technologies[technology] = Technology((*burned, category), family)


def add_spellings(index: dict[str, str], name: str, spellings: tuple[str, ...]) -> None:
    """Enter a name's spellings in an index by folded text."""
    for spelling in spellings:
        if (other := index.setdefault(fold(spelling), name)) != name:
            raise ValueError(f'"{spelling}" would mean both {other} and {name}.')


def read_categories(path: Path) -> dict[str, Category]:
    return load_yaml(path, RootModel[dict[Name, Category]]).root


def write_categories(path: Path, categories: Mapping[str, Category]) -> None:
    text = yaml.safe_dump(_as_data(categories), sort_keys=False, allow_unicode=True)
    path.write_text(text, encoding="utf-8", newline="\n")


def _as_data(categories: Mapping[str, Category]) -> dict[str, Any]:
    return {
        name: category.model_dump(mode="json", exclude_defaults=True)
        for name, category in categories.items()
    }


@cache
def packaged_categories() -> CategoryIndex:
    return CategoryIndex(read_categories(Path(__file__).with_name("categories.yaml")))


def _over_packaged(entries: Any) -> Any:
    """An entry with a packaged category's name changes only the keys that it gives."""
    if not entries or not isinstance(entries, Mapping):
        return entries or {}
    packaged = _as_data(packaged_categories().categories)
    return overlay({name: packaged[name] for name in entries if name in packaged}, entries)


def _consistent(own: dict[str, Category]) -> dict[str, Category]:
    if own:
        CategoryIndex(packaged_categories().categories | own)
    return own


OwnCategories = Annotated[
    dict[Name, Category], BeforeValidator(_over_packaged), AfterValidator(_consistent)
]

# Readers deep inside a stage look names up here. A context variable spares them a parameter, and
# keeps apart two configs in one process, even on different threads.
_in_use: ContextVar[CategoryIndex] = ContextVar("categories")


def known_categories() -> CategoryIndex:
    """The packaged categories, and inside `use_categories` the config's too. Do not cache it."""
    return _in_use.get(None) or packaged_categories()


@contextmanager
def use_categories(own: Mapping[str, Category]) -> Iterator[dict[str, Category]]:
    """Make a config's or a build's categories known, beside the packaged ones, for one stage."""
    token = _in_use.set(CategoryIndex({**packaged_categories().categories, **own}))
    try:
        yield known_categories().categories
    finally:
        _in_use.reset(token)
