//! The things about a module that the driver may know, and how they are packed.

/// For a new model: one setting of the module that text and frames rely on.
///
/// The driver either knows a setting's value, or knows that it is unknown. Unless a setting says
/// otherwise, its value is the parameter of the command that sets it, and is 0 at power-on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Setting {
    pub(super) shift: u8,
    bits: u8,
}

/// Lays the settings out side by side. A field holds its value plus one, or 0 for "unknown".
///
/// No field lies across the middle of the 64 bits, which would cost flash wherever it is read.
macro_rules! settings {
    ($shift:expr;) => {
        const _: () = assert!(matches!($shift, 0..=64), "the settings fill one u64");
    };
    ($shift:expr; $(#[$doc:meta])* $vis:vis $name:ident: $bits:literal, $($rest:tt)*) => {
        impl Setting {
            $(#[$doc])* $vis const $name: Self = Self { shift: $shift, bits: $bits };
        }
        settings!($shift + $bits; $($rest)*);
    };
}

settings! { 0;
    /// Where the next character goes: see [`Change::cursor_at`](super::Change::cursor_at).
    pub CURSOR: 16,
    /// What is on the glass: see [`Change::CLEARED`](super::Change::CLEARED).
    pub GLASS: 2,
    /// Has a value while an image would be drawn as it is, with no pen, reverse or window in the
    /// way.
    pub CANVAS: 2,
    /// Has a value while text runs left to right over the whole screen.
    pub TEXT_AREA: 1,
    /// Has a value while the cursor is not in hidden memory.
    pub IN_VIEW: 1,
    /// What happens at the end of a line, as a [`LineMode`](crate::model::LineMode).
    pub LINE_MODE: 2,
    pub(crate) FLICKERLESS: 2,
    pub(crate) HEX_MODE: 2,
    /// The code page, as a [`CodePage`](crate::text::CodePage).
    pub PAGE: 4,
    /// The national character set.
    pub NATIONAL_SET: 4,
    /// The font that the user chose, counted from the power-on one.
    pub FONT: 3,
    /// The font in effect, which differs from the user's while CJK text needs a larger one.
    pub ACTIVE_FONT: 3,
    /// The space between characters. It is unknown in a proportional font.
    pub SPACING: 4,
    pub(crate) MAGNIFICATION: 4,
    pub(crate) TWO_BYTE: 2,
    pub(crate) SCRIPT: 3,
    pub(crate) USER_GLYPHS: 2,
    pub(crate) SCROLL_SPEED: 6,
    /// Has a value while the driver can tell how far the view is scrolled.
    pub ORIGIN: 1,
}

/// Settings that use the bits of another one, which their models lack.
impl Setting {
    /// On a module that sleeps by dimming: the brightness, and whether it is asleep.
    pub(crate) const DIMMING: Self = Self::SCROLL_SPEED;
    /// On a K610: the bits of the write mode that set the look of the cursor.
    pub(crate) const CURSOR_LOOK: Self = Self::MAGNIFICATION;
    /// On a K610: the other bits of the write mode.
    pub(crate) const WRITE_MODE: Self = Self::SCROLL_SPEED;
    /// On a K610: 1 while the self-test runs.
    pub(crate) const SELF_TEST: Self = Self::TWO_BYTE;
    /// On a module with hidden memory: the user's [`ScreenMode`](crate::model::ScreenMode), or
    /// [`DRIVERS_ALL`].
    pub(crate) const SCREEN_MODE: Self = Self::HEX_MODE;
    /// On a GU-7000: 1 once the user has set something that initialising would lose.
    pub(crate) const SET_UP: Self = Self::FLICKERLESS;
    /// On a CU-Y: known if characters are not underlined, blinking or dim.
    pub(crate) const PLAIN_CHARACTERS: Self = Self::FLICKERLESS;
}

/// The value of [`Setting::SCREEN_MODE`] where the driver has selected the all-screen mode.
pub(crate) const DRIVERS_ALL: u16 = 2;

/// The two bits of [`Setting::CURSOR`] above the position. The position is an estimate where the
/// driver has followed the cursor through text whose lines it did not break itself.
pub(super) const ESTIMATED: u16 = 0x4000;
pub(super) const LOST: u16 = 0x8000;

impl Setting {
    #[inline(always)]
    pub(super) const fn mask(self) -> u64 {
        self.field(u16::MAX)
    }

    /// Puts `bits` in this setting's place. Shifting one half only links no 64-bit shift.
    #[inline(always)]
    pub(super) const fn field(self, bits: u16) -> u64 {
        let half = ((bits as u32 & ((1 << self.bits) - 1)) << (self.shift % 32)) as u64;
        if self.shift < 32 { half } else { half << 32 }
    }
}

/// The values of [`Setting::GLASS`].
pub(super) const BLANK: u16 = 0;
pub(super) const HASHED: u16 = 1;

/// For a new model: a position of the cursor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Position {
    /// Dots from the left on a graphic module, cells on a character module.
    pub x: u16,
    /// Bands of eight dots from the top on a graphic module, rows on a character module.
    pub y: u8,
}

impl Position {
    /// The top left corner.
    pub const HOME: Self = Self { x: 0, y: 0 };
}

#[inline]
pub(super) const fn pack(position: Position) -> u16 {
    position.x << 4 | position.y as u16 & 0xF
}

#[inline]
pub(super) fn unpack(cursor: u16) -> Position {
    Position {
        x: cursor >> 4,
        y: cursor as u8 & 0xF,
    }
}
