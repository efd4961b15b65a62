"""Runs mutated variant files of every kind through loading and calculation.

    python scripts/fuzz.py [COUNT] [--first N] [--extremes [KIND ...]] [--builds]

Each must end in a result without nan, or in a refusal, within two seconds of processor time and with no warning.
With --extremes, the inputs are sound variants with one or two keys near the ends of what the schema allows.
With --builds, each is built whole, in memory; without --extremes, they are then sound variants with any Unicode text.
Input N depends on N alone, so `fuzz.py 1 --first N` repeats it. Exits with 1 if there was a fault.
"""

import argparse
import faulthandler
import os
import random
import sys
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path

SLOW, HUNG = 2.0, 120  # seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("count", type=int, nargs="?", default=100_000)
    parser.add_argument("--first", type=int, default=0)
    parser.add_argument("--extremes", nargs="*", metavar="KIND")
    parser.add_argument("--builds", action="store_true")
    options = parser.parse_args()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
    from tests.support.extremes import sound_variants, with_extremes
    from tests.support.mutations import built, mutated, outcome, seeds, with_any_texts

    make_input = with_any_texts if options.builds else mutated
    originals = seeds()
    if options.extremes is not None:
        make_input = with_extremes
        originals = sound_variants(options.extremes)
    run = built if options.builds else outcome
    warnings.simplefilter("error")
    ends = Counter[str]()
    faults = Counter[str]()
    slowest = 0.0
    for number in range(options.first, options.first + options.count):
        data = make_input(random.Random(number), originals)
        faulthandler.dump_traceback_later(HUNG, exit=True)
        start = time.process_time()
        try:
            end = run(data)
            slowest = max(slowest, spent := time.process_time() - start)
            assert options.builds or spent < SLOW, f"it took {spent:.1f} s"
        except Exception as error:
            last = traceback.extract_tb(error.__traceback__)[-1]
            end, place = "fault", f"{type(error).__name__} at {last.filename}:{last.lineno}"
            faults[place] += 1
            if faults[place] <= 2:
                print(f"input {number}: {place}: {str(error)[:300]}\n    {data[:1500]!r}", flush=True)
        ends[end] += 1
    faulthandler.cancel_dump_traceback_later()
    print(*(f"{count} × {place}" for place, count in faults.most_common()), sep="\n")
    print(f"{ends['result']} results, {ends['refused']} refusals, {ends['fault']} faults; slowest {slowest:.2f} s")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
