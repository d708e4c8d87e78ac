"""Times the whole command, each in a new process. Run nothing else meanwhile."""
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np

import loops
import ring
import sheets
from runner import Answer, cold
from suite import Report, Run, listed

HEAP, MILLION = "128m", 1_000_000


def circle(run: Run) -> Path:
    random = run.random("circle")
    angles = random.uniform(0, 2 * np.pi, 400)
    points = np.stack([np.cos(angles), np.sin(angles)], 1) + random.normal(0, 0.01, (400, 2))
    return sheets.write_numbers(run.folder / "circle.csv", points, "%.4f")


def three_laws(run: Run, rows: int, columns: int) -> Path:
    """Independent columns, but for a sum, a product and a quotient of some."""
    cells = run.random(f"{rows}x{columns}").uniform(1, 100, (rows, columns)).round(2)
    a, b, c, d, e, f = cells[:, :6].T
    cells[:, -3:] = np.stack([a + b, c * d, 100 * e / f], 1)
    return sheets.write_numbers(run.folder / "laws.csv", cells, "%.2f")


def correlated(run: Run) -> Path:
    """Three hidden factors, and noise that is a tenth of each."""
    random = run.random("correlated")
    cells = 10 + random.standard_normal((20, 3)) @ random.standard_normal((3, 78)) + random.normal(0, 0.1, (20, 78))
    return sheets.write_numbers(run.folder / "correlated.csv", cells, "%.3f")


def discover(table: Path, heap: str = "") -> tuple[Answer, str]:
    answer = cold("discover", table, "--json", heap=heap)
    kinds = [equation["kind"] for equation in answer.json()["equations"]]
    return answer, f"{kinds.count('exact')} exact, {kinds.count('approximate')} approximate"


def loop(run: Run, name: str) -> tuple[Answer, str]:
    return discover(loops.case(run, name).path)


def check(run: Run) -> tuple[Answer, str]:
    laws = run.folder / "three.laws"
    run.discover(three_laws(run, 5000, 10), laws)
    answer = cold("check", three_laws(run, MILLION, 10), "--laws", laws, "--json", heap=HEAP)
    checked = answer.json(3)
    return answer, f"{len(checked['equations'])} laws, {'kept' if checked['passed'] else 'broken'}"


def measure(run: Run) -> Report:
    """The last column shows that a fast command did its work."""
    cases: dict[str, tuple[str, Callable[[], tuple[Answer, str]]]] = {
        "circle": ("400 rows of a circle", lambda: discover(circle(run))),
        **{name: (f"the states of the loop {name}", partial(loop, run, name)) for name in loops.LOOPS},
        "30-columns": ("5,000 rows by 30 columns, with three short laws", lambda: discover(three_laws(run, 5000, 30))),
        "40-columns": ("5,000 rows by 40 columns, with three short laws", lambda: discover(three_laws(run, 5000, 40))),
        "million": ("a million rows by 10 columns, in a 128 MB heap",
                    lambda: discover(three_laws(run, MILLION, 10), HEAP)),
        "correlated": ("20 rows by 78 correlated columns", lambda: discover(correlated(run))),
        "ring": (f"{ring.ROWS:,} rows by 24 columns, with 6 linear and 16 long quadratic equations",
                 lambda: discover(ring.table(run))),
        "million-check": ("checking a million rows by 10 columns against three saved laws, in a 128 MB heap",
                          lambda: check(run)),
    }
    report = Report(["table", "seconds", "result"])

    def trial(name: str) -> str:
        title, command = cases[name]
        answer, result = command()
        report.rows.append([title, f"{answer.seconds:.1f}", result])
        return ""

    short = run.quick and not run.only
    report.remarks = listed(run.each(run.choose(["circle", *loops.LOOPS] if short else cases, quick=2), trial))
    return report
