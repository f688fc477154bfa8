//! The blocks beyond the paper: their keys, complex values, symmetries and row layouts.

mod common;

use common::{clean, contents, number};
use slha::{Complex64, Slha};

/// SLHALib 2's member names with their keys, typed from the Accord and not from schema.toml.
#[test]
fn members_have_the_keys_of_the_accord() {
    let soft = "1 QM1 2 QM2 3 QM3 11 QAt 12 QAb 13 QAtau 21 QMHd2 22 QMHu2 23 QMUE 24 QMA02 25 QTB 31 QMSL 34 QMSE 41 QMSQ 44 QMSU 47 QMSD";
    let blocks = [
        ("ModSel", "4 RPV 5 CPV 6 FV"),
        ("SMInputs", "8 Mnu3 11 Me 12 Mnu1 13 Mmu 14 Mnu2 21 Md 22 Mu 23 Ms 24 Mc"),
        (
            "ExtPar",
            "26 MA0 27 MHp 61 lambda 62 kappa 63 Alambda 64 Akappa 65 lambdaS 66 xiF 67 xiS 68 MUEprime 69 mS2prime 70 mS2",
        ),
        (
            "NMSSMRun",
            "1 lambda 2 kappa 3 Alambda 4 Akappa 5 lambdaS 6 xiF 7 xiS 8 MUEprime 9 mS2prime 10 mS2",
        ),
        ("QExtPar", soft),
        (
            "Mass",
            "25 MH1 35 MH2 45 MH3 36 MA1 46 MA2 1000045 MNeu:5 1000017 MSnuA:1 1000019 MSnuA:3",
        ),
        ("VCKMIn", "1 lambda 2 A 3 rhobar 4 etabar"),
        ("UPMNSIn", "1 theta12 2 theta23 3 theta13 4 delta13 5 alpha1 6 alpha2"),
        ("DMass", "0 Q 25 DeltaMh0 35 DeltaMHH 36 DeltaMA0 37 DeltaMHp"),
        (
            "PrecObs",
            "1 DeltaR 2 DeltaRho 3 MWMSSM 4 MWSM 5 SW2effMSSM 6 SW2effSM 11 gminus2mu 21 EDMeTh 22 EDMn 23 EDMHg",
        ),
        (
            "PrecObs",
            "31 bsgammaMSSM 32 bsgammaSM 33 DeltaMsMSSM 34 DeltaMsSM 35 BsmumuMSSM 36 BsmumuSM",
        ),
        ("FModSel", "1 Model 5 CPV"),
    ];
    for (block, members) in blocks {
        for [key, name] in members.split(' ').collect::<Vec<_>>().as_chunks().0 {
            let point = clean(format!("BLOCK {block}\n {key} 7\n"));
            assert_eq!(number(&point, &format!("{block}_{name}")), Some(7.0), "{block}_{name}");
        }
    }
    assert_eq!(clean("BLOCK DALPHA\n 0.5\n").dalpha().deltaalpha(), Some(0.5));
}

#[test]
fn arrays_have_the_shapes_and_twins_of_the_accord() {
    let running = "Tu_Tf:3,3 Td_Tf:3,3 Te_Tf:3,3 MSQ2_MSQ2:3,3 MSU2_MSU2:3,3 MSD2_MSD2:3,3 MSL2_MSL2:3,3 MSE2_MSE2:3,3 \
        RVLamLLE_lamLLE:3,3,3 RVLamLQD_lamLQD:3,3,3 RVLamUDD_lamUDD:3,3,3 RVTLLE_TLLE:3,3,3 RVTLQD_TLQD:3,3,3 \
        RVTUDD_TUDD:3,3,3 RVKappa_kappa:3 RVD_D:3 RVSnVEV_VEV:3 RVM2LH1_M2LH1:3";
    let others = "VCKM_VCKM:3,3 UPMNS_UPMNS:3,3 USqMix_UASf:6,6 DSqMix_UASf:6,6 SelMix_UASf:6,6 SnuMix_UASf:3,3 \
        SnSMix_US:3,3 SnAMix_UA:3,3 RVNMix_ZNeu:7,7 RVUMix_UCha:5,5 RVVMix_VCha:5,5 RVHMix_UH:5,5 RVAMix_UA:5,5 \
        RVLMix_CLep:8,8 CVHMix_UH:4,4 NMHMix_UH:3,3 NMAMix_UA:3,3 NMNMix_ZNeu:5,5 Au_Af:3,3 Yd_Yf:3,3";
    let inputs = running.replace('_', "In_");
    for last in [running, others, &inputs].iter().flat_map(|list| list.split_whitespace()) {
        for last in [last.to_owned(), format!("Im{last}")] {
            let ((block, _), (member, key)) =
                (last.split_once('_').unwrap(), last.split_once(':').unwrap());
            let point = clean(format!("BLOCK {block} Q= 5\n {} 7\n", key.replace(',', " ")));
            assert_eq!(number(&point, &last), Some(7.0), "{last}");
            let beyond = format!(
                "{member}:{}{}",
                &key[..key.len() - 1],
                key[key.len() - 1..].parse::<i32>().unwrap() + 1
            );
            assert!(point.get(&beyond).is_err(), "{beyond}");
        }
    }
    for member in running.split_whitespace() {
        let block = member.split_once('_').unwrap().0;
        assert_eq!(
            number(&clean(format!("BLOCK {block} Q= 5\n")), &format!("{block}_Q")),
            Some(5.0)
        );
        assert!(Slha::new().get(format!("{block}In_Q")).is_err());
    }
}

#[test]
fn the_accords_shape_makes_a_block_valid_where_the_larger_one_is_accepted() {
    let mut point = Slha::new();
    point.nmamix_mut().ua_mut().set_all([[0.5; 3]; 3]).unset_at::<3, 1>();
    assert!(point.nmamix().is_valid());
    point.nmamix_mut().ua_mut().unset_at::<2, 1>();
    assert_eq!(point.nmamix().missing(), ["NMAMix_UA(2,1)"]);
}

#[test]
fn imaginary_parts_come_from_the_twin_at_the_same_scale() {
    let z = Complex64::new;
    let point = clean(
        "BLOCK HMIX Q= 5\n 1 1\nBLOCK IMHMIX Q= 9\n 1 -2\nBLOCK HMIX Q= 9\n 1 2\n 2 3\nBLOCK NMIX\n 1 1 0.5\n",
    );
    assert_eq!([point.hmix().mue_complex(), point.imhmix().mue_complex()], [Some(z(2.0, -2.0)); 2]);
    assert_eq!([point.hmix().tb_complex(), point.hmix().vev_complex()], [Some(z(3.0, 0.0)), None]);
    assert_eq!(point.hmix().at_scale(5.0).unwrap().mue_complex(), None);
    assert_eq!(point.nmix().zneu_complex().at::<1, 1>(), Some(z(0.5, 0.0)));
    let no_scale = clean("BLOCK STOPMIX Q= 5\n 1 2 1\nBLOCK IMSTOPMIX\n 1 2 2\n 1 1 3\n");
    assert_eq!(no_scale.sfmix().usf_complex().at::<1, 2, 3>(), Some(z(1.0, 2.0)));
    assert_eq!(no_scale.stopmix().usf_complex().at::<1, 1>(), None);
    assert_eq!(
        clean("BLOCK EXTPAR\n 1 1\nBLOCK IMEXTPAR\n 1 scan:[1]\n").extpar().m1_complex(),
        None
    );
}

#[test]
fn a_complex_setter_writes_both_blocks() {
    let mut point = clean("BLOCK HMIX Q= 5\n");
    point.hmix_mut().set_tb_complex(3.0.into());
    assert!(point.block("IMHMIX").is_none());
    point.hmix_mut().set_mue_complex(Complex64::new(1.0, 2.0));
    point.sfmix_mut().usf_complex_mut().set_at::<1, 2, 4>(Complex64::new(3.0, 4.0));
    let again = clean(point.to_string());
    assert_eq!(
        ["HMIX:1@5", "IMHMIX:1@5", "SBOTMIX:1,2", "IMSBOTMIX:1,2"]
            .map(|query| number(&again, query)),
        [1.0, 2.0, 3.0, 4.0].map(Some)
    );
    point.hmix_mut().set_mue_complex(7.0.into());
    assert_eq!(point.imhmix().mue(), Some(0.0));
    point.hmix_mut().unset_mue_complex();
    assert_eq!([point.hmix().mue(), point.imhmix().mue()], [None; 2]);
}

#[test]
fn completion_follows_the_declared_symmetry_and_changes_nothing_stored() {
    let text = "BLOCK MSQ2IN\n 1 1 4\n 1 2 3\n 2 3 5\n 3 2 6\nBLOCK IMMSQ2IN\n 1 2 2\nBLOCK TUIN\n 1 2 7\n\
                BLOCK RVLAMLLEIN\n 1 2 3 0.1\nBLOCK RVLAMUDDIN\n 1 2 3 0.2\nBLOCK NMIX\n 1 1 1\nBLOCK MSU2IN\n 1 2 Auto\n";
    let point = clean(text);
    let hermitian = point.msq2in().msq2();
    assert_eq!((hermitian.at::<2, 1>(), hermitian.to_array()), (None, None));
    assert_eq!(
        hermitian.completed().iter().map(|(_, value)| value).collect::<Vec<_>>(),
        [Some(4.0), Some(3.0), Some(0.0), Some(3.0), None, Some(6.0), Some(0.0), Some(5.0), None]
    );
    assert_eq!(point.tuin().tf().completed().at::<3, 3>(), None);
    assert_eq!(clean("BLOCK MSQ2\n 1 2 3\n").msq2().msq2().completed().at::<3, 3>(), Some(0.0));
    assert_eq!(
        point.msq2in().msq2_complex().completed().at::<2, 1>(),
        Some(Complex64::new(3.0, -2.0))
    );
    assert_eq!(point.tuin().tf().completed().at::<2, 1>(), Some(0.0));
    let (lle, udd) =
        (point.rvlamllein().lamlle().completed(), point.rvlamuddin().lamudd().completed());
    assert_eq!(
        [lle.at::<2, 1, 3>(), lle.at::<1, 3, 2>(), udd.at::<1, 3, 2>(), udd.at::<2, 1, 3>()],
        [-0.1, 0.0, -0.2, 0.0].map(Some)
    );

    let placeholder = point.msu2in().msu2().completed();
    assert_eq!(
        [placeholder.at::<1, 2>(), placeholder.at::<2, 1>(), placeholder.at::<1, 3>()],
        [None, None, Some(0.0)]
    );
    assert_eq!(
        [point.nmix().zneu().completed().at::<1, 2>(), point.tdin().tf().completed().at::<1, 2>()],
        [None; 2]
    );
    assert_eq!(point.to_string(), text);
}

#[test]
fn precobs_in_either_numbering() {
    let mut old = clean("BLOCK PRECOBS\n 1 2e-4 # DeltaRho\n 2 80.36 # MWMSSM\n 3 80.35 # MWSM\n");
    let values = |point: &Slha| {
        [
            point.precobs().deltar(),
            point.precobs().deltarho(),
            point.precobs().mwmssm(),
            point.precobs().mwsm(),
        ]
    };
    assert_eq!(
        (values(&old), number(&old, "PRECOBS:2")),
        ([None, Some(2e-4), Some(80.36), Some(80.35)], Some(80.36))
    );
    old.set("PrecObs_MWSM", "80.3").unwrap();
    assert!(old.to_string().ends_with(" 3 80.3 # MWSM\n"));
    old.precobs_mut().set_deltar(0.04);
    let new = clean(old.to_string());
    assert_eq!(
        (values(&new), number(&new, "PRECOBS:2")),
        ([0.04, 2e-4, 80.36, 80.3].map(Some), Some(2e-4))
    );
}

#[test]
fn rows_are_set_by_their_columns() {
    let mut point = Slha::new();
    point.fmass_mut().set(5, 4.2, 1, 0.0).set(5, 4.8, 0, 0.0).set(5, 4.18, 1, 0.0);
    point.fobs_mut().set(5, 1, 3e-4, 0.0, [3, 22]);
    point.higgscouplingsfermions_mut().set(0.9, 0.1, [25, 5, 5]);
    point.fwcoef_mut().add_scale(160.0).set(305, 4422, 0, 2, -0.2);
    point.imfwcoef_mut().add_scale(160.0).set(305, 4422, 0, 2, 0.01);
    let again = clean(point.to_string());
    assert_eq!(contents(&again), contents(&point));
    assert_eq!(
        again
            .fmass()
            .iter()
            .map(|row| (row.mass().unwrap(), row.scheme().unwrap()))
            .collect::<Vec<_>>(),
        [(4.18, 1), (4.8, 0)]
    );
    let row = again.fobs().get([5, 1, 3, 22]).unwrap();
    assert_eq!(
        (row.parent(), row.kind(), row.value(), row.daughters()),
        (5, 1, Some(3e-4), &[3, 22][..])
    );
    assert_eq!(again.higgscouplingsfermions().get([25, 5, 5]).unwrap().pseudoscalar(), Some(0.1));
    assert_eq!(again.fwcoef().complex([305, 4422, 0, 2]), Some(Complex64::new(-0.2, 0.01)));
    assert!(point.fmass_mut().remove([5]) && !point.fmass().exists());
}

const OPENING: &str = "\
# Blocks and particles

<!-- Generated from schema.toml by `SLHA_BLESS=1 cargo test --test accord`. Do not edit. -->

This page lists the [particles](#particles) that slha knows by name, and then the standard blocks,
such as [MASS](#mass), [MINPAR](#minpar) and [NMIX](#nmix). For each value it gives the meaning, and
how to ask for it from the shell, Python, Fortran and C. A block that is not listed here can still
be read and changed by its keys, as in `MYBLOCK:1`.

For example, the table of MINPAR has this row:

| Key | Meaning | Query | Python | Fortran, C |
|---|---|---|---|---|
| 3 | tan beta at mZ | `MINPAR:3` | `minpar.tb` | `MinPar_TB` |

- **Key.** In a file, tan beta is on the line of `BLOCK MINPAR` that starts with 3.
- **Meaning.** Square brackets give the unit, the type if it is not a real number, and the
  [revision](#revisions) that added the value if it is newer than its block.
- **Query.** `slha get FILE MINPAR:3` prints the value. In Python it is `point[\"MINPAR:3\"]`, after
  `point = slha.read(FILE)`.
- **Python.** It is also `point.minpar.tb`. Rust has the same names with `()` after each, as in
  `point.minpar().tb()`, and needs no `_` after `lambda`.
- **Fortran, C.** Fortran calls it `MinPar_TB`, which works as a query too. C puts `SLHA_` in front:
  `SLHA_MinPar_TB`.

In an array, `i`, `j` and `k` stand for the indices, which are explained below its table. They count
as in the file, also in Python: `NMIX:1,1` is `point.nmix.zneu[1,1]`. Where an array lists several
keys, they are in the order of its elements, with `i` changing fastest. A key that appears in two
rows is one value with two names.
";

#[test]
fn the_block_reference_is_current() {
    let text = std::fs::read_to_string(common::project("schema.toml")).unwrap();
    let schema =
        slha_schema::load(&[slha_schema::Source { name: "schema.toml", text: &text }]).unwrap();
    for block in &schema.blocks {
        let is_described =
            |member: &slha_schema::Member| !member.since.is_empty() && member.meaning.is_some();
        assert!(
            !block.since.is_empty() && block.members.iter().all(is_described),
            "{}",
            block.name
        );
    }
    let page = format!("{OPENING}{}", slha_schema::reference(&schema));
    assert_current("docs/blocks.md", &page);
}

#[test]
fn the_names_of_other_languages_are_current() {
    let text = std::fs::read_to_string(common::project("schema.toml")).unwrap();
    let source = slha_schema::Source { name: "schema.toml", text: &text };
    for (path, text) in slha_names::files(&slha_schema::load_accord(source).unwrap()) {
        assert_current(path, &text);
    }
}

fn assert_current(name: &str, text: &str) {
    let path = common::project(name);
    if std::env::var_os("SLHA_BLESS").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    let stored = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(stored == text, "{name} is stale: run `SLHA_BLESS=1 cargo test --test accord`");
}
