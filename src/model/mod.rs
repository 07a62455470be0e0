//! The families of display modules, and the traits that describe a module to the driver.
//!
//! # For firmware
//!
//! | Item | What it is for |
//! |---|---|
//! | [`gu7000`], [`k610`], [`cu_t`], [`cu_y`], [`ssvd`] | The type of each part, and a function for each command of its family |
//! | [`Model`] | A part's size, such as `Cu24063Y100::COLUMNS`, and the bound for code that takes any part |
//! | [`Supports`], [`UserGlyphs`] | Bounds for generic code that needs a certain bus, or glyph slots |
//! | [`LineMode`], [`Pen`], [`Repeat`], [`ScreenMode`] | Parameters of commands. The families that use them export them too |
//!
//! **Everything else here is only for adding a model.** The summary of each such item starts with
//! "For a new model".
//!
//! # Adding a part to a family
//!
//! Implement the family's `Variant`, which is a few constants. Each of these pages has an example:
//! [`gu7000::Variant`], [`k610::Variant`], [`cu_t::Variant`] and [`cu_y::Variant`].
//!
//! # Adding a family
//!
//! 1. Declare a unit struct, and implement [`Model`] for it. The required items are the size, the
//!    times and a few commands.
//! 2. Make each command with [`Command::new`](crate::Command::new). Say how long it keeps the module
//!    busy with [`lasting`](crate::Command::lasting), and what it changes with
//!    [`changing`](crate::Command::changing). Text and grids rely on those changes to know where the
//!    cursor is and what the glass shows.
//! 3. Implement [`Supports`] for each bus of the module.
//! 4. Add what else the module can do: [`Graphic`](crate::frame::Graphic) for frames,
//!    [`Model::power`] for sleep, [`Model::show_cursor`] for the cursor, and [`Configurable`] for
//!    settings that the driver has to be told. Glyph slots need [`Model::GLYPH_SLOTS`],
//!    [`Model::store_glyph`], [`Model::glyph_code`] and [`UserGlyphs`].
//!
//! This is a complete model of an imaginary module with two rows of sixteen ASCII characters:
//!
//! ```
//! use embedded_vfd::command::{Change, Command, Position, State};
//! use embedded_vfd::model::Startup;
//! use embedded_vfd::text::Code;
//! use embedded_vfd::transport::{Level, Port, bus};
//! use embedded_vfd::{Micros, Model, Supports};
//!
//! #[derive(Clone, Copy, Debug)]
//! struct Tiny;
//!
//! impl Model for Tiny {
//!     const NAME: &str = "Tiny";
//!     const COLUMNS: u8 = 16;
//!     const ROWS: u8 = 2;
//!     const BYTE_TIME: Micros = Micros(100);
//!     const STARTUP: Startup = Startup { least: Micros(10_000), most: Micros(50_000) };
//!     const LONGEST_COMMAND: u16 = 3;
//!     type Cells = [u16; 16 * 2];
//!     type Notes = ();
//!     type Mailbox = ();
//!
//!     fn init(index: usize) -> Option<Command<'static, Self>> {
//!         let reset = Command::new([0x1F]).lasting(Micros(2_000));
//!         (index == 0).then_some(reset.changing(Change::POWER_ON))
//!     }
//!     fn clear() -> Command<'static, Self> {
//!         Command::new([0x0C]).changing(Change::CLEARED.then(Change::HOMED))
//!     }
//!     fn home(_: &State<Self>) -> Command<'static, Self> {
//!         Command::new([0x0B]).changing(Change::HOMED)
//!     }
//!     fn place(at: Position, _: &State<Self>) -> Command<'static, Self> {
//!         Command::new([0x10, at.x as u8, at.y]).changing(Change::NONE.cursor_at(at))
//!     }
//!     fn brightness(percent: u8) -> Command<'static, Self> {
//!         Command::new([0x04, percent])
//!     }
//!     // The module has one font and one code page, so there is nothing to select.
//!     fn plain_text(_: &State<Self>) -> Option<Command<'static, Self>> {
//!         None
//!     }
//!     fn select(_: Code, _: &State<Self>) -> Option<Command<'static, Self>> {
//!         None
//!     }
//! }
//!
//! impl Supports<bus::Uart> for Tiny {
//!     const PORT: Port = Port::serial(Level::High, Micros(20));
//! }
//! # let mut sent = Vec::new();
//! # let link = embedded_vfd::Uart::from_fn(|byte| { sent.push(byte); }, 9_600);
//! # let mut vfd = embedded_vfd::Vfd::new(Tiny, link, embedded_hal_mock::eh1::delay::NoopDelay);
//! # vfd.init().unwrap();
//! # vfd.set_cursor(3, 1).unwrap();
//! # vfd.print("Hi").unwrap();
//! # drop(vfd);
//! # assert_eq!(sent, b"\x1F\x10\x03\x01Hi");
//! ```

pub mod cu_t;
pub mod cu_y;
mod dimming;
mod family;
pub mod gu7000;
pub mod k610;
mod noritake;
mod noritake_reader;
pub mod ssvd;

pub use family::{Capability, Has, Lacks};

pub use crate::command::mailbox::Mailbox;
pub use crate::command::model::{Configurable, Model, Reporting, Supports, UserGlyphs};
pub use crate::command::model_types::{Cell, Coding, Damage, Startup};
pub use crate::command::modes::{LineMode, Pen, Repeat, ScreenMode};
