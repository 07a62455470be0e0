//! A cheap cover of 32 or 64 rows by images of whole bands.
//!
//! One pass from the right works out a [`Lookahead`] for each run of like columns, and one from the
//! left chooses the images. To save stack, the first pass keeps one lookahead for each block of
//! columns, and the second works out those within the block again.

use core::ops::Range;

use super::lookahead::{Heights, Lookahead, Run};
use super::rectangle::leftmost;
use crate::frame::bitmap::{BAND, Column};

/// The columns in a block.
const BLOCK: usize = 16;

/// Estimates the cost of [`plan`], or gives up and returns at least `limit`.
pub(super) fn estimate<C: Column, const B: usize>(changes: &[C], header: u8, limit: u16) -> u16 {
    let (mut x, mut cost) = (0, 0_u16);
    while cost < limit
        && let Some(mut rest) = next_stretch(changes, &mut x, header).and_then(|at| changes.get(at))
    {
        let mut lookahead = Lookahead::<B>::EMPTY;
        while cost < limit
            && let Some(run) = last_run(&mut rest)
        {
            cost = cost.saturating_add_signed(lookahead.pass(run, header) as i16);
        }
    }
    cost
}

/// Replaces each band of `changes` with the height of the image that starts in it, and returns
/// the cost of those images. It looks at most `BLOCKS` blocks ahead.
#[inline(never)]
pub(super) fn plan<C: Column, const B: usize, const BLOCKS: usize>(
    changes: &mut [C],
    header: u8,
) -> u16 {
    let (mut x, mut cost) = (0, 0);
    let mut lookaheads = heapless::Vec::<Lookahead<B>, BLOCKS>::new();
    while let Some(stretch) =
        next_stretch(changes, &mut x, header).and_then(|at| changes.get_mut(at))
    {
        let mut open = [0; B];
        for section in stretch.chunks_mut(BLOCKS * BLOCK) {
            let mut lookahead = Lookahead::EMPTY;
            for mut block in section.chunks(BLOCK).skip(1).rev() {
                lookaheads.push(lookahead).ok();
                while let Some(run) = last_run(&mut block) {
                    lookahead.pass(run, header);
                }
            }
            for block in section.chunks_mut(BLOCK) {
                cost += plan_block(block, &mut lookahead, &mut open, header);
                if let Some(next) = lookaheads.pop() {
                    lookahead = next;
                }
            }
        }
    }
    cost
}

fn plan_block<C: Column, const B: usize>(
    block: &mut [C],
    lookahead: &mut Lookahead<B>,
    open: &mut Heights<B>,
    header: u8,
) -> u16 {
    let mut runs = heapless::Vec::<(Run, Lookahead<B>), BLOCK>::new();
    let mut rest = &*block;
    while let Some(run) = last_run(&mut rest) {
        runs.push((run, *lookahead)).ok();
        if !rest.is_empty() {
            lookahead.pass(run, header);
        }
    }
    let (mut columns, mut cost) = (block.iter_mut(), 0);
    for (run, lookahead) in runs.iter_mut().rev() {
        let heights = lookahead.choose(*run, open, header);
        let mut planned = C::NONE;
        for band in 0..B {
            let height = heights[band];
            if height > 0 {
                let opening = if height == open[band] { 0 } else { header };
                cost += u16::from(opening) + u16::from(height) * u16::from(run.width);
                planned = planned | C::from_byte(height, band as u8 * BAND);
            }
        }
        *open = heights;
        for column in columns.by_ref().take(run.width.into()) {
            *column = planned;
        }
    }
    cost
}

/// Finds the next changed columns from `x` on that can be planned by themselves, and moves `x`
/// past them. No image is worth carrying across a gap that costs as much as a header.
fn next_stretch<C: Column>(changes: &[C], x: &mut usize, header: u8) -> Option<Range<usize>> {
    leftmost(changes, x)?;
    let (start, mut end) = (*x, *x + 1);
    while *x < end + usize::from(header)
        && let Some(column) = changes.get(*x)
    {
        *x += 1;
        if *column != C::NONE {
            end = *x;
        }
    }
    Some(start..end)
}

/// Takes the rightmost run off `changes`.
fn last_run<C: Column>(changes: &mut &[C]) -> Option<Run> {
    let mut run = Run { bands: 0, width: 0 };
    while let [before @ .., last] = *changes
        && run.width < u8::MAX
    {
        let bands = changed_bands(*last);
        if run.width > 0 && bands != run.bands {
            break;
        }
        (*changes, run.bands, run.width) = (before, bands, run.width + 1);
    }
    (run.width > 0).then_some(run)
}

/// A bit for each band that is not zero, with the top band in bit 0.
fn changed_bands<C: Column>(column: C) -> u8 {
    #[inline]
    const fn of_word(word: u32) -> u8 {
        // Sets bit 0 of each byte that is not zero. The product gathers these in the top byte.
        let flags = ((((word & 0x7F7F_7F7F) + 0x7F7F_7F7F) | word) >> 7) & 0x0101_0101;
        (flags.wrapping_mul(0x0804_0201) >> 24) as u8
    }
    match column.words() {
        (lower, Some(upper)) => of_word(upper) | of_word(lower) << 4,
        (word, None) => of_word(word),
    }
}
