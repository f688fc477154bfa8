"""Time the Python package beside pyslha: `python python_speed.py FILE...`.

Needs `pip install . pyslha==3.3.2`. Prints the median microseconds, and the geometric mean of
pyslha's time over ours.
"""

import functools
import statistics
import sys
import timeit
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pyslha

import slha
import slha.pyslha


def fetch_natively(path: str) -> object:
    point = slha.read(path)
    return point["MASS", 25], point.mass.mgl, point["NMIX", 1, 1]


def fetch(module: Any, path: str) -> object:
    blocks = module.read(path).blocks
    return blocks["MASS"][25], blocks["MASS"][1000021], blocks["NMIX"][1, 1]


def walk(module: Any, path: str) -> object:
    doc = module.read(path)
    entries = [(key, value) for block in doc.blocks.values() for key, value in block.items()]
    channels = [(d.br, d.ids) for particle in doc.decays.values() for d in particle.decays]
    results = [xsec.value for process in doc.xsections.values() for xsec in process.xsecs]
    return entries, channels, results


def microseconds(job: Callable[[str], object], path: str) -> float:
    return 1e6 * statistics.median(timeit.repeat(lambda: job(path), number=1, repeat=51))


def main() -> None:
    warnings.simplefilter("ignore")
    paths = sys.argv[1:]
    groups: list[dict[str, Callable[[str], object]]] = [
        {
            "three values, pyslha": functools.partial(fetch, pyslha),
            "three values, slha": fetch_natively,
            "three values, slha.pyslha": functools.partial(fetch, slha.pyslha),
        },
        {
            "everything, pyslha": functools.partial(walk, pyslha),
            "everything, slha.pyslha": functools.partial(walk, slha.pyslha),
        },
    ]
    print("", *(Path(path).name for path in paths), "ratio", sep="\t")
    for jobs in groups:
        # File by file, so that a slow spell of the machine meets all of them.
        times = [[microseconds(job, path) for job in jobs.values()] for path in paths]
        for index, name in enumerate(jobs):
            ratio = statistics.geometric_mean(of_file[0] / of_file[index] for of_file in times)
            print(name, *(f"{of_file[index]:.0f}" for of_file in times), f"{ratio:.1f}", sep="\t")


if __name__ == "__main__":
    main()
