game-dynamic-title = Swap and slide
game-dynamic-error-short = Nothing swaps or slides in this message. Give it a symbol that comes twice, or take a new exercise.
game-dynamic-panel = Vitter’s tree, partway through symbol { $number }
game-dynamic-zero-node = The zero-node
game-dynamic-inner-node = { $weight }, an inner node, number { $number } in the row

game-dynamic-swap = Symbol { $number } is { $name }. Before its count grows, it swaps with the first leaf of its own weight. Pick that leaf, which may be { $name } itself. The order is level by level from the top, and from right to left.
game-dynamic-swap-hint = Look only at the leaves with the same count as the lit one. The highest comes first, and on one level the rightmost.
game-dynamic-stays = { $name } is the first leaf of weight { $weight } already, so it stays where it is.
game-dynamic-grows-next = { $text } Its weight, and those above it, grow next.
game-dynamic-swap-weight = That leaf weighs { $its }, and { $name } weighs { $weight }. Only leaves of one weight swap.
game-dynamic-swap-needed = Another leaf of weight { $weight } comes before { $name }, and would then be ahead of a heavier one.
game-dynamic-swap-short = That leaf weighs { $weight } too, but another of that weight comes before it.
game-dynamic-behind = That node comes after the lit one: it is on a lower level, or further left. A node that gains weight moves forward.

game-dynamic-slide = As { $name } is counted, the lit node is about to weigh { $next }. Weights must never rise, read level by level from the top and from right to left. Of equals, inner nodes go first. Pick the node whose place it slides to.
game-dynamic-slide-hint = A leaf passes the inner nodes of its old weight, and an inner node passes the leaves of its new weight. Pick the first of those.
game-dynamic-slide-short = It does pass that node, of weight { $its }. But it outranks the one before that too.
game-dynamic-slide-heavier = That node weighs { $its }, so a node of weight { $next } must stay behind it.
game-dynamic-slide-equal = That node weighs { $its } too. Of equal weights, only an inner node passes a leaf.
game-dynamic-conclusion = Each symbol takes at most one swap and a few slides on its way to the root. That keeps this a Huffman tree, with no need to build it again.

game-dynamic-paper = An alphabet has { COUNT($symbols, "symbol") }. Start from the zero-node alone, and count { $message } with Vitter’s algorithm. The picture shows one moment on the way. List each swap and slide, and give the codewords at the end, with 0 on the left.
game-dynamic-key-inner = an inner node of weight { $weight }
game-dynamic-key-swap = Symbol { $number }: a swap of { $node } with { $other }.
game-dynamic-key-slide = Symbol { $number }: a slide of { $node } ahead of { $other }.
game-dynamic-key-code = The codewords are { $code }.

mistake-dynamic-weight = Swapped with a leaf of another weight
mistake-dynamic-no-swap = Left out a swap that was needed
mistake-dynamic-backwards = Moved a node backwards in the row
mistake-dynamic-short = Stopped before the front of the block
mistake-dynamic-far = Slid past a node that was not outranked
