//! Each fault in a schema gives one error, with the file, the line and the cause.

use slha_schema::{Source, load};

const BASE: &str = r#"
[revisions]
V1 = "first"
[indices]
g = { name = "Generation", range = "1..3" }
[particles]
top = { code = 6, charge3 = 2 }
[block.Base]
complex = true
members = [{ key = 1, name = "One" }]
[group.Pair]
index = "1..2"
blocks = ["Left", "Right"]
members = [{ name = "M(g,g)" }]
"#;

/// The line marked `#!` must be at fault.
#[track_caller]
fn fails(text: &str, cause: &str) {
    let sources = [Source { name: "base.toml", text: BASE }, Source { name: "mine.toml", text }];
    let line = 1 + text.lines().position(|line| line.ends_with("#!")).unwrap();
    let message = load(&sources).unwrap_err().to_string();
    assert!(
        message.starts_with(&format!("mine.toml:{line}: ")) && message.contains(cause),
        "{message}"
    );
}

/// The last of these members must be at fault.
#[track_caller]
fn members_fail(members: &[&str], cause: &str) {
    fails(&format!("[block.B]\nmembers = [\n{{ {} }}, #!\n]", members.join(" },\n{ ")), cause);
}

#[test]
fn duplicates() {
    members_fail(
        &["key = 1, name = 'A'", "key = 1, name = 'C'"],
        "the key 1 of `B` belongs to `A` (mine.toml:3)",
    );
    members_fail(&["name = 'A(g)'", "key = 3, name = 'C'"], "duplicate key");
    members_fail(&["keys = [1, 2, 1], name = 'A(g)'"], "duplicate key");
    members_fail(&["name = 'A'", "name = 'C'"], "the row without a key");
    fails(
        "[block.Base]\nextend = true\nmembers = [{ key = 1, name = 'Uno' }] #!",
        "`One` (base.toml:10)",
    );
    fails("[block.BASE] #!\nmembers = [{ name = 'A' }]", "`extend = true`");
    fails("[block.ImBase] #!\nmembers = [{ name = 'A' }]", "duplicate block");
    fails(
        "[particles]\na = { code = 7, charge3 = 0 }\nb = { code = 7, charge3 = 0 } #!",
        "taken by `a`",
    );
}

#[test]
fn dangling_and_circular_aliases() {
    members_fail(
        &["name = 'Mass'", "name = 'A', alias = 'Mas'"],
        "dangling alias: `A` names no member `Mas`; did you mean `Mass`?",
    );
    members_fail(&["name = 'A', alias = 'A'"], "circular alias: A -> A");
    fails(
        "[block.B]\nmembers = [\n{ name = 'A', alias = 'C' }, #!\n{ name = 'C', alias = 'A' },\n]",
        "A -> C -> A",
    );
    fails(
        "[group.G]\nindex = '1..1'\nblocks = ['B']\nmembers = [{ name = 'A' }]\nacross = [{ name = 'X', alias = 'Y' }] #!",
        "dangling",
    );
}

#[test]
fn mismatched_shapes() {
    members_fail(&["keys = [1, 2], name = 'A(g)'"], "3 element(s) but 2 key(s)");
    members_fail(&["name = 'A(g,g)'", "name = 'C', alias = 'A(1)'"], "takes 2 index(es), not 1");
    members_fail(
        &["name = 'A(g,g)'", "name = 'C', alias = 'A(1,4)'"],
        "`4` is not `*` or within 1..3",
    );
    members_fail(&["name = 'A(g,g)'", "name = 'C(1..2)', alias = 'A(*,1)'"], "other indices");
    members_fail(&["name = 'A(g,1..2)', hermitian = [1, 2]"], "different ranges");
    members_fail(&["name = 'A(g)', antisymmetric = [1, 2]"], "positions of two");
    members_fail(&["name = 'A(g)', required = '1..4'"], "not a part of");
    members_fail(&["from = 'Base', copy = ['One'], keys = '1..2'"], "mismatched shapes");
    fails(
        "[group.G]\nindex = 'g' #!\nblocks = ['A', 'B']\nmembers = [{ name = 'X' }]",
        "3 values, but the group has 2",
    );
    fails(
        "[group.G] #!\nindex = '1..2'\nblocks = ['A', 'B']\nmembers = [{ name = ['X', 'X(g)'] }]",
        "`A` and `B` differ",
    );
    fails(
        "[group.G]\nblocks = ['A', 'B']\nmeaning = ['one'] #!\nmembers = [{ name = 'X' }]",
        "a list of 2",
    );
    fails("[block.Left]\nextend = true\nmembers = [{ key = 9, name = 'X' }] #!", "must stay alike");
}

#[test]
fn empty_ranges() {
    members_fail(&["name = 'A(3..1)'"], "the range 3..1 is empty");
    members_fail(&["name = 'A(g)', keys = '5..3'"], "empty");
    fails("[indices]\nx = { name = 'X', range = '2..1' } #!", "empty");
    fails("[block.B] #!\nmembers = []", "no `members`");
    fails("[group.G]\nindex = '1..1' #!\nblocks = []", "mismatched shapes");
}

#[test]
fn colliding_rust_names() {
    members_fail(
        &["key = 1, name = 'MH'", "key = 2, name = 'Mh'"],
        "`Mh` and `MH` (mine.toml:3) are both `mh`",
    );
    members_fail(&["name = 'A(g,g)'", "key = 1, name = 'a_flat'"], "colliding names");
    members_fail(&["key = 1, name = 'Exists'"], "a method of the library");
    fails("[block.Write] #!\nmembers = [{ name = 'A' }]", "`header =");
    fails("[block.BaseMut] #!\nmembers = [{ name = 'A' }]", "both `BaseMut`");
    fails(
        "[particles]\nh0 = { code = 1, charge3 = 0 }\nH0 = { code = 2, charge3 = 0 } #!",
        "both `H0`",
    );
    fails("[indices]\nx = { name = 'Generation', range = '1..2' } #!", "another range");
    fails("[block.B]\ncolumns = [\n{ key = 'A' },\n{ value = 'a' }, #!\n]", "colliding names");
}

#[test]
fn keywords_and_illegal_names() {
    members_fail(&["name = 'mu2H+'"], "cannot be a Rust name");
    members_fail(&["name = ''"], "cannot be a Rust name");
    fails(
        "[block.LOOP] #!\nmembers = [{ name = 'A' }]",
        "a Rust keyword; rename it, and give the name in files",
    );
    fails("[block.2HDM] #!\nmembers = [{ name = 'A' }]", "cannot be a Rust name");
    fails(
        "[block.B] #!\nheader = 'two words'\nmembers = [{ name = 'A' }]",
        "cannot be a block's name",
    );
    fails("[block.B] #!\nheader = 'DECAY'\nmembers = [{ name = 'A' }]", "cannot be a block's name");
    fails("[indices]\nx = { name = 'self', range = '1..2' } #!", "reserved");
}

#[test]
fn unknown_fields_and_names() {
    members_fail(&["name = 'A', units = 'GeV'"], "unknown field `units`; did you mean `unit`?");
    members_fail(&["name = 'A(h)'"], "neither in [indices]");
    members_fail(&["name = 'A', key = 'tpo'"], "did you mean `top`?");
    members_fail(&["name = 'A', since = 'V2'"], "not in [revisions]");
    members_fail(&["name = 'A', type = 'float'"], "\"real\" or \"int\"");
    members_fail(&["key = 1"], "`name` is missing");
    members_fail(&["name = 'A', key = 1.5"], "whole number");
    fails("[blocks.B] #!", "did you mean `block`?");
    fails("[block.B]\ncolour = 1 #!", "the fields here are");
    fails("[block.Bsae] #!\nextend = true", "did you mean `Base`?");
    fails("extends = 'mssm' #!", "\"accord\"");
    fails("[roles]\nspectrum_program = 'Base_One' #!", "type text");
    fails("\n[block #!", "not valid TOML");
}

#[test]
fn absurd_sizes() {
    members_fail(&["name = 'A(1..2000000000)'"], "too large");
    members_fail(&["name = 'A(1..99999999999999999999)'"], "not a range");
    members_fail(&["name = 'A(1..1000,1..1000,1..1000,1..1000)'"], "1000000000000 elements");
    members_fail(&["name = 'A(g,g,g,g,g)'"], "more than 4 indices");
    members_fail(&["name = 'A(g)', keys = '-2000000000..2000000000'"], "too large");
    let names: Vec<_> = (0..9).map(|n| format!("B{n}")).collect();
    fails(
        &format!("[group.G] #!\nblocks = {names:?}\nmembers = [{{ name = 'A(1..64,1..64)' }}]"),
        "more than 32768 values",
    );
}

#[test]
fn no_damage_to_a_schema_causes_a_panic() {
    let mut refused = 0;
    for at in 0..BASE.len() {
        for replacement in ["", "0", "9999999999", "\"", "*", "(", ",", "é", "[]"] {
            let text = format!("{}{replacement}{}", &BASE[..at], &BASE[at + 1..]);
            refused += usize::from(load(&[Source { name: "damaged.toml", text: &text }]).is_err());
        }
    }
    assert!(refused > BASE.len());
}

#[test]
fn flavours_aliases_and_orders() {
    let particles = "[particles]\na = { code = 7, charge3 = 0 }\nb = { code = 8, charge3 = 0 }\n";
    for (table, cause) in [
        ("[flavours.LEFTT] #!\nrows = ['a']", "did you mean `LEFT`"),
        ("[flavours.LEFT]\nrows = ['a', 'c'] #!", "`c` is not in [particles]"),
        ("[flavours.LEFT]\nrows = ['a', 'a'] #!", "different particles"),
        ("[flavours.LEFT]\nrows = ['a', 'b']\npair = ['b', 'a'] #!", "in their order"),
        ("[flavours.LEFT]\nrows = ['a', 'b']\nfermions = ['top'] #!", "for each of the `rows`"),
        ("c = { code = 9, charge3 = 0, aliases = ['a'] } #!", "taken by `a`"),
        ("c = { code = 9, charge3 = 0, aliases = ['c:1'] } #!", "names that a query can hold"),
        (
            "[block.B]\ncolumns = [{ key = 'I', any_order = true },\n{ key = 'J' }, { value = 'V' }] #!",
            "the last columns",
        ),
    ] {
        fails(&format!("{particles}{table}"), cause);
    }
    members_fail(&["name = 'A(g)'", "name = 'C(2..4)', alias = 'A(2..4)'"], "within 1..3");
}

#[test]
fn conventions() {
    fails("[conventions]\ncouplings = [\"LEFT:4,1\"] #!", "no member has the key of `LEFT:4,1`");
    fails("[conventions]\ninputs = [\"BAES\"] #!", "did you mean `BASE`");
    fails("[conventions]\ninputs = [\"BASE:1\"] #!", "without a key");
    fails("[conventions]\nmodel = \"BASE:one\" #!", "spelt as `HMIX`");
    fails("[conventions]\nsquares = [{ matrix = \"LEFT\", of = [] }] #!", "entries of one block");
    fails("[conventions]\nshared_phases = [[\"LEFT\"]] #!", "pairs of blocks");
}
