//! Tries every cover of a small frame by band-aligned rectangles, overlapping ones included.

use std::collections::HashMap;

/// For each of up to four bands, a bit for each column that has yet to be covered.
pub type Cells = [u64; 4];

pub struct Search {
    header: u32,
    bands: usize,
    tallest: usize,
    cheapest: HashMap<Cells, u32>,
}

impl Search {
    /// For a module with `bands`, whose images cost `header` bytes and span up to `tallest` bands.
    pub fn new(header: u32, bands: usize, tallest: usize) -> Self {
        Self {
            header,
            bands,
            tallest,
            cheapest: HashMap::new(),
        }
    }

    /// Some rectangle has to cover the leftmost cell, and gains nothing by starting further left
    /// or by ending in a column where it covers nothing. All the others are tried.
    pub fn cheapest(&mut self, cells: Cells) -> u32 {
        if cells == [0; 4] {
            return 0;
        }
        if let Some(known) = self.cheapest.get(&cells) {
            return *known;
        }
        let band = (0..self.bands)
            .min_by_key(|band| cells[*band].trailing_zeros())
            .unwrap();
        let left = cells[band].trailing_zeros();
        let mut best = u32::MAX;
        for top in 0..=band {
            for bottom in band..self.bands.min(top + self.tallest) {
                let ends = cells[top..=bottom].iter().fold(0, |all, band| all | band);
                for right in (left..u64::BITS).filter(|right| ends >> right & 1 == 1) {
                    let mut rest = cells;
                    for band in &mut rest[top..=bottom] {
                        *band &= u64::MAX << right << 1;
                    }
                    let dots = (right + 1 - left) * (bottom + 1 - top) as u32;
                    best = best.min(self.header + dots + self.cheapest(rest));
                }
            }
        }
        self.cheapest.insert(cells, best);
        best
    }
}

#[test]
fn the_search_finds_covers_worked_out_by_hand() {
    assert_eq!(
        Search::new(15, 2, 2).cheapest([0b1001, 0b0010, 0, 0]),
        15 + 2 * 4
    );
    assert_eq!(
        Search::new(5, 2, 1).cheapest([0b1001, 0b0010, 0, 0]),
        (5 + 4) + (5 + 1)
    );
    // A cross, whose two bars overlap.
    let (post, beam) = (1 << 30, (1 << 60) - 1);
    assert_eq!(
        Search::new(15, 4, 4).cheapest([post, beam, post, post]),
        (15 + 60) + (15 + 4)
    );
}
