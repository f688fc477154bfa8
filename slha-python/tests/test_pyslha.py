"""The drop-in: where it must differ from pyslha, and what its writer keeps."""

import contextlib
import copy
import io
import math
import pickle
import subprocess
import sys

import numpy
import pytest

import slha
from slha import pyslha

TEXT = """\
# banner
Block MASS # masses
  25 1.2512345678901e+02 # h
  35 400 # H
Block GAUGE Q= 1e3
  3 1.06 # low
Block GAUGE Q= 2e16
  3 0.7 # high
Block NMIX
  1 1 0.5 # re
Block IMNMIX
  1 1 0.25 # im
Block QNUMBERS 55 # y1
  1 0
Block QNUMBERS 56 # y2
  1 3
DECAY 25 4.0123456789012e-03 # width
  0.25 2 4 -4 # cc
  0.7512345678901 2 5 -5 # bb
DECAY1L 25 1.0
  1.0 2 22 22
XSECTION 1.3e4 2212 2212 2 25 23 # Zh
  0 0 0 1 1 0 0.71234567890123 A 1 # LO
  0 1 0 1 1 0 0.9 A 1 # NLO
"""


def read(text):
    return pyslha.readSLHA(text, ignorenomass=True)


def looked_at(text=TEXT):
    doc = read(text)
    repr((doc.blocks, doc.decays, doc.xsections))
    return doc


def changed_lines(doc):
    """Those that are gone, and those that are new, with single blanks."""
    old, new = (
        [" ".join(line.split()) for line in text.splitlines()] for text in (TEXT, doc.write())
    )
    return [line for line in old if line not in new], [line for line in new if line not in old]


@pytest.mark.parametrize(
    ("text", "entries"),
    [
        (
            "X\n 1 1.5D+03\n 2 2.5-107\n 3 \u22121.5\n 4 Inf",
            {1: 1500.0, 2: 2.5e-107, 3: -1.5, 4: math.inf},
        ),
        (
            "X\n 1 1,5\n 2 True\n 3 1_0\n 4 7\n 5 1.0 ! note",
            {1: "1,5", 2: "True", 3: "1_0", 4: 7, 5: 1.0},
        ),
        ("X\n 1 1.0\n 2 2.0\nBlock X\n 1 3.0", {1: 3.0, 2: 2.0}),
        (
            "X\n 0 0 1.0 very stable\n 1 a 2\n 2 2.0 E+03",
            {(0, 0): (1.0, "very stable"), 1: ("a", 2), 2: "2.0 E+03"},
        ),
        ("MODSEL\n 1 1 sugra", {1: 1}),
        ("SPINFO\n 1 SPheno  v 4\n 2 4.10\n 3 a\n 3 # b", {1: "SPheno v 4", 2: "4.10", 3: "a; b"}),
        (
            "HiggsCouplingsBosons\n 0.9 3 25 24 24\n 0.8 3 25 23 23",
            {(25, 24, 24): 0.9, (25, 23, 23): 0.8},
        ),
        ("FWCOEF\n 0305 4422 00 2 -0.2", {(305, 4422, 0, 2): -0.2}),
        ("FMASS\n 5 4.2 1 0", {5: (4.2, 1, 0)}),
        ("FMASS\n 5 4.2 1 0\n 5 4.8 0 0", {(5, 1.0, 0.0): 4.2, (5, 0.0, 0.0): 4.8}),
        ("FOBS\n 5 1 0.3 0 2 3 22\n 5 1 0.1 0 2 1 22", {(5, 1, 3, 22): 0.3, (5, 1, 1, 22): 0.1}),
    ],
)
@pytest.mark.filterwarnings("ignore::slha.SlhaWarning")
def test_entries_are_right_where_pyslhas_are_not(text, entries):
    doc = read(f"Block {text}\n")
    (block,) = doc.blocks.values()
    assert repr(dict(block)) == repr(entries) and doc.write() == f"Block {text}\n"
    key = block.keys()[0]
    block[key] = (9.5, *block[key][1:]) if isinstance(block[key], tuple) else "9.5"
    assert str(read(doc.write()).blocks[block.name][key]) == str(block[key])
    del block.entries[block.keys()[-1]]
    assert len(read(doc.write()).blocks[block.name]) == len(entries) - 1


def test_pyslhas_keys_still_answer():
    blocks = read("Block MODSEL\n 1 1 sugra\nBlock FOBS\n 5 1 0.3 0 1 3\n 5 1 0.1 0 1 1\n").blocks
    assert blocks["MODSEL"][1, 1] == "sugra" and blocks["FOBS"][5, 1] == (0.1, 0, 1, 1)
    with pytest.warns(slha.SlhaWarning, match="made up"):
        assert blocks["MODSEL"].get(7) == 1


@pytest.mark.filterwarnings("ignore::slha.SlhaWarning")
def test_decays_are_right_where_pyslhas_are_not():
    text = "DECAY 6 1.0D-03\n -0.5 3 5 24 0\nDECAY 25 Auto\n 1.0 3 5 -5\nDECAY 35 NaN\n"
    doc = looked_at(text)
    found = [(p.totalwidth, [(d.br, d.nda, d.ids) for d in p.decays]) for p in doc.decays.values()]
    assert found == [(1e-3, [(-0.5, 2, [5, 24])]), (None, [(1.0, 2, [5, -5])]), (None, [])]
    assert pyslha.writeSLHA(doc) == text


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda doc: pickle.loads(pickle.dumps(doc))])
def test_what_is_not_edited_is_written_as_it_was(clone):
    for doc in (read(TEXT), looked_at()):
        assert pyslha.writeSLHA(doc) == pyslha.writeSLHA(clone(doc)) == TEXT
    assert (doc.blocks["GAUGE"].q, doc.blocks["QNUMBERS"][1], [*doc.decays]) == (2e16, 3, [25, 35])


def test_an_edit_changes_its_own_line():
    doc = looked_at()
    doc.blocks["MASS"][numpy.int64(35)] = numpy.float64(1000)
    doc.blocks["GAUGE"][3] = "%G% # to fill"
    doc.blocks["QNUMBERS"][1] = -3
    doc.decays[25].decays[1].br = numpy.float32(0.5)
    doc.xsections[2212, 2212, 23, 25].xsecs[1].value = 1 / 3
    assert changed_lines(doc)[1] == [
        "35 1.00000000e+03 # H",
        "3 %G% # high",
        "1 -3",
        "5.00000000E-01 2 4 -4 # cc",
        "0 1 0 1 1 0 3.33333333E-01 A 1 # NLO",
    ]
    assert len(changed_lines(doc)[0]) == 5


def test_a_block_goes_without_its_imaginary_parts_and_with_all_its_scales():
    doc = looked_at()
    for name in ("NMIX", "GAUGE"):
        del doc.blocks[name]
    assert [*read(doc.write()).blocks] == ["MASS", "IMNMIX", "QNUMBERS"]
    doc = looked_at()
    doc.blocks["NMIX"].q = 91.0
    assert changed_lines(doc) == (["Block NMIX"], ["Block NMIX Q= 9.10000000E+01"])


def test_a_mass_gets_a_table_only_when_that_is_edited():
    doc = looked_at()
    assert doc.decays[35].totalwidth == 0 and doc.write() == TEXT
    doc.decays[35].totalwidth = 0.0
    assert slha.parse(doc.write())["DECAY:35"] == 0


def test_parts_keep_their_comments_and_digits_in_another_document():
    doc, other = looked_at(), read("Block MASS\n 25 1\n 36 2\nBlock MINPAR\n 3 10\n")
    twin = copy.deepcopy(doc.blocks["MASS"])
    twin.name = "OLDMASS"
    other.blocks.update(MASS=doc.blocks["MASS"], OLDMASS=twin)
    other.decays, other.xsections = doc.decays, doc.xsections
    text = other.write()
    blocks = read(text).blocks
    assert [*blocks] == ["MASS", "MINPAR", "OLDMASS"] and 36 not in blocks["MASS"]
    for kept in ("1.2512345678901e+02 # h", "# masses", "0.7512345678901 2 5 -5 # bb", "# Zh"):
        assert kept in text
    doc.decays[25].pid = 36
    assert read(doc.write()).decays[36].totalwidth == 4.0123456789012e-03


def test_blocks_may_swap_names_and_places():
    doc = looked_at()
    doc.blocks["NMIX"].name, doc.blocks["IMNMIX"].name = "IMNMIX", "NMIX"
    doc.blocks.move_to_end("GAUGE")
    point = slha.parse(doc.write())
    assert point.nmix.zneu_complex[1, 1] == 0.25 + 0.5j
    assert [*point][-1] == "GAUGE" and point.gauge.scales == [1e3, 2e16]


def test_files(tmp_path):
    path = tmp_path / "a"
    path.write_bytes(b"Block MASS # caf\xe9\n 25 1\nBlock DCINFO\n 1 x\n")
    pyslha.read(path, ignoreblocks=["dcinfo"]).write(str(path))
    assert path.read_bytes() == b"Block MASS # caf\xe9\n 25 1\n"
    with pytest.raises(pyslha.ParseError, match="ignorenomass=True"):
        pyslha.readSLHA("Block X\n")
    with contextlib.redirect_stderr(None), pytest.warns(slha.SlhaWarning):
        assert pyslha.readSLHA("word\n" + TEXT).blocks["MASS"][35] == 400
    doc = read(TEXT)
    doc.blocks["MASS"][25] = "1\nDECAY 6 1"
    with pytest.raises(pyslha.AccessError, match="line break"):
        pyslha.write(io.StringIO(), doc)


def test_install_reaches_code_that_imports_pyslha():
    code = (
        "import slha.pyslha; slha.pyslha.install(); from pyslha import Doc; print(Doc.__module__)"
    )
    assert subprocess.check_output([sys.executable, "-c", code]) == b"slha.pyslha\n"


@pytest.mark.corpus
@pytest.mark.filterwarnings("ignore::slha.SlhaWarning")
def test_the_corpus_is_written_back_as_it_was_and_takes_edits(corpus_files):
    def values(doc):
        blocks = {name: (block.q, dict(block)) for name, block in doc.blocks.items()}
        tables = {p.pid: sorted((d.ids, repr(d.br)) for d in p.decays) for p in doc.decays.values()}
        return repr((blocks, tables))

    for path in corpus_files:
        doc = pyslha.read(path, ignorenomass=True)
        before = values(doc), len(doc.xsections)
        assert pyslha.writeSLHA(doc) == str(slha.read(path)).removeprefix("\ufeff"), path
        for block in doc.blocks.values():
            block.entries.update(
                {
                    key: 0.5
                    for key, value in block.items()
                    if type(value) is float and not block.name.endswith(("MODSEL", "QNUMBERS"))
                }
            )
        for decay in (decay for particle in doc.decays.values() for decay in particle.decays):
            decay.br = 0.25
        again = read(pyslha.writeSLHA(doc))
        assert (values(again), len(again.xsections)) == (values(doc), before[1]), path


def rows(doc):
    return [" ".join(line.partition("#")[0].split()) for line in pyslha.writeSLHA(doc).splitlines()]


def test_several_objects_with_one_name_are_all_written():
    blocks = {q: pyslha.Block("GAUGE", q, {1: q / 1e4}) for q in (91.0, 1000.0)}
    assert slha.parse(pyslha.writeSLHABlocks(blocks)).gauge.scales == [91, 1000]
    doc = read(TEXT)
    twin = copy.deepcopy(doc.blocks["GAUGE"])
    twin.q = 5.0
    doc.blocks.update(more=pyslha.Block("MASS", None, {35: 1.5, 36: 2.5}), twin=twin)
    doc.decays.update({"other": pyslha.Particle(25, 9.0), "again": read(TEXT).decays[25]})
    doc.decays.move_to_end(25)
    process = copy.deepcopy(doc.xsections[2212, 2212, 23, 25])
    for xsec in process.xsecs:
        xsec.qcd_order += 2
    doc.xsections["more"] = process
    point = slha.parse(doc.write())
    assert dict(point["MASS"]) == {25: 125.12345678901, 35: 1.5, 36: 2.5}
    assert point.gauge.scales == [1e3, 2e16, 5] and point.decays[25].br(4, -4) == 0.25
    assert [len(process.cross_sections) for process in point.cross_sections] == [4]


def test_a_name_may_be_a_whole_header():
    block = pyslha.Block("Mine 7 Q= 1000 # why", None, {1: 0.5})
    own = slha.parse(pyslha.writeSLHABlocks({0: block}))["MINE 7"]
    assert (own.scale, own.comment, own[1]) == (1000, "why", 0.5)
    doc = read(TEXT)
    doc.blocks["QNUMBERS"].name = "QNUMBERS 57"
    assert changed_lines(doc) == (["Block QNUMBERS 56 # y2"], ["Block QNUMBERS 57 # y2"])


@pytest.mark.filterwarnings("ignore::slha.SlhaWarning")
def test_a_new_name_or_code_keeps_scales_and_placeholders():
    doc = read("Block GAUGE 1e3\n 1 0.5\nDECAY 25 Auto # h\n BR1 2 5 -5 # h to b\n")
    doc.blocks["GAUGE"].name, doc.decays[25].pid = "FOO", 35
    assert rows(doc) == ["Block FOO Q= 1e3", "1 0.5", "DECAY 35 Auto", "BR1 2 5 -5"]
    assert "h to b" not in doc.write()


def test_a_row_is_edited_under_either_key_and_the_other_is_never_stale():
    doc = read("Block MODSEL\n 1 1 sugra\nBlock FOBS\n 5 1 0.3 0 2 3 22\n")
    doc.blocks["MODSEL"][1, 1] = "gmsb"
    doc.blocks["FOBS"][5, 1] = (0.5, 0, 2, 3, 22)
    assert rows(doc)[:3] == ["Block MODSEL", "1 1 gmsb", "Block FOBS"]
    assert (5, 1, 3, 22) not in doc.blocks["FOBS"]
    assert read(doc.write()).blocks["FOBS"][5, 1, 3, 22] == 0.5


def test_what_moves_keeps_its_lines():
    doc = read(TEXT)
    assert pyslha.writeSLHA(pyslha.Doc(doc.blocks, doc.decays, doc.xsections)) == TEXT
    parts = (dict(doc.blocks), dict(doc.decays), dict(doc.xsections))
    lost = set(TEXT.splitlines()) ^ set(pyslha.writeSLHA(pyslha.Doc(*parts)).splitlines())
    assert lost == {"# banner", "DECAY1L 25 1.0", "  1.0 2 22 22"}
    doc.blocks.move_to_end("MASS")
    assert sorted(doc.write().splitlines()) == sorted(TEXT.splitlines()) and doc.write() != TEXT


def test_new_integers_stay_integers():
    doc = read(TEXT)
    doc.blocks["MASS"][36] = 1000
    doc.blocks["MINPAR"] = pyslha.Block("MINPAR", None, {3: 10.0, 4: -1})
    blocks = read(doc.write()).blocks
    assert repr((blocks["MASS"][36], *blocks["MINPAR"].values())) == "(1000, 10.0, -1)"


def test_a_shallow_copy_shares_what_was_never_looked_at():
    doc = read(TEXT)
    twin = copy.copy(doc)
    copy.copy(twin.blocks["MASS"])[25] = 1.0
    copy.copy(twin.decays[25]).decays.clear()
    assert doc.blocks["MASS"][25] == 1.0 and doc.decays[25].decays == []


def test_a_dict_is_no_value():
    doc = read(TEXT)
    doc.blocks["NMIX"].entries[1] = {1: 0.3, 2: 0.4}
    with pytest.raises(TypeError, match="not a dict"):
        doc.write()


def test_the_dict_of_pyslha_is_there():
    blocks = pyslha._dict("Blocks")
    blocks["MINPAR"] = pyslha.Block("MINPAR", entries={3: 10.0})
    assert slha.parse(pyslha.writeSLHA(pyslha.Doc(blocks.copy())))["MINPAR", 3] == 10
    assert blocks.name == "Blocks" and blocks.has_key(["MINPAR"])
    read = pyslha.readSLHA("BLOCK MASS\n 25 125\n").blocks
    assert isinstance(read, pyslha._dict) and read.copy() == read
    assert [*reversed(read["MASS"])] == [25]


@pytest.mark.corpus
@pytest.mark.parametrize("protocol", [0, 2, 5])
def test_a_pickle_of_pyslha_loads_after_install(sample, protocol):
    def run(code, data):
        command = [sys.executable, "-c", f"import pickle, sys; {code}"]
        return subprocess.run(command, input=data, capture_output=True, check=True).stdout

    text = sample.read_text() + "XSECTION 13000 2212 2212 2 25 23\n 0 0 0 1.0 1.0 0 0.5 Code 1\n"
    text += "BLOCK BUILT\n 1 built on Mar 19, 2015\n"
    dump = f"pickle.dumps(pyslha.readSLHA(sys.stdin.read()), {protocol})"
    stored = run(f"import pyslha; sys.stdout.buffer.write({dump})", text.encode())
    load = "from slha import pyslha; pyslha.install(); doc = pickle.load(sys.stdin.buffer)"
    point, original = slha.parse(run(f"{load}; print(doc.write())", stored)), slha.parse(text)
    assert point["MASS"] == original["MASS"] and point.decays[25] == original.decays[25]
    assert len(point.cross_sections) == len(original.cross_sections) > 0
    assert point["BUILT", 1] == "built on Mar 19 2015"
