//! The paper's second program: computes the Z boson's decays to fermions at tree level, and adds
//! them to a spectrum.
//!
//! `cargo run --example compute_decays -- IN OUT`

use std::error::Error;
use std::f64::consts::{PI, SQRT_2};

use slha::{Slha, pdg};

struct Fermion {
    code: i32,
    mass: f64,
    colours: f64,
    isospin: f64,
}

struct Electroweak {
    fermi: f64,
    mz: f64,
    sin2_theta: f64,
}

impl Electroweak {
    fn from_inputs(point: &Slha) -> Result<Electroweak, String> {
        let inputs = point.sminputs();
        let (Some(inverse_alpha), Some(fermi), Some(mz)) =
            (inputs.invalfamz(), inputs.gf(), inputs.mz())
        else {
            return Err("SMINPUTS must give 1/alpha, G_F and mZ (keys 1, 2 and 4)".to_owned());
        };
        // sin²θ cos²θ = πα / (√2 G_F mZ²)
        let product = PI / (inverse_alpha * SQRT_2 * fermi * mz * mz);
        if !(product > 0.0 && product <= 0.25) {
            return Err("no weak mixing angle fits the values in SMINPUTS".to_owned());
        }
        Ok(Electroweak { fermi, mz, sin2_theta: 0.5 - (0.25 - product).sqrt() })
    }

    /// Γ(Z → f f̄) in GeV; `None` if the fermion is too heavy.
    fn width(&self, fermion: &Fermion) -> Option<f64> {
        let beta2 =
            Some(1.0 - (2.0 * fermion.mass / self.mz).powi(2)).filter(|&beta2| beta2 > 0.0)?;
        let charge = f64::from(pdg::charge3(fermion.code)?) / 3.0;
        let (vector, axial) = (fermion.isospin - 2.0 * charge * self.sin2_theta, fermion.isospin);
        let couplings = vector * vector * (3.0 - beta2) / 2.0 + axial * axial * beta2;
        Some(
            fermion.colours * self.fermi * self.mz.powi(3) / (6.0 * SQRT_2 * PI)
                * beta2.sqrt()
                * couplings,
        )
    }
}

/// The first two generations and the neutrinos are taken as massless.
fn fermions(point: &Slha) -> Result<Vec<Fermion>, Box<dyn Error>> {
    let types = [
        ([pdg::NU_E, pdg::NU_MU, pdg::NU_TAU], 1.0, 0.5),
        ([pdg::ELECTRON, pdg::MUON, pdg::TAU], 1.0, -0.5),
        ([pdg::UP, pdg::CHARM, pdg::TOP], 3.0, 0.5),
        ([pdg::DOWN, pdg::STRANGE, pdg::BOTTOM], 3.0, -0.5),
    ];
    let mut fermions = Vec::new();
    for (t, (codes, colours, isospin)) in (1..).zip(types) {
        let heaviest = match t {
            1 => 0.0,
            _ => point
                .sminputs()
                .mf()
                .get(t)?
                .ok_or("SMINPUTS must give mb, mt and mtau (keys 5 to 7)")?,
        };
        let masses = [0.0, 0.0, heaviest];
        fermions.extend(codes.into_iter().zip(masses).map(|(code, mass)| Fermion {
            code,
            mass,
            colours,
            isospin,
        }));
    }
    Ok(fermions)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output] = &arguments[..] else { return Err("usage: compute_decays IN OUT".into()) };
    let mut point = Slha::read(input)?;
    for warning in point.warnings() {
        eprintln!("warning: {warning}");
    }

    let electroweak = Electroweak::from_inputs(&point)?;
    let open = |fermion: &Fermion| Some((fermion.code, electroweak.width(fermion)?));
    let widths: Vec<(i32, f64)> = fermions(&point)?.iter().filter_map(open).collect();
    let total: f64 = widths.iter().map(|(_, width)| width).sum();

    let mut table = point.decays_mut().new_table(pdg::Z, total);
    println!("Z width: {total:.4} GeV");
    for (code, width) in widths {
        table.add_channel(width / total, [code, -code])?;
        println!("  {:<9} {:.4}", pdg::name(code).unwrap_or_default(), width / total);
    }

    point.set_decay_program("My Test Program", "2.0")?;
    point.write(output)?;
    Ok(())
}
