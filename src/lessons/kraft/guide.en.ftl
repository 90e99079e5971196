## The tour

tour-kraft-question =
    Can the receiver tell what was sent?
    A code gives each symbol a codeword, or word for short. Here the symbol `a` has the word 0, `b` has 01, and `c` has 10.
    The words of a message are sent with no gaps between them, so `c` and then `b` is sent as 1001. The receiver gets only that string of digits.
    ? The string 010 arrives. What was sent?
    - It must be `a` `c` | That fits: 0 and then 10. But try starting with the word 01.
    - It must be `b` `a` | That fits: 01 and then 0. But try starting with the word 0.
    + There is no way to tell | Both 0, 10 and 01, 0 make the same string.
tour-kraft-readings =
    One string, two readings
    A reading is a way to cut a string into words. Each row here is one, with a box round each word: the upper says `b` `a`, and the lower says `a` `c`. So this code is of no use.
    A code is uniquely decodable if no string at all has two readings. We cannot try every string, so we need tests. The first looks only at how long the words are.
tour-kraft-halves =
    Each word claims a piece of a line
    Take the line from 0 to 1, called the unit interval. Read a word one digit at a time: a 0 keeps the left half of what you have, and a 1 keeps the right half. The piece that you end with is the word’s interval.
    So 01 has the right half of the left half. The numbers on the left say how wide each box in that row is.
    ? How wide is the interval of the word 110?
    - 1/3 | Each digit halves the width, and there are three digits.
    + 1/8 | Three digits halve the line three times: 1/2, 1/4, 1/8.
    - 1/6 | Halve three times: half of 1/4 is not 1/6.
tour-kraft-apart =
    A prefix code’s intervals never overlap
    Each digit halves the width, so three digits leave 1/8. One box lies under another only if the upper word starts the lower, as 11 starts 110.
    In a prefix code no word starts another, so its intervals never overlap. The coloured boxes are a new code of that kind: none of them lies under another.
tour-kraft-sum =
    Kraft’s sum: add up the widths
    Each row shows a word and its interval, and the bar below lays their widths end to end. The total is Kraft’s sum: 1/2 + 1/4 + 1/8 + 1/8 = 1.
    Intervals that do not overlap must fit in the line, so a prefix code’s sum is at most 1. McMillan proved that the same limit holds for every uniquely decodable code, or “decodable” for short.
    ? Can words of 1, 1, 2 and 2 digits make a uniquely decodable code?
    + No, whatever the words are | Their widths add up to 1/2 + 1/2 + 1/4 + 1/4 = 3/2, which is above 1.
    - Yes, if they are chosen well | The widths depend only on the lengths. Add them up, and compare with 1.
tour-kraft-overfull =
    A sum above 1 rules a code out
    Here the sum is 1/2 + 1/2 + 1/4 + 1/4 = 3/2. The dashed part sticks out past 1, so no code with these lengths is uniquely decodable.
    But a sum of 1 or less does not clear a code. Our first one, with 0, 01 and 10, has 1/2 + 1/4 + 1/4 = 1, and it still read 010 in two ways. We need a second test, which looks at the digits.
tour-kraft-dangling =
    Try to build two readings
    Go back to the first code: `a` is 0, `b` is 01 and `c` is 10. Two readings can part only where one word starts another, as 0 starts 01.
    So let the upper begin with `b`, and the lower with `a`. The upper is now ahead by the shaded digit 1. The digits by which one reading is ahead are called a dangling suffix.
    ? The lower reading must go on with a word that starts with that 1. What dangles then?
    - Nothing | That would need the word 1, which this code does not have.
    - 10 | The word is indeed 10, but its 1 only matches the 1 that was dangling.
    + 0 | Only 10 starts with 1. Its 1 matches the dangling 1, and its 0 sticks out.
tour-kraft-follow =
    Follow each suffix
    The lower reading adds `c`, which is 10, and is now ahead by the digit 0.
    We list the suffixes in rounds. Column S₁ holds what is left when one word starts another: the 1. For column S₂, match each suffix of S₁ with each word. If either starts the other, take the shorter off the front of the longer. Here the outlined 1 and 10 match, and the arrow points to the 0 that is left.
tour-kraft-caught =
    A suffix that is a word ends the test
    Next we match the suffix 0 of S₂ with the words. The two outlined cards are equal: the suffix is itself the word of `a`. So the upper reading adds `a` and catches up exactly, and nothing dangles.
    We have built a string with two readings, 010. Whenever a dangling suffix is a word, the code is not uniquely decodable.
tour-kraft-never =
    Or the suffixes run out
    Now change the word of `c` to 11. As before, 0 starts 01 and leaves 1 in S₁. The only word that starts with 1 is 11, and that leaves 1 again. We have already followed that suffix, so we do not list it twice, and S₂ is empty, written ∅.
    No suffix was a word, so the reading that is behind can never catch up. This code is uniquely decodable.
tour-kraft-classes =
    Four classes, one inside another
    A code is singular if two symbols share a word, and non-singular if not. Some non-singular codes are uniquely decodable. Some of those are instantaneous, which is another name for a prefix code: you know each symbol as soon as its word ends.
    Our code 0, 01, 11 is in the shaded class but not the innermost. After a 0 you must read on to tell `a` from `b`.
tour-kraft-rule =
    The two tests, by hand
    First add the widths: a sum above 1 fails, as does a word used twice.
    Then run the Sardinas-Patterson test. Where one word starts another, list the rest in S₁. Match each new suffix with every word: if either starts the other, list the rest in the next round, unless it is listed already. A suffix that is a word fails the code. If a round adds nothing, the code is uniquely decodable.
    This last code passes the first test. But 11 starts 1100 and leaves 00. The word 0 starts that and leaves 0, which is a word.

## The terms

term-kraft-reading =
    Reading
    reading | readings
    A way to cut a string of digits into codewords, and so a message that the string could stand for.
term-kraft-decodable =
    Uniquely decodable
    uniquely decodable | decodable | decodability
    A code is uniquely decodable if no string of digits can be cut into its codewords in two ways. The receiver can then always tell what was sent, though it may have to read ahead.
term-kraft-ambiguous =
    Ambiguous
    ambiguous | ambiguity
    A string is ambiguous if it can be cut into codewords in two ways. A code that has such a string is not uniquely decodable.
term-kraft-singular =
    Singular code
    singular
    A code in which two symbols have the same codeword, so that not even one symbol can be decoded for sure.
term-kraft-non-singular =
    Non-singular code
    non-singular
    A code whose codewords all differ. A string of several codewords may still have two readings.
term-kraft-instantaneous =
    Instantaneous code
    instantaneous
    Another name for a prefix code, in which no codeword starts another. The decoder knows each symbol as soon as its last digit arrives.
term-kraft-unit-interval =
    Unit interval [0, 1)
    unit interval | [0, 1)
    The numbers from 0 up to 1. The square bracket says that 0 is included, and the round one that 1 is not.
term-kraft-interval =
    A codeword’s interval
    interval | intervals
    An interval is a stretch of the line from 0 to 1. To find a binary codeword’s, keep the left half for each 0 and the right half for each 1. Two codewords’ intervals overlap only if one word starts the other.
term-kraft-length =
    Codeword length l
    l | lᵢ
    The number of digits in one codeword. In binary, a word of length l has an interval of width 2⁻ˡ, which is 1 halved l times.
term-kraft-word-letter =
    The codeword w
    w
    In the pseudocode, w is the codeword whose turn it is. “0.w…” means all the numbers whose digits after the point start with w.
term-kraft-radix =
    A code’s radix K
    radix | base | K
    How many different digits the codewords may use, also called the base. It is 2 for bits. Each digit cuts an interval into K equal parts, and keeps one.
term-kraft-sum =
    Kraft’s sum
    Kraft’s sum
    The widths of all the codewords’ intervals, added up. The words 0, 10 and 110 give 1/2 + 1/4 + 1/8 = 7/8.
term-kraft-inequality =
    Kraft’s inequality
    Kraft’s inequality
    A prefix code’s Kraft’s sum is at most 1. And for any lengths whose sum is at most 1, some prefix code has those lengths.
term-kraft-mcmillan =
    McMillan’s theorem
    McMillan’s theorem | McMillan
    Kraft’s sum is at most 1 for every uniquely decodable code, and not only for prefix codes. So no other decodable code is shorter than the best prefix code.
term-kraft-test =
    Sardinas-Patterson test
    Sardinas-Patterson test | Sardinas and Patterson’s test
    It lists every dangling suffix that two readings of one string can have. The code is uniquely decodable if its words all differ and none of those suffixes is a codeword.
term-kraft-suffix =
    Dangling suffix
    dangling suffix | dangling suffixes | suffix | suffixes | dangling | dangles
    The digits by which one reading of a string is ahead of another. If one reading has 01 and the other has only 0, the 1 dangles.
term-kraft-round =
    The sets S₁, S₂, …
    S₁ | S₂ | S₃ | S₄ | S₅ | S₆ | S₇ | S₈ | S₉ | round by round
    The new dangling suffixes that each round of the test finds. S₁ comes from matching words with words, S₂ from matching S₁ with the words, and so on.
term-kraft-empty-set =
    The empty set ∅
    ∅
    A set with nothing in it. Here it marks a round that has found no new suffix.
