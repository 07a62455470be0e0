//! What the windows lay over display memory.

use std::time::Duration;

use super::Display;
use crate::{
    canvas::{Canvas, Rect},
    firmware::{Outcome, Reader, Step},
    font::Glyph,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Style {
    Invert,
    Clear,
    Fill,
    Pattern,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Pattern {
    tile: Tile,
    /// The parameter of `1B 8F`.
    options: u8,
}

#[derive(Clone, Debug, PartialEq)]
enum Tile {
    BuiltIn(u8),
    User(Glyph),
}

impl Default for Pattern {
    fn default() -> Self {
        Self {
            tile: Tile::BuiltIn(0),
            options: 0,
        }
    }
}

impl Pattern {
    const INVERTED: u8 = 0x08;
    const ALIGNED: u8 = 0x04;
    const TO_TOP: u8 = 0x02;
    const TO_LEFT: u8 = 0x01;

    pub fn command(&mut self, code: u8, input: &mut Reader, step: &mut Step) -> Outcome {
        match code {
            0x8D => {
                let number = input.within("pattern", 0..=15)?;
                self.tile = Tile::BuiltIn(number);
                done!(step, Other, "window pattern {number}")
            }
            0x8E => {
                let data = input.take(32)?;
                let lit = |x: i32, y: i32| data[(2 * x + y / 8) as usize] << (y % 8) & 0x80 != 0;
                self.tile = Tile::User(Glyph::from_fn(16, 16, lit));
                done!(step, Other, "define the window pattern")
            }
            _ => {
                self.options = input.within("pattern options", 0..=15)?;
                done!(step, Other, "pattern options {:02X}h", self.options)
            }
        }
    }

    fn dot(&self, area: Rect, x: i32, y: i32) -> bool {
        let has = |option| self.options & option != 0;
        let corner_x = if has(Self::TO_LEFT) {
            area.x
        } else {
            area.right()
        };
        let corner_y = if has(Self::TO_TOP) {
            area.y
        } else {
            area.bottom()
        };
        let (x, y) = if has(Self::ALIGNED) {
            (x - corner_x, y - corner_y)
        } else {
            (x, y)
        };
        let (x, y) = (x.rem_euclid(16), y.rem_euclid(16));
        let lit = match &self.tile {
            Tile::BuiltIn(number) => look_alike(*number, x, y),
            Tile::User(tile) => tile.dot(x, y),
        };
        lit != has(Self::INVERTED)
    }
}

/// The real dots of the built-in patterns are not documented.
fn look_alike(number: u8, x: i32, y: i32) -> bool {
    let from_middle = |at: i32| (at % 8 - 4).abs();
    match number {
        0x0 => true,
        0x1 => (x + y) % 2 == 0,
        0x2 => (x + y) % 4 == 0,
        0x3 => (x - y) % 4 == 0,
        0x4 => x % 4 == from_middle(y) % 4,
        0x5 => y % 4 == from_middle(x) % 4,
        0x6 => (x + y) % 8 == 0 || (x - y) % 8 == 0,
        0x7 => x % 4 == 0 || y % 4 == 0,
        0x8 => (x / 2 + y / 2) % 2 == 0,
        0x9 => (x / 4 + y / 4) % 2 == 0,
        0xA => (x / 8 + y / 8) % 2 == 0,
        0xB => from_middle(x) + from_middle(y) < 4,
        0xC => from_middle(x).max(from_middle(y)) == 2,
        0xD => (7..=11).contains(&(from_middle(x).pow(2) + from_middle(y).pow(2))),
        0xE => x % 2 == 0 && y % 2 == 0,
        _ => x % 2 == 0 || y % 2 == 0,
    }
}

impl Display {
    pub fn with_overlays(&self, now: Duration) -> Canvas {
        let mut glass = self.memory.clone();
        self.scroller.draw(&mut glass, now);
        for window in &self.windows {
            let Some(area) = window.covered(now) else {
                continue;
            };
            match window.style {
                Style::Invert => glass.invert(area),
                Style::Clear => glass.clear(area),
                Style::Fill => glass.fill(area),
                Style::Pattern => {
                    for x in area.x..area.right() {
                        (area.y..area.bottom())
                            .for_each(|y| glass.set(x, y, window.pattern.dot(area, x, y)));
                    }
                }
            }
        }
        glass
    }
}
