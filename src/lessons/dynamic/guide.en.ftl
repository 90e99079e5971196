## The tour

tour-dynamic-question =
    What if nobody knows the probabilities?
    Huffman’s code needs the probabilities before it starts, and the decoder must be sent its tree. A dynamic code needs neither.
    As the message `a` `b` `b` `c` `c` goes by, the encoder counts the symbols, and codes each with a Huffman tree for the counts before it. The decoder counts what it has decoded, so it always has the same tree. Jeffrey Vitter found a quick way to keep that tree up to date.
tour-dynamic-zero-node =
    A leaf for everything not seen yet
    At first there are no counts. The whole tree is one leaf with the count 0, the dashed square. It is called the zero-node, and stands for every symbol that has not come yet.
    To say which new symbol it is, both sides agree on plain bits: they number the symbols from 0 in binary, all with the same length, as in the table. So the first symbol, `a`, is sent as just 00.
tour-dynamic-new-symbol =
    A new symbol splits the zero-node
    Now `a` needs a leaf. The zero-node gets two children: a new zero-node on the left, under the bit 0, and `a` on the right, under 1. A leaf’s weight, written below it, is its count. A round inner node weighs as much as its two children together.
    Next comes `b`, which is new too. We send the lit path to the zero-node, 0, and then the plain bits of `b`, 01. Below is the message, over the bits sent so far.
tour-dynamic-row =
    The tree as a row
    Here `b` has been counted too, which has moved `a`; you will soon see how. Below, the nodes stand in a row: the root in front, and then each level of the tree from right to left.
    If the weights never rise along this row, the tree is a Huffman tree. Vitter also keeps inner nodes ahead of leaves of the same weight. Each grey band is a block: all the leaves of one weight, or all the inner nodes of one weight.
    ? Another `b` comes. What is sent for it?
    - 1001 | That is the path to the zero-node and then the plain bits. But `b` is no longer new.
    + 11 | `b` has a leaf now, so we send only the path to it: right, and right again.
    - 1101 | The path 11 already tells the decoder that it is `b`. Only a new symbol needs plain bits.
tour-dynamic-swap =
    First, swap to the front of the block
    We send 11, and then count `b`. Its weight cannot simply become 2, because `a` is ahead of it in the row with only 1. So a leaf first swaps places with the first leaf of its block, unless it is the first already.
    `b` and `a` swap, in the row and so in the tree. They weigh the same, so no other weight changes. The other outline, on `a`, marks a node that has made way.
tour-dynamic-slide-leaf =
    Then slide, add 1, and go up
    An inner node of weight 1 is still ahead of `b`. So a leaf next slides ahead of all the inner nodes of its own weight. Each of them moves one place back in the row, and to that place’s spot in the tree, with all that hangs below it. Now `b` can gain 1, and weighs 2.
    Then we go on to the leaf’s new parent, the node that it now hangs from. Here that is the root, which just gains 1, and we are done. The codeword of `b` has shrunk from 11 to 1.
tour-dynamic-wait =
    Beside the zero-node, a leaf waits
    Next comes `c`, which is new. We send the path to the zero-node, 00, and its plain bits, 10. The zero-node splits again, and `c` starts with weight 0.
    (The very last new symbol would just replace the zero-node.) A leaf beside the zero-node weighs as much as its own parent, and must not slide past it. So whenever a leaf is there after its swap, we start from its parent, and count the leaf last of all.
tour-dynamic-slide-inner =
    An inner node slides past leaves
    An inner node slides ahead of the leaves that weigh 1 more, which each move one place back. Then it gains 1. After that we go on to the parent that it had before it slid.
    So the parent of `c`, of weight 0, passes `a` and becomes 1. Its former parent, of weight 1, passes `b` and becomes 2. The root becomes 4. Last comes `c`, which has no inner node of weight 0 to pass, and becomes 1.
    ? Another `c` comes, and is sent as 111. What is the first change to the tree?
    - `c` swaps with `b` | `b` weighs 2, so it is in another block. Only leaves of the same weight swap.
    - The parent of `c` gains 1 | The swap comes first, and after it `c` is no longer beside the zero-node.
    + `c` swaps with `a` | `a` is the first leaf in the block of leaves of weight 1.
tour-dynamic-again =
    One whole update
    `c` swaps with `a`, the first leaf of weight 1. It is no longer beside the zero-node, so it need not wait. It slides ahead of the inner node of weight 1, and becomes 2. Its parent, of weight 2, has no leaf of weight 3 to pass, and becomes 3.
    The root becomes 5. One walk up the tree was enough, and the decoder makes just the same changes.
tour-dynamic-master =
    Vitter’s tree can give an AIFV code
    An AIFV code has two trees, T₀ and T₁, and may put a symbol on an inner node, as a master. Take a new message. On the left is Vitter’s tree after `b` `a` `a`. On the right is its rewrite as T₀, which shows codewords in place of weights.
    In T₀, a leaf just under the root moves up onto it if it has at least (√5 − 1) / 2 of the total, about 62%. From there on, the bit that it saves outweighs the bit that all the others lose. `a` has 2 of 3, so it gets the empty codeword λ, and the root’s other side goes under 00.
tour-dynamic-second-tree =
    After a master comes T₁
    A fourth symbol comes, an `a`, and costs no bits. It was a master, so the new tree is rewritten as T₁. After a leaf or the zero-node, it would be T₀. T₁ may not start with 00, so the root’s left side hangs under 01.
    Lower down, in T₀ and T₁ alike, a right-hand leaf may become a master on its parent, with its left neighbour under 00. It gains its weight times the part of the total on the root’s right side. That must be more than the neighbour’s weight plus 1. For `b`, 1 × 3 / 4 = 0.75 is not, so it stays.
tour-dynamic-rule =
    Vitter’s rule
    Send the path to the symbol’s leaf. If it is new, send the zero-node’s path and the plain bits, and make its leaf.
    Swap the leaf to the front of its block. Then, up to the root, slide each node and add 1.
    A leaf passes inner nodes of its own weight, and its new parent is next. An inner node passes leaves that weigh 1 more, and its former parent is next. A leaf beside the zero-node goes last. Now try the full lesson.

## The terms

term-dynamic-dynamic =
    Dynamic code
    dynamic code | dynamic codes | dynamic Huffman | one pass
    A code that changes after every symbol, to suit the counts so far. The message is read only once, which is called one pass. The decoder keeps the same counts, so no table of codewords is sent.
term-dynamic-vitter =
    Vitter’s tree
    Vitter’s tree | Vitter’s algorithm
    A Huffman tree for the counts so far, which Jeffrey Vitter’s algorithm of 1987 keeps up to date with one walk from a leaf to the root.
term-dynamic-weight =
    Weight, or count
    weight | weights | weigh | weighs | count | counts | outweighs | lighter
    Here a leaf’s weight is its count: how often its symbol has come so far. An inner node weighs as much as its two children together.
term-dynamic-zero-node =
    Zero-node
    zero-node
    The leaf of weight 0, drawn as a dashed square, that stands for every symbol not seen yet. Its codeword tells the decoder that plain bits follow.
term-dynamic-plain-bits =
    Plain bits
    plain bits
    A symbol’s position in the alphabet, counted from 0 and written in binary, with the same number of bits for every symbol. They are sent only the first time that it comes. In a word such as 00+01, they are the part after the plus sign.
term-dynamic-inner-node =
    Inner node
    inner node | inner nodes
    A node that has children, as opposed to a leaf. In Vitter’s tree it is drawn with round ends, and its weight is written inside.
term-dynamic-row =
    The row
    the row | level by level
    All the nodes in one line: the root, and then each level of the tree from right to left. If the weights never rise along the row, the tree is a Huffman tree.
term-dynamic-block =
    Block of nodes
    block | blocks
    Here a block is all the leaves of one weight, or all the inner nodes of one weight. They stand together in the row, on one grey band.
term-dynamic-swap =
    Swap
    swap | swaps
    Before its count grows, a leaf changes places with the first leaf of its block. They weigh the same, so no other weight changes.
term-dynamic-slide =
    Slide
    slide | slides | outrank
    Before it gains 1, a node moves ahead of the block that it would otherwise be wrongly behind. A leaf passes the inner nodes of its own weight, and an inner node passes the leaves that weigh 1 more.
term-dynamic-subtree =
    Subtree
    subtree
    A node together with everything that hangs below it.
term-dynamic-rewrite =
    Dynamic AIFV code
    dynamic AIFV | AIFV rewrite | rewrite | rewrites
    An almost instantaneous fixed-to-variable code whose two trees are read off Vitter’s tree. A leaf that far outweighs its sibling moves up onto their parent as a master, and the sibling goes under 00. In T₁, the root’s lighter side goes under 01.
term-dynamic-next-symbol =
    The symbol x
    x
    In the pseudocode, x is whichever symbol of the message is being sent.
