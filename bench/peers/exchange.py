"""What every peer's script shares: its inputs, its clock and its answer.

A script takes one folder, which org.orbitsweep.bench.PythonPeers has filled. It leaves answer.csv
and rates.csv there. A line that it prints goes into the report.
"""

import sys
import time
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from pathlib import Path
from typing import TypeVar

RUNS = 3
SHORTEST_RUN_S = 0.7

Result = TypeVar("Result")


def file(name: str) -> Path:
    return Path(sys.argv[1]) / name


def text(name: str) -> str:
    return dict(line.split("=") for line in file("settings.txt").read_text().splitlines())[name]


def number(name: str) -> float:
    return float(text(name))


def start() -> datetime:
    """The window's start in UTC, which is also the epoch of every element set."""
    return datetime.fromisoformat(text("start"))


def table(name: str) -> list[list[float]]:
    """The rows of a CSV file of numbers, without its header."""
    lines = file(name).read_text().splitlines()[1:]
    return [[float(cell) for cell in line.split(",")] for line in lines]


def element_sets() -> list[tuple[str, str]]:
    lines = file("sets.tle").read_text().splitlines()
    return list(zip(lines[::2], lines[1::2], strict=True))


def measure(work: Callable[[], Result], units: Callable[[Result], int]) -> Result:
    """Records the units a second of some runs, after one call to warm up, whose result it gives."""
    result = work()
    write("rates.csv", "rate", [[units(result) * _calls_a_second(work)] for _ in range(RUNS)])
    return result


def answer_passes(passes: Iterable[tuple[int, int, float, float]]) -> None:
    """Takes indices, and seconds from the start."""
    write("answer.csv", "satellite,site,start_s,end_s", passes)


def answer_positions(positions: Iterable[Sequence[float]]) -> None:
    write("answer.csv", "x_m,y_m,z_m", positions)


def answer_values(values: Iterable[float]) -> None:
    write("answer.csv", "value", ([value] for value in values))


def _calls_a_second(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    calls = 0
    while (seconds := time.perf_counter() - began) < SHORTEST_RUN_S:
        work()
        calls += 1
    return calls / seconds


def write(name: str, header: str, rows: Iterable[Sequence[float]]) -> None:
    lines = [header, *(",".join(map(str, row)) for row in rows)]
    file(name).write_text("\n".join(lines) + "\n")
