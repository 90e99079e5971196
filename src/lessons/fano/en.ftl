fano-title = Fano’s method
fano-summary = Cut the sorted symbols into two parts of nearly equal weight, and cut each part again.

setting-ties-earlier = The earlier cut
setting-ties-later = The later cut

fano-example-six = Six symbols
fano-example-tie = A tie that matters
fano-example-beaten = Longer than Huffman’s
fano-example-rarer = Rarer, yet shorter
fano-example-text = “abracadabra”

fano-panel-words = The words so far
fano-panel-source = The source
fano-panel-group = The group to cut, of weight { $weight }
fano-panel-first = The first cut
fano-tick-half = half
fano-side = { $weight } gets a { $digit }
fano-side-tied = a tie: { $weight }
fano-side-worse = next best: { $weight }

fano-listing =
    sort by falling probability
    for each group of two or more:
      cut it where the two sides
      are closest in weight
      add { $first } to the upper words,
      and { $second } to the lower

fano-start = A bit tells the most when 0 and 1 are equally likely. So Fano’s method builds the tree from the root down, and makes each choice as even as it can.
fano-sorted = The symbols are sorted by falling probability, and equal ones keep their order. They form one group, which may be cut only between neighbours.
fano-cut = Cutting after { $last } leaves { $p } above and { $q } below. They differ by { $difference }, and any other cut would be less even.
fano-cut-pair = Only { $upper } and { $lower } are in this group, so there is just one place to cut it.
fano-cut-earlier = A tie: the sides differ by { $difference } whether the cut comes after { $last } or after { $rival }. The rule takes the earlier, which leaves { $p } above and { $q } below.
fano-cut-later = A tie: the sides differ by { $difference } whether the cut comes after { $rival } or after { $last }. The rule takes the later, which leaves { $p } above and { $q } below.
fano-assign = So { $upper } gets a { $first }, and { $lower } a { $second }. A side with one symbol is a leaf, and a larger one is cut again.
fano-assign-both = So { $upper } gets a { $first }, and { $lower } a { $second }. Each is now alone, so both words are complete.
fano-rarer = Note that { $rarer } is rarer than { $likelier } and yet has a shorter word: a cut never looks at the cuts below it. { $then }
fano-other-rule = The tie mattered: the other rule gives L = { $other }. { $then }
fano-greedy = Each cut is made without looking at the cuts below it, so the method cannot promise the best code. { $then }
fano-optimal = This code’s L = { $length } does equal Huffman’s.
fano-beaten = Here L = { $length }, and Huffman’s code has { $huffman }.

fano-working-upper = The weight above the cut = the sum of p over those symbols
fano-working-lower = The weight below the cut = the sum of p over those symbols
fano-working-difference = Difference = the heavier side − the lighter side
fano-working-other-rule = L with the other rule for ties

## The rows in “Compare the codes”

method-fano = Fano
method-fano-remark = It balances each split from the top down, which is often optimal, but not always.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-fano =
    A bit tells the most when 0 and 1 are equally likely. So sort the symbols by probability, cut them where the two sides are closest in weight, and cut each side again. If one side has a share q of its group, the bit for that cut carries h(q) bits of information:
    #1
    The rest of the bit is wasted. Summed over all cuts, each times its group’s probability W, that waste is the gap between the mean length L and the entropy H:
    #2
    An even cut wastes nothing. But no cut looks at those below it, so the code is not always the shortest.

## The quiz

quiz-fano-cut = The group from { $first } to { $last } is cut next. After which symbol?
quiz-fano-after = After { $name }
quiz-fano-cut-why =
    { $kind ->
        [own] That leaves { $p } against { $q }. They differ by { $difference }, and no cut is more even.
        [tie] That leaves { $p } against { $q }, which ties at a difference of { $difference }. The run cuts after { $own }.
       *[wrong] That leaves { $p } against { $q }, which differ by { $difference }. After { $own } they differ by only { $least }.
    }
