//! The numbers that the planner keeps for each run of columns, on glass of `B` bands.

/// The bytes that it saves to have each lane open already. A lane is the bands of an image, from
/// its top band to its last.
///
/// The planner keeps many of these on the stack. The lanes fill only half of a square table, so
/// the numbers of the second plan follow them in the same table.
#[derive(Clone, Copy)]
pub(super) struct Savings<const B: usize>([[u8; B]; B]);

impl<const B: usize> Savings<B> {
    pub const NONE: Self = Self([[0; B]; B]);
    const LANES: usize = B * (B + 1) / 2;

    pub fn lane(&mut self, top: usize, last: usize) -> &mut u8 {
        self.at(top * (2 * B - 1 - top) / 2 + last)
    }

    pub fn lanes(&mut self) -> impl Iterator<Item = &mut u8> {
        self.0.as_flattened_mut().iter_mut().take(Self::LANES)
    }

    /// The saving of a band in a second plan, whose images are all one band high.
    ///
    /// Savings lane by lane do not show that several thin images together beat a tall one. The
    /// second plan does.
    pub fn thin(&mut self, band: usize) -> &mut u8 {
        self.at(Self::LANES + band)
    }

    /// How much more the second plan costs.
    pub fn thin_excess(&mut self) -> &mut u8 {
        self.at(Self::LANES + B)
    }

    /// The remainder spares a bounds check, and `B` is a power of two.
    fn at(&mut self, index: usize) -> &mut u8 {
        &mut self.0.as_flattened_mut()[index % (B * B)]
    }
}
