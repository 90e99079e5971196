aifv-simple-example-four = Four symbols
aifv-simple-example-golden = Above the golden ratio
aifv-simple-example-below = Just below it
aifv-simple-example-seven = Seven symbols

simple-chapter-pairs = Siblings
simple-panel-huffman = Huffman’s tree, with V under 0 and U under 1
simple-panel-tests = The tests, with r = { $r }
simple-column-heavier = heavier
simple-column-lighter = lighter
simple-column-rises = rises?
simple-yes = yes
simple-no = no

simple-listing =
    V, U ← the root’s two subtrees
    for each lower pair of siblings:
      if leaf a has r × p(a) > p(b):
        a rises, and b goes under 00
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
