hu-tucker-title = The Hu-Tucker code
hu-tucker-summary = The shortest code whose words sort as their symbols do, in three phases.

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
    read codewords from the root

hu-tucker-start = The codewords must sort as the symbols do, so the symbols stay in their order. Nodes merge as in Huffman’s code, but never across a symbol that is still on its own.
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
hu-tucker-price = The codewords are in dictionary order, so coded messages can be sorted without decoding them. That costs { COUNT($price, "bit") } per symbol more than Huffman’s { $huffman }.
hu-tucker-free = The codewords are in dictionary order, so coded messages can be sorted without decoding them. For this source that costs nothing: Huffman’s code also has L = { $length }.

hu-tucker-working-price = Price of order = this code’s mean length L − Huffman’s L

## The rows in “Compare the codes”

method-hu-tucker = Hu-Tucker
method-hu-tucker-remark = It is the shortest prefix code whose words sort in the symbols’ own order.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-hu-tucker =
    If the words sort as their symbols do, coded messages can be sorted without decoding them. Which such code is shortest? Its mean length L depends only on the probability pᵢ and the level lᵢ of each symbol i:
    #1
    So find the levels first. Merge the lightest pair, as Huffman does, but never across a symbol that is still on its own. That tree may be out of order, yet an ordered tree with the same levels always exists, and it is the best one.
    Order has a price. The code is never shorter than Huffman’s, but it stays within two bits of the entropy H:
    #2

## The quiz

quiz-hu-tucker-pair-why =
    { $kind ->
        [own] They weigh { $weights }, and no pair that may merge is lighter.
        [tie] At { $weights } they tie with { $own }, which the run takes as it is further left.
        [blocked] They weigh only { $weights }, but the lone symbol { $wall } stands between them.
       *[wrong] They weigh { $weights }, but { $own } may merge too, and weigh only { $least }.
    }
quiz-hu-tucker-join = Each node shows its level. Which two neighbours are joined next?
quiz-hu-tucker-join-why =
    { $kind ->
        [own] They are the first neighbours on one level, { $left }.
        [tie] They are siblings on level { $left } too, so it ties: the tree comes out the same. The run takes { $own } first.
        [uneven] They are on levels { $left } and { $right }, and siblings must be on one level.
       *[wrong] Both are on level { $left }, but pairs form from the left, and the first of these gets another sibling.
    }
