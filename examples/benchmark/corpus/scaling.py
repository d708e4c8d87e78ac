"""Compiles a copy of the search in which some of its constants are scaled, to measure over what range they hold."""
import re
import subprocess
from pathlib import Path

import measure

SOURCES = measure.ROOT / "algorithms/discovery/src/main/java"
HOLDERS = ("Thresholds.java", "Budget.java")
CONSTANT = re.compile(r"(static final (int|double) (\w+) =)([^;]+);")


def names() -> list[str]:
    texts = [path.read_text(encoding="utf-8") for holder in HOLDERS for path in SOURCES.rglob(holder)]
    return [found[3] for text in texts for found in CONSTANT.finditer(text)]


def compile_into(classes: Path, factors: dict[str, float], class_path: str) -> None:
    """Java copies a constant into each class that uses it, so all of them are compiled."""
    def scaled(found: re.Match[str]) -> str:
        start, kind, name, value = found.groups()
        return f"{start} ({kind}) ({factors[name]!r} * ({value}));" if name in factors else found[0]

    if not factors:
        return
    sources = sorted(SOURCES.rglob("[A-Z]*.java"))
    copies = {path: classes / path.name for path in sources if path.name in HOLDERS}
    for path, copy in copies.items():
        copy.write_text(CONSTANT.sub(scaled, path.read_text(encoding="utf-8")), encoding="utf-8")
    subprocess.run([measure.jdk("javac"), "-proc:none", "-nowarn", "-cp", class_path, "-d", classes,
                    *(copies.get(path, path) for path in sources)], check=True)
