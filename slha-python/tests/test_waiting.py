"""Threads, pipes, Ctrl-C, and files that the caller has open."""

import concurrent.futures
import gzip
import io
import os
import signal
import subprocess
import sys
import tempfile
import warnings

import pytest

import slha
from slha import pyslha

CARD = "BLOCK MASS\r\n 25 125\r\n"


def test_a_document_may_be_edited_in_the_middle_of_any_call(point):
    """Another thread may run wherever a call runs Python, as in a warning's handler."""
    point["MASS", 25] = "1.2345678901234567E-120"
    with warnings.catch_warnings():
        warnings.simplefilter("always")
        warnings.showwarning = lambda *_: point.__setitem__(("MASS", 35), 7)
        point.write(io.StringIO())
    assert point["MASS", 35] == 7


def test_threads_share_a_document(point, tmp_path):
    def edit():
        for code in range(100, 400):
            point["MASS", code] = code

    def look():
        for _ in range(300):
            assert point.get("GAUGE:3@91") is None and "nonsense" not in point.decays

    def write():
        for _ in range(30):
            point.write(tmp_path / "a.slha")
            assert slha.read(tmp_path / "a.slha")["MASS", 25] == 124.6

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with concurrent.futures.ThreadPoolExecutor(3) as pool:
            [*pool.map(lambda job: job(), [look, write, edit])]
    finally:
        sys.setswitchinterval(interval)
    assert all(point["MASS", code] == code for code in range(100, 400))


def test_python_ends_cleanly_while_a_daemon_thread_reads(sample):
    script = (
        "import slha, sys, threading, time\n"
        "def work():\n    while True: slha.read(sys.argv[1])\n"
        "threading.Thread(target=work, daemon=True).start(); time.sleep(0.3)"
    )
    for _ in range(3):
        subprocess.run([sys.executable, "-c", script, sample], check=True)


@pytest.mark.parametrize("name", ["pipe", "pipe.gz", "pipe.json"])
def test_another_thread_may_read_what_is_written_to_a_pipe(point, tmp_path, name):
    os.mkfifo(tmp_path / name)
    with concurrent.futures.ThreadPoolExecutor(1) as pool:
        read = pool.submit((tmp_path / name).read_bytes)
        point.write(tmp_path / name)
        data = gzip.decompress(read.result()) if name.endswith("gz") else read.result()
    assert (slha.from_json if name.endswith("json") else slha.parse)(data) == point


@pytest.mark.parametrize(
    "call",
    [
        "slha.read(pipe)",
        "slha.Slha().write(pipe)",
        "slha.parse('<LesHouchesEvents><slha>\\nBLOCK A\\n 1 1\\n</slha>').write(pipe)",
        "pyslha.read(pipe)",
        "pyslha.write(pipe, pyslha.Doc({}))",
        "next(slha.points(pipe))",
        "slha.table(pipe, 'MASS:25')",
    ],
)
def test_ctrl_c_ends_a_wait_for_a_pipe(tmp_path, call):
    os.mkfifo(tmp_path / "pipe")
    script = (
        "import signal, slha; from slha import pyslha; pipe = 'pipe'; slha.Slha, slha.read\n"
        "signal.signal(signal.SIGALRM, signal.default_int_handler)\n"
        f"signal.setitimer(signal.ITIMER_REAL, 0.3); {call}"
    )
    command = [sys.executable, "-c", script]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=60, check=False)
    assert b"KeyboardInterrupt" in run.stderr and run.returncode in (1, -signal.SIGINT)


def test_an_interrupted_table_leaves_the_pipe_to_the_next_reader(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    (tmp_path / "points").write_text("BLOCK MASS\n 25 125\nENDOFPARAMETERPOINT\n" * 20_000)
    script = (
        "import contextlib, signal, subprocess, numpy, slha; slha.table\n"
        "signal.signal(signal.SIGALRM, signal.default_int_handler)\n"
        "with contextlib.suppress(KeyboardInterrupt):\n"
        "    signal.setitimer(signal.ITIMER_REAL, 0.3); slha.table('pipe', 'MASS:25')\n"
        "with subprocess.Popen('cat points > pipe', shell=True):\n"
        "    print(len(slha.table(['points', 'pipe'], 'MASS:25')['source']))"
    )
    command = [sys.executable, "-c", script]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=60, check=True)
    assert run.stdout == b"40000\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_windows_line_endings_are_not_doubled(tmp_path, encoding):
    writers = (slha.parse(CARD).write, lambda file: pyslha.write(file, pyslha.readSLHA(CARD)))
    for write in writers:
        with open(tmp_path / "a", "w", encoding=encoding, newline="\r\n") as file:
            file.write("# first\n")
            write(file)
        assert (tmp_path / "a").read_bytes().decode(encoding) == "# first\r\n" + CARD


def test_the_drop_in_writes_into_a_file_that_is_open():
    with tempfile.NamedTemporaryFile("w+", newline="") as file:
        pyslha.write(file.name, pyslha.readSLHA(CARD + " 35 500\r\n"))
        pyslha.write(file.name, pyslha.readSLHA(CARD))
        assert file.read() == CARD
