//! Finds the cheapest rectangles that cover all changed dots.
//!
//! It is a shortest path through the columns, from right to left. The state in each column is the
//! set of open lanes: keeping a lane open costs its bytes, opening one costs a command, and
//! closing one is free.

use core::ops::Range;

use super::bitmap::{Column, rows};
use super::lanes::{LaneSet, MOST_SETS, SOLID};
use super::{Bitmap, Graphic, Picture, Tracker};
use crate::command::Glass;

/// A cost in the upper bits and the set that achieves it in the low byte, so `min` picks both.
type Choice = u32;
const SET_BITS: u32 = u8::BITS;
const IMPOSSIBLE: Choice = Choice::MAX / 2;

/// The scratch space of a [`Bitmap`] holds the choices for a quarter of its columns.
const BLOCKS: usize = 4;

/// Rows to fill, and whether to light them.
pub(super) type Fill = (Column, bool);

/// A picture, seen against what the glass shows.
pub(super) struct Changes<'p, M: Graphic, T> {
    pub picture: &'p Picture<M, T>,
    pub glass: Glass,
}

impl<M: Graphic, T: Tracker<M>> Changes<'_, M, T> {
    /// Whether a column is so much work that short cuts repay their flash.
    const IS_HEAVY: bool = M::PRICES.sets.len() > 5;
    const ALL_ROWS: Column = rows(0, M::Dots::HEIGHT);
    const ALL_COLUMNS: Range<usize> = 0..M::Dots::WIDTH as usize;

    fn at(&self, x: usize) -> Column {
        let (dots, tracker) = (self.picture.dots.column(x), &self.picture.tracker);
        match self.glass {
            _ if tracker.is_exposed(x) => Self::ALL_ROWS,
            Glass::Unknown => Self::ALL_ROWS,
            Glass::Blank => dots,
            Glass::AsLeft => tracker.changed(x, dots),
        }
    }

    /// The tallest fill that makes all the changes in a column, if one does.
    pub fn solid(&self, x: usize) -> Option<Fill> {
        let dots = self.picture.dots.column(x);
        let changed = Some(self.at(x))
            .filter(|changed| *changed != 0)
            .unwrap_or(Self::ALL_ROWS);
        let lit = dots & changed != 0;
        let like = if lit { dots } else { !dots & Self::ALL_ROWS };
        let first = changed.leading_zeros();
        let above = like.unbounded_shr(Column::BITS - first).trailing_ones();
        let run = rows(
            (first - above) as u16,
            (above + (like << first).leading_ones()) as u16,
        );
        (changed & !run == 0).then_some((run, lit))
    }

    /// Whether a solid fill in the column before `x` has to end there.
    pub fn breaks_solid(&self, x: usize) -> bool {
        self.solid(x) != self.solid(x.wrapping_sub(1))
    }

    /// The fills that a column allows, as in [`LaneSet::fills`].
    fn fills(&self, x: usize) -> u8 {
        let [top, bottom, ..] = self.picture.dots.column(x).to_be_bytes();
        u8::from(top == 0)
            | u8::from(bottom == 0) << 1
            | if self.solid(x).is_some() { SOLID } else { 0 }
    }

    /// The stretches of changed columns that can be planned one by one.
    fn stretches(&self) -> impl Iterator<Item = Range<usize>> {
        let mut changed = Self::ALL_COLUMNS.filter(|x| self.at(*x) != 0).peekable();
        core::iter::from_fn(move || {
            let first = changed.next()?;
            let mut last = first;
            // No image is worth carrying over a gap that costs as much as a new one. A fill is.
            while let Some(x) = changed
                .next_if(|x| M::PRICES.has_fills || x - last <= usize::from(M::PRICES.opening))
            {
                last = x;
            }
            Some(first..last + 1)
        })
    }

    /// Whether the cheapest cover costs less than `limit`.
    #[inline(always)]
    pub fn costs_under(&self, limit: u32) -> bool {
        let cost = |columns| self.sweep(columns, &mut [0; MOST_SETS], &mut []);
        if !Self::IS_HEAVY {
            return cost(Self::ALL_COLUMNS) < limit;
        }
        // An image takes at least its opening and a byte for each band that has changed.
        let least = |columns: Range<usize>| {
            let bands = columns.flat_map(|x| self.at(x).to_be_bytes());
            bands.filter(|band| *band != 0).count() as u32 + u32::from(M::PRICES.opening)
        };
        (M::PRICES.has_fills || self.stretches().map(least).sum::<u32>() < limit)
            && self.stretches().map(cost).sum::<u32>() < limit
    }

    /// Writes the number of the open set for each column of the cheapest cover, and returns its cost.
    pub fn plan(&self, plan: &mut [u8]) -> u32 {
        M::Dots::with_scratch(|choices| {
            if !Self::IS_HEAVY {
                return self.plan_in_blocks::<1>(Self::ALL_COLUMNS, plan, choices);
            }
            plan.fill(0);
            self.stretches()
                .map(|stretch| self.plan_in_blocks::<BLOCKS>(stretch, plan, choices))
                .sum()
        })
    }

    /// Keeps the choices of only one block at a time, and sweeps the others twice instead.
    #[inline(always)]
    fn plan_in_blocks<const N: usize>(
        &self,
        stretch: Range<usize>,
        plan: &mut [u8],
        choices: &mut [u8],
    ) -> u32 {
        let sets = M::PRICES.sets;
        let edge = |block: usize| {
            stretch
                .end
                .min(stretch.start + block * usize::from(M::Dots::WIDTH).div_ceil(N))
        };
        let mut beyond = [[0; MOST_SETS]; N];
        for block in (1..N).rev() {
            beyond[block - 1] = beyond[block];
            self.sweep(
                edge(block)..edge(block + 1),
                &mut beyond[block - 1],
                &mut [],
            );
        }
        let (mut open, mut cost) = (0, 0);
        for (block, best) in beyond.iter_mut().enumerate() {
            let columns = edge(block)..edge(block + 1);
            cost = cost.max(self.sweep(columns.clone(), best, choices));
            for (row, x) in columns.enumerate() {
                if M::PRICES.has_fills && is_solid(sets.get(open)) && self.breaks_solid(x) {
                    open = 0;
                }
                open = choices
                    .get(row * sets.len() + open)
                    .map_or(0, |set| usize::from(*set));
                if let Some(planned) = plan.get_mut(x) {
                    *planned = open as u8;
                }
            }
        }
        cost
    }

    /// Takes `best` from the right of `columns` to their left, and returns the cost from there on.
    ///
    /// As far as `choices` reaches, it notes the best set for each column and each set before it.
    fn sweep(
        &self,
        columns: Range<usize>,
        best: &mut [Choice; MOST_SETS],
        choices: &mut [u8],
    ) -> u32 {
        let prices = M::PRICES;
        let slot = |set: &u8| usize::from(*set) % MOST_SETS;
        for x in columns.clone().rev() {
            let (changed, fills) = (self.at(x), if prices.has_fills { self.fills(x) } else { 0 });
            for (number, (best, set)) in (0..).zip(best.iter_mut().zip(prices.sets)) {
                let fits =
                    changed & !set.covers == 0 && !(prices.has_fills && set.fills & !fills != 0);
                let cost = (*best >> SET_BITS) + u32::from(set.bytes);
                *best = if fits {
                    cost << SET_BITS | number
                } else {
                    IMPOSSIBLE
                };
            }
            for [smaller, larger] in prices.edges.iter().rev() {
                let opened = best[slot(larger)] + (u32::from(prices.opening) << SET_BITS);
                best[slot(smaller)] = best[slot(smaller)].min(opened);
            }
            for [smaller, larger] in prices.edges {
                best[slot(larger)] = best[slot(larger)].min(best[slot(smaller)]);
            }
            let row = choices
                .iter_mut()
                .skip((x - columns.start) * prices.sets.len());
            for (choice, best) in row.zip(&*best).take(prices.sets.len()) {
                *choice = *best as u8;
            }
            if prices.has_fills && self.breaks_solid(x) {
                // The solid lane is the last, and is open only alone.
                best[prices.sets.len() - 1] = best[0];
            }
        }
        best[0] >> SET_BITS
    }
}

fn is_solid(set: Option<&LaneSet>) -> bool {
    set.is_some_and(|set| set.fills == SOLID)
}
