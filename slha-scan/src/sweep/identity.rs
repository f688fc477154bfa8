//! What tells one sweep from another, so that only the same one is resumed or shares a `--keep`.

use std::collections::BTreeMap;

use serde_json::{Value as Json, json};
use sha2::{Digest, Sha256};
use slha::Slha;

use super::options::Sweep;
use super::runner::Runner;
use crate::scan::MAX_SIZE;

pub const RANDOM: &str = "--random";
const TIMEOUT: &str = "--timeout";
const SHARD: &str = "--shard";

/// Each under the name that the user knows it by. An option that is not given has no entry, so a later
/// release can add options.
type Options = BTreeMap<&'static str, Json>;

#[derive(Debug)]
pub struct Identity {
    /// All that decides the cards and their names.
    of_cards: Options,
    /// All else that decides a table's rows.
    of_rows: Options,
}

pub fn hex(digest: Sha256) -> String {
    digest.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}

fn given<const N: usize>(all: [(&'static str, Json); N]) -> Options {
    all.into_iter().filter(|(_, value)| !value.is_null() && *value != json!([])).collect()
}

/// Journals from before an option could be repeated have its one value without a list.
fn one_or_all(mut all: Vec<Json>) -> Json {
    if all.len() == 1 { all.remove(0) } else { all.into() }
}

fn texts(all: &[impl ToString]) -> Json {
    all.iter().map(ToString::to_string).collect()
}

impl Identity {
    pub fn of(sweep: &Sweep, card: &Slha, runner: Option<&Runner>) -> Identity {
        let of_cards = given([
            ("the template", json!(hex(Sha256::new_with_prefix(card.to_bytes())))),
            ("--points", json!(sweep.sheet.as_ref().map(|sheet| hex(sheet.digest.clone())))),
            ("--vary", sweep.vary.iter().map(|vary| vary.text.as_str()).collect()),
            ("--let", texts(&sweep.definitions)),
            ("--where", texts(&sweep.cuts)),
            ("--name", json!(sweep.kept_name)),
            (RANDOM, json!(sweep.random.map(|random| random.count))),
            ("--seed", json!(sweep.random.map(|random| random.seed))),
        ]);
        let steps = runner.iter().flat_map(|runner| &runner.steps);
        let columns =
            sweep.columns.iter().map(|column| [column.name.clone(), column.query.to_string()]);
        let spelt =
            |path: &std::path::PathBuf| path.components().as_path().to_string_lossy().into_owned();
        let of_rows = given([
            (SHARD, json!(sweep.shard.to_string())),
            ("--run", one_or_all(steps.map(|step| json!(step.line.words)).collect())),
            ("--result", one_or_all(sweep.results.iter().map(|name| json!(name)).collect())),
            ("--copy", sweep.copies.iter().map(spelt).collect()),
            (TIMEOUT, json!(sweep.timeout.map(|limit| limit.as_secs_f64()))),
            ("--keep", json!(sweep.keep.as_ref().map(spelt))),
            ("--query", columns.collect()),
            ("--text", json!(sweep.text)),
            ("--format", json!(sweep.format.name())),
            ("--max-size", json!((sweep.max_size != MAX_SIZE).then_some(sweep.max_size))),
            ("--strict", json!(sweep.strict.then_some(true))),
        ]);
        Identity { of_cards, of_rows }
    }

    pub fn to_json(&self) -> Json {
        json!(self.of_cards.iter().chain(&self.of_rows).collect::<BTreeMap<_, _>>())
    }

    /// The same for all sweeps with the same cards. `first_random` is the number of random points that
    /// the sweep began with.
    pub fn stamp(&self, first_random: Option<u64>) -> String {
        let mut of_cards = self.of_cards.clone();
        of_cards.extend(first_random.map(|count| (RANDOM, json!(count))));
        hex(Sha256::new_with_prefix(
            json!([of_cards, self.of_rows.contains_key("--run")]).to_string(),
        ))
    }

    /// The options in which it differs from an earlier sweep, so that it cannot go on with that.
    pub fn changes_since(&self, earlier: &Json) -> Vec<String> {
        let now = self.to_json();
        let keys =
            [earlier, &now].into_iter().filter_map(Json::as_object).flat_map(|all| all.keys());
        let has_grown = |key: &str| {
            earlier[key].as_f64().is_some_and(|old| now[key].as_f64().is_none_or(|new| new > old))
        };
        let is_harmless = |key: &str| match key {
            TIMEOUT => has_grown(key),
            // More points would move the edges of the shards.
            RANDOM => has_grown(key) && !now[key].is_null() && now[SHARD] == "1/1",
            _ => false,
        };
        let mut changed: Vec<_> =
            keys.filter(|&key| earlier[key] != now[key] && !is_harmless(key)).cloned().collect();
        changed.sort_unstable();
        changed.dedup();
        changed
    }
}
