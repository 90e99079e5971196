proof-huffman-chapter-exchange = Exchange
proof-huffman-chapter-merge = Merge
proof-huffman-chapter-induction = Induction
proof-huffman-figure-rival = L of the tree T
proof-huffman-panel-rival = Any tree T for the source
proof-huffman-panel-merged = T⁻, a tree for the reduced source S₁
proof-huffman-panel-optimal = An optimal tree for { $source }
proof-huffman-panel-huffman = Huffman’s tree
proof-huffman-change = L goes from { $before } to { $after }
proof-huffman-listing =
    take any tree T
    it has a deepest pair of leaves
    the two rarest may go there
    merge them: L falls by p + q
    so solve the reduced source
    two symbols: one bit each
    split again, back to S₀
    that tree is Huffman’s

proof-huffman-states-theorem =
    Theorem
    No prefix code $T$ has a smaller mean length than Huffman’s.
proof-huffman-states-siblings =
    Observation
    A tree with no unused branch has two deepest leaves $u$, $v$ that are siblings.
proof-huffman-states-exchange =
    Exchange lemma
    Swapping a rarer symbol $x$ with a deeper one $u$ never raises $L$.
proof-huffman-states-merge =
    Merge lemma
    If $x$ and $y$ are siblings, making them one leaf lowers $L$ by their weight.
proof-huffman-states-reduce =
    Corollary
    For the least lengths $L^*$, with $x$ and $y$ the two rarest symbols of $S_i$:
proof-huffman-states-base =
    Base case
    For two symbols, one bit each is optimal.
proof-huffman-states-split =
    Induction step
    Splitting the merged leaf of an optimal tree gives an optimal tree.

proof-huffman-claim = Here is some prefix code for your source, drawn by lot. We will show that Huffman’s is at least as short, without using anything special about this one.
proof-huffman-deepest = An unused branch could be cut out, so suppose there is none. Then a deepest leaf has a leaf as its sibling: here { $u } and { $v }. The two rarest symbols are { $x } and { $y }.
proof-huffman-exchange-first = Swap the rarest symbol, { $x }, with { $u }. What goes down is no likelier than what comes up, and both move equally far. So the code cannot get longer.
proof-huffman-exchange-second = In the same way, swap the second rarest, { $x }, with { $u }. Any tree can be treated so, an optimal one too. So in some optimal tree the two rarest are siblings.
proof-huffman-exchange-needless = Here { $x } is in the deepest pair already, so nothing need move. In any other tree a swap would bring it there, and the code could not get longer.
proof-huffman-merge = Now make { $x } and { $y } one leaf, with the sum of their weights. That is a tree for the reduced source S₁. Each of the two has lost one bit, whatever the rest of the tree is like.
proof-huffman-reduce = So the best tree for S₀ is the best tree for S₁ with one leaf split. The same holds for S₁ and S₂, and so on. The problem shrinks until it is { $last }, with two symbols.
proof-huffman-base = { $source } has two symbols. Each needs at least one bit, and one bit each is enough. So this tree is optimal for { $source }.
proof-huffman-split = The tree was optimal for { $next }. Splitting its merged leaf into the words { $words } adds just their weight, as it would in any rival. So the new tree is optimal for { $source }.
proof-huffman-conclusion = We are back at the source, with a tree that is optimal. It was made by undoing merges of the two lightest nodes, so it is Huffman’s tree. No tree T can beat it.
