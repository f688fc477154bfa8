//! From a flavour's name to its code, and the signs that a file does not keep to its own numbering.

use crate::blocks::flavours::Mixing;
use crate::decays::table::DecayTable;
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::defs::FlavourDef;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::comment;
use crate::text::{chars, listing};

/// A state that has less of a fermion's generation does not decay mainly to that fermion.
const FOREIGN_SHARE: f64 = 0.01;

impl Document {
    /// The code that this document gives to the flavour which has `code` without mixing.
    pub(super) fn code_of_flavour(&self, code: i32, name: &str) -> Result<i32> {
        let Some((mixing, flavour)) = self.mixing_of(code) else {
            return Ok(self.swapped_code(code).unwrap_or(code));
        };
        let row = mixing.row_of(flavour);
        let is_disputed = mixing.rivals_code_of(flavour) && row.is_none()
            || row.is_some_and(|row| row != flavour) && self.is_labelled_as_in_slha1(&mixing, code);
        if let Some(row) = row.filter(|_| !is_disputed) {
            return Ok(mixing.def.rows[row]);
        }
        let mut rows = mixing.candidates(flavour);
        if is_disputed && !rows.contains(&flavour) {
            rows.push(flavour);
        }
        let describe = |&row: &usize| {
            let mass = mixing.mass(row).map(|mass| format!(", {mass:.1} GeV")).unwrap_or_default();
            format!(
                "{} ({:.0}% of that flavour{mass})",
                mixing.def.rows[row],
                100.0 * mixing.share(row, flavour)
            )
        };
        let advice = if rows.is_empty() {
            "give a code".to_owned()
        } else {
            format!(
                "give the code of one of {}",
                rows.iter().map(describe).collect::<Vec<_>>().join(", ")
            )
        };
        let header = self.defs().blocks[mixing.def.block].header;
        let name = chars::quoted(name.as_bytes());
        let message = if is_disputed {
            format!(
                "{name} is not clear, since the masses seem to have SLHA1's codes and {header} does not; {advice}"
            )
        } else {
            format!("by {header}, no state is clearly {name}; {advice}")
        };
        let error = Error::new(ErrorKind::Ambiguous, message).in_file(self.path());
        Err(error.on_line(self.store.header(mixing.head).source_line()))
    }

    /// Whether masses that are out of order have a comment which gives this code its usual flavour, as
    /// SPheno's have with its switch for flavour states.
    fn is_labelled_as_in_slha1(&self, mixing: &Mixing<'_>, code: i32) -> bool {
        let has_name = || {
            let (particle, comment) =
                (self.defs().particle(code)?, self.masses()?.row([code])?.comment()?);
            Some(particle.aliases.contains(&comment::sole_name(&comment)?))
        };
        !self.store.is_edited && has_name() == Some(true) && !mixing.is_in_mass_order()
    }

    /// Whether a file without the matrix has its masses in mass order all the same, as SOFTSUSY's
    /// "force SLHA1" leaves them. In SLHA1, the first two codes are nearly equal in mass.
    pub(crate) fn slha1_numbering_warning(&self, def: &'static FlavourDef) -> Option<Warning> {
        let head = self.last_of(def.pair_block?)?;
        let masses: Vec<f64> =
            def.rows.iter().map(|&code| self.masses()?.number([code])).collect::<Option<_>>()?;
        let is_ranked = masses.is_sorted()
            && masses.first()? * 1.001 < *masses.get(1)?
            && masses.get(2)? < masses.last()?;
        if !is_ranked {
            return None;
        }
        let (first, last) = (def.rows.first()?, def.rows.last()?);
        let header = self.defs().blocks[def.block].header;
        let message = format!(
            "the masses from {first} to {last} rise as SLHA2's do, but there is no {header} to tell their \
             flavours; a flavour's name gives its SLHA1 code, which may be another state"
        );
        Some(self.flavour_warning(head, message))
    }

    pub(crate) fn flavour_warning(&self, at: Id, message: String) -> Warning {
        self.store.warning_at(WarningKind::DoubtfulFlavour, self.store.header(at), message)
    }

    /// Why the masses of a matrix's particles may not be those of their flavours.
    pub(crate) fn mass_order_warning(&self, def: &'static FlavourDef) -> Option<Warning> {
        let header = |block: usize| self.defs().blocks[block].header;
        let Some(mixing) = self.mixing(def) else {
            let Some((block, head)) =
                def.unsure_with.iter().find_map(|&block| Some((block, self.last_of(block)?)))
            else {
                return self.slha1_numbering_warning(def);
            };
            let example = self.defs().particle(*def.rows.last()?)?.name;
            let message = format!(
                "with {}, programs differ in the flavours that their codes have; `{example}` and its kin \
                 are taken as their usual codes, so compare them with that block",
                header(block)
            );
            return Some(self.flavour_warning(head, message));
        };
        (!mixing.is_in_flavour_order() && !mixing.is_in_mass_order()).then(|| {
            let message = format!(
                "{} numbers its states by mass, but their masses do not rise with its rows; unless they \
                 were edited, they are numbered otherwise, and a flavour's name may give the wrong one",
                header(def.block)
            );
            self.flavour_warning(mixing.head, message)
        })
    }

    /// Whether the decay tables keep each code's old flavour though the matrices do not, as those of
    /// SOFTSUSY with MODSEL 6 do.
    pub(crate) fn decay_numbering_warning(&self) -> Option<Warning> {
        let (mut tables, mut matrices) = (Vec::new(), Vec::new());
        for mixing in self.defs().flavours.iter().filter_map(|def| self.mixing(def)) {
            let known = tables.len();
            for (row, &code) in mixing.def.rows.iter().enumerate() {
                let table = self.decays().table(code);
                tables.extend(table.filter(|&table| self.keeps_old_flavour(&mixing, row, table)));
            }
            matrices.extend(
                (tables.len() > known).then_some(self.defs().blocks[mixing.def.block].header),
            );
        }
        // One such table may be a light stop that decays to charm.
        let [first, _, ..] = tables[..] else { return None };
        let message = format!(
            "the decay tables use SLHA1's codes, but the masses and mixing matrices count by mass: {} tables \
             have decays that their row of {} rules out",
            tables.len(),
            listing::or(&matrices)
        );
        Some(self.flavour_warning(first.id(), message))
    }

    /// The fermion in the largest of a sfermion's decays to a neutral sparticle.
    pub(crate) fn leading_fermion(&self, def: &FlavourDef, table: DecayTable<'_>) -> Option<i32> {
        let fermions = def.fermions;
        let is_gaugino = |code| {
            self.defs().particle(code).is_some_and(|other| other.susy && other.self_conjugate)
        };
        let decays = table.channels().filter_map(|channel| match *channel.daughters() {
            [a, b] if is_gaugino(a) && fermions.contains(&b) => Some((channel.br()?, b)),
            [a, b] if is_gaugino(b) && fermions.contains(&a) => Some((channel.br()?, a)),
            _ => None,
        });
        Some(decays.filter(|&(br, _)| br > 0.0).max_by(|a, b| a.0.total_cmp(&b.0))?.1)
    }

    /// Whether that fermion has the generation of the table's code, of which its row has next to nothing.
    fn keeps_old_flavour(&self, mixing: &Mixing<'_>, row: usize, table: DecayTable<'_>) -> bool {
        let fermions = mixing.def.fermions;
        self.leading_fermion(mixing.def, table).is_some_and(|fermion| {
            let columns = (0..fermions.len()).filter(|&column| fermions[column] == fermion);
            fermion == fermions[row]
                && !mixing.is_left_out(row)
                && columns
                    .map(|column| mixing.share(row, column))
                    .all(|share| share < FOREIGN_SHARE)
        })
    }

    /// Whether a sfermion's decay table may be that of another state than its mass is.
    #[doc(hidden)]
    pub fn has_misnumbered_decays(&self) -> bool {
        self.decay_numbering_warning().is_some()
    }

    /// Every reason to doubt the names of this document's sfermions.
    #[doc(hidden)]
    pub fn flavour_warnings(&self) -> Vec<Warning> {
        let masses = self.defs().flavours.iter().filter_map(|def| self.mass_order_warning(def));
        masses.chain(self.decay_numbering_warning()).collect()
    }
}
