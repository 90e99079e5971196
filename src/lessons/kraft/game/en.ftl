game-kraft-title = Test the code
game-kraft-error-large = By hand, a code can have from 2 to { $words } words, of at most { $digits } digits each.
game-kraft-error-suffixes = By hand, a code can have at most { $most } dangling suffixes, and this one has more. Take a new exercise, or shorter words.
game-kraft-panel = The words, and the suffixes found so far
game-kraft-card-suffix = { $digits }, a dangling suffix

game-kraft-sum = Can this code be decoded? Start with its lengths: what is Kraft’s sum, in radix { $radix }?
game-kraft-sum-hint = A word of l digits claims 1/{ $radix }ˡ of the unit interval. Add that up over all the words.
game-kraft-sum-within = { $working }. That is at most 1, so it depends on the words themselves.
game-kraft-sum-over = { $working }. That is above 1, so some string must have two readings. The suffixes will find it.
game-kraft-sum-wrong = The words’ shares do not add up to { $typed }. The word { $word }, for one, claims { $width }.

game-kraft-match-first = Two readings of a string can begin only with words of which one starts the other. Pick two such words, or say that there are none.
game-kraft-match = Pick two cards, at least one of them a word. One must start with the other and leave a new suffix over, or the two must be equal. Or say that no such match is left.
game-kraft-match-hint = Compare the first digits of each card, word or suffix, with those of each word. A suffix that equals a word counts too.
game-kraft-match-right = { $long } starts with { $short }, so the two match.
game-kraft-match-none = { $long } does not start with { $short }, so no string can go on with both.
game-kraft-match-end = { $long } ends with { $short }, but a string is read from the front.
game-kraft-match-known = { $long } starts with { $short }, but that leaves { $suffix }, which you have already.
game-kraft-stop = No match is left
game-kraft-stop-right = No match leaves a new suffix, and no suffix is a word. So the test is over.
game-kraft-stop-early = There is still a match that leaves a new suffix, or nothing at all.

game-kraft-suffix = One reading goes on with { $long }, and the other with { $short }. What is left dangling?
game-kraft-suffix-hint = Take the shorter off the front of the longer.
game-kraft-nothing = Nothing
game-kraft-suffix-right = { $long } is { $short } and then { $suffix }, which joins { $set }.
game-kraft-suffix-wrong = { $short } and then { $suffix } makes { $short }{ $suffix }, and not { $long }.
game-kraft-suffix-longer = { $long } is longer than { $short }, so some digits are left.
game-kraft-caught-up = Both are { $long }, so nothing is left, and the two readings end together. The test is over.

game-kraft-class = What kind of code is this?
game-kraft-class-hint = Do two symbols share a word? Did a match leave nothing? Does any word start another? Ask in that order.
game-kraft-singular = Singular
game-kraft-ambiguous = Non-singular, but ambiguous
game-kraft-decodable = Uniquely decodable, but not instantaneous
game-kraft-instantaneous = Instantaneous
game-kraft-has-twins = For that, the words would all have to differ.
game-kraft-no-twins = A singular code uses one word twice, and these all differ.
game-kraft-has-readings = Your last match left nothing, so some string has two readings.
game-kraft-no-readings = No match left nothing, so the reading that is behind never catches up.
game-kraft-has-prefix = Your first match shows that one word starts another.
game-kraft-no-prefix = You found no word that starts another, so the decoder never has to look ahead.
game-kraft-conclusion = Kraft’s sum judges only the lengths. It took the suffixes to judge the words themselves.

game-kraft-paper = For this code in radix { $radix }, give Kraft’s sum and the new dangling suffixes of each round. Is the code instantaneous, uniquely decodable or neither? If neither, give a string with two readings.
game-kraft-key-sum = Kraft’s sum is { $working }.
game-kraft-key-others = The test stops at the first match that leaves nothing. Another order may find more suffixes, or another string.

mistake-kraft-sum = Miscalculated Kraft’s sum
mistake-kraft-no-prefix = Matched two strings of which neither starts the other
mistake-kraft-end = Matched the end of a string, and not its start
mistake-kraft-known = Followed a suffix that had been found already
mistake-kraft-early = Stopped the test while a match was left
mistake-kraft-suffix = Got the dangling suffix wrong
mistake-kraft-class = Put the code in the wrong class
