//! What the driver remembers about a K610, which it reads from the bytes of each command.

use super::{Comms, CommsLayout, HEX_PREFIX, ScrollFlags, WriteFlags};
use crate::command::{Change, Setting};

pub(super) const UNKNOWN_FONT: Change = Change::NONE.forget(Setting::FONT).forget(Setting::SPACING);

/// What the driver remembers about a K610 beyond the common settings.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Notes {
    pub(super) comms: Comms,
    /// The settings that have been stored for the next restart.
    pub(super) stored_comms: Option<Comms>,
    /// What the module's checksum should be.
    pub(super) sum: u8,
    pub(super) flags: Flags,
    /// The stored settings and the flags before the latest write to EEPROM.
    pub(super) before_store: (Option<Comms>, Flags),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Flags(u8);

bitflags::bitflags! {
    impl Flags: u8 {
        /// The gap may be wider than a dot. The short font commands and the reset may keep it.
        const WIDE_GAP = 0x01;
        /// A scroll may be moving the window's contents, and may do that in the display memory.
        const MOVING = 0x02;
        const SECOND_WINDOW = 0x04;
        const LOCKED = 0x08;
        /// The commands go into a macro, and not to the module.
        const RECORDING = 0x10;
        /// Macro 0, which runs at every restart, may widen the gap.
        const WIDE_GAP_AT_START = 0x20;
    }
}

/// What some bytes do, beyond what the notes hold.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Outcome {
    /// What becomes of the font and its gap.
    pub font: Change,
    pub ends_in_self_test: bool,
}

impl Notes {
    /// Follows whole commands. The data of the last one may be missing.
    pub(super) fn follow(&mut self, mut bytes: &[u8], layout: CommsLayout) -> Outcome {
        let mut outcome = Outcome::default();
        let (mut may_be_hex, mut write_mode) = (true, None);
        while let [code, rest @ ..] = bytes {
            outcome.ends_in_self_test = *code == 0x0F;
            let parameters = match (*code, rest) {
                (0x1B, [code, rest @ ..]) => {
                    may_be_hex = *code == 0x48 || may_be_hex && *code != 0x42;
                    if *code == 0x98 {
                        outcome.font = UNKNOWN_FONT;
                    }
                    1 + self.follow_escape(*code, rest, layout)
                }
                (0x10, _) => 2,
                (0x11..=0x15, _) => 4,
                (0x18, [len, ..]) => 1 + usize::from(*len),
                (0x1A, [mode, ..]) => {
                    write_mode = Some(WriteFlags::from_bits_truncate(*mode));
                    1
                }
                // A character in hex digits.
                (HEX_PREFIX, [b'2'..=b'f', ..]) => 0,
                (HEX_PREFIX, _) if !may_be_hex => 0,
                (0x1F, &[left, top, right, bottom, ..]) if write_mode.is_some() => {
                    let size = |first: u8, last: u8| usize::from(last.wrapping_sub(first)) + 1;
                    let (width, height) = (size(left, right), size(top, bottom));
                    4 + match write_mode
                        .is_some_and(|mode| mode.contains(WriteFlags::VERTICAL_BYTES))
                    {
                        true => width * height.div_ceil(8),
                        false => width.div_ceil(8) * height,
                    }
                }
                // The size of an area image depends on the write mode.
                (0x1F, _) => {
                    outcome.font = UNKNOWN_FONT;
                    rest.len()
                }
                (0x19, _) if !self.flags.contains(Flags::WIDE_GAP) => {
                    outcome.font = Change::NONE.set(Setting::FONT, 0).set(Setting::SPACING, 0);
                    0
                }
                (0x01..=0x07 | 0x19 | 0x1C..=0x1E | HEX_PREFIX, _) => {
                    outcome.font = UNKNOWN_FONT;
                    0
                }
                _ => 0,
            };
            bytes = rest.get(parameters..).unwrap_or(&[]);
        }
        outcome
    }

    /// Follows the command `1B code`, and returns the number of its parameters.
    fn follow_escape(&mut self, code: u8, parameters: &[u8], layout: CommsLayout) -> usize {
        let (flags, first) = (&mut self.flags, parameters.first().copied().unwrap_or(0));
        match code {
            0x49 if !flags.contains(Flags::LOCKED) => {
                self.stored_comms = Some(Comms::from_bits_truncate(layout.arrange(first)));
            }
            0x4C | 0x55 => flags.set(Flags::LOCKED, code == 0x4C),
            0x80 | 0x81 => flags.set(Flags::SECOND_WINDOW, code == 0x81),
            0x85 if !flags.contains(Flags::SECOND_WINDOW) => flags.remove(Flags::MOVING),
            0x90 if first & ScrollFlags::WITH_CONTENTS.bits() != 0 => flags.insert(Flags::MOVING),
            0x98 => flags.set(Flags::WIDE_GAP, first >> 4 != 0),
            _ => {}
        }
        match code {
            0x00..=0x07 => 1 + usize::from(first),
            0x44 | 0x49 | 0x4F | 0x83 | 0x86..=0x89 | 0x8D | 0x8F | 0x91 | 0x98 | 0x9C | 0x9F => 1,
            // The text of a scroll is followed like any other.
            0x90 | 0x9A => 2,
            0x82 => 4,
            0x8E => 32,
            _ => 0,
        }
    }
}
