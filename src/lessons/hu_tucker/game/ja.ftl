game-hu-tucker-title = 2つの木を作る
game-hu-tucker-panel-ordered = 順序を保つ木と、各節点の深さ
game-hu-tucker-node = { $name }、深さ{ $level }

game-hu-tucker-pair = 併合できる対のうち、最も軽いものを選んでください。未併合の記号はまたげません。
game-hu-tucker-pair-hint = 隣どうしの対と、間に併合済みの節点しかない対について、重みの和を求めます。和が最小の対を選び、同点なら最も左を優先します。
game-hu-tucker-merged = { $names } の重みは { $weights } = { $sum } で、併合できる対の中で最小です。新しい節点は左側の位置に入ります。
game-hu-tucker-blocked = { $left }と{ $right }の間に、未併合の{ $wall }があります。またげるのは併合済みの節点だけです。
game-hu-tucker-heavier = { $names } の重みは { $weights } = { $sum } ですが、もっと軽い対も併合できます。
game-hu-tucker-only-neighbours = { $names } の重みは { $weights } = { $sum } です。併合済みの節点はまたげるので、もっと軽い対があります。
game-hu-tucker-bad-tie = { $names } は{ $sum }で最小の同点なので、減点はありません。ただ、ここから規則どおりに進めると、順序を保つ最良の木にならない深さが出ます。同点で最も左を優先するのはこのためです。選び直してください。

game-hu-tucker-level = この木からは各記号の深さだけを残します。根の深さを0とすると、{ $name }の深さはいくつですか。
game-hu-tucker-level-hint = 根から下る枝の本数を数えます。
game-hu-tucker-level-right = { $name }の深さは{ $level }です。記号を元の順に戻し、下にそれぞれの深さを書きました。
game-hu-tucker-level-nodes = { $name }までの経路の節点は{ $level }個ですが、根の深さは0と数えます。
game-hu-tucker-level-wrong = 根から{ $name }までの枝は、{ $level }本ではありません。

game-hu-tucker-join = 各節点の数は深さです。順序を保つ木で兄弟になる、隣り合う2つを選んでください。
game-hu-tucker-join-hint = 兄弟は同じ深さにあり、対は左から決まります。同じ深さで隣り合う最初の対を探します。
game-hu-tucker-joined = { $left }と{ $right }は深さ{ $level }の兄弟なので、親の深さは{ $above }です。
game-hu-tucker-uneven = { $left }は深さ{ $level }、{ $right }は深さ{ $other }です。兄弟は同じ深さでなければなりません。
game-hu-tucker-cousins = どちらも深さ{ $level }ですが、対は左から決まります。この2つを結ぶと、{ $left }より左の節点が兄弟を失います。
game-hu-tucker-conclusion = 符号語は記号と同じ順に並び、そのような符号の中で L = { $length } は最小です。順序を問わないハフマン符号は{ $huffman }です。

game-hu-tucker-paper = この情報源のHu-Tucker符号を作り、仮の木の併合の順、符号語、平均符号長Lを求めなさい。同点の対は最も左を優先すること。
game-hu-tucker-key-merges = 併合の順は { $merges } です。
game-hu-tucker-key-code = 符号は { $code } で、L = { $length } です。

mistake-hu-tucker-crossed = 未併合の記号をまたいで併合した
mistake-hu-tucker-heavier = 最も軽いものではない対を併合した
mistake-hu-tucker-neighbours = 併合済みの節点をまたぐ対のほうが軽いのに、隣どうしを併合した
mistake-hu-tucker-level = 記号の深さを読み誤った
mistake-hu-tucker-uneven = 深さの違う節点を結んだ
mistake-hu-tucker-cousins = 深さは同じでも兄弟ではない節点を結んだ
