"""What the writer stores is compared with plain Python lists, as two other programs read it."""

import random
import time
from dataclasses import dataclass
from typing import Annotated

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from flueprint.core.schema import Doc
from flueprint.results.parquet import chunks, writer

WORDS = ["", "a", "Zürich", "東京", "nul\0inside", "x" * 300]


@dataclass
class Sample:
    name: Annotated[str, Doc("Joined")]
    plant: Annotated[str | None, Doc("Repeated")]
    row: Annotated[int, Doc("Repeated")]
    line: Annotated[int | None, Doc("Repeated")]
    choice: Annotated[str | None, Doc("From lists")]
    kg: Annotated[float | None, Doc("One for each row")]


def sample(seed, lines, longest, blank_share):
    """A row group's chunks, and the rows that they stand for."""
    rng = random.Random(seed)

    def or_blank(value):
        return None if rng.random() < blank_share else value

    lengths = [rng.randint(1, longest) for _ in range(5)]
    lists = [[or_blank(f"{rng.choice(WORDS)}{n}") for n in range(length)] for length in lengths]
    order = [rng.randrange(len(lists)) for _ in range(lines)]
    starts = [rng.choice(WORDS) for _ in order]
    plants = [or_blank(rng.choice(WORDS)) for _ in order]
    numbers = [or_blank(rng.randint(-(2**63), 2**63 - 1)) for _ in order]
    places = [(row, choice) for row, own in enumerate(order) for choice in lists[own]]
    ends = [rng.randrange(len(WORDS)) for _ in places]
    kg = [or_blank(rng.uniform(-1e9, 1e9)) for _ in places]
    counts, start = np.array(lengths)[order], np.array([row for row, _ in places])
    texts = pa.array([text for own in lists for text in own], pa.string())
    made = {
        "name": chunks.joined(pa.array(starts), start, pa.array(WORDS), np.array(ends)),
        "plant": chunks.repeated(pa.array(["sliced off", *plants])[1:], counts),
        "row": chunks.repeated(pa.array(range(lines)), counts),
        "line": chunks.repeated(pa.array(numbers, pa.int64()), counts),
        "choice": chunks.Lists(texts, np.array(lengths)).chunk(np.array(order)),
        "kg": chunks.numbers(pa.array(kg, pa.float64())),
    }
    return made, [
        (starts[row] + WORDS[end], plants[row], row, numbers[row], choice, own_kg)
        for (row, choice), end, own_kg in zip(places, ends, kg, strict=True)
    ]


@pytest.mark.parametrize("blank_share", [0, 0.4, 1])
@pytest.mark.parametrize(
    ("groups", "lines", "longest"),
    [(1, 1, 1), (20, 7, 9), (1, 255, 70), (1, 256, 3), (1, 257, 3), (1, 4, 20_000), (1, 66_000, 1)],
)
def test_other_programs_read_what_was_written(tmp_path, groups, lines, longest, blank_share):
    samples = [sample(seed, lines, longest, blank_share) for seed in range(groups)]
    path = tmp_path / "sample.parquet"
    writer.write_row_groups(path, Sample, (made.copy for made, _ in samples))
    expected = [row for _, rows in samples for row in rows]
    assert list(zip(*pq.read_table(path).to_pydict().values(), strict=True)) == expected
    assert duckdb.read_parquet(str(path)).fetchall() == expected
    held = pq.read_metadata(path).row_group(0).column(2).statistics
    assert (held.min, held.max) == (0, lines - 1)


def test_the_bytes_do_not_depend_on_the_threads(tmp_path, monkeypatch):
    def group(seed):
        def make():
            time.sleep(0.02 * (seed == 0))  # so that later groups finish first
            return sample(seed, 30, 9, 0.3)[0]

        return make

    for threads in (1, 4):
        monkeypatch.setattr(writer, "_THREADS", threads)
        writer.write_row_groups(tmp_path / str(threads), Sample, map(group, range(12)))
    assert (tmp_path / "1").read_bytes() == (tmp_path / "4").read_bytes()


def test_a_blank_is_refused_in_a_column_declared_to_have_none(tmp_path):
    made, _ = sample(0, 2, 1, 0)
    made["row"] = chunks.repeated(pa.array([1, None]), np.array([1, 1]))
    with pytest.raises(ValueError, match='"row" is declared to have no blanks'):
        writer.write_row_groups(tmp_path / "sample.parquet", Sample, [made.copy])
