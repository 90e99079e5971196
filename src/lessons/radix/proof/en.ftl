proof-radix-chapter-whole = Integer part
proof-radix-chapter-fraction = Fraction
proof-radix-figure = The result
proof-radix-panel-whole = The integer part, in blocks of Kⁱ
proof-radix-panel-fraction = What is left of the fraction
proof-radix-bar-digit = digit
proof-radix-error-long = The proof takes at most { $limit } digits before the point. Choose a smaller number, or a larger radix.
proof-radix-listing =
    at first, q is all of N
    a division keeps the sum
    when q is 0, the digits are N
    at first, r is all of x
    a multiplication keeps the sum
    the rest shrinks to nothing

proof-radix-states-whole =
    Invariant
    After $i$ divisions by $K$, with the quotient $q_i$ and the digits $d$ found so far:
proof-radix-states-divide =
    A round keeps it
    Dividing $q_i$ by $K$ gives the next quotient, and the remainder $d_i < K$.
proof-radix-states-whole-end =
    At the end
    The quotient falls in every round. Once $q_i = 0$, the digits alone are $N$.
proof-radix-states-fraction =
    Invariant
    After $i$ multiplications by $K$, with $0 \le r_i < 1$ left over:
proof-radix-states-multiply =
    A round keeps it
    The product $K r_i$ splits into a digit and the next fraction.
proof-radix-states-fraction-end =
    At the end
    As $r_i < 1$, the digits miss $x$ by less than one unit of their last place.

proof-radix-whole-start = An invariant is something that is true before every round of a loop. At the start no digit has been found, and the integer part is that many blocks of 1. So it holds.
proof-radix-divide = Group the blocks by { $radix }, into larger ones. What is left over, { $digit }, is the next digit, and joins those found before. Nothing was added or lost, so the invariant still holds.
proof-radix-whole-end = This time no larger block can be made, so the quotient is 0 and the digit is { $digit }. The invariant now says that the digits alone make up the integer part.
proof-radix-fraction-start = The fraction has a loop of its own. At the start no digit has been found, and all of it is left over. So its invariant holds too.
proof-radix-multiply = Cut the bar into { COUNT($radix, "part") }. What is left ends in part { $digit }, so that is the next digit. Magnifying that part gives the new rest, which counts { COUNT($radix, "time") } less.
proof-radix-fraction-ends = The digit is { $digit }, and nothing is left. The invariant now says that the digits alone are exactly the fraction.
proof-radix-fraction-goes-on = The digit is { $digit }, and something is still left. But each round divides its worth by { $radix }, so the digits come as near to the fraction as we like.
