//! What the columns to the right are expected to cost, on glass of `B` bands.
//!
//! An exact search would need a cost for each set of open images, and eight bands have 21,147 sets.
//! This keeps only the [`Savings`] of each single image, of which eight bands have 36.

use super::savings::Savings;

/// Neighbouring columns in which the same bands have changed.
#[derive(Clone, Copy)]
pub(super) struct Run {
    /// A bit for each changed band, with the top band in bit 0.
    pub bands: u8,
    pub width: u8,
}

impl Run {
    #[inline]
    fn has(self, band: usize) -> bool {
        self.bands >> band & 1 == 1
    }
}

/// For each band, the height in bands of the image that starts there, or 0.
pub(super) type Heights<const B: usize> = [u8; B];

const IMPOSSIBLE: isize = 0x3000;

#[derive(Clone, Copy)]
pub(super) struct Lookahead<const B: usize>(Savings<B>);

/// The cheapest lanes for one run.
struct Cover<const B: usize> {
    cost: isize,
    /// For each band, the cost of the bands below it.
    below: [isize; B],
    /// For each band, the best choice if no image reaches into it from above.
    heights: Heights<B>,
}

impl<const B: usize> Cover<B> {
    fn new(run: Run, savings: &mut Savings<B>, header: u8) -> Self {
        let (mut cost, mut below, mut heights) = (0, [0; B], [0; B]);
        let mut top = B;
        while top > 0 {
            top -= 1;
            below[top % B] = cost;
            if run.has(top) {
                cost = IMPOSSIBLE;
            }
            let (mut image, mut last) = (isize::from(header), top);
            while last < B {
                image += isize::from(run.width);
                let through = image - isize::from(*savings.lane(top, last)) + below[last];
                last += 1;
                if through < cost {
                    (cost, heights[top % B]) = (through, (last - top) as u8);
                }
            }
        }
        Self {
            cost,
            below,
            heights,
        }
    }
}

impl<const B: usize> Lookahead<B> {
    /// Nothing is left to draw.
    pub const EMPTY: Self = Self(Savings::NONE);

    /// Moves from the right of `run` to its left, and returns the bytes that this adds.
    pub fn pass(&mut self, run: Run, header: u8) -> isize {
        let cost = match run.bands {
            0 => self.pass_gap(run.width),
            _ => self.pass_lanes(run, header),
        };
        let mut excess = isize::from(*self.0.thin_excess()) - cost;
        let (mut saved, mut band) = (0, 0);
        while band < B {
            let saving = self.0.thin(band);
            if run.has(band) {
                excess += isize::from(header) + isize::from(run.width) - isize::from(*saving);
                *saving = header;
            } else {
                *saving = saving.saturating_sub(run.width);
            }
            saved += isize::from(*saving);
            band += 1;
        }
        if excess < 0 {
            // The thin plan has overtaken, so it becomes the main plan.
            for saving in self.0.lanes() {
                *saving = positive(isize::from(*saving) + excess);
            }
            for band in 0..B {
                *self.0.lane(band, band) = (*self.0.thin(band)).max(*self.0.lane(band, band));
            }
        } else if excess >= saved {
            // The thin plan has nothing left to offer, so it starts again from the main plan.
            (0..B).for_each(|band| *self.0.thin(band) = 0);
            excess = 0;
        }
        *self.0.thin_excess() = positive(excess);
        cost + excess.min(0)
    }

    /// Does what [`Self::pass_lanes`] would for columns with no change, but faster.
    fn pass_gap(&mut self, width: u8) -> isize {
        let mut top = 0;
        while top < B {
            let (mut area, mut last) = (0, top);
            while last < B {
                area += isize::from(width);
                let saving = self.0.lane(top, last);
                (*saving, last) = (positive(isize::from(*saving) - area), last + 1);
            }
            top += 1;
        }
        0
    }

    fn pass_lanes(&mut self, run: Run, header: u8) -> isize {
        let cover = Cover::new(run, &mut self.0, header);
        // The cost of the bands above `top`, and of all bands down to each last band.
        let (mut above, mut down_to) = (0, [IMPOSSIBLE; B]);
        // The lane of the cover that the loop is in. A lower lane may cross it.
        let (mut host_end, mut host_saving) = (0, 0);
        let mut top = 0;
        while top < B {
            let crosses_until = host_end;
            if top >= host_end {
                host_end = top + usize::from(cover.heights[top]);
                host_saving = (*self.0.lane(top, host_end.saturating_sub(1))).into();
            }
            let (mut area, mut last) = (0, top);
            while last < B {
                area += isize::from(run.width);
                let saving = self.0.lane(top, last);
                let kept = isize::from(*saving) - area;
                let opened = above + isize::from(header) - kept;
                if opened < down_to[last] {
                    down_to[last] = opened;
                }
                let mut spared = cover.cost - above - cover.below[last];
                last += 1;
                if last < crosses_until && spared < -host_saving {
                    spared = -host_saving;
                }
                *saving = positive(kept + spared);
            }
            if run.has(top) || down_to[top] < above {
                above = down_to[top];
            }
            top += 1;
        }
        cover.cost
    }

    /// Chooses the images for `run`, which lies between the `open` ones and this lookahead.
    #[inline(never)] // Its tables would otherwise stay on the stack during `pass`.
    pub fn choose(&mut self, run: Run, open: &Heights<B>, header: u8) -> Heights<B> {
        // For each open lane, what it gains by staying open although a taller one covers it.
        let (mut crossing, mut savings) = ([0; B], self.0);
        for top in (0..B).rev() {
            let height = usize::from(open[top % B]);
            if height == 0 {
                continue;
            }
            let (saving, area) = (
                *self.0.lane(top, top + height - 1),
                height * usize::from(run.width),
            );
            let gain = positive(isize::from(saving) - area as isize);
            crossing[top % B] = gain;
            let opened = savings.lane(top, top + height - 1);
            *opened = opened.saturating_add(header);
            for higher in (0..top).take_while(|_| gain > 0) {
                for lower in top + height..B {
                    let taller = savings.lane(higher, lower);
                    *taller = gain.max(*taller);
                }
            }
        }
        let Cover {
            cost, mut heights, ..
        } = Cover::new(run, &mut savings, header);
        let (thin_cost, thin) = self.choose_thin(run, open, header);
        if thin_cost < cost {
            return thin;
        }
        let (mut host_end, mut host_saving) = (0, 0);
        for top in 0..B {
            if top >= host_end {
                host_end = top + usize::from(heights[top]);
                host_saving = *self.0.lane(top, host_end.saturating_sub(1));
            } else if top + usize::from(open[top]) < host_end && crossing[top] > host_saving {
                heights[top] = open[top];
            } else {
                heights[top] = 0;
            }
        }
        heights
    }

    fn choose_thin(&mut self, run: Run, open: &Heights<B>, header: u8) -> (isize, Heights<B>) {
        let (mut total, mut heights) = (isize::from(*self.0.thin_excess()), [0; B]);
        for band in 0..B {
            let opening = if open[band] == 1 { 0 } else { header.into() };
            let cost = opening + isize::from(run.width) - isize::from(*self.0.thin(band));
            if run.has(band) || cost < 0 {
                (total, heights[band]) = (total + cost, 1);
            }
        }
        (total, heights)
    }
}

#[inline(always)]
const fn positive(bytes: isize) -> u8 {
    if bytes < 0 { 0 } else { bytes as u8 }
}
