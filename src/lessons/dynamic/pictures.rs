//! The two trees, the row of nodes and the two tapes.

use super::queue_diagram::{Item, Queue};
use super::{Moment, Sent, written_word};
use crate::coding::dynamic::rewrite::{self, DynamicCodeword};
use crate::coding::dynamic::vitter::{ROOT, VitterEvent, VitterNodeKind, VitterTree};
use crate::lesson::frame::SideTable;
use crate::lesson::shared::code_view::{symbol_table, tree_name, word};
use crate::scene::drawing::{Colour, Part};
use crate::scene::legend::Key;
use crate::scene::tape::{Bit, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree, Trip};
use crate::scene::{Panel, Row};
use crate::wording::t;

impl Moment<'_> {
    pub fn rows(&self, step: usize) -> Vec<Row> {
        let state = self.code.state.unwrap_or(0);
        let zero = Key {
            sample: vec![Part::rounded(14.0, 14.0, 3.0).stroke(Colour::Line, 1.5).dashed(true)],
            label: t!("dynamic-key-zero"),
        };

        let tape = |id, title, sent: &Sent| Panel::tape(id, title, self.tape(sent));
        vec![
            Row::filling(vec![
                Panel::tree("vitter", t!("dynamic-panel-vitter"), self.vitter_tree(step)).with_legend(vec![zero]),
                Panel::tree("aifv", t!("dynamic-panel-aifv", tree = tree_name(state)), self.aifv_tree(state, step))
                    .with_legend(vec![Key::master(t!("key-master")), Key::slave()])
                    .stacking_last(),
            ]),
            Row::fixed(
                92.0,
                vec![
                    tape("huffman-tape", t!("dynamic-panel-huffman-bits"), &self.run.sent[0]),
                    tape("aifv-tape", t!("dynamic-panel-aifv-bits"), &self.run.sent[1]).stacking_last(),
                ],
            ),
            Row::fixed(84.0, vec![Panel::diagram("row", t!("dynamic-panel-row"), self.node_row())]),
        ]
    }

    fn tree(&self) -> &VitterTree {
        self.change.as_ref().map_or(&self.code.tree, |(_, tree)| tree)
    }

    /// Leaves are known by their symbols, and inner nodes by their order, which never changes.
    fn id(&self, kind: VitterNodeKind) -> usize {
        match kind {
            VitterNodeKind::Symbol(symbol) => symbol,
            VitterNodeKind::Zero => self.run.alphabet.len(),
            VitterNodeKind::Inner(index) => self.run.alphabet.len() + 1 + 2 * index,
        }
    }

    fn look(&self, tree: &VitterTree, place: usize) -> Look {
        match tree.kind(place) {
            VitterNodeKind::Symbol(symbol) => Look::Leaf(self.run.alphabet.chips[symbol].clone()),
            VitterNodeKind::Zero => Look::Unused,
            VitterNodeKind::Inner(_) => Look::Weight(tree.weight(place).to_string()),
        }
    }

    /// The node in hand, which is lit; those that made way for it are flagged.
    fn focus(&self) -> Option<usize> {
        match self.change {
            Some((VitterEvent::NewLeaf(place) | VitterEvent::LastLeaf(place) | VitterEvent::Increment(place), _)) => {
                Some(place)
            }
            Some((VitterEvent::Swap { to, .. } | VitterEvent::Slide { to, .. }, _)) => Some(to),
            None => self.symbol.map(|symbol| self.code.tree.leaf(symbol)),
        }
    }

    fn emphasis(&self, place: usize) -> Emphasis {
        match self.change {
            Some((VitterEvent::Swap { from, .. }, _)) if place == from => Emphasis::Flagged,
            Some((VitterEvent::Slide { from, to }, _)) if (to + 1..=from).contains(&place) => Emphasis::Flagged,
            _ => Emphasis::lit_if(self.focus() == Some(place)),
        }
    }

    fn bare_tree(&self, spare_levels: usize) -> Tree {
        let symbols = self.run.alphabet.len();
        let reserve = Reserve { leaves: symbols.min(6), levels: symbols.min(5) + spare_levels };
        Tree { roots: vec![ROOT], reserve, pitch: 44.0, ..Tree::default() }
    }

    /// Lights the way to `leaf` while its word is being sent.
    fn travel(&self, picture: &mut Tree, leaf: Option<usize>, step: usize) {
        picture.focus = leaf;
        if let Some(leaf) = leaf.filter(|_| self.change.is_none()) {
            for node in picture.path_to(leaf) {
                picture.nodes[node].emphasis = Emphasis::Lit;
            }
            picture.trip = Some(Trip { id: step, from: ROOT, to: leaf });
        }
    }

    fn vitter_tree(&self, step: usize) -> Tree {
        let (tree, mut picture) = (self.tree(), self.bare_tree(0));
        for place in 0..tree.size() {
            let children = tree.children(place).map(|children| children.map(Some).to_vec());
            picture.add(Node {
                caption: children.is_none().then(|| tree.weight(place).to_string()),
                children: children.unwrap_or_default(),
                emphasis: self.emphasis(place),
                ..Node::new(self.id(tree.kind(place)), self.look(tree, place))
            });
        }
        self.travel(&mut picture, self.focus(), step);
        picture
    }

    fn aifv_tree(&self, state: usize, step: usize) -> Tree {
        let (tree, mut picture) = (&self.code.tree, Tree { captions_are_optional: true, ..self.bare_tree(1) });
        let (sent, mut focus) = (self.symbol.map(|symbol| tree.leaf(symbol)), None);
        // Each place with its word, and the node that it hangs from.
        let mut open: Vec<(usize, Vec<u8>, Option<usize>)> = vec![(ROOT, Vec::new(), None)];
        while let Some((place, digits, above)) = open.pop() {
            let children = tree.children(place);
            let master = children.filter(|_| rewrite::has_master(tree, state, place)).map(|[_, heavy]| heavy);
            let shown = master.unwrap_or(place);
            let look = match self.look(tree, shown) {
                Look::Leaf(chip) if master.is_some() => Look::Master(chip),
                Look::Weight(_) => Look::Complete,
                look => look,
            };
            let caption = look.symbol().map(|_| word(&digits));
            let node = picture.add(Node { caption, ..Node::new(self.id(tree.kind(shown)), look) });
            focus = focus.or((sent == Some(shown)).then_some(node));
            hang(&mut picture, above, &digits, node);
            for (child, edge) in children.into_iter().flatten().zip(rewrite::edges(tree, Some(state), place)) {
                let mut above = node;
                if let [first, _] = *edge {
                    above = picture.add(Node::new(self.id(tree.kind(place)) + 1, Look::Slave));
                    hang(&mut picture, Some(node), &[first], above);
                }
                open.extend((!edge.is_empty()).then(|| (child, [&digits, edge].concat(), Some(above))));
            }
        }
        self.travel(&mut picture, focus, step);
        picture
    }

    fn node_row(&self) -> Queue {
        let tree = self.tree();
        let item = |place: usize| {
            let (look, weight) = (self.look(tree, place), tree.weight(place));
            let is_inner = tree.children(place).is_some();
            Item {
                id: self.id(tree.kind(place)),
                caption: (!is_inner).then(|| weight.to_string()),
                look,
                emphasis: self.emphasis(place),
                group: 2 * weight as usize + usize::from(is_inner),
            }
        };
        Queue { items: (0..tree.size()).map(item).collect(), focus: self.focus().unwrap_or(0) }
    }

    fn tape(&self, sent: &Sent) -> Tape {
        let group = |index: usize| {
            let state = match index + 1 {
                count if count > self.count => TapeState::Ahead,
                count if count == self.count && self.symbol.is_some() => TapeState::Current,
                _ => TapeState::Done,
            };
            let bit = |(position, &digit): (usize, &u8)| Bit { position: position as isize, digit, state };
            let digits = if state == TapeState::Ahead { &[] } else { sent.word(index) };
            let chip = self.run.alphabet.chips[self.run.message[index]].clone();
            TapeGroup {
                symbols: vec![TapeSymbol { position: index, chip, state }],
                bits: (sent.starts[index]..).zip(digits).map(bit).collect(),
            }
        };
        Tape::of_message(self.run.message.len(), self.count, group)
    }

    /// The words as they were when the symbol in hand was sent.
    pub fn table(&self) -> SideTable {
        let headers = vec![t!("method-huffman"), tree_name(self.code.state.unwrap_or(0))];
        let table = symbol_table(&self.run.alphabet, headers, |symbol| {
            let cell = |state: Option<usize>| {
                let mut sent = DynamicCodeword::default();
                rewrite::spell(&self.code.tree, state, symbol, &mut sent);
                let written = written_word(&self.code.tree, symbol, &sent.digits);
                if sent.next == 0 { written } else { format!("{written} →{}", tree_name(sent.next)) }
            };
            vec![cell(None), cell(self.code.state)]
        });
        if self.symbol.is_some() { SideTable { title: t!("dynamic-table"), ..table } } else { table }
    }
}

/// Makes `node` the child of `above` for the last of `digits`.
fn hang(picture: &mut Tree, above: Option<usize>, digits: &[u8], node: usize) {
    if let Some((above, &digit)) = above.zip(digits.last()) {
        picture.nodes[above].children.resize(2, None);
        picture.nodes[above].children[usize::from(digit)] = Some(node);
    }
}
