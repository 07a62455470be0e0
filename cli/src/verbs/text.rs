//! `vfd text`.

use std::{
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};
use embedded_vfd::{InputError, Missing};
use embedded_vfd_sim::{Command, CommandKind, Decoder};
use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

use crate::{
    console,
    input::{self, text},
    send::{Destination, Job, Recording},
    target::{Target, text_size},
};

/// More bytes than any text that fits on a screen takes.
const SURELY_TOO_LONG: usize = 1 << 16;

#[derive(clap::Args)]
pub struct Args {
    /// The text; several words are joined by spaces. With none, or `-`, standard input is read
    #[arg(allow_negative_numbers = true)]
    text: Vec<String>,
    /// Read the text from this file
    #[arg(short, long, value_name = "F", conflicts_with = "text")]
    file: Option<PathBuf>,
    /// The encoding of input that is neither UTF-8 nor UTF-16, such as windows-1252 or shift_jis
    #[arg(long, value_name = "NAME", value_parser = text::parse_encoding)]
    encoding: Option<&'static Encoding>,
    /// Refuse a character that the module lacks, instead of showing a near one or `?`
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    /// The text, and what messages call it.
    fn read(&self) -> Result<(String, String)> {
        let path = match &self.file {
            Some(path) => path,
            None if self.text.is_empty() || self.text == ["-"] => Path::new("-"),
            None => return Ok((text::tidy(self.text.join(" ")), "the text".to_owned())),
        };
        if console::is_standard(path) && io::stdin().is_terminal() {
            console::tell("reading the text from standard input; end it with Ctrl-D");
        }
        let text = input::parse(path, |bytes| text::decode(&bytes, self.encoding))?;
        // Blanks that nobody sees in an editor would wrap a full line.
        let mut trimmed = String::with_capacity(text.len());
        for line in text.lines() {
            trimmed.extend([line.trim_end_matches([' ', '\t']), "\n"]);
        }
        let name = input::name(path);
        if trimmed.trim().is_empty() {
            console::tell(format_args!("{name}: holds no text"));
        }
        Ok((trimmed, name))
    }
}

pub fn run(target: Target, args: &Args) -> Result<()> {
    args.destination.spare(args.file.as_slice())?;
    let (text, name) = args.read()?;
    // The modules' tables hold composed characters, and a last newline would wrap the cursor.
    let text: String = text.trim_end_matches('\n').nfc().collect();

    let mut job = Job::Text(&text, Missing::Refuse);
    let recording = match Recording::of(target, &job) {
        Err(error)
            if !args.strict && matches!(error.downcast_ref(), Some(InputError::Character(_))) =>
        {
            console::tell(format_args!(
                "{name}: {error}; a near one or `?` shows instead"
            ));
            job = Job::Text(&text, Missing::default());
            Recording::of(target, &job)
        }
        outcome => outcome,
    };
    let recording = recording.with_context(|| name.clone())?;
    if overwrites_itself(target, &recording.bytes) {
        let (columns, rows) = text_size(target.model);
        console::tell(format_args!(
            "{name}: longer than the screen of {columns}x{rows} small characters, \
             so its end overwrites its start"
        ));
    }
    args.destination.deliver(target, &job, &recording)
}

/// Whether fewer characters end up on the glass than are sent.
fn overwrites_itself(target: Target, bytes: &[u8]) -> bool {
    if bytes.len() > SURELY_TOO_LONG {
        return true;
    }
    let module = target.simulate();
    let mut decoder = Decoder::from(module.clone());
    let commands = [decoder.feed(bytes), decoder.finish()].concat();
    let inked = |text: &str| text.chars().filter(|c| !c.is_whitespace()).count();
    let is_text = |command: &&Command| command.kind == CommandKind::Text;
    let sent = commands.iter().filter(is_text);
    sent.map(|text| inked(&text.meaning)).sum::<usize>() > inked(&module.screen().text().concat())
}
