//! From a character to the module's code for it.

use core::marker::PhantomData;

use super::Charset;
use super::choice::{Ahead, Tables};
use super::letters::{Letters, has_katakana, is_invisible};
use super::one_byte;
use crate::command::{Change, Command, Kind, Setting, State};
use crate::font::{Code, MOST_STAND_INS, ScriptTable, is_ideographic, is_mark, stand_in};
use crate::{InputError, Model};

/// How far ahead the choice of a two-byte font looks.
const LONGEST_WORD: usize = 64;

impl Code {
    /// The command that shows it, and leaves the cursor as `cursor` says.
    pub(crate) fn command<M: Model>(self, cursor: Change) -> Command<'static, M> {
        let (bytes, len) = self.bytes();
        Command::new(bytes)
            .truncate(len)
            .with_kind(Kind::Text)
            .harmless(Change::DRAWN.then(cursor))
    }
}

/// Looks characters up in the charset `C`.
#[derive(Debug)]
pub(crate) struct Finder<C> {
    /// Takes the place of the charset's scripts.
    pub own_script: Option<ScriptTable>,
    /// Whether the text is shown in a font of 16 dots, which two-byte characters need.
    pub wide: bool,
    /// The first sign that has to be refused unless the rest of the text makes it wide.
    two_byte_sign: Option<char>,
    charset: PhantomData<C>,
}

impl<C> Finder<C> {
    pub const fn new() -> Self {
        Self {
            own_script: None,
            wide: false,
            two_byte_sign: None,
            charset: PhantomData,
        }
    }

    /// Takes the next character of the text, as the charset and the font need it.
    #[inline(always)]
    pub fn read<M: Model>(&self, letters: &mut Letters<'_>) -> Option<char>
    where
        C: Charset<M>,
    {
        if const { C::STAND_INS && has_katakana(C::PAGES) } && !self.is_wide::<M>() {
            letters.next_half_width()
        } else {
            Self::read_whole::<M>(letters)
        }
    }

    /// Takes the next character for [`check`](Self::check), which needs no katakana split.
    #[inline(always)]
    pub fn read_whole<M: Model>(letters: &mut Letters<'_>) -> Option<char>
    where
        C: Charset<M>,
    {
        if C::STAND_INS {
            letters.next()
        } else {
            letters.next_unjoined()
        }
    }

    /// Whether [`check`](Self::check) can still refuse a character or make the text wide.
    pub fn needs_check<M: Model>(&self, state: &State<M>) -> bool
    where
        C: Charset<M>,
    {
        state.replacement().is_none() || C::WIDE && !self.wide
    }

    /// Looks at a character ahead of printing. Refuses it if the user has asked for that.
    ///
    /// Where the charset has two-byte fonts, call [`end_check`](Self::end_check) after the last.
    pub fn check<M: Model>(&mut self, character: char, state: &State<M>) -> Result<(), InputError>
    where
        C: Charset<M>,
    {
        let strict = state.replacement().is_none();
        if !self.needs_check(state)
            || character == '\n'
            || is_invisible(character) && !is_mark(character)
            || Self::has_narrow(character, state)
        {
            return Ok(());
        }
        if C::WIDE && self.two_byte(character, &mut || None, state).is_some() {
            if self.is_worth_widening(character, state) {
                self.wide = true;
            } else if strict {
                self.two_byte_sign.get_or_insert(character);
            }
        } else if strict {
            return Err(InputError::Character(character));
        }
        Ok(())
    }

    /// Refuses a sign that only a two-byte font has, if the text has kept to the small font.
    #[inline(always)]
    pub fn end_check<M: Model>(&self) -> Result<(), InputError>
    where
        C: Charset<M>,
    {
        match self.two_byte_sign {
            Some(sign) if C::WIDE && !self.wide => Err(InputError::Character(sign)),
            _ => Ok(()),
        }
    }

    /// Any dependency can switch a script's feature on, so a mere sign must not change the font.
    fn is_worth_widening<M: Model>(&self, character: char, state: &State<M>) -> bool {
        let is_asked_for = self.own_script.is_some() || state.get(Setting::FONT) > Some(0);
        match character {
            // Typographic and full-width forms of ASCII, which stand-ins show well enough.
            '\u{2000}'..='\u{206F}' | '−' | '\u{3000}' | '！'..='～' => {
                is_asked_for && state.replacement().is_none()
            }
            // Ideographs, kana, Bopomofo and Hangul.
            '々'..='〇' | 'ぁ'..='ゖ' | 'ゝ'..='ヺ' | 'ヽ'..='ㆎ' | '㐀'..='\u{FAFF}' => {
                true
            }
            _ => is_asked_for,
        }
    }

    /// The best that the module can do for `character`. `ahead` yields the characters after it.
    pub fn find<M: Model>(&self, mut character: char, ahead: Ahead<'_>, state: &State<M>) -> Code
    where
        C: Charset<M>,
    {
        let (mut tries, mut replacement) = (0, state.replacement().unwrap_or(0));
        loop {
            if let Some(code) = self.exact(character, ahead, state) {
                return code;
            }
            tries += 1;
            if C::STAND_INS
                && tries <= MOST_STAND_INS
                && let Some(next) = stand_in(character)
            {
                character = next;
            } else if replacement != 0
                && let Some(next) = char::from_u32(replacement.into())
            {
                (character, tries, replacement) = (next, 0, 0);
            } else {
                return Code::Basic(b'?');
            }
        }
    }

    fn exact<M: Model>(&self, character: char, ahead: Ahead<'_>, state: &State<M>) -> Option<Code>
    where
        C: Charset<M>,
    {
        let narrow = |ahead: Ahead<'_>| one_byte::find::<M, C>(character, ahead, state);
        if !self.is_wide::<M>() {
            narrow(ahead)
        } else if is_ideographic(character.into()) {
            // A few ideographs are on a code page too, but would be half the size of the rest.
            self.two_byte(character, ahead, state)
                .or_else(|| narrow(ahead))
        } else {
            narrow(ahead).or_else(|| self.two_byte(character, ahead, state))
        }
    }

    /// Whether the module has a one-byte code for exactly this character.
    pub fn has_narrow<M: Model>(character: char, state: &State<M>) -> bool
    where
        C: Charset<M>,
    {
        one_byte::find::<M, C>(character, &mut || None, state).is_some()
    }

    pub fn is_wide<M: Model>(&self) -> bool
    where
        C: Charset<M>,
    {
        C::WIDE && self.wide
    }

    fn two_byte<M: Model>(
        &self,
        character: char,
        ahead: Ahead<'_>,
        state: &State<M>,
    ) -> Option<Code>
    where
        C: Charset<M>,
    {
        // The fonts differ in style, so one for the whole word beats staying in the current one.
        // Letters that will come from a code page have no say.
        let mut word = core::iter::from_fn(ahead)
            .take(LONGEST_WORD)
            .filter(|next| is_ideographic((*next).into()) || !Self::has_narrow(*next, state));
        let scripts = self.own_script.as_ref();
        let scripts = scripts.map_or(C::SCRIPTS, core::slice::from_ref);
        let look_up = |table: &ScriptTable, character| {
            let code = Code::Wide(table.script, table.code(character)?);
            (M::SCRIPTS.contains(&table.script) && M::can_show(code, state)).then_some(code)
        };
        if let [only] = scripts {
            return look_up(only, character);
        }
        let holders_of = |character| {
            let mut holders = Tables::NONE;
            for table in scripts {
                if look_up(table, character).is_some() {
                    holders.insert(table.script as u8);
                }
            }
            holders
        };
        let best = holders_of(character).longest_lasting(&mut || word.next(), holders_of);
        let mut best = scripts
            .iter()
            .filter(|table| best.contains(table.script as u8));
        let selected = best
            .clone()
            .find(|table| state.is(Setting::SCRIPT, table.script as u16));
        look_up(selected.or_else(|| best.next())?, character)
    }
}
