"""As much of Thrift's compact protocol as Parquet's page headers and footer need."""

from typing import NamedTuple

_I32, _I64, _BINARY, _LIST, _STRUCT = 5, 6, 8, 9, 12
_LONG_LIST = 15


class Encoded(NamedTuple):
    """A value, with the number that Thrift gives its type."""

    kind: int
    data: bytes


def varint(number: int) -> bytes:
    """Seven bits to a byte, lowest first. The top bit says that more follow."""
    data = bytearray()
    while number >= 0x80:
        data.append(number & 0x7F | 0x80)
        number >>= 7
    data.append(number)
    return bytes(data)


def i32(number: int) -> Encoded:
    if not 0 <= number < 2**31:
        raise OverflowError(f"{number} does not fit a Parquet header")
    return Encoded(_I32, varint(2 * number))  # the lowest bit would be a minus sign


def i64(number: int) -> Encoded:
    return Encoded(_I64, varint(2 * number))


def binary(data: bytes) -> Encoded:
    return Encoded(_BINARY, varint(len(data)) + data)


def listed(*items: Encoded) -> Encoded:
    kind = items[0].kind if items else _STRUCT
    head = bytes([min(len(items), _LONG_LIST) << 4 | kind])
    length = varint(len(items)) if len(items) >= _LONG_LIST else b""
    return Encoded(_LIST, b"".join([head, length, *(item.data for item in items)]))


def struct(fields: dict[int, Encoded | None]) -> Encoded:
    """Fields by their rising numbers, which are at most 15 apart. None leaves a field out."""
    data, last = bytearray(), 0
    for number, value in fields.items():
        if value is not None:
            data.append((number - last) << 4 | value.kind)
            data += value.data
            last = number
    return Encoded(_STRUCT, bytes(data) + b"\0")
