//! The names that version 2 of SLHALib added, each against the row that it stands for.

use slha::Slha;

use crate::common;
use crate::common::number;

/// The name's element and the row are one value.
#[track_caller]
fn same(name: &str, row: &str) {
    let mut point = Slha::new();
    point.set(row, 1.5).unwrap();
    assert_eq!(number(&point, name), Some(1.5), "{name} from {row}");
    point.set(name, 2.5).unwrap();
    assert_eq!(number(&point, row), Some(2.5), "{row} from {name}");
}

#[test]
fn members_that_span_others() {
    for (i, key) in (1..).zip([12, 11, 22, 21, 14, 13, 24, 23, 8, 7, 6, 5]) {
        same(&format!("SMInputs_MfFlat:{i}"), &format!("SMINPUTS:{key}"));
    }
    for (q, first) in (1..).zip([31, 34, 41, 44, 47]) {
        same(&format!("QExtPar_QMSS:{q}"), &format!("QEXTPAR:{first}"));
        for (block, g) in
            ["ExtPar", "MSoft"].into_iter().flat_map(|block| [1, 2, 3].map(|g| (block, g)))
        {
            same(&format!("{block}_MSS:{g},{q}"), &format!("{block}:{}", first + g - 1));
        }
    }
    for (t, key) in (2..).zip([13, 11, 12]) {
        same(&format!("QExtPar_QAf:{t}"), &format!("QEXTPAR:{key}"));
    }
}

#[test]
fn groups() {
    for (q, block) in (1..).zip(["MSL2", "MSE2", "MSQ2", "MSU2", "MSD2"]) {
        same(&format!("MSS2_Q:{q}"), &format!("{block}:Q"));
        same(&format!("MSS2_MSS2:1,2,{q}"), &format!("{block}:1,2"));
        same(&format!("MSS2In_MSS2Flat:4,{q}"), &format!("{block}IN:1,2"));
    }
    for (t, (kind, mixing)) in (2..).zip([("E", "SELMIX"), ("U", "USQMIX"), ("D", "DSQMIX")]) {
        same(&format!("Af_AfFlat:4,{t}"), &format!("A{kind}:1,2"));
        same(&format!("Yf_YfFlat:4,{t}"), &format!("Y{kind}:1,2"));
        same(&format!("Tf_Q:{t}"), &format!("T{kind}:Q"));
        same(&format!("Tf_Tf:1,2,{t}"), &format!("T{kind}:1,2"));
        same(&format!("TfIn_Tf:1,2,{t}"), &format!("T{kind}IN:1,2"));
        same(&format!("ASfMix_UASf:1,6,{t}"), &format!("{mixing}:1,6"));
    }
}

#[test]
fn they_have_typed_accessors() {
    let mut point = common::sample();
    assert_eq!(point.msoft().mss().at::<3, 3>(), Some(1150.0));
    assert_eq!(
        (point.sminputs().mf_flat().at::<11>(), point.sminputs().mf_flat().as_slice()),
        (point.sminputs().mt(), None)
    );
    assert_eq!(point.af().af_flat().at::<9, 3>(), Some(-1400.0));
    point.mss2in_mut().mss2_complex_mut().set_at::<1, 2, 3>(slha::Complex64::new(3.0, 4.0));
    assert_eq!(
        point.msq2in().msq2_complex().completed().at::<2, 1>(),
        Some(slha::Complex64::new(3.0, -4.0))
    );
}
