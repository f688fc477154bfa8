//! Conversions of random spectra, and of real ones with random damage.

use std::fmt::Write;

use proptest::collection::vec;
use proptest::prelude::*;
use slha::{Slha, Tolerance};

use crate::common::{assert_in_step, clean, config, number, project, spectrum};

/// Each pair's block and SLHA2's, and the codes of SLHA1's states.
const SECTORS: [(&str, &str, [i32; 6]); 3] = [
    ("STOPMIX", "USQMIX", [1000002, 1000004, 1000006, 2000002, 2000004, 2000006]),
    ("SBOTMIX", "DSQMIX", [1000001, 1000003, 1000005, 2000001, 2000003, 2000005]),
    ("STAUMIX", "SELMIX", [1000011, 1000013, 1000015, 2000011, 2000013, 2000015]),
];
const SNEUTRINOS: [i32; 3] = [1000012, 1000014, 1000016];

prop_compose! {
    /// Few different masses, so that some are equal. Each state has a width and a cross section of its own.
    fn slha1_spectrum()(
        masses in vec(1..40, 21),
        angles in vec((-3.2..3.2_f64, any::<bool>()), 3),
        soft in vec(-2000..2000, 18),
        daughters in vec(0..21_usize, 21),
    ) -> String {
        let codes: Vec<i32> = SECTORS.iter().flat_map(|sector| sector.2).chain(SNEUTRINOS).collect();
        let (mut text, mut masses) = ("BLOCK MASS\n".to_owned(), masses);
        for first in [2, 8, 14] {
            masses[first + 3] += masses[first] * i32::from(masses[first + 3] < masses[first]);
        }
        for (code, mass) in codes.iter().zip(&masses) {
            writeln!(text, " {code} {mass}0.5 # a state").unwrap();
        }
        for ((block, ..), (angle, is_reflection)) in SECTORS.iter().zip(angles) {
            let (c, s, sign) = (angle.cos(), angle.sin(), if is_reflection { -1.0 } else { 1.0 });
            writeln!(text, "BLOCK {block}\n 1 1 {c:.8E}\n 1 2 {s:.8E}\n 2 1 {:.8E}\n 2 2 {:.8E}", -sign * s, sign * c).unwrap();
        }
        text += "BLOCK MSOFT Q= 800\n 1 100.0\n";
        for (key, mass) in (31..=36).chain(41..=49).zip(&soft) {
            writeln!(text, " {key} {mass}.25").unwrap();
        }
        for (kind, a) in ["U", "D", "E"].iter().zip(&soft[15..]) {
            writeln!(text, "BLOCK Y{kind} Q= 800\n 3 3 0.37\nBLOCK A{kind} Q= 800\n 3 3 {a}.0").unwrap();
        }
        for (at, (code, daughter)) in codes.iter().zip(daughters).enumerate() {
            writeln!(text, "DECAY {code} {at}.5\n 1.0 2 -{} 23 # a decay", codes[daughter]).unwrap();
            writeln!(text, "XSECTION 8e3 2212 2212 2 {code} 1000021\n 0 0 0 1 1 0 {at}.125").unwrap();
        }
        text
    }
}

/// An element of R diag(m²) R, which does not depend on how the states are numbered.
fn squared_mass(point: &Slha, matrix: &str, codes: &[i32], columns: [usize; 2]) -> f64 {
    let term = |(row, code): (usize, &i32)| {
        let elements =
            columns.map(|column| number(point, &format!("{matrix}:{row},{column}")).unwrap());
        elements[0] * elements[1] * point.pole_mass(*code).unwrap().powi(2)
    };
    (1..).zip(codes).map(term).sum()
}

/// A state's mass, width, cross section and the width of its daughter, for all states.
fn states(point: &Slha) -> Vec<[u64; 4]> {
    let state = |code: i32| {
        let table = point.decays().table(code).unwrap();
        let daughter = table.channels().next().unwrap().daughters()[0];
        let cross_section = number(point, &format!("XSECTION:8000:{code},1000021"));
        [point.pole_mass(code), table.width(), cross_section, point.decays().width(-daughter)]
            .map(|value| value.unwrap().to_bits())
    };
    let mut states: Vec<_> = point.particles().into_iter().map(state).collect();
    states.sort_unstable();
    states
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_spectrum_comes_back_from_slha2(text in slha1_spectrum()) {
        let point = clean(text);
        let there = point.to_slha2().unwrap();
        assert_in_step(&there);
        let there = clean(there.to_string());
        prop_assert_eq!(states(&there), states(&point));
        for (pair, matrix, codes) in SECTORS {
            prop_assert!(codes.map(|code| there.pole_mass(code)).is_sorted());
            let [before, after] = [squared_mass(&point, pair, &[codes[2], codes[5]], [1, 2]), squared_mass(&there, matrix, &codes, [3, 6])];
            prop_assert!((before - after).abs() < 1e-6, "{before} and {after}");
            prop_assert_eq!(squared_mass(&there, matrix, &codes, [4, 4]), point.pole_mass(codes[3]).unwrap().powi(2));
        }
        let back = there.to_slha1().unwrap();
        assert_in_step(&back);
        prop_assert_eq!(back.diff(&point, Tolerance::new().relative(1e-8)), []);
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn damage_gives_a_refusal_or_a_sound_document(
        name in proptest::sample::select(&["spheno-ckm-phase.slha2", "softsusy-negative.slha1", "softsusy-negative.slha2", "card.dat"][..]),
        edits in vec((0..5, any::<prop::sample::Index>(), any::<prop::sample::Index>()), 1..6),
    ) {
        let text = std::fs::read_to_string(project("tests/spectra").join(name)).unwrap();
        let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
        for (kind, a, b) in edits {
            let (a, b) = (a.index(lines.len()), b.index(lines.len()));
            match kind {
                0 => drop(lines.remove(a)),
                1 => lines.swap(a, b),
                2 => lines.insert(a, lines[b].clone()),
                3 => lines[a] = lines[a].replacen('.', ["x", " ", "e308 ", ""][b % 4], 1),
                _ => lines.splice(a..a, lines[b..].iter().take(40).cloned().collect::<Vec<_>>()).for_each(drop),
            }
        }
        let point = Slha::parse(lines.join("\n")).unwrap();
        [point.to_slha1(), point.to_slha2()].iter().flatten().for_each(|converted| assert_in_step(converted));
        for (mut card, source) in [(spectrum("card.dat"), point.clone()), (point, spectrum("spheno-cmssm.slha2"))] {
            let before = card.to_string();
            match card.fill_from(&[&source], &["all"]) {
                Ok(_) => assert_in_step(&card),
                Err(_) => prop_assert_eq!(card.to_string(), before),
            }
        }
    }
}
