//! `XSECTION` sections.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use crate::document::Document;
use crate::error::{Error, ErrorKind, Result};
use crate::store::Store;
use crate::store::body::Draft;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::columns::{CROSS_SECTION, same_qualifiers};
use crate::syntax::entry::{Entry, Shape};
use crate::syntax::header::ProcessHeader;
use crate::text::scale::{SAME_SCALE, is_within};
use crate::text::{chars, format};
use crate::untyped::Row;

impl Document {
    /// The `XSECTION` sections.
    pub fn cross_sections(&self) -> CrossSections<'_> {
        CrossSections { document: self }
    }

    /// The `XSECTION` sections, for editing.
    pub fn cross_sections_mut(&mut self) -> CrossSectionsMut<'_> {
        CrossSectionsMut { document: self }
    }
}

/// The cross sections of a document.
///
/// ```
/// let point = slha::Slha::parse("XSECTION 1.3E+04 2212 2212 1 25\n 0 2 0 1 1 0 48.0 Code 1.0\n")?;
/// let best = point.cross_sections().get(13e3, [25])?.unwrap();
/// assert_eq!((best.picobarn(), best.order().qcd), (Some(48.0), 2));
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct CrossSections<'a> {
    document: &'a Document,
}

impl<'a> CrossSections<'a> {
    /// Every header, in the file's order. A process may come more than once.
    pub fn iter(&self) -> impl Iterator<Item = Process<'a>> + use<'a> {
        let document = self.document;
        document.store.processes().map(move |(id, header)| Process { document, id, header })
    }

    /// The central cross section at this energy in GeV, to this final state in any order, at the
    /// highest order present.
    ///
    /// Rows that vary the scales do not count. Of the last program's rows, those with the PDF that
    /// it lists first do, or with that set's central member if it lists one. Of repeats, the last.
    ///
    /// # Errors
    /// [`ErrorKind::Ambiguous`] if no row is central, or the process is given for different beams.
    pub fn get(
        &self,
        energy: f64,
        final_state: impl AsRef<[i32]>,
    ) -> Result<Option<CrossSection<'a>>> {
        let document = self.document;
        let found = document.store.find_processes(energy, final_state.as_ref());
        let found: Vec<_> = found.map(|(id, header)| Process { document, id, header }).collect();
        if let Some([a, b]) = found.array_windows().find(|[a, b]| a.beams() != b.beams()) {
            let message = format!(
                "the process at {} GeV is given for the beams {:?} and {:?}; pick one with `cross_sections().iter()`",
                format::shortest(energy),
                a.beams(),
                b.beams()
            );
            return Err(Error::new(ErrorKind::Ambiguous, message).in_file(document.path()));
        }
        let mut rows: Vec<_> = found.iter().flat_map(Process::cross_sections).collect();
        let level = |row: &CrossSection<'_>| (row.order().qcd, row.order().ew);
        let Some(highest) = rows.iter().map(level).max() else { return Ok(None) };
        rows.retain(|row| level(row) == highest);
        central(rows).map(Some).map_err(|varied| {
            let message = format!(
                "the cross section at {} GeV is ambiguous, since each row of its highest order \
                 varies {varied}; pick one with `cross_sections().iter()`",
                format::shortest(energy)
            );
            Error::new(ErrorKind::Ambiguous, message).in_file(document.path())
        })
    }
}

/// The central one among rows of one order, or what they vary.
fn central(mut rows: Vec<CrossSection<'_>>) -> Result<CrossSection<'_>, &'static str> {
    /// In this scheme the "factors" are the scales themselves.
    const FIXED_SCALE: i32 = 1;
    /// LHAPDF numbers a set's variations upwards from its central member, which is mostly round.
    const MOST_MEMBERS: i32 = 100;

    let factors = |row: &CrossSection<'_>| [row.order().kappa_f, row.order().kappa_r];
    let mut fixed = rows.iter().filter(|row| row.order().scheme == FIXED_SCALE).map(factors);
    let is_one_scale = fixed.next().is_some_and(|first| {
        fixed.all(|other| (0..2).all(|at| is_within(SAME_SCALE, first[at], other[at])))
    });
    // SModelS writes 0 for the factors.
    rows.retain(|row| {
        factors(row).iter().all(|&kappa| kappa == 0.0 || is_within(SAME_SCALE, kappa, 1.0))
            || is_one_scale && row.order().scheme == FIXED_SCALE
    });
    let last = rows.last().ok_or("the scales")?.clone();
    rows.retain(|row| row.order().scheme == last.order().scheme && row.program() == last.program());
    let pdfs: BTreeSet<i32> = rows.iter().map(|row| row.order().pdf).collect();
    let mut pdf = rows[0].order().pdf;
    while pdf % 10 != 0 || pdf.checked_sub(1).is_some_and(|below| pdfs.contains(&below)) {
        let Some(&below) = pdfs.range(pdf.saturating_sub(MOST_MEMBERS)..pdf).next_back() else {
            break;
        };
        pdf = below;
    }
    if pdf % 10 != 0 && pdf.checked_add(1).is_some_and(|above| pdfs.contains(&above)) {
        return Err("the PDF");
    }
    Ok(rows.into_iter().rfind(|row| row.order().pdf == pdf).unwrap_or(last))
}

impl fmt::Debug for CrossSections<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// One `XSECTION` header and its rows.
#[derive(Clone)]
pub struct Process<'a> {
    document: &'a Document,
    id: Id,
    header: ProcessHeader<'a>,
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
    row: Row<'a>,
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

impl Store {
    /// The rows like this one, under every header of the process in section `id`.
    pub fn repeats_of_result(&self, id: Id, like: &Entry<'_>) -> Vec<Located<'_>> {
        let process = ProcessHeader::parse(self.header(id).text);
        let sections =
            process.map(|process| self.sections_of_process(&process)).unwrap_or_default();
        let key = like.key.as_deref().unwrap_or_default();
        let rows = sections.into_iter().flat_map(|id| self.find_in(id, key));
        rows.filter(|row| same_qualifiers(&row.entry, like, CROSS_SECTION)).collect()
    }
}

/// The cross sections of a document, for editing.
#[derive(Debug)]
pub struct CrossSectionsMut<'a> {
    document: &'a mut Document,
}

impl CrossSectionsMut<'_> {
    /// Sets the cross section of a process at one order. `program` is a name and a version.
    ///
    /// A new process follows the last one, or else starts the file: Pythia 8 would file its rows
    /// under any block or table before it.
    ///
    /// # Errors
    /// [`ErrorKind::BadEdit`] if the final state is empty, or `program` is empty, starts with a
    /// number, or has a `#` or a line break.
    pub fn set(
        &mut self,
        energy: f64,
        beams: [i32; 2],
        final_state: impl AsRef<[i32]>,
        order: Order,
        picobarn: f64,
        program: &str,
    ) -> Result<&mut Self> {
        let (store, final_state) = (&mut self.document.store, final_state.as_ref());
        let codes =
            beams.into_iter().chain([final_state.len() as i32]).chain(final_state.iter().copied());
        let start = [Draft::from_text(b"XSECTION"), Draft::real(energy)];
        let header = Draft::joined(start.into_iter().chain(codes.map(Draft::integer)));
        let process = ProcessHeader::parse(&header.text)
            .ok_or_else(|| Error::bad_edit("the final state is empty"))?;

        let key = [order.scheme, order.qcd, order.ew];
        let qualifiers =
            [Draft::real(order.kappa_f), Draft::real(order.kappa_r), Draft::integer(order.pdf)];
        let value =
            Draft::joined([Draft::real(picobarn), Draft::user_text(program, &store.source)?]);
        let draft = Draft::row(Shape::CrossSection, &key, value, &qualifiers);
        if Shape::CrossSection.parse(&draft.text).fields.real(CROSS_SECTION.len()).is_some() {
            return Err(Error::bad_edit("a program's name cannot be a number"));
        }
        let id = store.ensure_process(&process, &header);
        let repeats = store.repeats_of_result(id, &Shape::CrossSection.parse(&draft.text));
        let places: Vec<_> = repeats.into_iter().map(|row| row.place()).collect();
        places.iter().for_each(|&(id, index)| store.replace_line(id, index, &draft));
        if places.is_empty() {
            store.push_line(id, &draft);
        }
        Ok(self)
    }

    /// Removes a process at this energy, at all orders. Returns whether there was one.
    pub fn remove(&mut self, energy: f64, final_state: impl AsRef<[i32]>) -> bool {
        let store = &mut self.document.store;
        let found: Vec<Id> =
            store.find_processes(energy, final_state.as_ref()).map(|(id, _)| id).collect();
        found.iter().for_each(|&id| store.remove_section(id));
        !found.is_empty()
    }
}
