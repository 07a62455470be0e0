//! A captured stream, as `render` and `decode` take it.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use embedded_vfd_sim::Module;

use super::{LIMIT, MIB, hex, text};
use crate::console;

/// Short enough that macros cannot run far past the limit within one piece.
const PIECE: usize = 256;
const SHORTEST_HEX_LOOKALIKE: usize = 4;

#[derive(clap::Args)]
pub struct Stream {
    /// The bytes sent to the module; `-` is standard input
    pub file: PathBuf,
    /// The file is text that spells the bytes in hex, such as `1B 40`, `0x1b,0x40` or a C array
    #[arg(long)]
    hex: bool,
}

impl Stream {
    pub fn name(&self) -> String {
        super::name(&self.file)
    }

    pub fn read(&self) -> Result<Vec<u8>> {
        let bytes = super::parse(&self.file, |bytes| {
            if self.hex {
                return hex::parse(&text::decode_ascii(&bytes)?);
            }
            if looks_like_hex(&bytes) {
                console::tell(format_args!(
                    "{}: read as raw bytes; if it is text in hex, pass --hex",
                    self.name()
                ));
            }
            Ok(bytes)
        })?;
        if bytes.is_empty() {
            console::tell(format_args!("{}: holds no bytes", self.name()));
        }
        Ok(bytes)
    }

    /// Hands `bytes` piece by piece to `feed`, which executes them on `module`.
    ///
    /// One byte can run thousands of a K610A8's macro bytes, so those have a limit too.
    pub fn play(
        &self,
        bytes: &[u8],
        module: &Module,
        mut feed: impl FnMut(&[u8]) -> Result<()>,
    ) -> Result<()> {
        for (index, piece) in bytes.chunks(PIECE).enumerate() {
            feed(piece)?;
            ensure!(
                module.macro_work() <= LIMIT,
                "{}: by offset {}, its macro calls expand to over the limit of {} MiB",
                self.name(),
                index * PIECE + piece.len(),
                LIMIT / MIB
            );
        }
        Ok(())
    }
}

fn looks_like_hex(bytes: &[u8]) -> bool {
    let is_hex = |text: String| {
        text.contains([' ', ',', '\n'])
            && hex::parse(&text).is_ok_and(|bytes| bytes.len() >= SHORTEST_HEX_LOOKALIKE)
    };
    bytes.len() as u64 <= MIB && text::decode(bytes, None).is_ok_and(is_hex)
}
