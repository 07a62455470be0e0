//! Pins, a port, delays and an embedded-io UART that follow a [`Script`].

use std::future::pending;

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_io::ErrorKind;
use embedded_vfd::LinkError;
use embedded_vfd::error::Pin;
use embedded_vfd::transport::{DataPort, Level, StatusPort};

use crate::script::{Answer, Script, Step};

pub struct Line(Script, pub Pin);
pub struct WholePort(Script);
pub struct Timer(Script);
pub struct Spinner(Script);
pub struct Tx(Script);

#[derive(Debug, PartialEq)]
pub struct PortFault;

impl Script {
    pub fn pin(&self, pin: Pin) -> Line {
        Line(self.clone(), pin)
    }

    pub fn busy(&self) -> Line {
        self.pin(Pin::Busy)
    }

    /// The data pins from D0 up.
    pub fn data_pins<const N: usize>(&self) -> [Line; N] {
        std::array::from_fn(|line| self.pin(Pin::Data(line as u8)))
    }

    pub fn port(&self) -> WholePort {
        WholePort(self.clone())
    }

    pub fn timer(&self) -> Timer {
        Timer(self.clone())
    }

    pub fn spinner(&self) -> Spinner {
        Spinner(self.clone())
    }

    pub fn tx(&self) -> Tx {
        Tx(self.clone())
    }

    pub fn attempt<E>(&self, step: Step, error: E) -> Result<Answer, E> {
        match self.take(step) {
            Answer::Fails => Err(error),
            answer => Ok(answer),
        }
    }

    async fn finish<E>(&self, step: Step, error: E) -> Result<(), E> {
        match self.attempt(step, error)? {
            Answer::Stalls => pending().await,
            _ => Ok(()),
        }
    }

    fn read<E>(&self, pin: Pin, error: E) -> Result<Level, E> {
        match self.attempt(Step::Get(pin, Level::Low), error)? {
            Answer::Reads(level) => Ok(level),
            other => panic!("a read cannot end in {other:?}"),
        }
    }
}

const PIN_FAULT: digital::ErrorKind = digital::ErrorKind::Other;

impl digital::ErrorType for Line {
    type Error = digital::ErrorKind;
}

impl OutputPin for Line {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.0
            .attempt(Step::Set(self.1, Level::Low), PIN_FAULT)
            .map(drop)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.0
            .attempt(Step::Set(self.1, Level::High), PIN_FAULT)
            .map(drop)
    }
}

impl InputPin for Line {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        Ok(self.0.read(self.1, PIN_FAULT)? == Level::High)
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        Ok(!self.is_high()?)
    }
}

const NO_EDGES: &str = "waiting for an edge would miss a pulse that is already over";

impl embedded_hal_async::digital::Wait for Line {
    async fn wait_for_high(&mut self) -> Result<(), Self::Error> {
        self.0.finish(Step::Await(Level::High), PIN_FAULT).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Self::Error> {
        self.0.finish(Step::Await(Level::Low), PIN_FAULT).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Self::Error> {
        panic!("{NO_EDGES}")
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Self::Error> {
        panic!("{NO_EDGES}")
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Self::Error> {
        panic!("{NO_EDGES}")
    }
}

const PORT_FAULT: LinkError<PortFault> = LinkError::Bus(PortFault);

impl DataPort for WholePort {
    type Error = PortFault;

    fn set(&mut self, byte: u8) -> Result<(), LinkError<PortFault>> {
        self.0.attempt(Step::Data(byte), PORT_FAULT).map(drop)
    }
}

impl StatusPort for WholePort {
    fn release_d7(&mut self) -> Result<(), LinkError<PortFault>> {
        self.0.attempt(Step::ReleaseD7, PORT_FAULT).map(drop)
    }

    fn read_d7(&mut self) -> Result<Level, LinkError<PortFault>> {
        self.0.read(Pin::Data(7), PORT_FAULT)
    }
}

impl embedded_hal::delay::DelayNs for Spinner {
    fn delay_ns(&mut self, ns: u32) {
        self.0.take(Step::Spin(ns));
    }
}

impl embedded_hal::delay::DelayNs for Timer {
    fn delay_ns(&mut self, ns: u32) {
        self.0.take(Step::Pause(ns / 1_000));
    }

    fn delay_us(&mut self, us: u32) {
        self.0.take(Step::Pause(us));
    }
}

impl embedded_hal_async::delay::DelayNs for Timer {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.take(Step::Pause(ns / 1_000));
    }

    async fn delay_us(&mut self, us: u32) {
        self.0.take(Step::Pause(us));
    }
}

impl embedded_io::ErrorType for Tx {
    type Error = ErrorKind;
}

/// Takes one byte at most, like a UART whose FIFO is nearly full.
impl embedded_io::Write for Tx {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        let answer = self
            .0
            .attempt(Step::Write(bytes[0]), ErrorKind::BrokenPipe)?;
        Ok((answer == Answer::Done).into())
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        self.0.attempt(Step::Flush, ErrorKind::BrokenPipe).map(drop)
    }
}

impl embedded_io_async::Write for Tx {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        embedded_io::Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        self.0.finish(Step::Flush, ErrorKind::BrokenPipe).await
    }
}
