partition-title = A* partition search
partition-summary = Search for the best way to share an interval among the symbols, and watch the OPEN list at work.

setting-budget = Node budget
setting-heuristic = Heuristic
setting-heuristic-thesis = Simple
setting-heuristic-width = Stronger
setting-heuristic-merging = Merging
setting-precision-2 = 2 bits
setting-precision-3 = 3 bits
setting-precision-4 = 4 bits
setting-repeat = Search
setting-repeat-no = Once
setting-repeat-yes = Repeat

partition-example-four = Four symbols
partition-example-ten = Ten symbols: a long search
partition-example-stronger = Ten: the stronger h
partition-example-repeated = Ten: repeat to the optimum
partition-example-three = Three symbols
partition-example-skewed = One likely symbol
partition-example-merging = Ten: merging equal nodes
partition-example-precision = Precision 3
partition-example-proof = Proof: the goal is optimal

partition-chapter-search = { $state }
partition-chapter-code = Code
partition-chapter-goal = Goal
partition-panel-open =
    OPEN, least f first: { $count ->
        [one] 1 node
       *[other] { $count } nodes
    }
partition-panel-mixed = OPEN, out of order: { COUNT($count, "node") }
partition-panel-tree = Search tree, with each node’s f
partition-panel-bar = The intervals of node #{ $node }
partition-panel-dropped = This child is dropped
partition-panel-chart = f rises as OPEN grows
partition-panel-candidates = Huffman’s partition, over the candidates
partition-panel-costs = What it costs: { COUNT($length, "bit") } per symbol in all
partition-panel-result = { $state } gives { $tree }  ·  f = { $f }
partition-panel-effort = Expansions with each heuristic
partition-column-total = in all
partition-key-at-best = at best
partition-table = Intervals of #{ $node }
partition-column-node = node
partition-column-given = given
partition-column-interval = interval
partition-column-cost = cost
partition-column-share = p × cost
partition-out = out
partition-take = take
partition-skip = skip
partition-key-expanded = expanded
partition-key-open = in OPEN
partition-key-free = free
partition-key-hoped = counted in h
partition-key-struck = struck out
partition-key-next = next
partition-axis-expansions = expansions
partition-axis-f = f (bits)
partition-axis-open = nodes in OPEN
partition-figure-state = State
partition-figure-expansions = Expansions
partition-figure-optimal = Optimal AIFV’s L
partition-figure-goal = Goal: mean length L
partition-figure-goal-redundancy = Goal: redundancy
partition-sheet-sums = sums
partition-sum-complete = h = 0, as every symbol is placed
partition-sum-dropped = No room is left for the other symbols
partition-sum-width = h = { $h }, as all must fit in the free width
partition-sum-parent = h = { $h }, so that f does not fall
partition-card-dropped = × no room

partition-listing =
    OPEN ← the empty partition
    repeat:
      take out the least f = g + h
      if it is complete: stop
      take: give the first candidate to the next symbol
      skip: strike that candidate out
    read the two results as T₀, T₁
partition-length-optimal = T₀ codes { $share }% of the symbols and T₁ the rest, so L = { $length }. For this source, that is as short as the optimal AIFV code.
partition-length-again = That gives L = { $length }. But these trees say that a (1)w really costs { $fair } more than its length, not { $price }. So both searches run again at that price.
partition-effort = Given the time, both find equally good partitions. The simple heuristic takes { COUNT($thesis, "expansion") }. The stronger one, which shares out the width left and skips alike candidates together, takes { $width }.
partition-length-longer = T₀ codes { $share }% of the symbols, so L = { $length }. The optimal AIFV code has { $optimal }: the best partition for each state need not make the best code.
partition-repeat = Set Search to Repeat →

partition-opening-cost = Each digit of a word w picks a half of the bar [0, 4), so w has an interval, written (0)w. Huffman’s code is a partition into such intervals, at { COUNT($length, "bit") } per symbol. Is there a cheaper one?
partition-opening-candidates = A symbol may get (0)w, the whole interval of a word w, or (1)w, its first ¾. After a (1)w the next symbol must fit in that ¾: a second state, [0, 3). So a (1)w costs a price of { COUNT($price, "bit") } more.
partition-start-whole = A node’s g is the cost of the symbols placed, none as yet. Its h lends the rest the widest candidates left, overlaps ignored, and sums p × cost. That is never too much: here h = { $h }.
partition-start-stronger = The stronger h also knows that the symbols left must share the width left, which bounds their cost much as an entropy does. Here h = { $h }, and it is never too much.
partition-skip-alike = Skip: all candidates as wide as { $candidate } are alike, so they are struck out together. { partition-child }
partition-start-three-quarters = Now for the second state, [0, 3), which is all that the next symbol has after a (1)w. Candidates that overlap [3, 4) are struck out from the start, and h = { $h }.
partition-child =
    The child #{ $node } has f = { $g } + { $h } = { $f }, { $rank ->
        [0] and joins
       *[other] so it lands at place { $rank } of { $open } in
    } OPEN.
partition-pop = Node #{ $node } leaves OPEN, as its f = g + h = { $g } + { $h } = { $f } is the least. The next symbol is { $name }, and the widest candidate left is { $candidate }.
partition-take-child = Take: { $name } gets { $candidate }, which adds { $p } × { COUNT($cost, "bit") } to g, and what overlaps it is struck out. { partition-child }
partition-take-dropped = Take: if { $name } got { $candidate }, no room would be left for the other symbols. So this child is dropped.
partition-skip-child = Skip: { $candidate } is struck out, so the symbols left must hope for later ones. { partition-child }
partition-skip-dropped = Skip: without { $candidate } too few candidates are left for the other symbols. So this child is dropped.
partition-goal = Node #{ $node } leaves OPEN with every symbol placed, at f = { $f }. Nothing in OPEN has a smaller f, and f never falls, so this is the best partition for this state.
partition-stopped = The search stops at its budget of { COUNT($expansions, "expansion") }, with { COUNT($open, "node") } still in OPEN. All that it has shown is that the best partition costs at least { COUNT($f, "bit") }.
partition-code = With 0 and 1 exchanged, the two partitions are an AIFV code: (0)w is a leaf and (1)w a master. Each f is its tree’s mean length, plus the price, { COUNT($price, "bit") }, whenever a master is used.
partition-candidate =
    { $name }:  { $cost ->
        [one] 1 bit
       *[other] { $cost } bits
    }
partition-error-budget = The search stopped at its budget of { COUNT($budget, "expansion") }. { $advice } Or try the AIFV lesson, which needs no search.
partition-advice-both = Raise the budget, or set Heuristic to Merging.
partition-advice-budget = Raise the budget, or use fewer symbols.
partition-advice-heuristic = Set Heuristic to Merging.
partition-advice-symbols = Use fewer symbols.

## The merging search

partition-panel-states = The states, up to mirroring
partition-panel-round = Round { $round }: each state’s best partition
partition-panel-reached = The states that are reached
partition-column-price = price
partition-column-expansions = nodes
partition-column-time = share
partition-column-length = length
partition-key-reserved = reserved
partition-merging-listing =
    for each state:
      OPEN ← the empty partition
      take out the least f = g + h
        if it is complete: stop
        take: fit one of its class
        skip: go to the next class
        keep the best of equal nodes
    join the states into a code
partition-merging-states = With { COUNT($precision, "bit") } of precision the bar is [0, { $full }). A state is the part of it that a symbol can leave for the next, and has one of { $count } shapes. Its price is log₂({ $full } / its width). Each needs its best partition.
partition-merging-start = First comes [0, { $full }). A candidate is a state shrunk into a word’s interval, and costs length + price. Those of one shape and length are a class. No partition of this state can cost less than h = { $h }.
partition-merging-pop = Node #{ $node } leaves OPEN, as its f = g + h = { $g } + { $h } = { $f } is the least. It decides on the class with the shape { $state } and words of length { $length }, which costs { $cost }.
partition-merging-children =
    Each different way to fit such a candidate is a take child, and the skip child goes to the next class. Joining OPEN: { $kept }.{ $merged ->
        [0] {""}
       *[other] {" "}Merged into a node that leaves the same free room and is no dearer: { $merged }.
    }{ $dropped ->
        [0] {""}
       *[other] {" "}Out of room: { $dropped }.
    }
partition-merging-first-round = Every other state is searched in the same way, with { COUNT($expansions, "expansion") } in all. Each interval leads to the state of its own shape, so these partitions make a code, with L = { $length }.
partition-merging-round = Each price is corrected to what its state really cost in the last code, and all the states are searched again. Now L = { $length }, but the prices have not settled.
partition-merging-last-round = At the corrected prices, L = { $length } equals the least of f − price over the states. No code with this precision can be below that, so the search is over.
partition-merging-aifv = The optimal AIFV code has { $aifv }.
partition-merging-as-aifv = The optimal AIFV code has the same.
partition-merging-code = The coder reaches { COUNT($count, "state") }, and L = { $length }. { $comparison } The best partition for each state need not make the best code.
partition-merging-best = The coder reaches { COUNT($count, "state") }, and L = { $length }. No code with this precision is shorter. { $comparison }

## The workings

partition-working-class = Cost of a candidate = the length of its word + log₂(the width of the bar / the width of its state)
partition-working-h-least = h = the sum of probability × the least cost that any candidate can still have, over the other symbols
partition-working-g = g = the sum of probability × cost over the symbols that are placed
partition-working-h = h = the sum of probability × cost over the other symbols, if they got the first candidates left, one each
partition-working-h-width = Put a charge on width, and let each waiting symbol pick the size that is cheapest for it. Then h = the sum of probability × cost, plus the charge × (the width picked − the width that is free)
partition-working-h-parent = What the parent could not beat, its child cannot beat either. So h = the parent’s f − this node’s g
partition-working-f = f = the cost so far g + the estimate h
partition-working-cost = Cost of a (1)w = the length of w + the price
partition-working-price = Price C = log₂(the room in [0, 4) / the room in [0, 3))
partition-working-fair = Corrected price = (mean length of T₁ − that of T₀) / (the chance of going from T₀ to T₁ + the chance of going back), for the last code found
partition-working-optimal = The optimal AIFV code’s L = the sum of share × mean length over its own two trees

## The rows in “Compare the codes”

method-partition = A* partition
method-partition-3 = A* at precision 3
method-partition-remark = It is the best that each state of a two-bit arithmetic code can do on its own.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-partition =
    Each digit of a word picks a half of the bar [0, 4). A symbol may get a word’s whole interval, or its first three quarters, after which the next symbol has only [0, 3). These are also the two states of an arithmetic coder with two bits of precision. Which partition of each is best? A symbol of probability p that gets the fraction q of the bar costs −log₂ q bits. Summed over the symbols placed so far, that is g:
    #1
    A* adds h, an estimate for the other symbols that is never too high, and always expands the node with the least f:
    #2
    So the first complete partition to leave OPEN is the best for its state. The two states’ partitions make an AIFV code. It need not be optimal, but repeating the search with corrected prices makes it so.
    With k bits of precision the bar is [0, 2ᵏ), and there are many more states and candidates. The merging search, which is our own, takes them in classes of one length and shape. What a node can still become depends only on the shapes of its free room, so of nodes that are alike in that, it keeps the cheapest. With Repeat, it ends at the best code of that precision.

## The quiz

quiz-partition-open = Which node leaves OPEN next?
quiz-partition-open-why =
    { $kind ->
        [own] No node in OPEN has a smaller f = g + h than its { $f }.
        [tie] It ties at f = { $f }. The run takes #{ $own }: of equal nodes, the one with more symbols placed, and then the older.
        [cheap] Its g is smaller, but A* goes by f = g + h: it has { $f }, and #{ $own } has { $least }.
        [deep] It has placed more symbols, but A* goes by f: it has { $f }, and #{ $own } has { $least }.
       *[wrong] Its f is { $f }, and #{ $own } has only { $least }. The least f leaves first.
    }
quiz-partition-take = Take: { $name } ({ $p }) gets { $candidate }. A (0)w costs w’s length, and a (1)w { $price } more. What is the child’s g?
quiz-partition-take-why =
    { $kind ->
        [own] The parent’s g grows by p times the cost: { $g } + { $p } × { $cost }.
        [wrong-price] Only a (1)w pays the price, so { $candidate } costs { $cost }: g = { $g } + { $p } × { $cost }.
        [unweighted] The cost must be weighted by the probability: g = { $g } + { $p } × { $cost }.
        [without-parent] That leaves out the symbols placed before: g = { $g } + { $p } × { $cost }.
       *[from-f] That adds to the parent’s f, which holds its h too: g = { $g } + { $p } × { $cost }.
    }
quiz-partition-hope = { $candidate } for { $name } ({ $p })
quiz-partition-skip = The skip child hopes for { $hopes }. The price is { $price }. What is its h?
quiz-partition-skip-why =
    { $kind ->
        [no-price] A (1)w costs the price on top of its length: h = { $sum }.
        [unweighted] Each cost must be weighted by its probability: h = { $sum }.
        [with-g] That is f, which holds the symbols placed too: h = { $sum }.
        [parent] That is the parent’s h, which counted on the skipped candidate: h = { $sum }.
       *[own] h sums p × cost over the symbols left: { $sum }.
    }
