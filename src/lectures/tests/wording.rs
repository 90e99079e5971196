//! The shipped lectures and their Fluent file name the same messages.

use std::collections::BTreeSet;

use crate::lectures::shipped::SHIPPED;
use crate::lessons::tests::words::ids_named_nowhere;

#[test]
fn each_shipped_lecture_has_its_messages_and_no_other_message_is_unused() {
    let endings = ["", "-summary", "-captions"];
    let made: BTreeSet<String> =
        SHIPPED.iter().flat_map(|lecture| endings.map(|ending| format!("lecture-{}{ending}", lecture.id))).collect();
    assert_eq!(ids_named_nowhere(|message| message.owner == "lectures.ftl"), made);
}
