//! The standard traits of the views: `equality` compares by meaning, and `iteration` lets a view stand
//! in a `for` loop. They are apart from the views because comparing needs the floors above those.

mod equality;
mod iteration;
