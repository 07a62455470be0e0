//! The methods that are the same on every sender, because each only names a sequence.

/// Expands to those methods, in an `impl` whose `run` returns `$done`.
macro_rules! common_methods {
    ($done:ty) => {
        /// Clears the screen, hides the cursor and returns every setting to its power-on value.
        pub fn init(&mut self) -> $done {
            self.run(basics::init(), Risk::Unsettling)
        }

        /// Sends a command of this model, an array of them, or any other [`Sequence`].
        ///
        /// A function that checks its parameters returns a `Result`, which you can pass as it is.
        pub fn send<'a>(&mut self, commands: impl Sequence<'a, M>) -> $done {
            self.run(commands, Risk::Harmless)
        }

        /// Clears the screen and puts the cursor at the top left.
        ///
        /// This call, `home` and `set_cursor` act on the glass, even if the view has scrolled.
        /// On a GU-7000 they select the base window.
        pub fn clear(&mut self) -> $done {
            self.send(basics::clear())
        }

        /// Puts the cursor at the top left.
        pub fn home(&mut self) -> $done {
            self.send(basics::home())
        }

        /// Puts the cursor on a character cell of the current font, counted from 0.
        pub fn set_cursor(&mut self, column: u8, row: u8) -> $done {
            self.send(basics::set_cursor(column, row))
        }

        /// Selects the module's lowest brightness that reaches `percent`, from 0 to 100.
        ///
        /// 0 is dark on the K610 and the 160S321A1. 1 is the dimmest light on every model.
        pub fn set_brightness(&mut self, percent: u8) -> $done {
            self.send(basics::brightness(percent, &self.protocol.state))
        }

        /// Switches the tube off, or dims it as far as it goes on a module that cannot do that.
        ///
        /// The picture and the brightness are kept for [`wake`](Self::wake).
        pub fn sleep(&mut self) -> $done {
            self.send(M::power(false, &self.protocol.state))
        }

        /// Shows the picture again after [`sleep`](Self::sleep).
        pub fn wake(&mut self) -> $done {
            self.send(M::power(true, &self.protocol.state))
        }

        /// Shows or hides the cursor. The 160S321A1 has none, and refuses to show it.
        pub fn show_cursor(&mut self, shown: bool) -> $done {
            self.send(basics::show_cursor(shown, &self.protocol.state))
        }

        /// Shows text at the cursor. See [`text`](crate::text) for the rules.
        pub fn print(&mut self, text: &str) -> $done {
            self.send(crate::text::Text::<C>::new(text))
        }

        /// Shows text that [`cjk!`](crate::cjk) has encoded.
        pub fn print_cjk(&mut self, text: crate::text::CjkText) -> $done {
            self.send(crate::text::Text::<C>::cjk(text))
        }

        /// Makes `write!` and `writeln!` work on the driver, and return its own error.
        pub fn write_fmt(&mut self, arguments: core::fmt::Arguments<'_>) -> $done {
            self.send(crate::text::Formatted::<C>::new(arguments))
        }

        /// Stores a glyph. In text, [`Slot::to_char`](crate::Slot::to_char) then stands for it.
        pub fn define_glyph(&mut self, slot: crate::Slot, glyph: &crate::Glyph) -> $done
        where
            M: crate::model::UserGlyphs,
        {
            self.send(M::define_glyph(slot, glyph))
        }
    };
}

/// Implements `core::fmt::Write` and ufmt for a sender that needs no `await`.
macro_rules! writers {
    ([$($generics:tt)*] $driver:ty) => {
        /// Any failure becomes a [`core::fmt::Error`]. `write!` on the driver itself tells which.
        impl<M: Supports<L::Bus>, L: BlockingLink, C: Charset<M>, $($generics)*> core::fmt::Write for $driver {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                self.print(text).map_err(|_| core::fmt::Error)
            }

            fn write_fmt(&mut self, arguments: core::fmt::Arguments<'_>) -> core::fmt::Result {
                Self::write_fmt(self, arguments).map_err(|_| core::fmt::Error)
            }
        }

        #[cfg(feature = "ufmt")]
        impl<M: Supports<L::Bus>, L: BlockingLink, C: Charset<M>, $($generics)*> ufmt_write::uWrite for $driver {
            type Error = crate::Error<L::Error>;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                self.print(text)
            }
        }
    };
}

pub(super) use {common_methods, writers};
