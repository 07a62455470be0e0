//! The cheapest cover of changed dots by cursor-plus-image rectangles, found without the driver.
//!
//! Any rectangles may overlap: every combination of heights is tried in every column.

/// The dots of a column, with the top one in bit 0.
pub type Column = u32;

/// The rectangles that a module can draw, and the bytes that go before the dots of each.
pub struct Tariff {
    header: u32,
    /// The rows of each kind of rectangle.
    heights: Vec<Column>,
}

pub fn rows(top: u32, height: u32) -> Column {
    Column::MAX >> (Column::BITS - height) << top
}

impl Tariff {
    /// A cursor command of 6 bytes, and an image header of 9.
    pub fn gu7000(height: u32) -> Self {
        Self::whole_bands(6 + 9, height)
    }

    /// A cursor command of 5 bytes, and an image header of 5.
    pub fn ssvd() -> Self {
        Self::whole_bands(5 + 5, 32)
    }

    /// A cursor command of 3 bytes, and a header of 2 for an image that is one band high.
    pub fn k610() -> Self {
        Self {
            header: 3 + 2,
            heights: vec![rows(0, 8), rows(8, 8)],
        }
    }

    fn whole_bands(header: u32, height: u32) -> Self {
        let from = |top| (8..=height - top).step_by(8).map(move |len| rows(top, len));
        Self {
            header,
            heights: (0..height).step_by(8).flat_map(from).collect(),
        }
    }

    /// The bytes of the cheapest cover.
    pub fn best_cover(&self, changes: &[Column]) -> u32 {
        const NEVER: u32 = u32::MAX / 2;
        let combinations: Vec<_> = (0..1 << self.heights.len())
            .map(|open| self.reach_and_bytes(open))
            .collect();
        // The least spent so far, for each combination of rectangles that reach this column.
        let mut spent = vec![NEVER; combinations.len()];
        spent[0] = 0;
        for changed in changes {
            for bit in (0..self.heights.len()).map(|kind| 1 << kind) {
                for without in (0..spent.len()).filter(|open| open & bit == 0) {
                    let with = without | bit;
                    spent[without] = spent[without].min(spent[with]);
                    spent[with] = spent[with].min(spent[without] + self.header);
                }
            }
            for (spent, (reach, bytes)) in spent.iter_mut().zip(&combinations) {
                *spent = if changed & !reach == 0 {
                    *spent + bytes
                } else {
                    NEVER
                };
            }
        }
        spent.into_iter().min().unwrap()
    }

    fn reach_and_bytes(&self, open: usize) -> (Column, u32) {
        let kinds = self.heights.iter().enumerate();
        kinds
            .filter(|(kind, _)| open >> kind & 1 == 1)
            .fold((0, 0), |(reach, bytes), (_, rows)| {
                (reach | rows, bytes + rows.count_ones() / 8)
            })
    }
}
