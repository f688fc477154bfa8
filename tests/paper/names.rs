//! Every name in Tables 1 to 5 of the SLHALib paper. The keys here are typed from the paper and
//! the Accord, and must never be derived from schema.toml.

use slha::{Slha, layout, pdg};

use crate::common::{clean, number};

/// `name` is at `key` of `block`: as a typed getter, as a query, and when a setter writes it.
macro_rules! member {
    ($name:expr, $block:expr, $key:expr, |$p:ident| $get:expr, |$m:ident, $v:ident| $set:expr) => {{
        let (name, block, key): (&str, &str, &str) = (&$name, &$block, &$key);
        let $p = clean(match key {
            "Q" => format!("BLOCK {block} Q= 77\n"),
            _ => format!("BLOCK {block}\n {} 77\n", key.replace(',', " ")),
        });
        assert_eq!($get.map(f64::from), Some(77.0), "getter of {name}");
        assert_eq!(number(&$p, name), Some(77.0), "query {name}");
        assert_eq!($p.values().iter().filter(|value| !value.is_nan()).count(), 1, "{name}");

        let (mut $m, $v) = (Slha::new(), 55_i32.into());
        $set;
        let written = $m.to_string();
        let data = written.lines().map(|line| line.split('#').next().unwrap());
        let fields: Vec<_> = data.flat_map(str::split_whitespace).collect();
        let prefix = format!("BLOCK {block} {}", key.replace(',', " ").replace('Q', "Q="));
        let (value, before) = fields.split_last().unwrap();
        assert_eq!(
            (&*before.join(" "), value.parse()),
            (prefix.trim(), Ok(55.0)),
            "setter of {name}"
        );
    }};
}

macro_rules! scalars {
    ($block:literal $view:ident $view_mut:ident: $($name:literal $key:literal $get:ident $set:ident,)+) => {
        $(member!($name, $block, $key, |p| p.$view().$get(), |p, v| p.$view_mut().$set(v));)+
    };
}

macro_rules! element {
    ($name:literal $view:ident $view_mut:ident $get:ident $get_mut:ident [$($index:expr),+] => $block:expr, $key:expr) => {
        member!(
            format!("{}:{}", $name, [$($index.to_string()),+].join(",")),
            $block,
            $key.to_string(),
            |p| p.$view().$get().get($($index),+).unwrap(),
            |p, v| p.$view_mut().$get_mut().set($($index,)+ v).unwrap()
        )
    };
}

#[test]
fn table_1() {
    scalars!("MODSEL" modsel modsel_mut:
        "ModSel_Model" "1" model set_model,
        "ModSel_Content" "3" content set_content,
        "ModSel_GridPts" "11" gridpts set_gridpts,
        "ModSel_Qmax" "12" qmax set_qmax,
    );
    element!("ModSel_PDG" modsel modsel_mut pdg pdg_mut [1] => "MODSEL", 21);
    scalars!("SMINPUTS" sminputs sminputs_mut:
        "SMInputs_AlfaMZ" "1" alfamz set_alfamz,
        "SMInputs_invAlfaMZ" "1" invalfamz set_invalfamz,
        "SMInputs_GF" "2" gf set_gf,
        "SMInputs_AlfasMZ" "3" alfasmz set_alfasmz,
        "SMInputs_MZ" "4" mz set_mz,
        "SMInputs_Mb" "5" mb set_mb,
        "SMInputs_Mt" "6" mt set_mt,
        "SMInputs_Mtau" "7" mtau set_mtau,
    );
    for (t, key) in [(2, 7), (3, 6), (4, 5)] {
        element!("SMInputs_Mf" sminputs sminputs_mut mf mf_mut [t] => "SMINPUTS", key);
    }
    scalars!("MINPAR" minpar minpar_mut:
        "MinPar_Q" "Q" q set_q,
        "MinPar_M0" "1" m0 set_m0,
        "MinPar_Lambda" "1" lambda set_lambda,
        "MinPar_M12" "2" m12 set_m12,
        "MinPar_Mmess" "2" mmess set_mmess,
        "MinPar_M32" "2" m32 set_m32,
        "MinPar_TB" "3" tb set_tb,
        "MinPar_signMUE" "4" signmue set_signmue,
        "MinPar_A" "5" a set_a,
        "MinPar_N5" "5" n5 set_n5,
        "MinPar_cgrav" "6" cgrav set_cgrav,
    );
}

#[test]
fn modsel_pdg_is_the_repeats_of_key_21() {
    let mut point = clean("BLOCK MODSEL\n 21 11\n 21 12\n 1 1\n 21 13\n 21 14\n 21 15\n");
    assert_eq!(point.modsel().pdg().to_array(), Some([11, 12, 13, 14, 15]));
    point.modsel_mut().pdg_mut().set_at::<4>(99).unset_at::<2>();
    assert_eq!(point.to_string(), "BLOCK MODSEL\n 21 11\n 1 1\n 21 13\n 21 99\n 21 15\n");
    assert_eq!((point.modsel().pdg().at::<3>(), point.modsel().pdg().at::<5>()), (Some(99), None));
}

#[test]
fn table_2_extpar() {
    scalars!("EXTPAR" extpar extpar_mut:
        "ExtPar_Q" "0" q set_q,
        "ExtPar_M1" "1" m1 set_m1,
        "ExtPar_M2" "2" m2 set_m2,
        "ExtPar_M3" "3" m3 set_m3,
        "ExtPar_At" "11" at set_at,
        "ExtPar_Ab" "12" ab set_ab,
        "ExtPar_Atau" "13" atau set_atau,
        "ExtPar_MHd2" "21" mhd2 set_mhd2,
        "ExtPar_MHu2" "22" mhu2 set_mhu2,
        "ExtPar_MUE" "23" mue set_mue,
        "ExtPar_MA02" "24" ma02 set_ma02,
        "ExtPar_TB" "25" tb set_tb,
    );
    for (t, key) in [(2, 13), (3, 11), (4, 12)] {
        element!("ExtPar_Af" extpar extpar_mut af af_mut [t] => "EXTPAR", key);
    }
    for g in 1..=3 {
        element!("ExtPar_MSL" extpar extpar_mut msl msl_mut [g] => "EXTPAR", 30 + g);
        element!("ExtPar_MSE" extpar extpar_mut mse mse_mut [g] => "EXTPAR", 33 + g);
        element!("ExtPar_MSQ" extpar extpar_mut msq msq_mut [g] => "EXTPAR", 40 + g);
        element!("ExtPar_MSU" extpar extpar_mut msu msu_mut [g] => "EXTPAR", 43 + g);
        element!("ExtPar_MSD" extpar extpar_mut msd msd_mut [g] => "EXTPAR", 46 + g);
        element!("ExtPar_N5" extpar extpar_mut n5 n5_mut [g] => "EXTPAR", 50 + g);
    }
}

#[test]
fn table_2_mass() {
    let fermions = [[12, 14, 16], [11, 13, 15], [2, 4, 6], [1, 3, 5]];
    for (t, codes) in (1..).zip(fermions) {
        for (g, code) in (1..).zip(codes) {
            element!("Mass_Mf" mass mass_mut mf mf_mut [t, g] => "MASS", code);
            for s in 1..=2 {
                element!("Mass_MSf" mass mass_mut msf msf_mut [s, t, g] => "MASS", s * 1_000_000 + code);
            }
        }
    }
    scalars!("MASS" mass mass_mut:
        "Mass_MZ" "23" mz set_mz,
        "Mass_MW" "24" mw set_mw,
        "Mass_Mh0" "25" mh0 set_mh0,
        "Mass_MHH" "35" mhh set_mhh,
        "Mass_MA0" "36" ma0 set_ma0,
        "Mass_MHp" "37" mhp set_mhp,
        "Mass_MGl" "1000021" mgl set_mgl,
        "Mass_MGrav" "1000039" mgrav set_mgrav,
    );
    for (n, code) in (1..).zip([1000022, 1000023, 1000025, 1000035]) {
        element!("Mass_MNeu" mass mass_mut mneu mneu_mut [n] => "MASS", code);
    }
    for (c, code) in (1..).zip([1000024, 1000037]) {
        element!("Mass_MCha" mass mass_mut mcha mcha_mut [c] => "MASS", code);
    }
}

#[test]
fn table_3_mixing() {
    let column_major =
        |n: usize| (1..=n).flat_map(move |j| (1..=n).map(move |i| (i, j, format!("{i},{j}"))));
    for (flat, (i, j, key)) in (1..).zip(column_major(4)) {
        element!("NMix_ZNeu" nmix nmix_mut zneu zneu_mut [i, j] => "NMIX", key);
        element!("NMix_ZNeuFlat" nmix nmix_mut zneu_flat zneu_flat_mut [flat] => "NMIX", key);
    }
    for (flat, (i, j, key)) in (1..).zip(column_major(2)) {
        element!("UMix_UCha" umix umix_mut ucha ucha_mut [i, j] => "UMIX", key);
        element!("UMix_UChaFlat" umix umix_mut ucha_flat ucha_flat_mut [flat] => "UMIX", key);
        element!("VMix_VCha" vmix vmix_mut vcha vcha_mut [i, j] => "VMIX", key);
        element!("VMix_VChaFlat" vmix vmix_mut vcha_flat vcha_flat_mut [flat] => "VMIX", key);
        element!("StauMix_USf" staumix staumix_mut usf usf_mut [i, j] => "STAUMIX", key);
        element!("StauMix_USfFlat" staumix staumix_mut usf_flat usf_flat_mut [flat] => "STAUMIX", key);
        element!("StopMix_USf" stopmix stopmix_mut usf usf_mut [i, j] => "STOPMIX", key);
        element!("StopMix_USfFlat" stopmix stopmix_mut usf_flat usf_flat_mut [flat] => "STOPMIX", key);
        element!("SbotMix_USf" sbotmix sbotmix_mut usf usf_mut [i, j] => "SBOTMIX", key);
        element!("SbotMix_USfFlat" sbotmix sbotmix_mut usf_flat usf_flat_mut [flat] => "SBOTMIX", key);
        for (t, block) in [(2, "STAUMIX"), (3, "STOPMIX"), (4, "SBOTMIX")] {
            element!("SfMix_USf" sfmix sfmix_mut usf usf_mut [i, j, t] => block, key);
            element!("SfMix_USfFlat" sfmix sfmix_mut usf_flat usf_flat_mut [flat, t] => block, key);
        }
    }
    scalars!("ALPHA" alpha alpha_mut: "Alpha_Alpha" "" alpha set_alpha,);
}

#[test]
fn table_3_running() {
    scalars!("HMIX" hmix hmix_mut:
        "HMix_Q" "Q" q set_q,
        "HMix_MUE" "1" mue set_mue,
        "HMix_TB" "2" tb set_tb,
        "HMix_VEV" "3" vev set_vev,
        "HMix_MA02" "4" ma02 set_ma02,
    );
    scalars!("GAUGE" gauge gauge_mut:
        "Gauge_Q" "Q" q set_q,
        "Gauge_g1" "1" g1 set_g1,
        "Gauge_g2" "2" g2 set_g2,
        "Gauge_g3" "3" g3 set_g3,
    );
    scalars!("MSOFT" msoft msoft_mut:
        "MSoft_Q" "Q" q set_q,
        "MSoft_M1" "1" m1 set_m1,
        "MSoft_M2" "2" m2 set_m2,
        "MSoft_M3" "3" m3 set_m3,
        "MSoft_MHd2" "21" mhd2 set_mhd2,
        "MSoft_MHu2" "22" mhu2 set_mhu2,
    );
    for g in 1..=3 {
        element!("MSoft_MSL" msoft msoft_mut msl msl_mut [g] => "MSOFT", 30 + g);
        element!("MSoft_MSE" msoft msoft_mut mse mse_mut [g] => "MSOFT", 33 + g);
        element!("MSoft_MSQ" msoft msoft_mut msq msq_mut [g] => "MSOFT", 40 + g);
        element!("MSoft_MSU" msoft msoft_mut msu msu_mut [g] => "MSOFT", 43 + g);
        element!("MSoft_MSD" msoft msoft_mut msd msd_mut [g] => "MSOFT", 46 + g);
    }
}

#[test]
fn table_4() {
    scalars!("AE" ae ae_mut: "Ae_Q" "Q" q set_q, "Ae_Atau" "3,3" atau set_atau,);
    scalars!("AU" au au_mut: "Au_Q" "Q" q set_q, "Au_At" "3,3" at set_at,);
    scalars!("AD" ad ad_mut: "Ad_Q" "Q" q set_q, "Ad_Ab" "3,3" ab set_ab,);
    scalars!("YE" ye ye_mut: "Ye_Q" "Q" q set_q, "Ye_Ytau" "3,3" ytau set_ytau, "Ye_Atau" "3,3" atau set_atau,);
    scalars!("YU" yu yu_mut: "Yu_Q" "Q" q set_q, "Yu_Yt" "3,3" yt set_yt, "Yu_At" "3,3" at set_at,);
    scalars!("YD" yd yd_mut: "Yd_Q" "Q" q set_q, "Yd_Yb" "3,3" yb set_yb, "Yd_Ab" "3,3" ab set_ab,);
    for (t, trilinear, yukawa) in [(2, "AE", "YE"), (3, "AU", "YU"), (4, "AD", "YD")] {
        element!("Af_Q" af af_mut q q_mut [t] => trilinear, "Q");
        element!("Af_Af" af af_mut af af_mut [t] => trilinear, "3,3");
        element!("Yf_Q" yf yf_mut q q_mut [t] => yukawa, "Q");
        element!("Yf_Yf" yf yf_mut yf yf_mut [t] => yukawa, "3,3");
        element!("Yf_Af" yf yf_mut af af_mut [t] => yukawa, "3,3");
    }
}

#[test]
fn an_alias_is_the_same_slot_in_both_directions() {
    let mut point = Slha::new();
    point.sminputs_mut().set_mtau(1.0).mf_mut().set_at::<3>(2.0);
    assert_eq!((point.sminputs().mf().at::<2>(), point.sminputs().mt()), (Some(1.0), Some(2.0)));
    point.minpar_mut().set_lambda(3.0).set_m12(4.0);
    let minpar = point.minpar();
    assert_eq!([minpar.m0(), minpar.mmess(), minpar.m32()], [Some(3.0), Some(4.0), Some(4.0)]);
    point.staumix_mut().usf_mut().set_at::<2, 1>(5.0);
    point.sfmix_mut().usf_mut().set_at::<1, 2, 4>(6.0);
    assert_eq!(point.sfmix().usf().at::<2, 1, 2>(), Some(5.0));
    assert_eq!(point.sbotmix().usf().at::<1, 2>(), Some(6.0));
    point.au_mut().set_at(7.0);
    point.yf_mut().yf_mut().set_at::<4>(8.0);
    assert_eq!((point.af().af().at::<3>(), point.yd().yb()), (Some(7.0), Some(8.0)));
    point.sminputs_mut().mf_mut().unset_at::<2>();
    assert_eq!(point.sminputs().mtau(), None);
}

#[test]
fn flat_is_the_column_major_slice_and_a_group_is_one_range() {
    let mut text = String::new();
    for (block, hundreds) in [("SBOTMIX", 4), ("STAUMIX", 2), ("STOPMIX", 3)] {
        text += &format!(
            "BLOCK {block}\n 1 1 {hundreds}11\n 1 2 {hundreds}12\n 2 1 {hundreds}21\n 2 2 {hundreds}22\n"
        );
    }
    let point = clean(text);
    let flat = point.stopmix().usf_flat().as_slice().unwrap();
    assert_eq!(flat, [311.0, 321.0, 312.0, 322.0]);
    assert!(std::ptr::eq(
        flat,
        &point.values()[layout::OFFSET_STOPMIX..][..layout::LENGTH_STOPMIX]
    ));
    assert_eq!(point.stopmix().usf().to_array(), Some([[311.0, 312.0], [321.0, 322.0]]));
    assert_eq!(
        point.values()[layout::OFFSET_SFMIX..][..layout::LENGTH_SFMIX],
        [211, 221, 212, 222, 311, 321, 312, 322, 411, 421, 412, 422].map(f64::from)
    );
    assert_eq!(point.umix().ucha_flat().as_slice(), None);
}

#[test]
fn each_offset_and_length_covers_its_block_alone() {
    use layout::*;
    let blocks = [
        ("MODSEL\n 1", OFFSET_MODSEL, LENGTH_MODSEL),
        ("SMINPUTS\n 7", OFFSET_SMINPUTS, LENGTH_SMINPUTS),
        ("MINPAR\n 6", OFFSET_MINPAR, LENGTH_MINPAR),
        ("EXTPAR\n 53", OFFSET_EXTPAR, LENGTH_EXTPAR),
        ("MASS\n 1000039", OFFSET_MASS, LENGTH_MASS),
        ("NMIX\n 4 4", OFFSET_NMIX, LENGTH_NMIX),
        ("UMIX\n 2 2", OFFSET_UMIX, LENGTH_UMIX),
        ("VMIX\n 1 1", OFFSET_VMIX, LENGTH_VMIX),
        ("STAUMIX\n 2 2", OFFSET_STAUMIX, LENGTH_STAUMIX),
        ("STOPMIX\n 1 1", OFFSET_STOPMIX, LENGTH_STOPMIX),
        ("SBOTMIX\n 2 2", OFFSET_SBOTMIX, LENGTH_SBOTMIX),
        ("ALPHA\n", OFFSET_ALPHA, LENGTH_ALPHA),
        ("HMIX\n 4", OFFSET_HMIX, LENGTH_HMIX),
        ("GAUGE\n 3", OFFSET_GAUGE, LENGTH_GAUGE),
        ("MSOFT\n 49", OFFSET_MSOFT, LENGTH_MSOFT),
        ("AE\n 3 3", OFFSET_AE, LENGTH_AE),
        ("AU\n 3 3", OFFSET_AU, LENGTH_AU),
        ("AD\n 3 3", OFFSET_AD, LENGTH_AD),
        ("YE\n 3 3", OFFSET_YE, LENGTH_YE),
        ("YU\n 3 3", OFFSET_YU, LENGTH_YU),
        ("YD\n 3 3", OFFSET_YD, LENGTH_YD),
    ];
    for (filled, ..) in blocks {
        let point = clean(format!("BLOCK {filled} 1\n"));
        assert_eq!(point.values().len(), N);
        for (block, offset, length) in blocks {
            assert_eq!(
                point.exists(offset, length),
                block == filled,
                "{block:?} with {filled:?} filled"
            );
        }
    }
    assert_eq!(
        [LENGTH_NMIX, LENGTH_UMIX, LENGTH_ALPHA, LENGTH_HMIX, LENGTH_GAUGE],
        [16, 4, 1, 5, 4]
    );
}

#[test]
fn table_5() {
    use pdg::*;
    #[rustfmt::skip]
    let particles = [
        (NU_E, "nu_e", 12), (SNU_E1, "snu_e1", 1000012), (SNU_E2, "snu_e2", 2000012),
        (ELECTRON, "electron", 11), (SELECTRON1, "selectron1", 1000011), (SELECTRON2, "selectron2", 2000011),
        (UP, "up", 2), (SUP1, "sup1", 1000002), (SUP2, "sup2", 2000002),
        (DOWN, "down", 1), (SDOWN1, "sdown1", 1000001), (SDOWN2, "sdown2", 2000001),
        (NU_MU, "nu_mu", 14), (SNU_MU1, "snu_mu1", 1000014), (SNU_MU2, "snu_mu2", 2000014),
        (MUON, "muon", 13), (SMUON1, "smuon1", 1000013), (SMUON2, "smuon2", 2000013),
        (CHARM, "charm", 4), (SCHARM1, "scharm1", 1000004), (SCHARM2, "scharm2", 2000004),
        (STRANGE, "strange", 3), (SSTRANGE1, "sstrange1", 1000003), (SSTRANGE2, "sstrange2", 2000003),
        (NU_TAU, "nu_tau", 16), (SNU_TAU1, "snu_tau1", 1000016), (SNU_TAU2, "snu_tau2", 2000016),
        (TAU, "tau", 15), (STAU1, "stau1", 1000015), (STAU2, "stau2", 2000015),
        (TOP, "top", 6), (STOP1, "stop1", 1000006), (STOP2, "stop2", 2000006),
        (BOTTOM, "bottom", 5), (SBOTTOM1, "sbottom1", 1000005), (SBOTTOM2, "sbottom2", 2000005),
        (H0, "h0", 25), (HH, "HH", 35), (A0, "A0", 36), (HP, "Hp", 37), (PHOTON, "photon", 22),
        (Z, "Z", 23), (W, "W", 24), (GLUON, "gluon", 21), (GRAVITON, "graviton", 39),
        (NEUTRALINO1, "neutralino1", 1000022), (NEUTRALINO2, "neutralino2", 1000023),
        (NEUTRALINO3, "neutralino3", 1000025), (NEUTRALINO4, "neutralino4", 1000035),
        (CHARGINO1, "chargino1", 1000024), (CHARGINO2, "chargino2", 1000037),
        (GLUINO, "gluino", 1000021), (GRAVITINO, "gravitino", 1000039),
    ];
    for (constant, spelt, expected) in particles {
        assert_eq!((constant, code(spelt)), (expected, Some(expected)), "{spelt}");
        assert_eq!([name(expected), name(-expected)], [Some(spelt); 2]);
    }
    assert_eq!([name(0), name(9000001), name(i32::MIN)], [None; 3]);
    assert_eq!(
        [charge3(TOP), charge3(-STAU1), charge3(GLUINO), charge3(7)],
        [Some(2), Some(3), Some(0), None]
    );
}
