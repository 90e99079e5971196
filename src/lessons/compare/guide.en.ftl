## The tour

tour-compare-question =
    Which code should you choose?
    You have met several codes, so let us try them all on one source. It sends `a` with probability p = 0.8 and `b` with p = 0.2. The last column is each symbol’s surprise, in bits. The mean surprise is the entropy, H = 0.8 × 0.3219 + 0.2 × 2.3219 = 0.7219.
    No code can average fewer bits per symbol than that. How near can we come, and at what price?
tour-compare-length =
    The first measure is length
    This is Huffman’s code tree. The digits on the way down to a symbol are its codeword, so each symbol costs one bit. The mean length L adds up probability × codeword length: L = 0.8 × 1 + 0.2 × 1 = 1 bit per symbol.
    What a code wastes is its redundancy, L − H. Here that is 1 − 0.7219 = 0.2781 bits on every symbol.
tour-compare-prices =
    The two prices are delay and size
    We give each method a row of a table.
    Its delay is the symbols that the encoder must collect, or the bits that the decoder must peek at. Huffman’s code has none: a symbol is sent at once, and is known as soon as its codeword ends.
    Its size is the number of nodes to store. Count every node of the tree: the root at the top and two leaves make 3.
    ? Next we code two symbols at a time, with one Huffman tree for the four pairs aa, ab, ba and bb. What will its size be?
    - 4 nodes | Those are only the leaves, one for each pair. The three merges that join them make a node each, and 4 + 3 = 7.
    - 6 nodes | The tree more than doubles. It has four leaves, and it takes three merges to join them: 4 + 3 = 7.
    + 7 nodes | There are four leaves, and each of the three merges makes one more node: 4 + 3 = 7.
tour-compare-pairs =
    Pairs are shorter, but the encoder waits
    Multiply to get a pair’s probability: aa has 0.8 × 0.8 = 0.64, ab and ba have 0.16 each, and bb has 0.04. A pair costs 0.64 × 1 + 0.16 × 2 + 0.16 × 3 + 0.04 × 3 = 1.56 bits. It holds two symbols, so L = 1.56 / 2 = 0.78.
    That is much nearer to H. But the tree has 7 nodes, and the encoder can send nothing until it has read 2 symbols. That is its delay.
tour-compare-trees =
    Two trees are another way
    An AIFV (almost instantaneous fixed-to-variable) code uses the tree T₁ just after a diamond, and otherwise T₀. A ring is a node with one child. In T₀, `a` is on the root, and its codeword λ is empty.
    So T₀ averages 0.8 × 0 + 0.2 × 2 = 0.4 bits, and T₁ averages 0.8 × 1 + 0.2 × 2 = 1.2. Every 10 uses of T₀ bring 8 uses of T₁, so their shares are 10/18 and 8/18. Then L = 10/18 × 0.4 + 8/18 × 1.2 = 0.7556.
tour-compare-aifv =
    With AIFV it is the decoder that waits
    The two trees have 3 + 4 = 7 nodes in all, no more than the tree of pairs, and L is smaller.
    The encoder never waits. But when the decoder reaches a symbol that has others below it, it must peek at up to 2 more bits, to see whether the codeword goes on. So this delay is counted in bits, where that of pairs was counted in symbols.
    ? Exact arithmetic coding sends a whole message as one number, and wastes under two bits on all of it. What is its L on a very long message?
    + H itself | Two bits, shared among a million symbols, are next to nothing for each. So L comes as near to H as you like.
    - H + 2 | The two bits are wasted once, not on every symbol. Shared among a million symbols they are next to nothing, so L comes down to H.
    - Less than H | No code can average less than the entropy. But the two wasted bits are shared among all the symbols, so L comes down to H.
tour-compare-arithmetic =
    Reaching H has a price too
    On a very long message, arithmetic coding that never rounds has L = H. It narrows an interval for each symbol, and can send a bit only when every number in the interval agrees on that bit.
    That may take any number of symbols, so its delay has no bound. It has no tree either, so its size is a dash. It suits a stored file, but not a live link where each symbol is due on time.
tour-compare-bars =
    See the waste on one scale
    The dashed line is the entropy H, and each bar runs from there to a method’s L. So a bar’s length is the redundancy, L − H.
    Huffman’s code wastes 0.2781 bits per symbol, pairs 0.78 − 0.7219 = 0.0581, and AIFV 0.7556 − 0.7219 = 0.0337. Exact arithmetic coding wastes nothing. Of the three whose delay has a bound, AIFV is the shortest on this source.
    ? Now let `a` and `b` each have probability 0.5, so that H = 1 bit. How much will AIFV save against Huffman’s code?
    - As much as before | The saving depends on the source. Huffman’s code now has L = 1, which is H, so there is no waste left to save.
    + Nothing | Huffman’s code still has L = 1, and that is now the entropy itself. No code can go lower.
    - More than before | AIFV can only save what Huffman’s code wastes. That code now has L = 1, which is H, so it wastes nothing.
tour-compare-even =
    The best choice depends on the source
    With two equally likely symbols, every method has L = 1, which is H. Pairs pay their delay and size for nothing, and the best AIFV code is just Huffman’s one tree. So take Huffman’s code here.
    The same holds whenever every probability is a power of ½. The other methods gain the most when one symbol is very likely, because Huffman’s code must still spend a whole bit on it.
tour-compare-rule =
    How to choose a code
    Here is our first source again. Work out H. For each method, note L, the delay and the size; the lesson builds the codes for you. Strike out any whose delay or size you cannot afford, and take the least L of the rest.
    The full lesson does this for many more methods, on any source that you type. It strikes out only a delay with no bound, and if two tie, it picks the one that is listed first. Last, it tries many other sources.

## The terms

term-compare-delay =
    Delay
    delay | delays
    How far a coder must read on before it can finish with a symbol, at worst. It is counted in bits or digits where the decoder looks past the end of a codeword, and in symbols where the encoder waits before it sends.
term-compare-size =
    Size of a code
    size
    How much the encoder and the decoder must store: the nodes of all the trees in use. For an arithmetic coder of a few bits, it is the number of states.
term-compare-n =
    The number of symbols, n
    n | 2n | n²
    How many different symbols the source has. There are n² = n × n pairs of them, and two trees with a codeword for each symbol have 2n codewords.
term-compare-bound =
    Bound
    bound | worst case
    A limit that is proved never to be passed. The worst case is the tightest such limit, which some source reaches or comes as near to as you like. A delay with no bound can be longer than any number that you name.
term-compare-skewed =
    Skewed source
    skewed
    A source in which one symbol is far likelier than the others. A prefix code wastes the most on it, because even that symbol costs a whole bit.
term-compare-shannon =
    Shannon’s code
    Shannon
    A prefix code that gives a symbol of probability p the length log₂(1 / p), rounded up to a whole number.
term-compare-fano =
    Fano’s code
    Fano
    A prefix code that sorts the symbols by probability, splits the list into two parts as nearly equal in probability as it can, and splits each part again. Each split gives one bit.
term-compare-pairs =
    Huffman’s code on pairs
    Huffman, pairs | pairs
    Huffman’s code for blocks of two symbols. A pair’s probability is the product of its symbols’ probabilities, and L is half the mean length of a pair’s codeword.
term-compare-hu-tucker =
    The Hu-Tucker code
    Hu-Tucker
    The shortest prefix code whose codewords sort in the same order as the symbols, so that coded messages can be sorted without decoding them.
term-compare-tunstall =
    Tunstall’s code
    Tunstall
    It cuts the message into phrases of varying length, and sends every phrase as a codeword of one fixed length.
term-compare-phrase =
    Phrase
    phrase | phrases
    One or more symbols in a row that are sent as a single codeword. Likely symbols make long phrases, and so cost few bits each.
term-compare-aivf =
    AIVF: almost instantaneous variable-to-fixed
    AIVF
    Like Tunstall’s code, it sends phrases as codewords of one length. It switches between several trees of phrases, so as to waste no codeword on a phrase that cannot come next.
term-compare-machine =
    2-bit and 4-bit arithmetic coding
    2-bit arithmetic | 4-bit arithmetic | two-bit arithmetic
    An arithmetic coder that keeps the ends of its interval to only 2 or 4 bits. It then has a limited number of states and a short delay, but its rounded splits waste a little.
term-compare-exact =
    Exact arithmetic coding
    exact arithmetic
    Arithmetic coding with no rounding. It wastes under two bits on a whole message, so on a long one its mean length L comes down to the entropy H.
term-compare-partition =
    A* partition
    A* partition
    A code that gives each symbol a part of an interval, in each of two states. The best way to share the interval out is found by A* (“A star”), a search that always goes on from its most promising partial answer.
term-compare-more-trees =
    AIFV codes with more trees
    AIFV-3 | AIFV-4 | AIFV-5
    Almost instantaneous fixed-to-variable codes that may use up to 3, 4 or 5 trees in place of two. The decoder may have to peek at as many bits as there are trees.
term-compare-more-digits =
    3-ary, 4-ary and 5-ary AIFV codes
    3-ary AIFV | 4-ary AIFV | 5-ary AIFV
    AIFV codes that are written with 3, 4 or 5 different digits in place of 0 and 1. To compare them fairly, each digit is counted as log₂ 3, log₂ 4 or log₂ 5 bits.
term-compare-alphabetic =
    Alphabetic AIFV code
    Alphabetic AIFV
    An AIFV code whose coded messages sort in the same order as the messages themselves.
term-compare-simple =
    Simple AIFV code
    Simple AIFV
    An AIFV code that is made by rearranging Huffman’s tree, with no search. It is quick to build, but need not be the shortest AIFV code.
