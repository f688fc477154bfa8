"""What Python's and NumPy's habits give: names, keys of any type, arrays and `reversed`."""

import pickle
import warnings

import numpy
import pytest

import slha

TEXT = """\
BLOCK MASS
 25 125.0
 1000021 900.0
 1000024 300.0
 1000037 600.0
BLOCK ALPHA
 -0.11
BLOCK AU Q= 900
 1 1 -1100 # Au
 3 3 -870 # At
BLOCK STOPMIX
 1 1 0.6
 1 2 0.8
 2 1 -0.8
 2 2 0.6
BLOCK FOBS
 5 1 3.2E-04 0 2 3 22
 531 1 3.2E-09 0 2 13 -13
DECAY 25 4.0E-03
 0.6 2 5 -5
 0.4 2 24 -24
XSECTION 1.3E+04 2212 2212 2 1000021 1000021
 0 0 0 1.0 1.0 0 0.5 Code 1
"""


@pytest.fixture
def small():
    return slha.parse(TEXT)


def test_the_name_of_a_block_gives_the_block(small):
    for name in ("AU", "Au", "au", "AU@900"):
        assert dict(small[name]) == dict(small.get(name)) == {(1, 1): -1100, (3, 3): -870}
    assert (small["At"], small["AU:Au"], small["ALPHA"]) == (-870, -1100, -0.11)
    with pytest.raises(slha.ScaleError):
        small["AU@91"]
    with pytest.warns(slha.DoubtfulNameWarning, match="reads as a block"):
        small["Au"] = 7
    assert small["AU", 1, 1] == 7


def test_a_name_never_reaches_a_block_at_another_scale():
    text = "".join(f"BLOCK MSOFT Q= {q}\n 1 {q} # M1\n" for q in (91, 1000, 1000.5))
    low, near, _ = slha.parse(text).blocks.all()
    assert low["M1"] == 91
    with pytest.raises(ValueError, match="give the key"):
        near["M1"] = 7


def with_imaginary_parts(name, *scales):
    return slha.parse("BLOCK {0} {1}\n 3 3 2\nBLOCK IM{0} {2}\n 3 3 1\n".format(name, *scales))


@pytest.mark.parametrize("name", ["YU", "MINE"])
@pytest.mark.parametrize("scale", ["Q= 1000.0001", ""])
def test_imaginary_parts_are_those_at_the_same_scale(name, scale):
    block = with_imaginary_parts(name, "Q= 1000", scale)[name]
    assert numpy.asarray(block, dtype=complex)[2, 2] == 2 + 1j
    assert block.to_frame()["imaginary"].tolist() == [1]


@pytest.mark.parametrize("name", ["YU", "MINE"])
def test_imaginary_parts_at_another_scale_are_not_taken_for_zero(name):
    point = with_imaginary_parts(name, "Q= 1000", "Q= 91")
    for matrix in [point[name], *([point.yu.yf] if name == "YU" else [])]:
        assert numpy.isnan(numpy.asarray(matrix, dtype=complex)[2, 2].imag)
        with pytest.warns(slha.SlhaWarning, match="real part alone"):
            assert numpy.asarray(matrix)[2, 2] == 2
    assert point[name].to_frame()["imaginary"].isna().tolist() == [True]


def test_no_row_or_width_is_missing_from_a_frame():
    point = slha.parse("BLOCK RUN\n first T\n second F\nDECAY 6 1.5\n")
    assert point["RUN"].to_frame()["value"].tolist() == ["first T", "second F"]
    assert point.decays.to_frame()[["parent", "width"]].values.tolist() == [[6, 1.5]]


@pytest.mark.corpus
@pytest.mark.filterwarnings("ignore::slha.SlhaWarning")
def test_every_real_block_is_found_shown_and_listed(corpus_files):
    count = 0
    for path in corpus_files:
        try:
            point = slha.read(path)
        except slha.SlhaError:
            continue
        for name in point:
            found, block = point[name], point.blocks[name]
            if isinstance(found, slha.Block):
                assert (found.name, found.line) == (block.name, block.line), (path, name)
            else:
                assert [*block] == [()], (path, name)
            assert "<table>" in block._repr_html_() and len(block.to_frame()) >= len(block)
            count += 1
        for name, value in point.parameters.items():
            assert point[name] == value, (path, name)
        assert len(point.decays.to_frame()) == sum(
            len(table) or 1 for table in point.decays.values()
        )
    assert count > 2000


class Code(int):
    def __repr__(self):
        return f"<Code {int(self)}>"


class Higgs:
    pdgid = Code(25)


@pytest.mark.parametrize(
    "key", [Code(25), Higgs(), 25.0, numpy.float32(25), numpy.int64(25), numpy.array(25.0), "h0"]
)
def test_a_present_entry_is_found_by_any_spelling_of_its_key(small, key):
    masses = small["MASS"]
    assert key in masses and masses.get(key) == masses[[key]] == small["MASS", key] == 125
    assert key in small.decays and small.decays.get(key).width == small["DECAY", key] == 4e-3
    assert small.pole_mass(key) == 125
    masses[key] = 126
    assert dict(masses)[25] == 126 and len(masses) == 4
    del masses[key]
    assert 25 not in masses


def test_keys_may_be_arrays_and_what_is_no_key_is_absent(small):
    key, daughters = numpy.array([1.0, 2.0]), numpy.array([5.0, -5.0])
    assert small["STOPMIX"].get(key) == small["STOPMIX", key] == small.stopmix.usf[key] == 0.8
    assert small.decays.get(numpy.array([25])).width == 4e-3 and (25, 5) not in small.decays
    assert daughters in small.decays[25] and small.decays[25].br(daughters) == 0.6
    assert small["DECAY", 25, daughters] == 0.6 and numpy.array([5, 1, 3, 22.0]) in small.fobs
    assert small["XSECTION", numpy.float64(13000), 1000021, 1000021] == 0.5
    for absent in (25.5, float("nan"), float("inf"), "stop1", "nonsense", "", 2**40, object()):
        assert absent not in small["MASS"] and absent not in small.decays
    with pytest.raises(KeyError, match="gluino"):
        small["MASS"]["gluinno"]
    with pytest.raises(TypeError):
        small["MASS"][25.5] = 1


def test_a_block_becomes_its_matrix(small):
    nan = numpy.nan
    for part in (small["STOPMIX"], small.stopmix):
        assert numpy.asarray(part).tolist() == [[0.6, 0.8], [-0.8, 0.6]]
    for text, expected in {
        "YU\n 1 2 5": [[nan, 5, nan], [nan] * 3, [nan] * 3],
        "MINE\n 1 3 5\n 2 1 7": [[nan, nan, 5], [7, nan, nan]],
        "MINE\n 3 5\n 1 4": [4, nan, 5],
        "MINE\n 1 2 1 5": [[[nan], [5]]],
        "ALPHA\n 0.5": 0.5,
    }.items():
        (block,) = slha.parse(f"BLOCK {text}\n").values()
        numpy.testing.assert_array_equal(block, expected, strict=False)
        assert numpy.shape(block) == numpy.shape(expected)
    for text in ("MASS\n 1000021 5", "MINE\n 0 5", "SPINFO\n 1 Gen", "MINE\n 1 5.0 6.0"):
        (block,) = slha.parse(f"BLOCK {text}\n").values()
        with pytest.raises(TypeError, match="is no matrix"):
            numpy.asarray(block)
    with pytest.raises(ValueError, match="unset"):
        numpy.asarray(small["AU"], dtype=int)


def test_the_real_part_alone_gets_a_warning(small):
    small.overlay(slha.parse("BLOCK IMSTOPMIX\n 1 2 0\nBLOCK MINE\n 1 2\nBLOCK IMMINE\n 1 3\n"))
    assert numpy.asarray(small["STOPMIX"])[0, 1] == numpy.asarray(small.stopmix.usf)[0, 1]
    small["IMSTOPMIX", 1, 2] = 0.1
    for part in (small["STOPMIX"], small.stopmix.usf, small["MINE"]):
        with pytest.warns(slha.RealPartWarning):
            real = numpy.asarray(part)
        whole = numpy.asarray(part, dtype=complex)
        assert (whole.real == real).all() and whole.imag.sum() in (0.1, 3)
    with pytest.warns(slha.RealPartWarning, match="usf_complex"):
        small.stopmix.usf.tolist()
    assert numpy.asarray(small.stopmix.usf_complex)[0, 1] == 0.8 + 0.1j
    assert numpy.asarray(small.imstopmix.usf)[0, 1] == 0.1 and repr(small.stopmix)


def test_reversed_has_everything(small):
    parts = (small.mass.mcha, small.stopmix.usf, small.fobs, small["MASS"], small.decays[25])
    for part in (*parts, small, small.decays, small.cross_sections):
        assert [*reversed(part)] == [*part][::-1] != []


def test_parts_equal_themselves_and_print_when_they_are_gone(small):
    assert small.fobs == small.copy().fobs != slha.Slha().fobs
    assert small.cross_sections == small.copy().cross_sections != slha.Slha().cross_sections
    block, table = small["MASS"], small.decays[25]
    del small["MASS"], small.decays[25]
    assert "MASS" in repr(block) and "25" in repr(table)
    assert block._repr_html_() is table._repr_html_() is None


def test_a_new_table_may_have_a_placeholder(small):
    with pytest.raises(slha.SlhaError):
        small.decays.new_table(25, "wide")
    assert len(small.decays[25]) == 2
    assert small.decays.new_table(25, "Auto").placeholder == "Auto" and not len(small.decays[25])


def test_parts_are_tables_in_a_notebook_and_in_pandas(small):
    frame = small.decays[25].to_frame()
    assert frame["br"].tolist() == [0.6, 0.4] and frame["daughters"][1] == (24, -24)
    assert small.decays.to_frame()["parent"].tolist() == [25, 25]
    assert small["AU"].to_frame().values.tolist()[1] == [3, 3, -870, "At"]
    assert small.cross_sections.to_frame().loc[0, ["energy", "picobarn"]].tolist() == [13000, 0.5]
    assert small.fobs.to_frame()["value"].tolist() == [3.2e-4, 3.2e-9]
    small["AU"].set_row_comment((1, 1), "<b>")
    for part, cell in [
        (small.decays[25], "0.6"),
        (small.decays, "0.004"),
        (small.au, "&lt;b&gt;"),
        (small.cross_sections, "0.5"),
    ]:
        assert f">{cell}</td>" in part._repr_html_()
    for code in range(1000, 1100):
        small.decays[25].add_channel(code / 1e4, (code, -code))
    assert ">0.1099</td>" in small.decays[25]._repr_html_()


def test_a_card_lists_its_parameters_by_names_that_work():
    card = slha.parse(
        "Block mass\n 6 173 # MT\n 24 80 # w+ : formula\nBlock a\n 1 1 # g\n 2 5 # mass\n"
        "Block b\n 1 2 # g\n 2 3 # two words\nDECAY 6 Auto # WT\n"
    )
    expected = {"MT": 173, "MASS:w+": 80, "A:g": 1, "A:mass": 5, "B:g": 2, "WT": "Auto"}
    assert card.parameters == expected == {name: card[name] for name in expected}


def test_warnings_are_filtered_by_kind():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        warnings.simplefilter("ignore", slha.SlhaWarning.with_code("repeated-key"))
        slha.parse("BLOCK MASS\n 25 1\n 25 2\n 35 x1,\n")
    (warning,) = (record.message for record in caught)
    assert type(warning) is slha.NotANumberWarning
    twin = pickle.loads(pickle.dumps(warning))
    assert (type(twin), twin.code, twin.line) == (type(warning), "not-a-number", 4)
    with pytest.raises(ValueError, match="repeated-key"):
        slha.SlhaWarning.with_code("repeated")
    assert not hasattr(slha, "RepeatedWarning")


def test_a_strict_table_says_where(tmp_path):
    (tmp_path / "a.slha").write_text("BLOCK MASS\n 25 125\n 25 126\n")
    with pytest.raises(slha.SlhaError) as caught:
        slha.table(tmp_path, "MASS:25", strict=True)
    error = caught.value
    assert (error.path, error.line, error.kind) == (str(tmp_path / "a.slha"), 3, "BadLine")
