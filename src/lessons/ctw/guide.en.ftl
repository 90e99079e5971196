## The tour

tour-ctw-guess =
    Can you guess the next bit?
    A source has sent these nine bits, from left to right. Nobody has told us its probabilities, and unlike our first sources, it may remember what it has sent.
    Good guesses pay. If we gave the probability q to the bit that then comes, a code need spend only log₂(1 / q) bits on it. We call that the bit’s cost. So to compress well is to guess well.
    ? Look for a pattern. What would you bet on for the tenth bit?
    - Probably 1 | Perhaps 01011 repeats, but nine bits are too few to tell. They mostly take turns, and the last was a 1.
    + Probably 0 | The bits mostly take turns, and the last was a 1. Now let us build a machine that notices such things by itself.
    - Certainly 0 | A 0 is likely, but a 1 has followed a 1 once already. A bit that we had given the probability 0 would have an infinite cost.
tour-ctw-count =
    Start by counting
    The simplest guess counts all the bits so far (green).
    Add ½ to each count, so that a bit that has never come still has a chance. This is the Krichevsky–Trofimov (KT) estimate, Pe. For a 1 it is Pe(1) = (ones + ½) / (zeros + ones + 1), and a 0 has the rest: Pe(0) = 1 − Pe(1).
    The bar shows both. It is nearly even, because counting alone cannot see the order.
tour-ctw-context =
    One bit of context helps
    The bits just before the next one are called its context. Take one bit of context, which here is a 1, and count only the bits that came straight after a 1 (green). They are three zeros and a single one.
    The same KT estimate now gives a 1 only 0.3, and a 0 has 0.7. It has seen what you saw. After a 0, we would use a second pair of counts.
tour-ctw-tree =
    A tree of contexts
    Each node is a card: a context, over the zeros:ones that have followed it. The root λ (lambda) has no context, and counts every bit. A node’s two children, below it, put one older bit in front. This tree has depth 2: it looks two bits back.
    The bits end in 01, so the nodes that fit are λ, 1 and 01: the next bit’s path (purple). To give the first bits a context, we pretend that zeros came before them, uncounted.
    ? Suppose that only the last bit really matters to a source. Which length of context gives 100 of its bits the least total cost?
    + 1 bit | It sees all that matters, and has only two pairs of counts to learn.
    - 8 bits, as more cannot hurt | It can hurt. There are 256 contexts of 8 bits, and each must learn from its own counts alone.
    - 1 bit and 8 bits do equally well | Both see all that matters. But 256 contexts of 8 bits have only 100 bits to learn from.
tour-ctw-starve =
    Too much context starves
    Each bar is the total cost of the same 100 bits, guessed with contexts of one length. With no context we miss the pattern. One bit (green) is best. Longer contexts share the same bits among more and more nodes, so each has few counts and guesses poorly: it starves.
    But another source might really need three bits, or eight, and we are not told which.
    The dashed line is the method that we will now build. It listens to all these lengths at once, and comes close to the best without being told.
tour-ctw-mix =
    So do not choose: mix two guesses
    Take depth 1, with a row for each node on the path. On the left is its own guess, Pe. On the right is what it hands up, its weighted probability Pw. The deepest just sends its Pe, 0.3, up the pale funnel.
    The root’s box is two tanks: a green one filled to its own 0.55, and a purple one to that 0.3. Their widths are β : 1, where β (beta) is the root’s trust in itself. It started at 1 and is now 0.5, by a rule that comes next.
    Mixed, they level out at the dashes: Pw(1) = (β × Pe + child’s Pw) / (β + 1) = (0.5 × 0.55 + 0.3) / 1.5 ≈ 0.383, our guess.
tour-ctw-trust =
    Trust is earned
    The bit comes, and is a 0 (orange). We gave it 1 − 0.383 = 0.617, so it costs log₂(1 / 0.617) ≈ 0.70 bits.
    The rows now show what each node had given to a 0. The root’s own Pe was 0.45, and its child’s Pw was 0.7. After each bit, β is multiplied by own Pe / child’s Pw, for the bit that came: 0.5 × 0.45 / 0.7 ≈ 0.321. So β keeps the score between them. The root guessed worse, and its green tank narrows.
    Last, both nodes count the 0. So the root’s 4:5 will be 5:5 for the bit after, and its child’s 3:1 will be 4:1.
tour-ctw-every-node =
    Mix at every node
    Replay the same nine bits at depth 2. Every node but the deepest learns a β of its own, against the Pw of its child on the path.
    Work upwards. The deepest hands up its Pe, 0.375. Node 1 mixes that in, and hands up (1.25 × 0.3 + 0.375) / 2.25 ≈ 0.333. The root mixes in that result: (0.458 × 0.55 + 0.333) / 1.458 ≈ 0.401.
    This is context-tree weighting, or CTW.
    ? The tenth bit comes, and is a 0 as before. What will the root’s β be multiplied by?
    - 0.55 / 0.333 | Those are chances of a 1. Trust depends on the chances that were given to the bit that came, a 0.
    - 0.45 / 0.7 | 0.7 is the child’s own Pe(0). But the child handed up its mix, so use its Pw(0), which is 1 − 0.333.
    + 0.45 / 0.667 | The root’s own Pe(0) is 1 − 0.55 = 0.45, and its child handed up Pw(0) = 1 − 0.333 = 0.667.
tour-ctw-learn =
    The whole path learns
    We gave the 0 the chance 0.599, so it costs log₂(1 / 0.599) ≈ 0.74 bits.
    Each β on the path is multiplied by the node’s own Pe(0) over its child’s Pw(0), both as they were before the bit came. Node 1 beat its child, and gains trust: 1.25 × 0.7 / 0.625 = 1.4. The root loses some: 0.458 × 0.45 / 0.667 ≈ 0.309.
    Then all three nodes count the 0. Nodes off the path do not change.
tour-ctw-find =
    Watch it find the source’s tree
    This new source looks one bit back after a 1, but two bits back after a 0. So its true contexts are 1, 00 and 10. CTW reads 200 bits at depth 3. The greener a node, the more it trusts itself; the bottom row has no choice.
    A model here is one choice of where to stop looking back. CTW never picks one, but we can score each: what its own guesses would have cost, plus a bit for each node where it chooses to stop or go on. The cheapest is the best model, outlined in orange. It stops at just 00, 10 and 1, the first green nodes on the way down.
tour-ctw-code =
    A probability becomes bits
    An arithmetic coder turns guesses into a code. Take the numbers from 0 to 1. For each bit of the message 010, cut them in the ratio Pw(0) : Pw(1), and keep that bit’s part. The next row enlarges it, between its ends.
    The coder sends a number from the last part, in binary, where the places stand for ½, ¼, ⅛ and so on: 011001 is 25/64. The decoder starts with the same empty tree, sees which part holds that number, and so learns each bit as we did.
    The code is as long as the costs, here 1 + 2 + 1, plus about 2 bits however long the message is.
tour-ctw-rule =
    The whole rule, for one bit
    Start with counts 0:0, every β = 1, and pretend zeros before the message.
    (1) The last bits give the path.
    (2) Each node on it has Pe(1) = (ones + ½) / (zeros + ones + 1).
    (3) The deepest has Pw = Pe. Going up, Pw = (β × Pe + child’s Pw) / (β + 1). The picture has got this far with our eleventh bit.
    (4) The bit x comes, and costs log₂(1 / the root’s Pw(x)).
    (5) On the path, multiply each β by Pe(x) / child’s Pw(x), and then count x.

## Terms

term-ctw-ctw =
    Context-tree weighting (CTW)
    CTW | context-tree weighting
    A way to predict each bit of a source whose probabilities are unknown. It counts bits in contexts of every length up to some depth, and mixes their estimates by how well each has done.
term-ctw-context =
    Context
    context | contexts
    The bits just before the bit to be predicted, written with the oldest first. If the message so far ends in 110, the next bit has the contexts 0, 10 and 110.
term-ctw-empty-context =
    Empty context λ
    λ | empty context
    λ (lambda) is the context of no bits at all. It fits every bit, so its node, the root, counts them all.
term-ctw-past =
    The past
    the past | whole past | past bits
    All the bits before the present one. The first bits of a message need a context too, so encoder and decoder agree on some bits that come before it. They are zeros unless you give others.
term-ctw-context-tree =
    Context tree
    context tree | context trees
    A tree with a node for each context, which counts the bits that have followed that context. The root is the empty context, and each level looks one bit further back.
term-ctw-depth =
    Depth D
    depth | depths | D
    The length of the longest contexts in the tree. A tree of depth 3 looks at most three bits back. At unbounded depth (∞) there is no such limit.
term-ctw-child =
    Child
    child | children
    A node’s two children are the contexts that add one older bit to its own, on the left. The children of 1 are 01 and 11. Only one of them is on the path.
term-ctw-path =
    Path
    path | paths | walk
    The nodes whose contexts fit the latest bits, one at each depth. The walk finds them from the root down, by reading the newest bit first. Only these nodes predict the next bit and learn from it.
term-ctw-counts =
    Counts, zeros:ones
    zeros:ones | 0s:1s
    How many zeros and how many ones have followed a context so far. 3:1 means three zeros and a single one.
term-ctw-estimate =
    KT estimate Pe
    Pe | KT | KT estimate | estimate | estimates
    A node’s own probability for the next bit, by the rule of Krichevsky and Trofimov (KT): Pe(1) = (ones + ½) / (zeros + ones + 1), and Pe(0) = 1 − Pe(1). The halves leave a chance for a bit that has never come.
term-ctw-mix =
    Weighted probability Pw
    Pw | mix | mixes | weighted probability
    A node’s probability for the next bit, once it has mixed its own estimate with its child’s Pw: (β × Pe + Pchild) / (β + 1). At the deepest node, Pw = Pe. The root’s Pw goes to the coder.
term-ctw-from-child =
    Pchild
    Pchild
    The Pw of a node’s child on the path. It is what comes up from below, and speaks for all the longer contexts.
term-ctw-beta =
    Trust β
    β | trust | trusts
    β (beta) says how far a node trusts its own estimate against its child’s Pw: it mixes them in the ratio β : 1. It starts at 1. After each bit it is multiplied by Pe / Pchild, both for the bit that came.
term-ctw-say =
    A node’s say
    most say
    The share of the root’s Pw that comes from one node’s own estimate. Each node keeps β / (β + 1) of the say that reaches it, and passes the rest down. The deepest keeps all that is left.
term-ctw-next-bit =
    The bit x
    ~x
    The bit of the message that is being coded now, a 0 or a 1.
term-ctw-cost =
    Cost
    cost | costs | ideal | ideal rate
    A bit that was given the probability q costs log₂(1 / q) bits of code. The costs add up to the ideal length of the code, −log₂ Q. That divided by the number of source bits is the ideal rate.
term-ctw-message-probability =
    The message’s probability Q
    Q
    The probability that CTW has given to the whole message so far. It is the product of the root’s Pw for each bit that came.
term-ctw-tree-model =
    Tree model S
    tree model | tree models | best model | most probable model | model | models | S
    One choice of how far to look back after each past, written as the contexts at which it stops. {"{"}00, 10, 1{"}"} looks two bits back after a 0, and one after a 1. The best model has the least cost plus description, and so the greatest posterior.
term-ctw-model-probability =
    A model’s probability Q(S)
    Q(S)
    The probability that the model S alone would have given to the message so far. It is the product of the estimates Pe that its contexts made for the bits that came.
term-ctw-description =
    Description length Γ
    Γ
    Γ (gamma) is the number of bits that describe a tree model. Each of its nodes above the full depth takes one, to say whether the model stops there or looks further back.
term-ctw-weight =
    A model’s weight
    weight | weights
    A tree model’s share in the mix before any bit has come, 2^−Γ. Simple models get more, and all the weights add up to 1.
term-ctw-posterior =
    Posterior
    posterior | posteriors
    A tree model’s share in the mix now that some bits have come: its weight × Q(S) / Q. It is the probability that this is the source’s model.
term-ctw-entropy-rate =
    Entropy rate H
    entropy rate | H
    The entropy of a bit when its context is known, averaged over how often each of the source’s contexts occurs. No code can spend less per bit in the long run. CTW is not told it.
term-ctw-chain =
    Chain
    chain | chains
    At unbounded depth, a run of nodes of which each has seen only one child. They all have the same counts, so they are stored and drawn as one.
term-ctw-fork =
    Fork
    fork | forks
    At unbounded depth, a node both of whose children have been seen. It is where two pasts first differ, reading back from the newest bit.
