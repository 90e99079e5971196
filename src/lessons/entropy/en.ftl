entropy-title = Entropy
entropy-summary = How few bits can a message take? Measure each symbol’s surprise, and see why no code can beat the mean.

setting-model = Model q
setting-model-hint = For the last chapter: one weight above zero for each symbol, in order

entropy-example-four = Four symbols
entropy-example-halves = Halves: L equals H
entropy-example-coin = A fair coin, misjudged
entropy-example-bent = A bent coin
entropy-example-die = A die, thought loaded
entropy-example-backwards = A backwards model
entropy-example-text = “abracadabra”

entropy-chapter-surprise = Surprise
entropy-chapter-code = A code
entropy-chapter-limit = The limit
entropy-chapter-model = A model

entropy-panel-source = A source gives one symbol after another
entropy-panel-surprise = The rarer, the more surprising
entropy-panel-entropy = The blocks’ area is the entropy
entropy-panel-code = A code writes each symbol as bits
entropy-panel-length = The blocks’ area is the mean length
entropy-panel-budget = A short codeword uses up more
entropy-panel-trade = Each length beside its surprise
entropy-panel-curve = Saving = log₂(share / p)
entropy-panel-model = What each symbol costs under the model
entropy-panel-cross-entropy = The blocks’ area is the cross-entropy
entropy-panel-divergence = Lost − saved = divergence D = { $divergence }

entropy-heading-source = The source
entropy-heading-message = A typical message from it
entropy-heading-coded = { COUNT($symbols, "symbol") } in { COUNT($bits, "bit") }
entropy-heading-strings = Strings of bits
entropy-heading-budget = Shares of the budget of 1
entropy-quantity-surprise = surprise in bits
entropy-quantity-length = codeword length in bits
entropy-quantity-cost = cost in bits
entropy-quantity-saving = bits saved
entropy-quantity-ratio = share / p
entropy-dots-beyond = { $count } not shown
entropy-key-saved = bits saved
entropy-key-lost = bits lost

entropy-table = The symbols
entropy-column-surprise = surprise
entropy-column-cost = cost
entropy-column-share = share
entropy-column-area = area
entropy-figure-cross = Cross-entropy
entropy-figure-divergence = Divergence D

entropy-listing =
    for each symbol of the source:
      surprise = log₂(1 / p)
    H = sum of p × surprise
    give each symbol a codeword
    L = sum of p × length
    shares add up to at most 1,
      and so L ≥ H
    cost = log₂(1 / q)
    D = (sum of p × cost) − H

entropy-source = A source picks each symbol at random, with its own probability p. We want to write its messages in as few bits as we can. Drag the source’s bars, and the picture follows.
entropy-surprise-first = A symbol’s surprise is log₂(1 / p): each halving of p adds one bit. For { $name }, p is { $p }, which gives { COUNT($surprise, "bit") }. Its block is as wide as p and as tall as the surprise.
entropy-surprise = For { $name }, p is { $p }, so its surprise log₂(1 / p) is { COUNT($surprise, "bit") }. A rarer symbol has a narrower and taller block.
entropy-surprise-lone = This source only ever gives { $name }. That is no surprise at all: log₂(1 / p) is 0 when p is 1.
entropy-area = The entropy H is the mean surprise: add up p × surprise, which is each block’s area. Melted down, the blocks would reach the line at H = { COUNT($entropy, "bit") } per symbol.
entropy-code = A code gives each symbol a string of bits, its codeword. This good one keeps its shortest codewords for the likeliest symbols. The lesson on Huffman’s code shows how to find their lengths.
entropy-code-lone = A code gives each symbol a string of bits, its codeword. A lone symbol tells nothing, but it still gets one bit, so that the decoder can count it.
entropy-tree = In the code tree, a codeword is the path from the root down to its symbol’s leaf. No codeword starts another, so this is a prefix code, and the decoder always knows where one ends.
entropy-length = Now each block is as tall as its codeword is long. Their area is the mean length, L = { COUNT($length, "bit") } per symbol. That is { $redundancy } above H. Could a cleverer code get below H?
entropy-length-exact = Now each block is as tall as its codeword is long. Their area is the mean length, L = { COUNT($length, "bit") } per symbol, and it matches H. Could a cleverer code get below H?
entropy-budget = A codeword uses up every string that starts with it, and each bit halves that share of the budget. With { COUNT($length, "bit") }, { $name } takes { $share }. Shares never overlap, so they add up to at most 1.
entropy-trade = The codeword of { $name } is { COUNT($saving, "bit") } shorter than its surprise. But that takes a share of the budget above its p. The p’s add up to 1 too, so another symbol must get less, and lose bits.
entropy-trade-none = No codeword here is shorter than its symbol’s surprise. That would take a share of the budget above the symbol’s p. The p’s add up to 1 too, so another symbol would get less, and lose bits.
entropy-curve = Can the savings outweigh the losses? A symbol saves surprise − length = log₂(share / p), so its dot is on this curve. The curve bends down: more share saves little, and less share loses a lot.
entropy-bound = Weigh each dot by p. Their mean, the diamond, cannot be above the curve. Its share / p is the sum of the shares, at most 1, so its saving H − L is at most 0. So every prefix code has L ≥ H.
entropy-model = A coder seldom knows p. It has a model, with a guess q for each symbol, and ideally spends log₂(1 / q) bits on it. For { $name }, q is { $q }, which costs { COUNT($cost, "bit") }. Drag the model’s bars.
entropy-cross = The model sets the heights, but symbols still come with their true p, which sets the widths. The area is the mean cost, called the cross-entropy: { COUNT($cross, "bit") } per symbol.
entropy-divergence = The model costs { $cross } where H = { $entropy } would do. The difference is the divergence, D = { COUNT($divergence, "bit") } per symbol. Drag the model’s bars: D is 0 only when every q equals its p.
entropy-divergence-none = This model guesses right, so it costs just H, and its divergence D is 0. Drag the model’s bars: any other guesses lose more bits than they save.

## Show the working

entropy-working-surprise = Surprise = log₂(1 / p)
entropy-working-share = Share of the budget = 1 / 2^length
entropy-working-saving = Bits saved = surprise − codeword length
entropy-working-guess = Guess q = the symbol’s weight in the model / the sum of all its weights
entropy-working-cost = Cost = log₂(1 / q)
entropy-working-cross = Cross-entropy = the sum of p × log₂(1 / q) over the symbols
entropy-working-divergence = Divergence D = cross-entropy − entropy H

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-entropy =
    A source gives symbols at random, each with its probability p. A symbol’s surprise is log₂(1 / p) bits, and the entropy H is the mean surprise. A code gives each symbol a codeword of l bits, and its mean length is L. Each sum here is over the symbols:
    #1
    A codeword uses up a share s of all long strings of bits, namely those that start with it. In a prefix code no string starts with two codewords, so the shares fit in a budget of 1. This is Kraft’s inequality:
    #2
    A symbol saves log₂(s / p) bits beside its surprise. The logarithm bends down, so a mean of logarithms is at most the logarithm of the mean. That is Jensen’s inequality, and it shows that L is never below H:
    #3
    A model’s guesses q add up to 1, just as shares do, and a symbol ideally costs log₂(1 / q) bits. So by the same argument the mean cost, the cross-entropy, is never below H. This is Gibbs’ inequality, and the excess is the divergence D:
    #4

## The quiz

quiz-entropy-surprise = The probability of { $name } is { $p }. What is its surprise, in bits?
quiz-entropy-surprise-right = The surprise is log₂(1 / p). With p = { $p }, that is { $surprise }.
quiz-entropy-no-logarithm = That is 1 / p. The surprise is its logarithm: how many times 1 must be doubled to reach it.
quiz-entropy-is-area = That is p × log₂(1 / p), the area of its block. The surprise is the block’s height alone.
quiz-entropy-base-ten = That is the logarithm to base 10. Bits need base 2, so divide it by the logarithm of 2.
quiz-entropy-entropy = What is the entropy H, the mean surprise, in bits per symbol?
quiz-entropy-length = The probabilities are { $probabilities }, in the source’s order. What is the mean length L?
quiz-entropy-cross = What does this model cost on average, in bits per symbol?
quiz-entropy-mean-right = Multiply each symbol’s bits by its p, and add up the products. That gives { $mean }.
quiz-entropy-plain-mean = That counts every symbol equally. A likelier symbol comes more often, so multiply each symbol’s bits by its p.
quiz-entropy-plain-sum = That adds up the bits of all the symbols. Multiply each by its p first.
quiz-entropy-is-entropy = That is the entropy H. It is reached only if every symbol takes exactly as many bits as its surprise.
quiz-entropy-by-guesses = That multiplies each cost by q, and is what the model expects. But the symbols come with their true p.
quiz-entropy-share = The codeword of { $name } has { COUNT($length, "bit") }. What share of all long strings of bits start with it?
quiz-entropy-share-right = Each bit keeps half of the strings, so a length of { $length } gives { $share }.
quiz-entropy-share-wrong = Start from all the strings, and halve them once for each bit. A length of { $length } gives { $share }.
