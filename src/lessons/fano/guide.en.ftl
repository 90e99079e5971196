## The tour

tour-fano-question =
    Which yes-or-no questions should we ask?
    I pick one of these five symbols, each with its probability p, and you find it by asking yes-or-no questions. Write each answer as a bit, 0 or 1, and the answers make the symbol’s codeword.
    We want few questions on average. An answer tells you the most when both answers are equally likely, so Fano’s method makes each question as even as it can.
tour-fano-sort =
    Sort, and look for an even cut
    First sort the symbols from the likeliest down. Equal ones, like `d` and `e`, keep their order.
    Then cut the list between two neighbours, and ask “is it above the cut?” The weight of a side is the sum of its probabilities. We want the cut whose two sides are closest in weight.
    ? Where should the first cut go?
    - After `b` | That leaves 0.3 above and 0.7 below, which differ by 0.4. Another cut is closer.
    + After `d` | That leaves 0.3 + 0.25 = 0.55 above and 0.45 below, which differ by only 0.1.
    - After `e` | That leaves 0.8 above and 0.2 below, which differ by 0.6. Another cut is closer.
tour-fano-cut =
    The most even cut
    The cut goes after `d`. The upper side, with solid outlines, weighs 0.3 + 0.25 = 0.55. The lower side, with dashed outlines, weighs 0.25 + 0.15 + 0.05 = 0.45.
    They differ by 0.55 − 0.45 = 0.1, and no other cut comes as close. Only the weights count, not how many symbols each side has.
tour-fano-digits =
    Above gets a 0, below gets a 1
    Every codeword above the cut starts with 0, and every one below it with 1.
    The bars show the same cut from left to right. The top bar has the symbols, each as wide as its p, with a mark at half of their weight. Under it are the two sides of our cut. The last bar is the next best cut, which lies further from the half.
tour-fano-again =
    Cut each side in the same way
    Each side is now a group of its own, and we cut it by the same rule. The upper group has only `b` and `d`, so there is just one place to cut.
    Add a 0 to the end of the codeword above, and a 1 to the one below: `b` has 00, and `d` has 01. A symbol that is alone is finished.
    ? The group `e`, `a`, `c` is next. Where is it cut?
    + After `e` | That leaves 0.25 above and 0.15 + 0.05 = 0.2 below, which differ by only 0.05.
    - After `a` | That leaves 0.4 above and 0.05 below. Compare the two sides with each other, not with 0.5.
tour-fano-finish =
    Go on until every symbol is alone
    The cut after `e` leaves 0.25 against 0.2. So `e` adds a 0, and is finished with 10, while `a` and `c` each add a 1. One last cut parts those two, and gives 110 and 111.
    Any two symbols were parted by some cut, where one got a 0 and the other a 1. So no codeword starts another: this is a prefix code.
tour-fano-tree =
    The cuts make a code tree
    Each oval is a group, with its weight, and its two branches are the sides of its cut. A codeword is the path from the top to a symbol, which has its p under it.
    The mean length L is the sum of p × codeword length: 0.3 × 2 + 0.25 × 2 + 0.25 × 2 + 0.15 × 3 + 0.05 × 3 = 2.2 bits. That is close to the entropy H, the limit that no code can beat, which is 2.15 here.
tour-fano-tie =
    When two cuts are equally good
    Here is a new source. A cut after `a` leaves 0.4 against 0.6, and a cut after `b` leaves 0.6 against 0.4. Both differ by 0.2, so they tie.
    Either would give a prefix code. Our rule takes the earlier cut, the one higher in the list. The full lesson lets you try the later one too.
    ? Does the most even cut, every time, always give the least mean length L?
    - Yes, always | It seems so, but each cut is chosen without a look at the cuts that must follow it.
    + No, not always | An even cut now can force uneven ones later. The next stop has an example.
tour-fano-beaten =
    Even cuts are not always the best
    Here is a third source. Its most even cut comes after `b`, as shown, and the finished code has L = (0.35 + 0.17 + 0.17) × 2 + (0.16 + 0.15) × 3 = 2.31.
    But give `a` the codeword 0, and the others 100, 101, 110 and 111. That code has L = 0.35 × 1 + 0.65 × 3 = 2.3, which is less.
    Its first cut is less even, but its later ones are almost perfect. Fano’s method never looks that far ahead.
tour-fano-rule =
    Fano’s method, by hand
    Sort the symbols by falling p, keeping equal ones in their order. Cut the list between the two neighbours where the weights of the sides differ the least, and in a tie take the earlier cut.
    Add a 0 to every codeword above the cut, and a 1 to every one below. Then cut each side in the same way, the upper first, until every symbol is alone.

## The terms

term-fano-method =
    Fano’s method
    Fano’s method
    It builds a prefix code by cutting the sorted symbols into two parts of nearly equal probability, and each part again. Some books call it Shannon-Fano coding, a name that others give to Shannon’s code.
term-fano-group =
    Group
    group | groups
    Neighbours in the sorted list that no cut has parted yet. Their codewords have the same digits so far.
term-fano-weight =
    A group’s weight
    weight | weights
    The sum of the probabilities of the symbols in a group, or on one side of a cut.
term-fano-cut =
    Cut
    cut | cuts | cutting
    A line between two neighbours that parts a group into two sides. The codewords above it get a 0, and those below it a 1. The most even cut is the one whose sides differ least in weight.
term-fano-next-best =
    The next best cut
    next best
    The most even of the cuts that were not taken. It is drawn under the chosen one, so that you can compare them.
term-fano-tie =
    A tie between cuts
    tie | ties | earlier cut | later cut
    Two cuts tie if their sides differ by the same amount. A rule then takes the earlier, which is higher in the list, or the later. The choice can change the mean length.
term-fano-huffman =
    Huffman’s code
    Huffman’s code | Huffman’s
    The prefix code with the least mean length that a source can have. The next lesson builds it, and here it is only a yardstick.
