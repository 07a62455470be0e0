//! The effects of a command that a [`Change`] cannot hold, and what raw bytes leave behind.

use core::marker::PhantomData;

use super::{Change, Command, Delivery, Kind, State};
use crate::{InputError, Micros, Model};

/// An effect that depends on what the driver knows, where a [`Change`] would replace that.
pub(crate) enum SideEffect<M> {
    None,
    /// Moves the view by this many bytes of memory.
    Scrolls(u16),
    /// Runs a macro, with the flags in which its model notes what the body leaves behind.
    RunsMacro(u8),
    Hook(HookFn<M>),
}

/// Returns a hook. A plain reference would put a lifetime bound on the `M` of every [`Command`].
pub(crate) type HookFn<M> = for<'m> fn(PhantomData<&'m M>) -> &'m dyn Hook<M>;

/// Code that only some commands need, such as the reading of raw bytes.
///
/// The command points to it, so a program that never makes such a command does not link it. Each
/// method is called by the model's method of the same name.
pub(crate) trait Hook<M> {
    fn admit(&self, _: &Command<'_, M>, _: &State<M>) -> Result<(), InputError>
    where
        M: Model,
    {
        Ok(())
    }

    fn tune(&self, _: &mut Command<'_, M>, _: &State<M>)
    where
        M: Model,
    {
    }

    fn record(&self, _: &Command<'_, M>, _: &mut State<M>)
    where
        M: Model,
    {
    }
}

/// How a model treats [`Command::raw`].
pub struct RawRules<M> {
    /// The longest that a byte keeps the module busy, unless its command waits or stores.
    pub(crate) byte_time: Micros,
    pub(crate) delivery: Delivery,
    /// Touches the settings that the model reads from the bytes. The driver forgets all others.
    pub(crate) followed: Change,
    pub(crate) side_effect: SideEffect<M>,
}

impl<M> RawRules<M> {
    /// The driver forgets everything.
    pub(crate) const fn unread(byte_time: Micros) -> Self {
        Self {
            byte_time,
            delivery: Delivery::Normal,
            followed: Change::NONE,
            side_effect: SideEffect::None,
        }
    }

    pub(crate) const fn read_by(reader: HookFn<M>, byte_time: Micros, followed: Change) -> Self {
        Self {
            followed,
            side_effect: SideEffect::Hook(reader),
            ..Self::unread(byte_time)
        }
    }
}

impl<'a, M: Model> Command<'a, M> {
    /// Sends whole commands of your own, unchecked and unchanged.
    ///
    /// The driver looks through them for scrolls and glyphs, which it could not set again by name.
    /// It forgets most other settings, and selects each again when a print or a flush needs it.
    ///
    /// With no BUSY wire, every byte gets the time of the module's slowest ordinary command. Use
    /// [`lasting_each`](Self::lasting_each) to shorten that, or to allow for a command that waits,
    /// resets or stores.
    pub const fn raw(bytes: &'a [u8]) -> Self {
        Self::new([])
            .with_payload(bytes)
            .with_kind(Kind::Verbatim)
            .lasting_each(M::RAW.byte_time)
            .delivered(M::RAW.delivery)
            .with_side_effect(M::RAW.side_effect)
            .changing(Change::EVERYTHING.except(M::RAW.followed))
    }

    pub(crate) const fn with_hook(self, hook: HookFn<M>) -> Self {
        self.with_side_effect(SideEffect::Hook(hook))
    }

    #[inline(always)]
    pub(crate) fn hook(&self) -> Option<&'static dyn Hook<M>> {
        match self.side_effect {
            SideEffect::Hook(hook) => Some(hook(PhantomData)),
            _ => None,
        }
    }

    /// Calls `read` with the bytes of a raw command, or with the head of any other.
    pub(crate) fn read<T>(&self, read: impl FnOnce(&[u8]) -> T) -> T {
        match self.payload() {
            [] => read(&self.head()),
            raw => read(raw),
        }
    }
}

impl<M> Clone for SideEffect<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for SideEffect<M> {}

impl<M> core::fmt::Debug for RawRules<M> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("RawRules").finish_non_exhaustive()
    }
}
