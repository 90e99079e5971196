game-partition-title = Run the search
game-partition-error-budget = The search for this source takes more than { $limit } expansions, which is too many for a game.
game-partition-panel-open =
    { $others ->
        [0] OPEN, with the oldest node first
       *[other] OPEN, without its { $others } worst
    }
game-partition-panel-node = Node #{ $node }, above the candidates in their order

game-partition-pop-first = Search for the cheapest partition of [0, 4). OPEN holds only the root, so pick that row to take it out.
game-partition-pop = Pick the node that leaves OPEN next. Of nodes that tie, any will do.
game-partition-pop-later = The search has made { COUNT($count, "more expansion") } alone, and is near its end. Pick the node that leaves OPEN next.
game-partition-pop-hint = A* takes the node whose cost so far plus its estimate of the rest is least.
game-partition-pop-right = No node has a lower f than the { $f } of #{ $node }.
game-partition-pop-expanded = { game-partition-pop-right } This time its children have been worked out for you.
game-partition-pop-wrong = #{ $node } has f = { $f }, and another node has less.
game-partition-pop-cheap = #{ $node } has cost only g = { $g } so far. But with its h it comes to { $f }, and another node has less.
game-partition-pop-complete = #{ $node } is complete, at { $f }. But another node has a lower f, and may still lead to a cheaper partition.

game-partition-take = Expand #{ $node }. One child takes the next candidate, and the other skips it. Pick that candidate, for { $name }.
game-partition-mind-overlaps = { $prompt } Those that overlap the bar’s symbols are not struck out for you.
game-partition-pick-hint = Go through the rows from the top, and each from the left. Take the first candidate that is not struck out and lies under no symbol on the bar.
game-partition-take-right = { $candidate } is the first candidate that remains, so { $name } gets it.
game-partition-take-dropped = { $name } would get { $candidate }. That leaves the other symbols no room, so this child is dropped.
game-partition-overlaps = { $candidate } overlaps an interval that a symbol has on the bar.
game-partition-used = { $candidate } has been skipped or counted already.
game-partition-not-leftmost = { $candidate } has the right width, but one to its left remains too.
game-partition-not-widest = { $candidate } is free, but a wider candidate remains too.

game-partition-hope = For the h of #{ $node }, pick the candidate that { $name } can hope for.
game-partition-hope-skip = The skip child #{ $node } strikes out { $skipped }. For its h, pick the candidate that { $name } can hope for.
game-partition-hope-hint = h gives the next candidates in turn to the symbols that are left. They must be free on the bar, but may overlap one another.
game-partition-hope-right = h counts on { $candidate } for { $name }.

game-partition-g = Type the g of the take child #{ $node }. A (0)w costs the length of w, and a (1)w costs { $price } more.
game-partition-g-hint = g adds up probability × cost over the symbols on the bar. The empty word λ has length 0.
game-partition-h = Type the h of #{ $node }, which counts on { $hoped }. A (0)w costs the length of w, and a (1)w costs { $price } more.
game-partition-h-hint = h adds up probability × cost over the dashed candidates. The empty word λ has length 0.
game-partition-no-price = { $typed } counts only the lengths of the words. Each (1)w costs the price as well.
game-partition-unweighted = { $typed } adds up the bare costs. Each must be multiplied by its symbol’s probability.
game-partition-no-parent = { $typed } is only what the newest symbol adds. g counts every symbol on the bar.
game-partition-is-f = { $typed } is f. h leaves out the symbols that are on the bar already.
game-partition-sum-wrong =
    { $direction ->
        [high] { $typed } is too high for { $name }.
       *[low] { $typed } is too low for { $name }.
    }
game-partition-found = #{ $node } is the first complete node to leave OPEN, after { COUNT($expansions, "expansion") }. It costs { $cost }, and no node in OPEN can lead to less.

game-partition-paper = Search [0, 4) by A* with the simple heuristic. A (0)w costs the length of w, and a (1)w costs { $price } more. Make the first { COUNT($count, "expansion") }, and give the intervals, g, h and f of each new node.
game-partition-key = #{ $node }, from #{ $parent }: { $given }; g = { $g }, h = { $h }, f = { $f }

## The free partition

game-partition-layout = Lay out your own
game-partition-panel-own = Your partition of [0, 4)
game-partition-panel-best = The search’s partition
game-partition-give = Pick an interval for { $name }, whose probability is { $p }. Keep the total cost g low: a (0)w costs the length of w, and a (1)w costs { $price } more.
game-partition-to-come = { $prompt } Leave room for { $others }.
game-partition-give-hint = A wide interval is cheap for this symbol, but leaves narrow and dear ones for the rest. Give each about the share of the bar that its probability is.
game-partition-given = { $name } gets { $candidate }, which adds { $sum } = { $cost }.
game-partition-no-room = { $candidate } is all that is left, and there are more symbols to come.
game-partition-as-good = Your partition costs { $cost }, which is the least that there is. The search needs { COUNT($expansions, "expansion") } to be sure of that.
game-partition-dearer = Your partition costs { $cost }. The search finds one that costs { $best }, in { COUNT($expansions, "expansion") }.

mistake-partition-pop = Took a node out of OPEN that had not the least f
mistake-partition-least-g = Chose from OPEN by g, and not by f
mistake-partition-complete = Took a complete node before it had the least f
mistake-partition-overlap = Chose a candidate that overlaps a symbol’s interval
mistake-partition-used = Chose a candidate that was skipped or counted already
mistake-partition-order = Did not take the candidates in their order
mistake-partition-price = Left out the price of a (1)w
mistake-partition-unweighted = Did not multiply the costs by the probabilities
mistake-partition-parent = Left the earlier symbols out of g
mistake-partition-f = Gave f in place of h
mistake-partition-sum = Got g or h wrong in another way
mistake-partition-no-room = Left no room for the other symbols
