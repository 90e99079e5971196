### "Do it yourself": the page, and what several games say.

solve-leave = Back to the lesson
solve-games = Games
solve-none = This lesson has no moves to make by hand. Its quiz asks about each step instead.
solve-error-symbols = By hand, a source can have from { $least } to { COUNT($most, "symbol") }, and this one has { $symbols }. Take a new exercise, or change the source in the lesson.
solve-error-game = This lesson has no game called “{ $name }”, so here is its first.
solve-error-moves = Move { $number } of this link cannot be made. The game stands just before it.
solve-error-full = A game keeps at most { $limit } moves.
solve-error-empty = Type a number first.
solve-error-number = “{ $text }” is not a number from 0 to a billion. Write it like 0.375, 0,375 or 3/8.
solve-error-whole = The answer is a whole number, and “{ $text }” is not.

solve-answer = Your answer
solve-check = Check
solve-tolerance = A decimal or a fraction. It may be off by { $tolerance }, or by { $percent }% if it is above 1.
solve-whole = A whole number.
solve-pick-help = Pick on the picture. With a keyboard, use Tab or the arrow keys, and Enter.
solve-pick-keys = Pick on the picture, or type its digit.
solve-hint = Hint
solve-hint-label = Hint:
solve-show = Show the answer
solve-shown = The answer.
solve-score = Marks: { $earned } of { $possible }.
solve-unaided = Solved without help.
solve-aided = A mark is for an answer or a whole path that is right at the first try, with no hint.
solve-yours = Yours
solve-best = The best

## Looking at the result of a move

interlude-prompt = The picture shows the result. Go on when you are ready.
interlude-go-on = Go on

## Walking a code’s trees

walk-panel-tree = Your tree
walk-panel-encode = Encode these symbols
walk-panel-decode = Decode these digits
walk-edge = { $digit }: take this edge
walk-edge-to = { $name }: take edge { $digit }
walk-stop = { $name }: stop here, and output it

walk-encode = Encode { $name }. Walk down from the root to it, one node at a time.
walk-encode-hint = Find { $name } in the tree, and pick the ringed node that it hangs from or is on. Each edge sends its digit.
walk-encode-wrong = { $word } leads only to { $others }, and not to { $name }.
walk-encoded = { $name } is sent as { $word }.
walk-so-far = The path so far is { $word }.
walk-next-symbol =
    { $done ->
        [0] Now decode a new message of { COUNT($count, "symbol") }.
       *[other] Decode the next symbol.
    }
walk-follow = Follow the tape’s next digit down the tree.
walk-decode = { walk-next-symbol } { walk-follow }
walk-decode-hint = Find the first digit on the tape that is still pale, and take the edge that has that digit.
walk-decode-wrong = You took edge { $digit }, but digit { $place } of the tape is not { $digit }.
walk-decoded = { $word } ends on { $name }, so the decoder outputs it.
walk-conclusion = The digits said { $message }.
walk-paper = Encode { $message } with these trees, and say which tree codes each. Then decode the { COUNT($count, "symbol") } in { $digits }.
walk-key-encode = Encoded: { $words }
walk-key-decode = Decoded: { $words }

walk-encode-tree = Encode { $name }. First pick the tree that codes it.
walk-decode-tree = { walk-next-symbol } First pick the tree to read it with.
walk-tree-hint = Look at where the symbol before this one ended. A square is a leaf and a diamond is a master, and the key under the trees says where each leads. A message starts as if after a leaf.
walk-tree-right =
    { $after ->
        [start] Every message starts in { $tree }.
        [leaf] { $name } was on a leaf, which leads to { $tree }.
       *[master] { $name } was on a master, which leads to { $tree }.
    }
walk-tree-wrong =
    { $after ->
        [start] { $tree } is used only after a master, and nothing has been coded yet.
        [leaf] { $tree } is used only after a master, and { $name } was on a leaf.
       *[master] { $name } was on a master, which does not lead to { $tree }.
    }
walk-peek = You are on the master { $name }. Peek at the next digits. Then pick { $name } to stop, or the node below it to read on.
walk-peek-padding = { $prompt } The last digits there are padding, which lets the decoder peek at the end of a message.
walk-peek-hint = Every longer codeword goes on from this master with { $way }, and the next tree’s output never starts in that way.
walk-stop-right = The peek shows { $peeked }, not { $way }. So the symbol is { $name }, and those digits stay unread.
walk-stop-wrong = If this were { $name }, the next tree would have to start with { $peeked }, which it never does.
walk-on-right = The peek shows { $peeked }, so this is a longer codeword, and not { $name }.
walk-on-wrong = The way on from { $name } is { $way }, but the peek shows { $peeked }.

mistake-walk-encode = Took an edge that does not lead to the symbol, when encoding
mistake-walk-decode = Took another edge than the tape’s digit, when decoding
mistake-walk-tree = Picked the wrong tree for a symbol
mistake-walk-peek = Misjudged the peek at a master
