//! Finds the central cross section of a process.

use std::fmt;

use crate::cross_sections::process::{CrossSection, Process};
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::key::sorted;
use crate::store::document::Document;
use crate::text::format;
use crate::text::scale::{SAME_SCALE, is_within};

impl Document {
    /// The `XSECTION` sections.
    pub fn cross_sections(&self) -> CrossSections<'_> {
        CrossSections { document: self }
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
    /// ```
    /// let point = slha::Slha::parse("XSECTION 13000 2212 2212 2 6 -6\n 0 1 0 1 1 0 830 Top 1\n")?;
    /// let central = point.cross_sections().get(13000.0, [6, -6])?.unwrap();
    /// assert_eq!(central.picobarn(), Some(830.0));
    /// # Ok::<(), slha::Error>(())
    /// ```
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
    let pdfs = sorted(&rows.iter().map(|row| row.order().pdf).collect::<Vec<_>>());
    let is_listed = |pdf: i32| pdfs.binary_search(&pdf).is_ok();
    let mut pdf = rows[0].order().pdf;
    while pdf % 10 != 0 || pdf.checked_sub(1).is_some_and(is_listed) {
        let below = pdfs[..pdfs.partition_point(|&other| other < pdf)].last();
        let Some(&below) = below.filter(|&&below| below >= pdf.saturating_sub(MOST_MEMBERS)) else {
            break;
        };
        pdf = below;
    }
    if pdf % 10 != 0 && pdf.checked_add(1).is_some_and(is_listed) {
        return Err("the PDF");
    }
    Ok(rows.into_iter().rfind(|row| row.order().pdf == pdf).unwrap_or(last))
}

impl fmt::Debug for CrossSections<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
