use super::Timing;
use super::beat::Beat;
use super::timing::Patience;
use crate::command::Delivery;
use crate::model::{Mailbox, Startup};
use crate::transport::{AnyLink, Port, Transport};
use crate::{Micros, Model, Supports};

/// The facts about a link that pacing needs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line {
    pub port: &'static Port,
    pub startup: Startup,
    pub has_busy: bool,
    /// How long the driver must allow for each byte to arrive.
    pub byte_time: Micros,
    pub burst: u8,
}

impl Line {
    #[inline(always)]
    pub fn of<M: Supports<L::Bus>, L: AnyLink>(link: &mut L) -> Self {
        let port = const { &M::PORT };
        let transport = link.transport();
        Self {
            port,
            startup: M::STARTUP,
            has_busy: L::HAS_BUSY,
            byte_time: if transport.flush_is_exact() {
                Micros::ZERO
            } else {
                transport.byte_time(port)
            },
            burst: if L::HAS_BUSY {
                transport.burst(port)
            } else {
                1
            },
        }
    }
}

/// What tells the driver that the module is ready.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gate {
    Busy,
    Clock,
}

impl Gate {
    #[inline(always)]
    pub fn before<M: Model>(delivery: Delivery, line: &Line) -> Self {
        // Only a module that talks back ever puts BUSY to another use.
        let timed = M::Mailbox::LISTENS && delivery == Delivery::Timed;
        if line.has_busy && !timed {
            Self::Busy
        } else {
            Self::Clock
        }
    }
}

/// What has to pass before BUSY can be believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Lag {
    None,
    Prompt,
    Late,
    Startup,
}

/// Decides how long to wait before each byte.
///
/// The steps between two bursts are: wait for the wire, flush, rest, wait for BUSY. The wire is
/// waited for before the flush, so an exact flush adds nothing and an early one loses nothing.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pacer {
    /// The execution time of bytes that the module may not have finished.
    work: Micros,
    /// The same for the bytes before those, where they can lie in a buffer without raising BUSY.
    older_work: Micros,
    /// Bytes counted in `work`.
    age: u8,
    /// Bytes written since the last flush.
    in_flight: u8,
    lag: Lag,
}

impl Pacer {
    pub const STARTING: Self = Self {
        work: Micros::ZERO,
        older_work: Micros::ZERO,
        age: 0,
        in_flight: 0,
        lag: Lag::Startup,
    };

    /// Whether a byte can follow the last one with no handshake.
    #[inline(always)]
    pub fn has_credit(&self, gate: Gate, line: &Line) -> bool {
        gate == Gate::Busy
            && self.lag != Lag::Startup
            && self.in_flight > 0
            && self.in_flight < line.burst
    }

    /// Makes the next byte wait as if the module had just been switched on.
    pub fn doubt_power(&mut self) {
        self.lag = Lag::Startup;
    }

    #[inline(always)]
    pub fn sending(&mut self, beat: &Beat, line: &Line) {
        self.in_flight = self.in_flight.wrapping_add(1);
        self.work = self.work.plus(beat.time);
        self.lag = if beat.delivery == Delivery::LateBusy {
            Lag::Late
        } else {
            Lag::Prompt
        };
        if line.port.backlog > 0 {
            self.age = self.age.saturating_add(1);
        }
    }

    pub fn needs_flush(&self) -> bool {
        self.in_flight > 0
    }

    /// How long until the bytes in flight have arrived.
    #[inline(always)]
    pub fn wire_time(&self, line: &Line, timing: Timing) -> Micros {
        timing.at_least(Micros(line.byte_time.0.wrapping_mul(self.in_flight.into())))
    }

    pub fn flushed(&mut self) {
        self.in_flight = 0;
    }

    /// Whether nothing is left to wait out.
    pub fn is_settled(&self) -> bool {
        self.lag == Lag::None
    }

    /// How long until BUSY can be believed or, at [`Gate::Clock`], until the next byte may start.
    #[inline(always)]
    pub fn rest(&self, gate: Gate, line: &Line, timing: Timing) -> Micros {
        let lag = match (self.lag, gate) {
            (Lag::None, _) => Micros::ZERO,
            (Lag::Prompt, _) => line.port.lag,
            (Lag::Late, _) => line.port.late_lag,
            (Lag::Startup, Gate::Busy) => timing.startup_or(line.startup.least),
            (Lag::Startup, Gate::Clock) => timing.startup_or(line.startup.most),
        };
        timing.at_least(match gate {
            Gate::Busy => lag,
            // The module goes on working while the next byte is on the wire.
            Gate::Clock => timing
                .paced(self.work.plus(self.older_work))
                .plus(lag)
                .minus(line.byte_time),
        })
    }

    #[inline(always)]
    pub fn rested(&mut self, gate: Gate, line: &Line) {
        if gate == Gate::Clock {
            self.forget_work();
        } else if self.lag == Lag::Startup {
            self.work = self.work.plus(line.startup.most);
        }
        self.lag = Lag::None;
    }

    /// The timeout, lengthened by the work that the module may still have to do.
    #[inline(always)]
    pub fn patience(&self, line: &Line, timing: Timing) -> Patience {
        let older = if line.port.backlog > 0 {
            self.older_work
        } else {
            Micros::ZERO
        };
        Patience::new(timing.timeout().plus(self.work).plus(older))
    }

    /// BUSY is clear.
    #[inline(always)]
    pub fn ready(&mut self, line: &Line) {
        if line.port.backlog == 0 {
            self.work = Micros::ZERO;
        } else if self.age >= line.port.backlog {
            (self.older_work, self.work, self.age) = (self.work, Micros::ZERO, 0);
        }
    }

    fn forget_work(&mut self) {
        (self.work, self.older_work, self.age) = (Micros::ZERO, Micros::ZERO, 0);
    }
}
