mod io;
mod nb;

use core::marker::PhantomData;

pub use io::Io;
pub use nb::Nb;

use super::{Link, NotWired, Port, Receives, Transport, bus};
use crate::error::check;
use crate::{InputError, Micros};

const SLOWEST_BAUD: u32 = 300;
const FASTEST_BAUD: u32 = 1_000_000;
/// Ten bits in microseconds at one baud, plus 2 % for a clock that runs slow.
const FRAME_AT_ONE_BAUD: u32 = 10_200_000;

/// A link over a UART with the embedded-io or embedded-io-async traits. [`Link`] has its methods.
pub type Uart<Tx, Busy = NotWired, Reset = NotWired, Rx = NotWired> =
    Link<UartTransport<Io, Tx, Rx>, Busy, Reset>;

/// A link over a UART with the embedded-hal-nb traits. It never blocks inside the HAL.
///
/// [`Link`] has its methods.
pub type NbUart<Tx, Busy = NotWired, Reset = NotWired, Rx = NotWired> =
    Link<UartTransport<Nb, Tx, Rx>, Busy, Reset>;

/// Stands for a receiver that is the same value as the transmitter.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SameUart;

/// A receiver of its own.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Receiver<Rx>(
    /// The receiving half of the UART.
    pub Rx,
);

/// [`NotWired`], [`SameUart`] or [`Receiver`].
pub trait Receiving {
    const WIRED: bool = true;
}

impl Receiving for NotWired {
    const WIRED: bool = false;
}
impl Receiving for SameUart {}
impl<Rx> Receiving for Receiver<Rx> {}

/// [`Io`] or [`Nb`], for the transmitter `Tx`.
pub trait Traits<Tx> {
    type Error: core::fmt::Debug;
    const BLOCKS: bool;
}

/// The transport of a [`Uart`] or an [`NbUart`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UartTransport<Api, Tx, Rx = NotWired> {
    tx: Tx,
    rx: Rx,
    options: Options,
    api: PhantomData<Api>,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Options {
    baud: u32,
    /// Ten bits. Worked out once, so that a constant baud rate links no division.
    frame_us: u16,
    parity: Option<bool>,
    /// 0 leaves the number to the model.
    burst: u8,
    exact_flush: bool,
}

impl<Api, Tx> Link<UartTransport<Api, Tx>> {
    /// Takes the transmitter and the baud rate that it is set to, from 300 to 1,000,000.
    ///
    /// Many HALs return from `flush` before the byte has left, so the driver times each byte
    /// itself.
    #[inline(always)]
    pub const fn new(tx: Tx, baud: u32) -> Self {
        let frame_us = if baud < SLOWEST_BAUD {
            0
        } else {
            FRAME_AT_ONE_BAUD.div_ceil(baud) as u16
        };
        let options = Options {
            baud,
            frame_us,
            parity: None,
            burst: 1,
            exact_flush: false,
        };
        Self::over(UartTransport {
            tx,
            rx: NotWired,
            options,
            api: PhantomData,
        })
    }
}

impl<Api, Tx, Busy, Reset> Link<UartTransport<Api, Tx>, Busy, Reset> {
    /// Adds the receiving half, for the module's answers. It should buffer 16 bytes or more.
    pub fn with_rx<Rx>(self, rx: Rx) -> Link<UartTransport<Api, Tx, Receiver<Rx>>, Busy, Reset> {
        self.receiving(Receiver(rx))
    }

    /// Reads the module's answers from the value that also transmits.
    pub fn with_own_rx(self) -> Link<UartTransport<Api, Tx, SameUart>, Busy, Reset> {
        self.receiving(SameUart)
    }

    fn receiving<Rx>(self, rx: Rx) -> Link<UartTransport<Api, Tx, Rx>, Busy, Reset> {
        self.map(
            |UartTransport {
                 tx, options, api, ..
             }| UartTransport {
                tx,
                rx,
                options,
                api,
            },
        )
    }
}

impl<Api, Tx, Rx, Busy, Reset> Link<UartTransport<Api, Tx, Rx>, Busy, Reset> {
    /// Sends as many bytes per handshake as the model's buffer is sure to take. Needs BUSY.
    ///
    /// The queued sender bursts only on an [`NbUart`], as embedded-io may block.
    pub fn with_burst(self) -> Self {
        self.with_burst_of(0)
    }

    /// Sends `bytes` per handshake, for a buffer whose size you know. 0 takes the model's figure.
    pub fn with_burst_of(mut self, bytes: u8) -> Self {
        self.transport.options.burst = bytes;
        self
    }

    /// Says whether frames have a parity bit, if that is not as the module is shipped.
    pub fn with_parity(mut self, parity: bool) -> Self {
        self.transport.options.parity = Some(parity);
        self
    }

    /// Relies on `flush` to wait for the stop bit, as it does on embassy-stm32, esp-hal and
    /// rp2040-hal. This is faster where `write` blocks, and loses bytes where it is not true.
    pub fn with_exact_flush(mut self) -> Self {
        self.transport.options.exact_flush = true;
        self
    }
}

impl<Api, Tx, Rx> UartTransport<Api, Tx, Rx> {
    /// Hands back the transmitter and the receiver.
    pub fn release(self) -> (Tx, Rx) {
        (self.tx, self.rx)
    }
}

impl<Api: Traits<Tx>, Tx, Rx: Receiving> Transport for UartTransport<Api, Tx, Rx> {
    type Bus = bus::Uart;
    type Error = Api::Error;

    const RECEIVES: bool = Rx::WIRED;
    const BLOCKS: bool = Api::BLOCKS;

    #[inline(always)]
    fn check(&self) -> Result<(), InputError> {
        check!(Baud, self.options.baud, SLOWEST_BAUD, FASTEST_BAUD);
        Ok(())
    }

    fn byte_time(&self, port: &Port) -> Micros {
        let frame = u32::from(self.options.frame_us);
        // 13/128 is a tenth, rounded up.
        let parity = if self.options.parity.unwrap_or(port.parity) {
            frame * 13 / 128
        } else {
            0
        };
        Micros(frame + parity)
    }

    fn flush_is_exact(&self) -> bool {
        self.options.exact_flush
    }

    fn burst(&self, port: &Port) -> u8 {
        match self.options.burst {
            0 => port.room,
            bytes => bytes,
        }
    }
}

impl<Api: Traits<Tx>, Tx> Receives for UartTransport<Api, Tx, SameUart> {}
impl<Api: Traits<Tx>, Tx, Rx> Receives for UartTransport<Api, Tx, Receiver<Rx>> {}
