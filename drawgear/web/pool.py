"""Worker processes, shared out in lanes so that builds never hold up the figures of someone who is typing.

anyio starts a worker when none is idle, kills one whose job is cancelled, and forgets one that died.
"""

import os
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import anyio
import anyio.to_process

from drawgear.core.errors import problem
from drawgear.web import limits
from drawgear.web.jobs.running import carry_out
from drawgear.web.order import Order
from drawgear.web.refusals import BUSY, CLIENT_LEFT, FAULT, TIMED_OUT, Refused

Result = TypeVar("Result")
HasLeft = Callable[[], Awaitable[bool]]

_LEAST_WORKERS = 2  # in a lane, so that one stuck job never stops it
_MOST_WORKERS = 6
_QUICK_WORKERS = 3


class Lane:
    """Runs at most `workers` jobs at once, in the order of their coming, each for at most `seconds`."""

    def __init__(self, workers: int, seconds: float, most_waiting: int = limits.MAX_WAITING) -> None:
        self.workers = workers
        self.seconds = seconds
        self._most_waiting = most_waiting
        self._turns = anyio.Semaphore(workers)
        self._processes = anyio.CapacityLimiter(workers)

    async def run(
        self, job: Callable[..., Result], order: Order, *more: Any, has_left: HasLeft | None = None
    ) -> Result:
        """`job(order, *more)` in a worker. Raises Refused. The wait for a turn is no part of the time limit."""
        if self._turns.statistics().tasks_waiting >= self._most_waiting:
            raise Refused.of(BUSY, order.language, problem("", "web.busy"))
        async with self._turns:
            if has_left and await has_left():
                raise Refused(CLIENT_LEFT, [])
            try:
                with anyio.fail_after(self.seconds):
                    return await anyio.to_process.run_sync(
                        carry_out, job, order, *more, cancellable=True, limiter=self._processes
                    )
            except TimeoutError:
                too_long = problem("", "web.too_long", seconds=self.seconds)
                raise Refused.of(TIMED_OUT, order.language, too_long) from None
            except anyio.BrokenWorkerProcess:
                raise Refused.of(FAULT, order.language, problem("", "web.worker_died")) from None


class Pool:
    def __init__(self) -> None:
        workers = min(max(os.cpu_count() or 1, _LEAST_WORKERS), _MOST_WORKERS)
        self.quick = Lane(_QUICK_WORKERS, limits.QUICK_SECONDS)
        self.sheets = Lane(workers, limits.SHEET_SECONDS)
        self.builds = Lane(workers, limits.BUILD_SECONDS)


@asynccontextmanager
async def with_folder(order: Order) -> AsyncIterator[Order]:
    """The server removes the folder, not the worker, so even a killed job leaves no one's data behind."""
    with TemporaryDirectory(prefix="drawgear-", ignore_cleanup_errors=True) as folder:
        yield replace(order, folder=Path(folder))
