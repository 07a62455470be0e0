//! The blocking sender's I/O, from a sequence of commands down to single bytes.

use embedded_hal::delay::DelayNs;

use super::Vfd;
use crate::command::{Command, Delivery, DynSequence, Risk};
use crate::driver::{Done, Encoder, Exchange, Goal, Outcome, Pacing, Step};
use crate::driver::{PartialCommand, Timeout, WireByte, protocol::RESET_PULSE};
use crate::error::Wait;
use crate::transport::{AnyLink, Attempt, BlockingLink, BlockingTransport, Level};
use crate::{LinkError, Micros, Supports};

type Sent<L> = Outcome<(), <L as AnyLink>::Error>;

impl<M: Supports<L::Bus>, L: BlockingLink, D: DelayNs, C> Vfd<M, L, D, C> {
    /// Sends a sequence. The code that listens for an answer is linked only where it `ASKS`.
    pub(super) fn call<const ASKS: bool>(
        &mut self,
        sequence: &mut dyn DynSequence<'_, M, L>,
        max_risk: Risk,
        exchange: &mut Exchange,
    ) -> Done<L> {
        self.protocol.admit(sequence, &mut self.link)?;
        self.protocol.partial.check(max_risk)?;
        let outcome = self.send_all::<ASKS>(sequence, exchange);
        Ok(outcome.map_err(|error| self.protocol.failed(error))?)
    }

    fn send_all<const ASKS: bool>(
        &mut self,
        sequence: &mut dyn DynSequence<'_, M, L>,
        exchange: &mut Exchange,
    ) -> Sent<L> {
        let (mut repair, mut index, mut room) = (self.protocol.repair(&M::PORT), 0, None);
        while let Some(filler) = self.protocol.next_filler(&mut repair, &mut room) {
            self.send_command(filler, exchange)?;
        }
        while let Some(command) = sequence.next_mut(index, &mut self.protocol.state, &mut room) {
            self.send_command(command, exchange)?;
            if ASKS && command.answered {
                exchange.start(Some(Goal::Answer));
                self.exchange(exchange)?;
            }
            index = index.wrapping_add(1);
        }
        if self.protocol.uses_packets() {
            exchange.start(None);
            self.exchange(exchange)?;
        }
        self.protocol.partial.ended = true;
        self.settle(Delivery::Normal)?;
        let link = self.protocol.link_info(&mut self.link, Delivery::Normal);
        self.protocol.pacer.check_sum(&link)
    }

    fn send_command(&mut self, command: &mut Command<'_, M>, exchange: &mut Exchange) -> Sent<L> {
        let mut encoder = Encoder::new(command, &self.protocol.state);
        while let Some(byte) = encoder.next(command.payload()) {
            match exchange.pack(&byte, &mut self.protocol) {
                true => self.exchange(exchange)?,
                false => self.write(&byte)?,
            }
        }
        self.protocol.state.record(command);
        Ok(())
    }

    /// Throws away what has arrived, or keeps the reports among it.
    pub(super) fn drain(&mut self, goal: Goal) -> Sent<L> {
        let mut exchange = Exchange::default();
        exchange.start(Some(goal));
        (self.exchange(&mut exchange)).map_err(|error| self.protocol.failed(error))
    }

    fn exchange(&mut self, exchange: &mut Exchange) -> Sent<L> {
        let link = self.protocol.link_info(&mut self.link, Delivery::Normal);
        while let Some(step) = exchange.next(&mut self.protocol, &link)? {
            match step {
                Step::Write(byte) => self.write(&byte)?,
                Step::Read(pause) => {
                    self.wait_until_sent()?;
                    self.pause(pause);
                    if link.clocked {
                        self.wait_until_ready(&WireByte::bare(0, M::BYTE_TIME))?;
                    }
                    let read = self.link.transport().read(link.port);
                    exchange.listener.received(read, &mut self.protocol)?;
                }
            }
        }
        Ok(())
    }

    fn write(&mut self, byte: &WireByte) -> Sent<L> {
        self.wait_until_ready(byte)?;
        let (before, port) = (self.protocol.partial, const { &M::PORT });
        let mut timeout = Timeout::new(self.protocol.timing.timeout());
        loop {
            self.protocol.partial.raise(byte.command_len, byte.risk);
            if self.link.transport().write(byte.value, port)? == Attempt::Done {
                self.protocol.partial.ended = byte.ends;
                return Ok(());
            }
            self.protocol.partial = before;
            self.pause_or_time_out(&mut timeout, Wait::Write)?;
        }
    }

    fn wait_until_ready(&mut self, byte: &WireByte) -> Sent<L> {
        let link = self.protocol.link_info(&mut self.link, byte.delivery);
        if !self.protocol.pacer.has_credit(&link) {
            self.settle(byte.delivery)?;
            let mut timeout = self.protocol.pacer.timeout(&link);
            while link.pacing == Pacing::Busy
                && (self.protocol.pacer).sampled(self.link.is_busy(link.port)?, &link)
            {
                self.pause_or_time_out(&mut timeout, Wait::Busy)?;
            }
        }
        self.protocol.pacer.sending(byte, &link);
        Ok(())
    }

    /// Waits until BUSY can be believed or, without it, until the module must be ready.
    fn settle(&mut self, next: Delivery) -> Sent<L> {
        self.wait_until_sent()?;
        let link = self.protocol.link_info(&mut self.link, next);
        self.pause(self.protocol.pacer.rest(&link));
        self.protocol.pacer.rested(&link);
        Ok(())
    }

    fn wait_until_sent(&mut self) -> Sent<L> {
        if self.protocol.pacer.in_flight == 0 {
            return Ok(());
        }
        let link = self.protocol.link_info(&mut self.link, Delivery::Normal);
        self.pause(self.protocol.pacer.wire_time(&link));
        let outcome = self.flush_transport();
        self.protocol.flushed(outcome)
    }

    fn flush_transport(&mut self) -> Sent<L> {
        let mut timeout = Timeout::new(self.protocol.timing.timeout());
        while self.link.transport().flush()? == Attempt::NotYet {
            self.pause_or_time_out(&mut timeout, Wait::Flush)?;
        }
        Ok(())
    }

    pub(super) fn reset(&mut self) -> Sent<L> {
        // A module that is stuck is just what a reset is for, so the waits before one may fail.
        self.wait_until_sent().ok();
        if self.protocol.partial.may_be_storing() {
            self.wait_until_ready(&WireByte::bare(0, M::BYTE_TIME)).ok();
        }
        self.protocol.partial = PartialCommand::RESETTING;
        self.link.drive_reset(Level::Low)?;
        self.pause(self.protocol.timing.at_least(RESET_PULSE));
        self.link.drive_reset(Level::High)?;
        self.protocol.state.restart();
        self.protocol.restarted();
        Ok(())
    }

    fn pause_or_time_out(&mut self, timeout: &mut Timeout, wait: Wait) -> Sent<L> {
        self.pause(timeout.next().ok_or(LinkError::Timeout(wait))?);
        Ok(())
    }

    fn pause(&mut self, time: Micros) {
        if time > Micros::ZERO {
            self.sender.delay.delay_us(time.0);
        }
    }
}
