//! Vitter's algorithm Λ, which keeps a Huffman tree correct while the counts grow one at a time.
//!
//! List the nodes in a row: the root, and then each level from the 1 side to the 0 side. A node's index in that row is
//! its *place*. A tree is a Huffman tree if the weights never rise along such a row, which is called the sibling
//! property. Vitter's invariant adds that, of equal weights, the inner nodes come before the leaves. A *block* is all
//! the leaves of one weight, or all the inner nodes of one weight, and its *leader* is the first of them.
//!
//! To count a symbol, first swap its leaf with the leader of its block. Then walk up to the root. Each node on the way
//! *slides* ahead of the block that it is about to outrank, taking its subtree with it, and its weight is increased by
//! 1.
//!
//! Inner nodes never pass each other. So the children of the k-th inner node, counting from 0, are always at the places
//! 2k + 1 (the 1-child) and 2k + 2, and the tree needs no links.
//!
//! The source is Vitter (1987), *Design and analysis of dynamic Huffman codes*. It numbers the nodes in the opposite
//! direction.

pub const ROOT: usize = 0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VitterNodeKind {
    Symbol(usize),
    /// The leaf of weight 0 that stands for every symbol not yet seen.
    Zero,
    /// The k-th inner node.
    Inner(usize),
}

#[derive(Debug, Clone, Copy)]
struct VitterNode {
    weight: u64,
    kind: VitterNodeKind,
}

impl VitterNode {
    /// Its weight, and whether it is an inner node. By the invariant, this pair never rises along the row.
    fn block(self) -> (u64, bool) {
        (self.weight, matches!(self.kind, VitterNodeKind::Inner(_)))
    }
}

/// One change to the tree, reported once it is made.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VitterEvent {
    /// The zero-node got two children: itself, and the new symbol at this place.
    NewLeaf(usize),
    /// The last new symbol took the zero-node's own place.
    LastLeaf(usize),
    /// A node changed places with the first of its block. In Vitter's algorithm, both are leaves.
    Swap { from: usize, to: usize },
    /// A node passed the block ahead of it, which it is about to outrank.
    Slide { from: usize, to: usize },
    /// The weight of the node at this place grew by 1.
    Increment(usize),
}

#[derive(Clone)]
pub struct VitterTree {
    row: Vec<VitterNode>,
    /// The place of each symbol's leaf, or `None` if the symbol has not been seen.
    leaf_places: Vec<Option<usize>>,
    /// The place of the k-th inner node, for each k.
    inner_places: Vec<usize>,
}

impl VitterTree {
    /// A tree of only the zero-node, for the symbols from 0 to `alphabet` − 1. `alphabet` is at least 1.
    pub fn new(alphabet: usize) -> Self {
        let zero = VitterNode { weight: 0, kind: VitterNodeKind::Zero };
        Self { row: vec![zero], leaf_places: vec![None; alphabet], inner_places: Vec::new() }
    }

    /// The number of places.
    pub fn size(&self) -> usize {
        self.row.len()
    }

    pub fn kind(&self, place: usize) -> VitterNodeKind {
        self.row[place].kind
    }

    pub fn weight(&self, place: usize) -> u64 {
        self.row[place].weight
    }

    /// The places of the 0-child, which is the lighter, and of the 1-child. `None` for a leaf.
    pub fn children(&self, place: usize) -> Option<[usize; 2]> {
        if let VitterNodeKind::Inner(index) = self.kind(place) { Some([2 * index + 2, 2 * index + 1]) } else { None }
    }

    pub fn parent(&self, place: usize) -> Option<usize> {
        Some(self.inner_places[place.checked_sub(1)? / 2])
    }

    /// Whether this is a symbol of the alphabet that has not been seen yet.
    pub fn is_new(&self, symbol: usize) -> bool {
        self.leaf_places.get(symbol) == Some(&None)
    }

    /// The place of the symbol's leaf, or of the zero-node if the symbol is new. The zero-node is always last in the
    /// row.
    pub fn leaf(&self, symbol: usize) -> usize {
        self.leaf_places[symbol].unwrap_or(self.row.len() - 1)
    }

    /// How many plain bits name a new symbol.
    pub fn raw_bits(&self) -> u32 {
        self.leaf_places.len().next_power_of_two().ilog2()
    }

    /// Counts one more occurrence of the symbol. `observe` is called after each change, with the tree as it then is.
    pub fn update(&mut self, symbol: usize, mut observe: impl FnMut(&Self, VitterEvent)) {
        if self.is_new(symbol) {
            self.add_leaf(symbol, &mut observe);
        }
        let place = self.leaf(symbol);
        let leader = self.start_of_run(place, self.row[place].block());
        if leader != place {
            self.swap(place, leader);
            observe(self, VitterEvent::Swap { from: place, to: leader });
        }

        // The zero-node's sibling has the same weight as its parent, and must not slide past it. So that leaf is
        // increased last, after all its ancestors.
        let is_beside_zero_node = leader % 2 == 1 && self.kind(leader + 1) == VitterNodeKind::Zero;
        let mut next = if is_beside_zero_node { self.parent(leader) } else { Some(leader) };
        while let Some(place) = next {
            // Most nodes are so much lighter than the one ahead that they cannot slide, which is quick to test.
            next = if self.weight(place.saturating_sub(1)) > self.weight(place) + 1 {
                self.increment(place, &mut observe);
                self.parent(place)
            } else {
                self.slide_and_increment(place, &mut observe)
            };
        }
        if is_beside_zero_node {
            self.slide_and_increment(self.leaf(symbol), &mut observe);
        }
    }

    /// Gives a new symbol a leaf of weight 0.
    pub(super) fn add_leaf(&mut self, symbol: usize, observe: &mut impl FnMut(&Self, VitterEvent)) {
        let zero_place = self.row.len() - 1;
        let leaf = VitterNode { weight: 0, kind: VitterNodeKind::Symbol(symbol) };
        let is_last_new_symbol = self.inner_places.len() + 1 == self.leaf_places.len();
        if is_last_new_symbol {
            self.put(zero_place, leaf);
            observe(self, VitterEvent::LastLeaf(zero_place));
        } else {
            // An inner node takes the zero-node's place, with the new leaf and the zero-node as its children.
            self.row.extend([self.row[zero_place]; 2]);
            self.row[zero_place].kind = VitterNodeKind::Inner(self.inner_places.len());
            self.inner_places.push(zero_place);
            self.put(zero_place + 1, leaf);
            observe(self, VitterEvent::NewLeaf(zero_place + 1));
        }
    }

    /// Slides the node at `from` as far as its new weight needs, and increases that weight. A leaf of weight w passes
    /// the inner nodes of weight w, and an inner node passes the leaves of weight w + 1.
    ///
    /// Returns the next node to increase, which is the one whose children now weigh 1 more. For a leaf that is its new
    /// parent, and for an inner node its former parent.
    fn slide_and_increment(&mut self, from: usize, observe: &mut impl FnMut(&Self, VitterEvent)) -> Option<usize> {
        let node = self.row[from];
        let former_parent = self.parent(from);
        let (weight, is_inner) = node.block();
        let block_to_pass = if is_inner { (weight + 1, false) } else { (weight, true) };
        let to = self.start_of_run(from, block_to_pass);
        if to != from {
            for place in (to..from).rev() {
                self.put(place + 1, self.row[place]);
            }
            self.put(to, node);
            observe(self, VitterEvent::Slide { from, to });
        }
        self.increment(to, observe);
        if is_inner { former_parent } else { self.parent(to) }
    }

    /// Exchanges the nodes at two places. An inner node's children stay where they are in the row, and so go with it.
    pub(super) fn swap(&mut self, one: usize, other: usize) {
        let (first, second) = (self.row[one], self.row[other]);
        self.put(other, first);
        self.put(one, second);
    }

    pub(super) fn increment(&mut self, place: usize, observe: &mut impl FnMut(&Self, VitterEvent)) {
        self.row[place].weight += 1;
        observe(self, VitterEvent::Increment(place));
    }

    /// The first place of the nodes of `block` that stand just before `place`, or `place` itself if there are none.
    fn start_of_run(&self, place: usize, block: (u64, bool)) -> usize {
        place - self.row[..place].iter().rev().take_while(|node| node.block() == block).count()
    }

    /// Puts a node at a place, and notes where it now is.
    fn put(&mut self, place: usize, node: VitterNode) {
        self.row[place] = node;
        match node.kind {
            VitterNodeKind::Symbol(symbol) => self.leaf_places[symbol] = Some(place),
            VitterNodeKind::Inner(index) => self.inner_places[index] = place,
            VitterNodeKind::Zero => {}
        }
    }
}
