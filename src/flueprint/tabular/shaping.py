"""A mapping applied to a file's rows: its filters, translations and constants."""

import re
from collections.abc import Iterable, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.spellings import fold
from flueprint.tabular.columns import Column, Series
from flueprint.tabular.grid import NO_TEXT, Block, Cells, Indices, Mask, to_mask
from flueprint.tabular.header import Header
from flueprint.tabular.mapping import Mapping
from flueprint.tabular.problems import Remarks, shortened

_CASE_MATTERS = re.compile(r"\bm[gt]\b", re.IGNORECASE)  # Mg is not mg, nor Mt MT
_WORDS_REMEMBERED = 300


def with_known_names(mapping: Mapping, columns: Sequence[Column]) -> Mapping:
    """The mapping with our own spelling of each column's name. An unknown one is an error."""
    names = [column.name for column in columns]
    known = {fold(name): name for name in names}
    problems: list[Problem] = []
    sections = {}
    for section in ("columns", "constants", "defaults", "values"):
        entries = getattr(mapping, section)
        for key in (key for key in entries if fold(key) not in known):
            message = (
                f'"{key}" under `{section}` is not one of our columns. Write our name first, '
                f"as in `{names[0]}: ...`. {nearest(key, names)}"
            )
            problems.append(mapping.problem((section, key), shortened(message)))
        sections[section] = {known.get(fold(key)): value for key, value in entries.items()}
    problems += [
        mapping.problem(("constants", name), f'"{name}" is also under `columns`. Keep one.')
        for name in names
        if name in sections["constants"] and sections["columns"].get(name)
    ]
    if problems:
        raise InputError(*problems)
    return mapping.model_copy(update=sections)


class Shaper:
    """Shapes the blocks of one pass over a file."""

    def __init__(
        self, header: Header, mapping: Mapping, series: Series | None, remarks: Remarks
    ) -> None:
        self.header, self.mapping, self.series, self.remarks = header, mapping, series, remarks
        self._years = dict(header.years)
        self._filters: list[tuple[str, str, int]] = []
        self._unmatched: dict[tuple[str, str], set[str | None]] = {}
        self._seen: dict[tuple[str, str], set[str]] = {}
        for section in ("keep", "drop", "values"):
            for key, words in getattr(mapping, section).items():
                self._unmatched[section, key] = set(words)
                self._seen[section, key] = set()
                if section != "values":
                    self._add_filter(section, key)

    @property
    def rows_per_line(self) -> int:
        return max(1, len(self._years))

    def wanted_rows(self, block: Block, rows: Mask) -> Mask:
        """The filters' choice among `rows`. A line whose fields have slipped cannot be judged."""
        for section, key, at in self._filters:
            listed = self._listed(section, key, block.columns[at].text)
            left_out = rows & ~block.too_long & (listed if section == "drop" else ~listed)
            words = ", ".join(f'"{word or ""}"' for word in getattr(self.mapping, section)[key])
            why = f'Filtered out, as "{key}" is {"not " * (section == "keep")}{words}'
            self.remarks.add("filtered", why, block.lines[left_out])
            rows = rows & ~left_out
        return rows

    def cells(self, block: Block) -> tuple[Indices, dict[str, Cells], Indices | None]:
        """Each row's place in the block, the cells by our names, and any years from headings."""
        cells = {
            name: _joined([block.columns[at] for at in positions])
            for name, positions in self.header.sources.items()
        }
        origins, years = np.arange(len(block)), None
        if self.header.years and self.series:
            origins, years = self._stack(block, cells, self.series)
        everywhere = np.ones(len(origins), np.bool_)
        for name, word in self.mapping.constants.items():
            cells[name] = Cells.blanks(len(origins)).replaced(everywhere, word)
        for name, word in (self.mapping.defaults | self.header.units).items():
            own = cells.get(name) or Cells.blanks(len(origins))
            cells[name] = own.replaced(own.blank, word)
        for name in self.mapping.values.keys() & cells.keys():
            cells[name] = self._translated(name, cells[name])
        return origins, cells, years

    def finish(self) -> None:
        for (section, key), words in self._unmatched.items():
            for word in sorted(word or "" for word in words):
                hint = nearest(word, self._seen[section, key])
                message = f'"{word}", under `{section}` for "{key}", matches no line. {hint}'
                self.remarks.say("unmatched", shortened(f"The mapping's {message}".strip()))

    def _add_filter(self, section: str, key: str) -> None:
        ours = {fold(name): positions for name, positions in self.header.sources.items()}
        if positions := self.header.positions(key) or ours.get(fold(key)):
            self._filters.append((section, key, positions[0]))
        elif self.header.years and self.series and fold(key) == fold(self.series.year):
            listed = self._listed(
                section, key, pa.array(map(str, self._years.values()), pa.string())
            )
            for at in np.array(list(self._years))[listed == (section == "drop")].tolist():
                self.remarks.say("filtered", f"Filtered out: the column {self._years.pop(at)}.")
        else:
            hint = nearest(key, filter(None, self.header.headings))
            message = shortened(f'the file has no column "{key}" to filter by. {hint}')
            raise InputError(self.mapping.problem((section, key), message))

    def _stack(self, block: Block, cells: dict[str, Cells], series: Series) -> tuple[Indices, ...]:
        """One row for each line and year."""
        origins = np.repeat(np.arange(len(block)), len(self._years))
        turns = np.tile(np.arange(len(self._years)), len(block))
        years = np.array(list(self._years.values()), np.int64)[turns]
        amounts = Cells.joined([block.columns[at] for at in self._years or self.header.years])
        cells.update({name: own.take(origins) for name, own in cells.items()})
        cells[series.year] = Cells(pa.array(years))
        cells[series.amount] = amounts.take(turns * len(block) + origins)
        return origins, years

    def _listed(self, section: str, key: str, text: pa.Array) -> Mask:
        found = self._lookup(section, key, text, getattr(self.mapping, section)[key])
        return to_mask(found.is_valid())

    def _translated(self, name: str, cells: Cells) -> Cells:
        meanings = self.mapping.values[name]
        found = self._lookup("values", name, cells.text, meanings).fill_null(-1).to_numpy()
        words = list(meanings.values())
        for index in np.unique(found[found >= 0]).tolist():
            cells = cells.replaced(found == index, words[index])
        return cells

    def _lookup(
        self, section: str, key: str, text: pa.Array, listed: Iterable[str | None]
    ) -> pa.Array:
        """Which of the listed words each cell is: exactly, or else in another letter case."""
        words = list(listed)
        distinct = text.fill_null("").dictionary_encode()
        exact = pa.array([(word or "").strip() for word in words], pa.string())
        strict = [
            bool(_CASE_MATTERS.search(word or "")) and "unit" in key.lower() for word in words
        ]
        loose = pc.if_else(pa.array(strict, pa.bool_()), NO_TEXT, _loosely(exact))
        found = pc.coalesce(
            pc.index_in(distinct.dictionary, exact),
            pc.index_in(_loosely(distinct.dictionary), loose),
        )
        self._unmatched[section, key] -= {words[i] for i in found.drop_null().unique().to_pylist()}
        if len(self._seen[section, key]) < _WORDS_REMEMBERED:
            self._seen[section, key].update(distinct.dictionary[:_WORDS_REMEMBERED].to_pylist())
        return found.take(distinct.indices)


def _loosely(text: pa.Array) -> pa.Array:
    return pc.replace_substring_regex(pc.utf8_lower(text), r"^(\d+)\.0+$", r"\1")


def _joined(parts: list[Cells]) -> Cells:
    """Several columns as one name: "Albany (NY001)"."""
    first, *others = parts
    for other in others:
        both = pc.binary_join_element_wise(first.text, " (", other.text, ")", "")
        first = Cells(pc.coalesce(both, first.text, other.text))
    return first
