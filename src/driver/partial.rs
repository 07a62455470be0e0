use crate::Error;
use crate::command::Risk;

/// The worst that can be left half sent if the call stops now.
///
/// It is raised before a byte is written, so that an error or a dropped future leaves it behind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct PartialCommand {
    /// The most bytes that the module can be waiting for.
    pub owed: u16,
    /// The risk of the command. Once nothing is owed, the risk of the one that was sent last.
    pub risk: Risk,
    /// Whether the transport has taken the last byte of the last command.
    pub ended: bool,
}

impl PartialCommand {
    /// A new driver has sent nothing, and does not know what was sent before it.
    pub const UNKNOWN: Self = Self {
        owed: 0,
        risk: Risk::Harmless,
        ended: false,
    };
    pub const NONE: Self = Self {
        ended: true,
        ..Self::UNKNOWN
    };
    /// A reset pulse has begun. If it is cut short, only another reset helps.
    pub const RESETTING: Self = Self {
        owed: u16::MAX,
        risk: Risk::Persistent,
        ended: false,
    };

    pub const fn is_open(self) -> bool {
        self.owed > 0 && !self.ended
    }

    /// Refuses to go on if filler would have to complete a command of more than `max_risk`.
    #[inline(always)]
    pub fn check<E>(self, max_risk: Risk) -> Result<(), Error<E>> {
        match self.risk {
            _ if !self.is_open() || self.risk <= max_risk => Ok(()),
            Risk::Persistent => Err(Error::ResetNeeded),
            _ => Err(Error::Interrupted),
        }
    }

    pub fn raise(&mut self, owed: u16, risk: Risk) {
        if self.owed == 0 || risk > self.risk {
            self.risk = risk;
        }
        (self.owed, self.ended) = (self.owed.max(owed), false);
    }

    /// Assumes that the module is waiting for up to `owed` bytes, whatever has been sent.
    pub fn reopen(&mut self, owed: u16, risk: Risk) {
        self.delivered();
        self.raise(owed, risk);
    }

    /// All that was written has reached the module.
    pub fn delivered(&mut self) {
        if self.ended {
            self.owed = 0;
        }
    }

    /// Whether the module may still be writing to EEPROM or FROM, which a reset must not cut short.
    pub fn may_be_storing(self) -> bool {
        self.risk == Risk::Persistent && self != Self::RESETTING
    }
}
