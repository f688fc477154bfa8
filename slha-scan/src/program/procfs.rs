//! The processes that Linux lists in `/proc`.

use std::fs;
use std::path::Path;

pub struct Process {
    pub id: i32,
    pub parent: i32,
    pub group: i32,
    /// In clock ticks since the machine started.
    start: u64,
}

impl Process {
    /// `None` if it has ended.
    fn read(folder: &Path) -> Option<Process> {
        let stat = fs::read(folder.join("stat")).ok()?;
        let stat = String::from_utf8_lossy(&stat);
        // The name between the brackets may hold anything.
        let (id, fields) = (stat.split_once(" (")?.0, stat.rsplit_once(") ")?.1);
        let fields: Vec<_> = fields.split(' ').collect();
        let is_ended = ["Z", "X"].contains(fields.first()?) && *fields.get(17)? == "1";
        let process = Process {
            id: id.parse().ok()?,
            parent: fields.get(1)?.parse().ok()?,
            group: fields.get(2)?.parse().ok()?,
            start: fields.get(19)?.parse().ok()?,
        };
        (!is_ended).then_some(process)
    }

    /// An id alone may have been given out again.
    pub fn is(&self, other: &Process) -> bool {
        (self.id, self.start) == (other.id, other.start)
    }

    pub fn has_in_environment(&self, assignment: &str) -> bool {
        let all = fs::read(format!("/proc/{}/environ", self.id)).unwrap_or_default();
        all.split(|&byte| byte == 0).any(|variable| variable == assignment.as_bytes())
    }
}

/// The live processes that started after this one. `None` if there is no `/proc`, or it is that of
/// another container, whose ids would be strangers' here.
pub fn younger_processes() -> Option<Vec<Process>> {
    let scanner = Process::read(Path::new("/proc/self"))
        .filter(|process| process.id == rustix::process::getpid().as_raw_pid())?;
    let folders = fs::read_dir("/proc").ok()?.flatten();
    let folders =
        folders.filter(|folder| folder.file_name().as_encoded_bytes()[0].is_ascii_digit());
    let all = folders.filter_map(|folder| Process::read(&folder.path()));
    Some(all.filter(|process| process.start >= scanner.start && !process.is(&scanner)).collect())
}
