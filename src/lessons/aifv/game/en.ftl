game-aifv-title = Encode and decode
game-aifv-conclusion = In the workshop you can build such a code yourself.

## The workshop

game-aifv-workshop = Workshop
game-aifv-error-unbeatable = For this source, no AIFV code is shorter than Huffman’s. Take a new exercise, or try a source with one very likely symbol.
game-aifv-lengths = Your L = { $length }  ·  Huffman { $huffman }  ·  best { $best }
game-aifv-symbol = { $name } in { $tree }
game-aifv-node = { $word }: this node of { $tree }
game-aifv-make-master = Make it a master
game-aifv-make-leaf = Make it a leaf
game-aifv-push-down = Push it down a level

game-aifv-move = Pick a symbol, and then where it goes or what it becomes.
game-aifv-move-hint = Move a likely symbol up onto an inner node, and make it a master. Hang what was below it under its 00. Then make T₁ short too, as the symbol after a master is coded there. “Show the answer” makes one move towards the best code, and may break a rule on the way.
game-aifv-now-leaf = { $name } is now a leaf at { $word } in { $tree }.
game-aifv-now-master = { $name } is now a master at { $word } in { $tree }.
game-aifv-level = This code has L = { $length }, just as Huffman’s has. Can you reach { $best }?
game-aifv-behind = This code has L = { $length }, which is longer than Huffman’s { $huffman }. The best is { $best }.
game-aifv-ahead = You have beaten Huffman: L = { $length }. The best is { $best }.
game-aifv-optimal = L = { $length }, against Huffman’s { $huffman }. No AIFV code with two trees is shorter.
game-aifv-broken-leaf = A rule is broken in { $tree }: { $name } is a leaf, but { $other } is below it. Only a master may have symbols below it.
game-aifv-broken-master = A rule is broken in { $tree }: every word below the master { $name } must go on with 00, and that of { $other } does not.
game-aifv-broken-start = A rule is broken in { $tree }: each of its words must start with 1 or 01, and that of { $name } does not.
