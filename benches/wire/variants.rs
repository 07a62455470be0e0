//! GU-7000 models of sizes that nobody makes.

/// Defines a UART model for each `Name: [column type; width]`.
macro_rules! variants {
    ($($name:ident: [$column:ty; $width:literal]),*) => {$(
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl embedded_vfd::gu7000::Variant for $name {
            const PART_NUMBER: &str = stringify!($name);
            const MEMORY_COLUMNS: u16 = 512;
            type Glass = [$column; $width];
            type Characters = [u16; $width / 7 * size_of::<$column>()];
            type Series = embedded_vfd::gu7000::Series70;
        }

        impl embedded_vfd::Supports<embedded_vfd::transport::bus::Uart> for $name {
            const PORT: embedded_vfd::transport::Port = embedded_vfd::gu7000::RS232_PORT;
        }
    )*};
}

pub(crate) use variants;
