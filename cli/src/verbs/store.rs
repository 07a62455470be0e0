//! `vfd store`.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use anyhow::{Result, bail, ensure};
use embedded_vfd::gu7000::{BANK_SIZE, BANKS, StoredImage};
use embedded_vfd_sim::Model;

use crate::{
    console,
    picture::{
        Conversion, Dots, Size,
        font::{self, Cell},
    },
    send::{Destination, Job, Recording},
    target::Target,
};

const GLASS: Size = (140, 16);
/// The most that one command shows.
const LARGEST_IMAGE: Size = (256, 16);

#[derive(clap::Args)]
pub struct Args {
    /// GU140X16G-7900: images of up to 256x16 dots. CU24063-Y100: a .bdf font, or an image with
    /// the 5x8 glyphs of codes 20h to FFh in rows
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Do not ask for confirmation
    #[arg(short, long)]
    yes: bool,
    /// GU140X16G-7900: the first bank of 32 KiB to overwrite, from 0 to 15 [default: 0]
    #[arg(long, value_parser = clap::value_parser!(u8).range(..i64::from(BANKS)))]
    bank: Option<u8>,
    /// CU24063-Y100: the pixels that each glyph takes in the image [default: 5x8]
    #[arg(long, value_enum)]
    cell: Option<Cell>,
    #[command(flatten)]
    conversion: Conversion,
    #[command(flatten)]
    destination: Destination,
}

pub fn run(target: Target, args: &Args) -> Result<()> {
    args.destination.spare(&args.files)?;
    match target.model {
        Model::Gu140x16g7900 => store_images(target, args),
        Model::Cu24063Y100 => store_font(target, args),
        other => bail!(
            "the {other} has no FROM; the {} stores images and the {} a font",
            Model::Gu140x16g7900,
            Model::Cu24063Y100
        ),
    }
}

fn store_images(target: Target, args: &Args) -> Result<()> {
    ensure!(args.cell.is_none(), "--cell is only for a font");
    let first_bank = args.bank.unwrap_or(0);
    let start = usize::from(first_bank) * BANK_SIZE;
    let (mut bytes, mut first) = (Vec::new(), None);
    let mut table = "address  width  bands  stride  image\n".to_owned();
    for still in args.conversion.load(&args.files, GLASS, LARGEST_IMAGE)? {
        let (width, bands) = (still.dots.size.0, still.dots.size.1.div_ceil(8));
        let address = (start + bytes.len()) as u32;
        first.get_or_insert(StoredImage {
            address,
            stride: bands as u16,
            width: width as u16,
            bands: bands as u8,
        });
        bytes.extend(columns(&still.dots, bands));
        ensure!(
            start + bytes.len() <= usize::from(BANKS) * BANK_SIZE,
            "{}: the FROM is full before this image ends",
            still.name
        );
        let name = console::printable(&still.name);
        table += &format!("0x{address:05X}  {width:5}  {bands:5}  {bands:6}  {name}\n");
    }
    let job = Job::StoreImages {
        first_bank,
        bytes: &bytes,
        then_show: first.filter(|_| args.destination.is_preview()),
    };
    let last_bank = (start + bytes.len() - 1) / BANK_SIZE;
    let action = if last_bank == usize::from(first_bank) {
        format!("overwrite all of FROM bank {first_bank}")
    } else {
        format!("overwrite all of FROM banks {first_bank} to {last_bank}")
    };
    carry_out(target, args, &job, &action, &table)
}

/// Column after column, with bit 7 on top.
fn columns(dots: &Dots, bands: u32) -> impl Iterator<Item = u8> {
    (0..dots.size.0 * bands).map(move |index| {
        let (x, top) = (index / bands, index % bands * 8);
        (top..top + 8).fold(0, |byte, y| byte << 1 | u8::from(dots.is_lit(x, y)))
    })
}

fn store_font(target: Target, args: &Args) -> Result<()> {
    ensure!(args.bank.is_none(), "--bank is only for images");
    let [path] = &args.files[..] else {
        bail!("the {} holds one font, so name one file", target.model);
    };
    let glyphs = font::load(path, args.cell.unwrap_or(Cell::Tight), &args.conversion)?;
    let screenful: Vec<u8> = (font::FIRST_CODE as u8..=u8::MAX).take(24 * 6).collect();
    let job = Job::StoreFont {
        glyphs: &glyphs,
        then_show: if args.destination.is_preview() {
            &screenful
        } else {
            &[]
        },
    };
    let usage = "The glyphs have the codes 0x20 to 0xFF.\n\
        Select them with cu_y::code_page(CodePage::UserFont), which is 1B 74 FF.\n";
    carry_out(target, args, &job, "overwrite the font in FROM", usage)
}

fn carry_out(target: Target, args: &Args, job: &Job, action: &str, usage: &str) -> Result<()> {
    let recording = Recording::of(target, job)?;
    if !args.yes && !args.destination.is_preview() {
        console::confirm(action)?;
    }
    args.destination.deliver(target, job, &recording)?;
    if args.destination.takes_standard_output() {
        io::stderr().write_all(usage.as_bytes()).ok();
    } else {
        io::stdout().write_all(usage.as_bytes())?;
    }
    Ok(())
}
