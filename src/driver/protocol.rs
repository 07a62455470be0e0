use super::{Lag, LinkInfo, Outcome, Pacer, Pacing, PartialCommand, Timing};
use crate::command::{Change, Command, Delivery, DynSequence, Kind, Risk, State};
use crate::error::Conflict;
use crate::model::{Damage, Mailbox};
use crate::transport::{AnyLink, Level, Port, Transport, bus::Bus};
use crate::{InputError, LinkError, Micros, Model, Supports};

/// How long /RESET is held low. The modules ask for 1 ms at most.
pub(super) const RESET_PULSE: Micros = Micros(2_000);

/// What every sender remembers about the module, and the decisions that they share.
#[derive(Debug)]
#[repr(C)] // Of the orders measured, this one takes the least flash.
pub(super) struct Protocol<M: Model> {
    pub partial: PartialCommand,
    pub pacer: Pacer,
    pub timing: Timing,
    pub state: State<M>,
    pub mailbox: M::Mailbox,
    /// Whether an answer that nobody waits for may be on its way.
    pub stray_replies: bool,
}

/// The filler that is going out.
#[derive(Clone, Copy, Debug)]
pub(super) struct Repair {
    damage: Damage,
    index: usize,
}

impl<M: Model> Protocol<M> {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            state: State::new(),
            timing: Timing::new(),
            pacer: Pacer::default(),
            partial: PartialCommand::UNKNOWN,
            mailbox: M::Mailbox::default(),
            stray_replies: true,
        }
    }

    /// The facts that pace the next transfer, which is handed over as `delivery` says.
    pub fn link_info<L: AnyLink>(&self, link: &mut L, delivery: Delivery) -> LinkInfo
    where
        M: Supports<L::Bus>,
    {
        let (port, transport) = (const { &M::PORT }, link.transport());
        let (frame_time, is_exact) = (transport.byte_time(port), transport.flush_is_exact());
        let bursts = L::HAS_BUSY && M::Mailbox::has_buffer(&self.state.notes);
        // Only a module that talks back ever puts BUSY to another use.
        let timed = !L::HAS_BUSY || M::Mailbox::LISTENS && delivery == Delivery::Timed;
        LinkInfo {
            port,
            startup: M::STARTUP,
            timing: self.timing,
            pacing: if timed { Pacing::Clock } else { Pacing::Busy },
            has_reset: L::HAS_RESET,
            checks_sum: L::HAS_BUSY && M::CHECKS_SUM,
            clocked: L::Bus::HOST_CLOCKS_READS,
            frame_time,
            byte_time: if is_exact { Micros::ZERO } else { frame_time },
            burst: if bursts { transport.burst(port) } else { 1 },
        }
    }

    /// Checks all that can be checked before the first byte.
    pub fn admit<L: AnyLink>(
        &self,
        sequence: &mut dyn DynSequence<'_, M, L>,
        link: &mut L,
    ) -> Result<(), InputError> {
        sequence.check(&self.state)?;
        if self.uses_packets() && !L::Transport::RECEIVES {
            return Err(InputError::Conflict(Conflict::PacketsWithoutReceiver));
        }
        link.transport().check()
    }

    /// Plans the filler for a half-sent command, if there is one, and forgets what that can disturb.
    pub fn repair(&mut self, port: &Port) -> Option<Repair> {
        let PartialCommand { owed, risk, .. } = self.partial;
        match risk {
            _ if !self.partial.is_open() => return None,
            Risk::Harmless => self.state.apply(M::AFTER_FILLER),
            _ => {
                self.state.apply(Change::EVERYTHING);
                // A start-up of no time would cancel the wait for the last byte's BUSY.
                if self.timing.startup_or(M::STARTUP.least) > Micros::ZERO {
                    self.pacer.lag = Lag::Startup;
                }
            }
        }
        self.stray_replies = true;
        let damage = Damage::new(owed, risk, port);
        Some(Repair { damage, index: 0 })
    }

    /// Takes the next command of the filler. After the last, it ends the repair.
    ///
    /// Each counts as more of the half-sent command, which stays open until a whole one follows.
    #[inline(always)]
    pub fn next_filler<'r, 'a>(
        &self,
        repair: &mut Option<Repair>,
        room: &'r mut Option<Command<'a, M>>,
    ) -> Option<&'r mut Command<'a, M>> {
        let next = repair.as_mut()?;
        let Some(filler) = M::repair(next.index, next.damage, &self.state.notes) else {
            *repair = None;
            return None;
        };
        next.index += 1;
        let filler = filler.with_kind(Kind::Verbatim).followed_by(1);
        Some(room.insert(filler.harmless(Change::NONE)))
    }

    /// Assumes that the module has just started, or is anywhere within any command.
    pub fn assume_worst(&mut self) {
        self.partial.reopen(M::LONGEST_COMMAND, Risk::Unsettling);
    }

    /// Takes note of an error. After a timeout, the module may be in any state.
    pub fn failed<E>(&mut self, error: LinkError<E>) -> LinkError<E> {
        if let LinkError::Timeout(_) = error {
            self.assume_worst();
        }
        error
    }

    /// Asks for filler if a read would be the first thing sent. On SPI, a read sends zeros, which
    /// would complete an ESC from before the processor restarted, and so write to EEPROM.
    pub fn prepare_to_read<B: Bus>(&mut self) {
        if B::READS_SEND && self.partial == PartialCommand::UNKNOWN {
            self.partial.reopen(1, Risk::Harmless);
        }
    }

    pub fn power_cycled(&mut self, link: &mut impl AnyLink) {
        // A reset pulse may have been cut short. If the pin fails, the next call times out.
        link.drive_reset(Level::High).ok();
        self.state.restart();
        self.restarted();
    }

    /// The module has restarted. This leaves `state` alone, as a queue's runs ahead of the wire.
    pub fn restarted(&mut self) {
        self.pacer = Pacer::default();
        self.partial = PartialCommand::NONE;
        self.stray_replies = true;
    }

    /// Takes the outcome of flushing the transport.
    pub fn flushed<E>(&mut self, outcome: Outcome<(), E>) -> Outcome<(), E> {
        if outcome.is_ok() {
            self.pacer.in_flight = 0;
            self.partial.delivered();
        } else {
            self.partial.ended = false;
        }
        outcome
    }

    pub fn uses_packets(&self) -> bool {
        M::Mailbox::wants_packets(&self.state.notes)
    }
}
