"""Time the Python readers of SLHA files: `python python_peers.py FILE...`.

Needs `pip install pyslha yaslha xslha six`. Prints the median microseconds per read.
"""

import contextlib
import io
import logging
import statistics
import sys
import timeit
from collections.abc import Callable
from pathlib import Path

import pyslha
import xslha
import yaslha

READERS: dict[str, Callable[[str], object]] = {
    "pyslha": lambda path: pyslha.read(path, ignorenomass=True),
    "yaslha": yaslha.parse_file,
    "xslha": xslha.read,
}


def microseconds(read: Callable[[str], object], path: str) -> str:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            seconds = timeit.repeat(lambda: read(path), number=1, repeat=21)
    except (Exception, SystemExit):  # noqa: BLE001 (each reader refuses in its own way)
        return "refuses"
    return f"{statistics.median(seconds) * 1e6:.0f}"


def main() -> None:
    logging.disable()
    print("file", *READERS, sep="\t")
    for path in sys.argv[1:]:
        times = (microseconds(read, path) for read in READERS.values())
        print(Path(path).name, *times, sep="\t")


if __name__ == "__main__":
    main()
