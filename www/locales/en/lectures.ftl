lecture-start = Start
lecture-copy = Add to mine
lecture-slides =
    { $count ->
        [one] One slide
       *[other] { $count } slides
    }
lecture-brought = From a link or a file. Your own lecture is untouched.
lecture-untitled = Untitled lecture
lecture-own = Your own lecture
lecture-title = Title
lecture-empty = It has no slides yet. In any lesson, go to the step that you want to show, and press “Add to lecture”.
lecture-open = Open a lecture file
lecture-save = Save as a file
lecture-clear = Remove all slides
lecture-link = A link that holds the whole lecture
lecture-fleeting = This browser is not storing your lecture, so it lasts only until the page is closed. Save it as a file.
lecture-perishable = Save your lecture as a file to keep it. A browser may delete what it stores: Safari does after seven days without a visit.
lecture-elsewhere = This was a slide of a lecture that this browser does not have. The lesson is as it was sent, without its caption.
lecture-afresh = Save it as a file, and start afresh
lecture-back = Back
lecture-next = Next slide
lecture-next-step = Next ({ $count } to go)
lecture-finish = Finish
lecture-leave = Leave the lecture
slide-caption = Caption
slide-steps = Further steps
slide-up = Move slide { $number } up
slide-down = Move slide { $number } down
slide-remove = Remove slide { $number }
collect-hint = This step becomes the last slide of your own lecture. A clicker takes any further steps before it goes on to the next slide.
collect-add = Add this step
collect-open = Open your lecture
collect-added = Added. Your lecture now ends at slide { $count }.

## Errors

error-lecture-file = { $name } cannot be opened. { $cause }
error-lecture-stored = The lecture that this browser stored cannot be read. { $cause }
error-lecture-foreign = It is not a Bitgrove lecture.
error-lecture-cut = It is cut short.
error-lecture-syntax = Its JSON is damaged at line { $line }, column { $column }.
error-lecture-version = It has format version { $version }, which this Bitgrove does not know. Use a newer one.
error-lecture-fields = It lacks a title or a list of slides.
error-lecture-slide = Slide { $number } is damaged: it needs a lesson and a query as text, and its steps as a whole number.
error-lecture-lesson = Slide { $number } is of a lesson called “{ $name }”, which this Bitgrove does not have.
error-lecture-slides = A lecture holds at most { $limit } slides.
error-lecture-large = It is past the limit of { $limit } MiB.
error-lecture-link = The lecture in this link is unknown, or was cut short or changed. Ask for the link again.
error-lecture-no-slide = This lecture has no slide { $number }.

## The lectures that we ship

lecture-huffman = From Shannon to Huffman
lecture-huffman-summary = What makes a code readable, and three ways to build one on the same source, each shorter than the last.
lecture-huffman-captions =
    Codewords are sent with no gaps, so it is not enough that they differ. With a = 0, b = 01 and c = 10, try to read 010.
    In a prefix code no word starts another. Each word then has an interval to itself, so short words are scarce.
    Who should get the short words? Shannon gives a symbol of probability p about −log₂ p bits. Watch the first two.
    His code is always within one bit of the entropy H. But every length was rounded up, so branches go unused.
    Fano wastes no branch: he cuts the same symbols into two nearly equal halves, again and again. L falls to 2.31.
    Huffman starts from the other end, with the two rarest symbols. That gives L = 2.30, and no prefix code is shorter.
    Any of these trees is used in the same way. Follow a message down the tree onto the tape, and then back again.
    Even the best prefix code spends a whole bit on each symbol. For a very likely symbol, that is far too much.
    Coding three symbols at a time shares that bit out, and L nears H. The price is a tree that doubles with each symbol.
lecture-aifv = Beating Huffman: AIFV, A* and arithmetic codes
lecture-aifv-summary = Two roads past Huffman’s code, by a second tree and by intervals, which turn out to meet.
lecture-aifv-captions =
    Huffman’s code is the best with one tree. Yet here it takes 1.1 bits per symbol, nearly twice the entropy.
    An AIFV code has two trees, and lets a symbol sit inside one. The likeliest can then cost no bits at all.
    The price is a short delay: at a master node, the decoder must peek at up to two more bits before it is sure.
    In the long run the same source takes 0.726 bits per symbol, where Huffman’s code took 1.1.
    Which two trees are best? On a new source, charge each master a price, build the cheapest trees, and correct the price.
    Arithmetic coding takes another road, with no tree at all. The whole message narrows one interval.
    A real coder has only so many bits of precision. With just two, it is a small machine whose states are intervals.
    What is the best way for such a coder to share out its interval? A* searches, always from its most hopeful node.
    The two roads meet: the best partitions are the two trees of an AIFV code, with the same L = 1.738889.
    Each method buys a shorter code with more delay or more nodes. Here they all are, on that same source.
lecture-ctw = Learning the source: CTW
lecture-ctw-summary = Coding when nobody tells you the probabilities: from counts, to contexts, to a real compressor.
lecture-ctw-captions =
    Nobody tells us a file’s probabilities. But coder and decoder can both count as they go, and keep the same tree.
    Counts alone miss that a symbol depends on those before it. CTW counts in every context at once. Follow one bit.
    How many bits of context matter? Each answer is a model. CTW chooses none: it adds them all up, simple ones first.
    After 120 bits, the model that really made them has most of the weight. Not knowing it cost only a few bits.
    Too much depth does little harm. At depth 6 the true model still comes out, and the rate settles near H.
    No model is ever sent. The decoder grows the same tree from the bits that it has found, and so knows the same.
    A deep tree outgrows the memory. With only six nodes, a rule must decide which contexts to forget.
    On a real text, the best rule depends on how much memory there is. Watch the lead change as M grows.
    Here is that text in Huffman’s code. A letter costs the same wherever it stands, however easy it is to guess.
    And here it is in CTW on bytes. What has been seen before is now almost free. Drop in a file of your own.

## Maths

error-maths = The formula “{ $formula }” cannot be read. { $reason }
error-maths-unclosed = The maths that starts with { $opening } has no closing { $closing }. For a dollar sign, type \$.
error-maths-empty = There is no formula between the marks. For a dollar sign, type \$.
error-maths-long = The formula “{ $formula }” is too long. The limit is { COUNT($characters, "character") }, and { $most } for its commands, groups and scripts together. Split it in two.
error-maths-comment = The formula “{ $formula }” has % or ^^, which TeX reads in a special way. For a per cent sign, type \%.
error-maths-unsupported = The formula “{ $formula }” has something that cannot be shown here, such as a label, a number or a link.
