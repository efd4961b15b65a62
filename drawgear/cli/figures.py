"""The figures and checks of a calculation, as `drawgear calc` prints them."""

from collections.abc import Mapping, Sequence
from typing import Any

from drawgear.cli.streams import current_language, printable
from drawgear.core import markup
from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.checks import Check
from drawgear.core.messages import Message, message
from drawgear.project.figures import Section, Verdict, figures_of, verdict_of, with_unit


def figures_text(results: Mapping[str, Any], checks: Sequence[Check], language: str = FALLBACK_LANGUAGE) -> str:
    blocks = []
    for part in figures_of(results, checks, language):
        name = printable(part.name)
        blocks.append([name, "=" * len(name)])
        blocks += [_section_lines(section) for section in part.sections]
        if part.verdicts:
            blocks.append([message("calc.checks").text(language), *_verdict_lines(part.verdicts)])
    return "\n\n".join("\n".join(block) for block in blocks)


def failure(check: Check) -> Message:
    verdict = verdict_of(check, current_language())
    title = markup.plain(verdict.title)
    comparison = markup.plain(verdict.comparison)
    return message("cli.check_failed", name=check.name, title=title, comparison=comparison)


def _section_lines(section: Section) -> list[str]:
    table = []
    if section.columns:
        table.append(["", "", *section.columns, ""])
    for row in section.rows:
        symbol = markup.plain(row.symbol)
        if section.columns:
            table.append([row.name, symbol, *row.values, row.unit])
        else:
            table.append([row.name, symbol, with_unit(row.values[0], row.unit)])
    return [section.title, *aligned(table)]


def _verdict_lines(verdicts: Sequence[Verdict]) -> list[str]:
    return aligned([[one.word, markup.plain(one.title), markup.plain(one.comparison)] for one in verdicts])


def aligned(table: Sequence[Sequence[str]]) -> list[str]:
    """Indented lines whose columns line up, also where the console spells letters out."""
    rows = [[printable(cell) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = [cell.ljust(width) for cell, width in zip(row, widths, strict=True)]
        lines.append(("  " + "  ".join(cells)).rstrip())
    return lines
