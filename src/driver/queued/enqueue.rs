//! Filling the queue, and emptying it after a failure.

use super::{Clock, QueuedVfd};
use crate::command::{DynSequence, Risk};
use crate::driver::{Action, Done, Encoder, Goal, Transfer};
use crate::transport::BlockingLink;
use crate::{Error, Model, Supports};

/// How much of a sequence is queued.
#[derive(Default)]
pub(super) struct Filling<'a> {
    pub index: usize,
    pub encoder: Encoder,
    payload: &'a [u8],
}

impl<M: Model, L, K, const N: usize, C> QueuedVfd<M, L, K, N, C> {
    /// Whether anything is left to write or to read. The last bytes may be on the wire even so.
    pub(super) fn has_work(&self) -> bool {
        let machine = &self.sender.machine;
        let transfers = machine.action != Action::Idle && machine.transfer != Transfer::Settle;
        transfers || self.sender.queue.len() > 0 || self.sender.needs_finish
    }

    pub(super) fn is_asking(&self) -> bool {
        self.sender.machine.exchange.listener.inbox.open || self.sender.queue.has_question()
    }

    /// Drops all that has not been sent, and forgets what the driver had learnt from it.
    pub(super) fn abandon(&mut self) {
        let sender = &mut self.sender;
        let dropped = sender.queue.clear().max(sender.streaming.take());
        (sender.machine).abandon(dropped.unwrap_or_default(), &mut self.protocol);
        (sender.filler, sender.needs_finish) = (&[], false);
        sender.ticket = sender.ticket.wrapping_add(1);
    }

    /// Abandons the sequence of a stream that was dropped before its end was queued.
    pub(super) fn drop_stream(&mut self) {
        if self.sender.streaming.is_some() {
            self.abandon();
        }
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, K: Clock, const N: usize, C> QueuedVfd<M, L, K, N, C> {
    /// Checks a sequence, and puts filler ahead of it if a command is half sent.
    pub(super) fn admit(&mut self, sequence: &mut dyn DynSequence<M, L>, max: Risk) -> Done<L> {
        self.drop_stream();
        self.protocol.admit(sequence, &mut self.link)?;
        // While the sender is at work, a half-sent command is one that is still going out.
        if !self.has_work() {
            self.protocol.partial.check(max)?;
            self.sender.machine.repair = self.protocol.repair(&M::PORT);
            self.sender.needs_finish = self.sender.machine.repair.is_some();
            self.sender.machine.resets_text_area = false;
        }
        Ok(())
    }

    /// Queues the whole sequence or none of it. A question begins by listening for silence.
    pub(super) fn enqueue(
        &mut self,
        first: Option<Goal>,
        sequence: &mut dyn DynSequence<'_, M, L>,
    ) -> Done<L> {
        let (state, len) = (self.protocol.state, self.sender.queue.len());
        let fits = first.is_none_or(|goal| self.sender.queue.push_listen(goal));
        if fits && self.fill(sequence, &mut Filling::default()) {
            return Ok(());
        }
        self.protocol.state = state;
        self.sender.queue.truncate(len);
        match len {
            0 => Err(Error::QueueTooSmall),
            _ => Err(Error::QueueFull),
        }
    }

    /// Queues a sequence from `at` on until the queue is full, and says whether all of it fitted.
    pub(super) fn fill<'a>(
        &mut self,
        sequence: &mut dyn DynSequence<'a, M, L>,
        at: &mut Filling<'a>,
    ) -> bool {
        let (sender, mut room) = (&mut self.sender, None);
        while sender.queue.push_command(&mut at.encoder, at.payload) {
            let state = &mut self.protocol.state;
            let Some(command) = sequence.next_mut(at.index, state, &mut room) else {
                return true;
            };
            at.encoder = sender.machine.accept(command, &mut self.protocol);
            (at.index, at.payload) = (at.index + 1, command.payload());
        }
        false
    }
}
