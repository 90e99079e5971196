### The dialog “Check my code”.

check-source-hint = Decimals, fractions or counts, for up to { $limit } symbols
check-code = Your code
check-code-hint = As a=0 b=10, as a table, or bare words in the source’s order. A word may have up to { $limit } digits.
check-button = Check
check-as-read = Your code was read as { $code }.

check-error-symbols = The source has { $symbols } symbols, and a code can be checked for at most { $limit }.
check-error-count = The code has { COUNT($words, "word") }, but the source has { COUNT($symbols, "symbol") }. Give one word for each symbol, in the source’s order.
check-error-unknown = “{ $name }” is not in the source, or has probability 0 there.
check-error-missing = “{ $name }” has no word. Every symbol of the source needs one.

check-prefix = It is a prefix code
check-prefix-why = No word starts another, so it is uniquely decodable, and the decoder knows each symbol as soon as its word ends.
check-delayed = It is uniquely decodable, but not a prefix code
check-delayed-why = No string has two readings. But the word of { $start } starts that of { $whole }, so the decoder must look ahead.
check-ambiguous = It is not uniquely decodable
check-ambiguous-why = The string { $digits } has two readings: { $one } and { $other }.

check-optimal = It is optimal
check-not-optimal = It is not optimal
check-length-why =
    { $kind ->
        [ambiguous] L = { COUNT($length, unit-digit) } per symbol, but only codes that can be decoded count. The best of those has L = { $least }.
        [barely] L is about { COUNT($length, unit-digit) } per symbol. That is more than the optimum, though by too little to show.
        [longer] L = { COUNT($length, unit-digit) } per symbol, and the optimum is { $least }.
       *[optimal] L = { COUNT($length, unit-digit) } per symbol. No decodable code with one word for each symbol is shorter.
    }

check-huffman = It is a Huffman code
check-huffman-why = Its tree can be built by always merging the lightest nodes, with some choice of ties and of the digits on the edges.
check-not-huffman = It is not a Huffman code
check-not-prefix-why = Huffman’s algorithm gives only prefix codes.
check-only-child-why = In your tree the node { $digits } has no sibling, so its last digit is wasted. Huffman’s merges leave no such node.
check-other-merge-why = Merge { $number } must join the lightest nodes, { $lightest }, or others of the same weights. Your tree joins { $siblings } instead.
check-optimal-anyway = { $reason } An optimal code need not be a Huffman code.
