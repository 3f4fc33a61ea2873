"""A Parquet file that is written a batch at a time."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any, Self

import pyarrow as pa
import pyarrow.parquet as pq

_COUNTERS = ("row", "line")


class StreamWriter:
    """Finishes and encodes each batch on a second thread, in order, while the next is prepared.

    `options` are those of `pyarrow.parquet.ParquetWriter`. The first batch gives the schema.
    """

    def __init__(self, path: Path, **options: Any) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        self._path, self._options = path, options
        self._file: pq.ParquetWriter | None = None
        self._thread = ThreadPoolExecutor(1)
        self._pending: Future[None] | None = None

    def append(self, finish: Callable[[], pa.Table]) -> None:
        """Append the batch that `finish` gives, when it is called on the second thread."""
        self._wait()
        self._pending = self._thread.submit(lambda: self._write(finish()))

    def _write(self, batch: pa.Table) -> None:
        if self._file is None:
            self._file = pq.ParquetWriter(
                self._path,
                batch.schema,
                column_encoding=dict.fromkeys(_COUNTERS, "DELTA_BINARY_PACKED"),
                store_schema=False,  # so that readers see plain text, not dictionaries
                **self._options,
            )
        self._file.write_table(batch)

    def _wait(self) -> None:
        if self._pending:
            self._pending.result()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._thread.shutdown()
        if self._file:
            self._file.close()
        self._wait()
