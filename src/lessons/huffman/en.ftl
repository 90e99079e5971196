huffman-title = Huffman’s code
huffman-summary = Merge the two lightest nodes until one tree is left. No prefix code is shorter.

setting-rival = Tree T
setting-block = Block
setting-ties-symbols = Symbol
setting-ties-merged = Merged

huffman-example-six = Six symbols
huffman-example-four = Four symbols, with a tie
huffman-example-ties = Two rules for ties
huffman-example-ternary = Radix 3, with a dummy
huffman-example-blocks = Blocks of three
huffman-example-text = “abracadabra”
huffman-example-dyadic = Powers of ½: L equals H
huffman-example-skewed = Skewed: far above H
huffman-example-words = Weather words
huffman-example-pangram = A whole alphabet
huffman-example-proof = Proof: it is optimal

huffman-rule-symbols = Symbol first
huffman-rule-merged = Merged first
huffman-table-lengths = Lengths

huffman-panel-source = How likely each symbol is
huffman-panel-leaves = Each symbol starts as a tree of its own
huffman-panel-columns = Reduced sources
huffman-panel-rule = { $rule }  ·  variance { $variance }
huffman-panel-lengths = { $rule }: lengths, with mean { $length }
huffman-panel-blocks = L per source symbol approaches H
huffman-panel-bound = L and its upper bound
huffman-axis-block = block length k
huffman-column-blocks = blocks
huffman-figure-block = Per block

huffman-count =
    { $radix ->
        [2] two
       *[other] { $radix }
    }
huffman-listing =
    { $radix ->
        [2] sort the symbols by weight
       *[other] add dummies, sort by weight
    }
    while two or more nodes remain:
      pick the { huffman-count } lightest
      merge them, under 0 { $radix ->
        [2] and
       *[other] to
    } { $last }
      sort the new node back in
    read codewords from the root

huffman-start =
    { $symbols ->
        [one] There is only one symbol, so there is nothing to merge.
       *[other] Each of the { $symbols } symbols starts as a tree of its own, sorted by probability. The rarest should end up deepest, so the merging starts with them.
    }
huffman-start-blocks = Each of the { COUNT($symbols, "block") } of { COUNT($block, "symbol") } counts as one symbol, whose probability is the product of theirs. With L per source symbol, a block’s mean length is { $block }L. The merging starts with the rarest.
huffman-start-dummies =
    Each merge joins { COUNT($radix, "node") }, and leaves { $fewer } fewer. So that the last merge is a full one, { $dummies ->
        [one] a dummy of weight 0 is
       *[other] { $dummies } dummies of weight 0 are
    } added: the unused codewords then fall where they cost least.
huffman-pick = The { huffman-count } lightest are { $others } and { $last }. { $reason }
huffman-dummies = { COUNT($dummies, "dummy", "dummies") } (0)
huffman-why-lightest = A merge costs everything in it one more { unit-digit }, and these pay the least for it.
huffman-tie-symbols = That ties with { $rival }; of equal symbols, the later is merged first.
huffman-tie-symbol-first = That ties with { $rival }; a symbol is taken before a merged node, which keeps the lengths even.
huffman-tie-merged-first = That ties with { $rival }; a merged node is taken before a symbol, which spreads the lengths.
huffman-tie-older = That ties with { $rival }; of equal merged nodes, the older goes first.
huffman-tie-newer = That ties with { $rival }; of equal merged nodes, the newer goes first.
huffman-sort = The node { $name } ({ $sum }) takes its place in the order. That leaves a reduced source of { COUNT($left, "symbol") }: the same problem, one size smaller.
huffman-ties = The other rule for ties gives other lengths and the same { name-of-length } = { $length }: both codes are optimal. Merging symbols first keeps the lengths closest together, with variance { $least } against { $most }.
huffman-ties-level = The other rule for ties gives other lengths and the same { name-of-length } = { $length }: both codes are optimal. Here the variance of their lengths is { $least } for both.
huffman-table-blocks = A block’s codeword is its path from the root. A block’s mean length is { $length }, which is L = { COUNT($rate, unit-digit) } per source symbol. One symbol at a time takes { $single }.
huffman-blocks = Rounding to whole { unit-digits } wastes at most one per block, so at most 1/k per symbol. L therefore tends to H = { $entropy }, though not at every step, and the tree grows exponentially.
huffman-left-over =
    The whole blocks are back: { COUNT($symbols, "symbol") } from { $bits } { $bits ->
        [one] { unit-digit }
       *[other] { unit-digits }
    }. The message’s last { $left ->
        [one] symbol is
       *[other] { $left } symbols are
    } not sent yet, as the encoder waits for a block of { $block } to fill.

huffman-error-block = Blocks of { $block } make { COUNT($count, "symbol") }, and the site draws at most { $limit }. For this source, the longest block is { $longest }.
huffman-error-lone-block = The longest block is { $longest }.
huffman-merge = They merge into one node of weight { $terms } { $equals } { $sum }. Every symbol in it is now one { unit-digit } deeper, so { name-of-length } grows by that weight, to { $length }.

huffman-working-dummies = Dummies = the leaves that a whole number of full merges needs − the number of symbols
huffman-working-variance = Variance = the sum of probability × (codeword length − mean length)² over the symbols
huffman-working-blocks = Blocks = the number of symbols, to the power of the block length k
huffman-working-block = Probability of a block = the product of the probabilities of its symbols
huffman-working-rate = Mean length L = the mean length per block / the block length k

sheet-after-merges = after { COUNT($merges, "merge") }

## The reduced sources

setting-view-tree = Merging trees
setting-view-reduced = Reduced sources
huffman-example-clrs = As in CLRS
huffman-example-cover-thomas = As in Cover and Thomas
huffman-example-reduced = The table of reduced sources
huffman-chapter-back = Back
huffman-list-comma = ,{ " " }
huffman-reduced-listing =
    sort the source: that is S₀
    until only { huffman-count } are left:
      label the { huffman-count } lightest
      merge them, and sort again
    the last ones get a digit each
    go back: merged nodes get their
      sum’s word, and their label
huffman-reduced-start = The source, sorted by falling probability, is called S₀. Each merge will give a reduced source that is smaller, until one is so small that its best code is plain to see.
huffman-reduced-label = The { huffman-count } lightest of { $source } get the labels { $digits }. Their codewords will be the same but for that last digit, so from now on they can count as one symbol.
huffman-reduced-write = Their sum, { $sum }, takes its place in the order, and the others are copied. That is the reduced source { $source }, of { COUNT($left, "symbol") }.
huffman-reduced-turn = { $source } has only { huffman-count } entries, so its best code is one digit for each: { $words }. Now we go back, and let the codewords grow.
huffman-reduced-return = In { $next }, the sum { $sum } has the word { $word }. Its parts in { $source } take that word, and add their labels: { $words }. All the others keep their words.
quiz-huffman-return = Going back to { $source }, which codeword does { $name } get?

## A limit on the length, and canonical codewords

setting-canonical = The codewords are
setting-canonical-no = Read from the tree
setting-canonical-yes = Canonical
setting-max-length = Most bits in a word, if limited
huffman-example-canonical = Canonical, as in RFC 1951
huffman-example-limited = At most 3 bits: package-merge
huffman-chapter-limit = Limit
huffman-chapter-canonical = Canonical
huffman-error-limit = For { COUNT($symbols, "symbol") }, the limit must be a whole number from { $least } to { $most }. Leave it empty for no limit.
huffman-error-limit-radix = Only a binary code can have a limit on its length. Leave this empty, or set Radix to 2.
huffman-panel-coins = Coins and packages, each with its cost
huffman-panel-coins-counted = Coins and packages, each with its cost × { $total }
huffman-panel-coins-taken = The coins that were taken, in colour
huffman-panel-canonical = Sorted by length
huffman-panel-intervals = The words’ intervals lie end to end
huffman-column-length = length
huffman-column-coins = limited
huffman-depth = depth { $depth }
huffman-sheet-package = package
huffman-sheet-chosen = chosen
huffman-limit-listing =
    if a word has more than D bits:
      at depth D: a coin per symbol
      for each depth from D − 1 to 1:
        pair up the last row
        merge in a coin per symbol
      take 2n − 2 items at depth 1
      unpack the packages in them
      a length = its coins taken
huffman-limit-kept = The longest word has { COUNT($longest, "bit") }, which is within the limit of { $limit }. So Huffman’s lengths stay as they are.
huffman-limit-broken = Huffman’s code has words of { COUNT($longest, "bit") }, and the limit is { $limit }. The marked leaves must move up, and others down to make room. Package-merge finds the cheapest way.
huffman-limit-coins = A word pays its symbol’s weight once for each depth that it reaches. Call each such payment a coin. These are the coins of depth { $depth }, the deepest allowed, from the cheapest up.
huffman-limit-package =
    Two nodes at depth { $below } take the room of one at depth { $depth }. So the items are packaged in pairs, from the cheapest up, and a package costs their sum.{ $odd ->
        [1] { " " }The odd one out is dropped.
       *[0] { "" }
    }
huffman-limit-merge = Each symbol also has a coin of depth { $depth }. Those take as much room as a package does, so they are merged into one sorted row. On a tie, the coin comes first.
huffman-limit-choose = A full tree with n leaves has 2n − 2 edges, and each item in this row accounts for one. Here n = { $symbols }, so the cheapest { $count } are taken.
huffman-limit-unpack = To take a package is to take what is in it. That makes { COUNT($packages, "pair") }, which are the cheapest { $count } of depth { $depth }.
huffman-limit-count = A symbol’s length is the number of its coins that were taken. No code within the limit is shorter: { name-of-length } = { $length }, against { $own } with no limit.
huffman-limit-count-level = A symbol’s length is the number of its coins that were taken. Here the limit costs next to nothing: { name-of-length } = { $length }.
huffman-canonical-listing =
    sort by length, then as given
    the first word is all zeros
    for each further symbol:
      add 1 to the word before
      append zeros to its length
huffman-canonical-sort = Only the lengths decide how short a code is. So forget the tree, and sort the symbols by length, keeping the input order on a tie. A fixed rule will make the words.
huffman-canonical-sort-limited = Package-merge gives only lengths. To make words of them, sort the symbols by length, keeping the input order on a tie. These will be the canonical codewords.
huffman-canonical-first = { $name } is first, so its word is all zeros: { $word }.
huffman-canonical-next = { $name } has the same length as the word before. So it gets the next number: { $before } + 1 = { $word }.
huffman-canonical-longer = The next number is { $before } + 1 = { $sum }. But { $name } has length { $length }, so zeros are appended: { $word }.
huffman-canonical-table = This is the canonical code. Anyone who knows the lengths can build the same words, so a file need hold only those. ZIP, PNG and JPEG all send their codes in that way.
quiz-huffman-canonical = The word before is { $before }, and { $name } has length { $length }. What is its canonical word?

## The rows in “Compare the codes”

method-huffman = Huffman
method-pairs = Huffman, pairs
method-huffman-remark = No code that gives each symbol one fixed word is shorter.
method-pairs-remark = Coding two symbols at a time keeps it within half a bit of H, with n² leaves.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-huffman =
    Which prefix code has the least mean length L? Call the two rarest symbols x and y. Swapping them with the deepest pair of siblings never makes a code longer, so in some best tree they are siblings. Merging them leaves a reduced source, with one symbol fewer. If its code has mean length L′, splitting them again adds just their probabilities:
    #1
    So a best code for the reduced source gives a best code for the whole. Keep merging until one node is left.
    With two or more symbols, a binary code is less than one bit above the entropy H. Coding blocks of k symbols shares that loss among them, but the tree grows exponentially. Per symbol:
    #2
