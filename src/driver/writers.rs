//! `core::fmt::Write` and ufmt for the senders that need no `await`.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::{Clock, QueuedVfd, Vfd};
use crate::Supports;
use crate::text::Charset;
use crate::transport::BlockingLink;

macro_rules! writers {
    ([$($generics:tt)*] $driver:ty) => {
        /// Any failure becomes a [`fmt::Error`]. `write!` on the driver itself tells which.
        impl<M: Supports<L::Bus>, L: BlockingLink, C: Charset<M>, $($generics)*> fmt::Write for $driver {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.print(text).map_err(|_| fmt::Error)
            }

            fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
                Self::write_fmt(self, arguments).map_err(|_| fmt::Error)
            }
        }

        #[cfg(feature = "ufmt")]
        impl<M: Supports<L::Bus>, L: BlockingLink, C: Charset<M>, $($generics)*> ufmt_write::uWrite for $driver {
            type Error = crate::Error<L::Error>;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                self.print(text)
            }
        }
    };
}

writers!([D: DelayNs] Vfd<M, L, D, C>);
writers!([K: Clock, const N: usize] QueuedVfd<M, L, K, N, C>);
