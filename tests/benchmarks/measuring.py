"""The time and peak memory of whole processes. It imports little, since a child starts with our peak."""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

PATIENCE_SECONDS = 900
LINKWRIGHT = "import sys; from linkwright_studio.cli import main; sys.exit(main())"


class Missing(Exception):
    """A peer or a set of cases is not on this machine."""


class Text(str):
    """An argument that is passed as the name of a file with this content."""


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str = ""
    log: str = ""
    stopped: bool = False

    @property
    def replies(self):
        return [json.loads(line) for line in self.output.splitlines()]

    def __str__(self):
        return f"{'over ' * self.stopped}{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def measure(*command, stdin="", patience=PATIENCE_SECONDS):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for text in (part for part in command if isinstance(part, Text)):
            (folder / "input").write_text(text, encoding="utf-8")
        (folder / "in").write_text(stdin, encoding="utf-8")
        command = ["input" if isinstance(part, Text) else str(part) for part in command]
        with (folder / "in").open() as i, (folder / "out").open("w") as o, (folder / "err").open("w") as e:
            start = time.perf_counter()
            process = subprocess.Popen(command, cwd=folder, stdin=i, stdout=o, stderr=e)
            (timer := threading.Timer(patience, process.kill)).start()
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            timer.cancel()
            process.returncode = os.waitstatus_to_exitcode(status)
        output, log = ((folder / file).read_text("utf-8", "replace") for file in ("out", "err"))
    if process.returncode and seconds < patience:
        raise RuntimeError(f"{command[0]} exited with {process.returncode}: {log[-300:]}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(seconds, megabytes, output, log, seconds >= patience)


def python(program, *arguments):
    return measure(sys.executable, "-c", program, *arguments)


def linkwright(*arguments, jobs=1):
    return python(LINKWRIGHT, *arguments, "--json", "--jobs", jobs)


def middle(run, times=3):
    """The median of a few runs of a short job."""
    return sorted(run() for _ in range(times))[times // 2]


def total(costs):
    return Cost(
        sum(cost.seconds for cost in costs),
        max(cost.megabytes for cost in costs),
        stopped=any(cost.stopped for cost in costs),
    )


def row(job, ours, peer="", theirs=None):
    """A line of the table. `theirs` may be a remark."""
    ratio = ""
    if isinstance(theirs, Cost):
        ratio = f"{'over ' * theirs.stopped}{theirs.seconds / ours.seconds:.{1 + (theirs < ours)}f}x"
    return f"| {job} | {ours} | {peer} | {theirs or ''} | {ratio} |"
