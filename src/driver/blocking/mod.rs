mod wire;

use embedded_hal::delay::DelayNs;

use super::{Done, Driver, Exchange, Goal, basics, common};
use crate::command::{Query, Risk, Sequence};
use crate::frame::Flushable;
use crate::model::Reporting;
use crate::text::{Charset, Everything};
use crate::transport::{AnyLink, BlockingLink, Receives, bus::CarriesReports};
use crate::{Model, Supports};

/// The blocking driver. A call returns when its last byte has reached the module.
///
/// ```
/// # use embedded_vfd::{Cu24063Y100, Uart, Vfd};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Cu24063Y100);
/// # let (tx, busy, delay) = (module.uart(38_400), module.serial_busy(), module.delay());
/// let mut vfd = Vfd::new(Cu24063Y100, Uart::new(tx, 38_400).with_busy(busy), delay);
/// vfd.init()?;
/// write!(vfd, "{} rpm", 1200)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Vfd<M, L, D, C = Everything> = Driver<M, L, Blocking<D>, C>;

/// The sender of a [`Vfd`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Blocking<D> {
    delay: D,
}

impl<M: Supports<L::Bus>, L: BlockingLink, D: DelayNs> Vfd<M, L, D> {
    /// Makes a driver, and sends nothing. The first call waits for the module to start up.
    pub fn new(_model: M, link: L, delay: D) -> Self {
        Self::from_parts(link, Blocking { delay })
    }
}

impl<M: Model, L, D, C> Vfd<M, L, D, C> {
    /// Returns the link and the delay.
    pub fn release(self) -> (L, D) {
        (self.link, self.sender.delay)
    }

    /// Tells the driver that the module has been switched off and on. Call `init()` next.
    pub fn after_power_cycle(&mut self)
    where
        L: AnyLink,
    {
        self.protocol.power_cycled(&mut self.link);
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink, D: DelayNs, C: Charset<M>> Vfd<M, L, D, C> {
    common::common_methods!(Done<L>);

    fn run<'a>(&mut self, mut sequence: impl Sequence<'a, M>, max_risk: Risk) -> Done<L> {
        self.call::<false>(&mut sequence, max_risk, &mut Exchange::default())
    }

    /// Initialises the module, even if it is in the middle of a command. Call it after an error.
    ///
    /// It uses the reset pin if that is wired. Otherwise it waits for a start-up and sends enough
    /// filler to complete any command, which also works after the processor has restarted.
    pub fn recover(&mut self) -> Done<L> {
        if L::HAS_RESET {
            self.reset()?;
        } else {
            self.protocol.assume_worst();
        }
        self.init()
    }

    /// Sends what differs between the glass and a frame or a grid.
    pub fn flush(&mut self, picture: &mut impl Flushable<M>) -> Done<L> {
        self.send(picture.update::<C>())
    }

    /// Asks the module a question and waits for the answer.
    pub fn ask<Q: Query<M, L::Bus>>(&mut self, mut query: Q) -> Done<L, Q::Answer>
    where
        L::Transport: Receives,
    {
        self.protocol.prepare_to_read::<L::Bus>();
        self.send(basics::Nothing)?;
        self.drain(Goal::Silence)?;
        let mut exchange = Exchange::default();
        let (mut question, inbox) = query.open(&self.protocol.state);
        exchange.listener.inbox = inbox;
        self.call::<true>(&mut question, Risk::Harmless, &mut exchange)?;
        Ok(query.parse(exchange.listener.inbox.answer()?)?)
    }

    /// Returns the oldest report that the module has sent, such as a key press, without waiting.
    pub fn report(&mut self) -> Done<L, Option<M::Report>>
    where
        M: Reporting,
        L::Bus: CarriesReports,
        L::Transport: Receives,
    {
        self.drain(Goal::Report)?;
        Ok(M::take_report(&mut self.protocol.mailbox)?)
    }
}

common::writers!([D: DelayNs] Vfd<M, L, D, C>);
