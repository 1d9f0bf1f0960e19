"""Breaks one operator or one source column at a time, and reports what the suite lets pass.

python tools/mutate.py                   every mutant
python tools/mutate.py ethanol sources   those whose folder or name starts so
python tools/mutate.py --sample 20       a fixed sample, drawn by name
python tools/mutate.py --evidence        print sources/project/table_evidence.csv anew

Seals are ignored. It fails on a survivor that tools/survivors.csv does not explain.
"""

import argparse
import csv
import hashlib
import os
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path

HERE = Path(__file__).resolve().parent
GOAL = 0.95


def _lot(name: str) -> bytes:
    """A mutant's place in the draw goes by its name, so an edit elsewhere leaves the sample be."""
    return hashlib.sha256(name.encode()).digest()


def _mutate(starts: list[str], sample: int | None) -> int:
    from mutants import column_mutants, formula_mutants
    from trials import Trials

    with (HERE / "survivors.csv").open(encoding="utf-8") as file:
        explained = {row["mutant"]: row["why_harmless"] for row in csv.DictReader(file)}
    mutants = [
        mutant
        for mutant in [*formula_mutants(), *column_mutants()]
        if not starts or any(name.startswith(tuple(starts)) for name in (mutant.group, mutant.name))
    ]
    if sample:
        mutants = sorted(mutants, key=lambda mutant: _lot(mutant.name))[:sample]
    trials, caught, unexplained = Trials(), Counter[str](), Counter[str]()
    for mutant in mutants:
        if trials.catcher(mutant):
            caught[mutant.group] += 1
            if mutant.name in explained:
                print(f"{mutant.name}\tcaught, so take it out of survivors.csv", flush=True)
        else:
            unexplained[mutant.group] += mutant.name not in explained
            print(f"{mutant.name}\t{explained.get(mutant.name, 'UNEXPLAINED')}", flush=True)
    for group, tried in sorted(Counter(mutant.group for mutant in mutants).items()):
        short = "  below the goal" if caught[group] < GOAL * tried and not sample else ""
        rate = f"{caught[group]:5} of {tried:4} caught"
        print(f"{group:20}{rate}{unexplained[group]:4} unexplained{short}")
    return 1 if unexplained.total() else 0


def _print_evidence() -> int:
    from trials import Trials

    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerows([("table_name", "evidence_kind", "check_name"), *Trials().evidence()])
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("starts", nargs="*")
    parser.add_argument("--sample", type=int)
    parser.add_argument("--evidence", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as copy:
        for folder in ("sources", "sql", "validation", "examples"):
            shutil.copytree(HERE.parent / folder, Path(copy) / folder)
        os.environ["MOBILETOX_DATA"] = copy  # Read when mobiletox is first imported.
        return _print_evidence() if options.evidence else _mutate(options.starts, options.sample)


if __name__ == "__main__":
    sys.exit(main())
