//! Whether a method learns that a byte is common.

use std::cmp::Ordering;

use super::FilesRun;
use super::entry::Outcome;
use crate::coding::container::MethodKind;
use crate::coding::source::visible;
use crate::lesson::question::Draft;
use crate::wording::t;

/// So many bytes of the text are on show on any screen.
const BYTES_IN_SIGHT: usize = 200;

impl FilesRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        // Further into the file, a method has met its common bytes already.
        let entry = self.entries.get(step).filter(|_| self.page.start == 0)?;
        let Outcome::Compressed { costs, .. } = &entry.outcome else { return None };
        let kind = match entry.method?.0 {
            MethodKind::TwoPass { is_aifv: false } => "fixed",
            MethodKind::Dynamic { is_aifv: false } => "counts",
            MethodKind::Ctw { .. } | MethodKind::Bytes => "context",
            _ => return None,
        };
        let text = &self.file.bytes[..self.file.bytes.len().min(BYTES_IN_SIGHT)];
        let places = |byte: u8| (0..text.len()).filter(move |&place| text[place] == byte);
        let byte = text.iter().copied().max_by_key(|&byte| places(byte).count())?;
        let (mut places, bits) = (places(byte), costs.page(0));
        let (first, last) = (*bits.get(places.next()?)?, *bits.get(places.next_back()?)?);
        let name = if byte.is_ascii_graphic() || byte == b' ' {
            visible(&char::from(byte).to_string())
        } else {
            format!("0x{byte:02X}")
        };
        let mut draft = Draft::in_order(t!(
            "quiz-files-cost",
            method = &entry.name,
            name = name,
            bytes = text.len(),
            count = places.count() + 2
        ));
        let why = t!("quiz-files-cost-why", kind = kind, first = format!("{first:.2}"), last = format!("{last:.2}"));
        for (label, order) in [("first", Ordering::Greater), ("same", Ordering::Equal), ("last", Ordering::Less)] {
            draft.offer(t!("quiz-files-dearer", kind = label), first.total_cmp(&last) == order, why.clone());
        }
        Some(draft)
    }
}
