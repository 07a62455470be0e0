//! Drivers for vacuum fluorescent display modules.
#![no_std]
