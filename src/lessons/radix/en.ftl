radix-title = Base conversion
radix-summary = Divide for the digits before the point, multiply for those after it, and add them up to come back.

setting-direction = Convert
setting-direction-from-decimal = From decimal
setting-direction-to-decimal = To decimal
setting-number = Number
setting-number-hint = A decimal, or a fraction such as 1/3
setting-numeral = Numeral
setting-numeral-hint = Digits in brackets repeat: 0.0(1001)

radix-example-both = 54.5625 in binary
radix-example-whole = A whole number
radix-example-cycle = 0.3 never ends in binary
radix-example-third = 65⅔ ends in base 3
radix-example-hexadecimal = Hexadecimal
radix-example-binary = 11011.01₂ to decimal
radix-example-octal = 72.3₈ to decimal
radix-example-proof = Proof: the invariants

radix-chapter-whole = Integer
radix-chapter-fraction = Fraction
radix-chapter-back = Decimal
radix-panel-divisions = The integer part, { $whole }
radix-panel-multiplications = The fraction, { $fraction }
radix-panel-places = Each digit times the value of its place
radix-panel-invariant = The loop invariant: true after every step
radix-panel-sum = The sum so far
radix-panel-result = Result
radix-column-quotient = quotient
radix-column-remainder = remainder
radix-column-product = product
radix-column-integer = integer part
radix-column-place = digit × place
radix-column-worth = worth
radix-column-sum = sum
radix-figure-decimal = Decimal
radix-figure-base = Base { $base }
radix-figure-cycle = Digits in the cycle
radix-goal-decimal = Goal: decimal
radix-goal-base = Goal: base { $base }
radix-goal-cycle = Goal: digits in the cycle
radix-no-cycle = none
radix-long-cycle = not found

radix-listing =
    until the integer part is 0:
      divide it by { $base }
      put the remainder in front
    until the fraction is 0 or recurs:
      multiply it by { $base }
      move its integer part to the end
    read off the numeral
radix-listing-back =
    start the sum at 0
    for each digit, at place i:
      add digit × { $base }ⁱ
    if a cycle of k digits repeats:
      add its worth ÷ ({ $base }ᵏ − 1)
    the sum is the number

radix-start = To write { $number } in base { $base }, start with its integer part. Every place but the last is worth a multiple of { $base }, so dividing by { $base } leaves the last digit as the remainder.
radix-divide =
    { $dividend } ÷ { $base } is { $quotient } with remainder { $digit }, the next digit from the right. { $left ->
        [0] The quotient is 0, so no digits are left to find.
        [one] The quotient, { $quotient }, is the one leading digit that is still to be found.
       *[other] The quotient, { $quotient }, is just what the { $left } leading digits still to be found must spell.
    }
radix-multiply = Multiplying by { $base } moves the point one place: { $before } × { $base } = { $product }, so the next digit is { $digit }. { $then }
radix-then-more = The later digits must spell the { $left } that is left.
radix-then-done = Nothing is left, so the numeral ends here.
radix-then-cycle =
    That leaves { $left }, which has come up before, so the last { $digits ->
        [one] digit repeats
       *[other] { $digits } digits repeat
    } for ever.
radix-result-whole = So { $number } = { $numeral }. The remainders came out last digit first, so their column is read from the bottom up.
radix-result = So { $number } = { $numeral }. The remainders are read from the bottom up, and the integer parts from the top down.
radix-result-cycle = So { $number } = { $numeral }, where the digits in brackets repeat. A fraction in lowest terms ends in base { $base } only if its denominator divides a power of { $base }.
radix-result-cut = So { $number } = { $numeral }. It must repeat in the end, as only so many fractions can be left over, but it has not within { COUNT($digits, "digit") }, where the site stops.

radix-back-start = To bring { $numeral } to decimal, add up its digits, each times the value of its place. That value is 1 just before the point, and is multiplied by { $base } with each place to the left.
radix-add = The digit { $digit } in this place is worth { $working } = { $term }, which brings the sum to { $sum }.
radix-add-repeats = Each further round of the cycle is worth the same share of the round before. That geometric series adds { $working } = { $term }.
radix-back-again = So { $numeral } = { $value }: exactly the number that we started from.
radix-back-result = So { $numeral } = { $value }. The same number can end in one base and repeat for ever in another.
radix-back-cut = The first { COUNT($digits, "digit") } after the point fall short of { $number }. The digits that were cut off are worth less than { $bound }.

radix-working-quotient = Quotient = the number / the base, rounded down
radix-working-remainder = Remainder = the number − the quotient × the base
radix-working-fraction = Fraction = the number − its integer part
radix-working-product = Product = what is left of the fraction × the base
radix-working-left = What is left = the product − its integer part
radix-working-worth = A digit’s worth = the digit × the value of its place
radix-working-sum = The new sum = the sum so far + this digit’s worth
radix-working-cycle = The cycle’s first round = the sum of digit × place value over its digits
radix-working-repeats = All its repeats = its first round / (the base to the power of its length − 1)
radix-working-value = The value = the sum of digit × place value over all the digits
radix-working-value-with-cycle = The value = the sum of digit × place value over all the digits, plus the cycle’s repeats

radix-error-number = Write a number such as 54, 0.3 or 2/3.
radix-error-negative = A minus sign carries over unchanged, so leave it out.
radix-error-zero = { $text } divides by zero.
radix-error-comma = The comma in { $text } is ambiguous. Use a point for decimals, and no thousands separator.
radix-error-long = The number is past the limit of { COUNT($digits, "digit") } and an exponent of ±{ $exponent }. Round it.
radix-error-numeral = Write a numeral such as 110, 1.01 or 0.0(1001), with any repeating digits in brackets at the end.
radix-error-long-numeral = A numeral may have { COUNT($whole, "digit") } before the point, and { $fraction } after it.

sheet-repeats = repeats

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-radix =
    The same number can be written in any base b. Each place is worth b times the place to its right. So with the digit dᵢ in place i, and place 0 just before the point, the number x is a sum:
    #1
    Dividing the integer part n by b leaves its last digit as the remainder. Multiplying the fraction f by b pushes its first digit in front of the point. Repeat on what is left.
    #2
    A fraction in lowest terms ends only if its denominator divides a power of b. Otherwise its digits repeat for ever, as those of 0.3 do in binary.

## The quiz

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
