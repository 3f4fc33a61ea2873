"""`flueprint factors`."""

import sys
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer

from flueprint.cli.options import ConfigFile
from flueprint.cli.terminal import print_table, say
from flueprint.core.text import count, number

if TYPE_CHECKING:
    from flueprint.core.tables.library import Factor


def factors(
    pollutant: Annotated[str | None, typer.Option("--pollutant", "-p", help="Such as Hg.")] = None,
    category: Annotated[str | None, typer.Option(help="Such as sewage-sludge.")] = None,
    technology: Annotated[
        str | None, typer.Option("--technology", "-t", help="Such as MHF.")
    ] = None,
    control: Annotated[str | None, typer.Option("--control", "-c", help="Such as SD/FF.")] = None,
    document: Annotated[str | None, typer.Option(help="A document's or import's name.")] = None,
    origin: Annotated[str | None, typer.Option(help="published, derived, imported, ...")] = None,
    min_rating: Annotated[str | None, typer.Option(help="The worst rating to show.")] = None,
    ids: Annotated[bool, typer.Option("--ids", help="Show identifiers, to trace.")] = False,
    config: ConfigFile = None,
) -> None:
    """Look factors up, with rivals side by side: a table on a terminal, CSV on a pipe."""
    from flueprint import api
    from flueprint.core.categories import use_categories
    from flueprint.core.csv_files import write_csv
    from flueprint.core.project import open_project
    from flueprint.core.schema import to_arrow
    from flueprint.core.tables.library import Factor
    from flueprint.factors.search import find_factors

    project = open_project(config)
    with use_categories(project.config.categories):
        found = find_factors(
            api.all_factors(project),
            pollutant=pollutant,
            category=category,
            technology=technology,
            control=control,
            document=document,
            origin=origin,
            min_rating=min_rating and min_rating.upper(),
        )
    if not sys.stdout.isatty():
        write_csv(to_arrow(Factor, found), sys.stdout)
        return
    for (name, kind), group in groupby(found, lambda factor: (factor.pollutant, factor.category)):
        header = ["Technology", "Control", "kg/Mg", "Rating", "Identifier" if ids else "From"]
        print_table(header, _rows(list(group), ids), title=f"{name}, {kind}", right=["kg/Mg"])
        say("")
    say(count(len(found), "factor"), "dim")


def _rows(found: list["Factor"], ids: bool) -> Iterator[list[str]]:
    for names, rivals in groupby(found, lambda factor: [factor.technology, factor.control]):
        for place, factor in enumerate(rivals):
            value = factor.status if factor.kg_per_Mg is None else number(factor.kg_per_Mg)
            where = f"{factor.document} {factor.table or factor.origin}"
            remarks = [
                count(factor.n_tests, "test") if factor.n_tests else "",
                "detection limit" if factor.status == "not-detected" else "",
                "in conflict" if factor.conflict else "",
            ]
            source = factor.factor_id if ids else ", ".join(filter(None, [where, *remarks]))
            yield [*(["", ""] if place else names), value, factor.rating, source]
