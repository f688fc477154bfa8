//! A document in another schema, and documents of two schemas side by side.

use proptest::collection::vec;
use proptest::prelude::*;
use slha::{Document, Slha, Tolerance, WarningKind, Writer, pdg};

use crate::common;
use crate::common::{contents, number, sample};
use crate::schemas::model::{self, Model};
use crate::schemas::thdm::Thdm;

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
fn diff_and_overlay_work_across_schemas() {
    let text = "BLOCK HIDDEN\n 3 0.02\nBLOCK LIMITS\n 0.5 7\nBLOCK FOBSERR\n 1 2.5\n";
    let (mut accord, mut model) = (Slha::parse(text).unwrap(), Model::parse(text).unwrap());
    assert_eq!(
        [accord.diff(&model, Tolerance::new()), model.diff(&accord, Tolerance::new())],
        [[], []]
    );
    accord.set("HIDDEN:3", 0.03).unwrap();
    assert_eq!(model.diff(&accord, Tolerance::new())[0].address, "HIDDEN:3");
    model.overlay(&accord);
    assert_eq!((model.hidden().epsilon(), model.limits().iter().count()), (Some(0.03), 1));
    assert_eq!(model.fobserr().own(), Some(2.5));
}

#[test]
fn a_new_name_does_not_remove_a_particle() {
    assert_eq!((Model::new().antiparticle(25), model::pdg::H0), (Some(25), 35));
}
