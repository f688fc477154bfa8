//! A block at several scales.

use slha::{Complex64, Order, Slha, Tolerance, WarningKind};

use crate::common::{clean, number};
use crate::merging::merged;

#[test]
fn scales_do_not_merge_or_part_in_silence() {
    let kinds = |point: &Slha| point.edit_warnings().iter().map(|w| w.kind()).collect::<Vec<_>>();
    let two = "BLOCK GAUGE Q= 1e16\n 3 0.7\nBLOCK GAUGE Q= 1000\n 3 1.1\n";
    let (mut by_query, mut typed) = (clean(two), clean(two));
    by_query.set("GAUGE:Q@1e16", 2e16).unwrap();
    assert_eq!(kinds(&by_query), []);
    by_query.set("GAUGE:Q@2e16", 1000.0001).unwrap();
    typed.gauge_mut().set_q(1e16);
    assert_eq!([kinds(&by_query), kinds(&typed)], [[WarningKind::RepeatedBlock]; 2]);
    assert_eq!(kinds(&merged("BLOCK GAUGE Q= 91\n", two)), [WarningKind::OtherScale]);
    assert_eq!([kinds(&merged("", two)), kinds(&merged(two, two))], [[]; 2]);
}

#[test]
fn a_complex_value_reads_back_at_each_scale_and_moves_with_it() {
    let mut point = Slha::new();
    point.hmix_mut().add_scale(100.).set_mue_complex(Complex64::new(1., 0.));
    point.hmix_mut().add_scale(1000.).set_mue_complex(Complex64::new(2., 3.));
    point.hmix_mut().set_q(2000.);
    point.set("HMIX:Q@100", 200.).unwrap();
    for point in [clean(point.to_string()), point] {
        let values = [200., 2000.].map(|q| point.hmix().at_scale(q).unwrap().mue_complex());
        assert_eq!(values, [Some(Complex64::new(1., 0.)), Some(Complex64::new(2., 3.))]);
    }
}

#[test]
fn a_computed_scale_is_the_same_after_writing() {
    let (mut point, scale) = (Slha::new(), 4.0 / 3.0);
    let mut order = Order::new(1, 0);
    (order.scheme, order.kappa_f, order.kappa_r) = (1, scale, scale);
    for value in [1.0, 2.0] {
        point.fmass_mut().set(4, value, 3, scale);
        point.cross_sections_mut().set(scale, [2212; 2], [55], order, value, "gen").unwrap();
        let mut written = clean(point.to_bytes());
        assert_eq!(point.diff(&written, Tolerance::new()), []);
        written.overlay(&point);
        point = clean(written.to_bytes());
    }
    assert_eq!(point.fmass().iter().count(), 1);
    assert_eq!(point.cross_sections().iter().flat_map(|process| process.rows()).count(), 1);
    let twice = Slha::parse("BLOCK FMASS\n 4 1 3 1.333333\n 4 2 3 1.33333333\n").unwrap();
    assert_eq!((twice.warnings().len(), number(&twice, "FMASS:4")), (1, Some(2.0)));
}
