## The tour

tour-radix-question =
    How do you write 13 with only 0 and 1?
    Some codes write a number in bits. In our everyday decimal numbers, the places are worth 1, 10, 100 and so on, from the right. In base 2, or binary, each place is worth twice the one to its right: 1, 2, 4, 8, also written 2⁰, 2¹, 2², 2³.
    Each box is a place, and the column on it shows its value. A 1 in a box takes that value, and a 0 leaves it. The small 2 at the end names the base.
    ? Which digits, from left to right, make 13?
    - 1011 | That takes 8 + 2 + 1 = 11. The largest place is on the left.
    + 1101 | That takes 8 + 4 + 1 = 13.
    - 1110 | That takes 8 + 4 + 2 = 14, which is one too many.
tour-radix-numeral =
    A numeral is a sum of places
    The coloured columns are the ones that we take: 8 + 4 + 1 = 13. A row of digits like this is called a numeral, and we write it as 1101₂ to show its base.
    For a small number you can find the digits by trying. For a large one we want a method.
tour-radix-divide =
    Dividing by 2 gives the last digit
    Take 25. Every place but the last is worth an even number, so the last digit just says whether the number is odd.
    Divide by 2: it goes 12 times, which is the quotient, and 1 is left over, which is the remainder. That remainder is the last digit. The other digits make 24. Moved one place to the right, they make half of that: the quotient, 12. So we do the same to that.
    ? Which digit comes next, to the left of the 1?
    + 0 | 12 ÷ 2 is 6 with remainder 0, and the remainder is the digit.
    - 1 | 12 is even, so dividing it by 2 leaves nothing over.
    - 6 | That is the quotient, which we divide next. The digit is the remainder.
tour-radix-divide-on =
    Divide until the quotient is 0
    Each row divides the quotient of the row above, and its remainder fills the next box to the left. We stop when the quotient is 0.
    The digits came out last one first, so read the remainders from the bottom up: 25 is 11001₂. To check it, add the coloured columns: 16 + 8 + 1 = 25.
tour-radix-point =
    Places after the point
    The places go on halving to the right of the point. They are worth 1/2, 1/4, 1/8, also written 2⁻¹, 2⁻², 2⁻³. So 0.101₂ is 1/2 + 1/8 = 0.625.
    What stands before the point of a number is its integer part, and what stands after it is its fraction. Dividing found the digits of an integer part. A fraction needs another method.
tour-radix-double =
    Doubling gives the first digit
    Take the fraction 0.6875. Doubling moves every binary digit one place to the left, so the first digit after the point steps in front of it, where we can see it.
    The result of multiplying, the product, is 0.6875 × 2 = 1.375. Its integer part, 1, is our first digit. Take that 1 away, and go on with the 0.375 that is left.
    ? Which digit comes next?
    - 1 | Double only the 0.375. The product does not reach 1.
    + 0 | 0.375 × 2 = 0.75, whose integer part is 0.
tour-radix-double-on =
    Double until nothing is left
    Each row doubles what the row above left after its point, and its integer part fills the next box to the right. The last product is exactly 1, so nothing is left, and we stop.
    These digits came out first one first, so read them from the top down: 0.6875 is 0.1011₂.
    ? If we do the same to 0.3, will it ever stop?
    - Yes, after one digit | It has one digit in decimal, but 0.3 × 2 = 0.6 still leaves something.
    - Yes, after a few digits | Try it: what is left goes 0.6, 0.2, 0.4, 0.8, and then 0.6 again.
    + No, never | What is left goes 0.6, 0.2, 0.4, 0.8, and then 0.6 again.
tour-radix-cycle =
    Some fractions never end
    The last row leaves 0.6, and we have doubled 0.6 before, in the dashed row. From there the same four rows must come round for ever.
    Their digits, 1001, are called the cycle, and have a line over them. So stop as soon as what is left has come up before, and put the cycle in brackets: 0.3 is 0.0(1001)₂.
tour-radix-base =
    Any base works in the same way
    In base 3 the places are worth 1, 3, 9 and so on, and the digits are 0, 1 and 2. So divide by 3, or for a fraction multiply by 3. Here 19 becomes 201₃, and indeed 2 × 9 + 0 × 3 + 1 × 1 = 19. The 2 takes its column twice.
    A base is also called a radix. Bases above ten use letters for the extra digits: A is ten, B is eleven, and so on.
tour-radix-back =
    And back to decimal
    To go back, multiply each digit by the value of its place, which gives what that digit is worth. The right of the table keeps the sum so far.
    For 110.01₂, the three 1s are worth 4 + 2 + 0.25 = 6.25, and each 0 is worth nothing.
tour-radix-rule =
    Base conversion, by hand
    Split the number at its point.
    Divide the integer part by the base until the quotient is 0, and write the remainders leftwards from the point.
    Multiply the fraction by the base, write the product’s integer part to the right, and go on with what is left, until that is 0 or has come up before. Here 25 and 0.6875 together give 11001.1011₂.

## The terms

term-radix-base =
    Base, or radix
    base | bases | radix
    How many different digits there are. Each place is worth that many times the place to its right. A small number after a numeral, as in 101₂, names its base.
term-radix-binary =
    Binary
    binary
    Base 2, whose digits are 0 and 1. The places before the point are worth 1, 2, 4, 8 and so on, and those after it 1/2, 1/4, 1/8.
term-radix-decimal =
    Decimal
    ~decimal | decimals
    Base ten, our everyday way of writing numbers, with the digits 0 to 9.
term-radix-hexadecimal =
    Hexadecimal
    hexadecimal
    Base 16. After 0 to 9, its digits are the letters A to F, which stand for ten to fifteen.
term-radix-numeral =
    Numeral
    numeral | numerals
    A row of digits that stands for a number in some base. The numerals 1101₂ and 13 stand for the same number.
term-radix-place =
    Place value
    place value | value of its place | digit × place | ~worth
    What a 1 in that position is worth. It is 1 just before the point, and is multiplied by the base with each step to the left. A digit is worth itself times the value of its place.
term-radix-place-number =
    The number i of a place
    place i
    The place just before the point is number 0. The numbers rise to the left, and are negative after the point. Place i is worth the base to the power i, so in binary 2³ is 8 and 2⁻² is 1/4.
term-radix-integer-part =
    Integer part
    integer part | integer parts
    What stands before the point of a number. The integer part of 6.25 is 6.
term-radix-fraction =
    The fraction of a number
    the fraction
    What is left of a number when its integer part is taken away. The fraction of 6.25 is 0.25.
term-radix-quotient =
    Quotient
    quotient | quotients
    How many whole times one number goes into another. 25 ÷ 2 has the quotient 12.
term-radix-remainder =
    Remainder
    remainder | remainders | mod
    What is left over after a division. 25 ÷ 2 has the remainder 1, which is also written 25 mod 2.
term-radix-product =
    Product
    ~product
    The result of a multiplication. When a fraction is multiplied by the base, the product’s integer part is the next digit.
term-radix-cycle =
    Cycle
    cycle | cycle of k digits
    The digits that repeat for ever at the end of a numeral, written in brackets: 0.0(1001) is 0.0 1001 1001 and so on. In the pseudocode, k is how many digits it has.
term-radix-lowest-terms =
    Lowest terms
    lowest terms | denominator
    A fraction is in lowest terms if its top and its bottom, the denominator, have no common factor. So 3/10 is, and 6/20 is not.
term-radix-series =
    Geometric series
    geometric series
    An endless sum in which each term is the same share of the one before. For example, 1/4 + 1/16 + 1/64 and so on add up to 1/3.
term-radix-invariant =
    Loop invariant
    loop invariant
    A statement that stays true after every step of a method, and so shows that its result is right. Here the digits found and the part that is left always make up the number that we started from.
