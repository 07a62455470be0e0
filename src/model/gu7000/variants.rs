use core::fmt::Debug;

use crate::frame::Bitmap;
use crate::model::noritake::{SERIAL_LAG, STROBE};
use crate::text::Cells;
use crate::transport::{Level, Port, bus};
use crate::{Micros, Supports};

/// The parallel port of the -7xx0 and -7xx2 models.
pub const PARALLEL_PORT: Port = Port::parallel(STROBE, Micros::ZERO);
/// The serial port of the -7xx0 models. SIN and SBUSY are both inverted.
pub const RS232_PORT: Port = Port::serial(Level::Low, SERIAL_LAG).buffered(12, 0);
/// The serial port of the -7xx2 and -7xx3 models.
pub const CMOS_PORT: Port = Port::serial(Level::High, SERIAL_LAG).buffered(12, 0);

/// A member of the GU-7000 series. Implementing this makes a type a [`Model`](crate::Model).
///
/// ```
/// use embedded_vfd::transport::{Port, bus};
/// use embedded_vfd::{Supports, gu7000};
///
/// #[derive(Clone, Copy, Debug)]
/// struct Gu112x16g7003;
///
/// impl gu7000::Variant for Gu112x16g7003 {
///     const PART_NUMBER: &str = "GU112X16G-7003";
///     const MEMORY_COLUMNS: u16 = 512;
///     type Glass = [u16; 112];
///     type Characters = [u16; 16 * 2];
///     type Series = gu7000::Series70;
/// }
///
/// impl Supports<bus::Uart> for Gu112x16g7003 {
///     const PORT: Port = gu7000::CMOS_PORT;
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is not of the GU-7000 series",
    note = "take the command from the module of the display's own family"
)]
pub trait Variant: Copy + Debug + 'static {
    /// The maker's name for it.
    const PART_NUMBER: &'static str;
    /// The width of the display memory in dots, hidden area included. At most 512.
    const MEMORY_COLUMNS: u16;
    /// The dots: `[u16; WIDTH]` for 16 rows, `[u32; WIDTH]` for 32.
    type Glass: Bitmap;
    /// The cells of 7x8 dots: `[u16; COLUMNS * ROWS]`.
    type Characters: Cells;
    /// [`Series70`] or [`Series79`].
    type Series: Series;
}

/// What the second digit of the suffix stands for.
pub trait Series {
    /// Whether there are the 8x16 font, the CJK fonts and FROM for images.
    const EXTENDED: bool;
}

/// The -70xx models.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Series70 {}

/// The -79xx models, which add the 8x16 font, the CJK fonts and FROM for images.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Series79 {}

impl Series for Series70 {
    const EXTENDED: bool = false;
}

impl Series for Series79 {
    const EXTENDED: bool = true;
}

/// The height of the glass in bands.
pub(super) const fn bands<M: Variant>() -> u8 {
    (M::Glass::HEIGHT / 8) as u8
}

macro_rules! variants {
    ($($name:ident: $part:literal, [$column:ty; $width:literal] of $memory:literal, $series:ident, $($bus:ident: $port:ident),+;)*) => {$(
        #[doc = concat!("The ", $part, ".")]
        #[derive(Clone, Copy, Debug, Default)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        impl Variant for $name {
            const PART_NUMBER: &str = $part;
            const MEMORY_COLUMNS: u16 = $memory;
            type Glass = [$column; $width];
            type Characters = [u16; $width / 7 * size_of::<$column>()];
            type Series = $series;
        }

        $(impl Supports<bus::$bus> for $name {
            const PORT: Port = $port;
        })+
    )*};
}

variants! {
    Gu140x16g7900: "GU140X16G-7900", [u16; 140] of 512, Series79, Uart: RS232_PORT, Parallel: PARALLEL_PORT;
    Gu140x16g7003: "GU140X16G-7003", [u16; 140] of 512, Series70, Uart: CMOS_PORT;
    Gu140x32f7000: "GU140X32F-7000", [u32; 140] of 256, Series70, Uart: RS232_PORT, Parallel: PARALLEL_PORT;
    Gu280x16g7000: "GU280X16G-7000", [u16; 280] of 512, Series70, Uart: RS232_PORT, Parallel: PARALLEL_PORT;
}
