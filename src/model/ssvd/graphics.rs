use super::model::plain_lines;
use super::{BANDS, Checked, Command, MEMORY_WIDTH, ScreenMode, Ssvd160s321a1};
use crate::command::{Body, Change, Setting, State};
use crate::error::check;
use crate::frame::{Area, Graphic, Prices};
use crate::model::noritake::{BYTE_TIME, TICK};

/// Moves the view `count` times by `shift`, taking `ticks` of 14 ms each time (6.5.13).
///
/// Whether the shift is in dots or bytes is not stated. Any other command afterwards clears the
/// screen.
pub const fn scroll(shift: u8, count: u16, ticks: u8) -> Command<'static> {
    let [low, high] = count.to_le_bytes();
    // Even with no delay, a step is taken to last one refresh of the screen.
    let time = TICK.times(count as u32 * if ticks == 0 { 1 } else { ticks as u32 });
    Command::new([0x1F, 0x65, shift, low, high, ticks])
        .lasting(time.plus(BYTE_TIME))
        .changing(
            Change::DRAWN_AND_MOVED
                .forget(Setting::CANVAS)
                .forget(Setting::ORIGIN),
        )
}

/// Draws an image at the cursor, which stays where it is (6.5.14).
///
/// `dots` goes column by column from the left, with a byte per band and bit 7 on top. The module
/// needs [`ScreenMode::All`] for it, or switches to that.
pub const fn image(width: u16, bands: u8, dots: &[u8]) -> Checked<'_> {
    check!(Width, width, 0, MEMORY_WIDTH);
    check!(Bands, bands, 1, BANDS);
    check!(
        Length,
        dots.len(),
        width * bands as u16,
        width * bands as u16
    );
    let [low, high] = width.to_le_bytes();
    Ok(Command::new([0x1F, 0x66, low, high, bands])
        .with_payload(dots)
        .of(Body::Image)
        .redrawn(Change::DRAWN))
}

/// Sets how far writing reaches (6.5.16).
pub const fn screen_mode(mode: ScreenMode) -> Command<'static> {
    Command::new([0x1F, 0x68, mode as u8]).redrawn(match mode {
        ScreenMode::All => Change::NONE.set(Setting::CANVAS, ScreenMode::All as u16),
        ScreenMode::Display => Change::MOVED
            .forget(Setting::CANVAS)
            .forget(Setting::IN_VIEW),
    })
}

impl Graphic for Ssvd160s321a1 {
    type Dots = [u32; 160];
    const PRICES: Prices = Prices::banded::<Self::Dots>(10);

    fn plain_canvas(state: &State<Self>) -> Option<Command<'static>> {
        plain_lines(state).or_else(|| screen_mode(ScreenMode::All).unless_held(state))
    }

    fn image_header(area: Area) -> Command<'static> {
        let ([x_low, x_high], [width_low, width_high]) =
            (area.x.to_le_bytes(), area.width.to_le_bytes());
        Command::new([
            0x1F,
            0x24,
            x_low,
            x_high,
            area.y / 8,
            0x1F,
            0x66,
            width_low,
            width_high,
            area.height / 8,
        ])
    }
}
