//! Files that no conversion can make right.

use crate::conventions::conflicts::conflicts;
use crate::conventions::numbering::{decay_fault, mass_fault};
use crate::conventions::numbers::{Numbers, has_block, mass, refusal, refusal_on, spelt};
use crate::conventions::sector::{Form, Sector};
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::handoff::work::Work;
use crate::schema::defs::BlockKind;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::listing::roughly;

/// The limits of [`Mixedness`](crate::conventions::flavours::Mixedness). Real spectra whose only
/// flavour violation is the CKM matrix reach 0.002 and 0.016.
pub const MOST_FOREIGN_SHARE: f64 = 0.01;
pub const MOST_BETWEEN_GENERATIONS: f64 = 0.02;

/// A generator that gives up still writes a file, in which the next program would find zeros.
pub fn failed_run(point: &Document) -> Result<()> {
    let standard_model = point.defs().conventions.standard_model;
    let has_no_results = || point.particles().iter().all(|code| standard_model.contains(code));
    match point.program_errors().first() {
        Some(error) if has_no_results() => {
            let message = format!(
                "the file has no mass or width of a new particle, since {}",
                error.warning.message
            );
            Err(refusal_on(point, Some(error.warning.line), message))
        }
        _ => Ok(()),
    }
}

/// T = A Y needs Y at the input scale, which only a run gives.
pub fn input_file(point: &Document) -> Result<()> {
    let defs = point.defs();
    let Some(head) = defs.conventions.inputs.iter().find_map(|&block| point.last_of(block)) else {
        return Ok(());
    };
    if defs.particles.iter().any(|particle| particle.susy && mass(point, particle.code).is_some()) {
        return Ok(());
    }
    let header = point.store.def(head).map_or("", |def| def.header);
    let message = format!(
        "this is an input file, or no supersymmetric spectrum: it has {header}, but no sparticle's mass; \
         run the generator, and convert what it writes"
    );
    Err(refusal(point, head, message))
}

/// `is_lost` tells the blocks for which the result has no place.
pub fn beyond_slha1(point: &Document, is_lost: impl Fn(usize) -> bool) -> Result<()> {
    for &block in point.defs().conventions.beyond_slha1.iter().filter(|&&block| is_lost(block)) {
        let Some(numbers) = Numbers::of(point, block) else { continue };
        let largest = numbers.entries().max_by(|a, b| a.1.norm().total_cmp(&b.1.norm()));
        let Some((key, value)) = largest.filter(|(_, value)| value.norm() > 0.0) else { continue };
        let def = numbers.index.def;
        let size = match def.kind {
            BlockKind::Mixing => format!("its {} elements", numbers.entries().count()),
            _ => format!("{} = {}", spelt(def.header, key), roughly(value.norm(), 3)),
        };
        let message = format!(
            "SLHA1's states have no place for {} ({}): {size} would be lost",
            def.header, def.meaning
        );
        return Err(numbers.refusal(message));
    }
    Ok(())
}

/// Refuses a file that contradicts itself, and warns of one that only may. `matters` tells the blocks
/// whose two forms must agree.
pub fn contradictions(
    work: &mut Work<'_>,
    sectors: &[Sector],
    matters: impl Fn(usize) -> bool,
) -> Result<()> {
    let point = &*work.point;
    let refuse = |fault: &Warning, advice: &str| {
        Err(refusal_on(
            point,
            Some(fault.line),
            format!("the file contradicts itself: {}{advice}", fault.message),
        ))
    };
    const RUN_AGAIN: &str = "; run the generator again, with flavour violation switched off";
    if let Some(joint) =
        point.warnings().iter().find(|warning| warning.kind == WarningKind::JoinedSpectra)
    {
        return refuse(joint, "");
    }
    if let Some(fault) = mass_fault(point, sectors).or_else(|| decay_fault(point, sectors)) {
        return refuse(&fault, RUN_AGAIN);
    }
    let is_of_weight = |head: &Id| point.store.sections[*head].declared().is_some_and(&matters);
    if let Some(conflict) =
        conflicts(point).into_iter().find(|conflict| conflict.heads.iter().any(is_of_weight))
    {
        let message = format!(
            "the file contradicts itself: {}; remove the one that is wrong",
            conflict.message
        );
        return Err(refusal(point, conflict.heads[0], message));
    }
    let is_doubtful = |sector: &&Sector| match sector.form {
        Form::Matrix => !sector.is_in_mass_order() && !sector.is_in_generation_order(),
        Form::Pair | Form::Absent => sector.is_in_mass_order(),
    };
    let doubts = sectors
        .iter()
        .filter(is_doubtful)
        .filter_map(|sector| point.mass_order_warning(sector.def));
    let doubts: Vec<_> =
        doubts.chain(point.program_errors().into_iter().map(|error| error.warning)).collect();
    work.point.store.warn_all(doubts);
    Ok(())
}

/// Where no matrix of states shows flavour violation, the soft masses may.
pub fn mixed_soft_masses(point: &Document, sectors: &[Sector]) -> Result<()> {
    if sectors.iter().any(|sector| sector.form == Form::Matrix) {
        return Ok(());
    }
    for square in
        point.defs().conventions.squares.iter().filter(|square| has_block(point, square.matrix))
    {
        let Some(matrix) = Numbers::of(point, square.matrix) else { continue };
        for (key, value) in matrix.entries() {
            let diagonal =
                key.iter().map(|&index| matrix.get(&[index, index]).unwrap_or_default().norm());
            let size = value.norm() / diagonal.product::<f64>().sqrt();
            if key.first() != key.last() && size > MOST_BETWEEN_GENERATIONS {
                return Err(matrix.refusal(format!(
                    "{} mixes the generations, which neither SLHA1 nor a card such as MadGraph's MSSM \
                     card has room for: it is {} times the diagonal (at most \
                     {MOST_BETWEEN_GENERATIONS} is dropped)",
                    spelt(matrix.header(), key), roughly(size, 2)
                )));
            }
        }
    }
    Ok(())
}
