//! The record of what a module was sent.

use crate::{Command, Violation};

/// Keeps a stream of garbage from filling memory when no log is wanted.
const VIOLATIONS_WHILE_OFF: usize = 1000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Log {
    pub off: bool,
    pub received: Vec<u8>,
    pub commands: Vec<Command>,
    pub violations: Vec<Violation>,
}

impl Log {
    /// Takes the entries and leaves the setting.
    pub fn take(&mut self) -> Self {
        std::mem::replace(
            self,
            Self {
                off: self.off,
                ..Self::default()
            },
        )
    }

    pub fn violation(&mut self, violation: Violation) {
        if !self.off || self.violations.len() < VIOLATIONS_WHILE_OFF {
            self.violations.push(violation);
        }
    }
}
