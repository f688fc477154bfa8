//! Gives a card's own keys the values of a spectrum.
//!
//! `sources` copies the files, and `adapt` puts each in the card's conventions. `values` and `decays` then
//! look up each of the card's rows and tables in them, through `lookup`, and make a `plan`. The card changes
//! only if that plan keeps nothing which `kept` forbids. `doubts` warns of what looks wrong afterwards.

mod adapt;
mod decays;
mod doubts;
mod kept;
mod lookup;
mod plan;
mod sources;
mod values;

use plan::Plan;
use sources::Sources;

use crate::diagnostic::error::Result;
use crate::handoff::work::forget_last_handoff;
use crate::store::document::Document;

impl Document {
    /// Gives each row and decay table of this card the value that `spectrum` has for it, and returns
    /// the queries of the rows that keep the card's value.
    ///
    /// The card keeps its layout and comments, and gains no block. What it spells otherwise is
    /// converted: the sfermions' mixing and codes, soft masses, trilinear couplings, FRALPHA, and
    /// masses that the spectrum has in SMINPUTS. Running values are taken at the spectrum's own scale.
    /// The [`edit_warnings`](Self::edit_warnings) say what was kept or approximated.
    ///
    /// ```
    /// let mut card = slha::Slha::parse("Block mass\n 23 91.0 # MZ\n 25 125.0 # MH\n")?;
    /// let spectrum = slha::Slha::parse("BLOCK SMINPUTS\n 4 91.1876\n")?;
    /// assert_eq!(card.fill(&spectrum)?, ["MASS:25"]);
    /// assert_eq!(card.to_string(), "Block mass\n 23 91.1876 # MZ\n 25 125.0 # MH\n");
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`MissingValues`](crate::ErrorKind::MissingValues) if the card would keep a mixing, a new
    /// particle's mass, or mu, tan β or a third-generation Yukawa or trilinear coupling.
    /// [`CannotConvert`](crate::ErrorKind::CannotConvert) if the card has no place for something in
    /// the spectrum, such as flavour violation. The card is then unchanged.
    pub fn fill(&mut self, spectrum: &Document) -> Result<Vec<String>> {
        self.fill_from(&[spectrum], &[])
    }

    /// Like [`fill`](Self::fill), from several files, of which the later override the earlier. A file
    /// without sfermion mixing, such as one of decays alone, has the codes of the one before it.
    ///
    /// `allow` names what may keep the card's value: blocks such as `FRALPHA`, entries such as
    /// `MASS:1000021`, or `all`.
    ///
    /// ```
    /// let mut card = slha::Slha::parse("Block mass\n 32 1000\n 33 500\n")?;
    /// let spectrum = slha::Slha::parse("BLOCK MASS\n 32 2500\n")?;
    /// assert!(card.fill(&spectrum).is_err());
    /// card.fill_from(&[&spectrum], &["MASS:33"])?;
    /// assert_eq!((card.pole_mass(32), card.pole_mass(33)), (Some(2500.0), Some(500.0)));
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of `fill`, and [`BadQuery`](crate::ErrorKind::BadQuery) if `allow` names no block of the card.
    pub fn fill_from(&mut self, spectra: &[&Document], allow: &[&str]) -> Result<Vec<String>> {
        let Sources { spectra, obstacles } = Sources::new(self, spectra)?;
        let (sources, mut plan) =
            (spectra.iter().map(|source| &**source).collect::<Vec<_>>(), Plan::default());
        for source in &sources {
            plan.warnings.extend_from_slice(source.edit_warnings());
        }
        values::plan(self, &sources, &mut plan)?;
        decays::plan(self, &sources, &mut plan)?;
        kept::require_allowed(self, &plan.kept, allow, &obstacles)?;
        plan.warnings.extend(obstacles);
        plan.warnings.extend(kept::notes(self, &plan.kept));

        let addresses = plan.kept.iter().map(|kept| kept.address.clone()).collect();
        self.guarded(|card| {
            let before = doubts::Before::of(card);
            forget_last_handoff(card);
            let widths = plan.apply(card);
            card.store.warn_all(before.doubts(card, &widths));
            Ok(addresses)
        })
    }
}
