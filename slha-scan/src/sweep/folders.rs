//! Where the points run, and where their files are kept.

use std::fs;
use std::io::{ErrorKind, Write};
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, bail};
use slha::OutputFile;
use tempfile::TempDir;

use super::room;

/// Tells whose points a folder holds.
const STAMP: &str = ".slha-scan";
/// Has the point that each kept one last replaced.
const REPLACED: &str = ".replaced";
const CARD_ENDING: &str = ".slha";

fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut file = OutputFile::create(path)?;
    file.write_all(bytes)?;
    Ok(file.finish()?)
}

/// The folder of `--keep`.
#[derive(Debug)]
pub struct Keep {
    folder: PathBuf,
    /// Of the last point's number, so that names sort as the points do.
    digits: usize,
    /// The same for all sweeps with the same cards.
    stamp: String,
}

impl Keep {
    /// Fails if the folder has points of another sweep, which would be replaced or pass for ours.
    pub fn new(folder: PathBuf, total: u64, stamp: String) -> Result<Keep> {
        let mut entries = match fs::read_dir(&folder) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            other => Some(other.with_context(|| cannot("read", &folder))?),
        };
        let point = entries.iter_mut().flatten().flatten().find(|entry| {
            let name = entry.file_name().to_string_lossy().into_owned();
            name.strip_suffix(CARD_ENDING).unwrap_or(&name).parse::<u64>().is_ok()
        });
        // After the listing, since another shard writes it before its first point.
        let is_ours = || fs::read(folder.join(STAMP)).is_ok_and(|found| found == stamp.as_bytes());
        if let Some(stranger) = point.filter(|_| !is_ours()) {
            bail!(
                "{}: this is not from the same template and points; keep these in another folder",
                stranger.path().display()
            );
        }
        Ok(Keep { folder, digits: total.to_string().len(), stamp })
    }

    /// Whether a file is to be in the folder.
    pub fn holds(&self, file: &Path) -> bool {
        let folder = path::absolute(&self.folder).ok();
        path::absolute(file).is_ok_and(|file| file.parent() == folder.as_deref())
    }

    pub fn create(&self) -> Result<()> {
        fs::create_dir_all(&self.folder).with_context(|| cannot("make", &self.folder))?;
        write_whole(&self.folder.join(STAMP), self.stamp.as_bytes())
    }

    fn name_of(&self, number: u64) -> String {
        format!("{number:0digits$}", digits = self.digits)
    }

    /// A note, if this point is there already.
    pub fn replaced(&self, number: u64) -> Option<String> {
        let (folder, aside) = (self.folder.display(), self.folder.join(REPLACED));
        let is_there = self.folder.join(self.name_of(number)).exists();
        is_there
            .then(|| format!("{folder} has these points already; they move to {}", aside.display()))
    }

    fn take(&self, number: u64, folder: &Path) -> Result<()> {
        let (name, aside) = (self.name_of(number), self.folder.join(REPLACED));
        let kept = self.folder.join(&name);
        if kept.exists() {
            _ = fs::remove_dir_all(aside.join(&name));
            let moved =
                fs::create_dir_all(&aside).and_then(|()| fs::rename(&kept, aside.join(&name)));
            moved.with_context(|| cannot("move", &kept))?;
        }
        // A program may have removed it.
        if folder.exists() {
            fs::rename(folder, &kept).with_context(|| cannot("make", &kept))
        } else {
            Ok(())
        }
    }

    pub fn write_card(&self, number: u64, bytes: &[u8]) -> Result<()> {
        write_whole(&self.folder.join(self.name_of(number) + CARD_ENDING), bytes)
    }
}

fn cannot(verb: &str, folder: &Path) -> String {
    format!("{}: cannot {verb} the folder", folder.display())
}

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

    pub fn open(&self, number: u64) -> Result<PathBuf> {
        let folder = self.root.join(number.to_string());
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
    pub fn close(&self, number: u64, folder: &Path) -> Result<()> {
        if let Some((keep, _)) = &self.keep {
            return keep.take(number, folder);
        }
        // What a program has made unremovable is no reason to end the sweep.
        _ = fs::remove_dir_all(folder);
        Ok(())
    }
}
