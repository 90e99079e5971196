## The tour

tour-poisson-question =
    What if the symbols will not wait?
    A sensor reports one of four symbols, `a`, `b`, `c` or `d`, whenever something happens. Time runs to the right, and each upright line is the arrival of a symbol. The dark line is now, and dashed ones are still to come.
    Arrivals come at random, some in a bunch and some far apart. Their mean number in one unit of time is the arrival rate, λ (lambda). Here λ = 1.
tour-poisson-sending =
    Sending a codeword takes time
    Back to the start. The grey lane is the channel, the wire that carries our code. It sends R = 2 bits, or digits, in one unit of time, and each box is one digit.
    We use Huffman’s code, which here is 00 for `a`, 01 for `b`, 10 for `c` and 11 for `d`. A codeword starts as soon as its symbol arrives. A tick means that all of it got through. If not, its symbol would be lost.
    ? Later `c` arrives, and another symbol follows 0.84 units of time later. Is there time to send all of 10 between them?
    - Yes | There is time for only 0.84 × 2 = 1.68 digits, and the codeword has two.
    + No | There is time for 0.84 × 2 = 1.68 digits, and the codeword has two.
tour-poisson-cut =
    A new arrival cuts the old word off
    Only the latest report matters, so a new symbol never queues. It cuts off the codeword that is being sent, and that codeword’s symbol is lost. Hollow boxes and a cross show this for `c`, whose second digit was not finished.
    So multiply the time until the next arrival by R, to get the digits that there is time for. A codeword gets through if its length is no more than that, and otherwise nothing of it counts.
tour-poisson-survival =
    Every digit is another risk
    On average, λ / R symbols arrive during one digit. For arrivals at random, the chance that none does is q = e^(−λ / R). The sign ^ means “to the power of”, and e ≈ 2.718 is a constant. Here q = e^(−1 / 2) = 0.60653.
    Each digit runs the same risk afresh, so a codeword of length ℓ gets through with probability q^ℓ, which the bars show. For two digits that is 0.60653 × 0.60653 = 0.3679.
tour-poisson-weights =
    What is a symbol worth?
    A rare symbol tells us more. One of probability p is worth ln(1 / p), or −ln p, where ln is the logarithm to base e. This is the surprise that you know, in a unit called the nat in place of the bit. So `d` is worth 3.2189 nats, but it seldom comes.
    A symbol’s weight w is its probability times its worth: for `a`, w = 0.32 × 1.1394 = 0.3646. If nothing were lost, an arrival would bring the sum of the weights, on average.
tour-poisson-information =
    Add up what gets through
    A symbol comes with chance p, survives with chance q^ℓ, and then delivers its worth. So it adds w × q^ℓ to the average. The sum of that column is I, the information that a code delivers, in nats for each arrival.
    Huffman’s codewords all have length ℓ = 2, and the column, before rounding, adds up to I = 0.4498. We want the code with the greatest I.
    ? Try the lengths 1, 2, 3, 3 for `a`, `b`, `c`, `d`. The mean length rises from 2 to 2.04 digits. What happens to I?
    + It rises | The chance for `a` goes up from 0.3679 to 0.6065. That gains more than `c` and the light `d` lose by falling to 0.2231.
    - It falls | A longer code can deliver more. The chance for `a` goes up from 0.3679 to 0.6065, which gains more than `c` and the light `d` lose.
    - It stays the same | I depends on each length. The chance for `a` goes up from 0.3679 to 0.6065, which gains more than `c` and the light `d` lose.
tour-poisson-optimal =
    A longer code can deliver more
    Now `a` adds 0.2212 nats in place of 0.1341, which more than makes up for `c` and `d`. So I rises from 0.4498 to 0.4654.
    No prefix code does better on this channel, and so we call this one optimal. Its codewords are 1, 00, 010 and 011. Huffman’s code has the least mean length, but that is not what counts here.
tour-poisson-lanes =
    The same arrivals in both codes
    The lower lane sends the same arrivals in the optimal code. At the dark line `a` arrives, and the next symbol follows 0.67 units of time later. That leaves time for 0.67 × 2 = 1.34 digits.
    Huffman’s 00 is cut off, but the optimal code’s 1 gets through and delivers the whole worth of `a`, 1.1394 nats. At other times it will lose a `c` or a `d` that Huffman’s code saves.
tour-poisson-long-run =
    In the long run the formula is right
    Let the channel run on. For each code we add up the nats that got through, and divide by the number of arrivals so far. That gives the two solid curves.
    Luck moves them about at first, but by 100,000 arrivals each stays near its dashed line, which is the I that we worked out: 0.4498 for Huffman’s code, and 0.4654 for the optimal one.
tour-poisson-merge =
    Where the optimal code comes from
    Merge the two lightest nodes again and again, as Huffman does, but start from the weights w, and multiply each sum by q for the extra digit. First `c` and `d` make 0.6065 × (0.3646 + 0.1288) = 0.299. The last weight, 0.465, is I.
    The lesson’s view “Exact merge” does this step by step. “Search” finds the same I by trying trees, and “Bounds” asks what lengths that need not be whole could deliver.
tour-poisson-rule =
    The method in short
    For one arrival, multiply the time until the next by R. If the codeword’s length ℓ is no more than that, it delivers −ln p nats, and otherwise none.
    To judge a whole code, find q = e^(−λ / R) and each weight w = −p ln p, and add up w × q^ℓ to get I. For the greatest I, keep merging the two lightest, and multiply each sum by q.
    In the full lesson, follow both codes one arrival at a time, and see what a busier channel does to them.

## The terms

term-poisson-arrival =
    Arrival
    arrival | arrivals
    The moment at which the source gives a new symbol, x. Its codeword starts at once, and cuts off any that is still being sent.
term-poisson-poisson =
    Poisson process
    Poisson process | at random
    Arrivals that are as likely at one moment as at any other, whatever has happened before. The chance that none comes in a given time is e to the power of −λ × that time.
term-poisson-arrival-rate =
    Arrival rate λ
    arrival rate | λ
    The mean number of symbols that arrive in one unit of time. The letter is the Greek lambda.
term-poisson-channel =
    Channel
    channel
    The link that carries the code’s digits, one after another. It makes no errors, but every digit takes time.
term-poisson-channel-rate =
    Channel rate R
    channel rate | R
    The number of digits that the channel sends in one unit of time. So one digit takes the time 1 / R.
term-poisson-digit =
    Whole digits
    whole digits | whole bits
    A real codeword has a whole number of digits, each 0 or 1. It cannot have the fractional length that a bound would like, and so it delivers less.
term-poisson-cut-off =
    Cut off
    cut off | cuts off | lost
    A codeword is cut off if the next symbol arrives before its last digit has been sent. Its symbol is then lost, and delivers nothing.
term-poisson-nat =
    Nat
    nat | nats
    The unit of information that goes with the logarithm ln, as the bit goes with log₂. A symbol of probability p is worth −ln p nats. One nat is about 1.44 bits.
term-poisson-ln =
    Natural logarithm, ln
    ln
    The logarithm to the base e, which is about 2.718. So ln p is the power to which e must be raised to give p. It is negative when p is below 1.
term-poisson-exp =
    The constant e, and exp
    exp | 1/e | e^
    The constant e is about 2.718, so 1/e is about 0.368. Both exp(x) and e^x mean e to the power of x.
term-poisson-length =
    Codeword length ℓ
    ℓ | λℓ
    The number of digits in one symbol’s codeword. It takes the time ℓ / R to send, in which λℓ / R arrivals are to be expected.
term-poisson-survival =
    The chance q that a digit survives
    q | survives
    The probability that no symbol arrives while one digit is sent: q = e^(−λ / R). A codeword of ℓ digits gets through with probability q to the power of ℓ.
term-poisson-weight =
    Weight w
    weight | weights | w | w₁ | w₂
    A symbol’s weight is w = −p ln p: its probability times its worth in nats. Two nodes of weights w₁ and w₂ merge into one of weight q × (w₁ + w₂).
term-poisson-information =
    Information delivered, I
    I | information delivered
    The mean number of nats that get through for each arrival. It is the sum of w × q^ℓ over the symbols.
term-poisson-entropy =
    Entropy H, in nats
    H | entropy
    The sum of all the weights w. It is what an arrival would deliver on average if nothing were ever cut off.
term-poisson-optimal =
    Optimal code
    optimal | optimal code | optimum
    In this lesson, the prefix code that delivers the most information I. It need not have the least mean length.
term-poisson-gain =
    Gain over Huffman
    gain
    How much more information the optimal code delivers than Huffman’s, as a percentage of what Huffman’s delivers.
term-poisson-exact-merge =
    The exact merge
    exact merge
    It builds the optimal code with no search. Merge the two lightest nodes into one that weighs q times their sum, and repeat until one is left. Of equal weights, symbols go before merged nodes, and later symbols first.
term-poisson-search =
    Search
    search | Algorithm 1 | All splits
    Finding the optimal code by working out I for one tree after another. Algorithm 1 makes the trees by splitting a leaf into two in every possible way, so it meets the same lengths many times.
term-poisson-pruning =
    Pruning
    pruned | pruning | Algorithm 2
    Dropping a tree from a search, with all that would grow from it. Algorithm 2 prunes a tree if, from left to right, some leaf is less deep than the one before.
term-poisson-recurrence =
    Recurrence
    recurrence | Algorithm 3
    A rule that builds larger cases from smaller ones. Algorithm 3 makes each tree of n leaves by joining a tree A of i leaves to a tree B of the other n − i.
term-poisson-n =
    The number of symbols, n
    n | (n − 1)!
    How many different symbols the source has, and so how many leaves a finished tree has. (n − 1)! is the product 1 × 2 × … × (n − 1).
term-poisson-bound =
    Bound
    bound | bounds | real lengths
    The most information that could be delivered if codeword lengths did not have to be whole numbers. No real code can beat it.
term-poisson-beta =
    The exponent β
    β
    The power to which the weights are raised in a bound’s formula. It is near 1 on a quiet channel, and grows as the channel gets busier, which favours the heaviest symbols. The letter is the Greek beta.
term-poisson-block-length =
    Block length k
    block length | k | P(0)
    In the view “Bounds”, a symbol is a block of k bits, so there are 2ᵏ symbols. Each bit is 0 with the probability P(0), whatever the others are.
term-poisson-sum =
    The sum Σ
    Σ
    Work out what follows this sign for each symbol, and add up the results. The letter is the Greek capital sigma.
