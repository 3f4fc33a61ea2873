"""Notices on the user's compositions that no activity line takes."""

from collections.abc import Iterator

from flueprint.core.tables.inventory import Notice
from flueprint.results.store import Store

_MOST_NAMED = 8


def composition_notices(store: Store, dataset: str) -> Iterator[Notice]:
    """A plant that no line of the build has is likely misspelt, so its lines get other figures.

    The notices concern the whole build, and are filed under `dataset`.
    """
    given = set(filter(None, store.factors.column("composition").values()))
    if not given:
        return
    taken = {choice.plant.get("composition") for choice in store.choices.all()}
    unused = [scope.rpartition("/")[::2] for scope in sorted(given - taken)]
    matched = {"*", *(str(scope).rpartition("/")[0] for scope in taken if scope)}
    if plants := list(dict.fromkeys(plant for plant, _ in unused if plant not in matched)):
        quoted = [f'"{plant}"' for plant in plants]
        message = (
            f"No activity line takes the compositions for {_listed(quoted)}. "
            "Check the name, year and category; the plant's fossil CO2 now comes from other data."
        )
        yield Notice(
            dataset=dataset, kind="unused-composition", lines=0, message=message, level="warning"
        )
    others = [
        f"{'all plants' if plant == '*' else plant} in {'all years' if year == '*' else year}"
        for plant, year in unused
        if plant in matched
    ]
    if others:
        message = f"No activity line takes the compositions for {_listed(others)}."
        yield Notice(dataset=dataset, kind="unused-composition", lines=0, message=message)


def _listed(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")
