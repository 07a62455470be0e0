//! Where the next character goes: following the cursor, and breaking lines.

use crate::Model;
use crate::command::flow::{Flow, Intent};
use crate::command::model_types::Cell;
use crate::command::modes::LineMode;
use crate::command::{Change, Command, Kind, Position, Setting, State, put};

/// The bytes of a character and their number, which is also the number of its cells.
pub(super) type Bytes = ([u8; 2], u8);

/// Starts a new line. It takes no cell.
pub(super) const LINE_END: Bytes = (*b"\r\n", 0);

/// Stands for the seam of a view that has not scrolled. No text reaches it.
const NO_SEAM: usize = usize::MAX;

/// Puts into `room` the next command towards showing a character or [`LINE_END`], and says whether
/// it completes that.
#[inline(always)]
pub(super) fn advance<M: Model>(
    (bytes, cells): Bytes,
    cell: Cell,
    flow: Flow,
    state: &State<M>,
    room: &mut Option<Command<'static, M>>,
) -> bool {
    // A character module has no place where text would be out of sight.
    let is_lost = M::CELL.width > 1 && state.is_cursor_lost();
    let (is_scrolled, seam) = match flow {
        Flow::Scrolled { seam } => (true, seam.into()),
        _ => (false, NO_SEAM),
    };
    let driver_breaks = is_lost | is_scrolled | (flow == Flow::Driver) & state.cursor().is_some();
    let intent = match () {
        () if is_scrolled => Intent::Cursor,
        () if driver_breaks || flow == Flow::Ticker => Intent::PlacedText,
        () => Intent::FlowingText,
    };
    if put(room, M::prepare(intent, state)) {
        return false;
    }

    let is_line_end = cells == 0;
    let (mut len, mut done) = (if is_line_end { 2 } else { cells }, true);
    let mut after = Change::MOVED;
    let is_followed = !matches!(flow, Flow::Unknown | Flow::Ticker);
    let estimate = state.estimated_cursor().filter(|_| is_followed);
    if let Some(cursor) = is_lost.then(|| state.last_cursor()).or(estimate) {
        // Whole words spare a small processor the masking after each sum.
        let (mut x, mut y) = (usize::from(cursor.x), usize::from(cursor.y));
        let (height, rows) = (usize::from(cell.height), usize::from(M::ROWS));
        let end = x + usize::from(cell.width) * usize::from(cells);
        let overflows = !is_line_end && end > M::WIDTH.into() && x > 0;
        let lowest = rows.saturating_sub(height);
        let may_be_too_low = height > 1 || M::CELL.width > 1;
        let mut moves = true;
        if is_line_end || overflows {
            // The module breaks a long line by itself, and one that wraps has left a full row.
            if overflows || M::WRAPS && end >= M::WIDTH.into() {
                (len, done) = (0, is_line_end);
            }
            (x, moves) = (0, driver_breaks);
            if y + 2 * height <= rows {
                y += height;
            } else if driver_breaks || !scrolls(state) {
                y = 0;
            }
        } else if may_be_too_low && y > lowest && (driver_breaks || !M::WRAPS) {
            // The module would cut a tall character off at the bottom.
            y = lowest;
        } else if x < seam && seam < end {
            // A character cannot lie across the end of the memory.
            x = seam;
        } else if !is_lost {
            (x, moves) = (end, false);
        }
        let cursor = Position {
            x: x as u16,
            y: y as u8,
        };
        if moves {
            place(cursor, state, room);
            return is_line_end;
        }
        if !(flow == Flow::Row && overflows) {
            after = Change::cursor_near(cursor, !driver_breaks || is_scrolled);
        }
        if seam == end {
            after = after.then(Change::CURSOR_LOST);
        }
    }
    let command = Command::new(bytes).truncate(len).with_kind(Kind::Text);
    let command = command.lasting_each(M::text_time(state));
    *room = Some(command.harmless(Change::DRAWN.then(after)));
    done
}

/// Puts the command that moves the cursor into `room`. All callers share one copy of that code.
#[inline(never)]
pub(super) fn place<M: Model>(
    position: Position,
    state: &State<M>,
    room: &mut Option<Command<'static, M>>,
) {
    *room = Some(M::place(position, state));
}

/// Whether the module keeps the cursor in the last line. One that wraps deals with tall characters
/// itself, so its row does not matter.
fn scrolls<M: Model>(state: &State<M>) -> bool {
    !M::WRAPS && !state.is(Setting::LINE_MODE, LineMode::Overwrite as u16)
}
