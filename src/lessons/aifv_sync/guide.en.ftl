## The tour

tour-aifv-sync-question =
    How much can one wrong bit destroy?
    Here is a message in a Huffman code, where `a` is 0, `b` is 10 and `c` is 11. Each coloured bar marks the bits of one codeword. The decoder gets only the bits, and must find those cuts for itself. The lower row will show them as they arrive.
    Now suppose that noise flips the first bit, in the orange outline, from 0 to 1. Will that spoil one symbol, or everything after it?
tour-aifv-sync-state =
    All that the decoder remembers
    The decoder walks down this code tree, an edge for each bit. At a leaf it outputs the symbol, and goes back to the root. So it remembers only the bits since its last symbol. These undecided bits are its state.
    This code has two states: λ (the empty word, at the root) and 1. The flipped bit has just taken it along the lit edge to state 1. With no error, it would have output `a` and be in state λ.
    ? The next bit is a 1, and arrives unharmed. What does the decoder output?
    - `a` | That was sent, but the decoder cannot know. It just follows the edge 1 from where it is.
    - Nothing yet | That would be so from the root. But the decoder is already one edge down.
    + `c` | It holds a 1 and gets another, and 11 is the codeword of `c`.
tour-aifv-sync-astray =
    Out of step
    The lower row shows the bits that have arrived, cut as the decoder cuts them. The first is the flipped one, and the last is the newest. Every bit after the first is right, yet the cuts fall in the wrong places.
    The decoder is out of step: its state differs from the one that it would have with no error. The shaded band marks that stretch. After five bits it is in state 1, and should be in state λ.
    ? The sixth bit is a 0. Is the decoder still out of step after it?
    + No, it is back in step | From state 1, a 0 ends `b`. From state λ, a 0 ends `a`. Both lead to state λ.
    - Yes, it is still out of step | Follow the 0 from state 1, and from state λ. Compare the states that you reach, not the symbols.
tour-aifv-sync-recovery =
    Back in step, by itself
    The sixth bit ends a codeword in both rows, so the state is λ, just as it would be with no error. The same state and the same bits give the same output, so everything from there on is right, as the next two bits show.
    The damage stays: `a` `c` `c` `a` came out as `c` `c` `b`. But it has stopped spreading, though the decoder never knew that anything was wrong.
tour-aifv-sync-string =
    Bits that always bring it back
    That was no accident. On the left are all the states that the decoder could be in. The arrows show where each goes if a 0 then arrives: both go to λ. So after a 0, it does not matter what went before.
    A string of bits that takes every state to the same state is called a synchronising string. Whenever one arrives unharmed, the decoder is in step.
tour-aifv-sync-never =
    Not every code has one
    In this code every codeword has two bits, so the states are λ, 0 and 1. A flipped bit spoils only its own symbol.
    But suppose that a bit is lost altogether. Then the decoder is at the root when it should be halfway down, and halfway down when it should be at the root, whatever bits follow. Those states never meet, so this code has no synchronising string.
tour-aifv-sync-two-trees =
    With two trees, the state has two parts
    An AIFV code uses T₀ after a leaf and T₁ after a master (a diamond). So a state is a tree and the undecided bits.
    At a master, the bits stay undecided until the decoder sees whether 00 follows. If it does not, the decoder outputs the master’s symbol, and feeds the bits after it into T₁.
    Here the frame and the lit path show the state T₀ 110: it has reached `c` with 11, and then seen one 0.
    ? A 1 arrives. What is the next state?
    - T₁ λ | It does output `c` and go to T₁. But the 01 after `c` is not used up, and belongs to the next symbol.
    + T₁ 01 | The bits after `c` are 01, not 00. So it outputs `c`, and feeds 01 into T₁, where it must wait at the master `b`.
    - T₀ λ | It outputs `c`, which is a master, so the next symbol is in T₁.
tour-aifv-sync-crossing =
    The leftover bits cross over
    The decoder has output `c`, and the 01 that it peeked at has taken it down T₁ to the master `b`. So the state is T₁ 01. (Had those bits reached a leaf, one bit would have brought out two symbols.)
    Every node that is not a leaf is a state, except T₁’s root and the ring just under it. The decoder enters T₁ only once it has seen 1 or 01, so it never waits at those two. That leaves four states in each tree.
tour-aifv-sync-first-zero =
    Follow all the states at once
    On the left are those eight states. To look for a synchronising string, feed the same bit to every one of them, and keep the states that come out. With a 0, several states land on the same one. For example, T₀ λ outputs `a` and T₀ 1 outputs `b`, and both end in T₀ λ.
    States that have met can never part, so the set can never grow. Four states are left.
tour-aifv-sync-rule =
    The whole method
    A second 0 takes all four to T₀ λ, so 00 is a synchronising string.
    To find a shortest one by hand, list every state. Follow the whole set through 0 and through 1, then through 00, 01, 10 and 11, and so on, until one state is left. Skip any set that you have seen before; if no new set turns up, there is no such string.
    After an error, the decoder is in step as soon as its state is right. Now flip some bits yourself.

## The terms

term-aifv-sync-flip =
    Flipped bit
    flip | flipped
    A bit that was sent as 0 and arrives as 1, or the other way round.
term-aifv-sync-state =
    State of the decoder
    state | states
    All that the decoder remembers: the tree that it is in, and its undecided bits. T₀ 11 means the bits 11 in the tree T₀, and λ means no bits. With only one tree, the tree is not written.
term-aifv-sync-undecided =
    Undecided bits
    undecided
    The bits that have arrived but do not belong to any output symbol yet. They are the path from the root to where the decoder waits.
term-aifv-sync-in-step =
    In step, and out of step
    in step | out of step | astray
    The decoder is in step if its state is the one that it would have with no error. From then on it decodes rightly. Otherwise it is out of step, or astray.
term-aifv-sync-string =
    Synchronising string
    synchronising string | synchronising | synchronised | synchronise
    A string of bits that takes the decoder to one and the same state, whichever state it starts from. After such a string has arrived unharmed, the decoder is in step.
term-aifv-sync-breadth-first =
    Breadth-first search
    breadth-first search
    A search that tries every string of one bit, then every string of two bits, and so on. So the first string that works is a shortest one.
