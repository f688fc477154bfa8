"""Time `slha table` on a generated scan: `python scan.py PATH/TO/slha`.

Needs Linux and `pip install . xslha six`. Prints medians; docs/details/performance.md has the figures.
"""

import contextlib
import io
import random
import re
import statistics
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from pathlib import Path

import xslha

import slha

FILES = 10_000
PACKED_FILES = 4_000
QUERIES = ["MASS:25", "MASS:1000022", "MINPAR:3", "NMIX:1,1", "DECAY:25:5,-5"]
SAMPLE = (Path(__file__).parent.parent / "samples/mssm.slha").read_text()
# Further tables bring the sample to 30 kB.
DECAYS = SAMPLE[SAMPLE.index("DECAY") :].replace("DECAY   1", "DECAY   5")
EXTRA = DECAYS[: DECAYS.index("DECAY", 3500)].replace("DECAY   2", "DECAY   6")


def spectrum(number: int) -> str:
    return SAMPLE.replace("1.24600000E+02", f"{120 + number / FILES:.8E}") + EXTRA


def seconds(job: Callable[[], object], repeat: int) -> float:
    return statistics.median(timeit.repeat(job, number=1, repeat=repeat))


def run(command: list[str]) -> None:
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)


def time_files(table: list[str], folder: Path) -> None:
    paths = [str(folder / f"{number:05}.spc") for number in range(FILES)]
    for number, path in enumerate(paths):
        Path(path).write_text(spectrum(number))
    times = {
        "cat": seconds(lambda: run(["cat", *paths]), 11),
        "slha table": seconds(lambda: run([*table, str(folder)]), 11),
        "slha.table": seconds(lambda: slha.table(folder, QUERIES), 11),
        "slha table -j 1": seconds(lambda: run([*table, "-j1", str(folder)]), 11),
    }
    # xslha joins the files into one in the working directory.
    with (
        tempfile.TemporaryDirectory() as scratch,
        contextlib.chdir(scratch),
        contextlib.redirect_stdout(io.StringIO()),
    ):
        times["xslha read_dir"] = seconds(lambda: xslha.read_dir(str(folder)), 1)
    print(f"{FILES} files of {len(spectrum(0))} bytes")
    for name, time in times.items():
        print(f"{name}: {time:.3f} s, {time / times['slha table']:.2f} x slha table")


def time_archive(table: list[str], folder: Path) -> None:
    """With digits that differ from file to file, so that they pack no better than real ones."""
    draw, archive = random.Random(1).randrange, str(folder / "scan.tar.gz")
    (folder / "scan").mkdir()
    for number in range(PACKED_FILES):
        text = re.sub(r"\d{6}(?=E)", lambda _: f"{draw(10**6):06}", spectrum(number))
        (folder / "scan" / f"{number:05}.spc").write_text(text)
    run(["tar", "-czf", archive, "-C", str(folder), "scan"])
    floor = seconds(lambda: run(["gzip", "-dc", archive]), 11)
    time = seconds(lambda: run([*table, archive]), 11)
    print(f"{PACKED_FILES} files in a .tar.gz: {time:.3f} s, {time / floor:.2f} x gzip -dc")


def peak_megabytes(table: list[str], points: int) -> float:
    batch = "".join(spectrum(n) + "ENDOFPARAMETERPOINT\n" for n in range(100)).encode()
    with subprocess.Popen([*table, "-"], stdin=subprocess.PIPE) as process:
        assert process.stdin
        for _ in range(points // 100):
            process.stdin.write(batch)
        # The child's own high-water mark; that of `wait4` includes this interpreter's.
        status = Path(f"/proc/{process.pid}/status").read_text()
    assert process.returncode == 0
    return int(status.split("VmHWM:")[1].split()[0]) / 1000


def main() -> None:
    table = [sys.argv[1], "table", *(f"--query={query}" for query in QUERIES)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for points in (10_000, 1_000_000):
            for output in ("scan.csv", "scan.parquet"):
                peak = peak_megabytes([*table, "-o", str(folder / output)], points)
                print(f"{points} points through a pipe to {output}: {peak:.0f} MB")
                (folder / output).unlink()
        time_files(table, folder)
        time_archive(table, folder)


if __name__ == "__main__":
    main()
