use crate::command::{Command, Delivery, Packed, Risk, State};
use crate::model::Coding;
use crate::{Micros, Model};

/// One byte on the wire, with all that pacing and recovery need to know about it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct WireByte {
    pub value: u8,
    /// How long it keeps the module busy.
    pub time: Micros,
    pub delivery: Delivery,
    /// The length of its command, or 0 if it belongs to none.
    pub command_len: u16,
    pub risk: Risk,
    /// Whether the module is between commands afterwards.
    pub ends: bool,
}

impl WireByte {
    /// A byte that belongs to no command: a read, or part of a packet's frame.
    pub fn bare(value: u8, time: Micros) -> Self {
        Self {
            value,
            time,
            ..Self::default()
        }
    }
}

/// Turns a command into bytes on the wire. It copies all of the command but the payload.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Encoder {
    head: Packed,
    /// What is the same for all bytes but the last.
    pub byte: WireByte,
    last_time: Micros,
    len: usize,
    index: usize,
    coding: Coding,
    /// Whether more parts of the command follow.
    pub open: bool,
    /// Whether the sender has yet to listen for an answer.
    pub answered: bool,
    /// Whether the latest byte was the first of a doubled pair.
    pub escaped: bool,
}

impl Encoder {
    /// Fits `command` to the module's modes first.
    pub fn new<M: Model>(command: &mut Command<'_, M>, state: &State<M>) -> Self {
        M::tune(command, state);
        let whole_len = (command.len() as u32).wrapping_add(command.follows.into());
        Self {
            head: command.head.copied(),
            byte: WireByte {
                delivery: command.delivery,
                command_len: whole_len.min(M::LONGEST_COMMAND.into()) as u16,
                risk: command.risk,
                ..WireByte::bare(0, command.each)
            },
            last_time: command.last,
            len: command.len(),
            index: 0,
            coding: M::coding(command, state),
            open: command.follows > 0,
            answered: command.answered,
            escaped: false,
        }
    }

    #[inline(always)] // Out of line, it adds a third to the cycles of each byte.
    pub fn next(&mut self, payload: &[u8]) -> Option<WireByte> {
        let mut byte = self.byte;
        byte.value = match self.index.checked_sub(self.head.len()) {
            None => self.head.get(self.index),
            Some(index) => *payload.get(index)?,
        };
        match self.coding {
            Coding::Doubling(escape) if byte.value == escape => self.escaped = !self.escaped,
            Coding::MirroredFrom(at) if self.index >= at.into() => {
                byte.value = byte.value.reverse_bits();
            }
            _ => {}
        }
        self.index += usize::from(!self.escaped);
        if self.index == self.len {
            (byte.time, byte.ends) = (self.last_time, !self.open);
        }
        Some(byte)
    }

    /// Whether it is worth sending the rest once the payload, and any later parts, are gone.
    #[cfg(feature = "async")]
    pub fn stands_alone(&self) -> bool {
        let known = self.len == self.head.len() || self.index == self.len;
        known && (!self.open || self.byte.risk == Risk::Harmless)
    }
}
