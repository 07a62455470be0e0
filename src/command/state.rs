use core::num::NonZeroU16;

use super::setting::{BLANK, ESTIMATED, HASHED, LOST, unpack};
use super::{Change, Command, Position, Setting};
use crate::{Missing, Model};

/// Four-byte alignment keeps the driver free of padding.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(4))]
struct Known(u64);

/// For a new model: what the driver knows about the module.
#[derive(Clone, Copy, Debug)]
#[repr(C)] // Of the orders measured, this one takes the least flash.
pub struct State<M: Model> {
    /// What only this model needs to remember.
    pub notes: M::Notes,
    /// The replacement character, or `None` to refuse. Every font lies below U+10000.
    replacement: Option<NonZeroU16>,
    known: Known,
    shown_hash: u32,
}

impl<M: Model> State<M> {
    /// Knows nothing.
    pub(crate) fn new() -> Self {
        Self {
            known: Known(0),
            shown_hash: 0,
            replacement: NonZeroU16::new(b'?'.into()),
            notes: M::Notes::default(),
        }
    }

    /// Knows nothing but the user's options, as after a reset.
    pub(crate) fn restart(&mut self) {
        self.apply(Change::EVERYTHING);
        M::restarted(&mut self.notes);
    }

    pub(crate) fn set_missing(&mut self, missing: Missing) {
        self.replacement = match missing {
            Missing::Replace(with) => NonZeroU16::new(with.try_into().unwrap_or(u16::MAX).max(1)),
            Missing::Refuse => None,
        };
    }

    /// What stands in for a character that the module lacks, unless such text is refused.
    pub(crate) fn replacement(&self) -> Option<u16> {
        self.replacement.map(NonZeroU16::get)
    }

    /// Returns the value of `setting`, if it is known.
    pub fn get(&self, setting: Setting) -> Option<u16> {
        (((self.known.0 & setting.mask()) >> setting.shift) as u16).checked_sub(1)
    }

    /// Returns whether `setting` is known to be `value`.
    #[inline(always)]
    pub fn is(&self, setting: Setting, value: u16) -> bool {
        self.holds(Change::NONE.set(setting, value))
    }

    /// Returns whether all of `change` is already in effect.
    pub fn holds(&self, change: Change) -> bool {
        self.known.0 & change.forget == change.learn
    }

    /// Returns where the next character goes, if that is known.
    pub fn cursor(&self) -> Option<Position> {
        self.cursor_below(ESTIMATED)
    }

    /// The same, or the driver's estimate of it.
    pub(crate) fn estimated_cursor(&self) -> Option<Position> {
        self.cursor_below(LOST)
    }

    /// Whether a command has left the cursor where text may not show.
    #[inline(always)]
    pub(crate) fn is_cursor_lost(&self) -> bool {
        self.cursor_bits() & LOST != 0
    }

    /// Where text has got to, even if the cursor is lost. That is the top left if it is not known.
    pub(crate) fn last_cursor(&self) -> Position {
        unpack((self.cursor_bits() % ESTIMATED).saturating_sub(1))
    }

    /// The position, if there is one and neither `flag` nor a higher one is set.
    #[inline(always)]
    fn cursor_below(&self, flag: u16) -> Option<Position> {
        let value = self.cursor_bits().wrapping_sub(1);
        (value < flag - 1).then(|| unpack(value % ESTIMATED))
    }

    fn cursor_bits(&self) -> u16 {
        const { assert!(Setting::CURSOR.shift == 0) };
        self.known.0 as u16
    }

    pub(crate) fn apply(&mut self, change: Change) {
        self.known.0 = self.known.0 & !change.forget | change.learn;
    }

    /// Takes in the effects of a command that has been sent.
    pub(crate) fn record(&mut self, command: &Command<'_, M>) {
        M::record(command, self);
        self.apply(command.change);
    }

    /// Notes that the glass shows the frame or grid whose content hashes to `shown_hash`.
    pub(crate) fn set_shown(&mut self, shown_hash: u32) {
        self.shown_hash = shown_hash;
        self.apply(Change::NONE.set(Setting::GLASS, HASHED));
    }

    /// The same at the end of a flush, unless the module goes on changing the picture by itself.
    pub(crate) fn set_flushed(&mut self, shown_hash: u32) {
        self.set_shown(shown_hash);
        if !M::keeps_picture(self) {
            self.apply(Change::DRAWN);
        }
    }

    /// The hash that the last flush left, whatever has been drawn since.
    pub(crate) fn last_shown(&self) -> u32 {
        self.shown_hash
    }

    /// How the glass relates to the content that hashed to `shown_hash`.
    pub(crate) fn glass(&self, shown_hash: u32) -> Glass {
        match self.get(Setting::GLASS) {
            Some(BLANK) if M::keeps_picture(self) => Glass::Blank,
            Some(BLANK) => Glass::Unknown,
            Some(_) if self.shown_hash == shown_hash => Glass::AsLeft,
            _ => Glass::Unknown,
        }
    }
}

/// What a frame or a grid finds on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Glass {
    Unknown,
    Blank,
    AsLeft,
}

/// Hashes content, so that frames, grids and displays can be mixed without keeping track.
pub(crate) fn hash(so_far: u32, value: u32) -> u32 {
    let mixed = (so_far ^ value).wrapping_mul(0x9E37_79B1);
    (mixed ^ mixed >> 15).wrapping_add(1)
}

#[cfg(feature = "defmt")]
impl<M: Model> defmt::Format for State<M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "State({=u64:016X})", { self.known.0 });
    }
}
