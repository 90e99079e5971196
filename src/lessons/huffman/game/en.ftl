game-huffman-title = Build the tree
game-huffman-error-radix = By hand, the radix can be at most { $most }.

game-huffman-merge =
    { $done ->
        [0] Build the tree with the least mean length L.{" "}
       *[other] {""}
    }{ $count ->
        [2] Pick the two nodes to merge, or drag one onto the other.
       *[other] Pick the { $count } nodes to merge.
    }
game-huffman-merge-hint = A merge adds its weight to L, so take the { $count } lightest nodes. A node that was merged before counts like any other.
game-huffman-merged = { $names } weigh { $weights } = { $sum }.

game-huffman-optimal = Your tree has L = { $length }. No prefix code for this source is shorter.
game-huffman-lost = Your tree has L = { $length }, and the best has { $best }. You lost it at merge { $number }, which took { $weights } while the lightest nodes were { $lightest }.
game-huffman-lucky = Your tree has L = { $length }, which is the best. But merge { $number } took { $weights } while the lightest nodes were { $lightest }. That is not Huffman’s rule, and only happened to cost nothing here.
game-huffman-column-merges = The weight of each merge
game-huffman-go-on = Encode with this tree

game-huffman-paper = Build a Huffman code for this source. Give its codewords and its mean length L, and encode { $message }.
game-huffman-key-length = L = { $weights } = { $length }
game-huffman-key-code = One such code is { $code }, which sends { $digits }. Other ties and labels give other codewords with the same L.

mistake-huffman-not-lightest = Merged other nodes than the lightest
mistake-huffman-forgot-merged = Merged two symbols, though a node that was merged before was lighter
