//! Reads the sheets in `letters/` at compile time. Their shapes were drawn by a language model.
//!
//! A sheet is a series of blocks. A block is a line of letters, and below it seven rows of `#` and
//! `.` with five dots for each letter. `о=o` says that the second letter has the same shape.

use super::Glyph;
use super::utf8::take_point;

const WIDTH: usize = 5;
const HEIGHT: usize = 7;

/// A letter of a sheet.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Letter {
    pub point: u16,
    /// The Latin-1 letter of the same shape, or 0.
    twin: u8,
    columns: [u8; WIDTH],
}

impl Letter {
    pub fn glyph(&self) -> Glyph {
        let [a, b, c, d, e] = self.columns;
        Glyph {
            columns: [a, b, c, d, e, 0, 0],
            width: WIDTH as u8,
            height: HEIGHT as u8,
        }
    }

    pub fn twin(&self) -> Option<char> {
        (self.twin != 0).then_some(self.twin.into())
    }
}

/// Counts the letters of a sheet, by their dots.
pub(super) const fn count(sheet: &str) -> usize {
    let (mut rest, mut dots) = (sheet.as_bytes(), 0);
    while let [byte, tail @ ..] = rest {
        dots += matches!(byte, b'#' | b'.') as usize;
        rest = tail;
    }
    dots / (WIDTH * HEIGHT)
}

pub(super) const fn read<const N: usize>(sheet: &str) -> [Letter; N] {
    let mut letters = [Letter {
        point: 0,
        twin: 0,
        columns: [0; WIDTH],
    }; N];
    // The current block has the letters from `first` up to `end`, and `dots` of its dots are read.
    let (mut first, mut end, mut dots) = (0, 0, 0);
    let mut rest = sheet.as_bytes();
    while let [byte, tail @ ..] = rest {
        rest = match byte {
            b' ' | b'\r' | b'\n' => tail,
            b'#' | b'.' => {
                let row_len = (end - first) * WIDTH;
                let (x, y) = (dots % row_len, dots / row_len);
                letters[first + x / WIDTH].columns[x % WIDTH] |= ((*byte == b'#') as u8) << (7 - y);
                dots += 1;
                if dots == row_len * HEIGHT {
                    (first, dots) = (end, 0);
                }
                tail
            }
            b'=' => {
                let mut tail = tail;
                let twin = take_point(&mut tail).expect("a twin follows `=`");
                assert!(twin <= 0xFF, "a twin is in Latin-1");
                letters[end - 1].twin = twin as u8;
                tail
            }
            _ => {
                let mut tail = rest;
                let point = take_point(&mut tail).expect("the sheet is UTF-8");
                assert!(dots == 0, "each letter has 5x7 dots");
                assert!(
                    end == 0 || point > letters[end - 1].point as u32,
                    "the letters are in the order of their code points"
                );
                letters[end].point = point as u16;
                end += 1;
                tail
            }
        };
    }
    assert!(first == N, "each letter has 5x7 dots");
    letters
}
