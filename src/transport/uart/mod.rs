mod closure;
mod io;
mod nb;
#[cfg(feature = "async")]
mod polled;
mod receiver;

use core::marker::PhantomData;

pub use closure::{Closure, FnUart};
pub use io::Io;
pub use nb::Nb;
#[cfg(feature = "async")]
pub use polled::Polled;
use receiver::Receiving;
pub use receiver::{Receiver, SameUart};

use super::{Link, NotWired, Port, Transport, bus};
use crate::error::check;
use crate::{InputError, Micros};

const SLOWEST_BAUD: u32 = 300;
const FASTEST_BAUD: u32 = 1_000_000;
/// Ten bits in microseconds at one baud, plus 2 % for a clock that runs slow.
const FRAME_AT_ONE_BAUD: u32 = 10_200_000;

/// A link over a UART that has the embedded-io or embedded-io-async traits.
///
/// Set the baud rate and the parity in the HAL, and tell the link the same rate. [`Link`] has its
/// methods.
///
/// ```
/// use embedded_vfd::{Gu140x16g7900, Uart, Vfd};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Gu140x16g7900);
/// # let (tx, busy, delay) = (module.uart(38_400), module.serial_busy(), module.delay());
///
/// let link = Uart::new(tx, 38_400).with_busy(busy).with_burst();
/// let mut vfd = Vfd::new(Gu140x16g7900, link, delay);
/// vfd.init()?;
/// vfd.print("Hello")?;
/// # assert_eq!(module.screen().text()[0].trim_end(), "Hello");
/// # assert_eq!(module.violations(), []);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Uart<Tx, Busy = NotWired, Reset = NotWired, Rx = NotWired> =
    Link<UartTransport<Io, Tx, Rx>, Busy, Reset>;

/// A link over a UART that has the embedded-hal-nb traits.
///
/// These traits return instead of waiting, which suits [`QueuedVfd`](crate::QueuedVfd). [`Link`]
/// has its methods.
///
/// ```
/// use embedded_vfd::{Gu144x16dK610a8, NbUart, Vfd, k610};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Gu144x16dK610a8);
/// # let (tx, rx) = (module.uart(19_200), module.uart(19_200));
/// # let (busy, delay) = (module.serial_busy(), module.delay());
///
/// let link = NbUart::new(tx, 19_200).with_rx(rx).with_busy(busy);
/// let mut vfd = Vfd::new(Gu144x16dK610a8, link, delay);
/// vfd.init()?;
/// vfd.print("Hello")?;
/// let port = vfd.ask(k610::read_port())?;
/// # assert_eq!(module.screen().text()[0].trim_end(), "Hello");
/// # assert_eq!(module.violations(), []);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type NbUart<Tx, Busy = NotWired, Reset = NotWired, Rx = NotWired> =
    Link<UartTransport<Nb, Tx, Rx>, Busy, Reset>;

/// [`Io`], [`Nb`] or [`Closure`], for the transmitter `Tx`.
pub trait Traits<Tx> {
    type Error: core::fmt::Debug;
    const BLOCKS: bool;
}

/// The transport inside a [`Uart`], an [`NbUart`] or an [`FnUart`].
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UartTransport<Api, Tx, Rx = NotWired> {
    tx: Tx,
    rx: Rx,
    /// Whether the receiver is known to run. The first write starts it, so that no report is lost.
    rx_started: bool,
    options: Options,
    api: PhantomData<Api>,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Options {
    baud: u32,
    /// The time of a frame on a port that is shipped without and with parity. It is worked out
    /// once, so that a constant baud rate links no division.
    frame_us: [u16; 2],
    /// 0 leaves the number to the model.
    burst: u8,
    exact_flush: bool,
}

#[inline]
const fn frame_us(baud: u32, parity: bool) -> u16 {
    if baud < SLOWEST_BAUD {
        return 0;
    }
    let frame = FRAME_AT_ONE_BAUD.div_ceil(baud);
    // 13/128 is a tenth, rounded up.
    (frame + if parity { frame * 13 / 128 } else { 0 }) as u16
}

impl<Api, Tx> Link<UartTransport<Api, Tx>> {
    /// Creates a link from the transmitter and the baud rate that it is set to.
    ///
    /// The rate can be from 300 to 1,000,000. The driver needs it to time each byte, because many
    /// HALs return from `flush` before the byte has left.
    pub const fn new(tx: Tx, baud: u32) -> Self {
        let options = Options {
            baud,
            frame_us: [frame_us(baud, false), frame_us(baud, true)],
            burst: 1,
            exact_flush: false,
        };
        Self::over(UartTransport {
            tx,
            rx: NotWired,
            rx_started: false,
            options,
            api: PhantomData,
        })
    }
}

impl<Api, Tx, Rx, Busy, Reset> Link<UartTransport<Api, Tx, Rx>, Busy, Reset> {
    /// Sends as many bytes as the module's buffer is sure to take, each time that BUSY shows ready.
    ///
    /// This has no effect without a BUSY pin. The queued sender uses bursts only on an [`NbUart`],
    /// because the other UARTs may block.
    pub fn with_burst(self) -> Self {
        self.with_burst_of(0)
    }

    /// Like [`with_burst`](Self::with_burst), with your own number of bytes. 0 selects the model's.
    pub fn with_burst_of(mut self, bytes: u8) -> Self {
        self.transport.options.burst = bytes;
        self
    }

    /// Tells the link whether frames have a parity bit, for a module that is not set as shipped.
    pub fn with_parity(mut self, parity: bool) -> Self {
        self.transport.options.frame_us = [frame_us(self.transport.options.baud, parity); 2];
        self
    }

    /// Tells the link that `flush` waits for the stop bit, so that the driver need not time bytes.
    ///
    /// That is true on embassy-stm32, esp-hal and rp2040-hal, and it is faster where `write` blocks.
    /// On a HAL whose `flush` returns earlier, this setting loses bytes.
    pub fn with_exact_flush(mut self) -> Self {
        self.transport.options.exact_flush = true;
        self
    }
}

impl<Api, Tx, Rx> UartTransport<Api, Tx, Rx> {
    /// Returns the transmitter and the receiver.
    pub fn release(self) -> (Tx, Rx) {
        (self.tx, self.rx)
    }
}

impl<Api: Traits<Tx>, Tx, Rx: Receiving> Transport for UartTransport<Api, Tx, Rx> {
    type Bus = bus::Uart;
    type Error = Api::Error;

    const RECEIVES: bool = Rx::WIRED;
    const BLOCKS: bool = Api::BLOCKS;

    fn check(&self) -> Result<(), InputError> {
        check!(Baud, self.options.baud, SLOWEST_BAUD, FASTEST_BAUD);
        Ok(())
    }

    fn byte_time(&self, port: &Port) -> Micros {
        Micros(self.options.frame_us[usize::from(port.parity)].into())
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
