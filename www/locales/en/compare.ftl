compare-title = Compare the codes
compare-summary = Every method on one source: how close to the entropy, at what delay, and with how large a tree.

compare-example-four = Four symbols
compare-example-skewed = One very likely symbol
compare-example-dyadic = Powers of ½
compare-example-ten = Ten symbols
compare-example-pangram = A whole alphabet

compare-chapter-methods = Methods
compare-chapter-best = Shortest
compare-panel-table = Each name opens its lesson on this source
compare-column-method = method
compare-column-delay = delay
compare-column-size = nodes
compare-delay-bits =
    { $bits ->
        [0] none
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

compare-start = No code can go below H = { $entropy } bits per symbol. Coming closer costs nodes or states, and delay: bits that the decoder looks ahead, or symbols that the encoder waits for.
compare-method = { $method } has L = { $length }, which is { $redundancy } above H. { $remark }
compare-out-of-reach = { $method } has no result here: this source has too many symbols for it, or too few.
compare-best = Of the methods whose delay has a bound, none is shorter on this source than { $method }: L = { $length }, which is { $redundancy } above H.
compare-open = Open its lesson →
