use super::Timing;
use super::beat::Beat;
use super::hazard::Hazard;
use super::pacer::{Line, Pacer};
use super::packet::Packet;
use crate::command::{Change, Command, Delivery, Inbox, Risk, Sequence, State};
use crate::error::{Conflict, Wait};
use crate::model::{Damage, Mailbox};
use crate::transport::{AnyLink, Transport};
use crate::{Error, InputError, LinkError, Micros, Model};

/// How long /RESET is held low. The modules ask for 1 ms at most.
pub(super) const RESET_PULSE: Micros = Micros(2_000);

/// All that the driver remembers and decides. It does no I/O.
#[derive(Debug)]
pub(super) struct Logic<M: Model> {
    pub state: State<M>,
    pub timing: Timing,
    pub pacer: Pacer,
    pub hazard: Hazard,
    pub mailbox: M::Mailbox,
    /// Whether an answer that nobody waits for may be on its way.
    pub unsynced: bool,
}

/// What one call has heard, and what it has yet to frame.
#[derive(Debug, Default)]
pub(super) struct Talk {
    pub inbox: Inbox,
    pub packet: Packet,
}

impl<M: Model> Logic<M> {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            state: State::new(),
            timing: Timing::new(),
            pacer: Pacer::STARTING,
            hazard: Hazard::NONE,
            mailbox: M::Mailbox::default(),
            unsynced: true,
        }
    }

    /// Checks all that can be checked before the first byte.
    #[inline(always)]
    pub fn admit<'a, L: AnyLink>(
        &self,
        sequence: &mut impl Sequence<'a, M>,
        link: &mut L,
    ) -> Result<(), InputError> {
        link.transport().check()?;
        if self.uses_packets() && !L::Transport::RECEIVES {
            return Err(InputError::Conflict(Conflict::PacketsWithoutReceiver));
        }
        sequence.check(&mut { self.state })
    }

    /// Whether a half-sent command has to be flushed out first. Refuses one above `bearable`.
    pub fn needs_repair<E>(&mut self, bearable: Risk) -> Result<bool, Error<E>> {
        if !self.hazard.is_torn() {
            return Ok(false);
        }
        match self.hazard.risk {
            Risk::Persistent => Err(Error::ResetNeeded),
            risk if risk > bearable => Err(Error::Interrupted),
            risk => {
                self.state.apply(if risk == Risk::Harmless {
                    Change::FLUSHED_OUT
                } else {
                    Change::EVERYTHING
                });
                self.unsynced = true;
                Ok(true)
            }
        }
    }

    /// The command after the first `index` of those that flush out the half-sent one.
    #[inline(always)]
    pub fn repair(&self, index: usize, line: &Line) -> Option<Command<'static, M>> {
        let Hazard { owed, risk, .. } = self.hazard;
        let damage = Damage {
            owed,
            risk,
            buffered: line.port.room > 1,
        };
        let mut filler = M::repair(index, damage, &self.state.notes)?;
        // With nothing known, the times are those of the slowest mode.
        M::tune(&mut filler, &State::new());
        Some(filler)
    }

    pub fn repaired(&mut self) {
        self.hazard.ended = true;
    }

    /// The next command of a sequence, fitted to the current modes.
    #[inline(always)]
    pub fn next<'a, L: AnyLink>(
        &mut self,
        sequence: &mut impl Sequence<'a, M>,
        index: usize,
    ) -> Result<Option<Command<'a, M>>, InputError> {
        let mut next = sequence.next(index, &mut self.state);
        if let Some(command) = &mut next {
            if !L::HAS_BUSY && command.last == Micros::MAX {
                return Err(InputError::Conflict(Conflict::TooLongWithoutBusy));
            }
            M::tune(command, &self.state);
        }
        Ok(next)
    }

    #[inline(always)]
    pub fn awaits_answer<L: AnyLink>(&self, command: &Command<'_, M>) -> bool {
        M::Mailbox::LISTENS && L::Transport::RECEIVES && command.answered
    }

    /// Assumes the worst that can be flushed out, as after a restart of the processor.
    pub fn suspect(&mut self) {
        self.hazard.delivered();
        self.hazard.raise(M::LONGEST_COMMAND, Risk::Unsettling);
    }

    /// From here until [`Self::restarted`], only another reset helps.
    pub fn resetting(&mut self) {
        self.hazard.raise(1, Risk::Persistent);
    }

    pub fn restarted(&mut self) {
        self.state.restart();
        self.wire_restarted();
    }

    /// The part of [`Self::restarted`] that is about the wire. A queue's state runs ahead of it.
    pub fn wire_restarted(&mut self) {
        self.pacer = Pacer::STARTING;
        self.hazard = Hazard::NONE;
        self.unsynced = true;
    }

    /// Takes the outcome of a flush.
    pub fn flushed<E>(&mut self, outcome: Result<(), LinkError<E>>) -> Result<(), LinkError<E>> {
        if outcome.is_ok() {
            self.pacer.flushed();
            self.hazard.delivered();
        } else {
            self.hazard.ended = false;
        }
        outcome
    }

    #[inline(always)]
    pub fn uses_packets(&self) -> bool {
        M::Mailbox::wants_packets(&self.state.notes)
    }

    /// Puts the byte into the packet if it belongs in one, and says whether it did.
    #[inline(always)]
    pub fn packs(&mut self, beat: &Beat, packet: &mut Packet) -> bool {
        let framed = self.uses_packets() && beat.delivery != Delivery::Unframed;
        if framed {
            self.hazard.raise_for(beat);
            packet.push(beat);
        }
        framed
    }

    /// Takes the verdict on a packet, and empties the packet if it was accepted.
    pub fn judge<E>(&mut self, talk: &mut Talk) -> Result<(), LinkError<E>> {
        match talk.inbox.accepted.take() {
            // It may have been accepted, so sending it again could double it.
            None => Err(LinkError::Timeout(Wait::Acknowledgement)),
            Some(false) => talk.packet.rejected(),
            Some(true) => {
                self.hazard.ended = core::mem::take(&mut talk.packet).ends;
                self.hazard.delivered();
                Ok(())
            }
        }
    }
}
