dynamic-title = Dynamic codes
dynamic-summary = Code in one pass, with no table to send. Vitter’s tree stays a Huffman tree as symbols come, and AIFV rewrites its words.

setting-by-change = Change
setting-by-symbol = Symbol

dynamic-example-five = Five symbols
dynamic-example-word = “abracadabra”
dynamic-example-skewed = One likely symbol
dynamic-example-shift = A source that changes

dynamic-chapter-symbols = Symbols
dynamic-panel-vitter = Vitter’s tree, with the counts so far
dynamic-panel-aifv = Its AIFV rewrite for this word: { $tree }
dynamic-panel-huffman-bits = Dynamic Huffman sends
dynamic-panel-aifv-bits = Dynamic AIFV sends
dynamic-panel-row = The nodes level by level, in blocks
dynamic-panel-plain = Agreed in advance
dynamic-column-plain = plain bits
dynamic-column-count = count
dynamic-column-seen = seen so far
dynamic-key-zero = zero-node: any new symbol
dynamic-table = The code before this symbol
dynamic-figure-huffman = Huffman’s rate
dynamic-figure-aifv = AIFV’s rate
dynamic-figure-bits = Huffman / AIFV bits

dynamic-listing =
    for each symbol x:
      send x’s word, or if x is new,
        the zero-node’s and then x
      if x is new: make its leaf
      swap it to its block’s front
      for each node up to the root:
        slide it past the block
          that it will outrank
        add 1 to its weight

dynamic-start = Encoder and decoder start from one zero-node, which stands for every symbol not seen yet. Neither knows the probabilities. Both will change the tree in the same way after each symbol, so no table is sent.
dynamic-send-first = { $name } is the first symbol, so it is sent as its plain bits, { $raw }.
dynamic-send-new = { $name } is new, so Huffman sends the zero-node’s word { $word }, and then its plain bits { $raw }.
dynamic-send = { $name } has made up { $weight } of the { $total } so far, and Huffman’s word for it is { $word }.
dynamic-aifv-same = AIFV, in { $tree }, sends the same.
dynamic-aifv-master = In { $tree } it so outweighs its sibling that it moves up as a master: AIFV sends { $word }, and goes to T₁.
dynamic-aifv-under = In { $tree } the way leads under a master, which costs a bit: AIFV’s word is { $word }.
dynamic-aifv-light = { $tree } may not start with 00, so its light half hangs under 01: AIFV’s word is { $word }.
dynamic-new-leaf = The zero-node gets two children: a leaf for { $name }, and a zero-node for the symbols still to come. All three weigh 0 for now.
dynamic-last-leaf = { $name } is the last symbol that could be new. No zero-node is needed after it, so its leaf takes that place.
dynamic-swap = { $name } swaps with { $other }, the first leaf of weight { $weight }. They weigh the same, so that costs nothing, and now { $name } can gain 1 without passing another leaf.
dynamic-slide-leaf =
    { $name } is about to weigh { $next }, so it slides ahead of the { $count ->
        [one] inner node
       *[other] { $count } inner nodes
    } of weight { $weight }. Weights must never rise along the row: that is what makes this a Huffman tree.
dynamic-slide-inner =
    This inner node is about to weigh { $next }, so it slides ahead of the { $count ->
        [one] leaf
       *[other] { $count } leaves
    } of that weight, and its subtree goes with it. Keeping inner nodes first among equals keeps the tree as low as it can be.
dynamic-increment-leaf = The count of { $name } goes from { $old } to { $new }. Nothing lighter is ahead of it in the row, so the order holds.
dynamic-increment-last = Last of all, the count of { $name } goes from { $old } to { $new }. Its parent has gained already, so it cannot pass that.
dynamic-increment-first = Beside the zero-node, { $name } weighs as much as its own parent, and must not pass it. So the parent goes first, from { $old } to { $new }.
dynamic-increment-inner = The next node on the way up has gained 1 below it, so its weight goes from { $old } to { $new }.
dynamic-increment-root = The root goes from { $old } to { $new }, which is the number of symbols so far. One walk up the tree was enough, with no need to build it again.
dynamic-end = Dynamic Huffman sent { total-bits }, in one pass and with no table.
dynamic-end-shorter = Dynamic AIFV sent { $aifv } from the same tree: its masters saved more than T₁ cost.
dynamic-end-equal = Dynamic AIFV sent as many. It gains most where one symbol far outweighs its sibling.
dynamic-end-longer = Dynamic AIFV sent { $aifv }. A master is a bet on the counts so far, and here the bets did not pay.

dynamic-working-weight = New weight = the old weight + 1, for the symbol that has just come
dynamic-working-bits = Bits sent = the sum of the bits that were sent for each symbol of the message

## FGK, and the ways to name a new symbol

setting-algorithm = Algorithm
setting-algorithm-vitter = Vitter
setting-algorithm-fgk = FGK
setting-escape = A new symbol is sent as
setting-escape-plain = Its index, fixed length
setting-escape-truncated = Truncated binary
setting-escape-unseen = Index among the unseen
setting-escape-ascii = Its 8 bits of ASCII
dynamic-example-fgk = FGK against Vitter
dynamic-example-aardvark = Sayood’s “aardvark”
dynamic-error-ascii = “{ $name }” is not one ASCII character. Rename it, or send new symbols in another way.
dynamic-panel-fgk = FGK’s tree, with the counts so far
dynamic-panel-vitter-before = Vitter’s tree, before this symbol
dynamic-panel-fgk-bits = FGK sends
dynamic-panel-vitter-bits = Vitter sends
dynamic-panel-fgk-row = FGK’s nodes in order, in blocks
dynamic-figure-fgk = FGK’s rate
dynamic-figure-vitter = Vitter’s rate
dynamic-figure-both-bits = FGK / Vitter bits
dynamic-fgk-listing =
    for each symbol x:
      send x’s word, or if x is new,
        the zero-node’s and then x
      if x is new: make its leaf
      for each node up to the root:
        swap it with its block’s first
          node, other than its parent
        add 1 to its weight
dynamic-vitter-same = Vitter’s tree gives the same.
dynamic-vitter-other = Vitter’s tree gives { $word }.
dynamic-fgk-inner = an inner node
dynamic-fgk-swap = Next comes { $node }, of weight { $weight }. The first node of that weight in the row is { $other }, so the two swap, with all that is below them. Now it can gain 1 without passing another node.
dynamic-fgk-increment = The weight of { $node } goes from { $old } to { $new }. It is the first of its block, so the weights in the row still never rise.
dynamic-fgk-increment-under-parent = The count of { $node } goes from { $old } to { $new }. Only its own parent is ahead of it in its block, and a node never swaps with that. The parent gains next.
dynamic-fgk-end-longer = FGK sent { total-bits }, and Vitter’s algorithm { $vitter }. Both keep a Huffman tree, but Vitter’s is the lowest one, so a new or rare symbol tends to cost less.
dynamic-fgk-end-equal = FGK sent { total-bits }, and so did Vitter’s algorithm. Both keep a Huffman tree for the counts, and differ only in how they settle ties.
dynamic-fgk-end-shorter = FGK sent { total-bits }, and Vitter’s algorithm { $vitter }. Vitter’s has the better guarantee, but on one message either can win.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-dynamic =
    Huffman’s code needs the probabilities in advance. A dynamic code uses the counts so far. The decoder keeps the same counts, so no table is sent.
    A tree is a Huffman tree if its m nodes can stand in a row, with siblings side by side, so that their weights w never rise:
    #1
    Vitter’s algorithm restores that order in one walk from leaf to root. Dynamic AIFV keeps the same tree. Let r be the fraction of the total weight that is on the root’s heavier side. Lower down, a leaf of weight w, whose sibling weighs w′, becomes a master here if the following holds. That is a bet, and it may lose.
    #2

## The quiz

quiz-dynamic-word = { $name } comes next, and its plain bits are { $plain }. What does dynamic Huffman send?
quiz-dynamic-new = { $name } is new, so it takes the zero-node’s word, { $path }, and then { $plain }.
quiz-dynamic-known = { $name } has a leaf already, and the path to it is { $path }.
quiz-dynamic-word-why =
    { $kind ->
        [plain] The decoder would read plain bits as a path in the tree. { $fact }
        [path] That does not say which symbol is new. { $fact }
        [both] Only a new symbol needs its plain bits. { $fact }
        [reversed] A path is read from the root down. { $fact }
       *[own] { $fact }
    }
quiz-dynamic-swap = The count of { $name } is about to grow. Which leaf does it swap with first?
quiz-dynamic-no-swap = None
quiz-dynamic-swap-why =
    { $kind ->
        [stays] { $name } is the first leaf of weight { $weight } in the row already.
        [own] { $own } is the first leaf of weight { $weight } in the row, so { $name } takes its place.
        [behind] { $name } must be at the front of the leaves of weight { $weight }, and that place is where { $own } is.
       *[weight] That leaf weighs { $its }, and { $name } weighs { $weight }. Only leaves of one weight swap.
    }
