"""The NFR Annex I workbook as activity: a sheet for each year, and a row for each sector."""

from flueprint.core.categories import known_categories, nfr_rows
from flueprint.core.text import fold
from flueprint.tabular.grid import Record
from flueprint.tabular.header import Header
from flueprint.tabular.mapping import Mapping

_CODE, _AMOUNT, _UNIT = "NFR Code", "Other activity (specified)", "Other Activity Units"
_NOTHING_TO_COUNT = ("NO", "NA", "IE")  # unlike NE, these are no gaps
ENERGY_RECOVERY = (
    "Only the workbook's 5C1 rows are read. Waste burned with energy recovery is reported under "
    "1A1a, among other fuels, and is not included."
)


def annex_mapping(head: list[Record], mapping: Mapping) -> Mapping:
    """The user's mapping, completed with the workbook's layout if these first rows show it."""
    rows = [[text.strip() for text in fields if text.strip()] for _, fields in head[:20]]
    if not {*map(fold, (_CODE, _AMOUNT, _UNIT))} <= {fold(text) for row in rows for text in row}:
        return mapping
    country = [row[1] for row in rows if len(row) > 1 and fold(row[0]) == "country"]
    codes = [code for code in nfr_rows() if fold(code) in known_categories().category_spellings]
    annex = Mapping(
        columns={"category": (_CODE,), "amount": (_AMOUNT,), "unit": (_UNIT,)},
        constants={"facility": country[0]} if country else {},
        keep={_CODE: tuple(codes)},
        drop={_AMOUNT: _NOTHING_TO_COUNT},
    )
    return mapping.completed_by(annex)


def is_annex(header: Header) -> bool:
    return bool(header.positions(_CODE) and header.positions(_AMOUNT))
