shannon-example-four = 4記号
shannon-example-skewed = 1記号が高確率
shannon-example-exact = 浮動小数点では誤る例
shannon-example-dyadic = ½のべき: 無駄なし
shannon-example-text = “abracadabra”

shannon-panel-working = 符号長 l と累積確率 F
shannon-panel-interval = [0, 1)上の記号と、その符号語の区間
shannon-column-binary = Fの2進表示
shannon-gap = 未使用

shannon-listing =
    確率の大きい順に並べる
    各記号について:
      l = ⌈−log₂ p⌉
      F = それより前のpの和
      Fを2進数で表す
      先頭のl桁を符号語にする

shannon-start = シャノン符号は記号を単位区間に並べ、各記号をその始点で表します。日本の講義ではシャノン・ファノ符号とも呼びますが、ファノ符号とは別のものです。
shannon-sorted = 記号を確率の大きい順に並べます(同じなら元の順)。後の符号語が短くなることはなく、どの符号語も後のものの語頭になりません。
shannon-length = { $name }はp { $equals } { $p }で、−log₂ p ≈ { $information }を切り上げてl = { $length }です。区間の幅({ $width })がp以下になる最短の符号長です。
shannon-length-exact = { $name }はちょうどp = { $width }なので、切り上げなしでl = { $length }です。わずかな誤差で1ビット損しかねないため、正確な分数で計算します。
shannon-length-lone = { $name }は必ず出るので、−log₂ p = 0です。符号語には1桁以上が必要なので、l = 1とします。
shannon-cumulative-first = { $name }より前に記号はないので、区間はF = 0から始まります。
shannon-cumulative = { $name }より前の記号の確率の和はF { $equals } { $sum }で、ここが区間の始点です。
shannon-digits = Fは2進数で0.{ $digits }…です。小数部を2倍して整数部を取り出すたびに、1桁ずつ求まります。
shannon-cut = { $length }桁で切ると、{ $name }の符号語は{ $word }です。以降のFはp以上、したがって{ $width }以上離れているので、同じ数字列では始まりません。
shannon-cut-last = ここで切ると、{ $name }の符号語は{ $word }です。これが最後の記号で、どの符号語も他の語頭ではありません。
shannon-unused = 符号語は区間の{ $used }しか占めず、破線の枝は未使用です。これを除くとLは{ $length }から{ $pruned }に下がります。ハフマン符号では{ $huffman }です。
shannon-unused-slight = 符号語は区間の{ $used }しか占めず、破線の枝は未使用です。そこを通るのはごくまれな記号だけなので、除いてもL = { $length }はほとんど変わりません。
shannon-unused-lone = 割り当てる記号がほかにないので、枝1は使われません。
shannon-full = 確率がすべて½のべきなので、切り上げはありません。符号語が区間全体を埋め、未使用の枝もなく、L = { $length }は可能な最小値です。
