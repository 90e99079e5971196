game-fano-title = Make the cuts
game-fano-panel-row = The sorted symbols, with p and the word so far
game-fano-between = Cut between { $left } and { $right }

game-fano-cut = Cut the shaded group, from { $first } to { $last }, into two sides that are as close in weight as can be. Pick the scissors.
game-fano-cut-hint = For each cut, add up p on its left and on its right, within the shaded group. Take the cut with the least difference.
game-fano-cut-right = That leaves { $left } against { $right }. They differ by { $difference }, and no cut is more even. The left side gets a { $first }, and the right a { $second }.
game-fano-cut-tied = That leaves { $left } against { $right }, which differ by { $difference }. Another cut is just as even, and either will do. The left side gets a { $first }, and the right a { $second }.
game-fano-cut-uneven = That leaves { $left } against { $right }, which differ by { $difference }. Another cut is more even.
game-fano-cut-counted = That gives both sides as many symbols, but it is their weights that count: { $left } against { $right }, which differ by { $difference }.

game-fano-length = Every symbol is alone, so the code is complete. What is its mean length L?
game-fano-length-hint = Multiply each symbol’s p by the number of digits in its word, and add these up.
game-fano-length-wrong = The terms do not add up to { $typed }. The first of them is { $p } × { $length }.
game-fano-length-unweighted = That is { COUNT($digits, "digit") } over { COUNT($symbols, "word") }, as if all were equally likely. A likelier word is sent more often.
game-fano-optimal = Your code has L = { $length }, and no prefix code for this source is shorter.
game-fano-beaten = Your code has L = { $length }, and Huffman’s has { $best }. Every cut was right, but no cut looks at the cuts below it.

game-fano-paper = Build Fano’s code for this source, with { $first } for the left side of each cut. Of two equally even cuts, take the one further { $ties ->
        [earlier] left
       *[later] right
    }. Give the codewords and the mean length L.

mistake-fano-uneven = Made a cut that was not the most even
mistake-fano-counted = Halved the number of symbols, and not their weight
mistake-fano-length = Miscalculated the mean length
mistake-fano-unweighted = Averaged the lengths without their probabilities
