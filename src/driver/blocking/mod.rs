mod wire;

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::Driver;
use super::basics::{self, Clear, Init, Nothing};
use super::listening::Goal;
use super::logic::Talk;
use crate::command::{Query, Risk, Sequence};
use crate::frame::Flushable;
use crate::model::{Reporting, UserGlyphs};
use crate::text::{Charset, CjkText, Everything, Formatted, Text};
use crate::transport::bus::CarriesReports;
use crate::transport::{AnyLink, BlockingLink, Receives};
use crate::{Error, Glyph, Model, Slot, Supports};

/// The blocking driver. A call returns when its last byte has reached the module.
pub type Vfd<M, L, D, C = Everything> = Driver<M, L, Blocking<D>, C>;

/// The sender of a [`Vfd`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Blocking<D> {
    delay: D,
}

impl<M: Supports<L::Bus>, L: BlockingLink, D: DelayNs> Vfd<M, L, D> {
    /// Takes the parts and sends nothing. The first call waits out the module's start-up.
    #[inline(always)]
    pub fn new(model: M, link: L, delay: D) -> Self {
        let _ = model;
        Self::from_parts(link, Blocking { delay })
    }
}

impl<M: Model, L, D, C> Vfd<M, L, D, C> {
    /// Hands back the link and the delay.
    pub fn release(self) -> (L, D) {
        (self.link, self.sender.delay)
    }

    /// Tells the driver that the module has been switched off and on. Call `init()` next.
    pub fn after_power_cycle(&mut self)
    where
        L: AnyLink,
    {
        self.logic.power_cycled(&mut self.link);
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, D: DelayNs, C: Charset<M>> Vfd<M, L, D, C> {
    /// Clears the screen, hides the cursor and returns every setting to its power-on value.
    pub fn init(&mut self) -> Result<(), Error<L::Error>> {
        self.run(&mut Init, Risk::Unsettling, &mut Talk::default())
    }

    /// Like [`init`](Self::init), whatever the module was in the middle of.
    ///
    /// It uses the reset pin if that is wired. Otherwise it waits out a start-up and sends enough
    /// filler to complete any command, which also works after the processor has restarted.
    pub fn recover(&mut self) -> Result<(), Error<L::Error>> {
        if L::HAS_RESET {
            self.reset()?;
        } else {
            self.logic.suspect();
        }
        self.init()
    }

    /// Sends a command of this model, an array of them, or any other [`Sequence`].
    ///
    /// A function that checks its parameters returns a `Result`, which can be passed as it is.
    #[inline(always)]
    pub fn send<'a>(&mut self, mut commands: impl Sequence<'a, M>) -> Result<(), Error<L::Error>> {
        self.run(&mut commands, Risk::Harmless, &mut Talk::default())
    }

    /// Darkens the screen and puts the cursor at the top left.
    pub fn clear(&mut self) -> Result<(), Error<L::Error>> {
        self.send(Clear)
    }

    /// Puts the cursor at the top left.
    pub fn home(&mut self) -> Result<(), Error<L::Error>> {
        self.send(M::home(&self.logic.state))
    }

    /// Puts the cursor on a character cell of the current font, counted from 0.
    ///
    /// The cell is checked against the glass. A GU-7000 ignores one outside its current window.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<L::Error>> {
        self.send(basics::set_cursor(column, row, &self.logic.state))
    }

    /// Selects the module's lowest brightness that reaches `percent`, from 0 to 100.
    ///
    /// 0 is dark on the K610A8 and the 160S321A1. 1 is the dimmest light on every model.
    pub fn set_brightness(&mut self, percent: u8) -> Result<(), Error<L::Error>> {
        self.send(basics::brightness(percent))
    }

    /// Shows text at the cursor. See [`text`](crate::text) for the rules.
    pub fn print(&mut self, text: &str) -> Result<(), Error<L::Error>> {
        self.send(Text::<C>::new(text))
    }

    /// Shows text that [`cjk!`](crate::cjk) has encoded.
    pub fn print_cjk(&mut self, text: CjkText) -> Result<(), Error<L::Error>> {
        self.send(Text::<C>::cjk(text))
    }

    /// Makes `write!` and `writeln!` work, with the real error as their result.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error<L::Error>> {
        self.send(Formatted::<C>::new(arguments))
    }

    /// Stores a glyph, which [`Slot::to_char`] then stands for in text.
    pub fn define_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Result<(), Error<L::Error>>
    where
        M: UserGlyphs,
    {
        self.send(M::define_glyph(slot, glyph))
    }

    /// Sends what differs between the glass and a frame or a grid.
    pub fn flush(&mut self, picture: &mut impl Flushable<M>) -> Result<(), Error<L::Error>> {
        self.send(picture.update::<C>())
    }

    /// Asks the module a question and waits for the answer.
    pub fn ask<Q: Query<M, L::Bus>>(&mut self, mut query: Q) -> Result<Q::Answer, Error<L::Error>>
    where
        L::Transport: Receives,
    {
        let mut talk = Talk::default();
        self.run(&mut Nothing, Risk::Harmless, &mut talk)?;
        self.listen(Goal::Silence, &mut talk.inbox)?;
        let (mut question, inbox) = query.open(&self.logic.state);
        talk.inbox = inbox;
        self.run(&mut question, Risk::Harmless, &mut talk)?;
        Ok(query.parse(talk.inbox.answer()?)?)
    }

    /// The oldest report that the module has sent unasked, such as a key press. It does not wait.
    pub fn report(&mut self) -> Result<Option<M::Report>, Error<L::Error>>
    where
        M: Reporting,
        L::Bus: CarriesReports,
        L::Transport: Receives,
    {
        self.listen(Goal::Report, &mut Talk::default().inbox)?;
        Ok(M::take_report(&mut self.logic.mailbox)?)
    }
}
