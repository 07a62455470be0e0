mod enqueue;
mod poll;
mod queue;
mod stream;

use poll::Stopwatch;
use queue::Queue;
pub use stream::Stream;

use super::{Action, Done, Driver, Goal, Machine, Transfer, basics, common};
use crate::command::{Query, Risk, Sequence};
use crate::error::ReplyError;
use crate::frame::Flushable;
use crate::model::Reporting;
use crate::text::{Charset, Everything};
use crate::transport::{AnyLink, BlockingLink, Receives, bus::CarriesReports};
use crate::{Error, Micros, Model, Supports};

/// The driver that never waits. Calls put bytes in a queue, and `poll` sends them.
///
/// The queue holds `N` bytes and takes three times that in RAM. A call that does not fit returns
/// [`Error::QueueFull`], or [`Error::QueueTooSmall`] if the queue was empty, and queues nothing.
///
/// ```
/// # use embedded_vfd::{Cu24063Y100, NbUart, Progress, QueuedVfd};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Cu24063Y100);
/// # let (tx, clock) = (module.uart(38_400), || module.now().as_micros() as u32);
/// let mut vfd = QueuedVfd::<_, _, _, 64>::new(Cu24063Y100, NbUart::new(tx, 38_400), clock);
/// vfd.init()?;
/// while let Progress::Pending(time) = vfd.poll()? {
///     module.advance(time.into()); // Firmware sets a timer here, and does other work.
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
    number: u8,
}

/// The sender of a [`QueuedVfd`].
#[derive(Debug)]
pub struct Queued<K, const N: usize> {
    machine: Machine,
    stopwatch: Stopwatch,
    clock: K,
    /// The payload of the filler that is going out.
    filler: &'static [u8],
    /// Whether the machine has to finish once the queue is empty.
    needs_finish: bool,
    /// While a [`Stream`] has more to queue, the risk of the command that it has got to.
    streaming: Option<Risk>,
    /// The number of the latest [`Ticket`].
    ticket: u8,
    queue: Queue<N>,
}

#[cfg(feature = "defmt")]
impl<K, const N: usize> defmt::Format for Queued<K, N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Queued({=usize} of {=usize})", self.queue.len(), N);
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, K: Clock, const N: usize> QueuedVfd<M, L, K, N> {
    /// Makes a driver, and sends nothing. The first byte waits for the module to start up.
    pub fn new(_model: M, link: L, clock: K) -> Self {
        const { assert!(N > 0, "the queue needs room for a byte") };
        let sender = Queued {
            machine: Machine::default(),
            stopwatch: Stopwatch::default(),
            clock,
            filler: &[],
            needs_finish: false,
            streaming: None,
            ticket: 0,
            queue: Queue::default(),
        };
        Self::from_parts(link, sender)
    }
}

impl<M: Model, L, K, const N: usize, C> QueuedVfd<M, L, K, N, C> {
    /// Returns the link and the clock. What is still queued is not sent.
    pub fn release(self) -> (L, K) {
        (self.link, self.sender.clock)
    }

    /// Tells the driver that the module has been switched off and on, and empties the queue.
    pub fn after_power_cycle(&mut self)
    where
        L: AnyLink,
    {
        self.abandon();
        self.protocol.power_cycled(&mut self.link);
    }

    /// Returns how many more bytes the queue takes.
    pub fn room(&self) -> usize {
        N - self.sender.queue.len()
    }

    /// Returns whether every byte has reached the module, and no answer is awaited.
    pub fn is_idle(&self) -> bool {
        !self.has_work() && self.protocol.pacer.in_flight == 0
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, K: Clock, const N: usize, C: Charset<M>>
    QueuedVfd<M, L, K, N, C>
{
    /// Sends what the module and the bus can take now. An error empties the queue.
    pub fn poll(&mut self) -> Done<L, Progress> {
        self.drop_stream();
        Ok(self.work()?)
    }

    common::common_methods!(Done<L>);

    fn run<'a>(&mut self, mut sequence: impl Sequence<'a, M>, max_risk: Risk) -> Done<L> {
        self.admit(&mut sequence, max_risk)?;
        self.enqueue(None, &mut sequence)
    }

    /// Empties the queue and queues [`Vfd::recover`](super::Vfd::recover).
    ///
    /// With no reset pin, a write to EEPROM or FROM that is under way is left to finish, and the
    /// call returns [`Error::ResetNeeded`].
    pub fn recover(&mut self) -> Done<L> {
        if L::HAS_RESET {
            self.abandon();
            self.sender.machine.begin::<M>(Transfer::Reset);
            self.protocol.state.restart();
        } else {
            self.protocol.partial.check(Risk::Unsettling)?;
            self.abandon();
            self.protocol.assume_worst();
        }
        self.init()
    }

    /// Queues [`Vfd::flush`](super::Vfd::flush). The frame or grid is free again at once.
    pub fn flush(&mut self, picture: &mut impl Flushable<M>) -> Done<L> {
        self.send(picture.update::<C>())
    }

    /// Queues a question. Until it is answered, another one fails with [`Error::QueueFull`].
    pub fn ask<Q: Query<M, L::Bus>>(&mut self, mut query: Q) -> Done<L, Ticket<Q>>
    where
        L::Transport: Receives,
    {
        if !self.has_work() {
            self.protocol.prepare_to_read::<L::Bus>();
        }
        self.admit(&mut basics::Nothing, Risk::Harmless)?;
        if self.is_asking() {
            return Err(Error::QueueFull);
        }
        let (mut question, mut inbox) = query.open(&self.protocol.state);
        self.admit(&mut question, Risk::Harmless)?;
        self.enqueue(Some(Goal::Silence), &mut question)?;
        // The verdict on an earlier packet may just have arrived.
        inbox.accepted = self.sender.machine.exchange.listener.inbox.accepted;
        self.sender.machine.exchange.listener.inbox = inbox;
        let number = self.sender.ticket.wrapping_add(1);
        self.sender.ticket = number;
        Ok(Ticket { query, number })
    }

    /// Returns the answer to the latest question, or `None` until `poll` has read it.
    pub fn answer<Q: Query<M, L::Bus>>(&self, ticket: &Ticket<Q>) -> Done<L, Option<Q::Answer>> {
        if ticket.number != self.sender.ticket {
            return Err(ReplyError::Missing.into());
        }
        if self.is_asking() {
            return Ok(None);
        }
        let bytes = self.sender.machine.exchange.listener.inbox.answer()?;
        Ok(Some(ticket.query.parse(bytes)?))
    }

    /// Returns the oldest report that the module has sent. It reads new ones only when idle.
    pub fn report(&mut self) -> Done<L, Option<M::Report>>
    where
        M: Reporting,
        L::Bus: CarriesReports,
        L::Transport: Receives,
    {
        self.drop_stream();
        if self.is_idle() && self.sender.machine.action == Action::Idle {
            self.sender.machine.listen(Goal::Report);
            let _ = self.work()?;
        }
        Ok(M::take_report(&mut self.protocol.mailbox)?)
    }
}

common::writers!([K: Clock, const N: usize] QueuedVfd<M, L, K, N, C>);
