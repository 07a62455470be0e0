#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    embedded_vfd_size::halt(true)
}
