//! The two conversions, step by step.

use crate::conventions::sector::Sector;
use crate::diagnostic::error::Result;
use crate::handoff::work::{Work, forget_last_handoff};
use crate::handoff::{
    completeness, misread, phases, refusals, relabel, scales, sfermions, soft_terms,
};
use crate::store::document::Document;
use crate::store::storage::Schema;

impl Document {
    /// This spectrum in SLHA1's convention, where a sfermion's code is its flavour.
    ///
    /// The sfermions' mixing, soft masses and trilinear couplings are converted, and each sfermion
    /// gets its new code wherever it stands. Imaginary rows of NMIX become real, and of each running
    /// block only the copy at the spectrum's own scale stays. The result's
    /// [`edit_warnings`](Self::edit_warnings) say what was dropped.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK YU\n 3 3 0.8\nBLOCK TU\n 3 3 -1600\n")?;
    /// let converted = point.to_slha1()?;
    /// assert_eq!(converted.au().at(), Some(-2000.0));
    /// assert_eq!(converted.edit_warnings()[1].message(), "dropped TU");
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`CannotConvert`](crate::ErrorKind::CannotConvert) for what SLHA1 cannot say, such as flavour
    /// or CP violation, for a program's input or failed run, and for a file that contradicts itself.
    pub fn to_slha1<S: Schema>(&self) -> Result<S> {
        let mut converted = S::default();
        Document::convert_from(&mut converted, self, to_slha1).map(|()| converted)
    }

    /// This spectrum in SLHA2's convention, where the sfermions' codes count by mass. It is the
    /// reverse of [`to_slha1`](Self::to_slha1), and keeps any flavour or CP violation.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MSOFT\n 46 -50\n")?;
    /// assert_eq!(point.to_slha2()?.msu2().msu2().at::<3, 3>(), Some(-2500.0));
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`CannotConvert`](crate::ErrorKind::CannotConvert) if a sfermion's mass or a Yukawa coupling is
    /// missing, for a program's input or failed run, and for a file that contradicts itself.
    pub fn to_slha2<S: Schema>(&self) -> Result<S> {
        let mut converted = S::default();
        Document::convert_from(&mut converted, self, to_slha2).map(|()| converted)
    }

    fn convert_from(
        &mut self,
        other: &Document,
        steps: fn(&mut Work<'_>) -> Result<()>,
    ) -> Result<()> {
        self.take_over(other);
        forget_last_handoff(self);
        let is_strict = std::mem::take(&mut self.store.is_strict);
        let mut work = Work::new(self);
        steps(&mut work)?;
        work.note_blocks();
        self.store.warn_all(completeness::not_unitary(self));
        self.store.is_strict = is_strict;
        self.check_writable()
    }
}

fn to_slha1(work: &mut Work<'_>) -> Result<()> {
    refusals::failed_run(work.point)?;
    refusals::input_file(work.point)?;
    refusals::beyond_slha1(work.point, |_| true)?;
    misread::mend(work);
    scales::keep_own(work);
    let sectors = Sector::read_all(work.point)?;
    refusals::contradictions(work, &sectors, |_| true)?;
    refusals::mixed_soft_masses(work.point, &sectors)?;

    let renumbering = sfermions::to_pairs(work, &sectors)?;
    soft_terms::to_slha1(work)?;
    completeness::drop_slha2_only(work);
    let fermion_mixing = work.point.defs().conventions.fermion_mixing;
    phases::make_real(work, |block| !fermion_mixing.contains(&block))?;
    sfermions::match_digits(work)?;
    relabel::everywhere(work, &renumbering)?;
    completeness::complete(work)?;
    completeness::warn_of_missing(work);
    Ok(())
}

fn to_slha2(work: &mut Work<'_>) -> Result<()> {
    refusals::failed_run(work.point)?;
    refusals::input_file(work.point)?;
    misread::mend(work);
    scales::drop_early_copies(work);
    let sectors = Sector::read_all(work.point)?;
    refusals::contradictions(work, &sectors, |_| true)?;

    let renumbering = sfermions::to_mass_order(work, &sectors)?;
    soft_terms::to_slha2(work)?;
    relabel::everywhere(work, &renumbering)?;
    completeness::drop_idle_switches(work);
    completeness::complete(work)
}
