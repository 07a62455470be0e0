//! The commands that make the glass show a picture.

use core::marker::PhantomData;

use super::bitmap::{BAND, Bitmap, Column};
use super::pending::Pending;
use super::planner::Rectangle;
use super::tracker::{ColumnOf, Tracker};
use super::{Area, Graphic, Picture};
use crate::InputError;
use crate::command::{Change, Command, Glass, Kind, Sequence, State, hash};
use crate::text::Charset;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Prepare,
    Dots,
    Text,
    Commit,
}

/// What a plan begins with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Unchanged,
    Draw,
    ClearFirst,
}

/// A flush. It changes the picture's record of the glass only after its last command, so a queue
/// that turns out to be full loses nothing.
#[repr(C)] // The small fields come first, where a short instruction reaches them.
pub(super) struct Update<'p, M: Graphic, T: Tracker<M>, C> {
    stage: Stage,
    pub pending: Pending,

    /// The next column of the plan, and then the next character.
    pub index: usize,
    pub picture: &'p mut Picture<M, T>,
    /// It is set up only once there is something to plan, which keeps a flush cheap to move.
    plan: Option<T::Plan>,
    charset: PhantomData<fn() -> C>,
}

impl<'p, M: Graphic, T: Tracker<M>, C: Charset<M>> Update<'p, M, T, C> {
    pub const GLASS: Area = Area::new(0, 0, M::Dots::WIDTH, M::Dots::HEIGHT as u8);
    pub const PLANS: bool = T::Plan::WIDTH > 0;
    /// Whether each flush is one image of the whole glass, whose header is then a constant.
    const IS_ONE_IMAGE: bool = !Self::PLANS && !M::PRICES.strips;

    pub fn new(picture: &'p mut Picture<M, T>) -> Self {
        Self {
            stage: Stage::Prepare,
            pending: Pending::NONE,

            index: 0,
            picture,
            plan: None,
            charset: PhantomData,
        }
    }

    /// Plans the rectangles that turn `glass` into the picture.
    #[inline(always)]
    pub fn plan(&mut self, mut glass: Glass, may_clear: bool) -> Verdict {
        let Picture { dots, tracker, .. } = self.picture;
        if !Self::PLANS {
            self.pending = Pending::new(Self::GLASS);
            return Verdict::Draw;
        }
        if glass == Glass::AsLeft && is_unchanged(dots, tracker) {
            return Verdict::Unchanged;
        }
        let plan = self.plan.insert(T::Plan::DARK).columns_mut();
        let mut verdict = Verdict::Draw;
        loop {
            find_changes(plan, dots, tracker, glass);
            let text = tracker.plan_text(plan, glass == Glass::AsLeft);
            let cost = M::PRICES.plan(plan, dots);
            let limit = cost.saturating_sub(M::clear().len() as u16 + text);
            if glass == Glass::Blank || !may_clear || !M::PRICES.draws_under(dots, limit) {
                return verdict;
            }
            (glass, verdict) = (Glass::Blank, Verdict::ClearFirst);
        }
    }

    pub fn next_rectangle(&mut self, may_fill: bool) -> Option<Rectangle> {
        let plan = self.plan.as_mut().filter(|_| Self::PLANS)?.columns_mut();
        let dots = self.picture.dots.columns();
        M::PRICES.next(plan, &mut self.index, dots, may_fill)
    }

    /// The height of the images that draw the pending rectangle.
    pub fn image_height(&self) -> u8 {
        match (M::PRICES.strips, Self::PLANS) {
            (true, _) => BAND,
            (false, true) => self.pending.height,
            (false, false) => Self::GLASS.height,
        }
    }

    fn image_top(&self) -> u8 {
        if Self::PLANS || M::PRICES.strips {
            self.pending.y
        } else {
            0
        }
    }

    /// Begins an image of the pending columns before `limit`, which lie `shift` further in memory.
    pub fn header(&mut self, shift: i16, limit: u16, state: &State<M>) -> Command<'static, M> {
        let x = self.pending.x;
        let left = self.picture.tracker.in_memory(x as i16 + shift, state);
        let end = T::MEMORY_WIDTH.map_or(limit, |width| limit.min(x + width - left));
        self.pending.image_end = end;
        let area = Area::new(left, self.image_top(), end - x, self.image_height());
        let columns = self.picture.dots.columns().get(x.into()..end.into());
        // The image is a strip of one band on the models that have an escape byte.
        let escapes = M::ESCAPE.zip(columns).is_some_and(|(escape, columns)| {
            columns.iter().any(|dots| dots.byte(area.y) == escape)
        });
        M::image_header(area)
            .with_kind(if escapes {
                Kind::BeforeEscape
            } else {
                Kind::Control
            })
            .followed_by(area.width * u16::from(area.height / BAND))
            .harmless(Change::DRAWN_AND_LOST)
    }

    /// Sends `dots` as the next column of the image.
    pub fn column(&mut self, dots: ColumnOf<M>) -> Command<'static, M> {
        self.pending.x += 1;
        Command::new(dots.bytes(self.image_top()))
            .truncate(self.image_height() / BAND)
            .with_kind(Kind::ImagePart)
            .followed_by(self.pending.is_open().into())
            .harmless(Change::NONE)
    }

    /// Whether the pending rectangle has columns left, once the last image has ended.
    pub fn is_pending(&mut self) -> bool {
        if M::PRICES.strips {
            self.pending.next_band();
        }
        self.pending.x < self.pending.end
    }

    fn next_of_one_image(&mut self, state: &State<M>) -> Option<Command<'static, M>> {
        if self.pending.image_end == 0 {
            return T::canvas(state).or_else(|| {
                self.pending = Pending::NONE; // It is so already, and this lets the header be a constant.
                Some(self.header(0, Self::GLASS.width, state))
            });
        }
        let dots = self
            .picture
            .dots
            .columns()
            .get(usize::from(self.pending.x))?;
        self.pending.image_end = Self::GLASS.width;
        Some(self.column(*dots))
    }

    fn next_dots(&mut self, state: &State<M>) -> Option<Command<'static, M>> {
        if self.pending.is_open() {
            return Some(self.column(self.picture.dots.column(self.pending.x.into())));
        }
        if !self.is_pending() {
            let Rectangle { area, fill } = self.next_rectangle(true)?;
            if T::HAS_TEXT {
                self.picture.tracker.mark_pending(area);
            }
            if let Some(lit) = fill {
                return M::fill(area, lit);
            }
            self.pending = Pending::new(area);
        }
        Some(self.header(self.picture.tracker.shift(), self.pending.end, state))
    }

    #[inline(always)]
    pub fn commit(&mut self, state: &mut State<M>) {
        let picture = &mut *self.picture;
        if !Self::PLANS {
            // No later flush of this frame asks what the glass shows.
            return;
        }
        picture.tracker.flushed(&picture.dots);
        let mut so_far = picture.tracker.hash_text(0);
        for column in picture.dots.columns() {
            let (lower, upper) = column.words();
            so_far = hash(upper.map_or(so_far, |upper| hash(so_far, upper)), lower);
        }
        (picture.shown_hash, picture.last_command) = (so_far, None);
        state.set_flushed(so_far);
    }
}

#[inline(always)] // A build for speed then compares several columns at once.
fn is_unchanged<M: Graphic, T: Tracker<M>>(dots: &M::Dots, tracker: &T) -> bool {
    let mut x = 0;
    while let Some(column) = dots.columns().get(x) {
        if tracker.changed(x, *column) != Column::NONE {
            return false;
        }
        x += 1;
    }
    tracker.shift() == 0 && !T::HAS_TEXT
}

/// Sets a bit in `changes` for each dot that has to be sent.
fn find_changes<M: Graphic, T: Tracker<M>>(
    changes: &mut [ColumnOf<M>],
    dots: &M::Dots,
    tracker: &T,
    glass: Glass,
) {
    let mut x = 0;
    while let Some(changed) = changes.get_mut(x) {
        let from_hidden_memory =
            x.wrapping_add_signed(tracker.shift().into()) >= M::Dots::WIDTH.into();
        *changed = match glass {
            _ if T::MEMORY_WIDTH.is_some() && from_hidden_memory => Column::ALL,
            Glass::AsLeft => tracker.changed(x, dots.column(x)),
            Glass::Blank => dots.column(x),
            Glass::Unknown => Column::ALL,
        };
        x += 1;
    }
}

impl<M: Graphic, T: Tracker<M>, C: Charset<M>> Sequence<'static, M> for Update<'_, M, T, C> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        self.picture.tracker.check_text::<C>(state)
    }

    fn next(&mut self, _: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        if Self::IS_ONE_IMAGE {
            return self.next_of_one_image(state);
        }
        if self.stage == Stage::Prepare {
            if let Some(command) = T::canvas(state) {
                return Some(command);
            }
            self.stage = Stage::Dots;
            match self.plan(
                state.glass(self.picture.shown_hash),
                !self.picture.never_clears,
            ) {
                Verdict::Unchanged => return None,
                Verdict::ClearFirst => return Some(M::clear()),

                Verdict::Draw => {}
            }
        }
        if self.stage == Stage::Dots || !T::HAS_TEXT && T::MEMORY_WIDTH.is_none() {
            if let Some(command) = self.next_dots(state) {
                return Some(command);
            }
            (self.stage, self.index) = (Stage::Text, 0);
        }
        let tracker = &self.picture.tracker;
        if let Some(command) = tracker.next_text::<C>(&mut self.index, state) {
            return Some(command);
        }
        if T::MEMORY_WIDTH.is_some() && self.stage == Stage::Text {
            self.stage = Stage::Commit;
            if let Some(command) = tracker.closing(state) {
                return Some(command);
            }
        }
        self.commit(state);
        None
    }
}
