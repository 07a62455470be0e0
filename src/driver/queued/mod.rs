mod entry;
mod pump;
mod schedule;
mod stream;

use core::fmt;

use entry::{Entry, Item};
use heapless::Deque;
use pump::{Job, Pump};
use schedule::Agenda;
pub use stream::Stream;

use super::Driver;
use super::basics::{self, Clear, Init, Nothing};
use super::listening::Goal;
use crate::command::{Query, Risk, Sequence};
use crate::frame::Flushable;
use crate::model::{Reporting, UserGlyphs};
use crate::text::{Charset, CjkText, Everything, Formatted, Text};
use crate::transport::bus::CarriesReports;
use crate::transport::{AnyLink, BlockingLink, Receives};
use crate::{Error, Glyph, Micros, Model, Slot, Supports};

/// The driver that never waits. Calls put bytes in a queue, and `poll` sends them.
///
/// The queue holds `N` bytes and takes three times that in RAM. A call that does not fit returns
/// [`Error::QueueFull`], or [`Error::QueueTooSmall`] if the queue was empty, and queues nothing.
pub type QueuedVfd<M, L, K, const N: usize, C = Everything> = Driver<M, L, Queued<K, N>, C>;

/// A source of time. Any `FnMut() -> u32` is one.
pub trait Clock {
    /// Microseconds from any start. The count wraps round after `u32::MAX`.
    fn now_micros(&mut self) -> u32;
}

impl<F: FnMut() -> u32> Clock for F {
    fn now_micros(&mut self) -> u32 {
        self()
    }
}

/// What `poll` has left to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "poll again while there is more to do"]
pub enum Progress {
    /// Nothing: every byte has reached the module.
    Idle,
    /// Poll again after this time. Sooner is harmless, and later is only slower.
    Pending(Micros),
}

/// A question that has been queued. [`QueuedVfd::answer`] takes it.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Ticket<Q> {
    query: Q,
    question: u8,
}

/// The sender of a [`QueuedVfd`].
#[derive(Debug)]
pub struct Queued<K, const N: usize> {
    queue: Deque<Entry, N>,
    pump: Pump<K>,
    agenda: Agenda,
    /// Tells the latest question from earlier ones.
    question: u8,
}

#[cfg(feature = "defmt")]
impl<K, const N: usize> defmt::Format for Queued<K, N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Queued({=usize} of {=usize})", self.queue.len(), N);
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, K: Clock, const N: usize> QueuedVfd<M, L, K, N> {
    /// Takes the parts and sends nothing. The first byte waits for the module's start-up.
    pub fn new(model: M, link: L, clock: K) -> Self {
        const { assert!(N > 0, "the queue needs room for a byte") };
        let _ = model;
        let (queue, agenda) = (Deque::new(), Agenda::default());
        Self::from_parts(
            link,
            Queued {
                queue,
                pump: Pump::new(clock),
                agenda,
                question: 0,
            },
        )
    }
}

impl<M: Model, L, K, const N: usize, C> QueuedVfd<M, L, K, N, C> {
    /// Hands back the link and the clock. What is still queued is not sent.
    pub fn release(self) -> (L, K) {
        (self.link, self.sender.pump.clock)
    }

    /// Tells the driver that the module has been switched off and on, and empties the queue.
    pub fn after_power_cycle(&mut self)
    where
        L: AnyLink,
    {
        self.abandon();
        self.logic.power_cycled(&mut self.link);
    }

    /// How many more bytes the queue takes.
    pub fn room(&self) -> usize {
        N - self.sender.queue.len()
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, K: Clock, const N: usize, C: Charset<M>>
    QueuedVfd<M, L, K, N, C>
{
    /// Sends what the module and the bus can take now.
    ///
    /// If a wait for BUSY or the bus times out, the queue is kept and the next poll tries again.
    /// Any other error empties it.
    pub fn poll(&mut self) -> Result<Progress, Error<L::Error>> {
        self.drop_stream();
        Ok(self.work()?)
    }

    /// Queues [`Vfd::init`](super::Vfd::init).
    pub fn init(&mut self) -> Result<(), Error<L::Error>> {
        self.admit(&mut Init, Risk::Unsettling)?;
        self.enqueue(None, Init)
    }

    /// Empties the queue and queues [`Vfd::recover`](super::Vfd::recover).
    ///
    /// With no reset pin, a write to EEPROM or FROM that is under way is left to finish, and the
    /// call returns [`Error::ResetNeeded`].
    pub fn recover(&mut self) -> Result<(), Error<L::Error>> {
        let storing = self.logic.may_be_storing();
        if !L::HAS_RESET && storing && self.logic.hazard.is_torn() {
            return Err(Error::ResetNeeded);
        }
        self.abandon();
        if L::HAS_RESET {
            self.sender.pump.start(Job::Reset { storing });
            self.logic.state.restart();
        } else {
            self.logic.suspect();
        }
        self.init()
    }

    /// Queues a command of this model, an array of them, or any other [`Sequence`].
    pub fn send<'a>(&mut self, mut commands: impl Sequence<'a, M>) -> Result<(), Error<L::Error>> {
        self.admit(&mut commands, Risk::Harmless)?;
        self.enqueue(None, commands)
    }

    /// Queues [`Vfd::clear`](super::Vfd::clear).
    pub fn clear(&mut self) -> Result<(), Error<L::Error>> {
        self.send(Clear)
    }

    /// Queues [`Vfd::home`](super::Vfd::home).
    pub fn home(&mut self) -> Result<(), Error<L::Error>> {
        self.send(M::home(&self.logic.state))
    }

    /// Queues [`Vfd::set_cursor`](super::Vfd::set_cursor).
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<L::Error>> {
        self.send(basics::set_cursor(column, row, &self.logic.state))
    }

    /// Queues [`Vfd::set_brightness`](super::Vfd::set_brightness).
    pub fn set_brightness(&mut self, percent: u8) -> Result<(), Error<L::Error>> {
        self.send(basics::brightness(percent))
    }

    /// Queues [`Vfd::print`](super::Vfd::print).
    pub fn print(&mut self, text: &str) -> Result<(), Error<L::Error>> {
        self.send(Text::<C>::new(text))
    }

    /// Queues [`Vfd::print_cjk`](super::Vfd::print_cjk).
    pub fn print_cjk(&mut self, text: CjkText) -> Result<(), Error<L::Error>> {
        self.send(Text::<C>::cjk(text))
    }

    /// Makes `write!` and `writeln!` work. They queue all of their text or none.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error<L::Error>> {
        self.send(Formatted::<C>::new(arguments))
    }

    /// Queues [`Vfd::define_glyph`](super::Vfd::define_glyph).
    pub fn define_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Result<(), Error<L::Error>>
    where
        M: UserGlyphs,
    {
        self.send(M::define_glyph(slot, glyph))
    }

    /// Queues [`Vfd::flush`](super::Vfd::flush). The frame or grid is free again at once.
    pub fn flush(&mut self, picture: &mut impl Flushable<M>) -> Result<(), Error<L::Error>> {
        self.send(picture.update::<C>())
    }

    /// Queues a question. While one is open, another gets [`Error::QueueFull`].
    pub fn ask<Q: Query<M, L::Bus>>(&mut self, mut query: Q) -> Result<Ticket<Q>, Error<L::Error>>
    where
        L::Transport: Receives,
    {
        self.admit(&mut Nothing, Risk::Harmless)?;
        if self.sender.agenda.asking {
            return Err(Error::QueueFull);
        }
        let (mut question, inbox) = query.open(&self.logic.state);
        self.admit(&mut question, Risk::Harmless)?;
        self.enqueue(Some(Item::Drain), question)?;
        self.expect(inbox);
        Ok(Ticket {
            query,
            question: self.sender.question,
        })
    }

    /// The answer to the latest question, once `poll` has brought it in.
    pub fn answer<Q: Query<M, L::Bus>>(
        &self,
        ticket: &Ticket<Q>,
    ) -> Result<Option<Q::Answer>, Error<L::Error>> {
        if ticket.question != self.sender.question {
            return Err(crate::error::ReplyError::Missing.into());
        }
        if self.sender.agenda.asking {
            return Ok(None);
        }
        Ok(Some(
            ticket
                .query
                .parse(self.sender.agenda.talk.inbox.answer()?)?,
        ))
    }

    /// The oldest report that the module has sent unasked. New ones are read when idle.
    pub fn report(&mut self) -> Result<Option<M::Report>, Error<L::Error>>
    where
        M: Reporting,
        L::Bus: CarriesReports,
        L::Transport: Receives,
    {
        self.drop_stream();
        if self.is_idle() && self.sender.pump.job.is_none() {
            self.listen(Goal::Report);
            let _ = self.work()?;
        }
        Ok(M::take_report(&mut self.logic.mailbox)?)
    }
}
