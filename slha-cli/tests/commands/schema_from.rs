//! `slha schema --from`: its output compiles, and each value of the cards reads back through it.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use slha::{ErrorKind, Slha};
use slha_schema::{Block, ColumnRole, Keys, Schema, Source, Twin, Type, getter_name};

use crate::common;
use crate::common::downstream::Downstream;
use crate::common::{Folder, project};

fn downstream(name: &str) -> Downstream {
    Downstream::with(name, &Downstream::plain_dependency())
}

#[test]
fn the_three_steps_of_the_guide_work() {
    let guide = fs::read_to_string(project("docs/guide.md")).unwrap();
    let section = guide.split("## From a MadGraph card").nth(1).unwrap();
    let steps: Vec<_> = section
        .split("```")
        .skip(1)
        .step_by(2)
        .map(|code| code.split_once('\n').unwrap().1.trim())
        .collect();
    let card = fs::read_to_string(project("samples/param_card.dat")).unwrap();
    let (arguments, file) = steps[0].strip_prefix("slha ").unwrap().split_once(" > ").unwrap();

    let user = downstream("guide");
    user.write("param_card.dat", &card);
    user.write(file, &Folder::with(&[("param_card.dat", &card)]).ok(arguments));
    user.write("src/main.rs", steps[1]);
    assert_eq!(
        user.cargo(steps[2].strip_prefix("cargo ").unwrap()).as_deref(),
        Ok("Some(80.387) Some(0.1179)\n")
    );
    let edited = card
        .replace("0.000000e+00 # cHWtil", "5.00000000E-01 # cHWtil")
        .replace("0.000000e+00 # gZp1x2", "2.00000000E-02 # gZp1x2")
        .replace("3.000000e+03", "3.50000000E+03");
    assert_eq!(user.read("new_card.dat"), edited);
}

const AWKWARD: &str = "\
Block LOOP\n 1 1.0 # type\n 2 2.0 # self\n 3 3.0 # exists\n 4 4.0 # MH\n 5 5.0 # Mh\n 6 6.0 # 1/alpha\n\
 7 7.0 # key6\n -8 8.0\n 9 9.0 # \"quo\\ted\" \u{202E} λ\n 10 1 # mode\n 11 500 # cutoff\n 12 Auto # later\n\
Block 2HDM Q= 100\n 1 1.0 # Q\n 2 2.0 # h+ : formula\n\
Block write\n 0.25\nBlock option\n 1 1.5\nBlock some\n 1 1.5\nBlock string\n 1 text\nBlock a\n 1 1.0\nBlock a_mut\n 1 2.0\n\
Block L/K\n 1 2 0.5 # c1x2\n 2 1 0.6 # c2x1\n 5 0.7 # cFlat\n 6 0.8 # c\n\
Block YU\n 1 1 0.1 # Y_u(Q)\n 3 3 0.9 # Y_t(Q)\nBlock PAIRS\n 1000021 -5 0.3 # glu\n\
Block LIMITS\n 0.5 3 25 5 -5\n 0.6 2 25 22\nBlock WIDE\n 1 2 3 4 5 0.5\nBlock A:B\n 1 2.0\nBlock EMPTY\n\
Block MASS\n 25 125 # h\n 9000001 10 # MZ\nBlock HMIX Q= 1\n 101 2.0 # Bmu\nBlock IMHMIX Q= 1\n 102 3.0\n\
Block QNUMBERS 9000001 # top\n 1 2\n 4 0\nBlock QNUMBERS -9000002 # x-\n 1 -3\nBlock EXTRA 5\n 1 0.5 # x\n";

#[test]
fn names_types_and_shapes_come_from_the_card() {
    let folder =
        Folder::with(&[("card", AWKWARD), ("other", "Block MASS\n 25 1.0 # MW\n 6 1.0 # MT\n")]);
    let (alone, extension) =
        (folder.ok("schema --from card"), folder.ok("schema --from card --extend"));
    for line in [
        "[block.LOOP_block]\nheader = \"LOOP\"",
        "{ key = 1, name = \"type\" }",
        "key = 3, name = \"exists_3\"",
        "key = 4, name = \"MH_4\"",
        "key = 5, name = \"Mh_5\"",
        "key = 6, name = \"key6_2\"",
        "{ key = -8, name = \"keym8\" }",
        "{ key = 10, name = \"mode\", type = \"int\" }",
        "{ key = 11, name = \"cutoff\" }",
        "[block.Block2HDM]\nheader = \"2HDM\"\nkind = \"running\"",
        "key = 2, name = \"hp\"",
        "{ name = \"c(1..2,1..2)\", required = false }",
        "{ name = \"Y_t\", alias = \"YU(3,3)\" }",
        "{ key = [1000021, -5], name = \"glu\" }",
        "{ value = \"column1\" },\n  { counted = \"column2\" }",
        "{ key = 25, name = \"h\" }",
        "masses = \"MASS\"",
        "top_9000001 = { code = 9000001, charge3 = 2 }",
        "xm = { code = 9000002, charge3 = 3 }",
        "# A:B: a name that a schema cannot have",
    ] {
        assert!(alone.contains(line), "{line} in\n{alone}");
    }
    let mass = "[block.Mass]\nextend = true\nmembers = [\n  { key = 9000001, name = \"MZ_9000001\", meaning = \"MZ\" },\n]";
    assert!(
        extension.contains(mass) && !extension.contains("YU") && !alone.contains("extends"),
        "{extension}"
    );

    let both = folder.ok("schema --from card other");
    assert!(
        both.contains("name = \"MT\"")
            && both.contains("{ key = 25, name = \"key25\", meaning = \"h; MW\" }"),
        "{both}"
    );
    assert!(folder.pipe("", "schema --from -").err.contains("stdin has no block"));
    folder.trouble("schema --from absent", "cannot open");
    folder.trouble("schema --extend", "--from");
}

#[test]
fn a_name_says_what_the_number_is() {
    let card = "Block SMINPUTS\n 1 128.9 # alpha_em(MZ)^(-1)\n 2 5.0 # tan(beta)\n 4 0.1 # aS\n 6 173. # m_top(pole)\n 7 1.7\n\
                Block N\n 1 1 0.5 # N_{1,1}\n 1 2 0.5 # N_{1,2}\nBlock Y\n 2 1 0.5 # Real(Yu(2,1),dp)\n";
    let schema = Folder::with(&[("card", card)]).ok("schema --from card");
    for line in [
        "key = 1, name = \"key1\"",
        "key = 2, name = \"tan_beta\"",
        "{ key = 4, name = \"aS\" }",
        "key = 6, name = \"m_top_pole\", pole_mass_of = 6",
        "key = 7, name = \"key7\", pole_mass_of = 15",
        "[\n  { name = \"N(1..1,1..2)\" },\n]",
        "name = \"Yu(1..2,1..2)\"",
    ] {
        assert!(schema.contains(line), "{line} in\n{schema}");
    }
}

#[test]
fn no_block_hides_a_method_of_the_document() {
    let api = fs::read_to_string(project("tests/public-api.txt")).unwrap();
    let methods = api
        .lines()
        .filter_map(|line| line.strip_prefix("slha::Document: fn ")?.split(['(', '<']).next());
    let methods: Vec<_> = methods.filter(|method| !method.ends_with("_mut")).collect();
    let card: String = methods.iter().map(|method| format!("Block {method}\n 1 0.5\n")).collect();
    let schema = Folder::with(&[("card", &card)]).ok("schema --from card");
    let hidden: Vec<_> = methods
        .iter()
        .filter(|method| !schema.contains(&format!("[block.{method}_block")))
        .collect();
    assert!(hidden.is_empty() && methods.contains(&"check"), "{hidden:?}");
}

#[test]
fn awkward_and_large_cards_compile_and_read_back() {
    let mut large = "Block MANY\n".to_owned();
    (1..=2500).for_each(|key| writeln!(large, " {key} {key}.5 # c{key}").unwrap());
    for (block, n) in (0..31).flat_map(|block| (0..81).map(move |n| (block, n))) {
        let [i, j, k, l] = [27, 9, 3, 1].map(|step| n / step % 3 + 1);
        let header = if n == 0 { format!("Block FR{block}\n") } else { String::new() };
        writeln!(large, "{header} {i} {j} {k} {l} {block}.{n} # cqq{i}x{j}x{k}x{l}").unwrap();
    }
    let folder = Folder::with(&[("awkward", AWKWARD), ("large", &large)]);
    let (awkward, large) = (folder.path("awkward"), folder.path("large"));
    let cases = [(vec![awkward.clone()], false), (vec![awkward], true), (vec![large], false)];
    let Tally { read, left_out } = read_back("cards", &cases);
    assert_eq!((read, left_out), (2 * 37 + 2500 + 31 * 81, 2));
}

#[test]
#[ignore = "needs the corpus"]
fn every_spectrum_of_the_corpus_compiles_and_reads_back() {
    let sources = fs::read_to_string(common::corpus().join("SOURCES.tsv")).unwrap();
    let paths =
        sources.lines().skip(1).map(|line| common::corpus().join(line.split('\t').next().unwrap()));
    let is_single = |path: &PathBuf| {
        !Slha::read(path).is_err_and(|error| error.kind() == ErrorKind::SeveralSpectra)
    };
    let cards: Vec<_> = paths.filter(is_single).collect();
    let mut cases: Vec<_> = cards.iter().map(|card| (vec![card.clone()], false)).collect();
    // An extension takes as long to compile as the Accord does, so one serves for all the cards.
    cases.push((cards.clone(), true));
    let Tally { read, left_out } = read_back("corpus", &cases);
    println!("{} cards: {read} values read back, {left_out} left out", cards.len());
    assert!(cards.len() > 100 && left_out * 200 < read);
    cards.iter().for_each(|card| _ = inferred(std::slice::from_ref(card), true));
}

fn inferred(cards: &[PathBuf], extends: bool) -> (String, Schema) {
    let mut command = Folder::with(&[]).command("schema --quiet");
    let output = command
        .current_dir(project(""))
        .args(extends.then_some("--extend"))
        .arg("--from")
        .args(cards)
        .output()
        .unwrap();
    assert!(output.status.success(), "{cards:?}: {output:?}");
    let text = String::from_utf8(output.stdout).unwrap();
    let sources = [
        Source { name: "accord", text: slha::__private::ACCORD },
        Source { name: "own", text: &text },
    ];
    let schema = slha_schema::load(&sources[usize::from(!extends)..]).unwrap();
    (text, schema)
}

#[derive(Default)]
struct Tally {
    read: usize,
    /// Rows of a key and a number in blocks that the schema's comments name as left out.
    left_out: usize,
}

/// Compiles a schema for each case, and compares what its getters give with the cards' rows.
fn read_back(name: &str, cases: &[(Vec<PathBuf>, bool)]) -> Tally {
    let (user, mut calls, mut modules) = (downstream(name), String::new(), String::new());
    let schemas: Vec<_> = cases.iter().map(|(cards, extends)| inferred(cards, *extends)).collect();
    for (n, ((cards, _), (text, schema))) in cases.iter().zip(&schemas).enumerate() {
        user.write(&format!("{n}.toml"), text);
        let prints: String = schema.blocks.iter().map(|block| printing(schema, block)).collect();
        write!(
            modules,
            "mod m{n} {{ #[derive(slha::Schema)] #[slha(file = \"{n}.toml\")] struct M(slha::Storage<M>);
             pub fn print(path: &str) {{ use super::*; let p = M::read(path).unwrap(); {prints} println!(\"end\"); }} }}"
        )
        .unwrap();
        cards.iter().for_each(|card| write!(calls, "m{n}::print({card:?});").unwrap());
    }
    user.write(
        "src/main.rs",
        &format!("#![allow(unused)]\n{PRINTERS}\n{modules}\nfn main() {{ {calls} }}"),
    );
    let output = user.run().unwrap();
    let (mut printed, mut tally) = (output.split_terminator("end\n"), Tally::default());
    for ((cards, _), (text, schema)) in cases.iter().zip(&schemas) {
        cards
            .iter()
            .for_each(|card| compare(card, text, schema, printed.next().unwrap(), &mut tally));
    }
    tally
}

const PRINTERS: &str = r#"
fn one(block: &str, key: &[i32], value: Option<f64>) { value.inspect(|value| println!("{block} {key:?}={value:?}")); }
fn int(value: Option<i32>) -> Option<f64> { value.map(f64::from) }
fn text(block: &str, key: i32, texts: &[String]) { texts.last().inspect(|text| println!("{block} [{key}]={text}")); }
fn row(block: &str, fields: &[Option<f64>], codes: &[i32]) { println!("{block} {fields:?} {codes:?}="); }
"#;

/// Code that prints each value of a block through its getters.
fn printing(schema: &Schema, block: &Block) -> String {
    let (accessor, header) = (getter_name(&block.rust_name), &block.header);
    let real =
        |ty, value: String| if ty == Type::Integer { format!("int({value})") } else { value };
    if !block.columns.is_empty() {
        let (mut fields, mut codes) = (Vec::new(), "&[]".to_owned());
        for column in &block.columns {
            let value = format!("r.{}()", getter_name(&column.name));
            match column.role {
                ColumnRole::Counted => codes = value,
                ColumnRole::Key => fields.push(format!("int(Some({value}))")),
                _ => fields.push(real(column.ty, value)),
            }
        }
        return format!(
            "for r in p.{accessor}() {{ row({header:?}, &[{}], {codes}); }}\n",
            fields.join(",")
        );
    }
    let members = if let Twin::Real(real) = block.twin {
        &schema.blocks[real].members
    } else {
        &block.members
    };
    let mut code = String::new();
    for member in members.iter().filter(|member| !member.row_keys().is_empty()) {
        let (value, keys) = (format!("b.{}()", getter_name(&member.rust_name)), member.row_keys());
        let element = real(member.ty, "v".to_owned());
        code += &match &member.keys {
            Keys::Repeated(key) if member.ty == Type::Text => format!("text(h, {key}, &{value});"),
            _ if member.ty == Type::Text => format!("text(h, {}, {value}.as_slice());", keys[0][0]),
            Keys::Repeated(key) => {
                format!("for (_, v) in {value} {{ one(h, &[{key}], {element}); }}")
            }
            _ if member.dimensions.is_empty() => {
                format!("one(h, &{:?}, {});", keys[0], real(member.ty, value))
            }
            Keys::Indices => {
                format!("for (i, v) in {value} {{ one(h, &i.map(|i| i as i32), {element}); }}")
            }
            _ => format!(
                "for (k, (_, v)) in {keys:?}.iter().zip({value}) {{ one(h, k, {element}); }}"
            ),
        };
    }
    if block.per_particle {
        format!(
            "for (c, b) in p.{accessor}_all() {{ let h = &format!(\"{{}} {{c}}\", {header:?}); {code} }}\n"
        )
    } else {
        format!("{{ let (b, h) = (p.{accessor}(), {header:?}); {code} }}\n")
    }
}

/// Each block counts at its last scale, and each key with its last row.
fn compare(card: &Path, text: &str, schema: &Schema, printed: &str, tally: &mut Tally) {
    let printed: BTreeMap<_, _> =
        printed.lines().map(|line| line.split_once('=').unwrap()).collect();
    let point = Slha::read(card).unwrap();
    let label = |block: &slha::Block<'_>| {
        [vec![block.name()], block.arguments()].concat().join(" ").to_uppercase()
    };
    for (label, block) in
        point.blocks().map(|block| (label(&block), block)).collect::<BTreeMap<_, _>>()
    {
        let declared = schema.blocks.iter().find(|declared| declared.header == label);
        let columns = declared.map_or(&[][..], |declared| &declared.columns);
        let is_text = declared.is_some_and(|declared| declared.kind == slha_schema::Kind::Info);
        let is_renumbered = declared.is_some_and(|declared| declared.named_by_comment);
        let expected = block.rows().filter(|_| !is_renumbered).map(|row| {
            let fields = row.fields();
            let mut key: Vec<i32> = fields.iter().map_while(|field| field.parse().ok()).collect();
            if !columns.is_empty() {
                let fixed =
                    columns.iter().filter(|column| column.role != ColumnRole::Counted).count();
                let codes: Vec<_> = (fixed + 1..)
                    .map_while(|at| row.integer(at))
                    .filter(|_| fixed < columns.len())
                    .collect();
                let numbers: Vec<_> = (0..fixed).map(|at| row.real(at)).collect();
                return (format!("{label} {numbers:?} {codes:?}"), Some(String::new()));
            } else if is_text {
                key.truncate(1);
                let last_word = fields[1..].last().filter(|_| !key.is_empty());
                return (format!("{label} {key:?}"), last_word.map(ToString::to_string));
            }
            key.truncate(fields.len() - 1);
            let value = row.real(key.len()).filter(|_| row.real(key.len() + 1).is_none());
            (format!("{label} {key:?}"), value.map(|value| format!("{value:?}")))
        });
        let is_noted =
            text.to_uppercase().contains(&format!("\n# {}: ", block.name().to_uppercase()));
        for (address, value) in expected.collect::<BTreeMap<_, _>>() {
            match (value, printed.get(address.as_str())) {
                (None, _) => {}
                (Some(value), Some(found))
                    if value == *found || is_text && found.ends_with(&value) =>
                {
                    tally.read += 1
                }
                (Some(_), None) if is_noted => {
                    println!("left out: {} {address}", card.display());
                    tally.left_out += 1;
                }
                (value, found) => panic!(
                    "{}: {address} is {value:?}, but its getter gives {found:?}",
                    card.display()
                ),
            }
        }
    }
}

#[test]
fn imaginary_parts_join_their_block_and_flavours_come_along() {
    let card = "Block ZNMIX Q= 1000\n 1 1 1.0 # Re(ZN(1,1))\nBlock IMZNMIX Q= 1000\n 2 2 1.0 # Im(ZN(2,2))\n\
                Block IMPACT\n 1 0.5\nBlock USQMIX\n 1 3 1.0\n 6 6 1.0\n";
    let schema = Folder::with(&[("c", card)]).ok("schema --from c");
    assert_eq!(schema.matches("\ncomplex = true").count(), 1, "{schema}");
    assert!(
        schema.contains("(1..2,1..2)")
            && !schema.contains("IMZNMIX")
            && schema.contains("[block.IMPACT]")
    );
    assert!(schema.contains("[flavours.USQMIX]") && !schema.contains("[flavours.DSQMIX]"));
}
