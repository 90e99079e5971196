game-arithmetic-title = Narrow the interval
game-arithmetic-error-view = Only the exact intervals can be worked by hand. Choose that view in the lesson, or take a new exercise.
game-arithmetic-error-message = By hand, the message must start with a symbol whose probability is at least { $least }.

game-arithmetic-low = Encode the start of the message, { $message }. Symbol { $number } is { $name }, which keeps its own part of [{ $low }, { $high }). What is the low end of that part?
game-arithmetic-low-hint = Add up p over the symbols to the left of { $name }. Multiply that by the interval’s width, and add the interval’s low end.
game-arithmetic-low-right = The symbols before { $name } take { $share } of the interval, so its part starts at { $working }.
game-arithmetic-high = What is the high end of the part of [{ $low }, { $high }) that { $name } keeps?
game-arithmetic-high-hint = Add up p over the symbols as far as { $name }, itself included. Multiply that by the interval’s width, and add the interval’s low end.
game-arithmetic-high-right = The symbols as far as { $name } take { $share } of the interval, so its part ends at { $working }.
game-arithmetic-other-end = { $typed } is the other end of the part of { $name }.
game-arithmetic-unscaled = { $typed } takes the share of { $name } in [0, 1) as it is. It must be scaled by the width of [{ $low }, { $high }).
game-arithmetic-unshifted = { $typed } is only the distance from the low end. The interval starts at { $low }, and not at 0.
game-arithmetic-elsewhere = { $typed } is about { $along }% of the way along [{ $low }, { $high }), and this end of the part of { $name } lies elsewhere.
game-arithmetic-outside = { $typed } is outside [{ $low }, { $high }), and a symbol can only narrow the interval.

game-arithmetic-code = These symbols have the shaded interval, [{ $low }, { $high }). A string of bits names all the numbers that start with it. Pick the shortest whose binary interval lies wholly inside.
game-arithmetic-code-hint = Go down the rows, and take the first box that does not reach outside the shading.
game-arithmetic-code-right = { $bits } names { $interval }, which lies within [{ $low }, { $high }). No wider binary interval does.
game-arithmetic-code-outside = { $bits } names { $interval }, which reaches outside [{ $low }, { $high }). The decoder could then read another message.
game-arithmetic-code-long = { $bits } names { $interval }, which does lie inside. But a shorter string does too.
game-arithmetic-conclusion = The code is { $bits }. Its length, { $length }, is less than 2 above the information of these symbols, which is { COUNT($information, "bit") }.

game-arithmetic-paper = Encode { $message } by arithmetic coding, with the symbols laid on [0, 1) in the order shown. Give the interval after each symbol, and the bits of the widest binary interval inside the last.
game-arithmetic-key-code = The code is { $bits }. If another binary interval of that length lies inside too, it is also right.

mistake-arithmetic-other-end = Mixed up the two ends of a symbol’s part
mistake-arithmetic-unscaled = Did not scale a symbol’s share by the interval’s width
mistake-arithmetic-unshifted = Did not add the interval’s low end
mistake-arithmetic-end = Miscalculated an end of the interval
mistake-arithmetic-sticks-out = Picked a binary interval that reaches outside the message’s
mistake-arithmetic-long = Picked a longer code than was needed
