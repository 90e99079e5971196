game-radix-title = Convert the number
game-radix-back-title = Back to decimal
game-radix-error-digits = By hand, a numeral can have at most { $most } digits, and this number has more in base { $base }. Take a new exercise, or a rounder number.
game-radix-error-place = By hand, a place can be worth from 1/{ $most } to { $most }. Take a shorter numeral.
game-radix-error-zero = Every digit is 0, so there is nothing to add up. Take another numeral.

game-radix-divide = Write { $number } in base { $base }. The integer part goes from right to left, and { $left } is still to be written. Which digit belongs in the lit box?
game-radix-divide-hint = Divide what is left by { $base }. The digit is the remainder.
game-radix-remainder-wrong = If the digit were { $digit }, then { $dividend } − { $digit } = { $rest } would be a multiple of { $base }, and it is not.
game-radix-remainder-large = The digit { $digit } alone would be more than the { $dividend } that is left.
game-radix-remainder-quotient = { $digit } is the quotient of { $dividend } ÷ { $base }, which goes on to the next row. The digit is what the division leaves over.
game-radix-multiply = The fraction goes from left to right, and { $left } is still to be written. Which digit in base { $base } belongs in the lit box?
game-radix-multiply-hint = Multiply what is left by { $base }. The digit is the integer part of the product.
game-radix-integer-wrong = The fractions that start with the digit { $digit } are [{ $low }, { $high }), and { $fraction } is not among them.
game-radix-paper = Write { $number } in base { $base }, and show each division and multiplication. Put any digits that repeat in brackets.

game-radix-worth = Bring { $numeral } to decimal. What is the lit digit, { $digit }, worth in its place?
game-radix-worth-hint = The place just before the point is worth 1, and each step to the left multiplies that by { $base }. Multiply the place’s worth by the digit.
game-radix-denominator = The lit digit of { $numeral } is after the point, so it is worth { $value }/n. Type only n.
game-radix-denominator-hint = The first place after the point is worth 1/{ $base }, and each further place divides by { $base } again.
game-radix-worth-place = { $worth } is { $digit } × { $place }, which is one place off. The power under the lit box is its own.
game-radix-worth-wrong = { $digit } × { $place } is not { $worth }.
game-radix-back-paper = Write { $numeral } in decimal, and show what each digit is worth.

mistake-radix-remainder = Got the remainder of a division wrong
mistake-radix-quotient = Took the quotient for the digit
mistake-radix-integer-part = Got the integer part of a product wrong
mistake-radix-place = Was one place off in a digit’s worth
mistake-radix-worth = Miscalculated a digit’s worth
