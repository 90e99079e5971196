## The tour

tour-arithmetic-question =
    Can a symbol cost a fraction of a bit?
    A prefix code spends a whole number of bits on each symbol, though the symbol’s surprise is seldom whole. Arithmetic coding gets round that: it turns the whole message into one number.
    This bar holds the numbers from 0 to 1. It is cut into a part for each symbol, always in the same order, and each part is as wide as the probability written in it: `a` 0.2, `b` 0.5 and `c` 0.3.
tour-arithmetic-keep =
    A symbol keeps its own part
    Let us send the message `b` `c` `a`. It starts with `b`, so we keep only the part of `b`, which is outlined. Such a stretch of numbers is called an interval.
    We write this one [0.2, 0.7): it holds its low end, 0.2, and every number up to, but not including, its high end, 0.7. Its width is 0.7 − 0.2 = 0.5. Any number in it tells us that the message starts with `b`.
tour-arithmetic-again =
    Cut that part in the same way
    The lower bar is the interval that we kept, enlarged, as the shading shows. We cut it for the second symbol, in the same proportions as before.
    `a` gets 0.2 of its width, which is 0.5 × 0.2 = 0.1. So the part of `a` is now [0.2, 0.3), and the part of `b` starts at 0.3.
    ? The second symbol is `c`. Which interval do we keep?
    - [0.7, 1) | That was the part of `c` in the first bar. The new part must lie inside [0.2, 0.7).
    + [0.55, 0.7) | `b` gets 0.5 × 0.5 = 0.25, so it ends at 0.3 + 0.25 = 0.55. `c` has the rest.
    - [0.4, 0.7) | That is 0.3 wide. But `c` gets 0.3 of the interval’s width, and that width is only 0.5.
tour-arithmetic-narrow =
    The rule for one symbol
    Add up the probabilities of the symbols to the left of ours: for `c` that is 0.2 + 0.5 = 0.7.
    The new low end is the old low end plus the old width times that sum: 0.2 + 0.5 × 0.7 = 0.55.
    The new width is the old width times our symbol’s probability: 0.5 × 0.3 = 0.15. So after `b` `c` the interval is [0.55, 0.7).
tour-arithmetic-width =
    The width is the message’s probability
    The last symbol is `a`. Nothing lies to its left, so the low end stays, and we keep [0.55, 0.58). Each symbol has multiplied the width by its probability: 0.5 × 0.3 × 0.2 = 0.03, the probability of the whole message.
    The message’s surprise, which we call its information, is log₂(1 / 0.03) ≈ 5.06 bits. Can we name this interval with about that many?
tour-arithmetic-binary =
    Bits name intervals too
    The grey bar is [0, 1) again. A 0 picks its lower half, and a 1 its upper half. Each further bit halves what is left in the same way. So 0 is [0, 0.5), 01 is [0.25, 0.5), and 011, which is filled in here, is [0.375, 0.5).
    The interval of a string of bits is called a binary interval. One bit gives a width of 1/2, two bits 1/4, three bits 1/8, and so on.
    ? After `b` `c` our interval was [0.55, 0.7). Which is the longest string whose binary interval holds all of it?
    + 10 | 10 is [0.5, 0.75), which holds it. Its halves meet at 0.625, and neither of them holds it all.
    - 1 | 1 is [0.5, 1), which does hold it. But so does one of its halves.
    - 101 | 101 is [0.625, 0.75), so it misses the numbers from 0.55 to 0.625.
tour-arithmetic-settle =
    Send a bit as soon as it is settled
    After `b`, our interval [0.2, 0.7) reached into both 0 and 1, so no bit was settled.
    After `b` `c` it is [0.55, 0.7), which the dashed lines carry down. It lies inside 10, and later symbols can only shrink it. So the bits 10 are settled, and we send them at once. A third bit must wait, as the interval reaches into both 100 and 101.
    After `b` `c` `a` it will be [0.55, 0.58), which lies inside 100. So one more 0 goes out then.
tour-arithmetic-flush =
    The flush ends the code
    The message is over, but the 100 sent so far also covers other messages. So we look for the widest binary interval inside ours, [0.55, 0.58). Try one length after another, and take the lower if two fit.
    In this close-up, no string of five bits fits. With six bits, 100100 does: it runs from 1/2 + 1/16 = 0.5625 to 0.5625 + 1/64 = 0.578125. Sending its last three bits is called the flush.
    That makes 6 bits for 5.06 bits of information. The excess is under 2 bits however long the message is, so each symbol costs very nearly its surprise.
tour-arithmetic-point =
    The decoder reads the bits as a point
    The decoder knows the probabilities, and is told that there are 3 symbols.
    It takes the low end of the binary interval 100100. The bits are worth 1/2, 1/4, 1/8 and so on, so that is 1/2 + 1/16 = 0.5625, the point that the small triangle marks. The point lies in the part of `b`, so the first symbol is `b`.
    ? The decoder now cuts [0.2, 0.7) just as the encoder did. Whose part holds 0.5625 this time?
    - `a` | The part of `a` is now [0.2, 0.3), which is too low.
    - `b` | That was so in the first bar. Inside [0.2, 0.7), the part of `b` is only [0.3, 0.55).
    + `c` | The cuts are at 0.3 and 0.55, and the point lies just above the second.
tour-arithmetic-decode =
    The same cuts give the message back
    The point is 0.5625 in every bar, and only the bars are enlarged. It lies in the part of `b`, then in that of `c`, and then in that of `a`. A point exactly on a cut belongs to the part on its right.
    After 3 symbols the decoder stops. It has to be told that length, because the point would go on giving symbols for ever.
tour-arithmetic-machine =
    Another view: whole numbers only
    Exact ends grow ever longer, so real coders round them. Here is a tiny one, for a new source with just `a` (0.3) and `b` (0.7). Its bar is [0, 4), and each cut is rounded to a whole number, so `a` gets [0, 1).
    While a part lies in one half, that half’s bit goes out, and the half is doubled to fill the bar. So `a` sends 0 and becomes [0, 2), and then sends 0 again and becomes [0, 4).
    The interval that is left is all that the coder must remember: its state. There are only a few, and the full lesson’s second view maps them all.
tour-arithmetic-rule =
    The whole method
    Start with low end 0 and width 1. For each symbol, first add to the low end the width times the probabilities to the symbol’s left. Then multiply the width by the symbol’s probability.
    Send each bit once the interval lies inside its binary interval. At the end, flush: finish the widest binary interval inside yours.
    To decode, make the same cuts and follow the point. Now try it on a message of your own.

## The terms

term-arithmetic-coder =
    Arithmetic coder
    arithmetic coder | arithmetic coders | arithmetic coding | arithmetic code | arithmetic codes
    A coder that narrows one interval with each symbol, and sends bits that name a number in the last interval. It rounds to whole bits only once for a whole message, so a symbol can cost a fraction of a bit.
term-arithmetic-interval =
    Interval
    interval | intervals
    All the numbers from a low end up to a high end. [0.2, 0.7) holds 0.2, but not 0.7: a square bracket includes its end, and a round one does not.
term-arithmetic-width =
    Width W
    width | W
    An interval’s high end minus its low end. Each symbol multiplies it by its probability, so it is the probability of the message so far.
term-arithmetic-binary-interval =
    Binary interval
    binary interval | binary intervals
    The numbers whose binary digits after the point start with a given string of bits. A 0 picks the lower half and a 1 the upper, so 1 is [0.5, 1) and 10 is [0.5, 0.75).
term-arithmetic-settled =
    Settled bit
    settled
    A bit is settled once the interval lies wholly inside the binary interval that ends with that bit. No later symbol can change it, so it is sent at once.
term-arithmetic-straddle =
    To straddle
    straddle | straddles
    An interval straddles the middle if it reaches into both halves. The next bit could then still be 0 or 1, so it has to wait.
term-arithmetic-flush =
    Flush
    flush
    The bits that are sent after the last symbol. They complete the name of the widest binary interval inside the message’s interval, or of the lower one if two fit.
term-arithmetic-information =
    Information
    information
    The surprise of a whole message, in bits: log₂(1 / its probability). It is the sum of the surprises of its symbols.
term-arithmetic-point =
    Point
    ~point
    The number that the code’s bits spell when they are worth 1/2, 1/4, 1/8 and so on. A small ₂ marks such binary digits: 0.101₂ is 1/2 + 1/8 = 0.625.
term-arithmetic-message-letters =
    The symbols xᵢ
    xᵢ | ~n
    The message has n symbols, and xᵢ is the one at position i.
term-arithmetic-code-length =
    Code length l
    ~l
    The number of bits that are sent for the whole message, the flush included.
term-arithmetic-precision =
    Precision
    precision
    How many bits a coder keeps of its interval. With 2 bits, the ends are whole numbers from 0 to 4. More bits allow cuts that are closer to the true probabilities.
term-arithmetic-machine =
    State machine
    state machine | finite state machine | ~machine
    A coder that remembers only which of a few states it is in. The state and the input decide which bits go out, and which state comes next.
term-arithmetic-state =
    State
    ~state | ~states
    All that the machine remembers: its present interval, and the group that the present symbol is known to be in.
term-arithmetic-move =
    Move, or transition
    ~move | ~moves | transition | transitions
    One choice between the two sides of a state, drawn as an arrow. It may send some bits, and it leads to the next state.
term-arithmetic-waiting =
    Waiting, and in hand
    waiting | ~waits | in hand
    A waiting state, drawn round, takes in a new symbol. A square state has a symbol in hand: earlier moves have told its group, but not yet the symbol itself.
term-arithmetic-grouping =
    Grouping, and its sides
    grouping | ~side | ~sides
    A tree that divides the symbols into two sides, and each side into two again, until each symbol is alone. The machine codes a symbol as the choices that lead to it. Braces list the symbols of a side.
term-arithmetic-doubling =
    Doubling
    doubling | ~double | ~doubles
    When a part lies in one half of the whole interval, that half’s bit is sent and the half is stretched to fill the whole. Within [0, 4), the part [2, 3) sends 1 and becomes [0, 2), which sends 0 and becomes [0, 4).
term-arithmetic-rounded-share =
    Rounded share q
    q
    The fraction of a state’s interval that one side gets. Cuts are whole numbers, so q can only come close to the side’s true probability p.
term-arithmetic-divergence =
    Divergence D(p‖q)
    D(p‖q) | D
    The bits that a move loses on average, because it cuts by the shares q and not by the true probabilities p. It is the sum of p × log₂(p / q) over the two sides, and is 0 only if they agree.
term-arithmetic-stationary =
    Stationary probability Q
    stationary probability | Q
    The fraction of all moves that start from a given state, over a very long message.
term-arithmetic-empty =
    No bits, λ
    ~λ
    The Greek letter lambda stands for the empty string: this move sends no bit.
term-arithmetic-sum =
    Sum, Σ
    ~Σ
    The Greek letter sigma means “add up”. Σ Q × D is Q × D, added up over all the states.
