//! How flashes, wipes and scrolls progress on the virtual clock.

use std::time::Duration;

use crate::canvas::Rect;

const NANOS_PER_SECOND: u128 = 1_000_000_000;
const FLASH_MILLIS: [u64; 16] = [
    15, 30, 45, 100, 150, 200, 250, 350, 500, 750, 1000, 1500, 2000, 2500, 3000, 3500,
];

/// Steady movement, in dots a second.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Motion {
    since: Duration,
    dots_before: u64,
    speed: u16,
}

impl Motion {
    pub fn new(now: Duration, speed: u16) -> Self {
        Self {
            since: now,
            dots_before: 0,
            speed,
        }
    }

    pub fn dots(self, now: Duration) -> u64 {
        let nanos = now.saturating_sub(self.since).as_nanos();
        self.dots_before + (nanos * u128::from(self.speed) / NANOS_PER_SECOND) as u64
    }

    pub fn change_speed(&mut self, now: Duration, speed: u16) {
        *self = Self {
            since: now,
            dots_before: self.dots(now),
            speed,
        };
    }

    /// When it will have gone this far; `None` if it is halted.
    pub fn arrival(self, dots: u64) -> Option<Duration> {
        let left = Duration::from_secs(dots.saturating_sub(self.dots_before));
        Some(self.since + left.checked_div(self.speed.into())? + Duration::from_nanos(1))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Flash {
    pub start: Duration,
    /// `None` for no end.
    pub count: Option<u8>,
    /// The parameter of `1B 87`.
    pub speed: u8,
}

impl Flash {
    fn on_time(self) -> Duration {
        Duration::from_millis(FLASH_MILLIS[usize::from(self.speed >> 4)])
    }

    fn period(self) -> Duration {
        self.on_time() + Duration::from_millis(FLASH_MILLIS[usize::from(self.speed & 15)])
    }

    pub fn end(self) -> Option<Duration> {
        Some(self.start + self.period() * self.count?.into())
    }

    pub fn is_on(self, now: Duration) -> bool {
        let phase = now.saturating_sub(self.start).as_nanos() % self.period().as_nanos();
        self.end().is_none_or(|end| now < end) && phase < self.on_time().as_nanos()
    }
}

/// The side from which the covered part of a window reaches out.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Anchor {
    Start,
    End,
    Centre,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Wipe {
    pub motion: Motion,
    horizontal: bool,
    anchor: Anchor,
    covers: bool,
}

impl Wipe {
    /// `kind` is the parameter of `1B 88`.
    pub fn new(kind: u8, motion: Motion) -> Self {
        let (anchor, covers) = match kind {
            0 | 2 => (Anchor::Start, true),
            1 | 3 => (Anchor::End, true),
            4 | 6 => (Anchor::End, false),
            5 | 7 => (Anchor::Start, false),
            8 | 10 => (Anchor::Centre, true),
            _ => (Anchor::Centre, false),
        };
        Self {
            motion,
            horizontal: kind & 2 == 0,
            anchor,
            covers,
        }
    }

    fn span(self, window: Rect) -> i32 {
        if self.horizontal {
            window.width
        } else {
            window.height
        }
    }

    fn moving_edges(self) -> u64 {
        if matches!(self.anchor, Anchor::Centre) {
            2
        } else {
            1
        }
    }

    pub fn end(self, window: Rect) -> Option<Duration> {
        self.motion
            .arrival((self.span(window) as u64).div_ceil(self.moving_edges()))
    }

    pub fn covered(self, window: Rect, now: Duration) -> Rect {
        let span = self.span(window);
        let swept = (self.motion.dots(now) * self.moving_edges()).min(span as u64) as i32;
        let size = if self.covers { swept } else { span - swept };
        let offset = match self.anchor {
            Anchor::Start => 0,
            Anchor::End => span - size,
            Anchor::Centre => (span - size) / 2,
        };
        if self.horizontal {
            Rect {
                width: size,
                ..window.moved(offset, 0)
            }
        } else {
            Rect {
                height: size,
                ..window.moved(0, offset)
            }
        }
    }
}
