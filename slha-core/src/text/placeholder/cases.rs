//! What each kind of text is taken for.

use super::*;

#[test]
fn values() {
    let broken = [
        "%M%",
        "{{ M }}",
        "$(GX)",
        "$KIND",
        "_M",
        "-%M%",
        "%.9g",
        "1,5",
        "2.0 E+03",
        "1,000.5",
        "*****",
        "1.O5",
        "\u{2013}1.0",
    ];
    let labels = [
        "'2*M'",
        "\"a b\"",
        "||name||",
        "T",
        ".false.",
        "v3.1.1",
        "2024-01-31",
        "12:00:05",
        "results.dat",
    ];
    let words = ["MX", "MXD", "NLO", "MSbar", "abc", "1.2.3", "first message"];
    let requests = ["Auto", "auto@NLO", "scan:[1, 2]", "scan2:[1]"];
    for (values, expected) in [
        (&broken[..], ValueGuess::Broken),
        (&labels, ValueGuess::Label),
        (&words, ValueGuess::Words),
        (&requests, ValueGuess::Request),
    ] {
        for value in values {
            assert_eq!(guess(value.as_bytes()), expected, "{value}");
        }
    }
}

#[test]
fn marks() {
    for (text, expected) in [
        ("%MSQ%", Some("MSQ")),
        ("{{ m.h-2 }}", Some("m.h-2")),
        ("{M:.3e}", Some("M")),
        ("$KIND", Some("KIND")),
        ("__M__", Some("M")),
        ("-%M%", None),
        ("%e", None),
        ("user@host", None),
        ("MSQ", None),
    ] {
        assert_eq!(whole(text), expected, "{text}");
    }
}

#[test]
fn lists() {
    assert_eq!(
        ["scan:[1]", "SCAN 2 : (1)", "scanner:[1]", "Auto"].map(scan_list),
        [Some(("", "[1]")), Some(("2", "(1)")), None, None]
    );
}

#[test]
fn expressions() {
    let names = ["M".to_owned()];
    for (row, expected) in [
        ("1 2*M", Some(Use::InExpression)),
        ("1 M-MZ", Some(Use::InExpression)),
        ("1 1.0 M", Some(Use::AmongNumbers("M"))),
        ("4 a scan of M", None),
        ("5 '2*M'", None),
    ] {
        assert_eq!(use_of(row, &names), expected, "{row}");
    }
    for (row, expected) in
        [("5 -2 * %M%", true), ("5 %M% + 5", true), ("5 %M% -5", false), ("5 %M% /", false)]
    {
        assert_eq!(is_operand(row.as_bytes(), &all(row.as_bytes())[0].span), expected, "{row}");
    }
    assert_eq!(
        ["{-2*M}", "M-5", "%s", "1,5"].map(|field| is_unfillable(field, &names)),
        [true, true, true, false]
    );
}
