//! The dialogue with a module that talks back: packets with their verdicts, and answers.

use super::{Goal, LinkInfo, Listener, Outcome, Packet, Protocol, WireByte};
use crate::command::Delivery;
use crate::error::Wait;
use crate::model::Mailbox;
use crate::{LinkError, Micros, Model};

/// What a sender has to do next for an [`Exchange`].
pub(super) enum Step {
    Write(WireByte),
    /// Read after this pause, and give the outcome to [`Listener::received`].
    Read(Micros),
}

#[derive(Debug, Default)]
pub(super) struct Exchange {
    pub listener: Listener,
    pub packet: Packet,
    /// The index of the next byte of the packet, once that is due to go out.
    framing: Option<usize>,
    /// What to listen for once the packet is accepted.
    goal: Option<Goal>,
}

impl Exchange {
    /// Puts the byte into the packet if it belongs in one, and says whether it did.
    pub fn pack<M: Model>(&mut self, byte: &WireByte, protocol: &mut Protocol<M>) -> bool {
        let framed = protocol.uses_packets() && byte.delivery != Delivery::Unframed;
        if framed {
            protocol.partial.raise(byte.command_len, byte.risk);
            self.framing = self.packet.push(byte).then_some(0);
        }
        framed
    }

    /// Sends what is in the packet, and then listens for the goal, if there is one.
    pub fn start(&mut self, goal: Option<Goal>) {
        // An answer can arrive before the verdict on the packet that asks for it.
        self.listener.inbox.open |= goal == Some(Goal::Answer);
        (self.framing, self.goal) = (Some(0), goal);
    }

    pub fn stop(&mut self) {
        (self.framing, self.listener.goal, self.goal) = (None, None, None);
        (self.packet, self.listener.inbox.open) = (Packet::default(), false);
    }

    #[inline(always)]
    pub fn next<M: Model, E>(
        &mut self,
        protocol: &mut Protocol<M>,
        link: &LinkInfo,
    ) -> Outcome<Option<Step>, E> {
        if !M::Mailbox::LISTENS {
            return Ok(None);
        }
        loop {
            if let Some(pause) = self.listener.next(protocol) {
                return Ok(Some(Step::Read(pause)));
            }
            match self.listener.goal.take() {
                Some(Goal::Verdict) if protocol.uses_packets() => self.take_verdict(protocol)?,
                Some(Goal::Answer) => self.listener.inbox.open = false,
                _ => {}
            }
            let sends = protocol.uses_packets() && !self.packet.is_empty();
            self.framing = self.framing.filter(|_| sends);
            let goal = match self.framing {
                Some(0) if protocol.stray_replies => Some(Goal::Silence),
                Some(index) => {
                    let byte = self.packet.byte(index, M::BYTE_TIME);
                    // After the last byte it starts again, in case the packet is rejected.
                    self.framing = Some(byte.map_or(0, |_| index + 1));
                    if let Some(byte) = byte {
                        return Ok(Some(Step::Write(byte)));
                    }
                    self.listener.inbox.accepted = None;
                    Some(Goal::Verdict)
                }
                None => self.goal.take(),
            };
            let Some(goal) = goal else { return Ok(None) };
            self.listener.start(goal, protocol, link);
        }
    }

    fn take_verdict<M: Model, E>(&mut self, protocol: &mut Protocol<M>) -> Outcome<(), E> {
        match self.listener.inbox.accepted.take() {
            // It may have been accepted, so sending it again could double it.
            None => Err(LinkError::Timeout(Wait::Acknowledgement)),
            Some(false) => self.packet.rejected(),
            Some(true) => {
                protocol.partial.ended = core::mem::take(&mut self.packet).ends;
                protocol.partial.delivered();
                Ok(())
            }
        }
    }
}
