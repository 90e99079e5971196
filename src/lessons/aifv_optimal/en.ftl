aifv-optimal-title = The optimal AIFV code
aifv-optimal-summary = Put a price on masters, buy the cheapest trees, and correct the price until it stays.

setting-solver = Solver
setting-solver-dp = Dynamic programming
setting-solver-astar = A* search
setting-solver-ip = Integer program

aifv-optimal-example-four = Four symbols
aifv-optimal-example-ten = Ten symbols
aifv-optimal-example-far = Starting far off
aifv-optimal-example-search = By A* search
aifv-optimal-example-program = By integer program

optimal-chapter-price = Price
optimal-panel-rounds = The rounds
optimal-panel-levels = The cheapest choice on each level
optimal-panel-variables = The program’s whole numbers
optimal-column-new = new C
optimal-column-leaves = { $tree } leaves
optimal-column-masters = masters
optimal-axis-cost = cost (bits)
optimal-axis-price = price C
optimal-figure-goal = Round’s goal: L
optimal-figure-goal-redundancy = Goal’s redundancy

optimal-listing =
    choose a price C for a master
    repeat:
      buy the cheapest T₀ and T₁
      find their L₀, L₁, Q₀₁ and Q₁₀
      C ← (L₁ − L₀) / (Q₀₁ + Q₁₀)
    until C stays the same

optimal-try = A master saves bits now, but sends the next symbol to the longer tree T₁, so it is charged a price C. These are the cheapest trees at C = { $price }. Drag C, and watch them change.
optimal-level-first = At C = { $price }, dynamic programming finds the least cost from any count of placed symbols, free nodes and slaves. So on level 0 { $first }, and { $second }.
optimal-level = On level { $level }, { $first }, and { $second }. Free nodes that get no symbol branch, and every symbol still waiting pays one more bit.
optimal-level-none = { $tree } places nothing
optimal-level-leaves =
    { $tree } gives { $leaves } { $count ->
        [one] a leaf
       *[other] leaves
    }
optimal-level-masters = { $tree } pays C for { $masters }
optimal-level-both = { optimal-level-leaves } and pays C for { $masters }
optimal-search = At C = { $price }, A* searches for each tree as a partition of an interval. Expansions for the two: { $effort }.
optimal-watch = Watch that search →
optimal-program = At C = { $price }, an integer program chooses how many leaves and masters each level has. Its constraints say that a level has just the nodes that the levels above it give.
optimal-measure = T₀ has mean length { $first } and leads to T₁ with probability { $leave }. T₁ has { $second } and leads back with { $back }. So each tree’s cost is a line in C.
optimal-reprice = The lines cross at C = ({ $second } − { $first }) / ({ $leave } + { $back }) = { $fair }, at the height of this code’s L, { $length }. That is what a master really costs, so it is the next price.
optimal-settled = The lines cross at C = { $fair }, where the price already stands. No trees are cheaper there, so no code is shorter: L = { $length }.

## The workings

aifv-optimal-working-start = The usual first price = log₂(4 / 3), because T₁ may start with only 3 of the 4 pairs of bits
aifv-optimal-working-price = The price after round { $round } = (L₁ − L₀) / (Q₀₁ + Q₁₀)
aifv-optimal-working-leave = Q₀₁ = the sum of the probabilities of T₀’s masters
aifv-optimal-working-back = Q₁₀ = the sum of the probabilities of T₁’s leaves

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-optimal =
    The two trees depend on each other: a master saves bits now, but sends the next symbol to the longer tree T₁. Charging a price C for each master lets us choose them separately. Let Lₖ be the mean length of Tₖ, and Qₖⱼ the probability that it leads to Tⱼ. For each k, buy the tree for which this is least:
    #1
    Those trees show what a master really costs, and that is the next price:
    #2
    Once the price stays the same, no AIFV code is shorter. For n symbols, dynamic programming finds each round’s trees in time of order n³.

## The quiz

quiz-aifv-optimal-share = The trees are complete. What is Q₀₁, the probability that T₀ leads to T₁?
quiz-aifv-optimal-masters =
    { $count ->
        [0] T₀ has no master, so it never leads to T₁.
       *[other] T₀ leads to T₁ on its masters: { $masters }, of probability { $share }.
    }
quiz-aifv-optimal-share-why =
    { $kind ->
        [leaves] That is the probability of T₀’s leaves, which stay in T₀. { $fact }
        [back] That is Q₁₀, the probability of T₁’s leaves. { $fact }
        [count] That counts symbols, and not their probabilities. { $fact }
       *[own] { $fact }
    }
quiz-aifv-optimal-price = At price C, T₀ costs L₀ + Q₀₁C and T₁ costs L₁ − Q₁₀C. What is the next price?
quiz-aifv-optimal-crossing = The costs are equal at (L₁ − L₀) / (Q₀₁ + Q₁₀) = { $gap } / ({ $leave } + { $back }).
quiz-aifv-optimal-price-why =
    { $kind ->
        [gap] That is only L₁ − L₀. { quiz-aifv-optimal-crossing }
        [back] That leaves out Q₀₁. { quiz-aifv-optimal-crossing }
        [share] That is how often T₁ is used. { quiz-aifv-optimal-crossing }
        [old] That is the old price. { quiz-aifv-optimal-crossing }
       *[own] { quiz-aifv-optimal-crossing }
    }
