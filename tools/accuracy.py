"""Score the estimates against what the US plants of 2014 reported, and rewrite docs/accuracy.md.

Each plant is estimated by the real selection, from a library whose 2014 factors were screened and
derived again without that plant.
"""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import pandas as pd
from accuracy_plot import plot

from flueprint import api
from flueprint.activity.us_fleet import US_FLEET, fleet_lines
from flueprint.core.schema import to_arrow
from flueprint.core.tables.inventory import Activity
from flueprint.core.tables.library import Factor
from flueprint.core.text import number
from flueprint.factors.reported.bundled import us_fleet_factors, us_fleet_reports
from flueprint.factors.reported.screening import screen_reports
from flueprint.inventory.classes import Classifier
from flueprint.inventory.selection import Selector

PAGE = Path(__file__).resolve().parents[1] / "docs" / "accuracy.md"
PLOT = PAGE.parent / "images" / "accuracy.svg"
MAIN = ("NOx", "SO2", "CO", "HCl", "PM10", "Pb", "Cd", "Hg")
TIER_1 = "emep-guidebook/tier-1"


def compare(library: api.FactorLibrary) -> pd.DataFrame:
    """One row per positive report of a plant whose tonnes are known, beside both estimates."""
    corpus, factors = library.corpus, library.rows.factors
    reports = us_fleet_reports(corpus)
    screened = screen_reports(reports)
    scored = screened[(screened["activity_Mg"] > 0) & (screened["emission_kg"] > 0)]
    scored = scored[~scored["pollutant"].str.startswith("CO2")]
    # No factor that knows a plant's own reports may take part.
    others = [f for f in factors if f.document != US_FLEET and not f.facility and not f.part_ids]
    lines = {line.facility_id: line for line, _ in fleet_lines(corpus)}
    estimated = {}
    for code, own in scored.groupby("facility_id"):
        without = us_fleet_factors(corpus, reports[reports["facility_id"] != code]).factors
        selector = Selector([*others, *without], corpus, library.project.config)
        classifier = Classifier(selector)
        (batch,) = to_arrow(Activity, [lines[code]]).to_batches()
        classifier.classify(batch)
        for row, pollutant in own["pollutant"].items():
            factor = selector.select(classifier.plants[0], pollutant).factor
            estimated[row] = factor.kg_per_Mg if factor else None
    tier_1 = {
        factor.pollutant: factor.kg_per_Mg
        for factor in factors
        if (factor.source, factor.category) == (TIER_1, "municipal-waste")
    }
    return pd.DataFrame(
        {
            "plant": scored["plant"],
            "pollutant": scored["pollutant"],
            "accepted": scored["reason_code"] == "accepted",
            "reported_kg": scored["emission_kg"],
            "estimated_kg": pd.Series(estimated, dtype=float) * scored["activity_Mg"],
            "tier_1_kg": scored["pollutant"].map(tier_1) * scored["activity_Mg"],
        }
    )


def within(rows: pd.DataFrame, column: str, times: float) -> float:
    """The share of the reports that the estimate is within `times` of. A gap is a miss."""
    return float((rows[column] / rows["reported_kg"]).between(1 / times, times).mean())


def total_ratio(rows: pd.DataFrame, column: str) -> float:
    return float(rows[column].sum() / rows["reported_kg"].sum())


def _scores(name: str, rows: pd.DataFrame, *, with_totals: bool = True) -> list[str]:
    accepted = rows[rows["accepted"]]
    has_tier_1 = rows["tier_1_kg"].notna().any()

    def ratio(of: pd.DataFrame, column: str) -> str:
        return f"{total_ratio(of, column):.2f}" if with_totals else ""

    return [
        name,
        str(len(rows)),
        str(rows["estimated_kg"].isna().sum()),
        f"{within(rows, 'estimated_kg', 2):.0%}",
        f"{within(rows, 'tier_1_kg', 2):.0%}" if has_tier_1 else "none",
        f"{within(rows, 'estimated_kg', 10):.0%}",
        ratio(accepted, "estimated_kg"),
        ratio(accepted, "tier_1_kg") if has_tier_1 else "none",
        ratio(rows, "estimated_kg"),
    ]


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---", *["--:"] * (len(header) - 1)], *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _factor_name(factor: Factor) -> str:
    if factor.lacks:
        return f"{factor.pollutant}, without {factor.lacks[0]}"
    return f"{factor.pollutant}, with {factor.needs[0]}" if factor.needs else factor.pollutant


def tables(values: pd.DataFrame, library: api.FactorLibrary) -> dict[str, str]:
    """The page's generated parts, by the name of their marker."""
    header = [
        "Pollutant", "Reports", "Gaps", "Within 2×", "Tier 1 within 2×", "Within 10×",
        "Total over accepted", "Tier 1 total over accepted", "Total over all reported",
    ]  # fmt: skip
    by_pollutant = dict(list(values.groupby("pollutant", sort=False)))
    main = values[values["pollutant"].isin(MAIN)]
    shared = main[main["tier_1_kg"].notna()]
    means = [f for f in library.rows.factors if f.document == US_FLEET and f.test_ids]
    return {
        "main": _table(
            header,
            [
                *(_scores(name, by_pollutant[name]) for name in MAIN),
                _scores("**All eight**", main, with_totals=False),
                _scores("**Those with a Tier 1**", shared, with_totals=False),
            ],
        ),
        "others": _table(
            header, [_scores(name, rows) for name, rows in by_pollutant.items() if name not in MAIN]
        ),
        "factors": _table(
            ["Factor", "Reports averaged", "Mean, g/Mg", "Median, g/Mg", "Mass screened out"],
            [
                [
                    _factor_name(f),
                    str(f.n_tests),
                    number(1000 * f.kg_per_Mg, 3),
                    number(1000 * f.median_kg_per_Mg, 3),
                    f"{f.left_out_share:.1%}",
                ]
                for f in means
            ],
        ),
    }


def rewritten(page: str, parts: dict[str, str]) -> str:
    """The page with the text between each pair of markers replaced."""
    for name, text in parts.items():
        start, end = f"<!-- {name} -->", f"<!-- end {name} -->"
        before, _, after = re.split(f"{start}(.*){end}", page, flags=re.DOTALL)
        page = f"{before}{start}\n\n{text}\n\n{end}{after}"
    return page


def main() -> None:
    library = api.load_library()
    values = compare(library)
    parts = tables(values, library)
    PAGE.write_text(rewritten(PAGE.read_text(encoding="utf-8"), parts), encoding="utf-8")
    PLOT.write_text(plot(values, MAIN), encoding="utf-8")
    print(parts["main"])


if __name__ == "__main__":
    main()
