//! What we write, as the readers of other programs take it. Each is modelled by its one quirk.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use slha::{Severity, Slha, WarningKind, Writer};

use crate::common;
use crate::common::{canonical, clean, number};

/// The field after `key` on each line that has it, as Pythia 8 sees it: of a comment, the last
/// character stays.
fn after_key(text: &str, key: &str) -> Vec<String> {
    let after = |line: &str| {
        let line = match line.split_once('#') {
            Some((data, _)) => format!("{data}{}", line.trim_end().chars().last()?),
            None => line.to_owned(),
        };
        let mut fields = line.split_whitespace().skip_while(|field| *field != key);
        fields.next().map(|_| fields.next().unwrap_or_default().to_owned())
    };
    text.lines().filter_map(after).collect()
}

#[track_caller]
fn numbers_after(text: &str, key: &str) -> Vec<f64> {
    after_key(text, key).iter().map(|field| field.parse().unwrap()).collect()
}

/// MadGraph's Fortran reader keeps 20 characters.
fn cut(field: &str) -> Option<f64> {
    field[..field.len().min(20)].parse().ok()
}

/// Each way in which a number gets into a file, with the field that it becomes.
fn ways_out(value: f64) -> Vec<(Slha, Writer, String)> {
    let (spelt, exact) = (format!("{value:.16e}"), Writer::new().full_precision(true));
    let source = clean(format!("BLOCK MASS\n 25 {spelt}\n"));
    let old = || clean("BLOCK MASS\n 25 1\n");
    let edited = |mut point: Slha, edit: &dyn Fn(&mut Slha)| {
        edit(&mut point);
        point
    };
    let ways = [
        (source.clone(), Writer::new().canonical(true)),
        (clean(format!("BLOCK MINE\n 25 {spelt}\n")), Writer::new().canonical(true)),
        (clean(format!("DECAY 25 {spelt} # c\n#{:200}", "")), Writer::new().canonical(true)),
        (edited(old(), &|point| _ = point.mass_mut().set_mh0(value)), exact.clone()),
        (edited(Slha::new(), &|point| _ = point.mass_mut().set_mh0(value)), exact.clone()),
        (edited(Slha::new(), &|point| _ = point.decays_mut().new_table(25, value)), exact),
        (edited(old(), &|point| point.set("MASS:25", &spelt).unwrap()), Writer::new()),
        (edited(Slha::new(), &|point| point.set("DECAY:25", &spelt).unwrap()), Writer::new()),
        (edited(old(), &|point| point.overlay(&source)), Writer::new()),
        (edited(Slha::new(), &|point| point.overlay(&source)), Writer::new()),
    ];
    let with_field = |(point, writer): (Slha, Writer)| {
        let field = after_key(&writer.to_string(&point), "25").remove(0);
        (point, writer, field)
    };
    ways.map(with_field).into()
}

proptest! {
    #![proptest_config(Config { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_number_is_exact_and_madgraph_reads_it_or_we_say_so(
        value in prop_oneof![
            any::<u64>().prop_map(f64::from_bits).prop_filter("finite", |value| value.is_finite()),
            (-1.0..1.0, -9..22).prop_map(|(digits, power): (f64, i32)| digits * 10_f64.powi(power)),
        ],
    ) {
        let plain = value.to_string();
        let kept = &plain[..plain.len().min(20)];
        let digits = kept.trim_start_matches(['-', '0', '.']).replace('.', "").len();
        for (point, writer, field) in ways_out(value) {
            prop_assert_eq!(field.parse::<f64>().unwrap().to_bits(), value.to_bits(), "{}", field);
            let is_right = cut(&field).is_some_and(|cut| (cut - value).abs() <= 1.1e-14 * value.abs());
            prop_assert!(field.len() <= 20 || plain.len() > 20, "{}", field);
            prop_assert!(is_right || digits < 15 || !kept.contains('.'), "{}", field);
            prop_assert_eq!(writer.warnings(&point).is_empty(), is_right, "{}", field);
        }
    }
}

#[test]
fn each_step_of_the_rule_for_long_numbers() {
    for (source, written) in [
        ("1.25091234567890E+02", "1.2509123456789E+02"),
        ("1.250912345678901E+02", "125.0912345678901"),
        ("1.234567890123456E+15", "1234567890123456.0"),
        ("1234567890123456D-25", "1234567890123456E-25"),
        ("1.234567890123456E-07", "1.234567890123456E-7"),
        ("-4.070123456789012E-03", "-0.004070123456789012"),
        ("1.2345678901234567E-06", "0.0000012345678901234567"),
        ("-0.0003101630972448637", "-0.0003101630972448637"),
        ("-1.2345678901234567E-20", "-0.000000000000000000012345678901234567"),
        ("1.2345678901234566E-40", "1.2345678901234566E-40"),
    ] {
        for block in ["MASS", "MINE"] {
            let once = canonical(&clean(format!("BLOCK {block}\n 25 {source}\n")));
            assert_eq!(after_key(&once, "25"), [written]);
            assert_eq!(canonical(&clean(&once)), once);
        }
    }
    let findings = clean("BLOCK X\n 1 1.2345678901234567E-06\n 2 1.250912345678901E+02\n").check();
    let [finding] = &findings[..] else { panic!("{findings:?}") };
    assert_eq!(
        (finding.code, finding.severity, finding.line),
        ("long-number", Severity::Note, Some(2))
    );
    assert!(finding.message.contains("and 1 more"));
}

#[test]
fn a_number_that_was_typed_or_merged_has_an_exponent_that_pythia_reads() {
    for spelt in ["1.5d3", "1.5+03", "1.5\u{200b}E3"] {
        let (old, new) = (
            "BLOCK HMIX Q= 1\n 25 1\nDECAY 25 1\n",
            format!("BLOCK HMIX\n 25 {spelt}\nDECAY 25 {spelt}\n"),
        );
        let (mut typed, mut merged) = (clean(old), clean(old));
        ["HMIX:25", "DECAY:25", "HMIX:Q"].iter().for_each(|query| typed.set(query, spelt).unwrap());
        merged.overlay(&clean(new));
        assert_eq!(
            [&typed, &merged].map(|point| numbers_after(&point.to_string(), "25")),
            [[1500.0; 2]; 2]
        );
        assert_eq!(numbers_after(&typed.to_string(), "Q="), [1500.0]);
    }
    let mut point = Slha::new();
    point.set("SPINFO:2", "1d3").unwrap();
    assert_eq!(point.spinfo().version().as_deref(), Some("1d3"));
}

#[test]
fn the_first_and_the_last_of_repeats_get_the_new_value() {
    for name in ["MASS", "YUKAWA"] {
        for (first, last) in
            [(" 25 1\n", " 25 2\n"), (" 25 1\n 25 2\n", ""), ("", " 25 2\n"), ("", "")]
        {
            let source = format!("BLOCK {name}\n 6 1\n{first}BLOCK {name}\n 6 1\n{last}");
            let mut points = [(); 3].map(|()| Slha::parse(&source).unwrap());
            points[0].set(format!("{name}:25"), 130.0).unwrap();
            points[1].overlay(&clean(format!("BLOCK {name}\n 25 130\n")));
            match name {
                "MASS" => _ = points[2].mass_mut().set_mh0(130.0),
                _ => _ = points[2].block_mut(name).unwrap().set([25], 130).unwrap(),
            }
            for text in points.map(|point| point.to_string()) {
                for copy in text.split("BLOCK").skip(1) {
                    let values = numbers_after(copy, "25");
                    assert!(
                        !values.is_empty() && values.iter().all(|&value| value == 130.0),
                        "{text}"
                    );
                    assert_eq!(numbers_after(copy, "6"), [1.0]);
                }
            }
        }
    }
}

#[test]
fn so_do_repeated_texts_tables_rows_and_cross_sections() {
    let mut point = Slha::parse(
        "BLOCK SPINFO\n 1 A\nBLOCK SPINFO\n 1 B\nBLOCK FMASS\n 55 4.2 1 0\n 55 4.3 1 0\n 55 4.8 0 0\n\
         DECAY 66 1\n 0.5 2 24 5\n 0.5 2 24 3\nDECAY 66 2\n 0.9 2 24 5\n 0.1 2 24 3\n\
         XSECTION 8e3 2212 2212 1 25\n 0 0 0 1 1 77 1.\nXSECTION 8e3 2212 2212 1 25\n 0 0 0 1 1 77 2.\n",
    )
    .unwrap();
    point.set("SPINFO:1", "C").unwrap();
    point.fmass_mut().set(55, 4.5, 1, 0.0);
    point.set("XSECTION:8000:25", 3.0).unwrap();
    let mut table = point.decays_mut().table(66).unwrap();
    table.set_width(7.0).set_br(0.6, [5, 24]).unwrap().add_channel(0.2, [37, 5]).unwrap();
    table.prune(0.15).normalise().unwrap();
    let text = point.to_string();
    assert_eq!(text.matches(" 1 C\n").count(), 2);
    assert_eq!(numbers_after(&text, "55"), [4.5, 4.5, 4.8]);
    assert_eq!([numbers_after(&text, "66"), numbers_after(&text, "77")], [[7.0; 2], [3.0; 2]]);
    for table in Slha::parse(&text).unwrap().decay_tables() {
        assert_eq!(
            [[24, 5], [24, 3], [37, 5]].map(|to| table.br(to)),
            [Some(0.75), None, Some(0.25)]
        );
    }
}

#[test]
fn no_comment_of_ours_becomes_a_missing_value() {
    let source = "BLOCK MASS\n 1000022\n 25 ! h1\nBLOCK IMMSQ2 Q=\nDECAY 35 # H2\n";
    let mut point = Slha::parse(source).unwrap();
    let formatted = canonical(&point);
    point.block_mut("MASS").unwrap().set_row_comment([1000022], Some("n1"));
    for (text, keys) in
        [(formatted, &["1000022", "25", "Q=", "35"][..]), (point.to_string(), &["1000022"])]
    {
        for key in keys {
            assert_eq!(after_key(&text, key), ["#"], "{text}");
        }
    }
}

#[test]
fn an_edited_number_is_parted_from_its_comment() {
    let source = "BLOCK HMIX Q=1#q1\n 77 1.0#n1\nDECAY 77 1!w1\n 1.0 2 24 5#b1\n";
    let (mut set, mut merged) = (clean(source), clean("BLOCK HMIX\n 77 5\n"));
    for query in ["HMIX:77", "DECAY:77", "DECAY:77:24,5"] {
        set.set(query, "2").unwrap();
    }
    set.remove("HMIX:Q").unwrap();
    assert_eq!(set.to_string(), "BLOCK HMIX #q1\n 77 2 #n1\nDECAY 77 2 !w1\n 2 2 24 5 #b1\n");
    merged.overlay(&clean(source));
    assert_eq!(numbers_after(&merged.to_string(), "77"), [1.0, 1.0]);
}

#[test]
fn no_comment_of_ours_names_a_particle() {
    let source = "BLOCK MASS\n 25 125\nBLOCK QNUMBERS 7\n 1 0\nBLOCK QNUMBERS 8\n 1 3\n";
    let marks = |text: String| {
        text.lines().filter(|line| line.contains("QNUMBERS") && line.ends_with('#')).count()
    };
    let mut point = clean(source);
    assert_eq!(marks(canonical(&point)), 2);
    point.set("MASS:25", 126).unwrap();
    assert_eq!(marks(point.to_string()), 0);
    point.set("MASS:6", 173).unwrap();
    assert!(point.to_string().contains("# top\nBLOCK QNUMBERS 7 #\n 1 0\nBLOCK QNUMBERS 8\n"));
    point.qnumbers_mut(7).set_spin(1);
    point.qnumbers_mut(9).set_spin(1);
    assert_eq!(marks(point.to_string()), 3);
}

#[test]
fn a_bare_block_ends_a_table_for_cms() {
    let source = "BLOCK MASS\n 1000015 250.0\nBlock\n\nDECAY 1000015 2.0e-15\n 1.0 2 1000022 15\nBlock # end\n";
    let outline = |text: String| {
        let lines = text.lines().filter(|line| line.starts_with(char::is_alphabetic));
        lines.map(|line| line.split(' ').next().unwrap()).collect::<Vec<_>>().join(" ")
    };
    let mut point = clean(source);
    assert_eq!((point.check(), point.unread_lines().count()), (vec![], 0));
    assert_eq!(outline(canonical(&point)), "BLOCK Block DECAY Block");
    let mut merged = Slha::new();
    merged.overlay(&point);
    assert_eq!(outline(merged.to_string()), "BLOCK Block DECAY Block");
    point.set("DECAY:6", 1.4).unwrap();
    point.set("MASS:6", 173).unwrap();
    assert_eq!(outline(point.to_string()), "BLOCK Block DECAY Block DECAY Block");
    assert_eq!(number(&clean(point.to_string()), "MASS:6"), Some(173.0));
    let junk = Slha::parse("BLOCK MASS\nBlock\nEOF\n").unwrap();
    assert_eq!(common::warnings(&junk), [(3, WarningKind::UnknownLine)]);
}

#[test]
fn an_old_value_on_a_line_that_was_not_read_is_reported() {
    let sources = [
        ("BLOCK X\nBLOCKMASS\n 25 125\n", "MASS:25", 3),
        ("BLOCK X\nBLOK mass # m\n 25 125\n", "Mass_Mh0", 3),
        ("BLOCK X\nBlock_Mass\n 6 1\n 25 125\n", "MASS:25", 4),
        ("BLOCK MASS\noops\n 25 125\n", "MASS:25", 3),
        ("BLOCK MASS spectrum\n 25 125\n", "MASS:25", 2),
        ("BLOCK X\nDECAY25 0.004\n", "DECAY:25", 2),
        ("BLOCK X\nDECAY 25: 0.004\n", "DECAY:25", 2),
        ("DECAY 25 1\noops\n 0.5 2 -5 5\n", "DECAY:25:5,-5", 3),
    ];
    for (source, query, line) in sources {
        let (mut set, mut merged, mut other) =
            (Slha::parse(source).unwrap(), Slha::parse(source).unwrap(), clean("DECAY 25 1\n"));
        set.set("MASS:35", 1.0).unwrap();
        assert_eq!(set.edit_warnings(), []);
        for point in [&mut set, &mut other] {
            point.set(query, 1.0).unwrap();
        }
        merged.overlay(&other);
        for point in [set, merged] {
            let found: Vec<_> =
                point.edit_warnings().iter().map(|w| (w.line(), w.kind())).collect();
            assert_eq!(found, [(line, WarningKind::StaleValue)], "{source}");
        }
    }
}

#[test]
fn a_switch_stays_an_integer() {
    let text = "BLOCK SPhenoInput\n 11 1\n 12 0.5 3\nBLOCK MODSEL\n 99 2\n";
    let mut point = clean(text);
    for query in ["SPhenoInput:11", "MODSEL:99"] {
        let value = point.get(query).unwrap().unwrap();
        point.set(query, value).unwrap();
    }
    assert_eq!(point.to_string(), text);
    point.set("SPhenoInput:11", 0.5).unwrap();
    point.set("SPhenoInput:12", [2.0, 4.0]).unwrap();
    assert!(point.to_string().contains(" 11 5.00000000E-01\n 12 2.00000000E+00 4\n"));
}
