//! The queued sender's I/O: it takes the machine's actions, and times its pauses by the clock.

use super::{Clock, Progress, QueuedVfd};
use crate::command::State;
use crate::driver::{Action, Encoder, Lag, Outcome, Running, Transfer};
use crate::model::Mailbox;
use crate::transport::{Attempt, BlockingLink, BlockingTransport, Transport};
use crate::{Micros, Supports};

/// Asks to be polled well before the clock can have wrapped round.
const LONGEST_WAIT: Micros = Micros::from_secs(600);

#[derive(Debug, Default)]
pub(super) struct Stopwatch {
    /// When the clock was last read.
    now: u32,
    /// The time spent on the current pause, or on trying the current action.
    elapsed: Micros,
    /// The time until the bytes in flight have arrived.
    wire: Micros,
}

impl Stopwatch {
    fn read(&mut self, clock: &mut impl Clock) {
        let now = clock.now_micros();
        let passed = Micros(now.wrapping_sub(core::mem::replace(&mut self.now, now)));
        (self.elapsed, self.wire) = (self.elapsed.plus(passed), self.wire.minus(passed));
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, K: Clock, const N: usize, C> QueuedVfd<M, L, K, N, C> {
    /// Runs the machine until it has to wait. An error empties the queue.
    pub(super) fn work(&mut self) -> Outcome<Progress, L::Error> {
        self.sender.stopwatch.read(&mut self.sender.clock);
        loop {
            let (machine, watch) = (&mut self.sender.machine, &mut self.sender.stopwatch);
            let left = match machine.action {
                Action::Flush => watch.wire,
                _ => machine.pause.minus(watch.elapsed),
            };
            if machine.timeout.waited > Micros::ZERO {
                // The pause before another try is only advice, so that an interrupt can end it.
                machine.timeout.waited = watch.elapsed.max(Micros(1));
            } else if left > Micros::ZERO {
                return Ok(Progress::Pending(left.min(LONGEST_WAIT)));
            } else {
                watch.elapsed = Micros::ZERO;
            }
            if machine.action == Action::Idle {
                if !self.start_next() {
                    return Ok(Progress::Idle);
                }
            } else if let Err(error) = self.act() {
                if self.sender.machine.action != Action::Idle {
                    self.abandon();
                }
                return Err(self.protocol.failed(error));
            }
            if self.sender.machine.timeout.waited > Micros::ZERO {
                return Ok(Progress::Pending(self.sender.machine.pause));
            } else if self.sender.machine.pause > Micros::ZERO {
                // The steps since the last reading may have taken time, or been interrupted.
                self.sender.stopwatch.read(&mut self.sender.clock);
            }
            self.sender.stopwatch.elapsed = Micros::ZERO;
        }
    }

    fn act(&mut self) -> Outcome<(), L::Error> {
        let (link, machine) = (&mut self.link, &mut self.sender.machine);
        // Bytes are always timed, and a transport that can block is only used once the wire is free.
        let mut info = self.protocol.link_info(link, machine.byte.delivery);
        info.byte_time = info.frame_time;
        info.burst = if L::Transport::BLOCKS { 1 } else { info.burst };
        let (port, alone) = (info.port, info.timing.at_least(info.byte_time));
        let mut running = Running {
            machine,
            protocol: &mut self.protocol,
            link: info,
        };
        match running.machine.action {
            Action::Flush => running.flushed(link.transport().flush()),
            Action::SampleBusy => running.sampled(link.is_busy(port)),
            Action::Write => {
                let outcome = link.transport().write(running.writing(), port);
                if !matches!(outcome, Ok(Attempt::NotYet)) {
                    let watch = &mut self.sender.stopwatch;
                    watch.read(&mut self.sender.clock);
                    // The margin counts once, however many bytes are in flight.
                    watch.wire = watch.wire.plus(info.byte_time).max(alone);
                }
                running.written(outcome)
            }
            Action::Read if M::Mailbox::LISTENS => running.received(link.transport().read(port)),
            Action::DriveReset(to) => link.drive_reset(to).map(|()| running.reset_driven(to)),
            _ => running.advance(),
        }
    }

    /// Gives the idle machine the next thing to do, and says whether there is one.
    fn start_next(&mut self) -> bool {
        let (sender, protocol) = (&mut self.sender, &mut self.protocol);
        let machine = &mut sender.machine;
        sender.needs_finish |= sender.queue.len() > 0;
        if let Some(byte) = machine.encoder.next(sender.filler) {
            machine.send(byte, protocol);
        } else if let Some(filler) = protocol.next_filler(&mut machine.repair, &mut None) {
            // What the driver knows runs ahead of the wire, so the slowest mode sets the times.
            machine.encoder = Encoder::new(filler, &State::new());
            sender.filler = filler.payload();
        } else if let Some(goal) = sender.queue.pop_goal() {
            machine.listen(goal);
        } else if let Some(byte) = sender.queue.pop_byte(M::LONGEST_COMMAND) {
            machine.send(byte, protocol);
        } else if sender.streaming.is_some() {
            return false;
        } else if core::mem::take(&mut sender.needs_finish) {
            machine.finish();
        } else if protocol.pacer.lag != Lag::None {
            machine.begin::<M>(Transfer::Settle);
        } else {
            return false;
        }
        true
    }
}
