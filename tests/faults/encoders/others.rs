use super::{Arguments, check, encoders};

/// The width, bands and dots of an image.
fn image_parts(any: &mut Arguments) -> (u16, u8, &'static [u8]) {
    let (width, bands) = (any.u16(), any.u8());
    (
        width,
        bands,
        any.bytes(usize::from(width) * usize::from(bands)).leak(),
    )
}

#[test]
fn gu7000_encoders_give_an_error_or_a_whole_stream() {
    use embedded_vfd::gu7000::*;
    const WINDOWS: &[Window] = &[
        Window::Base,
        Window::User1,
        Window::User2,
        Window::User3,
        Window::User4,
    ];
    check::<Gu140x16g7900>(encoders! { any;
        brightness(any.u8()),
        wait(any.time()),
        scroll(any.u16(), any.u16(), any.time()),
        blink(any.pick(&[Blink::Blank, Blink::Reverse]), any.time(), any.time(), any.repeat()),
        power(any.flag()),
        screen_saver(any.pick(&[Saver::AllDark, Saver::AllLit, Saver::Alternating])),
        codes(&any.some_bytes()),
        font(any.pick(&[Font::Size5x7, Font::Size8x16])),
        two_byte_mode(any.flag()),
        script(any.pick(&[Script::Japanese, Script::Korean, Script::SimplifiedChinese, Script::TraditionalChinese])),
        user_glyphs(any.flag()),
        define_glyph(any.u8(), &any.glyph()),
        define_glyphs(any.u8(), &any.glyphs()),
        delete_glyph(any.u8()),
        national_set(any.national_set()),
        code_page(any.page()),
        spacing(any.pick(&[Spacing::FixedNarrow, Spacing::FixedWide, Spacing::ProportionalNarrow, Spacing::ProportionalWide])),
        magnify(any.u8(), any.u8()),
        cursor(any.u16(), any.u8()),
        cursor_style(any.pick(&[CursorStyle::Hidden, CursorStyle::BlinkingBar])),
        line_mode(any.line_mode()),
        line_scroll_speed(any.u8()),
        stored_image(StoredImage { address: any.u32(), stride: any.u16(), width: any.u16(), bands: any.u8() }),
        // A bank is slow to send, so few cases name one that exists.
        rewrite_from(any.word() as u8, any.some_bytes()),
        reverse(any.flag()),
        pen(any.pen()),
        { let (width, bands, dots) = image_parts(any); image(width, bands, dots) },
        select_window(any.pick(WINDOWS)),
        select_window_long(any.pick(WINDOWS)),
        define_window(any.pick(WINDOWS), any.u16(), any.u8(), any.u16(), any.u8()),
        remove_window(any.pick(WINDOWS)),
        screen_mode(any.screen_mode()),
    });
}

#[test]
fn cu_t_encoders_give_an_error_or_a_whole_stream() {
    use embedded_vfd::cu_t::*;
    check::<Cu20045scpbT31a>(encoders! { any;
        codes(&any.some_bytes()),
        code_page(any.page()),
        define_glyph(any.u8(), &any.glyph()),
        line_mode(any.line_mode()),
        cursor_style(any.pick(&[CursorStyle::Hidden, CursorStyle::BlinkingBlock, CursorStyle::AlwaysHidden, CursorStyle::HiddenUnderline])),
        cursor(any.u8(), any.u8()),
        brightness(any.u8()),
        blink_period(any.time()),
    });
}

#[test]
fn cu_y_encoders_give_an_error_or_a_whole_stream() {
    use embedded_vfd::cu_y::*;
    const STATUSES: &[ShownStatus] = &[
        ShownStatus::FirmwareVersion,
        ShownStatus::FirmwareChecksum,
        ShownStatus::FontChecksum,
        ShownStatus::FontChecksumAlternative,
    ];
    check::<Cu24063Y100>(encoders! { any;
        blink_speed(any.u8()),
        brightness(any.u8()),
        wait(any.time()),
        blink(any.time(), any.time(), any.repeat()),
        power(any.flag()),
        screen_saver(any.pick(&[Saver::AllDark, Saver::AllLit])),
        codes(&any.some_bytes()),
        user_glyphs(any.flag()),
        define_glyph(any.u8(), &any.glyph()),
        define_glyphs(any.u8(), &any.glyphs()),
        delete_glyph(any.u8()),
        character_blink(any.flag()),
        national_set(any.national_set()),
        underline(any.flag()),
        code_page(any.page()),
        descenders(any.flag()),
        alternative_magnified_font(any.flag()),
        magnify(any.u8(), any.u8()),
        character_brightness(any.u8()),
        cursor_style(any.pick(&[CursorStyle::Underline, CursorStyle::Hidden, CursorStyle::BlinkingBlock, CursorStyle::BlinkingUnderline])),
        cursor(any.u8(), any.u8()),
        line_mode(any.line_mode()),
        line_scroll_speed(any.u8()),
        user_setup(&[Setup::ShowStatus(any.pick(STATUSES), any.time())]),
        user_setup(&[Setup::DefineFont(&[any.glyph(); FONT_GLYPHS])]),
    });
}

#[test]
fn ssvd_encoders_give_an_error_or_a_whole_stream() {
    use embedded_vfd::ssvd::*;
    check::<Ssvd160s321a1>(encoders! { any;
        codes(&any.some_bytes()),
        code_page(any.page()),
        brightness(any.u8()),
        font(any.pick(&[Font::Size7x8, Font::Size8x16, Font::Korean, Font::Chinese])),
        cursor(any.u16(), any.u8()),
        scroll(any.u8(), any.u16(), any.time()),
        { let (width, bands, dots) = image_parts(any); image(width, bands, dots) },
        screen_mode(any.screen_mode()),
    });
}
