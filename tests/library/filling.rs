//! `fill`: a card's own keys, from a spectrum.

use slha::{Document, ErrorKind, Slha, WarningKind};

use crate::common::{assert_in_step, clean, number, said, spectrum};

#[track_caller]
fn filled(card: &str, spectrum: &str) -> Slha {
    let mut card = Slha::parse(card).unwrap();
    card.fill(&clean(spectrum)).unwrap();
    assert_in_step(&card);
    card
}

fn numbers<const N: usize>(point: &Slha, queries: [&str; N]) -> [f64; N] {
    queries.map(|query| number(point, query).unwrap_or_else(|| panic!("{query} is absent")))
}

#[test]
fn madgraphs_card_takes_either_convention() {
    let (mut card, blank) = (spectrum("card.dat"), spectrum("card.dat"));
    let kept = card.fill(&spectrum("spheno-cmssm.slha2")).unwrap();
    assert_in_step(&card);
    assert_eq!(
        numbers(
            &card,
            [
                "MASS:1000006",
                "MASS:2000011",
                "YU:3,3",
                "FRALPHA:1",
                "MASS:5",
                "VCKM:1,1",
                "USQMIX:4,4",
                "DECAY:1000006"
            ]
        ),
        [1027.30279, 400.770937, 0.868357799, -0.105105712, 4.18, 1.0, 1.0, 3.0534789]
    );
    assert!((number(&card, "USQMIX:3,3").unwrap() + 0.34482).abs() < 1e-5);
    assert_eq!(number(&card, "DECAY:1000021:1000006,-6"), Some(0.166547277));
    assert_eq!(
        kept.iter().filter(|address| !address.starts_with(['V', 'U'])).collect::<Vec<_>>(),
        ["MASS:4", "MASS:9000001", "DECAY:4"]
    );
    assert!(said(&card).contains("mb(mb)") && said(&card).contains("VCKM:3,3"));

    // Without the channels, only values differ.
    let layout = |card: &Slha| -> Vec<String> {
        let text = card.to_string();
        text.lines()
            .filter(|line| !line.contains("# BR("))
            .map(|line| line.split('#').nth(1).unwrap_or(line).to_owned())
            .collect()
    };
    assert_eq!(layout(&card), layout(&blank));

    let (mut card, point) = (blank, spectrum("softsusy-cmssm.slha1"));
    card.fill(&point).unwrap();
    let [mixing, a, y, soft, z, top] = numbers(
        &point,
        ["STOPMIX:2,1", "AU:3,3", "YU:3,3", "MSOFT:46", "SMINPUTS:4", "SMINPUTS:6"],
    );
    assert_eq!(
        numbers(&card, ["USQMIX:6,3", "TU:3,3", "MSU2:3,3", "MASS:23", "MASS:6"]),
        [mixing, a * y, soft * soft, z, top]
    );
}

#[test]
fn an_slha1_card_takes_an_slha2_spectrum_and_its_scale() {
    let (mut card, point) = (spectrum("softsusy-cmssm.slha1"), spectrum("spheno-cmssm.slha2"));
    card.fill(&point).unwrap();
    assert_in_step(&card);
    let queries = [
        "MASS:1000006",
        "MASS:1000011",
        "STAUMIX:1,2",
        "AU:3,3",
        "MSOFT:43",
        "GAUGE:1",
        "HMIX:Q",
        "DECAY:2000006:1000006,23",
    ];
    assert_eq!(numbers(&card, queries), numbers(&point.to_slha1().unwrap(), queries));
    assert_eq!(card.spinfo().name().as_deref(), Some("SPheno"));
}

#[test]
fn a_card_filled_from_itself_is_unchanged() {
    let mut card = spectrum("card.dat");
    card.set("MASS:1000006", 900.0).unwrap();
    let copy = card.clone();
    card.fill(&copy).unwrap();
    assert_eq!(card.to_string(), copy.to_string());
}

#[test]
fn a_card_with_every_element_takes_flavour_violation_as_it_is() {
    let mut point = spectrum("spheno-cmssm.slha2");
    let elements: String =
        (1..=6).flat_map(|row| (1..=6).map(move |column| format!(" {row} {column} 0\n"))).collect();
    let mut card = clean(format!(
        "BLOCK MASS\n 1000002 1\nBLOCK USQMIX\n{elements}BLOCK IMUSQMIX\n 1 1 0.5\n"
    ));
    card.fill(&point).unwrap();
    assert_eq!(
        numbers(&card, ["MASS:1000002", "USQMIX:1,2", "IMUSQMIX:1,1"]),
        [1027.30279, -1.59818919e-4, 0.0]
    );

    point.set("MASS:2000006", 5000.0).unwrap();
    let error = spectrum("card.dat").fill(&point).unwrap_err();
    assert!(
        error.kind() == ErrorKind::CannotConvert && error.message().contains("USQMIX"),
        "{error}"
    );
}

#[test]
fn a_card_in_another_order_gets_the_states_in_that_order() {
    let card = filled(
        "BLOCK MASS\n 1000002 1\n 1000006 1\nBLOCK USQMIX\n 1 3 1\n 1 6 0\n 2 3 0\n 2 6 1\n 3 1 1\n 4 2 1\n 5 4 1\n 6 5 1\n",
        "BLOCK MASS\n 1000002 900\n 1000006 400\nBLOCK STOPMIX\n 1 1 0.28\n 1 2 0.96\n 2 1 -0.96\n 2 2 0.28\n",
    );
    assert_eq!(
        numbers(&card, ["MASS:1000002", "MASS:1000006", "USQMIX:1,6", "USQMIX:2,3"]),
        [400.0, 900.0, 0.96, -0.96]
    );
}

#[test]
fn a_card_of_any_model_keeps_its_layout_and_gains_no_block() {
    let mut card = clean(
        "Block mass\n 23 91.188 # MZ\n 32 1000 # MZp\n 33 5 # MX\nBlock zpcoup\n 1 0.1 # gq\n 2 0.3 # gl\nDECAY 32 Auto # WZp\n 1.0 2 11 -11\n",
    );
    let point = clean(
        "BLOCK SPINFO\n 1 Gen\nBLOCK SMINPUTS\n 4 91.1876\nBLOCK MASS\n 32 2.5D3\n 33 9\n 99 7\nBLOCK ZPCOUP\n 1 0.25\n 3 9\n\
         DECAY 32 61.5\n 1.0 2 1 -1\nDECAY 33 2.0\nDECAY 99 1.0\n 1.0 2 22 22\n",
    );
    assert_eq!(card.fill(&point).unwrap(), ["ZPCOUP:2"]);
    let text = card.to_string();
    assert!(text.starts_with("Block mass\n 23 91.1876 # MZ\n 32 2.5E3 # MZp\n 33 9 # MX\nBlock zpcoup\n 1 0.25 # gq\n 2 0.3 # gl\nDECAY 32 61.5 # WZp\n"), "{text}");
    assert_eq!(
        ["DECAY:32:1,-1", "DECAY:32:11,-11", "DECAY:33", "DECAY:99"]
            .map(|query| number(&card, query)),
        [Some(1.0), None, Some(2.0), None]
    );
    assert!(said(&card).contains("ZPCOUP:2 (gl)") && said(&card).contains("decays of 99"));
}

#[test]
fn what_would_make_it_another_point_must_be_allowed() {
    for (card, allow) in [
        ("BLOCK MASS\n 1000021 600 # go : heavy\n", "mass:gluino"),
        ("BLOCK MASS\n 32 600\n", "MASS:32"),
        ("BLOCK FRALPHA\n 1 0.1\n", "fralpha"),
        ("BLOCK USQMIX\n 1 1 1\n 3 3 1\n", "USQMIX:3,3"),
        ("BLOCK SCALARMIX\n 1 1 1\n", "all"),
        ("BLOCK HMIX\n 2 10\n", "HMIX:2"),
        ("BLOCK TU\n 3 3 10\n", "TU"),
    ] {
        let text = format!("{card}BLOCK MINE\n 1 1\n");
        let (mut card, point) =
            (clean(&text), clean("BLOCK MINE\n 1 2\nBLOCK AU\n 3 3 100\nBLOCK MASS\n 32 NaN\n"));
        let error = card.fill(&point).unwrap_err();
        assert!(error.kind() == ErrorKind::MissingValues && error.line().is_some(), "{error}");
        assert_eq!(card.to_string(), text);
        assert_eq!(card.fill_from(&[&point], &[allow]).unwrap().len(), 1, "{text}");
        assert_eq!(number(&card, "MINE:1"), Some(2.0));
        assert_eq!(card.fill_from(&[&point], &["MNIE"]).unwrap_err().kind(), ErrorKind::BadQuery);
    }
}

#[test]
fn a_later_file_overrides_and_has_the_codes_of_the_one_before() {
    let (mut card, point) = (spectrum("card.dat"), spectrum("spheno-cmssm.slha2"));
    let decays = clean("BLOCK MASS\n 25 125\nDECAY 1000002 7.0\n 1.0 2 1000022 6\n");
    card.fill_from(&[&point, &decays], &[]).unwrap();
    assert_eq!(
        numbers(&card, ["MASS:25", "DECAY:1000006", "DECAY:1000006:1000022,6"]),
        [125.0, 7.0, 1.0]
    );

    let stops = clean("BLOCK MASS\n 1000006 500\nBLOCK STOPMIX\n 1 1 1\n 2 2 1\n");
    card.fill_from(&[&point, &stops], &[]).unwrap();
    assert_eq!(
        numbers(&card, ["MASS:1000006", "USQMIX:3,3", "MASS:1000002"]),
        [500.0, 1.0, 1453.25684]
    );
}

#[test]
fn imaginary_parts_are_kept_or_converted_as_the_card_has_room() {
    let point = "BLOCK MASS\n 1000022 100\nBLOCK NMIX\n 1 1 0\nBLOCK IMNMIX\n 1 1 1\n";
    let real = filled("BLOCK MASS\n 1000022 1\nBLOCK NMIX\n 1 1 0.5\n 1 2 0.5\n", point);
    assert_eq!(numbers(&real, ["MASS:1000022", "NMIX:1,1", "NMIX:1,2"]), [-100.0, 1.0, 0.0]);
    let complex =
        filled("BLOCK MASS\n 1000022 1\nBLOCK NMIX\n 1 1 0.5\nBLOCK IMNMIX\n 1 1 0.5\n", point);
    assert_eq!(numbers(&complex, ["MASS:1000022", "NMIX:1,1", "IMNMIX:1,1"]), [100.0, 0.0, 1.0]);
}

#[test]
fn what_the_card_has_no_place_for_is_refused() {
    for (card, point, word) in [
        ("BLOCK HMIX\n 1 1\n", "BLOCK HMIX\n 1 500\nBLOCK IMHMIX\n 1 20\n", "IMHMIX:1"),
        ("BLOCK NMIX\n 1 1 1\n", "BLOCK NMIX\n 1 1 0.8\n 1 2 0.6\n", "NMIX:1,2"),
        ("BLOCK SELMIX\n 1 1 1\n", "BLOCK RVKAPPA\n 1 0.1\n", "RVKAPPA"),
        ("DECAY 6 1\n", "DECAY 6 1.5\n NaN 2 24 5\n", "incomplete"),
    ] {
        let error = clean(card).fill(&clean(point)).unwrap_err();
        assert!(
            error.kind() == ErrorKind::CannotConvert && error.message().contains(word),
            "{error}"
        );
    }
    for name in [
        "softsusy-cmssm.slha2",
        "trap-softsusy-forced-slha1.slha",
        "trap-spheno-flavour-states.slha",
    ] {
        assert!(
            spectrum("card.dat")
                .fill(&spectrum(name))
                .unwrap_err()
                .message()
                .contains("contradicts")
        );
    }
}

#[test]
fn a_table_may_come_from_the_antiparticle() {
    let card = filled("DECAY 1000024 1\n", "DECAY -1000024 2.0\n 1.0 2 1000022 -24\n");
    assert_eq!(numbers(&card, ["DECAY:1000024", "DECAY:1000024:1000022,24"]), [2.0, 1.0]);
}

#[test]
fn doubtful_results_get_a_warning() {
    let mut card = spectrum("card.dat");
    card.fill(&spectrum("softsusy-negative.slha1")).unwrap();
    assert!(said(&card).contains("1000004 (") && said(&card).contains("still for the old mass"));

    let stops = "BLOCK STOPMIX\n 1 1 0.6\n 1 2 0.8\n 2 1 0.8\n 2 2 0.6\n";
    assert!(
        said(&filled("BLOCK USQMIX\n 3 3 1\n 3 6 0\n 6 3 0\n 6 6 1\n", stops))
            .contains("not unitary")
    );

    let other_meaning = filled("BLOCK SMINPUTS\n 1 80.4 # MW\n", "BLOCK SMINPUTS\n 1 127.9\n");
    assert_eq!(other_meaning.edit_warnings()[0].kind(), WarningKind::NextProgram);

    let mut strict = spectrum("card.dat");
    strict.set_strict(true);
    assert_eq!(
        strict.fill(&spectrum("softsusy-negative.slha1")).unwrap_err().kind(),
        ErrorKind::BadEdit
    );
    assert_eq!(strict, spectrum("card.dat"));
    strict.fill(&spectrum("spheno-cmssm.slha1")).unwrap();
}

fn without_decays(name: &str) -> Slha {
    let text = spectrum(name).to_string();
    clean(&text[..text.find("\nDECAY").unwrap()])
}

fn decays_of(name: &str) -> Slha {
    let text = spectrum(name).to_string();
    Slha::parse(&text[text.find("\nDECAY").unwrap()..]).unwrap()
}

#[track_caller]
fn card_from(files: &[&Document]) -> Slha {
    let mut card = spectrum("card.dat");
    card.fill_from(files, &[]).unwrap();
    assert_in_step(&card);
    card
}

#[test]
fn a_later_file_overrides_in_any_spelling() {
    for name in ["spheno-cmssm.slha1", "spheno-cmssm.slha2"] {
        let point = spectrum(name);
        let yukawa = number(&card_from(&[&point]), "YU:3,3").unwrap();
        for (text, query, value) in [
            ("BLOCK HMIX\n 1 777\n", "HMIX:1", 777.0),
            ("BLOCK SMINPUTS\n 6 160\n", "MASS:6", 160.0),
            ("BLOCK SMINPUTS\n 6 160\nBLOCK MASS\n 6 161\n", "MASS:6", 161.0),
            ("BLOCK FRALPHA\n 1 -0.3\n", "FRALPHA:1", -0.3),
            ("BLOCK MSOFT\n 46 500\n", "MSU2:3,3", 250000.0),
            ("BLOCK AU\n 3 3 -1000\n", "TU:3,3", -1000.0 * yukawa),
            ("DECAY -1000021 2.5\n 1.0 2 21 1000022\n", "DECAY:1000021", 2.5),
        ] {
            let other = clean(text);
            let card = card_from(&[&point, &other]);
            assert_eq!(number(&card, query), Some(value), "{name}: {text}");
            assert!(
                card.edit_warnings().iter().all(|warning| warning.kind().is_note()),
                "{}",
                said(&card)
            );
            assert_eq!(card_from(&[&other, &point]), card_from(&[&point]), "{name}: {text}");
        }
        let elsewhere = card_from(&[&point, &clean("BLOCK HMIX Q= 500\n 1 777\n")]);
        assert_eq!(number(&elsewhere, "HMIX:1"), Some(777.0));
        assert!(said(&elsewhere).contains("from two files"));
        let elsewhere = card_from(&[&point, &clean("BLOCK AU Q= 500\n 3 3 777\n")]);
        assert!(said(&elsewhere).contains("TU:3,3 cannot be worked out"));
    }
}

#[test]
fn decays_from_another_file_must_have_the_spectrums_codes() {
    let (by_flavour, by_mass) = ("spheno-cmssm.slha1", "spheno-cmssm.slha2");
    for name in [by_flavour, by_mass] {
        let (point, decays) = (without_decays(name), decays_of(name));
        for files in [[&*point, &*decays], [&*decays, &*point]] {
            assert_eq!(card_from(&files).to_string(), card_from(&[&spectrum(name)]).to_string());
        }
    }
    for (point, decays) in [(by_flavour, by_mass), (by_mass, by_flavour)] {
        let (mut point, decays) = (without_decays(point), decays_of(decays));
        let error = spectrum("card.dat").fill_from(&[&point, &decays], &[]).unwrap_err();
        assert!(error.message().contains("the decay tables"), "{error}");
        point.overlay(&decays);
        assert!(point.check().iter().any(|finding| finding.message.contains("the decay tables")));
    }
    let files: [&Document; 2] = [&spectrum(by_mass), &without_decays(by_flavour)];
    let error = spectrum(by_mass).fill_from(&files, &["all"]).unwrap_err();
    assert!(error.message().contains("another order"), "{error}");
}

#[test]
fn a_width_for_another_mass_gets_a_warning_wherever_it_comes_from() {
    let (point, heavier) = (spectrum("spheno-cmssm.slha1"), clean("BLOCK MASS\n 1000021 2500\n"));
    let is_stale = |files: &[&Document]| said(&card_from(files)).contains("still for the old mass");
    assert!(
        is_stale(&[&point, &heavier]) && is_stale(&[&point, &spectrum("softsusy-negative.slha1")])
    );
    assert!(!is_stale(&[&point, &heavier, &clean("DECAY 1000021 80\n 1.0 2 21 1000022\n")]));

    // Generators write no table for a stable particle.
    let card = filled(
        "BLOCK MASS\n 1000022 100\nDECAY 1000022 1e-5 # n1 : 0.0\n 1.0 2 1000039 22\n",
        "BLOCK MASS\n 1000022 300\n",
    );
    assert!(said(&card).contains("DECAY:1000022 is still for the old mass of 100"));
}

#[test]
fn rows_that_share_a_key_keep_apart() {
    let card = "BLOCK PERM\n montecarlo T\n cut 1\nBLOCK RUN\n 1 1\n 1 1\n";
    let card =
        filled_despite_warnings(card, "BLOCK PERM\n cut 2\n MonteCarlo F\nBLOCK RUN\n 1 3\n 1 4\n");
    assert_eq!(
        card.to_string().to_lowercase(),
        "block perm\n montecarlo f\n cut 2\nblock run\n 1 3\n 1 4\n"
    );
}

fn filled_despite_warnings(card: &str, spectrum: &str) -> Slha {
    let mut card = Slha::parse(card).unwrap();
    card.fill(&Slha::parse(spectrum).unwrap()).unwrap();
    card
}

#[test]
#[ignore = "needs the corpus"]
fn a_real_file_filled_from_itself_keeps_its_rows() {
    let mut compared = 0;
    for (name, path) in crate::common::corpus_files() {
        let Ok(point) = Slha::read(path) else { continue };
        let mut card = point.clone();
        if card.fill_from(&[&point], &["all"]).is_ok() {
            let undeclared = |point: &Slha| -> Vec<String> {
                let blocks = point.blocks().filter(|block| !block.is_declared());
                blocks
                    .flat_map(|block| block.rows().map(|row| format!("{:?}", row.value())))
                    .collect()
            };
            assert_eq!(undeclared(&card), undeclared(&point), "{name}");
            compared += 1;
        }
    }
    assert!(compared > 100, "{compared}");
}

#[test]
fn a_second_fill_warns_of_untied_masses_as_the_first_did() {
    let text = "BLOCK MASS\n 1000002 500\n 1000004 700 # cl : Msu1\nBLOCK USQMIX\n 1 1 1\n 3 3 1\n 6 6 1\n";
    let card = filled(text, text);
    assert!(said(&card).contains("1000004 (500 for 700)"), "{}", said(&card));
}

#[test]
fn a_refusal_names_the_cause_in_the_spectrum() {
    let pair = "BLOCK MASS\n 1000006 400\nBLOCK STOPMIX\n 1 1 0.6\n 2 2 0.6\n";
    for (point, words) in [
        ("BLOCK NMNMIX\n 1 1 1\n".to_owned(), "another model"),
        (format!("{pair}BLOCK IMSTOPMIX\n 1 2 0.8\n 2 1 0.8\n"), "row 1 of STOPMIX violates CP"),
    ] {
        let error = spectrum("card.dat").fill(&clean(point)).unwrap_err();
        assert!(error.message().contains(words) && error.line().is_some(), "{error}");
    }
    let point = clean("BLOCK YU Q= 900\n 3 3 0.8\nBLOCK AU Q= 500\n 3 3 100\n");
    let error = clean("BLOCK TU\n 3 3 1\n").fill(&point).unwrap_err();
    assert!(error.message().contains("YU:3,3 is 0 or not given at Q = 500"), "{error}");
}
