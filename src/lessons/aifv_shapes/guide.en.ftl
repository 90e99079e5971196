## The tour

tour-aifv-shapes-question =
    How few bits can describe a tree?
    A decoder needs the code’s tree, so we may have to send that too. Here is an AIFV tree T₀ for four symbols. The squares are leaves. The diamond is a master, which holds a symbol and goes on by 00, through a hollow slave.
    Forget which symbol is where, and only the tree’s shape is left. If we could number all such shapes 0, 1, 2 and so on, one small number would be enough.
tour-aifv-shapes-preorder =
    Write a letter for each node
    Visit the nodes in preorder: first a node, then everything under its 0 branch, then everything under its 1 branch. Write D for a dot with two branches, L for a leaf, and S for a master. (They will soon mean down, left and slant.) Write nothing for a slave, since every master has one.
    So far we have visited the root, the leaf a and the dot to its right, which gives D L D.
    ? Which letters do the remaining nodes give?
    - L S L | That visits the leaf d first. But the 0 branch comes before the 1 branch.
    + S L L | First comes the master b, then the leaf c under it, and last the leaf d.
    - S D L L | The hollow node is a slave, and gets no letter.
tour-aifv-shapes-letters =
    The letters are the shape
    The master b gives S, and the leaf c gives L. The very last node, here d, is a leaf in every tree, so we leave its L out. What remains is DLDSL.
    Nothing is lost, because each letter tells what hangs under its node: two nodes under a D, one under an S and its slave, and none under an L. So each shape has a string of its own, and we can count strings.
tour-aifv-shapes-path =
    Draw the letters as a path
    Take a triangle of grid points whose side is one less than the number of symbols: here 4 − 1 = 3 steps. Start at its top corner. D is a step down, L is a step left, and S is a step aslant, both left and down. The dot marks the last step.
    Each step leftwards places a symbol, so every tree’s path ends at the bottom left corner. The distance below the dashed diagonal counts the branches that are put off until later: a D adds one, and an L takes one up. That cannot be less than none, so no path crosses the diagonal. And every such path is a tree.
tour-aifv-shapes-ways =
    Count the ways to finish
    At each point we write the number of paths from there to the end. The end itself gets 1. Every other point gets the sum of its neighbours to the left, aslant and below, leaving out any that is outside the triangle.
    For example, the point just under the top corner has 6 + 4 + 6 = 16.
    ? Which number belongs at the top corner? It is the number of all shapes with four symbols.
    - 16 | That counts only the paths that start with a step down. A path may also start aslant.
    - 28 | A step left from the top corner would leave the triangle, so there are only two numbers to add.
    + 22 | The step aslant leads to 6 and the step down to 16, and 6 + 16 = 22.
tour-aifv-shapes-rank =
    Count the paths that come before ours
    Sort the 22 paths as in a dictionary, with L before S before D. A path’s rank is the number of paths before it.
    We need no list to find it. Our path starts with D, the thick line, so every path that starts with an earlier letter comes before it. L is impossible here. S, the dashed step, leads to the ringed 6. So 6 paths come first, and we start a total with 6.
tour-aifv-shapes-add =
    Do the same at every step
    Our second letter is L. No letter comes before L, so it adds 0.
    The third is D again. From that point L would leave the triangle, and S leads to the ringed 2: two more paths start as ours does, and then turn off earlier. The total, shown under the triangle, is now 6 + 0 + 2 = 8.
    ? We stand on the point with the 4, and our next letter is S. How much does it add?
    + 2 | Only L comes before S, and the step left leads to a 2.
    - 1 | That is where S itself leads. We add only the paths that take an earlier letter.
    - 3 | That counts the paths by S as well as those by L. But our own path is among those by S.
tour-aifv-shapes-send =
    Send the rank
    The S adds 2, and the last L adds 0. So our shape has rank 6 + 0 + 2 + 2 + 0 = 10.
    The ranks of the 22 shapes run from 0 to 21. Four bits give only 16 numbers, and five give 32. So 5 bits are enough for any shape with four symbols, and our rank, ten, is sent as the binary number 01010.
tour-aifv-shapes-unrank =
    The decoder goes from rank to path
    The decoder, told that there are four symbols, draws the same triangle. At each point it tries L, S and D in turn, skipping any that leaves the triangle. If the rank is less than the number that the step leads to, it takes the step. If not, it subtracts that number and tries the next letter.
    At the top, S leads to 6, so 10 − 6 = 4 is left, as shown below. D leads to 16, and 4 is less, so it takes D.
tour-aifv-shapes-rebuild =
    The path gives the tree back
    With 4 left, L leads to 6, so it takes L. Next S leads to 2, which leaves 4 − 2 = 2, and it takes D. Then L leads to 2, and 2 is not less than 2, so 0 is left and it takes S. The last step is L.
    Each letter fills in the next unfinished node in preorder, and the one node that is left at the end is a leaf. That is our shape again. Which symbol goes where must be sent separately.
tour-aifv-shapes-rule =
    The whole method
    Write the nodes in preorder as D, L and S, without slaves or the last leaf. Fill the triangle with the ways to finish. Walk the path, and at each step add the numbers that the earlier letters lead to, in the order L, S, D. The total is the rank.
    To get the path back, subtract them again. A Huffman tree has no masters, so it works in the same way without S.
    Now try a path or a rank of your own.

## The terms

term-aifv-shapes-shape =
    Shape
    shape | shapes
    A code tree without the names of its symbols. It says only which nodes branch, which are masters and which are leaves.
term-aifv-shapes-preorder =
    Preorder
    preorder
    An order in which to visit a tree’s nodes: first a node, then everything under its 0 branch, then everything under its 1 branch.
term-aifv-shapes-letters =
    The letters L, S and D
    L | S | D | letter | letters
    The kinds of node, in the order that paths are sorted by. L is a leaf and a step left, S is a master and a step aslant, and D is a node with two children and a step down.
term-aifv-shapes-path =
    Lattice path
    lattice path | path | paths | lattice
    A tree’s letters, drawn as steps on a grid of points. For n symbols it runs from the top corner (n − 1, n − 1) to the bottom left corner (0, 0), and never crosses the diagonal.
term-aifv-shapes-schroder-path =
    Schröder path
    Schröder path
    A lattice path that may step left, down or aslant. There is one for each shape of an AIFV tree T₀.
term-aifv-shapes-dyck-path =
    Dyck path
    Dyck path
    A lattice path that steps only left or down. There is one for each shape of a Huffman tree, which has no masters.
term-aifv-shapes-ways =
    Ways to finish
    ways to finish
    The number of paths from a point to the end. It is 1 at the end, and elsewhere the sum of the numbers that are one step on.
term-aifv-shapes-rank =
    Rank
    rank | ranks
    The number of paths that come before a path, when all are sorted as in a dictionary with L before S before D. The first path has rank 0.
term-aifv-shapes-unrank =
    To unrank
    unrank
    To find the path that has a given rank. At each point, subtract the paths of each letter in turn, until what is left is less than the next letter’s paths. Then take that letter.
term-aifv-shapes-symbols =
    Number of symbols n
    n
    How many symbols the tree holds, on its leaves and its masters together.
term-aifv-shapes-catalan =
    Catalan numbers C
    Catalan numbers | Catalan number | Catalan | C
    The numbers 1, 1, 2, 5, 14, 42 and so on, starting from C(0). A Huffman tree with n symbols can have C(n − 1) shapes.
term-aifv-shapes-schroder =
    Large Schröder numbers R
    large Schröder numbers | large Schröder number | Schröder | R
    The numbers 1, 2, 6, 22, 90, 394 and so on, starting from R(0). An AIFV tree T₀ with n symbols can have R(n − 1) shapes.
