mod wire;

use core::fmt;

use embedded_hal_async::delay::DelayNs;

use super::Driver;
use super::basics::{self, Clear, Init, Nothing};
use super::listening::Goal;
use super::logic::Talk;
use crate::command::{Query, Risk, Sequence};
use crate::frame::Flushable;
use crate::model::{Reporting, UserGlyphs};
use crate::text::{Charset, CjkText, Everything, Formatted, Text};
use crate::transport::bus::CarriesReports;
use crate::transport::{AnyLink, AsyncLink, Receives};
use crate::{Error, Glyph, Model, Slot, Supports};

/// The async driver: [`Vfd`](super::Vfd) with `await`.
///
/// Any of its futures may be dropped. The next call flushes out a half-sent command where that
/// is harmless, and otherwise returns an error that says what to call. A dropped `flush` starts
/// again with the whole picture, so a deadline has to leave time for that.
pub type AsyncVfd<M, L, D, C = Everything> = Driver<M, L, Async<D>, C>;

/// The sender of an [`AsyncVfd`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Async<D> {
    delay: D,
}

impl<M: Supports<L::Bus>, L: AsyncLink, D: DelayNs> AsyncVfd<M, L, D> {
    /// Takes the parts and sends nothing. The first call waits out the module's start-up.
    #[inline(always)]
    pub fn new(model: M, link: L, delay: D) -> Self {
        let _ = model;
        Self::from_parts(link, Async { delay })
    }
}

impl<M: Model, L, D, C> AsyncVfd<M, L, D, C> {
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

impl<M: Supports<L::Bus>, L: AsyncLink, D: DelayNs, C: Charset<M>> AsyncVfd<M, L, D, C> {
    /// Clears the screen, hides the cursor and returns every setting to its power-on value.
    pub async fn init(&mut self) -> Result<(), Error<L::Error>> {
        self.run(&mut Init, Risk::Unsettling, &mut Talk::default())
            .await
    }

    /// Like [`init`](Self::init), whatever the module was in the middle of.
    ///
    /// It uses the reset pin if that is wired. Otherwise it waits out a start-up and sends enough
    /// filler to complete any command, which also works after the processor has restarted.
    pub async fn recover(&mut self) -> Result<(), Error<L::Error>> {
        if L::HAS_RESET {
            self.reset().await?;
        } else {
            self.logic.suspect();
        }
        self.init().await
    }

    /// Sends a command of this model, an array of them, or any other [`Sequence`].
    ///
    /// A function that checks its parameters returns a `Result`, which can be passed as it is.
    pub async fn send<'a>(
        &mut self,
        mut commands: impl Sequence<'a, M>,
    ) -> Result<(), Error<L::Error>> {
        self.run(&mut commands, Risk::Harmless, &mut Talk::default())
            .await
    }

    /// Darkens the screen and puts the cursor at the top left.
    pub async fn clear(&mut self) -> Result<(), Error<L::Error>> {
        self.send(Clear).await
    }

    /// Puts the cursor at the top left.
    pub async fn home(&mut self) -> Result<(), Error<L::Error>> {
        self.send(M::home(&self.logic.state)).await
    }

    /// Puts the cursor on a character cell of the current font, counted from 0.
    ///
    /// The cell is checked against the glass. A GU-7000 ignores one outside its current window.
    pub async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<L::Error>> {
        self.send(basics::set_cursor(column, row, &self.logic.state))
            .await
    }

    /// Selects the module's lowest brightness that reaches `percent`, from 0 to 100.
    ///
    /// 0 is dark on the K610A8 and the 160S321A1. 1 is the dimmest light on every model.
    pub async fn set_brightness(&mut self, percent: u8) -> Result<(), Error<L::Error>> {
        self.send(basics::brightness(percent)).await
    }

    /// Shows text at the cursor. See [`text`](crate::text) for the rules.
    pub async fn print(&mut self, text: &str) -> Result<(), Error<L::Error>> {
        self.send(Text::<C>::new(text)).await
    }

    /// Shows text that [`cjk!`](crate::cjk) has encoded.
    pub async fn print_cjk(&mut self, text: CjkText) -> Result<(), Error<L::Error>> {
        self.send(Text::<C>::cjk(text)).await
    }

    /// Makes `write!` and `writeln!` work, with the real error as their result.
    ///
    /// Its future is not `Send`. Where that matters, write into a [`Grid`](crate::Grid).
    pub async fn write_fmt(
        &mut self,
        arguments: fmt::Arguments<'_>,
    ) -> Result<(), Error<L::Error>> {
        self.send(Formatted::<C>::new(arguments)).await
    }

    /// Stores a glyph, which [`Slot::to_char`] then stands for in text.
    pub async fn define_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Result<(), Error<L::Error>>
    where
        M: UserGlyphs,
    {
        self.send(M::define_glyph(slot, glyph)).await
    }

    /// Sends what differs between the glass and a frame or a grid.
    pub async fn flush(&mut self, picture: &mut impl Flushable<M>) -> Result<(), Error<L::Error>> {
        self.send(picture.update::<C>()).await
    }

    /// Asks the module a question and waits for the answer.
    pub async fn ask<Q: Query<M, L::Bus>>(
        &mut self,
        mut query: Q,
    ) -> Result<Q::Answer, Error<L::Error>>
    where
        L::Transport: Receives,
    {
        let mut talk = Talk::default();
        self.run(&mut Nothing, Risk::Harmless, &mut talk).await?;
        self.listen(Goal::Silence, &mut talk.inbox).await?;
        let (mut question, inbox) = query.open(&self.logic.state);
        talk.inbox = inbox;
        self.run(&mut question, Risk::Harmless, &mut talk).await?;
        Ok(query.parse(talk.inbox.answer()?)?)
    }

    /// The oldest report that the module has sent unasked, such as a key press. It does not wait.
    pub async fn report(&mut self) -> Result<Option<M::Report>, Error<L::Error>>
    where
        M: Reporting,
        L::Bus: CarriesReports,
        L::Transport: Receives,
    {
        self.listen(Goal::Report, &mut Talk::default().inbox)
            .await?;
        Ok(M::take_report(&mut self.logic.mailbox)?)
    }
}
