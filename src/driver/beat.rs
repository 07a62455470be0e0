use crate::command::{Command, Delivery, Risk, State};
use crate::model::Coding;
use crate::{Micros, Model};

/// One byte on the wire, with all that pacing and recovery need to know about it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Beat {
    pub byte: u8,
    /// How long it keeps the module busy.
    pub time: Micros,
    pub delivery: Delivery,
    /// The length of its command, or 0 if it belongs to none.
    pub span: u16,
    pub risk: Risk,
    /// Whether the module is between commands afterwards.
    pub ends: bool,
}

impl Beat {
    /// A byte that belongs to no command: a filler, or part of a packet's frame.
    pub const fn bare(byte: u8, time: Micros) -> Self {
        Self {
            byte,
            time,
            delivery: Delivery::Normal,
            span: 0,
            risk: Risk::Harmless,
            ends: false,
        }
    }
}

/// A place in a command's bytes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Reader {
    index: usize,
    /// Whether the first of a doubled pair has gone out.
    escaped: bool,
}

impl Reader {
    #[inline(always)]
    pub fn next<M: Model>(&mut self, command: &Command<'_, M>, state: &State<M>) -> Option<Beat> {
        let mut byte = command.byte(self.index)?;
        match M::coding(command, state) {
            Coding::Doubling(escape) if byte == escape => self.escaped = !self.escaped,
            Coding::MirroredFrom(first) if self.index >= first.into() => byte = byte.reverse_bits(),
            _ => {}
        }
        if !self.escaped {
            self.index += 1;
        }
        let last = self.index == command.len();
        let span = command.len().saturating_add(command.follows.into());
        Some(Beat {
            byte,
            time: if last { command.last } else { command.each },
            delivery: command.delivery,
            span: span.min(M::LONGEST_COMMAND.into()) as u16,
            risk: command.risk,
            ends: last && command.follows == 0,
        })
    }
}
