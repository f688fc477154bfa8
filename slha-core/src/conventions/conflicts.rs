//! One quantity that a file gives in two conventions, with two values.

use num_complex::Complex64;

use crate::conventions::numbers::{Numbers, heads, other_value, spelt, spelt_address, value};
use crate::conventions::sector::{Form, Sector};
use crate::schema::conventions::{OtherName, Product, Square};
use crate::schema::defs::FlavourDef;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::text::listing::roughly;

/// Relative, or in radians for a mixing. Cards are typed with three digits.
const TOLERANCE: f64 = 0.01;

pub struct Conflict {
    /// The block in SLHA1's convention, and the other.
    pub heads: [Id; 2],
    pub message: String,
}

/// At most one for each pair of blocks.
pub fn conflicts(point: &Document) -> Vec<Conflict> {
    let (defs, conventions) = (point.defs(), &point.defs().conventions);
    let mixings = defs.flavours.iter().filter_map(|def| of_mixing(point, def));
    let squares = conventions.squares.iter().filter_map(|square| of_square(point, square));
    let products = conventions.products.iter().filter_map(|product| of_product(point, product));
    let names = conventions.other_names.iter().filter_map(|name| of_name(point, name));
    mixings.chain(squares).chain(products).chain(names).collect()
}

fn differ(a: Complex64, b: Complex64) -> bool {
    (a - b).norm_sqr() > TOLERANCE.powi(2) * a.norm_sqr().max(b.norm_sqr())
}

fn shown(value: Complex64) -> String {
    let [re, im] = [value.re, value.im].map(|part| roughly(part, 5));
    if value.im == 0.0 { re } else { format!("({re}, {im})") }
}

fn of_mixing(point: &Document, def: &'static FlavourDef) -> Option<Conflict> {
    point.last_of(def.block)?;
    let (block, pair) = (Numbers::of(point, def.pair_block?)?, def.pair?);
    let sector = Sector::read(point, def).ok().filter(|sector| sector.form == Form::Matrix)?;
    let order = sector.flavour_order();
    (0..2).find_map(|state| {
        let row = order[pair[state]];
        let [a, b] = [0, 1].map(|column| block.element(state, column));
        let [c, d] = pair.map(|column| sector.row(row)[column]);
        // The sine of the angle between the two rows, which no phase of a row changes.
        let sine = (a * d - b * c).norm()
            / ((a.norm_sqr() + b.norm_sqr()) * (c.norm_sqr() + d.norm_sqr())).sqrt();
        let [a, b, c, d] = (sine > TOLERANCE).then(|| [a, b, c, d].map(shown))?;
        let message = format!(
            "row {} of {} is {a}, {b}, but row {} of {} gives that state {c}, {d}",
            state + 1,
            block.header(),
            row + 1,
            sector.header(point)
        );
        Some(Conflict { heads: [block.head, sector.head?], message })
    })
}

fn of_square(point: &Document, square: &Square) -> Option<Conflict> {
    heads(point, square.matrix).into_iter().find_map(|head| {
        let matrix = Numbers::at(point, head)?;
        let masses = matrix.beside(square.block)?;
        (1..).zip(square.keys).find_map(|(index, key)| {
            let (mass, element) = (masses.get(key)?.re, matrix.get(&[index, index])?);
            differ((mass * mass.abs()).into(), element).then(|| Conflict {
                heads: [masses.head, head],
                message: format!(
                    "{} is {}, but {} makes it {}",
                    spelt(masses.header(), key),
                    roughly(mass, 5),
                    spelt(matrix.header(), &[index, index]),
                    roughly(signed_root(element.re), 5)
                ),
            })
        })
    })
}

pub fn signed_root(square: f64) -> f64 {
    square.abs().sqrt().copysign(square)
}

fn of_product(point: &Document, product: &Product) -> Option<Conflict> {
    heads(point, product.matrix).into_iter().find_map(|head| {
        let matrix = Numbers::at(point, head)?;
        let (first, second) = (matrix.beside(product.of)?, matrix.beside(product.times)?);
        // The third generation is the last, and the one that matters.
        let diagonal = matrix.entries().filter(|(key, _)| key.first() == key.last());
        let wrong = diagonal.filter_map(|(key, element)| {
            Some((key, element, first.get(key)? * second.get(key)?))
                .filter(|&(_, a, b)| differ(a, b))
        });
        let (key, element, expected) = wrong.last()?;
        let [of, times, given] = [first, second, matrix].map(|block| spelt(block.header(), key));
        let message =
            format!("{of} times {times} is {}, but {given} is {}", shown(expected), shown(element));
        Some(Conflict { heads: [first.head, head], message })
    })
}

fn of_name(point: &Document, name: &OtherName) -> Option<Conflict> {
    let (given, (head, other)) = (value(point, name.entry)?, other_value(point, name)?);
    if !differ(given.into(), other.into()) {
        return None;
    }
    let (entry, also) = (spelt_address(point, name.entry), spelt(name.header, name.key));
    let message = format!("{entry} is {}, but {also} is {}", roughly(given, 5), roughly(other, 5));
    Some(Conflict { heads: [point.last_of(name.entry.block)?, head], message })
}
