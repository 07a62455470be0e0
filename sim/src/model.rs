//! The modules that can be simulated.

use std::{error::Error, fmt, str::FromStr};

use crate::{Bus, Level, Parity};

/// A display module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Model {
    /// Noritake GU140X16G-7900: 140x16 dots, CJK fonts and FROM images.
    Gu140x16g7900,
    /// Noritake GU144x16D-K610A8: 144x16 dots, four buses and an I/O port.
    Gu144x16dK610a8,
    /// Noritake CU20045SCPB-T31A: 20x4 characters.
    Cu20045scpbT31a,
    /// Noritake CU24063-Y100: 24x6 characters.
    Cu24063Y100,
    /// Samsung 160S321A1: 160x32 dots.
    Ssvd160s321a1,
    /// Noritake GU140X16G-7003: 140x16 dots, UART only, SBUSY high when busy.
    Gu140x16g7003,
    /// Noritake GU140X32F-7000: 140x32 dots.
    Gu140x32f7000,
    /// Noritake GU280X16G-7000: 280x16 dots.
    Gu280x16g7000,
    /// Any other module of the GU-7000 series.
    Gu7000(Gu7000Variant),
}

/// The models that share a command set.
pub(crate) enum Family {
    Gu7000(Gu7000Variant),
    K610,
    CuT,
    CuY,
    Ssvd,
}

impl Model {
    /// Every model that has an id of its own.
    pub const ALL: [Self; 8] = [
        Self::Gu140x16g7900,
        Self::Gu144x16dK610a8,
        Self::Cu20045scpbT31a,
        Self::Cu24063Y100,
        Self::Ssvd160s321a1,
        Self::Gu140x16g7003,
        Self::Gu140x32f7000,
        Self::Gu280x16g7000,
    ];

    /// The part number in lower case, as `FromStr` takes it.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Gu140x16g7900 => "gu140x16g-7900",
            Self::Gu144x16dK610a8 => "gu144x16d-k610a8",
            Self::Cu20045scpbT31a => "cu20045scpb-t31a",
            Self::Cu24063Y100 => "cu24063-y100",
            Self::Ssvd160s321a1 => "160s321a1",
            Self::Gu140x16g7003 => "gu140x16g-7003",
            Self::Gu140x32f7000 => "gu140x32f-7000",
            Self::Gu280x16g7000 => "gu280x16g-7000",
            Self::Gu7000(_) => "gu-7000",
        }
    }

    /// The baud rate as shipped.
    pub const fn factory_baud(self) -> u32 {
        match self.family() {
            Family::Gu7000(_) | Family::CuY => 38_400,
            Family::K610 | Family::CuT => 19_200,
            Family::Ssvd => 9_600,
        }
    }

    /// The parity as shipped.
    pub const fn factory_parity(self) -> Parity {
        match self {
            Self::Cu20045scpbT31a => Parity::Even,
            _ => Parity::None,
        }
    }

    /// The baud rates that the module can be set to.
    pub const fn baud_rates(self) -> &'static [u32] {
        match self.family() {
            Family::Gu7000(_) | Family::CuY => &[9_600, 19_200, 38_400, 115_200],
            Family::K610 => &[1_200, 2_400, 4_800, 9_600, 19_200, 38_400, 57_600, 76_800],
            Family::CuT => &[600, 1_200, 2_400, 4_800, 9_600, 19_200],
            Family::Ssvd => &[9_600, 19_200, 28_800, 38_400],
        }
    }

    /// Whether the module has this bus.
    pub const fn has_bus(self, bus: Bus) -> bool {
        match (self.family(), bus) {
            (Family::Gu7000(variant), Bus::Parallel) => variant.parallel,
            (Family::K610, _) | (_, Bus::Uart | Bus::Parallel) => true,
            _ => false,
        }
    }

    pub(crate) const fn family(self) -> Family {
        Family::Gu7000(match self {
            Self::Gu144x16dK610a8 => return Family::K610,
            Self::Cu20045scpbT31a => return Family::CuT,
            Self::Cu24063Y100 => return Family::CuY,
            Self::Ssvd160s321a1 => return Family::Ssvd,
            Self::Gu140x16g7900 => Gu7000Variant::new(140, 16, 512).with_79xx_features(),
            Self::Gu140x16g7003 => Gu7000Variant::new(140, 16, 512)
                .with_serial_busy(Level::High)
                .without_parallel(),
            Self::Gu140x32f7000 => Gu7000Variant::new(140, 32, 256),
            Self::Gu280x16g7000 => Gu7000Variant::new(280, 16, 512),
            Self::Gu7000(variant) => variant,
        })
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

impl FromStr for Model {
    type Err = UnknownModel;

    fn from_str(id: &str) -> Result<Self, UnknownModel> {
        let model = Self::ALL
            .into_iter()
            .find(|model| model.id().eq_ignore_ascii_case(id));
        model.ok_or_else(|| UnknownModel(id.to_owned()))
    }
}

/// A name that is not the id of any [`Model`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownModel(String);

impl fmt::Display for UnknownModel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ids = Model::ALL.map(Model::id).join(", ");
        write!(f, "unknown model {:?}; the models are {ids}", self.0)
    }
}

impl Error for UnknownModel {}

/// The sizes and options of a module of the GU-7000 series, for [`Model::Gu7000`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Gu7000Variant {
    pub(crate) width: u16,
    pub(crate) rows: u16,
    pub(crate) memory_width: u16,
    pub(crate) has_79xx_features: bool,
    pub(crate) parallel: bool,
    pub(crate) serial_busy: Level,
}

impl Gu7000Variant {
    /// A -7000 of these sizes in dots: parallel and UART, with SBUSY low when busy.
    ///
    /// # Panics
    ///
    /// Unless `height` is a multiple of 8 from 8 to 128, and `width` is from 1 to `memory_width`.
    pub const fn new(width: u16, height: u16, memory_width: u16) -> Self {
        assert!(
            matches!(height, 8..=128) && height.is_multiple_of(8),
            "height must be 8, 16 .. 128"
        );
        assert!(
            width > 0 && width <= memory_width,
            "width must be from 1 to memory_width"
        );
        Self {
            width,
            rows: height / 8,
            memory_width,
            has_79xx_features: false,
            parallel: true,
            serial_busy: Level::Low,
        }
    }

    /// Adds the 8x16 font, the CJK fonts and FROM images.
    pub const fn with_79xx_features(self) -> Self {
        Self {
            has_79xx_features: true,
            ..self
        }
    }

    /// Sets the level of SBUSY when busy: high on a -7xx2 or -7xx3.
    pub const fn with_serial_busy(self, serial_busy: Level) -> Self {
        Self {
            serial_busy,
            ..self
        }
    }

    /// Removes the parallel port, as on a -7xx3.
    pub const fn without_parallel(self) -> Self {
        Self {
            parallel: false,
            ..self
        }
    }
}
