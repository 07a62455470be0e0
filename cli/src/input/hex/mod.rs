//! Bytes spelled in hex, loose or as an array in C or Rust.

mod numbers;
mod tokens;

use anyhow::{Result, anyhow, bail, ensure};

use self::tokens::{Kind, Token, Tokens};

pub fn parse(text: &str) -> Result<Vec<u8>> {
    let mut tokens = Tokens::new(text);
    let outcome = match array_start(text) {
        Some(start) => {
            tokens.skip_to(start);
            array(&mut tokens)
        }
        None => loose(&mut tokens),
    };
    outcome.map_err(|error| anyhow!("line {}: {error}", tokens.line()))
}

/// Where an array opens: at the first `{`, or at a `[` that starts the text or follows a `=`.
fn array_start(text: &str) -> Option<usize> {
    if !text.contains(['{', '[']) {
        return None;
    }
    let mut may_open = true;
    for (index, token) in Tokens::new(text).enumerate() {
        match token.text {
            // No declaration starts with a number.
            _ if index == 0 && token.is_bytes() => return None,
            "{" => return Some(token.start),
            "[" if may_open => return Some(token.start),
            "=" | "(" => may_open = true,
            "&" | "!" | "vec" | "bytes" | "bytearray" => {}
            _ => may_open = false,
        }
    }
    None
}

fn loose(tokens: &mut Tokens) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let (mut previous, mut prefixed) = ("", false);
    for token in tokens {
        match (token.kind, token.text) {
            (Kind::Word, word) => {
                let follows_zeros = previous.len() >= 6 && previous.len() == 2 * bytes.len();
                if follows_zeros && word.len() <= 4 && bytes.iter().all(|&byte| byte == 0) {
                    return Err(offset_column(previous));
                }
                prefixed |= word.starts_with("0x") || word.starts_with("0X");
                match word.as_bytes() {
                    // As in the body of a C array. Decimal and hex agree on it.
                    [digit @ b'0'..=b'9'] if prefixed => bytes.push(digit - b'0'),
                    _ => numbers::hex_run(word, &mut bytes)?,
                }
            }
            (Kind::Mark, ":") if previous.len() >= 4 && !prefixed => {
                return Err(offset_column(previous));
            }
            (Kind::Mark, "," | ";" | ":") => {}
            (Kind::Mark, "-") if token.is_joined => {}
            _ => return Err(unexpected(token)),
        }
        previous = token.text;
    }
    Ok(bytes)
}

fn array(tokens: &mut Tokens) -> Result<Vec<u8>> {
    let (mut bytes, mut depth) = (Vec::new(), 0_usize);
    loop {
        let Some(token) = tokens.next() else {
            bail!("the array is not closed");
        };
        match (token.kind, token.text) {
            (Kind::Word, word) => bytes.push(numbers::literal(word)?),
            (Kind::Character, quoted) => bytes.push(numbers::character(quoted)?),
            (Kind::Mark, ",") => {}
            (Kind::Mark, "{" | "[") => depth += 1,
            (Kind::Mark, "}" | "]") if depth > 1 => depth -= 1,
            (Kind::Mark, "}" | "]") => break,
            _ => return Err(unexpected(token)),
        }
    }
    // `xxd -i` adds a declaration of the length, which says nothing new.
    let mut previous = "";
    for token in tokens {
        ensure!(
            token.text != "{" && (previous, token.text) != ("=", "["),
            "a second array; keep only the one that was sent"
        );
        ensure!(
            matches!(previous, "=" | "[") || !token.is_bytes(),
            "{:?} is outside the array",
            token.text
        );
        previous = token.text;
    }
    Ok(bytes)
}

fn offset_column(word: &str) -> anyhow::Error {
    anyhow!(
        "{} looks like the offset of a hex dump; keep only the bytes, as `xxd -p` does",
        numbers::quote(word)
    )
}

fn unexpected(token: Token) -> anyhow::Error {
    match (token.kind, token.text) {
        (Kind::OpenComment, _) => anyhow!("the comment is not closed"),
        (_, "\u{FFFD}" | "\0") => anyhow!("not text; for a file of raw bytes, leave out --hex"),
        (_, other) if other.contains(char::is_control) => {
            anyhow!("{other:?} is not hex; for a file of raw bytes, leave out --hex")
        }
        (_, other) => anyhow!("{other:?} is not hex"),
    }
}
