"""What the command line names (files, folders, group lists) to the variants to build."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.messages import Message, message
from drawgear.project.paths import DEFAULT_FILE, quoted, split_path
from drawgear.reading.limits import LIST_ENDINGS, MAX_TABLE_BYTES
from drawgear.reading.lists.cells import Dialect
from drawgear.reading.reader import find, is_variant_name, read_base, read_file
from drawgear.reading.schema.base import NO_BASE, Base
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.tables import COMMON_TABLES
from drawgear.reading.text.decoding import read_bytes, unreadable


@dataclass
class Inputs:
    readings: list[Reading] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # of a folder or a list as a whole
    remarks: list[Message] = field(default_factory=list)
    dialect: Dialect | None = None  # of the first list that has one
    is_group: bool = False

    def add_list(self, data: bytes, path: Path, base: Base) -> None:
        from drawgear.reading.lists.group import read_group

        group = read_group(data, path, base)
        self.readings += group.readings
        for remark in group.remarks:
            self.remarks.append(message("inputs.remark", file=str(path), remark=remark))
        self.dialect = self.dialect or group.dialect
        self.is_group = True


def read_list(data: bytes, name: str, base: Base = NO_BASE) -> Inputs:
    """A list that is already in memory. `name` is only for the messages."""
    path = Path(name)
    inputs = Inputs(is_group=True)
    try:
        if len(data) > MAX_TABLE_BYTES:
            raise unreadable(path, "file.too_large", kilobytes=MAX_TABLE_BYTES // 1024)
        inputs.add_list(data, path, base)
    except DrawgearError as error:
        inputs.problems += error.problems
    return inputs


def gather(paths: Sequence[Path], base_file: Path | None = None) -> Inputs:
    base = read_base(base_file) if base_file else NO_BASE
    if whole := split_path(list(map(str, paths))):
        return Inputs(problems=[problem("", "inputs.split_path", path=quoted(whole))])
    if list(map(find, paths)) == [DEFAULT_FILE] and not DEFAULT_FILE.exists():
        return Inputs(problems=list(unreadable(DEFAULT_FILE, "inputs.no_default").problems))
    paths = list({path.absolute(): path for path in map(find, paths)}.values())
    inputs = Inputs(is_group=len(paths) > 1)
    for path in paths:
        try:
            if is_list(path):
                inputs.add_list(read_bytes(path, MAX_TABLE_BYTES), path, base)
            elif _is_folder(path):
                inputs.readings += _read_folder(path, base, base_file)
                inputs.is_group = True
            else:
                inputs.readings.append(read_file(path, base))
        except DrawgearError as error:
            inputs.problems += error.problems
    return inputs


def is_list(path: Path) -> bool:
    """A .txt is Excel's "Unicode text" or Notepad's variant file; only the latter has keys."""
    if is_variant_name(path) or path.suffix.lower() not in LIST_ENDINGS or _is_folder(path):
        return False
    if path.suffix.lower() != ".txt":
        return True
    reading = read_file(path)
    entries = [entry for entry in reading.origin.entries.values() if entry.value is not None]
    # A list's title may read as a key, as "Група - ММ-21" does, but never as the mechanism's.
    return all(entry.path[0] in COMMON_TABLES and entry.value != {} for entry in entries)


def _is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError:
        return False  # reading it will say what is wrong


def _is_variant_file(path: Path) -> bool:
    is_hidden = path.name.startswith((".", "~$"))  # the latter is Word's lock file
    return is_variant_name(path) and not is_hidden and path.is_file()


def _read_folder(folder: Path, base: Base, base_file: Path | None) -> list[Reading]:
    """Its variant files, but for the base file and the wording files that they name."""
    try:
        files = sorted(filter(_is_variant_file, folder.iterdir()), key=str)
    except OSError as error:
        raise unreadable(folder, "inputs.unreadable_folder", reason=error.strerror) from None
    readings = {path.resolve(): read_file(path, base) for path in files}
    others = [reading.variant.wording for reading in readings.values() if reading.variant]
    for path in filter(None, [*others, base_file and find(base_file)]):
        readings.pop(path.resolve(), None)
    if not readings:
        raise unreadable(folder, "inputs.empty_folder")
    return list(readings.values())
