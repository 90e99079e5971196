## The tour

tour-aifv-simple-question =
    Where do the two trees come from?
    An AIFV code has two trees, T₀ and T₁, and saves bits by putting some symbols on inner nodes, as masters. But which symbols?
    We can decide with no search at all, starting from Huffman’s tree. Here it is for four symbols. Each number at a node is its weight: a symbol’s probability, or the total of all the symbols below that node.
tour-aifv-simple-sides =
    Name the root’s two sides
    The root splits the tree in two. Call the heavier side V, and the lighter side U. (If they weigh the same, V is the one under 0.) Here V holds `b`, `c` and `d`, and U is just `a`.
    Write r for the weight of V, so r = 0.3 + 0.2 + 0.05 = 0.55. The rest, 1 − r, is the weight of U.
tour-aifv-simple-price =
    What it costs to use T₁
    After a master, the next symbol is coded with T₁, which must never start with 00. An easy way to make such a tree is to hang V under 1, and U under 01, past a small ring that has nothing under its 0. Symbols in V are as deep as before, and symbols in U are one bit deeper.
    So each use of T₁ costs an extra bit with probability 1 − r, which here is 1 − 0.55 = 0.45.
tour-aifv-simple-test =
    Is a master worth it?
    Back in Huffman’s tree, the lit `c` and `d` are siblings: they hang from the same node, their parent.
    Say the heavier weighs p, and the lighter q. The heavier could rise onto the parent as a master. Each time it is sent, it saves 1 bit but loses 1 − r in T₁, which leaves r. So the gain is r × p.
    The lighter must then hang under 00, one bit deeper, which loses q. So the heavier rises only if r × p is more than q.
    ? Here r = 0.55, `c` weighs 0.2 and `d` weighs 0.05. Does `c` rise?
    + Yes, it rises | It gains 0.55 × 0.2 = 0.11, and `d` loses only 0.05.
    - No, it stays | Work out the gain r × p, and compare it with the 0.05 that `d` loses.
tour-aifv-simple-rise =
    The symbol rises
    The gain, 0.55 × 0.2 = 0.11, is more than the loss of 0.05. So `c` takes its parent’s place as a master, drawn as a diamond, and `d` hangs under 00, past the small ring of a slave.
    The number beside `c` is still its own probability. For the next test, this whole branch weighs what it did before: 0.2 + 0.05 = 0.25.
    ? The next siblings are `b` (0.3) and the branch of `c` and `d` (0.25). Does `b` rise?
    - Yes, it rises | It is the heavier, but that is not enough. Its gain is only r × p.
    + No, it stays | It would gain 0.55 × 0.3 = 0.165, but the branch would lose 0.25.
tour-aifv-simple-table =
    Test every pair of siblings
    The table has a row for each pair: the heavier node, the lighter one’s weight q, the gain r × p, and the verdict. For `b`, 0.165 is less than 0.25, so it stays.
    Test every pair in this way, except V and U themselves. The order does not matter, as r and the weights never change. If the gain just equals q, nothing moves. If the heavier node is not a leaf of Huffman’s tree, nothing moves either: only a symbol can rise.
tour-aifv-simple-trees =
    Hang the two sides twice
    Now make both trees from the same V and U, masters and all. T₁ has V under 1 and U under 01, as we planned. T₀ needs no gap at 00, so it has V under 1 and U under 0.
    Each title gives that tree’s own mean length, L₀ or L₁: the sum of probability × codeword length. T₁’s is longer by just the weight of U: 1.65 + 0.45 = 2.1.
tour-aifv-simple-root =
    One pair is left: V and U
    Here is another source, in which V is the single symbol `a`. It could rise onto the root of T₀, where its codeword would have no bits at all, and U would hang under 00.
    The test is the same. But now p is r itself, and q is the weight of U, which is 1 − r. (Below the root, `b` and `c` weigh the same, so neither rises.)
    ? Here r = 0.7. Does `a` rise onto the root?
    - No, it stays | The gain is r × r, and the loss is 1 − r. Work out both.
    + Yes, it rises | It gains 0.7 × 0.7 = 0.49, and U loses only 0.3.
tour-aifv-simple-golden =
    The golden ratio appears
    The gain, 0.7 × 0.7 = 0.49, beats the loss of 0.3, so `a` sits on the root of T₀. T₁ is made as before, so it is now longer than T₀ by more than the weight of U.
    The gain r × r catches up with the loss 1 − r when r is about 0.618. We write that number φ (phi). It is the golden ratio, taken as the short side over the long. So if V is one symbol, and its probability is at least φ, it rises onto the root of T₀.
tour-aifv-simple-rule =
    The whole method
    Build Huffman’s tree, with sides V (weight r) and U. At each lower pair, if the heavier is a leaf and r × p > q, raise it and hang its sibling under 00.
    T₁ has V under 1, U under 01. T₀ has V under 1, U under 0; but a lone symbol V with r ≥ φ goes on the root, with U under 00.
    In our first source only `c` is a master, in both trees, so 20% of the symbols use T₁. Then L = 0.8 × 1.65 + 0.2 × 2.1 = 1.74, and Huffman’s is 1.8. Now try a source of your own.

## The terms

term-aifv-simple-sides =
    The two sides, V and U
    V | U
    The two parts of Huffman’s tree that hang from its root. V is the heavier, and U the lighter.
term-aifv-simple-r =
    The weight of V, r
    r
    The total probability of the symbols on the heavier side of the root. A master gains r bits on average each time it is sent: it saves one, and the next symbol pays one with probability 1 − r.
term-aifv-simple-q =
    The lighter sibling’s weight, q
    q
    The total probability of the lighter of two siblings. It is what the mean length loses if that sibling sinks one level. The heavier sibling’s probability is p.
term-aifv-simple-siblings =
    Siblings
    sibling | siblings
    Two nodes that hang directly from the same node, which is their parent.
term-aifv-simple-subtree =
    Subtree
    subtree | subtrees
    A node of a tree, together with everything below it.
term-aifv-simple-rise =
    Rising and sinking
    rise | rises | raising | sinking | sinks
    A leaf rises when it takes its parent’s place as a master, which makes its codeword one bit shorter. Its sibling then hangs under 00, and so sinks one level.
term-aifv-simple-golden =
    The golden ratio, φ
    golden ratio | φ
    The number (√5 − 1) / 2, about 0.618, written with the Greek letter phi. It is the probability p at which p × p equals 1 − p. Other books give this name to its reciprocal, 1.618.
