use core::{fmt, marker::PhantomData};

use super::{Clock, Progress, QueuedVfd, enqueue::Filling};
use crate::command::{Risk, Sequence};
use crate::transport::BlockingLink;
use crate::{Error, Supports};

/// A sequence that is longer than the queue, on its way through it.
///
/// If you drop it before all of the sequence is queued, the queue is emptied as after an error.
#[must_use = "a stream does nothing unless it is polled"]
pub struct Stream<'v, 'a, M, V, S> {
    vfd: &'v mut V,
    /// `None` once all of it is queued.
    sequence: Option<S>,
    failed: bool,
    at: Filling<'a>,
    model: PhantomData<M>,
}

impl<M: Supports<L::Bus>, L: BlockingLink, K: Clock, const N: usize, C> QueuedVfd<M, L, K, N, C> {
    /// Starts a sequence of any length, such as a FROM rewrite. The sender must be idle.
    pub fn stream<'a, S: Sequence<'a, M>>(
        &mut self,
        mut sequence: S,
    ) -> Result<Stream<'_, 'a, M, Self, S>, Error<L::Error>> {
        self.drop_stream();
        if self.has_work() {
            return Err(Error::QueueFull);
        }
        self.admit(&mut sequence, Risk::Harmless)?;
        Ok(Stream {
            vfd: self,
            sequence: Some(sequence),
            failed: false,
            at: Filling::default(),
            model: PhantomData,
        })
    }
}

impl<'a, M, L, K, const N: usize, C, S> Stream<'_, 'a, M, QueuedVfd<M, L, K, N, C>, S>
where
    M: Supports<L::Bus>,
    L: BlockingLink,
    K: Clock,
    S: Sequence<'a, M>,
{
    /// Tops up the queue and sends what can be sent. [`Progress::Idle`] means that all is sent.
    pub fn poll(&mut self) -> Result<Progress, Error<L::Error>> {
        if self.failed {
            return Err(Error::Interrupted);
        }
        loop {
            (self.sequence).take_if(|sequence| self.vfd.fill(sequence, &mut self.at));
            self.vfd.sender.streaming = self.sequence.as_ref().map(|_| self.at.encoder.byte.risk);
            let progress = self.vfd.work().inspect_err(|_| self.failed = true)?;
            if progress != Progress::Idle || self.sequence.is_none() {
                return Ok(progress);
            }
        }
    }
}

impl<M, V, S> fmt::Debug for Stream<'_, '_, M, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("index", &self.at.index)
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<M, V, S> defmt::Format for Stream<'_, '_, M, V, S> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Stream({=usize})", self.at.index);
    }
}
