ctw-title = Context-tree weighting
ctw-summary = Learn the source while coding it. CTW mixes every tree model at once, and the right one comes out on top.

setting-past = Past bits
setting-by-phase = Phase
setting-view-encode = Encoding
setting-view-decode = Decoding
setting-view-models = All models
setting-depth-unbounded = ∞

ctw-example-find = Find {"{"}00, 10, 1{"}"}
ctw-example-worked = Seven bits, by hand
ctw-example-long = 10,000 bits at depth 6
ctw-example-coin = A biased coin
ctw-example-text = The bits of a text
ctw-example-models = All five models of depth 2
ctw-example-models-worked = Seven bits, 26 models
ctw-example-decode = Decoding
ctw-example-unbounded = Unbounded depth
ctw-example-proof = Proof: it mixes all models

error-models-depth = The list of models goes up to depth { $limit }, which has 677. Depth 5 has 458,330.

ctw-panel-tree = Context tree: each context over its zeros:ones
ctw-panel-tree-short = Context tree
ctw-panel-chains = Context tree, with each chain as one node
ctw-panel-decoder = Arithmetic decoder: its interval and input
ctw-panel-models = Every model S: its weight times its Q(S)
ctw-panel-shares = Q, cut into the part that each model gives
ctw-panel-path = The path, where the estimates are mixed
ctw-panel-path-before = The path, as it predicted this bit
ctw-panel-model = The most probable model
ctw-panel-coder = Arithmetic coder: its interval and output
ctw-table = Best model: probability { $posterior }
ctw-column-context = context
ctw-column-counts = 0s:1s
ctw-column-gain = Pe/Pchild
ctw-column-old-beta = × old β
ctw-column-new-beta = = new β
ctw-column-model = model S
ctw-column-weight = weight
ctw-column-product = product
ctw-column-posterior = posterior
ctw-row-others = { $count } more
ctw-row-sum = Sum
ctw-row-root = CTW’s own Q
ctw-tick-point = code
ctw-tape-point = read as a point
ctw-key-chain = ×n: a chain of n nodes
ctw-key-length = ·ₙ: n bits long
ctw-key-self = trusts itself
ctw-key-children = trusts its children
ctw-key-model = best model
ctw-ladder-next = this bit
ctw-ladder-cost = cost { $cost }
ctw-guess-counts = So far: { COUNT($zeros, "zero") }, { COUNT($ones, "one") }
ctw-guess-counts-after = After a { $context }: { COUNT($zeros, "zero") }, { COUNT($ones, "one") }
ctw-costs-cost = total cost, in bits
ctw-costs-length = length of the context, in bits
ctw-costs-mixed = all lengths at once: { $cost }
ctw-narrowing-code = holds 0.{ $digits } in binary
ctw-tape-past = the past
ctw-tape-output =
    { $count ->
        [one] 1 bit out
       *[other] { $count } bits out
    }
ctw-tip = Context { $context }: { COUNT($zeros, "zero") }, { COUNT($ones, "one") }. Pe(1) = { $estimate }, β = { $beta }: it gives its own estimate { $trust }% of the weight.
ctw-tip-deepest = Context { $context }: { COUNT($zeros, "zero") }, { COUNT($ones, "one") }. Pe(1) = { $estimate }, and at the full depth Pw = Pe.
ctw-figure-rate = Ideal rate
ctw-figure-entropy = Goal: H
ctw-figure-ideal = Cost, −log₂ Q
ctw-figure-counts = Bits in → out
ctw-figure-probability = Message’s Q
ctw-figure-decoded = Bits decoded
ctw-figure-forks = Forks stored
ctw-large-model = a tree of { COUNT($count, "context") }

ctw-listing =
    for each bit x:
      context ← { $depth ->
        [unbounded] the whole past
       *[bounded] the last D bits
      }
      walk down, newest bit first
      mix on the way up:
        Pw = (β·Pe + Pchild)/(β+1)
      { $view ->
        [decode] x ← the point’s side, by Pw
       *[encode] code x with the root’s Pw
      }
      β ← β·Pe / Pchild; count x
    { $view ->
        [decode] stop at the known length
       *[encode] flush the coder
    }
ctw-listing-models =
    for each model S:
      Γ ← its bits to describe
      Q(S) ← the KT probability of
        the bits, in S’s contexts
    Q = Σ 2^−Γ · Q(S)
    posterior = 2^−Γ · Q(S) / Q

ctw-start = CTW must guess each bit of the tape, and knows nothing about the source yet. Each node of this tree, from the empty context λ down to depth { $depth }, will count the zeros and ones that follow its context.
ctw-context = Bit { $number } is next. What came just before it, { $context }, is its context. The decoder will know that too, so it can be used to predict the bit.
ctw-context-alone = Bit { $number } is next. At depth 0 there is no context, so the root predicts every bit alone.
ctw-walk = The walk goes down to { $context }, newest bit first, and each node estimates from its counts. There a 1 came { $ones } of { COUNT($total, "time") }, so Pe(1) = ({ $ones } + ½) / ({ $total } + 1) = { $deepest }.
ctw-walk-unseen = The walk goes down to { $context }, newest bit first, and each node estimates from its counts. That context is new, so its estimate of a 1 is even: Pe(1) = ½.
ctw-mix = Coming back up, each node mixes its own estimate with its child’s, in the ratio β : 1. Node { $node } has the most say, { $share }%, and the root ends with Pw(1) = { $weighted }.
ctw-mix-unlearnt = Going up, each node mixes its estimate with its child’s, β : 1. Node { $node } has the most say, { $share }%. But nothing has been learnt yet, so every estimate is ½, and any mix gives Pw(1) = { $weighted }.
ctw-mix-agreed = Going up, each node mixes its estimate with its child’s, β : 1. Node { $node } has the most say, { $share }%. But they have learnt nothing yet that sets them apart, so any mix gives Pw(1) = { $weighted }.
ctw-mix-alone = The root has no child to mix with, so Pw(1) is its own estimate, { $weighted }.
ctw-code =
    The bit is { $bit }, so the coder keeps that share of its interval, { $given }, at a cost of { COUNT($cost, "bit") }. It doubles that while it fits in a half, which settles { $settled ->
        [0] no output bit yet, as it straddles ½
        [one] one more output bit
       *[other] { $settled } more output bits
    }.
ctw-update-up = Each node on the path counts the { $bit }. Node { $node } foresaw it better than its child did ({ $estimate } against { $child }), so it earns trust: β goes from { $beta } to { $updated }.
ctw-update-down = Each node on the path counts the { $bit }. Node { $node } foresaw it worse than its child did ({ $estimate } against { $child }), so it loses trust: β goes from { $beta } to { $updated }.
ctw-update-even = Each node on the path counts the { $bit }. Node { $node } and its child foresaw it equally well ({ $estimate }), so its β stays at { $beta }.
ctw-update-close = Each node on the path counts the { $bit }. Node { $node } and its child foresaw it almost equally well ({ $estimate }), so its β hardly moves from { $beta }.
ctw-update-limit = Each node on the path counts the { $bit }. Node { $node } gave it { $estimate }, and its child { $child }. Its β stays at { $beta }, as that is as far as the coder lets it go.
ctw-update-alone = The root counts the { $bit }, so it will expect another a little more.
ctw-bit = Bit { $number } is { $bit }, after { $context }. The mix gave it { $given }, so it costs { COUNT($cost, "bit") }. The most probable model is now { $model }, with probability { $posterior }.
ctw-flush = The flush adds { total-bits } to name a point in the last interval. So { COUNT($count, "source bit") } took { $written }, within two of the ideal { $ideal }. The most probable model is { $model }.

## Decoding

ctw-decode-start = The decoder has only the { COUNT($written, "bit") } of code, and the number of bits to find. It starts with the same empty tree as the encoder did, and will keep it the same by learning from what it decodes.
ctw-decode-context = Bit { $number } is unknown. But the bits before it, { $context }, are known by now, so the decoder has the same context as the encoder had.
ctw-decode = The decoder cuts its interval by Pw, just as the encoder did. The code, read as a point, lies in the part for { $bit }, of size { $given }. So bit { $number } is { $bit }.
ctw-decode-bit = The decoder’s own tree cuts the interval, and the code lies in the part for { $bit }, of size { $given }. So bit { $number } is { $bit }, and the tree learns it as the encoder’s did.
ctw-decode-end = The whole message is back, from { COUNT($written, "bit") } of code. No model was ever sent: each side learnt the same one from the same bits.

## Unbounded depth

ctw-unbounded-start = With no limit on depth, the context is the whole past. Nodes with a single child have all seen the same bits, so a chain of them is stored as one, and each bit adds at most one fork.
ctw-unbounded-context =
    Bit { $number } is next, and its context is the whole past. { $depth ->
        [0] So far the tree holds no other to tell it from.
        [one] The last bit is enough to tell it from the earlier ones that the tree holds.
       *[other] The last { $depth } bits are enough to tell it from the earlier ones that the tree holds.
    }
ctw-unbounded-walk =
    The walk follows the past, newest bit first. It parts from an earlier one { $matched ->
        [0] at once
        [one] after 1 bit
       *[other] after { $matched } bits
    }, so a fork is made there. The new side has seen nothing: Pe(1) = ½.
ctw-unbounded-walk-zeros = The past is still one endless chain, with nothing to fork from. All its nodes have the same counts, so they give the same estimate: Pe(1) = { $deepest }.
ctw-unbounded-walk-known = This past repeats one pattern so often that the walk stops after { COUNT($stored, "fork") }, as at a leaf. There a 1 came { $ones } of { COUNT($total, "time") }, so Pe(1) = { $deepest }.
ctw-unbounded-bit = Bit { $number } is { $bit }. The mix over all depths gave it { $given }, so it costs { COUNT($cost, "bit") }. Node { $node } had the most say, { $share }%.
ctw-unbounded-flush = The flush adds { total-bits }. So { COUNT($count, "source bit") } took { $written }, within two of the ideal { $ideal }. No depth had to be chosen, and the tree grew only in step with the input.

## All models

ctw-models-start =
    { $count ->
        [one] At depth 0 there is one model. It takes Γ = 0 bits to describe, so its weight is 1.
       *[other] There are { $count } tree models up to depth { $depth }. One that takes Γ bits to describe starts with weight 2^−Γ, and those weights add up to 1: simple models get a head start.
    }
ctw-models-bit = Bit { $number } is { $bit }. In the lead is { $model }, with posterior { $posterior }. The products add up to { $sum }, which is Q, the message’s probability. CTW finds the same from one path of length { $depth } for each bit.
ctw-models-end = The sum is at least its largest term, so the mix never costs more than the best model plus its Γ bits. Here that is { $model }: { COUNT($ideal, "bit") }, against { $own } + { $cost }.

## The workings

ctw-working-estimate = Pe({ $bit }) at { $node } = (its count of { $bit } + ½) / (zeros + ones + 1)
ctw-working-mix = Pw({ $bit }) at { $node } = (β × Pe + Pchild) / (β + 1)
ctw-working-cost = Cost = log₂(1 / the root’s Pw({ $bit }))
ctw-working-say = Say of { $node } = the share that each node above passes down, 1 / (β + 1), × the share that it keeps
ctw-working-new-beta = New β at { $node } = old β × Pe({ $bit }) / Pchild({ $bit })
ctw-working-old-beta = Old β at { $node } = 2^(what its bits so far cost with longer contexts − what they cost with its own Pe)
ctw-working-posterior = Posterior = 2^−Γ × Q(S) / Q = 2^(the mix’s cost − Γ − the model’s cost)
ctw-working-model-cost = The model’s cost, −log₂ Q(S) = the sum of what the Pe of each of its contexts has cost
ctw-working-sum = Q = the sum of 2^−Γ × Q(S) over all models
ctw-working-total = Cost so far = the cost of the earlier bits + that of the latest
ctw-working-rate = Ideal rate = cost so far / bits coded
ctw-working-probability = Q = 2^−(cost so far)
ctw-working-entropy = H = the sum, over the source’s contexts, of how often it occurs × the entropy of the bit after it

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-ctw =
    How much of the past should predict the next bit? CTW does not choose: it mixes every tree model at once. Each node counts the a zeros and b ones that followed its context, and makes an estimate Pe:
    #1
    It mixes that with Pchild, the prediction of its child on the path. The weight β grows when the node predicts better than the child. The root’s mix Pw drives an arithmetic coder.
    #2
    Pe and Pw are about the next bit. The root’s Pw for all the bits multiply to Q, the probability of the whole message. Take any model S within the tree’s depth, whose estimates alone give the message the probability Q(S). The mix costs at most Γ(S) more, the bits that describe S:
    #3

## The quiz

quiz-ctw-context = Bit { $number } is next. Which context of depth { $depth } is used for it? Write the oldest bit first.
quiz-ctw-context-why =
    { $kind ->
        [own] The bits just before bit { $number } are { $own }.
        [reversed] That is newest first, as the tree is walked. In the tape’s order the context is { $own }.
        [old] That was the context of bit { $last }. That bit has now joined the past, which gives { $own }.
        [ahead] That takes in bit { $number } itself, which the decoder does not know yet. The bits before it are { $own }.
        [misread] That ends in the wrong bit. The context ends with bit { $last }, so it is { $own }.
       *[short] That is one bit too short. At depth { $depth } the context is { $own }.
    }
quiz-ctw-estimate = The walk passes context { $context }, whose zeros:ones are { $zeros }:{ $ones }. What is its KT estimate of a 1?
quiz-ctw-formula = KT adds ½ to each count: ({ $ones } + ½) / ({ $total } + 1).
quiz-ctw-estimate-why =
    { $kind ->
        [frequency] That is the bare share of ones, which gives an unseen bit no chance. { quiz-ctw-formula }
        [laplace] That is Laplace’s rule, which adds 1 to each count. { quiz-ctw-formula }
        [zero] That is the estimate of a 0. { quiz-ctw-formula }
        [whole] That adds a whole 1 to the ones, and nothing to the zeros. { quiz-ctw-formula }
       *[own] { quiz-ctw-formula }
    }
quiz-ctw-mix = Node { $node } has Pe(1) = { $own } and β = { $beta }, and its child passes up Pw(1) = { $below }. What is its own Pw(1)?
quiz-ctw-mix-formula = It mixes the two in the ratio β : 1, as ({ $beta } × { $own } + { $below }) / ({ $beta } + 1).
quiz-ctw-mix-why =
    { $kind ->
        [even] A plain mean would need β = 1. { quiz-ctw-mix-formula }
        [swapped] That gives the weight β to the child. { quiz-ctw-mix-formula }
        [undivided] That is not divided by β + 1. { quiz-ctw-mix-formula }
        [alone] That is its own estimate alone. { quiz-ctw-mix-formula }
       *[own] { quiz-ctw-mix-formula }
    }
quiz-ctw-cost = The root gives Pw(1) = { $one }, and the bit turns out to be { $bit }. How many bits does it ideally cost?
quiz-ctw-cost-formula = The { $bit } had probability { $given }, so it costs log₂(1 / { $given }).
quiz-ctw-cost-why =
    { $kind ->
        [other] That is what the other bit would have cost. { quiz-ctw-cost-formula }
        [whole] A bit costs exactly 1 only at even odds. { quiz-ctw-cost-formula }
        [natural] That uses ln, not base 2. { quiz-ctw-cost-formula }
        [chance] That is its probability, not its cost. { quiz-ctw-cost-formula }
       *[own] { quiz-ctw-cost-formula }
    }
quiz-ctw-beta = The bit was { $bit }. Node { $node } had β = { $beta } and Pe(1) = { $own }, and its child had Pw(1) = { $below }. What is its new β?
quiz-ctw-beta-formula = β is multiplied by the node’s Pe({ $bit }) over its child’s Pw({ $bit }): { $beta } × { $own } / { $below }.
quiz-ctw-beta-why =
    { $kind ->
        [inverse] That has the ratio upside down. { quiz-ctw-beta-formula }
        [other] That is for the bit that did not come. { quiz-ctw-beta-formula }
        [afresh] That forgets the old β. { quiz-ctw-beta-formula }
        [same] β stays only if the two agree. { quiz-ctw-beta-formula }
       *[own] { quiz-ctw-beta-formula }
    }
