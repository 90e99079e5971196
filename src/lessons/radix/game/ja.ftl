game-radix-title = 数を変換する
game-radix-back-title = 10進数に戻す
game-radix-error-digits = 手で解けるのは{ $most }桁までですが、この数は{ $base }進数でそれを超えます。新しい演習にするか、切りのよい数にしてください。
game-radix-error-place = 手で解ける位の重みは1/{ $most }から{ $most }までです。桁数を減らしてください。
game-radix-error-zero = すべての桁が0なので、足すものがありません。別の数にしてください。

game-radix-divide = { $number }を{ $base }進数にします。整数部は右の桁から求め、残りは{ $left }です。色の付いた枠に入る数字はどれですか。
game-radix-divide-hint = 残りを{ $base }で割ります。その余りが数字です。
game-radix-remainder-wrong = 数字が{ $digit }なら、{ $dividend } − { $digit } = { $rest }は{ $base }の倍数になるはずですが、そうなりません。
game-radix-remainder-large = 数字{ $digit }だけで、残りの{ $dividend }を超えてしまいます。
game-radix-remainder-quotient = { $digit }は{ $dividend } ÷ { $base }の商で、次の行へ回す数です。数字になるのは余りのほうです。
game-radix-multiply = 小数部は左の桁から求め、残りは{ $left }です。色の付いた枠に入る{ $base }進数の数字はどれですか。
game-radix-multiply-hint = 残りに{ $base }を掛けます。その積の整数部が数字です。
game-radix-integer-wrong = 数字{ $digit }で始まる小数の範囲は[{ $low }, { $high })で、{ $fraction }は含まれません。
game-radix-paper = { $number }を{ $base }進数で表しなさい。割り算と掛け算の過程も書き、循環する部分は括弧で囲むこと。

game-radix-worth = { $numeral }を10進数にします。色の付いた桁の数字{ $digit }の値はいくつですか。
game-radix-worth-hint = 小数点のすぐ左の位の重みは1で、左へ進むごとに{ $base }倍になります。それに数字を掛けます。
game-radix-denominator = { $numeral }の色の付いた桁は小数部なので、値は{ $value }/nと書けます。nだけを入力してください。
game-radix-denominator-hint = 小数第1位の重みは1/{ $base }で、右へ進むごとにさらに{ $base }で割ります。
game-radix-worth-place = { $worth }は{ $digit } × { $place }で、位が1つずれています。この桁の重みは、色の付いた枠の下にあります。
game-radix-worth-wrong = { $digit } × { $place }は{ $worth }ではありません。
game-radix-back-paper = { $numeral }を10進数で表しなさい。各桁の値も書くこと。

mistake-radix-remainder = 割り算の余りを誤った
mistake-radix-quotient = 余りではなく商を数字にした
mistake-radix-integer-part = 積の整数部を誤った
mistake-radix-place = 位を1つずらして値を求めた
mistake-radix-worth = 桁の値の計算を誤った
