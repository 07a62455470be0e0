use crate::InputError;
use crate::error::{Parameter, ensure};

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

    /// A command's parameter: the span in whole `unit`s, rounded up, from `least` to `most`.
    pub(crate) const fn in_units(
        self,
        parameter: Parameter,
        unit: Self,
        least: u32,
        most: u32,
    ) -> Result<u32, InputError> {
        let shortest = (least * unit.0).saturating_sub(unit.0 - 1);
        ensure!(InputError::unless_within(
            parameter,
            self.0 as u64,
            shortest,
            most * unit.0
        ));
        Ok(self.0.div_ceil(unit.0))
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
