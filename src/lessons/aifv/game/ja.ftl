game-aifv-title = 符号化と復号
game-aifv-conclusion = 工房では、このような符号を自分で作れます。

## 工房

game-aifv-workshop = 工房
game-aifv-error-unbeatable = この情報源では、ハフマン符号より短いAIFV符号はありません。新しい演習にするか、1つの記号の確率がとても高い情報源を試してください。
game-aifv-lengths = あなた { $length }  ·  ハフマン { $huffman }  ·  最良 { $best }
game-aifv-symbol = { $name }({ $tree })
game-aifv-node = { $word }：{ $tree } のこの節点
game-aifv-make-master = マスターにする
game-aifv-make-leaf = 葉にする
game-aifv-push-down = 1段下げる

game-aifv-move = 記号を選び、次にその行き先か変え方を選んでください。
game-aifv-move-hint = 確率の高い記号を内部節点へ上げてマスターにし、その下にあった記号を00の先へ移します。マスターの次の記号はT₁で符号化されるので、T₁も短くしましょう。答えを見ると最良の符号へ1手ずつ進み、途中では規則が破れることもあります。
game-aifv-now-leaf = { $name } は { $tree } の { $word } にある葉になりました。
game-aifv-now-master = { $name } は { $tree } の { $word } にあるマスターになりました。
game-aifv-level = この符号は L = { $length } で、ハフマン符号と同じです。{ $best } まで縮められますか。
game-aifv-behind = この符号は L = { $length } で、ハフマン符号の { $huffman } より長くなっています。最良は { $best } です。
game-aifv-ahead = ハフマン符号に勝ちました。L = { $length } です。最良は { $best } です。
game-aifv-optimal = L = { $length } です(ハフマン符号は { $huffman })。木が2つのAIFV符号で、これより短いものはありません。
game-aifv-broken-leaf = { $tree } が規則に反しています。{ $name } は葉なのに、その下に { $other } があります。下に記号を持てるのはマスターだけです。
game-aifv-broken-master = { $tree } が規則に反しています。マスター { $name } の下の符号語は必ず00で続きますが、{ $other } はそうなっていません。
game-aifv-broken-start = { $tree } が規則に反しています。この木の符号語は必ず1か01で始まりますが、{ $name } はそうなっていません。
