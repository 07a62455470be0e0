use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};
use embedded_vfd_sim::{Bus, BusError, Edge, Fault, Model, Module, ViolationKind::*};

use crate::*;

fn put(module: &Module, byte: u8) {
    for (bit, mut pin) in module.data_pins().into_iter().enumerate() {
        pin.set_state((byte >> bit & 1 == 1).into()).unwrap();
    }
}

/// One write with an active-low strobe, and these times in nanoseconds before and during it.
fn write(module: &Module, byte: u8, before: u32, during: u32) -> Result<(), BusError> {
    let (mut strobe, mut delay) = (module.write_pin(), module.delay());
    put(module, byte);
    delay.delay_ns(before);
    strobe.set_low()?;
    delay.delay_ns(during);
    strobe.set_high()
}

#[test]
fn pbusy_rises_late_and_shows_on_d7() {
    let module = ready(Model::Gu140x16g7900);
    let (mut pbusy, mut delay, [.., mut d7]) =
        (module.parallel_busy(), module.delay(), module.data_pins());
    write(&module, b'A', 1_500, 100).unwrap();
    delay.delay_ns(99);
    assert!(pbusy.is_low().unwrap());
    d7.set_high().unwrap();
    module.read_pin().set_low().unwrap();
    delay.delay_us(151);
    assert!(pbusy.is_high().unwrap() && d7.is_high().unwrap());
    delay.delay_ns(1);
    assert!(pbusy.is_low().unwrap() && d7.is_low().unwrap());
    assert_eq!(
        (lines(&module).remove(0), problems(&module)),
        ("A".into(), vec![])
    );
}

#[test]
fn each_broken_rule_is_named() {
    let module = ready(Model::Gu140x16g7900);
    write(&module, b'A', 1_499, 99).unwrap();
    write(&module, b'B', 0, 49).unwrap();
    assert!(matches!(
        problems(&module)[..],
        [
            RecoveryNotKept(_),
            StrobeTooShort(_),
            HoldNotKept(_),
            ..,
            StrobeTooShort(_),
            SetupNotKept(_),
            ByteLost(b'B')
        ]
    ));
}

#[test]
fn a_deselected_module_ignores_the_strobe() {
    let module = ready(Model::Cu20045scpbT31a);
    let mut select = module.select_pin();
    write(&module, b'A', 2_000, 160).unwrap();
    select.set_low().unwrap();
    write(&module, b'B', 0, 160).unwrap();
    assert_eq!(
        (module.received(), problems(&module)),
        (b"B".to_vec(), vec![])
    );
}

#[test]
fn the_k610a8_latches_on_the_leading_edge_and_needs_a_long_hold() {
    let module = Module::new(Model::Gu144x16dK610a8).with_enable_edge(Edge::Falling);
    module.settle();
    write(&module, b'A', 125, 10_250).unwrap();
    put(&module, 0);
    module.settle();
    assert_eq!(problems(&module), []);
    write(&module, b'B', 125, 10_249).unwrap();
    put(&module, 0);
    assert!(matches!(problems(&module)[..], [HoldNotKept(_)]));
    assert_eq!(lines(&module)[0], "AB");
}

#[test]
fn a_pin_error_keeps_the_byte_back_or_not() {
    for (delivered, received) in [(false, &b""[..]), (true, b"A")] {
        let module = ready(Model::Cu24063Y100);
        module.inject(Fault::BusError {
            after: 0,
            delivered,
        });
        assert_eq!(write(&module, b'A', 1_500, 100), Err(BusError::Injected));
        module.write_pin().set_high().unwrap();
        assert_eq!(module.received(), received);
    }
}

#[test]
fn the_7003_has_no_parallel_port() {
    let module = ready(Model::Gu140x16g7003);
    write(&module, b'A', 1_500, 100).unwrap();
    assert_eq!(problems(&module), [WrongBus(Bus::Parallel)]);
}

#[test]
fn a_reset_pulse_abandons_a_command_and_restarts() {
    let module = fed(Model::Gu140x16g7900, b"A\x1F\x24");
    let (mut reset, mut pbusy) = (module.reset_pin(), module.parallel_busy());
    reset.set_low().unwrap();
    module.advance(micros(1_000));
    reset.set_high().unwrap();
    module.advance(micros(99_999));
    assert!(pbusy.is_high().unwrap());
    module.feed(b"B");
    assert_eq!(
        (lines(&module).remove(0), problems(&module)),
        ("B".into(), vec![])
    );
}
