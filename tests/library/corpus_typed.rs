//! Typed accessors on real files, against values typed from those files.

use slha::{Complex64, Slha};

use crate::common;

fn read(name: &str) -> Slha {
    Slha::read(common::corpus().join(name)).unwrap()
}

#[test]
#[ignore = "needs the corpus"]
fn r_parity_violation() {
    let point = read("softsusy/v4-rpv.slha");
    assert_eq!((point.modsel().rpv(), point.rvlamlle().q()), (Some(1), Some(8.71977766e+02)));
    assert_eq!(point.rvlamlle().lamlle().at::<1, 2, 2>(), Some(-1.58182197e-07));
    assert_eq!(point.rvlamlqd().lamlqd().at::<1, 3, 1>(), Some(-2.39489680e-06));
    assert_eq!(point.rvtlle().tlle().at::<2, 3, 3>(), Some(4.15355949e-04));
    assert_eq!(point.rvsnvev().vev().at::<2>(), Some(1.15560930e-03));
    assert_eq!(point.rvkappa().kappa().at::<2>(), Some(-8.99373126e-04));

    let point = read("spheno/rpv-kaimini-fit.spc");
    assert_eq!(
        (point.rvamix().scale(), point.rvamix().ua().at::<3, 2>()),
        (Some(1000.0), Some(-9.42820546E-06))
    );
    assert_eq!(point.rvlmix().clep().to_array().unwrap()[1][3], -1.87402951E-08);
    assert_eq!(point.rvnmix().zneu().at::<1, 7>(), Some(8.72149706E-02));
}

#[test]
#[ignore = "needs the corpus"]
fn nmssm() {
    let point = read("softsusy/v4-nmssm-z3.slha");
    assert_eq!(
        (point.modsel().content(), point.nmssmrun().kappa()),
        (Some(1), Some(6.11682757e-02))
    );
    assert_eq!(point.nmamix().ua().at::<1, 2>(), Some(7.41384990e-03));
    assert_eq!(point.nmnmix().zneu().at::<3, 2>(), Some(7.31605353e-02));
    assert!(point.nmamix().is_valid() && point.mass().mneu().to_array().is_some());
}

#[test]
#[ignore = "needs the corpus"]
fn flavour_violation() {
    let point = read("softsusy/v4-flavour-violation.slha");
    assert_eq!(point.msq2().msq2().at::<3, 1>(), Some(-8.34370908e+02));
    assert_eq!(point.usqmix().uasf().at::<2, 6>(), Some(-4.31630275e-01));
    assert_eq!(point.vckmin().a(), Some(0.818));
}

#[test]
#[ignore = "needs the corpus"]
fn cp_violation() {
    let point = read("cpsuperh/v2.3.slha");
    assert_eq!(point.cvhmix().uh().at::<2, 4>(), Some(-1.9609871E-01));
    assert_eq!(point.extpar().ab_complex().unwrap().im, 1000.0);
    let mixing = point.nmix().zneu_complex().to_array().unwrap();
    assert_eq!((mixing[1][2].re, mixing[2][1].im), (-4.1099342E-01, -1.3175736E-01));
    for row in mixing {
        assert!((row.iter().map(Complex64::norm_sqr).sum::<f64>() - 1.0).abs() < 1e-6);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn flha() {
    let point = read("flha/hyperiso-test.flha");
    assert_eq!(point.fcinfo().version().as_deref(), Some("4.1"));
    assert_eq!(point.fmass().get([521]).unwrap().mass(), Some(5.27972));
    assert_eq!(point.flife().get([211]).unwrap().lifetime(), Some(2.6033e-08));
    let constant = point.fconst().get([323, 2]).unwrap();
    assert_eq!(
        (constant.value(), constant.scheme(), constant.scale()),
        (Some(0.159), Some(0), Some(1.0))
    );
    assert_eq!(point.fconstratio().get([321, 211, 1, 1]).unwrap().ratio(), Some(1.193));
    assert_eq!(point.fbag().get([511, 2]).unwrap().value(), Some(0.1928));
    assert_eq!(point.fobs().get([521, 11, 421, -15, 16]).unwrap().value(), Some(2.96312243e-01));
    assert_eq!(point.fobssm().get([5, 1, 3, 22]).unwrap().value(), Some(3.10589604e-04));

    let wilson = read("sarah-spheno/mssm-exp-without-e.spc").fwcoef().complex([305, 4422, 0, 0]);
    assert_eq!(wilson, Some(Complex64::new(-0.17244799E-08, 0.64275156E-10)));
    assert_eq!(
        read("cpsuperh/v2.2-fobs.slha").fdipole().get([2112, 1, 1]).unwrap().value(),
        Some(3.4204E-25)
    );
    assert_eq!(read("2hdmc/demo.lha").fmodsel().model(), Some(32));
}

#[test]
#[ignore = "needs the corpus"]
fn higgs_programs() {
    let point = read("cpsuperh/v2.2-fobs.slha");
    let row = point.higgsboundsinputhiggscouplingsfermions().get([25, 5, 5]).unwrap();
    assert_eq!((row.scalar(), row.pseudoscalar()), (Some(2.1143), Some(3.3330E-04)));

    let point = read("higgsbounds/feynhiggs-2.8-hb4.slha");
    assert_eq!(
        point.higgsboundsinputhiggscouplingsbosons().get([35, 24, 24]).unwrap().coupling(),
        Some(0.867109E-04)
    );
    let precobs = point.precobs();
    assert_eq!((precobs.deltar(), precobs.deltarho()), (None, Some(1.40644753E-04)));
    assert_eq!(
        (precobs.mwmssm(), precobs.sw2effsm()),
        (Some(8.03655708E+01), Some(2.31500790E-01))
    );

    let point = read("feynhiggs/v2.11.slha");
    assert_eq!(point.dmass().deltamhh(), Some(5.43750483E-01));
    assert_eq!(read("feynhiggs/v2.10.slha").dalpha().deltaalpha(), Some(1.39681861E-03));

    let point = read("sarah-spheno/sm-decay1l.spc");
    assert_eq!(
        point.effhiggscouplings().get([25, 21, 21]).unwrap().coupling(),
        Some(0.66055813E-04)
    );
    assert_eq!(point.higgscouplingsbosons().get([25, 21, 21, 23]).unwrap().coupling(), Some(0.0));
}

#[test]
#[ignore = "needs the corpus"]
fn every_member_agrees_with_its_row() {
    let text = std::fs::read_to_string(common::project("schema.toml")).unwrap();
    let schema =
        slha_schema::load(&[slha_schema::Source { name: "schema.toml", text: &text }]).unwrap();
    let mut compared = 0;
    for (name, path) in common::corpus_files() {
        let point = Slha::read(path).unwrap();
        for block in schema.blocks.iter().filter(|block| !block.named_by_comment) {
            let (Some(offset), Some(rows)) = (block.offset, point.block(&block.header)) else {
                continue;
            };
            for member in &block.members {
                for (slot, key) in (offset + member.slot..).zip(member.row_keys()) {
                    assert_eq!(
                        point.value_at(slot).map(f64::to_bits),
                        rows.number(&key).map(f64::to_bits),
                        "{name} {} {key:?}",
                        block.name
                    );
                    compared += usize::from(point.value_at(slot).is_some());
                }
            }
        }
    }
    assert!(compared > 10_000);
}
