#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_vfd::{Cu20045scpbT31a, Error, Uart, Vfd, cu_t};
use embedded_vfd_size::{Busy, Delay, Tx, halt};

fn run() -> Result<(), Error<Infallible>> {
    let mut vfd = Vfd::new(
        Cu20045scpbT31a,
        Uart::new(Tx, 19_200).with_busy(Busy),
        Delay,
    );
    vfd.init()?;
    vfd.set_cursor(black_box(2), black_box(1))?;
    vfd.send(cu_t::codes(black_box(b"Hello")))
}

#[cortex_m_rt::entry]
fn main() -> ! {
    halt(run().is_ok())
}
