game-shannon-title = Fill in the table
game-shannon-error-rare = By hand, a word can have at most { $most } digits, so every probability must be at least 1/{ $share }.
game-shannon-panel-digits = The word’s digits, each under its place’s value

game-shannon-length = { $name } has p = { $p }. What is the length l of its word?
game-shannon-length-hint = l is −log₂ p, rounded up. Count how often you must halve 1 until it is no more than p.
game-shannon-length-right = l = { $length }, as { $width } ≤ { $p } < { $wider }.
game-shannon-first-right = l = { $length }, as { $width } ≤ { $p } < { $wider }. The first symbol starts at F = 0, so its word is { $word }.
game-shannon-length-short = At l = { $length }, a word’s interval is { $width } wide, which is more than p = { $p }.
game-shannon-length-long = l = { $length } is longer than needed: a shorter word’s interval is already no wider than p = { $p }.

game-shannon-sum = What is the cumulative probability F of { $name }, where its part of [0, 1) starts?
game-shannon-sum-hint = Add up p over the rows above this one.
game-shannon-sum-right = The symbols above { $name } add up to F = { $working }.
game-shannon-sum-own-p = { $typed } counts { $name } itself. That is where its part ends, and F is where it starts.
game-shannon-sum-last = { $typed } is only the p of { $above }. F adds up all the symbols above { $name }.
game-shannon-sum-wrong = The symbols from the first down to { $above } do not add up to { $typed }.

game-shannon-word = The word of { $name } is F = { $sum } in binary, cut after { COUNT($length, "digit") }. Pick 0 or 1 for each place, from left to right.
game-shannon-word-hint = Double F. The integer part of the product is the next digit. Take it off, and double what is left.
game-shannon-word-right = Doubling the fraction gives { $doublings }. The integer parts are the word, { $word }.
game-shannon-word-wrong = The numbers that start with 0.{ $word }₂ are [{ $low }, { $high }), and F = { $sum } is not among them.
game-shannon-word-of-p = 0.{ $word }₂ is how p starts in binary. The word comes from F = { $sum }.

game-shannon-conclusion = Every symbol has its word, and no word starts another. It has L = { $length }, and Huffman’s code has { $huffman }.
game-shannon-paper = Build Shannon’s code for this source, with the symbols in the order of the table. For each, give the length l, the cumulative probability F and the codeword.

mistake-shannon-rounded-down = Rounded −log₂ p down
mistake-shannon-length = Miscalculated a word’s length
mistake-shannon-own-p = Counted a symbol’s own p in its F
mistake-shannon-sum = Miscalculated a cumulative probability
mistake-shannon-digits-of-p = Wrote p in binary, and not F
mistake-shannon-digits = Got a binary digit of F wrong
