proof-shannon-bar-source = source
proof-shannon-bar-words = words
proof-shannon-bar-close = close up
proof-shannon-bar-word = its word
proof-shannon-next = next F = { $sum }
proof-shannon-listing =
    a word stands for an interval
    it is no wider than p
    and starts at or before F
    so no later F lies in it
    and no later word is shorter

proof-shannon-states-theorem =
    Theorem
    With $p_1 \ge p_2 \ge \cdots$, the first $l_i$ digits $w_i$ of each $F_i$ form a prefix code.
proof-shannon-states-width =
    Lemma
    A word’s interval is no wider than its symbol’s probability.
proof-shannon-states-apart =
    Lemma
    For $j > i$, the number $F_j$ lies beyond the interval of $w_i$.
proof-shannon-states-longer =
    Conclusion
    For $j > i$, $w_j$ does not start with $w_i$, and is no shorter.

proof-shannon-claim = A word stands for all the numbers whose digits start with it, which form an interval. One word starts another exactly when their intervals overlap. We will see why these never do.
proof-shannon-measure = Lay an interval as wide as the word of { $name } at its F. The length was rounded up, so the interval is no wider than p. It cannot reach past the start of { $next }.
proof-shannon-cut = Cutting the digits of F down to { $word } can only move the interval to the left. So the F of { $next }, and every later one, lies outside it: no later word starts with { $word }.
proof-shannon-conclusion = No later word starts with an earlier one. Nor can it be a shorter start of an earlier one, because the sorting made the lengths rise. So this is a prefix code.
