"""The headings, widths and formats of the workbook's sheets, given the units' names."""

from flueprint.publish.exports.spreadsheet import Column

_FACILITY = Column("Facility", 30)
_DATASET = Column("Data set", 17)
_YEAR = Column("Year", 8)
_POLLUTANT = Column("Pollutant", 22)
_CATEGORY = Column("Category", 17)
_CLASS = (_CATEGORY, Column("Technology", 22), Column("Control", 27))
_STATUS = Column("Status", 13)
_RATING = Column("Rating", 9)
_TOTAL_NUMBER = Column("Total no.", 9)

REFERENCES = (
    Column("Reference ID", 32),
    Column("Citation", 100, "wrapped"),
    Column("Decision", 11),
    Column("Reason", 60, "wrapped"),
)
FINDINGS = (
    Column("Kind", 20),
    _STATUS,
    Column("Finding", 100, "wrapped"),
    Column("Cell ID", 45),
    Column("Factors in use that it concerns", 50, "wrapped"),
    Column("Finding ID", 60),
)


def totals(mass: str, amount: str) -> list[Column]:
    return [
        _DATASET,
        _YEAR,
        _CATEGORY,
        _POLLUTANT,
        Column(f"Emission ({mass})", 17, "number"),
        Column(f"95% low ({mass})", 17, "number"),
        Column(f"95% high ({mass})", 17, "number"),
        _STATUS,
        Column("Coverage", 12, "percent"),
        Column(f"Known activity ({amount})", 16, "number"),
        Column(f"At detection limits ({mass})", 15, "number"),
        Column("Lines", 9),
        Column("Lines without a factor", 15),
        Column("Lines without an amount", 15),
        _TOTAL_NUMBER,
        Column("Total ID", 60),
    ]


def emissions(amount: str, factor: str, mass: str) -> list[Column]:
    return [
        _FACILITY,
        _YEAR,
        _POLLUTANT,
        Column(f"Activity ({amount})", 15, "number"),
        Column(f"Factor ({factor})", 16, "number"),
        Column("Adjustment", 14, "number"),
        Column(f"Emission ({mass})", 16, "number"),
        _STATUS,
        Column("Gap", 12),
        _RATING,
        *_CLASS,
        _DATASET,
        _TOTAL_NUMBER,
        Column("Factor ID", 70),
        Column("Emission ID", 60),
    ]


def activity(amount: str) -> list[Column]:
    return [
        _FACILITY,
        _YEAR,
        *_CLASS,
        Column(f"Activity ({amount})", 15, "input"),
        Column("Region", 12),
        Column("Amount as given", 14, "number"),
        Column("Unit as given", 14),
        Column("Note", 20),
        Column("File", 30),
        Column("Sheet", 12),
        Column("Line", 8),
        Column("Activity ID", 50),
    ]


def factors(factor: str) -> list[Column]:
    return [
        _POLLUTANT,
        *_CLASS,
        Column(f"Factor ({factor})", 16, "input"),
        Column("Per mass of", 13),
        _STATUS,
        _RATING,
        Column("Tests", 8),
        Column("Origin", 11),
        Column("Document", 16),
        Column("Table", 9),
        Column("Factor ID", 70),
        Column("Reference IDs", 60),
    ]
