//! Every step of a proof states something that can be typeset, and a proof holds up on sources that it was not made for.

use crate::lesson::Lesson;
use crate::lesson::prose::{self, MathsFormula};
use crate::lessons::tests::{
    assert_no_drawing_faults, drawing_faults, examples, frame_at, memoryless_lessons, open, view_switches,
};
use crate::wording::Language;

fn has_proof(lesson: &Lesson) -> bool {
    view_switches(lesson).iter().any(|(_, views)| views.contains(&"proof"))
}

#[test]
fn every_step_of_a_proof_has_a_statement_in_good_latex() {
    for language in [Language::Japanese, Language::English] {
        language.choose();
        for (lesson, query) in examples().filter(|(_, query)| query.contains("view=proof")) {
            let session = open(lesson, &query);
            for step in 0..=session.last_step() {
                let statement = frame_at(&session, step).statement.unwrap_or_else(|| panic!("{lesson}, step {step}"));
                assert!(!statement.name.is_empty() && !statement.words.is_empty(), "{lesson}, step {step}");
                assert_eq!(prose::faults(&statement.words), [""; 0], "{lesson}, step {step}");
                assert_eq!(MathsFormula::new(statement.formula, true).err(), None, "{lesson}, step {step}");
            }
        }
    }
}

#[test]
fn a_proof_is_drawn_cleanly_on_even_skewed_and_dyadic_sources() {
    for lesson in memoryless_lessons().filter(|lesson| has_proof(lesson)) {
        for source in ["1 1 1", "1 1 1 1 1 1 1", "4 2 1 1", "1000 1 1", "1 1 2 3 5 8 13 21"] {
            let session = open(lesson.id, &format!("view=proof&source={source}"));
            assert!(session.problem().is_none(), "{} refuses {source}", lesson.id);
            assert_no_drawing_faults(&drawing_faults(&session));
        }
    }
}
