kraft-title = Decodability
kraft-summary = Type any code. Kraft’s sum and the Sardinas-Patterson test tell whether it can be decoded.

setting-weights = Weights
setting-weights-hint = One for each word, such as 4 3 2 1. They count down if this is empty.
setting-code = Code
setting-code-hint = Words such as 0 01 11, or a:0 b:01

kraft-example-ambiguous = Two readings of 010
kraft-example-late = Decodable, but late
kraft-example-instantaneous = A prefix code
kraft-example-hidden = A well-hidden ambiguity
kraft-example-overfull = Kraft’s sum above 1
kraft-example-singular = A word used twice
kraft-example-ternary = Radix 3
kraft-example-proof = Proofs: Kraft, and H ≤ L

kraft-chapter-sum = Kraft’s sum
kraft-chapter-suffixes = Suffixes
kraft-chapter-verdict = Verdict
kraft-panel-ruler = Each digit picks a part of the interval above
kraft-whole-interval = the unit interval
kraft-key-prefix = starts another word
kraft-panel-words = Each word’s share of the unit interval
kraft-panel-sum = The widths end to end: { $sum }
kraft-panel-rounds = Dangling suffixes, round by round
kraft-panel-readings = Two readings of the same digits
kraft-panel-twins = Two symbols with one word
kraft-panel-shortest = A shortest string with two readings
kraft-panel-prefix = One word starts another
kraft-room = what a decodable code may use
kraft-excess = too much
kraft-set-words = words
kraft-figure-words = Words
kraft-figure-sum = Kraft’s sum
kraft-figure-sum-goal = Goal: Kraft’s sum
kraft-table-shortest = Shortest ambiguous string
kraft-row-string = digits
kraft-row-reading = read as

kraft-this-code = this code
kraft-class-any = All codes
kraft-class-any-rule = singular ones use a word twice
kraft-class-distinct = Non-singular
kraft-class-distinct-rule = all words differ
kraft-class-decodable = Uniquely decodable
kraft-class-decodable-rule = no string has two readings
kraft-class-instantaneous = Instantaneous
kraft-class-instantaneous-rule = no word starts another

kraft-listing =
    for each word w, of length l:
      mark the numbers 0.w…
      add { $radix }⁻ˡ to the sum
    compare the sum with 1
kraft-listing-suffixes =
    S₁: a word less another word
    for each new suffix:
      match each word against it
      keep what is left over, if new
    nothing left over: ambiguous
    no new suffix: decodable

kraft-start = Read a word as the digits after the point, in base { $radix }. It claims every number that starts with it: an interval, wider for a shorter word. This code’s words are in colour.
kraft-word = The word { $word } of { $name } claims { $width } of the unit interval. { $then }
kraft-clear = It overlaps no earlier word.
kraft-overlap = It overlaps that of { $other }, as one word starts the other.
kraft-same = That is the very interval of { $other }, which has the same word.
kraft-sum-apart = The sum is { $sum }. No two intervals overlap, so together they cannot be wider than 1: that is Kraft’s inequality for prefix codes.
kraft-sum-under = The sum is { $sum }, below 1, so some prefix code has these lengths, with room to spare. That does not show that these particular words can be decoded.
kraft-sum-one = The sum is exactly 1, so some prefix code has these lengths, with no room to spare. That does not show that these particular words can be decoded.
kraft-sum-over = The sum is { $sum }, above 1. By McMillan’s theorem, no code with these lengths is uniquely decodable, whatever its words are.

kraft-suffixes-start = Sardinas and Patterson’s test tries to read one string in two ways. One reading gets ahead by a few digits, called a dangling suffix. The test lists every such suffix.
kraft-starts-word = The word { $word } of { $name } starts the word { $dangling } of { $other }, so two readings can begin with them. { $then }
kraft-starts-suffix = The reading that is behind adds { $name }, whose word { $word } starts the dangling { $dangling }. { $then }
kraft-overtakes = The reading that is behind adds { $name }, whose word { $word } runs past the dangling { $dangling }, and takes the lead. { $then }
kraft-suffix-new = That leaves { $suffix } dangling, which joins { $set }.
kraft-suffix-known = That leaves { $suffix }, which is in { $set } already, so there is nothing new to follow.
kraft-caught-up = The dangling { $dangling } is itself the word of { $name }. The reading that was behind catches up exactly, so this string has two readings.
kraft-twins = { $name } and { $other } have the same word, { $word }, so nothing is left over: that word alone has two readings.
kraft-shortest = Following the suffixes by length, rather than by round, finds a shortest such string: { $string } reads as { $first } and as { $second }.
kraft-no-suffixes = No word starts another, so no suffix ever dangles. Two readings of a string cannot even begin differently.
kraft-no-new-suffixes = Every suffix has been followed, and none is a word. The reading that is behind can never catch up, so no string has two readings.

kraft-singular = The code is singular: { $first } and { $second } share a word, so not even one symbol can be decoded for sure.
kraft-ambiguous = The words all differ, but the code is not uniquely decodable: { $string } could be { $first } or { $second }.
kraft-decodable = The code is uniquely decodable, but not instantaneous. The word of { $short } starts that of { $long }, so the decoder must look ahead to tell which was sent.
kraft-instantaneous = The code is instantaneous, or a prefix code. Its intervals do not overlap, so the decoder knows each symbol as soon as its last digit arrives.

kraft-working-width = Width = 1 / the radix to the power of the word’s length
kraft-working-sum = Kraft’s sum = the widths of all the words, added up

sheet-class = class

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-kraft =
    Codewords are sent with no gaps, so can the receiver tell them apart? Read a word as the digits after the point, in base K. If word i has length lᵢ, it claims an interval of width K to the power −lᵢ. In a prefix code these never overlap, so they fit in [0, 1):
    #1
    Every uniquely decodable code obeys this too, and any lengths that obey it have a prefix code. So prefix codes lose nothing.
    The sum judges only the lengths. The Sardinas-Patterson test judges the words: it follows the digits by which one reading leads another, to see whether the other can catch up.

## The quiz

quiz-kraft-width = The word { $word } is next, in base { $base }. How much of the unit interval does it claim?
quiz-kraft-width-why =
    { $kind ->
        [own] Each digit divides the width by { $base }, so a length of { $length } gives 1/{ $own }.
       *[wrong] Start from 1, and divide by { $base } once for each digit. A length of { $length } gives 1/{ $own }.
    }
quiz-kraft-suffix =
    { $round ->
        [1] The word { $word } is matched against the word { $ahead }. What is left dangling?
       *[other] The word { $word } is matched against the dangling { $ahead }. What is left dangling?
    }
quiz-kraft-suffix-why =
    { $kind ->
        [own] { $long } is { $short } and then { $own }.
        [equal] Both are { $long }, so nothing is left, and the two readings end together.
       *[wrong] Take the shorter, { $short }, off the front of the longer, { $long }. That leaves { $own }.
    }
quiz-kraft-class = Which is the narrowest class that this code is in?
quiz-kraft-decodable = No suffix is a word, so it is uniquely decodable. But the word of { $short } starts that of { $long }.
quiz-kraft-instantaneous = No word starts another, so it is instantaneous.
quiz-kraft-narrower = It is in a narrower class too. { $fact }
