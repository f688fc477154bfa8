"""`slha.table`, alone and on Dask."""

import os
import pty
import signal
import subprocess
import sys
import threading

import distributed
import numpy
import pandas
import pytest

import slha


@pytest.fixture
def scan(tmp_path):
    for n in range(12):
        text = f"BLOCK SPINFO\n 1 P{n}\nBLOCK MASS\n 25 {100 + n}\n" + " 35 500\n" * (n % 2)
        (tmp_path / f"{n:02}.slha").write_text(text)
    return tmp_path


def test_columns_are_arrays_in_the_order_of_the_inputs(scan):
    table = slha.table(scan, {"mh": "MASS:h0", "mH": "Mass_MHH", "by": "SPINFO:1"})
    assert [*table] == ["source", "mh", "mH", "by"] and table["mh"].dtype == numpy.float64
    frame = pandas.DataFrame(table)
    assert frame.mh.tolist() == [*range(100, 112)] and frame.by[3] == "P3"
    assert numpy.isnan(table["mH"][0]) and table["mH"][1] == 500 and table.bad == []
    files = (scan / name for name in ("05.slha", "01.slha"))
    assert slha.table(files, "MASS:25", jobs=1)["MASS:25"].tolist() == [105, 101]


def test_invalid_points_get_a_warning(scan):
    (scan / "zz").write_text("BLOCK DCINFO\n 4 no root\nBLOCK MASS\n 25 1\n")
    with pytest.warns(slha.InvalidWarning, match="zz:2.*no root"):
        assert len(slha.table(scan, "MASS:25")["source"]) == 13


@pytest.mark.filterwarnings("ignore::slha.InvalidWarning")
def test_bad_points_are_reported(scan):
    (scan / "junk").write_text("hello\n")
    (scan / "zz").write_text("BLOCK SPINFO\n 4 tachyon\nBLOCK MASS\n 25 scan:[1,2]\n")
    with pytest.warns(slha.SlhaWarning, match="(?s)3 bad point.*junk:1.*not one number.*absent"):
        table = slha.table([scan, scan / "absent"], ["MASS:25"])
    assert len(table.bad) == 3 and len(table["source"]) == 13 and numpy.isnan(table["MASS:25"][12])
    with pytest.raises(slha.SlhaError, match="junk:1"):
        slha.table(scan, "MASS:25", strict=True)
    assert slha.table(scan / "zz", {"m": "MASS:25"}, text="m")["m"][0] == "scan:[1,2]"
    assert slha.table(scan, "MASS:25", glob="z*", skip_invalid=True).invalid == [str(scan / "zz")]
    with pytest.warns(slha.SlhaWarning, match="absent from every point"):
        slha.table(scan, "MASS:7", glob="*.slha")
    with pytest.raises(FileNotFoundError):
        slha.table(scan / "absent", "MASS:25")
    for queries in ({"source": "MASS:25"}, "Mass_Mho"):
        with pytest.raises(slha.SlhaError):
            slha.table(scan, queries)


def test_other_threads_run_meanwhile(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    writer = threading.Timer(0.1, pipe.write_text, ["BLOCK MASS\n 25 1\n"])
    writer.start()
    assert slha.table(pipe, "MASS:25")["MASS:25"].tolist() == [1]


def test_a_terminal_shows_progress_and_ctrl_c_ends_the_wait(tmp_path):
    pipe, (screen, terminal) = tmp_path / "pipe", pty.openpty()
    os.mkfifo(pipe)
    code = (
        "import signal, slha; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"try: slha.table({str(pipe)!r}, 'MASS:25')\nexcept KeyboardInterrupt: exit(7)"
    )
    with subprocess.Popen([sys.executable, "-c", code], stderr=terminal) as process:
        os.close(terminal)
        shown = os.read(screen, 200)
        process.send_signal(signal.SIGINT)
        assert b"0 points in" in shown and process.wait(60) == 7


def test_dask_runs_it_in_worker_processes(scan, point):
    files = sorted(scan.iterdir())
    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as client:
        assert os.getpid() not in client.run(os.getpid).values()
        parts = client.map(slha.table, [files[:5], files[5:]], queries={"mh": "MASS:25"}, jobs=1)
        frame = pandas.concat(map(pandas.DataFrame, client.gather(parts)))
        assert frame.mh.tolist() == [*range(100, 112)] and parts[0].result().bad == []

        def with_tb(document, tb):
            document = document.copy()
            document.minpar.tb = tb
            return document

        edited = client.gather([client.submit(with_tb, point, tb) for tb in (1 / 3, 5)])
        assert [own.minpar.tb for own in edited] == [1 / 3, 5]
        assert client.submit(slha.read, files[2]).result().mass.mh0 == 102
        with pytest.raises(slha.SlhaError, match="<input>:1"):
            client.submit(slha.parse, "hello\n").result()


def test_derived_columns_and_cuts(tmp_path):
    for name, rows in {"1": "1000024 210", "2": "1000024 400", "3": ""}.items():
        (tmp_path / name).write_text(f"BLOCK MASS\n 1000022 -200\n {rows}\n")
    queries, let = {"c": "MASS:1000024"}, {"gap": "c - abs([MASS:neutralino1])"}
    table = slha.table(tmp_path, queries, let=let)
    assert [*table] == ["source", "c", "gap"] and table.cut == 0
    numpy.testing.assert_equal(table["gap"], [10, 200, numpy.nan])

    with pytest.warns(slha.SlhaWarning, match="needs gap"):
        table = slha.table(tmp_path, queries, let=let, where="gap < 50")
    assert table["c"].tolist() == [210] and table.cut == 2
    with pytest.raises(slha.SlhaError, match="`==`"):
        slha.table(tmp_path, queries, where="c = 1")
