use heapless::Deque;

use crate::Micros;
use crate::command::{Delivery, Risk};
use crate::driver::{Encoder, Goal, WireByte};

/// The bytes to send and the goals to listen for, packed into three bytes each.
#[derive(Debug, Default)]
pub(super) struct Queue<const N: usize> {
    entries: Deque<Entry, N>,
    /// The length of the command whose bytes are being taken.
    command_len: Option<u16>,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    /// The byte or, with [`LISTEN`], the goal.
    value: u8,
    /// Five bits of exponent and three of mantissa, rounded up.
    time: u8,
    flags: u8,
}

const DELIVERY: u8 = 0x07;
const RISK_SHIFT: u8 = 3;
const ENDS: u8 = 0x20;
/// The first byte of a doubled pair, which adds nothing to the length of its command.
const ESCAPE: u8 = 0x40;
const LISTEN: u8 = 0x80;

impl Entry {
    fn delivery(self) -> Delivery {
        match self.flags & DELIVERY {
            0 => Delivery::Normal,
            1 => Delivery::LateBusy,
            2 => Delivery::Timed,
            3 => Delivery::Unframed,
            _ => Delivery::Sum,
        }
    }

    fn risk(self) -> Risk {
        match self.flags >> RISK_SHIFT & 3 {
            0 => Risk::Harmless,
            1 => Risk::Unsettling,
            _ => Risk::Persistent,
        }
    }
}

impl<const N: usize> Queue<N> {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn truncate(&mut self, len: usize) {
        self.entries.truncate(len);
    }

    /// Empties the queue, and returns the highest risk of what it held.
    pub fn clear(&mut self) -> Option<Risk> {
        self.command_len = None;
        let entries = core::iter::from_fn(|| self.entries.pop_front());
        entries.map(Entry::risk).max()
    }

    pub fn has_question(&self) -> bool {
        self.entries.iter().any(|entry| entry.flags == LISTEN)
    }

    /// Adds the rest of a command, and says whether it fitted. If not, `encoder` stays where it is full.
    pub fn push_command(&mut self, encoder: &mut Encoder, payload: &[u8]) -> bool {
        let mut ahead = *encoder;
        while let Some(byte) = ahead.next(payload) {
            let flags = byte.delivery as u8
                | (byte.risk as u8) << RISK_SHIFT
                | if byte.ends { ENDS } else { 0 }
                | if ahead.escaped { ESCAPE } else { 0 };
            if !self.push(byte.value, pack_time(byte.time), flags) {
                return false;
            }
            *encoder = ahead;
        }
        !encoder.answered || self.push_listen(Goal::Answer)
    }

    pub fn push_listen(&mut self, goal: Goal) -> bool {
        self.push(goal as u8, 0, LISTEN)
    }

    fn push(&mut self, value: u8, time: u8, flags: u8) -> bool {
        self.entries.push_back(Entry { value, time, flags }).is_ok()
    }

    /// Takes the next entry if it is a goal.
    pub fn pop_goal(&mut self) -> Option<Goal> {
        self.entries.front().filter(|entry| entry.flags == LISTEN)?;
        let answer = self.entries.pop_front()?.value == Goal::Answer as u8;
        Some(if answer { Goal::Answer } else { Goal::Silence })
    }

    /// Takes the next entry as a byte. A command whose end is not queued counts as the `longest`.
    pub fn pop_byte(&mut self, longest: u16) -> Option<WireByte> {
        let entry = self.entries.pop_front()?;
        let command_len = self.command_len.unwrap_or_else(|| {
            let len = core::iter::once(&entry)
                .chain(&self.entries)
                .filter(|entry| entry.flags & (ESCAPE | LISTEN) == 0)
                .take(longest.into())
                .position(|entry| entry.flags & ENDS != 0);
            len.map_or(longest, |last| last as u16 + 1)
        });
        let ends = entry.flags & ENDS != 0;
        self.command_len = (!ends).then_some(command_len);
        Some(WireByte {
            value: entry.value,
            time: unpack_time(entry.time),
            delivery: entry.delivery(),
            command_len,
            risk: entry.risk(),
            ends,
        })
    }
}

fn pack_time(time: Micros) -> u8 {
    let time = time.0.max(8);
    let exponent = time.ilog2() - 3;
    // A mantissa that rounds up to 16 carries into the exponent.
    ((exponent << 3) + ((time - 1) >> exponent) + 1 - 8) as u8
}

fn unpack_time(code: u8) -> Micros {
    let time = u64::from(8 | code & 7) << (code >> 3);
    u32::try_from(time).map_or(Micros::MAX, Micros)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_packed_time_is_never_shorter_and_at_most_an_eighth_longer() {
        let around_powers = (4..32).flat_map(|bit| [(1 << bit) - 1, 1 << bit, (1 << bit) + 1]);
        for time in (8..5_000).chain(around_powers).chain([u32::MAX]) {
            let packed = unpack_time(pack_time(Micros(time))).0;
            assert!(
                packed >= time && packed - time <= time / 8,
                "{time} became {packed}"
            );
        }
    }
}
