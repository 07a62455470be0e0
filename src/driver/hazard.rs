use super::beat::Beat;
use crate::command::Risk;

/// The worst that can be left half sent if the call stops now.
///
/// It is raised before a byte is written, so that an error or a dropped future leaves it behind.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hazard {
    /// The most bytes that the module can be waiting for.
    pub owed: u16,
    /// Once nothing is owed, that of what was sent last.
    pub risk: Risk,
    /// Whether the transport has taken the last byte of the last command.
    pub ended: bool,
}

impl Hazard {
    pub const NONE: Self = Self {
        owed: 0,
        risk: Risk::Harmless,
        ended: false,
    };

    pub const fn is_torn(self) -> bool {
        self.owed > 0 && !self.ended
    }

    pub fn raise(&mut self, owed: u16, risk: Risk) {
        *self = Self {
            owed: self.owed.max(owed),
            risk: if self.owed == 0 {
                risk
            } else {
                self.risk.max(risk)
            },
            ended: false,
        };
    }

    pub fn raise_for(&mut self, beat: &Beat) {
        self.raise(beat.span, beat.risk);
    }

    /// All that was written has reached the module.
    pub fn delivered(&mut self) {
        if self.ended {
            self.owed = 0;
        }
    }
}
