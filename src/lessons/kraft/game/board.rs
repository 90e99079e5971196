//! The codewords and the dangling suffixes that the viewer has found, as cards.

use crate::coding::code::spell;
use crate::coding::decodability::dangling_suffix;
use crate::lesson::alphabet::Alphabet;
use crate::lessons::kraft::suffixes::set_name;
use crate::scene::cards::{BoardCard, CardBoard, CardRow};
use crate::scene::intervals::SpanStyle;
use crate::wording::t;

/// Cards are known by their indices. The codewords come first, and then the suffixes in the order of their finding.
#[derive(Clone)]
pub struct SuffixBoard {
    /// The number of codewords.
    pub words: usize,
    pub digits: Vec<Vec<u8>>,
    /// Each card's round, which is 0 for a codeword.
    rounds: Vec<usize>,
}

pub fn card_id(card: usize) -> String {
    format!("card{card}")
}

impl SuffixBoard {
    pub fn new(words: &[Vec<u8>]) -> Self {
        Self { words: words.len(), digits: words.to_vec(), rounds: vec![0; words.len()] }
    }

    /// What dangles when two cards are matched, if one of them starts the other.
    pub fn left_by(&self, [one, other]: [usize; 2]) -> Option<&[u8]> {
        dangling_suffix(&self.digits[one], &self.digits[other])
    }

    /// The digits of two cards, with the shorter first.
    pub fn spell_pair(&self, pair: [usize; 2]) -> [String; 2] {
        let mut spelt = pair.map(|card| spell(&self.digits[card]));
        spelt.sort_by_key(String::len);
        spelt
    }

    pub fn left_length(&self, pair: [usize; 2]) -> usize {
        self.left_by(pair).map_or(0, <[u8]>::len)
    }

    /// Each end of the longer card, and each start, which is left if the shorter is taken off the wrong end. The id
    /// 2k stands for the last k digits, and 2k + 1 for the first k.
    pub fn suffix_choices(&self, pair: [usize; 2]) -> Vec<(usize, String)> {
        let [_, long] = self.spell_pair(pair);
        let mut choices = Vec::new();
        for count in 0..=long.len() {
            let (start, end) = (&long[..count], &long[long.len() - count..]);
            choices.push((2 * count, end.to_owned()));
            if start != end {
                choices.push((2 * count + 1, start.to_owned()));
            }
        }
        choices.sort_by_key(|(_, digits)| (digits.len(), digits.clone()));
        choices
    }

    pub fn has_suffix(&self, digits: &[u8]) -> bool {
        self.digits[self.words..].iter().any(|suffix| suffix == digits)
    }

    /// Each match of a card with a codeword that leaves a new suffix, or nothing at all.
    pub fn open_matches(&self) -> impl Iterator<Item = [usize; 2]> {
        let pairs = (0..self.digits.len()).flat_map(|card| (0..card.min(self.words)).map(move |word| [card, word]));
        pairs.filter(|&pair| self.left_by(pair).is_some_and(|left| !self.has_suffix(left)))
    }

    /// Adds the suffix that a match leaves, and returns its round.
    pub fn add(&mut self, pair: [usize; 2]) -> usize {
        let round = 1 + self.rounds[pair[0]].max(self.rounds[pair[1]]);
        self.digits.push(self.left_by(pair).unwrap_or_default().to_vec());
        self.rounds.push(round);
        round
    }

    /// How many suffixes she finds if she puts off any match that would end the test.
    pub fn most_suffixes(&self) -> usize {
        let mut board = self.clone();
        loop {
            let leaving_suffix = board.open_matches().find(|&[one, other]| board.digits[one] != board.digits[other]);
            let Some(pair) = leaving_suffix else { return board.digits.len() - board.words };
            board.add(pair);
        }
    }

    /// A row for the codewords, and one for each round. While some cards are `matched`, only those have colour.
    pub fn picture(&self, alphabet: &Alphabet, matched: &[usize]) -> CardBoard {
        let card = |card: usize| {
            let is_faded = !matched.is_empty() && !matched.contains(&card);
            let style = match (card < self.words, is_faded) {
                (_, true) => SpanStyle::Free,
                (true, false) => SpanStyle::Symbol(card),
                (false, false) => SpanStyle::Flagged,
            };
            let heading = alphabet.names.get(card).cloned().unwrap_or_default();
            BoardCard { id: card_id(card), heading, text: spell(&self.digits[card]), style }
        };
        let row = |round: usize| CardRow {
            label: if round == 0 { t!("kraft-set-words") } else { set_name(round) },
            cards: (0..self.digits.len()).filter(|&index| self.rounds[index] == round).map(card).collect(),
        };
        CardBoard { rows: (0..=self.rounds.iter().copied().fold(0, usize::max)).map(row).collect() }
    }
}
