//! A tree as a lesson describes it: the nodes, how they are joined, and what is highlighted.

use super::direction::TreeDirection;
use super::look::Look;
use crate::scene::emphasis::Emphasis;

/// A tree or a forest. Nodes refer to one another by their indices in `nodes`.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Tree {
    pub nodes: Vec<Node>,
    /// From left to right. There must be at least one.
    pub roots: Vec<usize>,
    /// The node that this step is about. If the tree is folded, it stays in view with its children and its path from
    /// the root.
    pub focus: Option<usize>,
    pub trip: Option<Trip>,
    /// The largest size that the tree has in any frame, so that its scale can stay the same while it grows.
    pub reserve: Reserve,
    /// The least distance between levels at which nodes, captions and edge labels do not overlap. About 44 suits a
    /// binary tree with captions.
    pub pitch: f64,
    /// Whether the trees of a forest stand on one baseline, as in Huffman's algorithm. Otherwise their roots are level.
    pub is_grounded: bool,
    /// Whether the captions may be left out when the tree does not fit.
    pub captions_are_optional: bool,
    pub direction: TreeDirection,
    /// Whether, on its side, it has the last child and the last root at the top. That keeps the likelier symbols there
    /// when the rarer ones get the digit 0.
    pub has_last_on_top: bool,
}

/// The room to keep for a tree, as numbers of leaves and levels. The default keeps none.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Reserve {
    pub leaves: usize,
    pub levels: usize,
}

/// A dot that travels from a node down to one of its descendants, or up to one of its ancestors.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Trip {
    /// The dot starts again whenever this changes, so lessons use the number of the step.
    pub id: usize,
    pub from: usize,
    pub to: usize,
}

/// One node, together with the edge from its parent.
#[derive(Debug, Clone, PartialEq)]
pub struct Node {
    /// The same for the same node in every frame, even if its index changes.
    pub id: usize,
    pub look: Look,
    /// The index of the child for each digit, or `None` where that digit has no child.
    pub children: Vec<Option<usize>>,
    /// What to write on the edge from its parent, in place of the digit. An empty text leaves the edge bare.
    pub edge_label: Option<String>,
    /// Text under a leaf, or to the right of an inner node.
    pub caption: Option<String>,
    /// Its tooltip.
    pub tip: Option<String>,
    /// It applies to the node and to the edge from its parent.
    pub emphasis: Emphasis,
    /// Whether it belongs to a subtree that has an outline round it, such as the best model in context-tree weighting.
    pub is_outlined: bool,
    /// Whether it has children that the lesson left out. It is then drawn as folded.
    pub is_pruned: bool,
}

impl Node {
    /// A plain node with no children. `id` must be unique in its tree.
    pub fn new(id: usize, look: Look) -> Self {
        Self {
            id,
            look,
            children: Vec::new(),
            edge_label: None,
            caption: None,
            tip: None,
            emphasis: Emphasis::Plain,
            is_outlined: false,
            is_pruned: false,
        }
    }

    pub(super) fn has_children(&self) -> bool {
        self.children.iter().any(Option::is_some)
    }
}

impl Tree {
    /// Adds a node, and returns its index.
    pub fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// Highlights these nodes, and makes the last of them the focus.
    pub fn light(&mut self, nodes: &[usize]) {
        for &node in nodes {
            self.nodes[node].emphasis = Emphasis::Lit;
            self.focus = Some(node);
        }
    }

    /// The mirror image, in which each digit d of K has become K − 1 − d.
    pub fn mirrored(mut self) -> Self {
        self.roots.reverse();
        for node in &mut self.nodes {
            node.children.reverse();
        }
        self.has_last_on_top = !self.has_last_on_top;
        self
    }

    /// Takes the digits off all edges, for a tree whose paths are not codewords.
    pub fn without_digits(mut self) -> Self {
        for node in &mut self.nodes {
            node.edge_label = Some(String::new());
        }
        self
    }

    /// Follows `digits` down from the node `from`, as far as the tree goes, and gives this emphasis to each node that
    /// it reaches. Returns the node where it stops. `from` itself is unchanged.
    pub fn emphasise(&mut self, from: usize, digits: &[u8], emphasis: Emphasis) -> usize {
        let mut node = from;
        for &digit in digits {
            let Some(&Some(child)) = self.nodes[node].children.get(usize::from(digit)) else { break };
            self.nodes[child].emphasis = emphasis;
            node = child;
        }
        node
    }

    /// Every node of the subtree, including `root`, in breadth-first order.
    pub fn descendants(&self, root: usize) -> Vec<usize> {
        let mut found = vec![root];
        let mut next = 0;
        while let Some(&node) = found.get(next) {
            found.extend(self.nodes[node].children.iter().flatten());
            next += 1;
        }
        found
    }

    /// How many symbols are in the subtree of `node`, not counting its own.
    pub(super) fn symbols_below(&self, node: usize) -> usize {
        self.symbols_held(node) - self.nodes[node].look.symbols_held()
    }

    /// How many symbols are in the subtree of `node`, counting its own.
    pub(super) fn symbols_held(&self, node: usize) -> usize {
        self.descendants(node).into_iter().map(|below| self.nodes[below].look.symbols_held()).sum()
    }

    /// The nodes from a root down to the focus, or only the first root if there is no focus.
    pub(super) fn path_to_focus(&self) -> Vec<usize> {
        self.path_to(self.focus.unwrap_or(self.roots[0]))
    }

    /// The nodes from a root down to `node`, including both.
    pub fn path_to(&self, node: usize) -> Vec<usize> {
        let mut parents = vec![None; self.nodes.len()];
        for (parent, above) in self.nodes.iter().enumerate() {
            for &child in above.children.iter().flatten() {
                parents[child] = Some(parent);
            }
        }
        let mut path: Vec<usize> = std::iter::successors(Some(node), |&below| parents[below]).collect();
        path.reverse();
        path
    }
}
