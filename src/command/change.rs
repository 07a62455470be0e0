use super::setting::{BLANK, ESTIMATED, LOST, pack};
use super::{Position, Setting};

/// For a new model: the [`Setting`]s that a command sets, and those that it makes unknown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Change {
    pub(super) forget: u64,
    pub(super) learn: u64,
}

impl Change {
    /// The command changes no setting.
    pub const NONE: Self = Self {
        forget: 0,
        learn: 0,
    };
    /// The command makes every setting unknown.
    pub const EVERYTHING: Self = Self {
        forget: u64::MAX,
        learn: 0,
    };
    /// The command moves the cursor to a position that the driver does not know.
    pub const MOVED: Self = Self::NONE.forget(Setting::CURSOR);
    /// The command changes the picture.
    pub const DRAWN: Self = Self::NONE.forget(Setting::GLASS);
    /// The command changes the picture and moves the cursor.
    pub const DRAWN_AND_MOVED: Self = Self::DRAWN.then(Self::MOVED);
    /// The command clears the glass.
    pub const CLEARED: Self = Self::NONE.set(Setting::GLASS, BLANK);
    /// The command puts the cursor at the top left.
    pub const HOMED: Self = Self::NONE.cursor_at(Position::HOME);
    /// The command clears the glass, moves the cursor home and returns every setting to 0.
    pub const POWER_ON: Self = Self::EVERYTHING
        .then(Self::CLEARED)
        .then(Self::HOMED)
        .set(Setting::CANVAS, 0)
        .set(Setting::TEXT_AREA, 0)
        .set(Setting::IN_VIEW, 0)
        .set(Setting::ORIGIN, 0)
        .set(Setting::LINE_MODE, 0)
        .set(Setting::FLICKERLESS, 0)
        .set(Setting::PAGE, 0)
        .set(Setting::NATIONAL_SET, 0)
        .font(0)
        .set(Setting::SPACING, 0)
        .set(Setting::MAGNIFICATION, 0)
        .set(Setting::TWO_BYTE, 0)
        .set(Setting::USER_GLYPHS, 0)
        .set(Setting::SCROLL_SPEED, 0);

    /// The cursor is where text may not show. The next print puts it back where it was before.
    pub(crate) const CURSOR_LOST: Self = Self {
        forget: LOST as u64,
        learn: LOST as u64,
    };
    /// The picture is another, and the cursor is lost.
    pub(crate) const DRAWN_AND_LOST: Self = Self::DRAWN.then(Self::CURSOR_LOST);
    /// The driver can tell where the view is, and text stays on the glass.
    pub(crate) const ON_GLASS: Self = Self::NONE
        .set(Setting::ORIGIN, 0)
        .set(Setting::SCREEN_MODE, 0);

    /// All that a harmless command can have disturbed. Prints and flushes set these again.
    pub(crate) const AFTER_FILLER: Self = Self::DRAWN_AND_MOVED
        .forget(Setting::IN_VIEW)
        .forget(Setting::CANVAS)
        .forget(Setting::HEX_MODE)
        .forget(Setting::PAGE)
        .forget(Setting::NATIONAL_SET)
        .forget(Setting::ACTIVE_FONT)
        .forget(Setting::TWO_BYTE)
        .forget(Setting::SCRIPT)
        .forget(Setting::USER_GLYPHS);

    /// Learns where the cursor is, or where the driver estimates it to be.
    #[inline(always)]
    pub(crate) const fn cursor_near(position: Position, estimated: bool) -> Self {
        let flag = if estimated { ESTIMATED } else { 0 };
        Self::NONE.set(Setting::CURSOR, pack(position) | flag)
    }

    /// Leaves alone all that `other` touches.
    pub(crate) const fn except(self, other: Self) -> Self {
        Self {
            forget: self.forget & !other.forget,
            learn: self.learn & !other.forget,
        }
    }

    /// Adds that the command makes `setting` unknown.
    #[inline(always)]
    pub const fn forget(self, setting: Setting) -> Self {
        self.then(Self {
            forget: setting.mask(),
            learn: 0,
        })
    }

    /// Adds that the command sets `setting` to `value`.
    #[inline(always)]
    pub const fn set(self, setting: Setting, value: u16) -> Self {
        let learn = setting.field(value.wrapping_add(1));
        self.then(Self {
            forget: setting.mask(),
            learn,
        })
    }

    /// Adds that the command puts the cursor at `position`.
    #[inline]
    pub const fn cursor_at(self, position: Position) -> Self {
        self.set(Setting::CURSOR, pack(position))
    }

    /// Adds that the command selects `font` as the user's choice.
    pub const fn font(self, font: u8) -> Self {
        self.set(Setting::FONT, font as u16)
            .set(Setting::ACTIVE_FONT, font as u16)
    }

    /// Combines this change with `next`, which wins where both touch a setting.
    #[inline]
    pub const fn then(self, next: Self) -> Self {
        Self {
            forget: self.forget | next.forget,
            learn: self.learn & !next.forget | next.learn,
        }
    }

    #[inline]
    pub(crate) const fn touches(self, setting: Setting) -> bool {
        self.forget & setting.mask() != 0
    }

    /// Whether nothing known before still holds.
    pub(crate) const fn is_total(self) -> bool {
        self.forget == u64::MAX
    }
}
