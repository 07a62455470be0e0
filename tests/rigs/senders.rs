//! The three senders behind one object-safe trait.

use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_vfd::command::{Query, Sequence, State};
use embedded_vfd::driver::Clock;
use embedded_vfd::transport::{AsyncLink, BlockingLink, Receives};
use embedded_vfd::{
    AsyncVfd, Command, Error, InputError, Model, Progress, QueuedVfd, Supports, Vfd,
};
use embedded_vfd_sim::{Delay, Module, Tick};

use super::{Answer, Failure, Outcome, Question, Rigged, Sender, Setup};

const QUEUE: usize = 1024;
/// More than any call of any test needs, so that waiting for ever fails the test.
const MOST_POLLS: usize = 20_000_000;

pub struct Erased<'c, 'a, M>(pub &'c mut dyn Sequence<'a, M>);

impl<'a, M: Model> Sequence<'a, M> for Erased<'_, 'a, M> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        self.0.check(state)
    }

    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'a, M>> {
        self.0.next(index, state)
    }
}

pub enum Call<'c, 'a, M> {
    Init,
    Recover,
    SetCursor(u8, u8),
    SetBrightness(u8),
    Print(&'c str),
    Send(Erased<'c, 'a, M>),
    Stream(Erased<'c, 'a, M>),
}

pub trait Driver<M> {
    fn call(&mut self, call: Call<'_, '_, M>, runner: &mut Runner) -> Outcome;
    fn ask(&mut self, question: Question, runner: &mut Runner) -> Outcome<Answer>;
    fn after_power_cycle(&mut self);
}

/// Polls futures and queues to their end.
pub struct Runner {
    module: Module,
    delay: Delay,
    poll_after: fn(Duration) -> Duration,
    /// How often a future has been pending.
    pub awaits: usize,
    /// Drops the future that is pending when `awaits` is this.
    pub drop_at: Option<usize>,
    /// How far the clock has moved inside the queued sender's `poll`.
    pub time_in_polls: Duration,
}

impl Runner {
    pub fn new(module: &Module, setup: &Setup) -> Self {
        Self {
            module: module.clone(),
            delay: module.delay().with_tick(setup.tick),
            poll_after: setup.poll_after,
            awaits: 0,
            drop_at: None,
            time_in_polls: Duration::ZERO,
        }
    }

    fn finish<T, E>(&mut self, future: impl Future<Output = Result<T, Error<E>>>) -> Outcome<T>
    where
        E: std::fmt::Debug,
    {
        let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
        for _ in 0..MOST_POLLS {
            if let Poll::Ready(outcome) = future.as_mut().poll(&mut context) {
                return Ok(outcome?);
            }
            self.awaits += 1;
            if self.drop_at == Some(self.awaits - 1) {
                return Err(Failure::Dropped);
            }
        }
        panic!("the future never ends");
    }

    fn drain(&mut self, poll: &mut dyn FnMut() -> Outcome<Progress>) -> Outcome {
        for _ in 0..MOST_POLLS {
            let before = self.module.now();
            let progress = poll();
            self.time_in_polls += self.module.now() - before;
            let Progress::Pending(time) = progress? else {
                return Ok(());
            };
            let time = (self.poll_after)(time.into()).as_micros();
            self.delay.delay_us(time.try_into().unwrap_or(u32::MAX));
        }
        panic!("the queue never empties");
    }
}

/// A timer that can end early goes with a clock that counts whole ticks.
pub struct TickingClock(Module, Tick);

impl Clock for TickingClock {
    fn now_micros(&mut self) -> u32 {
        let now = self.0.now();
        match self.1 {
            Tick::Early(tick) => {
                (now.as_nanos() / tick.as_nanos() * tick.as_nanos() / 1_000) as u32
            }
            _ => now.as_micros() as u32,
        }
    }
}

pub enum AnySender<M: Model, L> {
    Blocking(Vfd<M, L, Delay>),
    Async(AsyncVfd<M, L, Delay>),
    Queued(Box<QueuedVfd<M, L, TickingClock, QUEUE>>),
}

/// Puts a question to the sender of a link that can hear the answer.
pub type Asker<M, L> = fn(&mut AnySender<M, L>, Question, &mut Runner) -> Outcome<Answer>;

pub fn connect<M, L>(
    link: L,
    asker: Asker<M, L>,
    module: &Module,
    setup: &Setup,
) -> Box<dyn Driver<M>>
where
    M: Rigged + Supports<L::Bus>,
    L: BlockingLink + AsyncLink + 'static,
{
    let (model, delay) = (M::default(), module.delay().with_tick(setup.tick));
    macro_rules! set_up {
        ($vfd:expr) => {
            M::configure($vfd.with_timing(setup.timing), setup)
        };
    }
    let sender = match setup.sender {
        Sender::Blocking => AnySender::Blocking(set_up!(Vfd::new(model, link, delay))),
        Sender::Async => AnySender::Async(set_up!(AsyncVfd::new(model, link, delay))),
        Sender::Queued => {
            let clock = TickingClock(module.clone(), setup.tick);
            AnySender::Queued(Box::new(set_up!(QueuedVfd::new(model, link, clock))))
        }
    };
    Box::new((sender, asker))
}

macro_rules! run {
    ($sender:expr, $runner:expr, $($call:tt)*) => {
        match $sender {
            AnySender::Blocking(vfd) => Ok(vfd.$($call)*?),
            AnySender::Async(vfd) => $runner.finish(vfd.$($call)*),
            AnySender::Queued(vfd) => {
                vfd.$($call)*?;
                $runner.drain(&mut || Ok(vfd.poll()?))
            }
        }
    };
}

impl<M: Supports<L::Bus>, L: BlockingLink + AsyncLink> Driver<M>
    for (AnySender<M, L>, Asker<M, L>)
{
    fn call(&mut self, call: Call<'_, '_, M>, runner: &mut Runner) -> Outcome {
        match (&mut self.0, call) {
            (sender, Call::Init) => run!(sender, runner, init()),
            (sender, Call::Recover) => run!(sender, runner, recover()),
            (sender, Call::SetCursor(x, y)) => run!(sender, runner, set_cursor(x, y)),
            (sender, Call::SetBrightness(level)) => run!(sender, runner, set_brightness(level)),
            (sender, Call::Print(text)) => run!(sender, runner, print(text)),
            (AnySender::Queued(vfd), Call::Stream(commands)) => {
                let mut stream = vfd.stream(commands)?;
                runner.drain(&mut || Ok(stream.poll()?))
            }
            (sender, Call::Send(commands) | Call::Stream(commands)) => {
                run!(sender, runner, send(commands))
            }
        }
    }

    fn ask(&mut self, question: Question, runner: &mut Runner) -> Outcome<Answer> {
        (self.1)(&mut self.0, question, runner)
    }

    fn after_power_cycle(&mut self) {
        match &mut self.0 {
            AnySender::Blocking(vfd) => vfd.after_power_cycle(),
            AnySender::Async(vfd) => vfd.after_power_cycle(),
            AnySender::Queued(vfd) => vfd.after_power_cycle(),
        }
    }
}

impl<M: Supports<L::Bus>, L: BlockingLink<Transport: Receives> + AsyncLink> AnySender<M, L> {
    pub fn ask<Q: Query<M, L::Bus>>(
        &mut self,
        query: Q,
        runner: &mut Runner,
    ) -> Outcome<Q::Answer> {
        match self {
            Self::Blocking(vfd) => Ok(vfd.ask(query)?),
            Self::Async(vfd) => runner.finish(vfd.ask(query)),
            Self::Queued(vfd) => {
                let ticket = vfd.ask(query)?;
                runner.drain(&mut || Ok(vfd.poll()?))?;
                Ok(vfd.answer(&ticket)?.expect("an idle sender has its answer"))
            }
        }
    }

    pub fn report(&mut self, runner: &mut Runner) -> Outcome<Option<M::Report>>
    where
        M: embedded_vfd::model::Reporting,
        L::Bus: embedded_vfd::transport::bus::CarriesReports,
    {
        match self {
            Self::Blocking(vfd) => Ok(vfd.report()?),
            Self::Async(vfd) => runner.finish(vfd.report()),
            Self::Queued(vfd) => Ok(vfd.report()?),
        }
    }
}
