"""Commands timed side by side."""

import os
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median


@dataclass(frozen=True)
class Command:
    arguments: Sequence[object]
    folder: Path
    before: Callable[[], object] = lambda: None


@dataclass(frozen=True)
class Measured:
    seconds: float
    peak_MB: float  # of the largest process, be it the command or one of its jobs


def run(command: Command) -> Measured:
    command.before()
    log = command.folder / "benchmark.log"
    with log.open("w") as output:
        start = time.perf_counter()
        arguments = list(map(str, command.arguments))
        process = subprocess.Popen(arguments, cwd=command.folder, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"{' '.join(arguments)} failed:\n{log.read_text()[-3000:]}")
    return Measured(seconds, usage.ru_maxrss * 1024 / 1e6)


def side_by_side(commands: Sequence[Command], repeats: int) -> list[Measured]:
    """Median times and the highest peak. The commands take turns, so a slow spell hits all."""
    rounds = [list(map(run, commands)) for _ in range(repeats)]
    return [
        Measured(median(each.seconds for each in runs), max(each.peak_MB for each in runs))
        for runs in zip(*rounds, strict=True)
    ]
