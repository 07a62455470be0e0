use core::mem::replace;

use super::{Outcome, Timeout, Timing, WireByte};
use crate::command::Delivery;
use crate::model::Startup;
use crate::transport::Port;
use crate::{LinkError, Micros};

/// A module that is still busy this long after a sum has found it wrong, and shows that for 2 s.
const SUM_LAG: Micros = Micros::from_secs(1);

/// The facts that pace a transfer on a link. Most are constants once inlined.
#[derive(Clone, Copy, Debug)]
pub(super) struct LinkInfo {
    pub port: &'static Port,
    pub startup: Startup,
    pub timing: Timing,
    pub pacing: Pacing,
    pub has_reset: bool,
    pub checks_sum: bool,
    /// Whether a read yields a byte even when the module has nothing to say.
    pub clocked: bool,
    /// How long a byte is on the wire.
    pub frame_time: Micros,
    /// How long the driver must wait for each byte to arrive, before it flushes.
    pub byte_time: Micros,
    pub burst: u8,
}

/// What tells the driver that the module is ready.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pacing {
    Busy,
    Clock,
}

/// What has to pass before BUSY can be believed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Lag {
    None,
    After(Delivery),
    #[default]
    Startup,
}

/// What BUSY has said about the sum of a FROM rewrite. The call reports it when it ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Sum {
    #[default]
    Unchecked,
    Due,
    Rejected,
}

/// Decides how long to wait before each byte.
///
/// The steps between two bursts are: wait for the wire, flush, rest, wait for BUSY. The wire is
/// waited for before the flush, so an exact flush adds nothing and an early one loses nothing.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pacer {
    /// The execution time of bytes that the module may not have finished.
    work: Micros,
    /// The same for the bytes before those, where they can lie in a buffer without raising BUSY.
    older_work: Micros,
    /// Bytes counted in `work`.
    age: u8,
    /// Bytes written since the last flush.
    pub in_flight: u8,
    pub lag: Lag,
    sum: Sum,
}

impl Pacer {
    /// Whether a byte can follow the last one with no handshake.
    #[inline(always)]
    pub fn has_credit(&self, link: &LinkInfo) -> bool {
        link.pacing == Pacing::Busy
            // The BUSY that follows a sum has to be told from that of a slow command before it.
            && !(link.checks_sum && self.work > SUM_LAG)
            && self.lag != Lag::Startup
            && (1..link.burst).contains(&self.in_flight)
    }

    #[inline(always)] // It saves cycles on every byte.
    pub fn sending(&mut self, byte: &WireByte, link: &LinkInfo) {
        self.in_flight = self.in_flight.wrapping_add(1);
        self.work = self.work.plus(byte.time);
        self.lag = Lag::After(byte.delivery);
        if link.port.backlog > 0 {
            self.age = self.age.saturating_add(1);
        }
    }

    /// How long until the bytes in flight have arrived.
    #[inline]
    pub fn wire_time(&self, link: &LinkInfo) -> Micros {
        let time = Micros(link.byte_time.0.wrapping_mul(self.in_flight.into()));
        link.timing.at_least(time)
    }

    /// How long until BUSY can be believed or, at [`Pacing::Clock`], until the next byte may start.
    #[inline(always)]
    pub fn rest(&self, link: &LinkInfo) -> Micros {
        let lag = match (self.lag, link.pacing) {
            (Lag::None, _) => Micros::ZERO,
            (Lag::After(Delivery::Sum), _) if link.checks_sum => SUM_LAG,
            (Lag::After(Delivery::LateBusy), _) => link.port.late_lag,
            (Lag::After(_), _) => link.port.lag,
            (Lag::Startup, Pacing::Busy) => link.timing.startup_or(link.startup.least),
            (Lag::Startup, Pacing::Clock) => link.timing.startup_or(link.startup.most),
        };
        let work = || link.timing.paced(self.work.plus(self.older_work));
        link.timing.at_least(match link.pacing {
            Pacing::Busy => lag,
            // The module goes on working while the next byte is on the wire, but one that is too
            // busy to raise BUSY in time may miss the start of that byte.
            Pacing::Clock if self.lag == Lag::After(Delivery::LateBusy) => work().plus(lag),
            Pacing::Clock => work().plus(lag).minus(link.byte_time),
        })
    }

    #[inline(always)]
    pub fn rested(&mut self, link: &LinkInfo) {
        if link.pacing == Pacing::Clock {
            (self.work, self.older_work, self.age) = (Micros::ZERO, Micros::ZERO, 0);
        } else if self.lag == Lag::Startup {
            self.work = self.work.plus(link.startup.most);
        } else if link.checks_sum && self.lag == Lag::After(Delivery::Sum) {
            self.sum = Sum::Due;
        }
        self.lag = Lag::None;
    }

    /// The timeout, lengthened by the work that the module may still have to do.
    #[inline]
    pub fn timeout(&self, link: &LinkInfo) -> Timeout {
        let older = (link.port.backlog > 0).then_some(self.older_work);
        Timeout::new((link.timing.timeout().plus(self.work)).plus(older.unwrap_or_default()))
    }

    /// Takes a reading of BUSY, and returns it.
    #[inline(always)] // It saves cycles on every byte.
    pub fn sampled(&mut self, busy: bool, link: &LinkInfo) -> bool {
        if link.checks_sum && self.sum == Sum::Due {
            self.sum = if busy { Sum::Rejected } else { Sum::Unchecked };
        }
        if !busy && link.port.backlog == 0 {
            self.work = Micros::ZERO;
        } else if !busy && self.age >= link.port.backlog {
            (self.older_work, self.work, self.age) = (self.work, Micros::ZERO, 0);
        }
        busy
    }

    /// Ends a call with an error if BUSY has said that its sum was wrong.
    pub fn check_sum<E>(&mut self, link: &LinkInfo) -> Outcome<(), E> {
        let rejected = link.checks_sum && replace(&mut self.sum, Sum::Unchecked) == Sum::Rejected;
        (!rejected).then_some(()).ok_or(LinkError::SumRejected)
    }
}
