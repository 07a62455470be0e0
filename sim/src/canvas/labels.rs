//! Which character was drawn where.

use super::Rect;

/// A character and the dots that it occupies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Label {
    pub cell: Rect,
    pub character: char,
    /// The width of a space in its font, for measuring the gap before it.
    pub pitch: i32,
}

/// Sorted from left to right, so that drawing looks only at those nearby.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Labels {
    labels: Vec<Label>,
    /// No label is wider.
    widest: i32,
}

impl Labels {
    pub fn iter(&self) -> impl Iterator<Item = &Label> {
        self.labels.iter()
    }

    pub fn is_any_in(&self, area: Rect) -> bool {
        self.iter().any(|label| label.cell.overlaps(area))
    }

    fn count_left_of(&self, x: i32) -> usize {
        self.labels.partition_point(|label| label.cell.x < x)
    }

    pub fn insert(&mut self, label: Label) {
        self.widest = self.widest.max(label.cell.width);
        self.labels
            .insert(self.count_left_of(label.cell.x + 1), label);
    }

    /// Forgets the characters that `area` touches.
    pub fn erase(&mut self, area: Rect) {
        let first = self.count_left_of(area.x - self.widest + 1);
        let (mut kept, mut next) = (first, first);
        while let Some(&label) = self.labels.get(next)
            && label.cell.x < area.right()
        {
            if !label.cell.overlaps(area) {
                self.labels[kept] = label;
                kept += 1;
            }
            next += 1;
        }
        if kept < next {
            self.labels.drain(kept..next);
        }
    }

    /// Moves those that `area` touches, and forgets any that is then not wholly inside it.
    pub fn shift(&mut self, area: Rect, dx: i32, dy: i32) {
        // Marking and sweeping spares a copy of each label that stays.
        for label in self.labels.iter_mut().filter(|l| l.cell.overlaps(area)) {
            label.cell = label.cell.moved(dx, dy);
            if !area.encloses(label.cell) {
                label.cell.width = 0;
            }
        }
        self.labels.retain(|label| label.cell.width > 0);
        if dx != 0 {
            self.labels.sort_by_key(|label| label.cell.x);
        }
    }
}
