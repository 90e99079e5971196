huffman-title = Huffman’s code
huffman-summary = Merge the two lightest nodes until one tree is left. No prefix code is shorter.

huffman-example-six = Six symbols
huffman-example-four = Four symbols, with a tie
huffman-example-text = “abracadabra”
huffman-example-dyadic = Powers of ½: L equals H
huffman-example-skewed = Skewed: far above H
huffman-example-words = Weather words
huffman-example-pangram = A whole alphabet

huffman-chapter-build = Build
huffman-chapter-table = Table
huffman-panel-tree = Code tree
huffman-panel-total = The merged weights add up to L = { $length }
huffman-panel-columns = Reduced sources
huffman-panel-length = Each merge adds its weight to L: { $length } so far
huffman-tick-entropy = H = { $entropy }

huffman-listing =
    sort the symbols by weight
    while two or more nodes remain:
      pick the two lightest
      merge them, under 0 and 1
      sort the new node back in
    read each word from the root
huffman-listing-coding =
    for each symbol of the message:
      send the path to its leaf
    to decode, start at the root:
      read a bit, follow its edge
      at a leaf, output its symbol
      and go back to the root

huffman-start =
    { $symbols ->
        [one] There is only one symbol, so there is nothing to merge.
       *[other] Each of the { $symbols } symbols starts as a tree of its own, sorted by probability. The rarest should end up deepest, so the merging starts with them.
    }
huffman-pick = The two lightest are { $first } ({ $p }) and { $second } ({ $q }). { $reason }
huffman-why-lightest = A merge costs everything in it one more bit, and these two pay the least for it.
huffman-tie-symbols = That ties with { $rival }; of equal symbols, the later is merged first.
huffman-tie-mixed = That ties with { $rival }; a symbol goes before a merged node, which keeps the lengths even.
huffman-tie-merged = That ties with { $rival }; of equal merged nodes, the older goes first.
huffman-merge = They merge into one node of weight { $p } + { $q } { $equals } { $sum }. Every symbol in it is now one bit deeper, so L grows by that weight, to { $length }.
huffman-sort = The node { $name } ({ $sum }) takes its place in the order. That leaves a reduced source of { $left } symbols: the same problem, one size smaller.
huffman-table = A symbol’s codeword is its path from the root. The mean length is L = { $length } bits, and no code can go below H = { $entropy }, so the efficiency is { $efficiency }%.
huffman-one-symbol = A lone symbol carries no information, but a prefix code still needs a word for it. It gets 0, so L = { $length }.
huffman-encode =
    The path to { $name } ({ $p }) is { $word }, so { $length ->
        [one] that one bit goes
       *[other] those { $length } bits go
    } on the tape. No word starts another, so no separator is needed.
huffman-emit = The decoder reads { $bit } and reaches a leaf, so { $word } can only be { $name }. It outputs { $name } at once, and goes back to the root.
