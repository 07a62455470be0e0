use embedded_vfd::command::{Query, Sequence};
use embedded_vfd::driver::Clock;
use embedded_vfd::frame::Flushable;
use embedded_vfd::model::Reporting;
use embedded_vfd::transport::bus::CarriesReports;
use embedded_vfd::transport::{AnyLink, BlockingLink, Receives};
use embedded_vfd::{Error, Model, Progress, QueuedVfd, Supports, Vfd};
use embedded_vfd_sim::{Delay, Module};

pub type Outcome<L, T = ()> = Result<T, Error<<L as AnyLink>::Error>>;

/// A sender whose calls return once they are through.
pub trait Sender<M: Model> {
    type Link: AnyLink;

    fn init(&mut self) -> Outcome<Self::Link>;
    fn recover(&mut self) -> Outcome<Self::Link>;
    fn clear(&mut self) -> Outcome<Self::Link>;
    fn home(&mut self) -> Outcome<Self::Link>;
    fn set_cursor(&mut self, column: u8, row: u8) -> Outcome<Self::Link>;
    fn set_brightness(&mut self, percent: u8) -> Outcome<Self::Link>;
    fn print(&mut self, text: &str) -> Outcome<Self::Link>;
    fn send<'a>(&mut self, commands: impl Sequence<'a, M>) -> Outcome<Self::Link>;
    fn flush(&mut self, picture: &mut impl Flushable<M>) -> Outcome<Self::Link>;
    fn ask<Q: Query<M, <Self::Link as AnyLink>::Bus>>(
        &mut self,
        query: Q,
    ) -> Outcome<Self::Link, Q::Answer>
    where
        <Self::Link as AnyLink>::Transport: Receives;
    fn report(&mut self) -> Outcome<Self::Link, Option<M::Report>>
    where
        M: Reporting,
        <Self::Link as AnyLink>::Bus: CarriesReports,
        <Self::Link as AnyLink>::Transport: Receives;
}

/// The calls that take the same form in every sender. `$call` runs one to its end.
macro_rules! calls {
    ($call:ident) => {
        fn init(&mut self) -> Outcome<L> {
            $call!(self, init())
        }
        fn recover(&mut self) -> Outcome<L> {
            $call!(self, recover())
        }
        fn clear(&mut self) -> Outcome<L> {
            $call!(self, clear())
        }
        fn home(&mut self) -> Outcome<L> {
            $call!(self, home())
        }
        fn set_cursor(&mut self, column: u8, row: u8) -> Outcome<L> {
            $call!(self, set_cursor(column, row))
        }
        fn set_brightness(&mut self, percent: u8) -> Outcome<L> {
            $call!(self, set_brightness(percent))
        }
        fn print(&mut self, text: &str) -> Outcome<L> {
            $call!(self, print(text))
        }
        fn send<'a>(&mut self, commands: impl Sequence<'a, M>) -> Outcome<L> {
            $call!(self, send(commands))
        }
        fn flush(&mut self, picture: &mut impl Flushable<M>) -> Outcome<L> {
            $call!(self, flush(picture))
        }
    };
}

macro_rules! questions {
    ($call:ident) => {
        fn ask<Q: Query<M, L::Bus>>(&mut self, query: Q) -> Outcome<L, Q::Answer>
        where
            L::Transport: Receives,
        {
            $call!(self, ask(query))
        }
        fn report(&mut self) -> Outcome<L, Option<M::Report>>
        where
            M: Reporting,
            L::Bus: CarriesReports,
            L::Transport: Receives,
        {
            $call!(self, report())
        }
    };
}

macro_rules! blocking {
    ($vfd:expr, $($call:tt)*) => { $vfd.$($call)* };
}

impl<M: Supports<L::Bus>, L: BlockingLink> Sender<M> for Vfd<M, L, Delay> {
    type Link = L;
    calls!(blocking);
    questions!(blocking);
}

macro_rules! awaited {
    ($vfd:expr, $($call:tt)*) => { embassy_futures::block_on($vfd.$($call)*) };
}

impl<M: Supports<L::Bus>, L: embedded_vfd::transport::AsyncLink> Sender<M>
    for embedded_vfd::AsyncVfd<M, L, Delay>
{
    type Link = L;
    calls!(awaited);
    questions!(awaited);
}

pub struct SimClock(pub Module);

impl Clock for SimClock {
    fn now_micros(&mut self) -> u32 {
        self.0.now().as_micros() as u32
    }
}

/// A queued driver that is polled whenever it asks to be.
pub struct Polled<M: Model, L> {
    pub vfd: QueuedVfd<M, L, SimClock, 4096>,
    module: Module,
}

pub fn polled<M: Supports<L::Bus>, L: BlockingLink>(
    model: M,
    link: L,
    module: &Module,
) -> Polled<M, L> {
    Polled {
        vfd: QueuedVfd::new(model, link, SimClock(module.clone())),
        module: module.clone(),
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink> Polled<M, L> {
    pub fn drain(&mut self) -> Outcome<L> {
        drain(&self.module, || self.vfd.poll())
    }
}

/// Polls as often as it is asked to, until all is sent.
pub fn drain<E>(module: &Module, mut poll: impl FnMut() -> Result<Progress, E>) -> Result<(), E> {
    while let Progress::Pending(time) = poll()? {
        module.advance(time.into());
    }
    Ok(())
}

macro_rules! queued {
    ($polled:expr, $($call:tt)*) => { $polled.vfd.$($call)*.and_then(|()| $polled.drain()) };
}

impl<M: Supports<L::Bus>, L: BlockingLink> Sender<M> for Polled<M, L> {
    type Link = L;
    calls!(queued);

    fn ask<Q: Query<M, L::Bus>>(&mut self, query: Q) -> Outcome<L, Q::Answer>
    where
        L::Transport: Receives,
    {
        let ticket = self.vfd.ask(query)?;
        self.drain()?;
        Ok(self
            .vfd
            .answer(&ticket)?
            .expect("an idle sender has its answer"))
    }

    fn report(&mut self) -> Outcome<L, Option<M::Report>>
    where
        M: Reporting,
        L::Bus: CarriesReports,
        L::Transport: Receives,
    {
        self.vfd.report()
    }
}
