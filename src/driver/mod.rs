//! The driver, with its three [senders](crate::manual::senders): blocking, async and queued.
//!
//! Firmware starts from [`Vfd`], `AsyncVfd` or [`QueuedVfd`], which are all forms of [`Driver`].

#[cfg(feature = "async")]
mod awaited;
mod blocking;
mod common;
mod encoder;
mod exchange;
mod listener;
mod machine;
mod pacer;
mod packet;
mod partial;
mod protocol;
mod queued;
mod timing;

use core::marker::PhantomData;

#[cfg(feature = "async")]
pub use awaited::{Async, AsyncVfd};
pub use blocking::{Blocking, Vfd};
use encoder::{Encoder, WireByte};
use exchange::{Exchange, Step};
use listener::{Goal, Listener};
use machine::{Action, Machine, Running, Transfer};
use pacer::{Lag, LinkInfo, Pacer, Pacing};
use packet::Packet;
use partial::PartialCommand;
use protocol::{Protocol, Repair};
pub use queued::{Clock, Progress, Queued, QueuedVfd, Stream, Ticket};
use timing::Timeout;
pub use timing::Timing;

use crate::model::Configurable;
use crate::text::{Charset, Everything, basics};
use crate::transport::AnyLink;
use crate::{Error, LinkError, Missing, Model};

/// The result of a call on the link `L`.
type Done<L, T = ()> = Result<T, Error<<L as AnyLink>::Error>>;
/// The result of a step within a call.
type Outcome<T, E> = Result<T, LinkError<E>>;

/// The driver for the model `M` on the link `L`, with the sender `S` and the charset `C`.
///
/// Use it as [`Vfd`], `AsyncVfd` or [`QueuedVfd`].
#[derive(Debug)]
#[repr(C)] // A Cortex-M0 reaches the first fields with the shortest instructions.
pub struct Driver<M: Model, L, S, C = Everything> {
    protocol: Protocol<M>,
    link: L,
    sender: S,
    charset: PhantomData<C>,
}

impl<M: Model, L, S, C> Driver<M, L, S, C> {
    fn from_parts(link: L, sender: S) -> Self {
        Self {
            protocol: Protocol::new(),
            link,
            sender,
            charset: PhantomData,
        }
    }

    /// Replaces the timeout and the other times that the driver works with.
    pub fn with_timing(mut self, timing: Timing) -> Self {
        self.protocol.timing = timing;
        self
    }

    /// Sets what the driver does with a character that the module lacks.
    pub fn with_missing(mut self, missing: Missing) -> Self {
        self.protocol.state.set_missing(missing);
        self
    }

    /// Limits text to `charset`, so that the other tables stay out of flash.
    pub fn with_charset<New: Charset<M>>(self, _charset: New) -> Driver<M, L, S, New> {
        Driver {
            protocol: self.protocol,
            link: self.link,
            sender: self.sender,
            charset: PhantomData,
        }
    }

    /// Tells the driver how the module is set up. Nothing is sent.
    pub fn with_options(mut self, options: M::Options) -> Self
    where
        M: Configurable,
    {
        M::configure(options, &mut self.protocol.state.notes);
        self
    }
}

#[cfg(feature = "defmt")]
impl<M: Model, L, S, C> defmt::Format for Driver<M, L, S, C> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Vfd({=str}, {})", M::NAME, self.protocol.state);
    }
}
