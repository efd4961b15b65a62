"""Running tasks in worker processes, under any start method."""

import atexit
import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Result = TypeVar("Result")
Maker = Callable[[], bytes]
HandOver = Callable[[Maker], Maker]  # begins a file elsewhere, and returns what waits for it

_MAX_WORKERS = 61  # what Windows can wait on
_DEFAULT_WORKERS = 8  # at most: each holds its own copy of the libraries
_AHEAD = 4  # tasks handed out for each worker, so that a long list is never held in the pool
_OBJECTS_BEFORE_FIRST_COLLECTION = 400_000  # more than the libraries and one build make
_OBJECTS_BETWEEN_COLLECTIONS = 100_000  # more than a later build keeps alive at once

# The state of a worker.
_busy = threading.Event()
_interrupted = threading.Event()


def tune_process() -> None:
    """For a process that is all ours, before numpy loads."""
    # The arrays are small; starting threads only costs time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A build makes many objects and few cycles: this saves about a tenth of its time.
    gc.set_threshold(_OBJECTS_BEFORE_FIRST_COLLECTION)
    gc.callbacks.append(lambda *_: gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS))
    # Nor is it worth looking for cycles in memory that is about to be given back.
    atexit.register(gc.freeze)


def processes_for(jobs: int | None) -> int:
    """As many as were asked for, or else one for each core."""
    return min(jobs or min(_processors(), _DEFAULT_WORKERS), _MAX_WORKERS)


def run_all(work: Callable[..., Result], tasks: Sequence[tuple[Any, ...]], jobs: int | None) -> Iterator[Result]:
    """`work(*task)` for each task, in order. If workers cannot start or one is killed, this process does the rest."""
    workers = min(processes_for(jobs), len(tasks))
    done = 0
    if workers > 1:
        from concurrent.futures import BrokenExecutor

        with suppress(BrokenExecutor, NotImplementedError, OSError), ExitStack() as stack:
            pool = _new_pool(workers, stack)
            waiting: deque[Future[Result]] = deque()
            while done < len(tasks):
                following = tasks[done + len(waiting) : done + _AHEAD * workers]
                with _interrupts_held():  # a worker starts when a task is handed out
                    waiting += [pool.submit(_run, _collecting, work, *task) for task in following]
                yield waiting.popleft().result()
                done += 1
    yield from (_collecting(work, *task) for task in tasks[done:])


@contextmanager
def second_process(prepare: Callable[[], None]) -> Iterator[HandOver]:
    """A worker that runs `prepare` at once, and then makes the files that are handed over to it.

    Whatever it fails at, for any reason, this process makes, and so meets a real error itself.
    """
    from concurrent.futures import BrokenExecutor

    def hand_over(make: Maker) -> Maker:
        with suppress(BrokenExecutor, OSError), _interrupts_held():
            if pool:
                return partial(_result_of, pool.submit(_run, make), make)
        return make

    pool: Executor | None
    with ExitStack() as stack:
        try:
            pool = _new_pool(1, stack)
            with _interrupts_held():
                pool.submit(_run, prepare)
        except (BrokenExecutor, NotImplementedError, OSError):
            pool = None
        yield hand_over


def _result_of(future: "Future[bytes]", make: Maker) -> bytes:
    with suppress(Exception):
        return future.result()
    return make()


def _new_pool(workers: int, stack: ExitStack) -> "Executor":
    """It is shut down with the stack."""
    from concurrent.futures import ProcessPoolExecutor

    with _interrupts_held():
        pool = ProcessPoolExecutor(workers, initializer=_start_worker)
        stack.callback(_shut_down, pool)
    return pool


def _shut_down(pool: "Executor") -> None:
    with _interrupts_held():  # a second Ctrl-C here would leave the workers waiting for ever
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started inside is deaf to Ctrl-C until `_start_worker`, so its imports print no traceback."""
    _hold_interrupts(True)
    try:
        yield
    finally:
        _hold_interrupts(False)


def _hold_interrupts(held: bool) -> None:
    """A child inherits both of these. Windows drops a Ctrl-C meanwhile; other systems deliver it later."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, held)
    else:
        signal.pthread_sigmask(signal.SIG_BLOCK if held else signal.SIG_UNBLOCK, [signal.SIGINT])


def _processors() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _start_worker() -> None:
    tune_process()
    signal.signal(signal.SIGINT, _on_interrupt)
    _hold_interrupts(False)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _run(work: Callable[..., Result], *task: Any) -> Result:
    if _interrupted.is_set():
        raise KeyboardInterrupt
    _busy.set()
    try:
        return work(*task)
    finally:
        _busy.clear()


def _collecting(work: Callable[..., Result], *task: Any) -> Result:
    """Between tasks few young objects are alive, so that is the cheap time to look for cycles."""
    result = work(*task)
    gc.collect(0)
    return result


def _on_interrupt(*_: object) -> None:
    """Ctrl-C ends the task in hand and those in the queue. Between tasks it would print a traceback."""
    if not _interrupted.is_set():
        _interrupted.set()
        if _busy.is_set():
            raise KeyboardInterrupt


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
