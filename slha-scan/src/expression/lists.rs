//! Python's lists of numbers, as MadGraph cards have them: `range(50, 200, 50)`, `[10**i for i in range(3)]`.

use std::f64::consts::PI;

use anyhow::{Context, Result, bail, ensure};

use super::parser::Parser;
use super::tokens::Brackets;
use super::tree::{Node, Operand};

/// Of any list, and of the turns that all loops take together.
const LONGEST: usize = 100_000;

enum List {
    Items(Vec<Node>),
    Range(Vec<Node>),
    Joined(Vec<List>),
    Comprehension(Node, Vec<Clause>),
}

enum Clause {
    /// With its variable's position among the operands.
    For(usize, List),
    If(Node),
}

pub fn numbers(text: &str) -> Result<Vec<f64>> {
    let mut parser = Parser::new(text, Brackets::List)?;
    let list = joined(&mut parser)?;
    let names = parser.finish()?;
    let values = names.iter().map(|name| (name.to_string() == "pi").then_some(PI)).collect();
    let numbers = Loops { names, values, turns: 0 }.numbers(&list)?;
    ensure!(!numbers.is_empty(), "the list is empty");
    Ok(numbers)
}

fn joined(parser: &mut Parser<'_>) -> Result<List> {
    let mut parts = vec![parser.nested(single)?];
    while parser.take("+") {
        parts.push(parser.nested(single)?);
    }
    Ok(List::Joined(parts))
}

fn single(parser: &mut Parser<'_>) -> Result<List> {
    if parser.take("range") {
        parser.expect("(")?;
        return Ok(List::Range(parser.items(")")?));
    }
    if parser.take("list") {
        parser.expect("(")?;
        let inner = joined(parser)?;
        return parser.expect(")").map(|()| inner);
    }
    let brackets = [("[", "]"), ("(", ")")].into_iter().find(|(start, _)| parser.take(start));
    let (_, end) = brackets.ok_or_else(|| parser.unexpected("`[` or `range(`"))?;
    let first = parser.expression()?;
    if !parser.is_at("for") {
        let others = if parser.take(",") {
            parser.items(end)?
        } else {
            parser.expect(end).map(|()| Vec::new())?
        };
        return Ok(List::Items([first].into_iter().chain(others).collect()));
    }
    let mut clauses = Vec::new();
    while !parser.take(end) {
        clauses.push(if parser.take("for") {
            let variable = parser.variable()?;
            parser.expect("in")?;
            Clause::For(variable, joined(parser)?)
        } else if parser.take("if") {
            Clause::If(parser.disjunction()?)
        } else {
            return Err(parser.unexpected(&format!("`{end}`")));
        });
    }
    Ok(List::Comprehension(first, clauses))
}

struct Loops {
    names: Vec<Operand>,
    /// Of each name, while it is a loop's variable.
    values: Vec<Option<f64>>,
    turns: usize,
}

impl Loops {
    fn value(&self, node: &Node) -> Result<f64> {
        let Some(value) = node.value(&|position| self.values[position]) else {
            let unknown = self.names.iter().zip(&self.values).filter(|(_, value)| value.is_none());
            let unknown: Vec<_> = unknown.map(|(name, _)| format!("`{name}`")).collect();
            bail!("no `for` gives {} a value here", unknown.join(" or "));
        };
        Some(value).filter(|value| value.is_finite()).context("a value is not a finite number")
    }

    fn numbers(&mut self, list: &List) -> Result<Vec<f64>> {
        let values =
            |nodes: &[Node]| nodes.iter().map(|node| self.value(node)).collect::<Result<Vec<_>>>();
        let mut numbers = Vec::new();
        match list {
            List::Items(items) => numbers = values(items)?,
            List::Range(arguments) => numbers = range(&values(arguments)?)?,
            List::Comprehension(item, clauses) => self.collect(item, clauses, &mut numbers)?,
            List::Joined(parts) => {
                for part in parts {
                    numbers.extend(self.numbers(part)?);
                    ensure!(numbers.len() <= LONGEST, too_long());
                }
            }
        }
        Ok(numbers)
    }

    fn collect(&mut self, item: &Node, clauses: &[Clause], numbers: &mut Vec<f64>) -> Result<()> {
        match clauses {
            [] => numbers.push(self.value(item)?),
            [Clause::If(condition), rest @ ..] => {
                if self.value(condition)? != 0.0 {
                    self.collect(item, rest, numbers)?;
                }
            }
            [Clause::For(variable, list), rest @ ..] => {
                let outer = self.values[*variable];
                for value in self.numbers(list)? {
                    self.turns += 1;
                    ensure!(self.turns <= LONGEST, too_long());
                    self.values[*variable] = Some(value);
                    self.collect(item, rest, numbers)?;
                }
                self.values[*variable] = outer;
            }
        }
        Ok(())
    }
}

fn too_long() -> String {
    format!("a list has at most {LONGEST} values, and its loops as many turns")
}

fn range(arguments: &[f64]) -> Result<Vec<f64>> {
    /// Up to here, a real holds every whole number.
    const LARGEST: f64 = 1e15;
    let (start, stop, step) = match *arguments {
        [stop] => (0.0, stop, 1.0),
        [start, stop] => (start, stop, 1.0),
        [start, stop, step] if step != 0.0 => (start, stop, step),
        _ => bail!("`range` takes an end, or a start, an end and perhaps a step other than 0"),
    };
    ensure!(
        arguments.iter().all(|argument| argument.fract() == 0.0 && argument.abs() <= LARGEST),
        "`range` takes whole numbers; for others, write [0.1*i for i in range(1, 8)]"
    );
    let count = ((stop - start) / step).ceil().max(0.0) as usize;
    ensure!(count <= LONGEST, too_long());
    Ok((0..count).map(|at| start + step * at as f64).collect())
}
