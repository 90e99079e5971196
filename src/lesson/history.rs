//! Undo and redo, for any kind of work.
//!
//! Each step keeps the work as it was before and after. Many small edits can make one step, so that Undo takes back a
//! whole drag or a run of typing, as it does in a text editor.

use std::collections::VecDeque;

/// When either limit is passed, the oldest steps are forgotten. The newest is always kept.
const MOST_STEPS: usize = 500;
const MOST_BYTES: usize = 128 << 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UndoDirection {
    Undo,
    Redo,
}

/// How an edit was made, which decides whether it joins the step before it. A string names the control.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Gesture {
    /// It is a step of its own.
    Whole,
    Typing(String),
    Deleting(String),
    /// A move of a drag after its first.
    Dragging,
}

impl Gesture {
    /// Tells from a box's old and new text how it was edited. One key continues a run of typing or deleting. A paste,
    /// or typing over a selection, may lose more text and is a step of its own.
    pub fn in_text(control: &str, before: &str, after: &str) -> Self {
        if is_one_longer(after, before) {
            Self::Typing(control.to_owned())
        } else if is_one_longer(before, after) {
            Self::Deleting(control.to_owned())
        } else {
            Self::Whole
        }
    }

    fn joins(&self, last: &Self) -> bool {
        match self {
            Self::Whole => false,
            Self::Typing(_) | Self::Deleting(_) => self == last,
            Self::Dragging => true,
        }
    }
}

/// Whether `longer` is `shorter` with one more character somewhere.
fn is_one_longer(longer: &str, shorter: &str) -> bool {
    let shared = longer.chars().zip(shorter.chars()).take_while(|(one, other)| one == other);
    let same_start: usize = shared.map(|(character, _)| character.len_utf8()).sum();
    let mut rest = longer[same_start..].chars();
    rest.next().is_some() && rest.as_str() == &shorter[same_start..]
}

pub struct UndoStep<Work> {
    pub before: Work,
    pub after: Work,
    pub gesture: Gesture,
    /// About how much memory it holds on to.
    pub bytes: usize,
}

/// `Work` is a copy of whatever is being edited, such as a lesson's inputs or a lecture.
pub struct History<Work> {
    done: VecDeque<UndoStep<Work>>,
    undone: Vec<UndoStep<Work>>,
    /// Whether the next edit may join the last step.
    is_open: bool,
}

impl<Work: Clone> History<Work> {
    pub const fn new() -> Self {
        Self { done: VecDeque::new(), undone: Vec::new(), is_open: false }
    }

    pub fn record(&mut self, step: UndoStep<Work>) {
        self.undone.clear();
        match self.done.back_mut() {
            Some(last) if self.is_open && step.gesture.joins(&last.gesture) => {
                last.after = step.after;
                last.gesture = step.gesture;
            }
            _ => self.done.push_back(step),
        }
        self.is_open = true;
        let bytes = |done: &VecDeque<UndoStep<Work>>| done.iter().map(|step| step.bytes).sum::<usize>();
        while self.done.len() > MOST_STEPS || (self.done.len() > 1 && bytes(&self.done) > MOST_BYTES) {
            self.done.pop_front();
        }
    }

    /// Makes the next edit start a new step, as it should when the viewer has been to another page.
    pub fn close_step(&mut self) {
        self.is_open = false;
    }

    /// The work as it is before and after an undo or a redo, or `None` if there is nothing to undo or redo.
    pub fn peek(&self, way: UndoDirection) -> Option<(&Work, &Work)> {
        match way {
            UndoDirection::Undo => self.done.back().map(|step| (&step.after, &step.before)),
            UndoDirection::Redo => self.undone.last().map(|step| (&step.before, &step.after)),
        }
    }

    /// Undoes or redoes one step, and returns the work before and after that.
    pub fn go(&mut self, way: UndoDirection) -> Option<(Work, Work)> {
        let (from, to) = self.peek(way).map(|(from, to)| (from.clone(), to.clone()))?;
        match way {
            UndoDirection::Undo => self.undone.extend(self.done.pop_back()),
            UndoDirection::Redo => self.done.extend(self.undone.pop()),
        }
        self.close_step();
        Some((from, to))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What each Undo brings, after the text has been each of these in turn.
    fn undone(texts: &[&'static str]) -> Vec<&'static str> {
        let mut history = History::new();
        for pair in texts.windows(2) {
            let gesture = Gesture::in_text("source", pair[0], pair[1]);
            history.record(UndoStep { before: pair[0], after: pair[1], gesture, bytes: 0 });
        }
        std::iter::from_fn(|| Some(history.go(UndoDirection::Undo)?.1)).collect()
    }

    #[test]
    fn a_run_of_keys_is_one_step_and_a_paste_is_another() {
        assert_eq!(undone(&["", "あ", "あb", "あ😀b"]), [""]);
        assert_eq!(undone(&["", "a", "ab", "a", "", "x"]), ["", "ab", ""]);
        assert_eq!(undone(&["a:1 b:2", "x", "xy", "xy pasted", "xy pasted!"]), ["xy pasted", "xy", "x", "a:1 b:2"]);
    }

    #[test]
    fn each_drag_is_one_step_and_a_new_edit_ends_what_could_be_redone() {
        let mut history = History::new();
        for (before, gesture) in (0..).zip([Gesture::Whole, Gesture::Dragging, Gesture::Whole, Gesture::Dragging]) {
            history.record(UndoStep { before, after: before + 1, gesture, bytes: 0 });
        }
        assert_eq!(
            [UndoDirection::Undo, UndoDirection::Undo, UndoDirection::Undo].map(|way| history.go(way)),
            [Some((4, 2)), Some((2, 0)), None]
        );
        assert_eq!(history.go(UndoDirection::Redo), Some((0, 2)));
        history.record(UndoStep { before: 2, after: 9, gesture: Gesture::Dragging, bytes: 0 });
        assert_eq!([UndoDirection::Redo, UndoDirection::Undo].map(|way| history.go(way)), [None, Some((9, 2))]);
    }

    #[test]
    fn the_oldest_steps_go_once_there_are_too_many_or_too_large() {
        for (bytes, kept) in [(1, MOST_STEPS), (MOST_BYTES / 3, 3), (2 * MOST_BYTES, 1)] {
            let mut history = History::new();
            for before in 0..600 {
                history.record(UndoStep { before, after: before + 1, gesture: Gesture::Whole, bytes });
            }
            assert_eq!(std::iter::from_fn(|| history.go(UndoDirection::Undo)).last(), Some((601 - kept, 600 - kept)));
        }
    }
}
