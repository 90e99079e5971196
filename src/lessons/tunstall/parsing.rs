//! A message parsed by either code, a step for each symbol; and the AIVF trees before they start.

use super::TunstallRun;
use super::dictionary::{Dictionary, worded};
use crate::coding::code::spell;
use crate::coding::parsing::{ParsedPhrase, ROOT, word_bits};
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::narration::{mention, mention_all};
use crate::lesson::shared::code_view::tree_name;
use crate::lesson::shared::number::{decimals, quantity};
use crate::lesson::shared::panels::tree_panel;
use crate::scene::drawing::{Colour, Part};
use crate::scene::legend::Key;
use crate::scene::tape::{Bit, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::text::Chip;
use crate::scene::tree::{Emphasis, Tree, Trip};
use crate::scene::{Figure, Panel, Row, extent};
use crate::wording::t;

/// Of a longer phrase, the tape shows the end and counts the rest.
const MOST_SYMBOLS: usize = 9;

impl TunstallRun {
    pub(super) fn introducing_frame(&self, tree: usize) -> Frame {
        let code = &self.aivf.code;
        let narration = match (tree, code.trees.len()) {
            (_, 1) => t!("aivf-binary"),
            (0, _) if code.trees_in_use().count() == 1 => t!("aivf-no-gain"),
            (0, _) => t!("aivf-first-tree", words = quantity(self.words)),
            _ => t!("aivf-second-tree", name = mention(self.ranked.symbols[0]), mean = decimals(code.tree_lengths[1])),
        };
        let rows = self.aivf_rows(tree, self.worded_picture(code, tree), 1, self.tape(&self.aivf, None));
        let frame = self.page(&self.aivf, rows, &narration, Listing::new(t!("aivf-listing"), 1..=1));
        frame.with_table(self.side_table(&self.aivf, tree))
    }

    /// T0 on the left; on the right the tree in use, or if that is T0, `other`.
    fn aivf_rows(&self, active: usize, picture: Tree, other: usize, tape: Row) -> Vec<Row> {
        let code = &self.aivf.code;
        let mut picture = Some(picture);
        let panel = |(number, id): (usize, &'static str)| {
            let title =
                t!("aivf-panel-tree", tree = tree_name(number), mean = format!("{:.4}", code.tree_lengths[number]));
            let tree = picture.take_if(|_| number == active).unwrap_or_else(|| self.worded_picture(code, number));
            Panel { is_active: number == active, ..tree_panel(id, title, tree).with_stacked_height(274.0) }
        };
        let shown = [(0, "t0"), (if active == 0 { other.max(1) } else { active }, "t1")];
        let keys = vec![
            Key::leaf(),
            Key::master(t!("aivf-key-incomplete")),
            Key { sample: vec![Part::disc(6.5).stroke(Colour::Line, 2.0)], label: t!("aivf-key-complete") },
        ];
        vec![
            Row::filling(shown.into_iter().take(code.trees.len()).map(panel).collect()),
            Row::fixed(40.0, vec![Panel::new("legend", String::new(), Figure::Legend(keys)).stacking_last()]),
            tape,
        ]
    }

    pub(super) fn parsing_frame(&self, dictionary: &Dictionary, place: usize, step: usize) -> Frame {
        let index = dictionary.phrases.partition_point(|phrase| phrase.places.end <= place);
        let phrase = &dictionary.phrases[index];
        let tree = &dictionary.code.trees[phrase.tree];
        let mut path: Vec<usize> = tree.path_to_root(phrase.node).chain([ROOT]).collect();
        path.reverse();
        let (depth, is_sent) = (place + 1 - phrase.places.start, place + 1 == phrase.places.end);
        let reached = if is_sent { phrase.node } else { path[depth] };

        let mut picture = self.worded_picture(&dictionary.code, phrase.tree);
        for (level, &node) in path.iter().enumerate().take(if is_sent { path.len() } else { depth + 1 }) {
            picture.nodes[node].emphasis = if level <= depth { Emphasis::Lit } else { Emphasis::Flagged };
        }
        (picture.focus, picture.trip) =
            (Some(reached), Some(Trip { id: step, from: path[depth - 1], to: path[depth] }));

        let next_tree = tree.nodes[reached].next_tree();
        let (key, lines) = match self.message.get(place + 1) {
            _ if !is_sent && tree.nodes[reached].word.is_some() => ("aivf-go-on", 2..=2),
            _ if !is_sent => ("tunstall-go-on", 2..=2),
            _ if reached != path[depth] => ("tunstall-send-padded", 3..=3),
            _ if next_tree == 0 && dictionary.is_aivf => ("aivf-send-leaf", 3..=5),
            _ if next_tree == 0 => ("tunstall-send", 3..=4),
            Some(_) => ("aivf-send-peek", 3..=5),
            None => ("aivf-send-last", 3..=3),
        };
        let narration = t!(
            key,
            name = mention(self.message[place]),
            phrase = self.phrase_name(tree, reached),
            word = spell(&self.word(tree, reached)),
            next = self.message.get(place + 1).copied().map(mention).unwrap_or_default(),
            excluded = mention_all(self.ranked.symbols[..next_tree].iter().copied()),
            tree = tree_name(next_tree),
        );
        let tape = self.tape(dictionary, Some((index, place)));
        if dictionary.is_aivf {
            let rows = self.aivf_rows(phrase.tree, picture, tree.nodes[phrase.node].next_tree(), tape);
            let frame = self.page(dictionary, rows, &narration, Listing::new(t!("aivf-listing"), lines));
            return frame.with_table(self.side_table(dictionary, phrase.tree));
        }
        let table = self.phrase_table(&worded(tree), is_sent.then_some((reached, Emphasis::Lit)).as_slice(), true);
        let rows = vec![Row::filling(vec![tree_panel("tree", t!("tunstall-panel-tree"), picture), table]), tape];
        let frame = self.page(dictionary, rows, &narration, Listing::new(t!("tunstall-listing-parse"), lines));
        // The stage's table has no room for a long dictionary.
        Frame { table: (self.words > 12).then(|| self.side_table(dictionary, 0)), ..frame }
    }

    fn headings(&self, places: std::ops::Range<usize>, state: TapeState) -> Vec<TapeSymbol> {
        let heading =
            |position: usize| TapeSymbol { position, chip: self.alphabet.chips[self.message[position]].clone(), state };
        let hidden = places.len().saturating_sub(extent::reach(MOST_SYMBOLS));
        let mut headings: Vec<TapeSymbol> = places.skip(hidden).map(heading).collect();
        if hidden > 0 {
            headings[0].chip = Chip::new(headings[0].chip.symbol, &format!("+{}", hidden + 1));
        }
        headings
    }

    pub(super) fn sent_group(&self, dictionary: &Dictionary, index: usize, is_landing: bool) -> TapeGroup {
        let ParsedPhrase { tree, node, places } = &dictionary.phrases[index];
        let (symbol_state, state) =
            if is_landing { (TapeState::Current, TapeState::Landing) } else { (TapeState::Done, TapeState::Done) };
        let positions = (index * word_bits(self.words)) as isize..;
        let bits = positions.zip(self.word(&dictionary.code.trees[*tree], *node)).map(|(position, digit)| Bit {
            position,
            digit,
            state,
        });
        TapeGroup { symbols: self.headings(places.clone(), symbol_state), bits: bits.collect() }
    }

    /// `at` is the phrase in hand and the place of the symbol just read.
    fn tape(&self, dictionary: &Dictionary, at: Option<(usize, usize)>) -> Row {
        let (mut groups, mut unread, mut is_peeking) = (Vec::new(), 0, false);
        let first = at.map_or(0, |(index, _)| index.saturating_sub(Tape::reach()));
        if let Some((index, place)) = at {
            let ParsedPhrase { tree, node, places } = &dictionary.phrases[index];
            groups.extend((first..index).map(|done| self.sent_group(dictionary, done, false)));
            unread = place + 1;
            groups.push(if unread == places.end {
                is_peeking = dictionary.code.trees[*tree].nodes[*node].next_tree() > 0;
                self.sent_group(dictionary, index, true)
            } else {
                TapeGroup { symbols: self.headings(places.start..unread, TapeState::Traced), bits: Vec::new() }
            });
        }
        let cursor = groups.len().saturating_sub(1);
        let end = self.message.len().min(unread + Tape::reach());
        groups.extend((unread..end).map(|place| {
            let state = if is_peeking && place == unread { TapeState::Flagged } else { TapeState::Ahead };
            TapeGroup { symbols: self.headings(place..place + 1, state), bits: Vec::new() }
        }));
        Row::strip(Panel::tape(
            "tape",
            t!("tunstall-panel-tape"),
            Tape { groups, left_out: [first, self.message.len() - end], cursor, has_symbols: true, brace: None },
        ))
    }
}
