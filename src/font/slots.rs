use super::Slot;

/// The most glyphs that any module holds.
const MOST_GLYPHS: usize = Slot::ALL.len();

/// Which glyphs the module holds.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Slots {
    /// A bit for each slot that the user has defined.
    pub(crate) defined: u16,
    /// The same for a grid. If the user has defined such a slot since, it is the user's.
    pub(crate) reserved: u16,
    /// The code of the last glyph that a grid has stored in its latest flush, for use as filler.
    pub(crate) loading: Option<u8>,
    /// `None` until there is a glyph, so that a new driver needs no `memset`.
    held: Option<Codes>,
}

/// The codes of all glyphs, in slots or not, with the oldest first.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Codes {
    codes: [u8; MOST_GLYPHS],
    count: u8,
}

impl Slots {
    /// Whether the user has defined `slot`.
    pub(crate) fn contains(&self, slot: Slot) -> bool {
        self.defined >> (slot.0 & 0xF) & 1 == 1
    }

    /// Whether `slot` holds a glyph of the user's or of a grid's, which hides the ROM's character.
    pub(crate) fn occupies(&self, slot: Slot) -> bool {
        (self.defined | self.reserved) >> (slot.0 & 0xF) & 1 == 1
    }

    /// The slots that a grid may fill, on a model that holds `capacity` glyphs.
    pub(crate) fn available(&self, capacity: u8) -> u16 {
        let mut taken = self.defined | self.reserved;
        for _ in self.codes().len()..capacity.into() {
            // Sets the lowest clear bit.
            taken |= taken.wrapping_add(1);
        }
        taken & !self.defined
    }

    /// Notes that a grid fills `slot`, which has `code` and is one of the available ones.
    pub(crate) fn reserve(&mut self, slot: Slot, code: u8) {
        self.reserved |= 1 << (slot.0 & 0xF);
        self.loading = Some(code);
        self.add(code);
    }

    pub(crate) fn clear(&mut self) {
        (self.defined, self.reserved, self.loading, self.held) = (0, 0, None, None);
    }

    /// Whether a module that holds `capacity` glyphs can take one for `code` and keep the others.
    pub(crate) fn has_room(&self, code: u8, capacity: u8) -> bool {
        self.codes().len() < capacity.into() || self.codes().contains(&code)
    }

    pub(crate) fn oldest(&self) -> Option<u8> {
        self.codes().first().copied()
    }

    /// Notes the user's glyph for `code`. `slot_codes` lists the code of each slot.
    pub(crate) fn define(&mut self, code: u8, slot_codes: &[u8; 16]) {
        self.defined |= slot_bit(code, slot_codes);
        self.add(code);
    }

    pub(crate) fn delete(&mut self, code: u8, slot_codes: &[u8; 16]) {
        self.defined &= !slot_bit(code, slot_codes);
        self.reserved &= !slot_bit(code, slot_codes);
        let before = *self;
        self.held = None;
        for other in before.codes().iter().filter(|other| **other != code) {
            self.add(*other);
        }
    }

    fn codes(&self) -> &[u8] {
        let held = self.held.as_ref();
        held.and_then(|held| held.codes.get(..held.count.into()))
            .unwrap_or(&[])
    }

    fn add(&mut self, code: u8) {
        if self.codes().contains(&code) {
            return;
        }
        let held = self.held.get_or_insert_default();
        if let Some(free) = held.codes.get_mut(usize::from(held.count)) {
            *free = code;
            held.count += 1;
        }
    }
}

fn slot_bit(code: u8, slot_codes: &[u8; 16]) -> u16 {
    let slot = slot_codes.iter().position(|each| *each == code);
    slot.map_or(0, |slot| 1 << (slot & 0xF))
}
