game-arithmetic-title = 区間を狭める
game-arithmetic-error-view = 手で解けるのは「厳密な区間」だけです。レッスンでその表示を選ぶか、新しい演習にしてください。
game-arithmetic-error-message = 手で解くには、メッセージが確率{ $least }以上の記号で始まる必要があります。

game-arithmetic-low = メッセージの先頭 { $message } を符号化します。{ $number }番目の記号は{ $name }で、[{ $low }, { $high })のうちその部分を残します。その部分の下端はいくつですか。
game-arithmetic-low-hint = { $name }より左の記号のpを合計します。それに区間の幅を掛け、区間の下端を足します。
game-arithmetic-low-right = { $name }より前の記号が区間の{ $share }を占めるので、下端は{ $working }です。
game-arithmetic-high = [{ $low }, { $high })のうち{ $name }の部分の上端はいくつですか。
game-arithmetic-high-hint = { $name }自身を含めて、そこまでの記号のpを合計します。それに区間の幅を掛け、区間の下端を足します。
game-arithmetic-high-right = { $name }までの記号が区間の{ $share }を占めるので、上端は{ $working }です。
game-arithmetic-other-end = { $typed }は、{ $name }の部分の反対側の端です。
game-arithmetic-unscaled = { $typed }は、[0, 1)での{ $name }の割合をそのまま使った値です。[{ $low }, { $high })の幅を掛ける必要があります。
game-arithmetic-unshifted = { $typed }は下端からの距離にすぎません。区間の始まりは0ではなく{ $low }です。
game-arithmetic-elsewhere = { $typed }は[{ $low }, { $high })の約{ $along }%の位置で、{ $name }の部分のこの端とは一致しません。
game-arithmetic-outside = { $typed }は[{ $low }, { $high })の外です。区間は狭まることしかありません。

game-arithmetic-code = この記号列の区間は、色の付いた[{ $low }, { $high })です。ビット列は、それで始まる数全体を表します。2進区間がこの中に収まる最短のビット列を選んでください。
game-arithmetic-code-hint = 上の行から順に見て、色の付いた範囲からはみ出さない最初の枠を選びます。
game-arithmetic-code-right = { $bits }の区間{ $interval }は[{ $low }, { $high })に収まります。これより広い2進区間は収まりません。
game-arithmetic-code-outside = { $bits }の区間{ $interval }は[{ $low }, { $high })からはみ出します。これでは別のメッセージに復号されかねません。
game-arithmetic-code-long = { $bits }の区間{ $interval }は収まりますが、もっと短いビット列でも収まります。
game-arithmetic-conclusion = 符号は{ $bits }です。長さ{ $length }と、この記号列の情報量{ $information }ビットとの差は2未満です。

game-arithmetic-paper = 記号を図の順に[0, 1)へ並べ、{ $message } を算術符号化しなさい。各記号の後の区間と、最後の区間に収まる最も広い2進区間のビット列を求めること。
game-arithmetic-key-code = 符号は{ $bits }です。同じ長さの2進区間がほかにも収まるなら、それも正解です。

mistake-arithmetic-other-end = 記号の部分の下端と上端を取り違えた
mistake-arithmetic-unscaled = 記号の割合に区間の幅を掛け忘れた
mistake-arithmetic-unshifted = 区間の下端を足し忘れた
mistake-arithmetic-end = 区間の端の計算を誤った
mistake-arithmetic-sticks-out = メッセージの区間からはみ出す2進区間を選んだ
mistake-arithmetic-long = 必要より長い符号を選んだ
