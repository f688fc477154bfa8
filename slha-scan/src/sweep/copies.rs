//! The user's files that each point's folder starts with.

use std::collections::BTreeMap;
use std::fs;
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, ensure};
use walkdir::WalkDir;

use crate::program::process;
use crate::program::scripts::is_executable;

#[derive(Debug)]
enum Entry {
    Folder,
    File { source: PathBuf, is_program: bool },
}

#[derive(Debug, Default)]
pub struct Copies {
    /// By their paths in a point's folder, so that a folder comes before what it holds.
    entries: BTreeMap<PathBuf, Entry>,
    /// What the user named, without links.
    originals: Vec<PathBuf>,
}

impl Copies {
    /// Adds a file or folder under its own name. Links are followed, so that no program can write through one.
    pub fn add(&mut self, source: &Path) -> Result<()> {
        let cannot = || format!("{}: cannot copy this", source.display());
        let real = source.canonicalize().with_context(cannot)?;
        let name = Path::new(source.file_name().or(real.file_name()).with_context(cannot)?);
        ensure!(!self.has(name), "two of the files to copy are called `{}`", name.display());
        self.originals.push(real.clone());
        for entry in WalkDir::new(&real).follow_links(true) {
            let entry = entry.with_context(cannot)?;
            let inside = entry.path().strip_prefix(&real)?;
            let target: PathBuf = name.components().chain(inside.components()).collect();
            if entry.file_type().is_dir() {
                self.entries.insert(target, Entry::Folder);
            } else {
                ensure!(
                    entry.file_type().is_file(),
                    "{}: only files and folders can be copied",
                    entry.path().display()
                );
                self.add_file(target, entry.into_path());
            }
        }
        Ok(())
    }

    /// Fails if one of the scan's outputs, which need not be there yet, is among what is copied.
    pub fn check_apart(&self, output: &Path, option: &str) -> Result<()> {
        let real = path::absolute(output)?
            .ancestors()
            .find_map(|path| path.canonicalize().ok())
            .unwrap_or_default();
        ensure!(
            !self.originals.iter().any(|original| real.starts_with(original)),
            "{}: {option} is part of what --copy gives each point; choose another place",
            output.display()
        );
        Ok(())
    }

    /// Adds a file under the relative path that it has.
    pub fn add_in_place(&mut self, file: &Path) -> Result<()> {
        let target = file.strip_prefix(".").unwrap_or(file);
        let folders = target.ancestors().skip(1).filter(|folder| !folder.as_os_str().is_empty());
        self.entries.extend(folders.map(|folder| (folder.to_owned(), Entry::Folder)));
        self.add_file(target.to_owned(), path::absolute(file)?);
        Ok(())
    }

    fn add_file(&mut self, target: PathBuf, source: PathBuf) {
        self.entries.insert(target, Entry::File { is_program: is_executable(&source), source });
    }

    pub fn has(&self, path: &Path) -> bool {
        self.entries.contains_key(path)
    }

    pub fn sources(&self) -> impl Iterator<Item = &PathBuf> {
        self.entries.values().filter_map(|entry| {
            if let Entry::File { source, .. } = entry { Some(source) } else { None }
        })
    }

    pub fn put_in(&self, folder: &Path) -> Result<()> {
        for (target, entry) in &self.entries {
            let path = folder.join(target);
            let copied = match entry {
                Entry::Folder => fs::create_dir(path),
                Entry::File { source, is_program: false } => fs::copy(source, path).map(drop),
                Entry::File { source, is_program: true } => {
                    process::while_none_starts(|| fs::copy(source, path)).map(drop)
                }
            };
            copied.with_context(|| format!("cannot copy {}", target.display()))?;
        }
        Ok(())
    }
}
