//! One list of expectations for all parts of a link, so that their order is checked too.

use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::rc::Rc;

use embedded_hal_mock::common::Generic;
use embedded_vfd::error::{Pin, Wait};
use embedded_vfd::transport::Level;
use embedded_vfd::{Error, LinkError, Micros, Timing};

/// With no start-up and no margin, each pause is a bare figure of the model.
pub const BARE: Timing = Timing::new()
    .with_startup(Micros::ZERO)
    .with_margin(Micros::ZERO);

/// [`BARE`] with a timeout of 10 ms.
pub const IMPATIENT: Timing = BARE.with_timeout(Micros::from_millis(10));

/// The timeout of [`IMPATIENT`] after a GU-7000 character that may have scrolled the screen.
pub const AFTER_TEXT: u32 = 10_000 + 2_000;

/// Makes the calls on a blocking and on an async driver, each of which must take exactly the
/// steps. Gives the outcomes, which must be the same too.
macro_rules! play {
    ($model:expr, $timing:expr, $link:expr, $steps:expr, $($call:ident($($argument:expr),*)),+) => {{
        let steps = &$steps[..];
        let script = $crate::script::Script::new(steps);
        let link = $crate::script::wire(&script, $link);
        let mut vfd = embedded_vfd::Vfd::new($model, link, script.timer()).with_timing($timing);
        let blocking = ($(vfd.$call($($argument),*)),+);
        script.done();

        let script = $crate::script::Script::new(steps);
        let link = $crate::script::wire(&script, $link);
        let mut vfd = embedded_vfd::AsyncVfd::new($model, link, script.timer()).with_timing($timing);
        let awaited = ($(embassy_futures::block_on(vfd.$call($($argument),*))),+);
        script.done();

        assert_eq!(blocking, awaited);
        blocking
    }};
}

/// Joins arrays and vectors of steps.
macro_rules! steps {
    ($($part:expr),+ $(,)?) => { [$(&$part[..]),+].concat() };
}

/// Tells a closure in [`play!`] the type of its parameter.
pub fn wire<L>(script: &Script, link: impl FnOnce(&Script) -> L) -> L {
    link(script)
}

pub fn timeout<T, E>(wait: Wait) -> Result<T, Error<E>> {
    Err(LinkError::Timeout(wait).into())
}

pub fn failed<E>(pin: Pin) -> Result<(), Error<E>> {
    Err(LinkError::Pin(pin).into())
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Set(Pin, Level),
    /// The pin is read, and has this level.
    Get(Pin, Level),
    /// BUSY is awaited until it has this level.
    Await(Level),
    /// The driver's delay, in microseconds.
    Pause(u32),
    /// The parallel link's own delay, in nanoseconds.
    Spin(u32),
    /// A whole port is written.
    Data(u8),
    ReleaseD7,
    Write(u8),
    Flush,
    /// The step returns an error.
    Fails(&'static Step),
    /// The step does nothing: a write takes no byte, or a future stays pending.
    Stalls(&'static Step),
    /// BUSY stays at this level from now on, and the driver gives up after so many microseconds.
    Stuck(Level, u32),
}

/// How a part is to answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    Done,
    Reads(Level),
    Fails,
    Stalls,
}

#[derive(Clone)]
pub struct Script(Rc<Shared>);

struct Shared {
    steps: RefCell<Generic<Step>>,
    taken: Cell<usize>,
    stuck: Cell<Option<(Level, u32)>>,
    waited: Cell<u32>,
    checks: RefCell<Vec<Box<dyn FnOnce()>>>,
}

impl Script {
    pub fn new(steps: &[Step]) -> Self {
        Self(Rc::new(Shared {
            steps: RefCell::new(Generic::new(steps)),
            taken: Cell::default(),
            stuck: Cell::default(),
            waited: Cell::default(),
            checks: RefCell::default(),
        }))
    }

    /// A stock mock with expectations of its own, which [`Self::done`] checks as well.
    pub fn mock<T: Clone + Debug + PartialEq + 'static>(&self, expected: &[T]) -> Generic<T> {
        let mock = Generic::new(expected);
        let mut handle = mock.clone();
        self.also_check(move || handle.done());
        mock
    }

    pub fn also_check(&self, check: impl FnOnce() + 'static) {
        self.0.checks.borrow_mut().push(Box::new(check));
    }

    /// Matches what a part was asked to do with the next step. A read may pass either level.
    pub fn take(&self, actual: Step) -> Answer {
        if let Some((level, _)) = self.0.stuck.get() {
            return self.while_stuck(actual, level);
        }
        let index = self.0.taken.replace(self.0.taken.get() + 1);
        let next = self.0.steps.borrow_mut().next();
        let (expected, answer) = match next {
            None => panic!("{actual:?} after the last step"),
            Some(Step::Stuck(level, limit)) => {
                self.0.stuck.set(Some((level, limit)));
                return self.while_stuck(actual, level);
            }
            Some(Step::Fails(step)) => (*step, Answer::Fails),
            Some(Step::Stalls(step)) => (*step, Answer::Stalls),
            Some(step @ Step::Get(_, level)) => (step, Answer::Reads(level)),
            Some(step) => (step, Answer::Done),
        };
        match (actual, expected) {
            (Step::Get(pin, _), Step::Get(expected, _)) if pin == expected => {}
            _ => assert_eq!(actual, expected, "step {index}"),
        }
        answer
    }

    /// The driver may look at BUSY and wait, and do nothing else.
    fn while_stuck(&self, actual: Step, level: Level) -> Answer {
        match actual {
            Step::Get(Pin::Busy | Pin::Data(7), _) => return Answer::Reads(level),
            Step::Await(other) if other != level => return Answer::Stalls,
            Step::Pause(micros) => self.0.waited.set(self.0.waited.get() + micros),
            Step::Set(Pin::Read, _) | Step::ReleaseD7 | Step::Spin(_) => {}
            _ => panic!("{actual:?} while BUSY is stuck"),
        }
        Answer::Done
    }

    pub fn done(&self) {
        self.0.steps.borrow_mut().done();
        self.0.checks.take().into_iter().for_each(|check| check());
        if let Some((_, limit)) = self.0.stuck.get() {
            let (waited, latest) = (self.0.waited.get(), limit + limit / 16 + 1);
            assert!(
                (limit..=latest).contains(&waited),
                "gave up after {waited} µs, not {limit}"
            );
        }
    }
}
