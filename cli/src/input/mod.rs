//! Files and standard input, read with a limit.

mod hex;
pub mod stream;
pub mod text;

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use anyhow::{Context, Result, ensure};

use crate::console::is_standard;

pub const MIB: u64 = 1 << 20;
/// The longest stream or text.
pub const LIMIT: u64 = 64 * MIB;

/// What messages call an input.
pub fn name(path: &Path) -> String {
    if is_standard(path) {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}

/// Reads an input of up to [`LIMIT`] bytes and parses it. Any error names the input.
pub fn parse<T>(path: &Path, parser: impl FnOnce(Vec<u8>) -> Result<T>) -> Result<T> {
    read(path, LIMIT)
        .and_then(parser)
        .with_context(|| name(path))
}

pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let check = |length: u64| {
        ensure!(length <= limit, "over the limit of {} MiB", limit / MIB);
        Ok(())
    };
    let mut bytes = Vec::new();
    if is_standard(path) {
        io::stdin().take(limit + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        let length = file.metadata()?.len();
        check(length)?;
        bytes.reserve_exact(length as usize);
        file.take(limit + 1).read_to_end(&mut bytes)?;
    }
    check(bytes.len() as u64)?;
    Ok(bytes)
}
