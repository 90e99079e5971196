## The tour

tour-files-question =
    How small can a real file get?
    This is the start of a short story in a file. A computer stores it as bytes of 8 bits, one byte for each letter, space or line end (↵). The whole file has 4,398 bytes.
    We want a smaller file from which every one of them can be got back. Our symbols are the bytes, but this time nobody has told us their probabilities.
tour-files-counts =
    Count the bytes
    Take a byte’s share of the file as its probability p. Here are the first five bytes, where ␣ is the space. Of the 4,398 bytes, 531 are “e” and only 15 are “T”.
    An ideal code spends log₂(1 / p) bits on a byte, its surprise, and we call that its cost. So “e” costs log₂(4398 / 531) = 3.05 bits, and “T” costs log₂(4398 / 15) = 8.20.
tour-files-shades =
    Shade each byte by its cost
    The greener a byte is, the more bits it costs, as the key below the text shows. Spaces are pale and capitals are dark.
    The mean cost over the whole file is the entropy of its counts, H = 4.200 bits per byte. With 8 bits to a byte, the story would then take 4398 × 4.200 / 8 = 2309 bytes, about half of what it takes now.
    ? We build Huffman’s code for these counts, and write a real file that someone else can decode. How large will it be?
    - Under 2,309 bytes | A code that gives each byte one fixed codeword cannot average less than H. And the decoder must be sent the code tree too.
    - Exactly 2,309 bytes | A codeword has a whole number of bits, which wastes a little. And the decoder must be sent the code tree too.
    + Over 2,309 bytes | Whole-bit codewords waste a little, and the decoder does not know the counts, so the file must hold the code tree too.
tour-files-huffman =
    A real file has more to carry
    Now each byte is shaded by the length of its Huffman codeword, which is the same wherever it stands. The file must also hold the code tree, a header that names the method and the original’s length, and checksums, which are numbers that reveal damage. In all it takes 2,408 bytes.
    To compare methods we turn that into bits for each byte of the original: 8 × 2408 / 4398 = 4.380.
tour-files-dynamic =
    Learn the counts on the way
    Dynamic Huffman coding sends no tree. Encoder and decoder start with no counts, and both update the same tree after every byte. A byte that has not come before must be spelt out in full, so each letter is dark the first time, and common letters soon get paler.
    Learning costs about as much as sending the tree did: this file takes 2,406 bytes.
    ? Can any method at all code this story in fewer than H = 4.200 bits per byte?
    + Yes | H comes from the counts alone, and ignores the order of the bytes. In English, the letters before a byte say much about what it will be.
    - No | H is a limit only for codes that ignore the order of the bytes. In English, the letters before a byte say much about what it will be.
tour-files-context =
    Use what came just before
    What comes just before is called the context. CTW (context-tree weighting) predicts each bit from what has followed its context so far. Its depth, 25, is how many bits it looks back: about three bytes.
    An arithmetic coder then spends log₂(1 / p) bits on a bit that was given the probability p. See “the” grow paler as it comes again.
    The file takes 1,786 bytes, and 8 × 1786 / 4398 = 3.249 is well below H. H is the limit only for symbols picked afresh at random, which English is not.
tour-files-bytes =
    Predict better, and the file shrinks
    That CTW saw only a stream of bits. This one, “CTW on bytes”, knows where each byte starts, so its contexts are whole letters. It also soon trusts a context that has always been followed by the same thing, as “lett” is by “e”.
    So whatever comes again is nearly free after its first letters: look at the second “letter” and the second “bill”. The file takes 1,418 bytes, which is 8 × 1418 / 4398 = 2.579 bits per byte.
tour-files-bars =
    The four methods side by side
    Each bar is one method’s whole file, in bits for each byte of the original, so shorter is better. The original itself would have 8. The dashed line is H, the entropy of the counts.
    The two codes that use only counts end just past it, and the two that use context end well before it.
    ? Now take a file of 4,096 random bytes, in which any value is as likely as any other. What will the best of these methods make of it?
    - About half the size | The story halved because some bytes were common and context gave hints. Random bytes have neither, so each still costs about 8 bits.
    + A slightly larger file | Nothing can be predicted, so each byte still costs about 8 bits, and the header and checksums come on top.
    - Exactly the same size | Each byte does still cost about 8 bits, but the header and checksums come on top.
tour-files-noise =
    No method shrinks every file
    The table gives each compressed file’s size in bytes, and its bits per byte. All are larger than the 4,096 random bytes that went in.
    No cleverer method could shrink every file. There are fewer short files than long ones, so two originals would have to share one compressed file, and the decoder could not tell which was meant.
tour-files-rule =
    How to judge a compressor
    The table is for the story again. Count its bytes to find H, here 4.200, the best that counts alone can do. Then run each method, and work out 8 × compressed bytes / original bytes, header and all. The least wins, and a result below H shows that context has helped.
    The full lesson adds more methods. Drop in a file of your own, download the compressed one, and drop that back in to get yours again.

## The terms

term-files-byte =
    Byte
    byte value | byte counts | original bytes
    Eight bits, which make one of 256 values. A file is a row of bytes, and in plain English text each is one character. A file that is not text is shown in hexadecimal, with two of the signs 0–9 and A–F for each byte.
term-files-rate =
    Bits per byte
    bits per byte | bits/byte
    The bits of the whole compressed file, divided by the bytes of the original. Below 8 the file has shrunk, and above 8 it has grown.
term-files-cost =
    The cost of a byte
    cost | costs
    The number of bits that a method spent on this byte, at this place in the file. It is log₂(1 / p) if the method gave the byte the probability p. A greener byte cost more.
term-files-entropy =
    Entropy of counts H
    entropy of counts | H
    The entropy that you get by taking each byte value’s share of the file as its probability. No code with one fixed codeword for each value averages less, but a method that uses context can.
term-files-header =
    Header
    header | headers
    The first bytes of a compressed file. They name the method and its settings, and give the original’s length and checksum.
term-files-checksum =
    Checksum
    checksum | checksums
    A number that is worked out from all the bytes of a file, and stored with it. If working it out again gives another number, the file has been damaged.
term-files-dynamic =
    Dynamic code
    Dynamic Huffman | Dynamic AIFV | Vitter
    A code that sends no tree. Encoder and decoder count the bytes as they go, and update the same tree after each, by Vitter’s method. Dynamic AIFV rewrites that tree’s codewords to save a little more.
term-files-rank =
    Rank of a shape
    rank
    A tree’s place in a list of all the possible shapes. The decoder can make the same list, so this one number tells it the shape.
term-files-lru =
    lru: least recently used
    lru
    A rule for CTW when its memory is full. A context with no memory always takes that of the context which has gone unused for longest.
term-files-recency =
    Recency
    recency
    A more careful rule for CTW when its memory is full. A context takes memory only if it was last seen more recently than the context that would lose it.
term-files-unbounded =
    CTW of unbounded depth
    unbounded
    Context-tree weighting with no limit on how many bits back a context may reach.
term-files-ctw-bytes =
    CTW on bytes
    CTW on bytes
    Context-tree weighting whose contexts are whole bytes, together with the bits so far of the byte that is being coded. It soon trusts a context that has always been followed by the same bit.
term-files-gzip =
    gzip
    gzip
    A widely used compressor, short for GNU zip. It replaces repeated stretches with pointers to earlier ones, and then uses Huffman codes. Its size here comes from your own browser.
term-files-bgv =
    A .bgv file
    bgv
    A file that Bitgrove has compressed. Drop it on this page to get the original back.
