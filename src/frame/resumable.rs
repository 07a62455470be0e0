//! A flush that keeps its progress when its future is dropped.
//!
//! It keeps the picture's tracker true after each command, not only after the last. The rectangle
//! that is going out stays in the picture, and the next flush finishes it before it plans.
//! [`Sequence::progress`] describes how the sender tells it what became of the last command.

use super::bitmap::{BAND, Column};
use super::pending::{LastCommand, Pending};
use super::planner::Rectangle;
use super::update::{Update, Verdict};
use super::{Area, Bitmap, Graphic, Picture, Tracker};
use crate::InputError;
use crate::command::{Command, Glass, Kind, Sequence, Setting, State, hash};
use crate::text::Charset;

/// The dots in a narrow image, in bytes. Filler completes one in about the time of a header.
const NARROW_BYTES: u16 = 16;

type Step<M> = (Command<'static, M>, LastCommand);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Attempt {
    First,
    /// It sends no fill and no clear, since one that filler completes loses all progress.
    Resumed,
    /// It also keeps its images narrow, so that the next filler leaves time for new dots.
    AfterFiller,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    TakeOver,
    Prepare,
    FollowView,
    Plan,
    Dots,
    Text,
}

#[repr(C)] // The small fields come first, where a short instruction reaches them.
pub(super) struct Resumable<'p, M: Graphic, T: Tracker<M>, C> {
    attempt: Attempt,
    stage: Stage,
    update: Update<'p, M, T, C>,
}

impl<'p, M: Graphic, T: Tracker<M>, C: Charset<M>> Resumable<'p, M, T, C> {
    const GLASS: Area = Update::<M, T, C>::GLASS;
    const PLANS: bool = Update::<M, T, C>::PLANS;

    pub fn new(picture: &'p mut Picture<M, T>) -> Self {
        Self {
            attempt: Attempt::First,
            stage: Stage::TakeOver,
            update: Update::new(picture),
        }
    }

    /// Returns what is on the glass. The first call takes over what a dropped flush has left.
    fn check_glass(&mut self, state: &State<M>) -> Glass {
        let picture = &mut *self.update.picture;
        let glass = state.glass(picture.shown_hash);
        if self.stage == Stage::TakeOver {
            self.stage = Stage::Prepare;
            if let Some(last) = picture.last_command {
                (self.attempt, self.update.pending) = (Attempt::Resumed, picture.pending);
                if state.glass(!picture.shown_hash) == Glass::AsLeft {
                    self.go_back(last);
                    return Glass::AsLeft;
                }
            }
        }
        if glass != Glass::AsLeft {
            // From here on, the hash depends only on the glass and on what is sent to it.
            (picture.last_command, picture.shown_hash) = (None, glass as u32);
            (self.attempt, self.update.pending) = (Attempt::First, Pending::NONE);
        }
        glass
    }

    /// Makes all that filler may have spoilt pending again.
    fn go_back(&mut self, last: LastCommand) {
        let (tracker, pending) = (&mut self.update.picture.tracker, &mut self.update.pending);
        match last {
            LastCommand::Header | LastCommand::EscapeHeader if M::FILLER_WIDTH > 0 => {
                let reach = (pending.x + M::FILLER_WIDTH).min(M::Dots::WIDTH);
                pending.end = pending.end.max(reach);
            }
            LastCommand::Column => pending.x -= 1,
            LastCommand::EscapeColumn if M::ESCAPE.is_some() => pending.x -= 1,
            LastCommand::Fill => *pending = Pending::new(Self::GLASS),
            LastCommand::Character => tracker.invalidate_character(),
            _ => {}
        }
        (self.attempt, pending.image_end) = (Attempt::AfterFiller, 0);
        tracker.mark_pending(pending.area());
    }

    #[inline(always)]
    fn set_pending(&mut self, area: Area) {
        self.update.picture.tracker.mark_pending(area);
        self.update.pending = Pending::new(area);
    }

    /// Tells the tracker that the glass is dark.
    fn darken(&mut self) {
        let Picture { dots, tracker, .. } = self.update.picture;
        for (x, column) in dots.columns().iter().enumerate() {
            tracker.sent(x, Column::ALL, Column::NONE);
            tracker.mark(x, *column);
        }
    }

    /// Makes pending the columns that a marquee's scroll will bring out of hidden memory.
    fn follow_view(&mut self, glass: Glass, state: &State<M>) {
        let exposed = self.update.picture.tracker.follow_view(state);
        match glass {
            Glass::Unknown => return,
            Glass::Blank => self.darken(),
            Glass::AsLeft => {}
        }
        let width = exposed.end - exposed.start;
        self.set_pending(Area::new(exposed.start, 0, width, Self::GLASS.height));
    }

    fn plan(&mut self, glass: Glass) -> Verdict {
        let (picture, is_first) = (&self.update.picture, self.attempt == Attempt::First);
        if !Self::PLANS {
            if is_first || picture.tracker.changed(0, Column::NONE) != Column::NONE {
                self.set_pending(Self::GLASS);
            }
            return Verdict::Draw;
        }
        let verdict = self.update.plan(glass, is_first && !picture.never_clears);
        if verdict == Verdict::ClearFirst || glass == Glass::Blank {
            self.darken();
        } else if glass == Glass::Unknown {
            // A tracker cannot say that a dot is unknown, but a pending rectangle can.
            self.update.index = M::Dots::WIDTH.into();
            self.set_pending(Self::GLASS);
        }
        verdict
    }

    fn column(&mut self) -> Step<M> {
        let (Pending { x, y, .. }, height) = (self.update.pending, self.update.image_height());
        let picture = &mut *self.update.picture;
        // A marquee may have scrolled since the rectangle was begun.
        let source = x.wrapping_add_signed(-picture.tracker.shift());
        let (mut dots, mut last) = (picture.dots.column(source.into()), LastCommand::Column);
        if let Some(escape) = M::ESCAPE {
            if let Some(LastCommand::EscapeHeader | LastCommand::EscapeColumn) =
                picture.last_command
            {
                last = LastCommand::EscapeColumn;
            } else if dots.byte(y) == escape {
                // This byte was drawn after the header had gone. A later image puts the dot right.
                let wrong = Column::from_byte(1, y);
                dots = dots ^ wrong;
                picture.tracker.mark(x.into(), wrong);
            }
        }
        picture
            .tracker
            .sent(x.into(), Column::rows(y.into(), height.into()), dots);
        (self.update.column(dots), last)
    }

    /// Returns the next command of the pending rectangle.
    fn draw(&mut self, state: &State<M>) -> Option<Step<M>> {
        if self.update.pending.is_open() {
            return Some(self.column());
        }
        if !self.update.is_pending() {
            return None;
        }
        let Pending { x, mut end, .. } = self.update.pending;
        if self.attempt == Attempt::AfterFiller {
            // Each two more bands halve the width. This needs no division.
            let width = NARROW_BYTES >> (self.update.image_height() / (2 * BAND));
            end = end.min(x + width);
        }
        let header = self.update.header(0, end, state);
        Some(match header.kind {
            Kind::BeforeEscape => (header, LastCommand::EscapeHeader),
            _ => (header, LastCommand::Header),
        })
    }

    fn fill(&mut self, area: Area, lit: bool) -> Option<Step<M>> {
        let Picture { dots, tracker, .. } = self.update.picture;
        for x in area.columns() {
            tracker.sent(x, area.rows(), dots.column(x));
        }
        self.update.pending = Pending::NONE;
        Some((M::fill(area, lit)?, LastCommand::Fill))
    }

    /// Returns the next command for ROM text, and then a marquee's scroll.
    fn finish(&mut self, state: &State<M>) -> Option<Step<M>> {
        let (tracker, index) = (&mut self.update.picture.tracker, &mut self.update.index);
        let Some(command) = tracker.next_text::<C>(index, state) else {
            return Some((tracker.closing(state)?, LastCommand::Setting));
        };
        if command.kind != Kind::Text {
            return Some((command, LastCommand::Setting));
        }
        tracker.sent_character(*index - 1);
        Some((command, LastCommand::Character))
    }

    fn step(&mut self, glass: Glass, state: &State<M>) -> Option<Step<M>> {
        if self.stage == Stage::Prepare && !self.update.pending.is_open() {
            if let Some(command) = T::canvas(state) {
                return Some((command, LastCommand::Setting));
            }
            self.stage = Stage::FollowView;
        }
        loop {
            if let Some(step) = self.draw(state) {
                return Some(step);
            }
            match self.stage {
                Stage::FollowView if T::MEMORY_WIDTH.is_some() => {
                    self.stage = Stage::Plan;
                    self.follow_view(glass, state);
                }
                Stage::Dots => match self.update.next_rectangle(self.attempt == Attempt::First) {
                    Some(Rectangle { area, fill }) => {
                        self.set_pending(area);
                        if let Some(lit) = fill {
                            return self.fill(area, lit);
                        }
                    }
                    None => (self.stage, self.update.index) = (Stage::Text, 0),
                },
                Stage::Text => return self.finish(state),
                _ => {
                    self.stage = Stage::Dots;
                    match self.plan(glass) {
                        Verdict::ClearFirst => return Some((M::clear(), LastCommand::Fill)),
                        Verdict::Unchanged if self.update.picture.last_command.is_none() => {
                            return None;
                        }
                        _ => {}
                    }
                }
            }
        }
    }
}

impl<M: Graphic, T: Tracker<M>, C: Charset<M>> Sequence<'static, M> for Resumable<'_, M, T, C> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        self.update.check(state)
    }

    fn next(&mut self, _: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        let glass = self.check_glass(state);
        let Some((command, last)) = self.step(glass, state) else {
            // An unchanged picture stops before that stage.
            if self.stage == Stage::Text {
                self.update.commit(state);
                self.update.picture.last_command = None;
            }
            return None;
        };
        // Until the tracker describes the glass, there is no progress to keep.
        let is_untracked = self.stage == Stage::Prepare
            && last == LastCommand::Setting
            && (glass != Glass::AsLeft || command.change.touches(Setting::GLASS));
        let picture = &mut *self.update.picture;
        (picture.pending, picture.last_command) =
            (self.update.pending, (!is_untracked).then_some(last));
        for byte in command.head().iter() {
            picture.shown_hash = hash(picture.shown_hash, (*byte).into());
        }
        Some(command)
    }

    fn progress(&self) -> Option<u32> {
        let picture = &self.update.picture;
        picture.last_command.map(|_| picture.shown_hash)
    }
}
