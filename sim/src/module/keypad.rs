//! What is wired to the K610A8's I/O port.

use crate::{
    Module,
    firmware::{Firmware, k610::K610},
};

/// The K610A8's I/O port. Each of these first lets the module execute what it has been sent, and
/// does nothing on another model.
impl Module {
    fn touch_port(&self, change: impl FnOnce(&mut K610) -> Option<Vec<u8>>) {
        let mut device = self.device();
        let Firmware::K610(_) = device.firmware else {
            return;
        };
        device.settle();
        if let Firmware::K610(k610) = &mut device.firmware
            && let Some(report) = change(k610)
        {
            let now = device.now;
            device.reply(now, report);
        }
    }

    /// Presses key S1 to S16 and holds it. The module notices only while it scans keys.
    ///
    /// # Panics
    ///
    /// Unless `number` is from 1 to 16.
    pub fn press_key(&self, number: u8) {
        assert!(
            (1..=16).contains(&number),
            "the keys are S1 to S16, not S{number}"
        );
        self.touch_port(|k610| k610.press_key(number));
    }

    /// Lets go of the key. This is not reported, and the port then reads 00h.
    pub fn release_keys(&self) {
        self.touch_port(|k610| {
            k610.release_keys();
            None
        });
    }

    /// Drives the pins that are inputs. Until then they read their pull-ups.
    pub fn set_port_inputs(&self, levels: u8) {
        self.touch_port(|k610| k610.drive_port(levels));
    }
}
