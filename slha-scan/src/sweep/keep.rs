//! The folder of `--keep`, where each point's files stay.

use std::collections::HashSet;
use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::io::{ErrorKind, Write};
use std::path::{self, Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result, bail, ensure};
use slha::OutputFile;

use super::names::{CARD_ENDING, Pattern};
use super::plan::Plan;
use super::point::{Item, Point};

/// Tells whose points a folder holds.
const STAMP: &str = ".slha-scan";
/// Ends the stamp of a sweep whose points may have any names.
const NAMED: &str = " named";
/// Has every point that a later one replaced.
const REPLACED: &str = ".replaced";

fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut file = OutputFile::create(path)?;
    file.write_all(bytes)?;
    Ok(file.finish()?)
}

pub fn cannot(verb: &str, folder: &Path) -> String {
    format!("{}: cannot {verb} the folder", folder.display())
}

#[derive(Debug)]
pub struct Keep {
    pub folder: PathBuf,
    pattern: Pattern,
    /// Of the last point's number, so that names sort as the points do.
    digits: usize,
    stamp: String,
    has_replaced: AtomicBool,
}

impl Keep {
    /// Fails if two points would have one name, or if the folder has points of another sweep, which would be
    /// replaced or pass for ours. `first_random` is the number of random points that the sweep began with.
    pub fn new(
        plan: &Plan,
        folder: &Path,
        first_random: Option<u64>,
        stop: &AtomicBool,
    ) -> Result<Keep> {
        let keep = Keep {
            folder: folder.to_owned(),
            pattern: plan.pattern.clone(),
            digits: first_random.unwrap_or(plan.grid.total).to_string().len(),
            stamp: plan.identity.stamp(first_random)
                + if plan.pattern.is_default() { "" } else { NAMED },
            has_replaced: false.into(),
        };
        let entries = match fs::read_dir(folder) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            other => Some(other.with_context(|| cannot("read", folder))?),
        };
        let entries: Vec<_> =
            entries.into_iter().flatten().flatten().map(|entry| entry.path()).collect();
        // After the listing, since another shard writes it before its first point.
        let stamp = fs::read_to_string(folder.join(STAMP)).unwrap_or_default();
        let names =
            if keep.pattern.is_default() { Names::default() } else { keep.all_names(plan, stop)? };
        let is_point = |path: &&PathBuf| {
            let file = path.file_name().unwrap_or_default().to_string_lossy();
            let name = file.strip_suffix(CARD_ENDING).unwrap_or(&file);
            let may_be_named =
                stamp.ends_with(NAMED) && !file.starts_with('.') && (name != file || path.is_dir());
            name.parse::<u64>().is_ok() || may_be_named || names.may_have(name)
        };
        match entries.iter().filter(|_| stamp != keep.stamp).find(is_point) {
            Some(stranger) => bail!(
                "{}: this is not from the same template and points; keep these in another folder",
                stranger.display()
            ),
            None => Ok(keep),
        }
    }

    /// Those of every shard, which may share the folder.
    fn all_names(&self, plan: &Plan, stop: &AtomicBool) -> Result<Names> {
        let mut names = Names::default();
        let mut alike = None;
        self.each_name(plan, stop, &mut |number, name| {
            alike = (!names.insert(name)).then(|| (number, name.to_owned()));
            alike.is_none()
        })?;
        let Some((second, name)) = alike else { return Ok(names) };
        let mut first = second;
        self.each_name(plan, stop, &mut |number, other| {
            first = number;
            other.to_lowercase() != name.to_lowercase()
        })?;
        bail!(
            "--name gives points {first} and {second} the same name, `{name}`; add what differs between them, or {{point}}"
        )
    }

    /// Goes on as long as `visit` returns true.
    fn each_name(
        &self,
        plan: &Plan,
        stop: &AtomicBool,
        visit: &mut dyn FnMut(u64, &str) -> bool,
    ) -> Result<()> {
        for item in plan.stream(Some(1..plan.grid.total + 1))? {
            ensure!(!stop.load(Ordering::Relaxed), "stopped before the first point");
            if let Item::Point(point @ Point { fault: None, .. }) = item?
                && !visit(point.number, &self.pattern.name(&point, self.digits)?)
            {
                break;
            }
        }
        Ok(())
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

    /// Moves away what has this name, and returns its old path.
    fn make_room(&self, name: &str) -> Result<PathBuf> {
        let kept = self.folder.join(name);
        if kept.exists() {
            let aside = self.folder.join(REPLACED);
            let numbered = (2..u32::MAX).map(|count| aside.join(format!("{name}~{count}")));
            let free = [aside.join(name)].into_iter().chain(numbered).find(|path| !path.exists());
            let moved = fs::create_dir_all(&aside)
                .and_then(|()| fs::rename(&kept, free.unwrap_or_default()));
            moved.with_context(|| cannot("move", &kept))?;
            self.has_replaced.store(true, Ordering::Relaxed);
        }
        Ok(kept)
    }

    /// Moves a finished point's folder here.
    pub fn take(&self, point: &Point, folder: &Path) -> Result<()> {
        let kept = self.make_room(&self.pattern.name(point, self.digits)?)?;
        // A program may have removed it.
        if folder.exists() {
            fs::rename(folder, &kept).with_context(|| cannot("make", &kept))
        } else {
            Ok(())
        }
    }

    pub fn note_of_replaced(&self) -> Option<String> {
        let (folder, aside) = (self.folder.display(), self.folder.join(REPLACED));
        let note = || {
            format!(
                "{folder} had some of these points already; they are now in {}",
                aside.display()
            )
        };
        self.has_replaced.load(Ordering::Relaxed).then(note)
    }

    pub fn write_card(&self, point: &Point, bytes: &[u8]) -> Result<()> {
        let name = self.pattern.name(point, self.digits)? + CARD_ENDING;
        let is_there = fs::read(self.folder.join(&name)).is_ok_and(|old| old == bytes);
        if is_there { Ok(()) } else { write_whole(&self.make_room(&name)?, bytes) }
    }
}

/// Their hashes, which take less room. Some disks ignore the case of a name, and so does this.
#[derive(Default)]
struct Names {
    hashes: HashSet<u128>,
    hashers: [RandomState; 2],
}

impl Names {
    fn hash(&self, name: &str) -> u128 {
        let name = name.to_lowercase();
        self.hashers.iter().fold(0, |hash, hasher| hash << 64 | u128::from(hasher.hash_one(&name)))
    }

    fn insert(&mut self, name: &str) -> bool {
        self.hashes.insert(self.hash(name))
    }

    fn may_have(&self, name: &str) -> bool {
        self.hashes.contains(&self.hash(name))
    }
}
