## The tour

tour-hu-tucker-question =
    Can the codewords keep the symbols’ order?
    This is Huffman’s tree for six symbols. Its mean length L is 2.35 bits per symbol, but it shuffles them: `b` is 011 and `d` is 001, so a dictionary that puts 0 before 1 would list `d` first.
    If the leaves ran from `a` to `f`, left to right, a computer could sort and search coded messages without decoding them. Hu and Tucker found the shortest code that keeps this order.
tour-hu-tucker-row =
    Leave the symbols in their order
    We first build a tree that only tells us how long each codeword should be. This time we do not sort by weight, the probability under each symbol. As in Huffman’s code we merge two nodes into one, and take the pair whose weights have the least sum.
    But there is one new rule. A symbol that has not been merged yet is called a lone symbol, and two nodes may not merge if a lone symbol stands between them.
    ? Which pair merges first?
    - `c` and `f` | They are the two lightest, but the lone symbols `d` and `e` stand between them.
    + `b` and `c` | Only neighbours may merge so far, and 0.12 + 0.1 = 0.22 is the least of their sums.
    - `e` and `f` | `f` is the lightest symbol, but it is the sum that counts, and 0.4 + 0.05 = 0.45.
tour-hu-tucker-merge =
    A merged node is not in the way
    `b` and `c` merge into a node of weight 0.12 + 0.1 = 0.22, which takes the place of the left one in the row. The outlines show what has just merged. The row is now `a`, the new node, `d`, `e`, `f`.
    Only lone symbols stand in the way, so a pair may reach across the new node as if it were not there.
    ? Which pair merges next?
    - The new node and `d` | They may merge, but they weigh 0.22 + 0.16 = 0.38, and another pair is lighter.
    - `d` and `f` | They weigh only 0.16 + 0.05 = 0.21, but the lone symbol `e` stands between them.
    + `a` and `d` | Only a merged node is between them, and 0.17 + 0.16 = 0.33 is the least sum that is allowed.
tour-hu-tucker-cross =
    A merge that crosses
    `a` and `d` merge into 0.17 + 0.16 = 0.33. Again the new node takes the place of the left one, so `d` has jumped over `b` and `c`.
    That breaks the order, but do not worry: this is only a first tree, and we shall mend it. This is why its branches have no bits.
tour-hu-tucker-finish =
    Finish the first tree
    `f` is very light, but the lone `e` stands between it and the rest. So the lightest pair that may merge is now `e` and `f`, with 0.4 + 0.05 = 0.45. Then come 0.33 + 0.22 = 0.55, and the root, 0.55 + 0.45 = 1.
    There were no ties here. If several pairs have the same least sum, take the one whose left node is furthest to the left. If that still leaves a choice, take the one whose right node is furthest to the left.
tour-hu-tucker-levels =
    Keep only the levels
    A symbol’s level is the number of branches from the root down to it, and it is now written under the symbol. `a`, `b`, `c` and `d` are on level 3, and `e` and `f` on level 2.
    A level is the length of a codeword, so the levels alone decide L. Hu and Tucker proved that a tree with these same levels and its symbols in order always exists, and that no tree in order is shorter.
tour-hu-tucker-order =
    Build again, from the levels
    Throw the first tree away, and put the symbols back in order. From here on, the number at each node is its level.
    Look along the row from the left, and join the first two neighbours that are on the same level. Here those are `a` and `b`, on level 3. The left one gets the bit 0 and the right one gets 1. Their new node takes their place, one level nearer the root, on level 2.
    ? The row now has the levels 2, 3, 3, 2, 2. Which two are joined next?
    + `c` and `d` | They are the first neighbours from the left that are on the same level.
    - The new node and `c` | They are neighbours, but on levels 2 and 3.
    - The new node and `e` | Both are on level 2, but they are not neighbours. In this tree nothing may be crossed.
tour-hu-tucker-rebuild =
    Join until one tree is left
    `c` and `d` join, which leaves the levels 2, 2, 2, 2. Each time we look from the left again. So the two new nodes join into a node on level 1, then `e` and `f` do, and last those two make the root, on level 0.
    Every symbol is on the level that it had in the first tree, and now the leaves run from `a` to `f`.
tour-hu-tucker-price =
    The price of order
    Read each codeword down from the root. They rise from 000 to 11, just as a dictionary would list them.
    The last column is each probability p times the length of the codeword, so L = 0.51 + 0.36 + 0.3 + 0.48 + 0.8 + 0.1 = 2.55. Huffman’s code had 2.35, so keeping the order costs 2.55 − 2.35 = 0.2 bits per symbol.
tour-hu-tucker-rule =
    The Hu-Tucker rule
    First, keep merging the lightest pair that has no lone symbol between them, the leftmost on a tie, and put the new node in the left one’s place.
    Second, note each symbol’s level in that tree.
    Third, put the symbols back in order, and keep joining the first two neighbours on the same level, with 0 for the left and 1 for the right.
    Here is the result, with its weights again. Now try your own source in the full lesson.

## The terms

term-hu-tucker-code =
    The Hu-Tucker code
    Hu-Tucker code | Hu-Tucker | Hu and Tucker
    The shortest prefix code whose codewords sort in the same order as their symbols. T. C. Hu and Alan Tucker published its construction in 1971.
term-hu-tucker-order =
    Dictionary order
    dictionary order | ordered tree | out of order
    To compare two codewords, find the first bit at which they differ: the one with 0 comes first. In an ordered tree the leaves run from left to right as the source lists them, so its codewords are in dictionary order.
term-hu-tucker-lone-symbol =
    Lone symbol
    lone symbol | lone symbols | still on its own
    A symbol that has not been merged with anything yet. Two nodes may not merge if a lone symbol stands between them.
term-hu-tucker-cross =
    Crossing
    crossed | crosses | crossed over | reach across
    A merge crosses when its two nodes are not neighbours, but have only merged nodes between them. That is allowed in the first tree, and puts its symbols out of order.
term-hu-tucker-partner =
    Best partner
    best partner | partner
    The lightest node to a node’s left with which it may merge, or the leftmost of them on a tie. The lightest pair of all is always some node with its best partner, so only those sums need comparing.
term-hu-tucker-first-tree =
    First tree
    first tree
    The tree that the merges make. Its symbols may be out of order, so it is not the code: it serves only to find their levels.
term-hu-tucker-level =
    Level
    level | levels
    The number of branches from the root down to a node. The root is on level 0, and a symbol’s level is the length of its codeword.
term-hu-tucker-join =
    Join
    join | joined | rebuilding
    To hang two neighbours of the same level under a new node, one level nearer the root. Joining the first such pair again and again rebuilds the tree in order, from the levels alone.
