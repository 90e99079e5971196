poisson-title = Real-time codes
poisson-summary = Symbols arrive at random, and each cuts off the word before it. Find the code that loses least: it need not be Huffman’s.

setting-view-channel = Channel
setting-view-search = Search
setting-view-merge = Exact merge
setting-view-bounds = Bounds
setting-arrival-rate = Arrival rate λ
setting-channel-rate = Channel rate R
setting-arrivals = Arrivals
setting-search = Algorithm
setting-search-all = All splits
setting-search-sorted = Sorted
setting-search-recurrence = Recurrence
setting-zero = P(0)

poisson-example-loses = Where Huffman loses
poisson-example-busy = A busy channel
poisson-example-all = Search: every split
poisson-example-sorted = Search: with pruning
poisson-example-recurrence = Search: joining trees
poisson-example-merge = The exact merge
poisson-example-likely = One likely symbol
poisson-example-bounds = Bounds, in nats and bits
poisson-example-past = Past a formula’s limit

error-zero = P(0) must be a number from 0.001 to 0.999.
error-search-limit =
    For { COUNT($symbols, "symbol") } this search would evaluate { $kind ->
        [floor] more than 1e{ $trees }
        [about] about { $trees }
       *[exact] { $trees }
    } trees, and the site stops at { $limit }. The “Exact merge” view finds the same optimum at once.

poisson-optimal = Optimal
poisson-figure-optimal = Optimal code’s I
poisson-figure-huffman = Huffman’s I
poisson-figure-gain = Gain over Huffman
poisson-figure-length = Optimal code’s L
poisson-figure-goal-optimal = Goal: optimal I
poisson-figure-goal-gain = Goal: gain
poisson-figure-goal-length = Goal: optimal L
poisson-figure-survival = A digit survives, q
poisson-figure-bits = Bound, in bits
poisson-figure-nats = Bound, in nats

## The channel

poisson-chapter-arrivals = Arrivals
poisson-chapter-long-run = The long run
poisson-panel-timeline = The same arrivals, sent in two codes
poisson-panel-information = Information delivered, I
poisson-panel-loss = Symbols lost
poisson-axis-time = time
poisson-axis-arrivals = arrivals
poisson-axis-nats = nats/arrival
poisson-axis-share = share of arrivals
poisson-lost = { $count } lost
poisson-key-delivered = delivered
poisson-key-cut = cut off
poisson-key-formula = formula

poisson-channel-listing =
    for each arrival x:
      start sending x’s ℓ digits
      if the next comes within ℓ/R:
        x is cut off, and lost
      else:
        −ln p(x) nats get through
    in the long run, I is
      Σ −p ln p × exp(−λℓ/R)

poisson-start = Symbols arrive at random, { $arrivals } in unit time on average, and the channel sends { COUNT($digits, "digit") } in that time. The newest symbol matters most, so an arrival cuts off any word that is still being sent.
poisson-arrival = { $name } arrives, and there is time for { COUNT($room, "digit") } before the next.
poisson-both-survive = Huffman’s { $huffman } and the optimal code’s { $optimal } both get through, and each delivers { COUNT($nats, "nat") }.
poisson-both-lost = That is too little for Huffman’s { $huffman } and for the optimal code’s { $optimal }: both lose the symbol.
poisson-optimal-survives = Huffman’s { $huffman } is cut off, but the optimal code’s { $optimal } gets through, and delivers { COUNT($nats, "nat") }.
poisson-huffman-survives = Huffman’s { $huffman } gets through with { COUNT($nats, "nat") }. The optimal code’s { $optimal } is cut off: that is the price of its shorter words.
poisson-so-far = After { COUNT($count, "arrival") }, Huffman’s code averages { COUNT($huffman, "nat") } and the optimal code { $optimal }.
poisson-settling = Chance evens out, and the means settle on the formula’s dashed lines.
poisson-end = The formula gives { $huffman } and { $optimal }: a longer code, L = { $length } against { $shortest }, delivers { $gain } more.
poisson-end-as-short = The formula gives { $huffman } and { $optimal }: both codes have the least L, { $length }, yet one delivers { $gain } more.
poisson-end-early = The formula gives { $huffman } and { $optimal }, but this run is too short to show that above chance.
poisson-end-equal = The formula gives { $optimal } for both: here Huffman’s code is optimal too.

## The searches

poisson-chapter-search = Search
poisson-panel-first = The first tree, with its lengths
poisson-panel-tried = The tree being tried, with its lengths
poisson-panel-last = The last tree tried
poisson-panel-best = Best so far: I = { $nats }
poisson-panel-no-best = Best so far: none
poisson-panel-log = The latest trees
poisson-panel-work = The work of each search
poisson-axis-trees = trees evaluated
poisson-key-distinct = distinct lists
poisson-column-tree = tree
poisson-column-lengths = lengths
poisson-note-grown = split further
poisson-note-pruned = pruned
poisson-note-repeat = repeats { $first }
poisson-note-best = new best
poisson-figure-best = Best I so far
poisson-figure-best-length = Best tree’s L
poisson-figure-evaluated = Trees evaluated
poisson-figure-repeats = Repeats
poisson-figure-pruned = Branches pruned

poisson-all-listing =
    grow(tree), from lengths 1 1:
      if it has n leaves:
        find I, and keep the best
      else for each leaf:
        split that leaf in two
        grow(the new tree)
poisson-sorted-listing =
    grow(tree), from lengths 1 1:
      if its lengths fall: drop it
      if it has n leaves:
        find I, and keep the best
      else for each leaf:
        split that leaf in two
        grow(the new tree)
poisson-recurrence-listing =
    trees(n), from one leaf up:
      for i from 1 to n/2:
        for each A in trees(i),
            B in trees(n − i):
          join A and B at a root
    for each tree of n leaves:
      find I, and keep the best

poisson-trees =
    { $trees ->
        [one] one tree
       *[other] { $trees } trees
    }
poisson-all-start = Algorithm 1 starts from two leaves, and splits each leaf in turn until there are { $symbols }. That makes (n − 1)! trees, or here { poisson-trees }. In each, the shortest words go to the largest w = −p ln p.
poisson-sorted-start = Only the lengths matter to I, and not their order. So Algorithm 2 splits each leaf in turn, but drops any tree whose lengths do not ascend. For { COUNT($symbols, "symbol") } that leaves { poisson-trees }.
poisson-recurrence-start = A tree is two smaller trees under one root, and swapping them changes no length. So Algorithm 3 joins only a smaller one on the left to a larger on the right. For { COUNT($symbols, "symbol") } that makes { poisson-trees }.
poisson-first-tree = The first tree has lengths { $lengths }.
poisson-split = Splitting leaf { $leaf } gives the lengths { $lengths }.
poisson-joined =
    A tree of { $left ->
        [one] one leaf
       *[other] { $left } leaves
    } (lit) is joined to one of { $right }, which gives the lengths { $lengths }.
poisson-grown = It has { $leaves } of the { COUNT($symbols, "leaf", "leaves") }, so its own leaves are split next.
poisson-pruned = They do not ascend, so this tree is dropped, with all that would grow from it. The same lengths are reached in order elsewhere.
poisson-repeat = Tree { $first } had the same lengths, and so the same I. The search cannot tell, and evaluates them again.
poisson-best = With the shortest words on the largest w, it delivers I = { $nats }: the best so far.
poisson-worse = It delivers I = { $nats }, which does not beat { $best }.
poisson-search-end = The best lengths are { $lengths }, with I = { $nats }. The search evaluated { poisson-trees }, of which { $lists } had new lengths. Even those grow exponentially with n, but the exact merge needs no search.

## The exact merge

poisson-panel-left = The weights’ sum, and what each merge costs
poisson-column-weight = w = −p ln p
poisson-bar-left = left:
poisson-bar-delivered = I =
poisson-tick-entropy = H = { $nats }

poisson-merge-listing =
    weigh each symbol w = −p ln p
    q = exp(−λ/R)
    until one node is left:
      take the two lightest
      merge them into a node
        of weight q (w₁ + w₂)
    the last weight is I

poisson-merge-start = Each symbol weighs w = −p ln p, its part of the entropy. Each digit of its word survives with probability q = { $survival }, so it delivers w times q to the power of its length.
poisson-pick = The two lightest nodes are { $one } ({ $first }) and { $other } ({ $second }). They have least to lose from one more digit, so they become siblings.
poisson-join = Every word below the new node is one digit longer, so it survives only q times as often. The node weighs { $survival } × ({ $first } + { $second }) ≈ { $merged }, and is sorted back in.
poisson-merged = The last weight is I = { $optimal }, and Huffman’s code delivers { $huffman }.
poisson-merged-equal = So here Huffman’s code is optimal too, though it minimises L and not the loss.
poisson-merged-differs = Huffman adds up p, but here the weights are w, and each merge shrinks them. So the trees differ.
poisson-merged-passed = { $likeliest } is the likeliest, yet { $other } gets a shorter word: past p = 1/e, a likelier symbol has less w to deliver.
poisson-flooded = Symbols come so fast that next to nothing gets through in any code.
poisson-one-symbol = A lone symbol is no surprise, so it has no information to deliver: I = 0, whatever its word.

## The bounds

poisson-chapter-bounds = Bounds
poisson-chapter-blocks = Blocks
poisson-panel-bounds = The most that can be delivered
poisson-panel-lengths = Best lengths, for blocks of { $bits }
poisson-panel-gap = Why a real code falls short of the bound in nats
poisson-axis-block = block length k, for 2ᵏ symbols
poisson-axis-block-nats = I (nats/block)
poisson-key-nats = real lengths in nats
poisson-key-bits = real lengths in bits
poisson-key-whole = whole bits
poisson-column-ones = ones
poisson-column-whole = whole bits
poisson-column-bits = in bits
poisson-column-nats = in nats
poisson-gap-delivered = delivered { $nats }
poisson-gap-rounding = whole digits { $nats }
poisson-gap-unit = the unit { $nats }

poisson-bounds-listing =
    with real lengths, at best
      I = (Σ w^β)^(1/β)
    in nats, Σ exp(−ℓ) = 1:
      β = R / (R − λ)
    in bits, Σ 2^(−ℓ) = 1:
      β = R ln 2 / (R ln 2 − λ)
    in whole bits:
      I from the exact merge

poisson-bounds-start = Each symbol here is a block of k bits, each 0 with probability { $zero }. If lengths could be any real numbers, a formula would give the best I, which no real code can beat. It depends on what a length counts.
poisson-bound-nats = Takeda’s thesis measures lengths in nats, which for k = 1 gives I = { $nats }. But a nat is 1.44 bits, so that is a channel 44% faster than the one that a binary code has.
poisson-bound-bits = In bits, the same formula has R ln 2 in place of R, and gives I = { $nats }. This is the fair bound for a binary code. Any gap that is left is the cost of whole digits.
poisson-bound-nats-past = The formula in nats needs λ < R, and here λ/R = { $load }, so it does not hold. The best is then to send one symbol in no time and give up the rest: the bound is the largest w, { $nats }.
poisson-bound-bits-past = The formula in bits needs λ/R < ln 2, and here λ/R = { $load }, so it does not hold. The bound is then the largest w, { $nats }: one symbol is sent in no time, and the rest are given up.
poisson-block = Blocks of { $bits } make { COUNT($symbols, "symbol") }, and their optimal code delivers { $nats }.
poisson-block-gap = Of its gap to the bound in nats, { $share }% is only the unit, and { $rest }% the cost of whole digits.
poisson-block-bits-past = The formula in bits does not hold, as λ ≥ R ln 2: that bound is the largest w. The unit is { $share }% of the gap.
poisson-block-both-past = Neither formula holds, as λ ≥ R: both bounds are the largest w, and the gap is all due to whole digits.

sheet-delivered = { $name }: delivered

## The workings

poisson-working-survival = A digit survives with probability q = e^(−λ / R)
poisson-working-weight = Weight w = −p ln p
poisson-working-information = { $name } = the sum of w × q^ℓ over the symbols
poisson-working-gain = Gain = the optimal code’s I / Huffman’s I − 1
poisson-working-room = Digits that there is time for = the time until the next arrival × R, rounded down to two places
poisson-working-nats = A symbol’s information in nats = −ln p
poisson-working-mean = Mean so far = the nats that this code has delivered / the number of arrivals
poisson-working-merge = A merged node’s weight = q × (w₁ + w₂)
poisson-working-trees = (n − 1)! = 1 × 2 × … × (n − 1), as a tree has one way to split for each leaf
poisson-working-bound-nats = Bound in nats = (Σ w^β)^(1/β), where β = R / (R − λ) = { $beta }
poisson-working-bound-bits = Bound in bits = (Σ w^β)^(1/β), where β = R ln 2 / (R ln 2 − λ) = { $beta }
poisson-working-bound-past = Where its formula does not hold, a bound is the largest weight, w = −p ln p
poisson-working-load = Arrivals to expect while one digit is sent = λ / R
poisson-working-blocks = The number of blocks of k bits = 2ᵏ
poisson-working-unit = The unit’s share of the gap = (bound in nats − bound in bits) / (bound in nats − I)
poisson-working-rounding = Whole digits’ share of the gap = (bound in bits − I) / (bound in nats − I)

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-poisson =
    Symbols arrive at random, at rate λ, and the channel sends R digits in unit time. Each arrival cuts off the word being sent, so every digit gets through with probability q. A symbol of probability p has the weight w, its part of the entropy:
    #1
    With words of length ℓ, the information delivered for each arrival is I nats, summed over the symbols:
    #2
    Huffman’s code minimises the mean length, which need not maximise I. But its idea still works: merge the two lightest weights, w₁ and w₂, and multiply by q for the extra digit. The last weight left is the greatest I.
    #3

## The quiz

quiz-poisson-weight = A digit survives with probability q = { $survival }. What does the merged node weigh?
quiz-poisson-weight-why =
    { $kind ->
        [own] Every word below it gets one more digit: { $survival } × ({ $weights }).
        [sum] That is Huffman’s plain sum. Here the new digit must survive too: { $survival } × ({ $weights }).
        [one] Both nodes get a new digit, and not only the lighter: { $survival } × ({ $weights }).
       *[twice] Each word gets just one new digit, so q comes in once: { $survival } × ({ $weights }).
    }
quiz-poisson-arrival = { $name } arrives, with time { $gap } until the next, at R = { $rate }. Huffman sends { $huffman }, and the optimal code { $optimal }. Which get through?
quiz-poisson-survivors =
    { $kind ->
        [both] Both
        [huffman] Only Huffman’s
        [optimal] Only the optimal code’s
       *[neither] Neither
    }
quiz-poisson-arrival-why = There is time for { $gap } × { $rate } ≈ { COUNT($room, "digit") }. Huffman’s word needs { $huffman }, and the optimal code’s { $optimal }.
quiz-poisson-mixed = The nodes, out of order
