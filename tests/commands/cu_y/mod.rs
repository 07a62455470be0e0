//! DS-1572-0001-00, section 13.3.

mod direct;
mod scopes;

use embedded_vfd::{Cu24063Y100, Glyph, glyph};

use crate::bench::Bench;

/// Dots P1, P10, P17, P28 and P40: one in each byte.
const SPECKS: Glyph = glyph![
    "#....", "....#", ".....", ".#...", ".....", "..#..", ".....", "....#"
];
const SPECKS_BYTES: &str = "01 02 01 08 80";
const TOO_WIDE: Glyph = glyph!["######"];

fn bench() -> Bench<Cu24063Y100> {
    Bench::new(Cu24063Y100)
}
