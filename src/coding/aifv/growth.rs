//! A tree as a list of moves: symbols fill it from the likeliest down, level by level.

use std::collections::VecDeque;

use super::AifvKind;
use crate::coding::code::Codeword;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TreeMove {
    /// The next symbol takes a free node of this level, with this degree: 0 for a leaf.
    Place(u8),
    /// The same on the *spine*: a binary tree's path of zeros down to its slave, or a K-ary tree's root.
    PlaceOnSpine(u8),
    /// Every node of this level that has no symbol branches.
    Close,
}

/// The words of T`tree`, by rank.
pub fn grow(kind: AifvKind, tree: usize, moves: &[TreeMove]) -> Vec<Codeword> {
    let radix = kind.radix.get() as u8;
    let extended = |word: &[u8], digits: &[u8]| [word, digits].concat();
    // The free nodes of this level and the next few.
    let mut free: VecDeque<Vec<Vec<u8>>> = vec![Vec::new(); AifvKind::MOST + 1].into();
    free[0].extend((tree == 0).then(Vec::new));
    let (mut spine, mut level, mut words) = ((tree > 0).then_some(0), 0, Vec::new());
    for &step in moves {
        match step {
            TreeMove::Place(degree) => {
                let (digits, next) = (free[0].remove(0), usize::from(degree));
                if !kind.is_binary() {
                    free[1].extend((0..degree).map(|digit| extended(&digits, &[digit])));
                } else if degree > 0 {
                    free[next + 1].push(extended(&digits, &vec![0; next + 1]));
                }
                words.push(Codeword { digits, next });
            }
            TreeMove::PlaceOnSpine(degree) => {
                spine = kind.is_binary().then_some(level + usize::from(degree) + 1);
                free[1].extend((tree as u8..degree).filter(|_| !kind.is_binary()).map(|digit| vec![digit]));
                words.push(Codeword { digits: vec![0; level], next: degree.into() });
            }
            TreeMove::Close => {
                let branching = free.pop_front().unwrap_or_default();
                free.push_back(Vec::new());
                free[0].extend(branching.iter().flat_map(|word| (0..radix).map(|digit| extended(word, &[digit]))));
                if spine == Some(level) {
                    let first = if kind.is_binary() { 1 } else { tree as u8 };
                    free[0].extend((first..radix).map(|digit| extended(&vec![0; level], &[digit])));
                    spine = (kind.is_binary() && level < tree).then_some(level + 1);
                }
                free[0].sort();
                free[0].truncate(moves.len());
                level += 1;
            }
        }
    }
    words
}
