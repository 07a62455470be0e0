//! A plane of dots that also remembers which character was drawn where.

use crate::font::Glyph;

/// A rectangle of dots. It may reach outside a canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }

    pub fn right(self) -> i32 {
        self.x + self.width
    }

    pub fn bottom(self) -> i32 {
        self.y + self.height
    }

    pub fn moved(self, dx: i32, dy: i32) -> Self {
        Self::new(self.x + dx, self.y + dy, self.width, self.height)
    }

    pub fn clipped(self, other: Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = (self.right().min(other.right()) - x).max(0);
        Self::new(x, y, width, (self.bottom().min(other.bottom()) - y).max(0))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x.max(other.x) < self.right().min(other.right())
            && self.y.max(other.y) < self.bottom().min(other.bottom())
    }

    pub fn contains(self, x: i32, y: i32) -> bool {
        (self.x..self.right()).contains(&x) && (self.y..self.bottom()).contains(&y)
    }

    fn column_mask(self) -> u128 {
        shifted(shifted(u128::MAX, self.height - 128), self.y)
    }
}

/// Moves a column of dots down, or up if `by` is negative.
fn shifted(column: u128, by: i32) -> u128 {
    match by {
        0.. => column.unbounded_shl(by.unsigned_abs()),
        _ => column.unbounded_shr(by.unsigned_abs()),
    }
}

/// How new dots combine with those already there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Pen {
    #[default]
    Overwrite,
    Or,
    And,
    Xor,
}

/// A character and the dots that it occupies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Label {
    pub cell: Rect,
    pub character: char,
    /// The width of a space in its font, for measuring the gap before it.
    pub pitch: i32,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Canvas {
    /// Bit 0 is the top dot.
    columns: Vec<u128>,
    height: i32,
    labels: Vec<Label>,
}

impl Canvas {
    pub fn new(width: i32, height: i32) -> Self {
        Self {
            columns: vec![0; width as usize],
            height,
            labels: Vec::new(),
        }
    }

    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.columns.len() as i32, self.height)
    }

    pub fn dot(&self, x: i32, y: i32) -> bool {
        self.bounds().contains(x, y) && self.columns[x as usize] >> y & 1 == 1
    }

    /// Paints `area` with `source(x)`, a column whose bit 0 lands on dot row `top`.
    fn paint(&mut self, area: Rect, top: i32, pen: Pen, source: impl Fn(i32) -> u128) {
        let area = area.clipped(self.bounds());
        let mask = area.column_mask();
        let mut drawn_over = pen == Pen::Overwrite;
        for x in area.x..area.right() {
            let (old, ink) = (self.columns[x as usize], shifted(source(x), top) & mask);
            let new = match pen {
                Pen::Overwrite => old & !mask | ink,
                Pen::Or => old | ink,
                Pen::And => old & (ink | !mask),
                Pen::Xor => old ^ ink,
            };
            drawn_over |= new != old;
            self.columns[x as usize] = new;
        }
        if drawn_over {
            self.labels.retain(|label| !label.cell.overlaps(area));
        }
    }

    pub fn fill(&mut self, area: Rect) {
        self.paint(area, 0, Pen::Overwrite, |_| u128::MAX);
    }

    pub fn clear(&mut self, area: Rect) {
        self.paint(area, 0, Pen::Overwrite, |_| 0);
    }

    pub fn set(&mut self, x: i32, y: i32, lit: bool) {
        self.paint(Rect::new(x, y, 1, 1), y, Pen::Overwrite, |_| lit.into());
    }

    /// Inverted text is still legible, so its labels stay.
    pub fn invert(&mut self, area: Rect) {
        let area = area.clipped(self.bounds());
        for x in area.x..area.right() {
            self.columns[x as usize] ^= area.column_mask();
        }
    }

    /// Draws eight dots downwards, bit 7 first.
    pub fn vertical_byte(&mut self, (x, y): (i32, i32), byte: u8, pen: Pen, clip: Rect) {
        self.paint(Rect::new(x, y, 1, 8).clipped(clip), y, pen, |_| {
            byte.reverse_bits().into()
        });
    }

    /// Draws eight dots rightwards, bit 7 first.
    pub fn horizontal_byte(&mut self, (x, y): (i32, i32), byte: u8, pen: Pen, clip: Rect) {
        let dot = |column: i32| (byte >> (7 - (column - x)) & 1).into();
        self.paint(Rect::new(x, y, 8, 1).clipped(clip), y, pen, dot);
    }

    /// Draws a glyph, widened to fill `cell`.
    pub fn glyph(&mut self, cell: Rect, glyph: &Glyph, pen: Pen, clip: Rect) {
        let column = |x: i32| {
            glyph
                .column((x - cell.x) * glyph.width() / cell.width)
                .into()
        };
        self.paint(cell.clipped(clip), cell.y, pen, column);
    }

    /// Draws a character and remembers it, unless none of it lies within `clip`.
    pub fn character(&mut self, label: Label, glyph: &Glyph, pen: Pen, clip: Rect) {
        self.glyph(label.cell, glyph, pen, clip);
        let cell = label.cell.clipped(clip).clipped(self.bounds());
        if cell.overlaps(clip) {
            // Other pens can draw without changing a dot, which leaves the old label.
            if pen != Pen::Overwrite {
                self.labels.retain(|old| !old.cell.overlaps(cell));
            }
            self.labels.push(Label { cell, ..label });
        }
    }

    /// Moves what `area` holds; what leaves it is lost and blanks come in.
    pub fn shift(&mut self, area: Rect, dx: i32, dy: i32) {
        let area = area.clipped(self.bounds());
        let mask = area.column_mask();
        for step in 0..area.width {
            let x = if dx > 0 {
                area.right() - 1 - step
            } else {
                area.x + step
            };
            let inside = (area.x..area.right()).contains(&(x - dx));
            let source = if inside {
                self.columns[(x - dx) as usize] & mask
            } else {
                0
            };
            let column = &mut self.columns[x as usize];
            *column = *column & !mask | shifted(source, dy) & mask;
        }
        self.labels.retain_mut(|label| {
            if !label.cell.overlaps(area) {
                return true;
            }
            label.cell = label.cell.moved(dx, dy);
            label.cell.clipped(area) == label.cell
        });
    }

    /// The first `width` columns, reading the canvas as a ring of vertical bytes from `origin`.
    pub fn view(&self, origin: i32, width: i32) -> Self {
        let (ring, rows) = (self.bounds().width, self.height / 8);
        let mut view = Self::new(width, self.height);
        for index in 0..width * rows {
            let source = (origin + index) % (ring * rows);
            let byte = self.columns[(source / rows) as usize] >> (source % rows * 8) & 0xFF;
            view.columns[(index / rows) as usize] |= byte << (index % rows * 8);
        }
        if origin % rows == 0 {
            for label in &self.labels {
                let x = (label.cell.x - origin / rows).rem_euclid(ring);
                if x + label.cell.width <= width {
                    view.labels.push(Label {
                        cell: Rect { x, ..label.cell },
                        ..*label
                    });
                }
            }
        }
        view
    }

    /// One string for every eight dot rows, padded to `columns` characters.
    pub fn text(&self, columns: usize) -> Vec<String> {
        let mut labels = self.labels.clone();
        labels.sort_by_key(|label| label.cell.x);
        let row_of = |cell: Rect| (cell.y + cell.height.min(7) / 2) / 8;
        let line = |row| {
            let (mut line, mut end) = (String::new(), 0);
            for label in labels.iter().filter(|label| row_of(label.cell) == row) {
                line.extend((0..(label.cell.x - end) / label.pitch).map(|_| ' '));
                line.push(label.character);
                end = label.cell.right();
            }
            format!("{:columns$}", line.trim_end_matches(' '))
        };
        (0..self.height / 8).map(line).collect()
    }
}
