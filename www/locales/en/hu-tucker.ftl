hu-tucker-example-six = A merge that crosses
hu-tucker-example-price = The price of order
hu-tucker-example-sorted = Sorted: no price
hu-tucker-example-words = Words of a dictionary

hu-tucker-chapter-combine = Merge
hu-tucker-chapter-rebuild = Order
hu-tucker-panel-pairs = Each node’s best partner
hu-tucker-panel-first = A first tree, to find the levels
hu-tucker-panel-levels = Levels
hu-tucker-column-left = partner
hu-tucker-column-right = node
hu-tucker-column-sum = sum

hu-tucker-listing =
    pick the lightest pair with
      no lone symbol between them
      merge it, until one is left
    note each symbol’s level
    put the symbols back in order
    join the first two neighbours
      on one level, until one is left
    read each word from the root

hu-tucker-start = The words must sort as the symbols do, so the symbols stay in their order. Nodes merge as in Huffman’s code, but never across a symbol that is still on its own.
hu-tucker-pick = The lightest pair that may merge is { $left } ({ $p }) and { $right } ({ $q }). { $reason }
hu-tucker-why-lightest = No two nodes in the whole row are lighter.
hu-tucker-why-across = They are not neighbours, but only merged nodes lie between them, and those may be crossed.
hu-tucker-why-leftmost = Another pair is just as light; the leftmost goes first.
hu-tucker-why-blocked = { $first } and { $second } are lighter, but a lone symbol stands between them.
hu-tucker-combine = They merge into a node of weight { $sum }, in the left one’s place. Later pairs may reach across it. L grows by that weight, to { $length }.
hu-tucker-levels = A merge crossed over, so this tree’s symbols are out of order. Only their levels are kept: Hu and Tucker proved that an ordered tree with the same levels always exists.
hu-tucker-levels-ordered = Only each symbol’s level is kept from this tree. It happens to be in order already, as no merge crossed over, so the rebuilding will give the same tree.
hu-tucker-back-in-order = The symbols go back to their own order, each with its level written under it. The levels alone fix the ordered tree.
hu-tucker-join = { $left } and { $right } are the first neighbours on one level, { $level }, so they must be siblings. Their parent is on level { $above }.
hu-tucker-price = The words are in dictionary order, so coded messages can be sorted without decoding them. That costs { COUNT($price, "bit") } per symbol more than Huffman’s { $huffman }.
hu-tucker-free = The words are in dictionary order, so coded messages can be sorted without decoding them. For this source that costs nothing: Huffman’s code also has L = { $length }.
