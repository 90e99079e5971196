//! The viewer's progress in the browser's storage. It is read afresh for each change, as another tab may have added
//! to it.

use super::storage;
use crate::lesson::document::Document;
use crate::lesson::progress::Progress;

const KEY: &str = "bitgrove.progress";

pub fn read() -> Result<Progress, String> {
    storage::read(KEY).map_or_else(|| Ok(Progress::default()), |text| Progress::from_json(text.as_bytes()))
}

/// A record that cannot be read is left as it is. The home page says so.
pub fn change(change: impl FnOnce(&mut Progress)) {
    if let Ok(mut progress) = read() {
        change(&mut progress);
        replace(&progress);
    }
}

pub fn replace(progress: &Progress) {
    storage::write(KEY, progress.to_json());
}

pub fn is_in_memory_only() -> bool {
    storage::is_in_memory_only(KEY)
}
