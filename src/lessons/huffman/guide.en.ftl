## The tour

tour-huffman-question =
    Which code is the shortest?
    This source has five symbols, and each bar shows one symbol’s probability p.
    We want a prefix code for it: a codeword of bits for each symbol, none of which is the start of another. Three bits each would do, but common symbols deserve fewer.
    Which code has the least mean length L, the bits per symbol on average? In 1952 David Huffman found a way to build it with no searching at all.
tour-huffman-guess =
    A first try
    Here is one code, as a tree. A symbol’s codeword is the bits on the way down from the root, at the top, so `a` is 111 and `e` is 00. Under each symbol is its probability.
    To find L, multiply each probability by the length of its codeword, and add. From left to right, L = 0.1 × 2 + 0.2 × 2 + 0.18 × 2 + 0.12 × 3 + 0.4 × 3 = 2.52 bits.
    ? What happens to L if `a` and `e` change places?
    + It falls | The common `a` saves a bit, and only the rare `e` pays one more.
    - It stays the same | The tree keeps its shape, but the bit that is saved counts four times as often as the bit that is added.
    - It rises | `e` does get a bit longer, but `a` gets a bit shorter, and `a` comes four times as often.
tour-huffman-swap =
    The rarest two belong at the bottom
    The outlined `a` and `e` have swapped, and L falls to 2.52 − 0.4 + 0.1 = 2.22. In any tree, swapping a rarer symbol down and a commoner one up never raises L.
    Call a tree best if none has a smaller L. In a best tree, a deepest symbol always has a partner under the same node (a dot here). If it hung there alone, it could take that node’s place and save a bit.
    So we can always swap the two rarest symbols into that deepest pair. Whatever else it looks like, a best tree can have `d` and `e` side by side.
tour-huffman-merge =
    So start there: merge them
    We build the tree from the bottom up. Each symbol starts as a tiny tree of its own. Put them in a row, with the likeliest on the left, and call each one’s probability its weight.
    Now merge the two lightest, which are outlined: hang them under a new node. Its weight is the sum of theirs, 0.12 + 0.1 = 0.22. The heavier, `d`, is on the left and gets the bit 0. The lighter, `e`, is on the right and gets 1.
tour-huffman-cost =
    A merge costs its weight
    The merge gave `d` and `e` one bit each, which adds 0.12 × 1 + 0.1 × 1 = 0.22 to L. That is just the new node’s weight. The bar under the tree adds up these costs, and its mark is the entropy H, below which no finished code can go.
    From now on the pair acts as one symbol of weight 0.22. What is left is to find the best code for four symbols: the same problem, one size smaller.
    ? The same reasoning holds for the smaller problem. Which two are merged next?
    - `c` and the new node | They stand side by side, but weigh 0.18 + 0.22 = 0.4. The new node is heavier than `b`, so it must wait.
    + `b` and `c` | Of the four weights 0.4, 0.2, 0.18 and 0.22, theirs are the two lightest.
    - `a` and `b` | Every merge costs its weight, and these are far from the lightest.
tour-huffman-again =
    Sort the new node in
    The new node moves to its place in the row, and takes `d` and `e` along. Only the weight at the top of each tree counts now. From left to right, those are 0.4, 0.22, 0.2 and 0.18.
    So the two lightest are again the two at the right end. They are the outlined `b` and `c`, and they merge next.
tour-huffman-finish =
    Go on until one tree is left
    `b` and `c` make 0.2 + 0.18 = 0.38, which moves to the left of 0.22. Now those two nodes are the lightest, and make 0.38 + 0.22 = 0.6. That is heavier than `a`, so it moves to the left, and the last merge makes the root, 0.6 + 0.4 = 1.
    Each merge gave one more bit to every symbol below it, so the new weights add up to L = 0.22 + 0.38 + 0.6 + 1 = 2.2 bits, which beats our 2.22. Each merge was one that a best tree can have, so no prefix code for these symbols is shorter. It misses H only because lengths must be whole.
tour-huffman-codewords =
    Read the codewords from the root
    We built the tree upwards, but a codeword is read downwards. From the root to `c` the way goes left, left, right, so its codeword is 001.
    The table lists them all. Its last column is each probability p times the length of the codeword, and it gives the same L as the merges did: 0.4 + 0.6 + 0.54 + 0.36 + 0.3 = 2.2.
tour-huffman-encode =
    Encode: send each symbol’s path
    To encode a message, write its codewords one after another. For the message `b` `a` `d`, the paths light up in turn, and their bits land under the symbols: 000, then 1, then 010. We send 0001010, with no gaps.
    The decoder has the same tree. It starts at the root and follows the bits down. When it reaches a symbol, it writes that down and starts at the root again.
    ? Another message arrives as 0111001. What does it say?
    - `d` `a` `c` | `d` is 010, but the first three bits are 011.
    - `e` `a` `a` `b` | After 011 and 1, the bits that are left are 001, and they lead to one symbol.
    + `e` `a` `c` | 011 leads to `e`, then 1 leads to `a`, and then 001 leads to `c`.
tour-huffman-decode =
    Decode: follow the bits down
    The bits 0, 1, 1 lead from the root to `e`. Back at the root, 1 leads straight to `a`. Then 0, 0, 1 lead to `c`.
    The decoder never has to guess where a codeword ends: symbols sit only on the leaves, with nothing below them, so no codeword is the start of another.
tour-huffman-ties =
    What if weights are equal?
    In this new source, `d` and `e` have just merged into 0.1 + 0.1 = 0.2, which ties with `b` and `c`. Any choice among equals gives the same L, but we want one fixed rule.
    Symbols of equal weight stay in the order in which the source lists them. A new node goes to the left of everything that has the same weight. Then, as always, the two at the right end merge, and the left one gets 0.
    ? By this rule, which two are merged next?
    - `c` and the new node | That would give the same L, but our rule first moves the new node to the left of `b` and `c`.
    + `b` and `c` | The row becomes `a`, the new node, `b`, `c`, and the two at the right end merge.
    - `b` and the new node | That would give the same L, but our rule leaves `b` and `c` at the right end.
tour-huffman-rule =
    Huffman’s rule
    Sort the symbols by weight, heaviest on the left, and equal ones as the source lists them. Merge the two at the right end, with 0 for the left one and 1 for the right. Move the new node to its place, to the left of any equal weight. Repeat until one tree is left, and read each codeword down from the root. L is the sum of the merged weights.
    Here `b` and `c` made 0.4, which went to the left of `a`. So `a` merged with the node of weight 0.2, and that 0.6 then moved to the far left. L = 0.2 + 0.4 + 0.6 + 1 = 2.2.
    Now try a source of your own in the full lesson.

## The terms

term-huffman-code =
    Huffman’s code
    Huffman’s code | Huffman code | Huffman codes | Huffman tree | Huffman’s tree
    The prefix code that comes from merging the two lightest nodes until one tree is left. No prefix code for the same symbols has a smaller mean length.
term-huffman-weight =
    Weight
    weight | weights | weigh | weighs | lightest | lighter | heavier | heaviest
    A symbol’s weight is its probability. A merged node’s weight is the sum of the probabilities of all the symbols below it. The lightest node is the one with the least weight.
term-huffman-merge =
    Merge
    merge | merges | merged | merging | merged node | merged nodes
    To hang nodes under a new node, whose weight is the sum of theirs. Every codeword below it gets one digit longer, so the mean length grows by the new weight.
term-huffman-sibling =
    Parent, child and sibling
    sibling | siblings | parent | child | children
    The nodes that hang directly under a node are its children, and it is their parent. Children of the same parent are siblings.
term-huffman-reduced-source =
    Reduced source
    reduced source | reduced sources
    The smaller source that a merge leaves, in which the new node counts as one symbol. Textbooks write each as a column of sorted weights, with an arrow from the merged weights to their sum.
term-huffman-optimal =
    Optimal
    optimal
    A code is optimal if no other code of its kind has a smaller mean length for the same source. Several different codes can be optimal.
term-huffman-tie =
    Tie
    tie | ties
    Two choices tie if they have the same weight, and a fixed rule then picks one. In Huffman’s code either would do: the codewords may change, but their mean length does not.
term-huffman-variance =
    Variance
    variance
    How widely the codeword lengths are spread round their mean. For each symbol, square the difference between its length and the mean, multiply by its probability, and add these up.
term-huffman-radix =
    Radix
    radix | in base
    The number of different digits that codewords are written with, also called the base. With radix 2 the digits are the bits 0 and 1. With radix 3 they are 0, 1 and 2, each merge joins three nodes, and lengths and the entropy are counted in those digits.
term-huffman-dummy =
    Dummy
    dummy | dummies
    A made-up symbol of weight 0, drawn as a dashed square. With a radix above 2, dummies are added so that every merge has enough nodes. They are never sent.
term-huffman-block =
    Block
    block | blocks | block length | ~k
    A run of k source symbols that is coded as one larger symbol. Its probability is the product of theirs. The loss from rounding to whole bits is then shared among k symbols.
term-huffman-per-block =
    Length and entropy per block
    per block | 2L | 3L | 4L | 5L | 6L | 7L | 8L | 9L | 2H | 3H | 4H | 5H | 6H | 7H | 8H | 9H
    The mean length L and the entropy H are always per source symbol. So a block of three symbols has the mean length 3L and the entropy 3H.
term-huffman-upper-bound =
    Upper bound
    upper bound
    A value that a quantity is sure not to exceed. With blocks of k symbols, Huffman’s mean length L is at most H + 1/k.
term-huffman-tape =
    Tape
    tape
    The strip that shows the message’s symbols, with the bits that are sent for them underneath.
