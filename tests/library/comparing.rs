//! Equality and `diff`, which go by meaning.

use std::collections::HashSet;

use slha::{Query, Slha, Tolerance};

use crate::common::clean;

#[test]
fn equality_is_by_meaning() {
    let point = clean(
        "BLOCK GAUGE Q= 91\n 3 1.2\nBLOCK UMIX\n 1 1 0.5\nDECAY 6 1.5\n 0.5 2 24 5\n 0.5 2 24 3\n",
    );
    let alike = clean(
        "block umix\n 1 1 5e-1 # u\nBLOCK GAUGE Q= 91.0\n 3 1.20\nDECAY 6 1.5\n 0.5 2 3 24\n 0.5 2 5 24\n",
    );
    assert_eq!(point, alike);
    assert_eq!(
        (point.block("UMIX"), point.umix().ucha(), point.decays().table(6)),
        (alike.block("UMIX"), alike.umix().ucha(), alike.decays().table(6))
    );
    for query in ["GAUGE:Q", "UMIX:1,1", "DECAY:6:24,3", "NEW:1"] {
        let mut other = point.clone();
        other.set(query, 0.25).unwrap();
        assert_ne!(point, other, "{query}");
        let parts = [
            other.block("GAUGE") != point.block("GAUGE"),
            other.umix().ucha() != point.umix().ucha(),
            other.decays().table(6) != point.decays().table(6),
        ];
        assert_eq!(parts, ["GAUGE", "UMIX", "DECAY"].map(|start| query.starts_with(start)));
    }
    let queries: HashSet<Query> =
        ["MASS:25", "MASS:25", "MASS:35"].map(|text| text.parse().unwrap()).into();
    let doubtful = Slha::parse("BLOCK MASS\n 25 ?!\n").unwrap();
    let warnings: HashSet<_> = doubtful.warnings().iter().chain(doubtful.warnings()).collect();
    assert_eq!(
        (queries.len(), warnings.len(), doubtful.check().into_iter().collect::<HashSet<_>>().len()),
        (2, 1, 1)
    );
}

#[test]
fn diff_compares_every_number() {
    for text in [
        "XSECTION 13000 2212 2212 1 25\n 0 0 0 1 1 0 ? One 1.0\n 0 0 0 1 1 0 0.12 Two 2.0\n",
        "BLOCK EXTPAR\n 200 1.5 ?\n",
        "BLOCK EXTPAR\n 200 1.5 GeV ?\n",
        "BLOCK MASS\n 25 125.0 ?\n",
        "DECAY 25 0.004 ?\n",
        "DECAY 6 1\n 0.6 2 5 24 ?\n",
        "XSECTION 13000 2212 2212 1 25\n 0 0 0 1 1 0 ? One\n 0 0 0 1 1 0 0.12 One\n",
    ] {
        let [a, b] = ["0.10", "0.11"].map(|value| Slha::parse(text.replace('?', value)).unwrap());
        assert_eq!(
            [0.0, 0.2].map(|allowed| a.diff(&b, Tolerance::new().relative(allowed)).len()),
            [1, 0],
            "{text}"
        );
    }
}

#[test]
fn the_last_scale_is_part_of_the_meaning() {
    let [low, high] = [100, 1000].map(|scale| format!("BLOCK HMIX Q= {scale}\n 1 {scale}.0\n"));
    assert_ne!(clean(format!("{low}{high}")), clean(format!("{high}{low}")));
    let (source, mut copy) = (Slha::parse(format!("{low}{high}{low}")).unwrap(), Slha::new());
    copy.overlay(&source);
    assert_eq!((copy.hmix().mue(), &copy), (Some(100.0), &source));
}
