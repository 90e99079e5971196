aifv-shapes-title = Counting tree shapes
aifv-shapes-summary = A tree is a lattice path, and a path is a number: so a code’s shape can be sent in few bits.

setting-family = Trees
setting-family-aifv = AIFV T₀
setting-family-huffman = Huffman
setting-given = Start from
setting-given-path = A path
setting-given-rank = A rank
setting-symbols = Symbols
setting-path = Path
setting-path-hint = D branches, S is a master, L a leaf
setting-rank = Rank
setting-rank-hint = A whole number, from 0

aifv-shapes-example-four = An AIFV tree: DLDSL
aifv-shapes-example-huffman = A Huffman tree
aifv-shapes-example-rank = From a rank
aifv-shapes-example-large = 32 symbols, a big rank

shapes-chapter-rank = Rank
shapes-chapter-unrank = Unrank
shapes-chapter-counts = Counts
shapes-panel-tree = The tree, in preorder
shapes-panel-schroder = Schröder path, and ways to finish
shapes-panel-dyck = Dyck path, and ways to finish
shapes-panel-path = Path
shapes-panel-rank = Rank so far
shapes-panel-left = What is left of the rank
shapes-panel-counts = Shapes with n symbols
shapes-panel-bits = Bits to name a shape
shapes-axis-bits = log₂ shapes (bits)
shapes-figure-shapes = Shapes
shapes-figure-bits = Bits for a rank
shapes-figure-goal-rank = Rank (goal)
shapes-figure-goal-path = Path (goal)
shapes-table = In full

shapes-listing-rank =
    start at (n − 1, n − 1)
    for each node in preorder:
      step L left, S aslant, D down
      add the paths of earlier letters
    leave out the last leaf
shapes-listing-unrank =
    start at (n − 1, n − 1)
    until the path is at (0, 0):
      pass over whole letters’ paths
      take the letter with the rank
    end with a leaf
shapes-listing-counts =
    Huffman: Catalan C(n − 1)
    T₀: Schröder R(n − 1)
    T₁: R(n − 1) − R(n − 2)

shapes-node =
    { $letter ->
        [L] A leaf is an L, a step left.
        [S] A master is an S, a diagonal step.
       *[D] A node with two children is a D, a step down.
    }
shapes-rank-start = Walking a tree in preorder spells a path that never crosses the diagonal. Paths sort by their letters, L before S before D, and a shape’s rank is how many come before it, out of { $shapes }.
shapes-rank-step = { shapes-node } The paths that take an earlier letter here number { $before }, and all come first. So the rank so far is { $sum }.
shapes-rank-end = The last node is always a leaf, so it needs no letter. This shape has rank { $rank } out of { $shapes }, and a { $bits }-bit number is enough to send it.
shapes-unrank-start = Given only n = { $symbols } and the rank { $rank }, the path can be found again. At each point, the numbers of ways to finish tell which letter’s share the rank falls in.
shapes-unrank-step = Of the paths from here, earlier letters have the first { $before } and { $letter } has the next { $within }. The rank { $was } falls among those, which leaves { $left }. { shapes-node }
shapes-unrank-end = The path has reached (0, 0), and the one node still open is a leaf. That is the tree of rank { $rank }.
shapes-counts = Huffman trees are counted by the Catalan numbers, and T₀ by the large Schröder numbers (Sumigawa and Yamamoto, 2017). For large n a shape costs 2 bits per symbol, or 2.5431 with masters.

shapes-working-ways = Ways to finish from a point = the sum of the ways from the points that are one step on
shapes-working-gain = Paths that take an earlier letter = the ways to finish after L + those after S
shapes-working-rank = Rank = the sum, over the path’s letters, of the paths that take an earlier letter there
shapes-working-left = What is left of the rank = what was left − the paths that take an earlier letter
shapes-working-bits = Bits for a rank = log₂ of the number of shapes, rounded up
shapes-working-growth = Bits per symbol = log₂ of the factor by which one more symbol multiplies the shapes of T₀, for large n

shapes-error-letter = “{ $letter }” is not one of the letters D, S and L.
shapes-error-master = A Huffman tree has no masters, so its path has no S.
shapes-error-long = The tree may have at most { $limit } symbols.
shapes-error-over = The tree is whole before the path ends. Leave out the last leaf: there must be no more Ls than Ds at any point.
shapes-error-open = The tree is not whole yet. Add an L for each open node: { $open }.
shapes-error-rank = With n = { $symbols }, the rank must be a whole number from 0 to { $most }.

sheet-counts = counts

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-shapes =
    The decoder needs the code’s tree, so how few bits can describe its shape? A walk in preorder turns each shape into its own lattice path. Paths can be counted and put in order, so it is enough to send a path’s rank.
    Huffman trees with n symbols are counted by a Catalan number:
    #1
    With masters, the shapes of T₀ are counted by the large Schröder number R(n − 1). For large n, the ranks take about this many bits, and no code of fixed length for the shapes takes fewer:
    #2
    #3

## The quiz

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
