use std::pin::pin;

use embassy_futures::{
    block_on,
    join::join,
    poll_once,
    select::{Either, select},
};
use embedded_hal_async::{delay::DelayNs, digital::Wait, spi::SpiDevice};
use embedded_io_async::{Read, Write};
use embedded_vfd_sim::{Fault, Model, Module};

use crate::*;

#[test]
fn the_earlier_of_busy_and_a_timeout_wins() {
    let module = Module::new(Model::Gu140x16g7900);
    let (mut busy, mut delay) = (module.parallel_busy(), module.delay());
    assert!(block_on(select(busy.wait_for_low(), delay.delay_ms(99))).is_second());
    assert_eq!(module.now(), micros(99_000));
    assert!(block_on(select(delay.delay_ms(99), busy.wait_for_low())).is_second());
    assert_eq!(module.now(), micros(100_000));
}

#[test]
fn stuck_busy_lets_the_timeout_win() {
    let module = ready(Model::Gu140x16g7900);
    module.inject(Fault::StuckBusy { after: 0 });
    let (mut busy, mut delay) = (module.parallel_busy(), module.delay());
    assert!(matches!(
        block_on(select(busy.wait_for_low(), delay.delay_ms(5))),
        Either::Second(())
    ));
    assert_eq!(module.now(), micros(105_000));
}

#[test]
fn joined_tasks_share_the_clock() {
    let module = Module::new(Model::Gu140x16g7900);
    let task = async |millis, count| {
        for _ in 0..count {
            module.delay().delay_ms(millis).await;
        }
        module.now()
    };
    assert_eq!(
        block_on(join(task(2, 3), task(7, 1))),
        (micros(6_000), micros(7_000))
    );
}

#[test]
fn a_future_that_nobody_polls_does_not_stop_the_clock() {
    let module = Module::new(Model::Gu140x16g7900);
    let mut delay = module.delay();
    let mut forgotten = pin!(delay.delay_ms(1));
    assert!(poll_once(&mut forgotten).is_pending());
    block_on(module.delay().delay_ms(3));
    assert_eq!(module.now(), micros(3_000));
}

#[test]
fn a_dropped_transfer_leaves_a_part_sent() {
    let module = ready(Model::Gu144x16dK610a8);
    let mut spi = module.spi(1_000_000);
    block_on(select(spi.write(b"ABCD"), module.delay().delay_us(20)));
    assert_eq!(module.received(), b"AB");
}

#[test]
fn a_uart_read_waits_for_the_reply() {
    let module = ready(Model::Gu144x16dK610a8);
    let (mut uart, mut reply) = (module.uart(19_200), [0; 2]);
    assert!(poll_once(uart.write(b"X")).is_pending());
    block_on(uart.write_all(b"\x1B\x43")).unwrap();
    block_on(uart.read_exact(&mut reply)).unwrap();
    assert_eq!(reply, [0x43, 0x5E]);
}

#[test]
fn parts_and_their_futures_can_cross_threads() {
    let module = Module::new(Model::Gu144x16dK610a8);
    let (mut busy, mut uart, mut spi) = (
        module.serial_busy(),
        module.uart(19_200),
        module.spi(100_000),
    );
    let task = async move {
        busy.wait_for_low().await?;
        spi.write(b"A").await?;
        uart.write_all(b"B").await
    };
    std::thread::spawn(|| block_on(task))
        .join()
        .unwrap()
        .unwrap();
    assert_eq!(lines(&module)[0], "AB");
}
