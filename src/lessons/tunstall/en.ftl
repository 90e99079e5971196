tunstall-title = Tunstall and AIVF codes
tunstall-summary = Cut the message into phrases, and send each as a word of one fixed length.

setting-words = Words M

tunstall-example-eight = Three symbols, 8 words
tunstall-example-seven = The same with 7 words
tunstall-example-binary = Runs of a likely symbol
tunstall-example-four = Four symbols, three trees
tunstall-example-text = “abracadabra”

tunstall-chapter-grow = Grow
tunstall-chapter-parse = Parse
tunstall-chapter-rates = Rates
tunstall-panel-tree = Parse tree
tunstall-panel-phrases = Phrases: { $used } of { $words }
tunstall-panel-length = The mean phrase length, in symbols: { $mean }
tunstall-panel-tape = Each phrase over its word
tunstall-panel-rates = In the long run
tunstall-panel-sent =
    { $method } on this message: { $phrases ->
        [one] 1 phrase
       *[other] { $phrases } phrases
    }, { total-bits }
tunstall-table = The words of { $tree }
tunstall-column-phrase = phrase
tunstall-column-next = next
tunstall-column-mean = symbols/phrase
tunstall-figure-phrase = Mean phrase
tunstall-figure-goal-rate = Goal: bits/symbol
tunstall-figure-goal-redundancy = Goal: redundancy
tunstall-figure-goal-phrase = Goal: mean phrase
aivf-panel-tree = { $tree }  ·  mean phrase { $mean }
aivf-key-incomplete = j children → Tⱼ
aivf-key-complete = complete: no word

tunstall-listing =
    start with a leaf for each symbol
    while there are words to spare:
      pick the likeliest leaf
      give it a child for each symbol
    number the leaves
tunstall-listing-parse =
    start at the root
    follow each symbol’s edge
    at a leaf, send its word
    and go back to the root
aivf-listing =
    start at the root of T₀
    follow edges as far as they match
    send that node’s word
    count its children, j
    go on at the root of Tⱼ

tunstall-start = Here all { COUNT($words, "word") } are { $bits }-bit strings, and it is the phrases that vary. The longer the phrases, the fewer bits per symbol. To begin with, each of the { COUNT($symbols, "symbol") } is a phrase.
tunstall-pick = The likeliest leaf is { $phrase } ({ $p }). { $reason }
tunstall-why = Expanding a leaf adds its probability to the mean phrase length, so this one gains the most.
tunstall-tie = That ties with { $rival }; the older leaf goes first, and either would gain the same.
tunstall-expand = { $phrase } gives way to a longer phrase for each next symbol. The mean phrase grows by { $p } to { COUNT($mean, "symbol") }, and { $used } of the { COUNT($words, "word") } are taken.
tunstall-words-all = Every word is taken, so the leaves are numbered in order. Each { $bits }-bit word stands for a mean phrase length of { $mean }, so the rate is { COUNT($rate, "bit") } per symbol.
tunstall-words-spare = Another expansion needs { COUNT($more, "more word") }, with only { $spare } left, so the leaves are numbered. Each { $bits }-bit word stands for a mean phrase length of { $mean }, so the rate is { COUNT($rate, "bit") } per symbol.
tunstall-go-on = Reading { $name } leads to { $phrase }. That node has a child for every symbol and no word, so the phrase goes on.
tunstall-send = Reading { $name } reaches a leaf, so the phrase { $phrase } is sent as { $word }. The decoder has only to look that word up.
tunstall-send-padded = The message ends with { $name } on a node that has no word, so it is filled out to { $phrase } and sent as { $word }. The decoder knows the length, and drops the rest.

aivf-binary = With two symbols, stopping at a node with one child would tell the next symbol outright. So an AIVF code has only one tree, and is no better than Tunstall’s.
aivf-no-gain = An AIVF code may give words to inner nodes too, and then switch trees. For this source and size that gains nothing, so the best one stays in T₀.
aivf-first-tree = An AIVF code gives its { COUNT($words, "word") } to inner nodes too, the diamonds. Their children are the likeliest symbols, so stopping at one proves that the next symbol is none of those.
aivf-second-tree = T₁ is for when the next symbol cannot be { $name }. Its root needs no such child, so all its words can go to phrases that start otherwise. They average { COUNT($mean, "symbol") }.
aivf-go-on = Reading { $name } leads to { $phrase }, which has a word. But the next symbol, { $next }, has an edge here too, and the longest match wins.
aivf-send-leaf = Reading { $name } reaches a leaf, so { $phrase } is sent as { $word }. That rules nothing out, so the next phrase uses T₀.
aivf-send-peek = After { $phrase }, the next symbol { $next } has no edge, so { $word } is sent. The decoder can now rule out { $excluded }, and both sides switch to { $tree }.
aivf-send-last = The message ends at { $phrase }, which has a word of its own, so { $word } is sent.
tunstall-rates = With the same { COUNT($words, "word") }, AIVF’s phrases average { COUNT($almost, "symbol") } against Tunstall’s { $plain }. That is { COUNT($rate, "bit") } per symbol against { $plain_rate }, where H = { $entropy }.
tunstall-rates-equal = With { COUNT($words, "word") }, both codes’ phrases average { COUNT($plain, "symbol") } on this source. That is { COUNT($rate, "bit") } per symbol, where H = { $entropy }.

tunstall-working-phrase = A phrase’s probability = that of the phrase without its last symbol × that of the last symbol
tunstall-working-mean = Tunstall’s mean phrase length N = the sum of the probabilities of the expanded nodes, with 1 for the root
tunstall-working-tree = Mean phrase length of { $tree } = the sum, over the nodes below the root, of the chance that a phrase reaches the node
tunstall-working-trees = AIVF’s mean phrase length N = the sum, over the trees, of the tree’s share of the phrases × its mean phrase length
tunstall-working-rate = Rate R = the bits of a word, ⌈log₂ M⌉, divided by the mean phrase length N
tunstall-working-redundancy = Redundancy = rate R − entropy H

tunstall-error-lone = A parse tree needs at least two symbols to branch on.
tunstall-error-words = Each of the { COUNT($symbols, "symbol") } needs a word, so M must be at least { $symbols }.

## The rows in “Compare the codes”

method-tunstall = Tunstall
method-aivf = AIVF
method-tunstall-remark = Its words have one length, and the encoder waits for a phrase to end.
method-aivf-remark = With as many words as Tunstall’s code, it switches trees to make longer phrases.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-tunstall =
    Here all M words have one length, and each stands for a phrase of symbols. The longer the mean phrase N, the lower the rate R, in bits per symbol:
    #1
    Expanding a leaf of the parse tree adds its probability to N, so Tunstall always expands the likeliest. N is the sum of the probabilities P(v) of the inner nodes v, root included:
    #2
    An AIVF (almost instantaneous variable-to-fixed) code gives words to inner nodes too. Stopping at one rules out its children as the next symbol, so the next phrase uses a tree that wastes no words on them. With three or more symbols, that can make the phrases longer.

## The quiz

quiz-tunstall-leaf = Which leaf is expanded next?
quiz-tunstall-leaf-why =
    { $kind ->
        [own] No leaf is likelier than its { $p }, so it adds the most to the mean phrase length.
        [tie] It ties at { $p }, and would gain as much. The run takes the older leaf, { $own }.
       *[wrong] Its probability is { $p }, but { $own } has { $most }. The likeliest leaf is expanded, whatever its depth.
    }
quiz-tunstall-tree = With the next symbol, the phrase { $phrase } ends in { $tree }. Which tree parses the phrase after it?
quiz-tunstall-tree-why =
    { $children ->
        [0] { $phrase } is a leaf, so stopping there rules out no symbol. That leads to T₀.
        [1] { $phrase } has one child, so stopping there rules out the likeliest symbol. That leads to T₁.
       *[other] { $phrase } has { $children } children, so stopping there rules out that many symbols. That leads to { $own }.
    }
