### The quiz: prompts of at most 140 characters, labels of 30, and reasons of 170.

quiz-nothing = Nothing

## Prefix codes

quiz-coding-symbol = The decoder reads the next digit on the tape. Which symbol does it output?
quiz-coding-symbol-why =
    { $kind ->
        [own] The digits since the root are { $read }, which is the word of { $name }.
       *[wrong] { $name } has the word { $word }, but the digits since the root are { $read }.
    }
quiz-huffman-merge =
    { $count ->
        [2] Which two nodes merge next?
       *[other] Which { $count } nodes merge next?
    }
quiz-huffman-merge-why =
    { $kind ->
        [own] They weigh { $weights }, and no other nodes are lighter.
        [tie] They tie at { $weights }, so this is as good. The run takes { $own }.
       *[wrong] They weigh { $weights }, but { $own } weigh only { $least }. It is always the lightest nodes that merge, even if they were merged before.
    }
quiz-shannon-length = { $name } is next, with p = { $p }. What is its length l?
quiz-shannon-length-why =
    { $kind ->
        [own] l = { $own } is the shortest length whose interval, { $fit }, is no wider than p = { $p }.
        [short] At l = { $length } the interval is { $width }, which is wider than p = { $p }. Round −log₂ p up, not down.
       *[wrong] That is longer than needed: at l = { $own } the interval, { $fit }, is already no wider than p = { $p }.
    }
quiz-shannon-sum = What is the cumulative probability F of { $name }?
quiz-shannon-sum-why =
    { $kind ->
        [own] F adds up all the symbols above { $name }: { $before } + { $p }.
        [end] That counts { $name } itself. F is where its interval starts: { $before } + { $p }.
        [last] That is only the symbol just above. F adds up all of them: { $before } + { $p }.
       *[unsorted] That follows the source’s order. F follows the sorted one: { $before } + { $p }.
    }
quiz-shannon-word = { $name } has F = { $sum } and l = { $length }. Which are the first l binary digits of F?
quiz-shannon-word-why =
    { $kind ->
        [own] The numbers that start with 0.{ $word }₂ are [{ $low }, { $high }), which holds F = { $sum }.
       *[wrong] The numbers that start with 0.{ $word }₂ are [{ $low }, { $high }), and F = { $sum } is not among them.
    }
quiz-fano-cut = The group from { $first } to { $last } is cut next. Where?
quiz-fano-after = After { $name }
quiz-fano-cut-why =
    { $kind ->
        [own] That leaves { $p } against { $q }. They differ by { $difference }, and no cut is more even.
        [tie] That leaves { $p } against { $q }, which ties at a difference of { $difference }. The run cuts after { $own }.
       *[wrong] That leaves { $p } against { $q }, which differ by { $difference }. After { $own } they differ by only { $least }.
    }
quiz-hu-tucker-pair-why =
    { $kind ->
        [own] They weigh { $weights }, and no pair that may merge is lighter.
        [tie] At { $weights } they tie with { $own }, which the run takes as it is further left.
        [blocked] They weigh only { $weights }, but the lone symbol { $wall } stands between them.
       *[wrong] They weigh { $weights }, but { $own } may merge too, and weigh only { $least }.
    }
quiz-hu-tucker-join = Each node shows its level. Which two neighbours are joined next?
quiz-hu-tucker-join-why =
    { $kind ->
        [own] They are the first neighbours on one level, { $left }.
        [tie] They are siblings on level { $left } too, so it ties: the tree comes out the same. The run takes { $own } first.
        [uneven] They are on levels { $left } and { $right }, and siblings must be on one level.
       *[wrong] Both are on level { $left }, but pairs form from the left, and the first of these gets another sibling.
    }

## Numbers and decodability

quiz-radix-digit = Digit { $digit }, leaving { $left }
quiz-radix-divide = { $before } is left of the integer part. Which digit in base { $base } comes next, and what is then left?
quiz-radix-divide-why =
    { $kind ->
        [own] { $before } = { $left } × { $base } + { $digit }. The remainder is the digit, and the quotient is left.
       *[wrong] { $left } × { $base } + { $digit } is { $total }, not { $before }. Divide by { $base }: the remainder is the digit, and the quotient is left.
    }
quiz-radix-multiply = { $before } is left of the fraction. Which digit in base { $base } comes next, and what is then left?
quiz-radix-multiply-why =
    { $kind ->
        [own] { $before } × { $base } = { $target }. Its integer part is the digit, and its fraction is left.
       *[wrong] { $before } × { $base } = { $target }, but { $digit } + { $left } is { $total }. The product’s integer part is the digit, and its fraction is left.
    }
quiz-radix-worth = Digit { $number } from the left of { $numeral } is { $digit }. What is it worth?
quiz-radix-worth-why =
    { $kind ->
        [own] Counting from { $unit } just before the point, its place is { $own }, so it is worth { $digit } × { $own }.
       *[wrong] That is { $digit } × { $place }. Counting from { $unit } just before the point, its place is { $own }.
    }
quiz-kraft-width = The word { $word } is next, in base { $base }. How much of the unit interval does it claim?
quiz-kraft-width-why =
    { $kind ->
        [own] Each digit divides the width by { $base }, so a length of { $length } gives 1/{ $own }.
       *[wrong] Start from 1, and divide by { $base } once for each digit. A length of { $length } gives 1/{ $own }.
    }
quiz-kraft-suffix =
    { $round ->
        [1] The word { $word } is matched against the word { $ahead }. What is left dangling?
       *[other] The word { $word } is matched against the dangling { $ahead }. What is left dangling?
    }
quiz-kraft-suffix-why =
    { $kind ->
        [own] { $long } is { $short } and then { $own }.
        [equal] Both are { $long }, so nothing is left, and the two readings end together.
       *[wrong] Take the shorter, { $short }, off the front of the longer, { $long }. That leaves { $own }.
    }
quiz-kraft-class = Which is the narrowest class that this code is in?
quiz-kraft-decodable = No suffix is a word, so it is uniquely decodable. But the word of { $short } starts that of { $long }.
quiz-kraft-instantaneous = No word starts another, so it is instantaneous.
quiz-kraft-narrower = It is in a narrower class too. { $fact }

## Parsing and arithmetic coding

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
quiz-arithmetic-narrow = The interval is { $before }, and { $name } comes next. What does the interval become?
quiz-arithmetic-narrow-why =
    { $kind ->
        [own] { $name } has the part { $share } of any interval, and this is that part of { $before }.
        [unscaled] That is the part of { $name } in [0, 1). It must be scaled to lie within { $before }.
       *[other] That is the part of { $other }. The symbols lie in the source’s order, so { $name } has { $share } of the interval.
    }
quiz-arithmetic-bits =
    { $sent ->
        [0] The interval is { $interval }, and no bit is out yet. Which bits go out now?
       *[other] The interval is { $interval }, and the tape has the bits sent so far. Which new bits go out now?
    }
quiz-arithmetic-move = In the next move, { $name } takes the part { $part } of { $whole }. Which bits go out?
quiz-arithmetic-bits-why =
    { $kind ->
        [own] { $interval } reaches into both the binary intervals { $lower } and { $upper }, so no more than this is settled.
        [short] More is settled: { $interval } lies wholly within the binary interval { $own }.
       *[wrong] For that, { $interval } would have to lie wholly within the binary interval { $word }, and it does not.
    }

## A* and AIFV codes

quiz-partition-open = Which node leaves OPEN next?
quiz-partition-open-why =
    { $kind ->
        [own] No node in OPEN has a smaller f = g + h than its { $f }.
        [tie] It ties at f = { $f }. The run takes #{ $own }: of equal nodes, the one with more symbols placed, and then the older.
        [cheap] Its g is smaller, but A* goes by f = g + h: it has { $f }, and #{ $own } has { $least }.
        [deep] It has placed more symbols, but A* goes by f: it has { $f }, and #{ $own } has { $least }.
       *[wrong] Its f is { $f }, and #{ $own } has only { $least }. The least f leaves first.
    }
quiz-partition-take = Take: { $name } ({ $p }) gets { $candidate }. A (0)w costs w’s length, and a (1)w { $price } more. What is the child’s g?
quiz-partition-take-why =
    { $kind ->
        [own] The parent’s g grows by p times the cost: { $g } + { $p } × { $cost }.
        [price] Only a (1)w pays the price, so { $candidate } costs { $cost }: g = { $g } + { $p } × { $cost }.
        [unweighted] The cost must be weighted by the probability: g = { $g } + { $p } × { $cost }.
        [alone] That leaves out the symbols placed before: g = { $g } + { $p } × { $cost }.
       *[hope] That adds to the parent’s f, which holds its h too: g = { $g } + { $p } × { $cost }.
    }
quiz-aifv-tree = { $name } has just been sent. Which tree codes the next symbol?
quiz-aifv-tree-why =
    { $kind ->
        [leaf] { $name } sits on a leaf, so anything may follow its word. A leaf always leads to T₀.
        [not-master] Only a master leads to { $tree }. { $name } sits on a leaf, which leads to T₀ from any tree.
        [master] { $name } is a master, where { $way } leads on down. { $next } never starts with that, so the decoder can tell.
        [not-leaf] T₀ follows a leaf. { $name } is a master, where { $way } leads on down, so it needs { $next }, which never starts so.
       *[degree] { $tree } follows another kind of master. Below { $name } the way down is { $way }, and the tree for that is { $next }.
    }
quiz-aifv-peek = The decoder is at the master { $name } in { $tree }, and peeks at the tape. What will it do?
quiz-aifv-outputs = Output { $name }
quiz-aifv-reads-on = Read on down
quiz-aifv-peek-on = It sees { $peeked }, which leads on down. The tree that follows { $name } never starts so, so the symbol lies further down.
quiz-aifv-peek-stop = It sees { $peeked }, but every word below { $name } goes on with { $way }. So the symbol is { $name }.
quiz-aifv-optimal-share = The trees are complete. What is Q₀₁, the probability that T₀ leads to T₁?
quiz-aifv-optimal-masters =
    { $count ->
        [0] T₀ has no master, so it never leads to T₁.
       *[other] T₀ leads to T₁ on its masters: { $masters }, of probability { $share }.
    }
quiz-aifv-optimal-share-why =
    { $kind ->
        [leaves] That is the probability of T₀’s leaves, which stay in T₀. { $fact }
        [back] That is Q₁₀, the probability of T₁’s leaves. { $fact }
        [count] That counts symbols, and not their probabilities. { $fact }
       *[own] { $fact }
    }
quiz-aifv-optimal-price = At price C, T₀ costs L₀ + Q₀₁C and T₁ costs L₁ − Q₁₀C. What is the next price?
quiz-aifv-optimal-crossing = The costs are equal at (L₁ − L₀) / (Q₀₁ + Q₁₀) = { $gap } / ({ $leave } + { $back }).
quiz-aifv-optimal-price-why =
    { $kind ->
        [gap] That is only L₁ − L₀. { quiz-aifv-optimal-crossing }
        [back] That leaves out Q₀₁. { quiz-aifv-optimal-crossing }
        [share] That is how often T₁ is used. { quiz-aifv-optimal-crossing }
        [old] That is the old price. { quiz-aifv-optimal-crossing }
       *[own] { quiz-aifv-optimal-crossing }
    }
quiz-aifv-simple-pair = The next siblings are { $heavy } ({ $p }) and { $light } ({ $q }), and r = { $r }. Does the first rise to be a master?
quiz-aifv-simple-root = The root’s heavier side is { $heavy } ({ $p }). Does it rise onto the root of T₀?
quiz-aifv-simple-rises = It rises
quiz-aifv-simple-stays = It stays
quiz-aifv-simple-why =
    { $kind ->
        [pays] Rising nets r × p = { $r } × { $p }, which is more than the { $q } that its sibling pays for sinking.
        [loses] Rising nets r × p = { $r } × { $p }, which is less than the { $q } that its sibling pays for sinking.
        [golden] { $heavy } is one symbol, and { $p } is at least the golden ratio, 0.618, from which a master on the root pays.
        [plain] { $p } is below the golden ratio, 0.618, from which a master on the root pays.
       *[inner] { $heavy } is not a leaf, and only a symbol can become a master.
    }
quiz-aifv-shapes-gain = The next letter is { $letter }. How much does it add to the rank? L steps left, S aslant and D down.
quiz-aifv-shapes-earlier =
    { $letter ->
        [L] No letter comes before L, so it adds 0.
        [S] Only the paths by L come earlier, and they number { $leaf }.
       *[D] The paths by L and by S come earlier: { $leaf } + { $master }.
    }
quiz-aifv-shapes-gain-why =
    { $kind ->
        [within] That counts the paths by { $letter } itself. { $fact }
        [all] That counts every path from here. { $fact }
        [through] That counts the paths by { $letter } as well. { $fact }
       *[own] { $fact }
    }
quiz-aifv-shapes-letter = { $left } is left of the rank. Which letter comes next? L steps left, S aslant and D down.
quiz-aifv-shapes-letter-why =
    { $kind ->
        [own] The paths by { $letter } have the ranks in [{ $low }, { $high }), which holds { $left }.
        [none] From here, { $letter } would leave the triangle, so no path takes it.
       *[wrong] The paths by { $letter } have the ranks in [{ $low }, { $high }), and { $left } is not among them.
    }
quiz-aifv-sync-state = The decoder’s state is { $state }, and a { $bit } arrives. What is its next state? λ means no undecided bits.
quiz-aifv-sync-fact =
    { $count ->
        [0] The bits { $held } decide nothing yet, so the state is { $own }.
       *[other] The bits { $held } decide { $symbols }, which leaves the state { $own }.
    }
quiz-aifv-sync-state-why =
    { $kind ->
        [unharmed] It would be there with no error, but it cannot know that. { $fact }
        [other] A { $other } would lead there. { $fact }
        [root] It does not start afresh here. { $fact }
        [same] The new bit changes the state. { $fact }
       *[own] { $fact }
    }

## Codes that learn

quiz-dynamic-word = { $name } comes next, and its plain bits are { $plain }. What does dynamic Huffman send?
quiz-dynamic-new = { $name } is new, so it takes the zero-node’s word, { $path }, and then { $plain }.
quiz-dynamic-known = { $name } has a leaf already, and the path to it is { $path }.
quiz-dynamic-word-why =
    { $kind ->
        [plain] The decoder would read plain bits as a path in the tree. { $fact }
        [path] That does not say which symbol is new. { $fact }
        [both] Only a new symbol needs its plain bits. { $fact }
        [reversed] A path is read from the root down. { $fact }
       *[own] { $fact }
    }
quiz-dynamic-swap = The count of { $name } is about to grow. Which leaf does it swap with first?
quiz-dynamic-no-swap = None
quiz-dynamic-swap-why =
    { $kind ->
        [stays] { $name } is the first leaf of weight { $weight } in the row already.
        [own] { $own } is the first leaf of weight { $weight } in the row, so { $name } takes its place.
        [behind] { $name } must be at the front of the leaves of weight { $weight }, and that place is where { $own } is.
       *[weight] That leaf weighs { $its }, and { $name } weighs { $weight }. Only leaves of one weight swap.
    }
quiz-ctw-context = Bit { $number } is next. Which context of depth { $depth } is used for it? Write the oldest bit first.
quiz-ctw-context-why =
    { $kind ->
        [own] The bits just before bit { $number } are { $own }.
        [reversed] That is newest first, as the tree is walked. In the tape’s order the context is { $own }.
        [old] That was the context of bit { $last }. That bit has now joined the past, which gives { $own }.
        [ahead] That takes in bit { $number } itself, which the decoder does not know yet. The bits before it are { $own }.
        [misread] That ends in the wrong bit. The context ends with bit { $last }, so it is { $own }.
       *[short] That is one bit too short. At depth { $depth } the context is { $own }.
    }
quiz-ctw-estimate = The walk passes context { $context }, whose zeros:ones are { $zeros }:{ $ones }. What is its KT estimate of a 1?
quiz-ctw-formula = KT adds ½ to each count: ({ $ones } + ½) / ({ $total } + 1).
quiz-ctw-estimate-why =
    { $kind ->
        [frequency] That is the bare share of ones, which gives an unseen bit no chance. { quiz-ctw-formula }
        [laplace] That is Laplace’s rule, which adds 1 to each count. { quiz-ctw-formula }
        [zero] That is the estimate of a 0. { quiz-ctw-formula }
        [whole] That adds a whole 1 to the ones, and nothing to the zeros. { quiz-ctw-formula }
       *[own] { quiz-ctw-formula }
    }
quiz-ctw-memory-recency = Node { $node } is touched next. What happens under recency?
quiz-ctw-memory-lru = Node { $node } is touched next. What happens under lru?
quiz-ctw-memory-evicts = It evicts { $node }
quiz-ctw-memory-refused = It gets no memory
quiz-ctw-memory-why =
    { $kind ->
        [refused] { $node } has no stamp, so it ranks older than the oldest holder, { $oldest }. It gets only a stamp.
        [always] Under lru a touched node always gets memory, here that of the oldest holder, { $oldest }.
        [stamp] { $node } has a stamp, so it was touched later than the oldest holder, { $oldest }, and takes its memory.
        [own] { $oldest } is the holder that was touched longest ago, so { $node } takes its memory.
       *[wrong] Depth and counts do not matter. The holder that was touched longest ago loses, and that is { $oldest }.
    }

## Real time, and real files

quiz-poisson-weight = A digit survives with probability q = { $survival }. What does the merged node weigh?
quiz-poisson-weight-why =
    { $kind ->
        [own] Every word below it gets one more digit: { $survival } × ({ $weights }).
        [sum] That is Huffman’s plain sum. Here the new digit must survive too: { $survival } × ({ $weights }).
        [one] Both nodes get a new digit, and not only the lighter: { $survival } × ({ $weights }).
       *[twice] Each word gets just one new digit, so q comes in once: { $survival } × ({ $weights }).
    }
quiz-poisson-arrival = { $name } arrives, with time { $gap } until the next, at R = { $rate }. Huffman sends { $huffman }, and the optimal code { $optimal }. Which get through?
quiz-poisson-survivors =
    { $kind ->
        [both] Both
        [huffman] Only Huffman’s
        [optimal] Only the optimal code’s
       *[neither] Neither
    }
quiz-poisson-arrival-why = There is time for { $gap } × { $rate } ≈ { COUNT($room, "digit") }. Huffman’s word needs { $huffman }, and the optimal code’s { $optimal }.
quiz-compare-redundancy = { $method } is next. What is its redundancy, in bits per symbol?
quiz-compare-excess = The redundancy is L − H = { $length } − { $entropy }.
quiz-compare-redundancy-why =
    { $kind ->
        [efficiency] That is the efficiency, H / L. { quiz-compare-excess }
        [share] That is a share of L, and not a number of bits. { quiz-compare-excess }
        [fixed] That is what it saves against log₂ n bits per symbol. { quiz-compare-excess }
       *[own] { quiz-compare-excess }
    }
quiz-compare-shortest = Which method is the shortest of those whose delay has a bound?
quiz-compare-shortest-why =
    { $kind ->
        [own] It has L = { $length }, and no method with a bounded delay is shorter.
        [tie] It ties at L = { $length }. The run takes { $own }, which is listed first.
        [unbounded] It reaches L = { $length }, but its delay has no bound.
       *[wrong] It has L = { $length }, and { $own } has only { $least }.
    }
quiz-files-cost = { $method } is next. The first { COUNT($bytes, "byte") } hold “{ $name }” { COUNT($count, "time") }. Which costs more, the first or the last of those?
quiz-files-dearer =
    { $kind ->
        [first] The first
        [same] They cost the same
       *[last] The last
    }
quiz-files-cost-why =
    { $kind ->
        [fixed] Both cost { COUNT($first, "bit") }. The tree is made from the whole file first, so a byte has one word throughout.
        [counts] The first costs { COUNT($first, "bit") }, and the last { $last }. A new byte is spelt out, and then its word follows its count.
       *[context] The first costs { COUNT($first, "bit") }, and the last { $last }. CTW starts by knowing nothing, and prices a byte by what followed its context before.
    }
