game-tunstall-title = Grow the tree
game-tunstall-error-words = By hand, with { $symbols } symbols, M can be at most { $most }.
game-tunstall-panel = Parse tree: { COUNT($leaves, "leaf", "leaves") }, for { COUNT($words, "word") }

game-tunstall-leaf = Each leaf is a phrase, shown with its probability, and needs one of the { COUNT($words, "word") }. To make the phrases as long as can be, pick the leaf to expand. Or stop, if too few words are left.
game-tunstall-leaf-hint = Expanding turns one leaf into { $symbols }. If there are words for them all, take the likeliest leaf of the whole tree.
game-tunstall-expanded = No leaf is likelier than { $phrase }, at { $p }. Each child has that times its own symbol’s p, and there are now { COUNT($leaves, "leaf", "leaves") }.
game-tunstall-leaf-wrong = Expanding { $phrase } would add only { $p } to the mean phrase length. Another leaf adds more.
game-tunstall-leaf-short = { $phrase } is short, but its length does not matter. Expanding it would add only { $p } to the mean phrase length.
game-tunstall-overfull = Expanding { $phrase } would make { COUNT($leaves, "leaf", "leaves") }, and there are only { COUNT($words, "word") }.
game-tunstall-stop = Stop growing
game-tunstall-stop-right = One more expansion would take the leaves from { $leaves } to { $after }, and there are only { COUNT($words, "word") }.
game-tunstall-stop-early = The { COUNT($leaves, "leaf", "leaves") } leave enough of the { COUNT($words, "word") } unused for another expansion.

game-tunstall-length = The tree is finished. What is the mean phrase length N, in symbols?
game-tunstall-length-hint = Each expansion adds its node’s probability. So add up those of the expanded nodes, with 1 for the root.
game-tunstall-length-root = { $typed } does not count the root. Every phrase has a first symbol.
game-tunstall-length-unweighted = { $typed } is the plain average of the phrases’ lengths. A likelier phrase must count for more.
game-tunstall-length-wrong = The probabilities of the root and the other expanded nodes do not add up to { $typed }.
game-tunstall-conclusion = Each { $bits }-bit word stands for { COUNT($mean, "symbol") } on average, so the rate is { COUNT($rate, "bit") } per symbol. The entropy is { $entropy }.

game-tunstall-paper = Grow Tunstall’s parse tree for this source, with at most { COUNT($words, "word") }. Give its phrases, the mean phrase length N and the rate R in bits per symbol.
game-tunstall-key-phrases = The phrases are { $phrases }. A tie may give others, with the same N.

mistake-tunstall-unlikely = Expanded a leaf that was not the likeliest
mistake-tunstall-short = Expanded a short phrase, though a longer one was likelier
mistake-tunstall-overfull = Expanded a leaf when too few words were left
mistake-tunstall-early = Stopped while there were words for another expansion
mistake-tunstall-root = Left the root out of the mean phrase length
mistake-tunstall-unweighted = Averaged the phrases’ lengths without their probabilities
mistake-tunstall-length = Miscalculated the mean phrase length
