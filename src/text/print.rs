//! From a string to commands: finding each character, and selecting its table and font.

use super::charset::OwnScript;
use super::letters::{Letters, is_invisible};
use super::{Charset, CjkText, Code, Finder, layout};
use crate::command::flow::Flow;
use crate::command::{Command, Sequence, Setting, State, put};
use crate::{InputError, Model};

/// A string as a sequence of commands.
pub(crate) struct Text<'t, C> {
    letters: Letters<'t>,
    printer: Printer<C>,
}

impl<'t, C> Text<'t, C> {
    pub fn new(text: &'t str) -> Self {
        Self {
            letters: Letters::new(text),
            printer: Printer::new(),
        }
    }

    pub fn cjk(text: CjkText) -> Text<'t, OwnScript<C>> {
        let mut this = Text::new(text.text);
        this.printer.finder.own_script = Some(text.table);
        this
    }
}

impl<M: Model, C: Charset<M>> Sequence<'static, M> for Text<'_, C> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        let mut letters = self.letters.clone();
        while self.printer.finder.needs_check(state)
            && let Some(letter) = Finder::<C>::read_whole::<M>(&mut letters)
        {
            self.printer.finder.check(letter, state)?;
        }
        self.printer.finder.end_check::<M>()
    }

    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        self.next_mut(index, state, &mut None).copied()
    }

    fn next_mut<'s>(
        &'s mut self,
        _: usize,
        state: &mut State<M>,
        room: &'s mut Option<Command<'static, M>>,
    ) -> Option<&'s mut Command<'static, M>> {
        self.printer.next(&mut self.letters, 0, state, room)
    }
}

pub(super) struct Printer<C> {
    pub finder: Finder<C>,
    started: bool,
}

impl<C> Printer<C> {
    pub const fn new() -> Self {
        Self {
            finder: Finder::new(),
            started: false,
        }
    }

    /// Puts into `room` the next command for `letters`, of which at least `keep` bytes are left alone.
    ///
    /// If `keep` is 0 the text ends here, so the last commands bring the user's font back.
    pub fn next<'r, M: Model>(
        &mut self,
        letters: &mut Letters<'_>,
        keep: usize,
        state: &State<M>,
        room: &'r mut Option<Command<'static, M>>,
    ) -> Option<&'r mut Command<'static, M>>
    where
        C: Charset<M>,
    {
        let wide = self.finder.is_wide::<M>();
        // An interrupted print may have left a borrowed font behind.
        if !self.started && !wide && put(room, M::return_font(state)) {
            return room.as_mut();
        }
        self.started = true;

        let (letter, rest) = loop {
            let mut rest = letters.clone();
            let letter = self.finder.read::<M>(&mut rest);
            let Some(letter) = letter.filter(|_| rest.len() >= keep) else {
                let returns = keep == 0 && put(room, M::return_font(state));
                return room.as_mut().filter(|_| returns);
            };
            if !is_invisible(letter) {
                break (letter, rest);
            }
            *letters = rest;
        };
        let font = if wide {
            Setting::ACTIVE_FONT
        } else {
            Setting::FONT
        };
        let cell = M::cell(state.get(font), state);
        let flow = M::text_flow(cell, state);
        let mut bytes = layout::LINE_END;
        // A line end would clear a ticker, so a space parts its lines.
        if letter != '\n' || flow == Flow::Ticker {
            let mut ahead = rest.clone();
            let letter = if letter == '\n' { ' ' } else { letter };
            let ahead = &mut || Finder::<C>::read_whole::<M>(&mut ahead);
            let found = self.finder.find(letter, ahead, state);
            // A narrow charset finds no two-byte code. Saying so here and below saves flash.
            if !C::WIDE && !M::SCRIPTS.is_empty() && matches!(found, Code::Wide(..)) {
                return None;
            }
            if wide && put(room, M::borrow_font(found, state)) || put(room, M::select(found, state))
            {
                return room.as_mut();
            }
            bytes = match found.bytes() {
                ([byte, _], _) if !C::WIDE => ([byte, 0], 1),
                bytes => bytes,
            };
        }
        if layout::advance(bytes, cell, flow, state, room) {
            *letters = rest;
        }
        room.as_mut()
    }
}
