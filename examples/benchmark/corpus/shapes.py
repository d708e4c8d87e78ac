"""Noisy points on known varieties. examples/recovery.groovy draws and judges them; this lays out its table."""
import re

from runner import ROOT, Failed
from suite import Report, Run

LIMIT_SECONDS = 3600


def measure(run: Run) -> Report:
    draws, noises = (1, [0.01]) if run.quick else (10, [0.001, 0.01, 0.05])
    report = Report([f"shape: right draws out of {draws}", *(f"{100 * noise:g}%" for noise in noises)])
    answer = run.vanish("run", ROOT / "examples/recovery.groovy", draws, ",".join(map(str, noises)), run.seed,
                        ",".join(run.only), limit=LIMIT_SECONDS)
    if answer.status:
        raise Failed(f"recovery.groovy exits with {answer.status}: {answer.err}")
    right: dict[str, list[str]] = {}
    for line in answer.out.strip().splitlines()[1:]:
        run.tell(line)
        shape, noise, share, *failures = re.split(r" {2,}", line.strip())
        right.setdefault(shape, []).append(share.partition("/")[0])
        report.remarks += [f"{shape}: at {100 * float(noise):g}% noise, {failure}" for failure in failures]
    report.rows = [[shape, *counts] for shape, counts in right.items()]
    return report
