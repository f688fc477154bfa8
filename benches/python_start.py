"""Time whole processes that read one value: `python python_start.py FILE`.

Needs the wheel and `pyslha==3.3.2`. Prints medians; docs/details/performance.md has the figures.
"""

import statistics
import subprocess
import sys
import sysconfig
import time
from pathlib import Path

RUNS = 101


def milliseconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return 1e3 * (time.perf_counter() - start)


def python(code: str) -> list[str]:
    return [sys.executable, "-c", code]


def main() -> None:
    path = sys.argv[1]
    by_pyslha = f"print(pyslha.read({path!r}).blocks['MASS'][25])"
    groups = [
        {
            "pyslha": python(f"import pyslha; {by_pyslha}"),
            "slha, by a query": python(f"import slha; print(slha.read({path!r})['MASS', 25])"),
            "slha, by a member": python(f"import slha; print(slha.read({path!r}).mass.mh0)"),
            "slha.pyslha": python(f"from slha import pyslha; {by_pyslha}"),
        },
        {
            "python -c pass": python("pass"),
            "slha get": [str(Path(sysconfig.get_path("scripts"), "slha")), "get", path, "MASS:25"],
        },
    ]
    for commands in groups:
        # In turn, so that a slow spell of the machine hits all alike.
        runs = [[*map(milliseconds, commands.values())] for _ in range(RUNS)]
        times = [statistics.median(column) for column in zip(*runs, strict=True)]
        for name, median in zip(commands, times, strict=True):
            print(f"{name}: {median:.1f} ms, {median / times[0]:.2f} x {next(iter(commands))}")


if __name__ == "__main__":
    main()
