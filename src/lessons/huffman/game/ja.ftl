game-huffman-title = 木を作る
game-huffman-error-radix = 手で解けるのは基数{ $most }までです。

game-huffman-merge =
    { $done ->
        [0] 平均符号長Lが最小の木を作りましょう。
       *[other] {""}
    }{ $count ->
        [2] 併合する2つの節点を選ぶか、一方をもう一方へドラッグしてください。
       *[other] 併合する{ $count }個の節点を選んでください。
    }
game-huffman-merge-hint = 併合のたびにその重みがLに加わるので、最も軽い{ $count }個を選びます。併合済みの節点も同じように比べます。
game-huffman-merged = { $names } の重みは { $weights } = { $sum } です。

game-huffman-optimal = あなたの木は L = { $length } です。この情報源にこれより短い語頭符号はありません。
game-huffman-lost = あなたの木は L = { $length }、最良の木は { $best } です。差がついたのは{ $number }回目の併合です。最も軽いのは { $lightest } でしたが、{ $weights } を選びました。
game-huffman-lucky = あなたの木は L = { $length } で最良です。ただし{ $number }回目の併合では、最も軽い { $lightest } ではなく { $weights } を選びました。ハフマンの規則とは違い、今回はたまたま損をしなかっただけです。
game-huffman-column-merges = 各併合の重み
game-huffman-go-on = この木で符号化する

game-huffman-paper = この情報源のハフマン符号を作り、符号語と平均符号長Lを求めなさい。また { $message } を符号化しなさい。
game-huffman-key-length = L = { $weights } = { $length }
game-huffman-key-code = 符号の一例は { $code } で、符号化の結果は { $digits } です。同点の扱いや枝のラベルが違えば符号語は変わりますが、Lは同じです。

mistake-huffman-not-lightest = 最も軽いものではない節点を併合した
mistake-huffman-forgot-merged = 併合済みの節点のほうが軽いのに、記号どうしを併合した
