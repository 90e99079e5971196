//! Which nodes merge.

use super::Huffman;
use crate::coding::prefix::huffman::reduced_source;
use crate::lesson::question::Draft;

impl Huffman {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let merge = Some(step / 3).filter(|&merge| step.is_multiple_of(3) && merge < self.view.merges())?;
        self.view.which_merge(&reduced_source(&self.view.forest, merge), self.built.code.radix().get())
    }
}
