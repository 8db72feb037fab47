"""Runs a command as a whole process, and measures it."""

import contextlib
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import psutil

SHIPRULES = (sys.executable, "-m", "shiprules_cli")


class Run(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the process and its children together, sampled every 20 ms


def timed(command: Sequence[object], output: Path, repeats: int = 1, exit_codes: Sequence[int] = (0,)) -> Run:
    """The median time and the highest peak. Standard output is left in `output`."""
    runs = [_once(list(map(str, command)), output, exit_codes) for _ in range(repeats)]
    return Run(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))


def _once(command: list[str], output: Path, exit_codes: Sequence[int]) -> Run:
    errors, peak = output.with_suffix(".errors"), 0
    with output.open("wb") as stdout, errors.open("wb") as stderr:
        started = time.perf_counter()
        process = psutil.Popen(command, stdout=stdout, stderr=stderr)
        family, polls = [process], 0
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                # Finding the children is the costly part, and would slow the command down.
                family = [process, *process.children(recursive=True)] if polls % 25 == 0 else family
                peak = max(peak, sum(member.memory_info().rss for member in family))
            polls += 1
            time.sleep(0.02)
        seconds = time.perf_counter() - started
    if process.returncode not in exit_codes:
        raise subprocess.CalledProcessError(
            process.returncode, command[:6], stderr=errors.read_text()[-2000:]
        )
    return Run(seconds, peak / 1e6)
