//! `slha_doc`: a document, the lists that make walking it linear, and what Fortran needs to know of it.

use std::collections::{HashMap, HashSet};
use std::ops::Deref;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use slha::__private::bindings::{self, Packed};
use slha::{Block, Slha, Value, Warning};

use crate::edit::{Edit, Given};
use crate::packing;
use crate::status::Outcome;

/// The keys of a block's entries, each once.
pub type Keys = Arc<[Vec<i32>]>;

/// How a document came to be as it is.
#[derive(Debug, Default)]
pub enum Past {
    /// It was read or made, and has not changed.
    #[default]
    AsRead,
    /// It is a Fortran variable's, and has had these edits since the variable last heard of it.
    Recorded(Vec<u8>),
    Unknown,
}

/// The warnings of the last call that brought a whole file, for Fortran to print.
#[derive(Debug, Default)]
pub struct News {
    pub first: Vec<String>,
    pub count: usize,
}

impl News {
    /// More would bury a program's own output.
    const MOST: usize = 5;

    pub fn of<'a>(warnings: impl Iterator<Item = &'a Warning> + Clone) -> News {
        let first = warnings.clone().take(News::MOST).map(ToString::to_string).collect();
        News { first, count: warnings.count() }
    }
}

#[derive(Default)]
pub struct Doc {
    point: Slha,
    /// By the name that was asked for. Threads may share a document that none of them changes.
    keys: Mutex<HashMap<String, Keys>>,
    block_names: OnceLock<Vec<String>>,
    pub past: Past,
    pub news: News,
}

impl Deref for Doc {
    type Target = Slha;

    fn deref(&self) -> &Slha {
        &self.point
    }
}

impl Doc {
    pub fn new(point: Slha, past: Past) -> Box<Doc> {
        let (keys, block_names, news) = Default::default();
        Box::new(Doc { point, keys, block_names, past, news })
    }

    /// A conversion of this document.
    pub fn converted(&self, point: Slha) -> Box<Doc> {
        let news = News::of(added(&point, self.edit_warnings()));
        Box::new(Doc { news, ..*Doc::new(point, Past::Unknown) })
    }

    pub fn edit(&mut self, edit: &Edit<'_>) -> Outcome {
        let kept = self.keys_that_outlast(edit);
        self.forget_lists();
        edit.apply(&mut self.point)?;
        self.keys.get_mut().unwrap_or_else(PoisonError::into_inner).extend(kept);
        self.record(|bytes| packing::append(bytes, edit))
    }

    pub fn overlay(&mut self, later: &Slha) -> Outcome {
        self.forget_lists();
        let known = self.edit_warnings().to_vec();
        self.point.overlay(later);
        self.news = News::of(later.warnings().iter().chain(added(&self.point, &known)));
        self.record(|bytes| {
            packing::append(bytes, &Edit::Overlay(&packing::pack(Packed::as_read(later))?))
        })
    }

    /// Any other change.
    pub fn rewrite(&mut self, change: impl FnOnce(&mut Slha) -> Outcome) -> Outcome {
        self.forget_lists();
        let known = self.edit_warnings().to_vec();
        self.past = Past::Unknown;
        change(&mut self.point)?;
        self.news = News::of(added(&self.point, &known));
        Ok(())
    }

    fn record(&mut self, write: impl FnOnce(&mut Vec<u8>) -> Outcome) -> Outcome {
        if let Past::Recorded(bytes) = &mut self.past {
            return write(bytes);
        }
        self.past = Past::Unknown;
        Ok(())
    }

    fn forget_lists(&mut self) {
        self.keys.get_mut().unwrap_or_else(PoisonError::into_inner).clear();
        self.block_names.take();
    }

    /// A walk that gives each entry a new number must stay linear too.
    fn keys_that_outlast(&mut self, edit: &Edit<'_>) -> Option<(String, Keys)> {
        let Edit::SetEntry { block: name, key, value: Given::Real(_), .. } = edit else {
            return None;
        };
        let keys =
            self.keys.get_mut().unwrap_or_else(PoisonError::into_inner).remove_entry(*name)?;
        let block = self.point.block(name)?;
        (block.occurrences().count() == 1 && block.number(key).is_some()).then_some(keys)
    }

    /// Of the block that has this name.
    pub fn keys(&self, name: &str, block: Block<'_>) -> Keys {
        let mut lists = self.keys.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(keys) = lists.get(name) {
            return Arc::clone(keys);
        }
        let mut seen = HashSet::new();
        let keys = block.rows().filter_map(|row| Some(row.value().and(row.key())?.to_vec()));
        let keys: Keys = keys.filter(|key| seen.insert(key.clone())).collect();
        lists.insert(name.to_owned(), Arc::clone(&keys));
        keys
    }

    /// Every block at each of its scales.
    pub fn block_names(&self) -> &[String] {
        let name = |block: Block<'_>| {
            let scale = block.scale().map(|scale| format!(" Q= {}", Value::Number(scale)));
            bindings::label(&block) + &scale.unwrap_or_default()
        };
        self.block_names.get_or_init(|| self.blocks().map(name).collect())
    }
}

fn added<'a>(point: &'a Slha, known: &'a [Warning]) -> impl Iterator<Item = &'a Warning> + Clone {
    point.edit_warnings().iter().filter(|warning| !known.contains(warning))
}
