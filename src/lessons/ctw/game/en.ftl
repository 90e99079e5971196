game-ctw-title = Predict a bit
game-ctw-error-depth = For this game, the depth must be from { $least } to { $most }. Take a new exercise, or change the depth in the lesson.
game-ctw-error-empty = The message has no bits to predict.
game-ctw-panel-tape = The bits so far, with the newest on the right
game-ctw-panel-tape-past = The pale past bits, then the message so far
game-ctw-panel-path = The path. Pe and Pw are chances of a 1
game-ctw-column-beta = new β

game-ctw-walk =
    { $walked ->
        [0] The tree has learnt { COUNT($learnt, "bit") }. To predict bit { $number }, walk down its context: pick the child of the root that it takes.
       *[other] Walk on: pick the next node of bit { $number }’s context.
    }
game-ctw-walk-hint = Each step down looks one bit further back. A node’s name is the end of the tape, just as it is written there.
game-ctw-walk-right = The tape ends with { $context }.
game-ctw-walk-wrong = The node { $context } is for the times when the tape ends with { $context }, and now it does not.

game-ctw-estimate = Type Pe at the node { $context }: its own estimate, from its counts, that the next bit is 1.
game-ctw-estimate-hint = Pe = (ones + ½) / (zeros + ones + 1). The counts are written zeros:ones.
game-ctw-mix = Type Pw at the node { $context }: the mix of its Pe with the Pw of its child, in the row below.
game-ctw-mix-hint = Pw = (β × Pe + the child’s Pw) / (β + 1).
game-ctw-beta = The bit turns out to be { $bit }. Type the new β of the node { $context }.
game-ctw-beta-hint = New β = β × Pe / the child’s Pw, where both are the chances of the bit that came. For a 0, those are 1 minus the numbers in the table.
game-ctw-working = At { $context }, { $formula } = { $result }.

game-ctw-of-zero = { $typed } is the chance of a 0. The table holds chances of a 1.
game-ctw-frequency = { $typed } is the bare frequency, { $ones } of { $total }. That could rule a bit out for good, so the estimate adds something to each count.
game-ctw-laplace = { $typed } adds a whole 1 to each count. This estimate adds less.
game-ctw-even-mix = { $typed } is the plain average. But β is { $beta }, so the two do not count the same.
game-ctw-swapped-mix = { $typed } gives the weight { $beta } to the child. β is the weight of the node’s own estimate.
game-ctw-other-bit = { $typed } uses the chances of the other bit. The bit that came is { $bit }.
game-ctw-inverted = { $typed } has the ratio upside down. β must grow when the node predicts better than its child.
game-ctw-no-old-beta = { $typed } is only this bit’s ratio. β keeps the record of all the bits, and was { $beta }.
game-ctw-too-high = { $typed } is too high.
game-ctw-too-low = { $typed } is too low.
game-ctw-conclusion = The tree has now learnt { COUNT($count, "bit") }. With the root’s Pw for each, a coder spends about { COUNT($cost, "bit") } on them.

game-ctw-paper = The tree has learnt the bits { $bits }, and has { $betas }. For the next bit, find the path, and each Pe and Pw on it as the chance of a 1. Then find each new β, if that bit is { $bit }.

mistake-ctw-context = Walked down the wrong context
mistake-ctw-other-bit = Used the chances of the other bit
mistake-ctw-frequency = Took the bare frequency for Pe
mistake-ctw-laplace = Added 1 to each count, and not ½
mistake-ctw-estimate = Got Pe wrong in another way
mistake-ctw-even-mix = Left β out of the mix
mistake-ctw-swapped-mix = Gave the weight β to the child
mistake-ctw-mix = Got Pw wrong in another way
mistake-ctw-inverted = Turned the ratio for β upside down
mistake-ctw-old-beta = Did not multiply by the old β
mistake-ctw-beta = Got the new β wrong in another way

## The betting game

game-ctw-bet = Outguess CTW
game-ctw-panel-bet =
    { $count ->
        [0] CTW’s first bet is even
       *[other] What CTW had bet on your last bit
    }
game-ctw-panel-score = CTW has paid { $total } for your { COUNT($count, "bit") }
game-ctw-axis-typed = bits typed
game-ctw-axis-saved = bits saved
game-ctw-type = Type { COUNT($left, "more bit") }, as unpredictably as you can. CTW looks at your last { $depth } and bets on the next. If its line ends above 0, it has found a pattern.
game-ctw-type-hint = CTW bets on whatever has followed the same few bits before. Most people switch between 0 and 1 too often, and avoid long runs.
game-ctw-paid = CTW had bet { $percent }% on { $bit }, and pays { COUNT($cost, "bit") }.
game-ctw-won = CTW wins: it stores your { COUNT($count, "bit") } in { $total }. There was a pattern in them.
game-ctw-lost = You win: CTW needs { COUNT($total, "bit") } for your { $count }, so it found no pattern worth its cost of learning.
