use embedded_vfd::k610::Area;
use embedded_vfd::model::{LineMode, Pen, Repeat, ScreenMode};
use embedded_vfd::text::{CodePage, NationalSet};
use embedded_vfd::{Glyph, Micros};

/// Turns random words into arguments, many of them small or at the edge of a range.
pub struct Arguments(pub std::vec::IntoIter<u32>);

impl Arguments {
    pub fn word(&mut self) -> u32 {
        self.0.next().expect("there are words enough")
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.word() as usize % choices.len()]
    }

    pub fn u32(&mut self) -> u32 {
        let word = self.word();
        let edge = self.pick(&[0x20, 0x60, 140, 144, 160, 0x100, 0x200, 0x1_0000]) - 1 + word % 3;
        self.pick(&[
            word % 3,
            word % 3,
            word % 6,
            word % 18,
            word % 150,
            edge,
            word,
        ])
    }

    pub fn u16(&mut self) -> u16 {
        self.u32() as u16
    }

    pub fn u8(&mut self) -> u8 {
        self.u32() as u8
    }

    pub fn flag(&mut self) -> bool {
        self.pick(&[false, true])
    }

    pub fn time(&mut self) -> Micros {
        let unit = self.pick(&[1, 1_000, 14_000, 500_000]);
        Micros(self.u32().saturating_mul(unit))
    }

    /// Any bytes, and usually `len` of them.
    pub fn bytes(&mut self, len: usize) -> Vec<u8> {
        let len = self
            .pick(&[len, len, len, len + 1, len.saturating_sub(1)])
            .min(2_000);
        let (first, step) = (self.word() as u8, self.word() as u8);
        (0..len)
            .map(|index| step.wrapping_mul(index as u8).wrapping_add(first))
            .collect()
    }

    pub fn some_bytes(&mut self) -> Vec<u8> {
        let len = self.u8();
        self.bytes(len.into())
    }

    pub fn text(&mut self) -> String {
        let any = char::from_u32(self.u32()).unwrap_or('\0');
        let letters = [
            'a', '`', '\n', '\x1B', '\0', 'é', 'Ж', 'ｱ', '€', '日', '가', any,
        ];
        (0..self.word() % 6).map(|_| self.pick(&letters)).collect()
    }

    pub fn glyph(&mut self) -> Glyph {
        let (width, height) = (self.pick(&[1, 5, 5, 6, 7]), self.pick(&[1, 7, 7, 8]));
        let dots = u64::from(self.word()) << 32 | u64::from(self.word());
        let dot = |x: usize, y: usize| {
            if dots >> (8 * y + x) & 1 == 1 {
                '#'
            } else {
                '.'
            }
        };
        let rows: Vec<String> = (0..height)
            .map(|y| (0..width).map(|x| dot(x, y)).collect())
            .collect();
        Glyph::from_rows(&rows.iter().map(String::as_str).collect::<Vec<_>>()).unwrap()
    }

    pub fn glyphs(&mut self) -> Vec<Glyph> {
        let count = self.u8().into();
        vec![self.glyph(); count]
    }

    pub fn area(&mut self) -> Area {
        Area::new(self.u16(), self.u8(), self.u16(), self.u8())
    }

    pub fn repeat(&mut self) -> Repeat {
        let times = Repeat::Times(self.u8());
        self.pick(&[times, times, Repeat::Endless])
    }

    pub fn pen(&mut self) -> Pen {
        self.pick(&[Pen::Overwrite, Pen::Or, Pen::And, Pen::Xor])
    }

    pub fn line_mode(&mut self) -> LineMode {
        self.pick(&[
            LineMode::Overwrite,
            LineMode::VerticalScroll,
            LineMode::HorizontalScroll,
        ])
    }

    pub fn screen_mode(&mut self) -> ScreenMode {
        self.pick(&[ScreenMode::Display, ScreenMode::All])
    }

    pub fn page(&mut self) -> CodePage {
        use CodePage::*;
        self.pick(&[
            Pc437,
            Katakana,
            Pc850,
            Pc860,
            Pc863,
            Pc865,
            Windows1252,
            Pc866,
            Pc852,
            Pc858,
            Ct0,
            Ct1,
        ])
    }

    pub fn national_set(&mut self) -> NationalSet {
        self.pick(&NationalSet::ALL)
    }
}
