//! A node of byte-wise CTW, packed into 32 bits.
//!
//! | bits | field |
//! | --- | --- |
//! | 0 to 7 | The count of zeros, in eighths |
//! | 8 to 15 | The count of ones, in eighths |
//! | 16 and 17 | The last bit that it saw, and the one before that |
//! | 18 to 31 | The weight of its own estimate in its mix |

/// A node that has seen nothing is 0.
#[derive(Clone, Copy, Default)]
pub struct PackedNode(pub u32);

/// What one observation adds to a count.
const ONE_COUNT: u32 = 8;
/// The stored value of the weight 1.
const FULL_WEIGHT: f32 = 16_383.0;

impl PackedNode {
    /// A typical number of observations for each [`Self::total_class`].
    pub const TYPICAL_TOTALS: [f32; 8] = [1.0, 2.0, 3.0, 4.0, 6.0, 9.0, 14.0, 22.0];

    #[inline]
    fn count(self, bit: u8) -> u32 {
        self.0 >> (8 * bit) & 0xff
    }

    /// The sum of its two counts, in eighths.
    #[inline]
    pub fn total(self) -> u32 {
        self.count(0) + self.count(1)
    }

    /// The total on a coarse scale, from 0 for one observation to 7 for many.
    #[inline]
    pub fn total_class(self) -> usize {
        const CLASSES: [u8; 32] =
            [0, 1, 2, 3, 4, 4, 4, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7];
        CLASSES[(self.total().saturating_sub(1) / ONE_COUNT).min(31) as usize].into()
    }

    /// The share of ones in its counts. This is NaN for a node that has seen nothing.
    #[inline]
    pub fn frequency(self) -> f32 {
        self.count(1) as i32 as f32 / self.total() as i32 as f32
    }

    /// Whether it remembers only one value of the bit.
    #[inline]
    pub fn is_deterministic(self) -> bool {
        self.count(0).min(self.count(1)) == 0
    }

    #[inline]
    pub fn last_bit(self) -> u8 {
        (self.0 >> 16 & 1) as u8
    }

    /// Whether the last two bits that it saw were the same.
    #[inline]
    pub fn has_repeated(self) -> bool {
        self.0 >> 16 & 1 == self.0 >> 17 & 1
    }

    /// The weight of its own estimate against its child's mix: β / (β + 1).
    #[inline]
    pub fn own_weight(self) -> f32 {
        (self.0 >> 18) as i32 as f32 * (1.0 / FULL_WEIGHT)
    }

    /// The node once it has seen `bit`, with a new weight. Both counts are discounted so that recent bits matter more,
    /// and the count of the other value is discounted faster.
    #[inline]
    pub fn after(self, bit: u8, own_weight: f32) -> Self {
        let (right, wrong) = (self.count(bit), self.count(1 - bit));
        let right = (right - right / 32 + ONE_COUNT).min(0xff);
        // If the discount were always rounded down, a small count would never reach 0. So it is rounded up once the
        // count of this bit is high.
        let wrong = wrong - (wrong * 50 + if right > 200 { 255 } else { 0 }) / 256;
        let history = if self.0 == 0 { 3 * u32::from(bit) } else { self.0 >> 15 & 2 | u32::from(bit) };
        // Adding 2²³ rounds a float to a whole number, and leaves that number in its low bits. Unlike a cast, this can
        // be done for several levels in one vector instruction.
        let own_weight = (own_weight * FULL_WEIGHT + 8_388_608.0).to_bits() << 18;
        Self(right << (8 * bit) | wrong << (8 * (1 - bit)) | history << 16 | own_weight)
    }
}
