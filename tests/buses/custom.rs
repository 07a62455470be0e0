//! A transport from outside the crate: a USB adapter whose CTS input carries BUSY.

use embedded_vfd::error::{Pin, Wait};
use embedded_vfd::transport::Level::{self, High, Low};
use embedded_vfd::transport::{
    AsyncBusyLine, AsyncTransport, Attempt, BlockingTransport, BusyLine, Link, Port, Transport, bus,
};
use embedded_vfd::{Error, Gu140x16g7900, LinkError, Micros, QueuedVfd, gu7000};

use crate::script::Step::{self, *};
use crate::script::{Answer, BARE, IMPATIENT, Script, timeout};

struct Adapter(Script);
struct Cts;

#[derive(Debug, PartialEq)]
struct Unplugged;

impl Adapter {
    fn attempt(&self, step: Step) -> Result<Attempt, LinkError<Unplugged>> {
        Ok(match self.0.attempt(step, LinkError::Bus(Unplugged))? {
            Answer::Stalls => Attempt::NotYet,
            _ => Attempt::Done,
        })
    }
}

impl Transport for Adapter {
    type Bus = bus::Uart;
    type Error = Unplugged;

    fn byte_time(&self, _: &Port) -> Micros {
        Micros(1_000)
    }

    fn burst(&self, port: &Port) -> u8 {
        port.room / 6
    }
}

impl BlockingTransport for Adapter {
    fn write(&mut self, byte: u8, _: &Port) -> Result<Attempt, LinkError<Unplugged>> {
        self.attempt(Write(byte))
    }

    fn flush(&mut self) -> Result<Attempt, LinkError<Unplugged>> {
        self.attempt(Flush)
    }
}

impl AsyncTransport for Adapter {
    async fn write(&mut self, byte: u8, _: &Port) -> Result<Attempt, LinkError<Unplugged>> {
        self.attempt(Write(byte))
    }

    async fn flush(&mut self) -> Result<Attempt, LinkError<Unplugged>> {
        self.attempt(Flush)
    }
}

impl BusyLine<Adapter> for Cts {
    fn level(&mut self, adapter: &mut Adapter) -> Result<Level, LinkError<Unplugged>> {
        match adapter.0.take(Get(Pin::Busy, Low)) {
            Answer::Reads(level) => Ok(level),
            _ => Err(LinkError::Bus(Unplugged)),
        }
    }
}

impl AsyncBusyLine<Adapter> for Cts {}

fn adapter(script: &Script) -> Link<Adapter, Cts> {
    Link::over(Adapter(script.clone())).with_busy_line(Cts)
}

const READY: Step = Get(Pin::Busy, High);

#[test]
fn the_driver_follows_its_burst_its_byte_time_and_its_busy_line() {
    let first = [
        READY,
        Write(0x1F),
        Stalls(&Write(0x58)),
        Pause(1),
        Write(0x58),
        Pause(2_000),
        Flush,
        Pause(20),
    ];
    let held = [Get(Pin::Busy, Low), Pause(1)];
    let second = [
        READY,
        Write(0x08),
        Pause(1_000),
        Stalls(&Flush),
        Pause(1),
        Flush,
        Pause(20),
    ];
    play!(
        Gu140x16g7900,
        BARE,
        adapter,
        steps![first, held, second],
        send(gu7000::brightness(8))
    )
    .unwrap();
}

#[test]
fn its_errors_and_timeouts_reach_the_caller() {
    for steps in [vec![READY, Fails(&Write(0x0B))], vec![Fails(&READY)]] {
        let outcome = play!(Gu140x16g7900, BARE, adapter, steps, home());
        assert_eq!(outcome, Err(LinkError::Bus(Unplugged).into()));
    }
    let outcome = play!(
        Gu140x16g7900,
        IMPATIENT,
        adapter,
        [Stuck(Low, 510_000)],
        home()
    );
    assert_eq!(outcome, timeout(Wait::Busy));
}

/// Reports an error of its receiver in place of its second write.
struct Overrun(usize);

impl Transport for Overrun {
    type Bus = bus::Uart;
    type Error = Unplugged;
}

impl BlockingTransport for Overrun {
    fn write(&mut self, _: u8, _: &Port) -> Result<Attempt, LinkError<Unplugged>> {
        self.0 += 1;
        match self.0 {
            2 => Err(LinkError::Receive),
            _ => Ok(Attempt::Done),
        }
    }
}

#[test]
fn any_error_from_a_write_cuts_its_command() {
    let mut seconds = 0..;
    let clock = || seconds.next().unwrap() * 1_000_000;
    let mut vfd = QueuedVfd::<_, _, _, 8>::new(Gu140x16g7900, Link::over(Overrun(0)), clock);
    vfd.send(gu7000::brightness(8)).unwrap();
    let error = (0..20).find_map(|_| vfd.poll().err());
    assert_eq!(error, Some(LinkError::Receive.into()));
    assert_eq!((vfd.room(), vfd.home()), (8, Err(Error::Interrupted)));
}
