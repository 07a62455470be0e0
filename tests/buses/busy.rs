//! BUSY's polarity, its timeouts, and sleeping on it.

use embassy_futures::block_on;
use embedded_hal_mock::eh1::{i2c, spi};
use embedded_io::ErrorKind;
use embedded_vfd::Micros;
use embedded_vfd::error::Pin::Busy;
use embedded_vfd::error::Wait;
use embedded_vfd::gu7000::{Blink, Repeat};
use embedded_vfd::transport::Level::{self, High, Low};
use embedded_vfd::*;

use crate::parallel::{IDLE, PULSE, unwired};
use crate::script::Step::{self, *};
use crate::script::{AFTER_TEXT, BARE, IMPATIENT, Script, failed, timeout};
use crate::uart::{FRAME, READY, one_by_one, uart, written};

fn held_then_ready(busy: Level, ready: Level) -> [Step; 3] {
    [Get(Busy, busy), Pause(1), Get(Busy, ready)]
}

/// Sends "AB", with the async driver asleep on a BUSY that is at `busy` when busy.
fn asleep(busy: Level, steps: &[Step]) -> Result<(), Error<ErrorKind>> {
    let script = Script::new(steps);
    let link = Uart::new(script.tx(), 38_400)
        .with_awaited_busy(script.busy())
        .with_busy_level(busy);
    let mut vfd = AsyncVfd::new(Gu140x16g7900, link, script.timer()).with_timing(IMPATIENT);
    let outcome = block_on(vfd.send(gu7000::codes(b"AB")));
    script.done();
    outcome
}

#[test]
fn each_model_knows_the_polarity_of_its_serial_busy() {
    let low = steps![held_then_ready(Low, High), written(b"\x0B")];
    play!(Gu140x16g7900, BARE, uart, low, home()).unwrap();
    play!(Cu24063Y100, BARE, uart, low, home()).unwrap();
    let high = steps![held_then_ready(High, Low), written(b"\x0B")];
    play!(Gu140x16g7003, BARE, uart, high, home()).unwrap();
    play!(Ssvd160s321a1, BARE, uart, high, home()).unwrap();
}

#[test]
fn the_polarity_can_be_turned_round_for_a_transceiver() {
    let busy_at = |level| move |script: &Script| uart(script).with_busy_level(level);
    let high = steps![held_then_ready(High, Low), written(b"\x0B")];
    play!(Gu140x16g7900, BARE, busy_at(High), high, home()).unwrap();
    let low = steps![held_then_ready(Low, High), written(b"\x0B")];
    play!(Gu140x16g7003, BARE, busy_at(Low), low, home()).unwrap();
}

#[test]
fn the_defaults_wait_out_the_start_up_add_a_margin_and_give_up_after_a_second() {
    let byte = [Write(0x41), Pause(FRAME + 31), Flush, Pause(20 + 31)];
    let steps = steps![[Pause(100_000 + 31)], READY, byte, [Stuck(Low, 1_000_200)]];
    let outcome = play!(
        Gu140x16g7900,
        Timing::new(),
        uart,
        steps,
        send(gu7000::codes(b"AB"))
    );
    assert_eq!(outcome, timeout(Wait::Busy));
}

#[test]
fn the_first_timeout_allows_for_the_slowest_start_up() {
    let outcome = play!(
        Gu140x16g7900,
        IMPATIENT,
        uart,
        [Stuck(Low, 510_000)],
        home()
    );
    assert_eq!(outcome, timeout(Wait::Busy));
    // 480 bytes of macros are checked for 9 ms each.
    let outcome = play!(
        Gu144x16dK610a8,
        IMPATIENT,
        uart,
        [Stuck(High, 4_410_000)],
        home()
    );
    assert_eq!(outcome, timeout(Wait::Busy));
}

/// Commands that take 10 s, 2.8 s and 2.8 s, and the time that the driver allows for each.
fn long_commands() -> [(Command<'static, Gu140x16g7900>, &'static [u8], u32); 3] {
    let blink = gu7000::blink(
        Blink::Blank,
        Micros::from_millis(140),
        Micros::from_millis(420),
        Repeat::Times(5),
    );
    [
        (
            gu7000::wait(Micros::from_secs(10)).unwrap(),
            b"\x1F\x28\x61\x01\x14",
            11_500_200,
        ),
        (
            gu7000::scroll(2, 100, Micros::from_millis(28)).unwrap(),
            b"\x1F\x28\x61\x10\x02\x00\x64\x00\x02",
            3_200_000,
        ),
        (
            blink.unwrap(),
            b"\x1F\x28\x61\x11\x01\x0A\x1E\x05",
            3_200_200,
        ),
    ]
}

#[test]
fn a_long_command_lengthens_the_next_timeout() {
    for (command, bytes, allowed) in long_commands() {
        let steps = steps![one_by_one(bytes), [Stuck(Low, allowed + 10_000)]];
        let outcomes = play!(Gu140x16g7900, IMPATIENT, uart, steps, send(command), home());
        assert_eq!(outcomes, (Ok(()), timeout(Wait::Busy)));
    }
}

#[test]
fn the_timeout_is_short_again_once_the_long_command_is_over() {
    for (command, bytes, _) in long_commands() {
        let steps = steps![
            one_by_one(bytes),
            one_by_one(b"A"),
            [Stuck(Low, AFTER_TEXT)]
        ];
        let outcomes = play!(
            Gu140x16g7900,
            IMPATIENT,
            uart,
            steps,
            send(command),
            send(gu7000::codes(b"AB"))
        );
        assert_eq!(outcomes, (Ok(()), timeout(Wait::Busy)));
    }
}

#[test]
fn an_endless_blink_lengthens_nothing() {
    let blink = gu7000::blink(
        Blink::Blank,
        Micros::from_millis(3_570),
        Micros::from_millis(3_570),
        Repeat::Endless,
    );
    let steps = steps![
        one_by_one(b"\x1F\x28\x61\x11\x01\xFF\xFF\x00"),
        [Stuck(Low, 10_200)]
    ];
    let outcomes = play!(Gu140x16g7900, IMPATIENT, uart, steps, send(blink), home());
    assert_eq!(outcomes, (Ok(()), timeout(Wait::Busy)));
}

#[test]
fn the_async_driver_sleeps_on_busy_of_either_polarity_and_looks_again() {
    for (busy, ready) in [(Low, High), (High, Low)] {
        let at_once = [Get(Busy, ready), Get(Busy, ready)];
        let woken = [Get(Busy, busy), Await(ready), Get(Busy, ready)];
        asleep(busy, &steps![at_once, written(b"A"), woken, written(b"B")]).unwrap();
    }
}

#[test]
fn the_async_driver_sleeps_on_busy_on_the_other_buses_too() {
    let woken = [Get(Busy, High), Await(Low), Get(Busy, Low)];
    let script = Script::new(&steps![
        woken,
        IDLE,
        [Data(0x09)],
        PULSE,
        woken,
        [Pause(11)],
        woken,
        [Pause(11)]
    ]);

    let link = unwired(&script).with_awaited_busy(script.busy());
    let mut vfd = AsyncVfd::new(Gu140x16g7900, link, script.timer()).with_timing(BARE);
    block_on(vfd.send(gu7000::tab())).unwrap();

    let device = script.mock(&[
        spi::Transaction::transaction_start(),
        spi::Transaction::write_vec(vec![0x09]),
        spi::Transaction::transaction_end(),
    ]);
    let link = Spi::new(device).with_awaited_busy(script.busy());
    let mut vfd = AsyncVfd::new(Gu144x16dK610a8, link, script.timer()).with_timing(BARE);
    block_on(vfd.send(k610::tab())).unwrap();

    let bus = script.mock(&[i2c::Transaction::write(0x38, vec![0x09])]);
    let link = I2c::new(bus).with_awaited_busy(script.busy());
    let mut vfd = AsyncVfd::new(Gu144x16dK610a8, link, script.timer()).with_timing(BARE);
    block_on(vfd.send(k610::tab())).unwrap();
    script.done();
}

#[test]
fn a_wake_up_by_a_glitch_sends_nothing() {
    let glitch = steps![[Get(Busy, Low), Await(High)], held_then_ready(Low, High)];
    asleep(Low, &steps![glitch, written(b"A"), glitch, written(b"B")]).unwrap();
}

#[test]
fn sleeping_on_busy_ends_in_a_timeout_or_an_error_of_the_pin() {
    let first = steps![READY, one_by_one(b"A"), [Get(Busy, Low)]];
    let stuck = steps![first, [Stalls(&Await(High)), Pause(AFTER_TEXT)]];
    assert_eq!(asleep(Low, &stuck), timeout(Wait::Busy));
    assert_eq!(
        asleep(Low, &steps![first, [Fails(&Await(High))]]),
        failed(Busy)
    );
}
