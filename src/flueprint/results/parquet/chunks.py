"""One column of one row group, in Parquet's encodings.

Parquet stores only the values that are there, and a flag for each row that says if it has one.
Flags and dictionary codes are written as runs of one value, or are packed side by side.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.results.parquet.thrift import varint

Integers = NDArray[np.integer[Any]]
Data = bytes | memoryview
_LENGTH_BYTES = 4  # before each text stands its length, lowest byte first


@dataclass(frozen=True)
class Dictionary:
    size: int
    data: Data

    @property
    def code_type(self) -> np.dtype[Any]:
        """Whole bytes, so that packed codes are an ordinary array. Compression mends the waste."""
        return np.dtype(np.min_scalar_type(self.size)).newbyteorder("<")


@dataclass(frozen=True)
class Chunk:
    rows: int
    values: list[Data] = field(default_factory=list)  # to be written one after another
    flags: bytes | None = None  # None if every row has a value
    dictionary: Dictionary | None = None  # if there is one, `values` are its codes
    bounds: tuple[int, int] | None = None  # of integers, by which a reader skips row groups


def numbers(values: pa.Array) -> Chunk:
    """Floats, one for each row."""
    flags = _packed_flags(_is_valid(values)) if values.null_count else None
    return Chunk(len(values), [_plain(values.drop_null())], flags)


def blanks(rows: int) -> Chunk:
    return Chunk(rows, flags=one_run(False, rows))


def repeated(values: pa.Array, counts: Integers) -> Chunk:
    """Each text or integer as many times as `counts` says, which is at least once."""
    rows, flags = int(counts.sum()), None
    if values.null_count == len(values):
        return blanks(rows)
    if values.null_count:
        is_valid = _is_valid(values)
        flags = _runs(is_valid.view(np.uint8), counts)
        values, counts = values.drop_null(), counts[is_valid]
    coded = values.dictionary_encode()
    dictionary = Dictionary(len(coded.dictionary), _plain(coded.dictionary))
    codes = coded.indices.to_numpy().astype(dictionary.code_type)
    bounds = None
    if pa.types.is_integer(values.type):
        bounds = int(values.to_numpy().min()), int(values.to_numpy().max())
    return Chunk(rows, [_bit_width(dictionary), _runs(codes, counts)], flags, dictionary, bounds)


class Lists:
    """Lists of texts, each encoded once, to be written many times and in any order.

    Args:
        texts: Those of all the lists, one list after another. Some may be missing.
        lengths: Of each list.
    """

    def __init__(self, texts: pa.Array, lengths: Integers) -> None:
        coded, is_valid = texts.dictionary_encode(), _is_valid(texts)
        self._dictionary = Dictionary(len(coded.dictionary), _plain(coded.dictionary))
        codes = coded.indices.drop_null().to_numpy().astype(self._dictionary.code_type)
        edges = _edges(lengths)
        self._lengths = lengths
        self._codes = _split(codes, _edges(is_valid)[edges] * codes.itemsize)
        self._flags = _split(is_valid, edges)

    def chunk(self, order: Integers) -> Chunk:
        """The lists of these numbers, one after another."""
        rows, codes = int(self._lengths[order].sum()), _bytes_of(self._codes.take(order))
        size = self._dictionary.code_type.itemsize
        count = len(codes) // size
        if not count:
            return blanks(rows)
        flags = None
        if count < rows:
            flags = _packed_flags(np.frombuffer(_bytes_of(self._flags.take(order)), np.bool_))
        padding = bytes(-count % 8 * size)
        values: list[Data] = [_bit_width(self._dictionary), _packed_header(count), codes, padding]
        return Chunk(rows, values, flags, self._dictionary)


def joined(starts: pa.Array, start: Integers, ends: pa.Array, end: Integers) -> Chunk:
    """The texts `starts[start] + ends[end]`, of which none is missing."""
    # The halves are laid down in turn, with room before each start for the length of the whole.
    with_room = pc.binary_join_element_wise("\0" * _LENGTH_BYTES, starts, "")
    turns = np.empty(2 * len(start), np.int32)
    turns[::2] = start
    np.add(end, len(starts), out=turns[1::2])
    halves = pc.take(pa.concat_arrays([with_room, ends]), turns, boundscheck=False)
    return Chunk(len(start), [_with_lengths(halves, _offsets(halves)[::2])])


def one_run(flag: bool, rows: int) -> bytes:
    return varint(2 * rows) + bytes([flag])


def _runs(codes: NDArray[Any], counts: Integers) -> bytes:
    """For each run, twice its length as a varint, and then its code."""
    if codes.min() == codes.max():
        return varint(2 * int(counts.sum())) + codes[:1].tobytes()
    width = len(varint(2 * int(counts.max())))
    runs = np.empty((len(codes), width + codes.itemsize), np.uint8)
    runs[:, width:] = codes.view(np.uint8).reshape(len(codes), -1)
    is_kept = np.ones(runs.shape, np.bool_)
    for place in range(width):
        left = 2 * counts >> 7 * place
        runs[:, place] = left & 0x7F | (left >= 0x80) << 7
        is_kept[:, place] = left > 0
    return (runs if is_kept.all() else runs[is_kept]).tobytes()


def _packed_header(count: int) -> bytes:
    """Packed values come in groups of eight, and the lowest bit tells them from a run."""
    return varint(-(-count // 8) << 1 | 1)


def _packed_flags(flags: NDArray[np.bool_]) -> bytes:
    return _packed_header(len(flags)) + np.packbits(flags, bitorder="little").tobytes()


def _bit_width(dictionary: Dictionary) -> bytes:
    return bytes([8 * dictionary.code_type.itemsize])


def _plain(values: pa.Array) -> Data:
    if not len(values):
        return b""
    if not pa.types.is_string(values.type):
        little_endian = "<i8" if pa.types.is_integer(values.type) else "<f8"
        return np.asarray(values.to_numpy(), little_endian).data.cast("B")
    with_room = pc.binary_join_element_wise("\0" * _LENGTH_BYTES, values, "")
    return _with_lengths(with_room, _offsets(with_room))


def _with_lengths(texts: pa.Array, edges: Integers) -> Data:
    """The bytes of a new array, with each text's length written in the room left before it."""
    data, starts = _bytes_of(texts), edges[:-1].astype(np.intp)
    lengths = np.diff(edges) - _LENGTH_BYTES
    for place in range(-(-int(lengths.max()).bit_length() // 8)):  # the higher bytes stay zero
        np.frombuffer(data, np.uint8)[place:][starts] = (lengths >> 8 * place).astype(np.uint8)
    return data


def _is_valid(values: pa.Array) -> NDArray[np.bool_]:
    return np.asarray(values.is_valid())


def _edges(lengths: NDArray[Any]) -> Integers:
    return np.concatenate([[0], np.cumsum(lengths)])


def _split(data: NDArray[Any], edges: Integers) -> pa.Array:
    buffers = [None, pa.py_buffer(edges.astype(np.int32)), pa.py_buffer(data)]
    return pa.Array.from_buffers(pa.binary(), len(edges) - 1, buffers)


def _offsets(new: pa.Array) -> Integers:
    """Where each text starts, and the last ends, in an array that is no slice of another."""
    return np.frombuffer(new.buffers()[1], np.int32, len(new) + 1)


def _bytes_of(new: pa.Array) -> memoryview:
    return memoryview(new.buffers()[2] or b"").cast("B")[: _offsets(new)[-1]]
