//! The commands of one async call, and what becomes of a call whose future is dropped.
//!
//! The sender is a queue of one command. What the driver knows includes that command from its
//! first byte on, and the next call sends whatever a dropped future has left of it.

use embedded_hal_async::delay::DelayNs;

use super::AsyncVfd;
use crate::command::{DynSequence, Risk, Sequence};
use crate::driver::{Action, Done, Goal};
use crate::transport::AsyncLink;
use crate::{Model, Supports};

/// How far a flush had got when it took its latest command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flushing {
    No,
    /// It can go on from this [`Sequence::progress`].
    At(u32),
    /// The same, but that command has been given up.
    Cut(u32),
}

/// How far a call has got.
#[derive(Clone, Copy)]
enum Step {
    /// These two hold the worst risk of a half-sent command that the call may complete with filler.
    Resume(Risk),
    Begin(Risk),
    Command(usize),
    Finished,
}

impl<M: Model, L, D, C> AsyncVfd<M, L, D, C> {
    /// Gives up all that a dropped or failed call has left unsent.
    pub(super) fn abandon(&mut self) {
        self.sender.flushing = Flushing::No;
        (self.sender.machine).abandon(Risk::Harmless, &mut self.protocol);
    }

    /// Gives up what a dropped call has left, unless the rest of its bytes are known.
    pub(super) fn resume(&mut self) {
        let (machine, protocol) = (&mut self.sender.machine, &mut self.protocol);
        let mut resumes = machine.action == Action::Idle || machine.encoder.stands_alone();
        if machine.action == Action::InTransfer {
            // The byte may or may not have moved. One more byte of filler does no harm.
            resumes &= machine.repair.is_some() && !protocol.uses_packets();
            machine.then(Action::Begin);
        }
        if !resumes {
            let len = machine.encoder.byte.command_len;
            if len > 0 && machine.repair.is_none() && !protocol.uses_packets() {
                // No error has struck the earlier bytes, so filler has only this command to end.
                protocol.partial.owed = protocol.partial.owed.min(len);
            }
            machine.abandon(Risk::Harmless, protocol);
            self.sender.flushing = match self.sender.flushing {
                // A packet holds several commands, so a flush could not tell where to go on.
                Flushing::At(hash) if !protocol.uses_packets() => Flushing::Cut(hash),
                _ => Flushing::No,
            };
        }
    }
}

impl<M: Supports<L::Bus>, L: AsyncLink, D: DelayNs, C> AsyncVfd<M, L, D, C> {
    /// This is no `async fn`, which would hold the sequence twice.
    pub(super) fn run<'a>(
        &mut self,
        mut sequence: impl Sequence<'a, M>,
        max_risk: Risk,
    ) -> impl Future<Output = Done<L>> {
        let mut step = Step::Resume(max_risk);
        async move {
            while !matches!(step, Step::Finished) {
                let payload = self.take_step(&mut step, &mut sequence)?;
                self.drive(payload).await?;
            }
            Ok(())
        }
    }

    /// Takes the next command and returns its payload. A `dyn` held over an `await` is not `Send`.
    fn take_step<'a>(
        &mut self,
        step: &mut Step,
        sequence: &mut dyn DynSequence<'a, M, L>,
    ) -> Done<L, &'a [u8]> {
        let packet = &self.sender.machine.exchange.packet;
        let index = match *step {
            Step::Command(index) => index,
            // The end of a dropped command may still be waiting for its packet.
            Step::Begin(_) if self.protocol.uses_packets() && !packet.is_empty() => {
                self.sender.machine.listen(Goal::Silence);
                return Ok(&[]);
            }
            Step::Begin(max_risk) => self.begin(sequence, max_risk).map(|()| 0)?,
            Step::Finished => return Ok(&[]),
            Step::Resume(max_risk) => {
                *step = Step::Begin(max_risk);
                self.resume();
                return Ok(&[]);
            }
        };
        let (machine, protocol) = (&mut self.sender.machine, &mut self.protocol);
        // The later parts of an image count as long as the whole.
        let continued = machine.encoder.open && machine.repair.is_none();
        let len_so_far = u16::from(continued) * machine.encoder.byte.command_len;
        let mut room = None;
        let is_filler = (protocol.next_filler(&mut machine.repair, &mut room)).is_some();
        *step = Step::Command(index.wrapping_add((!is_filler).into()));
        self.sender.flushing = Flushing::No;
        let Some(command) = (match is_filler {
            true => room.as_mut(),
            false => sequence.next_mut(index, &mut protocol.state, &mut room),
        }) else {
            *step = Step::Finished;
            machine.finish();
            return Ok(&[]);
        };
        machine.resets_text_area = false;
        machine.encoder = machine.accept(command, protocol);
        machine.encoder.byte.command_len = len_so_far.max(machine.encoder.byte.command_len);
        let payload = command.payload();
        if !is_filler && let Some(hash) = sequence.progress() {
            protocol.state.set_shown(hash);
            self.sender.flushing = Flushing::At(hash);
        }
        Ok(payload)
    }

    /// Checks a sequence. Puts filler ahead of it, unless it continues the flush that was dropped.
    fn begin(&mut self, sequence: &mut dyn DynSequence<'_, M, L>, max_risk: Risk) -> Done<L> {
        let (machine, protocol) = (&mut self.sender.machine, &mut self.protocol);
        protocol.admit(sequence, &mut self.link)?;
        let continues = sequence.progress().map(Flushing::At) == Some(self.sender.flushing);
        if continues || (machine.repair.is_some() && protocol.partial.risk == Risk::Harmless) {
            return Ok(());
        }
        protocol.partial.check(max_risk)?;
        machine.repair = protocol.repair(&M::PORT);
        if machine.repair.is_some()
            && let Flushing::At(hash) | Flushing::Cut(hash) = self.sender.flushing
        {
            protocol.state.set_shown(!hash);
        }
        Ok(())
    }
}
