//! One process and its results.

use std::borrow::Cow;
use std::fmt;

use crate::store::document::Document;
use crate::store::row::Row;
use crate::store::sections::Id;
use crate::syntax::columns::CROSS_SECTION;
use crate::syntax::header::ProcessHeader;
use crate::syntax::shape::Shape;
use crate::text::chars;

/// One `XSECTION` header and its rows.
#[derive(Clone)]
pub struct Process<'a> {
    pub(super) document: &'a Document,
    pub(super) id: Id,
    pub(super) header: ProcessHeader<'a>,
}

impl<'a> Process<'a> {
    /// The centre-of-mass energy in GeV.
    pub fn energy(&self) -> f64 {
        self.header.energy
    }

    /// The PDG codes of the beams.
    pub fn beams(&self) -> [i32; 2] {
        self.header.beams
    }

    /// The PDG codes of the final state, in the file's order.
    pub fn final_state(&self) -> &[i32] {
        &self.header.final_state
    }

    /// The header's comment, without its `#`.
    pub fn comment(&self) -> Option<Cow<'a, str>> {
        self.header.fields.comment().map(chars::decode)
    }

    /// The header's line in the file that was read; `None` for a new process.
    pub fn line(&self) -> Option<usize> {
        self.document.store.header(self.id).source_line()
    }

    /// The data lines, including any that do not have the layout.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        self.document.store.rows(self.id).map(|located| Row { located, shape: Shape::CrossSection })
    }

    /// The results, in the file's order.
    pub fn cross_sections(&self) -> impl Iterator<Item = CrossSection<'a>> + use<'a> {
        self.rows().filter(|row| row.key().is_some()).map(|row| CrossSection { row })
    }
}

impl fmt::Debug for Process<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Process")
            .field("energy", &self.energy())
            .field("beams", &self.beams())
            .field("final_state", &self.final_state())
            .field("rows", &self.rows().collect::<Vec<_>>())
            .finish()
    }
}

/// How a cross section was computed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Order {
    /// The central scale: 0 mean final-state mass, 1 fixed, 2 partonic energy, 3 transverse mass.
    pub scheme: i32,
    /// The QCD order: 0 Born, 1 NLO, 2 NLO+NLL, 3 NNLL.
    pub qcd: i32,
    /// The electroweak order, likewise.
    pub ew: i32,
    /// The factor on the factorisation scale; in scheme 1, the scale itself.
    pub kappa_f: f64,
    /// The factor on the renormalisation scale; in scheme 1, the scale itself.
    pub kappa_r: f64,
    /// The LHAPDF number of the parton distributions.
    pub pdf: i32,
}

impl Order {
    /// These orders in scheme 0, at the central scales, with PDF 0. Change the fields to suit.
    pub fn new(qcd: i32, ew: i32) -> Order {
        Order { scheme: 0, qcd, ew, kappa_f: 1.0, kappa_r: 1.0, pdf: 0 }
    }
}

/// One result for a process.
#[derive(Clone, Debug)]
pub struct CrossSection<'a> {
    pub(crate) row: Row<'a>,
}

impl<'a> CrossSection<'a> {
    /// The cross section; `None` for a placeholder.
    pub fn picobarn(&self) -> Option<f64> {
        self.row.located.entry.number
    }

    /// How it was computed.
    pub fn order(&self) -> Order {
        let integer = |field| self.row.integer(field).unwrap_or_default();
        let real = |field| self.row.real(field).unwrap_or_default();
        let (scheme, qcd, ew, pdf) = (integer(0), integer(1), integer(2), integer(5));
        Order { scheme, qcd, ew, kappa_f: real(3), kappa_r: real(4), pdf }
    }

    /// The name and version of the program, as far as the row gives them.
    pub fn program(&self) -> Option<Cow<'a, str>> {
        let fields = &self.row.located.entry.fields;
        Some(fields.text(CROSS_SECTION.len()..fields.len()))
            .filter(|text| !text.is_empty())
            .map(chars::decode)
    }

    /// The line that holds it.
    pub fn row(&self) -> &Row<'a> {
        &self.row
    }
}
