//! A pause after a right move, for a game that skips ahead between its turns.
//!
//! Without it the viewer would never see what her own move has done, because the next picture is of a later time.

use std::rc::Rc;

use super::{Game, Move, MoveVerdict, Outcome, Turn};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::target::Target;
use crate::scene::Scene;
use crate::wording::t;

/// It earns no mark of its own. Its one target has the id 0.
pub struct Interlude {
    /// The position whose picture is on show.
    pub shown: Rc<dyn Game>,
    pub next: Rc<dyn Game>,
}

impl Game for Interlude {
    fn alphabet(&self) -> Option<&Alphabet> {
        self.shown.alphabet()
    }

    fn scene(&self) -> Scene {
        self.shown.scene()
    }

    fn turn(&self) -> Option<Turn> {
        Some(Turn::pick(t!("interlude-prompt"), String::new(), [0]).sharing_mark_if(true))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if picked.is_empty() { vec![Target::button(0, t!("interlude-go-on"))] } else { Vec::new() }
    }

    fn play(&self, _: &Move) -> Outcome {
        Outcome { next: Some(self.next.clone()), verdict: MoveVerdict::Withheld, text: String::new(), mistake: None }
    }
}
