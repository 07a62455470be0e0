//! The cheapest cover of 16 rows by images of whole bands.
//!
//! It is a shortest path through the columns. The state in each column is the set of open images:
//! keeping one open costs its bytes, opening one costs a header, and closing one is free.

use core::cell::Cell;

use crate::frame::bitmap::{BAND, Column};

/// The five sets. The upper bits are the height of the image that starts in the upper band, and
/// bit 0 is the height of the one that starts in the lower band.
const NONE: usize = 0b000;
const LOWER: usize = 0b001;
const UPPER: usize = 0b010;
const BOTH: usize = 0b011;
const TALL: usize = 0b100;

/// A choice holds a cost above the set that achieves it, so that `min` picks both.
const SET_BITS: usize = 3;
const SET_MASK: usize = (1 << SET_BITS) - 1;
const IMPOSSIBLE: usize = 0x7000;

pub(super) const NO_LIMIT: usize = usize::MAX;

/// Returns the cost of the cheapest cover, or gives up and returns at least `limit`.
///
/// With [`NO_LIMIT`], it replaces each column with its best set for each set that may come before.
pub(super) fn sweep<C: Column>(changes: &[Cell<C>], header: u8, limit: usize) -> u16 {
    let header = usize::from(header) << SET_BITS;
    let [mut none, mut lower, mut upper, mut both, mut tall, mut sets] = [0; 6];
    let mut rest = changes;
    while none >> SET_BITS < limit
        && let [before @ .., column] = rest
    {
        rest = before;
        // Far from any change, each set leads to `NONE`, and another such column alters nothing.
        if sets | column.get().words().0 as usize == NONE {
            continue;
        }
        // What it costs from here on if this column is in each set.
        let step = |next: usize, bytes: usize, set| (next & !SET_MASK) + (bytes << SET_BITS | set);
        (none, both, tall) = (
            step(none, 0, NONE),
            step(both, 2, BOTH),
            step(tall, 2, TALL),
        );
        (lower, upper) = (step(lower, 1, LOWER), step(upper, 1, UPPER));
        if column.get().byte(0) != 0 {
            (none, lower) = (IMPOSSIBLE, IMPOSSIBLE);
        }
        if column.get().byte(BAND) != 0 {
            (none, upper) = (IMPOSSIBLE, IMPOSSIBLE);
        }
        // What it costs if the column before is in each set: images may open, and then close.
        (lower, upper) = (min(lower, both + header), min(upper, both + header));
        none = min(none, min(min(lower, upper), tall) + header);
        (lower, upper, tall) = (min(lower, none), min(upper, none), min(tall, none));
        both = min(both, min(lower, upper));

        let then = |sets: usize, choice: usize| sets << SET_BITS | choice & SET_MASK;
        sets = then(then(then(then(tall & SET_MASK, both), upper), lower), none);
        if limit == NO_LIMIT {
            column.set(C::from_word(sets as u32));
        }
    }
    (none >> SET_BITS) as u16
}

/// Follows the choices of [`sweep`] from the left, and leaves the height of each open image.
pub(super) fn trace<C: Column>(choices: &[Cell<C>]) {
    let mut set = NONE;
    for column in choices {
        set = (column.get().words().0 as usize).wrapping_shr((set * SET_BITS) as u32) & SET_MASK;
        column.set(C::from_word((set >> 1 << BAND | set & LOWER) as u32));
    }
}

/// A build for size would call `Ord::min`, which takes longer than the rest of a column.
#[inline]
const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}
