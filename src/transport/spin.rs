use embedded_hal::delay::DelayNs;

/// A delay that counts loop turns, for the nanosecond times of a parallel write.
///
/// A timer is too coarse for those: it may end a tick early, or take a millisecond. This delay
/// assumes one turn per clock cycle, so it is never short and typically a few times too long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpinDelay {
    ns_per_turn: u32,
}

impl SpinDelay {
    /// For a processor that runs at `mhz` or slower, up to 1,000.
    pub const fn at_mhz(mhz: u32) -> Self {
        let ns_per_turn = match 1_000_u32.checked_div(mhz) {
            Some(0) | None => 1,
            Some(ns) => ns,
        };
        Self { ns_per_turn }
    }
}

impl DelayNs for SpinDelay {
    fn delay_ns(&mut self, mut ns: u32) {
        while ns > 0 {
            ns = core::hint::black_box(ns).saturating_sub(self.ns_per_turn);
        }
    }
}
