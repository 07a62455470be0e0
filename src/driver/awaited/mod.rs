mod call;
mod wire;

use call::Flushing;
use embedded_hal_async::delay::DelayNs;

use super::{Action, Done, Driver, Goal, Machine, Transfer, basics, common};
use crate::command::{Query, Risk, Sequence};
use crate::frame::Flushable;
use crate::model::Reporting;
use crate::text::{Charset, Everything};
use crate::transport::{AnyLink, AsyncLink, Level, Receives, bus::CarriesReports};
use crate::{Model, Supports};

/// The async driver. It has the methods of [`Vfd`](super::Vfd), and you `await` them.
///
/// You may drop any of its futures. The next call completes the command that was being sent, or
/// returns an error that says what to call. A `flush` that was dropped goes on where it stopped.
///
/// ```
/// # use embedded_vfd::{AsyncVfd, Cu24063Y100, Uart};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Cu24063Y100);
/// # let (tx, busy, delay) = (module.uart(38_400), module.serial_busy(), module.delay());
/// let mut vfd = AsyncVfd::new(Cu24063Y100, Uart::new(tx, 38_400).with_awaited_busy(busy), delay);
/// # embassy_futures::block_on(async {
/// vfd.init().await?;
/// vfd.print("Ready").await
/// # }).unwrap();
/// ```
pub type AsyncVfd<M, L, D, C = Everything> = Driver<M, L, Async<D>, C>;

/// The sender of an [`AsyncVfd`].
#[derive(Debug)]
#[repr(C)]
pub struct Async<D> {
    flushing: Flushing,
    /// Whether a pause has begun. The next call finds it set if a future was dropped in one.
    pausing: bool,
    machine: Machine,
    delay: D,
}

#[cfg(feature = "defmt")]
impl<D> defmt::Format for Async<D> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Async");
    }
}

impl<M: Supports<L::Bus>, L: AsyncLink, D: DelayNs> AsyncVfd<M, L, D> {
    /// Makes a driver, and sends nothing. The first call waits for the module to start up.
    #[inline(always)]
    pub fn new(_model: M, link: L, delay: D) -> Self {
        let sender = Async {
            machine: Machine::default(),
            flushing: Flushing::No,
            pausing: false,
            delay,
        };
        Self::from_parts(link, sender)
    }
}

impl<M: Model, L, D, C> AsyncVfd<M, L, D, C> {
    /// Returns the link and the delay.
    pub fn release(self) -> (L, D) {
        (self.link, self.sender.delay)
    }

    /// Tells the driver that the module has been switched off and on. Call `init()` next.
    pub fn after_power_cycle(&mut self)
    where
        L: AnyLink,
    {
        self.abandon();
        self.protocol.power_cycled(&mut self.link);
    }
}

impl<M: Supports<L::Bus>, L: AsyncLink, D: DelayNs, C: Charset<M>> AsyncVfd<M, L, D, C> {
    common::common_methods!(impl Future<Output = Done<L>>);

    /// Sends what differs between the glass and a frame or a grid.
    pub fn flush(&mut self, picture: &mut impl Flushable<M>) -> impl Future<Output = Done<L>> {
        self.send(picture.resumable_update::<C>())
    }

    /// The async form of [`Vfd::recover`](super::Vfd::recover).
    pub async fn recover(&mut self) -> Done<L> {
        if !L::HAS_RESET && self.protocol.partial.check::<()>(Risk::Unsettling).is_err() {
            // With its real bytes, a write to EEPROM ends without a power cycle.
            self.send(basics::Nothing).await?;
        }
        self.abandon();
        if L::HAS_RESET {
            self.sender.machine.begin::<M>(Transfer::Reset);
            ResetGuard(self).0.drive(&[]).await?;
            self.protocol.state.restart();
        } else {
            self.protocol.assume_worst();
        }
        self.init().await
    }

    /// The async form of [`Vfd::ask`](super::Vfd::ask).
    pub async fn ask<Q: Query<M, L::Bus>>(&mut self, mut query: Q) -> Done<L, Q::Answer>
    where
        L::Transport: Receives,
    {
        self.protocol.prepare_to_read::<L::Bus>();
        self.send(basics::Nothing).await?;
        self.sender.machine.listen(Goal::Silence);
        self.drive(&[]).await?;
        let (question, inbox) = query.open(&self.protocol.state);
        self.sender.machine.exchange.listener.inbox = inbox;
        self.send(question).await?;
        Ok(query.parse(self.sender.machine.exchange.listener.inbox.answer()?)?)
    }

    /// The async form of [`Vfd::report`](super::Vfd::report).
    pub async fn report(&mut self) -> Done<L, Option<M::Report>>
    where
        M: Reporting,
        L::Bus: CarriesReports,
        L::Transport: Receives,
    {
        self.resume();
        self.drive(&[]).await?;
        self.sender.machine.listen(Goal::Report);
        self.drive(&[]).await?;
        Ok(M::take_report(&mut self.protocol.mailbox)?)
    }
}

/// Ends a reset whose future is dropped, so that /RESET does not stay low.
struct ResetGuard<'v, M: Model, L: AnyLink, D, C>(&'v mut AsyncVfd<M, L, D, C>);

impl<M: Model, L: AnyLink, D, C> Drop for ResetGuard<'_, M, L, D, C> {
    fn drop(&mut self) {
        if self.0.sender.machine.action == Action::DriveReset(Level::High) {
            self.0.link.drive_reset(Level::High).ok();
        }
        self.0.sender.machine.stop();
    }
}
