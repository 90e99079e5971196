compare-title = Compare the codes
compare-summary = Every method on one source: how close to the entropy, at what delay, and with how large a tree.

compare-example-four = Four symbols
compare-example-skewed = One likely symbol
compare-example-dyadic = Powers of ½
compare-example-ten = Ten symbols
compare-example-pangram = A whole alphabet

compare-chapter-methods = Methods
compare-chapter-best = Shortest
compare-chapter-survey = All sources
compare-panel-redundancy = AIFV’s redundancy, by the largest probability
compare-panel-family = { $quantity }, for p in the ratio { $weights }
compare-axis-largest = largest probability
compare-axis-redundancy = L − H (bits/symbol)
compare-key-random = random source
compare-key-bound = bound
compare-key-worst = proved worst case
compare-key-own = this source
compare-delay-digits =
    { $digits ->
        [0] none
       *[other] { COUNT($digits, "digit") }
    }
compare-panel-table = Each name opens its lesson on this source
compare-column-delay = delay
compare-column-size = size
compare-delay-bits =
    { $bits ->
        [0] none
        [one] 1 bit
       *[other] { $bits } bits
    }
compare-delay-symbols =
    { $symbols ->
        [one] 1 symbol
       *[other] { $symbols } symbols
    }
compare-delay-unbounded = no bound
compare-figure-method = Method
compare-figure-best = Shortest
compare-figure-goal = Goal: the shortest

compare-listing =
    find the source’s entropy H
    for each method:
      build its code for the source
      work out L, delay and size
    weigh L against the other two
    look at other sources

compare-start = No code can go below H = { COUNT($entropy, "bit") } per symbol. Coming closer costs size, in nodes or states, and delay: bits that the decoder looks ahead, or symbols that the encoder waits for.
compare-method = { $method } has L = { $length }, which is { $redundancy } above H. { $remark }
compare-too-few = { $method } has no result here: it needs at least two symbols.
compare-too-many = { $method } has no result here: this source has too many symbols for it to finish in good time.
compare-best =
    Of the methods whose delay has a bound, { $method } is the shortest on this source{ $equals ->
        [0] {""}
        [one] , level with one other
       *[other] , level with { $equals } others
    }: L = { $length }, which is { $redundancy } above H.
compare-redundancy = Hu, Yamamoto and Honda proved the curve: no source’s AIFV code lies above it, and it nears ½ only as one symbol becomes certain. The dots are the optimal codes of { $sources } random sources.
compare-linear = With probabilities in the ratio 1, 2, …, n, every L grows with H, so the differences show best in L − H. AIFV is never above Huffman’s code, and needs 2n words where pairs need n².
compare-square = With probabilities in the ratio 1, 4, …, n², the small sources are skewed. That is where Huffman’s code loses the most, and where a second tree or a longer block gains the most.
compare-open = Open its lesson →

compare-working-codewords = Mean length L = the sum of probability × codeword length over the symbols
compare-working-pairs = Mean length L = the sum of probability × codeword length over the pairs, divided by the two symbols of a pair
compare-working-digits = Mean length L = the sum of share × mean length in digits over the trees, times the bits that one digit is worth
compare-working-phrases = Mean length L = the bits in a word / the mean number of symbols in a phrase
compare-working-states = Mean length L = H + (the sum, over the states, of share of the moves × bits lost in a move) / the share of the moves that start a symbol

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-compare =
    For independent symbols with probabilities p, no lossless code can average fewer bits per symbol than the entropy H:
    #1
    A code’s mean length L lies above that by its redundancy, L − H. With two or more symbols, Huffman’s is below 1. With blocks of m symbols the bound is tighter, and an AIFV code with that many trees keeps it too (proved for m up to 5):
    #2
    Coming closer costs size and delay. For n symbols, pairs need n² words, where two AIFV trees need 2n and a peek of two bits. Exact arithmetic coding reaches H in the long run, but its delay has no bound.

## The quiz

quiz-compare-redundancy = { $method } is next. What is its redundancy, in bits per symbol?
quiz-compare-excess = The redundancy is L − H = { $length } − { $entropy }.
quiz-compare-redundancy-why =
    { $kind ->
        [efficiency] That is the efficiency, H / L. { quiz-compare-excess }
        [share] That is a share of L, and not a number of bits. { quiz-compare-excess }
        [fixed] That is what it saves against log₂ n bits per symbol. { quiz-compare-excess }
       *[own] { quiz-compare-excess }
    }
quiz-compare-shortest = Which method is the shortest of those whose delay has a bound?
quiz-compare-shortest-why =
    { $kind ->
        [own] It has L = { $length }, and no method with a bounded delay is shorter.
        [tie] It ties at L = { $length }. The run takes { $own }, which is listed first.
        [unbounded] It reaches L = { $length }, but its delay has no bound.
       *[wrong] It has L = { $length }, and { $own } has only { $least }.
    }
