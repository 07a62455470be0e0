//! The Node process that emulates the Pico.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::{path::Path, time::Duration};

use crate::event::{Answer, Event};
use crate::{HOME, Outcome};

pub struct Pico {
    node: Child,
    events: BufReader<ChildStdout>,
    answers: ChildStdin,
}

impl Pico {
    pub fn start(example: &str, firmware: &Path) -> Outcome<Self> {
        let mut node = Command::new("node")
            .arg(format!("{HOME}/pico/main.js"))
            .arg(example)
            .arg(firmware)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .map_err(|error| format!("cannot start node: {error}"))?;
        Ok(Self {
            events: BufReader::new(node.stdout.take().ok_or("node has no output")?),
            answers: node.stdin.take().ok_or("node has no input")?,
            node,
        })
    }

    /// Lets the Pico run to its next event. It then stands still until it has the answer.
    pub fn next_event(&mut self) -> Outcome<(Duration, Event)> {
        let mut line = String::new();
        if self.events.read_line(&mut line)? == 0 {
            return Err("the emulated Pico stopped".into());
        }
        Ok(Event::parse(&line).ok_or_else(|| format!("not an event: {line}"))?)
    }

    pub fn answer(&mut self, answer: Answer) -> Outcome {
        Ok(self.answers.write_all(format!("{answer}\n").as_bytes())?)
    }
}

impl Drop for Pico {
    fn drop(&mut self) {
        // Firmware never ends by itself. These fail only if the process has already gone.
        _ = self.node.kill();
        _ = self.node.wait();
    }
}
