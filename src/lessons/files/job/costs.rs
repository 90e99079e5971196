//! The number of bits that each byte of a file cost, kept only for the pages that the viewer can turn to.
//!
//! A page can start at every hundredth part of the file. In a small file the pages overlap, so every byte's cost is
//! kept. In a large one there are gaps between them, and the costs in the gaps are dropped. So the table stays small,
//! however large the file is.

use serde::{Deserialize, Serialize};

/// The viewer can turn to this many pages at most.
const PAGE_STARTS: usize = 100;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Costs {
    /// The number of bytes from one page's start to the next.
    stride: usize,
    /// The costs that are kept, in the order of the file.
    bits: Vec<f32>,
}

impl Costs {
    /// The number of bytes on a page, which is more than a screen shows.
    pub const PAGE: usize = 2400;

    /// An empty table for a file of so many bytes.
    pub fn new(file_length: usize) -> Self {
        Self { stride: Self::stride(file_length), bits: Vec::new() }
    }

    fn stride(file_length: usize) -> usize {
        file_length.div_ceil(PAGE_STARTS).max(1)
    }

    /// How many costs are kept from each stride.
    fn kept_per_stride(&self) -> usize {
        self.stride.min(Self::PAGE)
    }

    /// The start of the page that is nearest to this share of the file.
    pub fn start(file_length: usize, share: f64) -> usize {
        let stride = Self::stride(file_length);
        let nearest_page = (share * file_length as f64 / stride as f64).round() as usize;
        let last_page = file_length.saturating_sub(1) / stride;
        nearest_page.min(last_page) * stride
    }

    /// Records the next `length` bytes of the file, which begin at `start`. `cost` takes an offset from `start`.
    pub fn record(&mut self, start: usize, length: usize, cost: impl Fn(usize) -> f64) {
        let end = start + length;
        let first_page_start = start / self.stride * self.stride;
        for page_start in (first_page_start..end).step_by(self.stride) {
            let kept = page_start.max(start)..end.min(page_start + self.kept_per_stride());
            self.bits.extend(kept.map(|position| cost(position - start) as f32));
        }
    }

    /// The costs of the page at `start`, which comes from [`Self::start`]. The file may end before the page is full.
    pub fn page(&self, start: usize) -> &[f32] {
        let first = start / self.stride * self.kept_per_stride();
        &self.bits[first..self.bits.len().min(first + Self::PAGE)]
    }
}
