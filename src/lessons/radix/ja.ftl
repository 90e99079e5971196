radix-title = 基数変換
radix-summary = 整数部は割り算、小数部は掛け算で各桁を求め、足し合わせて元に戻します。

setting-direction = 変換
setting-direction-from-decimal = 10進数から
setting-direction-to-decimal = 10進数へ
setting-number = 数
setting-number-hint = 小数、または1/3などの分数
setting-numeral = 数字列
setting-numeral-hint = 括弧内は循環節: 0.0(1001)

radix-example-both = 54.5625を2進数に
radix-example-whole = 整数
radix-example-cycle = 0.3は2進数では循環
radix-example-third = 65⅔は3進で有限
radix-example-hexadecimal = 16進数
radix-example-binary = 11011.01₂を10進数に
radix-example-octal = 72.3₈を10進数に
radix-example-proof = ループ不変条件による証明

radix-chapter-whole = 整数部
radix-chapter-fraction = 小数部
radix-chapter-back = 10進数
radix-panel-divisions = 整数部 { $whole }
radix-panel-multiplications = 小数部 { $fraction }
radix-panel-places = 各桁の数字 × 位の重み
radix-panel-invariant = ループ不変条件: どのステップでも成立
radix-panel-sum = ここまでの和
radix-panel-result = 結果
radix-column-quotient = 商
radix-column-remainder = 余り
radix-column-product = 積
radix-column-integer = 整数部
radix-column-place = 数字 × 位
radix-column-worth = 値
radix-column-sum = 和
radix-figure-decimal = 10進数
radix-figure-base = { $base }進数
radix-figure-cycle = 循環節の桁数
radix-goal-decimal = 目標: 10進数
radix-goal-base = 目標: { $base }進数
radix-goal-cycle = 目標の循環節の桁数
radix-no-cycle = なし
radix-long-cycle = 未検出

radix-listing =
    整数部が0になるまで:
      { $base }で割る
      余りを先頭に置く
    小数部が0か既出になるまで:
      { $base }を掛ける
      その整数部を末尾に移す
    数字列を読み取る
radix-listing-back =
    和を0から始める
    位iの各数字について:
      数字 × { $base }ⁱ を足す
    k桁の循環節があれば:
      その値 ÷ ({ $base }ᵏ − 1) を足す
    和が求める数

radix-start = { $number }を{ $base }進数で表します。まず整数部です。最下位以外の位の重みは{ $base }の倍数なので、{ $base }で割った余りが最下位の数字になります。
radix-divide =
    { $dividend } ÷ { $base }は{ $quotient }余り{ $digit }で、余りが右から順に次の桁になります。{ $left ->
        [0] 商が0なので、求める桁はもうありません。
        [1] 商の{ $quotient }が、残る最上位の1桁です。
       *[other] 商の{ $quotient }は、残る上位{ $left }桁が表す値です。
    }
radix-multiply = { $base }を掛けると小数点が1桁動きます。{ $before } × { $base } = { $product }なので、次の数字は{ $digit }です。{ $then }
radix-then-more = 残りの{ $left }を、以降の桁で表します。
radix-then-done = 残りは0なので、ここで終わりです。
radix-then-cycle = 残りの{ $left }は既出なので、最後の{ $digits }桁が無限に繰り返します。
radix-result-whole = よって{ $number } = { $numeral }です。余りは下位の桁から求まるので、下から上へ読みます。
radix-result = よって{ $number } = { $numeral }です。余りは下から上へ、整数部は上から下へ読みます。
radix-result-cycle = よって{ $number } = { $numeral }で、括弧内が循環します。既約分数が{ $base }進数で有限小数になるのは、分母が{ $base }のべきを割り切るときだけです。
radix-result-cut = よって{ $number } = { $numeral }です。残る小数部は有限通りなのでいずれ循環しますが、サイトの上限の{ $digits }桁までには循環しません。

radix-back-start = { $numeral }を10進数にするには、各桁の数字に位の重みを掛けて足します。重みは小数点のすぐ左が1で、左へ1桁ごとに{ $base }倍になります。
radix-add = この位の数字{ $digit }の値は{ $working } = { $term }で、和は{ $sum }になります。
radix-add-repeats = 循環節の値は、繰り返すたびに同じ比で小さくなります。この等比級数の和{ $working } = { $term }を足します。
radix-back-again = よって{ $numeral } = { $value }となり、元の数と正確に一致します。
radix-back-result = よって{ $numeral } = { $value }です。同じ数でも、基数によって有限小数にも循環小数にもなることがあります。
radix-back-cut = 小数点以下{ $digits }桁まででは{ $number }に届きません。切り捨てた桁の値は{ $bound }未満です。

radix-working-quotient = 商 = 割られる数 / 基数 の切り捨て
radix-working-remainder = 余り = 割られる数 − 商 × 基数
radix-working-fraction = 小数部 = 数 − その整数部
radix-working-product = 積 = 残っている小数部 × 基数
radix-working-left = 残り = 積 − その整数部
radix-working-worth = 桁の値 = 数字 × 位の重み
radix-working-sum = 新しい和 = ここまでの和 + この桁の値
radix-working-cycle = 循環節の1回目の値 = その各桁についての 数字 × 位の重み の和
radix-working-repeats = 2回目以降の合計 = 1回目の値 / (基数の「循環節の桁数」乗 − 1)
radix-working-value = 値 = すべての桁についての 数字 × 位の重み の和
radix-working-value-with-cycle = 値 = すべての桁についての 数字 × 位の重み の和 + 循環節の2回目以降の合計

radix-error-number = 54、0.3、2/3 のような数を入力してください。
radix-error-negative = 負号は変換しても変わらないので、省いてください。
radix-error-zero = { $text }の分母が0です。
radix-error-comma = { $text }のコンマはあいまいです。小数点はピリオドとし、桁区切りは使わないでください。
radix-error-long = 数が上限({ $digits }桁、指数±{ $exponent })を超えています。丸めてください。
radix-error-numeral = 110、1.01、0.0(1001) のような数字列を入力してください。循環節は末尾に括弧で囲んで書きます。
radix-error-long-numeral = 数字列は、整数部が{ $whole }桁、小数部が{ $fraction }桁までです。

sheet-repeats = 循環

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-radix =
    同じ数は、どの基数 b でも書き表せます。各桁の重みは、右隣の桁の b 倍です。小数点のすぐ左を第 0 桁とし、第 i 桁の数字を dᵢ とすると、数 x は次の和になります。
    #1
    整数部 n を b で割ると、余りが最下位の数字です。小数部 f に b を掛けると、最初の数字が小数点の左に出てきます。残った部分にも同じ操作を繰り返します。
    #2
    既約分数が有限の桁で終わるのは、分母が b のべき乗を割り切るときだけです。それ以外は、2 進数で書いた 0.3 のように循環小数になります。

## The quiz

quiz-radix-digit = 桁{ $digit }、残り{ $left }
quiz-radix-divide = 整数部の残りは{ $before }です。{ $base }進数の次の桁と、その後の残りはどれですか。
quiz-radix-divide-why =
    { $kind ->
        [own] { $before } = { $left } × { $base } + { $digit }です。余りが桁になり、商が残ります。
       *[wrong] { $left } × { $base } + { $digit }は{ $total }で、{ $before }になりません。{ $base }で割った余りが桁になり、商が残ります。
    }
quiz-radix-multiply = 小数部の残りは{ $before }です。{ $base }進数の次の桁と、その後の残りはどれですか。
quiz-radix-multiply-why =
    { $kind ->
        [own] { $before } × { $base } = { $target }です。整数部が桁になり、小数部が残ります。
       *[wrong] { $before } × { $base } = { $target }ですが、{ $digit } + { $left }は{ $total }です。積の整数部が桁になり、小数部が残ります。
    }
quiz-radix-worth = { $numeral }の左から{ $number }桁目は{ $digit }です。その値はいくつですか。
quiz-radix-worth-why =
    { $kind ->
        [own] 小数点の直前を{ $unit }として数えると位は{ $own }なので、値は{ $digit } × { $own }です。
       *[wrong] それは{ $digit } × { $place }です。小数点の直前を{ $unit }として数えると、位は{ $own }です。
    }
