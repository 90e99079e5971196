proof-kraft-chapter-build = To a code
proof-kraft-chapter-sum = From a code
proof-kraft-figure-sum = Kraft’s sum
proof-kraft-working-sum = Kraft’s sum = the widths of all the words’ intervals, added up
proof-kraft-panel-lengths = Your lengths as widths, from the widest down
proof-kraft-panel-intervals = Each word stands for an interval
proof-kraft-panel-widths = The probabilities p, over the words’ widths q
proof-kraft-panel-tangent = A dot for each symbol, at x = q / p
proof-kraft-panel-rounding = Each surprise, rounded up
proof-kraft-column-surprise = −log p
proof-kraft-bar-widths = widths
proof-kraft-bar-words = words
proof-kraft-bar-sum = sum
proof-kraft-error-weight = “{ $text }” is not a number above zero. Give only the weights, with spaces between them.
proof-kraft-error-count = Give one weight for each word. This code has { COUNT($words, "word") }.
proof-kraft-listing =
    sort the widths
    end to end, each is a word
    prefix words do not overlap
    so their widths add up to ≤ 1
    compare widths q with p
    ln x ≤ x − 1 gives H ≤ L
    round each −log p up
    those fit, so L < H + 1

proof-kraft-states-suffices =
    Kraft’s inequality suffices
    If lengths $l_i$ in $K$ digits meet it, some prefix code has them.
proof-kraft-states-start =
    Construction
    Widths never rise, so each start is a multiple of its own width.
proof-kraft-states-disjoint =
    Lemma
    Two intervals overlap exactly when one word starts the other.
proof-kraft-states-needed =
    Kraft’s inequality is needed
    The lengths of every prefix code meet it.
proof-kraft-states-difference =
    Lower bound
    To show that $H \le L$, write $q_i$ for the width of word $i$.
proof-kraft-states-logarithm =
    Lemma
    The logarithm lies under its tangent at $x = 1$.
proof-kraft-states-lower =
    Lower bound
    Every prefix code has $H \le L$, with equality only if $q = p$.
proof-kraft-states-rounded =
    Upper bound
    Rounding up adds less than 1 to each length, and so to their mean.
proof-kraft-states-fits =
    Upper bound
    Those lengths meet Kraft’s inequality.
proof-kraft-states-theorem =
    Source coding theorem
    For two or more symbols, the best prefix code has

proof-kraft-lengths = Forget your words, and keep only their lengths. Each digit cuts a word’s interval down by the radix, so a length is a width. Can these widths be made into a prefix code?
proof-kraft-place-first = Lay the widest at 0. It is the interval of the word { $word }, so { $name } gets that.
proof-kraft-place = The next starts where the last ended. All the earlier widths are multiples of its own, so it falls exactly on a word’s interval: { $name } gets { $word }.
proof-kraft-place-last = { $name } gets { $word }. The widths add up to at most 1, so all have found room, and no two overlap. That is a prefix code with your lengths.
proof-kraft-overfull = The unit interval is full, and there is no room for { $name }. Your lengths break the inequality. We will see next that no other way of placing them could help.
proof-kraft-intervals-own = Now the other direction, on your own words. In a prefix code no word starts another, so no two intervals overlap. And they all lie between 0 and 1.
proof-kraft-intervals-built = Now the other direction. Your words are no prefix code, so take the new ones. No word starts another, so no two intervals overlap. And they all lie between 0 and 1.
proof-kraft-intervals-overlap = Now the other direction. Here are your own words, all between 0 and 1. Some overlap, because one starts another. In a prefix code, none would.
proof-kraft-sum = Intervals that do not overlap can be pushed together without reaching past 1. So the widths of any prefix code add up to at most 1.
proof-kraft-sum-overfull = Pushed together, these widths reach past 1. So wherever they are put between 0 and 1, two must overlap. No prefix code has these lengths.
proof-kraft-compare = Now give each word a probability p; you can type your own. A length is −log q, and the entropy is the mean of −log p. So H − L is the mean of log (q / p).
proof-kraft-compare-other = No prefix code has your lengths, so take some that fit. A length is −log q, and the entropy is the mean of −log p. So H − L is the mean of log (q / p).
proof-kraft-logarithm = Each symbol is a dot on the logarithm, at its ratio q / p. Their mean height is H − L, but for a constant factor. Some are above zero and some below, so its sign is not yet plain.
proof-kraft-tangent = Lift each dot to the tangent. The mean can only rise, and is now the sum of the widths, less 1. By Kraft’s inequality that is at most zero. So H ≤ L.
proof-kraft-round = How near to H can a code come? The ideal length is the surprise, −log p, but a length must be whole. Round each up: that adds less than one digit.
proof-kraft-fit = A longer word has a narrower interval, so each new width fits under its own probability. The probabilities add up to 1, so the widths add up to at most 1.
proof-kraft-bounds = So a prefix code has these lengths, by the first chapter. Its L is less than H + 1, and the best code is no longer than it.
