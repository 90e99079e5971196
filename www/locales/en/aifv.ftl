aifv-title = AIFV codes
aifv-summary = Two trees and a peek of two bits beat Huffman’s code. Watch the coder switch between them.

aifv-example-four = Four symbols
aifv-example-empty-word = An empty codeword
aifv-example-short = “aaab” in four bits
aifv-example-long = 5,000 symbols settle on L
aifv-example-ten = Ten symbols
aifv-example-text = “mississippi”

aifv-chapter-trees = Trees
aifv-panel-states = Which tree is next, and how often

aifv-listing-encode =
    start in T₀
    for each symbol of the message:
      send its path in this tree
      on a leaf: go to T₀
      on a master: go to T₁
aifv-listing-decode =
    from T₀’s root, for each symbol:
      read a bit, follow its edge
      at a leaf: output, go to T₀
      at a master: peek two bits
        if 00: keep reading
        else: output, go to T₁

aifv-first-tree = Coding starts in T₀. A symbol may sit inside the tree, on a master node, with others below it after 00. That brings L to { $length }, against Huffman’s { $huffman }.
aifv-no-masters = For this source a master node gains nothing, so T₀ is an ordinary prefix code, with L = { $length }. Masters pay off where the probabilities are far from powers of ½.
aifv-second-tree = After a master comes T₁, whose output never starts with 00: its node 0 is a slave, with one child only. So 00 after a master can only mean “go on down”. T₁ codes { $share }% of the symbols.
aifv-second-tree-unused = T₁ is the tree that follows a master: its output never starts with 00. T₀ has no master here, so T₁ is never reached.
aifv-send =
    In { $tree } the path to { $name } ({ $p }) is { $word }, so that goes on the tape. That makes { $bits ->
        [one] 1 bit
       *[other] { $bits } bits
    } for { $symbols ->
        [one] 1 symbol
       *[other] { $symbols } symbols
    }.
aifv-send-empty = In { $tree }, { $name } ({ $p }) sits on the root, so its codeword is the empty word λ. Nothing goes on the tape: the symbol costs no bits.
aifv-stay-leaf = { $name } sits on a leaf, so no longer word starts with { $word }. Anything may follow, and the coder stays in T₀.
aifv-switch-leaf = { $name } sits on a leaf, so no longer word starts with { $word }. Anything may follow, and the coder goes back to T₀.
aifv-switch-master = { $name } sits on a master node, where 00 would lead on down to another symbol. So the next symbol uses T₁, which never starts with 00.

aifv-read-master = The decoder reads { $bit } and reaches the master node of { $name }. The symbol may be { $name } or one further down, and only the next bits can tell.
aifv-peek-on = At the master { $name } it peeks, and sees 00. No output of T₁ starts so, so the symbol is not { $name }: it lies further down.
aifv-peek-stop = At the master { $name } it peeks, and sees { $peeked }. Every word further down goes on with 00, so the symbol must be { $name }.
aifv-peek-padding = At the master { $name } it peeks past the end, into padding of 1s. It sees { $peeked }, not 00, so the symbol must be { $name }.
aifv-emit-master = It outputs { $name } and goes to T₁. The peek used nothing up: { $peeked } is still unread, and belongs to what comes next.
aifv-emit-leaf = The decoder reads { $bit } and reaches a leaf, so { $word } is { $name }, with no need to peek. The next symbol uses T₀.
aifv-emit-last = It outputs { $name }. That was the last symbol, so what it peeked at is never read.
aifv-emit-root = The root is a leaf, so the decoder outputs { $name } without reading anything. Only the symbol count tells it when to stop.
aifv-decoder-starts = Now the decoder starts, with only the bits. { $then }

method-aifv = AIFV
method-aifv-remark = Two trees and a peek of two bits keep it within half a bit of H.
