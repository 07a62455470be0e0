//! The steps of one transfer: wait for the wire, flush, rest, wait for BUSY, write or read.

use super::{Action, Machine, Transfer};
use crate::driver::protocol::RESET_PULSE;
use crate::driver::{LinkInfo, Outcome, Pacing, PartialCommand, Protocol, Step};
use crate::error::Wait;
use crate::model::Mailbox;
use crate::transport::{Attempt, Level};
use crate::{LinkError, Micros, Model};

/// The machine, together with what its steps need to know about the module and the link.
pub(in crate::driver) struct Running<'m, M: Model> {
    pub machine: &'m mut Machine,
    pub protocol: &'m mut Protocol<M>,
    pub link: LinkInfo,
}

impl<M: Model> Running<'_, M> {
    /// Takes a step that needs no I/O.
    pub fn advance<E>(self) -> Outcome<(), E> {
        let (resets, link) = (self.resets(), &self.link);
        let (machine, pacer) = (&mut *self.machine, &mut self.protocol.pacer);
        let reads = M::Mailbox::LISTENS && matches!(machine.transfer, Transfer::Read(_));
        let now = |action| (Micros::ZERO, action);
        let (pause, action) = match (machine.action, machine.transfer) {
            (Action::ChooseTransfer, _) => return self.choose_transfer(),
            (Action::Begin, Transfer::Write) if pacer.has_credit(link) => now(Action::EndHandshake),
            (Action::Begin, _) if pacer.in_flight > 0 => (pacer.wire_time(link), Action::Flush),
            (Action::Begin, Transfer::Read(pause)) if reads && link.clocked => {
                (pause, Action::Rest)
            }
            (Action::Begin, Transfer::Read(pause)) if reads => (pause, Action::Read),
            (Action::Begin | Action::Rest, _) if !resets || machine.storing => {
                (pacer.rest(link), Action::EndRest)
            }
            (Action::EndRest, transfer) => {
                pacer.rested(link);
                if transfer == Transfer::Settle {
                    machine.then(Action::Idle);
                    return pacer.check_sum(link);
                }
                now(match link.pacing {
                    Pacing::Busy => Action::SampleBusy,
                    Pacing::Clock => Action::EndHandshake,
                })
            }
            _ if resets => {
                self.protocol.partial = PartialCommand::RESETTING;
                now(Action::DriveReset(Level::Low))
            }
            _ => {
                pacer.sending(&machine.byte, link);
                now(if reads { Action::Read } else { Action::Write })
            }
        };
        machine.then(action);
        machine.pause = pause;
        Ok(())
    }

    /// Begins the next transfer that a packet or an answer needs, or else the end of the call.
    fn choose_transfer<E>(self) -> Outcome<(), E> {
        let machine = self.machine;
        match machine.exchange.next(self.protocol, &self.link)? {
            Some(Step::Write(byte)) => {
                machine.byte = byte;
                machine.begin::<M>(Transfer::Write);
            }
            Some(Step::Read(pause)) => machine.begin::<M>(Transfer::Read(pause)),
            None if core::mem::take(&mut machine.finishing) => {
                self.protocol.partial.ended = true;
                machine.begin::<M>(Transfer::Settle);
            }
            None => machine.then(Action::Idle),
        }
        Ok(())
    }

    pub fn flushed<E>(mut self, outcome: Outcome<Attempt, E>) -> Outcome<(), E> {
        let outcome = match outcome {
            Ok(Attempt::NotYet) if self.retry(self.link.timing.timeout()) => return Ok(()),
            Ok(Attempt::NotYet) => Err(LinkError::Timeout(Wait::Flush)),
            outcome => outcome.map(drop),
        };
        let outcome = self.protocol.flushed(outcome);
        if self.resets() {
            // A module that is stuck is just what a reset is for, so the waits before one may fail.
            self.machine.then(Action::Rest);
            return Ok(());
        }
        outcome.map(|()| self.machine.then(Action::Begin))
    }

    pub fn sampled<E>(mut self, busy: Outcome<bool, E>) -> Outcome<(), E> {
        let pacer = &mut self.protocol.pacer;
        let limit = pacer.timeout(&self.link).limit;
        let outcome = match busy.map(|busy| pacer.sampled(busy, &self.link)) {
            Ok(true) if self.retry(limit) => return Ok(()),
            Ok(true) => Err(LinkError::Timeout(Wait::Busy)),
            outcome => outcome.map(drop),
        };
        self.machine.storing = false;
        self.machine.then(Action::EndHandshake);
        if self.resets() { Ok(()) } else { outcome }
    }

    /// Returns the byte to write. From here on, its command may be half sent.
    pub fn writing(&mut self) -> u8 {
        let (machine, partial) = (&mut *self.machine, &mut self.protocol.partial);
        (machine.before_write, machine.action) = (*partial, Action::InTransfer);
        partial.raise(machine.byte.command_len, machine.byte.risk);
        machine.storing = self.link.has_reset && partial.may_be_storing();
        machine.byte.value
    }

    pub fn written<E>(mut self, outcome: Outcome<Attempt, E>) -> Outcome<(), E> {
        if outcome? == Attempt::Done {
            self.protocol.partial.ended = self.machine.byte.ends;
            self.machine.then(Action::ChooseTransfer);
            return Ok(());
        }
        (self.protocol.partial, self.machine.action) = (self.machine.before_write, Action::Write);
        let retries = self.retry(self.link.timing.timeout());
        retries.then_some(()).ok_or(LinkError::Timeout(Wait::Write))
    }

    pub fn received<E>(self, read: Outcome<Option<u8>, E>) -> Outcome<(), E> {
        self.machine.then(Action::ChooseTransfer);
        let outcome = self.machine.exchange.listener.received(read, self.protocol);
        if let Err(LinkError::Receive) = outcome {
            self.machine.stop();
        }
        outcome
    }

    pub fn reset_driven(self, level: Level) {
        if level == Level::Low {
            self.machine.then(Action::DriveReset(Level::High));
            self.machine.pause = self.link.timing.at_least(RESET_PULSE);
        } else {
            self.protocol.restarted();
            self.machine.then(Action::Idle);
        }
    }

    /// Sets the pause before the action is tried again, unless the time is up.
    fn retry(&mut self, limit: Micros) -> bool {
        self.machine.timeout.limit = limit;
        let pause = self.machine.timeout.next();
        pause.map(|pause| self.machine.pause = pause).is_some()
    }

    fn resets(&self) -> bool {
        self.link.has_reset && self.machine.transfer == Transfer::Reset
    }
}
