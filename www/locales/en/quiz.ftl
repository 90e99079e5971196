### The quiz: prompts of at most 140 characters, labels of 30, and reasons of 170.

quiz-nothing = Nothing
quiz-on-picture =
    { $count ->
        [1] Or pick your answer in the picture.
       *[other] Or pick { $count } nodes in the picture.
    }

## Prefix codes

quiz-coding-symbol = The decoder reads the next digit on the tape. Which symbol does it output?
quiz-coding-symbol-why =
    { $kind ->
        [own] The digits since the root are { $read }, which is the word of { $name }.
       *[wrong] { $name } has the word { $word }, but the digits since the root are { $read }.
    }
quiz-huffman-merge =
    { $count ->
        [2] Which two nodes merge next?
       *[other] Which { $count } nodes merge next?
    }
quiz-huffman-merge-why =
    { $kind ->
        [own] They weigh { $weights }, and no other nodes are lighter.
        [tie] They tie at { $weights }, so this is as good. The run takes { $own }.
       *[wrong] They weigh { $weights }, but { $own } weigh only { $least }. It is always the lightest nodes that merge, even if they were merged before.
    }
quiz-huffman-mixed = Each of these trees weighs as much as its symbols together. They are out of order here, so go by their weights.
quiz-coding-entropy = Before the code is built: what is the source’s entropy H, in { unit-digits } per symbol?
quiz-coding-entropy-why =
    { $kind ->
        [bits] That is in bits, not in base { $radix }. H = { $sum }.
        [unweighted] Each log(1 / p) must be weighted by p: { $sum }.
        [even] That is for equally likely symbols. H = { $sum }.
        [natural] That uses ln, not base { $radix }. H = { $sum }.
       *[own] H sums p × log(1 / p): { $sum }.
    }
quiz-coding-length = What will the finished code’s mean length L be, in { unit-digits } per symbol?
quiz-coding-length-why =
    { $kind ->
        [unweighted] Each length must be weighted by its probability: { $sum }.
        [bound] That is H, which this code does not reach. L = { $sum }.
        [nodes] That counts a path’s nodes, not its edges. L = { $sum }.
        [root] That leaves out each word’s edge from the root. L = { $sum }.
       *[own] L sums probability × length: { $sum }.
    }
quiz-coding-ready = The code is finished, and the encoder takes the message’s first symbol.
quiz-coding-word = The next symbol is { $name }. Which codeword does the encoder send?
quiz-coding-path = The path from the root to { $name } spells { $word }.
quiz-coding-word-why =
    { $kind ->
        [reversed] That is read upwards, towards the root. { $fact }
        [mirrored] That takes each edge’s digit from the other side. { $fact }
        [short] That stops one edge too soon. { $fact }
        [long] That has a digit too many: a word ends at its symbol’s node. { $fact }
        [tree] That is its word in another tree. { $fact }
        [huffman] That is its word in Huffman’s code. { $fact }
       *[own] { $fact }
    }

## AIFV codes

quiz-aifv-first-tree = Coding starts in T₀. A symbol may sit inside the tree, on a master node, with others below it. After a master, the next symbol is coded with another tree.
quiz-aifv-share = T₀ leads to T₁ with probability { $leave }, and T₁ leads back with { $back }. What share of the symbols does T₁ code in the long run?
quiz-aifv-share-formula = T₁ is entered as often as it is left, so its share is { $leave } / ({ $leave } + { $back }).
quiz-aifv-share-why =
    { $kind ->
        [other] That is the share of T₀. { quiz-aifv-share-formula }
        [leave] That is only the chance of going there from T₀. { quiz-aifv-share-formula }
        [even] The trees are not used equally often. { quiz-aifv-share-formula }
       *[own] { quiz-aifv-share-formula }
    }
quiz-aifv-length = The trees’ shares are { $shares }. With the mean lengths in their titles, what is L?
quiz-aifv-length-why =
    { $kind ->
        [unweighted] The trees are not used equally often. L = { $sum }.
        [first] That is the mean length of T₀ alone. L = { $sum }.
        [swapped] That gives the shares to the wrong trees. L = { $sum }.
        [huffman] That is the mean length of Huffman’s code. L = { $sum }.
       *[own] Each tree’s mean length counts by its share: { $sum }.
    }
quiz-aifv-word = The next symbol is { $name }, and the encoder is in { $tree }. Which codeword does it send?
