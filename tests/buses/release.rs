//! `release()` touches nothing, and the parts that it hands back are the ones that went in.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::SpiBus as _;
use embedded_hal_mock::eh1::{i2c, spi};
use embedded_io::Write as _;
use embedded_vfd::error::Pin;
use embedded_vfd::transport::{Awaited, NotWired, OpenDrain, Receiver, StatusRead};
use embedded_vfd::*;

use crate::script::Script;
use crate::script::Step::*;

#[test]
fn a_parallel_link_hands_back_every_pin_and_both_delays() {
    let script = Script::new(&[Spin(5), Pause(7)]);
    let pins = Pins::with_open_drain_d7(script.data_pins(), script.pin(Pin::Data(7)));
    let link = Parallel::new(pins, script.pin(Pin::Write), script.spinner())
        .with_select(script.pin(Pin::Select))
        .with_status_read(script.pin(Pin::Read))
        .with_reset(script.pin(Pin::Reset));

    let (link, mut timer) = Vfd::new(Gu140x16g7900, link, script.timer()).release();
    let (transport, StatusRead(read), reset) = link.release();
    let (pins, write, mut spinner, select) = transport.release();
    let (low, OpenDrain(d7)) = pins.release();

    assert_eq!(low.map(|line| line.1), [0, 1, 2, 3, 4, 5, 6].map(Pin::Data));
    assert_eq!(
        [d7.1, write.1, select.1, read.1, reset.1],
        [Pin::Data(7), Pin::Write, Pin::Select, Pin::Read, Pin::Reset]
    );
    spinner.delay_ns(5);
    timer.delay_us(7);
    script.done();
}

#[test]
fn an_async_uart_link_hands_back_both_halves_and_busy() {
    let script = Script::new(&[Write(0x55)]);
    let link = Uart::new(script.tx(), 38_400).with_awaited_busy(script.busy());
    let vfd = AsyncVfd::new(Gu140x16g7900, link, script.timer());

    let (transport, Awaited(busy), NotWired) = vfd.release().0.release();
    let (tx, NotWired) = transport.release();
    let link = Uart::new(tx, 38_400).with_rx("the receiver");
    let (mut tx, Receiver(rx)) = link.release().0.release();

    assert_eq!((busy.1, rx), (Pin::Busy, "the receiver"));
    assert_eq!(tx.write(&[0x55]), Ok(1));
    script.done();
}

#[test]
fn spi_and_i2c_links_hand_back_their_buses() {
    let script = Script::new(&[]);
    let link = Spi::new(script.mock(&[spi::Transaction::write_vec(vec![0x55_u8])]));
    let (link, timer) = Vfd::new(Gu144x16dK610a8, link, script.timer()).release();
    link.release().0.release().write(&[0x55]).unwrap();

    let link = I2c::new(script.mock(&[i2c::Transaction::write(0x20, vec![0x55])]));
    let (link, _) = Vfd::new(Gu144x16dK610a8, link, timer).release();
    link.release().0.release().write(0x20, &[0x55]).unwrap();
    script.done();
}
