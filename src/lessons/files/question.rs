//! The quiz asks whether a common byte costs more the first time or a later time, which shows whether a method learns.

use std::cmp::Ordering;

use super::methods::{MethodOutcome, MethodRow};
use super::run::FilesRun;
use crate::coding::container::MethodKind;
use crate::coding::source::visible;
use crate::lesson::question::Draft;
use crate::wording::t;

/// Every screen shows at least this many bytes of the page.
const BYTES_IN_SIGHT: usize = 200;

fn byte_name(byte: u8) -> String {
    if byte.is_ascii_graphic() || byte == b' ' {
        visible(&char::from(byte).to_string())
    } else {
        format!("0x{byte:02X}")
    }
}

impl FilesRun {
    pub fn ask_which_costs_more(&self, row: &MethodRow) -> Option<Draft> {
        // Further into the file, a method has met the common bytes already.
        if self.page.start != 0 {
            return None;
        }
        let MethodOutcome::Compressed { costs, .. } = &row.outcome else { return None };
        let kind = match row.method?.0 {
            MethodKind::TwoPass { is_aifv: false } => "fixed",
            MethodKind::Dynamic { is_aifv: false } => "counts",
            MethodKind::Ctw { .. } | MethodKind::Bytes => "context",
            _ => return None,
        };
        let text = &self.file.bytes[..self.file.bytes.len().min(BYTES_IN_SIGHT)];
        let positions_of = |byte: u8| (0..text.len()).filter(move |&position| text[position] == byte);
        let commonest = text.iter().copied().max_by_key(|&byte| positions_of(byte).count())?;
        let positions: Vec<usize> = positions_of(commonest).collect();
        let &[first_position, .., last_position] = positions.as_slice() else { return None };
        let first = *costs.page(0).get(first_position)?;
        let last = *costs.page(0).get(last_position)?;

        let mut draft = Draft::in_order(t!(
            "quiz-files-cost",
            method = &row.name,
            name = byte_name(commonest),
            bytes = text.len(),
            count = positions.len()
        ));
        let why = t!("quiz-files-cost-why", kind = kind, first = format!("{first:.2}"), last = format!("{last:.2}"));
        for (label, order) in [("first", Ordering::Greater), ("same", Ordering::Equal), ("last", Ordering::Less)] {
            draft.offer(t!("quiz-files-dearer", kind = label), first.total_cmp(&last) == order, why.clone());
        }
        Some(draft)
    }
}
