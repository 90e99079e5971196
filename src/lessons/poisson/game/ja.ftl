game-poisson-title = 重みを併合する
game-poisson-error-view = 「上界」には手で進める操作がありません。レッスンで「厳密な併合」を選ぶか、新しい演習にしてください。
game-poisson-error-load = 手で解けるのはλ/Rが{ $most }までです。λを下げるか、Rを上げてください。
game-poisson-panel = あなたの木と、重み w = −p ln p

game-poisson-pair = 伝わる情報量が最大の符号を作ります。節点の重みは伝えるべき情報量で、併合のたびに1桁分の危険が加わります。併合する2つの節点を選んでください。
game-poisson-pair-hint = 損失が最も小さいのは、最も軽い2節点です。併合済みの節点も同じように比べます。
game-poisson-pair-right = { $names } が最も軽い({ $weights })ので、兄弟にします。
game-poisson-not-lightest = { $names } の重みは { $weights } です。1桁増えたときの損失がもっと小さい対があります。
game-poisson-forgot-merged = { $names } の重みは { $weights } ですが、その一方より軽い併合済みの節点があります。

game-poisson-weight = 新しい節点の下の符号語は1桁長くなり、その桁は確率q = { $survival }で届きます。この節点の重みはいくつですか。
game-poisson-weight-hint = 2つの子の重みを足して、qを掛けます。
game-poisson-weight-right = 節点の重みは{ $working }です。
game-poisson-weight-sum = { $typed }は、ハフマン符号と同じ単純な和 { $weights } です。ここでは、新しい桁が届く確率も掛けます。
game-poisson-weight-one = { $typed }は、{ $weights } の片方だけにqを掛けた値です。どちらの節点も1桁長くなります。
game-poisson-weight-wrong = { $weights } のうち割合{ $survival }が届くとき、その値は{ $typed }にはなりません。
game-poisson-conclusion = 最後の重みが、あなたの符号で伝わる情報量です。到着あたりI = { $information }ナットで、ハフマン符号では{ $huffman }です。
game-poisson-conclusion-tie = 最後の重みが、あなたの符号で伝わる情報量です。到着あたりI = { $information }ナットで、この到着率と通信路ではハフマン符号も同じです。

game-poisson-paper = 図は各記号の重みw = −p ln pで、各桁は確率q = { $survival }で届きます。伝わる情報量Iが最大の符号を作り、各併合とその重み、I、符号語を求めなさい。
game-poisson-key-code = I = { $information }で、符号の一例は { $code } です。同点の扱いや枝のラベルが違えば符号語は変わりますが、Iは同じです。

mistake-poisson-not-lightest = 最も軽いものではない節点を併合した
mistake-poisson-forgot-merged = 併合済みの節点のほうが軽いのに、記号どうしを併合した
mistake-poisson-sum = 重みを足しただけで、qを掛けなかった
mistake-poisson-one = 2つの重みの片方だけにqを掛けた
mistake-poisson-weight = 併合した重みの計算を誤った
