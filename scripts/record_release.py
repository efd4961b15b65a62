"""Records the names that a release promises to keep.

    python scripts/record_release.py tests/released/2

The folder is a new one, with variant files that between them give every output and every field of results.json.
It gets their names.json, and templates/wording/released.txt gets the wording keys that it lacks.
"""

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import drawgear
from drawgear.core.overrides import placeholders, released_keys
from drawgear.core.resources import TEMPLATES
from drawgear.core.wording import words_of
from drawgear.reading.schema.tables import fields_of
from drawgear.registry import KINDS
from tests.support.released import field_names, flags, routes

_ENTRIES_A_LINE = 8


def variant_names(file: Path) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as out:
        built = drawgear.build(file, out)
        tables = [path for path in built.files if path.suffix == ".csv"]
        columns = {path.name: path.read_text(encoding="utf-8").splitlines()[0] for path in tables}
    figures = json.loads(json.dumps(built.calculation.summary(), default=float))
    return {
        "outputs": " ".join(sorted(path.name for path in built.files)),
        "columns": columns,
        "checks": " ".join(check.name for check in built.calculation.checks),
        "fields": " ".join(sorted(field_names(built.results))),
        "figures": {name: round(value, 6) if isinstance(value, float) else value for name, value in figures.items()},
    }


def new_wording_lines() -> list[str]:
    released = released_keys()
    tables: dict[str, list[str]] = {}
    for key, text in words_of("en").entries.items():
        if key not in released or placeholders(text) - released[key]:
            table, _, name = key.rpartition(".")
            tables.setdefault(table, []).append(":".join([name, *sorted(placeholders(text))]))
    return [
        " ".join([table, *entries[start : start + _ENTRIES_A_LINE]]) + "\n"
        for table, entries in tables.items()
        for start in range(0, len(entries), _ENTRIES_A_LINE)
    ]


def main(folder: Path) -> None:
    names = {
        "commands": {command: " ".join(sorted(own)) for command, own in flags().items()},
        "routes": " ".join(sorted(routes())),
        "keys": {kind: " ".join(fields_of(kind)) for kind in KINDS},
        "variants": {file.stem: variant_names(file) for file in sorted(folder.glob("*.toml"))},
    }
    with (folder / "names.json").open("x", encoding="utf-8", newline="\n") as record:
        record.write(json.dumps(names, indent=2, ensure_ascii=False) + "\n")
    lines = new_wording_lines()
    with (TEMPLATES / "wording" / "released.txt").open("a", encoding="utf-8", newline="\n") as wording:
        wording.writelines(lines)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
