## The tour

tour-entropy-source =
    How few bits can a message take?
    Computers store everything as bits, which are 0s and 1s. To compress is to use fewer of them.
    Think of a machine that prints one symbol after another, each picked afresh at random. We call it a source, and what it prints a message.
    The chance of a symbol is its probability p, drawn here as the width of its colour. So `a` comes half of the time, and `d` one time in eight.
tour-entropy-code =
    A code turns symbols into bits
    A code gives each symbol its own string of bits, called its codeword. Here each codeword is in bold, under its symbol. There are four symbols and four strings of two bits, so the obvious code uses two bits for each.
    To send the message, we send its codewords one after another, with no gaps. That takes 8 × 2 = 16 bits.
    ? Suppose that one symbol could have a codeword of just one bit. Which choice would save the most?
    - `d`, the rarest | It comes only once in this message, so that would save only one bit.
    + `a`, the likeliest | It comes four times in this message, and each time saves a bit.
    - It makes no difference | A bit is saved each time that the symbol comes, and some symbols come more often.
tour-entropy-shorter =
    Short codewords for likely symbols
    This code gives `a` one bit, and makes up for it with three bits for the rare `c` and `d`. The same message now takes 4 × 1 + 2 × 2 + 3 + 3 = 14 bits.
    But can it be read back with no gaps between the codewords? Yes, because no codeword is the start of another. A code like that is called a prefix code.
tour-entropy-tree =
    Reading the bits back
    Here is the same code as a tree. Each fork or end is a node. The top node is the root, and the ends, which hold the symbols, are leaves.
    To decode is to read the bits back, and whoever does so is the decoder. Start at the root, and for each bit follow the line, or edge, that is marked with it. At a leaf, write its symbol and go back to the root. So 010110 splits into 0, 10 and 110, which is `a` `b` `c`.
tour-entropy-length =
    The mean length L
    How many bits does a symbol take on average? Draw a block for each symbol, as wide as its p and as tall as its codeword (bottom row) is long.
    Add up their areas: 0.5 × 1 + 0.25 × 2 + 0.125 × 3 + 0.125 × 3 = 1.75. This is the mean length L.
    The widths add up to 1, so if the blocks were melted down, they would lie level, up to the line at L. Could some other code do better?
tour-entropy-surprise =
    A rare symbol is a bigger surprise
    Forget codes for a moment. A symbol’s surprise is how many times you must halve 1 to reach its p, and it is counted in bits. For `a` that is once, for `b` twice, and for `c` and `d` three times.
    The formula is log₂(1 / p), where log₂ counts doublings: log₂(8) = 3, since 2 × 2 × 2 = 8. Each block is now as tall as its surprise. In our code, the lengths were just these numbers.
tour-entropy-entropy =
    The entropy H is the mean surprise
    Add up the areas again, each of them p × surprise: 0.5 × 1 + 0.25 × 2 + 0.125 × 3 + 0.125 × 3 = 1.75. This mean surprise is called the entropy H, and the line marks it.
    It belongs to the source alone, and no code was needed to work it out. It measures how hard the next symbol is to guess.
    ? Suppose that all four symbols were equally likely, each with p = 0.25. What would H be?
    - 1 bit | That would need p = 0.5. You must halve 1 twice to reach 0.25.
    - 1.75 bits, as before | H depends on the probabilities. Every block would now have the same height, that of `b`.
    + 2 bits | Every symbol’s surprise would be log₂(1 / 0.25) = 2, so their mean would be 2 as well.
tour-entropy-drag =
    Change the source yourself
    With four equally likely symbols, H is 2 bits.
    Now drag the small bars under these words, which set each p. As you make a symbol likelier, its block gets wider but lower, and the others get narrower but taller. A surprise need not be a whole number.
    Try to push H above 2: you cannot. Then make one symbol almost certain, and watch H fall towards 0.
tour-entropy-budget =
    Codewords share a budget of 1
    Why not make every codeword short? Go back to our first source.
    The rows list all strings of 1, 2 and 3 bits. A codeword (in full colour) uses up the strings that start with it (outlined), as no other codeword may start that way. Grey strings only lead to longer codewords.
    So 1 bit takes 1/2 of the width, 2 bits take 1/4, and 3 bits take 1/8. These shares cannot overlap, so they must fit in a budget of 1.
    ? Shorten the codewords of `c` and `d` to 2 bits, and leave `b` at 2 bits. How short can the codeword of `a` be now?
    - 1 bit, as before | The other three take 1/4 each. One bit needs 1/2 of the budget, but only 1/4 is left.
    + 2 bits | The other three take 1/4 each. That leaves 1/4 of the budget, which is just enough for 2 bits.
    - 3 bits | That fits, but it takes only 1/8, and 1/4 of the budget is left.
tour-entropy-limit =
    Why L can never beat H
    Here is that trade. `c` and `d` are each one bit shorter than their surprise, which saves the dashed area: 0.125 + 0.125 = 0.25. To free the budget for it, `a` grew by one bit, which loses the grey area: 0.5.
    It is always a bad deal. When a length equals the surprise, the symbol’s share of the budget equals its p. One bit less doubles the share, and saves an area of p. One bit more also costs p, but it frees only half of the share.
    Larger trades are worse still. So no code has an L below H.
tour-entropy-model =
    The price of a wrong model
    In real life we must guess p. A model is a list of guesses q, and an ideal code for it spends log₂(1 / q) bits on a symbol: its cost.
    This model has things backwards. The widths are still the true p, so the mean cost is 0.5 × 3 + 0.25 × 3 + 0.125 × 2 + 0.125 × 1 = 2.625, called the cross-entropy.
    What it wastes above H is the divergence D: 2.625 − 1.75 = 0.875. D is 0 only if the model is right.
tour-entropy-rule =
    Do it by hand, for any source
    Find each surprise, log₂(1 / p); on a calculator, that is log(1 / p) / log(2). Multiply each by its p and add, to get H. Here 0.8 × 0.322 + 0.2 × 2.32 ≈ 0.722.
    For L, put the codewords’ lengths in place of the surprises. Each needs at least 1 bit, so here L is 1 at best.
    So whole bits can be wasteful even when we know p. The waste L − H is called the redundancy, here 1 − 0.722 = 0.278. The rest of the course is about making it small.

## The glossary

term-entropy-source =
    Source
    source | sources
    Whatever produces the data, thought of as a machine that gives one symbol after another at random. It is described by its symbols and the probability of each.
term-entropy-alphabet =
    Alphabet
    alphabet | alphabets | source symbol | source symbols
    The set of all the symbols that a source can give. A symbol may be a letter, a byte or anything else that is coded as one piece.
term-entropy-message =
    Message
    message | messages
    A string of symbols from a source. It is the data that is to be compressed.
term-entropy-memoryless =
    Memoryless source
    memoryless | memoryless source | memoryless sources
    A source that picks each symbol afresh, with the same probabilities whatever came before, like rolls of a die. English text is not memoryless: after “th”, an “e” is very likely.
term-entropy-probability =
    Probability p
    probability | probabilities | p
    How often a symbol comes in the long run, from 0 (never) to 1 (always). A symbol with p = 0.25 comes one time in four. The probabilities of all a source’s symbols add up to 1.
term-entropy-digit =
    Digit and bit
    digit | digits
    One of the characters that codewords are written in. Usually there are two, 0 and 1, and a digit is then called a bit, short for “binary digit”.
term-entropy-log =
    Logarithm to base 2, log₂
    log₂ | logarithm | logarithms
    log₂ x is how many times 1 must be doubled to reach x, so log₂ 8 = 3 and log₂ 1 = 0. Below 1 it is negative, and −log₂ p is the same as log₂(1 / p). On a calculator it is log x / log 2.
term-entropy-surprise =
    Surprise
    surprise | surprises | self-information
    How much a symbol of probability p tells you when it comes: log₂(1 / p) bits. Each halving of p adds one bit. It is the ideal length for the symbol’s codeword, and textbooks call it self-information.
term-entropy-entropy =
    Entropy H
    entropy | entropy H | H
    The mean surprise of a source: the sum of p × log₂(1 / p) over its symbols, in bits per symbol. No code that can be decoded takes fewer bits per symbol in the long run.
term-entropy-code =
    Code
    code | codes
    A rule for writing messages as bits, so that they can be read back exactly. The simplest kind gives each symbol one codeword.
term-entropy-codeword =
    Codeword
    codeword | codewords | word | words
    The string of bits that a code writes for a symbol, or “word” for short. Its length is the number of bits in it.
term-entropy-prefix-code =
    Prefix code
    prefix code | prefix codes | prefix | prefixes
    A prefix of a string is a start of it, as 10 is of 101. In a prefix code no codeword is a prefix of another. So the decoder knows each symbol as soon as its last bit arrives, and needs no gaps between codewords.
term-entropy-code-tree =
    Code tree
    code tree | code trees
    A code drawn as paths that branch downwards from one root. Each step down adds one bit, and the bits on the path to a symbol are its codeword.
term-entropy-node =
    Node
    node | nodes | inner node | inner nodes
    A point of a tree, where a path starts, forks or ends. The nodes just below it are its children, and it is their parent. A node that has children is an inner node.
term-entropy-root =
    Root
    root | roots
    The node that every path of a tree starts from. Trees here grow downwards, so it is at the top.
# “Leaves” alone is more often the verb.
term-entropy-leaf =
    Leaf
    leaf | the leaves | its leaves | two leaves | many leaves | of leaves | are leaves
    A node with no children, where a path ends. In the tree of a prefix code, every symbol sits on a leaf.
term-entropy-edge =
    Edge
    edge | edges
    The line from a node of a tree to one of its children. In a code tree it stands for one bit.
term-entropy-encoder =
    Encoder
    encoder | encoders | coder | coders | encode | encodes | encoded | encoding
    The side that turns a message into bits, which is called encoding it. It is also called the coder.
term-entropy-decoder =
    Decoder
    decoder | decoders | decode | decodes | decoded | decoding
    The side that turns the bits back into the message, which is called decoding them. It knows the code, but it sees only the bits.
term-entropy-tape =
    Tape
    tape
    The row of bits that the encoder writes and the decoder reads, from left to right. It stands for a file, or for what is sent down a wire.
term-entropy-mean-length =
    Mean length L
    mean length | mean lengths | mean length L | average length | L
    The bits that a code spends on a symbol, on average: the sum of p × codeword length over the symbols. Smaller is better, and it is never below the entropy H.
term-entropy-redundancy =
    Redundancy
    redundancy | redundancies
    L − H: the bits per symbol that a code wastes, beyond the entropy H that every code must spend. It is 0 for a perfect code.
term-entropy-efficiency =
    Efficiency
    efficiency
    H / L: the entropy divided by the code’s mean length. It is 100% for a code that wastes nothing.
term-entropy-rate =
    Rate, in bits per symbol
    rate | rates | bits per symbol | bit per symbol | bits/symbol
    The length of a coded message divided by the number of its symbols. 14 bits for 8 symbols is a rate of 1.75. Over a long message it tends to the code’s mean length.
term-entropy-budget =
    Share of the budget
    share of the budget | shares of the budget | budget of 1
    The part of all long strings of bits that start with a codeword: 1/2 for one bit, 1/4 for two, 1/8 for three, and so on. In a prefix code these shares cannot overlap, so they add up to at most 1.
term-entropy-model =
    Model
    model | models
    What a coder believes about the source: a guessed probability for each symbol that may come next. The closer the guesses are to the truth, the fewer bits it spends.
term-entropy-guess =
    The model’s guess q
    ~q
    The probability that a model gives a symbol, which may differ from the true p. An ideal code for that model spends log₂(1 / q) bits on the symbol, which is the symbol’s cost.
term-entropy-cross-entropy =
    Cross-entropy
    cross-entropy
    The mean cost of coding a source with a model: the sum of p × log₂(1 / q) over the symbols, where p is the true probability and q the guess. It equals the entropy H if the model is right, and is greater otherwise.
term-entropy-divergence =
    Divergence D
    divergence | divergence D | D
    The bits per symbol that a wrong model wastes: the sum of p × log₂(p / q), where p is the true probability and q the guess. It is never negative, and is 0 only if every q equals its p. Its full name is the Kullback-Leibler divergence, written D(p‖q).
