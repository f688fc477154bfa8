//! Properties that hold for all inputs, tried on random ones from a fixed seed.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use slha::{Slha, Writer};

use crate::common::{clean, config, contents, invariants, number};

fn any_real() -> impl Strategy<Value = f64> {
    prop_oneof![
        any::<u64>().prop_map(f64::from_bits),
        -1e4..1e4,
        // Near a tie between two nine-digit neighbours.
        (100_000_000..1_000_000_000_u64, -30..30).prop_map(|(digits, power)| format!(
            "{digits}.5e{power}"
        )
        .parse()
        .unwrap()),
        (0..1_000_000_000_u64, -40..40)
            .prop_map(|(digits, power)| format!("{digits}e{power}").parse().unwrap()),
    ]
}

/// Lines made of the format's own words, which reach far more of the reader than random bytes do.
fn near_slha() -> impl Strategy<Value = Vec<u8>> {
    #[rustfmt::skip]
    let headers = &[
        "BLOCK MASS", "Block MODSEL", "block minpar", "BLOCK NMIX", "BLOCK ALPHA", "BLOCK GAUGE",
        "BLOCK GAUGE Q= 1000", "BLOCK GAUGE Q=5", "BLOCK SPINFO", "BLOCK X", "BLOCK X A",
        "BLOCK QNUMBERS 7", "BLOCK PRECOBS", "BLOCK FMASS", "BLOCK FOBS", "BLOCK VCKMIN",
        "BLOCK HiggsCouplingsFermions", "DECAY 6 1.5", "DECAY 6", "DECAY1L 6 1", "DECAY QCD 6 1",
        "XSECTION 8e3 2212 2212 1 55", "BLOCK", "DECAY", "BLOCK FOBSERR", "BLOCK DCINFO", "BLOK MASS",
    ];
    #[rustfmt::skip]
    let rows = &[
        " 25 1.25000000E+02", " 1 2 -5.00000000E-01", " 1", " 3 10", " 21 6", " 5 4.2 1 0",
        " 5.00000000E-01 2 24 5", " 0.25 3 5 1 -2", " 0 0 0 1 1 0 2.5", " 1 0.5 # MWSM", "", " ", "#",
        " -25 1.250912345678901E+02", " 5 1 0.1 0.2 0 2 3 22",
    ];
    #[rustfmt::skip]
    let words = &[
        " 1", " 2", " 0", " -5", " 25", " 1.5", " 1d3", " 2.5-107", " NaN", " 1.", " Auto", " x", " Q",
        " Q=", "=", " AT", " GeV", "#", " # c", "!", "\t", "\u{a0}", "\u{200b}", "\u{2212}", ",", "E+03",
        "#INF",
    ];
    let start = prop_oneof![1 => select(headers), 3 => select(rows)];
    let tail = prop_oneof![2 => Just(Vec::new()), 1 => vec(select(words), 1..4)];
    let line = (start, tail, select(&["\n", "\n", "\n", "\r\n", "\r"]));
    vec(line.prop_map(|(start, tail, end)| format!("{start}{}{end}", tail.concat())), 0..25)
        .prop_map(|lines| lines.concat().into_bytes())
}

/// Addresses whose rows all occur once in `MODEL_SOURCE`, or not at all.
const MODEL_QUERIES: &[&str] = &[
    "MASS:25",
    "MASS:35",
    "MASS:9000001",
    "NMIX:1,2",
    "X:1",
    "X:2,3",
    "NEW:1",
    "GAUGE:3@1000",
    "GAUGE:3@5",
    "DECAY:6:5,24",
    "DECAY:6:3,24",
];
const MODEL_SOURCE: &[(&str, &str, &str, &str)] = &[
    ("", "# banner", "", "\r\n"),
    ("", "Block mass  # m", "", "\r\n"),
    ("MASS:25", "25\t", "1.25d2", "#h\r\n"),
    ("MASS:9000001", "   9000001  ", "500", "   \r\n"),
    ("", "  # between", "", "\r\n"),
    ("", "BLOCK GAUGE Q=1e3", "", "\r\n"),
    ("GAUGE:3@1000", " 3 ", "1.1", " ! g3\r\n"),
    ("", "BLOCK GAUGE Q=5", "", "\r\n"),
    ("", "BLOCK X", "", "\r\n"),
    ("X:1", " 1 ", "2.5", " GeV\r\n"),
    ("", "DECAY 6 1.5", "", "\r\n"),
    ("DECAY:6:5,24", "  ", ".9", "  2 24 5 0 # b\r\n"),
];

proptest! {
    #![proptest_config(config(2000))]

    #[test]
    fn numbers_parse_as_the_standard_library_does(
        spelt in prop_oneof![
            "[-+]?[0-9]{0,20}\\.[0-9]{1,25}([eE][-+]?[0-9]{1,3})?",
            "-?[0-9]\\.[0-9]{0,8}[eE][-+][0-3][0-9]",
            "-?[0-9]\\.[0-9]{8}[eE][-+][0-3][0-9]",
            "-?[0-9]\\.[0-9]{1,18}[eE][-+][0-9]{2,3}",
            "-?[0-9]{1,22}\\.?",
        ],
    ) {
        let expected = Some(spelt.parse::<f64>().unwrap().to_bits());
        let without_letter = spelt.replace("e+", "+").replace("e-", "-");
        for spelt in [spelt.replace(['e', 'E'], "D"), without_letter, spelt] {
            let point = clean(format!("BLOCK HMIX Q= {spelt}\n 1 {spelt} # c\nDECAY 6 {spelt} # c\n {spelt} 2 24 5 # c\n#{:40}", ""));
            for found in [point.hmix().q(), point.hmix().mue(), point.decays().width(6), point.decays().br(6, [5, 24])] {
                prop_assert_eq!(found.map(f64::to_bits), expected, "{}", spelt);
            }
        }
    }

    #[test]
    fn numbers_are_written_as_the_standard_library_rounds_them(value in any_real().prop_filter("finite", |v| v.is_finite())) {
        let mut point = clean("BLOCK ALPHA\n 0");
        point.alpha_mut().set_alpha(value);
        let standard = format!("{value:.8e}");
        let (mantissa, exponent) = standard.split_once('e').unwrap();
        prop_assert_eq!(point.to_string(), format!("BLOCK ALPHA\n {mantissa}E{:+03}", exponent.parse::<i32>().unwrap()));
        let exact = clean(Writer::new().full_precision(true).canonical(true).to_bytes(&point));
        prop_assert_eq!(exact.alpha().alpha().map(f64::to_bits), Some(value.to_bits()));
    }

    #[test]
    fn arbitrary_bytes_never_panic(input in vec(any::<u8>(), 0..200), after_header in any::<bool>()) {
        invariants::check(&[if after_header { &b"BLOCK MASS\n"[..] } else { b"" }, &input].concat(), &[]);
    }
}

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn odd_documents_survive_any_edits(input in near_slha(), edits in vec(any::<[u8; 3]>(), 0..12)) {
        invariants::check(&input, &edits);
    }

    #[test]
    fn a_built_document_reads_back_the_same(
        entries in vec((select(MODEL_QUERIES), any_real()), 0..20),
        canonical in any::<bool>(),
    ) {
        let mut point = Slha::new();
        point.decays_mut().new_table(6, 1.0);
        for (query, value) in entries {
            point.set(query, value).unwrap();
        }
        let written = Writer::new().full_precision(true).canonical(canonical).to_bytes(&point);
        prop_assert_eq!(contents(&clean(written)), contents(&point));
    }

    #[test]
    fn edits_agree_with_a_map_and_touch_no_other_byte(
        edits in vec((select(MODEL_QUERIES), proptest::option::of(-999..999)), 0..40),
    ) {
        let source: String = MODEL_SOURCE.iter().flat_map(|line| [line.1, line.2, line.3]).collect();
        let mut point = clean(&source);
        let mut values: BTreeMap<_, _> = MODEL_QUERIES.iter().map(|&query| (query, number(&point, query))).collect();
        let mut lines: Vec<_> = MODEL_SOURCE.iter().map(|&(query, a, value, b)| (query, a, value.to_owned(), b)).collect();
        for (query, value) in edits {
            let value = value.map(f64::from);
            let existed = values.insert(query, value).flatten().is_some();
            match value {
                Some(value) => point.set(query, value).unwrap(),
                None => prop_assert_eq!(point.remove(query).unwrap(), existed),
            }
            lines.retain_mut(|line| line.0 != query || value.map(|value| {
                line.2 = format!("{value:.8E}").replace('E', "E+0");
                if line.3.starts_with('#') {
                    line.2.push(' ');
                }
            }).is_some());
        }
        let written = point.to_string();
        let again = clean(&written);
        for (query, value) in values {
            prop_assert_eq!([number(&point, query), number(&again, query)], [value; 2], "{}", query);
        }
        prop_assert_eq!([point.mass().mh0(), point.nmix().zneu().at::<1, 2>()], [number(&point, "MASS:25"), number(&point, "NMIX:1,2")]);
        // New lines are canonical, and so have three blanks before a `#`, unlike the source's.
        let old: String = written.split_inclusive('\n').filter(|line| !line.contains("   #") && *line != "BLOCK NEW\r\n").collect();
        prop_assert_eq!(old, lines.iter().flat_map(|line| [line.1, &line.2, line.3]).collect::<String>());
    }
}

/// Through a typed setter where there is one. These store the number, and format it on demand.
fn set_number(point: &mut Slha, query: &str, value: f64) {
    match query {
        "MASS:25" => _ = point.mass_mut().set_mh0(value),
        "NMIX:1,2" => _ = point.nmix_mut().zneu_mut().set_at::<1, 2>(value),
        "ALPHA" => _ = point.alpha_mut().set_alpha(value),
        "X:1" => _ = point.add_block("X").unwrap().set([1], value),
        _ => _ = point.set(query, value),
    }
}

proptest! {
    #![proptest_config(config(500))]

    /// A list of one number takes the long way: it is spelt, spliced in and parsed back at once.
    #[test]
    fn a_stored_number_and_its_text_never_disagree(
        input in prop_oneof![Just(Vec::new()), near_slha()],
        steps in vec((
            select(&["MASS:25", "MASS:-25", "MASS:99", "NMIX:1,2", "ALPHA", "X:1", "X:1,2", "X", "GAUGE:3@1000",
                     "GAUGE:3@5", "MODSEL:1", "MODSEL:21", "MODSEL:12", "MINPAR:77", "PRECOBS:1", "QNUMBERS:7:9", "DECAY:6"][..]),
            prop_oneof![any_real(), Just(2.0), Just(f64::NAN)],
            proptest::option::weighted(0.3, any::<[u8; 3]>()),
            any::<bool>(),
        ), 0..30),
    ) {
        let Ok(mut quick) = Slha::parse(&input) else { return Ok(()) };
        let mut slow = quick.clone();
        for (query, value, other_edit, looks) in steps {
            // There, a number and a list of one are spelt differently.
            if invariants::is_placeholder(&quick, query) {
                continue;
            }
            set_number(&mut quick, query, value);
            // A query alone would go to a block such as `X A`.
            if query == "X:1" {
                slow.add_block("X").unwrap();
            }
            _ = slow.set(query, [value]);
            if let Some(edit) = other_edit {
                invariants::apply(&mut quick, edit);
                invariants::apply(&mut slow, edit);
            }
            if looks {
                prop_assert_eq!(contents(&quick), contents(&slow));
            }
        }
        for (canonical, exact) in [(false, false), (false, true), (true, false), (true, true)] {
            let writer = Writer::new().canonical(canonical).full_precision(exact);
            prop_assert_eq!(writer.to_string(&quick), writer.to_string(&slow));
        }
        prop_assert_eq!(contents(&quick), contents(&slow));
    }

    #[test]
    fn new_tables_are_written_as_their_text_would_be(
        tables in vec((select(&[6, -24, 9000001][..]), any_real(), vec((any_real(), vec(select(&[5, -5, 22, -1000024, 77][..]), 1..5)), 0..5)), 1..4),
        exact in any::<bool>(),
    ) {
        let mut point = Slha::new();
        for (parent, width, channels) in &tables {
            let mut table = point.decays_mut().new_table(*parent, *width);
            channels.iter().for_each(|(br, daughters)| _ = table.add_channel(*br, daughters).unwrap());
        }
        let writer = Writer::new().full_precision(exact);
        let (written, mut as_text) = (writer.to_string(&point), point.clone());
        // Setting a comment turns each line into text.
        for table in point.decays() {
            let mut own = as_text.decays_mut().table(table.parent()).unwrap();
            own.set_comment(None);
            table.channels().for_each(|channel| _ = own.set_channel_comment(channel.daughters(), None));
        }
        prop_assert_eq!(&written, &writer.to_string(&as_text));
        prop_assert!(!exact || contents(&clean(&written)) == contents(&point));
    }
}

#[test]
fn inputs_that_random_search_has_found() {
    let inputs: &[(&[u8], &[[u8; 3]])] = &[
        (b"Block MODSEL\n 1 1d3 1\n", &[]),
        (b"BLOCK SPINFO Q=!\n", &[]),
        (b"BLOCK MASS Q=\xe2\x80\x8b=\n", &[]),
        (b"BLOCK GAUGE\nBLOCK GAUGE Q=\n", &[[69, 123, 15]]),
        (b"\t!\0", &[]),
        (b"BLOCK ALPHA\n x\n", &[[60, 207, 0]]),
        (b"BLOCK FWCOEF\n0 2 0 0 = 6E510", &[]),
        (b"BLOCK T q=\xe2\x80\x8b\xff", &[]),
        (b"BLOCK A Q=\xad", &[]),
        (b"BLOCK S\n\xad\xdc\x9e", &[[39, 39, 39]]),
        (b"BLOCK \xe2\xe2\x80\x8b\x88\x92", &[]),
    ];
    for (input, edits) in inputs {
        invariants::check(input, edits);
    }
}
