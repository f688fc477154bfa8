"""Time `slha scan` against `xargs -P`, and take its memory: `python sweep.py PATH/TO/slha`.

Needs Linux, with GNU time. Prints medians; docs/details/performance.md has the figures.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

POINTS = 5000
RUNS = 9
TEMPLATE = Path(__file__).resolve().parent.parent / "samples/mssm.slha"


def seconds(command: list[str], stdin: str = "") -> float:
    start = time.perf_counter()
    subprocess.run(command, input=stdin.encode(), stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def scan(points: int, *flags: str) -> list[str]:
    vary = f"--vary=m0=MINPAR:1=100..2000/{points}"
    return [sys.argv[1], "scan", str(TEMPLATE), vary, "--query=MINPAR:1", "--quiet", *flags]


def time_scans(table: Path) -> None:
    jobs = str(len(os.sched_getaffinity(0)))
    commands = {
        "xargs -P": (["xargs", "-P", jobs, "-n1", "-d\n", "cat"], f"{TEMPLATE}\n" * POINTS),
        "slha scan": (scan(POINTS, "--run=cat"), ""),
        "slha scan -o": (scan(POINTS, "--run=cat", f"--output={table}"), ""),
    }
    # In turn, so that a slow spell of the machine hits all alike.
    runs = [[seconds(*command) for command in commands.values()] for _ in range(RUNS)]
    times = [statistics.median(column) for column in zip(*runs, strict=True)]
    print(f"{POINTS} points through cat, {jobs} at a time")
    for name, median in zip(commands, times, strict=True):
        print(f"{name}: {median:.2f} s, {median / times[0]:.2f} x xargs")


def time_cut() -> None:
    grid = ["--vary=a=MINPAR:1=1..10000:1", "--vary=b=MINPAR:2=1..10000:1", "--where=a + b < 10"]
    command = [sys.argv[1], "scan", str(TEMPLATE), *grid, "--quiet"]
    print(f"a cut over 10^8 points: {seconds(command):.1f} s, {peak_megabytes(command):.0f} MB")


def peak_megabytes(command: list[str]) -> float:
    ran = subprocess.run(["time", "--format=%M", *command], capture_output=True, check=True)
    return int(ran.stderr) / 1000


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "scan.csv"
        time_scans(table)
        time_cut()
        for points, flags in (1000, ["--run=cat"]), (100_000, ["--run=cat"]), (3_000_000, []):
            command = scan(points, *flags, f"--output={table}")
            fresh, resumed = peak_megabytes(command), peak_megabytes([*command, "--resume"])
            print(f"{points} points {flags}: {fresh:.0f} MB, and {resumed:.0f} MB to resume")


if __name__ == "__main__":
    main()
