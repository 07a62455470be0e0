#![no_std]
#![no_main]

use embedded_vfd::text::charset::Pc437;

#[cortex_m_rt::entry]
fn main() -> ! {
    embedded_vfd_size::halt(embedded_vfd_size::print_with(Pc437).is_ok())
}
