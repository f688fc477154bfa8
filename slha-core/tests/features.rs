//! What has to name the types of the optional crates, which only this package depends on.

#![cfg(all(feature = "nalgebra", feature = "ndarray"))]

use slha::{FromSlha, Slha};

#[test]
fn a_struct_may_have_matrices_for_fields() {
    #[derive(Debug, FromSlha)]
    struct Mixing {
        #[slha(NMix.ZNeu)]
        neutralinos: nalgebra::Matrix4<f64>,
        #[slha(MSoft.MSQ)]
        squarks: nalgebra::Vector3<f64>,
        #[slha(SfMix.USf, complex)]
        sfermions: ndarray::Array3<slha::Complex64>,
        #[slha(Au.Af)]
        trilinears: Option<ndarray::Array2<f64>>,
    }

    let mut point = Slha::read("../samples/mssm.slha").unwrap();
    let mixing = Mixing::from_slha(&point).unwrap();
    assert_eq!(Some(mixing.neutralinos[(0, 2)]), point.nmix().zneu().at::<1, 3>());
    assert_eq!(Some(mixing.sfermions[[0, 1, 1]].re), point.stopmix().usf().at::<1, 2>());
    assert_eq!((mixing.squarks[2], mixing.trilinears), (1150.0, None));
    point.remove("NMIX:2,3").unwrap();
    assert!(Mixing::from_slha(&point).unwrap_err().message().contains("NMix.ZNeu(2,3)"));
}
