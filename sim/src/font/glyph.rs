//! A small bitmap, and the ways in which modules pad and stretch one.

const MAX_WIDTH: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Glyph {
    /// Bit 0 is the top dot.
    columns: [u32; MAX_WIDTH],
    width: i32,
    height: i32,
}

impl Glyph {
    fn from_columns(width: i32, height: i32, column: impl Fn(i32) -> u32) -> Self {
        let width = width.min(MAX_WIDTH as i32);
        let mask = u32::MAX.unbounded_shr(32 - height as u32);
        let mut columns = [0; MAX_WIDTH];
        for x in 0..width {
            columns[x as usize] = column(x) & mask;
        }
        Self {
            columns,
            width,
            height,
        }
    }

    pub fn from_fn(width: i32, height: i32, lit: impl Fn(i32, i32) -> bool) -> Self {
        Self::from_columns(width, height, |x| {
            (0..height).map(|y| u32::from(lit(x, y)) << y).sum()
        })
    }

    pub fn blank(width: i32, height: i32) -> Self {
        Self::from_columns(width, height, |_| 0)
    }

    /// One byte a column, bit 7 on top.
    pub fn from_vertical_bytes(bytes: &[u8], height: i32) -> Self {
        Self::from_columns(bytes.len() as i32, height, |x| {
            bytes[x as usize].reverse_bits().into()
        })
    }

    /// Rows of five dots packed into five bytes, bit 0 first.
    pub fn from_packed_rows(bytes: &[u8], height: i32) -> Self {
        Self::from_fn(5, height, |x, y| {
            let index = (5 * y + x) as usize;
            bytes[index / 8] >> (index % 8) & 1 == 1
        })
    }

    pub fn width(&self) -> i32 {
        self.width
    }

    pub fn height(&self) -> i32 {
        self.height
    }

    pub fn column(&self, x: i32) -> u32 {
        if (0..self.width).contains(&x) {
            self.columns[x as usize]
        } else {
            0
        }
    }

    pub fn dot(&self, x: i32, y: i32) -> bool {
        (0..self.height).contains(&y) && self.column(x) >> y & 1 == 1
    }

    /// This glyph at (`left`, `top`) in a cell of another size.
    pub fn placed(&self, left: i32, top: i32, width: i32, height: i32) -> Self {
        Self::from_columns(width, height, |x| self.column(x - left) << top)
    }

    pub fn inverted(&self) -> Self {
        Self::from_columns(self.width, self.height, |x| !self.column(x))
    }

    pub fn resized(&self, width: i32, height: i32) -> Self {
        if (width, height) == (self.width, self.height) {
            return *self;
        }
        if (width, height) == (self.width, 2 * self.height) {
            return Self::from_columns(width, height, |x| doubled(self.column(x)));
        }
        let nearest = |at: i32, from: i32, to: i32| (2 * at + 1) * from / (2 * to);
        Self::from_fn(width, height, |x, y| {
            self.dot(
                nearest(x, self.width, width),
                nearest(y, self.height, height),
            )
        })
    }

    /// Without the blank columns at its sides. A blank glyph becomes `space` dots wide.
    pub fn trimmed(&self, space: i32) -> Self {
        let mut inked = (0..self.width).filter(|&x| self.column(x) != 0);
        match (inked.next(), inked.next_back()) {
            (Some(first), last) => {
                self.placed(-first, 0, last.unwrap_or(first) - first + 1, self.height)
            }
            (None, _) => Self::blank(space, self.height),
        }
    }
}

/// Each of the low 16 bits twice.
fn doubled(column: u32) -> u32 {
    let steps = [
        (8, 0x00FF_00FF),
        (4, 0x0F0F_0F0F),
        (2, 0x3333_3333),
        (1, 0x5555_5555),
    ];
    let spread = |bits: u32, (by, mask): (u32, u32)| (bits | bits << by) & mask;
    steps.into_iter().fold(column, spread) * 3
}
