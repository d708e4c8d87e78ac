"""The suites that need a folder of real tables. All but `known` need no labels, so any tables will do."""
import json
import re
from collections import Counter

import sheets
from grading import Case, verdict
from suite import Report, Run, listed, relations

QUICK = 3
DIVISION = re.compile(r"/(?![\d.]|pi\b)")  # by more than a number


def known(run: Run) -> Report:
    """Grades the tables whose laws cases.json gives, as {"NAME": {"laws": ["a*b - c"], "also": []}}."""
    assert run.index
    folder, index = run.index.parent, json.loads(run.index.read_text(encoding="utf-8"))
    names = run.choose(index, QUICK)

    def trial(name: str) -> str:
        path = run.tables.get(name, folder / f"{name}.csv")
        case = Case(path, index[name]["laws"], index[name].get("also", []))
        return verdict(case, run.discover(case.path))

    laws = [len(index[name]["laws"]) for name in names]
    return run.score(f"{{}} public tables with {sum(laws)} laws; {laws.count(0)} without a law", names, trial)


def shuffled(run: Run) -> Report:
    """With each column shuffled on its own, no equation is right, unless it says that a constant column is so."""
    def trial(name: str) -> str:
        (header, rows), random = sheets.read(run.tables[name]), run.random(name)
        columns = [[column[k] for k in random.permutation(len(rows))] for column in zip(*rows)]
        found = run.discover(sheets.write(run.folder / "shuffled.csv", header, zip(*columns)))
        return "; ".join(equation["law"] for equation in relations(found))

    return run.score("{} tables with each column shuffled, with no equation", run.choose(run.tables, QUICK), trial)


def quiet(run: Run) -> Report:
    """Do the laws of a table's first half cry wolf on its second?

    A table is loud if the share of rows flagged in its second half is over 2 points more than twice that in its first.
    """
    lawless = []

    def trial(name: str) -> str:
        (header, rows), laws = sheets.read(run.tables[name]), run.folder / "quiet.laws"
        first = sheets.write(run.folder / "first.csv", header, rows[:len(rows) // 2])
        second = sheets.write(run.folder / "second.csv", header, rows[len(rows) // 2:])
        if not any(law["checked"] for law in run.discover(first, laws)["laws"]):
            lawless.append(name)
            return ""
        before, after = (len(run.violations(half, laws)) / (len(rows) / 2) for half in (first, second))
        return f"flagged {before:.0%}, then {after:.0%}" if after > 2 * before + 0.02 else ""

    names = run.choose(run.tables, QUICK)
    faults = run.each(names, trial)
    lawful = len(names) - len(lawless)
    title = f"{lawful} of {len(names)} tables have laws in their first half, which the second must keep"
    row: list[object] = [title, lawful - len(faults)]
    return Report(["cases", "right"], [row] if names else [], listed(faults))


def survey(run: Run) -> Report:
    """Counts what the tables give as they are. It lists the approximate quotients, which only a reader can judge."""
    counts: Counter[str] = Counter()

    def trial(name: str) -> str:
        equations = relations(run.discover(run.tables[name]))
        kinds = {equation["kind"] for equation in equations}
        counts["no equation"] += not kinds
        counts["an exact equation"] += "exact" in kinds
        counts["only approximate equations"] += kinds == {"approximate"}
        quotients = [e["law"] for e in equations if e["kind"] == "approximate" and DIVISION.search(e["law"])]
        counts["an approximate quotient"] += bool(quotients)
        return "; ".join(quotients)

    names = run.choose(run.tables, QUICK)
    remarks = listed(run.each(names, trial))
    return Report(["tables that give", f"of {len(names)}"], [list(row) for row in counts.items()], remarks)
