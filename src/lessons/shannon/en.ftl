shannon-title = Shannon’s code
shannon-summary = Many books call it Shannon-Fano. A symbol’s word is the start of its cumulative probability, in binary.

shannon-example-four = Four symbols
shannon-example-skewed = One likely symbol
shannon-example-exact = Where floats go wrong
shannon-example-dyadic = Powers of ½: no waste
shannon-example-text = “abracadabra”
shannon-example-proof = Proof: it is a prefix code

shannon-panel-working = The length l, and the cumulative probability F
shannon-panel-interval = The symbols on [0, 1), over their words’ intervals
shannon-in-radix =
    { $radix ->
        [2] in binary
       *[other] in base { $radix }
    }
shannon-column-binary = F { shannon-in-radix }
shannon-gap = unused

shannon-listing =
    sort by falling probability
    for each symbol:
      l = ⌈−log{ $base } p⌉
      F = the sum of all earlier p
      write F { shannon-in-radix }
      its word is the first l digits

shannon-start = Shannon’s code lays the symbols out on the unit interval, and names each by where it starts. Many books call it the Shannon-Fano code; Fano’s own method is another.
shannon-sorted = The symbols are sorted by falling probability, and equal ones keep their order. So the words can only get longer as we go, and none will start a later one.
shannon-length = { $name } has p { $equals } { $p }, and −log{ $base } p ≈ { $information } rounds up to l = { $length }. That is the shortest word whose interval, { $width } wide, is no wider than p.
shannon-length-exact = { $name } has p = { $width } exactly, so l = { $length } with no rounding up. Exact fractions matter here: the least error could cost a whole { unit-digit }.
shannon-length-lone = { $name } is certain, so −log{ $base } p = 0. A word needs at least one digit, so l = 1.
shannon-cumulative-first = No symbol comes before { $name }, so it starts at F = 0.
shannon-cumulative = The symbols before { $name } add up to F { $equals } { $sum }, so that is where it starts.
shannon-digits = F is 0.{ $digits }… { shannon-in-radix }. Each digit comes from multiplying the fraction by { $radix } and taking off the integer part.
shannon-cut =
    Cutting after { $length ->
        [one] one digit
       *[other] { $length } digits
    } gives { $name } the word { $word }. Every later F is at least p further on, and so at least { $width }: it cannot start with the same digits.
shannon-cut-last = The cut gives { $name } the word { $word }. That was the last symbol, and no word starts another.
shannon-unused = The words fill only { $used } of the interval, so the dashed branches lead nowhere. Cutting them out would bring L from { $length } down to { $pruned }, and Huffman’s code has { $huffman }.
shannon-unused-slight = The words fill only { $used } of the interval, so the dashed branches lead nowhere. Only very rare symbols pass them, so cutting them out would hardly change L = { $length }.
shannon-unused-lone = The branch 1 leads nowhere, as there is no other symbol to give it to.
shannon-full = Every probability is a power of 1/{ $radix }, so no length was rounded up. The words fill the whole interval, no branch is unused, and L = { $length } is as short as a code can be.

shannon-working-surprise = The symbol’s surprise = −log{ $base } p
shannon-working-length = Length l = −log{ $base } p, rounded up
shannon-working-cumulative = Cumulative probability F = the F of the symbol above + that symbol’s p
shannon-working-filled = The share that is filled = the widths of all the words’ intervals, added up
shannon-working-pruned = L without the unused branches = the sum of p × the number of real forks above each symbol

## Other radixes, and the Shannon-Fano-Elias code

setting-view-shannon = Shannon’s code
setting-view-elias = Shannon-Fano-Elias
shannon-example-ternary = Radix 3
shannon-example-elias = Shannon-Fano-Elias
shannon-panel-midpoints = The length l, and the midpoint F
shannon-unused-digits = The words fill only { $used } of the interval, so the dashed branches lead nowhere. This code has L = { $length }, and Huffman’s, with the same digits, has { $huffman }.
shannon-elias-listing =
    keep the symbols in their order
    for each symbol:
      l = ⌈−log₂ p⌉ + 1
      F = all earlier p, and half its own
      write F in binary
      its word is the first l digits
shannon-elias-start = The Shannon-Fano-Elias code needs no sorting. The symbols lie on the unit interval in any order, and each is named by the middle of its own part.
shannon-elias-length = { $name } has p { $equals } { $p }, so −log₂ p, rounded up, is { $rounded }. One bit more makes l = { $length }. The word’s interval, { $width } wide, is then at most half as wide as p.
shannon-elias-midpoint = The middle of the part of { $name } is at F { $equals } { $sum }: all the earlier probabilities, and half of its own.
shannon-elias-cut = The cut gives { $name } the word { $word }. Its interval holds the midpoint and is at most p/2 wide, so it lies inside the symbol’s own part. No other word can overlap it.
shannon-elias-unused = The extra bit leaves gaps: L = { $length }, and Huffman’s code has { $huffman }. But with no sorting, a whole message can be one symbol, and pay that bit only once.
shannon-elias-onward = That is arithmetic coding.
shannon-working-midpoint = Midpoint F = the sum of all earlier p + half of the symbol’s own
shannon-working-elias-length = Length l = −log₂ p, rounded up, + 1

## The rows in “Compare the codes”

method-shannon = Shannon
method-shannon-remark = It rounds every length up, which keeps L within one bit of H, and often leaves branches unused.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-shannon =
    A likely symbol should get a short word, and no word may start another. Sort the symbols by falling probability pᵢ, and lay them end to end on [0, 1). Symbol i starts at Fᵢ, and its word is the first lᵢ binary digits of that number:
    #1
    Every later symbol starts at least pᵢ further on, which is far enough to change one of those digits. So this is a prefix code.
    Rounding up costs less than a bit. With two or more symbols, the mean length L is therefore close to the entropy H, though Huffman’s code is often shorter:
    #2

## The quiz

quiz-shannon-length = { $name } is next, with p = { $p }. What is its length l?
quiz-shannon-length-why =
    { $kind ->
        [own] l = { $own } is the shortest length whose interval, { $fit }, is no wider than p = { $p }.
        [short] At l = { $length } the interval is { $width }, which is wider than p = { $p }. Round −log{ $base } p up, not down.
       *[wrong] That is longer than needed: at l = { $own } the interval, { $fit }, is already no wider than p = { $p }.
    }
quiz-shannon-sum = What is the cumulative probability F of { $name }?
quiz-shannon-sum-why =
    { $kind ->
        [own] F adds up all the symbols above { $name }: { $before } + { $p }.
        [end] That counts { $name } itself. F is where its interval starts: { $before } + { $p }.
        [last] That is only the symbol just above. F adds up all of them: { $before } + { $p }.
       *[unsorted] That follows the source’s order. F follows the sorted one: { $before } + { $p }.
    }
quiz-shannon-word = { $name } has F = { $sum } and l = { $length }. Which are the first l digits of F { shannon-in-radix }?
quiz-shannon-word-why =
    { $kind ->
        [own] The numbers that start with 0.{ $word }{ $base } are [{ $low }, { $high }), which holds F = { $sum }.
       *[wrong] The numbers that start with 0.{ $word }{ $base } are [{ $low }, { $high }), and F = { $sum } is not among them.
    }
