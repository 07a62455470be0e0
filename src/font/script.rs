use super::utf8::take_point;

#[cfg(all(feature = "traditional-chinese", target_pointer_width = "16"))]
compile_error!(
    "the 41 kB table of the feature `traditional-chinese` is too large for a 16-bit target: \
     switch the feature off"
);

/// A font of 16x16 dots whose characters have two-byte codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Script {
    /// JIS X 0208, as Shift-JIS.
    Japanese,
    /// KS C 5601-1987.
    Korean,
    /// GB 2312-80.
    SimplifiedChinese,
    /// Big5, without vendors' extensions.
    TraditionalChinese,
}

/// The table from Unicode to the codes of a [`Script`], for the
/// [`Charset::SCRIPTS`](crate::text::Charset::SCRIPTS) of your own charset.
#[derive(Clone, Copy)]
pub struct ScriptTable {
    pub(crate) script: Script,
    /// Groups of characters that share a high byte: that byte, their number less one, and for
    /// each its low byte and its two-byte code.
    groups: &'static [u8],
}

/// A group of one.
const SINGLE_GROUP: usize = 5;
/// From here on, a character that the script lacks is a mistake rather than a matter for the
/// code pages. Half-width katakana are the exception.
const FIRST_IDEOGRAPHIC: u32 = 0x2E80;

pub(crate) const fn is_ideographic(point: u32) -> bool {
    point >= FIRST_IDEOGRAPHIC && !matches!(point, 0xFF61..=0xFF9F | 0xE000..=0xF8FF)
}

impl ScriptTable {
    /// Returns the whole table of a script, which takes 21 to 41 kB of flash.
    ///
    /// Call this in a constant. A call at run time links the tables of all four scripts.
    #[inline]
    pub const fn of(script: Script) -> Self {
        let groups: &[u8] = match script {
            Script::Japanese => include_bytes!("tables/japanese.bin"),
            Script::Korean => include_bytes!("tables/korean.bin"),
            Script::SimplifiedChinese => include_bytes!("tables/simplified_chinese.bin"),
            Script::TraditionalChinese => include_bytes!("tables/traditional_chinese.bin"),
        };
        Self { script, groups }
    }

    /// Returns the code that shows `character`, if the script has it.
    pub const fn code(&self, character: char) -> Option<[u8; 2]> {
        self.find(character as u32)
    }

    const fn find(&self, point: u32) -> Option<[u8; 2]> {
        let mut rest = self.groups;
        while let [high, more, tail @ ..] = rest {
            let Some((mut group, tail)) = tail.split_at_checked(3 * (*more as usize + 1)) else {
                break;
            };
            if *high as u32 == point >> 8 {
                while let [low, first, second, others @ ..] = group {
                    if *low == point as u8 {
                        return Some([*first, *second]);
                    }
                    group = others;
                }
            }
            rest = tail;
        }
        None
    }
}

impl core::fmt::Debug for ScriptTable {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("ScriptTable").field(&self.script).finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for ScriptTable {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "ScriptTable({})", self.script);
    }
}

/// A string together with the codes of its two-byte characters. [`cjk!`](crate::cjk) makes one,
/// and `print_cjk` shows it.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CjkText {
    pub(crate) text: &'static str,
    pub(crate) table: ScriptTable,
}

impl CjkText {
    /// Returns the string.
    pub const fn as_str(&self) -> &'static str {
        self.text
    }

    #[doc(hidden)]
    pub const fn from_parts(script: Script, text: &'static str, groups: &'static [u8]) -> Self {
        Self {
            text,
            table: ScriptTable { script, groups },
        }
    }

    /// Fills `groups` as far as it reaches, and returns the length that it needs. `None` means
    /// that the script lacks an ideograph of the text.
    #[doc(hidden)]
    #[inline]
    pub const fn encode(script: Script, text: &str, mut groups: &mut [u8]) -> Option<usize> {
        assert!(
            usize::BITS > 16 || !matches!(script, Script::TraditionalChinese),
            "the 41 kB table of traditional Chinese is too large for a 16-bit target"
        );
        let (mut rest, mut len) = (text.as_bytes(), 0);
        while let Some(point) = take_point(&mut rest) {
            match ScriptTable::of(script).find(point) {
                Some([first, second]) => {
                    if let Some((group, others)) = groups.split_first_chunk_mut::<SINGLE_GROUP>() {
                        *group = [(point >> 8) as u8, 0, point as u8, first, second];
                        groups = others;
                    } else {
                        groups = &mut [];
                    }
                    len += SINGLE_GROUP;
                }
                None if is_ideographic(point) => return None,
                None => {}
            }
        }
        Some(len)
    }
}

/// Encodes a string for one [`Script`] at compile time, so that no table is linked.
///
/// ```
/// use embedded_vfd::{cjk, text::CjkText};
///
/// const TITLE: CjkText = cjk!(Japanese, "温度 21°C");
/// ```
///
/// An ideograph that the script lacks does not compile:
///
/// ```compile_fail,E0080
/// let title = embedded_vfd::cjk!(Japanese, "온도");
/// ```
#[macro_export]
macro_rules! cjk {
    ($script:ident, $text:expr) => {{
        use $crate::text::{CjkText as __Text, Script as __Script};
        const __LEN: usize = match __Text::encode(__Script::$script, $text, &mut []) {
            Some(len) => len,
            None => panic!(concat!(
                "the ",
                stringify!($script),
                " font lacks a character of this text"
            )),
        };
        const __GROUPS: [u8; __LEN] = {
            let mut groups = [0; __LEN];
            __Text::encode(__Script::$script, $text, &mut groups);
            groups
        };
        __Text::from_parts(__Script::$script, $text, &__GROUPS)
    }};
}
