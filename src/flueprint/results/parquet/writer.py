"""Row groups made and compressed on several threads, and written in order.

The numbers of the fields are those of `parquet.thrift` in the format's description.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import BinaryIO, NamedTuple

import pyarrow as pa

from flueprint.core.schema import Column, columns
from flueprint.results.parquet.chunks import Chunk, Data, one_run
from flueprint.results.parquet.thrift import Encoded, binary, i32, i64, listed, struct

RowGroup = Callable[[], dict[str, Chunk]]  # makes each column's chunk

_THREADS = 2  # each holds a row group in memory
_MAGIC = b"PAR1"
_TYPES = {int: i32(2), float: i32(5), str: i32(6)}
_PLAIN, _RLE, _CODES = i32(0), i32(3), i32(8)
_DATA_PAGE, _DICTIONARY_PAGE = i32(0), i32(2)
_UNCOMPRESSED, _SNAPPY = i32(0), i32(1)
_UTF8 = i32(0)
_FIRST_CHOICE = struct({1: struct({})})  # the logical type "string", and a type's usual order


class _Page(NamedTuple):
    header: bytes
    body: Data
    plain_size: int  # with the header, before compression


class _Stored(NamedTuple):
    """A chunk, ready for the file."""

    column: Column
    rows: int
    bounds: tuple[int, int] | None
    pages: list[_Page]  # the dictionary's, if there is one, and the data's


def write_row_groups(path: Path, row_type: type, groups: Iterable[RowGroup]) -> None:
    """Write a table of texts, integers and floats. The threads' timing changes no byte.

    Args:
        path: The Parquet file.
        row_type: The declaration of its rows.
        groups: For each row group a function, which is called on another thread.
    """
    declared, described, rows = columns(row_type), [], 0
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(_MAGIC)
        for group in _stored_groups(declared, groups):
            (own_rows,) = {stored.rows for stored in group}
            chunks = listed(*(_write_chunk(file, stored) for stored in group))
            size = sum(page.plain_size for stored in group for page in stored.pages)
            described.append(struct({1: chunks, 2: i64(size), 3: i64(own_rows)}))
            rows += own_rows
        footer = _footer(declared, rows, described)
        file.write(footer + len(footer).to_bytes(4, "little") + _MAGIC)


def _stored_groups(
    declared: Sequence[Column], groups: Iterable[RowGroup]
) -> Iterator[list[_Stored]]:
    def store(group: RowGroup) -> list[_Stored]:
        chunks = group()
        return [_store(column, chunks.pop(column.name)) for column in declared]

    begun: deque[Future[list[_Stored]]] = deque()
    with ThreadPoolExecutor(_THREADS) as threads:
        for group in groups:
            begun.append(threads.submit(store, group))
            if len(begun) > 2 * _THREADS:
                yield begun.popleft().result()
        while begun:
            yield begun.popleft().result()


def _store(column: Column, chunk: Chunk) -> _Stored:
    parts, pages = chunk.values, []
    if column.nullable:
        flags = chunk.flags or one_run(True, chunk.rows)
        parts = [len(flags).to_bytes(4, "little"), flags, *parts]
    elif chunk.flags:
        raise ValueError(f'the column "{column.name}" is declared to have no blanks')
    if chunk.dictionary:
        details = {7: struct({1: i32(chunk.dictionary.size), 2: _PLAIN})}
        pages.append(_page(column, _DICTIONARY_PAGE, details, chunk.dictionary.data))
    encoding = _CODES if chunk.dictionary else _PLAIN
    details = {5: struct({1: i32(chunk.rows), 2: encoding, 3: _RLE, 4: _RLE})}
    data = parts[0] if len(parts) == 1 else b"".join(parts)
    pages.append(_page(column, _DATA_PAGE, details, data))
    return _Stored(column, chunk.rows, chunk.bounds, pages)


def _codec(column: Column) -> Encoded:
    return _UNCOMPRESSED if column.kind is float else _SNAPPY  # floats hardly compress


def _page(column: Column, kind: Encoded, details: dict[int, Encoded], data: Data) -> _Page:
    body = pa.compress(data, "snappy", asbytes=True) if _codec(column) == _SNAPPY else data
    header = struct({1: kind, 2: i32(len(data)), 3: i32(len(body)), **details}).data
    return _Page(header, body, len(header) + len(data))


def _write_chunk(file: BinaryIO, stored: _Stored) -> Encoded:
    """Write a chunk's pages, and describe them for the footer."""
    starts = []
    for page in stored.pages:
        starts.append(file.tell())
        file.write(page.header)
        file.write(page.body)
    has_dictionary, statistics = len(starts) > 1, None
    if stored.bounds:
        least, most = (binary(end.to_bytes(8, "little", signed=True)) for end in stored.bounds)
        statistics = struct({5: most, 6: least})
    described = {
        1: _TYPES[stored.column.kind],
        2: listed(_PLAIN, _RLE, *[_CODES] * has_dictionary),
        3: listed(binary(stored.column.name.encode())),
        4: _codec(stored.column),
        5: i64(stored.rows),
        6: i64(sum(page.plain_size for page in stored.pages)),
        7: i64(file.tell() - starts[0]),
        9: i64(starts[-1]),
        11: i64(starts[0]) if has_dictionary else None,
        12: statistics,
    }
    return struct({2: i64(0), 3: struct(described)})


def _footer(declared: Sequence[Column], rows: int, groups: list[Encoded]) -> bytes:
    schema = [struct({3: i32(0), 4: binary(b"schema"), 5: i32(len(declared))})]
    for column in declared:
        text = {6: _UTF8, 10: _FIRST_CHOICE} if column.kind is str else {}
        name = binary(column.name.encode())
        schema.append(struct({1: _TYPES[column.kind], 3: i32(column.nullable), 4: name, **text}))
    return struct(
        {
            1: i32(2),  # the version of the format
            2: listed(*schema),
            3: i64(rows),
            4: listed(*groups),
            6: binary(b"flueprint"),
            7: listed(*[_FIRST_CHOICE] * len(declared)),
        }
    ).data
