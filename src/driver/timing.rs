use crate::Micros;

/// Stands for the model's own start-up time.
const MODEL_STARTUP: u16 = u16::MAX;
/// The pace is kept in 64ths, so that applying it needs no division.
const PACE_SHIFT: u32 = 6;
/// A command that takes this long is a timed effect, which no module runs faster.
const NEVER_SHORTENED: Micros = Micros(10_000);

/// The times that the driver works with. The defaults suit direct wiring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Timing {
    timeout_ms: u16,
    startup_ms: u16,
    margin_us: u16,
    pace: u16,
}

impl Timing {
    /// A timeout of 1 s, a margin of 31 µs, and the model's own start-up and execution times.
    pub const fn new() -> Self {
        Self {
            timeout_ms: 1_000,
            startup_ms: MODEL_STARTUP,
            margin_us: 31,
            pace: 1 << PACE_SHIFT,
        }
    }

    /// Sets how long a wait may last beyond what the commands are known to take. At most 65 s.
    pub const fn with_timeout(mut self, timeout: Micros) -> Self {
        self.timeout_ms = narrow(timeout.0.div_ceil(1_000), u16::MAX);
        self
    }

    /// Sets the pause before the first byte and after a reset. At most 65 s.
    pub const fn with_startup(mut self, startup: Micros) -> Self {
        self.startup_ms = narrow(startup.0.div_ceil(1_000), MODEL_STARTUP - 1);
        self
    }

    /// Sets what is added to each pause that must not be short. At most 65 ms.
    ///
    /// It has to cover one tick of a timer that can end early, and any delay on the way to and
    /// from the module, such as that of a USB adapter. The default covers a 32 kHz timer.
    pub const fn with_margin(mut self, margin: Micros) -> Self {
        self.margin_us = narrow(margin.0, u16::MAX);
        self
    }

    /// Scales the execution times that set the pace when there is no BUSY wire.
    ///
    /// 200 allows twice as long. Times of 10 ms and more are never shortened.
    pub const fn with_execution_percent(mut self, percent: u16) -> Self {
        self.pace = narrow(((percent as u32) << PACE_SHIFT).div_ceil(100), u16::MAX);
        self
    }

    pub(super) const fn timeout(self) -> Micros {
        Micros(self.timeout_ms as u32 * 1_000)
    }

    pub(super) const fn startup_or(self, model: Micros) -> Micros {
        match self.startup_ms {
            MODEL_STARTUP => model,
            millis => Micros(millis as u32 * 1_000),
        }
    }

    /// A pause that lasts at least `time`, if there is anything to wait for.
    pub(super) const fn at_least(self, time: Micros) -> Micros {
        match time {
            Micros::ZERO => time,
            _ => time.plus(Micros(self.margin_us as u32)),
        }
    }

    pub(super) fn paced(self, execution: Micros) -> Micros {
        let scaled = (u64::from(execution.0) * u64::from(self.pace)) >> PACE_SHIFT;
        let scaled = u32::try_from(scaled).map_or(Micros::MAX, Micros);
        if execution < NEVER_SHORTENED {
            scaled
        } else {
            scaled.max(execution)
        }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::new()
    }
}

const fn narrow(value: u32, most: u16) -> u16 {
    if value > most as u32 {
        most
    } else {
        value as u16
    }
}

/// A wait with a limit, polled at intervals that grow by a sixteenth.
///
/// It overshoots by 6 % at most, and a second takes about 200 pauses however coarse the timer.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Timeout {
    pub waited: Micros,
    pub limit: Micros,
}

impl Timeout {
    pub const fn new(limit: Micros) -> Self {
        Self {
            waited: Micros::ZERO,
            limit,
        }
    }

    /// The pause before the next look, or `None` once the time is up.
    pub fn next(&mut self) -> Option<Micros> {
        self.spend(Micros(self.waited.0 / 16 + 1))
    }

    /// Counts a pause of the caller's choice and returns it, unless the time is up.
    pub fn spend(&mut self, pause: Micros) -> Option<Micros> {
        if self.waited >= self.limit {
            return None;
        }
        self.waited = self.waited.plus(pause);
        Some(pause)
    }
}
