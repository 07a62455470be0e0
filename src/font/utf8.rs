/// Takes the first code point off UTF-8 text.
///
/// Unlike `str::chars`, this works in a constant and on a part of a string.
pub(crate) const fn take_point(text: &mut &[u8]) -> Option<u32> {
    let [lead, tail @ ..] = *text else {
        return None;
    };
    let (mut point, mut rest) = (*lead as u32, tail);
    // Each further byte adds six bits, and leaves the first byte one less.
    let mut limit = 0x40;
    while let [byte, tail @ ..] = rest
        && let bits @ ..0x40 = *byte ^ 0x80
    {
        limit <<= 5;
        (point, rest) = ((point << 6 | bits as u32) & (limit - 1), tail);
    }
    *text = rest;
    Some(point)
}
