## The tour

tour-shannon-question =
    Can we simply calculate a good code?
    This source has four symbols, and p is the probability of each. We want a prefix code, in which no codeword starts another, and we want the likely symbols to get short codewords.
    Shannon found a way to calculate each codeword, or word for short, from the probabilities. It needs no search, only a table that we will fill in column by column.
tour-shannon-sort =
    First, sort the symbols
    Put the likeliest symbol at the top and the rarest at the bottom. If two are equally likely, they keep the order in which they were given. Here that gives `d`, `b`, `a`, `c`. Going down the table, the words will only get longer, or stay as long.
tour-shannon-length =
    Each probability sets a length
    Start from 1, and halve until you are at or below p. The number of halvings is called l (a small L), the length of that symbol’s word.
    For `d`, with p = 0.4, one halving gives 1 / 2 = 0.5, which is still too large. The second gives 1 / 4 = 0.25, so l = 2. For `b`, with p = 0.3, two halvings are enough as well.
    ? What is the length l for `a`, with p = 0.2?
    - 2 | Two halvings give 0.25, which is still above 0.2.
    + 3 | A third halving gives 1 / 8 = 0.125, the first value that is not above 0.2.
    - 5 | 0.2 is one fifth, but l counts halvings. Try 1/2, 1/4, 1/8.
tour-shannon-formula =
    The same rule as a formula
    So `a` gets l = 3. And `c` gets l = 4, because 1 / 16 = 0.0625 is the first value that is not above 0.1.
    Books write the rule as l = ⌈−log₂ p⌉. Here −log₂ p is the symbol’s surprise, the same as log₂(1 / p), and the brackets ⌈ ⌉ mean “round up to a whole number”. For `a` the surprise is log₂(1 / 0.2) ≈ 2.32, which rounds up to 3.
tour-shannon-start =
    Where does each symbol start?
    Now for the digits. Lay the sorted symbols end to end on the line from 0 to 1, each as wide as its p.
    The point where a symbol starts is its cumulative probability F: the sum of p over all the rows above it. So `d` starts at 0, `b` at 0.4, and `a` at 0.4 + 0.3 = 0.7.
    ? What is F for `c`?
    + 0.9 | The three rows above it add up to 0.4 + 0.3 + 0.2 = 0.9.
    - 1 | That is where `c` ends. F leaves out the symbol’s own p.
    - 0.8 | That adds the p of `c` itself to 0.7. Add the p of `a`, the row above.
tour-shannon-binary =
    Write F in binary
    So `c` starts at 0.9. Next we write each F in binary. To get a digit, double the number: what stands before the point is the digit, and you go on with what is after it.
    For `b`, 0.4 × 2 = 0.8 gives 0. Then 0.8 × 2 = 1.6 gives 1 and leaves 0.6. Then 0.6 × 2 = 1.2 gives 1, and so on: 0.011… For `d`, F is 0, so every digit is 0.
tour-shannon-cut =
    Keep the first l digits
    A symbol’s word is the first l digits after the point. The upright line shows the cut. Drop the grey digits after it, and never round up.
    Both `d` and `b` have l = 2, so `d` gets the word 00, and `b` gets 01.
    ? Your turn: `a` has F = 0.7 and l = 3. What is its word?
    - 111 | Double 0.7 to get 1.4, and go on with only the 0.4. Doubling that gives a 0.
    - 10 | Those are the first two digits, but l = 3 asks for one more.
    + 101 | 0.7 × 2 = 1.4 gives 1, then 0.4 × 2 = 0.8 gives 0, and 0.8 × 2 = 1.6 gives 1.
tour-shannon-apart =
    Why no word starts another
    So `a` gets 101, and `c` gets 1110. The lower bar shows each word’s interval: all the numbers whose binary digits start with that word.
    Take `b`. Its word 01 covers 0.25 to 0.5, which holds its F, 0.4. We chose l to make that interval no wider than p. But the next symbol starts a whole p further on, at 0.7, so its F is outside, and its word cannot start with 01.
    The same holds for every symbol, and a later word is never shorter, so it cannot start an earlier one. This is a prefix code.
tour-shannon-cost =
    Good, but not the best
    In the code tree, each word is the path from the top to its symbol. The mean length is L = 0.4 × 2 + 0.3 × 2 + 0.2 × 3 + 0.1 × 4 = 2.4 bits.
    No code can beat the entropy H, the mean surprise, which is 1.85 here. Rounding up adds less than 1 to each length, so L stays below H + 1.
    But the dashed branches lead to no symbol, so some words are longer than they need be: `a` could be 10, and `c` 11.
tour-shannon-rule =
    Shannon’s code, by hand
    Sort the symbols by falling p, keeping equal ones in their order. For each, find l: how often you must halve 1 to be at or below p. Add up the p of the rows above to get F. Double F l times, each time taking off the digit before the point. Those l digits are the word.
    Many books call this the Shannon-Fano code. The full lesson goes through it one symbol at a time.

## The terms

term-shannon-code =
    Shannon’s code
    Shannon’s code | Shannon-Fano code | Shannon-Fano
    The prefix code that sorts the symbols by falling probability p, and gives each the first ⌈−log₂ p⌉ binary digits of its cumulative probability. Many books call it the Shannon-Fano code, a name that others give to Fano’s method.
term-shannon-cumulative =
    Cumulative probability F
    cumulative probability | cumulative probabilities | F | Fᵢ
    The sum of the probabilities of all the symbols that come before this one in the sorted list. It is where the symbol starts when they are laid end to end from 0 to 1.
term-shannon-interval =
    The intervals of a symbol and of its word
    interval | intervals
    An interval is a stretch of the line from 0 to 1. A symbol’s runs from F to F + p. Its word’s holds the numbers whose binary digits start with that word, and is 2⁻ˡ wide: 1 halved l times.
term-shannon-ceiling =
    Rounding up, ⌈ ⌉
    ⌈ | ⌉ | rounds up | rounded up | rounding up
    ⌈x⌉ is the smallest whole number that is at least x. So ⌈2.32⌉ is 3, and ⌈2⌉ is 2.
term-shannon-power-of-half =
    Power of ½
    power of ½ | powers of ½
    One of 1/2, 1/4, 1/8 and so on, also written 2⁻¹, 2⁻², 2⁻³. For such a probability −log₂ p is a whole number, so nothing is lost by rounding up.
term-shannon-unused =
    Unused branch
    unused | dashed branches
    A branch of the code tree that leads to no symbol. It matches a gap between the words’ intervals, and shows that some word could be shorter.
term-shannon-floats =
    Floats
    floats
    Floating-point numbers, the rounded numbers that computers usually calculate with. A tiny error in p could change a length here, so this site uses exact fractions.
term-shannon-huffman =
    Huffman’s code
    Huffman’s code
    The prefix code with the least mean length that a source can have. A later lesson builds it, and here it is only a yardstick.
term-shannon-fano =
    Fano’s method
    Fano’s own method
    Another way to build a prefix code, which cuts the sorted symbols into two parts of nearly equal probability, again and again. It has the next lesson.
