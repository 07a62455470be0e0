//! The short commands with which text selects a table or a font.
//!
//! Text chooses among several of them for each character. Choosing among whole [`Command`]s would
//! take several times the flash.

use super::{Change, Command, Setting, State};
use crate::Model;

/// The fixed bytes of a harmless command whose one parameter gives `setting` its value.
pub(crate) struct Selector {
    prefix: u32,
    is_long: bool,
    setting: Setting,
}

impl Selector {
    pub const fn short([a, b]: [u8; 2], setting: Setting) -> Self {
        Self {
            is_long: false,
            ..Self::long([a, b, 0, 0], setting)
        }
    }

    pub const fn long(prefix: [u8; 4], setting: Setting) -> Self {
        Self {
            prefix: u32::from_le_bytes(prefix),
            is_long: true,
            setting,
        }
    }

    /// Selects `value`, which is also the parameter.
    #[inline]
    pub const fn select(&'static self, value: u8) -> Selection {
        Selection {
            selector: self,
            parameter: value,
            value,
        }
    }

    const fn command<M: Model>(&self, parameter: u8, value: u8) -> Command<'static, M> {
        let (first, fifth, len) = match self.is_long {
            true => (self.prefix, parameter, 5),
            false => (self.prefix | (parameter as u32) << 16, 0, 3),
        };
        let [a, b, c, d] = first.to_le_bytes();
        Command::new([a, b, c, d, fifth])
            .truncate(len)
            .harmless(Change::NONE.set(self.setting, value as u16))
    }
}

/// A [`Selector`] with its parameter.
#[derive(Clone, Copy)]
pub(crate) struct Selection {
    selector: &'static Selector,
    parameter: u8,
    value: u8,
}

impl Selection {
    /// For a value that the module knows by another number than the driver does.
    #[inline]
    pub const fn sent_as(self, parameter: u8) -> Self {
        Self { parameter, ..self }
    }

    #[inline(always)]
    pub fn unless_held<M: Model>(self, state: &State<M>) -> Option<Self> {
        (!state.is(self.selector.setting, self.value.into())).then_some(self)
    }

    pub const fn command<M: Model>(self) -> Command<'static, M> {
        self.selector.command(self.parameter, self.value)
    }
}
