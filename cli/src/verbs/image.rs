//! `vfd image`.

use std::{path::PathBuf, time::Duration};

use anyhow::{Context, Result};

use crate::{
    picture::Conversion,
    send::{Destination, Job, Recording},
    target::{Target, glass_size},
};

#[derive(clap::Args)]
pub struct Args {
    /// PNG, BMP, PNM, JPEG or GIF files; `-` is standard input. Light pixels are lit, and an
    /// image no larger than the glass goes dot for dot from the top left
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Show each frame for this long [default: as an animated GIF says, otherwise 1000]
    #[arg(long, value_name = "MS")]
    delay: Option<u32>,
    /// Show all the frames this many times
    #[arg(long, value_name = "TIMES", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=1000))]
    repeat: u16,
    #[command(flatten)]
    conversion: Conversion,
    #[command(flatten)]
    destination: Destination,
}

const USUAL_DELAY: Duration = Duration::from_secs(1);

pub fn run(target: Target, args: &Args) -> Result<()> {
    args.destination.spare(&args.files)?;
    let glass = glass_size(target.model).with_context(|| {
        format!(
            "the {} shows only characters; use `vfd text`, or a graphic model",
            target.model
        )
    })?;
    let mut stills = args.conversion.load(&args.files, glass, glass)?;
    let delay = args.delay.map(|time| Duration::from_millis(time.into()));
    for still in &mut stills {
        still.delay = delay.or(still.delay).or(Some(USUAL_DELAY));
    }
    let job = Job::Frames {
        stills: &stills,
        times: args.repeat.into(),
    };
    let recording = Recording::of(target, &job)?;
    args.destination.deliver(target, &job, &recording)
}
