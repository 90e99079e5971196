### ダイアログ「自分の符号を確認」。

check-source-hint = 小数、分数、出現回数({ $limit }記号まで)
check-code = あなたの符号
check-code-hint = a=0 b=10 の形、表、または情報源の順に並べた符号語。各符号語は{ $limit }桁までです。
check-button = 確認する
check-as-read = 読み取った符号: { $code }

check-error-symbols = 情報源の記号が{ $symbols }個あります。確認できるのは{ $limit }個までです。
check-error-count = 符号語は{ $words }個ですが、情報源の記号は{ $symbols }個です。情報源の順に、各記号に1つずつ符号語を書いてください。
check-error-unknown = 「{ $name }」は情報源にないか、確率が0です。
check-error-missing = 「{ $name }」の符号語がありません。情報源のすべての記号に符号語が必要です。

check-prefix = 語頭符号です
check-prefix-why = どの符号語も他の語頭ではないので一意復号可能で、符号語を読み終えた時点で記号が決まります。
check-delayed = 一意復号可能ですが、語頭符号ではありません
check-delayed-why = 2通りに読める系列はありません。ただし{ $start }の符号語が{ $whole }の語頭なので、復号には先読みが必要です。
check-ambiguous = 一意復号可能ではありません
check-ambiguous-why = 系列{ $digits }は、{ $one }とも{ $other }とも読めます。

check-optimal = 最適です
check-not-optimal = 最適ではありません
check-length-why =
    { $kind ->
        [ambiguous] 1記号あたりL = { $length }{ unit-digits }ですが、復号できない符号は比較の対象になりません。復号できる符号の最小値は{ $least }です。
        [barely] Lは1記号あたり約{ $length }{ unit-digits }です。表示できないほどわずかですが、最小値を上回ります。
        [longer] 1記号あたりL = { $length }{ unit-digits }で、最小値は{ $least }です。
       *[optimal] 1記号あたりL = { $length }{ unit-digits }です。各記号に符号語を1つ割り当てる復号可能な符号で、これより短いものはありません。
    }

check-huffman = ハフマン符号です
check-huffman-why = 同点の選び方と枝への数字の付け方をうまく選べば、最も軽い節点を併合していく手順でこの符号木が得られます。
check-not-huffman = ハフマン符号ではありません
check-not-prefix-why = ハフマンのアルゴリズムで得られるのは語頭符号だけです。
check-only-child-why = この符号木では節点{ $digits }に兄弟がなく、最後の1桁が無駄になっています。ハフマンの併合ではこのような節点はできません。
check-other-merge-why = { $number }回目の併合では、最も軽い{ $lightest }か、それと同じ重みの節点をまとめる必要があります。この符号木では{ $siblings }をまとめています。
check-optimal-anyway = { $reason }最適な符号がハフマン符号であるとは限りません。
