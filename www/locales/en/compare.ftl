compare-example-four = Four symbols
compare-example-skewed = One likely symbol
compare-example-dyadic = Powers of ½
compare-example-ten = Ten symbols
compare-example-pangram = A whole alphabet

compare-chapter-methods = Methods
compare-chapter-best = Shortest
compare-chapter-survey = All sources
compare-panel-redundancy = AIFV’s redundancy, by the largest probability
compare-panel-family = { $quantity } for p ∝ { $weights }, t = 1 … n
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
compare-column-size = nodes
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

compare-listing =
    find the source’s entropy H
    for each method:
      build its code for the source
      work out L, delay and size
    weigh L against the other two
    look at other sources

compare-start = No code can go below H = { COUNT($entropy, "bit") } per symbol. Coming closer costs nodes or states, and delay: bits that the decoder looks ahead, or symbols that the encoder waits for.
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
compare-linear = With probabilities in the ratio 1, 2, …, n, every L grows with H, so the differences show best on the right. AIFV is never above Huffman’s code, and needs 2n words where pairs need n².
compare-square = With probabilities in the ratio 1, 4, …, n², the small sources are skewed. That is where Huffman’s code loses the most, and where a second tree or a longer block gains the most.
compare-open = Open its lesson →

method-shannon-remark = It rounds every length up, which keeps L within one bit of H, and often leaves branches unused.
method-fano-remark = It balances each split from the top down, which is often optimal, but not always.
method-huffman-remark = No code that gives each symbol one fixed word is shorter.
method-pairs-remark = Coding two symbols at a time keeps it within half a bit of H, with n² leaves.
method-hu-tucker-remark = It is the shortest prefix code whose words sort in the symbols’ own order.
method-tunstall-remark = Its words have one length, and the encoder waits for a phrase to end.
method-aivf-remark = With as many words as Tunstall’s code, it switches trees to make longer phrases.
method-arithmetic-remark = It wastes under two bits on a whole message, but its fractions and its delay have no bound.
method-machine-2-remark = It has few states, but can only split an interval into quarters or thirds.
method-machine-4-remark = Finer splits usually lose less, at the price of more states.
method-partition-remark = It is the best that each state of a two-bit arithmetic code can do on its own.
method-aifv-remark = Two trees and a peek of two bits keep it within half a bit of H.
method-aifv-3-remark = Three trees and a peek of three bits keep it within a third of a bit of H.
method-aifv-4-remark = Four trees and a peek of four bits keep it within a quarter of a bit of H.
method-aifv-5-remark = Five trees and a peek of five bits keep it within a fifth of a bit of H.
method-3-ary-remark = It has two trees, and each of its digits counts here as log₂ 3 bits.
method-4-ary-remark = It has three trees, and each of its digits counts here as 2 bits.
method-5-ary-remark = It has four trees, and each of its digits counts here as log₂ 5 bits.
method-alphabetic-remark = It keeps the symbols’ order, and is never longer than the Hu-Tucker code.
method-aifv-simple-remark = It is made from Huffman’s tree with no search, and is never longer than that.
