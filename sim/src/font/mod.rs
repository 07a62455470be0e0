//! Which character a code stands for, and a shape that looks like it.

pub(crate) mod charset;
mod glyph;
mod lookalike;
mod symbols;

pub(crate) use glyph::Glyph;
pub(crate) use lookalike::Face;
