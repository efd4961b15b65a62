"""Short names for the columns of a mechanism's summary, for where there is room only for a symbol."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, replace

from drawgear.project.figures import summary_label


def column_labels(kind: str, columns: Iterable[str], language: str) -> dict[str, dict[str, str]]:
    """Columns that share a symbol, as of two gears, are told apart by the number in their keys, or lose it."""
    labels = {column: summary_label(kind, column, language) for column in columns}
    uses = Counter(label.symbol for label in labels.values())
    for column, label in labels.items():
        if label.symbol and uses[label.symbol] > 1:
            number = re.search(r"\d+", column)
            labels[column] = replace(label, symbol=_numbered(label.symbol, number[0]) if number else "")
    return {column: asdict(label) for column, label in labels.items()}


def _numbered(symbol: str, number: str) -> str:
    """
    >>> _numbered("x", "1"), _numbered("s_[a]^[*]", "2")
    ('x_[1]', 's_[a2]^[*]')
    """
    if "_[" not in symbol:
        return f"{symbol}_[{number}]"
    return re.sub(r"(_\[[^\]]*)", rf"\g<1>{number}", symbol, count=1)
