## Shared by the lessons

chapter-encode = Encode
chapter-decode = Decode

figure-length = Mean length L
figure-entropy = Entropy H
figure-redundancy = Redundancy
figure-efficiency = Efficiency H / L
figure-huffman = Huffman’s L

panel-code-table = Code table
panel-tape = The message over its bits
panel-tree = { $tree }  ·  mean length { $length }
panel-rate = Bits per symbol so far

column-symbol = symbol
column-probability = p
column-codeword = codeword
column-contribution = p × length

key-leaf = leaf → T₀
key-master = master → T₁
key-slave = slave: one child
tip-codeword = { $name }: probability { $p }, codeword { $word }

axis-symbols = symbols sent
axis-rate = bits/symbol
guide-huffman = Huffman { $value }
guide-length = L { $value }
guide-entropy = H { $value }

tape-peek = peek
tape-unread = still unread

coding-read =
    The decoder reads { $bit } and goes { $bit ->
        [0] left
       *[1] right
    }. No symbol sits at { $word }, so it must read on.
coding-summary =
    The whole message is back: { $symbols ->
        [one] 1 symbol
       *[other] { $symbols } symbols
    } from { $bits ->
        [one] 1 bit
       *[other] { $bits } bits
    }, or { $rate } bits per symbol. The longer a message from this source, the closer that tends to come to L.
coding-empty = The message is empty, so it takes no bits. Type in the Message box, or press Draw.
