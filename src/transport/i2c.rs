use core::mem::replace;

use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource as Source};

use super::{Attempt, BlockingTransport, Link, NotWired, Port, Receives, Transport, bus};
use crate::error::check;
use crate::{InputError, LinkError};

/// A link over I2C.
///
/// Each byte is a transfer of its own, so the driver knows which byte an error hit. If the module
/// does not acknowledge its address, as while it starts up, the driver tries again until its
/// timeout ends. [`Link`] has the methods that add pins.
///
/// ```
/// use embedded_vfd::{Gu144x16dK610a8, I2c, Vfd};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Gu144x16dK610a8);
/// # let (bus, busy, delay) = (module.i2c(100_000), module.serial_busy(), module.delay());
///
/// let link = I2c::new(bus).with_busy(busy);
/// let mut vfd = Vfd::new(Gu144x16dK610a8, link, delay);
/// vfd.init()?;
/// vfd.print("Hello")?;
/// # assert_eq!(module.screen().text()[0].trim_end(), "Hello");
/// # assert_eq!(module.violations(), []);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type I2c<Bus, Busy = NotWired, Reset = NotWired> = Link<I2cTransport<Bus>, Busy, Reset>;

/// A 7-bit I2C address, without the read/write bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Address(u8);

impl Address {
    /// Accepts 00h to 7Fh. If a datasheet gives an 8-bit "write address", divide it by two.
    pub const fn new(address: u8) -> Result<Self, InputError> {
        check!(Address, address, 0, 0x7F);
        Ok(Self(address))
    }
}

/// What the transport knows about the module's answer to its address.
///
/// Some HALs do not say whether the address or the data byte was refused. A refused data byte may
/// still have been taken, so it must not be sent again. A read has no such doubt, because the
/// module can refuse only its address. So a read serves as a probe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Presence {
    /// The module has acknowledged nothing since it started.
    Starting,
    /// The module acknowledged a transfer.
    Answering,
    /// The HAL reported a refusal without its source. No byte is risked until a read succeeds.
    Refusing,
}

/// The transport inside an [`I2c`] link.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2cTransport<Bus> {
    bus: Bus,
    address: Option<Address>,
    presence: Presence,
}

impl<Bus> I2c<Bus> {
    /// Creates a link to the address that the model is shipped with.
    pub const fn new(bus: Bus) -> Self {
        Self::over(I2cTransport {
            bus,
            address: None,
            presence: Presence::Starting,
        })
    }
}

impl<Bus, Busy, Reset> I2c<Bus, Busy, Reset> {
    /// Sets the address, for a module whose jumpers or settings are not as shipped.
    pub fn with_address(mut self, address: Address) -> Self {
        self.transport.address = Some(address);
        self
    }
}

impl<Bus> I2cTransport<Bus> {
    /// Returns the bus.
    pub fn release(self) -> Bus {
        self.bus
    }

    fn address(&self, port: &Port) -> u8 {
        self.address.map_or(port.address, |address| address.0)
    }
}

/// What to do after a write.
enum Next<E> {
    Return(Result<Attempt, LinkError<E>>),
    /// Read from the module. If it refuses that too, it is still starting and took no byte.
    /// Otherwise it may have taken the byte, and this error stands.
    Probe(E),
}

impl Presence {
    /// Records the result of a write.
    fn wrote<E: i2c::Error>(&mut self, result: Result<(), E>) -> Next<E> {
        let Err(error) = result else {
            *self = Self::Answering;
            return Next::Return(Ok(Attempt::Done));
        };
        match error.kind() {
            ErrorKind::NoAcknowledge(Source::Address) => Next::Return(Ok(Attempt::NotYet)),
            ErrorKind::NoAcknowledge(Source::Unknown) => match replace(self, Self::Refusing) {
                Self::Starting => Next::Probe(error),
                _ => Next::Return(Err(LinkError::Bus(error))),
            },
            _ => Next::Return(Err(LinkError::Bus(error))),
        }
    }

    /// Records the result of a read, and returns whether it brought a byte.
    fn read<E: i2c::Error>(&mut self, result: Result<(), E>) -> Result<bool, LinkError<E>> {
        let Err(error) = result else {
            *self = Self::Answering;
            return Ok(true);
        };
        match error.kind() {
            ErrorKind::NoAcknowledge(Source::Address) => {}
            ErrorKind::NoAcknowledge(Source::Unknown) => *self = Self::Refusing,
            _ => return Err(LinkError::Bus(error)),
        }
        Ok(false)
    }
}

impl<Bus: ErrorType> Transport for I2cTransport<Bus> {
    type Bus = bus::I2c;
    type Error = Bus::Error;

    const RECEIVES: bool = true;

    fn module_restarted(&mut self) {
        if self.presence == Presence::Answering {
            self.presence = Presence::Starting;
        }
    }
}

impl<Bus: ErrorType> Receives for I2cTransport<Bus> {}

/// The outcome of a write that ended in a probe. `refusal` is the error of a byte that was tried.
fn after_probe<E>(answer: Option<u8>, refusal: Option<E>) -> Result<Attempt, LinkError<E>> {
    match (answer, refusal) {
        (Some(_), Some(error)) => Err(LinkError::Bus(error)),
        _ => Ok(Attempt::NotYet),
    }
}

impl<Bus: i2c::I2c> BlockingTransport for I2cTransport<Bus> {
    fn write(&mut self, byte: u8, port: &Port) -> Result<Attempt, LinkError<Bus::Error>> {
        let refusal = match self.presence {
            Presence::Refusing => None,
            _ => {
                let result = self.bus.write(self.address(port), &[byte]);
                match self.presence.wrote(result) {
                    Next::Return(outcome) => return outcome,
                    Next::Probe(error) => Some(error),
                }
            }
        };
        after_probe(self.read(port)?, refusal)
    }

    fn read(&mut self, port: &Port) -> Result<Option<u8>, LinkError<Bus::Error>> {
        let mut byte = [0];
        let result = self.bus.read(self.address(port), &mut byte);
        Ok(self.presence.read(result)?.then_some(byte[0]))
    }
}

#[cfg(feature = "async")]
impl<Bus: embedded_hal_async::i2c::I2c> super::AsyncTransport for I2cTransport<Bus> {
    async fn write(&mut self, byte: u8, port: &Port) -> Result<Attempt, LinkError<Bus::Error>> {
        let refusal = match self.presence {
            Presence::Refusing => None,
            _ => {
                let result = self.bus.write(self.address(port), &[byte]).await;
                match self.presence.wrote(result) {
                    Next::Return(outcome) => return outcome,
                    Next::Probe(error) => Some(error),
                }
            }
        };
        after_probe(self.read(port).await?, refusal)
    }

    async fn read(&mut self, port: &Port) -> Result<Option<u8>, LinkError<Bus::Error>> {
        let mut byte = [0];
        let result = self.bus.read(self.address(port), &mut byte).await;
        Ok(self.presence.read(result)?.then_some(byte[0]))
    }
}
