game-dynamic-title = 交換とずらし
game-dynamic-error-short = このメッセージでは交換もずらしも起きません。同じ記号を2回以上含めるか、新しい演習にしてください。
game-dynamic-panel = Vitterの木({ $number }番目の記号を数える途中)
game-dynamic-zero-node = ゼロ節点
game-dynamic-inner-node = { $weight }、内部節点、列の{ $number }番目

game-dynamic-swap = { $number }番目の記号は{ $name }です。回数を増やす前に、同じ重みの先頭の葉と交換します。その葉({ $name }自身のこともあります)を選んでください。順番は上の段から、各段は右から左です。
game-dynamic-swap-hint = 色の付いた葉と回数が同じ葉だけを見ます。最も上の段にあるもの、同じ段なら最も右のものが先頭です。
game-dynamic-stays = { $name }はすでに重み{ $weight }の先頭の葉なので、動きません。
game-dynamic-grows-next = { $text }この後、その重みと上の節点の重みが増えます。
game-dynamic-swap-weight = その葉の重みは{ $its }、{ $name }は{ $weight }です。交換できるのは同じ重みの葉だけです。
game-dynamic-swap-needed = { $name }より前に重み{ $weight }の葉があり、このままでは軽い葉が前に残ります。
game-dynamic-swap-short = その葉も重み{ $weight }ですが、同じ重みの葉がさらに前にあります。
game-dynamic-behind = その節点は色の付いた節点より後(下の段か、同じ段の左)です。重くなる節点は前へ動きます。

game-dynamic-slide = { $name }を数えると、色の付いた節点は重み{ $next }になります。上の段から、各段は右から左へ読んで重みが増えてはならず、同じ重みでは内部節点が先です。どの節点の位置までずらしますか。
game-dynamic-slide-hint = 葉は元の重みの内部節点を、内部節点は新しい重みの葉を追い越します。その先頭の節点を選びます。
game-dynamic-slide-short = 重み{ $its }のその節点は追い越しますが、さらに1つ前の節点も追い越します。
game-dynamic-slide-heavier = その節点の重みは{ $its }なので、重み{ $next }の節点はその後ろにとどまります。
game-dynamic-slide-equal = その節点も重み{ $its }です。同じ重みで追い越すのは、内部節点が葉を追い越す場合だけです。
game-dynamic-conclusion = 1記号につき、交換は高々1回で、あとは根へ上る途中のずらしだけです。これで、作り直さなくてもハフマン木であり続けます。

game-dynamic-paper = 記号は{ $symbols }種類です。ゼロ節点だけの木から始め、Vitterのアルゴリズムで { $message } を数えなさい(図は途中の一場面です)。交換とずらしをすべて挙げ、左の枝を0として最後の符号語を求めること。
game-dynamic-key-inner = 重み{ $weight }の内部節点
game-dynamic-key-swap = { $number }番目: { $node }を{ $other }と交換します。
game-dynamic-key-slide = { $number }番目: { $node }を{ $other }の前へずらします。
game-dynamic-key-code = 符号語は { $code } です。

mistake-dynamic-weight = 重みの違う葉と交換した
mistake-dynamic-no-swap = 必要な交換をしなかった
mistake-dynamic-backwards = 節点を列の後ろへ動かした
mistake-dynamic-short = ブロックの先頭より手前で止めた
mistake-dynamic-far = 追い越せない節点を追い越した
