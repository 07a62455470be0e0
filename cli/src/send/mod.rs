//! Where the sending verbs' bytes go: a serial port, a file or a preview.

mod job;
mod line;
mod recording;
mod serial;

use std::{cell::RefCell, path::PathBuf, thread};

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};

use self::serial::{PortOptions, SerialLine};
pub use self::{job::Job, recording::Recording};
use crate::{
    console,
    target::Target,
    view::{Painter, View},
};

#[derive(clap::Args)]
#[command(next_help_heading = "Destination (with neither --port nor --out, a preview)")]
pub struct Destination {
    /// Send to the module on this serial port, such as /dev/ttyUSB0 or COM3
    #[arg(short, long, value_name = "DEV", conflicts_with_all = ["out", "format", "png"])]
    port: Option<String>,
    /// Write the exact bytes to this file, without waiting; `-` is standard output
    #[arg(short, long, value_name = "FILE", conflicts_with_all = ["format", "png"])]
    out: Option<PathBuf>,
    #[command(flatten)]
    view: View,
    #[command(flatten)]
    port_options: PortOptions,
}

impl Destination {
    pub fn is_preview(&self) -> bool {
        self.port.is_none() && self.out.is_none()
    }

    pub fn spare(&self, inputs: &[PathBuf]) -> Result<()> {
        console::spare_inputs(self.out.as_deref(), inputs)?;
        self.view.spare(inputs)
    }

    /// Whether standard output carries bytes or a picture that other text would spoil.
    pub fn takes_standard_output(&self) -> bool {
        self.out.as_deref().is_some_and(console::is_standard) || self.view.is_for_a_program()
    }

    /// Carries out a job whose `recording` shows that the driver accepts all of it.
    pub fn deliver(&self, target: Target, job: &Job, recording: &Recording) -> Result<()> {
        match (&self.port, &self.out) {
            (Some(port), _) => self
                .transmit(port, target, job, recording.bytes.len())
                .with_context(|| port.clone()),
            (None, Some(path)) => console::write_binary(path, &recording.bytes),
            (None, None) => self.preview(target, recording),
        }
    }

    fn transmit(&self, port: &str, target: Target, job: &Job, length: usize) -> Result<()> {
        let progress = if job.is_store() {
            let style = ProgressStyle::with_template("{bar:40} {bytes}/{total_bytes}, {eta} left")?;
            ProgressBar::new(length as u64).with_style(style)
        } else {
            ProgressBar::hidden()
        };
        let line = SerialLine::open(port, target.model, &self.port_options, progress)?;
        let line = RefCell::new(line);
        job.run(target, &line, self.port_options.pacing())?;
        line.into_inner().finish()
    }

    fn preview(&self, target: Target, recording: &Recording) -> Result<()> {
        let (module, mut painter, mut fed) = (target.simulate(), Painter::default(), 0);
        if self.view.is_watched() {
            for &(end, time) in &recording.frames {
                module.feed(&recording.bytes[fed..end]);
                painter.paint(self.view.lines(&module.screen()))?;
                thread::sleep(time);
                fed = end;
            }
        }
        module.feed(&recording.bytes[fed..]);
        self.view.show(&module.screen(), &mut painter)
    }
}
