//! Shows which key of a 4x4 keypad was pressed, on a GU144x16D-K610A8 over I2C.
//!
//! Select I2C with the button on the back of the module, and leave its buffer on.
//!
//! | Pico | Through                | CON1  | Note                               |
//! |------|------------------------|-------|------------------------------------|
//! |      | 5 V supply, 220 mA     | 1 5V  |                                    |
//! | GP5  | BSS138 two-way shifter | 3 SCL | The module pulls it up to 5 V      |
//! | GND  |                        | 5 0V  |                                    |
//! | GP4  | BSS138 two-way shifter | 7 SDA | The module pulls it up to 5 V      |
//! | GP6  | 74LVC125 on 3.3 V      | 9 MB  | High when busy. 5 V harms the Pico |
//!
//! Nothing is inverted. On CON2, join ENABLE (2) to 0V (1), the keypad's rows to PA0-PA3 (3-6)
//! and its columns to PA4-PA7 (7-10).
#![no_std]
#![no_main]

use core::convert::Infallible;

use embassy_executor::Spawner;
use embassy_rp::gpio::{Input, Pull};
use embassy_rp::{Peripherals, bind_interrupts, i2c, peripherals::I2C0};
use embassy_time::{Delay, Timer};
use embedded_vfd::{AsyncVfd, Error, Gu144x16dK610a8, I2c, k610};
use {defmt_rtt as _, panic_probe as _};

const LABELS: [[char; 4]; 4] = [
    ['1', '2', '3', 'A'],
    ['4', '5', '6', 'B'],
    ['7', '8', '9', 'C'],
    ['*', '0', '#', 'D'],
];

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let Err(error) = run(embassy_rp::init(Default::default())).await;
    defmt::panic!("the display failed: {}", error);
}

async fn run(p: Peripherals) -> Result<Infallible, Error<i2c::Error>> {
    let bus = i2c::I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, i2c::Config::default());

    let link = I2c::new(bus).with_awaited_busy(Input::new(p.PIN_6, Pull::Up));
    let mut vfd = AsyncVfd::new(Gu144x16dK610a8, link, Delay);
    vfd.init().await?;
    // The module keeps this in EEPROM, so a product need send it only once.
    vfd.send(k610::key_scan()).await?;
    vfd.print("Press a key").await?;

    let mut held = None;
    loop {
        Timer::after_millis(50).await;
        let pressed = vfd.ask(k610::read_port()).await?.key();
        if let Some(key) = pressed.filter(|_| pressed != held) {
            let label = LABELS[usize::from(key.row())][usize::from(key.column())];
            defmt::info!("key {}", label);
            vfd.set_cursor(0, 1).await?;
            write!(vfd, "Key {label} is switch {:<2}", key.number()).await?;
        }
        held = pressed;
    }
}
