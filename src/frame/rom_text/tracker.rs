use heapless::Vec;

use super::layout::Letter;
use super::style::RomFonts;
use crate::InputError;
use crate::command::{Change, Command, Position, Setting, State, hash};
use crate::frame::bitmap::Column;
use crate::frame::tracker::{ColumnOf, Sealed, Shadow, Tracker};
use crate::frame::{Area, Bitmap};
use crate::text::{Charset, Code, Finder};

/// About what it costs to send one character again, with its share of a cursor command.
const CHARACTER_BYTES: u16 = 4;

/// The tracker of a [`TextFrame`](crate::TextFrame). It holds the text, and what the glass shows.
#[derive(Clone, Debug)]
pub struct Lettered<M: RomFonts, const N: usize> {
    /// No two of these overlap.
    pub(super) wanted: Vec<Letter<M>, N>,
    /// Characters that are known to be on the glass, intact. Forgetting one only costs bytes.
    shown: Vec<Letter<M>, N>,
    /// The dots that a character has overwritten since an image last did.
    covered: M::Dots,
    shadow: Shadow<M>,
}

impl<M: RomFonts, const N: usize> Sealed for Lettered<M, N> {}

impl<M: RomFonts, const N: usize> Tracker<M> for Lettered<M, N> {
    const NEW: Self = Self {
        wanted: Vec::new(),
        shown: Vec::new(),
        covered: M::Dots::DARK,
        shadow: Shadow::NEW,
    };
    const HAS_TEXT: bool = true;
    type Plan = M::Dots;

    fn changed(&self, x: usize, dots: ColumnOf<M>) -> ColumnOf<M> {
        self.shadow.changed(x, dots) | self.covered.column(x)
    }

    fn flushed(&mut self, dots: &M::Dots) {
        self.shadow.flushed(dots);
        self.shown.clear();
        self.covered.columns_mut().fill(Column::NONE);
        (0..self.wanted.len()).for_each(|index| self.sent_character(index));
    }

    fn mark_pending(&mut self, area: Area) {
        self.shown.retain(|letter| !letter.overlaps(area));
    }

    fn sent(&mut self, x: usize, rows: ColumnOf<M>, dots: ColumnOf<M>) {
        self.shadow.sent(x, rows, dots);
        self.covered.set_rows(x, rows, Column::NONE);
    }

    fn clear_text(&mut self) {
        self.wanted.clear();
    }

    fn check_text<C: Charset<M>>(&self, state: &State<M>) -> Result<(), InputError> {
        if state.replacement().is_some() {
            return Ok(());
        }
        // Which characters a module has can depend on the font.
        let mut state = *state;
        state.apply(Change::NONE.forget(Setting::LINE_MODE));
        for (index, letter) in self.wanted.iter().enumerate() {
            while let Some(command) = M::select_style(letter.style, &state) {
                state.apply(command.change);
            }
            let is_shown = match self.code::<C>(index, letter, &state) {
                Code::Wide(..) => true,
                _ => !letter.is_wide() && Finder::<C>::has_narrow(letter.character, &state),
            };
            if !is_shown {
                return Err(InputError::Character(letter.character));
            }
        }
        Ok(())
    }

    fn plan_text(&mut self, changes: &mut [ColumnOf<M>], as_left: bool) -> u16 {
        let Self { wanted, shown, .. } = self;
        shown.retain(|letter| as_left && wanted.contains(letter));
        for area in wanted.iter().map(Letter::area) {
            let rows: ColumnOf<M> = area.rows();
            for changed in changes.get_mut(area.columns()).unwrap_or(&mut []) {
                *changed = *changed & !rows;
            }
        }
        shown.len() as u16 * CHARACTER_BYTES
    }

    fn next_text<C: Charset<M>>(
        &self,
        index: &mut usize,
        state: &State<M>,
    ) -> Option<Command<'static, M>> {
        let letter = loop {
            match self.wanted.get(*index) {
                Some(letter) if self.shown.contains(letter) => *index += 1,
                Some(letter) => break letter,
                None => return M::leave_style(state),
            }
        };
        if let Some(command) = M::select_style(letter.style, state) {
            return Some(command);
        }
        let code = self.code::<C>(*index, letter, state);
        let font = M::borrow_font(code, state).filter(|_| letter.style.font != M::Font::default());
        let position = letter.position();
        let preparation = font
            .or_else(|| M::select(code, state))
            .or_else(|| (state.cursor() != Some(position)).then(|| M::place(position, state)));
        if preparation.is_some() {
            return preparation;
        }
        *index += 1;
        let x = position.x + letter.area().width;
        // The widths of a proportional font are not certain enough to follow the cursor by.
        let is_exact = M::cell(Some(M::font_number(letter.style.font).into()), state).exact;
        let command = code.command(match is_exact {
            true => Change::NONE.cursor_at(Position { x, ..position }),
            false => Change::MOVED,
        });
        // A one-byte stand-in for a wide character has to overwrite both cells.
        let is_short = letter.is_wide() && !matches!(code, Code::Wide(..));
        Some(if is_short {
            command.append(b" ")
        } else {
            command
        })
    }

    fn sent_character(&mut self, index: usize) {
        if let Some(letter) = self.wanted.get(index) {
            let area = letter.area();
            for x in area.columns() {
                self.covered.set_rows(x, area.rows(), Column::ALL);
            }
            // There is room, since all that is shown is also wanted.
            self.shown.push(*letter).ok();
        }
    }

    fn invalidate_character(&mut self) {
        self.shown.pop();
    }

    fn hash_text(&self, so_far: u32) -> u32 {
        self.wanted.iter().fold(so_far, |so_far, letter| {
            let Area {
                x,
                y,
                width,
                height,
            } = letter.area();
            let (script, [first, second]) = letter
                .code
                .map_or((0, [0; 2]), |(script, code)| (script as u8, code));
            let (across, down) = letter.style.magnification();
            [
                letter.character.into(),
                u32::from(x) << 16 | u32::from(width),
                u32::from_be_bytes([y, height, across, down]),
                u32::from_be_bytes([M::font_number(letter.style.font), script, first, second]),
            ]
            .into_iter()
            .fold(so_far, hash)
        })
    }
}

impl<M: RomFonts, const N: usize> Lettered<M, N> {
    /// Returns the code of the character at `index`. Those after it help to choose the table.
    fn code<C: Charset<M>>(&self, index: usize, letter: &Letter<M>, state: &State<M>) -> Code {
        let own = letter.code.map(|(script, code)| Code::Wide(script, code));
        own.filter(|code| M::can_show(*code, state))
            .unwrap_or_else(|| {
                let mut finder = Finder::<C>::new();
                finder.wide = letter.is_wide();
                let mut later = self.wanted.iter().skip(index + 1);
                let character = M::shown_as(letter.style.font, letter.character);
                finder.find(character, &mut || Some(later.next()?.character), state)
            })
    }
}

#[cfg(feature = "defmt")]
impl<M: RomFonts, const N: usize> defmt::Format for Lettered<M, N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Lettered({=usize})", self.wanted.len());
    }
}
