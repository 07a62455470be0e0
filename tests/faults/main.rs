//! The driver under faults: cuts at every byte, dead modules, damaged replies and full queues.

#[path = "../rigs/mod.rs"]
mod rigs;
#[path = "../support/mod.rs"]
mod support;

mod cuts;
mod dead_modules;
mod encoders;
mod i2c;
mod million_bytes;
mod noise;
mod queue;
mod recovery;
mod replies;
