//! The handle that users hold.

mod builder;
mod keypad;
mod look;

use std::{
    fmt,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use crate::{Fault, Model, device::Device};

/// A simulated display module with its virtual clock. Clones are handles to the same module.
///
/// The clock moves only when a part waits, or by [`advance`](Self::advance),
/// [`settle`](Self::settle) and [`feed`](Self::feed).
#[derive(Clone)]
pub struct Module {
    model: Model,
    device: Arc<Mutex<Device>>,
}

impl Module {
    /// A module as shipped, powered on at time 0 and busy for its start-up time.
    pub fn new(model: Model) -> Self {
        Self {
            model,
            device: Arc::new(Mutex::new(Device::new(model))),
        }
    }

    pub(crate) fn device(&self) -> MutexGuard<'_, Device> {
        self.device.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Which module this is.
    pub fn model(&self) -> Model {
        self.model
    }

    /// The time on the virtual clock.
    pub fn now(&self) -> Duration {
        self.device().now
    }

    /// Lets time pass.
    pub fn advance(&self, time: Duration) {
        self.device().advance(time);
    }

    /// Lets time pass until the module has started up and executed all that was sent.
    pub fn settle(&self) {
        self.device().settle();
    }

    /// Executes a stream with no bus, so that no byte can be lost or mistimed.
    ///
    /// The clock moves on by the execution time. A command may span calls. For a long stream, see
    /// [`with_log`](Self::with_log).
    pub fn feed(&self, bytes: &[u8]) {
        self.device().feed(bytes);
    }

    /// Takes the replies that no bus has read, as after [`feed`](Self::feed).
    pub fn take_replies(&self) -> Vec<u8> {
        self.device().drain_replies()
    }

    /// Switches the power off and on. Only EEPROM and FROM survive; so do the logs.
    pub fn power_cycle(&self) {
        self.device().restart();
    }

    /// Arms a fault.
    pub fn inject(&self, fault: Fault) {
        self.device().inject(fault);
    }

    /// Ends every fault: BUSY is released, and cable and power come back.
    pub fn clear_faults(&self) {
        self.device().clear_faults();
    }
}

impl fmt::Debug for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Module")
            .field("model", &self.model)
            .field("now", &self.now())
            .finish()
    }
}
