use embedded_hal_mock::eh1::digital::{State, Transaction};
use embedded_vfd::error::Pin::{Busy, Data as D, Select, Write as Wr};
use embedded_vfd::error::Wait;
use embedded_vfd::transport::Level::{High, Low};
use embedded_vfd::transport::{Edge, NotWired, Strobe};
use embedded_vfd::*;

use crate::parts::{Line, PortFault, Spinner, WholePort};
use crate::script::Step::{self, *};
use crate::script::{AFTER_TEXT, BARE, IMPATIENT, Script, failed, timeout};

/// /WR goes to its idle level before the first byte.
pub const IDLE: [Step; 1] = [Set(Wr, High)];
/// A GU-7000 wants 1.5 µs after PBUSY and a pulse of 100 ns, and raises PBUSY within 100 ns.
pub const PULSE: [Step; 5] = [
    Spin(1_500),
    Set(Wr, Low),
    Spin(100),
    Set(Wr, High),
    Spin(100),
];
const READY: [Step; 1] = [Get(Busy, Low)];

pub fn unwired(script: &Script) -> Parallel<WholePort, Line, Spinner> {
    Parallel::new(script.port(), script.pin(Wr), script.spinner())
}

fn port(script: &Script) -> Parallel<WholePort, Line, Spinner, NotWired, Line> {
    unwired(script).with_busy(script.busy())
}

fn pins(script: &Script) -> Parallel<Pins<Line>, Line, Spinner, NotWired, Line> {
    Parallel::new(
        Pins::new(script.data_pins()),
        script.pin(Wr),
        script.spinner(),
    )
    .with_busy(script.busy())
}

/// Sets the data pins from D0 up to the levels of `byte`.
pub fn all_pins(byte: u8) -> Vec<Step> {
    let level = |line: u8| if byte >> line & 1 == 1 { High } else { Low };
    (0..8).map(|line| Set(D(line), level(line))).collect()
}

#[test]
fn a_whole_port_is_written_once_for_each_pulse() {
    let steps = steps![READY, IDLE, [Data(0x1F)], PULSE, READY, [Data(0x01)], PULSE];
    let command = gu7000::line_mode(gu7000::LineMode::Overwrite);
    play!(Gu140x16g7900, BARE, port, steps, send(command)).unwrap();
}

#[test]
fn of_eight_pins_only_those_that_change_are_written() {
    let first = steps![READY, IDLE, all_pins(0x41), PULSE];
    let second = steps![
        READY,
        [Set(D(0), Low), Set(D(1), High), Set(D(7), High)],
        PULSE
    ];
    let steps = steps![first, second, READY, PULSE];
    play!(
        Gu140x16g7900,
        BARE,
        pins,
        steps,
        send(gu7000::codes(&[0x41, 0xC2, 0xC2]))
    )
    .unwrap();
}

#[test]
fn the_first_pin_of_the_array_is_d0() {
    let link = |script: &Script| {
        use State::{High, Low};
        let pins = [Low, Low, High, High, Low, Low, Low, Low]
            .map(|state| script.mock(&[Transaction::set(state)]));
        let write = script.mock(&[High, Low, High].map(Transaction::set));
        Parallel::new(Pins::new(pins), write, script.spinner())
            .with_busy(script.mock(&[Transaction::get(Low)]))
    };
    let steps = [Spin(1_500), Spin(100), Spin(100)];
    play!(Gu140x16g7900, BARE, link, steps, send(gu7000::clear())).unwrap();
}

#[test]
fn no_pulse_starts_while_pbusy_is_held() {
    let held = [Get(Busy, High), Pause(1), Get(Busy, High), Pause(1)];
    let steps = steps![
        READY,
        IDLE,
        [Data(0x41)],
        PULSE,
        held,
        READY,
        [Data(0x42)],
        PULSE
    ];
    play!(Gu140x16g7900, BARE, port, steps, print("AB")).unwrap();
}

#[test]
fn a_stuck_pbusy_times_out() {
    let steps = steps![READY, IDLE, [Data(0x41)], PULSE, [Stuck(High, AFTER_TEXT)]];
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
fn chip_select_is_low_around_each_pulse() {
    let link = |script: &Script| port(script).with_select(script.pin(Select));
    let pulse = [
        Spin(2_000),
        Set(Select, Low),
        Set(Wr, Low),
        Spin(320),
        Set(Wr, High),
        Spin(400),
        Set(Select, High),
    ];
    let steps = steps![READY, IDLE, [Data(0x1B)], pulse, READY, [Data(0x49)], pulse];
    play!(Cu20045scpbT31a, BARE, link, steps, init()).unwrap();
}

#[test]
fn enable_pulses_from_either_level_and_the_data_outlasts_the_rise_of_mb() {
    for (edge, idle, active) in [
        (None, Low, High),
        (Some(Edge::Rising), Low, High),
        (Some(Edge::Falling), High, Low),
    ] {
        let link = |script: &Script| match edge {
            Some(edge) => port(script).with_enable_edge(edge),
            None => port(script),
        };
        let pulse = [
            Spin(150),
            Set(Wr, active),
            Spin(150),
            Set(Wr, idle),
            Spin(0),
            Pause(11),
        ];
        let steps = steps![
            READY,
            [Set(Wr, idle), Data(0x1B)],
            pulse,
            READY,
            [Data(0x50)],
            pulse
        ];
        play!(Gu144x16dK610a8, BARE, link, steps, send(k610::power(true))).unwrap();
    }
}

#[test]
fn pbusy_is_left_alone_for_20_us_where_its_lag_is_not_published() {
    let steps = steps![READY, IDLE, [Data(0x0B)], PULSE, [Pause(20)]];
    play!(Cu24063Y100, BARE, port, steps, home()).unwrap();
    play!(Ssvd160s321a1, BARE, port, steps, send(ssvd::home())).unwrap();
}

#[test]
fn the_strobe_can_be_slowed() {
    let strobe = Strobe {
        lead_ns: 3_000,
        pulse_ns: 900,
        hold_ns: 700,
    };
    let link = |script: &Script| port(script).with_strobe(strobe);
    let pulse = [
        Spin(3_000),
        Set(Wr, Low),
        Spin(900),
        Set(Wr, High),
        Spin(700),
    ];
    play!(
        Gu140x16g7900,
        BARE,
        link,
        steps![READY, IDLE, [Data(0x0B)], pulse],
        home()
    )
    .unwrap();
}

#[test]
fn a_failing_pin_is_named() {
    let link = |script: &Script| pins(script).with_select(script.pin(Select));
    let lead = steps![READY, IDLE, all_pins(0x0B), [Spin(1_500)]];
    for (pin, steps) in [
        (Busy, vec![Fails(&Get(Busy, Low))]),
        (Wr, steps![READY, [Fails(&Set(Wr, High))]]),
        (D(2), steps![lead[..4], [Fails(&Set(D(2), Low))]]),
        (D(7), steps![lead[..9], [Fails(&Set(D(7), Low))]]),
        (Select, steps![lead, [Fails(&Set(Select, Low))]]),
    ] {
        assert_eq!(play!(Gu140x16g7900, BARE, link, steps, home()), failed(pin));
    }
}

#[test]
fn a_pulse_that_fails_still_ends_with_the_pins_idle() {
    let link = |script: &Script| port(script).with_select(script.pin(Select));
    let pulse = [
        Spin(1_500),
        Set(Select, Low),
        Fails(&Set(Wr, Low)),
        Spin(100),
        Set(Wr, High),
        Spin(100),
        Set(Select, High),
    ];
    let steps = steps![READY, IDLE, [Data(0x0B)], pulse];
    assert_eq!(play!(Gu140x16g7900, BARE, link, steps, home()), failed(Wr));
}

#[test]
fn a_failing_port_gives_its_own_error() {
    let steps = steps![READY, IDLE, [Fails(&Data(0x0B))]];
    let outcome = play!(Gu140x16g7900, BARE, port, steps, home());
    assert_eq!(outcome, Err(LinkError::Bus(PortFault).into()));
}

#[test]
fn after_a_failure_every_pin_is_written_again() {
    let broken = steps![
        READY,
        IDLE,
        all_pins(0x0B),
        PULSE,
        READY,
        [Fails(&Set(D(0), Low))]
    ];
    // The byte may have arrived, so a filler goes first.
    let filler = steps![READY, IDLE, all_pins(0x00), PULSE];
    let again = steps![READY, [Set(D(3), High)], PULSE];
    let (home, backspace) = (gu7000::home(), gu7000::backspace());
    let steps = steps![broken, filler, again];
    let outcomes = play!(
        Gu140x16g7900,
        BARE,
        pins,
        steps,
        send([home, backspace]),
        send(backspace)
    );
    assert_eq!(outcomes, (failed(D(0)), Ok(())));
}
