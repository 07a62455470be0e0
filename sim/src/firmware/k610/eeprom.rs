//! Storing macros, the comms byte and the lock.

use std::time::Duration;

use super::K610;
use crate::{
    Eeprom, Parity,
    firmware::{Outcome, Reader, Step},
    settings::Settings,
};

pub(super) const MACRO_BYTE_TIME: Duration = Duration::from_millis(9);
pub(super) const SETTING_TIME: Duration = Duration::from_millis(40);
const ERASE_TIME: Duration = Duration::from_millis(250);
const MACRO_SPACE: usize = 480;

/// The parameter of `1B 49`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Comms(pub u8);

impl Comms {
    const AUTOMATIC_REPORTS: u8 = 0x80;
    const PACKETS: u8 = 0x40;
    const BUFFER: u8 = 0x20;
    const EVEN_PARITY: u8 = 0x04;
    const BAUD_RATES: [u32; 8] = [4_800, 9_600, 19_200, 38_400, 57_600, 76_800, 1_200, 2_400];

    pub fn has_automatic_reports(self) -> bool {
        self.0 & Self::AUTOMATIC_REPORTS != 0
    }

    pub fn has_packets(self) -> bool {
        self.0 & Self::PACKETS != 0
    }

    pub fn has_buffer(self) -> bool {
        self.0 & (Self::BUFFER | Self::PACKETS) != 0
    }

    pub fn parity(self) -> Parity {
        if self.0 & Self::EVEN_PARITY != 0 {
            Parity::Even
        } else {
            Parity::None
        }
    }

    pub fn baud(self) -> u32 {
        Self::BAUD_RATES[usize::from(self.0 >> 1 & 4 | self.0 & 3)]
    }

    pub(super) fn reply(self, prefix: u8, value: u8) -> Vec<u8> {
        if self.has_buffer() {
            vec![prefix, value]
        } else {
            vec![value]
        }
    }
}

impl From<&Settings> for Comms {
    fn from(settings: &Settings) -> Self {
        let index = Self::BAUD_RATES
            .iter()
            .position(|&baud| Some(baud) == settings.baud);
        let index = index.unwrap_or(2) as u8;
        let options = [
            (settings.automatic_reports, Self::AUTOMATIC_REPORTS),
            (settings.packet_mode, Self::PACKETS),
            (settings.buffer, Self::BUFFER),
            (settings.parity == Parity::Even, Self::EVEN_PARITY),
        ];
        let options: u8 = options
            .into_iter()
            .filter_map(|(on, bit)| on.then_some(bit))
            .sum();
        Self(options | (index & 4) << 1 | index & 3)
    }
}

impl K610 {
    pub(super) fn macro_bytes(&self) -> usize {
        self.eeprom.macros.iter().map(Vec::len).sum()
    }

    /// Changes the EEPROM unless it is locked. Gives the words to add to the command's meaning.
    pub(super) fn store(&mut self, change: impl FnOnce(&mut Eeprom)) -> &'static str {
        if self.eeprom.locked {
            return " (not stored: the EEPROM is locked)";
        }
        change(&mut self.eeprom);
        ""
    }

    pub(super) fn store_macro(
        &mut self,
        number: u8,
        input: &mut Reader,
        step: &mut Step,
    ) -> Outcome {
        let index = usize::from(number);
        let room = MACRO_SPACE - self.macro_bytes() + self.eeprom.macros[index].len();
        let length = input.within("macro length", 0..=room.min(255) as u8)?;
        if input.newest().is_some() {
            step.takes(MACRO_BYTE_TIME);
        }
        let body = input.take(length.into())?;
        let note = self.store(|eeprom| eeprom.macros[index] = body.to_vec());
        done!(step, Store, "store macro {number} of {length} bytes{note}")
    }

    pub(super) fn eeprom_command(
        &mut self,
        code: u8,
        input: &mut Reader,
        step: &mut Step,
    ) -> Outcome {
        match code {
            b'I' => {
                let comms = Comms(input.byte()?);
                self.baud_stored |= !self.eeprom.locked;
                let note = self.store(|eeprom| eeprom.comms = comms.0);
                step.takes(SETTING_TIME);
                done!(
                    step,
                    Store,
                    "comms settings {:02X}h, {} baud{note}",
                    comms.0,
                    comms.baud()
                )
            }
            b'M' => {
                let note = self.store(|eeprom| eeprom.macros = Default::default());
                step.takes(ERASE_TIME);
                done!(step, Store, "erase all macros{note}")
            }
            _ => {
                self.eeprom.locked = code == b'L';
                step.takes(SETTING_TIME);
                done!(
                    step,
                    Store,
                    "{} the EEPROM",
                    if code == b'L' { "lock" } else { "unlock" }
                )
            }
        }
    }
}
