### クイズ：問いは140文字、選択肢は30文字、理由は170文字までです。

quiz-nothing = なし
quiz-on-picture =
    { $count ->
        [1] 図の中で選んでも答えられます。
       *[other] 図の中で節点を{ $count }個選んでも答えられます。
    }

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
quiz-huffman-mixed = それぞれの木の重みは、含まれる記号の確率の和です。ここでは重み順に並べていないので、重みを比べて選んでください。
quiz-coding-entropy = 符号を作る前に考えましょう。この情報源のエントロピーHは、1記号あたり何{ unit-digits }ですか。
quiz-coding-entropy-why =
    { $kind ->
        [bits] それはビット単位の値です。底は{ $radix }で、H = { $sum }です。
        [unweighted] log(1 / p)には確率pを掛けます。H = { $sum }です。
        [even] それは等確率の場合の値です。H = { $sum }です。
        [natural] それは自然対数での値です。底は{ $radix }で、H = { $sum }です。
       *[own] Hはp × log(1 / p)の和で、{ $sum }です。
    }
quiz-coding-length = 完成した符号の平均符号長Lは、1記号あたり何{ unit-digits }になりますか。
quiz-coding-length-why =
    { $kind ->
        [unweighted] 符号長には確率を掛けます。L = { $sum }です。
        [bound] それはHで、この符号はそこまで短くなりません。L = { $sum }です。
        [nodes] 数えるのは経路上の節点ではなく枝です。L = { $sum }です。
        [root] 根から出る枝の分が抜けています。L = { $sum }です。
       *[own] Lは確率×符号長の和で、{ $sum }です。
    }
quiz-coding-ready = 符号ができました。符号器がメッセージの最初の記号を受け取ります。
quiz-coding-word = 次の記号は{ $name }です。符号器はどの符号語を送りますか。
quiz-coding-path = 根から{ $name }への経路は{ $word }です。
quiz-coding-word-why =
    { $kind ->
        [reversed] それは根に向かって逆に読んだものです。{ $fact }
        [mirrored] 枝の数字が左右逆になっています。{ $fact }
        [short] 枝が1本足りません。{ $fact }
        [long] 1桁多すぎます。符号語は記号のある節点で終わります。{ $fact }
        [tree] それは別の符号木での符号語です。{ $fact }
        [huffman] それはハフマン符号での符号語です。{ $fact }
       *[own] { $fact }
    }

## AIFV符号

quiz-aifv-first-tree = 符号化はT₀から始めます。記号は木の内部のマスター節点にも置け、その下に別の記号が続きます。マスター節点の次の記号は、別の符号木で符号化します。
quiz-aifv-share = T₀からT₁へ移る確率は{ $leave }、T₁から戻る確率は{ $back }です。十分長いメッセージで、T₁が符号化する記号の割合はいくつですか。
quiz-aifv-share-formula = T₁に入る頻度と出る頻度は等しいので、割合は{ $leave } / ({ $leave } + { $back })です。
quiz-aifv-share-why =
    { $kind ->
        [other] それはT₀の割合です。{ quiz-aifv-share-formula }
        [leave] それはT₀から移る確率にすぎません。{ quiz-aifv-share-formula }
        [even] 2つの符号木の使用頻度は同じではありません。{ quiz-aifv-share-formula }
       *[own] { quiz-aifv-share-formula }
    }
quiz-aifv-length = 各符号木が使われる割合は{ $shares }です。それぞれの平均符号長は見出しにあります。符号全体のLはいくつですか。
quiz-aifv-length-why =
    { $kind ->
        [unweighted] 符号木の使用頻度は同じではありません。L = { $sum }です。
        [first] それはT₀だけの平均符号長です。L = { $sum }です。
        [swapped] 割合と符号木の対応が逆です。L = { $sum }です。
        [huffman] それはハフマン符号の平均符号長です。L = { $sum }です。
       *[own] 各符号木の平均符号長に割合を掛けて足すと、{ $sum }です。
    }
quiz-aifv-word = 次の記号は{ $name }で、符号器は{ $tree }にいます。どの符号語を送りますか。
