//! Moving the clock for pending futures, so that the earliest of several wins a race.

use std::time::Duration;

use super::Device;

/// How often one future is polled before those that nobody polls stop holding up the clock.
const PATIENCE: u32 = 64;

/// When a future should be looked at again.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Until {
    Time(Duration),
    NextEvent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WaiterId(u64);

#[derive(Clone, Debug)]
struct Waiter {
    id: WaiterId,
    until: Until,
    /// Since the clock moved, or a future came or went.
    polls: u32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Waiters {
    pending: Vec<Waiter>,
    issued: u64,
}

impl Waiters {
    pub fn register(&mut self, until: Until) -> WaiterId {
        self.begin_round();
        self.issued += 1;
        self.pending.push(Waiter {
            id: WaiterId(self.issued),
            until,
            polls: 1,
        });
        WaiterId(self.issued)
    }

    pub fn unregister(&mut self, id: WaiterId) {
        self.pending.retain(|waiter| waiter.id != id);
        self.begin_round();
    }

    fn begin_round(&mut self) {
        self.pending.iter_mut().for_each(|waiter| waiter.polls = 0);
    }

    /// Counts a poll, and tells whether every future had already had one.
    fn round_is_over(&mut self, id: WaiterId) -> bool {
        let all_polled = self.pending.iter().all(|waiter| waiter.polls > 0);
        self.pending
            .iter_mut()
            .filter(|waiter| waiter.id == id)
            .any(|waiter| {
                waiter.polls += 1;
                all_polled || waiter.polls > PATIENCE
            })
    }
}

impl Device {
    /// Notes that a future is still pending, and moves the clock once all are.
    pub fn still_waiting(&mut self, id: WaiterId) {
        if !self.waiters.round_is_over(id) {
            return;
        }
        let deadline = |waiter: &Waiter| match waiter.until {
            Until::Time(time) => Some(time).filter(|&time| time > self.now),
            Until::NextEvent => self.next_event(),
        };
        if let Some(earliest) = self.waiters.pending.iter().filter_map(deadline).min() {
            self.run_until(earliest);
        }
        self.waiters.begin_round();
    }
}
