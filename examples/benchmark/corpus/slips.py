"""Plants wrong cells and gaps in the columns of a table's exact laws, and counts what check and apply make of them.

One copy gets the common slips, and check must find the laws itself. In a second, cells take another row's value, and
in a third they are emptied. These two are held to the laws of the untouched table.
"""
import re
from collections import Counter
from decimal import Decimal
from pathlib import Path
from random import Random

import sheets
from grading import number
from runner import Json
from suite import Report, Run, columns_of, listed

MOST_ROWS, MOST_WRONG, MOST_GAPS = 3000, 25, 100
PLAIN = re.compile(r"-?\d*\.?\d+")
Edits = dict[int, tuple[int, str]]  # for a row, the column and its new text

FIGURES = {
    "slips found": "{slip found} of {slip planted}",
    "with the right cell first": "{slip first}",
    "slips clear enough to repair, and of those the wrong cell": "{slip clear}, {slip misrepaired}",
    "alarms in other rows, beyond those of the untouched table": "{alarms}",
    "another row's value found": "{swap found} of {swap planted}",
    "those clear enough to repair, and of those the wrong cell": "{swap clear}, {swap misrepaired}",
    "gaps filled rightly": "{gap filled} of {gap planted}",
    "gaps left empty, and filled wrongly": "{gap left}, {gap misfilled}",
}
FAULTS = {
    "slip missed": "slips missed", "slip misrepaired": "slips repaired in the wrong cell", "alarms": "other alarms",
    "swap missed": "values of other rows missed", "swap misrepaired": "values of other rows repaired in the wrong cell",
    "gap left": "gaps left empty", "gap misfilled": "gaps filled wrongly",
}


def slip(cell: str, random: Random) -> str:
    """A shifted decimal point, a wrong sign, or among the first four digits two swapped ones or a doubled one."""
    kind = random.randrange(4)
    if kind == 0:
        return format(Decimal(cell).scaleb(random.choice([1, -1, 1])), "f")
    if kind == 1:
        return cell[1:] if cell[0] == "-" else "-" + cell
    digits = [place for place, letter in enumerate(cell) if letter.isdigit()]
    first = next((k for k, place in enumerate(digits) if cell[place] != "0"), 0)
    digits = digits[first:first + 4]
    if kind == 3:
        place = random.choice(digits)
        return cell[:place] + cell[place] + cell[place:]
    if len(digits) < 2:
        return cell
    k, letters = random.randrange(len(digits) - 1), list(cell)
    letters[digits[k]], letters[digits[k + 1]] = cell[digits[k + 1]], cell[digits[k]]
    return "".join(letters)


def plant(rows: sheets.Rows, columns: list[int], random: Random) -> tuple[Edits, Edits, Edits]:
    """Returns the slips, the gaps and the values of other rows."""
    slips: Edits = {}
    gaps: Edits = {}
    swaps: Edits = {}
    wrong = min(MOST_WRONG, len(rows) // 12)
    for row in random.sample(range(len(rows)), wrong):
        cell = rows[row][column := random.choice(columns)]
        if PLAIN.fullmatch(cell) and float(new := slip(cell, random)) != float(cell):
            slips[row] = column, new
    for row in random.sample(range(len(rows)), min(MOST_GAPS, len(rows) // 2)):
        if PLAIN.fullmatch(rows[row][column := random.choice(columns)]):
            gaps[row] = column, ""
    for row in random.sample(range(len(rows)), wrong):
        cell = rows[row][column := random.choice(columns)]
        new = random.choice(rows)[column]
        if PLAIN.fullmatch(cell) and PLAIN.fullmatch(new) and float(new) != float(cell):
            swaps[row] = column, new
    return slips, gaps, swaps


def blame(kind: str, edits: Edits, header: list[str], violations: dict[int, Json]) -> Counter[str]:
    events = ["planted"] * len(edits)
    for row, (column, _) in edits.items():
        violation = violations.get(row + 2)
        if violation is None:
            events.append("missed")
            continue
        first = [suspect["column"] for suspect in violation["suspects"][:1]] == [header[column]]
        clear = bool(violation["clear"])
        events += ["found"] + ["first"] * first + ["clear"] * clear + ["misrepaired"] * (clear and not first)
    return Counter(f"{kind} {event}" for event in events)


def filling(true: str, filled: str) -> str:
    """A filled cell is right within 2%, or one unit of its last digit."""
    if not filled:
        return "gap left"
    allowed = max(0.02 * abs(float(true)), 1.01 * 10.0 ** -len(true.partition(".")[2]))
    return "gap filled" if abs(number(filled) - float(true)) <= allowed else "gap misfilled"


def count(run: Run, path: Path) -> Counter[str]:
    """Counts nothing in a table with no exact law."""
    header, rows = sheets.read(path)
    rows, model = rows[:MOST_ROWS], run.folder / "slips.vanish"

    def copy(edits: Edits) -> Path:
        edited = [list(row) for row in rows]
        for row, (column, text) in edits.items():
            edited[row][column] = text
        return sheets.write(run.folder / "slips.csv", header, edited)

    found = run.discover(copy({}), model)
    exact = [columns_of(equation) for equation in found["equations"] if equation["kind"] == "exact"]
    names = {found["variables"][column] for law in exact if len(law) > 1 for column in law} & set(header)
    if not names:
        return Counter()
    slips, gaps, swaps = plant(rows, [header.index(name) for name in sorted(names)], Random(run.seed + 1))
    untouched, slipped = run.violations(copy({}), model), run.violations(copy(slips))
    counts = Counter({"tables": 1, "gap planted": len(gaps),
                      "alarms": len(set(slipped) - set(untouched) - {row + 2 for row in slips})})
    counts += blame("slip", slips, header, slipped) + blame("swap", swaps, header, run.violations(copy(swaps), model))
    _, filled = sheets.parse(run.vanish("apply", model, copy(gaps), "--fill").text())
    return counts + Counter(filling(rows[row][column], filled[row][column]) for row, (column, _) in gaps.items())


def measure(run: Run) -> Report:
    total: Counter[str] = Counter()

    def trial(name: str) -> str:
        counts = count(run, run.tables[name])
        total.update(counts)
        return ", ".join(f"{words}: {counts[key]}" for key, words in FAULTS.items() if counts[key])

    names = run.choose(run.tables, quick=4)
    remarks = listed(run.each(names, trial))
    rows: list[list[object]] = [[label, figure.format_map(total)] for label, figure in FIGURES.items()]
    title = f"the {total['tables']} of {len(names)} tables that have exact laws"
    return Report(["", title], rows if names else [], remarks)
