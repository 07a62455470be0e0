use super::{LinkInfo, Outcome, Protocol, Timeout};
use crate::command::Inbox;
use crate::model::Mailbox;
use crate::{LinkError, Micros, Model};

/// The time within which an answer starts, be it the wanted one or a stray one.
const GRACE: Micros = Micros(20_000);
/// Time for it to end, in bytes.
const GRACE_BYTES: u32 = 16;
/// Reads that empty a module which always yields a byte.
const CLOCKED_DRAIN: u16 = 8;
/// Where emptying a UART gives up on a line that never falls silent.
const UART_DRAIN: u16 = 512;
/// For a UART with no FIFO, reads come at twice the byte rate during [`GRACE`], and this often
/// after each byte. Later pauses grow, so that a coarse timer does not stretch the timeout.
const QUICK_READS: u16 = 128;

/// What a sender listens for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Goal {
    /// The end of all that has already arrived, so that it cannot pass for the next answer.
    Silence,
    /// A report among what has already arrived.
    Report,
    /// The verdict on a packet.
    Verdict,
    Answer,
}

/// Decides when to read and when to stop, and collects what it hears.
#[derive(Debug, Default)]
pub(super) struct Listener {
    pub goal: Option<Goal>,
    /// The reads left in all when draining, and the quick reads left otherwise.
    reads_left: u16,
    /// The pause before the first read when draining, and between quick reads otherwise.
    pause: Micros,
    timeout: Timeout,
    pub inbox: Inbox,
}

impl Listener {
    pub fn start<M: Model>(&mut self, goal: Goal, protocol: &mut Protocol<M>, link: &LinkInfo) {
        let grace = GRACE.plus(link.frame_time.times(GRACE_BYTES));
        let stale = goal == Goal::Silence && protocol.stray_replies;
        (self.goal, self.timeout) = (Some(goal), protocol.pacer.timeout(link));
        (self.pause, self.reads_left) = match goal {
            Goal::Verdict | Goal::Answer => {
                protocol.stray_replies = true;
                (Micros(link.frame_time.0 / 2), QUICK_READS)
            }
            _ if stale && link.clocked => (grace, CLOCKED_DRAIN),
            _ if stale => (grace, UART_DRAIN),
            _ if link.clocked => (Micros::ZERO, 0),
            _ => (Micros::ZERO, UART_DRAIN),
        };
    }

    /// The pause before the next read, or `None` when listening is over.
    pub fn next<M: Model>(&mut self, protocol: &mut Protocol<M>) -> Option<Micros> {
        let (goal, has_reads) = (self.goal?, self.reads_left > 0);
        self.reads_left = self.reads_left.saturating_sub(1);
        protocol.stray_replies = match goal {
            Goal::Verdict => self.inbox.accepted.is_none(),
            Goal::Answer => self.inbox.is_waiting(),
            Goal::Report if !has_reads || protocol.mailbox.has_report() => return None,
            _ if has_reads => return Some(core::mem::take(&mut self.pause)),
            _ => {
                if protocol.stray_replies {
                    protocol.mailbox.resync();
                }
                false
            }
        };
        let quick = has_reads || self.timeout.waited < GRACE;
        match self.pause {
            _ if !protocol.stray_replies => None,
            Micros::ZERO => self.timeout.next(),
            // The next byte may be there already. The read counts, so that endless noise times out.
            pause if self.reads_left == QUICK_READS => {
                (self.timeout.spend(Micros(pause.0 / 16 + 1))).and(Some(Micros::ZERO))
            }
            pause if quick => self.timeout.spend(pause),
            _ => self.timeout.next(),
        }
    }

    /// Takes the outcome of a read.
    pub fn received<M: Model, E>(
        &mut self,
        read: Outcome<Option<u8>, E>,
        protocol: &mut Protocol<M>,
    ) -> Outcome<(), E> {
        let drains = matches!(self.goal, Some(Goal::Silence | Goal::Report));
        let (kept, discarded) = (&mut self.inbox, &mut Inbox::default());
        let inbox = if drains { discarded } else { kept };
        match read {
            Ok(None) if drains => self.reads_left = 0,
            Ok(None) => return Ok(()),
            Ok(Some(byte)) => protocol.mailbox.hear(byte, inbox, &protocol.state.notes),
            // A garbled byte shows as a corrupt or short answer, if it was part of one.
            Err(LinkError::Receive) if self.goal != Some(Goal::Report) => inbox.noise |= inbox.open,
            Err(error) => return Err(error),
        }
        if !drains {
            self.reads_left = QUICK_READS + 1;
        }
        Ok(())
    }
}
