//! A generator's job: fill a new document and write it, beside plain `write!` of the same lines.
//! The values are those of the sample, or of the file in `SLHA_BENCH_FILES`. Each job runs on them
//! as they were read, with nine digits, and as if computed, with all seventeen.

use std::hint::black_box;
use std::io::Write;

use divan::Bencher;
use slha::Slha;

fn main() {
    divan::main();
}

#[derive(Clone, Copy, Debug)]
enum Digits {
    Read,
    Computed,
}

const BOTH: [Digits; 2] = [Digits::Read, Digits::Computed];

impl Digits {
    fn of(self, value: f64) -> f64 {
        match self {
            Digits::Computed if value.fract() != 0.0 => value * (1.0 + 1e-11 / 3.0),
            _ => value,
        }
    }
}

/// Keys or daughters, each with its number.
type Rows = Vec<(Vec<i32>, f64)>;

struct Spectrum {
    /// With the name and the scale.
    blocks: Vec<(String, Option<f64>, Rows)>,
    /// With the parent and the width.
    tables: Vec<(i32, f64, Rows)>,
}

fn source() -> Slha {
    let list = std::env::var_os("SLHA_BENCH_FILES").unwrap_or("samples/mssm.slha".into());
    Slha::read(std::env::split_paths(&list).next().unwrap()).unwrap()
}

fn spectrum(digits: Digits) -> Spectrum {
    let source = source();
    let row =
        |row: slha::Row<'_>| Some((row.key()?.to_vec(), digits.of(row.value()?.as_number()?)));
    let blocks =
        source.blocks().map(|b| (b.name().into(), b.scale(), b.rows().filter_map(row).collect()));
    let table = |t: slha::DecayTable<'_>| {
        (t.parent(), digits.of(t.width().unwrap()), t.rows().filter_map(row).collect())
    };
    Spectrum { blocks: blocks.collect(), tables: source.decays().iter().map(table).collect() }
}

fn print(spectrum: &Spectrum) -> std::io::Result<Vec<u8>> {
    let mut out = Vec::new();
    for (name, scale, rows) in &spectrum.blocks {
        match scale {
            Some(scale) => writeln!(out, "BLOCK {name} Q={scale:16.8E}")?,
            None => writeln!(out, "BLOCK {name}")?,
        }
        for (key, value) in rows {
            key.iter().try_for_each(|part| write!(out, " {part:5}"))?;
            writeln!(out, "   {value:16.8E}")?;
        }
    }
    for (parent, width, channels) in &spectrum.tables {
        writeln!(out, "DECAY {parent:9}   {width:16.8E}")?;
        for (daughters, br) in channels {
            write!(out, "   {br:16.8E}   {:2}  ", daughters.len())?;
            daughters.iter().try_for_each(|code| write!(out, " {code:9}"))?;
            writeln!(out)?;
        }
    }
    Ok(out)
}

/// It prints no comments, which the library does.
#[divan::bench(args = BOTH)]
fn plain_write(bencher: Bencher, digits: Digits) {
    let spectrum = spectrum(digits);
    bencher.bench(|| drop(black_box(print(black_box(&spectrum)))));
}

fn add_decays(point: &mut Slha, spectrum: &Spectrum) {
    for (parent, width, channels) in &spectrum.tables {
        let mut table = point.decays_mut().new_table(*parent, *width);
        for (daughters, br) in channels {
            table.add_channel(*br, daughters).unwrap();
        }
    }
}

#[divan::bench(args = BOTH)]
fn by_key(bencher: Bencher, digits: Digits) {
    let spectrum = spectrum(digits);
    bencher.bench(|| {
        let mut point = Slha::new();
        for (name, scale, rows) in &black_box(&spectrum).blocks {
            let mut block = point.add_block(name).unwrap();
            if scale.is_some() {
                block.set_scale(*scale);
            }
            for (key, value) in rows {
                block.set(key, *value).unwrap();
            }
        }
        add_decays(&mut point, &spectrum);
        drop(black_box(point.to_bytes()));
    });
}

/// Sets each of these members that the source has, through its typed setter.
macro_rules! copy {
    ($from:ident, $to:ident, $digits:ident: $($block:ident $block_mut:ident { $($member:ident $set:ident)* } [$($array:ident $array_mut:ident ($($index:ident)+))*])*) => {$(
        let (from, mut to) = ($from.$block(), $to.$block_mut());
        $(if let Some(value) = from.$member() {
            _ = to.$set($digits.of(value));
        })*
        $(for ([$($index),+], value) in from.$array().iter() {
            if let Some(value) = value {
                _ = to.$array_mut().set($($index,)+ $digits.of(value));
            }
        })*
    )*};
}

/// The blocks of an MSSM spectrum. Reading the source's members is timed too.
#[divan::bench(args = BOTH)]
fn typed(bencher: Bencher, digits: Digits) {
    let (source, spectrum) = (source(), spectrum(digits));
    bencher.bench(|| {
        let (source, mut point) = (black_box(&source), Slha::new());
        if let Some(model) = source.modsel().model() { _ = point.modsel_mut().set_model(model); }
        copy! { source, point, digits:
            sminputs sminputs_mut { alfamz set_alfamz gf set_gf alfasmz set_alfasmz mz set_mz } [mf mf_mut (f)]
            minpar minpar_mut { m0 set_m0 m12 set_m12 tb set_tb signmue set_signmue a set_a } []
            extpar extpar_mut { q set_q } []
            mass mass_mut { mw set_mw mh0 set_mh0 mhh set_mhh ma0 set_ma0 mhp set_mhp mgl set_mgl }
                [msf msf_mut (s t g) mneu mneu_mut (n) mcha mcha_mut (c)]
            alpha alpha_mut { alpha set_alpha } []
            nmix nmix_mut {} [zneu zneu_mut (i j)]
            umix umix_mut {} [ucha ucha_mut (i j)]
            vmix vmix_mut {} [vcha vcha_mut (i j)]
            sfmix sfmix_mut {} [usf usf_mut (i j f)]
            gauge gauge_mut { q set_q g1 set_g1 g2 set_g2 g3 set_g3 } []
            yf yf_mut {} [q q_mut (f) yf yf_mut (f)]
            hmix hmix_mut { q set_q mue set_mue tb set_tb vev set_vev ma02 set_ma02 } []
            msoft msoft_mut { q set_q m1 set_m1 m2 set_m2 m3 set_m3 mhd2 set_mhd2 mhu2 set_mhu2 }
                [msl msl_mut (g) mse mse_mut (g) msq msq_mut (g) msu msu_mut (g) msd msd_mut (g)]
            af af_mut {} [q q_mut (f) af af_mut (f)]
        }
        add_decays(&mut point, &spectrum);
        drop(black_box(point.to_bytes()));
    });
}
