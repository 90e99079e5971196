aifv-simple-title = AIFV from a Huffman tree
aifv-simple-summary = One test at each pair of siblings turns Huffman’s tree into T₀ and T₁, with no search.

aifv-simple-example-four = Four symbols
aifv-simple-example-golden = Above the golden ratio
aifv-simple-example-below = Just below it
aifv-simple-example-seven = Seven symbols

simple-chapter-pairs = Siblings
simple-panel-huffman = Huffman’s tree, with V under 0 and U under 1
simple-panel-tests = The tests, with r = { $r }
simple-column-heavier = heavier
simple-column-rises = rises?
simple-yes = yes
simple-no = no
simple-figure-goal-length = Goal: L
simple-figure-goal-redundancy = Goal: redundancy
aifv-simple-working-gain = The gain from rising = r, the weight of V, × p, the probability of the heavier sibling
aifv-simple-working-weight = The weight { $letter } = the sum of the probabilities of the symbols below that node
aifv-simple-working-golden = The golden ratio φ = the probability p at which p × p equals 1 − p

simple-listing =
    V, U ← the root’s two subtrees
    for each lower pair of siblings:
      if a leaf has r × p > q:
        it rises, the other under 00
    T₁: V under 1, U under 01
    T₀: U under 0, V under 1;
      or if max p ≥ φ, V on the root

simple-start = The root’s heavier side is V = { $heavy }, of weight r = { $p }, and its lighter is U = { $light }. What follows is our reconstruction of a method outlined in Yamamoto’s 2017 talk.
simple-no-leaf = The heavier of this pair, { $heavy }, is not a leaf. Only a symbol can become a master, so the pair stays as it is.
simple-pays = Raising { $heavy } saves a bit on { $p }, but the next symbol pays one if it is in U. That nets r × { $p } ≈ { $threshold }, more than the { $q } that { $light } pays for sinking. So it pays.
simple-pays-barely = Raising { $heavy } nets r × { $p } ≈ { $threshold }. In exact fractions, that is a shade more than { $light } pays for sinking. So it pays.
simple-does-not-pay = Raising { $heavy } would net r × { $p } ≈ { COUNT($threshold, "bit") }, and { $light } would pay { $q } for sinking a level. That gains nothing, so the pair stays.
simple-graft = { $heavy } moves up onto its parent, as a master. { $light } hangs below it under 00, one level deeper than before.
simple-second-tree = T₁ must never start with 00. So V goes under 1, and U under 01: the lighter side pays the extra bit.
simple-first-plain = The largest probability, { $largest }, is below the golden ratio φ ≈ { $golden }. A master on the root would not pay, so T₀ has U under 0 and V under 1.
simple-first-golden = V is the one symbol { $heavy }, and { $largest } is at least the golden ratio φ ≈ { $golden }, where p² overtakes 1 − p. So it rises onto T₀’s root with the empty word, and U goes under 00.
simple-result = The code has L = { $length }, against Huffman’s { $huffman }. It is never longer than that, though the optimal code may be shorter still.
simple-result-level = The code has L = { $length }, the same as Huffman’s. It is never longer than that, though the optimal code may be shorter.
simple-code-with-it = Code a message with it →

## The rows in “Compare the codes”

method-aifv-simple = Simple AIFV
method-aifv-simple-remark = It is made from Huffman’s tree with no search, and is never longer than that.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-simple =
    A good AIFV code can be made from Huffman’s tree, with no search. Let r be the weight of the root’s heavier side. Raising a leaf of probability p onto its parent, as a master, saves it a bit, but the next symbol then pays one with probability 1 − r. Its sibling, of weight q, sinks a level. So the move pays if:
    #1
    The likeliest symbol, of probability p, rises onto the root of T₀ once p reaches φ:
    #2
    The code is never longer than Huffman’s, but need not be optimal. This method is our reconstruction from the outline in Yamamoto’s talk.

## The quiz

quiz-aifv-simple-pair = The next siblings are { $heavy } ({ $p }) and { $light } ({ $q }), and r = { $r }. Does the first rise to be a master?
quiz-aifv-simple-root = The root’s heavier side is { $heavy } ({ $p }). Does it rise onto the root of T₀?
quiz-aifv-simple-rises = It rises
quiz-aifv-simple-stays = It stays
quiz-aifv-simple-why =
    { $kind ->
        [pays] Rising nets r × p = { $r } × { $p }, which is more than the { $q } that its sibling pays for sinking.
        [loses] Rising nets r × p = { $r } × { $p }, which is less than the { $q } that its sibling pays for sinking.
        [golden] { $heavy } is one symbol, and { $p } is at least the golden ratio, 0.618, from which a master on the root pays.
        [plain] { $p } is below the golden ratio, 0.618, from which a master on the root pays.
       *[inner] { $heavy } is not a leaf, and only a symbol can become a master.
    }
