"""Queries, members, blocks, decays and cross sections."""

import copy
import gc
import math
import pickle
import re

import numpy
import pytest

import slha

SCALES = "BLOCK GAUGE Q= 1e3\n 3 1.06\nBLOCK GAUGE Q= 2e16\n 3 0.7\n"


def test_a_value_has_one_home(point):
    assert point["MASS", 25] == point["mass:h0"] == point["MASS"][25] == point.mass.mh0 == 124.6
    assert point["NMIX", 1, 2] == point["NMIX", (1, 2)] == point.nmix.zneu[1, 2]
    assert point["DECAY", 25, 5, -5] == point.decays["h0"].br("bottom", "-bottom") > 0
    point["MASS", numpy.int64(25)] = numpy.float32(125.5)
    assert point.mass.mh0 == point.pole_mass("h0") == 125.5
    del point.mass.mh0
    assert ("MASS", 25) not in point and point.get("MASS:25", 7) == 7
    with pytest.raises(KeyError, match="did you mean `MASS`"):
        point["MAS:25"]
    with pytest.raises(slha.SlhaError, match="expected an integer"):
        point.get("NMIX:a,b")


def test_members_have_their_types(point):
    assert type(point.modsel.model) is int and point.mass.mgrav is None
    point.modsel.model = 2.0
    point.extpar.lambda_ = 1
    point.spinfo.warnings = ["one", "two"]
    assert (point.modsel.model, point["EXTPAR:61"], point["SPINFO:3"]) == (2, 1.0, "one; two")
    before = str(point)
    for view, name, value, error in [
        (point.minpar, "tbb", 20, AttributeError),
        (point, "minpar", 20, AttributeError),
        (point, "minpra", 20, AttributeError),
        (point.modsel, "model", 1.5, ValueError),
        (point.minpar, "tb", "20", TypeError),
        (point.minpar, "tb", 1 + 1j, TypeError),
        (point.minpar, "tb", numpy.complex64(1 + 1j), TypeError),
        (point.spinfo, "warnings", ["fine", "a # b"], slha.SlhaError),
        (point.nmix, "zneu", numpy.eye(3), ValueError),
        (point.stopmix, "usf", [[1, 0], [0, "x"]], TypeError),
    ]:
        with pytest.raises(error):
            setattr(view, name, value)
    assert str(point) == before


@pytest.mark.parametrize(
    ("block", "name", "advice"),
    [
        ("mass", "gluino", 'write point["MASS:gluino"]'),
        ("mass", "stop1", 'write point["MASS:stop1"]'),
        ("mass", "lsp", 'write point["MASS:lsp"]'),
        ("mass", "stop", 'Did you mean point["MASS:stop1"]?'),
        ("mass", "MGl", "Did you mean 'mgl'?"),
        ("mass", "higgs", 'as in point["MASS:gluino"]'),
        ("minpar", "tanb", "Did you mean 'tb'?"),
        ("hmix", "mu", "Did you mean 'mue'? For the mass of the particle mu"),
        ("sminputs", "top", 'write point["MASS:top"]'),
        ("minpar", "nothing_like_it", "dir(...)"),
        ("sfmix", "usff", "Did you mean 'usf'?"),
        ("fobs", "exist", "Did you mean 'exists'?"),
        ("qnumbers", "spin", "dir(...)"),
    ],
)
def test_an_unknown_attribute_says_what_to_write(point, block, name, advice):
    view, before = getattr(point, block), str(point)
    for use in (lambda: getattr(view, name), lambda: setattr(view, name, 1.0)):
        with pytest.raises(AttributeError, match=re.escape(advice)):
            use()
    assert str(point) == before


def test_a_particle_is_no_attribute_whatever_the_file_says_of_it(project):
    card = slha.read(project / "samples/param_card.dat")
    mixed = slha.parse("BLOCK MASS\n 1000002 400\nBLOCK USQMIX\n 1 6 0.7\n 1 1 0.7\n")
    for block, name in [(card.mass, "zp"), (card["MASS"], "zp"), (mixed.mass, "stop1")]:
        with pytest.raises(AttributeError, match=re.escape(f'point["MASS:{name}"]')):
            getattr(block, name)
    assert not any(hasattr(slha.Slha().mass, name) for name in ("gluino", "_gluino", "", "\udc80"))
    with pytest.raises(AttributeError) as caught:
        card.mass.scale = 1000
    assert "dir(...)" not in str(caught.value)


@pytest.mark.parametrize("indices", [(3, 3, 3), (0, 3, 3), (-1, 3, 3), (1, 3), (2**70, 3, 3)])
def test_an_index_out_of_range_is_no_neighbour(point, indices):
    with pytest.raises(IndexError, match=r"1\.\.2,1\.\.4,1\.\.3"):
        point.mass.msf[indices]
    with pytest.raises(IndexError):
        point.mass.msf[indices] = 1.0


def test_arrays_count_from_zero_and_never_invent_a_zero(point):
    masses = numpy.asarray(point.mass.msf)
    assert masses.shape == (2, 4, 3) and masses[0, 2, 2] == point["MASS:stop1"]
    assert math.isnan(masses[1, 0, 0]) and point.mass.msf.tolist()[1][0][0] is None
    with pytest.raises(ValueError, match="unset"):
        numpy.asarray(point.mass.msf, dtype=int)
    before = str(point)
    point.mass.msf = masses
    assert str(point) == before
    point.stopmix.usf = [[1, 2], [None, 4]]
    assert dict(point["STOPMIX"]) == {(1, 1): 1, (1, 2): 2, (2, 2): 4}
    assert point.sfmix.usf[1, 2, 3] == 2 and point.stopmix.missing() == ["StopMix_USf(2,1)"]


def test_complex_and_implied_values():
    point = slha.parse("BLOCK MSQ2\n 1 2 3.0\nBLOCK IMMSQ2\n 1 2 4.0\n")
    matrix = point.msq2.msq2_complex
    assert (matrix[1, 2], matrix[2, 1], matrix.completed()[2, 1]) == (3 + 4j, None, 3 - 4j)
    assert numpy.asarray(matrix.completed())[2, 2] == 0 and numpy.isnan(matrix).sum() == 8
    point.hmix.mue_complex = 1 - 2j
    assert (point["HMIX:1"], point.imhmix.mue) == (1, -2)


def test_scales():
    point = slha.parse(SCALES)
    assert [view.g3 for view in point.gauge.each_scale()] == [1.06, 0.7]
    assert point["GAUGE@1000", 3] == point["GAUGE Q= 1e3"][3] == point.gauge.at_scale(1000.4).g3
    with pytest.raises(slha.ScaleError, match="its scales are 1000, 2e16"):
        point.gauge.at_scale(5)
    assert point.get("GAUGE:3@5") is None
    point.gauge.add_scale(91).g3 = 1.2
    point["GAUGE"].at_scale(1000)[3] = 1.05
    assert [(b.scale, b[3]) for b in point.blocks.all()] == [(1000, 1.05), (2e16, 0.7), (91, 1.2)]


def test_blocks_are_mappings():
    point = slha.parse("Block Mine 7 # about\n 1 2 0.5 # a\n 3 1.5 2.5\n 4 some text\n 0.25\n")
    block = point.blocks["mine 7"]
    assert dict(block) == {(1, 2): 0.5, 3: (1.5, 2.5), 4: "some text", (): 0.25}
    assert (block.name, block.arguments, block.comment, [*point]) == (
        "MINE",
        ("7",),
        "about",
        ["MINE 7"],
    )
    assert block.rows()[0] == slha.Row((1, 2), 0.5, "a", ("1", "2", "0.5"), 2)
    block.update({3: [1.0, 2.0], 5: 7})
    block.retain_rows(lambda row: row.key not in [(4,), ()])
    assert dict(slha.parse(str(point))["MINE 7"]) == {(1, 2): 0.5, 3: (1, 2), 5: 7}
    assert "x" not in block and 2**40 not in block
    point.blocks.add("NEW")[1] = 2.5
    del point["MINE 7"]
    assert {name: dict(block) for name, block in point.items()} == {"NEW": {1: 2.5}}


def test_blocks_of_rows_and_of_particles():
    point = slha.parse("BLOCK FOBS\n 5 1 3e-4 0 2 3 22\nBLOCK QNUMBERS 55 # y1\n 2 3\n")
    assert point.fobs[5, 1, 3, 22] == slha.blocks.FObsRow(5, 1, 3e-4, 0.0, (3, 22))
    point.fobs.set(parent=531, kind=1, value=3e-9, scale=0, daughters=(13, -13))
    assert [row.parent for row in point.fobs] == [5, 531] and point["FOBS:531,1,13,-13"] == 3e-9
    point.qnumbers.add(56).spin = 1
    assert {code: own.spin for code, own in point.qnumbers.items()} == {55: 3, 56: 1}
    assert point.qnumbers["y1"].spin == 3 and 57 not in point.qnumbers


def test_decays():
    point = slha.Slha()
    top = point.decays.new_table("top", 2.0)
    top.add_channel(1.0, [24, 3])
    top.add_channel(3.0, ("W", "bottom"))
    top.add_channel(1e-9, numpy.array([24, 1]))
    top.prune(1e-6)
    top.normalise()
    top.sort()
    assert [(c.daughters, c.br, c.partial_width) for c in top] == [
        ((24, 5), 0.75, 1.5),
        ((24, 3), 0.25, 0.5),
    ]
    assert (top.br([5, 24]), top.br(1, 2), point["DECAY:6:W,any"]) == (0.75, None, 1.0)
    assert point.decays.channels_of(-6)[0] == ((-24, -5), 0.75)
    top.retain(lambda channel: 5 in channel.daughters)
    top.width = "Auto"
    assert (top.width, top.placeholder, len(top)) == (None, "Auto", 1)
    point.decays_tagged("QCD").new_table(25, 0.004).set_br(0.6, [5, -5])
    assert point["DECAY:QCD:25:5,-5"] == 0.6 and point.decay_tags == ["QCD"]
    assert [*point.decays] == [6] and "nobody" not in point.decays and not point.decays_1l


def test_cross_sections():
    point = slha.Slha()
    for qcd, picobarn in enumerate([0.1, 0.15]):
        point.cross_sections.set(
            13000, (2212, 2212), ["gluino"] * 2, slha.Order(qcd), picobarn, "P 2.1"
        )
    best = point.cross_sections.get(13000, [1000021, 1000021])
    assert best == slha.CrossSection(0.15, slha.Order(qcd=1), "P 2.1")
    assert [len(process.cross_sections) for process in point.cross_sections] == [2]
    point.cross_sections.remove(13000, [1000021, 1000021])
    assert len(point.cross_sections) == 0


def test_a_view_that_outlives_an_edit_is_right_or_raises(point, sample):
    mixing, table, block = point.nmix.zneu, point.decays[25], point["MASS"]
    channels, gauge = iter(table), point.gauge.at_scale(1000)
    point["NMIX", 1, 1] = 0.5
    point.decays.new_table(25, 9.0)
    assert (mixing[1, 1], table.width, len(table)) == (0.5, 9.0, 0) and next(channels).br > 0
    for name in ("NMIX", "MASS", "GAUGE", "DECAY:25"):
        del point[name]
    assert mixing[1, 1] is None
    for use in (lambda: table.width, table.sort, lambda: block.update({1: 2}), lambda: gauge.g3):
        with pytest.raises(KeyError):
            use()
    assert "MASS" not in point
    orphan = slha.read(sample).mass
    gc.collect()
    assert orphan.mh0 == 124.6
    point.overlay(point)


def test_names_templates_and_guards(project):
    card = slha.read(project / "samples/param_card.dat")
    card["MT"] = 172
    assert card.mass.mf[3, 3] == 172 and card["MASS", "zp"] == 3000
    with pytest.warns(slha.SlhaWarning, match="did you mean `MT`") as caught:
        card["MTT"] = 1
    assert (caught[0].filename, caught[0].message.code) == (__file__, "new-block")
    with pytest.warns(slha.SlhaWarning, match="placeholder"):
        template = slha.parse("BLOCK MASS\n 1 %M%\n 2 %M%\n")
    assert template.placeholders == ["M"]
    template["M"] = 5.5
    assert dict(template["MASS"]) == {1: 5.5, 2: 5.5}


@pytest.mark.parametrize("value", [{1: 2.0, 2: 3.0}, {5.0, 6.0}])
def test_keys_are_never_taken_for_values(point, value):
    before = str(point)
    for query in ("MASS:25", "MINE", "MINE:1"):
        for own in (value, point["MINPAR"]):
            with pytest.raises(TypeError, match="a value is"):
                point[query] = own
    with pytest.raises(ValueError, match="a sequence"):
        point.mass.mcha = value
    assert str(point) == before


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_a_matrix_or_a_data_frame_gives_its_values(point):
    import pandas

    for kind in (numpy.matrix, pandas.DataFrame):
        del point.stopmix.usf
        point.stopmix.usf = kind([[1.0, 2.0], [3.0, 4.0]])
        assert point.stopmix.usf == [[1, 2], [3, 4]]


def test_in_looks_for_a_final_state(point):
    table = point.decays[25]
    assert (-5, "bottom") in table and next(iter(table)) in table and (5, 5) not in table


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_a_copy_of_a_part_has_a_document_of_its_own(clone):
    tables = "DECAY 6 1\nDECAY1L 6 2\nDECAY QCD 6 3\n"
    point = slha.parse(f"{SCALES}BLOCK QNUMBERS 55\n 2 3\nBLOCK YU\n 3 3 0.9\n{tables}")
    parts = [
        *(point.blocks, point["GAUGE"], *point.blocks.all(), point.cross_sections, point.fobs),
        *(point.decays, point.decays[6], point.decays_1l[6], point.decays_tagged("QCD")[6]),
        *(point.gauge, point.gauge.at_scale(1e3), point.qnumbers, point.qnumbers[55]),
        *(point.yu.yf, point.yu.yf.completed(), point.yu.yf_complex),
    ]
    assert [repr(clone(part)) for part in parts] == [*map(repr, parts)]
    clone(point["YU"])[3, 3] = clone(point.yu.yf)[3, 3] = 0.1
    assert point["YU", 3, 3] == 0.9


def test_a_flavours_name_follows_the_mixing():
    point = slha.parse(
        "BLOCK MASS\n 1000002 400\n 1000006 910\nBLOCK USQMIX\n 1 6 1\n 3 1 1\n"
        "DECAY 1000021 3\n 1 2 1000002 -6\n"
    )
    assert point.pole_mass("stop1") == point["MASS", "~t_1"] == point["MASS:lsp"] == 400
    assert point.pole_mass(slha.pdg.STOP1) == point.mass.msf[1, 3, 3] == 910
    assert point.decays["~g"].br("stop1", "tbar") == 1
    with pytest.raises(slha.SlhaError, match="no state is clearly"):
        point.pole_mass("~c_L")


def test_a_doubtful_answer_warns():
    point = slha.parse("BLOCK MINE\n 1 9e4 # mB (mass squared)\n 2 1\n 2 3\nDECAY 25 Auto\n")
    for look, words in [
        (lambda: point["mB"], "mass squared"),
        (lambda: point["MINE", 2], "2 rows"),
        (lambda: point["MINE"][2], "2 rows"),
        (lambda: point.get("DECAY:25:5,-5", 0), "yet to be computed"),
    ]:
        with pytest.warns(slha.SlhaWarning, match=words):
            look()
