//! Words and marks, without blanks and comments.

use super::numbers;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// A character in single quotes.
    Character,
    Mark,
    OpenComment,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
    /// Whether it follows a letter or a digit with nothing in between.
    pub is_joined: bool,
}

impl Token<'_> {
    /// Whether it is a number in hex, as opposed to a name.
    pub fn is_bytes(self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_digit()) && numbers::is_hex(self.text)
    }
}

pub struct Tokens<'a> {
    text: &'a str,
    position: usize,
    /// Semicolons before this position are known to start no comment.
    separators_end: usize,
    /// Those in square brackets belong to a Rust type.
    open_brackets: usize,
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\\' | b'$')
}

fn first_line(text: &str) -> &str {
    text.split_once('\n').map_or(text, |(line, _)| line)
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            position: 0,
            separators_end: 0,
            open_brackets: 0,
        }
    }

    pub fn skip_to(&mut self, position: usize) {
        self.position = position;
    }

    /// The line of the latest token, from 1.
    pub fn line(&self) -> usize {
        self.text[..self.position].trim_end().split('\n').count()
    }

    fn is_joined(&self) -> bool {
        let before = self.text.as_bytes()[..self.position].last();
        before.is_some_and(u8::is_ascii_alphanumeric)
    }

    /// Tells `1B;40;0C` from an assembler's `0C ; clear`.
    fn semicolon_starts_comment(&mut self) -> bool {
        let ends_array = self.text[..self.position].ends_with(['}', ']']);
        if ends_array || self.position < self.separators_end || self.open_brackets > 0 {
            return false;
        }
        let line = first_line(&self.text[self.position + 1..]);
        let data = line.split(['#', '/']).next().unwrap_or(line);
        let mut words = data.split([';', ',', ' ', '\t']).filter(|w| !w.is_empty());
        let separates = if self.is_joined() {
            // A mistake among such bytes must be reported, not skipped as a comment.
            words.next().is_some_and(numbers::is_hex)
                && (data.contains(';') || words.all(numbers::is_hex))
        } else {
            data.contains(';') && words.all(numbers::is_hex)
        };
        if separates {
            self.separators_end = self.position + 1 + line.len();
        }
        !separates
    }

    /// The length of what comes next, and its kind unless it is to be skipped.
    fn scan(&mut self, rest: &str) -> Option<(usize, Option<Kind>)> {
        Some(match rest.as_bytes() {
            [b' ' | b'\n' | b'\t', ..] => (1, None),
            // The prefix of a byte literal in Rust.
            [b'b', b'\'', ..] if self.open_brackets > 0 => (1, None),
            bytes @ [first, ..] if is_in_word(*first) => {
                let length = bytes.iter().take_while(|&&byte| is_in_word(byte)).count();
                (length, Some(Kind::Word))
            }
            [b'#', ..] | [b'/', b'/', ..] | [b'-', b'-', ..] => (first_line(rest).len(), None),
            [b';', ..] if self.semicolon_starts_comment() => (first_line(rest).len(), None),
            [b'/', b'*', ..] => match rest[2..].find("*/") {
                Some(inside) => (inside + 4, None),
                None => (rest.len(), Some(Kind::OpenComment)),
            },
            [b'\'', b'\\', b'x', _, _, b'\'', ..] => (6, Some(Kind::Character)),
            [b'\'', b'\\', _, b'\'', ..] => (4, Some(Kind::Character)),
            [b'\'', _, b'\'', ..] => (3, Some(Kind::Character)),
            _ => {
                let mark = rest.chars().next()?;
                match mark {
                    '[' => self.open_brackets += 1,
                    ']' => self.open_brackets = self.open_brackets.saturating_sub(1),
                    _ => {}
                }
                let is_blank = mark.is_whitespace() || mark == '\u{200B}';
                (mark.len_utf8(), (!is_blank).then_some(Kind::Mark))
            }
        })
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            let (start, is_joined) = (self.position, self.is_joined());
            let rest = &self.text[start..];
            let (length, kind) = self.scan(rest)?;
            self.position += length;
            if let Some(kind) = kind {
                return Some(Token {
                    kind,
                    text: &rest[..length],
                    start,
                    is_joined,
                });
            }
        }
    }
}
