//! The display memory, which is a ring that the view moves round.

use super::Variant;
use super::variants::bands;
use crate::command::{Change, Command, Setting, SideEffect};
use crate::model::noritake;

#[inline(always)]
pub(super) const fn scroll_unchecked<M: Variant>(
    bytes: u16,
    count: u16,
    ticks: u8,
) -> Command<'static, M> {
    let ([bytes_low, bytes_high], [count_low, count_high]) =
        (bytes.to_le_bytes(), count.to_le_bytes());
    Command::new([
        0x1F, 0x28, 0x61, 0x10, bytes_low, bytes_high, count_low, count_high, ticks,
    ])
    .lasting(noritake::scroll_time(count, ticks))
    .with_side_effect(SideEffect::Scrolls(
        (bytes as u32 * count as u32 % memory_bytes::<M>() as u32) as u16,
    ))
    .changing(Change::DRAWN_AND_MOVED.forget(Setting::CANVAS))
}

pub(super) const fn memory_bytes<M: Variant>() -> u16 {
    M::MEMORY_COLUMNS * bands::<M>() as u16
}

/// Moves the view back by `bytes`, the rest of the way round the memory.
pub(super) fn scroll_back<M: Variant>(bytes: u16) -> Command<'static, M> {
    scroll_unchecked(memory_bytes::<M>() - bytes, 1, 0)
}
