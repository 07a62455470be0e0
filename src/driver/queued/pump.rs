//! The steps of `blocking/wire.rs` from `put` down, as a machine that returns instead of waiting.

use super::Clock;
use crate::driver::beat::Beat;
use crate::driver::logic::{Logic, RESET_PULSE};
use crate::driver::pacer::{Gate, Line};
use crate::driver::timing::Patience;
use crate::error::Wait;
use crate::transport::bus::Bus;
use crate::transport::{Attempt, BlockingLink, BlockingTransport, Level, Transport};
use crate::{LinkError, Micros, Supports};

/// Asks to be polled well before the clock can have wrapped round.
const LONGEST_WAIT: Micros = Micros::from_secs(600);

/// One errand for the pump.
#[derive(Clone, Copy, Debug)]
pub(super) enum Job {
    Put(Beat),
    /// Read a byte after this pause.
    Read(Micros),
    Settle,
    /// Pulse /RESET, once the module is done if it may be `storing`.
    Reset {
        storing: bool,
    },
}

/// The stages of a job, in order. Each job skips some.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Start,
    Wire,
    Flush,
    Pause,
    Rest,
    Busy,
    Act,
    Pulse,
}

/// How far [`Pump::advance`] got.
pub(super) enum Outcome<E> {
    Waiting(Micros),
    Done,
    Read(Result<Option<u8>, LinkError<E>>),
}

/// What came of one stage.
enum Step<E> {
    To(Stage),
    Out(Outcome<E>),
}

#[derive(Debug)]
pub(super) struct Pump<K> {
    pub clock: K,
    pub job: Option<Job>,
    stage: Stage,
    /// When the clock was last read.
    now: u32,
    /// The time spent in this stage.
    elapsed: Micros,
    /// The time until the bytes in flight have arrived.
    wire: Micros,
}

impl<K> Pump<K> {
    pub const fn new(clock: K) -> Self {
        Self {
            clock,
            job: None,
            stage: Stage::Start,
            now: 0,
            elapsed: Micros::ZERO,
            wire: Micros::ZERO,
        }
    }

    pub fn start(&mut self, job: Job) {
        (self.job, self.stage) = (Some(job), Stage::Start);
    }
}

impl<K: Clock> Pump<K> {
    /// Takes the job as far as it goes without waiting. After a timeout it can be taken up again.
    pub fn advance<M: Supports<L::Bus>, L: BlockingLink>(
        &mut self,
        logic: &mut Logic<M>,
        link: &mut L,
    ) -> Result<Outcome<L::Error>, LinkError<L::Error>> {
        let Some(job) = self.job else {
            return Ok(Outcome::Done);
        };
        let line = line::<M, L>(link);
        let beat = match job {
            Job::Put(beat) => beat,
            _ => Beat::bare(0, M::BYTE_TIME),
        };
        let gate = Gate::before::<M>(beat.delivery, &line);
        self.tick();
        loop {
            let left = match (self.stage, job) {
                (Stage::Wire, _) => self.wire,
                (Stage::Pause, Job::Read(pause)) => pause.minus(self.elapsed),
                (Stage::Rest, _) => logic
                    .pacer
                    .rest(gate, &line, logic.timing)
                    .minus(self.elapsed),
                (Stage::Pulse, _) => logic.timing.at_least(RESET_PULSE).minus(self.elapsed),
                _ => Micros::ZERO,
            };
            if left > Micros::ZERO {
                return Ok(Outcome::Waiting(left.min(LONGEST_WAIT)));
            }
            let step = self.step(job, &beat, gate, &line, logic, link);
            if let Ok(Step::Out(waiting @ Outcome::Waiting(_))) = step {
                return Ok(waiting);
            }
            // The step may have taken time, or been interrupted.
            self.tick();
            self.elapsed = Micros::ZERO;
            self.stage = match (step, job) {
                (Ok(Step::To(stage)), _) => stage,
                (Ok(Step::Out(outcome)), _) => {
                    self.job = None;
                    return Ok(outcome);
                }
                // A module that is stuck is just what a reset is for.
                (_, Job::Reset { .. }) if matches!(self.stage, Stage::Flush | Stage::Busy) => {
                    Stage::Act
                }
                (Err(error), _) => return Err(error),
            };
        }
    }

    /// Does what the stage has been waiting for.
    fn step<M: Supports<L::Bus>, L: BlockingLink>(
        &mut self,
        job: Job,
        beat: &Beat,
        gate: Gate,
        line: &Line,
        logic: &mut Logic<M>,
        link: &mut L,
    ) -> Result<Step<L::Error>, LinkError<L::Error>> {
        let patience = Patience::new(logic.timing.timeout());
        Ok(match (self.stage, job) {
            (Stage::Start, Job::Put(_)) if logic.pacer.has_credit(gate, line) => {
                logic.pacer.sending(beat, line);
                Step::To(Stage::Act)
            }
            (Stage::Start, _) => Step::To(Stage::Wire),
            (Stage::Wire, _) if logic.pacer.needs_flush() => Step::To(Stage::Flush),
            (Stage::Wire, _) => Step::To(Stage::Pause),
            (Stage::Flush, _) => match link.transport().flush() {
                Ok(Attempt::NotYet) => self.linger(patience, Wait::Flush)?,
                outcome => logic
                    .flushed(outcome.map(drop))
                    .map(|()| Step::To(Stage::Pause))?,
            },
            (Stage::Pause, Job::Reset { storing: false }) => Step::To(Stage::Act),
            (Stage::Pause, Job::Read(_)) if !L::Bus::HOST_CLOCKS_READS => Step::To(Stage::Act),
            (Stage::Pause, _) => Step::To(Stage::Rest),
            (Stage::Rest, _) => {
                logic.pacer.rested(gate, line);
                if let Job::Settle = job {
                    Step::Out(Outcome::Done)
                } else {
                    Step::To(Stage::Busy)
                }
            }
            (Stage::Busy, _) => {
                if gate == Gate::Busy {
                    if link.is_busy(line.port)? {
                        return self.linger(logic.pacer.patience(line, logic.timing), Wait::Busy);
                    }
                    logic.pacer.ready(line);
                }
                logic.pacer.sending(beat, line);
                Step::To(Stage::Act)
            }
            (Stage::Act, Job::Read(_)) => {
                Step::Out(Outcome::Read(link.transport().read(line.port)))
            }
            (Stage::Act, Job::Reset { .. }) => {
                logic.resetting();
                link.drive_reset(Level::Low)?;
                Step::To(Stage::Pulse)
            }
            (Stage::Act, _) => {
                let before = logic.hazard;
                logic.hazard.raise_for(beat);
                let attempt = link.transport().write(beat.byte, line.port);
                if matches!(attempt, Ok(Attempt::NotYet)) {
                    logic.hazard = before;
                    return self.linger(patience, Wait::Write);
                }
                self.tick();
                // The margin counts once, however many bytes are in flight.
                self.wire = self
                    .wire
                    .plus(line.byte_time)
                    .max(logic.timing.at_least(line.byte_time));
                logic.hazard.ended = attempt.is_ok() && beat.ends;
                attempt.map(|_| Step::Out(Outcome::Done))?
            }
            (Stage::Pulse, _) => {
                link.drive_reset(Level::High)?;
                logic.wire_restarted();
                Step::Out(Outcome::Done)
            }
        })
    }

    fn linger<E>(&self, mut patience: Patience, wait: Wait) -> Result<Step<E>, LinkError<E>> {
        patience.waited = self.elapsed;
        let pause = patience.next().ok_or(LinkError::Timeout(wait))?;
        Ok(Step::Out(Outcome::Waiting(pause)))
    }

    fn tick(&mut self) {
        let now = self.clock.now_micros();
        let passed = Micros(now.wrapping_sub(core::mem::replace(&mut self.now, now)));
        (self.elapsed, self.wire) = (self.elapsed.plus(passed), self.wire.minus(passed));
    }
}

/// Bytes are always timed, and a transport that can block is only used once the wire is free.
pub(super) fn line<M: Supports<L::Bus>, L: BlockingLink>(link: &mut L) -> Line {
    let line = Line::of::<M, L>(link);
    let burst = if L::Transport::BLOCKS { 1 } else { line.burst };
    Line {
        byte_time: link.transport().byte_time(line.port),
        burst,
        ..line
    }
}
