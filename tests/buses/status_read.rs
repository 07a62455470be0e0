//! BUSY from D7 while /RD is low.

use embedded_vfd::error::Pin::{Data as D, Read as Rd, Write as Wr};
use embedded_vfd::error::Wait;
use embedded_vfd::transport::Level::{self, High, Low};
use embedded_vfd::transport::{NotWired, OpenDrain, StatusRead};
use embedded_vfd::*;

use crate::parallel::{IDLE, PULSE, all_pins, unwired};
use crate::parts::{Line, Spinner, WholePort};
use crate::script::Step::{self, *};
use crate::script::{AFTER_TEXT, BARE, IMPATIENT, Script, failed, timeout};

type Reading<Data> = Parallel<Data, Line, Spinner, NotWired, StatusRead<Line>>;

fn port(script: &Script) -> Reading<WholePort> {
    unwired(script).with_status_read(script.pin(Rd))
}

fn pins(script: &Script) -> Reading<Pins<Line, OpenDrain<Line>>> {
    let pins = Pins::with_open_drain_d7(script.data_pins(), script.pin(D(7)));
    Parallel::new(pins, script.pin(Wr), script.spinner()).with_status_read(script.pin(Rd))
}

/// /RD is low for 100 ns, and the module lets go of D7 within 30 ns.
fn status(d7: Level) -> [Step; 5] {
    [
        Set(Rd, Low),
        Spin(100),
        Get(D(7), d7),
        Set(Rd, High),
        Spin(30),
    ]
}

#[test]
fn a_port_lets_go_of_d7_for_each_read_until_the_flag_clears() {
    let held = steps![[ReleaseD7], status(High), [Pause(1)]];
    let ready = steps![[ReleaseD7], status(Low)];
    let steps = steps![
        ready,
        IDLE,
        [Data(0x41)],
        PULSE,
        held,
        held,
        ready,
        [Data(0x42)],
        PULSE
    ];
    play!(Gu140x16g7900, BARE, port, steps, send(gu7000::codes(b"AB"))).unwrap();
}

#[test]
fn an_open_drain_d7_is_set_high_for_the_read_and_driven_again_for_the_byte() {
    let (release, drive) = ([Set(D(7), High)], [Set(D(7), Low)]);
    let first = steps![release, status(Low), IDLE, all_pins(0x41), PULSE];
    let same = steps![release, status(High), [Pause(1)], status(Low), drive, PULSE];
    let high_bit = steps![release, status(Low), PULSE];
    let steps = steps![first, same, high_bit, status(Low), drive, PULSE];
    play!(
        Gu140x16g7900,
        BARE,
        pins,
        steps,
        send(gu7000::codes(&[0x41, 0x41, 0xC1, 0x41]))
    )
    .unwrap();
}

#[test]
fn a_stuck_flag_times_out() {
    let steps = steps![
        [ReleaseD7],
        status(Low),
        IDLE,
        [Data(0x41)],
        PULSE,
        [Stuck(High, AFTER_TEXT)]
    ];
    let outcome = play!(
        Gu140x16g7900,
        IMPATIENT,
        port,
        steps,
        send(gu7000::codes(b"AB"))
    );
    assert_eq!(outcome, timeout(Wait::Busy));
}

#[test]
fn a_failing_pin_is_named_and_a_failed_read_still_raises_rd() {
    let release = [Set(D(7), High)];
    let mut unreadable = status(Low);
    unreadable[2] = Fails(&Get(D(7), Low));
    for (pin, steps) in [
        (D(7), vec![Fails(&Set(D(7), High))]),
        (Rd, steps![release, [Fails(&Set(Rd, Low))]]),
        (D(7), steps![release, unreadable]),
    ] {
        assert_eq!(play!(Gu140x16g7900, BARE, pins, steps, home()), failed(pin));
    }
}
