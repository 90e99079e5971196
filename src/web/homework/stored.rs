//! What the browser keeps of homework. The formats are in docs/format.md.

use crate::homework::{Assignment, Submission, folded_id};
use crate::lesson::document::Document;
use crate::web::storage;
use crate::wording::t;

const DRAFT_KEY: &str = "bitgrove.assignment";
const STUDENT_KEY: &str = "bitgrove.student";

fn read<Content: Document>(key: &str) -> Option<Result<Content, String>> {
    let text = storage::read(key)?;
    Some(Content::from_json(text.as_bytes()).map_err(|cause| t!("error-homework-stored", cause = cause)))
}

/// The assignment that the lecturer set last.
pub fn draft() -> Result<Assignment, String> {
    read(DRAFT_KEY).unwrap_or_else(|| Ok(Assignment::default()))
}

pub fn save_draft(assignment: &Assignment) {
    storage::write(DRAFT_KEY, assignment.to_json());
}

/// The ID that was entered last.
pub fn last_student() -> String {
    storage::read(STUDENT_KEY).unwrap_or_default()
}

/// Each assignment and each ID has a record of its own, so students can share a computer.
fn key_of(work: &Submission) -> String {
    // A token starts with its checksum.
    format!("bitgrove.result.{:.8}.{}", work.assignment.to_token(), folded_id(&work.student))
}

/// Joins this work with what is stored, which another tab may have added to. A record that cannot be read is left as
/// it is.
pub fn save_work(mut work: Submission) -> Result<Submission, String> {
    let key = key_of(&work);
    if let Some(stored) = read(&key) {
        work.catch_up_with(stored?);
    }
    storage::write(&key, work.to_json());
    storage::write(STUDENT_KEY, work.student.clone());
    Ok(work)
}

pub fn is_in_memory_only(work: &Submission) -> bool {
    storage::is_in_memory_only(&key_of(work))
}
