use core::fmt::Debug;

use super::Inbox;

/// For a new model: sorts the bytes from a module into answers and reports.
///
/// A model that sends none uses `()`.
pub trait Mailbox<Notes>: Debug + Default {
    /// Whether the module ever sends bytes to the host.
    const LISTENS: bool = true;

    #[doc(hidden)]
    fn hear(&mut self, byte: u8, inbox: &mut Inbox, notes: &Notes);

    #[doc(hidden)]
    fn has_report(&self) -> bool {
        false
    }

    /// Drops a message that was only half heard.
    #[doc(hidden)]
    fn resync(&mut self) {}

    /// Takes back the latest write to EEPROM, which was recorded but never sent.
    #[doc(hidden)]
    fn store_lost(notes: &mut Notes) {
        let _ = notes;
    }

    /// Whether the receive buffer is on, so that bytes may go in bursts.
    #[doc(hidden)]
    fn has_buffer(notes: &Notes) -> bool {
        let _ = notes;
        true
    }

    #[doc(hidden)]
    fn wants_packets(notes: &Notes) -> bool {
        let _ = notes;
        false
    }
}

impl<Notes> Mailbox<Notes> for () {
    const LISTENS: bool = false;

    fn hear(&mut self, _: u8, _: &mut Inbox, _: &Notes) {}
}
