proof-partition-panel-line = The nodes of OPEN, each at its f
proof-partition-panel-costs = Bits in the f of n, and in R
proof-partition-line-rival = R costs { $cost }
proof-partition-line-ancestor = n = #{ $node }, f = { $cost }
proof-partition-line-goal = G = #{ $node }, f = { $cost }
proof-partition-bar-rival = rival R
proof-partition-bar-node = node n
proof-partition-bar-goal = goal G
proof-partition-figure-goal = Cost of G
proof-partition-figure-rival = Cost of R
proof-partition-working-cost = Cost of a partition = the sum of probability × bits over the symbols
proof-partition-error-budget = The proof needs a finished search, and this one passed its budget of { $budget }. Raise the budget, or use fewer symbols.
proof-partition-listing =
    take any rival partition R
    f never overestimates R
    OPEN keeps an ancestor of R
    G left OPEN before that node
    so G costs no more than R

proof-partition-states-theorem =
    Theorem
    The first complete node $G$ to leave OPEN has the least cost $c$ of any partition $R$.
proof-partition-states-estimate =
    The estimate is never too high
    If the partition $R$ descends from the node $n$, then
proof-partition-states-cover =
    Nothing is lost
    Until the search ends, some node in OPEN leads to $R$.
proof-partition-states-goal =
    The goal goes first
    $G$ had the least $f$ in OPEN, and a complete node has $h = 0$.

proof-partition-claim = A* stops at its goal G, and never looks at most partitions. How can it know that none is cheaper? Take any rival R, such as this one, and follow it through the search.
proof-partition-estimate = R descends from the root, as every partition does. A node’s f gives each waiting symbol the cheapest candidate that is left, overlaps or not. R cannot do better for any of them.
proof-partition-takes = Node #{ $parent } is expanded. R gives { $interval } to { $name }, so it descends from the take child, #{ $child }. That is in OPEN now, and its f is still no more than the cost of R.
proof-partition-skips = Node #{ $parent } is expanded. R does not use { $interval }, so it descends from the skip child, #{ $child }. That is in OPEN now, and its f is still no more than the cost of R.
proof-partition-goal = The search goes on elsewhere, until the complete node #{ $goal } leaves OPEN. Node #{ $node } is still waiting there, so its f is at least the goal’s. And the goal’s f is its true cost.
proof-partition-conclusion = So G costs no more than R. We used nothing about R but that it is a partition. Every other one also has an ancestor in OPEN, so G is optimal.
