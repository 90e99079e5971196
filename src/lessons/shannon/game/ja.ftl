game-shannon-title = 表を埋める
game-shannon-error-rare = 手で解ける符号語は{ $most }桁までなので、どの確率も1/{ $share }以上にしてください。
game-shannon-panel-digits = 符号語の各桁(上は位の重み)

game-shannon-length = { $name }はp = { $p }です。符号長lはいくつですか。
game-shannon-length-hint = lは−log₂ pの切り上げです。1を何回半分にすればp以下になるかを数えます。
game-shannon-length-right = { $width } ≤ { $p } < { $wider }なので、l = { $length }です。
game-shannon-first-right = { $width } ≤ { $p } < { $wider }なので、l = { $length }です。最初の記号の始点はF = 0なので、符号語は{ $word }です。
game-shannon-length-short = l = { $length }では符号語の区間の幅が{ $width }となり、p = { $p }を超えます。
game-shannon-length-long = l = { $length }は長すぎます。もっと短くても、区間の幅はp = { $p }以下になります。

game-shannon-sum = { $name }の累積確率F([0, 1)上での始点)はいくつですか。
game-shannon-sum-hint = この行より上の行のpをすべて足します。
game-shannon-sum-right = { $name }より上の記号の確率の和は、F = { $working }です。
game-shannon-sum-own-p = { $typed }には{ $name }自身の確率が入っています。それは終点で、Fは始点です。
game-shannon-sum-last = { $typed }は{ $above }のpだけです。Fは{ $name }より上の記号すべての和です。
game-shannon-sum-wrong = 最初の記号から{ $above }までの和は、{ $typed }にはなりません。

game-shannon-word = { $name }の符号語は、F = { $sum }の2進表示の小数点以下{ $length }桁です。左の位から順に、0か1を選んでください。
game-shannon-word-hint = Fを2倍すると、その整数部が次の数字です。整数部を取り除き、残りをまた2倍します。
game-shannon-word-right = 小数部を2倍していくと{ $doublings }となります。整数部を並べた{ $word }が符号語です。
game-shannon-word-wrong = 0.{ $word }₂で始まる数の範囲は[{ $low }, { $high })で、F = { $sum }は含まれません。
game-shannon-word-of-p = 0.{ $word }₂はpの2進表示の先頭です。符号語はF = { $sum }から作ります。

game-shannon-conclusion = 符号が完成しました。どの符号語も他の語頭ではありません。L = { $length }で、ハフマン符号は{ $huffman }です。
game-shannon-paper = 表の記号の順で、この情報源のシャノン符号を作りなさい。各記号について、符号長l、累積確率F、符号語を求めること。

mistake-shannon-rounded-down = −log₂ pを切り捨てた
mistake-shannon-length = 符号長の計算を誤った
mistake-shannon-own-p = 累積確率にその記号自身のpを含めた
mistake-shannon-sum = 累積確率の計算を誤った
mistake-shannon-digits-of-p = Fではなくpを2進数にした
mistake-shannon-digits = Fの2進表示の数字を誤った
