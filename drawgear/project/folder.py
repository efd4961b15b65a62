"""Writing a folder so that no one's work is lost.

The folder's record holds a digest of each file as we wrote it. A file that matches is ours to replace or remove;
any other is somebody's work. New files are written aside in full before the first is moved in, and a move that
fails is undone, so the folder holds either the earlier build or the new one.
"""

import errno
import itertools
import os
import shutil
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.project.record import RECORD, Record, digest_of, digest_of_file, read_record, record_bytes

_STAGING = ".drawgear-"
_ABANDONED_AFTER = 600  # seconds
_RETRY_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.3, 0.4)  # seconds
_SHARING_VIOLATIONS = (32, 33)  # Windows' codes for a file that another program holds


class _Move(NamedTuple):
    source: Path
    target: Path
    backup: Path | None = None  # of what the move replaces

    @property
    def visible_path(self) -> Path:
        """The end of the move that the user can see."""
        return self.target if self.source.parent.name.startswith(_STAGING) else self.source

    def undo(self) -> None:
        if os.path.lexists(self.source):
            return
        if self.backup:
            _replace(self.backup, self.target)
        else:
            _replace(self.target, self.source)


def write_folder(
    folder: Path, files: Mapping[str, bytes], *, force: bool = False, prune: bool = True
) -> dict[Path, Path]:
    """Returns the new name of each file that had to be kept. `prune` removes our other, untouched, outputs."""
    created = [parent for parent in (folder, *folder.parents) if not os.path.lexists(parent)]
    staging = folder / f"{_STAGING}{os.getpid()}-{os.urandom(4).hex()}"
    try:
        with _explained(folder):
            staging.mkdir(parents=True)
        try:
            _sweep(folder)
            return _replace_outputs(folder, staging, files, force, prune)
        finally:
            shutil.rmtree(staging, ignore_errors=True)
    except BaseException:
        for parent in created:
            with suppress(OSError, UnicodeError):
                parent.rmdir()
        raise


def _replace_outputs(
    folder: Path, staging: Path, files: Mapping[str, bytes], force: bool, prune: bool
) -> dict[Path, Path]:
    record = read_record(folder)
    digests = {name: digest_of(data) for name, data in files.items()}
    moves: list[_Move] = []
    kept: dict[Path, Path] = {}
    for name, data in files.items():
        path = folder / name
        with _explained(path):
            present = digest_of_file(path)
            if present == digests[name]:
                continue  # left alone, so a viewer may keep it open
            _write(staging / name, data)
            if present in record.get(name, ()) or (force and path.is_file()):
                moves.append(_Move(staging / name, path, _backup(path, staging)))
                continue
            if present:
                kept[path] = _free_name(path)
                moves.append(_Move(path, kept[path]))
            moves.append(_Move(staging / name, path))
    if prune:
        moves += _removals(folder, staging, record, files)
    new: Record = {name: [digest] for name, digest in digests.items()}
    # While files move, the record owns both builds, so after a power cut neither passes for an edit.
    both = record | {name: record.get(name, []) + new[name] for name in new}
    with _explained(folder):
        (staging / "both").write_bytes(record_bytes(both))
        (staging / "new").write_bytes(record_bytes(new if prune else record | new))
        backup = _backup(folder / RECORD, staging) if (folder / RECORD).is_file() else None
    opening = _Move(staging / "both", folder / RECORD, backup)
    closing = _Move(staging / "new", folder / RECORD)
    _move_all([opening, *moves, closing])
    return kept


def _removals(folder: Path, staging: Path, record: Record, files: Mapping[str, bytes]) -> list[_Move]:
    """Of our untouched outputs that this build does not write."""
    moves = []
    for name in sorted(record.keys() - files.keys()):
        with _explained(folder / name):
            if digest_of_file(folder / name) in record[name]:
                moves.append(_Move(folder / name, staging / name))
    return moves


def _move_all(moves: list[_Move]) -> None:
    """The last move completes the build: once it is made, nothing is undone."""
    begun: list[_Move] = []
    try:
        for move in moves:
            begun.append(move)
            with _explained(move.visible_path):
                _replace(move.source, move.target)
    except BaseException:
        if moves[-1].source.exists():
            for move in reversed(begun):
                with suppress(OSError):
                    move.undo()
        raise


def _replace(source: Path, target: Path) -> None:
    """An antivirus or a sync client may hold a fresh file for a moment, and Windows then denies the move."""
    for pause in _RETRY_PAUSES:
        try:
            source.replace(target)
            return
        except OSError as error:
            if not (isinstance(error, PermissionError) or _is_held(error)):
                raise
        time.sleep(pause)
    source.replace(target)


def _is_held(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _SHARING_VIOLATIONS or error.errno == errno.EBUSY


def _write(path: Path, data: bytes) -> None:
    with path.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _backup(path: Path, staging: Path) -> Path:
    backup = staging / f"{path.name}.old"
    shutil.copy2(path, backup, follow_symlinks=False)
    return backup


def _free_name(path: Path) -> Path:
    endings = itertools.chain([""], (f"-{number}" for number in itertools.count(2)))
    names = (path.with_name(f"{path.stem}.edited{ending}{path.suffix}") for ending in endings)
    return next(name for name in names if not os.path.lexists(name))


def _sweep(folder: Path) -> None:
    """Removes what a killed build left aside."""
    with suppress(OSError, ValueError):
        for staging in folder.glob(f"{_STAGING}*-*"):
            is_old = time.time() - staging.stat().st_mtime > _ABANDONED_AFTER
            if is_old or _has_ended(int(staging.name.split("-")[1])):
                shutil.rmtree(staging)


def _has_ended(process: int) -> bool:
    """Windows has no harmless way to ask, so there only age tells."""
    try:
        if os.name == "posix":
            os.kill(process, 0)
    except OSError as error:
        return isinstance(error, ProcessLookupError)
    return False


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except UnicodeEncodeError as error:
        unspellable = problem("", "output.unspellable", encoding=error.encoding)
        raise DrawgearError(replace(unspellable, file=str(path))) from None
    except OSError as error:
        raise DrawgearError(replace(_write_problem(error, path), file=str(path))) from None


def _write_problem(error: OSError, path: Path) -> Problem:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return problem("", "output.disk_full")
    if isinstance(error, FileExistsError | NotADirectoryError):
        return problem("", "output.not_a_folder")
    is_file = os.path.isfile(path)  # noqa: PTH113 (never raises)
    if _is_held(error) or (isinstance(error, PermissionError) and is_file):
        return problem("", "output.held")
    return problem("", "output.unwritable", reason=error.strerror or str(error))
