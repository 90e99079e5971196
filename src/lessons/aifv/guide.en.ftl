## The tour

tour-aifv-floor =
    Can a symbol cost less than one bit?
    This source gives `a` with probability 0.9, and `b` and `c` with 0.05 each. Its entropy, the fewest bits per symbol that any code can average, is 0.569.
    Here is Huffman’s tree, with each codeword under its leaf. The mean length is 0.9 × 1 + 0.05 × 2 + 0.05 × 2 = 1.1 bits, about twice the entropy. Every leaf is at least one step below the root, so even `a` costs a whole bit.
    We will build a code that does better. It is called an AIFV code, for “almost instantaneous fixed-to-variable”, and by the end you will see why.
tour-aifv-raise =
    Put a symbol inside the tree
    Let us break a rule, and move `a` up onto the root. It is now on an inner node, one with others below it, and we draw it as a diamond.
    Its path has no edges, so its codeword has no bits at all. That is the empty word, written λ (lambda). Now `a` is free, while `b` is 0 and `c` is 1.
    ? The decoder receives the single bit 0. Which message was sent?
    - It must be `b` | That fits, but so does `a` `b`, because `a` adds no bits.
    - It must be `a` `b` | That fits, but so does `b` alone, because `a` adds no bits.
    + There is no way to tell | Since `a` adds no bits, any number of them could come before the `b`.
tour-aifv-confusion =
    The decoder is confused
    These three messages all become the same bit.
    The trouble comes whenever the decoder stands on a symbol that has others below it. Should it stop there and output `a`? Or is it only passing through, on its way down to `b` or `c`? The next bit could belong to this codeword or to the next one.
    We need a sign that tells the two apart.
tour-aifv-peek =
    The 00 rule, and the peek
    An inner node that holds a symbol is called a master. Our sign is this: the only way down from a master is the two bits 00. So `b` becomes 000, and `c` 001. The small ring on the way is called a slave: a node with no symbol and just one way down.
    We also promise that after a master’s symbol, the bits that follow never start with 00.
    Now the decoder can peek. At a master, it looks at up to two more bits without using them up. If they are 00, it goes on down. If not, it outputs the master’s symbol.
tour-aifv-second-tree =
    A second tree keeps the promise
    Our tree, now called T₀, cannot keep that promise, because its `b` and `c` start with 00. So we add a tree T₁ with no path that starts with 00: its 0 leads to a slave, with only a 1 below.
    The encoder starts in T₀, and sends each symbol’s codeword from the tree that it is in. After a master (a diamond), the next symbol uses T₁. After a leaf (a square), it uses T₀.
    ? Encode the message `a` `a` `b`. Which bits are sent?
    - 000 | The first `a` is a master, so the second is coded in T₁, where it is 1.
    + 1000 | In T₀, `a` is λ, a master. In T₁, `a` is 1, a leaf. Back in T₀, `b` is 000.
    - 1010 | The second `a` is a leaf of T₁, so `b` is coded in T₀, where it is 000.
tour-aifv-encode =
    Watch the symbols cross over
    The strip at the bottom is the tape: the message, with each symbol’s bits under it. A frame marks the tree in use, and the path is lit.
    In T₀, `a` sends nothing and is a master, so the next `a` crosses to T₁ and sends 1. That is a leaf, so `b` goes back to T₀ and sends 000. After that leaf we stay in T₀, where `a` is free again, and `c` crosses to T₁ and sends 011. In all, that is 1000011.
tour-aifv-decode =
    The decoder follows the same trees
    The decoder gets 1000011, and starts on T₀’s root. That is a master, so it peeks. The first bit is a 1, which already rules out 00. So it outputs `a`, and goes to T₁. There it reads that same 1, reaches the leaf `a`, and goes back to T₀.
    Now it peeks again, at the two dashed bits. This time they are 00, so it must go on down.
    ? Finish the job. Which symbols are in the six bits that are left, 000011?
    - `b` `c` | 000 is `b`. But then you are on T₀’s root again, and the peek there sees 01, so an `a` comes first.
    + `b` `a` `c` | 000 is the leaf `b`. Back on T₀’s root the peek sees 01, so out comes `a`. Then in T₁, 011 is `c`.
    - `a` `b` `c` | The peek saw 00, which rules out `a` here. Read on down, and 000 leads to `b`.
tour-aifv-shares =
    How often is each tree used?
    Below the trees, a circle stands for each; we start in the lit one. The arrows give the chance of each next tree.
    We leave T₀ after a master, so add up its masters’ probabilities: x = 0.9. We leave T₁ after a leaf, so add up its leaves’: y = 0.9 + 0.05 + 0.05 = 1.
    A tree’s share is the part of a long message that it codes. Every trip to T₁ needs a trip back, so T₀’s share × x equals T₁’s share × y. The shares are thus in the ratio y : x. T₀ has y / (x + y), which is 1 / 1.9 = 52.6%, and T₁ has the rest.
tour-aifv-length =
    The mean length of two trees
    Each symbol now shows its probability × its codeword’s length. Add these up for each tree’s own mean length. T₀ has L₀ = 0.9 × 0 + 0.05 × 3 + 0.05 × 3 = 0.3, and T₁ has L₁ = 0.9 × 1 + 0.05 × 3 + 0.05 × 3 = 1.2.
    Then multiply each by its tree’s share, and add. The whole code’s mean length is L = 0.526 × 0.3 + 0.474 × 1.2 ≈ 0.73 bits per symbol. That is well below one bit, and Huffman’s code needed 1.1.
tour-aifv-saving =
    Where the saving comes from
    The tape now has a longer message, and a new bottom row: each symbol’s score against Huffman’s code, which gives `a` one bit and the others two. Every `a` in T₀ saves a bit (+1). In T₁ it draws level (a dot). A rare `b` loses a bit (−1).
    The box keeps the totals: 10 bits for Huffman, 7 for us, so 3 saved.
    Now for the name. The code is “almost instantaneous” because the decoder waits only for a peek. It is “fixed-to-variable” because one symbol becomes a varying number of bits.
tour-aifv-your-turn =
    Your turn, with new trees
    Here is an AIFV code for another source, with four symbols. A master need not be the root, and its codeword is written beside it. T₁ can have masters too: after one of those, the next symbol stays in T₁.
    The rules are just the same. Start at the root of T₀, read bits to walk down, and peek whenever you reach a master.
    ? Three symbols were sent as 111000. Which are they?
    + `c` `c` `a` | In T₀, 11 reaches `c`, and the peek 10 says stop. In T₁, 1 reaches `a`, but the peek 00 says go on, so 100 is the leaf `c`. In T₀, 0 is `a`.
    - `c` `a` `a` | In T₁, 1 does reach the master `a`. But the peek there sees 00, so you must read on down to `c`.
    - `c` `b` `a` | The first `c` is a master, so the second symbol is read in T₁, where 10 is not `b`.
tour-aifv-rule =
    How to use an AIFV code
    Start in T₀. To encode, send the symbol’s path. To decode, read bits down to a symbol; at a master, peek, and read on only if you see 00. Both sides use T₁ next if the symbol was on a master, and T₀ if it was on a leaf.
    The decoder is told how many symbols there are: in our first code, `b` and `b` `a` both send 000. A peek past the end sees 1s.
    L is the sum of share × mean length, and T₀’s share is y / (x + y).
    The full lesson finds the best two trees for any source. The next two lessons show how.

## The terms

term-aifv-aifv =
    AIFV code
    AIFV | AIFV code | AIFV codes | almost instantaneous
    An almost instantaneous fixed-to-variable code. It turns one symbol at a time into a varying number of bits, with two or more code trees. It is only almost instantaneous because the decoder may have to peek past the end of a codeword.
term-aifv-first-tree =
    The first tree, T₀
    T₀
    The code tree that an AIFV code starts in, and returns to after every leaf. Its codewords may start with any bits.
term-aifv-second-tree =
    The second tree, T₁
    T₁
    The code tree that is used just after a master. In the usual binary code its output never starts with 00, so it cannot be mistaken for the way down from that master.
term-aifv-later-trees =
    More trees: AIFV-3 to AIFV-5
    T₂ | T₃ | T₄ | AIFV-3 | AIFV-4 | AIFV-5
    AIFV-3 has three trees, AIFV-4 four and AIFV-5 five. With bits, the output of T₂ never starts with 000, that of T₃ never with 0000, and so on. More trees can save more, but need a longer peek.
term-aifv-master =
    Master
    master | masters | master node | master nodes
    A node that holds a symbol and may have others below it, drawn as a diamond. In the usual binary code the only way down from it is 00, and the symbol after it is coded with T₁.
term-aifv-slave =
    Slave
    slave | slaves | slave node | slave nodes
    A node with no symbol and only one child, drawn as a small ring. One lies halfway along the 00 below a master, and one in T₁ keeps its output from starting with 00.
term-aifv-degree =
    Degree of a master
    degree | degree d | tree d
    The number d of the tree that follows a master. In a binary code, d slaves lie below the master, so the way down from it is d + 1 zeros.
term-aifv-peek =
    Peek
    peek | peeks | peeked
    A look at the next bits that does not use them up. At a master the decoder peeks: in the usual binary code, 00 means that the codeword goes on, and anything else means that it ends here.
term-aifv-empty-word =
    The empty word, λ
    λ | empty word | empty codeword
    The string of no bits at all, written with the Greek letter lambda. It is the codeword of a symbol that sits on the root.
term-aifv-tape =
    Tape
    tape
    The strip that shows the coded bits in the order in which they are sent, with each symbol above its codeword.
term-aifv-padding =
    Padding
    padding
    The digits that the decoder sees when it peeks past the end of the tape. They are chosen so that they never lead on down from a master: in the usual binary code they are 1s.
term-aifv-tally =
    Tally
    tally
    The score against Huffman’s code for the same source. Under a codeword, +1 means one bit shorter than Huffman’s, −1 one bit longer, and a dot the same length. The box adds up all the symbols so far.
term-aifv-state =
    State
    ~state | ~states
    All that a coder must remember between two symbols. For an AIFV code, that is which tree to use next.
term-aifv-share =
    Share of a tree, Q
    ~share | ~shares | Q₀ | Q₁
    The part of all symbols that a tree codes in the long run: Q₀ for T₀, and Q₁ for T₁. With two trees, it is the chance of crossing into that tree, divided by the sum of the chances of crossing each way.
term-aifv-tree-length =
    Mean length of one tree, L₀ or L₁
    L₀ | L₁
    The sum of probability × codeword length over the symbols of one tree: L₀ for T₀, and L₁ for T₁. The whole code’s L is the sum of these, each multiplied by its tree’s share.
term-aifv-alphabetic =
    Alphabetic code
    alphabetic | Hu-Tucker
    A code whose bits sort in the same order as the messages do. Hu and Tucker’s method finds the best such code with one tree, and the alphabetic AIFV code here is made from that tree.
