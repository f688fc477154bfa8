//! Converting, copying and comparing documents.

mod common;

use std::collections::HashSet;
use std::io;

use common::{clean, contents, number, sample};
use proptest::collection::vec;
use proptest::prelude::*;
use slha::{Document, ErrorKind, Query, Slha, WarningKind, Writer, pdg};

mod thdm {
    #[derive(Clone, Debug, slha::Schema)]
    #[slha(file = "examples/thdm.toml")]
    pub struct Thdm(slha::Storage<Thdm>);
}
mod model {
    #[derive(Clone, Debug, slha::Schema)]
    #[slha(file = "tests/hidden.toml")]
    pub struct Model(slha::Storage<Model>);
}
use model::Model;
use thdm::Thdm;

#[test]
fn an_extension_is_a_whole_document() {
    let (point, model) = (sample(), sample().convert::<Model>());
    assert_eq!(
        (model.check(), model.particles(), model.lightest_sparticle()),
        (point.check(), point.particles(), Some(pdg::NEUTRALINO1))
    );
    assert_eq!(
        (model.pole_mass(pdg::TOP), model.particle_name(25)),
        (point.pole_mass(pdg::TOP), "h0".into())
    );
    assert_eq!((model::pdg::H0, model::pdg::ACCORD_H0), (35, 25));
}

#[test]
fn conversion_keeps_digits_lines_and_encoding_and_warns_anew() {
    let text = b"# \xe9\r\nBLOCK MASS\r\n 25 125\r\nBLOCK HIDDEN\r\n 3 oops\r\n";
    let mut point: Slha = slha::Reader::new().name("card").parse(text).unwrap();
    point.mass_mut().set_ma0(0.1 + 0.2);
    point.set("HIDDEN:4", 1.0 / 3.0).unwrap();
    point.overlay(&Slha::parse("BLOCK MINPAR\n 3 ****\n").unwrap());
    let model: Model = point.convert();
    assert_eq!((model.to_bytes(), model.path()), (point.to_bytes(), point.path()));
    assert_eq!(
        (model.mass().ma0(), number(&model, "HIDDEN:4")),
        (Some(0.1 + 0.2), Some(1.0 / 3.0))
    );
    assert_eq!(
        common::warnings(&model),
        [(5, WarningKind::NotANumber), (2, WarningKind::NotANumber)]
    );
    assert_eq!(
        model.block("MASS").unwrap().rows().map(|row| row.line()).collect::<Vec<_>>(),
        [Some(3), None]
    );
    assert_eq!(model.convert::<Slha>().warnings(), point.warnings());
}

fn check_conversion(point: &Slha) {
    let there: Thdm = point.convert();
    let back: Slha = there.convert();
    assert_eq!([there.to_string(), back.to_string()], [point.to_string(), point.to_string()]);
    assert_eq!((contents(&back), back.warnings()), (contents(point), point.warnings()));
    let bits = |document: &Document| {
        document.values().iter().map(|value| value.to_bits()).collect::<Vec<_>>()
    };
    assert_eq!(
        bits(&there),
        bits(&Thdm::parse(Writer::new().full_precision(true).to_bytes(&there)).unwrap())
    );
}

#[test]
fn a_new_header_with_words_around_its_scale_converts() {
    let mut point = Slha::new();
    point.set("GAUGE:Q", 1.0 / 3.0).unwrap();
    point.block_mut("GAUGE").unwrap().set_arguments("AT").unwrap();
    check_conversion(&point);
    assert_eq!(point.convert::<Thdm>().block("GAUGE").unwrap().scale(), Some(1.0 / 3.0));
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_edited_document_converts_there_and_back(edits in vec(any::<[u8; 3]>(), 0..12), is_new in any::<bool>()) {
        let mut point = if is_new { Slha::new() } else { sample() };
        edits.into_iter().for_each(|edit| common::invariants::apply(&mut point, edit));
        check_conversion(&point);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn real_files_convert_and_copy_whole() {
    for (name, path) in common::corpus_files() {
        let Ok(mut point) = Slha::read(path) else { continue };
        let mut copy = Slha::new();
        for block in point.blocks() {
            let label = [vec![block.name()], block.arguments()].concat().join(" ");
            assert!(copy.copy_block(&point, &label), "{name} {label}");
        }
        point
            .decays()
            .iter()
            .for_each(|table| assert!(copy.copy_decay_table(&point, table.parent())));
        let others = ["XSECTION", "DECAY1L", "DECAY:QCD", "(unread line"];
        let is_copied = |address: &str| !others.iter().any(|start| address.starts_with(start));
        let differences = point.diff(&copy, slha::Tolerance::new());
        assert_eq!(differences.iter().find(|found| is_copied(&found.address)), None, "{name}");
        point.set_pole_mass(25, 1.0 / 3.0).unwrap();
        check_conversion(&point);
    }
}

#[test]
fn a_copied_block_replaces_the_old_one_in_its_place() {
    let other = clean(
        "BLOCK HMIX Q= 5 # theirs\n# a remark\n 1 1.23456789012 # mu\nBLOCK HMIX Q= 6\n 1 2\nBLOCK X\n 1 1\n",
    );
    let own = "BLOCK HMIX Q= 6\n 1 9\n 2 10\nBLOCK IMHMIX Q= 6\n 1 4\nBLOCK HMIX Q= 7\n 1 8\nBLOCK MASS\n 25 125\n";
    let mut point = clean(own);
    assert!(point.copy_block(&other, "hmix") && !point.copy_block(&other, "MASS"));
    let text = point.to_string();
    assert!(
        text.starts_with("BLOCK HMIX Q= 5 # theirs\n") && text.contains("# mu\n# a remark\n"),
        "{text}"
    );
    for point in [clean(text), point] {
        assert_eq!(
            (point.hmix().scales(), point.hmix().tb(), point.mass().mh0()),
            (vec![5.0, 6.0], None, Some(125.0))
        );
        assert_eq!(
            (point.hmix().mue_complex(), number(&point, "HMIX:1@5")),
            (Some(2.0.into()), Some(1.23456789012))
        );
    }

    let mut point = clean(own);
    assert!(point.copy_block(&other.convert::<Thdm>(), "HMIX Q= 6"));
    assert_eq!(
        ["HMIX:1@6", "HMIX:2@6", "HMIX:1@7", "IMHMIX:1"].map(|query| number(&point, query)),
        [Some(2.0), None, Some(8.0), None]
    );
    assert!(point.copy_block(&other, "HMIX Q= 5"));
    assert_eq!(point.edit_warnings()[0].kind(), WarningKind::OtherScale);
}

#[test]
fn a_copied_table_replaces_the_old_one() {
    let (other, mut point) = (
        clean("DECAY 6 Auto # top\n 0.5 2 24 5 # main\n"),
        clean("DECAY 6 1.5\n 1.0 2 24 3\nDECAY 25 0.004\n"),
    );
    assert_ne!(point.decays().table(6), other.decays().table(6));
    assert!(point.copy_decay_table(&other, 6) && !point.copy_decay_table(&other, 25));
    for point in [clean(point.to_string()), point] {
        let table = point.decays().table(6).unwrap();
        assert_eq!((Some(table), point.decays().width(25)), (other.decays().table(6), Some(0.004)));
        assert_eq!(
            table.into_iter().map(|channel| channel.comment()).collect::<Vec<_>>(),
            [Some("main".into())]
        );
    }
}

#[test]
fn a_pole_mass_is_set_where_it_is_read() {
    let mut point = clean("BLOCK SMINPUTS\n 4 91\n 6 173\nBLOCK MASS\n 23 91\n -24 80\n");
    for (code, mass) in [(23, 1.0), (-6, 2.0), (24, 3.0), (15, 4.0), (9000001, 5.0)] {
        point.set_pole_mass(code, mass).unwrap();
        assert_eq!(point.pole_mass(code), Some(mass));
    }
    let values =
        ["SMINPUTS:4", "MASS:23", "SMINPUTS:6", "MASS:6", "MASS:-24", "MASS:15", "SMINPUTS:7"]
            .map(|query| number(&point, query));
    assert_eq!(values, [Some(1.0), Some(1.0), Some(2.0), None, Some(3.0), Some(4.0), None]);
    let mut both = clean("BLOCK MASS\n -6 170\n 6 171\n");
    both.set_pole_mass(6, 172.0).unwrap();
    assert_eq!(["MASS:6", "MASS:-6"].map(|query| number(&both, query)), [Some(172.0); 2]);
    for code in [0, i32::MIN] {
        assert_eq!(point.set_pole_mass(code, 1.0).unwrap_err().kind(), ErrorKind::BadEdit);
    }
}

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
fn views_go_in_a_for_loop() {
    let point = clean(
        "XSECTION 1.3e4 2212 2212 2 6 -6\n 0 0 0 1.0 1.0 0 5.5\nBLOCK FMASS\n 5 4.18 1 0\nBLOCK UMIX\n 2 1 0.5\nDECAY 6 1.5\n 1.0 2 24 5\n",
    );
    let mut seen = Vec::new();
    seen.extend(point.cross_sections().into_iter().flatten().map(|result| result.picobarn()));
    seen.extend(point.fmass().into_iter().map(|row| row.mass()));
    seen.extend(point.block("UMIX").unwrap().into_iter().map(|row| row.real(2)));
    seen.extend(point.decays().into_iter().flatten().map(|channel| channel.br()));
    for (indices, value) in &point.umix().ucha() {
        seen.extend((indices == [2, 1]).then_some(value));
    }
    assert_eq!(seen, [5.5, 4.18, 0.5, 1.0, 0.5].map(Some));
}

#[test]
fn an_error_goes_through_a_function_that_returns_io_errors() {
    let read = |path: &str| -> io::Result<Slha> { Ok(Slha::read(path)?) };
    let (absent, foreign) = (read("no such file").unwrap_err(), read("Cargo.toml").unwrap_err());
    assert_eq!(
        [absent.kind(), foreign.kind()],
        [io::ErrorKind::NotFound, io::ErrorKind::InvalidData]
    );
    assert!(foreign.to_string().starts_with("Cargo.toml:1: "));
    assert_eq!(foreign.downcast::<slha::Error>().unwrap().kind(), ErrorKind::NotSlha);
}
