//! The exact sequence of pin changes, bus calls and delays, blocking and async.

#[macro_use]
mod script;
mod parts;

mod busy;
mod custom;
mod i2c;
mod pacing;
mod parallel;
mod release;
mod reset;
mod spi;
mod status_read;
mod uart;
