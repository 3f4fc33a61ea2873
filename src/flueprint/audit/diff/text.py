"""Changes as people read them."""

from collections.abc import Iterator, Sequence

from flueprint.core.tables.changes import PARTS, Change
from flueprint.core.text import count, mass, printable


def describe(changes: Sequence[Change]) -> str:
    """The largest moves first, each with its parts. A cause is spelled out once, by number."""
    if not changes:
        return "No total changed.\n"
    ranked = sorted(changes, key=lambda c: -abs(1 if c.share is None else round(c.share, 9)))
    causes: dict[str, int] = {}
    totals = [line for change in ranked for line in _lines(change, causes)]
    listed = [f"  [{number}] {' '.join(cause.split())}." for cause, number in causes.items()]
    lines = [f"{count(len(changes), 'total')} changed.", "", "Causes", *listed, "", *totals]
    return printable("\n".join(lines)) + "\n"


def headline(change: Change) -> str:
    share = "" if change.share is None else f", {change.share:+.2%}"
    move = f"{mass(change.before_kg)} to {mass(change.after_kg)}"
    return f"{change.total_id}: {move} ({_signed(change.change_kg)}{share})"


def _lines(change: Change, causes: dict[str, int]) -> Iterator[str]:
    yield headline(change)
    for part in sorted(PARTS, key=lambda part: -abs(change.kg(part))):
        if cause := change.cause(part):
            number = causes.setdefault(cause, len(causes) + 1)
            yield f"  {part.replace('_', ' '):<14}{_signed(change.kg(part)):>16}  [{number}]"


def _signed(kg: float) -> str:
    return f"+{mass(kg)}" if kg > 0 else mass(kg)
