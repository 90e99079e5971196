## Shared by the lessons

unit-digit =
    { $radix ->
        [2] bit
       *[other] digit
    }
unit-digits =
    { $radix ->
        [2] bits
       *[other] digits
    }
dummy = a dummy
name-of-length =
    { $block ->
        [1] L
       *[other] { $block }L
    }
total-bits =
    { $total ->
        [one] 1 bit
       *[other] { $total } bits
    }

chapter-build = Build
chapter-table = Table
chapter-encode = Encode
chapter-decode = Decode
chapter-flush = Flush
chapter-result = Result
chapter-bits = Bits
chapter-round = { $round }

figure-length = Mean length L
figure-entropy = Entropy H
figure-redundancy = Redundancy
figure-efficiency = Efficiency H / L
figure-huffman = Huffman’s L
figure-rate = Bits per symbol
figure-states = States
figure-price = Price C
figure-entropy-in-base = H in base { $radix }

panel-code-table = Code table
panel-code-tree = Code tree
panel-merged-total = The merged weights add up to { name-of-length } = { $length }
panel-merged-so-far = Each merge adds its weight to { name-of-length }: { $length } so far
figure-after-merges = { $name } (goal)
working-merged-weight = Weight of a merged node = the sum of the weights that were merged
working-merged-length = { name-of-length } so far = the sum of the weights that the merges have made
panel-against-entropy = How far above the entropy
panel-tape = The message over its { unit-digits }
panel-tree = { $tree }  ·  mean length { $length }
panel-tree-short = { $tree }  ·  { $length }
panel-rate = The rate so far

column-symbol = symbol
column-probability = p
column-codeword = codeword
column-contribution = p × length
column-level = level
column-method = method

key-leaf = leaf → T₀
key-master = master → T₁
key-master-degree = degree d → tree d
key-master-alphabetic = master → T₁, T₂
key-slave = slave
tip-codeword = { $name }: probability { $p }, codeword { $word }

axis-alphabet = symbols n
axis-rate = { unit-digits }/symbol
axis-bits-coded = source bits coded
axis-byte-rate = bits/byte
tick-entropy =
    { $block ->
        [1] H
       *[other] { $block }H
    } = { $entropy }
guide-entropy = H { $value }

digit-below = a digit below { $digit }
tape-goes-on = and so on →
tape-peek = peek
tape-unread = still unread
tape-context = context

coding-listing =
    for each symbol of the message:
      send the path to its leaf
    to decode, start at the root:
      read a { unit-digit }, follow its edge
      at a leaf, output its symbol
      and go back to the root

coding-table = A symbol’s codeword is its path from the root. In { unit-digits } per symbol, the mean length is L = { $length } and no code can go below H = { $entropy }, so the efficiency is { $efficiency }%.
coding-one-symbol = A lone symbol carries no information, but a prefix code still needs a word for it. It gets 0, so L = { $length }.
coding-encode =
    The path to { $name } ({ $p }) is { $word }, so { $length ->
        [one] that one { unit-digit } goes
       *[other] those { $length } { unit-digits } go
    } on the tape. No word starts another, so no separator is needed.
coding-emit = The decoder reads { $digit } and reaches a leaf, so { $word } can only be { $name }. It outputs { $name } at once, and goes back to the root.
coding-read = The decoder reads { $digit } and follows that edge. No symbol sits at { $word }, so it must read on.
coding-summary =
    The whole message is back: { $symbols ->
        [one] 1 symbol
       *[other] { $symbols } symbols
    } from { $bits ->
        [one] 1 { unit-digit }
       *[other] { $bits } { unit-digits }
    }, or { COUNT($rate, unit-digit) } per symbol. The longer a message from this source, the closer that tends to come to L.
coding-empty = The message is empty, so it takes no bits. Type in the Message box, or set Length above 0 to draw one.

error-rate = { $name } must be a number above zero, from { $least } to { $most }.
error-file-too-large = { $name } is past the site’s limit of { $limit } MiB. The bitgrove command takes more.
error-file-unreadable = { $name } could not be read. It may be a folder, or may have been moved.
error-several-files = That is { COUNT($count, "file") }. Drop one at a time.
error-file-foreign = It is not a Bitgrove file: it does not start with the magic number.
error-file-version = It has format version { $version }, which this Bitgrove does not know. Use a newer one.
error-file-method = It uses a method that this Bitgrove does not know. Use a newer one.
error-file-cut = It is cut short: it is shorter than its header says.
error-file-trailing = It is damaged: it is longer than its header says.
error-file-damaged = It is damaged: its checksum does not match.
error-file-length = Its original is past the limit of { $limit } MiB.
error-file-unbounded = Unbounded depth takes files of at most { $limit } MiB, as it needs 256 bytes of memory for each byte.
error-file-memory = The context tree outgrew the memory. Use a smaller depth, or fewer nodes.

## Show the working

working-entropy = Entropy H = the sum of p × log₂(1 / p) over the symbols
working-entropy-in-base = H in base { $radix } = the sum of p × log₂(1 / p) over the symbols, divided by log₂ { $radix }
working-length = { $name } = the sum of probability × codeword length over the symbols
working-name-of-tree = Mean length of { $tree }
working-length-of-trees = Mean length L = the sum of share × mean length over the trees
working-share-of-two = Share of { $tree } = the chance of going from { $other } to { $tree }, divided by the sum of the two chances of changing trees
working-share = Share of { $tree } = the sum, over the trees, of share × the chance of going from there to { $tree }
working-redundancy = Redundancy = mean length L − entropy H
working-efficiency = Efficiency = entropy H / mean length L
working-rate = Rate = the length of the coded message / the number of its symbols
