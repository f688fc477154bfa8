//! Where the points run.

use std::fs;
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, bail};
use tempfile::TempDir;

use super::keep::{Keep, cannot};
use super::point::Point;
use super::room;

/// The folders of the points that are running. It is this sweep's alone, so that a program which
/// outlived a killed one cannot write here.
pub struct Scratch<'a> {
    /// Its name is unique on the machine.
    temporary: TempDir,
    /// With a hidden folder in it, from which a finished point is renamed.
    keep: Option<(&'a Keep, TempDir)>,
    root: PathBuf,
}

impl<'a> Scratch<'a> {
    pub fn new(keep: Option<&'a Keep>) -> Result<Scratch<'a>> {
        let make = |prefix, parent: &Path| {
            let made = tempfile::Builder::new().prefix(prefix).tempdir_in(path::absolute(parent)?);
            made.with_context(|| cannot("write in", parent))
        };
        let temporary = make("slha-", &std::env::temp_dir())?;
        let keep = keep
            .map(|keep| make(".slha-", &keep.folder).map(|staging| (keep, staging)))
            .transpose()?;
        let mut root = keep.as_ref().map_or(&temporary, |kept| &kept.1).path().to_owned();
        // Through a link, `{in}` is as short and plain as it is without `--keep`.
        #[cfg(unix)]
        if let link = temporary.path().join("k")
            && keep.is_some()
            && std::os::unix::fs::symlink(&root, &link).is_ok()
        {
            root = link;
        }
        Ok(Scratch { temporary, keep, root })
    }

    /// A name that no other point of any sweep on this machine has.
    pub fn mark(&self, number: u64) -> String {
        format!("{}:{}:{number}", std::process::id(), self.temporary.path().display())
    }

    pub fn folder_of(&self, number: u64) -> PathBuf {
        self.root.join(number.to_string())
    }

    pub fn open(&self, number: u64) -> Result<PathBuf> {
        let folder = self.folder_of(number);
        fs::create_dir(&folder).with_context(|| cannot("make", &folder)).map(|()| folder)
    }

    /// Fails if a point may have been spoilt by a full disk, which is no fault of that point's.
    pub fn check_room(&self, number: u64, folder: &Path, is_suspect: bool) -> Result<()> {
        let Err(error) = room::check(&self.root, is_suspect) else { return Ok(()) };
        let (disk, option) = match &self.keep {
            Some((keep, _)) => (keep.folder.clone(), ""),
            None => (std::env::temp_dir(), " or set TMPDIR"),
        };
        let size_hint = match room::whole_megabytes(folder) {
            0 => String::new(),
            size => format!(". It wrote {size} MB itself; under `ulimit -f`, a runaway just fails"),
        };
        bail!(
            "{}: the disk is full ({}), so point {number} does not count; make room{option}{size_hint}",
            disk.display(),
            error.kind()
        )
    }

    /// Keeps or removes the folder of a finished point.
    pub fn close(&self, point: &Point, folder: &Path) -> Result<()> {
        if let Some((keep, _)) = &self.keep {
            return keep.take(point, folder);
        }
        // What a program has made unremovable is no reason to end the sweep.
        _ = fs::remove_dir_all(folder);
        Ok(())
    }
}
