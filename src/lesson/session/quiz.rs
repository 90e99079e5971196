//! The quiz part of a session. While a quiz is on, the step after a question stays hidden until it is answered.

use super::playback::Playback;
use crate::lesson::frame::Run;
use crate::lesson::inputs::Inputs;
use crate::lesson::quiz::{Quiz, Scorebook};

#[derive(Clone, Default)]
pub struct Quizzing {
    /// The answers so far, or `None` if no quiz is on.
    pub quiz: Option<Quiz>,
    pub scorebook: Scorebook,
    /// Whether the player is to go to the next open question, as soon as there is a run of the present inputs.
    pub seeks_question: bool,
    /// Whether that will be the first question since the quiz was started.
    is_starting: bool,
}

impl Quizzing {
    /// Starts the quiz on these inputs, with any answers that the viewer has given to it before.
    pub fn start(&mut self, inputs: &Inputs, seeks_question: bool) {
        let mut quiz = self.scorebook.quiz_on(inputs);
        // A slide that stays in place has a count of steps, whose questions its lecturer has planned for.
        if !seeks_question {
            quiz.requested = 0..usize::MAX;
        }
        // A viewer who has answered some questions is coming back, and stays where she was.
        self.seeks_question = seeks_question && !quiz.has_begun();
        self.is_starting = self.seeks_question;
        self.quiz = Some(quiz);
    }

    /// If a quiz is on, changes to the one on these inputs.
    pub fn switch_to(&mut self, inputs: &Inputs) {
        if self.quiz.is_some() {
            self.quiz = Some(self.scorebook.quiz_on(inputs));
        }
    }

    /// Records an answer, or with no choice that the answer was shown. Returns whether this step had an open question.
    pub fn answer(&mut self, inputs: &Inputs, run: &dyn Run, step: usize, choice: Option<usize>) -> bool {
        let Some(quiz) = &mut self.quiz else { return false };
        let is_answered = quiz.answer(run, step, choice);
        if is_answered {
            self.scorebook.note(inputs, quiz);
        }
        is_answered
    }

    /// Ends the explanation of the last answer.
    pub fn close_review(&mut self) {
        if let Some(quiz) = &mut self.quiz {
            quiz.reviewed = None;
        }
    }

    /// Moves the player to the next open question, if there is one.
    pub fn seek_question(&mut self, run: &dyn Run, playback: &mut Playback) {
        let Some(quiz) = &mut self.quiz else { return };
        quiz.reviewed = None;
        if std::mem::take(&mut self.is_starting) && playback.step > 0 {
            quiz.request_from(run, playback.step);
        }
        let open = quiz.next_open(run, playback.step);
        playback.step = open.unwrap_or(playback.step);
        // A run that is still being filled in may have its first question later.
        self.seeks_question = open.is_none() && run.waits_for().is_some();
    }

    /// Takes the player back to the first open question that it has passed since the step `seen`.
    pub fn hold_at_question(&self, run: &dyn Run, playback: &mut Playback, seen: usize) {
        if let Some(quiz) = &self.quiz
            && let Some(open) = quiz.first_open(run, seen..playback.step)
        {
            playback.stop_at(open);
        }
    }
}
