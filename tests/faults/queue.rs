//! What only the queued sender can get wrong.

use std::time::Duration;

use embedded_vfd::error::{ReplyError, Wait};
use embedded_vfd::transport::{SameUart, bus};
use embedded_vfd::{
    Error, Frame, Gu140x16g7900, Gu144x16dK610a8, LinkError, Marquee, Micros, NbUart, Progress,
    QueuedVfd, Supports, gu7000, k610,
};
use embedded_vfd_sim::{self as sim, Fault, Module};

use crate::harness::{Rigged, Sender, Setup, SimClock, assert_clean, drain, sent, twin};

const ROOM: usize = 64;

type Link = NbUart<sim::Uart, sim::BusyPin, embedded_vfd::transport::NotWired, SameUart>;
type Small<M> = QueuedVfd<M, Link, SimClock, ROOM>;

fn small<M: Supports<bus::Uart>>(model: M) -> (Small<M>, Module) {
    let module = Module::new(twin(model));
    let link = NbUart::new(module.uart(19_200), 19_200).with_own_rx();
    let mut vfd = QueuedVfd::new(
        model,
        link.with_busy(module.serial_busy()),
        SimClock::new(&module),
    );
    vfd.init().unwrap();
    drain(&module, || vfd.poll()).unwrap();
    module.clear_log();
    (vfd, module)
}

fn lose_byte(module: &Module, after: usize) {
    module.inject(Fault::BusError {
        after,
        delivered: false,
    });
}

#[test]
fn a_full_queue_refuses_a_whole_command_at_every_fill_level() {
    for filled in 0..=ROOM {
        let (mut vfd, module) = small(Gu140x16g7900);
        let mut expected = vec![b'.'; filled];
        vfd.send(gu7000::codes(&expected)).unwrap();
        if filled + 6 <= ROOM {
            assert_eq!(vfd.set_cursor(1, 1), Ok(()));
            expected.extend([0x1F, 0x24, 7, 0, 1, 0]);
        } else {
            assert_eq!(vfd.set_cursor(1, 1), Err(Error::QueueFull));
        }
        assert_eq!(vfd.room(), ROOM - expected.len());
        drain(&module, || vfd.poll()).unwrap();
        assert_eq!(module.received(), expected);
    }
}

#[test]
fn a_call_that_can_never_fit_is_told_from_one_that_has_to_wait() {
    let (mut vfd, module) = small(Gu140x16g7900);
    let too_long = [b'.'; ROOM + 1];
    assert_eq!(
        vfd.send(gu7000::codes(&too_long)),
        Err(Error::QueueTooSmall)
    );
    assert_eq!(vfd.room(), ROOM);
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(module.received(), []);
}

#[test]
fn a_page_switch_that_was_refused_is_sent_with_the_next_try() {
    let (mut vfd, module) = small(Gu140x16g7900);
    vfd.send(gu7000::codes(&[b' '; ROOM - 3])).unwrap();
    assert_eq!(vfd.print("Ж"), Err(Error::QueueFull));
    drain(&module, || vfd.poll()).unwrap();
    vfd.print("Ж").unwrap();
    let bytes = sent(&module, || drain(&module, || vfd.poll()).unwrap());
    assert_eq!(bytes, [0x1B, 0x74, 0x11, 0x86]);
}

#[test]
fn a_flush_that_was_refused_is_right_on_the_next_try() {
    for filled in 0..=ROOM {
        let (mut vfd, module) = small(Gu140x16g7900);
        let mut marquee = Marquee::new(Gu140x16g7900);
        marquee.set_dot(10, 0, true);
        vfd.flush(&mut marquee).unwrap();
        drain(&module, || vfd.poll()).unwrap();
        marquee.scroll(3);
        marquee.set_dot(139, 0, true);
        (0..filled).for_each(|_| vfd.home().unwrap());
        if vfd.flush(&mut marquee) == Err(Error::QueueFull) {
            drain(&module, || vfd.poll()).unwrap();
            vfd.flush(&mut marquee).unwrap();
        }
        drain(&module, || vfd.poll()).unwrap();
        let row = &module.screen().dots()[0];
        assert_eq!(
            row.match_indices('#').map(|(x, _)| x).collect::<Vec<_>>(),
            [7, 139],
            "{filled}"
        );
    }
}

#[test]
fn a_timeout_empties_the_queue_so_that_nothing_resumes_in_mid_command() {
    let (mut vfd, module) = small(Gu140x16g7900);
    module.inject(Fault::StuckBusy { after: 2 });
    vfd.set_cursor(1, 1).and_then(|()| vfd.print("ab")).unwrap();
    assert_eq!(
        drain(&module, || vfd.poll()),
        Err(LinkError::Timeout(Wait::Busy).into())
    );
    module.clear_faults();
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(module.received(), [0x1F, 0x24]);
    assert_eq!(vfd.print("c"), Err(Error::Interrupted));
    vfd.recover().and_then(|()| vfd.print("c")).unwrap();
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(module.screen().text().concat().trim_end(), "c");
}

#[test]
fn the_sender_is_not_idle_while_its_last_byte_is_on_the_wire() {
    let (mut vfd, module) = small(Gu140x16g7900);
    vfd.print("a").unwrap();
    assert_ne!(vfd.poll(), Ok(Progress::Idle));
    assert_eq!((vfd.room(), vfd.is_idle()), (ROOM, false));
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!((module.received(), vfd.is_idle()), (vec![b'a'], true));
}

#[test]
fn a_setting_that_an_error_drops_from_the_queue_is_not_believed() {
    let (mut vfd, module) = small(Gu140x16g7900);
    vfd.print("a")
        .and_then(|()| vfd.send(gu7000::reverse(true)))
        .unwrap();
    lose_byte(&module, 0);
    assert!(drain(&module, || vfd.poll()).is_err());
    assert_eq!(
        (vfd.room(), vfd.print("b")),
        (ROOM, Err(Error::Interrupted))
    );
}

#[test]
fn a_return_from_hidden_memory_that_an_error_drops_is_not_believed() {
    let (mut vfd, module) = small(Gu140x16g7900);
    vfd.print("old")
        .and_then(|()| vfd.send(gu7000::cursor(200, 0)))
        .unwrap();
    drain(&module, || vfd.poll()).unwrap();
    vfd.print("a").and_then(|()| vfd.set_cursor(0, 1)).unwrap();
    lose_byte(&module, 0);
    assert!(drain(&module, || vfd.poll()).is_err());
    vfd.flush(&mut Frame::new(Gu140x16g7900)).unwrap();
    drain(&module, || vfd.poll()).unwrap();
    assert!(!module.screen().dots().concat().contains('#'));
}

#[test]
fn a_return_from_a_window_that_an_error_drops_is_not_believed() {
    for setup in Setup::each() {
        let mut rig = Gu140x16g7900::uart().ready(setup);
        let window = gu7000::Window::User1;
        rig.send(gu7000::define_window(window, 70, 1, 70, 1))
            .and_then(|()| rig.send(gu7000::select_window(window)))
            .unwrap();
        lose_byte(&rig.module, 0);
        assert!(rig.clear().is_err());
        rig.clear().and_then(|()| rig.print("a")).unwrap();
        assert_eq!(rig.rows(), ["a", ""], "{rig}");
    }
}

#[test]
fn a_receive_error_in_a_report_does_not_forget_the_glass() {
    let module = Module::new(twin(Gu144x16dK610a8));
    let uart = module.uart(19_200);
    let link = NbUart::new(uart.clone(), 19_200).with_own_rx();
    let link = link.with_busy(module.serial_busy());
    let mut vfd: Small<_> = QueuedVfd::new(Gu144x16dK610a8, link, SimClock::new(&module));
    let mut frame = Frame::new(Gu144x16dK610a8);
    frame.set_dot(3, 3, true);
    vfd.init().and_then(|()| vfd.flush(&mut frame)).unwrap();
    drain(&module, || vfd.poll()).unwrap();
    uart.inject_framing_error();
    assert_eq!(vfd.report(), Err(LinkError::Receive.into()));
    vfd.flush(&mut frame).unwrap();
    assert_eq!(sent(&module, || drain(&module, || vfd.poll()).unwrap()), []);
}

#[test]
fn a_flush_that_an_error_drops_is_sent_again() {
    let (mut vfd, module) = small(Gu144x16dK610a8);
    let mut frame = Frame::new(Gu144x16dK610a8);
    frame.set_dot(3, 3, true);
    vfd.print("a").and_then(|()| vfd.flush(&mut frame)).unwrap();
    lose_byte(&module, 0);
    assert!(drain(&module, || vfd.poll()).is_err());
    vfd.flush(&mut frame).unwrap();
    drain(&module, || vfd.poll()).unwrap();
    assert!(module.screen().dot(3, 3));
}

#[test]
fn a_stream_that_has_failed_never_says_that_all_is_sent() {
    for len in [ROOM / 2, ROOM * 2] {
        let (mut vfd, module) = small(Gu140x16g7900);
        let text = vec![b'a'; len];
        let mut stream = vfd.stream(gu7000::codes(&text)).unwrap();
        lose_byte(&module, 2);
        assert!(drain(&module, || stream.poll()).is_err());
        assert_eq!(stream.poll(), Err(Error::Interrupted), "{len} bytes");
    }
}

#[test]
fn a_stream_ends_at_a_timeout() {
    let (mut vfd, module) = small(Gu140x16g7900);
    let text: Vec<u8> = (b' '..=b'~').collect();
    let mut stream = vfd.stream(gu7000::codes(&text)).unwrap();
    module.inject(Fault::StuckBusy { after: 40 });
    assert!(drain(&module, || stream.poll()).is_err());
    module.clear_faults();
    assert_eq!(stream.poll(), Err(Error::Interrupted));
    assert_eq!(module.received(), text[..40]);
}

#[test]
fn a_dropped_stream_is_flushed_out_by_the_next_call() {
    let (mut vfd, module) = small(Gu140x16g7900);
    let mut stream = vfd.stream(gu7000::image(40, 2, &[0x1B; 80])).unwrap();
    while module.received().len() < 20 {
        let _ = stream.poll().unwrap();
        module.advance(Duration::from_micros(300));
    }
    drop(stream);
    vfd.clear().and_then(|()| vfd.print("ok")).unwrap();
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(module.screen().text().concat().trim_end(), "ok");
    assert_clean(&module);
}

#[test]
fn a_setting_that_a_dropped_stream_had_no_room_for_is_not_believed() {
    let (mut vfd, module) = small(Gu140x16g7900);
    let filling = gu7000::codes(&[b'.'; ROOM]).unwrap();
    let mut stream = vfd.stream([filling, gu7000::reverse(true)]).unwrap();
    let _ = stream.poll().unwrap();
    drop(stream);
    assert_eq!(module.received(), b".");
    assert_eq!(vfd.print("a"), Err(Error::Interrupted));
}

#[test]
fn a_lost_write_to_eeprom_does_not_take_back_an_earlier_one() {
    let (mut vfd, module) = small(Gu144x16dK610a8);
    vfd.send(k610::store_comms(k610::Baud::B19200, k610::Comms::PACKETS))
        .unwrap();
    drain(&module, || vfd.poll()).unwrap();
    vfd.send(k610::erase_macros()).unwrap();
    module.power_cycle();
    module.clear_log();
    vfd.after_power_cycle();
    vfd.send(k610::codes(b"a")).unwrap();
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(module.received(), [0x02, 0x01, b'a', b'a', 0x03]);
}

#[test]
fn recover_leaves_a_write_to_eeprom_to_finish() {
    let (mut vfd, module) = small(Gu144x16dK610a8);
    vfd.send(k610::port_direction(0x0F)).unwrap();
    while module.received().is_empty() {
        let _ = vfd.poll().unwrap();
        module.advance(Duration::from_micros(100));
    }
    assert_eq!(vfd.recover(), Err(Error::ResetNeeded));
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(module.received(), [0x1B, 0x44, 0x0F]);
    assert_eq!(vfd.recover(), Ok(()));
}

#[test]
fn a_ticket_never_yields_the_answer_to_another_question() {
    let (mut vfd, module) = small(Gu144x16dK610a8);
    let missing = Err(Error::Reply(ReplyError::Missing));
    let dropped = vfd.ask(k610::read_port()).unwrap();
    assert_eq!(vfd.ask(k610::read_port()).err(), Some(Error::QueueFull));
    assert_eq!(vfd.answer(&dropped), Ok(None));
    lose_byte(&module, 1);
    assert!(drain(&module, || vfd.poll()).is_err());
    assert_eq!(vfd.answer(&dropped), missing);

    let next = vfd.ask(k610::read_port()).unwrap();
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(vfd.answer(&next), Ok(Some(k610::PortState(0xFF))));
    assert_eq!(vfd.answer(&dropped), missing);
}

#[test]
fn a_question_is_open_until_the_last_byte_of_its_answer() {
    let (mut vfd, module) = small(Gu144x16dK610a8);
    let ticket = vfd.ask(k610::read_port()).unwrap();
    while vfd.room() < ROOM {
        let _ = vfd.poll().unwrap();
        module.advance(Duration::from_micros(50));
    }
    assert_eq!(vfd.answer(&ticket), Ok(None));
    assert_eq!(vfd.ask(k610::read_port()).err(), Some(Error::QueueFull));
    drain(&module, || vfd.poll()).unwrap();
    assert_eq!(vfd.answer(&ticket), Ok(Some(k610::PortState(0xFF))));
}

#[test]
fn a_wait_of_over_an_hour_ends_although_the_clock_wraps_round() {
    let poll_after = |asked| asked + Duration::from_secs(1);
    let mut rig = Gu140x16g7900::without_busy()[0].ready(Setup {
        poll_after,
        ..Setup::new(Sender::Queued)
    });
    let start = rig.module.now();
    assert_eq!(
        rig.send(gu7000::scroll(0, 65_535, Micros::from_millis(56))),
        Ok(())
    );
    assert!(rig.module.now() - start < Duration::from_secs(2 * 3_600));
}
