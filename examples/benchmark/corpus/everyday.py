"""The simplest laws, with random ranges, digits and numbers of rows. None may fail.

The law must be found with its own terms alone. A later batch with three times the range must pass, a cell that is off
by 5 units of its last digit must be caught, and a gap must be filled to one unit.
"""
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from random import Random

import sheets
from runner import Failed
from sheets import Rows
from suite import Report, Run

# The law for c, its number of terms, and the ranges that a may have. b is drawn from 1 to 60.
LAWS = [
    ("1.8*a + 32", 3, [(15, 25), (-5, 30), (36, 40)]),
    ("a + 273.15", 3, [(15, 25), (-40, 900)]),
    ("2026 - a", 3, [(18, 80), (20, 45)]),
    ("2.20462*a", 2, [(45, 120), (2, 40)]),
    ("1.08734*a", 2, [(10, 5000)]),
    ("1.19*a", 2, [(5, 300), (1000, 900000)]),
    ("a*b", 2, [(1, 40), (100, 9000)]),
    ("a + b", 3, [(1, 90), (1000, 90000)]),
    ("a - b", 3, [(60, 400)]),
    ("a/b", 2, [(50, 900), (1000, 50000)]),
    ("100*b/(a + b)", 3, [(10, 200)]),
    ("a*(1 - b/100)", 3, [(20, 700)]),
    ("3.14159265*a*a", 2, [(2, 30)]),
    ("(a + b)/2", 3, [(1, 60)]),
    ("0.42*a + 3.5*b + 12", 4, [(10, 900)]),
]
SPOILT = 10  # of the 20 rows of a later batch


def rounded(value: float, places: int) -> str:
    return str(Decimal(f"{value:.10f}").quantize(Decimal(10) ** -places, ROUND_HALF_UP))


@dataclass(frozen=True)
class Feed:
    law: str
    terms: int
    low: int
    high: int
    rows: int
    places: tuple[int, int, int]  # of a, b and c
    random: Random

    @staticmethod
    def drawn(random: Random) -> "Feed":
        law, terms, ranges = random.choice(LAWS)
        (low, high), rows = random.choice(ranges), random.choice([30, 200, 1500])
        a_places = random.choice([0, 1, 2]) if high - low > 20 else 1
        return Feed(law, terms, low, high, rows, (a_places, random.choice([0, 2]), random.choice([1, 2, 2, 4])), random)

    def batch(self, rows: int, stretch: int = 1) -> Rows:
        def column(low: int, high: int, places: int) -> list[str]:
            return [rounded(self.random.uniform(low, high), places) for _ in range(rows)]

        a = column(self.low, self.low + stretch * (self.high - self.low), self.places[0])
        b, other = column(1, 60, self.places[1]), column(0, 500, 1)
        c = [rounded(eval(self.law, {"a": float(x), "b": float(y)}), self.places[2]) for x, y in zip(a, b)]
        return [list(row) for row in zip(a, b, other, c)]

    def __str__(self) -> str:
        return f"c = {self.law}, a in {self.low}..{self.high}, decimals {self.places}, {self.rows} rows"


def fault(run: Run, feed: Feed) -> str:
    def table(rows: Rows) -> Path:
        return sheets.write(run.folder / "everyday.csv", ["a", "b", "other", "c"], rows)

    laws = run.folder / "everyday.laws"
    equations = run.discover(table(feed.batch(feed.rows)), laws)["equations"]
    if [len(e["terms"]) for e in equations if e["kind"] == "exact"] != [feed.terms]:
        return f"not found as it is ({'; '.join(e['law'] for e in equations) or 'no equation'})"
    if run.violations(table(feed.batch(100, stretch=3)), laws):
        return "false alarms"
    later, unit = feed.batch(2 * SPOILT), 10.0 ** -feed.places[2]
    wrong = [[*row[:-1], rounded(float(row[-1]) + 5 * unit, feed.places[2])] for row in later[:SPOILT]]
    if not set(range(2, 2 + SPOILT)) <= set(run.violations(table(wrong + later[SPOILT:]), laws)):
        return "wrong cells pass"
    gaps = [[*row[:-1], ""] for row in later[:SPOILT]]
    _, filled = sheets.parse(run.vanish("apply", laws, table(gaps + later[SPOILT:]), "--fill").text())
    close = [bool(got[-1]) and abs(float(got[-1]) - float(row[-1])) <= 1.01 * unit for got, row in zip(filled, later)]
    return "" if sum(close) == len(later) else "filled wrongly"


def measure(run: Run) -> Report:
    seeds = {f"everyday-{k}": 1000 * run.seed + k for k in range(run.everyday_cases)}

    def trial(name: str) -> str:
        feed = Feed.drawn(Random(seeds[name]))
        try:
            problem = fault(run, feed)
        except Failed as failure:
            problem = str(failure)
        return problem and f"{feed}: {problem}"

    return run.score("{} everyday laws, found, checked and filled", run.choose(seeds, quick=12), trial)
