### クイズ：問いは140文字、選択肢は30文字、理由は170文字までです。

quiz-nothing = なし

## 語頭符号

quiz-coding-symbol = 復号器がテープの次の1桁を読みます。どの記号を出力しますか。
quiz-coding-symbol-why =
    { $kind ->
        [own] 根から読んだ桁は{ $read }で、これは{ $name }の符号語です。
       *[wrong] { $name }の符号語は{ $word }ですが、根から読んだ桁は{ $read }です。
    }
quiz-huffman-merge =
    { $count ->
        [2] 次に併合される2つの節点はどれですか。
       *[other] 次に併合される{ $count }個の節点はどれですか。
    }
quiz-huffman-merge-why =
    { $kind ->
        [own] 重みは{ $weights }で、これより軽い節点はありません。
        [tie] 重みは{ $weights }で同点なので、これも正解です。この実行では{ $own }を選びます。
       *[wrong] 重みは{ $weights }ですが、{ $own }は{ $least }です。記号か併合済みの節点かによらず、最も軽いものを併合します。
    }
