#!/usr/bin/env python3
"""Measures how well Vanish discovers and checks laws, and prints Markdown tables. It needs NumPy and SymPy.

Below each table stand the cases that failed. They do not change the exit status. Every case is seeded.
"""
import argparse
import contextlib
import re
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable

sys.dont_write_bytecode = True
import business  # noqa: E402
import everyday  # noqa: E402
import formulas  # noqa: E402
import loops  # noqa: E402
import noise  # noqa: E402
import public  # noqa: E402
import ring  # noqa: E402
import shapes  # noqa: E402
import slips  # noqa: E402
import timing  # noqa: E402
from runner import ROOT, Runner  # noqa: E402
from scaling import names  # noqa: E402
from suite import Report, Run  # noqa: E402

SUITES: dict[str, Callable[[Run], Report]] = {
    "tables": public.known, "formulas": formulas.exact, "noisy-formulas": formulas.noisy, "loops": loops.measure,
    "everyday": everyday.measure, "business": business.measure, "noise": noise.measure, "shuffled": public.shuffled,
    "quiet": public.quiet, "survey": public.survey, "shapes": shapes.measure, "ring": ring.measure,
    "slips": slips.measure, "time": timing.measure,
}


def scale(text: str) -> tuple[str, float]:
    name, _, factor = text.partition("=")
    if name not in names():
        raise argparse.ArgumentTypeError(f"There is no constant {name}. Choose from {', '.join(names())}.")
    if not re.fullmatch(r"\d+(\.\d+)?", factor):
        raise argparse.ArgumentTypeError(f"Give a factor, as in {name}=0.5.")
    return name, float(factor)


def arguments() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"{', '.join(SUITES)}; by default all that can run")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="draws other cases")
    parser.add_argument("--quick", action="store_true", help="a few cases of each suite, in about a minute")
    parser.add_argument("--only", type=lambda text: text.split(","), action="extend", default=[], metavar="NAME,...",
                        help="these cases alone, named as in the lists of failures")
    parser.add_argument("--show", action="store_true", help="each case and its equations, on standard error")
    parser.add_argument("--cases", type=int, default=300, metavar="N", help="of the suite everyday; 300 by default")
    parser.add_argument("--tables", type=Path, metavar="FOLDER",
                        help="CSV files for shuffled, quiet and survey, and for slips in place of examples/data; if "
                             "FOLDER/tables has any, those. The suite tables needs their laws in FOLDER/cases.json, "
                             "which are Python expressions and run with your rights")
    parser.add_argument("--scale", type=scale, action="append", default=[], metavar="NAME=FACTOR",
                        help="multiplies a constant of the search's Thresholds or Budget, in all suites but time")
    return parser


def tables_in(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("tables/*.csv")) or sorted(folder.glob("*.csv"))}


def main() -> None:
    parser = arguments()
    options = parser.parse_args()
    if options.seed < 0 or options.cases < 1:
        parser.error("--seed must be at least 0, and --cases at least 1.")
    source = (options.tables or ROOT / "examples/data").resolve()
    tables, index = tables_in(source), source / "cases.json"
    if not tables:
        parser.error(f"There is no CSV file in {source}.")
    lacks = {} if options.tables else dict.fromkeys(["shuffled", "quiet", "survey"], "--tables")
    if not index.is_file():
        lacks["tables"] = "--tables, with a cases.json in the folder"
    for name in options.suites:
        if name not in SUITES:
            parser.error(f"There is no suite {name}. Choose from {', '.join(SUITES)}.")
        if name in lacks:
            parser.error(f"The suite {name} needs {lacks[name]}.")

    measured = False
    factors = dict(options.scale)
    with tempfile.TemporaryDirectory() as folder, contextlib.closing(Runner(Path(folder), factors)) as vanish:
        run = Run(vanish, Path(folder), options.seed, options.quick, options.only, options.show, options.cases,
                  tables, index if index.is_file() else None)
        for name in options.suites or [name for name in SUITES if name not in lacks]:
            start, report = time.perf_counter(), SUITES[name](run)
            if report.rows or report.remarks:
                print(f"## {name}\n\n{report.markdown()}\n", flush=True)
                print(f"Measured {name} in {time.perf_counter() - start:.0f} s", file=sys.stderr)
                measured = True
    if not measured:
        parser.error(f"These suites have no case {', '.join(options.only)}.")


if __name__ == "__main__":
    main()
