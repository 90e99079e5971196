shannon-title = シャノン符号
shannon-summary = 別名シャノン・ファノ（Shannon-Fano）符号。累積確率を2進数で表し、その先頭の数桁を符号語にします。

shannon-example-four = 4記号
shannon-example-skewed = 1記号が高確率
shannon-example-exact = 浮動小数点では誤る例
shannon-example-dyadic = ½のべき: 無駄なし
shannon-example-text = “abracadabra”
shannon-example-proof = 語頭符号であることの証明

shannon-panel-working = 符号長 l と累積確率 F
shannon-panel-interval = [0, 1)上の記号と、その符号語の区間
shannon-in-radix = { $radix }進表示
shannon-column-binary = Fの{ shannon-in-radix }
shannon-gap = 未使用

shannon-listing =
    確率の大きい順に並べる
    各記号について:
      l = ⌈−log{ $base } p⌉
      F = それより前のpの和
      Fの{ shannon-in-radix }を求める
      先頭のl桁を符号語にする

shannon-start = シャノン符号は記号を単位区間に並べ、各記号をその始点で表します。多くの本ではシャノン・ファノ符号とも呼びますが、ファノ符号とは別のものです。
shannon-sorted = 記号を確率の大きい順に並べます(同じなら元の順)。後の符号語が短くなることはなく、どの符号語も後のものの語頭になりません。
shannon-length = { $name }はp { $equals } { $p }で、−log{ $base } p ≈ { $information }を切り上げてl = { $length }です。区間の幅({ $width })がp以下になる最短の符号長です。
shannon-length-exact = { $name }はちょうどp = { $width }なので、切り上げなしでl = { $length }です。わずかな誤差で1{ unit-digit }損しかねないため、正確な分数で計算します。
shannon-length-lone = { $name }は必ず出るので、−log{ $base } p = 0です。符号語には1桁以上が必要なので、l = 1とします。
shannon-cumulative-first = { $name }より前に記号はないので、始点はF = 0です。
shannon-cumulative = { $name }より前の記号の確率の和はF { $equals } { $sum }で、ここが始点です。
shannon-digits = Fは{ $radix }進数で0.{ $digits }…です。小数部を{ $radix }倍して整数部を取り出すたびに、1桁ずつ求まります。
shannon-cut = { $length }桁で切ると、{ $name }の符号語は{ $word }です。以降のFはp以上、したがって{ $width }以上離れているので、同じ数字列では始まりません。
shannon-cut-last = ここで切ると、{ $name }の符号語は{ $word }です。これが最後の記号で、どの符号語も他の語頭ではありません。
shannon-unused = 符号語は区間の{ $used }しか占めず、破線の枝は未使用です。これを除くとLは{ $length }から{ $pruned }に下がります。ハフマン符号では{ $huffman }です。
shannon-unused-slight = 符号語は区間の{ $used }しか占めず、破線の枝は未使用です。そこを通るのはごくまれな記号だけなので、除いてもL = { $length }はほとんど変わりません。
shannon-unused-lone = 割り当てる記号がほかにないので、枝1は使われません。
shannon-full = 確率がすべて1/{ $radix }のべきなので、切り上げはありません。符号語が区間全体を埋め、未使用の枝もなく、L = { $length }は可能な最小値です。

shannon-working-surprise = 記号の情報量 = −log{ $base } p
shannon-working-length = 符号長 l = −log{ $base } p の切り上げ
shannon-working-cumulative = 累積確率 F = 1つ上の記号の F + その記号の p
shannon-working-filled = 占める割合 = すべての符号語の区間の幅の合計
shannon-working-pruned = 未使用の枝を除いた L = 全記号についての p × 途中で実際に分岐する回数 の和

## Other radixes, and the Shannon-Fano-Elias code

setting-view-shannon = シャノン符号
setting-view-elias = イライアスの方法
shannon-example-ternary = 基数3
shannon-example-elias = シャノン・ファノ・イライアス
shannon-panel-midpoints = 符号長 l と中点 F
shannon-unused-digits = 符号語は区間の{ $used }しか占めず、破線の枝は未使用です。この符号はL = { $length }で、同じ基数のハフマン符号では{ $huffman }です。
shannon-elias-listing =
    記号は元の順のまま
    各記号について:
      l = ⌈−log₂ p⌉ + 1
      F = 前のpの和 + 自分の半分
      Fを2進数で表す
      先頭のl桁を符号語にする
shannon-elias-start = シャノン・ファノ・イライアス符号では、並べ替えは要りません。記号を任意の順で単位区間に並べ、各記号を自分の区間の中点で表します。
shannon-elias-length = { $name }はp { $equals } { $p }で、−log₂ pの切り上げは{ $rounded }です。1ビット足してl = { $length }とすると、符号語の区間の幅{ $width }はpの半分以下になります。
shannon-elias-midpoint = { $name }の区間の中点はF { $equals } { $sum }です。前の記号の確率すべてと、自分の確率の半分の和です。
shannon-elias-cut = ここで切ると、{ $name }の符号語は{ $word }です。その区間は中点を含み、幅がp/2以下なので、記号の区間に収まります。ほかの符号語とは重なりません。
shannon-elias-unused = 1ビット多い分、L = { $length }です(ハフマン符号は{ $huffman })。しかし並べ替えが不要なので、メッセージ全体を1記号とみなせば、この損は1回で済みます。
shannon-elias-onward = それが算術符号です。
shannon-working-midpoint = 中点 F = それより前の p の和 + 自分の p の半分
shannon-working-elias-length = 符号長 l = −log₂ p の切り上げ + 1

## The rows in “Compare the codes”

method-shannon = シャノン
method-shannon-remark = 符号長をすべて切り上げます。LとHの差は1ビット以内ですが、枝が余りがちです。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-shannon =
    出やすい記号には短い符号語を与え、しかも、どの符号語もほかの符号語の語頭にならないようにします。記号を確率 pᵢ の大きい順に、[0, 1) 上にすき間なく並べます。記号 i の始点 Fᵢ を 2 進数で書き、小数点以下の最初の lᵢ 桁を符号語とします。
    #1
    後の記号の始点は少なくとも pᵢ だけ先にあるので、この lᵢ 桁のどこかが必ず異なります。したがって、語頭符号になります。
    切り上げによる損は 1 ビット未満です。そのため、記号が 2 個以上なら、平均符号長 L とエントロピー H は次の関係を満たします。ただし、多くの場合はハフマン符号のほうが短くなります。
    #2

## The quiz

quiz-shannon-length = 次は{ $name }で、p = { $p }です。符号長lはいくつですか。
quiz-shannon-length-why =
    { $kind ->
        [own] l = { $own }は、区間の幅{ $fit }がp = { $p }以下になる最短の長さです。
        [short] l = { $length }では区間の幅が{ $width }で、p = { $p }を超えます。−log{ $base } pは切り上げます。
       *[wrong] 長すぎます。l = { $own }で区間の幅{ $fit }はすでにp = { $p }以下です。
    }
quiz-shannon-sum = { $name }の累積確率Fはいくつですか。
quiz-shannon-sum-why =
    { $kind ->
        [own] Fは{ $name }より上の全記号の和で、{ $before } + { $p }です。
        [end] { $name }自身も足しています。Fは区間の始点で、{ $before } + { $p }です。
        [last] 直前の記号だけです。Fは上の全記号の和で、{ $before } + { $p }です。
       *[unsorted] 情報源の順に足しています。Fは並べ替えた順に足すので、{ $before } + { $p }です。
    }
quiz-shannon-word = { $name }はF = { $sum }、l = { $length }です。Fの{ shannon-in-radix }の最初のl桁はどれですか。
quiz-shannon-word-why =
    { $kind ->
        [own] 0.{ $word }{ $base }で始まる数は[{ $low }, { $high })で、F = { $sum }を含みます。
       *[wrong] 0.{ $word }{ $base }で始まる数は[{ $low }, { $high })で、F = { $sum }を含みません。
    }
