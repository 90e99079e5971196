game-fano-title = 分割する
game-fano-panel-row = 確率順の記号と、p、現在の符号語
game-fano-between = { $left }と{ $right }の間で分ける

game-fano-cut = 色の付いた組({ $first }から{ $last }まで)を、両側の重みができるだけ近くなるように分けます。はさみを選んでください。
game-fano-cut-hint = 色の付いた組の中で、位置ごとに左側と右側のpを合計し、差が最も小さい位置を選びます。
game-fano-cut-right = 左側が{ $left }、右側が{ $right }です。差は{ $difference }で、これより均等な位置はありません。左側に{ $first }、右側に{ $second }を割り当てます。
game-fano-cut-tied = 左側が{ $left }、右側が{ $right }で、差は{ $difference }です。同点の位置がもう1つあり、どちらでも正解です。左側に{ $first }、右側に{ $second }を割り当てます。
game-fano-cut-uneven = 左側が{ $left }、右側が{ $right }で、差は{ $difference }です。もっと均等な位置があります。
game-fano-cut-counted = 記号の個数は同じになりますが、比べるのは重みです。左側が{ $left }、右側が{ $right }で、差は{ $difference }あります。

game-fano-length = どの記号も1つずつに分かれ、符号が完成しました。平均符号長Lはいくつですか。
game-fano-length-hint = 各記号のpに符号語の桁数を掛けて、すべて足します。
game-fano-length-wrong = 各項の和は{ $typed }にはなりません。最初の項は{ $p } × { $length }です。
game-fano-length-unweighted = それは合計{ $digits }桁を{ $symbols }個で割った値で、確率がすべて等しい場合の平均です。確率の高い符号語ほど多く送られます。
game-fano-optimal = あなたの符号は L = { $length } です。この情報源にこれより短い語頭符号はありません。
game-fano-beaten = あなたの符号は L = { $length }、ハフマン符号は { $best } です。分割はすべて正しいのですが、どの分割も後の分割を考えていないためです。

game-fano-paper = この情報源のファノ符号を作り、符号語と平均符号長Lを求めなさい。分割の左側に{ $first }を割り当て、同点のときは{ $ties ->
        [earlier] 左
       *[later] 右
    }の位置で分けること。

mistake-fano-uneven = 最も均等ではない位置で分割した
mistake-fano-counted = 重みではなく記号の個数を半分にした
mistake-fano-length = 平均符号長の計算を誤った
mistake-fano-unweighted = 確率を掛けずに符号長を平均した
