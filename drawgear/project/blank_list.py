"""The group list that `drawgear init group.xlsx` writes, to be filled in."""

from pathlib import Path

from drawgear.core.messages import Listed, message
from drawgear.export.csv import Cell
from drawgear.export.summary import spreadsheet_csv
from drawgear.project.summaries import SUMMARY_ENDINGS, usual_dialect
from drawgear.reading.limits import LIST_ENDINGS
from drawgear.reading.reader import read_data
from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.tables import COMMON_TABLES, Field, fields_of, lead_table, tables_of
from drawgear.reading.text.decoding import unreadable
from drawgear.registry import DEFAULT_KIND, PROJECT


def is_blank_list(path: Path) -> bool:
    """Raises DrawgearError for a list in a format that is only read."""
    ending = path.suffix.lower()
    if ending in LIST_ENDINGS and ending not in (*SUMMARY_ENDINGS, ".txt"):
        raise unreadable(path, "summary.ending", endings=Listed(SUMMARY_ENDINGS, "or"))
    return ending in SUMMARY_ENDINGS


def blank_list(starter: str, path: Path) -> bytes:
    """Its columns are the keys that a starter types and its kind's essential ones; its row, that starter."""
    reading = read_data(starter.encode(), Path("starter.toml"))
    assert reading.variant is not None
    kind = reading.variant.kind
    language = reading.variant.language
    typed = reading.origin.entries
    if any(table.is_open and table.name in typed for table in tables_of(kind).values()):
        raise unreadable(path, "starter.not_a_list")
    table: dict[str, Cell] = {
        message("summary.student").text(language): message("summary.example").text(language),
        message("summary.group").text(language): "",
    }
    text_columns = [0, 1]
    for field in fields_of(kind).values():
        if _has_column(field, kind, typed.get(field.dotted)):
            if field.type is str or field.rules.fraction:
                text_columns.append(len(table))
            table[_heading(field, kind, language)] = _cell(typed.get(field.dotted))
    if path.suffix.lower() == ".csv":
        return spreadsheet_csv([list(table), list(table.values())], usual_dialect([language]))
    from drawgear.export.xlsx import table_xlsx

    return table_xlsx(message("summary.group").text(language), list(table), [list(table.values())], text_columns)


def _has_column(field: Field, kind: str, entry: Entry | None) -> bool:
    if field.table in COMMON_TABLES:
        return False
    if not field.table:
        usual = DEFAULT_KIND if field.name == "kind" else field.default
        return entry is not None and entry.value != usual
    if entry or kind == PROJECT:
        return entry is not None
    is_chosen = field.default_text is not None and field.type is float and not field.rules.unit
    return field.table == lead_table(kind) and (field.rules.essential or is_chosen)


def _heading(field: Field, kind: str, language: str) -> str:
    if field.rules.names_student:
        return message("summary.code").text(language)
    is_plain = kind != PROJECT and field.table in ("", lead_table(kind))
    name = field.name if is_plain else field.dotted
    unit = field.unit_label
    return f"{name}, {unit.text(language)}" if unit and not field.rules.unit_when else name


def _cell(entry: Entry | None) -> Cell:
    if entry is None:
        return None
    is_plain = isinstance(entry.value, str | int | float) and not isinstance(entry.value, bool)
    return entry.value if is_plain else entry.typed
