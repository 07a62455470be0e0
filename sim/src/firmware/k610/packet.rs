//! Packet mode: 02h, length, data, sum, 03h.

const START: u8 = 0x02;
const END: u8 = 0x03;
const MAX_DATA: usize = 32;

pub(crate) enum Deframed {
    Nothing,
    /// The data, and the place of its first byte in the stream.
    Accepted(usize, Vec<u8>),
    /// The whole packet, and its place in the stream.
    Refused(usize, Vec<u8>),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Deframer {
    offset: usize,
    packet: Vec<u8>,
}

impl Deframer {
    pub fn push(&mut self, offset: usize, byte: u8) -> Deframed {
        if self.packet.is_empty() {
            if byte != START {
                return Deframed::Nothing;
            }
            self.offset = offset;
        }
        self.packet.push(byte);
        let outcome = match &self.packet[..] {
            [_, length] if !(1..=MAX_DATA).contains(&usize::from(*length)) => self.refusal(),
            [_, length, data @ .., sum, end] if data.len() == usize::from(*length) => {
                let actual = data.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte));
                if (*sum, *end) == (actual, END) {
                    Deframed::Accepted(self.offset + 2, data.to_vec())
                } else {
                    self.refusal()
                }
            }
            _ => return Deframed::Nothing,
        };
        self.packet.clear();
        outcome
    }

    fn refusal(&self) -> Deframed {
        Deframed::Refused(self.offset, self.packet.clone())
    }

    /// The packet that has begun but not ended, and its place in the stream.
    pub fn unfinished(&self) -> Option<(usize, Vec<u8>)> {
        (!self.packet.is_empty()).then(|| (self.offset, self.packet.clone()))
    }
}
