"""Measures the commands against the import floor, the time that importing the libraries takes.

    python scripts/benchmark.py [--repeat 5] [--codes 100]

Prints the table of docs/performance.md, and exits with 1 if a limit is passed. Each figure is the
median of fresh processes that write to fresh folders; a list is built once. Processor time counts
every process of a command, and memory is the peak of the largest. Neither is measured on Windows.
"""

import argparse
import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
SAMPLES = ROOT / "samples"
FLOOR = ["-c", "import ezdxf, reportlab.platypus, numpy, typer"]

# In floors.
HELP = 0.4
CALC = 1
BUILD = 2
LINKAGE = 3
PROJECT = 6
LIST_CALC = 5
LIST_BUILD = 45

LIST_LENGTH = 100  # for which the limits of a list hold
MEBIBYTES = 250
GROWTH = 1.15  # the most that memory may differ between a short list and a long one
SEARCH_SECONDS = 0.3

# Usual ratios, and ones that no train has, for which the search goes through every size.
RATIOS = (-24, 0.05, 1.0001, 7, 19.37, 1000)
TOLERANCES = (0, 5)  # per cent


class Cost(NamedTuple):
    seconds: float
    processor: float  # seconds
    mebibytes: float


def measure(arguments: list[str], repeat: int) -> Cost:
    return _median([_run(arguments) for _ in range(repeat)])


def _median(costs: list[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*costs, strict=True)))


def _run(arguments: list[str]) -> Cost:
    environment = os.environ | {"PYTHONPATH": str(ROOT)}  # this checkout, whatever is installed
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # pip compiles what it installs
    command = [sys.executable, *arguments]
    processor = peak = math.nan
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            processor = usage.ru_utime + usage.ru_stime
            peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        if process.wait():
            log.seek(0)
            sys.exit(f"{' '.join(arguments)} failed:\n{log.read().decode(errors='replace')}")
        return Cost(time.perf_counter() - start, processor, peak)


def _drawgear(*arguments: object) -> list[str]:
    return ["-m", "drawgear", *map(str, arguments)]


class Report:
    """Prints the table row by row, and keeps the limits that were passed."""

    def __init__(self, repeat: int) -> None:
        self.repeat = repeat
        self.missed: list[str] = []
        _run(FLOOR)
        floor = measure(FLOOR, repeat)
        print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
        print("| Command | Seconds | Floors | Limit, floors | Processor, s | Peak, MiB |")
        print("|---|---|---|---|---|---|")
        self._print("import floor", floor, floor, None)

    def row(self, name: str, arguments: list[str], floors: float | None = None, *, once: bool = False) -> Cost:
        if not once:
            _run(arguments)  # compiles the modules and fills the system's cache of files
        costs = []
        around = []  # a machine's speed drifts, so each row is held against floors of its own minute
        for turn in range(self.repeat):
            around.append(_run(FLOOR))
            if not once or turn == self.repeat // 2:
                costs.append(_run(arguments))
        cost = _median(costs)
        floor = _median(around)
        self._print(name, cost, floor, floors)
        if floors and cost.seconds > floors * floor.seconds:
            self.missed.append(f"{name} within {floors} floors")
        if cost.mebibytes > MEBIBYTES:
            self.missed.append(f"{name} within {MEBIBYTES} MiB")
        return cost

    def _print(self, name: str, cost: Cost, floor: Cost, floors: float | None) -> None:
        times = f"{cost.seconds:.2f} | {cost.seconds / floor.seconds:.2f} | {floors or ''}"
        print(f"| {name} | {times} | {cost.processor:.2f} | {cost.mebibytes:.0f} |", flush=True)


def _single_variants(report: Report) -> None:
    code = SAMPLES / "code-146.toml"
    report.row("`--help`", _drawgear("--help"), HELP)
    report.row("`calc`, one code", _drawgear("calc", code), CALC)
    report.row("`build`, one code", _drawgear("build", code), BUILD)
    report.row("`build --jobs 1`, one code", _drawgear("build", code, "--jobs", 1))
    linkage = SAMPLES / "linkage-shaper.toml"
    report.row("`build`, a linkage's kinematics", _drawgear("build", linkage), LINKAGE)
    for name in ("shaper", "engine"):
        project = SAMPLES / f"{name}.toml"
        report.row(f"`build`, the {name} project", _drawgear("build", project), PROJECT)


def _large_wheels(report: Report, folder: Path) -> None:
    costs = {}
    for z2 in (125, 500, 2000):
        file = folder / f"z{z2}.toml"
        file.write_text(f"[gear]\nm = 2\nz1 = 20\nz2 = {z2}\n", encoding="utf-8")
        costs[z2] = report.row(f"`build`, z2 = {z2}", _drawgear("build", file))
    if any(large > 2000 / 500 * small for small, large in zip(costs[500], costs[2000], strict=True)):
        report.missed.append("time and memory that grow no faster than the tooth count")


def _lists(report: Report, folder: Path, codes: int) -> None:
    def listed(count: int) -> Path:
        rows = "".join(f"Student {number},{100 + number % 100}\n" for number in range(count))
        file = folder / f"group{count}.csv"
        file.write_text(f"student,code\n{rows}", encoding="utf-8")
        return file

    def built(count: int) -> Cost:
        arguments = _drawgear("build", listed(count), "--jobs", 2)
        limit = LIST_BUILD if count == LIST_LENGTH else None
        return report.row(f"`build --jobs 2`, {count} codes", arguments, limit, once=True)

    limit = LIST_CALC if codes == LIST_LENGTH else None
    report.row(f"`calc`, {codes} codes", _drawgear("calc", listed(codes)), limit)
    short = built(max(codes // 5, 2))
    if built(codes).mebibytes > GROWTH * short.mebibytes:
        report.missed.append("memory that does not grow with the list")


def _planetary_search(report: Report) -> None:
    sys.path.insert(0, str(ROOT))
    from drawgear.mechanisms.planetary.geometry.schemes import SCHEMES
    from drawgear.mechanisms.planetary.geometry.search import Task, best_trains

    times = []
    for scheme, ratio, tolerance in product(SCHEMES.values(), RATIOS, TOLERANCES):
        search = partial(best_trains, Task(scheme, ratio, planets=3, tolerance=tolerance))
        times.append(statistics.median(timeit.repeat(search, number=1, repeat=report.repeat)))
    slowest = max(times)
    print(f"\nThe slowest of {len(times)} planetary searches takes {slowest:.2f} s; the limit is {SEARCH_SECONDS} s.")
    if slowest > SEARCH_SECONDS:
        report.missed.append(f"the planetary search within {SEARCH_SECONDS} s")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--repeat", type=int, default=5, help="runs of each single command")
    parser.add_argument("--codes", type=int, default=LIST_LENGTH, help="rows of the long list")
    options = parser.parse_args()
    report = Report(options.repeat)
    _single_variants(report)
    with tempfile.TemporaryDirectory() as folder:
        _large_wheels(report, Path(folder))
        _lists(report, Path(folder), options.codes)
    _planetary_search(report)
    print(f"\nMissed: {'; '.join(report.missed)}." if report.missed else "\nEvery limit holds.")
    return bool(report.missed)


if __name__ == "__main__":
    sys.exit(main())
