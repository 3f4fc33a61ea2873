"""The columns of an activity file, with the other headings that people give them."""

from flueprint.activity.headings import AMOUNT_HEADINGS, amount_unit_in, read_year_heading
from flueprint.activity.stacks import STACK_MEASURES
from flueprint.tabular.columns import Column, Wide

YEARS_AS_COLUMNS = Wide("amount", read_year_heading, keeps_blanks=True)

COLUMNS = (
    Column(
        "facility",
        ("facility name", "plant", "plant name", "site", "site name", "installation", "name"),
        required=True,
        names_line=True,
    ),
    Column(
        "year",
        ("reporting year", "inventory year", "activity year", "calendar year", "yr"),
        kind="integer",
        required=True,
    ),
    Column(
        "category",
        ("waste type", "waste category", "source category", "waste"),
        required=True,
        may_be_blank=True,
        unless="scc",
    ),
    Column(
        "amount",
        AMOUNT_HEADINGS,
        kind="number",
        required=True,
        may_be_blank=True,
        unit_column="unit",
        find_unit=amount_unit_in,
        is_summed=True,
    ),
    Column(
        "unit",
        ("amount unit", "units", "unit of measure", "uom", "throughput unit"),
        required=True,
        may_be_blank=True,
    ),
    Column("scale", ("unit scale", "unit multiplier", "multiplier", "power code")),
    Column("technology", ("furnace", "furnace type", "combustor type", "incinerator type", "tech")),
    Column("control", ("controls", "control device", "control devices", "abatement", "apcd")),
    Column("region", ("state",)),
    Column("country", ("country code", "country name"), shares_heading=True),
    Column("combustors", ("number of combustors", "number of units"), kind="integer"),
    Column("combustor_capacity_tpd", ("unit capacity tpd",), kind="number"),
    Column("start_year", ("startup year", "year of startup"), kind="integer"),
    Column("heat_recovery", ("energy recovery",), kind="yes/no"),
    Column("cofired", kind="yes/no"),
    Column(
        "heating_value",
        ("hhv", "higher heating value"),
        kind="number",
        unit_column="heating_value_unit",
    ),
    Column("heating_value_unit", ("hhv unit", "heating value units")),
    Column(
        "solids_percent",
        ("solids", "percent solids", "dry solids", "total solids", "solids content"),
        kind="number",
        percent=True,
    ),
    Column("operating_hours", ("hours", "hours per year", "hours of operation"), kind="number"),
    Column("scenario"),
    Column("facility_id", ("plant id", "site id")),
    Column("unit_id"),
    Column("fips", ("fips code", "region cd")),
    Column("scc", ("scc code", "source classification code")),
    Column("latitude", ("lat",), kind="number", either_mark=True),
    Column("longitude", ("lon", "long", "lng"), kind="number", either_mark=True),
    Column(
        "fossil_carbon_percent",
        ("fossil carbon", "fossil carbon share", "percent fossil carbon"),
        kind="number",
        percent=True,
    ),
    Column(
        "amount_uncertainty_percent",
        ("amount uncertainty", "activity uncertainty", "activity data uncertainty"),
        kind="number",
        percent=True,
    ),
    *(column for measure in STACK_MEASURES for column in measure.columns),
)
