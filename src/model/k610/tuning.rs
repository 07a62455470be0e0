//! Fits each command to the module's modes, and notes what it leaves behind.

use super::any::{extended_font, hex_mode};
use super::characters::CHARACTER_TIME;
use super::cursor::CLEAR_LINE_TIME;
use super::drawing::IMAGE_BYTE_TIME;
use super::notes::{Flags, Notes, UNKNOWN_FONT};
use super::replies::READ_CHECKSUM;
use super::{Font, HEX_PREFIX, Spacing, Variant};
use crate::command::{Change, Command, Kind, Position, RawRules, Risk, Setting, SideEffect, State};
use crate::model::Coding;

/// Does nothing, so it does not matter whether the module executes it.
const NO_OPERATION: u8 = 0x00;

/// The module does not break lines, so the driver has to go on knowing the font.
pub const fn raw_rules<M: Variant>() -> RawRules<M> {
    RawRules {
        followed: UNKNOWN_FONT,
        ..RawRules::unread(CLEAR_LINE_TIME)
    }
}

pub fn tune<M: Variant>(command: &mut Command<'_, M>, state: &State<M>) {
    command.limit_clear(state);
    match command.kind {
        Kind::Text => *command = command.lasting_each(CHARACTER_TIME),
        Kind::ImagePart => *command = command.lasting_each(IMAGE_BYTE_TIME),
        // An image at the top edge leaves the cursor there.
        Kind::Image if state.is_cursor_lost() => command.keep_cursor_lost(),
        Kind::Verbatim => {
            let outcome = { state.notes }.follow(command.payload(), M::COMMS_LAYOUT);
            command.change = command.change.then(outcome.font);
            if outcome.ends_in_self_test {
                command.change = command.change.set(Setting::SELF_TEST, 1);
            }
        }
        _ => {}
    }
    keep_baseline(command, state);
    reset_gap(command, state);
    fit_hex_mode(command, state);
    // The datasheet does not say whether the byte that ends the self-test is executed.
    if state.is(Setting::SELF_TEST, 1) && command.len() > 0 {
        let ending = Command::new([NO_OPERATION]).changing(Change::NONE.forget(Setting::SELF_TEST));
        command.prefix(ending);
    }
}

/// The cursor is a baseline, and the driver counts from the top of a cell.
fn keep_baseline<M: Variant>(command: &mut Command<'_, M>, state: &State<M>) {
    if command.change.touches(Setting::FONT)
        && !command.change.touches(Setting::CURSOR)
        && let Some(Position { x, y }) = state.cursor()
    {
        let mut after = *state;
        after.apply(command.change);
        let height = |state: &State<M>| M::cell(state.get(Setting::FONT), state).height;
        // A cell that would start above the glass wraps round to below it, from where text
        // moves it to the lowest row that fits.
        let y = (y + height(state)).wrapping_sub(height(&after));
        command.change = command.change.cursor_at(Position { x, y });
    }
}

/// Selects the power-on font with a gap of one dot, which the shorter commands may not do.
pub(super) fn narrow_gap<M: Variant>() -> Option<Command<'static, M>> {
    extended_font(Font::Size5x7, Spacing::Fixed, 1).ok()
}

fn reset_gap<M: Variant>(command: &mut Command<'_, M>, state: &State<M>) {
    if !state.notes.flags.contains(Flags::WIDE_GAP) {
        return;
    }
    if let SideEffect::RunsMacro(_) = command.side_effect {
        if command.change.touches(Setting::SPACING) {
            command.change = command.change.forget(Setting::SPACING);
        }
    } else if command.kind == Kind::Control
        && matches!(*command.head(), [0x19 | 0x1C..=0x1E])
        && let Some(narrow) = narrow_gap()
    {
        command.prefix(narrow);
    }
}

/// Selects hex mode or binary mode where a command depends on it.
///
/// Binary mode is selected before every 60h, because a module that has restarted unnoticed is in
/// hex mode again. There the byte would shift the stream, and dots could become an EEPROM command.
fn fit_hex_mode<M: Variant>(command: &mut Command<'_, M>, state: &State<M>) {
    let mode = state.get(Setting::HEX_MODE);
    let wanted = match command.kind {
        Kind::ImagePart | Kind::Continuation => None,
        Kind::Verbatim => {
            (command.head().first() == Some(&HEX_PREFIX) && mode != Some(1)).then_some(true)
        }
        _ => {
            let holds_prefix = command.kind == Kind::BeforeEscape
                || command.bytes().any(|byte| byte == HEX_PREFIX)
                || mode.is_none() && command.follows > 0;
            let is_safe = match mode {
                // How a macro's length counts a doubled byte is only inferred.
                Some(1) => command.risk != Risk::Persistent,
                Some(_) => state.notes.flags.contains(Flags::RECORDING),
                None => false,
            };
            (holds_prefix && !is_safe).then_some(false)
        }
    };
    if let Some(enabled) = wanted {
        command.prefix(hex_mode(enabled));
        command.kind = Kind::Verbatim;
    }
}

pub fn coding<M: Variant>(command: &Command<'_, M>, state: &State<M>) -> Coding {
    let doubled = command.kind != Kind::Verbatim && state.is(Setting::HEX_MODE, 1);
    if doubled {
        Coding::Doubling(HEX_PREFIX)
    } else {
        Coding::Plain
    }
}

pub fn record<M: Variant>(command: &Command<'_, M>, state: &mut State<M>) {
    if command.risk == Risk::Persistent {
        state.notes.before_store = (state.notes.stored_comms, state.notes.flags);
    }
    let head = command.head();
    let own = head.strip_prefix(&[NO_OPERATION]).unwrap_or(&head);
    let zeroes = command.kind == Kind::Control && (*own == READ_CHECKSUM || *own == [0x0F]);
    let doubled = M::coding(command, state) != Coding::Plain;
    let on_wire = |byte| {
        if doubled && byte == HEX_PREFIX {
            2 * byte
        } else {
            byte
        }
    };
    state.notes.sum = match zeroes {
        true => 0,
        false => command
            .bytes()
            .map(on_wire)
            .fold(state.notes.sum, u8::wrapping_add),
    };

    if matches!(own, [.., 0x1B, 0x00, _]) && command.payload().contains(&0x98) {
        state.notes.flags |= Flags::WIDE_GAP_AT_START;
    }
    let was_moving = state.notes.flags.contains(Flags::MOVING);
    match (command.side_effect, command.kind) {
        (SideEffect::RunsMacro(flags), _) => state.notes.flags |= Flags::from_bits_retain(flags),
        (_, Kind::Text | Kind::Image | Kind::ImagePart | Kind::Continuation) => {}
        _ => {
            let bytes = if own.is_empty() {
                command.payload()
            } else {
                own
            };
            state.notes.follow(bytes, M::COMMS_LAYOUT);
        }
    }
    if was_moving != state.notes.flags.contains(Flags::MOVING) {
        state.apply(Change::DRAWN);
    }
}

pub fn keeps_picture<M: Variant>(state: &State<M>) -> bool {
    !state.notes.flags.contains(Flags::MOVING)
}

pub fn restarted(notes: &mut Notes) {
    notes.sum = 0;
    notes.comms = notes.stored_comms.take().unwrap_or(notes.comms);
    notes.flags &= Flags::LOCKED | Flags::WIDE_GAP_AT_START;
    if notes.flags.contains(Flags::WIDE_GAP_AT_START) {
        notes.flags |= Flags::WIDE_GAP;
    }
}
