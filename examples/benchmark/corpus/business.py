"""Computed columns with round constants, rare fees, flags and codes. Each must give its one exact law."""
import numpy as np

import sheets
from suite import Report, Run

# The law for c, and its number of terms. The fee r is mostly 0, f is a flag, and k is a code from 1 to 5.
LAWS = [
    ("3.7*a*a + 1.3*a + 5.21", 4), ("4.905*a*a + 12*a", 3), ("a*b + 4.99", 3), ("1.19*a*b", 2), ("a*b - r", 3),
    ("a + r", 3), ("a*b + r", 3), ("a*(1 + b/100)**2", 4), ("a*b*e/1000", 2), ("a*b + 2.5*e", 3), ("100*(a - b)/a", 3),
    ("a/(b*e)", 2), ("a*b/(a + b)", 3), ("a*(1 - 0.1*f)", 3), ("a + 15*f", 3), ("(2*a + 3*b + 5*e)/10", 4),
    ("(a - 32)*5/9", 3), ("a*b*(1 - e/100)", 3), ("(a*a + b*b)**0.5", 3), ("2.5*a**0.5", 2), ("1000/a", 2),
    ("0.002*a**3 + 2*a", 3), ("a*k", 2), ("12.5*k + a", 3), ("(a - b)/e", 3), ("0.35*a + 0.02*a*b + 7", 4),
    ("a/(1 + b/100)", 3), ("331.3 + 0.606*a", 3), ("a*b/e + r", 3), ("a + b + e - r", 5),
]
DRAWS = 5


def measure(run: Run) -> Report:
    cases = {f"business-{k}": LAWS[k % len(LAWS)] for k in range(DRAWS * len(LAWS))}

    def trial(name: str) -> str:
        (law, terms), random = cases[name], run.random(name)
        rows, (low, high) = int(random.choice([40, 200, 1200])), random.choice([(1, 30), (10, 900), (40, 120)])
        charged = random.permutation(rows) < max(5, rows * random.choice([0.04, 0.12, 0.4]))
        columns = {"a": random.uniform(low, high, rows).round(random.integers(3)),
                   "b": random.uniform(1, 60, rows).round(random.choice([0, 2])),
                   "e": random.uniform(2, 40, rows).round(1), "r": charged * random.uniform(1, 50, rows).round(2),
                   "f": random.integers(2, size=rows), "k": random.integers(1, 6, rows)}
        used = {column: cells for column, cells in columns.items() if column in law or random.random() < 0.3}
        places = random.choice([2, 2, 4])
        table = [[*(f"{cell:.10g}" for cell in row[:-1]), f"{row[-1]:.{places}f}"]
                 for row in np.stack([*used.values(), eval(law, dict(columns))], 1)]
        found = run.discover(sheets.write(run.folder / "business.csv", [*used, "c"], table))
        checked = [e for e, line in zip(found["equations"], found["laws"]) if line["checked"]]
        if [(len(e["terms"]), e["kind"], e["outliers"]) for e in checked] == [(terms, "exact", 0)]:
            return ""
        stated = "; ".join(f"{e['kind']} {e['law']}" for e in found["equations"])
        return f"c = {law}, {rows} rows, {places} decimals: {stated or 'no equation'}"

    return run.score("{} computed columns with fees, flags and codes", run.choose(cases, quick=8), trial)
