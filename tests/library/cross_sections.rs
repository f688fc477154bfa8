//! Cross sections: which result a look-up takes, and edits.

use slha::{ErrorKind, Order, Value};

use crate::common::{clean, number};

#[test]
fn a_cross_section_is_the_central_one() {
    // Each row is scheme, factors and PDF; the expected one is marked.
    let lists = [
        "*0 1 1 90400, 0 2 2 90400, 0 1 1 90401, 0 1 1 90432",
        "0 0.5 0.5 90400, 0 1 1 90432, 0 1 1 90401, *0 1 1 90400",
        "*0 1 1 303600, 0 1 1 265000, 0 1 1 319300",
        "*0 1 1 10042, 0 2 1 10042",
        "*1 500 500 0",
        "0 2 2 0, 0 0.5 0.5 0",
        "0 2 2 0",
        "0 1 1 90401, 0 1 1 90402",
        "1 500 500 0, 1 1000 1000 0",
    ];
    for list in lists {
        let row = |row: &str| {
            let (scheme, rest) = row.trim_start_matches('*').split_once(' ').unwrap();
            format!(" {scheme} 1 0 {rest} {}. gen 1.0\n", if row.starts_with('*') { 7 } else { 1 })
        };
        let rows: String = list.split(", ").map(row).collect();
        let point = clean(format!("XSECTION 8e3 2212 2212 1 55\n 0 0 0 1 1 0 1. gen\n{rows}"));
        let expected =
            list.contains('*').then_some(Some(Value::Number(7.0))).ok_or(ErrorKind::Ambiguous);
        assert_eq!(point.get("XSECTION:8000:55").map_err(|error| error.kind()), expected, "{list}");
    }
}

#[test]
fn cross_sections_are_set_and_removed() {
    let mut point = clean("# c\nBLOCK MASS\nDECAY 6 1\n");
    let mut sections = point.cross_sections_mut();
    for (qcd, picobarn) in [(0, 1.0), (1, 2.0), (1, 3.0)] {
        sections.set(8e3, [2212; 2], [6, -6], Order::new(qcd, 0), picobarn, "Code 1.10").unwrap();
    }
    let written = point.to_string();
    assert!(
        written.starts_with("# c\nXSECTION   8.00000000E+03 2212 2212 2 6 -6\n")
            && written.lines().count() == 6,
        "{written}"
    );
    assert_eq!(number(&clean(written), "XSECTION:8000:-6,6"), Some(3.0));
    assert!(point.remove("XSECTION:8000:-6,6").unwrap());
    assert_eq!(point.to_string(), "# c\nBLOCK MASS\nDECAY 6 1\n");
}
