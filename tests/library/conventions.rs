//! `to_slha1` and `to_slha2`.

use slha::{Document, ErrorKind, Severity, Slha, WarningKind};

use crate::common::{assert_in_step, clean, corpus_files, number, said, spectrum};

/// Up-type squarks in mass order: the two stops, then the right scharm and sup, then the left ones.
pub const SQUARKS: &str = "\
BLOCK MASS
 1000022 100
 1000002 600 # ~u_1
 1000004 900 # ~u_2
 1000006 1000 # ~u_3
 2000002 1010
 2000004 1100
 2000006 1110
BLOCK USQMIX
 1 3 0.6
 1 6 0.8
 2 3 0.8
 2 6 -0.6
 3 5 1
 4 4 1
 5 2 1
 6 1 1
";
pub const STOPMIX: &str = "BLOCK STOPMIX\n 1 1 0.28\n 1 2 0.96\n 2 1 -0.96\n 2 2 0.28\n";

#[track_caller]
fn slha1(text: &str) -> Slha {
    let converted = Slha::parse(text).unwrap().to_slha1().unwrap();
    assert_in_step(&converted);
    converted
}

#[track_caller]
fn assert_refused(outcome: slha::Result<Slha>, words: &[&str]) {
    let error = outcome.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::CannotConvert);
    assert!(
        error.line().is_some() && words.iter().all(|word| error.message().contains(word)),
        "{error}"
    );
}

#[track_caller]
fn assert_near(a: &Document, b: &Document, query: &str, tolerance: f64) {
    let [a, b] = [a, b].map(|point| number(point, query).unwrap());
    assert!((a - b).abs() <= tolerance * a.abs(), "{query}: {a} and {b}");
}

fn sfermions() -> impl Iterator<Item = i32> {
    let charged = [1, 2, 3, 4, 5, 6, 11, 13, 15].into_iter();
    charged
        .flat_map(|code| [1_000_000 + code, 2_000_000 + code])
        .chain([1_000_012, 1_000_014, 1_000_016])
}

#[test]
fn sphenos_slha2_becomes_the_slha1_of_the_same_run() {
    let converted = spectrum("spheno-cmssm.slha2").to_slha1().unwrap();
    assert_in_step(&converted);
    let same_run = spectrum("spheno-cmssm.slha1-same-run");
    for code in sfermions() {
        assert_near(&converted, &same_run, &format!("MASS:{code}"), 0.0);
    }
    for query in ["AU:3,3", "AD:3,3", "AE:3,3"] {
        assert_near(&converted, &same_run, query, 1e-3);
    }
    // The other run is another calculation, but a table under a wrong code would be far off.
    let other_run = spectrum("spheno-cmssm.slha1");
    for code in sfermions() {
        assert_near(&converted, &other_run, &format!("DECAY:{code}"), 0.08);
    }
    assert_near(&converted, &other_run, "DECAY:1000021:1000006,-6", 0.08);
    assert_eq!(converted.block("GAUGE").unwrap().scales(), [1137.51786]);
    assert!(said(&converted).contains("0.0017") && said(&converted).contains("0.0097"));
    assert_eq!(converted.check().iter().find(|finding| finding.severity > Severity::Note), None);
}

#[test]
fn softsusys_soft_terms_agree_in_both_directions() {
    let (one, mut two) = (spectrum("softsusy-cmssm.slha1"), spectrum("softsusy-cmssm.slha2"));
    for code in two.particles() {
        two.remove(format!("DECAY:{code}")).unwrap();
    }
    let (down, up) = (two.to_slha1().unwrap(), one.to_slha2().unwrap());
    for key in (31..=36).chain(41..=49) {
        assert_near(&down, &one, &format!("MSOFT:{key}"), 2e-8);
    }
    for (block, index) in
        ["U", "D", "E"].into_iter().flat_map(|block| [1, 2, 3].map(|index| (block, index)))
    {
        assert_near(&down, &one, &format!("A{block}:{index},{index}"), 2e-8);
    }
    for query in ["TU:3,3", "TE:3,3", "MSQ2:3,3", "MSD2:1,1", "MSE2:2,2"] {
        assert_near(&up, &two, query, 4e-8);
    }
    assert_eq!((number(&up, "TU:1,1"), number(&up, "MSOFT:43")), (None, None));
    assert!(said(&up).contains("AU:1,1"));

    let negative = spectrum("softsusy-negative.slha2").to_slha1().unwrap();
    assert_near(&negative, &spectrum("softsusy-negative.slha1"), "MSOFT:47", 0.03);
    assert!(number(&negative.to_slha2().unwrap(), "MSD2:1,1").unwrap() < 0.0);
}

#[test]
fn a_sfermion_gets_its_new_code_wherever_it_stands() {
    let converted = slha1(&format!(
        "BLOCK MODSEL\n 21 1000002\n{SQUARKS}BLOCK DMASS\n 1000002 3.0\nBLOCK QNUMBERS 1000004 # su2\n 1 2\n\
         BLOCK LSP\n 2 1000002\nDECAY 1000004 5.0 # ~u_2\n 1.0 2 1000002 23 # BR(~u_2 -> ~u_1 Z)\n\
         #0.0 2 1000002 25\nDECAY -1000002 2.0\n 1.0 2 1000022 -6\nDECAY1L 1000021 9.0\n 1.0 2 -1.000002E+06 6\n\
         XSECTION 1.3e4 2212 2212 2 1000002 -1000002 # 10000 events\n 0 0 0 1 1 0 0.25 Program\n"
    ));
    for (query, value) in [
        ("MASS:1000006", 600.0),
        ("MASS:2000006", 900.0),
        ("MASS:2000004", 1000.0),
        ("MASS:1000002", 1110.0),
        ("MODSEL:21", 1000006.0),
        ("DMASS:1000006", 3.0),
        ("QNUMBERS:2000006:1", 2.0),
        ("DECAY:2000006:1000006,23", 1.0),
        ("DECAY:-1000006", 2.0),
        ("DECAY1L:1000021:-1000006,6", 1.0),
        ("XSECTION:13000:1000006,-1000006", 0.25),
        ("LSP:2", 1000002.0),
    ] {
        assert_eq!(number(&converted, query), Some(value), "{query}");
    }
    let text = converted.to_string();
    for line in [
        " 1000006 600 # stop1\n",
        "# BR(stop2 -> stop1 Z)\n#0.0 2 1000006 25\n",
        "-1000006 # 10000 events\n",
    ] {
        assert!(text.contains(line), "{line} in {text}");
    }
    assert!(!text.contains("~u_") && !text.contains("su2"));
    let stale =
        converted.edit_warnings().iter().find(|warning| warning.kind() == WarningKind::StaleValue);
    assert!(stale.unwrap().message().starts_with("LSP"));
}

#[test]
fn all_else_keeps_its_bytes() {
    let rest =
        "block  odd   q=5 ! x\r\n\t7  1.5   # stays\r\nDECAY 25   4e-3\r\n 1.  2  5 -5#b\r\n";
    let text = format!("# first\r\n{}{rest}", SQUARKS.replace('\n', "\r\n"));
    let converted = slha1(&text).to_string();
    assert!(
        converted.starts_with("# first\r\nBLOCK MASS\r\n 1000022 100\r\n")
            && converted.ends_with(rest)
    );
    assert_eq!(converted.matches('\n').count(), converted.matches("\r\n").count());

    let plain = spectrum("softsusy-cmssm.slha1");
    assert_eq!(plain.to_slha1().unwrap().to_bytes(), plain.to_bytes());
    let once = plain.to_slha2().unwrap();
    assert_eq!(once.to_slha2().unwrap().to_bytes(), once.to_bytes());
    assert_eq!(once.to_slha2().unwrap().edit_warnings(), []);
}

#[test]
fn a_comment_that_announces_a_dropped_block_goes_with_it() {
    let converted = spectrum("card.dat").to_slha1().unwrap();
    let text = converted.to_string();
    assert!(!text.contains("USQMIX") && text.contains("## INFORMATION FOR NMIX"));
    assert_eq!(
        [number(&converted, "ALPHA"), number(&converted, "MODSEL:1")],
        [Some(-0.2), Some(0.0)]
    );
}

#[test]
fn an_imaginary_neutralino_becomes_real_with_the_other_sign() {
    let text = "BLOCK MASS\n 1000022 100\n 1000023 200\nBLOCK NMIX\n 1 1 0.6\n 1 2 0.8\n 2 1 0\n 2 2 0\nBLOCK IMNMIX\n 2 1 -0.8\n 2 2 0.6\n";
    let converted = slha1(text);
    let values = ["MASS:1000022", "MASS:1000023", "NMIX:2,1", "NMIX:1,2", "IMNMIX:2,1"]
        .map(|query| number(&converted, query));
    assert_eq!(values, [Some(100.0), Some(-200.0), Some(-0.8), Some(0.8), None]);
    assert_refused(
        clean(text.replace("2 1 0\n", "2 1 0.3\n")).to_slha1(),
        &["row 2 of NMIX", "0.3"],
    );
}

#[test]
fn phases_that_are_a_convention_are_taken_out() {
    let converted = slha1(
        "BLOCK UMIX\n 1 1 0\n 2 2 1\nBLOCK IMUMIX\n 1 1 1\nBLOCK VMIX\n 1 1 0\n 2 2 1\nBLOCK IMVMIX\n 1 1 1\n\
         BLOCK STOPMIX\n 1 1 0.36\n 1 2 0.48\n 2 1 -0.8\n 2 2 0.6\nBLOCK IMSTOPMIX\n 1 1 0.48\n 1 2 0.64\n",
    );
    assert_eq!(
        [number(&converted, "UMIX:1,1"), number(&converted, "VMIX:1,1")],
        [Some(1.0), Some(-1.0)]
    );
    assert!((number(&converted, "STOPMIX:1,2").unwrap() - 0.8).abs() < 1e-12);

    let with_ckm_phase = spectrum("spheno-ckm-phase.slha2").to_slha1().unwrap();
    let imaginary =
        with_ckm_phase.blocks().map(|block| block.name()).filter(|name| name.starts_with("IM"));
    assert_eq!(imaginary.collect::<Vec<_>>(), ["IMVCKM"]);
    assert!(said(&with_ckm_phase).contains("imaginary parts of at most 0.0012"));
}

#[test]
fn slha2_keeps_cp_violation() {
    let text = "BLOCK YU\n 3 3 0.5\nBLOCK AU\n 3 3 100\nBLOCK IMAU\n 3 3 40\n";
    let converted = clean(text).to_slha2().unwrap();
    assert_eq!(
        ["TU:3,3", "IMTU:3,3", "IMAU:3,3"].map(|query| number(&converted, query)),
        [Some(50.0), Some(20.0), None]
    );
    assert_refused(clean(text).to_slha1(), &["IMAU:3,3", "40"]);
    assert_eq!(converted.to_slha1().unwrap_err().kind(), ErrorKind::CannotConvert);
}

#[test]
fn only_the_spectrums_own_scale_stays_in_slha1() {
    let at = |scale: f64, value: f64| {
        format!(
            "BLOCK GAUGE Q= {scale}\n 1 {value}\nBLOCK HMIX Q= {scale}\n 2 {value}\nBLOCK AU Q= {scale}\n 3 3 10\nBLOCK YU Q= {scale}\n 3 3 {value}\n"
        )
    };
    let text = [at(91.0, 1.0), at(900.0, 2.0), at(2e16, 3.0)].concat()
        + "BLOCK YE Q= 2e16\n 3 3 1\nBLOCK YD Q= 91\n 3 3 1\nBLOCK MINE Q= 2e16\n 1 1\n";
    let converted = slha1(&text);
    let scales = |point: &Slha, name| point.block(name).map(|block| block.scales());
    assert_eq!(
        ["GAUGE", "YE", "YD", "MINE"].map(|name| scales(&converted, name)),
        [Some(vec![900.0]), None, Some(vec![91.0]), Some(vec![2e16])]
    );
    assert!(said(&converted).contains("YD stays at Q = 91"));

    // SLHA2 has T at each scale, and loses only the GAUGE that Pythia would take.
    let converted = clean(&text).to_slha2().unwrap();
    assert_in_step(&converted);
    assert_eq!(
        ["TU:3,3@91", "TU:3,3@900", "TU:3,3"].map(|query| number(&converted, query)),
        [Some(10.0), Some(20.0), Some(30.0)]
    );
    assert_eq!(scales(&converted, "GAUGE"), Some(vec![900.0, 2e16]));

    let repeated = slha1("BLOCK GAUGE Q= 1000\n 1 0.47\n 2 0.6\nBLOCK GAUGE Q= 1000\n 1 0.36\n");
    assert_eq!(repeated.to_string().matches("GAUGE").count(), 1);
    assert_eq!(
        ["GAUGE:1", "GAUGE:2"].map(|query| number(&repeated, query)),
        [Some(0.36), Some(0.6)]
    );
}

#[test]
fn a_block_near_the_masses_is_never_one_of_a_high_scale() {
    let text =
        "BLOCK HMIX Q= 91.2\n 1 500\nBLOCK GAUGE Q= 1e16\n 1 0.7\nBLOCK GAUGE Q= 1100\n 1 0.36\n";
    for converted in [slha1(text), clean(text).to_slha2().unwrap()] {
        assert_eq!(converted.gauge().g1(), Some(0.36));
        assert!(!converted.to_string().contains("1e16"));
    }
}

#[test]
fn a_trilinear_coupling_without_a_scale_is_at_the_spectrums_own() {
    let text = "BLOCK HMIX Q= 900\n 1 5\nBLOCK YU Q= 900\n 3 3 0.8\nBLOCK YU Q= 1e16\n 3 3 0.5\nBLOCK AU\n 3 3 100\n";
    assert_eq!(number(&clean(text).to_slha2().unwrap(), "TU:3,3"), Some(80.0));
}

#[test]
fn a_mixing_that_is_not_unitary_never_passes_in_silence() {
    let masses = &SQUARKS[..SQUARKS.find("BLOCK USQMIX").unwrap()];
    let no_sign = format!("{masses}{}", STOPMIX.replace('-', ""));
    assert_refused(clean(&no_sign).to_slha2(), &["STOPMIX is not unitary"]);
    assert!(said(&slha1(&no_sign)).contains("STOPMIX is not unitary"));
    let rough = format!("{masses}BLOCK STOPMIX\n 1 1 0.71\n 1 2 0.71\n 2 1 -0.71\n 2 2 0.71\n");
    for converted in [slha1(&rough), clean(&rough).to_slha2().unwrap()] {
        assert!(said(&converted).contains("Pythia 8 switches supersymmetry off"));
    }
}

#[test]
fn a_switch_for_cp_violation_goes_where_pythia_would_stop_at_it() {
    for value in [1, 2] {
        let converted = clean(format!("BLOCK MODSEL\n 1 1\n 5 {value}\n")).to_slha2().unwrap();
        assert_eq!(number(&converted, "MODSEL:5"), None);
    }
}

#[test]
fn a_pair_has_the_same_digits_in_both_rows() {
    let converted =
        slha1("BLOCK STOPMIX\n 1 1 0.6000000000000001\n 1 2 0.8\n 2 1 0.8\n 2 2 -0.6\n");
    let written = clean(converted.to_string());
    assert_eq!(number(&written, "STOPMIX:2,2"), Some(-0.6000000000000001));
}

#[test]
fn flexiblesusys_lighter_generations_go_by_their_own_mixing() {
    let text = SQUARKS.split("BLOCK USQMIX").next().unwrap().to_owned()
        + STOPMIX
        + "BLOCK SUPMIX\n 1 1 0\n 1 2 1\n 2 1 1\n 2 2 0\n";
    let (point, converted) = (clean(&text), slha1(&text));
    assert_eq!(
        ["MASS:1000002", "MASS:2000002"].map(|query| number(&converted, query)),
        [Some(1010.0), Some(600.0)]
    );
    assert_eq!([number(&point, "MASS:~u_R"), number(&converted, "MASS:~u_R")], [Some(600.0); 2]);
    assert_eq!(point.particle_name(1000002), "sup2");
    assert_eq!(number(&point.to_slha2().unwrap(), "USQMIX:1,4"), Some(1.0));

    // SOFTSUSY has the same rows, but gives the first code to the left state though it is heavier.
    let text = text.replace(" 1000002 600", " 1000002 1050");
    assert_eq!(
        [number(&clean(&text), "MASS:~u_L"), number(&slha1(&text), "MASS:1000002")],
        [Some(1050.0); 2]
    );
}

#[test]
fn lines_that_pythia_misreads_are_mended_or_named() {
    let converted = slha1("DECAY 6 1.5D+00\n 1.0 2 5 1 -2\n 1.0-100 2 24 3\n");
    assert_eq!(converted.to_string(), "DECAY 6 1.5D+00\n 1.0 3 5 1 -2\n 1.00000000E-100 2 24 3\n");
    assert!(
        said(&converted).contains("mended 2 lines") && said(&converted).contains("exponent with D")
    );
}

#[test]
fn what_slha1_cannot_say_is_refused_with_its_size() {
    for (text, words) in [
        (
            SQUARKS
                .replace(" 1 3 0.6", " 1 5 0.6")
                .replace(" 2 3 0.8", " 2 5 0.8")
                .replace(" 3 5 1", " 3 3 1"),
            &["USQMIX", "0.36"][..],
        ),
        (
            SQUARKS
                .replace(" 3 5 1", " 3 5 0.8\n 3 4 0.6")
                .replace(" 4 4 1", " 4 4 0.8\n 4 5 -0.6")
                .replace("1010", "1090"),
            &["USQMIX", "0.0826"],
        ),
        (
            SQUARKS.replace(" 1 3 0.6", " 1 3 0").replace(" 2 3 0.8", " 2 3 0")
                + "BLOCK IMUSQMIX\n 1 3 0.6\n 2 3 0.8\n",
            &["USQMIX", "CP", "0.6"],
        ),
        (SQUARKS.replace(" 2000004 1100\n", ""), &["2000004 has no mass"]),
        (SQUARKS.to_owned() + " 7 7 1\n", &["`7 7 1`"]),
        (SQUARKS.replace("4 4 1", "4 4 %X%"), &["no finite number"]),
        (SQUARKS.replace("4 4 1", "4 4 0.5"), &["not unitary"]),
        (SQUARKS.to_owned() + "DECAY 1000021 1\n 1.0 x 1000002 -6\n", &["was not read"]),
        (SQUARKS.to_owned() + STOPMIX, &["STOPMIX", "USQMIX"]),
        ("BLOCK MSQ2\n 2 2 100\n 2 3 30\n 3 3 100\n".to_owned(), &["MSQ2:2,3", "0.3"]),
        ("BLOCK TU\n 3 3 100\n".to_owned(), &["YU:3,3"]),
        ("BLOCK TU Q= 91\n 3 3 100\nBLOCK YU Q= 500\n 3 3 1\n".to_owned(), &["YU:3,3", "Q = 91"]),
        (
            "BLOCK TU\n 3 3 100\nBLOCK YU\n 3 3 0.5\nBLOCK AU\n 3 3 100\n".to_owned(),
            &["AU:3,3", "50"],
        ),
        ("BLOCK RVKAPPA\n 2 0.05\n".to_owned(), &["RVKAPPA:2", "0.05"]),
        ("BLOCK SNSMIX\n 1 1 1\n".to_owned(), &["SNSMIX"]),
        ("BLOCK CVHMIX\n 1 1 0.8\n 1 3 0.6\n".to_owned(), &["CVHMIX", "0.6"]),
        ("BLOCK HMIX\n 1 500\nBLOCK IMHMIX\n 1 20\n".to_owned(), &["IMHMIX:1", "20"]),
    ] {
        assert_refused(Slha::parse(text).unwrap().to_slha1(), words);
    }
}

#[test]
fn inputs_and_files_that_contradict_themselves_are_refused_both_ways() {
    for (point, word) in [
        (spectrum("softsusy-cmssm.slha2"), "decay tables"),
        (spectrum("trap-softsusy-forced-slha1.slha"), "STOPMIX"),
        (spectrum("trap-spheno-flavour-states.slha"), "USQMIX"),
        (clean("BLOCK MINPAR\n 3 10\nBLOCK EXTPAR\n 11 -500\n"), "input file"),
    ] {
        assert_refused(point.to_slha1(), &[word]);
        assert_refused(point.to_slha2(), &[word]);
    }
}

#[test]
fn a_run_that_gave_up_is_refused_with_its_own_words() {
    let rejection = "BLOCK SPINFO\n 1 Gen\n 4 # no convergence\nBLOCK MINPAR\n 3 10\n";
    let failed = Slha::parse(format!("{rejection}BLOCK MASS\n 24 80.4\n")).unwrap();
    assert_refused(failed.to_slha1(), &["no convergence"]);
    assert_refused(failed.to_slha2(), &["no convergence"]);
    let error = spectrum("card.dat").fill_from(&[&failed], &["all"]).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::CannotConvert, Some(3)));

    let with_spectrum = Slha::parse(format!("{rejection}{SQUARKS}")).unwrap().to_slha1().unwrap();
    let warnings = with_spectrum.edit_warnings();
    assert!(warnings.iter().any(|warning| warning.message().contains("no convergence")));
}

#[test]
fn a_mass_that_was_edited_out_of_order_only_warns() {
    let mut point = spectrum("spheno-cmssm.slha2");
    point.set("MASS:stau2", 800.0).unwrap();
    point.set_strict(true);
    assert_eq!(point.to_slha1().unwrap_err().kind(), ErrorKind::BadEdit);
    point.set_strict(false);
    let converted = point.to_slha1().unwrap();
    assert_eq!(number(&converted, "MASS:2000015"), Some(800.0));
    assert!(
        converted
            .edit_warnings()
            .iter()
            .any(|warning| warning.kind() == WarningKind::DoubtfulFlavour)
    );
    assert_eq!(number(&point.to_slha2().unwrap(), "MASS:2000015"), Some(800.0));
}

#[test]
fn a_strict_document_allows_the_notes() {
    let mut point = spectrum("spheno-cmssm.slha2");
    point.set_strict(true);
    let converted = point.to_slha1().unwrap();
    assert!(!converted.edit_warnings().is_empty() && converted.write_to(Vec::new()).is_ok());
}

#[test]
#[ignore = "needs the corpus"]
fn real_files_keep_each_flavours_mass_and_width_or_are_refused() {
    let names = [
        "~u_L", "~c_R", "~d_R", "~e_L", "~mu_R", "~nu_tauL", "stop1", "stop2", "sbottom1", "stau1",
    ];
    let mut compared = 0;
    for (name, point) in
        corpus_files().into_iter().filter_map(|(name, path)| Some((name, Slha::read(path).ok()?)))
    {
        for outcome in [point.to_slha1(), point.to_slha2()] {
            let converted = match outcome {
                Ok(converted) => converted,
                Err(error) => {
                    assert!(
                        error.kind() == ErrorKind::CannotConvert && error.line().is_some(),
                        "{error:?}"
                    );
                    continue;
                }
            };
            assert_in_step(&converted);
            // Where the file has the heavier state first, SLHA2's order makes that the second.
            let is_ordered = |flavour: &str| {
                let mass = |state| {
                    point
                        .get(format!("MASS:{}{state}", &flavour[..flavour.len() - 1]))
                        .ok()
                        .flatten()
                };
                flavour.starts_with('~')
                    || mass(1).and_then(|mass| mass.as_number())
                        < mass(2).and_then(|mass| mass.as_number())
            };
            for query in names
                .iter()
                .filter(|name| is_ordered(name))
                .flat_map(|name| [format!("MASS:{name}"), format!("DECAY:{name}")])
            {
                if let Ok(Some(value)) = point.get(&query)
                    && value.as_number().is_some_and(f64::is_finite)
                {
                    match converted.get(&query) {
                        // In a matrix, a state must be clear to have a name.
                        Err(error) => assert_eq!(error.kind(), ErrorKind::Ambiguous),
                        Ok(got) => assert_eq!(got, Some(value), "{name}: {query}"),
                    }
                    compared += 1;
                }
            }
        }
    }
    assert!(compared > 1000, "{compared}");
}
