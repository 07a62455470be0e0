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

/// One errand for the pump.
#[derive(Clone, Copy, Debug)]
pub(super) enum Job {
    Put(Beat),
    /// Read a byte after this pause.
    Read(Micros),
    Settle,
    Reset,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Start,
    Wire,
    Flush,
    /// The pause before a read, or the reset pulse.
    Pause,
    Rest,
    Busy,
    Write,
}

/// How far [`Pump::advance`] got.
pub(super) enum Outcome<E> {
    Waiting(Micros),
    Done,
    Read(Result<Option<u8>, LinkError<E>>),
}

#[derive(Debug)]
pub(super) struct Pump<K> {
    pub clock: K,
    pub job: Option<Job>,
    stage: Stage,
    /// When the stage began.
    since: u32,
    /// How long after `written_at` the bytes in flight will have arrived.
    wire: Micros,
    written_at: u32,
}

impl<K> Pump<K> {
    pub const fn new(clock: K) -> Self {
        Self {
            clock,
            job: None,
            stage: Stage::Start,
            since: 0,
            wire: Micros::ZERO,
            written_at: 0,
        }
    }

    pub fn start(&mut self, job: Job) {
        (self.job, self.stage) = (Some(job), Stage::Start);
    }
}

impl<K: Clock> Pump<K> {
    /// Takes the job as far as it goes without waiting. After an error it can be taken up again.
    pub fn advance<M: Supports<L::Bus>, L: BlockingLink>(
        &mut self,
        logic: &mut Logic<M>,
        link: &mut L,
    ) -> Result<Outcome<L::Error>, LinkError<L::Error>> {
        let Some(job) = self.job else {
            return Ok(Outcome::Done);
        };
        let (line, timing) = (line::<M, L>(link), logic.timing);
        let beat = match job {
            Job::Put(beat) => beat,
            _ => Beat::bare(0, M::BYTE_TIME),
        };
        let gate = Gate::before::<M>(beat.delivery, &line);
        loop {
            let now = self.clock.now_micros();
            let elapsed = Micros(now.wrapping_sub(self.since));
            let left = match (self.stage, job) {
                (Stage::Wire, _) => timing
                    .at_least(self.wire)
                    .minus(Micros(now.wrapping_sub(self.written_at))),
                (Stage::Pause, Job::Read(pause)) => pause.minus(elapsed),
                (Stage::Pause, Job::Reset) => timing.at_least(RESET_PULSE).minus(elapsed),
                (Stage::Rest, _) => logic.pacer.rest(gate, &line, timing).minus(elapsed),
                _ => Micros::ZERO,
            };
            if left > Micros::ZERO {
                return Ok(Outcome::Waiting(left));
            }
            let patience = Patience::new(timing.timeout());
            self.stage = match (self.stage, job) {
                (Stage::Start, Job::Put(_)) if logic.pacer.has_credit(gate, &line) => {
                    logic.pacer.sending(&beat, &line);
                    Stage::Write
                }
                (Stage::Start, _) => Stage::Wire,
                (Stage::Wire, _) => Stage::Flush,
                (Stage::Flush, _) => {
                    if logic.pacer.needs_flush() {
                        match link.transport().flush() {
                            Ok(Attempt::NotYet) => {
                                return self.linger(patience, elapsed, Wait::Flush);
                            }
                            outcome => logic.flushed(outcome.map(drop))?,
                        }
                    }
                    self.wire = Micros::ZERO;
                    if let Job::Reset = job {
                        logic.resetting();
                        link.drive_reset(Level::Low)?;
                    }
                    Stage::Pause
                }
                (Stage::Pause, Job::Reset) => {
                    link.drive_reset(Level::High)?;
                    logic.wire_restarted();
                    return Ok(self.finish(Outcome::Done));
                }
                (Stage::Pause, Job::Read(_)) if !L::Bus::HOST_CLOCKS_READS => Stage::Write,
                (Stage::Pause, _) => Stage::Rest,
                (Stage::Rest, _) => {
                    logic.pacer.rested(gate, &line);
                    if let Job::Settle = job {
                        return Ok(self.finish(Outcome::Done));
                    }
                    Stage::Busy
                }
                (Stage::Busy, _) => {
                    if gate == Gate::Busy {
                        if link.is_busy(line.port)? {
                            return self.linger(
                                logic.pacer.patience(&line, timing),
                                elapsed,
                                Wait::Busy,
                            );
                        }
                        logic.pacer.ready(&line);
                    }
                    logic.pacer.sending(&beat, &line);
                    Stage::Write
                }
                (Stage::Write, Job::Read(_)) => {
                    return Ok(self.finish(Outcome::Read(link.transport().read(line.port))));
                }
                (Stage::Write, _) => {
                    return match self.write(&beat, &line, logic, link)? {
                        Attempt::NotYet => self.linger(patience, elapsed, Wait::Write),
                        Attempt::Done => Ok(self.finish(Outcome::Done)),
                    };
                }
            };
            // Read afresh: the step may have taken time, or been interrupted.
            self.since = self.clock.now_micros();
        }
    }

    fn write<M: Supports<L::Bus>, L: BlockingLink>(
        &mut self,
        beat: &Beat,
        line: &Line,
        logic: &mut Logic<M>,
        link: &mut L,
    ) -> Result<Attempt, LinkError<L::Error>> {
        let before = logic.hazard;
        logic.hazard.raise_for(beat);
        let attempt = link.transport().write(beat.byte, line.port);
        match attempt {
            Ok(Attempt::NotYet) => {
                logic.hazard = before;
                return attempt;
            }
            Ok(Attempt::Done) => logic.hazard.ended = beat.ends,
            Err(_) => {}
        }
        let now = self.clock.now_micros();
        self.wire = self
            .wire
            .minus(Micros(now.wrapping_sub(self.written_at)))
            .plus(line.byte_time);
        self.written_at = now;
        attempt
    }

    fn linger<E>(
        &mut self,
        patience: Patience,
        waited: Micros,
        wait: Wait,
    ) -> Result<Outcome<E>, LinkError<E>> {
        Patience { waited, ..patience }
            .next()
            .map(Outcome::Waiting)
            .ok_or_else(|| {
                self.since = self.clock.now_micros();
                LinkError::Timeout(wait)
            })
    }

    fn finish<E>(&mut self, outcome: Outcome<E>) -> Outcome<E> {
        self.job = None;
        outcome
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
