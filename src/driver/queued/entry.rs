use crate::Micros;
use crate::command::{Delivery, Risk};
use crate::driver::beat::Beat;

/// Something for the queued sender to do.
#[derive(Clone, Copy, Debug)]
pub(super) enum Item {
    Send(Beat),
    /// Throw away what has arrived, ahead of a question.
    Drain,
    /// Listen for the answer.
    Answer,
}

/// An [`Item`] in three bytes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    byte: u8,
    /// Five bits of exponent and three of mantissa, rounded up.
    time: u8,
    flags: u8,
}

const DELIVERIES: [Delivery; 4] = [
    Delivery::Normal,
    Delivery::LateBusy,
    Delivery::Timed,
    Delivery::Unframed,
];
const RISK_SHIFT: u8 = 2;
const ENDS: u8 = 0x10;
const DRAIN: u8 = 0x20;
const ANSWER: u8 = 0x40;

impl Entry {
    pub fn pack(item: Item) -> Self {
        match item {
            Item::Send(beat) => Self {
                byte: beat.byte,
                time: pack_time(beat.time),
                flags: beat.delivery as u8
                    | (beat.risk as u8) << RISK_SHIFT
                    | if beat.ends { ENDS } else { 0 },
            },
            Item::Drain => Self {
                byte: 0,
                time: 0,
                flags: DRAIN,
            },
            Item::Answer => Self {
                byte: 0,
                time: 0,
                flags: ANSWER,
            },
        }
    }

    /// The length of the command is not kept, so the caller gives the longest.
    pub fn unpack(self, span: u16) -> Item {
        match self.flags {
            DRAIN => Item::Drain,
            ANSWER => Item::Answer,
            flags => Item::Send(Beat {
                byte: self.byte,
                time: unpack_time(self.time),
                delivery: DELIVERIES[usize::from(flags & 3)],
                span,
                risk: self.risk(),
                ends: flags & ENDS != 0,
            }),
        }
    }

    pub fn risk(self) -> Risk {
        match self.flags >> RISK_SHIFT & 3 {
            0 => Risk::Harmless,
            1 => Risk::Unsettling,
            _ => Risk::Persistent,
        }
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
