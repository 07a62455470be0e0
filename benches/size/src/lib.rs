//! The least hardware that a driver can run on: each part is one register.
#![no_std]

use core::convert::Infallible;
use core::hint::black_box;
use core::panic::PanicInfo;

use embedded_hal::{delay, digital};
use embedded_vfd::text::Charset;
use embedded_vfd::{Error, Gu140x16g7900, Uart, Vfd};

mod ram;

const DATA: *mut u32 = 0x4000_0000 as _;
const INPUT: *const u32 = 0x4000_0004 as _;
const TIMER: *mut u32 = 0x4000_0008 as _;

pub struct Tx;
pub struct Busy;
pub struct Delay;

impl embedded_io::ErrorType for Tx {
    type Error = Infallible;
}

impl embedded_io::Write for Tx {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        for byte in bytes {
            // SAFETY: these programs are measured, never run.
            unsafe { DATA.write_volatile((*byte).into()) };
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl digital::ErrorType for Busy {
    type Error = Infallible;
}

impl digital::InputPin for Busy {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        // SAFETY: as above.
        Ok(unsafe { INPUT.read_volatile() } & 1 == 1)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

impl delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1_000));
    }

    fn delay_us(&mut self, us: u32) {
        // SAFETY: as above.
        unsafe { TIMER.write_volatile(us) };
    }
}

/// The `text` program on a module with ten code pages.
#[inline(always)]
pub fn print_with(charset: impl Charset<Gu140x16g7900>) -> Result<(), Error<Infallible>> {
    let link = Uart::new(Tx, 38_400).with_busy(Busy);
    let mut vfd = Vfd::new(Gu140x16g7900, link, Delay).with_charset(charset);
    vfd.init()?;
    vfd.set_cursor(black_box(2), black_box(1))?;
    vfd.print(black_box("21°C"))
}

/// Ends a program in a way that depends on whether it succeeded.
pub fn halt(succeeded: bool) -> ! {
    loop {
        // SAFETY: as above.
        unsafe { DATA.write_volatile(succeeded.into()) };
    }
}

#[panic_handler]
#[inline(never)]
fn panicked(_: &PanicInfo) -> ! {
    halt(false)
}
