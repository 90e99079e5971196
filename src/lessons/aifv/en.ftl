aifv-title = AIFV codes
aifv-summary = Two trees and a peek of two bits beat Huffman’s code. Watch the encoder switch between them.

setting-trees-from = Code
setting-trees-from-optimal = Optimal
setting-trees-from-alphabetic = Alphabetic
setting-trees-from-table = Typed
setting-trees = Trees
setting-table = Table
setting-table-hint = A tree a line; c=11/1 leads to T₁

aifv-example-four = Four symbols
aifv-example-empty-word = An empty codeword
aifv-example-short = “aaab” in four bits
aifv-example-long = 5,000 symbols settle on L
aifv-example-ten = Ten symbols
aifv-example-text = “mississippi”
aifv-example-three = AIFV-3: three trees
aifv-example-five = AIFV-5: five trees
aifv-example-ternary = Radix 3
aifv-example-alphabetic = Alphabetic: order is kept
aifv-example-table = A typed table
aifv-example-proof = Proof: two bits are enough

aifv-chapter-trees = Trees
aifv-panel-states = Which tree is next, and how often
aifv-panel-tally = Tally against Huffman: + saved, − lost
aifv-panel-decoding = The { unit-digits }, and the symbols decoded so far
aifv-column-saved = saved
aifv-panel-order = Messages in order, and their bits as numbers
aifv-column-message = message
aifv-column-bits = bits, then 01

aifv-listing-encode =
    start in T₀
    for each symbol of the message:
      send its path in this tree
      on a leaf: go to T₀
      on a master: go to its tree
aifv-listing-decode =
    from T₀’s root, for each symbol:
      read a { unit-digit }, follow its edge
      at a leaf: output, go to T₀
      at a master: peek ahead
        if that leads down: read on
        else: output, go to its tree

aifv-first-tree = Coding starts in T₀. A symbol may sit inside the tree, on a master node, with others below it. That brings L to { COUNT($length, unit-digit) }, against Huffman’s { $huffman }.
aifv-first-tree-level = Coding starts in T₀. A symbol may sit inside the tree, on a master node, with others below it. Here L = { COUNT($length, unit-digit) }, the same as Huffman’s.
aifv-first-tree-longer = Coding starts in T₀. A symbol may sit inside the tree, on a master node, with others below it. This code has L = { COUNT($length, unit-digit) }, more than Huffman’s { $huffman }.
aifv-no-masters = T₀ has no master here, so it is an ordinary prefix code, with L = { $length }. { $reason }
aifv-no-masters-optimal = For this source, no master would save more than it costs the other symbols.
aifv-no-masters-alphabetic = This construction raises a leaf of the Hu-Tucker tree only where that pays, and never onto the root. No leaf here qualifies.
aifv-no-masters-typed = The table’s first line names none: a master’s word ends with the tree that it leads to, as in c=11/1.
aifv-later-tree = The output of { $tree } never starts with { $way }. It follows a master whose longer words all go on with { $way }, so a peek tells the two apart. { $tree } codes { $share }% of the symbols.
aifv-later-tree-unused = The output of { $tree } never starts with { $way }, so it could follow a master. In the long run it codes none of the symbols.
aifv-order = Every word keeps its symbol’s place from left to right. So with 01 at the end, the bits of any two messages of one length sort just as the messages do, and need no decoding to be compared.
aifv-send = In { $tree } the path to { $name } ({ $p }) is { $word }, so that goes on the tape. { $score } The tape now has { COUNT($bits, unit-digit) } for { COUNT($symbols, "symbol") }.
aifv-send-empty = In { $tree }, { $name } ({ $p }) sits on the root, so its codeword is the empty word λ. Nothing goes on the tape: the symbol costs no { unit-digits }. { $score }
aifv-saved = It saves { COUNT($amount, unit-digit) } over Huffman’s code.
aifv-lost = It loses { COUNT($amount, unit-digit) } to Huffman’s code.
aifv-level = It draws level with Huffman’s code.
aifv-stay-leaf = { $name } sits on a leaf, so no longer word starts with { $word }. Anything may follow, and the encoder stays in T₀.
aifv-switch-leaf = { $name } sits on a leaf, so no longer word starts with { $word }. Anything may follow, and the encoder returns to T₀.
aifv-switch-master = { $name } sits on a master, where { $way } would lead on down. So the next symbol uses { $next }, which never starts with { $way }.

aifv-read-master = The decoder reads { $bit } and reaches the master { $name }. The symbol may be { $name } or one further down, and only what comes next can tell.
aifv-peek-on = At the master { $name } it peeks, and sees { $peeked }. { $next } never starts that way, so the symbol is not { $name }: it lies further down.
aifv-peek-stop = At the master { $name } it peeks, and sees { $peeked }. Every word further down goes on with { $way }, so the symbol must be { $name }.
aifv-peek-padding = At the master { $name } it peeks past the end, into the padding. It sees { $peeked }, not { $way }, so the symbol must be { $name }.
aifv-emit-master = It outputs { $name } and goes to { $next }. The peek used nothing up: { $peeked } is still unread, and belongs to what comes next.
aifv-emit-leaf = The decoder reads { $bit } and reaches a leaf, so { $word } is { $name }, with no need to peek. The next symbol uses { $next }.
aifv-emit-childless = { $name } is a master with nothing below it, so the decoder outputs it with no need to peek, and goes to { $next }.
aifv-emit-last = It outputs { $name }. That was the last symbol, so what it peeked at is never read.
aifv-emit-root = The root is a leaf, so the decoder outputs { $name } without reading anything. Only the symbol count tells it when to stop.
aifv-all-decoded = The whole message is back: { COUNT($symbols, "symbol") } from { COUNT($bits, unit-digit) }, or { COUNT($rate, unit-digit) } per symbol. { $score } The longer the message, the closer its rate tends to come to L.
aifv-working-saving = The saving = the length of the message in Huffman’s code − its length in this code
aifv-decoder-starts = Now the decoder starts, with only the { unit-digits }. { $then }

aifv-error-both = A code with { COUNT($radix, "digit") } always has { COUNT($trees, "tree") }. Choose that many, or set the radix back to 2.
aifv-error-table = In { $tree }: { $fault }
aifv-rule-unreadable = “{ $text }” is not an entry. Write a=01, a=λ or a=11/1, with digits below { $radix }.
aifv-rule-unknown = “{ $name }” is not in the source.
aifv-rule-repeated = “{ $name }” has two words.
aifv-rule-missing = “{ $name }” has no word. Every tree needs one for each symbol of the source.
aifv-rule-trees = with { COUNT($radix, "digit") }, a code may have at most { COUNT($most, "tree") }.
aifv-rule-no-tree = “{ $name }” leads to a tree that is not in the table.
aifv-rule-same = “{ $name }” and “{ $other }” have the same word.
aifv-rule-leaf = “{ $name }” is a leaf, but its word starts that of “{ $other }”. Only a master may have words below it. If it is one, write the next tree after its word, as in 11/1.
aifv-rule-master = “{ $name }” is a master of degree { $degree }, so every word below it must go on with { $way }. That of “{ $other }” does not.
aifv-rule-first-digit = the output of this tree must never start with { $way }, but that of “{ $name }” can.
aifv-rule-start = the output of this tree must never start with { $way }, and a word on the way there must be a master that leaves room for the tree’s slave. That of “{ $name }” breaks this.

axis-symbols = symbols sent
guide-huffman = Huffman { $value }
guide-length = L { $value }

## The rows in “Compare the codes”

method-aifv = AIFV
method-aifv-3 = AIFV-3
method-aifv-4 = AIFV-4
method-aifv-5 = AIFV-5
method-3-ary = 3-ary AIFV
method-4-ary = 4-ary AIFV
method-5-ary = 5-ary AIFV
method-alphabetic = Alphabetic AIFV
method-aifv-remark = Two trees and a peek of two bits keep it within half a bit of H.
method-aifv-3-remark = Three trees and a peek of three bits keep it within a third of a bit of H.
method-aifv-4-remark = Four trees and a peek of four bits keep it within a quarter of a bit of H.
method-aifv-5-remark = Five trees and a peek of five bits keep it within a fifth of a bit of H.
method-3-ary-remark = It has two trees, and each of its digits counts here as log₂ 3 bits.
method-4-ary-remark = It has three trees, and each of its digits counts here as 2 bits.
method-5-ary-remark = It has four trees, and each of its digits counts here as log₂ 5 bits.
method-alphabetic-remark = It keeps the symbols’ order, and is never longer than the Hu-Tucker code.

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv =
    Huffman’s code is the best with one tree. An almost instantaneous code (AIFV) has two, and may put a symbol on an inner node, a master. Longer words go on from there with 00. After a master comes the tree T₁, whose output never starts with 00, so a peek of two bits tells which was meant.
    If T₀ and T₁ have mean lengths L₀ and L₁, and code the shares Q₀ and Q₁ of the symbols, the mean length is:
    #1
    The best such code is never longer than Huffman’s. It is within half a bit of the entropy H, where Huffman’s may lose almost a whole bit:
    #2

## The quiz

quiz-aifv-tree = { $name } has just been sent. Which tree codes the next symbol?
quiz-aifv-tree-why =
    { $kind ->
        [leaf] { $name } sits on a leaf, so anything may follow its word. A leaf always leads to T₀.
        [not-master] Only a master leads to { $tree }. { $name } sits on a leaf, which leads to T₀ from any tree.
        [master] { $name } is a master, where { $way } leads on down. { $next } never starts with that, so the decoder can tell.
        [not-leaf] T₀ follows a leaf. { $name } is a master, where { $way } leads on down, so it needs { $next }, which never starts that way.
       *[degree] { $tree } follows another kind of master. Below { $name } the way down is { $way }, and the tree for that is { $next }.
    }
quiz-aifv-peek = The decoder is at the master { $name } in { $tree }, and peeks at the tape. What will it do?
quiz-aifv-outputs = Output { $name }
quiz-aifv-reads-on = Read on down
quiz-aifv-peek-on = It sees { $peeked }, which leads on down. The tree that follows { $name } never starts that way, so the symbol lies further down.
quiz-aifv-peek-stop = It sees { $peeked }, but every word below { $name } goes on with { $way }. So the symbol is { $name }.
