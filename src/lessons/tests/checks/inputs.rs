//! Which inputs a lesson accepts, and where it reports those that it does not.

use crate::lesson::session::Status;
use crate::lessons::tests::helpers::open;

/// The lesson shows a run for each query.
#[track_caller]
pub fn assert_accepts(lesson: &str, queries: &[&str]) {
    for query in queries {
        let session = open(lesson, query);
        assert!(session.status() == &Status::Current, "{lesson}?{query} should be accepted: {:?}", session.problem());
    }
}

/// The query gives a problem beside `field`, and the stage still has a picture.
#[track_caller]
pub fn assert_problem_at(lesson: &str, query: &str, field: &str) {
    let session = open(lesson, query);
    assert_eq!(session.problem().map(|problem| problem.field), Some(field), "the field at fault in {lesson}?{query}");
    assert!(session.shown().is_some(), "{lesson}?{query} leaves the stage blank");
}
