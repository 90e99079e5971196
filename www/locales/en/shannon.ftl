shannon-example-four = Four symbols
shannon-example-skewed = One likely symbol
shannon-example-exact = Where floats go wrong
shannon-example-dyadic = Powers of ½: no waste
shannon-example-text = “abracadabra”

shannon-panel-working = The length l, and the cumulative probability F
shannon-panel-interval = The symbols on [0, 1), over their words’ intervals
shannon-column-binary = F in binary
shannon-gap = unused

shannon-listing =
    sort by falling probability
    for each symbol:
      l = ⌈−log₂ p⌉
      F = the sum of all earlier p
      write F in binary
      its word is the first l digits

shannon-start = Shannon’s code lays the symbols out on the unit interval, and names each by where it starts. Japanese courses call it the Shannon-Fano code; Fano’s own method is another.
shannon-sorted = The symbols are sorted by falling probability, and equal ones keep their order. So the words can only get longer as we go, and none will start a later one.
shannon-length = { $name } has p { $equals } { $p }, and −log₂ p ≈ { $information } rounds up to l = { $length }. That is the shortest word whose interval, { $width } wide, is no wider than p.
shannon-length-exact = { $name } has p = { $width } exactly, so l = { $length } with no rounding up. Exact fractions matter here: the least error could cost a whole bit.
shannon-length-lone = { $name } is certain, so −log₂ p = 0. A word needs at least one digit, so l = 1.
shannon-cumulative-first = No symbol comes before { $name }, so its interval starts at F = 0.
shannon-cumulative = The symbols before { $name } add up to F { $equals } { $sum }, so that is where its interval starts.
shannon-digits = In binary, F is 0.{ $digits }… Each digit comes from doubling the fraction and taking off the integer part.
shannon-cut =
    Cutting after { $length ->
        [one] one digit
       *[other] { $length } digits
    } gives { $name } the word { $word }. Every later F is at least p further on, and so at least { $width }: it cannot start with the same digits.
shannon-cut-last = The cut gives { $name } the word { $word }. That was the last symbol, and no word starts another.
shannon-unused = The words fill only { $used } of the interval, so the dashed branches lead nowhere. Cutting them out would bring L from { $length } down to { $pruned }, and Huffman’s code has { $huffman }.
shannon-unused-slight = The words fill only { $used } of the interval, so the dashed branches lead nowhere. Only very rare symbols pass them, so cutting them out would hardly change L = { $length }.
shannon-unused-lone = The branch 1 leads nowhere, as there is no other symbol to give it to.
shannon-full = Every probability is a power of ½, so no length was rounded up. The words fill the whole interval, no branch is unused, and L = { $length } is as short as a code can be.
