//! Commands as values, and what the driver knows of their effects.
//!
//! # For firmware
//!
//! The functions in [`gu7000`](crate::gu7000), [`k610`](crate::k610), [`cu_t`](crate::cu_t),
//! [`cu_y`](crate::cu_y) and [`ssvd`](crate::ssvd) make the commands. You need the items below
//! only to name a type, or to send bytes of your own.
//!
//! | Item | What it is |
//! |---|---|
//! | [`Command`] | One command. [`Command::raw`] makes one from your own bytes |
//! | [`Checked`] | A command, or the reason why its parameters were refused |
//! | [`Sequence`] | Anything that the driver's `send` takes |
//! | [`Query`] | Anything that the driver's `ask` takes |
//!
//! ```
//! use embedded_vfd::command::Checked;
//! use embedded_vfd::{Cu24063Y100, cu_y};
//!
//! fn night_mode(night: bool) -> Checked<'static, Cu24063Y100> {
//!     cu_y::brightness(if night { 1 } else { 4 })
//! }
//!
//! assert!(night_mode(true)?.bytes().eq([0x1F, 0x58, 0x01]));
//! # Ok::<(), embedded_vfd::InputError>(())
//! ```
//!
//! **Everything else here is only for adding a model or a command.** The summary of each such item
//! starts with "For a new model". The page of [`model`](crate::model) has the steps.

mod change;
pub(crate) mod clock;
mod dyn_sequence;
pub(crate) mod effect;
pub(crate) mod flow;
mod head;
mod kinds;
pub(crate) mod mailbox;
pub(crate) mod model;
pub(crate) mod model_types;
pub(crate) mod modes;
mod parts;
mod query;
mod selection;
mod sequence;
mod setting;
mod state;

use core::fmt;
use core::marker::PhantomData;

pub use change::Change;
pub(crate) use dyn_sequence::DynSequence;
pub(crate) use effect::{Hook, RawRules, SideEffect};
pub use head::Head;
pub(crate) use head::Packed;
pub use kinds::Risk;
pub(crate) use kinds::{Delivery, Kind};
pub(crate) use parts::Parts;
pub use query::{Inbox, Query};
pub(crate) use selection::{Selection, Selector};
pub use sequence::Sequence;
pub(crate) use sequence::put;
pub(crate) use setting::DRIVERS_ALL;
pub use setting::{Position, Setting};
pub use state::State;
pub(crate) use state::{Glass, hash};

use crate::{InputError, Micros, Model};

/// A command, or the reason why its parameters were refused.
///
/// The driver's `send` takes it as it is, and returns the reason as its own error.
pub type Checked<'a, M> = Result<Command<'a, M>, InputError>;

/// One command for the model `M`: its bytes, and how long they keep the module busy.
///
/// A command holds up to 15 bytes itself, called its head. It borrows longer data, such as an
/// image, as its payload.
///
/// Firmware gets commands from the functions of a family, or from [`raw`](Self::raw). The methods
/// that build or change a command are for adding a model.
#[must_use = "a command does nothing until it is sent"]
// A Cortex-M0 reaches a byte in one instruction only near the start. `Option` uses `answered` as
// its tag, so with that at the end of a word, the rest is copied as whole words.
#[repr(C)]
pub struct Command<'a, M> {
    pub(crate) risk: Risk,
    pub(crate) delivery: Delivery,
    pub(crate) kind: Kind,
    pub(crate) answered: bool,
    pub(crate) follows: u16,
    pub(crate) side_effect: SideEffect<M>,
    payload: &'a [u8],
    pub(crate) each: Micros,
    pub(crate) last: Micros,
    pub(crate) head: Packed,
    pub(crate) change: Change,
    model: PhantomData<M>,
}

impl<'a, M: Model> Command<'a, M> {
    /// Makes a command of up to 15 bytes. It changes nothing that the driver knows, until
    /// [`changing`](Self::changing) says otherwise.
    #[inline(always)]
    pub const fn new<const N: usize>(bytes: [u8; N]) -> Self {
        Self {
            head: Packed::new(bytes),
            payload: &[],
            each: M::BYTE_TIME,
            last: M::BYTE_TIME,
            change: Change::NONE,
            side_effect: SideEffect::None,
            follows: 0,
            kind: Kind::Control,
            risk: Risk::Unsettling,
            delivery: Delivery::Normal,
            answered: false,
            model: PhantomData,
        }
    }

    /// A control code that moves the cursor from wherever it is, and so may scroll.
    pub(crate) const fn step(code: u8) -> Self {
        Self::new([code])
            .with_kind(Kind::Text)
            .harmless(Change::DRAWN_AND_MOVED)
    }

    /// Returns the command, or `None` if the driver knows that its changes are already in effect.
    pub fn unless_held(self, state: &State<M>) -> Option<Self> {
        (!state.holds(self.change)).then_some(self)
    }

    /// For a command that borrows a font: if the user's is unknown, text returns to the first.
    pub(crate) fn assuming_power_on_font(self, state: &State<M>) -> Self {
        let font = state.get(Setting::FONT).unwrap_or(0);
        self.changing(self.change.set(Setting::FONT, font))
    }

    /// Stops a clear from promising a dark glass while a window or a pen may be in the way.
    pub(crate) fn limit_clear(&mut self, state: &State<M>) {
        if state.get(Setting::CANVAS).is_none()
            && !self.change.is_total()
            && self.change.touches(Setting::GLASS)
        {
            self.change = self.change.then(Change::DRAWN);
        }
    }

    /// Character codes, which all lie above the control codes.
    pub(crate) const fn codes(codes: &'a [u8]) -> Checked<'a, M> {
        Self::codes_except(u32::MAX, codes)
    }

    /// Character codes, where `control` has a bit for each code below 20h that is a command.
    pub(crate) const fn codes_except(control: u32, codes: &'a [u8]) -> Checked<'a, M> {
        let mut rest = codes;
        while let [code, tail @ ..] = rest {
            if *code < 0x20 && control >> *code & 1 == 1 {
                return Err(InputError::ControlCode(*code));
            }
            rest = tail;
        }
        Ok(Self::new([])
            .with_payload(codes)
            .with_kind(Kind::Text)
            .harmless(Change::DRAWN_AND_MOVED))
    }
}

impl<'a, M> Command<'a, M> {
    /// Sets the payload, which is sent after the head.
    pub const fn with_payload(mut self, payload: &'a [u8]) -> Self {
        self.payload = payload;
        self
    }

    /// Sets how long the module stays busy after the last byte.
    pub const fn lasting(mut self, time: Micros) -> Self {
        self.last = time;
        self
    }

    /// Sets how long the module stays busy after every byte.
    pub const fn lasting_each(mut self, time: Micros) -> Self {
        self.each = time;
        self.lasting(time)
    }

    /// Sets what the driver learns and forgets once the command is sent.
    pub const fn changing(mut self, change: Change) -> Self {
        self.change = change;
        self
    }

    /// Sets what the driver may do if the command is cut short.
    pub const fn risking(mut self, risk: Risk) -> Self {
        self.risk = risk;
        self
    }

    /// Returns the head: the command's fixed bytes and its parameters.
    pub fn head(&self) -> Head {
        self.head.unpacked()
    }

    /// Returns the payload: the borrowed data that follows the head.
    pub const fn payload(&self) -> &'a [u8] {
        self.payload
    }

    /// Returns all of the command's bytes, for sending them without the driver.
    ///
    /// Before you send them to a K610, turn its hex mode off. Otherwise it misreads any 60h.
    pub fn bytes(&self) -> impl Iterator<Item = u8> + Clone {
        (0..).map_while(|index| self.byte(index))
    }

    /// Returns the longest time that the module stays busy after the last byte.
    ///
    /// The time holds for the module's power-on modes. Others, such as flickerless mode, can be
    /// slower.
    pub const fn busy_time(&self) -> Micros {
        self.last
    }

    pub(crate) const fn len(&self) -> usize {
        self.head.len() + self.payload.len()
    }

    pub(crate) fn byte(&self, index: usize) -> Option<u8> {
        match index.checked_sub(self.head.len()) {
            None => Some(self.head.get(index)),
            Some(index) => self.payload.get(index).copied(),
        }
    }

    /// Sets the change, and marks the command as one that filler may safely complete.
    #[inline(always)]
    pub(crate) const fn harmless(self, change: Change) -> Self {
        self.changing(change).risking(Risk::Harmless)
    }

    pub(crate) const fn with_kind(mut self, kind: Kind) -> Self {
        self.kind = kind;
        self
    }

    pub(crate) const fn with_side_effect(mut self, side_effect: SideEffect<M>) -> Self {
        self.side_effect = side_effect;
        self
    }

    /// Marks the command as unfinished: at most `bytes` more, in later parts, belong to it.
    pub(crate) const fn followed_by(mut self, bytes: u16) -> Self {
        self.follows = bytes;
        self
    }

    pub(crate) const fn delivered(mut self, delivery: Delivery) -> Self {
        self.delivery = delivery;
        self
    }

    /// Makes the sender listen for an answer after the last byte.
    pub(crate) const fn answered(mut self) -> Self {
        self.answered = true;
        self
    }

    /// Keeps only the first `len` bytes of the head.
    #[inline(always)]
    pub(crate) const fn truncate(mut self, len: u8) -> Self {
        self.head = self.head.with_len(len);
        self
    }

    /// Appends to the head, as far as there is room.
    pub(crate) const fn append(mut self, mut bytes: &[u8]) -> Self {
        while let [byte, rest @ ..] = bytes {
            (self.head, bytes) = (self.head.push(*byte), rest);
        }
        self
    }

    /// Puts the head and the change of `first` in front.
    pub(crate) fn prefix(&mut self, first: Self) {
        self.head = first.append(&self.head()).head;
        self.change = first.change.then(self.change);
    }

    /// Takes the head of `first` for its own, and waits for that after every byte.
    pub(crate) fn replace_head(&mut self, first: Self) {
        self.head = first.head;
        self.each = self.each.max(first.last);
    }

    /// Keeps the driver's note of where text goes on, although the command moves the cursor.
    pub(crate) fn keep_cursor_lost(&mut self) {
        self.change = self.change.except(Change::MOVED);
    }

    /// Replaces the last byte of the head.
    pub(crate) fn set_parameter(&mut self, value: u8) {
        self.head = self
            .head
            .with_len(self.head.len().saturating_sub(1) as u8)
            .push(value);
    }
}

impl<M> Clone for Command<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Command<'_, M> {}

impl<M> fmt::Debug for Command<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "Command({:02X?}, {:02X?}, {:?})",
            &*self.head(),
            self.payload,
            self.last
        )
    }
}

#[cfg(feature = "defmt")]
impl<M> defmt::Format for Command<'_, M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Command({=[u8]:02X}, {=[u8]:02X}, {})",
            &*self.head(),
            self.payload,
            self.last
        );
    }
}
