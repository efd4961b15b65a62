"""Measures a warm `drawgear serve` on loopback: a drag, a new mesh sheet, and a class that builds at once.

    python scripts/benchmark_web.py [--users 30]

Times run from sending the request to having read its JSON; the browser's painting is not in them.
Needs the test extra. Exits with 1 if a target is missed or anyone gets a wrong file.
"""

import argparse
import os
import platform
import statistics
import sys
import tempfile
import time
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import httpx
from benchmark import FLOOR, measure

sys.path.insert(0, str(Path(__file__).parents[1]))

import drawgear
from drawgear.project.starters import starter
from tests.support.web_server import files_in, serving, unpacked

DRAG_SECONDS = 0.05
SHEET_FLOORS = 0.5
DRAG_STEPS = 60
SHEETS = 12
FLOOR_RUNS = 5
PATIENCE = 900  # seconds


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--users", type=int, default=30)
    users = parser.parse_args().users
    floor = measure(FLOOR, FLOOR_RUNS).seconds
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"Import floor: {floor:.2f} s\n\n| What | Median | Worst | Target |\n|---|---|---|---|")
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as address,
        httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as client,
    ):
        met = [
            _row("a step of a drag", _warm_times(client, "probe", _drag()), DRAG_SECONDS),
            _row("a new mesh sheet", _warm_times(client, "sheet", _sheets()), SHEET_FLOORS * floor),
            _class_builds(client, users, Path(folder)),
        ]
    print("\nEvery target is met." if all(met) else "\nA target is missed.")
    return not all(met)


def _drag() -> list[dict[str, Any]]:
    text = starter("cylindrical", "uk")
    shares = (step / DRAG_STEPS for step in range(DRAG_STEPS))
    changes = ({"gear.x1": f"{0.1 + 0.8 * share:.3f}", "gear.x2": f"{0.6 - 0.7 * share:.3f}"} for share in shares)
    return [{"text": text, "changes": one, "options": {"part": "cylindrical"}} for one in changes]


def _sheets() -> list[dict[str, Any]]:
    codes = (str(100 + 7 * number) for number in range(SHEETS))
    return [{"text": starter("cylindrical", "uk", code), "options": {"sheet": "mesh"}} for code in codes]


def _warm_times(client: httpx.Client, job: str, orders: list[dict[str, Any]]) -> list[float]:
    """The first few only warm the workers."""
    return [_seconds(client, job, order) for order in [*orders[-3:], *orders]][3:]


def _seconds(client: httpx.Client, job: str, order: dict[str, Any]) -> float:
    start = time.perf_counter()
    client.post(f"/page/{job}", json=order).raise_for_status().json()
    return time.perf_counter() - start


def _row(name: str, times: Iterable[float], target: float | None = None) -> bool:
    times = list(times)
    median = statistics.median(times)
    limit = f"{1000 * target:.0f} ms" if target else ""
    print(f"| {name} | {1000 * median:.0f} ms | {1000 * max(times):.0f} ms | {limit} |", flush=True)
    return target is None or median <= target


def _class_builds(client: httpx.Client, users: int, folder: Path) -> bool:
    """One more user drags meanwhile. Each archive is then held against a build of the same file in this process."""
    texts = [f'[gear]\ncode = "{100 + user}"\n[title]\nstudent = "Student {user}"\n' for user in range(users)]

    def build(text: str) -> tuple[bytes, float]:
        start = time.perf_counter()
        return client.post("/api/build", content=text).raise_for_status().content, time.perf_counter() - start

    with ThreadPoolExecutor(users) as crowd:
        coming = crowd.map(build, texts)
        dragging = _warm_times(client, "probe", _drag())
        archives, waits = zip(*coming, strict=True)
    _row(f"a build, of {users} at once", waits)
    _row("a step of a drag meanwhile", dragging)
    right = 0
    for user, (text, archive) in enumerate(zip(texts, archives, strict=True)):
        path = folder / f"user-{user}.toml"
        path.write_text(text, encoding="utf-8")
        right += unpacked(archive) == files_in(drawgear.build(path, folder / "out").folder)
    print(f"\n{right} of {users} users got exactly their own files.")
    return right == users


if __name__ == "__main__":
    sys.exit(main())
