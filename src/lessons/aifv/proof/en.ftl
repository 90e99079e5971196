proof-aifv-chapter-regions = Regions
proof-aifv-panel-regions = Where each symbol’s bits can lie
proof-aifv-bar-next = next bits
proof-aifv-bar-seen = bits seen
proof-aifv-error-kind = The proof is about the usual AIFV code, which is binary, has two trees, and is not the alphabetic one.
proof-aifv-listing =
    read the bits as a fraction
    T₁ never starts with 00
    a leaf owns its interval
    a master owns all but 00
    so no two regions overlap
    the bits lie in just one
    which names the next tree

proof-aifv-states-theorem =
    Theorem
    A binary AIFV code is uniquely decodable, with at most two bits of look-ahead.
proof-aifv-states-second-tree =
    Lemma
    Whatever is sent from $T_1$ on does not start with 00.
proof-aifv-states-leaf =
    A leaf’s region
    A symbol $x$ on a leaf has the whole interval $I$ of its word $w$.
proof-aifv-states-master =
    A master’s region
    A symbol $x$ on a master has all of it but the first quarter.
proof-aifv-states-disjoint =
    Lemma
    In one tree, the regions of two symbols never meet.
proof-aifv-states-decode =
    Induction step
    If the tree is known, the unread bits $b$ decide the symbol, and so the next tree.

proof-aifv-claim = A master’s word starts other words, so this is no prefix code. To see why it can still be decoded, read the bits as a binary fraction, and ask where each symbol can put that fraction.
proof-aifv-second-tree = No word of T₁ starts with 00, and no master there has the word 0, which could be followed by a 0. So the output of T₁ always lies in the last three quarters.
proof-aifv-leaf = In { $tree }, { $name } is on the leaf { $word }. Any bits may follow, so it can reach all of its word’s interval. No other word starts with { $word }, so no other symbol gets there.
proof-aifv-master = In { $tree }, { $name } is on the master { $word }. The next symbol comes from T₁, so 00 cannot follow. Every longer word does go on with 00, and so stays in the quarter that is left free by { $name }.
proof-aifv-disjoint = Two words either part ways, or one goes on from the other’s master with 00. Either way their regions do not overlap. Each region is made of quarters of its word’s interval.
proof-aifv-decode-leaf = The decoder is in { $tree }. The bits { $word } lie inside the region of { $name }, whatever follows. So it needs no look-ahead, and goes on in T₀.
proof-aifv-decode-master = The decoder is in { $tree }, at the master { $word }. It looks at two more bits, { $next }, and they lie inside the region of { $name }. So it outputs that, and goes on in T₁.
proof-aifv-conclusion = The decoder starts in T₀, and each symbol tells it the next tree. So it finds them all, and never looks more than two bits past a word. After the last word it imagines 1s.
