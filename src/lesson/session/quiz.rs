//! The player in a quiz: the step after a question stays hidden until it is answered.

use super::Session;

impl Session {
    pub(super) fn start_quiz(&mut self, seeks_question: bool) {
        let quiz = self.scorebook.quiz_on(&self.inputs);
        // One who has begun is coming back to where she was.
        self.seeks_question = seeks_question && !quiz.has_begun();
        (self.quiz, self.is_playing) = (Some(quiz), false);
    }

    /// Returns whether there was a question to answer.
    pub(super) fn answer(&mut self, choice: Option<usize>) -> bool {
        self.is_playing = false;
        let is_stale = self.is_stale();
        let (Some(quiz), Some((run, _))) = (&mut self.quiz, &self.shown) else { return false };
        let is_answered = !is_stale && quiz.answer(run.as_ref(), self.step, choice);
        if is_answered {
            self.scorebook.note(&self.inputs, quiz);
            self.step += 1;
        }
        is_answered
    }

    /// The player has come from the step `before`, and the viewer may have seen the run as far as `seen`.
    pub(super) fn follow_quiz(&mut self, before: usize, seen: usize) {
        // A picture that is out of date asks nothing, but it must not give an answer away either.
        let seeks_question = self.seeks_question && !self.is_stale();
        let (Some(quiz), Some((run, _))) = (&mut self.quiz, &self.shown) else { return };
        if self.step != before || seeks_question {
            quiz.reviewed = None;
        }
        if seeks_question {
            let open = quiz.next_open(run.as_ref(), self.step);
            self.step = open.unwrap_or(self.step);
            // A run that is still being filled in may have its first question later.
            self.seeks_question = open.is_none() && run.waits_for().is_some();
        } else if let Some(open) = quiz.first_open(run.as_ref(), seen..self.step) {
            (self.step, self.is_playing) = (open, false);
        }
    }
}
