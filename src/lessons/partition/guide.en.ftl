## The tour

tour-partition-intervals =
    Can we search for a shorter code?
    Call any string of bits a word. Now draw a bar from 0 to 4, written [0, 4) as 4 itself is left out. Each bit of a word picks a half: 0 the left, 1 the right. So the word 01 owns the stretch, or interval, [1, 2), and the empty word λ owns it all. The white rows show the shortest words under their intervals.
    On top is Huffman’s code for `a`, `b` and `c`, of probabilities 0.8, 0.1 and 0.1. Intervals like these, one for each symbol with no overlap, are a partition. Its mean length is 0.8 × 1 + 0.1 × 2 + 0.1 × 2 = 1.2 bits.
tour-partition-three-quarters =
    Three quarters of an interval
    Half of the bar is too little for a symbol as likely as `a`. So offer a size in between: the first three quarters of a word’s interval.
    Here `a` takes [0, 3), three quarters of λ. Its codeword is λ, so it sends no bits at all! `b` and `c` fit in the last quarter, as 110 and 111. The mean length falls to 0.8 × 0 + 0.1 × 3 + 0.1 × 3 = 0.6 bits.
    But there is a catch.
    ? `a` has sent nothing, so the decoder has only the bits that follow it to go by. How must those bits never begin?
    - With 00 | 00 lies in [0, 1), inside the interval of `a`, so it cannot be taken for `b` or `c`.
    + With 11 | 11 points into the last quarter, so the decoder would read `b` or `c` and miss the `a`.
    - With 10 | 10 lies in [2, 3), still inside the interval of `a`, so it cannot be taken for `b` or `c`.
tour-partition-states =
    The catch is a second state
    After a three-quarter interval, the next bits must not begin with 11. So the next symbol must fit in [0, 3): the quarter marked × is closed. After a whole interval it has all of [0, 4). These are the two states, and each needs its own partition, much as AIFV has two trees.
    Less room means longer codewords for that next symbol. So we charge a three-quarter interval a price. It is never sent: it is our estimate of the bits that will be lost later. In half of the room, a codeword needs log₂ 2 = 1 bit more, so in ¾ it needs log₂(4 / 3) ≈ 0.415.
tour-partition-candidates =
    Too many partitions to try
    For any word w, write (0)w for its whole interval, and (1)w for its first three quarters, tinted here. The digit in brackets is only a label, and is never sent. These are the candidates. A (0)w costs the number of bits in w. A (1)w costs 0.415 more, so the bottom row costs 2.415.
    Under the empty bar, they are listed from the widest down, and from left to right: (0)λ, (1)λ, (0)0, (0)1, (1)0, (1)1, (0)00, and so on without end.
    We want the partition with the least sum of probability × cost, and there are far too many to try them all.
tour-partition-g =
    g is the cost so far
    The search called A* (say “A star”) places one symbol at a time. It goes down the list of candidates, and serves the likeliest symbol first; equal ones go in the source’s order.
    A partition in the making is called a node. Nodes are numbered as they are made, from #0, which has nothing placed. We join the search at #2, which tries giving (1)λ to `a`. Every candidate that overlaps that is struck out, in grey.
    A node’s g is the sum of probability × cost over its placed symbols. Here g = 0.8 × 0.415 = 0.332.
tour-partition-h =
    h is a hope for the rest
    Now be hopeful about the symbols that still wait. Pick the first remaining candidates, and lend one to each symbol in order, even if they overlap each other.
    They are dashed: `b` gets (0)11 and `c` gets (1)11. Their sum of probability × cost is h = 0.1 × 2 + 0.1 × 2.415 = 0.4415.
    No real choice is cheaper, as later candidates never cost less. So no partition that grows from node #2 costs less than f = g + h, here 0.332 + 0.4415 = 0.7735.
tour-partition-children =
    Take it, or skip it
    To expand node #2 is to make two children from its first remaining candidate, (0)11. The rows now magnify [3, 4).
    The take child gives it to the next symbol, `b`, and strikes out all that overlap it. That leaves no room for `c`, so this child is dropped, and gets no number.
    The skip child, node #4, strikes out only (0)11, for itself and all that grows from it. It keeps its g, and works out h afresh.
    ? Now expand #4. Its take child gives (1)11 to `b`. Which is then the first remaining candidate for `c`?
    - (0)110 | It was only lent to `c`, to work out h. It lies inside (1)11, so now it is struck out.
    - (0)111 | Its left half overlaps (1)11, and any overlap strikes a candidate out.
    + (0)1111 | (1)11 leaves only the last quarter of the interval of 11 free, and that belongs to the word 1111.
tour-partition-take =
    Work out the children of #4
    Its take child is node #5, drawn here. `b` has (1)11, which costs 2.415, so g grows to 0.332 + 0.1 × 2.415 = 0.5735. Every candidate that overlaps (1)11, even in part, is struck out, and the first that remains is (0)1111. So h = 0.1 × 4 = 0.4, and f = 0.9735.
    Its skip child is node #6, which strikes out (1)11 instead. It keeps g = 0.332, and lends (0)110 to `b` and (0)111 to `c`. So h = 0.1 × 3 + 0.1 × 3 = 0.6, and f = 0.332 + 0.6 = 0.932.
tour-partition-open =
    OPEN is where the nodes wait
    Nodes wait in a list called OPEN, least f first. A row’s small bar shows the intervals that it has given. A* always lifts out the first node, into the purple row, and expands it: take, then skip. Each child is made on the bar below, and gets its place by its f. The newest is dashed.
    Here #4 has just made #5 and #6. #3 is an early skip child, which did not give (1)λ to `a`. Its f is high, so it still waits.
    ? A node is complete when every symbol is placed. When can A* stop, and be sure that it has the best partition?
    + When a complete node comes first in OPEN | Its f is a real cost, and no other node can even hope for less.
    - As soon as it makes a complete node | That child might sink below a node with a smaller f, which could still lead to something cheaper.
    - Only when OPEN is empty | The candidates never end, so OPEN would never be empty.
tour-partition-best =
    The first complete node out is the best
    #6 makes #7, which gives (0)110 to `b`, and #8. Then #7 makes #9, which gives (0)111 to `c`, and #10.
    Now #9 is lifted out. It is complete, so its f = 0.932 is no longer just a hope. Whatever else we could build grows from a node in OPEN, and costs at least 0.9735. We never tried serving a rarer symbol first, but that cannot be cheaper. So #9 is the best, and A* stops.
    Three nodes have equal f. In a tie, the one with more symbols placed comes first, and then the one with the lower number: #5, #10, #8.
tour-partition-code =
    The result is an AIFV code
    A second search, with [3, 4) closed, finds the best partition of [0, 3). Now swap 0 and 1 in every word, so that 110 becomes 001. “Never 11 next” becomes “never 00 next”, the rule of an AIFV code! The states are its trees T₀ and T₁. A (0)w is a leaf, and a (1)w is a master.
    In real bits, T₀ sends 0.6 per symbol, and T₁ 1.4. Their shares are 5/9 and 4/9, so L = 5/9 × 0.6 + 4/9 × 1.4 ≈ 0.956. Huffman’s code took 1.2.
    These trees are the best for our estimated price. Another price can sometimes do better, and the next lesson finds it.
tour-partition-rule =
    The whole search, from the start
    Put #0 alone in OPEN. It lends the very first candidates, so its h is 0.8 × 0 + 0.1 × 0.415 + 0.1 × 1 ≈ 0.142. Taking (0)λ leaves no room, so its only child is #1.
    Lift out the node with the least f, whichever branch it is on, and stop if it is complete. If not, expand it at its first remaining candidate. Take places the next symbol there, adds to g, and strikes out overlaps. Skip strikes out just that one. A child that leaves a symbol no room is dropped. The others join OPEN at f = g + h.
    In the picture, take goes left and skip right.

## The terms

term-partition-interval =
    Interval
    interval | intervals
    A stretch of the bar. [1, 2) runs from 1 up to, but not including, 2. A binary word’s interval is found by halving [0, 4) once for each digit: 0 keeps the left half, and 1 the right.
term-partition-partition =
    Partition
    partition | partitions
    An interval for each symbol, such that no two overlap. Some of the bar may be left unused.
term-partition-candidate =
    Candidate
    candidate | candidates
    An interval that a symbol may get: a (0)w or a (1)w. They are listed from the widest down, and from left to right within one width: (0)λ, (1)λ, (0)0, (0)1, (1)0, (1)1, (0)00, and so on.
term-partition-whole =
    Whole interval (0)w
    (0)w | (0)
    All of the interval of the binary word w. It costs one bit for each digit of w, and the next symbol is coded in the state [0, 4). In an AIFV code it is a leaf.
term-partition-three-quarters =
    Three-quarter interval (1)w
    (1)w | (1)
    The first three quarters of the interval of the binary word w. It costs the length of w plus the price, and the next symbol is coded in the state [0, 3). In an AIFV code it is a master.
term-partition-word =
    Binary word w
    w | binary word
    Any string of the digits 0 and 1. It may be the empty word λ, whose interval is the whole bar.
term-partition-state =
    State [0, 4) or [0, 3)
    state | states | [0, 4) | [0, 3)
    The part of the bar that the next symbol may use. After a (0)w it is all of [0, 4). After a (1)w it is only [0, 3), because bits that began with 11 would point into the quarter that the (1)w left to other symbols.
term-partition-cost =
    Cost of an interval
    cost | costs
    The bits that a candidate is charged: the length of w, plus the price if it is a (1)w. A partition costs the sum of probability × cost over its symbols.
term-partition-price =
    Price C
    price | prices | Price C | C
    What a (1)w costs beyond the length of w, for leaving the next symbol less room. It starts at log₂(4 / 3), about 0.415 bits.
term-partition-search =
    A* search
    A* | A* search
    A way to find the cheapest of very many choices without trying them all, said “A star”. It always goes on from the unfinished choice whose cost so far, plus a hopeful estimate for the rest, is least.
term-partition-node =
    Node of the search
    node | nodes
    A partition in the making: the intervals given so far, and the candidates that are left. Nodes are numbered as they join OPEN, from #0.
term-partition-placed =
    Placed symbol
    placed | given | complete
    A symbol is placed once it has been given an interval. The likeliest symbols are placed first, and a node is complete when all are.
term-partition-g =
    Cost so far g
    g
    The sum of probability × cost over the symbols that a node has placed.
term-partition-h =
    Estimate h
    h | counted in h | at best
    A hope for the cost of the symbols not yet placed, which is never too high. Lend them the first candidates left, one each and the likeliest first, even if these overlap each other. Then add up probability × cost.
term-partition-f =
    Total f
    f
    f = g + h. No partition that grows from the node costs less, and a child’s f is never below its parent’s.
term-partition-heuristic =
    Heuristic
    heuristic | heuristics | stronger h
    The rule that gives h. The simple one lends each waiting symbol the next candidate. The stronger one also knows that they must all fit in the free width, and skips all candidates of one width together, so it needs fewer expansions.
term-partition-open =
    OPEN
    OPEN
    The list of nodes that wait to be expanded, with the least f first. In a tie, the node with more symbols placed comes first, and then the one with the lower number. The row “out” holds the node that has just left.
term-partition-expansion =
    Expansion
    expansion | expansions | expanded | child | children
    Lifting the first node out of OPEN and making two new nodes from it, its take child and its skip child.
term-partition-take =
    Take
    Take | take: | take child
    The child that gives the first candidate left to the next symbol, and strikes out every candidate that overlaps it.
term-partition-skip =
    Skip
    skip | skips
    The child that strikes out the first candidate left, and places nothing. Its g is the same as its parent’s.
term-partition-struck =
    Struck out
    struck out
    No longer a candidate for this node or any that grows from it, because it was skipped or overlaps an interval that is given. Those struck out in this very step are orange.
term-partition-dropped =
    Dropped child
    dropped
    A child that has no room left for the symbols that wait. It can never be completed, so it gets no number and does not join OPEN.
term-partition-tree =
    Search tree
    search tree
    The nodes, each joined to its take child on the left and its skip child on the right. It records the search’s choices, and is not a code tree.
term-partition-budget =
    Budget
    budget | Node budget
    The most expansions that one search may make before it gives up.
term-partition-goal =
    Goal
    goal
    A figure marked as the goal belongs to the code that the two searches will end with. It is shown early so that you can see where they are heading.
