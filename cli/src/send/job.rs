//! What a sending verb asks of the driver, for any model on any line.

use std::{cell::RefCell, io, iter, mem};

use anyhow::{Result, anyhow, bail};
use embedded_vfd::{
    Cu20045scpbT31a, Cu24063Y100, Error, Frame, Glyph, Gu140x16g7003, Gu140x16g7900, Gu140x32f7000,
    Gu144x16dK610a8, Gu280x16g7000, LinkError, Missing, Ssvd160s321a1, Supports, Timing, Vfd,
    cu_y::{self, FONT_GLYPHS},
    error::Wait,
    frame::Graphic,
    gu7000::{self, StoredImage},
    k610::Comms,
    ssvd::{Assumptions, WideFonts},
    text::CodePage,
    transport::{BitOrder, BlockingLink, Level, Link, bus},
};
use embedded_vfd_sim::Model;

use super::line::{Line, LineBusy, Wire};
use crate::{
    picture::Still,
    target::{Setup, Target},
};

pub enum Job<'a> {
    Text(&'a str, Missing),
    Frames {
        stills: &'a [Still],
        times: usize,
    },
    StoreImages {
        first_bank: u8,
        bytes: &'a [u8],
        then_show: Option<StoredImage>,
    },
    StoreFont {
        glyphs: &'a [Glyph; FONT_GLYPHS],
        then_show: &'a [u8],
    },
}

#[derive(Clone, Copy, Default)]
pub struct Pacing {
    pub timing: Timing,
    pub has_busy: bool,
}

trait Uart: BlockingLink<Bus = bus::Uart, Error = io::Error> {}
impl<L: BlockingLink<Bus = bus::Uart, Error = io::Error>> Uart for L {}

impl Job<'_> {
    pub fn is_store(&self) -> bool {
        matches!(self, Self::StoreImages { .. } | Self::StoreFont { .. })
    }

    pub fn run(&self, target: Target, line: &RefCell<dyn Line>, pacing: Pacing) -> Result<()> {
        let wire = Wire(line);
        let link = Link::over(wire);
        if pacing.has_busy {
            let link = link.with_busy_line(LineBusy).with_busy_level(Level::High);
            self.run_on(target, link, wire, pacing.timing)
        } else {
            self.run_on(target, link, wire, pacing.timing)
        }
    }

    fn run_on(&self, target: Target, link: impl Uart, wire: Wire, timing: Timing) -> Result<()> {
        macro_rules! driver {
            ($model:expr) => {
                Vfd::new($model, link, wire).with_timing(timing)
            };
        }
        macro_rules! graphic {
            ($model:expr $(, $options:expr)?) => {
                self.draw($model, driver!($model)$(.with_options($options))?, wire)
            };
        }
        match target.model {
            Model::Gu140x16g7900 if self.is_store() => self.store_images(driver!(Gu140x16g7900)),
            Model::Cu24063Y100 if self.is_store() => self.store_font(driver!(Cu24063Y100)),
            Model::Cu24063Y100 => self.print(driver!(Cu24063Y100)),
            Model::Cu20045scpbT31a => self.print(driver!(Cu20045scpbT31a)),
            Model::Gu140x16g7900 => graphic!(Gu140x16g7900),
            Model::Gu140x16g7003 => graphic!(Gu140x16g7003),
            Model::Gu140x32f7000 => graphic!(Gu140x32f7000),
            Model::Gu280x16g7000 => graphic!(Gu280x16g7000),
            Model::Gu144x16dK610a8 => graphic!(Gu144x16dK610a8, comms(target.setup)),
            Model::Ssvd160s321a1 => graphic!(Ssvd160s321a1, assumptions(target.setup)),
            other => bail!("there is no driver for the {other}"),
        }
    }

    fn print<M: Supports<bus::Uart>>(&self, vfd: Vfd<M, impl Uart, Wire>) -> Result<()> {
        let Self::Text(text, missing) = *self else {
            bail!("the {} cannot do that", M::NAME);
        };
        let mut vfd = vfd.with_missing(missing);
        vfd.init().and_then(|()| vfd.print(text)).map_err(explain)
    }

    fn draw<M: Supports<bus::Uart> + Graphic>(
        &self,
        model: M,
        mut vfd: Vfd<M, impl Uart, Wire>,
        wire: Wire,
    ) -> Result<()> {
        let Self::Frames { stills, times } = *self else {
            return self.print(vfd);
        };
        vfd.init().map_err(explain)?;
        let (mut frame, mut stay) = (Frame::new(model), None);
        for still in iter::repeat_n(stills, times).flatten() {
            if let Some(time) = mem::replace(&mut stay, still.delay) {
                wire.0.borrow_mut().hold_frame(time);
            }
            for x in 0..Frame::<M>::WIDTH {
                for y in 0..Frame::<M>::HEIGHT {
                    frame.set_dot(x, y, still.dots.is_lit(x.into(), y.into()));
                }
            }
            vfd.flush(&mut frame).map_err(explain)?;
        }
        Ok(())
    }

    fn store_images(&self, mut vfd: Vfd<Gu140x16g7900, impl Uart, Wire>) -> Result<()> {
        let Self::StoreImages {
            first_bank,
            bytes,
            then_show,
        } = *self
        else {
            bail!("the GU140X16G-7900 stores only images");
        };
        vfd.send(gu7000::rewrite_from(first_bank, bytes))
            .map_err(explain)?;
        then_show
            .map_or(Ok(()), |image| vfd.send(gu7000::stored_image(image)))
            .map_err(explain)
    }

    fn store_font(&self, mut vfd: Vfd<Cu24063Y100, impl Uart, Wire>) -> Result<()> {
        let Self::StoreFont { glyphs, then_show } = *self else {
            bail!("the CU24063-Y100 stores only a font");
        };
        vfd.send(cu_y::user_setup(&[cu_y::Setup::DefineFont(glyphs)]))
            .map_err(explain)?;
        if !then_show.is_empty() {
            vfd.send(cu_y::code_page(CodePage::UserFont))
                .and_then(|()| vfd.send(cu_y::codes(then_show)))
                .map_err(explain)?;
        }
        Ok(())
    }
}

fn comms(setup: Setup) -> Comms {
    let mut comms = Comms::default();
    comms.set(Comms::PACKETS, setup.packets);
    comms
}

fn assumptions(setup: Setup) -> Assumptions {
    let mut assumptions = Assumptions::default();
    if setup.lsb_on_top {
        assumptions = assumptions.with_bit_order(BitOrder::LsbFirst);
    }
    if setup.chinese_first {
        assumptions = assumptions.with_wide_fonts(WideFonts::ChineseFirst);
    }
    assumptions
}

/// The driver's error, in terms of this program's options.
fn explain(error: Error<io::Error>) -> anyhow::Error {
    match error {
        Error::Input(refusal) => refusal.into(),
        Error::Link(LinkError::Bus(cause)) => anyhow!("{cause}"),
        Error::Link(LinkError::Timeout(Wait::Busy)) => {
            anyhow!("{error}; check the wire to CTS, or try --invert-cts")
        }
        Error::Link(LinkError::Timeout(Wait::Acknowledgement)) => {
            anyhow!("{error}; --packets needs a module in packet mode, with its output wired")
        }
        other => anyhow!("{other}"),
    }
}
