//! The game of encoding one message and decoding another, by walking a code's trees one edge at a time.
//!
//! If the code has several trees, the viewer first picks the tree for each symbol. When she decodes and reaches a
//! master, she must also decide from the next digits whether to stop there. The real encoder and decoder have been
//! over both messages, and their paths are the right ones.

use std::rc::Rc;

use super::code_view::{TREE_PANELS, describe_continuation, tree_name, word};
use super::panels::tree_panel;
use super::transmission::{DecoderStep, Transmission, light_path};
use crate::coding::code::decode::DecodeEvent;
use crate::coding::code::{Codeword, spell};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::narration::{mention, mention_all, mention_each};
use crate::lesson::target::Target;
use crate::scene::legend::Key;
use crate::scene::tape::{Tape, TapeState};
use crate::scene::tree::Tree;
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// The id of the target that stops the decoder at a master. An edge's id is its digit, and a tree's is its index.
const STOP: usize = 99;

/// What stays the same throughout a walk.
pub struct WalkSetting {
    pub alphabet: Rc<Alphabet>,
    /// The picture of each tree, in which a child's index is its digit.
    pub trees: Vec<Tree>,
    pub legend: Vec<Key>,
    /// The two messages. Neither is empty.
    pub encoded: Transmission,
    pub decoded: Transmission,
    pub conclusion: String,
}

#[derive(Clone)]
pub struct CodeWalk {
    setting: Rc<WalkSetting>,
    is_decoding: bool,
    /// The place in the message of the symbol in hand. It is past the end once the game is over.
    index: usize,
    /// How many edges of the symbol's path have been walked, or `None` while its tree is still to be picked.
    walked: Option<usize>,
}

impl CodeWalk {
    pub fn new(setting: WalkSetting) -> Self {
        Self { setting: Rc::new(setting), is_decoding: false, index: 0, walked: None }.at_symbol(0)
    }

    fn at_symbol(&self, index: usize) -> Self {
        let walked = if self.has_several_trees() { None } else { Some(0) };
        if !self.is_decoding && index == self.transmission().message.len() {
            return Self { is_decoding: true, index: 0, walked, ..self.clone() };
        }
        Self { index, walked, ..self.clone() }
    }

    fn has_several_trees(&self) -> bool {
        self.setting.trees.len() > 1
    }

    fn transmission(&self) -> &Transmission {
        if self.is_decoding { &self.setting.decoded } else { &self.setting.encoded }
    }

    fn is_over(&self) -> bool {
        self.index == self.transmission().message.len()
    }

    fn symbol(&self) -> usize {
        self.transmission().message[self.index]
    }

    fn tree(&self) -> usize {
        self.transmission().cursors[self.index].tree
    }

    fn codeword(&self) -> &Codeword {
        self.transmission().codeword(self.index)
    }

    fn path(&self) -> &[u8] {
        &self.codeword().digits()[..self.walked.unwrap_or(0)]
    }

    fn panel_id(&self, tree: usize) -> &'static str {
        if self.has_several_trees() { TREE_PANELS[tree] } else { "tree" }
    }

    /// The symbols of the present tree whose codewords pass this test.
    fn symbols_where(&self, test: impl Fn(&Codeword) -> bool) -> Vec<usize> {
        let words = &self.transmission().code.trees()[self.tree()];
        (0..words.len()).filter(|&symbol| test(&words[symbol])).collect()
    }

    /// The master at which the decoder stands, if it stands at one.
    fn peek(&self) -> Option<MasterPeek> {
        self.walked.filter(|_| self.is_decoding)?;
        let master = *self.symbols_where(|word| word.digits() == self.path() && word.next_tree() > 0).first()?;
        let transmission = self.transmission();
        let next_tree = transmission.code.trees()[self.tree()][master].next_tree();
        let start = transmission.cursors[self.index].position + self.path().len();
        let (length, _) = transmission.code.continuation(next_tree);
        let digits = (start..start + length).map(|position| transmission.digit(position)).collect();
        let way = describe_continuation(&transmission.code, next_tree);
        Some(MasterPeek { master, digits, way, sees_padding: start + length > transmission.digits.len() })
    }

    /// The position after so many edges of the symbol's path. At its end the symbol is done, unless the decoder has
    /// still to peek.
    fn after_walking(&self, walked: usize, text: String) -> Outcome {
        let next = Self { walked: Some(walked), ..self.clone() };
        if walked < self.codeword().digits().len() || next.peek().is_some() {
            return Outcome::right(next, text);
        }
        let key = if self.is_decoding { "walk-decoded" } else { "walk-encoded" };
        let text = t!(key, name = mention(self.symbol()), word = word(self.codeword().digits()));
        Outcome::right(self.at_symbol(self.index + 1), text)
    }

    fn pick_tree(&self, picked: usize) -> Outcome {
        let previous = self.index.checked_sub(1);
        let name = previous.map(|index| mention(self.transmission().message[index])).unwrap_or_default();
        // This selects the explanation.
        let after = match previous {
            None => "start",
            Some(_) if self.tree() == 0 => "leaf",
            Some(_) => "master",
        };
        if picked != self.tree() {
            let text = t!("walk-tree-wrong", after = after, name = name, tree = tree_name(picked));
            return Outcome::wrong("mistake-walk-tree", text);
        }
        self.after_walking(0, t!("walk-tree-right", after = after, name = name, tree = tree_name(picked)))
    }

    fn pick_edge(&self, picked: usize) -> Outcome {
        let walked = self.path().len();
        let own = self.codeword().digits().get(walked).map_or(STOP, |&digit| usize::from(digit));
        if let Some(MasterPeek { master, digits, way, .. }) = self.peek() {
            let say = |key: &str| t!(key, name = mention(master), peeked = spell(&digits), way = &way);
            match (picked == STOP, own == STOP) {
                (true, true) => return Outcome::right(self.at_symbol(self.index + 1), say("walk-stop-right")),
                (true, false) => return Outcome::wrong("mistake-walk-peek", say("walk-stop-wrong")),
                (false, true) => return Outcome::wrong("mistake-walk-peek", say("walk-on-wrong")),
                (false, false) if picked == own => return self.after_walking(walked + 1, say("walk-on-right")),
                (false, false) => {}
            }
        }
        let tried = [self.path(), &[picked as u8]].concat();
        if picked == own {
            return self.after_walking(walked + 1, t!("walk-so-far", word = word(&tried)));
        }
        let digit = spell(&[picked as u8]);
        if self.is_decoding {
            let place = self.transmission().cursors[self.index].position + walked + 1;
            return Outcome::wrong("mistake-walk-decode", t!("walk-decode-wrong", digit = digit, place = place));
        }
        let below = self.symbols_where(|word| word.digits().starts_with(&tried));
        let others = if below.is_empty() { t!("dummy") } else { mention_all(below) };
        let text = t!("walk-encode-wrong", word = word(&tried), others = others, name = mention(self.symbol()));
        Outcome::wrong("mistake-walk-encode", text)
    }

    fn tape(&self) -> Tape {
        let (transmission, alphabet) = (self.transmission(), &self.setting.alphabet);
        if self.is_over() {
            return transmission.encoding_tape(alphabet, self.index, false);
        }
        if self.is_decoding {
            let peeked = self.peek().map(|peek| peek.digits).unwrap_or_default();
            let (index, tree, walked) = (self.index, self.tree(), self.path().to_vec());
            let step = DecoderStep { index, tree, walked, event: DecodeEvent::Read, peeked, sees_padding: false };
            return transmission.decoding_tape(alphabet, &step);
        }
        let mut tape = transmission.encoding_tape(alphabet, self.index + 1, true);
        for (index, group) in tape.groups.iter_mut().enumerate().skip(self.index) {
            // Room that was kept for the digits to come would tell how long each codeword is.
            group.bits.truncate(if index == self.index { self.path().len() } else { 0 });
            for bit in &mut group.bits {
                bit.state = TapeState::Current;
            }
            if index == self.index && group.bits.is_empty() {
                // A current symbol with no digits would be drawn with the empty word under it.
                group.symbols[0].state = TapeState::Traced;
            }
        }
        tape
    }
}

/// What the decoder sees at a master.
struct MasterPeek {
    master: usize,
    digits: Vec<u8>,
    /// The digits that lead on down from it, in words.
    way: String,
    /// Whether the peek goes past the message's last digit.
    sees_padding: bool,
}

impl MasterPeek {
    fn prompt(&self) -> String {
        let prompt = t!("walk-peek", name = mention(self.master));
        if self.sees_padding { t!("walk-peek-padding", prompt = prompt) } else { prompt }
    }
}

impl Game for CodeWalk {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.setting.alphabet)
    }

    fn scene(&self) -> Scene {
        let panel = |(index, tree): (usize, &Tree)| {
            let mut tree = tree.clone();
            let is_walked = self.walked.is_some() && !self.is_over() && index == self.tree();
            if is_walked {
                light_path(&mut tree, self.path(), 0, 0);
            }
            let title = if self.has_several_trees() { tree_name(index) } else { t!("walk-panel-tree") };
            let is_active = is_walked && self.has_several_trees();
            Panel { is_active, ..tree_panel(self.panel_id(index), title, tree).hero() }
        };
        let tape_title = t!(if self.is_decoding { "walk-panel-decode" } else { "walk-panel-encode" });
        let mut rows = vec![Row::filling(self.setting.trees.iter().enumerate().map(panel).collect())];
        if !self.setting.legend.is_empty() {
            rows.push(Row::legend(self.setting.legend.clone()));
        }
        rows.push(Row::fixed(112.0, vec![Panel::tape("tape", tape_title, self.tape())]));
        Scene::new(rows)
    }

    fn turn(&self) -> Option<Turn> {
        if self.is_over() {
            return None;
        }
        let (name, count) = (mention(self.symbol()), self.transmission().message.len());
        let Some(walked) = self.walked else {
            let prompt = if self.is_decoding {
                t!("walk-decode-tree", done = self.index, count = count)
            } else {
                t!("walk-encode-tree", name = name)
            };
            return Some(Turn::pick(prompt, t!("walk-tree-hint"), [self.tree()]));
        };
        let (prompt, hint) = match self.peek() {
            Some(peek) => (peek.prompt(), t!("walk-peek-hint", way = peek.way)),
            None if self.is_decoding && (walked > 0 || self.has_several_trees()) => {
                (t!("walk-follow"), t!("walk-decode-hint"))
            }
            None if self.is_decoding => (t!("walk-decode", done = self.index, count = count), t!("walk-decode-hint")),
            None => (t!("walk-encode", name = &name), t!("walk-encode-hint", name = &name)),
        };
        let own = self.codeword().digits().get(walked).map_or(STOP, |&digit| usize::from(digit));
        Some(Turn::pick(prompt, hint, [own]).sharing_mark_if(walked > 0 || self.has_several_trees()))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if !picked.is_empty() {
            return Vec::new();
        }
        if self.walked.is_none() {
            let target =
                |tree| Target::at(tree, tree_name(tree), Place::Panel(self.panel_id(tree))).with_digit_key(tree);
            return (0..self.setting.trees.len()).map(target).collect();
        }
        let tree = &self.setting.trees[self.tree()];
        let place_of = |node: usize| Place::node(self.panel_id(self.tree()), tree.nodes[node].id);
        let child_of = |node: usize, digit: &u8| tree.nodes[node].children[usize::from(*digit)].unwrap_or(node);
        let here = self.path().iter().fold(tree.roots[0], child_of);
        let mut targets = Vec::new();
        for (digit, child) in tree.nodes[here].children.iter().enumerate() {
            let Some(child) = *child else { continue };
            let edge = spell(&[digit as u8]);
            let label = if let Some(symbol) = tree.nodes[child].look.symbol() {
                t!("walk-edge-to", digit = edge, name = self.setting.alphabet.whole_name(symbol))
            } else {
                t!("walk-edge", digit = edge)
            };
            targets.push(Target::at(digit, label, place_of(child)).with_digit_key(digit));
        }
        if let Some(peek) = self.peek() {
            let label = t!("walk-stop", name = self.setting.alphabet.whole_name(peek.master));
            targets.push(Target::at(STOP, label, place_of(here)));
        }
        targets
    }

    fn play(&self, made: &Move) -> Outcome {
        let picked = made.picks()[0];
        if self.walked.is_none() { self.pick_tree(picked) } else { self.pick_edge(picked) }
    }

    fn conclusion(&self) -> String {
        format!(
            "{} {}",
            t!("walk-conclusion", message = mention_each(&self.setting.decoded.message)),
            self.setting.conclusion
        )
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let WalkSetting { encoded, decoded, .. } = self.setting.as_ref();
        let worked = |sent: &Transmission| {
            let symbol = |index: usize| {
                let (name, tree) = (mention(sent.message[index]), tree_name(sent.cursors[index].tree));
                format!("{name} {} ({tree})", word(sent.codeword(index).digits()))
            };
            (0..sent.message.len()).map(symbol).collect::<Vec<_>>().join(", ")
        };
        Some(PaperTask {
            question: t!(
                "walk-paper",
                message = mention_each(&encoded.message),
                count = decoded.message.len(),
                digits = spell(&decoded.digits)
            ),
            key: vec![t!("walk-key-encode", words = worked(encoded)), t!("walk-key-decode", words = worked(decoded))],
        })
    }
}
