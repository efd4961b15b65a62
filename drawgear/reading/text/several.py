"""A line that holds several statements, as `m = 5, z1 = 12` or `[gear] m = 5`."""

import re
from itertools import pairwise

from drawgear.reading.limits import MAX_LONG_TEXT

# What may hold a comma or an equals sign of its own. An apostrophe opens a text only after one.
_ENCLOSED = re.compile(
    r"""["“”„‟«»″][^"“”„‟«»″]*["“”„‟«»″]|(?<=[=\s])['‘][^'‘’]*['’](?!\w)|\{[^{}]*\}|\[[^\[\]]*\]|#.*"""
)
_AFTER_MARK = re.compile(r"[,;]\s*(?=[^\W\d][\w.* ]{0,40}(?:=|\s[-–—]\s+[-−]?\d))")
_AFTER_SPACE = re.compile(r"\s+(?=[^\W\d][\w.*]{0,40}\s*=)")
_WHOLE_VALUE = re.compile(r"=\s*(?:\S+|[-−+.,]?\d\S*(?:\s+[^\s=]{1,8})?)$")
_HEADER = re.compile(r"\s*\[[^\[\]]+\](?=\s*[^\W\d][^=#]*=)")


def several_statements(line: str) -> list[str]:
    """
    >>> several_statements('student = "А, b = 1", group = Б; m = 5 мм z1 = 12 # u = 2')
    ['student = "А, b = 1"', 'group = Б', 'm = 5 мм', 'z1 = 12 # u = 2']
    >>> several_statements("name = Розрахунок при m = 5")
    ['name = Розрахунок при m = 5']
    """
    if "\n" in line or len(line) > MAX_LONG_TEXT:
        return [line]
    if header := _HEADER.match(line):
        return [header[0], *several_statements(line[header.end() :])]
    masked = _ENCLOSED.sub(lambda found: "\0" * len(found[0]), line)
    cuts = [0]
    for mark in _AFTER_MARK.finditer(masked):
        if re.search(r"=|\s[-–—]\s", masked[cuts[-1] : mark.start()]):
            cuts += [mark.start(), mark.end()]
    cuts.append(len(line))
    statements = []
    for start, end in list(pairwise(cuts))[::2]:
        for space in _AFTER_SPACE.finditer(masked, start, end):
            if _WHOLE_VALUE.search(masked[start : space.start()]):
                statements.append(line[start : space.start()])
                start = space.end()
        statements.append(line[start:end])
    return statements
