game-hu-tucker-title = Build the two trees
game-hu-tucker-panel-ordered = The ordered tree, with each node’s level
game-hu-tucker-node = { $name }, on level { $level }

game-hu-tucker-pair = Pick the lightest pair of nodes that may merge. No symbol that is still on its own may stand between them.
game-hu-tucker-pair-hint = Add up each pair of neighbours, and each pair that has only merged nodes between them. Take the least sum, and of equal sums the leftmost.
game-hu-tucker-merged = { $names } weigh { $weights } = { $sum }, and no pair that may merge is lighter. The new node takes the left one’s place.
game-hu-tucker-blocked = { $wall } is still on its own, and stands between { $left } and { $right }. A merge may cross only merged nodes.
game-hu-tucker-heavier = { $names } weigh { $weights } = { $sum }, but a lighter pair may merge too.
game-hu-tucker-only-neighbours = { $names } weigh { $weights } = { $sum }. There is a lighter pair, as a merge may reach across merged nodes.
game-hu-tucker-bad-tie = { $names } tie for the lightest at { $sum }, so you lose no mark. But the rule would go on from there to levels that give no best ordered tree. That is why it takes the leftmost of equal pairs. Pick again.

game-hu-tucker-level = Only the symbols’ levels are kept from this tree. The root is on level 0. On which level is { $name }?
game-hu-tucker-level-hint = Count the edges on the way down from the root.
game-hu-tucker-level-right = { $name } is on level { $level }. The symbols now go back to their own order, each with its level under it.
game-hu-tucker-level-nodes = The path to { $name } has { COUNT($level, "node") }, but the root is on level 0.
game-hu-tucker-level-wrong = The path from the root to { $name } does not have { COUNT($level, "edge") }.

game-hu-tucker-join = Each node shows its level. Pick two neighbours that must be siblings in the ordered tree.
game-hu-tucker-join-hint = Siblings are on one level, and pairs form from the left. So look for the first two neighbours with the same level.
game-hu-tucker-joined = { $left } and { $right } are siblings on level { $level }, so their parent is on level { $above }.
game-hu-tucker-uneven = { $left } is on level { $level } and { $right } on level { $other }, but siblings are on one level.
game-hu-tucker-cousins = Both are on level { $level }, but pairs form from the left. This would leave a node to the left of { $left } without its sibling.
game-hu-tucker-conclusion = The words sort as their symbols do, and no such code is shorter than this L = { $length }. Huffman’s code, which ignores the order, has { $huffman }.

game-hu-tucker-paper = Build the Hu-Tucker code for this source, taking the leftmost of equal pairs. Give the merges of the first tree, the codewords and the mean length L.
game-hu-tucker-key-merges = The merges are { $merges }.
game-hu-tucker-key-code = The code is { $code }, with L = { $length }.

mistake-hu-tucker-crossed = Merged across a symbol that was still on its own
mistake-hu-tucker-heavier = Merged a pair that was not the lightest
mistake-hu-tucker-neighbours = Merged neighbours, though a pair across merged nodes was lighter
mistake-hu-tucker-level = Misread a symbol’s level
mistake-hu-tucker-uneven = Joined nodes on different levels
mistake-hu-tucker-cousins = Joined neighbours on one level that are not siblings
