//! From tokens to a tree, with one method for each of Python's levels of precedence.

use anyhow::{Error, Result, anyhow, bail, ensure};

use super::functions;
use super::tokens::{self, Brackets, Kind, Token};
use super::tree::{Binary, Comparison, Node, Operand};

const DEEPEST: usize = 32;

pub struct Parser<'a> {
    /// In reverse, so that the next is the last.
    tokens: Vec<Token<'a>>,
    operands: Vec<Operand>,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, brackets: Brackets) -> Result<Parser<'a>> {
        let mut tokens = tokens::split(text, brackets)?;
        tokens.reverse();
        Ok(Parser { tokens, operands: Vec::new(), depth: 0 })
    }

    /// Fails unless all has been read.
    pub fn finish(self) -> Result<Vec<Operand>> {
        if self.tokens.is_empty() { Ok(self.operands) } else { Err(self.unexpected("an operator")) }
    }

    pub fn unexpected(&self, wanted: &str) -> Error {
        match self.tokens.last() {
            Some(token) => anyhow!("expected {wanted}, but found `{}`", token.text),
            None => anyhow!("expected {wanted} at the end"),
        }
    }

    pub fn is_at(&self, text: &str) -> bool {
        self.tokens.last().is_some_and(|token| token.text == text)
    }

    pub fn take(&mut self, text: &str) -> bool {
        self.tokens.pop_if(|token| token.text == text).is_some()
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.take(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    fn take_any<T: Copy>(&mut self, choices: &[(&str, T)]) -> Option<T> {
        choices.iter().find(|(text, _)| self.take(text)).map(|&(_, meaning)| meaning)
    }

    /// Every recursion goes through this.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        ensure!(self.depth < DEEPEST, "an expression is nested at most {DEEPEST} deep");
        self.depth += 1;
        let outcome = read(self);
        self.depth -= 1;
        outcome
    }

    fn position_of(&mut self, operand: Operand) -> usize {
        let spelt = operand.to_string();
        self.operands.iter().position(|known| known.to_string() == spelt).unwrap_or_else(|| {
            self.operands.push(operand);
            self.operands.len() - 1
        })
    }

    /// A name, as its position among the operands.
    pub fn variable(&mut self) -> Result<usize> {
        let name = self
            .tokens
            .pop_if(|token| token.kind == Kind::Name)
            .ok_or_else(|| self.unexpected("a name"))?;
        Ok(self.position_of(Operand::Name(name.text.to_owned())))
    }

    pub fn expression(&mut self) -> Result<Node> {
        self.nested(|parser| {
            let value = parser.disjunction()?;
            if !parser.take("if") {
                return Ok(value);
            }
            let condition = parser.disjunction()?;
            parser.expect("else")?;
            Ok(Node::Choice(Box::new([condition, value, parser.expression()?])))
        })
    }

    pub fn disjunction(&mut self) -> Result<Node> {
        let mut node = self.conjunction()?;
        while self.take("or") {
            node = Node::Or(Box::new([node, self.conjunction()?]));
        }
        Ok(node)
    }

    fn conjunction(&mut self) -> Result<Node> {
        let mut node = self.negation()?;
        while self.take("and") {
            node = Node::And(Box::new([node, self.negation()?]));
        }
        Ok(node)
    }

    fn negation(&mut self) -> Result<Node> {
        if self.take("not") {
            return Ok(Node::Unary(
                |value| f64::from(value == 0.0),
                Box::new(self.nested(Self::negation)?),
            ));
        }
        self.comparison()
    }

    fn comparison(&mut self) -> Result<Node> {
        const OPERATORS: [(&str, Comparison); 6] = [
            ("<", f64::lt),
            ("<=", f64::le),
            (">", f64::gt),
            (">=", f64::ge),
            ("==", f64::eq),
            ("!=", f64::ne),
        ];
        let (first, mut others) = (self.sum()?, Vec::new());
        while let Some(operator) = self.take_any(&OPERATORS) {
            others.push((operator, self.sum()?));
        }
        Ok(if others.is_empty() { first } else { Node::Comparisons(Box::new(first), others) })
    }

    fn left_to_right(
        &mut self,
        operators: &[(&str, Binary)],
        operand: fn(&mut Self) -> Result<Node>,
    ) -> Result<Node> {
        let (first, mut others) = (operand(self)?, Vec::new());
        while let Some(operator) = self.take_any(operators) {
            others.push((operator, operand(self)?));
        }
        Ok(if others.is_empty() { first } else { Node::Fold(Box::new(first), others) })
    }

    fn sum(&mut self) -> Result<Node> {
        self.left_to_right(&[("+", |a, b| a + b), ("-", |a, b| a - b)], Self::product)
    }

    fn product(&mut self) -> Result<Node> {
        let operators: [(_, Binary); 4] = [
            ("*", |a, b| a * b),
            ("/", functions::divide),
            ("//", functions::floor_divide),
            ("%", functions::modulo),
        ];
        self.left_to_right(&operators, Self::signed)
    }

    fn signed(&mut self) -> Result<Node> {
        if self.take("-") {
            return Ok(Node::Unary(|value| -value, Box::new(self.nested(Self::signed)?)));
        }
        if self.take("+") {
            return self.nested(Self::signed);
        }
        let base = self.atom()?;
        if !self.take("**") {
            return Ok(base);
        }
        Ok(Node::Fold(Box::new(base), vec![(functions::power, self.nested(Self::signed)?)]))
    }

    fn atom(&mut self) -> Result<Node> {
        if self.take("(") {
            let inner = self.expression()?;
            return self.expect(")").map(|()| inner);
        }
        let token = self.tokens.pop_if(|token| token.kind != Kind::Symbol);
        let Token { kind, text } =
            token.ok_or_else(|| self.unexpected("a number, a name or `(`"))?;
        let operand = match kind {
            Kind::Number(number) => return Ok(Node::Number(number)),
            Kind::Name if self.take("(") => return functions::call(text, self.items(")")?),
            Kind::Query if text.len() == 2 => bail!("`[]` needs a query, as in [MASS:25]"),
            Kind::Query => Operand::Query(Box::new(text[1..text.len() - 1].trim().parse()?)),
            Kind::Name | Kind::Symbol => Operand::Name(text.to_owned()),
        };
        Ok(Node::Operand(self.position_of(operand)))
    }

    /// Expressions between commas, up to and with `end`.
    pub fn items(&mut self, end: &str) -> Result<Vec<Node>> {
        let mut items = Vec::new();
        while !self.is_at(end) {
            items.push(self.expression()?);
            if !self.take(",") {
                break;
            }
        }
        self.expect(end).map(|()| items)
    }
}
