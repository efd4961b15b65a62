"""Lay out many variants and report every fault of layout.

    python scripts/sweep.py                       all 100 codes, 200 random pairs, 30 of each other kind
    python scripts/sweep.py --kind worm --count 100 --format A3
    python scripts/sweep.py --out swept           also write each variant's files, to look at or to check further

It needs the test extra. The exit code is 1 if there is a fault.
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import drawgear
from drawgear.registry import DEFAULT_KIND, KINDS
from tests.support.sheet_faults import faults, sheets_of

COUNTS = {"code": 100, **dict.fromkeys(KINDS, 30), DEFAULT_KIND: 200}


def variant_text(kind: str, seed: int) -> str:
    if kind == "code":
        return f'[gear]\ncode = "{seed:02}"\n'
    return str(import_module(f"tests.support.random_{KINDS[kind]}").variant_text(seed))


def examine(case: tuple[str, int], paper: str, out: Path | None) -> list[str] | None:
    """The faults of one variant; None if it is refused as impossible."""
    name = "{}-{:03}".format(*case)
    text = variant_text(*case) + f'[sheet]\nformat = "{paper}"\n'
    try:
        sheets = sheets_of(text)
    except drawgear.DrawgearError:
        return None
    if out:
        path = out / f"{name}.toml"
        path.write_text(text, encoding="utf-8")
        drawgear.build(path, out, force=True)
    return [f"{name}/{stem}: {fault}" for stem, sheet in sheets.items() for fault in faults(sheet)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--kind", choices=COUNTS, action="append")
    parser.add_argument("--count", type=int, help="variants of each kind; refused ones do not count")
    parser.add_argument("--format", default="A1")
    parser.add_argument("--out", type=Path)
    options = parser.parse_args()
    if options.out:
        options.out.mkdir(parents=True, exist_ok=True)
    total = 0
    with ProcessPoolExecutor() as pool:
        for kind in options.kind or COUNTS:
            wanted = options.count or COUNTS[kind]
            tried = 0
            results: list[list[str]] = []
            while len(results) < wanted and tried < 2 * wanted:
                cases = [(kind, tried + number) for number in range(wanted - len(results))]
                examined = pool.map(partial(examine, paper=options.format, out=options.out), cases)
                results += [result for result in examined if result is not None]
                tried += len(cases)
            found = [fault for result in results for fault in result]
            summary = f"{kind}: {len(found)} faults in {len(results)} variants ({tried - len(results)} more refused)"
            print(*found, summary, sep="\n", flush=True)
            total += len(found) + wanted - len(results)
    return int(total > 0)


if __name__ == "__main__":
    sys.exit(main())
