huffman-title = Huffman’s code
huffman-summary = Merge the two lightest nodes until one tree is left. No prefix code is shorter.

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
