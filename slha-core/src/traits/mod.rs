//! The standard traits of the views, which compare and iterate by meaning.

mod equality;
mod iteration;
