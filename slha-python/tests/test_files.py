"""Reading, writing, errors, and whole documents."""

import concurrent.futures
import copy
import gzip
import io
import math
import pathlib
import pickle
import subprocess
import sys
import sysconfig

import pytest

import slha

BAD = "BLOCK MASS\n 25 1,5\n"
SCAN = "".join(f"BLOCK MASS\n 25 {mass}\nENDOFPARAMETERPOINT\n" for mass in (1, "x", 3))


def test_every_kind_of_source_and_target(point, sample, tmp_path):
    data = sample.read_bytes()
    for name in ("a.slha", "a.slha.gz", "a.json", "a.json.gz"):
        point.write(tmp_path / name)
        assert slha.read(str(tmp_path / name)) == point
    assert gzip.decompress((tmp_path / "a.slha.gz").read_bytes()) == data
    for source in (io.BytesIO(data), io.StringIO(data.decode()), io.BytesIO(gzip.compress(data))):
        assert slha.read(source).to_bytes() == data
    for mode in ("w", "wb"):
        with open(tmp_path / "b", mode) as file:
            point.write(file)
        assert (tmp_path / "b").read_bytes() == data
    assert slha.parse(bytearray(data)) == slha.from_json(point.to_json()) == point


def test_output_preserves_or_is_canonical():
    point = slha.parse(b"Block minpar # caf\xe9\r\n 3 10 # tb\r\n")
    point.minpar.tb = 1 / 3
    assert point.to_bytes() == b"Block minpar # caf\xe9\r\n 3 3.33333333E-01 # tb\r\n"
    assert slha.parse(point.to_string(canonical=True, full_precision=True)).minpar.tb == 1 / 3


def test_an_event_file_keeps_its_events(project, tmp_path):
    before = (project / "tests/cases/inside-lhe.lhe").read_text()
    path = tmp_path / "events.lhe"
    path.write_text(before)
    point = slha.read(path)
    point["MASS", 25] = "99.5"
    with pytest.raises(slha.SlhaError) as caught:
        point.write(path)
    point.write_in_place()
    assert caught.value.kind == "WouldOverwriteEvents" and slha.read(path).mass.mh0 == 99.5
    assert path.read_text().partition("</slha>")[2] == before.partition("</slha>")[2] != ""


def test_errors_are_pythons(point, tmp_path):
    with pytest.raises(FileNotFoundError) as caught:
        slha.read(tmp_path / "absent")
    assert caught.value.filename == str(tmp_path / "absent")
    with pytest.raises(IsADirectoryError):
        slha.read(tmp_path)
    with pytest.raises(FileNotFoundError):
        point.write(tmp_path / "absent/a")
    with pytest.raises(FileNotFoundError, match=r"slha\.parse"):
        slha.read(BAD)
    for junk in (b"hello\n", gzip.compress(BAD.encode())[:-9]):
        with pytest.raises(slha.SlhaError):
            slha.parse(junk)

    class Broken:
        def read(self, size):
            raise ZeroDivisionError

    with pytest.raises(ZeroDivisionError):
        slha.read(Broken())


def test_a_doubtful_line_warns_or_raises_with_its_place(tmp_path):
    path = tmp_path / "bad"
    path.write_text(BAD)
    with pytest.warns(slha.SlhaWarning, match="bad:2:5: .*decimal comma") as caught:
        point = slha.read(path)
    assert caught[0].filename == __file__ and point.warnings[0].line == 2
    with pytest.raises(ValueError, match="bad:2:5") as caught, open(path) as file:
        slha.read(file, strict=True)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.path, error.line, error.column, error.kind) == (str(path), 2, 5, "BadLine")


def test_points_stream_and_may_change_threads(tmp_path):
    path, errors = tmp_path / "scan.gz", []
    path.write_bytes(gzip.compress(SCAN.encode()))
    points = slha.points(path, strict=True, on_error=errors.append)
    with concurrent.futures.ThreadPoolExecutor() as pool:
        masses = [next(points).mass.mh0, pool.submit(next, points).result().mass.mh0]
    assert masses == [1, 3] and [*points] == [] and errors[0].line == 5
    with pytest.raises(slha.SlhaError, match="point 2"):
        [*slha.points(io.StringIO(SCAN), strict=True)]

    class Endless:
        def read(self, size):
            return "BLOCK MASS\n 25 1\nENDOFPARAMETERPOINT\n" * 100

    assert next(slha.points(Endless())).mass.mh0 == 1


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda p: pickle.loads(pickle.dumps(p))]
)
def test_a_copy_has_the_same_digits_and_the_same_output(point, clone):
    point.minpar.tb = point.decays[25].width = point.hmix.q = point.blocks.add("X")[1] = math.pi
    point.decays[25].set_br(1 / 7, [5, -5])
    other = clone(point)
    assert other == point and str(other) == str(point) and other.path == point.path
    assert other.minpar.tb == other.hmix.scale == other.decays[25].width == math.pi
    other.minpar.tb = 1
    assert other != point and point.diff(other) == [slha.Difference("MINPAR:3", math.pi, 1)]


def test_a_pickle_keeps_a_long_scale_and_a_matrix_goes_by_rows():
    point = slha.Slha()
    point["GAUGE:3@91.123456789012"] = 1 / 3
    point.umix.ucha = [[1, 2], [3, 4]]
    copy = pickle.loads(pickle.dumps(point))
    assert str(copy) == str(point) and copy.gauge.q == 91.123456789012
    assert list(point["UMIX"].keys()) == [(1, 1), (1, 2), (2, 1), (2, 2)]


def test_stored_pickles_open():
    stored = pathlib.Path(__file__).parent / "stored/format-1.pickle"
    point, doc, table, parts = pickle.loads(stored.read_bytes())
    assert point.minpar.tb == 1 / 3 and str(point) == "BLOCK MINPAR\n 3 3.33333333E-01 # tb\n"
    assert doc.blocks["MASS"][25] == 125.5 and doc.decays[25].decays[0].ids == [5, -5]
    assert "# h" in doc.write() and len(doc.xsections) == 1 and table.bad == []
    assert doc.blocks["MODSEL"][1, 1] == "sugra" and parts[0][3] == parts[1].tb == 1 / 3


def test_a_stored_pickle_of_format_2_is_still_strict_and_from_an_event_file():
    stored = pathlib.Path(__file__).parent / "stored/format-2.pickle"
    point, minpar = pickle.loads(stored.read_bytes())
    assert point.minpar.tb == minpar.tb == 1 / 3 and point.is_from_event_file
    with pytest.raises(slha.SlhaError, match="strict"):
        point["MTOP"] = 172.5


def test_check_merge_plot_and_notebooks(point, tmp_path):
    (finding,) = slha.parse("DECAY 6 1\n 1.0 2 -24 5\n").check()
    assert (finding.code, finding.severity, finding.line) == ("charge-violation", "error", 2)
    merged = slha.merge(point, slha.parse("BLOCK MASS\n 25 130\n"))
    assert (merged.mass.mh0, point.mass.mh0) == (130, 124.6)
    assert merged.diff(point, rtol=0.1) == [] and "mssm.slha" in repr(point)
    plot = point.plot(tmp_path / "a.pdf")
    assert (tmp_path / "a.pdf").read_bytes() == plot.pdf and plot.png.startswith(b"\x89PNG")
    page = point._repr_html_()
    assert "neutralino1</td>" in page and 'class="level"' in page
    assert "&lt;b&gt;" in slha.parse("BLOCK SPINFO\n 1 <b>\n")._repr_html_()
    assert repr(slha.parse("BLOCK MINPAR\n 3 10\n").minpar) == "MinPar(tb=10.0)"


def test_the_command_is_installed_and_numpy_is_not_imported(sample):
    command = pathlib.Path(sysconfig.get_path("scripts")) / "slha"
    runs = [["get", sample, "MASS:25"], ["get", sample, "MASS:9"], ["--nonsense"], ["--version"]]
    runs = [subprocess.run([command, *words], capture_output=True, check=False) for words in runs]
    assert [run.returncode for run in runs] == [0, 1, 2, 0] and runs[0].stdout == b"124.6\n"
    code = (
        f"import slha, slha.pyslha, sys; slha.read({str(sample)!r}).nmix.zneu.tolist();"
        "assert 'numpy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.corpus
@pytest.mark.filterwarnings("ignore::slha.SlhaWarning")
def test_the_corpus_has_its_expected_values(corpus, corpus_files):
    points = {path: slha.read(path) for path in corpus_files}
    rows = [line.split("\t") for line in (corpus / "expected.tsv").read_text().splitlines()[1:]]
    assert len(rows) > 30_000
    for name, query, expected in (row for row in rows if row[1] != "line"):
        value = points[corpus / name].get(query)
        if expected == "absent" or expected.startswith("text "):
            assert value == (None if expected == "absent" else expected[5:])
        else:
            numbers = value if isinstance(value, tuple) else (value,)
            assert repr(numbers) == repr(tuple(map(float, expected.split()))), (name, query)
    for point in points.values():
        assert str(pickle.loads(pickle.dumps(point))) == str(point) and point._repr_html_()


def test_a_block_or_a_table_is_copied_from_another_document(point):
    own = slha.parse("BLOCK MASS\n 9 1\n")
    own.copy_block(point, "MASS")
    own.copy_decay_table(point, "h0")
    assert own["MASS"] == point["MASS"] and own.decays[25] == point.decays[25]
    with pytest.raises(KeyError):
        own.copy_block(point, "ABSENT")


EVENTS = (
    "<LesHouchesEvents>\n<header>\n<slha>\nBLOCK MASS\n 25 1\n</slha>\n</header>\n<event>\n{}\n"
)


def test_a_point_or_a_stream_does_not_replace_its_file(tmp_path):
    path, scan = tmp_path / "scan", "BLOCK MASS\n 25 1\nENDOFPARAMETERPOINT\nBLOCK MASS\n 25 2\n"
    path.write_text(scan)
    for point in [next(slha.points(path)), slha.parse("BLOCK MASS\n", name=str(path))]:
        for each in [point, pickle.loads(pickle.dumps(point))]:
            with pytest.raises(slha.SlhaError, match="read whole"):
                each.write_in_place()
    assert path.read_text() == scan


def test_a_pickle_knows_its_file_and_its_events(tmp_path, monkeypatch):
    for run in ["one", "other"]:
        (tmp_path / run).mkdir()
        (tmp_path / run / "run.lhe").write_text(EVENTS.format(run))
    monkeypatch.chdir(tmp_path / "one")
    stored = pickle.dumps(slha.read("run.lhe"))
    monkeypatch.chdir(tmp_path / "other")
    point = pickle.loads(stored)
    point["MASS:25"] = "9"
    point.write("copy.lhe")
    point.write_in_place()
    edited = EVENTS.format("one").replace(" 25 1", " 25 9")
    assert pathlib.Path("copy.lhe").read_text() == (tmp_path / "one/run.lhe").read_text() == edited
    assert pathlib.Path("run.lhe").read_text() == EVENTS.format("other")
    with pytest.raises(slha.SlhaError, match="has changed"):
        pickle.loads(stored).write_in_place()


def test_a_strict_document_refuses_what_would_warn():
    text = "BLOCK MASS\n 6 173 # MT\nBLOCK HMIX\n 1 500\nDECAY 6 1\n 0.7 2 24 5\n 0.3 2 24 3\n"
    point = pickle.loads(pickle.dumps(slha.parse(text, strict=True)))
    for edit in [lambda: point.__setitem__("MTOP", 1), lambda: point.hmix.add_scale(91)]:
        with pytest.raises(slha.SlhaError, match="strict"):
            edit()
    assert str(point) == text
    with pytest.warns(slha.SlhaWarning, match="no longer sum to 1"):
        point["DECAY:t:W,b"] = 0.6
    with pytest.raises(slha.SlhaError, match="nothing is written"):
        point.write(io.StringIO())
    point.decays[6].normalise()
    point.write(io.StringIO())


def test_pruning_is_told_only_if_it_is_written_so():
    point = slha.parse("DECAY 6 1\n 0.7 2 24 5\n 0.3 2 24 3\n")
    point.decays[6].prune(0.5)
    with pytest.warns(slha.SlhaWarning, match="no longer sum to 1"):
        point.write(io.StringIO())
