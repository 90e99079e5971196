## The tour

tour-tunstall-question =
    Can codewords of one length still compress?
    Huffman’s code gives each symbol a codeword, and the codewords differ in length. Tunstall’s code does the opposite. It cuts the message into pieces of different lengths, called phrases, and gives every phrase a codeword of the same length.
    Here six symbols are cut into three phrases, each over its 3 bits. Codewords of one length are easy to store and to find. And the longer the phrases, the fewer bits we spend per symbol. So which phrases should we choose?
tour-tunstall-tree =
    Start with one phrase for each symbol
    With 3 bits there are 2 × 2 × 2 = 8 codewords, so we may have up to 8 phrases. We keep them in a parse tree: a phrase is the symbols on the way from the root, the dot at the top, down to a leaf.
    At first the phrases are just `a`, `b` and `c`, with their probabilities under them and the likeliest on the left. That uses only 3 of the 8 codewords.
tour-tunstall-expand =
    Expand a leaf into longer phrases
    To expand a leaf is to hang a new leaf, or child, under it for every symbol, with the likeliest on the left, so that the tree can follow whatever comes next.
    We have expanded `a`, which is now a circle and no longer a phrase. The three new leaves, joined by dashed lines, are the phrases `a``a`, `a``b` and `a``c`.
    A phrase’s probability is the product of its symbols’: for `a``b` it is 0.6 × 0.3 = 0.18. One leaf has become three, so we have 5 phrases.
tour-tunstall-mean =
    What an expansion gains
    The mean phrase length is how many symbols a phrase has on average. At first it was 1. Now the phrases that start with `a` have one symbol more, and they come up with probability 0.6. So the mean is 1 + 0.6 = 1.6, as the bar under the tree adds up.
    ? Every expansion uses up two more codewords. Which leaf should we expand next, to make the mean phrase longest?
    - `b` | It is nearer the root, but that does not matter. Only 0.3 of the phrases would grow.
    + `a``a` | It is the likeliest leaf, so the most phrases grow by a symbol. The mean gains 0.36.
    - `a``c` | Huffman starts with the rarest. But here only 0.06 of the phrases would grow.
tour-tunstall-likeliest =
    Always expand the likeliest leaf
    Expanding a leaf adds its probability to the mean phrase length, so Tunstall always takes the likeliest. With `a``a` the mean becomes 1.6 + 0.36 = 1.96.
    If two leaves tie, we take the one that was made earlier, or the left one if they were made together.
    ? There are now 7 leaves, and we have 8 codewords. What happens next?
    - We expand `b` | It is the likeliest leaf. But that would make 9 phrases, and we have only 8 codewords.
    - We give `b` just one child | Every expansion gives a child for every symbol, so that a phrase always ends at a leaf.
    + We stop | Another expansion would make 7 + 2 = 9 phrases, which is one too many.
tour-tunstall-number =
    Number the leaves
    Another expansion would need 9 codewords, so the tree is finished. Its leaves get the codewords in dictionary order, from 000 on the left to 110 on the right. The codeword 111 stays unused.
    Each codeword has 3 bits and stands for 1.96 symbols on average. So the rate is 3 / 1.96 ≈ 1.53 bits per symbol, where a fixed codeword for each single symbol would need 2.
tour-tunstall-parse =
    Cut the message by walking down the tree
    The message is under the tree. The encoder starts at the root, and follows one branch for each symbol that it reads.
    Here `a`, `a` and `b` have led along the thick line to a leaf. So it sends that leaf’s codeword, 001, and goes back to the root. Cutting a message up in this way is called parsing.
    ? The message goes on with `a` `c` `b`. Which codeword is sent next?
    + 100 | From the root, `a` leads to a circle, so we go on. Then `c` reaches the leaf 100.
    - 110 | That is the phrase `c` alone. But the next phrase starts with `a`.
    - 010 | That is `a``a``c`. After a leaf, the encoder starts again from the root.
tour-tunstall-finish =
    Decoding is just looking up
    The phrase `a``c` is sent as 100, and the last `b` as 101. The decoder cuts the bits into threes, and looks each codeword up in the same tree.
    A message may also end on a circle. The encoder then adds the likeliest symbol until it reaches a leaf, and the decoder, who is told the message’s length, drops what was added.
tour-tunstall-inner =
    A refinement: stop part of the way down
    The lesson goes on to AIVF codes, short for “almost instantaneous variable-to-fixed”: a varying number of symbols becomes a fixed number of bits, after a short look ahead. This is the first tree, T₀, of one that the lesson has found. A diamond has children for only the likeliest symbols, and a codeword of its own.
    The encoder goes down as far as it can. After `a``a` it looks at the next symbol, the `b` in the dashed box, finds no branch, and sends 000. So the decoder learns that the next symbol is not `a`.
tour-tunstall-switch =
    Then switch to a tree that knows more
    After a diamond with one child, both sides use this tree, T₁, where the same codewords mean other phrases. It has no branch for `a` at its root, so all 8 codewords go to phrases that can really come. Here `b``a` ends on a diamond, so T₁ is used again.
    After a leaf it is back to T₀. With more symbols, a diamond with two children leads to a tree T₂, and so on.
    The lesson’s best AIVF trees give a rate of 1.33, against Tunstall’s 1.53.
tour-tunstall-rule =
    Tunstall’s method
    Start with a leaf for each symbol. Expand the likeliest leaf, giving it a child for every symbol, likeliest first, and multiply to get the children’s probabilities. Repeat for as long as every leaf would still get a codeword. Then number the leaves from left to right.
    To encode, follow the message from the root to a leaf, send its codeword, and start again. Now try it with other probabilities, or more codewords.

## The terms

term-tunstall-code =
    Tunstall’s code
    Tunstall’s code | Tunstall | variable-to-fixed
    A variable-to-fixed code: it cuts the message into phrases of varying length, and sends each as a codeword of one fixed length. Its tree is grown by always expanding the likeliest leaf.
term-tunstall-phrase =
    Phrase
    phrase | phrases
    A run of source symbols that is sent as one codeword. Its probability is the product of its symbols’ probabilities.
term-tunstall-word =
    Words, M
    word | words | M
    A word is a codeword, and M is how many there are. They all have ⌈log₂ M⌉ bits, where ⌈ ⌉ means rounding up: 8 words need 3 bits.
term-tunstall-parse-tree =
    Parse tree
    parse tree | parse trees
    A tree whose branches, or edges, stand for source symbols. The way from the root to a node with a codeword spells one phrase.
term-tunstall-parse =
    To parse
    parse | parses | parsing
    To cut a message into phrases, by following its symbols down the parse tree and starting again after each phrase.
term-tunstall-expand =
    Expansion
    expand | expands | expanded | expanding | expansion
    Giving a leaf a child for every symbol. It replaces one phrase with longer ones, and adds the leaf’s probability to the mean phrase length.
term-tunstall-inner-node =
    Inner node
    inner node | inner nodes | diamond | diamonds
    A node that has children. In an AIVF code it may lack some of them. It is then drawn as a diamond, and has a codeword of its own.
term-tunstall-complete =
    Complete node
    complete
    A node with a child for every symbol, drawn as a circle. A phrase never has to stop there, so it needs no codeword.
term-tunstall-mean =
    Mean phrase length N
    mean phrase length | mean phrase | N
    The number of symbols in a phrase, on average. In Tunstall’s tree it is the sum of the probabilities of the inner nodes, with 1 for the root.
term-tunstall-rate =
    Rate R
    R
    The bits per symbol in the long run: the length of a codeword, divided by the mean phrase length.
term-tunstall-node-probability =
    A node’s probability P(v)
    P(v) | v
    The chance that a phrase reaches the node v. It is the product of the probabilities of the symbols on the way there.
term-tunstall-aivf =
    AIVF code
    AIVF | AIVF code | AIVF codes
    An almost instantaneous variable-to-fixed code. A phrase may stop at an inner node, which tells the decoder what the next symbol is not, and the next tree makes use of that. It is only “almost” instantaneous because the encoder must look one symbol ahead.
term-tunstall-trees =
    The trees T₀, T₁ and Tⱼ
    T₀ | T₁ | T₂ | T₃ | Tⱼ | j
    An AIVF code’s parse trees. Tⱼ is used after a phrase has stopped at a node with j children, when the next symbol cannot be one of the j likeliest. T₀ is used at the start, and after a leaf.
term-tunstall-longest-match =
    Longest match
    longest match
    The rule that the encoder goes on down the tree for as long as the next symbol has a branch, even past nodes that have codewords.
