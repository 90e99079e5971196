//! Vitter's algorithm Λ: a Huffman tree for the symbols so far, kept so as each one comes.
//!
//! Nodes stand in a row of *places*: the root, and then each level from the 1 side to the 0 side. Along
//! it weights never rise, and of equal weights the inner nodes come first. A *block* is a run of one
//! weight and kind. Inner nodes never pass each other, so the children of the k-th, from 0, are always
//! at 2k + 1 (the 1-child) and 2k + 2.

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
    /// Never rises along the row.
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
    /// The symbol's leaf changed places with the first leaf of its block.
    Swap {
        from: usize,
        to: usize,
    },
    /// A node passed the block ahead of it, which it is about to outrank.
    Slide {
        from: usize,
        to: usize,
    },
    Increment(usize),
}

#[derive(Clone)]
pub struct VitterTree {
    row: Vec<VitterNode>,
    leaf_places: Vec<Option<usize>>,
    inner_places: Vec<usize>,
}

impl VitterTree {
    /// For symbols below `alphabet`, which is at least 1.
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

    /// By digit: the lighter, then the heavier.
    pub fn children(&self, place: usize) -> Option<[usize; 2]> {
        if let VitterNodeKind::Inner(index) = self.kind(place) { Some([2 * index + 2, 2 * index + 1]) } else { None }
    }

    pub fn parent(&self, place: usize) -> Option<usize> {
        Some(self.inner_places[place.checked_sub(1)? / 2])
    }

    pub fn is_new(&self, symbol: usize) -> bool {
        self.leaf_places.get(symbol) == Some(&None)
    }

    /// The symbol's leaf, or the zero-node if it is new.
    pub fn leaf(&self, symbol: usize) -> usize {
        self.leaf_places[symbol].unwrap_or(self.row.len() - 1)
    }

    /// The bits that name a new symbol.
    pub fn raw_bits(&self) -> u32 {
        self.leaf_places.len().next_power_of_two().ilog2()
    }

    pub fn update(&mut self, symbol: usize, mut observe: impl FnMut(&Self, VitterEvent)) {
        let mut place = self.leaf(symbol);
        if self.is_new(symbol) {
            let leaf = VitterNode { weight: 0, kind: VitterNodeKind::Symbol(symbol) };
            if self.inner_places.len() + 1 == self.leaf_places.len() {
                self.put(place, leaf);
                observe(self, VitterEvent::LastLeaf(place));
            } else {
                self.row.extend([self.row[place]; 2]);
                self.inner_places.push(place);
                self.row[place].kind = VitterNodeKind::Inner(self.inner_places.len() - 1);
                place += 1;
                self.put(place, leaf);
                observe(self, VitterEvent::NewLeaf(place));
            }
        }
        let leader = self.start_of_run(place, self.row[place].block());
        if leader != place {
            let (own, other) = (self.row[place], self.row[leader]);
            self.put(leader, own);
            self.put(place, other);
            observe(self, VitterEvent::Swap { from: place, to: leader });
        }

        // The zero-node's sibling weighs what its parent does and must not pass it, so it goes last.
        let goes_last = leader % 2 == 1 && self.kind(leader + 1) == VitterNodeKind::Zero;
        let mut next = if goes_last { self.parent(leader) } else { Some(leader) };
        while let Some(place) = next {
            // Most nodes are too far behind the one ahead to slide.
            next = if self.weight(place.saturating_sub(1)) > self.weight(place) + 1 {
                self.increment(place, &mut observe);
                self.parent(place)
            } else {
                self.slide_and_increment(place, &mut observe)
            };
        }
        if goes_last {
            self.slide_and_increment(self.leaf(symbol), &mut observe);
        }
    }

    /// Returns the node whose subtree has gained.
    fn slide_and_increment(&mut self, from: usize, observe: &mut impl FnMut(&Self, VitterEvent)) -> Option<usize> {
        let (node, former_parent) = (self.row[from], self.parent(from));
        let (weight, is_inner) = node.block();
        let to = self.start_of_run(from, (weight + u64::from(is_inner), !is_inner));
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

    fn increment(&mut self, place: usize, observe: &mut impl FnMut(&Self, VitterEvent)) {
        self.row[place].weight += 1;
        observe(self, VitterEvent::Increment(place));
    }

    /// Where the nodes of `block` that stand just before `place` begin.
    fn start_of_run(&self, place: usize, block: (u64, bool)) -> usize {
        place - self.row[..place].iter().rev().take_while(|node| node.block() == block).count()
    }

    fn put(&mut self, place: usize, node: VitterNode) {
        self.row[place] = node;
        match node.kind {
            VitterNodeKind::Symbol(symbol) => self.leaf_places[symbol] = Some(place),
            VitterNodeKind::Inner(index) => self.inner_places[index] = place,
            VitterNodeKind::Zero => {}
        }
    }
}
