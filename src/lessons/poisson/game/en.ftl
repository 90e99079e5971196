game-poisson-title = Merge the weights
game-poisson-error-view = The bounds have no moves to make by hand. Choose “Exact merge” in the lesson, or take a new exercise.
game-poisson-error-load = By hand, λ/R can be at most { $most }. Lower the arrival rate, or raise the channel rate.
game-poisson-panel = Your tree, with the weights w = −p ln p

game-poisson-pair = Build the code that delivers the most. A node’s weight is what it has to deliver, and each merge risks one more digit on it. Pick the two nodes to merge.
game-poisson-pair-hint = The two lightest nodes have least to lose. A node that was merged before counts like any other.
game-poisson-pair-right = { $names } are the lightest, at { $weights }, so they become siblings.
game-poisson-not-lightest = { $names } weigh { $weights }. Another pair has less to lose from one more digit.
game-poisson-forgot-merged = { $names } weigh { $weights }, but a node that was merged before is lighter than one of them.

game-poisson-weight = Every word below the new node gets one more digit, which survives with probability q = { $survival }. What does the node weigh?
game-poisson-weight-hint = Add the weights of its two children, and multiply by q.
game-poisson-weight-right = The node weighs { $working }.
game-poisson-weight-sum = { $typed } is Huffman’s plain sum, { $weights }. Here the new digit must survive too.
game-poisson-weight-one = { $typed } puts q on only one of { $weights }. Both nodes get a new digit.
game-poisson-weight-wrong = { $typed } is not what is left of { $weights } when a share { $survival } of it gets through.
game-poisson-conclusion = The last weight is what your code delivers: I = { COUNT($information, "nat") } for each arrival. Huffman’s code delivers { $huffman }.
game-poisson-conclusion-tie = The last weight is what your code delivers: I = { COUNT($information, "nat") } for each arrival. At these rates Huffman’s code does just as well.

game-poisson-paper = Each symbol is shown with its weight w = −p ln p, and a digit survives with probability q = { $survival }. Build the code that delivers the most information I. Give each merge with its weight, I and the codewords.
game-poisson-key-code = I = { $information }, and one such code is { $code }. Other ties and labels give other codewords with the same I.

mistake-poisson-not-lightest = Merged other nodes than the lightest
mistake-poisson-forgot-merged = Merged two symbols, though a node that was merged before was lighter
mistake-poisson-sum = Added two weights without multiplying by q
mistake-poisson-one = Multiplied only one of two weights by q
mistake-poisson-weight = Miscalculated a merged weight
