//! Everything that the driver can send, with every parameter that it accepts, through `decode`.

/// Sends each command, or each that the driver accepts of a sweep, to a module just initialised.
macro_rules! record {
    ($tape:ident: $($command:expr),+ $(,)?) => {
        $($tape.record(stringify!($command), &mut |vfd| vfd.send($command));)+
    };
}

mod character;
mod gu7000;
mod k610;
mod ssvd;

use std::collections::BTreeMap;

use embedded_vfd::{
    Error, Glyph, Micros, Supports, Uart, Vfd, glyph,
    text::CodePage,
    transport::{NotWired, SameUart, bus},
};
use embedded_vfd_sim::{self as sim, BusError, BusyPin, Delay, Module};

use crate::run::Desk;

type Driver<M> = Vfd<M, Uart<sim::Uart, BusyPin, NotWired, SameUart>, Delay>;
type Outcome = Result<(), Error<BusError>>;

const GLYPH: Glyph = glyph![
    "#...#", ".#.#.", "..#..", ".#.#.", "#...#", ".....", "#####"
];
const PAGES: [CodePage; 13] = {
    use CodePage::*;
    [
        Pc437,
        Katakana,
        Pc850,
        Pc860,
        Pc863,
        Pc865,
        Windows1252,
        Pc866,
        Pc852,
        Pc858,
        UserFont,
        Ct0,
        Ct1,
    ]
};
/// The bytes at which ranges begin and end, and those that mean something to some module.
const EDGES: [u8; 24] = [
    0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 15, 16, 17, 0x1B, 31, 32, 0x60, 127, 128, 143, 144, 240, 254,
    255,
];

/// `n` units of so many milliseconds.
fn time(n: u8, unit: u32) -> Micros {
    Micros::from_millis(u32::from(n) * unit)
}

struct Tape<M: Supports<bus::Uart>> {
    module: Module,
    vfd: Driver<M>,
    bytes: Vec<u8>,
    /// Where each call begins and ends.
    borders: Vec<(usize, &'static str)>,
    accepted: BTreeMap<&'static str, bool>,
}

impl<M: Supports<bus::Uart>> Tape<M> {
    fn new(model: M) -> Self {
        let module = Module::new(M::NAME.parse().unwrap());
        let baud = module.model().factory_baud();
        let link = Uart::new(module.uart(baud), baud).with_busy(module.serial_busy());
        let mut tape = Self {
            vfd: Vfd::new(model, link.with_own_rx(), module.delay()),
            module,
            bytes: Vec::new(),
            borders: Vec::new(),
            accepted: BTreeMap::new(),
        };
        tape.record("the calls that every model has", &mut |vfd| {
            vfd.print("Grüße, 5 €\nЖ ｱ ½ 温度 한 电 體 `~")?;
            vfd.set_cursor(M::COLUMNS - 1, M::ROWS - 1)?;
            (0..=100).try_for_each(|percent| vfd.set_brightness(percent))?;
            vfd.home()?;
            vfd.clear()?;
            vfd.recover()
        });
        tape
    }

    fn record(&mut self, name: &'static str, call: &mut dyn FnMut(&mut Driver<M>) -> Outcome) {
        self.vfd.init().unwrap();
        self.cut(name);
        let outcome = call(&mut self.vfd);
        assert!(
            matches!(outcome, Ok(()) | Err(Error::Input(_))),
            "{name}: {outcome:?}"
        );
        *self.accepted.entry(name).or_default() |= outcome.is_ok();
        self.cut(name);
    }

    fn cut(&mut self, name: &'static str) {
        self.bytes.extend(self.module.received());
        self.module.clear_log();
        self.borders.push((self.bytes.len(), name));
    }

    /// Checks that `decode` finds no fault, and is between commands whenever the driver is.
    fn read_back(self) {
        for (name, accepted) in self.accepted {
            assert!(accepted, "the driver never accepted {name}");
        }
        let desk = Desk::with("sent", &self.bytes);
        let listing = desk.run(&format!("decode -m {} sent", M::NAME)).quietly();
        let offset = |line: &String| line.split_whitespace().next().unwrap().parse().unwrap();
        let mut starts: Vec<usize> = listing.lines().iter().map(offset).collect();
        starts.push(self.bytes.len());
        for (border, name) in self.borders {
            assert!(starts.binary_search(&border).is_ok(), "{name} at {border}");
        }
    }
}
