//! `levels` picks what is drawn, `layout` and `routes` place it, and `drawing` makes outlines of it,
//! which `svg`, `pdf` and `png` write. Letters are outlines too, so no viewer needs a font.

mod drawing;
mod layout;
mod letters;
mod levels;
mod pdf;
pub mod plot;
mod png;
mod routes;
mod scene;
mod svg;
