r"""The inline markup shared by sheets and notes.

`_[…]` is an index, `^[…]` a superscript, `$…$` encloses symbols (the note sets their Latin letters in
italics), and a backslash makes the next character plain. Pass whatever a user typed through `escape`.
`^{target|text}` is a cross-reference, which only `reference` writes.

>>> [(run.text, run.level) for run in parse("$r_[b1]$ = 90")]
[('r', 0), ('b1', -1), (' = 90', 0)]
>>> plain(escape(r"a_[1] $5 \ ^"))
'a_[1] $5 \\ ^'
"""

import re
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r"\\(.)|([_^])\[([^\]]*)\]|\^\{([\w:.]+)\|([^}]*)\}|(\$)|([^\\_^$]+|.)", re.DOTALL)


class Run(NamedTuple):
    text: str
    level: int = 0  # -1 index, +1 superscript
    symbol: bool = False  # inside $…$
    target: str = ""  # of a cross-reference


def escape(text: str) -> str:
    return re.sub(r"[\\_^$]", r"\\\g<0>", text)


def reference(target: str, text: str) -> str:
    """Plain text that a note's exporters link to its target.

    >>> parse(reference("table:2.1", "2.1"))
    (Run(text='2.1', level=0, symbol=False, target='table:2.1'),)
    """
    return f"^{{{target}|{text}}}"


@lru_cache(maxsize=2048)
def parse(markup: str) -> tuple[Run, ...]:
    runs: list[Run] = []
    symbol = False
    for escaped, mark, small, target, linked, dollar, text in _TOKEN.findall(markup):
        if dollar:
            symbol = not symbol
        elif mark:
            runs.append(Run(small, -1 if mark == "_" else 1, symbol))
        elif target:
            runs.append(Run(linked, 0, symbol, target))
        elif runs and runs[-1][1:] == (0, symbol, ""):
            runs[-1] = Run(runs[-1].text + (escaped or text), 0, symbol)
        else:
            runs.append(Run(escaped or text, 0, symbol))
    return tuple(runs)


def plain(markup: str) -> str:
    return "".join(run.text for run in parse(markup))
