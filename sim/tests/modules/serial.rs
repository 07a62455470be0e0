use embedded_hal::{delay::DelayNs, digital::InputPin, i2c::I2c, spi::SpiDevice};
use embedded_hal_nb::{nb, serial};
use embedded_io::{Read, Write};
use embedded_vfd_sim::{BitOrder, BusError, Flush, Model, Module, Parity, Tick, ViolationKind::*};

use crate::*;

#[test]
fn sbusy_has_each_modules_polarity() {
    let high_when_busy =
        Model::ALL.map(|model| Module::new(model).serial_busy().is_high().unwrap());
    assert_eq!(
        high_when_busy,
        [false, true, true, false, true, true, false, false]
    );
}

#[test]
fn sbusy_rises_20_us_after_the_stop_bit() {
    let module = ready(Model::Gu140x16g7900);
    let (mut uart, mut sbusy) = (module.uart(38_400), module.serial_busy());
    uart.write_all(b"A").unwrap();
    uart.flush().unwrap();
    module.delay().delay_ns(19_999);
    assert!(sbusy.is_high().unwrap());
    module.delay().delay_ns(1);
    assert!(sbusy.is_low().unwrap());
}

#[test]
fn a_sender_that_ignores_busy_overruns_the_12_byte_buffer() {
    let module = ready(Model::Gu140x16g7900);
    module
        .uart(38_400)
        .write_all(b"\x1F(a\x01\x0112345678901X")
        .unwrap();
    assert_eq!(
        (lines(&module).remove(0), problems(&module)),
        ("12345678901".into(), vec![ByteLost(b'X')])
    );
}

#[test]
fn bytes_are_lost_during_start_up_and_on_a_wrong_line() {
    let module = Module::new(Model::Cu20045scpbT31a);
    module.uart(19_200).write_all(b"A").unwrap();
    module.settle();
    module.uart(38_400).write_all(b"B").unwrap();
    module
        .uart(19_200)
        .with_parity(Parity::None)
        .write_all(b"C")
        .unwrap();
    assert_eq!(
        problems(&module),
        [ByteLost(b'A'), WrongBaud(38_400), WrongParity(Parity::None)]
    );
}

#[test]
fn each_flush_leaves_its_number_of_frames_unsent() {
    let ring = Flush::RingEmpty { hardware_fifo: 4 };
    for (flush, frames) in [
        (Flush::Exact, 10),
        (Flush::FifoEmpty, 9),
        (ring, 5),
        (Flush::Immediate, 0),
    ] {
        let module = Module::new(Model::Cu24063Y100);
        let mut uart = module.uart(10_000).with_flush(flush);
        uart.write_all(&[0; 10]).unwrap();
        uart.flush().unwrap();
        assert_eq!(module.now(), micros(1_000 * frames), "{flush:?}");
    }
}

#[test]
fn writes_can_be_short_empty_or_refused() {
    let uart = || Module::new(Model::Cu24063Y100).uart(38_400);
    assert_eq!(uart().write(&[0; 40]), Ok(33));
    assert_eq!(uart().with_dma_writes().write(&[0; 40]), Ok(40));
    assert_eq!(
        uart().with_long_writes_refused().write(&[0; 40]),
        Err(BusError::TooLong)
    );
    let mut uart = uart().with_short_writes(3).with_zero_writes(2);
    assert_eq!([(); 3].map(|()| uart.write(b"hello").unwrap()), [3, 0, 3]);
}

#[test]
fn nb_calls_never_move_the_clock() {
    let module = Module::new(Model::Cu24063Y100);
    let mut uart = module.uart(38_400).with_fifo(0);
    assert_eq!(serial::Write::write(&mut uart, 0), Ok(()));
    assert_eq!(
        serial::Write::write(&mut uart, 0),
        Err(nb::Error::WouldBlock)
    );
    assert_eq!(serial::Write::flush(&mut uart), Err(nb::Error::WouldBlock));
    assert_eq!(serial::Read::read(&mut uart), Err(nb::Error::WouldBlock));
    assert_eq!(module.now(), micros(0));
}

#[test]
fn a_blocking_read_fails_rather_than_hang() {
    let mut uart = ready(Model::Gu144x16dK610a8).uart(19_200);
    assert_eq!(uart.read(&mut [0]), Err(BusError::NothingToRead));
}

#[test]
fn spi_carries_replies_in_the_modules_bit_order() {
    let module = Module::new(Model::Gu144x16dK610a8).with_spi_bit_order(BitOrder::LsbFirst);
    module.settle();
    let (mut spi, mut reply) = (module.spi(1_000_000), [0xFF; 3]);
    spi.write(&[0xD8, 0xC2]).unwrap();
    module.settle();
    spi.read(&mut reply).unwrap();
    assert_eq!(reply, [0xC2, 0x7A, 0x00]);
    assert_eq!(module.received(), [0x1B, 0x43, 0, 0, 0]);
}

#[test]
fn i2c_answers_at_38h_only() {
    let module = ready(Model::Gu144x16dK610a8);
    let (mut i2c, mut reply) = (module.i2c(100_000), [0xFF; 3]);
    assert_eq!(i2c.write(0x70, b"A"), Err(BusError::AddressRefused));
    i2c.write(0x38, b"\x1B\x43").unwrap();
    module.settle();
    i2c.read(0x38, &mut reply).unwrap();
    assert_eq!(reply, [0x43, 0x5E, 0x00]);
}

#[test]
fn coarse_timers_end_early_or_late() {
    for (tick, end) in [
        (Tick::Exact, 1_400),
        (Tick::Early(micros(1_000)), 1_000),
        (Tick::Late(micros(1_000)), 2_000),
    ] {
        let module = Module::new(Model::Cu24063Y100);
        module.advance(micros(900));
        module.delay().with_tick(tick).delay_us(500);
        assert_eq!(module.now(), micros(end), "{tick:?}");
    }
}
