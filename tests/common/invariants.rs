//! What must hold for any bytes and any edits. The property tests and the fuzzer share it.

use std::fmt::Write;
use std::sync::LazyLock;

use slha::{Document, Order, Query, Reader, Slha, Tolerance, Writer};

/// Every value in a document, however it is reached, in an order that does not depend on layout.
pub fn contents(point: &Document) -> Vec<String> {
    let mut all = Vec::new();
    for block in point.blocks() {
        let mut text = format!(
            "{} {:?} {:?}",
            block.name().to_ascii_uppercase(),
            block.arguments(),
            block.scale()
        );
        for row in block.rows() {
            write!(text, "\n{:?} {:?}", row.key(), row.value()).unwrap();
        }
        all.push(text);
    }
    all.extend(
        point
            .decay_tables()
            .map(|table| format!("{table:?} {:?} {:?}", table.tag(), table.placeholder())),
    );
    for process in point.cross_sections().iter() {
        let results: Vec<_> =
            process.cross_sections().map(|x| (x.order(), x.picobarn(), x.program())).collect();
        all.push(format!(
            "{:?} {results:?}",
            (process.energy(), process.beams(), process.final_state())
        ));
    }
    all.sort();
    all.extend(slots(point));
    all
}

fn slots(point: &Document) -> impl Iterator<Item = String> {
    static UNSET: LazyLock<Slha> = LazyLock::new(Slha::new);
    // Nearly all are unset, and comparing their bits is far quicker than asking for each.
    let unset = UNSET.values()[0].to_bits();
    let set = point.values().iter().enumerate().filter(move |(_, value)| value.to_bits() != unset);
    set.map(|(slot, value)| format!("{slot}: {value:?}"))
}

/// The numbers alone, since canonical form may respell text: a tab becomes a blank.
fn numbers(point: &Document) -> Vec<String> {
    let number = |value: slha::Value| value.as_text().is_none().then(|| format!("{value:?}"));
    let blocks = point.blocks().map(|block| {
        let rows: Vec<_> = block
            .rows()
            .map(|row| (row.key().map(<[_]>::to_vec), row.value().and_then(number)))
            .collect();
        format!("{:?} {rows:?}", block.scale())
    });
    let results = point.cross_sections().iter().flat_map(|process| process.cross_sections());
    let mut all: Vec<_> = blocks
        .chain(point.decay_tables().map(|table| format!("{table:?}")))
        .chain(results.map(|x| format!("{:?}", (x.order(), x.picobarn()))))
        .collect();
    all.sort();
    all.extend(slots(point));
    all
}

#[rustfmt::skip]
const QUERIES: &[&str] = &[
    "MASS:25", "MASS:99", "MINPAR:3", "MinPar_Q", "MODSEL:1", "MODSEL:21", "ModSel_PDG:2",
    "NMIX:1,2", "ALPHA", "GAUGE:3", "GAUGE:Q", "GAUGE:3@1000", "GAUGE:Q@1000", "GAUGE@1000",
    "GAUGE:1@5", "SPINFO:1", "SPINFO:3", "X", "X:1", "X:1,2", "X:Q", "X:A:1", "QNUMBERS:7:1",
    "QNUMBERS:7", "PRECOBS:1", "PrecObs_DeltaR", "PrecObs_MWSM", "FMASS:5", "FOBS:5,1,3,22",
    "FWCOEF:305,4422,0,0", "HiggsCouplingsFermions:25,5,5", "DECAY:6", "DECAY:6:24,5",
    "DECAY:6:5,1,-2", "DECAY:25", "DECAY1L:6", "DECAY:QCD:6", "XSECTION:8000:55",
];
#[rustfmt::skip]
const TEXTS: &[&str] = &[
    "7", "1.5", "Auto", "a b", "1 2", "1.0 2.0", "", "#", "!", "a\nb", "BLOCK", "AT", "Q", "MWSM",
    "é", "-0", "1.",
];

/// Random text may have the bare word `x`, which the query `X` fills, and then no longer finds.
pub fn is_placeholder(point: &Slha, query: &str) -> bool {
    point.placeholders().iter().any(|name| name.eq_ignore_ascii_case(query))
}

/// One edit, picked by three bytes. An edit may be refused, but must not panic.
pub fn apply(point: &mut Slha, [operation, target, choice]: [u8; 3]) {
    let query = QUERIES[usize::from(target) % QUERIES.len()];
    let (text, real) = (TEXTS[usize::from(choice) % TEXTS.len()], f64::from(choice) / 7.0 - 3.0);
    let (name, key) = (query.split([':', '@']).next().unwrap(), [i32::from(choice % 4)]);
    match operation % 20 {
        0..=2 => {
            // These are lists or text, or move away from the scale that finds them.
            let reads_otherwise =
                ["Q@", ":21", "PDG", "INFO"].iter().any(|part| query.contains(part))
                    || is_placeholder(point, query);
            if point.set(query, real).is_ok() && !reads_otherwise {
                assert_eq!(
                    point.get(query).unwrap().and_then(|value| value.as_number()),
                    Some(real),
                    "{query}"
                );
            }
        }
        3 => _ = point.set(query, text),
        4 => _ = point.set(query, i32::from(choice)),
        5 => _ = point.set(query, [real, 1.0]),
        6 | 7 => _ = point.remove(query),
        8 => _ = point.add_block(name).map(|mut block| _ = block.push_row(text, Some(text))),
        9 => _ = point.block_mut(name).map(|mut block| _ = block.set_arguments(text)),
        10 => {
            _ = point
                .block_mut(name)
                .map(|mut block| _ = block.set_scale((choice > 99).then_some(1e3)))
        }
        11 => {
            _ = point.block_mut(name).map(|mut block| {
                block.set_comment(Some(text)).set_row_comment(key, (choice > 99).then_some(text))
            })
        }
        12 => {
            _ = point.block_mut(name).map(|mut block| {
                _ = block.add_comment_line(text).retain_rows(|row| row.key() != Some(&key))
            })
        }
        13 => _ = point.decays_mut().new_table(6, real).add_channel(real, [24, 5]),
        14 => {
            _ = point
                .decays_mut()
                .table(6)
                .map(|mut table| _ = table.prune(real).sort().normalise())
        }
        15 => {
            _ = point.cross_sections_mut().set(
                8e3,
                [2212; 2],
                [55],
                Order::new(key[0], 0),
                real,
                text,
            )
        }
        16 => _ = point.set_spectrum_program(text, "1"),
        17 => {
            _ = point
                .msq2_mut()
                .add_scale(real)
                .msq2_complex_mut()
                .set_at::<1, 2>(slha::Complex64::new(real, 1.0))
        }
        18 => point.retain_comment_lines(|comment| comment.len() % 2 == usize::from(choice % 2)),
        _ if choice < 64 => {
            let copy = point.clone();
            point.overlay(&copy);
        }
        _ => _ = point.fmass_mut().set(5, real, key[0], 0.0),
    }
}

/// The shortcuts for plain lines must agree with the full parsers. A zero-width
/// space before each line changes no meaning, and sends the line the long way.
pub fn check_shortcuts(text: &str) {
    let text = format!("{}\n#{:200}", text.replace(['\u{200b}', '\u{feff}'], ""), "");
    let marked = text.replace("\r\n", "\n").replace('\r', "\n").replace('\n', "\n\u{200b}");
    let outcome = |text: &str| {
        Slha::parse(text).ok().map(|point| {
            let warnings: Vec<_> = point.warnings().iter().map(|w| (w.line(), w.kind())).collect();
            let canonical = Writer::new().canonical(true).to_string(&point);
            // A zero-width space also shields the blanks after it from being trimmed.
            let lines = canonical.lines().filter(|line| !line.starts_with("# unread:"));
            (contents(&point), warnings, lines.collect::<Vec<_>>().join("\n"))
        })
    };
    assert_eq!(outcome(&text), outcome(&format!("\u{200b}{marked}")), "shortcuts");
}

/// Every way to write the document must give text that holds its numbers.
fn check_output(point: &Slha) {
    let (writer, expected) = (Writer::new().full_precision(true), numbers(point));
    let has_sections = point.blocks().next().is_some()
        || point.decay_tables().next().is_some()
        || point.cross_sections().iter().next().is_some();
    match Slha::parse(writer.to_bytes(point)) {
        Ok(again) => assert_eq!(numbers(&again), expected, "preserving"),
        // Loose text is no SLHA once the last section is removed, and may even look like XML.
        Err(error) => assert!(!has_sections || point.unread_lines().next().is_some(), "{error}"),
    }
    let writer = writer.canonical(true);
    let once = writer.to_bytes(point);
    let again = Slha::parse(&once).unwrap();
    assert_eq!(numbers(&again), expected, "canonical");
    let twice = writer.to_bytes(&again);
    assert!(twice == once, "{}\nbecomes\n{}", once.escape_ascii(), twice.escape_ascii());
}

/// Read, edit, write, read.
pub fn check(input: &[u8], edits: &[[u8; 3]]) {
    check_parts(input, edits, u8::MAX);
}

/// Likewise, with the further checks that the bits of `parts` pick. The fuzzer is quicker for
/// taking few at a time.
pub fn check_parts(input: &[u8], edits: &[[u8; 3]], parts: u8) {
    static PARSED: LazyLock<Vec<Query>> =
        LazyLock::new(|| QUERIES.iter().map(|query| query.parse().unwrap()).collect());
    let has = |bit: u8| parts >> bit & 1 == 1;
    if has(0) {
        let (mut points, mut point) = (Reader::new().points(input).split::<Slha>(), Slha::new());
        assert!(std::iter::from_fn(|| points.read_next(&mut point)).nth(1 << 20).is_none());
    }
    let Ok(mut point) = Slha::parse(input) else { return };
    let is_cut_out = input.starts_with(b"\x1f\x8b") || input.contains(&b'<');
    assert!(
        is_cut_out || point.to_bytes() == input,
        "an unedited document must come back as it was"
    );
    if let (true, Ok(text)) = (has(1) && !is_cut_out && !input.contains(&0), str::from_utf8(input))
    {
        check_shortcuts(text);
    }
    for &edit in edits {
        apply(&mut point, edit);
    }
    if has(2) {
        PARSED.iter().for_each(|query| _ = query.get(&point));
    }
    if has(3) {
        _ = point.check();
    }
    if has(4) {
        assert_eq!(point.diff(&point, Tolerance::new()), []);
    }
    if has(5) {
        let mut merged = Slha::new();
        merged.overlay(&point);
        merged.overlay(&point);
        check_output(&merged);
    }
    if has(6) {
        check_output(&point);
    }
}
