//! What a document holds, and what reading, merging and writing allocate. This is a program of its
//! own, since counting slows every allocation.

mod common;

use std::io::Read;
use std::path::Path;

use allocation_counter::measure;
use common::clean;
use common::events::event_files;
use slha::{Reader, Slha, Writer};

fn held_by<T>(make: impl FnOnce() -> T) -> usize {
    let mut made = None;
    measure(|| made = Some(make())).bytes_current as usize
}

/// The bytes that a file's document holds beyond the array.
fn held_beyond_array(path: &Path) -> usize {
    // The first read builds the look-ups that all documents share.
    Slha::read(path).unwrap();
    held_by(|| Slha::read(path).unwrap()) - size_of::<[f64; slha::layout::N]>()
}

fn allocations_when_reused(path: &Path) -> u64 {
    let (reader, mut point, bytes) = (Reader::new(), Slha::new(), std::fs::read(path).unwrap());
    let mut read_twice = || {
        reader.reread(&mut point, path).unwrap();
        reader.reparse(&mut point, &bytes).unwrap();
    };
    read_twice();
    measure(read_twice).count_total
}

#[test]
fn the_sample_is_held_in_three_times_its_size_and_reread_without_allocating() {
    let path = common::project("samples/mssm.slha");
    assert!(held_beyond_array(&path) <= 3 * path.metadata().unwrap().len() as usize);
    assert_eq!(allocations_when_reused(&path), 0);
}

#[test]
#[ignore = "needs the corpus"]
fn so_are_real_spectra() {
    /// What an empty document holds beyond the array, with the room that a first label reserves.
    const FIXED: usize = 6 << 10;
    for (name, path) in common::corpus_files() {
        // Rows that start with a word are compared with the keywords, which allocates.
        let has_word_rows = name.contains("madweight") || name.contains("letter-key");
        let is_ordinary = !name.starts_with("lhe/") && !has_word_rows;
        if !is_ordinary || !Slha::read(&path).unwrap().warnings().is_empty() {
            continue;
        }
        let (size, held) = (path.metadata().unwrap().len() as usize, held_beyond_array(&path));
        let allocations = allocations_when_reused(&path);
        assert!(
            held <= 3 * size + FIXED && allocations == 0,
            "{name}: {held} bytes, {allocations} allocations"
        );
    }
}

#[test]
fn endless_edits_do_not_grow_a_document() {
    let held_after = |rounds: i32| {
        held_by(|| {
            let mut point = common::sample();
            for round in 0..rounds {
                point.minpar_mut().set_tb(f64::from(round) / 7.0).unset_signmue().set_signmue(1.0);
                point.decays_mut().new_table(6, 1.0).add_channel(1.0, [24, 5]).unwrap();
                point.set("X:1", round).unwrap();
                point.remove_block("X");
            }
            point
        })
    };
    held_after(1);
    let (short, long) = (held_after(2_000), held_after(10_000));
    assert!(long < short + short / 2, "{short} bytes, then {long}");
}

#[test]
fn an_overlay_needs_memory_in_proportion_to_the_text() {
    type Line = fn(usize) -> String;
    let kinds: [(&str, Line); 4] = [
        ("BLOCK MASS\n", |n| format!(" {n:9} 1.00000000E+02\n")),
        ("BLOCK MINE\n", |n| format!(" {n:9} 1.00000000E+02\n")),
        ("BLOCK MINE\n", |n| format!(" 1 1.00000000E+02 {n:7}\n")),
        ("BLOCK SPINFO\n", |n| format!(" 3 message number {n:7}\n")),
    ];
    for (header, line) in kinds {
        let text = header.to_owned() + &(1..=5000).map(line).collect::<String>();
        let mut point = Slha::parse(&text).unwrap();
        let later = Slha::parse(text.replace("1.0", "2.0")).unwrap();
        let peak = measure(|| point.overlay(&later)).bytes_max as usize;
        assert!(peak <= 24 * text.len(), "{}: {} times the text", line(1), peak / text.len());
    }
}

#[test]
fn events_are_streamed_in_flat_memory() {
    let (folder, file) = (tempfile::tempdir().unwrap(), event_files().remove(0));
    let (point, path) = (clean(&file), folder.path().join("big.lhe"));
    let events = file.as_bytes().chain(std::io::repeat(b'x').take(40 << 20));
    let used = allocation_counter::measure(|| {
        Writer::new().write_with_events(&point, events, &path).unwrap()
    });
    assert_eq!(path.metadata().unwrap().len(), file.len() as u64 + (40 << 20));
    assert!(used.bytes_max < 2 << 20, "{used:?}");
}
