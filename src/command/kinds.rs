//! How the driver has to treat a command.

/// For a new model: the harm that filler bytes could do if they completed a half-sent command.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Risk {
    /// The next print or flush repairs any harm. The driver completes the command by itself.
    #[default]
    Harmless,
    /// A setting could change. The driver asks for `recover()`.
    Unsettling,
    /// The harm could outlast a power cycle, as a write to EEPROM does. The driver asks for a
    /// reset.
    Persistent,
}

/// What the bytes are, where a model's modes treat kinds differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// No kind is 0, or the run of zeros in a new command would link `memset`.
    Control = 1,
    /// Advances the cursor, and so may scroll.
    Text,
    /// The payload is dots.
    Image,
    /// Every byte is dots.
    ImagePart,
    /// A later part of a command, and not dots.
    Continuation,
    /// The start of a command whose later parts hold the model's escape byte.
    BeforeEscape,
    /// Goes out untouched.
    Verbatim,
}

/// How the bytes are handed over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Delivery {
    #[default]
    Normal,
    /// The module may be slow to raise BUSY.
    LateBusy,
    /// BUSY means nothing, so execution times set the pace.
    Timed,
    /// Outside any packet, even in packet mode.
    Unframed,
    /// The module compares a sum, and a long BUSY says that it was wrong.
    Sum,
}
