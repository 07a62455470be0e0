//! What the module sends: answers, reports and verdicts on packets.

use heapless::Vec;

use super::notes::Notes;
use super::{Comms, PortState, Variant};
use crate::command::{Change, Command, Inbox, Query, Sequence, State};
use crate::error::ReplyError;
use crate::model::Mailbox;

const PORT_PREFIX: u8 = b'I';
const CHECKSUM_PREFIX: u8 = b'C';
const ACCEPTED: u8 = b'P';
const REJECTED: u8 = b'E';

pub(super) const READ_CHECKSUM: [u8; 2] = [0x1B, 0x43];

/// Reports that arrive while the driver listens for something else wait here.
const KEPT_REPORTS: usize = 4;

fn question<M: Variant>(
    bytes: [u8; 2],
    prefix: u8,
    state: &State<M>,
) -> (Command<'static, M>, Inbox) {
    let len = 1 + u8::from(has_prefixes(state.notes.comms));
    (
        Command::new(bytes).harmless(Change::NONE).answered(),
        Inbox::expecting(prefix, len),
    )
}

fn has_prefixes(comms: Comms) -> bool {
    comms.intersects(Comms::BUFFER | Comms::PACKETS)
}

fn value(bytes: &[u8]) -> Result<u8, ReplyError> {
    bytes.last().copied().ok_or(ReplyError::Missing)
}

/// The question made by [`read_port`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a question does nothing until it is asked"]
pub struct ReadPort(());

/// Asks for the levels of the port or, in key-scan mode, for the key (Read Port).
///
/// The datasheet does not say whether a key is still reported after it has been released. So a tap
/// between two questions may be lost.
pub const fn read_port() -> ReadPort {
    ReadPort(())
}

#[diagnostic::do_not_recommend]
impl<M: Variant, B> Query<M, B> for ReadPort {
    type Answer = PortState;

    fn open(&mut self, state: &State<M>) -> (impl Sequence<'static, M> + use<M, B>, Inbox) {
        question([0x1B, 0x52], PORT_PREFIX, state)
    }

    fn parse(&self, bytes: &[u8]) -> Result<PortState, ReplyError> {
        value(bytes).map(PortState)
    }
}

/// The question made by [`read_checksum`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a question does nothing until it is asked"]
pub struct ReadChecksum(());

/// Asks for the sum of all bytes that the module has received since it was last asked (Checksum).
///
/// The sum includes the two bytes of this question, and then starts again at 0.
pub const fn read_checksum() -> ReadChecksum {
    ReadChecksum(())
}

#[diagnostic::do_not_recommend]
impl<M: Variant, B> Query<M, B> for ReadChecksum {
    type Answer = u8;

    fn open(&mut self, state: &State<M>) -> (impl Sequence<'static, M> + use<M, B>, Inbox) {
        question(READ_CHECKSUM, CHECKSUM_PREFIX, state)
    }

    fn parse(&self, bytes: &[u8]) -> Result<u8, ReplyError> {
        value(bytes)
    }
}

/// The question made by [`verify_checksum`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a question does nothing until it is asked"]
pub struct VerifyChecksum {
    sent: u8,
}

/// Asks for the checksum, and compares it with the sum of the bytes that the driver has sent.
///
/// If they differ, `ask` fails with [`ReplyError::Checksum`].
///
/// Either way, both sums start again at 0. After a recovery, or after the processor has restarted
/// and the module has not, ask [`read_checksum`] once to bring the two sums back in step.
pub const fn verify_checksum() -> VerifyChecksum {
    VerifyChecksum { sent: 0 }
}

#[diagnostic::do_not_recommend]
impl<M: Variant, B> Query<M, B> for VerifyChecksum {
    type Answer = ();

    fn open(&mut self, state: &State<M>) -> (impl Sequence<'static, M> + use<M, B>, Inbox) {
        self.sent = READ_CHECKSUM
            .into_iter()
            .fold(state.notes.sum, u8::wrapping_add);
        question(READ_CHECKSUM, CHECKSUM_PREFIX, state)
    }

    fn parse(&self, bytes: &[u8]) -> Result<(), ReplyError> {
        match value(bytes)? {
            received if received == self.sent => Ok(()),
            received => Err(ReplyError::Checksum {
                sent: self.sent,
                received,
            }),
        }
    }
}

/// The first byte of a message whose second is still to come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Prefix {
    /// That of the answer being waited for.
    Answer,
    Report,
    /// That of an answer that nobody waits for.
    Stray,
}

/// Sorts the bytes that a K610 sends, and keeps its reports until they are taken.
#[derive(Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Replies {
    reports: Vec<u8, KEPT_REPORTS, u8>,
    overflowed: bool,
    prefix: Option<Prefix>,
}

impl Mailbox<Notes> for Replies {
    fn hear(&mut self, byte: u8, inbox: &mut Inbox, notes: &Notes) {
        let reports = notes.comms.contains(Comms::AUTOMATIC_REPORTS);
        let unasked = if reports {
            Prefix::Report
        } else {
            Prefix::Stray
        };
        let prefix = match has_prefixes(notes.comms) {
            true => self.prefix.take(),
            false if inbox.is_waiting() => Some(Prefix::Answer),
            false => Some(unasked),
        };
        match (prefix, byte) {
            (Some(Prefix::Answer), _) if inbox.is_waiting() => inbox.push(byte),
            (Some(Prefix::Report), _) => self.overflowed |= self.reports.push(byte).is_err(),
            (Some(_), _) => {}
            (None, _) if inbox.is_waiting() && byte == inbox.tag => {
                self.prefix = Some(Prefix::Answer);
                inbox.push(byte);
            }
            (None, PORT_PREFIX) => self.prefix = Some(unasked),
            (None, CHECKSUM_PREFIX) => self.prefix = Some(Prefix::Stray),
            (None, ACCEPTED | REJECTED) => inbox.accepted = Some(byte == ACCEPTED),
            // SPI and I2C yield one of these while the module has nothing to say.
            (None, 0x00 | 0xFF) => {}
            (None, _) => inbox.noise |= inbox.open,
        }
    }

    fn has_report(&self) -> bool {
        !self.reports.is_empty()
    }

    fn store_lost(notes: &mut Notes) {
        (notes.stored_comms, notes.flags) = notes.before_store;
    }

    fn resync(&mut self) {
        self.prefix = None;
    }

    fn has_buffer(notes: &Notes) -> bool {
        has_prefixes(notes.comms)
    }

    fn wants_packets(notes: &Notes) -> bool {
        notes.comms.contains(Comms::PACKETS)
    }
}

/// Takes the oldest report out of the mailbox.
pub fn take_report(mailbox: &mut Replies) -> Result<Option<PortState>, ReplyError> {
    let Some(&oldest) = mailbox.reports.first() else {
        return if core::mem::take(&mut mailbox.overflowed) {
            Err(ReplyError::ReportsLost)
        } else {
            Ok(None)
        };
    };
    let mut first = true;
    mailbox.reports.retain(|_| !core::mem::take(&mut first));
    Ok(Some(PortState(oldest)))
}
