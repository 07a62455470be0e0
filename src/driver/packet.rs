use heapless::Vec;

use super::{Outcome, WireByte};
use crate::{LinkError, Micros};

const HEADER: u8 = 0x02;
const FOOTER: u8 = 0x03;
const MOST_DATA: usize = 32;
/// How often a rejected packet is sent in all.
const MOST_TRIES: u8 = 4;

/// Bytes waiting to go out in one of the K610A8's packets.
#[derive(Clone, Debug, Default)]
pub(super) struct Packet {
    data: Vec<u8, MOST_DATA>,
    /// How long the data keeps the module busy.
    time: Micros,
    /// Whether the data ends between commands.
    pub ends: bool,
    rejections: u8,
}

impl Packet {
    pub fn is_empty(&self) -> bool {
        self.data.is_empty()
    }

    /// Adds a byte, and says whether the packet is full. The sender then has to empty it.
    pub fn push(&mut self, byte: &WireByte) -> bool {
        self.data.push(byte.value).ok();
        self.time = self.time.plus(byte.time);
        self.ends = byte.ends;
        self.data.is_full()
    }

    /// The byte at `index` of the framed packet.
    pub fn byte(&self, index: usize, byte_time: Micros) -> Option<WireByte> {
        let len = self.data.len();
        let byte = match index {
            0 => HEADER,
            1 => len as u8,
            _ if index == len + 2 => self.data.iter().copied().fold(0, u8::wrapping_add),
            _ if index == len + 3 => {
                return Some(WireByte::bare(FOOTER, self.time.plus(byte_time)));
            }
            _ => *self.data.get(index - 2)?,
        };
        Some(WireByte::bare(byte, byte_time))
    }

    /// Counts a rejection, and gives up after too many.
    pub fn rejected<E>(&mut self) -> Outcome<(), E> {
        self.rejections += 1;
        let retries = self.rejections < MOST_TRIES;
        retries.then_some(()).ok_or(LinkError::PacketRejected)
    }
}
