use embedded_vfd::k610::*;
use embedded_vfd::{Gu144x16dK610a8, InputError};

use super::{Arguments, check, encoders};

const FONTS: &[Font] = &[
    Font::Size5x7,
    Font::Mini,
    Font::Size10x14,
    Font::Size7x15,
    Font::Cyrillic5x7,
    Font::Cyrillic10x14,
];
const BAUDS: &[Baud] = {
    use Baud::*;
    &[
        B4800,
        B9600,
        B19200,
        B38400,
        Inferred57600,
        Inferred76800,
        Inferred1200,
        Inferred2400,
    ]
};
const FLASH_TIMES: &[FlashTime] = {
    use FlashTime::*;
    &[
        Ms15, Ms30, Ms45, Ms100, Ms150, Ms200, Ms250, Ms350, Ms500, Ms750, Ms1000, Ms1500, Ms2000,
        Ms2500, Ms3000, Ms3500,
    ]
};
const WIPES: &[Wipe] = {
    use Wipe::*;
    &[
        CoverRightwards,
        CoverLeftwards,
        CoverDownwards,
        CoverUpwards,
        UncoverRightwards,
        UncoverLeftwards,
        UncoverDownwards,
        UncoverUpwards,
        CoverToSides,
        UncoverFromSides,
        CoverToTopAndBottom,
        UncoverFromTopAndBottom,
    ]
};
const DIRECTIONS: &[Direction] = &[
    Direction::Up,
    Direction::Down,
    Direction::Left,
    Direction::Right,
];
const WINDOW_MODES: &[WindowMode] = &[
    WindowMode::Invert,
    WindowMode::Clear,
    WindowMode::Fill,
    WindowMode::Pattern,
];

fn any_macros(any: &mut Arguments) -> Result<&'static [Macro], InputError> {
    let macros = (0..any.word() % 3 + 1).map(|_| {
        let mut each = Macro::new(any.u8())?;
        each.print(&any.text())?
            .push(codes(&vec![b'`'; any.u8().into()]))?;
        Ok(each)
    });
    Ok(macros.collect::<Result<Vec<_>, _>>()?.leak())
}

fn any_image_area(any: &mut Arguments) -> Checked<'static> {
    let area = Area::new(
        any.u16(),
        any.u8(),
        any.pick(&[0, 1, 8, 9, 96]),
        any.pick(&[0, 1, 8, 9, 16]),
    );
    let (width, height) = (usize::from(area.width), usize::from(area.height));
    let len = any.pick(&[width * height.div_ceil(8), width.div_ceil(8) * height]);
    image_area(area, any.pen(), flags(any), any.bytes(len).leak())
}

/// Undefined bits included.
fn flags(any: &mut Arguments) -> WriteFlags {
    WriteFlags::from_bits_retain(any.word() as u8)
}

fn window(any: &mut Arguments) -> Window {
    any.pick(&[Window::First, Window::Second])
}

fn effect(any: &mut Arguments) -> Effect {
    let window = window(any);
    any.pick(&[Effect::Scroll, Effect::Flash(window), Effect::Wipe(window)])
}

#[test]
fn k610_encoders_give_an_error_or_a_whole_stream() {
    check::<Gu144x16dK610a8>(encoders! { any;
        codes(&any.some_bytes()),
        hex_character(any.u8()),
        font(any.pick(FONTS)),
        extended_font(any.pick(FONTS), any.pick(&[Spacing::Fixed, Spacing::Proportional]), any.u8()),
        store_comms(any.pick(BAUDS), Comms::from_bits_retain(any.word() as u8)),
        cursor(any.u8(), any.u8()),
        write_mode(any.pen(), flags(any)),
        fill_area(any.area()),
        clear_area(any.area()),
        invert_area(any.area()),
        outline(any.area()),
        clear_outline(any.area()),
        line_to(any.u8(), any.u8()),
        image(&any.some_bytes()),
        any_image_area(any),
        flash(any.repeat()),
        flash_speed(any.pick(FLASH_TIMES), any.pick(FLASH_TIMES)),
        wipe(any.pick(WIPES)),
        wipe_speed(any.u8()),
        wait(any.time()),
        wait_for(effect(any), any.time()),
        any_macros(any).map(|macros| macros[0].store()),
        any_macros(any).map(replace_macros),
        run_macro(any.u8()),
        port_direction(any.u8()),
        port_output(PortState(any.u8())),
        scroll_text(any.pick(DIRECTIONS), ScrollFlags::from_bits_retain(any.word() as u8), any.repeat(), &any.text()),
        scroll_speed(any.u8()),
        brightness(any.u8()),
        fade(any.u8(), any.u8()),
        power(any.flag()),
        hex_mode(any.flag()),
        lock_eeprom(any.flag()),
        select_window(window(any)),
        define_window(any.area()),
        window_mode(any.pick(WINDOW_MODES)),
        pattern(any.u8()),
        define_pattern(&[any.u8(); 32]),
        pattern_options(PatternFlags::from_bits_retain(any.word() as u8)),
    });
}
