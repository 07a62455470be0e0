#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_vfd::{Error, Frame, Gu140x16g7900, Uart, Vfd};
use embedded_vfd_size::{Busy, Delay, Tx, halt};

fn run() -> Result<(), Error<Infallible>> {
    let mut vfd = Vfd::new(Gu140x16g7900, Uart::new(Tx, 38_400).with_busy(Busy), Delay);
    let mut frame = Frame::new(Gu140x16g7900);
    vfd.init()?;
    frame.set_dot(black_box(2), black_box(1), true);
    vfd.flush(&mut frame)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    halt(run().is_ok())
}
