//! All decay channels of a document in two flat vectors.

use crate::schema::slot;
use crate::syntax::line::Keyword;

/// A decay table: its header's numbers, and its stretch of the arena.
#[derive(Clone, Copy, Debug)]
pub struct Table {
    pub parent: i32,
    pub keyword: Keyword,
    pub is_tagged: bool,
    /// A slot, unset for a placeholder.
    pub width: f64,
    start: u32,
    len: u32,
    capacity: u32,
}

impl Table {
    pub fn new(keyword: Keyword, is_tagged: bool, parent: i32, width: Option<f64>) -> Table {
        Table { parent, keyword, is_tagged, width: slot::new(width), start: 0, len: 0, capacity: 0 }
    }

    fn range(&self) -> std::ops::Range<usize> {
        self.start as usize..(self.start + self.len) as usize
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ChannelRecord {
    /// A slot, unset for a placeholder.
    pub br: f64,
    /// The index of its line in the section. A table's records ascend in it.
    pub line: u32,
    first_daughter: u32,
    /// 0 once it is removed.
    count: u32,
}

impl ChannelRecord {
    pub fn remove(&mut self) {
        self.count = 0;
    }
}

#[derive(Clone, Debug, Default)]
pub struct Arena {
    channels: Vec<ChannelRecord>,
    daughters: Vec<i32>,
    /// Records that belong to no table any more.
    dead: usize,
}

impl Arena {
    pub fn clear(&mut self) {
        self.channels.clear();
        self.daughters.clear();
        self.dead = 0;
    }

    /// Makes room for the channels that so many bytes of ordinary decay tables hold.
    pub fn reserve_for_text(&mut self, bytes: usize) {
        const BYTES_PER_CHANNEL: usize = 64;
        if self.channels.is_empty() {
            self.channels.reserve(bytes / BYTES_PER_CHANNEL);
            self.daughters.reserve(bytes / BYTES_PER_CHANNEL * 9 / 4);
        }
    }

    pub fn channels(
        &self,
        table: &Table,
    ) -> impl Iterator<Item = &ChannelRecord> + Clone + use<'_> {
        self.channels[table.range()].iter().filter(|record| record.count > 0)
    }

    pub fn len(&self, table: &Table) -> usize {
        table.len as usize
    }

    pub fn daughters(&self, record: &ChannelRecord) -> &[i32] {
        &self.daughters[record.first_daughter as usize..][..record.count as usize]
    }

    pub fn on_line_mut(&mut self, table: &Table, line: usize) -> Option<&mut ChannelRecord> {
        let records = &mut self.channels[table.range()];
        let position = records.binary_search_by_key(&line, |record| record.line as usize).ok()?;
        Some(&mut records[position])
    }

    #[inline(always)]
    pub fn push(&mut self, table: &mut Table, br: Option<f64>, daughters: &[i32], line: usize) {
        let record = ChannelRecord {
            br: slot::new(br),
            line: line as u32,
            first_daughter: self.daughters.len() as u32,
            count: daughters.len() as u32,
        };
        // One by one: a wider copy would stall on the narrow stores that the parser has just made.
        match *daughters {
            [a, b] => {
                self.daughters.push(a);
                self.daughters.push(b);
            }
            _ => daughters.iter().for_each(|&code| self.daughters.push(code)),
        }
        if table.capacity == 0 {
            table.start = self.channels.len() as u32;
        }
        if table.len == table.capacity && table.range().end != self.channels.len() {
            self.relocate(table);
        }
        if table.len == table.capacity {
            self.channels.push(record);
            table.capacity += 1;
        } else {
            self.channels[table.range().end] = record;
        }
        table.len += 1;
    }

    /// Moves a table to the end with room to double, so that filling two in turn stays linear.
    #[cold]
    fn relocate(&mut self, table: &mut Table) {
        let start = self.channels.len();
        self.channels.extend_from_within(table.range());
        self.channels.resize(start + 2 * table.len as usize, ChannelRecord::default());
        self.dead += table.capacity as usize;
        (table.start, table.capacity) = (start as u32, 2 * table.len);
    }

    /// Gives every daughter of every table a new code.
    pub fn renumber(&mut self, new_code: impl Fn(i32) -> i32) {
        self.daughters.iter_mut().for_each(|code| *code = new_code(*code));
    }

    /// Empties a table.
    pub fn release(&mut self, table: &mut Table) {
        self.dead += table.capacity as usize;
        (table.start, table.len, table.capacity) = (0, 0, 0);
    }

    /// Whether enough is dead to pay for a [`Arena::compact`] that visits `sections` too.
    pub fn is_sparse(&self, sections: usize) -> bool {
        self.dead > self.channels.len() / 2 + sections
    }

    pub fn compact<'a>(&mut self, tables: impl Iterator<Item = &'a mut Table>) {
        let old = std::mem::take(self);
        for table in tables {
            let records = old.channels(table);
            (table.start, table.len, table.capacity) = (0, 0, 0);
            for record in records {
                self.push(table, slot::get(record.br), old.daughters(record), record.line as usize);
            }
        }
    }
}
