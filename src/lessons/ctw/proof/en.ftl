proof-ctw-chapter-root = The root
proof-ctw-panel-tree = The contexts, proved from the bottom up
proof-ctw-panel-models = The models below { $context }, and their shares of Q
proof-ctw-stops = stops
proof-ctw-splits = splits
proof-ctw-sheet-model = model
proof-ctw-sheet-share = share
proof-ctw-figure-nodes = Nodes
proof-ctw-figure-models = Models
proof-ctw-by-recursion = By the recursion: Q = { $value }
proof-ctw-by-models = Summed over { COUNT($count, "model") }: { $value }
proof-ctw-error-depth = The proof draws every model, so it takes a depth from 1 to { $limit }.
proof-ctw-listing =
    claim: Q sums over all models
    true at the full depth
    above: stop, or split in two
    multiply the two sums out
    so it is true at the root

proof-ctw-states-theorem =
    Theorem
    CTW’s $Q$ at node $s$ mixes every model $S$ below it. $E$ is a node’s own estimate.
proof-ctw-states-base =
    Base case
    At the full depth, the only model is the node itself, with $\Gamma = 0$.
proof-ctw-states-recursion =
    The recursion
    Half of the weight goes to the node’s own estimate, and half to its children.
proof-ctw-states-product =
    Induction step
    Models $A$ and $B$ of the two children make one of the node, which takes one more bit.

proof-ctw-claim = Each node gives its bits of the message a probability Q. We claim that the root’s is a weighted sum over all { COUNT($count, "model") }. A model that takes Γ bits to describe gets the weight ½ to the power Γ.
proof-ctw-base = Start at the bottom. A node there cannot split, so it has one model, which takes no bits to describe. And CTW uses just its own estimate E there. So the claim holds.
proof-ctw-recursion = A model at { $context } either stops there, or splits. For the split, CTW multiplies the Q of the two children. We know by now that each is a sum over { COUNT($count, "model") }.
proof-ctw-multiply = Multiply out: each row meets each column once, and every such pair is a model that splits. With the one that stops, those are all { $count } of them. So the claim holds at { $context }.
proof-ctw-conclusion = The claim has reached the root. A few operations at each node add up all the models, however many there are. And as a sum is at least each term, CTW loses at most Γ bits to any model.
