"""Conversions and `fill`, and Pythia's cross sections before and after."""

import pickle

import pytest

import slha


@pytest.fixture
def spectra(project):
    return project / "tests/spectra"


def test_a_conversion_gives_a_new_document_and_one_warning(spectra):
    point = slha.read(spectra / "spheno-cmssm.slha2")
    with pytest.warns(slha.SlhaWarning, match="dropped USQMIX") as caught:
        converted = point.to_slha1()
    assert [warning.message.code for warning in caught] == ["converted"]
    assert caught[0].filename == __file__
    assert converted["MASS", 1000006] == point["MASS", 1000002] == 1027.30279
    assert any("0.0097" in note for note in converted.notes)
    assert pickle.loads(pickle.dumps(converted)) == converted
    with pytest.warns(slha.SlhaWarning, match="added USQMIX"):
        assert converted.to_slha2()["MASS", 1000002] == 1027.30279


def test_a_refusal_has_its_kind_and_line(spectra):
    with pytest.raises(slha.SlhaError, match="USQMIX") as caught:
        slha.read(spectra / "trap-spheno-flavour-states.slha").to_slha1()
    assert (caught.value.kind, caught.value.line) == ("CannotConvert", 251)


def test_fill_returns_what_it_keeps(spectra):
    card, point = slha.read(spectra / "card.dat"), slha.read(spectra / "spheno-cmssm.slha1")
    del point["ALPHA"]
    with pytest.raises(slha.SlhaError, match="FRALPHA"):
        card.fill(point)
    assert card["tb"] == 5
    with pytest.warns(slha.SlhaWarning, match="kept the card's FRALPHA"):
        kept = card.fill(point, slha.parse("BLOCK MASS\n 25 125\n"), allow="FRALPHA")
    assert "FRALPHA:1" in kept
    assert (card["USQMIX", 3, 6], card["MASS", 25]) == (point["STOPMIX", 1, 2], 125)


# Each process with its two particles' codes in SLHA1 and, at this point, in SLHA2.
PROCESSES = {
    "stops": ("qqbar2squarkantisquark", (1000006, 2000006), (1000002, 1000004)),
    "staus": ("qqbar2sleptonantislepton", (1000015, 1000015), (1000011, 1000011)),
    "right selectrons": ("qqbar2sleptonantislepton", (2000011, 2000011), (1000015, 1000015)),
    "squark and gluino": ("qg2squarkgluino", (2000002, 1000021), (2000002, 1000021)),
    "sdown and gluino": ("qg2squarkgluino", (1000001, 1000021), (2000005, 1000021)),
    "charginos": ("qqbar2chi+chi-", (1000024, 1000024), (1000024, 1000024)),
}


def cross_section(path, process, codes):
    """The seed is fixed, so that equal couplings give equal estimates."""
    import pythia8mc

    pythia = pythia8mc.Pythia("", False)
    for setting in [
        "Print:quiet = on",
        "SLHA:verbose = 0",
        f"SLHA:file = {path}",
        "Beams:eCM = 13000",
        "PartonLevel:all = off",
        "HadronLevel:all = off",
        "ProcessLevel:resonanceDecays = off",
        "Random:setSeed = on",
        "Random:seed = 1",
        f"SUSY:{process} = on",
        f"SUSY:idA = {codes[0]}",
        f"SUSY:idB = {codes[1]}",
    ]:
        assert pythia.readString(setting)
    assert pythia.init()
    for _ in range(300):
        pythia.next()
    sigma = pythia.infoPython().sigmaGen()
    assert sigma > 0
    return sigma


def with_last_gauge_only(source, target):
    """The reference: Pythia takes the first GAUGE, which is the GUT scale's."""
    text = source.read_text()
    start = text.index("Block gauge")
    target.write_text(text[:start] + text[text.index("Block", start + 1) :])
    return target


def ratio(process, a, codes_a, b, codes_b):
    return cross_section(a, process, codes_a) / cross_section(b, process, codes_b)


@pytest.mark.pythia
@pytest.mark.filterwarnings("ignore::slha.SlhaWarning")
@pytest.mark.parametrize("name", PROCESSES)
def test_pythia_finds_the_same_after_each_conversion(spectra, tmp_path, name):
    process, by_flavour, by_mass = PROCESSES[name]
    one, two = spectra / "spheno-cmssm.slha1", spectra / "spheno-cmssm.slha2"
    reference, converted = tmp_path / "reference.slha", tmp_path / "converted.slha"

    # Nearly equal masses may have other ranks in this run, so the state is found by its mass.
    before, after = slha.read(one), slha.read(one).to_slha2()
    after.write(converted)
    ranked = [
        next(new for new in after.particles() if after.pole_mass(new) == before.pole_mass(old))
        for old in by_flavour
    ]
    with_last_gauge_only(one, reference)
    assert ratio(process, converted, ranked, reference, by_flavour) == pytest.approx(1, abs=1e-3)

    # SLHA1 drops the mixing that the CKM matrix causes, which is 2% of a left squark.
    slha.read(two).to_slha1().write(converted)
    with_last_gauge_only(two, reference)
    assert ratio(process, converted, by_flavour, reference, by_mass) == pytest.approx(1, abs=0.03)


@pytest.mark.pythia
def test_pythia_is_wrong_without_a_conversion(spectra, tmp_path):
    process, codes, _ = PROCESSES["charginos"]
    raw = spectra / "spheno-cmssm.slha1"
    reference = with_last_gauge_only(raw, tmp_path / "reference.slha")
    assert ratio(process, raw, codes, reference, codes) < 0.3
