use super::Logic;
use super::pacer::Line;
use super::timing::Patience;
use crate::command::Inbox;
use crate::model::Mailbox;
use crate::{LinkError, Micros, Model};

/// Time for a stray answer to start, before the bytes that are there get thrown away.
const GRACE: Micros = Micros(20_000);
/// Time for it to end, in bytes.
const GRACE_BYTES: u32 = 16;
/// Reads that empty a module which always yields a byte.
const CLOCKED_DRAIN: u16 = 8;
/// Where emptying a UART gives up on a line that never falls silent.
const UART_DRAIN: u16 = 512;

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

/// Decides when to read and when to stop.
#[derive(Clone, Copy, Debug)]
pub(super) struct Listening {
    pub goal: Goal,
    patience: Patience,
    first_pause: Micros,
    reads_left: u16,
}

impl Listening {
    pub fn start<M: Model>(goal: Goal, clocked: bool, logic: &mut Logic<M>, line: &Line) -> Self {
        let drains = matches!(goal, Goal::Silence | Goal::Report);
        let stale = goal == Goal::Silence && logic.unsynced;
        logic.unsynced |= !drains;
        Self {
            goal,
            patience: logic.pacer.patience(line, logic.timing),
            first_pause: if stale {
                GRACE.plus(line.byte_time.times(GRACE_BYTES))
            } else {
                Micros::ZERO
            },
            reads_left: match (clocked, stale) {
                (false, _) => UART_DRAIN,
                (true, true) => CLOCKED_DRAIN,
                (true, false) => 0,
            },
        }
    }

    /// The pause before the next read, or `None` when listening is over.
    pub fn next<M: Model>(&mut self, logic: &mut Logic<M>, inbox: &Inbox) -> Option<Micros> {
        let waiting = match self.goal {
            Goal::Verdict => inbox.accepted.is_none(),
            Goal::Answer => inbox.is_waiting(),
            Goal::Report if logic.mailbox.has_report() => return None,
            Goal::Report | Goal::Silence => return self.drain(logic),
        };
        logic.unsynced = waiting;
        if waiting { self.patience.next() } else { None }
    }

    fn drain<M: Model>(&mut self, logic: &mut Logic<M>) -> Option<Micros> {
        if let Some(left) = self.reads_left.checked_sub(1) {
            self.reads_left = left;
            return Some(core::mem::take(&mut self.first_pause));
        }
        if self.goal == Goal::Silence && core::mem::take(&mut logic.unsynced) {
            logic.mailbox.resync();
        }
        None
    }

    /// Takes the outcome of a read.
    pub fn heard<M: Model, E>(
        &mut self,
        read: Result<Option<u8>, LinkError<E>>,
        logic: &mut Logic<M>,
        inbox: &mut Inbox,
    ) -> Result<(), LinkError<E>> {
        match read {
            Ok(Some(byte)) => logic.mailbox.hear(byte, inbox, &logic.state.notes),
            Ok(None) => self.reads_left = 0,
            // A garbled byte shows as a corrupt or short answer, if it was part of one.
            Err(LinkError::Receive) if self.goal != Goal::Report => inbox.noise |= inbox.open,
            Err(error) => return Err(error),
        }
        Ok(())
    }
}
