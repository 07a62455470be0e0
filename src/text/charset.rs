//! Which tables go into flash. Pass one of these to `with_charset`.
//!
//! A page that the model lacks does not compile.

use super::{CodePage, Page, ScriptTable};
use crate::Model;

/// The tables that text is looked up in. Implement it for a choice of your own.
pub trait Charset<M: Model> {
    /// Code pages of the model, the preferred one first.
    const PAGES: &'static [Page];
    /// Whether to look in the national sets.
    const NATIONAL_SETS: bool = false;
    /// Two-byte fonts, the preferred one first. Those that the model lacks are passed over.
    const SCRIPTS: &'static [ScriptTable] = &[];

    /// Whether the code for two-byte characters is needed.
    #[doc(hidden)]
    const WIDE: bool = !M::SCRIPTS.is_empty() && !Self::SCRIPTS.is_empty();
}

/// The one-byte tables of `C`, for text that brings its own two-byte codes.
pub(crate) struct OwnScript<C>(C);

impl<M: Model, C: Charset<M>> Charset<M> for OwnScript<C> {
    const PAGES: &'static [Page] = C::PAGES;
    const NATIONAL_SETS: bool = C::NATIONAL_SETS;
    const WIDE: bool = !M::SCRIPTS.is_empty();
}

/// Every table of the model, and the scripts whose Cargo features are on.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Everything;

const ENABLED_SCRIPTS: &[ScriptTable] = &[
    #[cfg(feature = "japanese")]
    ScriptTable::of(super::Script::Japanese),
    #[cfg(feature = "simplified-chinese")]
    ScriptTable::of(super::Script::SimplifiedChinese),
    #[cfg(feature = "traditional-chinese")]
    ScriptTable::of(super::Script::TraditionalChinese),
    #[cfg(feature = "korean")]
    ScriptTable::of(super::Script::Korean),
];

impl<M: Model> Charset<M> for Everything {
    const PAGES: &'static [Page] = M::PAGES;
    const NATIONAL_SETS: bool = M::NATIONAL_SETS;
    const SCRIPTS: &'static [ScriptTable] = if M::SCRIPTS.is_empty() {
        &[]
    } else {
        ENABLED_SCRIPTS
    };
}

/// No table at all.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ascii;

impl<M: Model> Charset<M> for Ascii {
    const PAGES: &'static [Page] = &[];
}

/// Runs only at compile time.
const fn pinned(mut pages: &[Page], name: CodePage) -> Page {
    while let [page, rest @ ..] = pages {
        if page.name as u8 == name as u8 {
            return *page;
        }
        pages = rest;
    }
    panic!("this model lacks the code page given to `with_charset`")
}

macro_rules! single_pages {
    ($($name:ident)*) => {$(
        #[doc = concat!("Only [`CodePage::", stringify!($name), "`].")]
        #[derive(Clone, Copy, Debug, Default)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        impl<M: Model> Charset<M> for $name {
            const PAGES: &'static [Page] = &[const { pinned(M::PAGES, CodePage::$name) }];
        }
    )*};
}

single_pages!(Pc437 Katakana Pc850 Pc860 Pc863 Pc865 Windows1252 Pc866 Pc852 Pc858 Ct0 Ct1);
