"""A trace as data."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from flueprint.core.text import printable


@dataclass
class Trace:
    """One identifier, with its value, the facts about it, and what it rests on."""

    id: str
    kind: str
    title: str
    value: float | None = None
    unit: str | None = None
    facts: list[str] = field(default_factory=list)
    children: list["Trace"] = field(default_factory=list)
    repeated: bool = False  # its facts and children appear earlier in the tree
    folded: bool = False  # one of many alike, so the printed tree leaves out what it rests on

    def walk(self) -> Iterator["Trace"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)

    def lines(self, depth: int | None = None) -> Iterator[tuple[str, str, str]]:
        """Each printed line as its branch drawing, its role and its text."""
        children = self.children if depth != 0 and not self.folded else []
        yield "", "title", self.title + (" (see above)" if self.repeated else "")
        stem = "│ " if children else "  "
        if not self.repeated:
            yield stem, "id", self.id
        for fact in self.facts:
            yield stem, "fact", fact
        for child in children:
            first, rest = ("└─ ", "   ") if child is children[-1] else ("├─ ", "│  ")
            below = child.lines(None if depth is None else depth - 1)
            for number, (branch, role, text) in enumerate(below):
                yield (rest if number else first) + branch, role, text

    def __str__(self) -> str:
        return "\n".join(branch + printable(text) for branch, _, text in self.lines())
