/// A span of time in microseconds. Arithmetic saturates at about 71 minutes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Micros(pub u32);

impl Micros {
    /// No time at all.
    pub const ZERO: Self = Self(0);
    /// The longest span, which also stands for any longer one.
    pub const MAX: Self = Self(u32::MAX);

    /// A span in milliseconds.
    pub const fn from_millis(millis: u32) -> Self {
        Self(millis.saturating_mul(1_000))
    }

    /// A span in seconds.
    pub const fn from_secs(seconds: u32) -> Self {
        Self(seconds.saturating_mul(1_000_000))
    }

    pub(crate) const fn plus(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }

    pub(crate) const fn minus(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }

    pub(crate) const fn times(self, count: u32) -> Self {
        Self(self.0.saturating_mul(count))
    }
}

impl From<Micros> for core::time::Duration {
    fn from(span: Micros) -> Self {
        Self::from_micros(span.0.into())
    }
}
