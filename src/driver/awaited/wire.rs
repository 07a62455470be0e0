//! The async sender's I/O: it takes the machine's actions, and gives each wait a time limit.

use core::mem::{replace, take};
use core::task::Poll;

use embassy_futures::select::{Either, select};
use embedded_hal_async::delay::DelayNs;

use super::AsyncVfd;
use crate::driver::{Action, Goal, Outcome, Running};
use crate::error::Wait;
use crate::model::Mailbox;
use crate::transport::{AsyncLink, AsyncTransport};
use crate::{LinkError, Micros, Supports};

/// A pause whose future was dropped goes on in steps of this length, so that a short deadline
/// does not start it again for ever.
const SLICE: Micros = Micros(1_000);

/// Awaits `$work` where the constant `$reached` holds. A plain `await` in dead code is linked.
macro_rules! await_if {
    ($reached:expr, $work:expr) => {{
        let mut work = core::pin::pin!($work);
        core::future::poll_fn(|context| match const { $reached } {
            true => work.as_mut().poll(context),
            false => Poll::Pending,
        })
        .await
    }};
}

impl<M: Supports<L::Bus>, L: AsyncLink, D: DelayNs, C> AsyncVfd<M, L, D, C> {
    /// Runs the machine until it is idle and the current command, with this payload, is sent.
    pub(super) async fn drive(&mut self, payload: &[u8]) -> Outcome<(), L::Error> {
        loop {
            let sender = &mut self.sender;
            while sender.machine.pause > Micros::ZERO {
                let (mut time, mut left) = (sender.machine.pause, Micros::ZERO);
                if replace(&mut sender.pausing, true) && time > SLICE {
                    (time, left) = (self.protocol.timing.at_least(SLICE), time.minus(SLICE));
                }
                sleep(&mut sender.delay, time).await;
                (sender.machine.pause, sender.pausing) = (left, left > Micros::ZERO);
            }
            let (port, limit) = (const { &M::PORT }, self.protocol.timing.timeout());
            let outcome = match self.sender.machine.action {
                Action::Idle => {
                    let machine = &mut self.sender.machine;
                    if let Some(byte) = machine.encoder.next(payload) {
                        machine.send(byte, &mut self.protocol);
                    } else if M::Mailbox::LISTENS && take(&mut machine.encoder.answered) {
                        machine.listen(Goal::Answer);
                    } else {
                        return Ok(());
                    }
                    continue;
                }
                Action::Flush => {
                    let flush = self.link.transport().flush();
                    let flush = select(flush, sleep(&mut self.sender.delay, limit)).await;
                    self.running().flushed(in_time(flush, Wait::Flush))
                }
                Action::SampleBusy => {
                    let mut woken = Ok(());
                    if L::BUSY_WAKES
                        && self.sender.machine.timeout.waited == Micros::ZERO
                        && !matches!(self.link.is_busy(port), Ok(false))
                    {
                        let Running { protocol, link, .. } = self.running();
                        protocol.pacer.sampled(true, &link);
                        let limit = protocol.pacer.timeout(&link).limit;
                        let timer = sleep(&mut self.sender.delay, limit);
                        let ends = select(self.link.busy_ends(port), timer);
                        woken = in_time(await_if!(L::BUSY_WAKES, ends), Wait::Busy);
                    }
                    // A wake-up proves only that BUSY was clear for a moment.
                    let busy = woken.and_then(|()| self.link.is_busy(port));
                    self.running().sampled(busy)
                }
                Action::Write => {
                    let byte = self.running().writing();
                    let write = self.link.transport().write(byte, port);
                    let write = select(write, sleep(&mut self.sender.delay, limit)).await;
                    self.running().written(in_time(write, Wait::Write))
                }
                Action::Read if M::Mailbox::LISTENS => {
                    self.sender.machine.action = Action::InTransfer;
                    let read = self.link.transport().read(port);
                    let read = select(read, sleep(&mut self.sender.delay, limit));
                    let read = in_time(await_if!(M::Mailbox::LISTENS, read), Wait::Read);
                    self.running().received(read)
                }
                Action::DriveReset(level) if L::HAS_RESET => {
                    (self.link.drive_reset(level)).map(|()| self.running().reset_driven(level))
                }
                _ => self.running().advance(),
            };
            if let Err(error) = outcome {
                if self.sender.machine.action != Action::Idle {
                    self.abandon();
                }
                return Err(self.protocol.failed(error));
            }
        }
    }

    fn running(&mut self) -> Running<'_, M> {
        let machine = &mut self.sender.machine;
        Running {
            link: (self.protocol).link_info(&mut self.link, machine.byte.delivery),
            machine,
            protocol: &mut self.protocol,
        }
    }
}

/// The timer starts when this is polled, so it does not if the work beside it is done at once.
async fn sleep(delay: &mut impl DelayNs, time: Micros) {
    delay.delay_us(time.0).await;
}

fn in_time<T, E>(outcome: Either<Outcome<T, E>, ()>, wait: Wait) -> Outcome<T, E> {
    match outcome {
        Either::First(outcome) => outcome,
        Either::Second(()) => Err(LinkError::Timeout(wait)),
    }
}
