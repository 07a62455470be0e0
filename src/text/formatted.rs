use core::fmt::{self, Write};

use heapless::String;

use super::print::Printer;
use super::{Charset, Letters};
use crate::command::{Command, Sequence, State};
use crate::{InputError, Model};

/// Text of up to this many bytes is formatted only once.
const WINDOW: usize = 128;
/// Left for the next window, so that a letter is never parted from its accent.
const OVERLAP: usize = 4;

/// The arguments of `write!` as a sequence of commands.
///
/// Formatting cannot pause for I/O, so longer text is formatted again for each window of it.
pub(crate) struct Formatted<'f, C> {
    arguments: fmt::Arguments<'f>,
    window: Window,
    /// Where the window starts in the text, and how much of it has been used.
    start: usize,
    used: usize,
    printer: Printer<C>,
}

#[derive(Default)]
struct Window {
    text: String<WINDOW>,
    skip: usize,
    overflowed: bool,
}

impl Write for Window {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            if self.skip > 0 {
                self.skip = self.skip.saturating_sub(character.len_utf8());
            } else if !self.overflowed {
                self.overflowed = self.text.push(character).is_err();
            }
        }
        Ok(())
    }
}

impl Window {
    fn letters(&self, used: usize) -> Letters<'_> {
        Letters::new(self.text.get(used..).unwrap_or(""))
    }

    fn keep(&self) -> usize {
        if self.overflowed { OVERLAP } else { 0 }
    }
}

impl<'f, C> Formatted<'f, C> {
    pub fn new(arguments: fmt::Arguments<'f>) -> Self {
        Self {
            arguments,
            window: Window::default(),
            start: 0,
            used: 0,
            printer: Printer::new(),
        }
    }

    fn load(&mut self, start: usize) -> Result<(), InputError> {
        (self.start, self.used) = (start, 0);
        self.window = Window {
            skip: start,
            ..Window::default()
        };
        self.window
            .write_fmt(self.arguments)
            .map_err(|_| InputError::Format)
    }
}

impl<M: Model, C: Charset<M>> Sequence<'static, M> for Formatted<'_, C> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        loop {
            self.load(self.start + self.used)?;
            let mut letters = self.window.letters(0);
            while let Some(letter) = letters
                .next()
                .filter(|_| letters.as_str().len() >= self.window.keep())
            {
                self.printer.finder.check(letter, state)?;
                self.used = self.window.text.len() - letters.as_str().len();
            }
            if !self.window.overflowed {
                self.used = 0;
                return if self.start > 0 { self.load(0) } else { Ok(()) };
            }
        }
    }

    fn next(&mut self, _: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        loop {
            let mut letters = self.window.letters(self.used);
            let command = self.printer.next(&mut letters, self.window.keep(), state);
            self.used = self.window.text.len() - letters.as_str().len();
            if command.is_some()
                || !self.window.overflowed
                || self.load(self.start + self.used).is_err()
            {
                return command.or_else(|| M::return_font(state));
            }
        }
    }
}
