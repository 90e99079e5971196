//! The positions in which the viewer picks the node whose place the lit node takes.

use std::rc::Rc;

use super::moments::{self, MomentKind, VitterMoment};
use crate::coding::dynamic::rewrite::{self, DynamicCodeword};
use crate::coding::dynamic::vitter::{VitterNodeKind, VitterTree};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::interlude::Interlude;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::narration::{mention, mention_each};
use crate::lesson::shared::code_view::word;
use crate::lesson::target::Target;
use crate::lessons::dynamic::BY;
use crate::lessons::dynamic::run::DynamicRun;
use crate::lessons::dynamic::snapshot::DynamicSnapshot;
use crate::lessons::dynamic::trees::zero_node_key;
use crate::scene::tree::{Emphasis, Reserve};
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// How many symbols of the message are counted on paper.
const PAPER_LENGTH: usize = 8;

/// A target's id is its node's place in Vitter's row, where the root has 0.
#[derive(Clone)]
pub struct HandMoving {
    run: Rc<DynamicRun>,
    moments: Rc<[VitterMoment]>,
    /// The index of the moment that she is at, and whether she has made its move.
    current: usize,
    has_moved: bool,
}

impl HandMoving {
    /// There must be at least one moment.
    pub fn new(run: DynamicRun, moments: Vec<VitterMoment>) -> Self {
        Self { run: Rc::new(run), moments: moments.into(), current: 0, has_moved: false }
    }

    fn moment(&self) -> VitterMoment {
        self.moments[self.current]
    }

    fn snapshot(&self) -> DynamicSnapshot<'_> {
        let has_changed = self.has_moved && self.moment().kind != MomentKind::Stay;
        DynamicSnapshot::new(
            &self.run,
            if has_changed { self.moment().step_after() } else { self.moment().step_before() },
        )
    }

    fn name(&self) -> String {
        mention(self.run.message[self.moment().index])
    }

    fn label(&self, tree: &VitterTree, place: usize) -> String {
        let weight = tree.weight(place);
        match tree.kind(place) {
            VitterNodeKind::Symbol(symbol) => format!("{} {weight}", self.run.alphabet.names[symbol]),
            VitterNodeKind::Zero => t!("game-dynamic-zero-node"),
            VitterNodeKind::Inner(_) => t!("game-dynamic-inner-node", weight = weight, number = place + 1),
        }
    }

    fn accept(&self) -> Outcome {
        let moved = Self { has_moved: true, ..self.clone() };
        let snapshot = moved.snapshot();
        let stays = self.moment().kind == MomentKind::Stay;
        let text = if stays {
            t!("game-dynamic-stays", name = self.name(), weight = snapshot.tree().weight(self.moment().from))
        } else {
            t!("game-dynamic-grows-next", text = snapshot.narration().0)
        };
        if self.current + 1 == self.moments.len() {
            return Outcome::right(moved, text);
        }
        let next = Self { current: self.current + 1, ..self.clone() };
        Outcome::right(Interlude { shown: Rc::new(moved), next: Rc::new(next) }, text)
    }

    fn refuse(&self, place: usize) -> Outcome {
        let VitterMoment { kind, from, to, .. } = self.moment();
        let snapshot = self.snapshot();
        let tree = snapshot.tree();
        let (weight, its) = (tree.weight(from), tree.weight(place));
        let (mistake, key) = match kind {
            MomentKind::Slide if place > from => ("mistake-dynamic-backwards", "game-dynamic-behind"),
            MomentKind::Slide if place > to => ("mistake-dynamic-short", "game-dynamic-slide-short"),
            MomentKind::Slide if its > weight + 1 => ("mistake-dynamic-far", "game-dynamic-slide-heavier"),
            MomentKind::Slide => ("mistake-dynamic-far", "game-dynamic-slide-equal"),
            _ if its != weight => ("mistake-dynamic-weight", "game-dynamic-swap-weight"),
            _ if place > from => ("mistake-dynamic-backwards", "game-dynamic-behind"),
            _ if place == from => ("mistake-dynamic-no-swap", "game-dynamic-swap-needed"),
            _ => ("mistake-dynamic-short", "game-dynamic-swap-short"),
        };
        Outcome::wrong(mistake, t!(key, name = self.name(), weight = weight, next = weight + 1, its = its))
    }

    fn line_of_key(&self, moment: VitterMoment) -> Option<String> {
        let snapshot = DynamicSnapshot::new(&self.run, moment.step_before());
        let [node, other] = [moment.from, moment.to].map(|place| match snapshot.tree().kind(place) {
            VitterNodeKind::Symbol(symbol) => mention(symbol),
            VitterNodeKind::Zero => t!("game-dynamic-zero-node"),
            VitterNodeKind::Inner(_) => t!("game-dynamic-key-inner", weight = snapshot.tree().weight(place)),
        });
        let key = match moment.kind {
            MomentKind::Swap => "game-dynamic-key-swap",
            MomentKind::Slide => "game-dynamic-key-slide",
            MomentKind::Stay => return None,
        };
        Some(t!(key, number = moment.index + 1, node = node, other = other))
    }
}

impl Game for HandMoving {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.run.alphabet)
    }

    fn scene(&self) -> Scene {
        let (moment, snapshot) = (self.moment(), self.snapshot());
        let mut tree = snapshot.vitter_picture(0).without_digits();
        tree.trip = None;
        tree.reserve = Reserve::default();
        if !self.has_moved || moment.kind == MomentKind::Stay {
            for (place, node) in tree.nodes.iter_mut().enumerate() {
                node.emphasis = Emphasis::lit_if(place == moment.from);
            }
        }
        let title = t!("game-dynamic-panel", number = moment.index + 1);
        let has_zero_node =
            (0..snapshot.tree().size()).any(|place| matches!(snapshot.tree().kind(place), VitterNodeKind::Zero));
        let panel =
            Panel::tree("vitter", title, tree).with_legend(has_zero_node.then(zero_node_key).into_iter().collect());
        Scene::new(vec![Row::filling(vec![panel.hero()])])
    }

    fn turn(&self) -> Option<Turn> {
        let VitterMoment { kind, index, from, to, .. } = self.moment();
        let (prompt, hint) = match kind {
            _ if self.has_moved => return None,
            MomentKind::Slide => ("game-dynamic-slide", "game-dynamic-slide-hint"),
            MomentKind::Swap | MomentKind::Stay => ("game-dynamic-swap", "game-dynamic-swap-hint"),
        };
        let next = self.snapshot().tree().weight(from) + 1;
        Some(Turn::pick(t!(prompt, number = index + 1, name = self.name(), next = next), t!(hint), [to]))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let (moment, snapshot) = (self.moment(), self.snapshot());
        let tree = snapshot.tree();
        let is_offered = |&place: &usize| match moment.kind {
            _ if !picked.is_empty() => false,
            MomentKind::Slide => place != moment.from,
            MomentKind::Swap | MomentKind::Stay => matches!(tree.kind(place), VitterNodeKind::Symbol(_)),
        };
        let target = |place: usize| {
            Target::at(place, self.label(tree, place), Place::node("vitter", snapshot.node_id(tree.kind(place))))
        };
        (0..tree.size()).filter(is_offered).map(target).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        let place = made.picks()[0];
        if place == self.moment().to { self.accept() } else { self.refuse(place) }
    }

    fn conclusion(&self) -> String {
        t!("game-dynamic-conclusion")
    }

    fn is_worth_setting(&self) -> bool {
        self.moments.iter().any(|moment| moment.kind != MomentKind::Stay)
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let message = &self.run.message[..self.run.message.len().min(PAPER_LENGTH)];
        let symbols = self.run.alphabet.len();
        let mut key: Vec<String> =
            moments::all(symbols, message).into_iter().filter_map(|moment| self.line_of_key(moment)).collect();
        let tree = self.run.code_after(message.len()).tree;
        let entry = |symbol: usize| {
            let mut codeword = DynamicCodeword::default();
            rewrite::spell(&tree, None, symbol, &mut codeword);
            format!("{} {}", mention(symbol), word(&codeword.digits))
        };
        let code: Vec<String> = (0..symbols).filter(|&symbol| !tree.is_new(symbol)).map(entry).collect();
        key.push(t!("game-dynamic-key-code", code = code.join(", ")));
        let message = mention_each(message);
        Some(PaperTask { question: t!("game-dynamic-paper", message = message, symbols = symbols), key })
    }

    fn unused_settings(&self) -> &'static [&'static str] {
        const UNUSED: [&str; 5] = [BY.name, "source", "algorithm", "book", "escape"];
        &UNUSED
    }
}
