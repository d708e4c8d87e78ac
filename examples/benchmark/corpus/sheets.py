"""Reads and writes the tables of the cases as CSV."""
import csv
import io
from pathlib import Path
from typing import Iterable, Sequence, TypeAlias

import numpy as np
import numpy.typing as npt

Array: TypeAlias = npt.NDArray[np.float64]
Rows = list[list[str]]


def parse(text: str) -> tuple[list[str], Rows]:
    """Returns the header, and the rows that have as many cells."""
    header, *rows = list(csv.reader(io.StringIO(text))) or [[]]
    return header, [row for row in rows if len(row) == len(header)]


def read(path: Path) -> tuple[list[str], Rows]:
    return parse(path.read_text(encoding="utf-8-sig", errors="replace"))


def write(path: Path, header: Iterable[str], rows: Iterable[Iterable[object]]) -> Path:
    with open(path, "w", encoding="utf-8", newline="") as out:
        csv.writer(out, lineterminator="\n").writerows([header, *rows])
    return path


def write_numbers(path: Path, numbers: Array, pattern: str, header: Sequence[str] = ()) -> Path:
    """Without a header, the columns are c0, c1 and so on."""
    names = header or [f"c{column}" for column in range(numbers.shape[1])]
    np.savetxt(path, numbers, pattern, ",", header=",".join(names), comments="")
    return path
