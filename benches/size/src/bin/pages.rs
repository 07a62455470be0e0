#![no_std]
#![no_main]

use embedded_vfd::text::charset::Everything;

#[cortex_m_rt::entry]
fn main() -> ! {
    embedded_vfd_size::halt(embedded_vfd_size::print_with(Everything).is_ok())
}
