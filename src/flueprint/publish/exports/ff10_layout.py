"""The columns and codes of FF10_POINT, from `ff10.yaml`."""

from functools import cache
from pathlib import Path

from flueprint.core.categories import Category
from flueprint.core.vocabulary import UNKNOWN
from flueprint.core.yaml_files import StrictModel, load_yaml


class _Caveat(StrictModel):
    pollutants: tuple[str, ...]
    text: str


class Ff10Layout(StrictModel):
    columns: tuple[str, ...]
    countries: tuple[str, ...]
    pollutants: dict[str, str]
    condensable: str
    primary: dict[str, str]
    caveats: tuple[_Caveat, ...]
    last_valid_years: dict[int, frozenset[str]]
    scc_assumptions: dict[str, str]

    def last_valid_year(self, scc: str) -> int | None:
        return next((year for year, codes in self.last_valid_years.items() if scc in codes), None)

    def usual_scc(self, category: Category, technology: str, year: int) -> str | None:
        """The first code that is valid in a year: the furnace's, its family's, or any furnace's."""
        furnaces = (technology, category.furnace(technology).family or UNKNOWN, UNKNOWN)
        codes = (code for name in furnaces for code in category.furnace(name).scc)
        return next((code for code in codes if year <= (self.last_valid_year(code) or year)), None)


@cache
def ff10_layout() -> Ff10Layout:
    return load_yaml(Path(__file__).with_name("ff10.yaml"), Ff10Layout)
