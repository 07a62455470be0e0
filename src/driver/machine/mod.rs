//! The state machine of the async and queued senders. It does no I/O and never waits.
//!
//! It takes the same steps as `blocking/wire.rs`, which is smaller in flash as straight-line code.

mod handshake;

pub(super) use handshake::Running;

use super::{Encoder, Exchange, Goal, PartialCommand, Protocol, Repair, Timeout, WireByte};
use crate::command::{Change, Command, Risk, Setting};
use crate::model::Mailbox;
use crate::transport::Level;
use crate::{Micros, Model};

/// What a handshake leads up to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Transfer {
    /// Nothing. It ends once the last byte has arrived and BUSY can be believed.
    #[default]
    Settle,
    Write,
    /// A read after this pause.
    Read(Micros),
    Reset,
}

/// What the sender does after the pause. [`Running`] takes the outcome, or the whole step if it
/// needs no I/O.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Action {
    /// Give the machine more to do. An error that leaves it here has cut no command.
    #[default]
    Idle,
    ChooseTransfer,
    Begin,
    Flush,
    Rest,
    EndRest,
    SampleBusy,
    EndHandshake,
    Write,
    Read,
    /// A write or read has begun. If its future is dropped, the byte may or may not have moved.
    InTransfer,
    DriveReset(Level),
}

#[derive(Debug, Default)]
#[repr(C)] // In this order, a new machine links no `memcpy`.
pub(super) struct Machine {
    pub action: Action,
    /// Whether a call ends once the packet has gone out.
    finishing: bool,
    /// Whether the module may be writing to EEPROM or FROM, so that a reset has to wait.
    storing: bool,
    /// Whether the driver counts on a harmless command to make the whole screen the text area.
    pub resets_text_area: bool,
    /// What to go back to if the transport does not take the byte.
    before_write: PartialCommand,
    pub pause: Micros,
    /// Nothing has been waited for at the first try of an action.
    pub timeout: Timeout,
    pub byte: WireByte,
    pub transfer: Transfer,
    pub repair: Option<Repair>,
    /// The command that is going out. A queue has only its filler here.
    pub encoder: Encoder,
    pub exchange: Exchange,
}

impl Machine {
    /// Encodes `command`, and takes in its effects although it is not sent yet.
    pub fn accept<M: Model>(&mut self, command: &mut Command<M>, to: &mut Protocol<M>) -> Encoder {
        let encoder = Encoder::new(command, &to.state);
        self.resets_text_area |= command.risk == Risk::Harmless
            && command.change.touches(Setting::TEXT_AREA)
            && to.state.get(Setting::TEXT_AREA).is_none();
        to.state.record(command);
        encoder
    }

    pub fn send<M: Model>(&mut self, byte: WireByte, protocol: &mut Protocol<M>) {
        self.byte = byte;
        match self.exchange.pack(&byte, protocol) {
            true => self.then(Action::ChooseTransfer),
            false => self.begin::<M>(Transfer::Write),
        }
    }

    pub fn listen(&mut self, goal: Goal) {
        self.exchange.start(Some(goal));
        self.then(Action::ChooseTransfer);
    }

    /// Ends a call: sends the packet that is left, and settles.
    pub fn finish(&mut self) {
        self.exchange.start(None);
        self.finishing = true;
        self.then(Action::ChooseTransfer);
    }

    pub fn begin<M: Model>(&mut self, transfer: Transfer) {
        if transfer != Transfer::Write {
            self.byte = WireByte::bare(0, M::BYTE_TIME);
        }
        self.transfer = transfer;
        self.then(Action::Begin);
    }

    /// Drops the transfer, and all that is left of a packet or an answer.
    pub fn stop(&mut self) {
        self.then(Action::Idle);
        (self.finishing, self.byte.risk) = (false, Risk::Harmless);
        self.exchange.stop();
    }

    /// Stops, and counts what was not sent as a half-sent command. `dropped` is its highest risk.
    pub fn abandon<M: Model>(&mut self, dropped: Risk, protocol: &mut Protocol<M>) {
        let (dropped, state) = (dropped.max(self.byte.risk), &mut protocol.state);
        if self.resets_text_area {
            state.apply(Change::NONE.forget(Setting::TEXT_AREA));
        }
        if dropped == Risk::Persistent {
            M::Mailbox::store_lost(&mut state.notes);
        }
        // A write to EEPROM or FROM that has not begun needs no reset.
        protocol.partial.reopen(1, dropped.min(Risk::Unsettling));
        (self.encoder, self.repair) = Default::default();
        self.stop();
    }

    /// Goes on to `action` at once.
    pub fn then(&mut self, action: Action) {
        (self.action, self.pause, self.timeout.waited) = (action, Micros::ZERO, Micros::ZERO);
    }
}
