use core::ops::Deref;

/// Room for the longest run of fixed bytes and parameters.
pub(super) const CAPACITY: usize = 15;

/// Up to fifteen bytes, and their number as the sixteenth.
///
/// It is kept in words: a build for size sets and copies those with plain stores, where bytes
/// would link `memset` and `memcpy`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Packed([u32; 4]);

impl Packed {
    #[inline(always)]
    pub const fn new<const N: usize>(bytes: [u8; N]) -> Self {
        const { assert!(N <= CAPACITY, "put longer data in the payload") };
        Self([
            word::<N, 0>(&bytes),
            word::<N, 4>(&bytes),
            word::<N, 8>(&bytes),
            word::<N, 12>(&bytes),
        ])
        .with_len(N as u8)
    }

    /// A copy made word by word, which links no `memmove`.
    #[inline]
    pub const fn copied(&self) -> Self {
        let [a, b, c, d] = self.0;
        Self([a, b, c, d])
    }

    #[inline(always)]
    pub const fn len(&self) -> usize {
        (self.0[3] >> 24) as usize
    }

    #[inline]
    pub const fn with_len(mut self, len: u8) -> Self {
        self.0[3] = self.0[3] & 0x00FF_FFFF | (len as u32) << 24;
        self
    }

    #[inline]
    pub const fn get(&self, index: usize) -> u8 {
        (self.0[index / 4 % 4] >> (index % 4 * 8)) as u8
    }

    /// Appends a byte, if there is room.
    pub const fn push(mut self, byte: u8) -> Self {
        let len = self.len();
        if len >= CAPACITY {
            return self;
        }
        let (word, shift) = (&mut self.0[len / 4], len % 4 * 8);
        *word = *word & !(0xFF << shift) | (byte as u32) << shift;
        self.with_len(len as u8 + 1)
    }

    #[inline(always)]
    pub fn unpacked(&self) -> Head {
        let [a, b, c, d] = self.0;
        Head([
            a.to_le_bytes(),
            b.to_le_bytes(),
            c.to_le_bytes(),
            d.to_le_bytes(),
        ])
    }
}

#[inline(always)]
const fn word<const N: usize, const AT: usize>(bytes: &[u8; N]) -> u32 {
    #[inline]
    const fn byte(bytes: &[u8], index: usize) -> u8 {
        if index < bytes.len() { bytes[index] } else { 0 }
    }
    u32::from_le_bytes([
        byte(bytes, AT),
        byte(bytes, AT + 1),
        byte(bytes, AT + 2),
        byte(bytes, AT + 3),
    ])
}

/// For a new model: a command's bytes without its payload. It dereferences to a slice.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Head([[u8; 4]; 4]);

impl Deref for Head {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        self.0
            .as_flattened()
            .get(..self.0[3][3].into())
            .unwrap_or(&[])
    }
}
