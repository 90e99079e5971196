ctw-title = Context-tree weighting
ctw-summary = Learn the source while coding it. CTW mixes every tree model at once, and the right one comes out on top.

ctw-example-find = Find {"{"}00, 10, 1{"}"}
ctw-example-worked = Seven bits, by hand
ctw-example-long = 10,000 bits at depth 6
ctw-example-coin = A biased coin
ctw-example-text = The bits of a text

ctw-chapter-bits = Bits
ctw-chapter-flush = Flush
ctw-panel-tree = Context tree: each context over its zeros:ones
ctw-panel-path = Along the path, from the root
ctw-panel-model = The most probable model
ctw-panel-coder = Arithmetic coder: its interval and output
ctw-table = Best model: probability { $posterior }
ctw-column-context = context
ctw-column-counts = 0s:1s
ctw-column-gain = Pe/Pchild
ctw-column-old-beta = × old β
ctw-column-new-beta = = new β
ctw-key-self = trusts itself
ctw-key-children = trusts its children
ctw-key-model = best model
ctw-tape-past = the past
ctw-tape-context = context
ctw-tape-output =
    { $count ->
        [one] 1 bit out
       *[other] { $count } bits out
    }
ctw-axis-bits = source bits coded
ctw-tip = Context { $context }: { $zeros } zeros, { $ones } ones. Pe(1) = { $estimate }, β = { $beta }: it gives its own estimate { $trust }% of the weight.
ctw-tip-deepest = Context { $context }: { $zeros } zeros, { $ones } ones. Pe(1) = { $estimate }, and at the full depth Pw = Pe.
ctw-figure-rate = Ideal bits/symbol
ctw-figure-entropy = Entropy rate H
ctw-figure-ideal = −log₂ Pw
ctw-figure-counts = Bits in → out
ctw-figure-probability = Pw so far
ctw-large-model = a tree of { $count } contexts

ctw-listing =
    for each bit x:
      context ← the last D bits
      walk down, newest bit first
      mix on the way up:
        Pw = (β·Pe + Pchild)/(β+1)
      code x with the root’s Pw
      β ← β·Pe / Pchild; count x
    flush the coder

ctw-start = CTW knows nothing about the source yet. Each node, from the empty context λ down to depth { $depth }, will count the bits that follow its context, and learn in β how far to trust itself against its children.
ctw-context = Bit { $number } is next. What came just before it, { $context }, is its context. The decoder will know that too, so it can be used to predict the bit.
ctw-context-alone = Bit { $number } is next. At depth 0 there is no context, so the root predicts every bit alone.
ctw-walk = The walk goes down to { $context }, newest bit first, and each node estimates from its counts. There a 1 came { $ones } of { $total } times, so Pe(1) = ({ $ones } + ½) / ({ $total } + 1) = { $deepest }.
ctw-walk-unseen = The walk goes down to { $context }, newest bit first, and each node estimates from its counts. That context is new, so its estimate of a 1 is even: Pe(1) = ½.
ctw-mix = Coming back up, each node mixes its own estimate with its child’s, in the ratio β : 1. Node { $node } has the most say, { $share }%, and the root ends with Pw(1) = { $weighted }.
ctw-mix-alone = The root has no child to mix with, so Pw(1) is its own estimate, { $weighted }.
ctw-code =
    The bit is { $bit }, so the coder keeps that share of its interval, { $given }, at a cost of { $cost } bits. It then doubles what is left while that fits in a half, which settles { $settled ->
        [0] no new output bit
        [one] one more output bit
       *[other] { $settled } more output bits
    }.
ctw-update-up = Each node on the path counts the { $bit }. Node { $node } foresaw it better than its child did ({ $estimate } against { $child }), so it earns trust: β goes from { $beta } to { $updated }.
ctw-update-down = Each node on the path counts the { $bit }. Node { $node } foresaw it worse than its child did ({ $estimate } against { $child }), so it loses trust: β goes from { $beta } to { $updated }.
ctw-update-even = Each node on the path counts the { $bit }. Node { $node } and its child foresaw it equally well ({ $estimate }), so its β stays at { $beta }.
ctw-update-alone = The root counts the { $bit }, so it will expect another a little more.
ctw-bit = Bit { $number } is { $bit }, after { $context }. The mix gave it { $given }, so it costs { $cost } bits. The most probable model is now { $model }, with probability { $posterior }.
ctw-flush = The flush adds { $flushed } bits to name a point in the last interval. So { $count } source bits took { $written }, within two of the ideal { $ideal }. The most probable model is { $model }.
