//! A node in 32 bits.

/// From the lowest bit: 8 bits of zeros and 8 of ones, in eighths; the last two bits seen; and 14 bits
/// of trust. An unseen node is 0.
#[derive(Clone, Copy, Default)]
pub struct Node(pub u32);

const ONE_COUNT: u32 = 8;
const FULL_TRUST: f32 = 16_383.0;

impl Node {
    /// The observations that each grade of total stands for.
    pub const TYPICAL_TOTALS: [f32; 8] = [1.0, 2.0, 3.0, 4.0, 6.0, 9.0, 14.0, 22.0];

    #[inline]
    fn count(self, bit: u8) -> u32 {
        self.0 >> (8 * bit) & 0xff
    }

    /// In eighths.
    #[inline]
    pub fn total(self) -> u32 {
        self.count(0) + self.count(1)
    }

    /// From 0 for one observation to 7 for many.
    #[inline]
    pub fn total_grade(self) -> usize {
        const GRADES: [u8; 32] =
            [0, 1, 2, 3, 4, 4, 4, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7];
        GRADES[(self.total().saturating_sub(1) / ONE_COUNT).min(31) as usize].into()
    }

    /// Not a number for an unseen node.
    #[inline]
    pub fn frequency(self) -> f32 {
        self.count(1) as i32 as f32 / self.total() as i32 as f32
    }

    #[inline]
    pub fn is_deterministic(self) -> bool {
        self.count(0).min(self.count(1)) == 0
    }

    #[inline]
    pub fn last_bit(self) -> u8 {
        (self.0 >> 16 & 1) as u8
    }

    #[inline]
    pub fn has_repeated(self) -> bool {
        self.0 >> 16 & 1 == self.0 >> 17 & 1
    }

    /// The weight of its own estimate against its child's mix: β / (β + 1).
    #[inline]
    pub fn own_weight(self) -> f32 {
        (self.0 >> 18) as i32 as f32 * (1.0 / FULL_TRUST)
    }

    /// Both counts fade, and the one that was wrong fades faster.
    #[inline]
    pub fn after(self, bit: u8, trust: f32) -> Self {
        let (right, wrong) = (self.count(bit), self.count(1 - bit));
        let right = (right - right / 32 + ONE_COUNT).min(0xff);
        // Rounding down would leave a doubt for ever, so in a long run it rounds up.
        let wrong = wrong - (wrong * 50 + if right > 200 { 255 } else { 0 }) / 256;
        let history = if self.0 == 0 { 3 * u32::from(bit) } else { self.0 >> 15 & 2 | u32::from(bit) };
        // Adding 2²³ rounds to a whole number and leaves it in the low bits, on several levels at once.
        let trust = (trust * FULL_TRUST + 8_388_608.0).to_bits() << 18;
        Self(right << (8 * bit) | wrong << (8 * (1 - bit)) | history << 16 | trust)
    }
}
