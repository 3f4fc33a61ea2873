"""Grouping rows, and filters and sums over Arrow tables."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

import pyarrow as pa
import pyarrow.compute as pc

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)


def where(table: pa.Table, **values: object) -> pa.Table:
    """The rows whose columns have these values."""
    for name, value in values.items():
        table = table.filter(pc.equal(table[name], value))
    return table


def sum_by(table: pa.Table, keys: Sequence[str], names: Sequence[str]) -> pa.Table:
    """Sum the columns `names` for each distinct `keys`, in the same order on every run.

    The sums keep their columns' names. A sum of nothing but empty values is empty.
    """
    sums = table.group_by(keys, use_threads=False).aggregate([(name, "sum") for name in names])
    return sums.rename_columns({f"{name}_sum": name for name in names})
