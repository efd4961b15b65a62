r"""The inline markup shared by sheets and notes.

`_[…]` is an index, `^[…]` a superscript, `$…$` encloses symbols (the note sets their Latin letters in
italics), and a backslash makes the next character plain. Pass whatever a user typed through `escape`.

>>> [(run.text, run.level) for run in parse("$r_[b1]$ = 90")]
[('r', 0), ('b1', -1), (' = 90', 0)]
>>> plain(escape(r"a_[1] $5 \ ^"))
'a_[1] $5 \\ ^'
"""

import re
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r"\\(.)|([_^])\[([^\]]*)\]|(\$)|([^\\_^$]+|.)", re.DOTALL)


class Run(NamedTuple):
    text: str
    level: int = 0  # -1 index, +1 superscript
    symbol: bool = False  # inside $…$


def escape(text: str) -> str:
    return re.sub(r"[\\_^$]", r"\\\g<0>", text)


@lru_cache(maxsize=2048)
def parse(markup: str) -> tuple[Run, ...]:
    runs: list[Run] = []
    symbol = False
    for escaped, mark, small, dollar, text in _TOKEN.findall(markup):
        if dollar:
            symbol = not symbol
        elif mark:
            runs.append(Run(small, -1 if mark == "_" else 1, symbol))
        elif runs and runs[-1][1:] == (0, symbol):
            runs[-1] = Run(runs[-1].text + (escaped or text), 0, symbol)
        else:
            runs.append(Run(escaped or text, 0, symbol))
    return tuple(runs)


def plain(markup: str) -> str:
    return "".join(run.text for run in parse(markup))
