game-tunstall-title = 木を育てる
game-tunstall-error-words = 記号が{ $symbols }個のとき、手で解けるのはM = { $most }までです。
game-tunstall-panel = 分節木: 葉{ $leaves }個、符号語{ $words }個

game-tunstall-leaf = 葉はフレーズ(数はその確率)で、{ $words }個の符号語を1つずつ使います。フレーズができるだけ長くなるよう、展開する葉を選んでください。符号語が足りなければ止めます。
game-tunstall-leaf-hint = 展開すると、1個の葉が{ $symbols }個になります。符号語が足りるなら、木全体で確率が最大の葉を選びます。
game-tunstall-expanded = { $phrase }の確率{ $p }が最大です。子の確率は、これに各記号のpを掛けた値です。葉は{ $leaves }個になりました。
game-tunstall-leaf-wrong = { $phrase }を展開しても、平均フレーズ長は{ $p }しか増えません。もっと増える葉があります。
game-tunstall-leaf-short = { $phrase }は短いフレーズですが、長さは関係ありません。展開しても、平均フレーズ長は{ $p }しか増えません。
game-tunstall-overfull = { $phrase }を展開すると葉が{ $leaves }個になりますが、符号語は{ $words }個しかありません。
game-tunstall-stop = 展開を止める
game-tunstall-stop-right = もう1回展開すると葉は{ $leaves }個から{ $after }個になりますが、符号語は{ $words }個しかありません。
game-tunstall-stop-early = 符号語{ $words }個に対して葉は{ $leaves }個なので、まだ展開できます。

game-tunstall-length = 木が完成しました。平均フレーズ長Nは何記号ですか。
game-tunstall-length-hint = 展開するたびに、その節点の確率だけ増えます。根を1として、展開した節点の確率をすべて足します。
game-tunstall-length-root = { $typed }には根の分が入っていません。どのフレーズにも最初の1記号があります。
game-tunstall-length-unweighted = { $typed }はフレーズ長の単純な平均です。確率の高いフレーズほど重く数えます。
game-tunstall-length-wrong = 根と、展開した節点の確率の和は、{ $typed }にはなりません。
game-tunstall-conclusion = { $bits }ビットの符号語が平均{ $mean }記号を表すので、レートは{ $rate }ビット/記号です。エントロピーは{ $entropy }です。

game-tunstall-paper = 符号語を{ $words }個以内として、この情報源のタンストール符号の分節木を作りなさい。フレーズ、平均フレーズ長N、レートR(ビット/記号)を求めること。
game-tunstall-key-phrases = フレーズは { $phrases } です。同点があれば別のフレーズにもなりますが、Nは同じです。

mistake-tunstall-unlikely = 確率が最大ではない葉を展開した
mistake-tunstall-short = 長いフレーズのほうが確率が高いのに、短いフレーズを展開した
mistake-tunstall-overfull = 符号語が足りないのに展開した
mistake-tunstall-early = まだ展開できるのに止めた
mistake-tunstall-root = 平均フレーズ長に根の分を入れ忘れた
mistake-tunstall-unweighted = 確率を掛けずにフレーズ長を平均した
mistake-tunstall-length = 平均フレーズ長の計算を誤った
