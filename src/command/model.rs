//! The traits that describe a display module to the driver. [`model`](crate::model) exports them.

use core::fmt::Debug;

use super::flow::{Flow, Intent};
use super::mailbox::Mailbox;
use super::model_types::{Cell, Coding, Damage, Startup};
use super::modes::LineMode;
use super::{Change, Checked, Command, Position, RawRules, Setting, State};
use crate::error::{Conflict, ReplyError};
use crate::font::{Cells, Code, CodePage, Glyph, Page, Script, Slot, Slots};
use crate::transport::Port;
use crate::{InputError, Micros};

/// A display module: its size, its timing, and the commands that every module has.
///
/// Firmware needs only [`NAME`](Self::NAME), [`COLUMNS`](Self::COLUMNS), [`ROWS`](Self::ROWS),
/// [`WIDTH`](Self::WIDTH) and [`GLYPH_SLOTS`](Self::GLYPH_SLOTS). The other items are for adding a
/// model, which the page of [`model`](crate::model) explains. None of them does I/O.
///
/// Where a method returns "the next command", the driver sends that command and calls the method
/// again, until it returns `None`. So the command has to say what it sets, and the method has to
/// return `None` once that setting is in effect:
///
/// ```
/// # use embedded_vfd::command::{Change, Command, Setting, State};
/// # use embedded_vfd::{Model, text::CodePage};
/// fn select_cyrillic<M: Model>(state: &State<M>) -> Option<Command<'static, M>> {
///     let selected = Change::NONE.set(Setting::PAGE, CodePage::Pc866 as u16);
///     Command::new([0x1B, 0x74, 0x11]).changing(selected).unless_held(state)
/// }
/// ```
pub trait Model: Copy + Debug + 'static {
    /// The maker's part number.
    const NAME: &'static str;
    /// The number of characters in a row, in the power-on font.
    const COLUMNS: u8;
    /// The number of rows of characters, in the power-on font.
    const ROWS: u8;
    /// The size of one character in the power-on font.
    const CELL: Cell = Cell::fixed(1, 1);
    /// The width of the glass: dots on a graphic module, cells on a character module.
    const WIDTH: u16 = Self::COLUMNS as u16;
    /// Whether the cursor is sure to go from the end of a row to the next, and from the last row
    /// to the first, in the modes of [`plain_text`](Self::plain_text).
    const WRAPS: bool = false;
    /// The longest time that an ordinary byte keeps the module busy.
    const BYTE_TIME: Micros;
    /// How long the module takes to become ready after power-on or a reset.
    const STARTUP: Startup;
    /// The length in bytes of the longest command that does not write to EEPROM or FROM.
    ///
    /// `recover()` sends this much filler, to complete whatever command the module is waiting on.
    const LONGEST_COMMAND: u16;
    /// The module's code pages, in the order in which text prefers them. There can be up to 32.
    const PAGES: &'static [Page] = &[];
    /// Whether the module has Noritake's fourteen national sets.
    const NATIONAL_SETS: bool = false;
    /// The two-byte fonts in the module's ROM.
    const SCRIPTS: &'static [Script] = &[];
    /// How many user glyphs the module holds: 16 at most, and 0 if it has none.
    const GLYPH_SLOTS: u8 = 0;
    /// The width and the height in dots of the largest glyph that a cell shows.
    #[doc(hidden)]
    const GLYPH_SIZE: (u8, u8) = (5, 7);
    /// Whether the model implements [`draw_cell`](Self::draw_cell).
    #[doc(hidden)]
    const DRAWS_CELLS: bool = false;
    /// Whether a command of the module reports a wrong sum by a long BUSY.
    #[doc(hidden)]
    const CHECKS_SUM: bool = false;
    /// Whether the model implements [`prepare`](Self::prepare).
    #[doc(hidden)]
    const PREPARES: bool = false;
    /// What the driver knows once filler has completed a harmless command.
    #[doc(hidden)]
    const AFTER_FILLER: Change = Change::AFTER_FILLER;
    /// How [`Command::raw`] is paced, and what the driver still knows after it.
    #[doc(hidden)]
    const RAW: RawRules<Self> = RawRules::unread(Self::BYTE_TIME);

    /// The storage of a [`Grid`](crate::Grid). Set it to `[u16; COLUMNS * ROWS]`.
    type Cells: Cells;
    /// What the driver must remember beyond the common [`Setting`](crate::command::Setting)s.
    type Notes: Copy + Debug + Default;
    /// The type that interprets the bytes which the module sends. Set it to `()` if there are none.
    type Mailbox: Mailbox<Self::Notes>;

    /// Returns step `index` of `init()`, counted from 0, or `None` after the last step.
    fn init(index: usize) -> Option<Command<'static, Self>>;

    /// Returns the command that clears the screen.
    ///
    /// If the command does not move the cursor home, the driver sends [`home`](Self::home) after
    /// it.
    fn clear() -> Command<'static, Self>;

    /// Returns the command that puts the cursor at the top left.
    ///
    /// The command has to say so with [`Change::HOMED`](crate::command::Change::HOMED).
    fn home(state: &State<Self>) -> Command<'static, Self>;

    /// Returns the command that puts the top left of the next character at `position`.
    ///
    /// The position is always on the glass. The command has to report it with
    /// [`Change::cursor_at`](crate::command::Change::cursor_at), or a grid would repeat the
    /// command.
    fn place(position: Position, state: &State<Self>) -> Command<'static, Self>;

    /// Returns the command for the lowest brightness that is at least `percent`, from 0 to 100.
    fn brightness(percent: u8) -> Command<'static, Self>;

    /// Returns the command that `set_brightness` sends. By default it is
    /// [`brightness`](Self::brightness).
    ///
    /// A model that sleeps by dimming overrides this, so that a sleeping display stays dim and
    /// takes the new brightness when it wakes.
    fn adjust_brightness(percent: u8, state: &State<Self>) -> Command<'static, Self> {
        let _ = state;
        Self::brightness(percent)
    }

    /// Returns the command that puts the display to sleep (`false`) or wakes it (`true`).
    ///
    /// The picture and the brightness are kept. A module that cannot switch its tube off goes to
    /// its lowest brightness instead.
    fn power(awake: bool, state: &State<Self>) -> Checked<'static, Self> {
        let _ = (awake, state);
        Err(InputError::Conflict(Conflict::NoSleep))
    }

    /// Returns the command that shows or hides the cursor, or `None` if the module never shows one.
    fn show_cursor(shown: bool, state: &State<Self>) -> Option<Command<'static, Self>> {
        let _ = (shown, state);
        None
    }

    /// Returns the command that stores `glyph` in `slot`, where [`glyph_code`](Self::glyph_code)
    /// finds it.
    ///
    /// It is refused for a slot from [`GLYPH_SLOTS`](Self::GLYPH_SLOTS) up, and for a glyph that
    /// is larger than the module's characters.
    fn store_glyph(slot: Slot, glyph: &Glyph) -> Checked<'static, Self> {
        let _ = (slot, glyph);
        Err(InputError::Conflict(Conflict::NoGlyphSlots))
    }

    /// The record of which glyph slots are in use, on a model that has slots.
    #[doc(hidden)]
    fn slots(notes: &mut Self::Notes) -> Option<&mut Slots> {
        let _ = notes;
        None
    }

    /// The next command towards drawing `columns`, with bit 7 on top, in the cell at `position`.
    ///
    /// The last command is the one that draws. A grid uses this where there are no glyph slots.
    #[doc(hidden)]
    fn draw_cell(
        position: Position,
        columns: [u8; 7],
        state: &State<Self>,
    ) -> Option<Command<'static, Self>> {
        let _ = (position, columns, state);
        None
    }

    /// The next command that has to go first, so that what the driver intends acts on the glass.
    #[doc(hidden)]
    fn prepare(intent: Intent, state: &State<Self>) -> Option<Command<'static, Self>> {
        let _ = (intent, state);
        None
    }

    /// Who breaks the lines of text whose characters take `cell`.
    #[doc(hidden)]
    fn text_flow(cell: Cell, state: &State<Self>) -> Flow {
        const PLAIN: Change = Change::NONE
            .set(Setting::TEXT_AREA, 0)
            .set(Setting::IN_VIEW, 0)
            .set(Setting::LINE_MODE, LineMode::Overwrite as u16);
        match cell.exact && state.holds(PLAIN) {
            true => Flow::Driver,
            false => Flow::Unknown,
        }
    }

    /// Whether the display memory stays as it is while no command is sent.
    #[doc(hidden)]
    fn keeps_picture(state: &State<Self>) -> bool {
        let _ = state;
        true
    }

    /// Returns the size of a one-byte character in `font`, which is `None` if the font is unknown.
    fn cell(font: Option<u16>, state: &State<Self>) -> Cell {
        let _ = (font, state);
        Self::CELL
    }

    /// Returns the next command that restores the power-on font, pen and line mode. A grid needs
    /// them.
    fn plain_text(state: &State<Self>) -> Option<Command<'static, Self>>;

    /// Returns step `index` of clearing the margins, or `None` after the last step.
    ///
    /// The margins are the dots outside all character cells.
    fn clear_margins(index: usize) -> Option<Command<'static, Self>> {
        let _ = index;
        None
    }

    /// Returns the code below 80h that shows `character`, if there is one.
    ///
    /// `character` is never a control character.
    fn basic_code(character: char, state: &State<Self>) -> Option<u8> {
        let _ = state;
        u8::try_from(character).ok().filter(|code| *code < 0x7F)
    }

    /// Returns whether the module can show `code` in its current modes.
    ///
    /// The driver asks this about codes from a code page or a two-byte font.
    fn can_show(code: Code, state: &State<Self>) -> bool {
        let _ = (code, state);
        true
    }

    /// Returns the code at which the current font has the character that `page` lists under `code`.
    fn paged_code(page: CodePage, code: u8, state: &State<Self>) -> u8 {
        let _ = (page, state);
        code
    }

    /// Returns the code of the user glyph in `slot`, if one has been defined.
    fn glyph_code(slot: Slot, state: &State<Self>) -> Option<u8> {
        let _ = (slot, state);
        None
    }

    /// Returns the next command that has to be sent before `code` shows the right character, such
    /// as one that selects its code page.
    fn select(code: Code, state: &State<Self>) -> Option<Command<'static, Self>>;

    /// Returns the next command that selects the font for `code`, in a string that has two-byte
    /// characters. Such a string can need a larger font than the user has chosen.
    fn borrow_font(code: Code, state: &State<Self>) -> Option<Command<'static, Self>> {
        let _ = (code, state);
        None
    }

    /// Returns the next command that restores the user's font after
    /// [`borrow_font`](Self::borrow_font).
    fn return_font(state: &State<Self>) -> Option<Command<'static, Self>> {
        let _ = state;
        None
    }

    /// Returns an error for a command that cannot work in the module's current modes.
    fn admit(command: &Command<'_, Self>, state: &State<Self>) -> Result<(), InputError> {
        let _ = (command, state);
        Ok(())
    }

    /// Adjusts a command to the module's current modes, just before it is sent. For example, a slow
    /// mode lengthens the command's time.
    fn tune(command: &mut Command<'_, Self>, state: &State<Self>) {
        let _ = (command, state);
    }

    /// Returns how long each byte of printed text can take in the current modes, unless
    /// [`tune`](Self::tune) sets that. A program that prints nothing does not link this.
    #[doc(hidden)]
    fn text_time(state: &State<Self>) -> Micros {
        let _ = state;
        Self::BYTE_TIME
    }

    /// Returns how the driver has to convert the command's bytes as it sends them.
    fn coding(command: &Command<'_, Self>, state: &State<Self>) -> Coding {
        let _ = (command, state);
        Coding::Plain
    }

    /// Updates the notes for a command that has been sent.
    fn record(command: &Command<'_, Self>, state: &mut State<Self>) {
        let _ = (command, state);
    }

    /// Updates the notes after a reset or a power cycle.
    fn restarted(notes: &mut Self::Notes) {
        let _ = notes;
    }

    /// Returns step `index` of completing a half-sent command with filler, or `None` after the last
    /// step. By default the filler is zeros.
    fn repair(index: usize, damage: Damage, notes: &Self::Notes) -> Option<Command<'static, Self>> {
        let _ = notes;
        (index < damage.owed.into()).then(|| Command::new([0x00]))
    }
}

/// Says that a model has the bus `B`, and how it behaves there.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` has no `{B}` port",
    label = "this model lacks that bus"
)]
pub trait Supports<B>: Model {
    /// The level of BUSY, the timing and the buffer on this bus.
    const PORT: Port;
}

/// For a new model: a module with settings that the driver cannot read, and is told by
/// `with_options`.
pub trait Configurable: Model {
    /// The settings.
    type Options;

    /// Stores the settings in the driver's notes.
    fn configure(options: Self::Options, notes: &mut Self::Notes);
}

/// A model that has slots for user glyphs. [`Model::GLYPH_SLOTS`] says how many.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` has no user glyphs",
    note = "in generic code, add the bound `model::UserGlyphs`",
    note = "on a graphic module, draw `Glyph::columns` as an image instead"
)]
pub trait UserGlyphs: Model {
    /// Returns the command that stores `glyph` where [`Model::glyph_code`] finds it.
    fn define_glyph(slot: Slot, glyph: &Glyph) -> Checked<'static, Self>;
}

/// For a new model: a module that sends reports without being asked, such as key presses.
pub trait Reporting: Model {
    /// The content of one report.
    type Report;

    /// Takes the oldest report out of the mailbox.
    fn take_report(mailbox: &mut Self::Mailbox) -> Result<Option<Self::Report>, ReplyError>;
}
