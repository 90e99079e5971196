game-ctw-title = ビットを予測する
game-ctw-error-depth = このゲームの深さは{ $least }〜{ $most }です。新しい演習にするか、レッスンで深さを変えてください。
game-ctw-error-empty = メッセージに予測するビットがありません。
game-ctw-panel-tape = これまでのビット (右端が最新)
game-ctw-panel-tape-past = これまでのビット (薄い色はメッセージより前)
game-ctw-panel-path = 経路 (PeとPwは1の確率)
game-ctw-column-beta = 新β

game-ctw-walk =
    { $walked ->
        [0] 木は{ $learnt }ビットを学習済みです。{ $number }番目のビットを予測するため、その文脈をたどります。根の子のうち、通るほうを選んでください。
       *[other] 続けて、{ $number }番目のビットの文脈の次の節点を選んでください。
    }
game-ctw-walk-hint = 1段下るごとに1ビット前までさかのぼります。節点の名前は、テープの末尾をそのままの順で書いたものです。
game-ctw-walk-right = テープの末尾は { $context } です。
game-ctw-walk-wrong = 節点 { $context } を使うのはテープの末尾が { $context } のときですが、いまは違います。

game-ctw-estimate = 節点 { $context } のPeを入力してください。自分の回数から推定した、次のビットが1である確率です。
game-ctw-estimate-hint = Pe = (1の回数 + ½) / (0の回数 + 1の回数 + 1) です。回数は「0の回数:1の回数」と書いてあります。
game-ctw-mix = 節点 { $context } のPwを入力してください。自分のPeと、下の行にある子のPwとの混合です。
game-ctw-mix-hint = Pw = (β × Pe + 子のPw) / (β + 1) です。
game-ctw-beta = ビットは { $bit } でした。節点 { $context } の新しいβを入力してください。
game-ctw-beta-hint = 新β = β × Pe / 子のPw で、どちらも実際に来たビットの確率を使います。0なら、表の値を1から引いたものです。
game-ctw-working = { $context } では { $formula } = { $result } です。

game-ctw-of-zero = { $typed } は0の確率です。表に書くのは1の確率です。
game-ctw-frequency = { $typed } は{ $total }回中{ $ones }回というそのままの頻度です。これでは確率が0になりうるので、推定では各回数に少し足します。
game-ctw-laplace = { $typed } は各回数に1を足した値です。この推定で足すのはもっと小さい数です。
game-ctw-even-mix = { $typed } は単純な平均です。βは { $beta } なので、2つの重みは同じではありません。
game-ctw-swapped-mix = { $typed } は重み { $beta } を子に付けた値です。βは節点自身の推定に付く重みです。
game-ctw-other-bit = { $typed } はもう一方のビットの確率を使った値です。来たビットは { $bit } です。
game-ctw-inverted = { $typed } は比が逆です。節点の予測が子より良かったときにβは増えます。
game-ctw-no-old-beta = { $typed } は今回のビットの比だけです。βはこれまでのすべてのビットの記録で、直前は { $beta } でした。
game-ctw-too-high = { $typed } は大きすぎます。
game-ctw-too-low = { $typed } は小さすぎます。
game-ctw-conclusion = 木は{ $count }ビットを学習しました。各ビットに根のPwを使うと、符号器は全体で約{ $cost }ビットを使います。

game-ctw-paper = 木はビット列 { $bits } を学習済みで、{ $betas } です。次のビットについて、経路と、その各節点のPeとPw(1の確率)を求めなさい。また、そのビットが { $bit } だったときの新しいβをそれぞれ求めなさい。

mistake-ctw-context = 文脈をたどり間違えた
mistake-ctw-other-bit = もう一方のビットの確率を使った
mistake-ctw-frequency = そのままの頻度をPeとした
mistake-ctw-laplace = 各回数に½ではなく1を足した
mistake-ctw-estimate = Peをそのほかの理由で間違えた
mistake-ctw-even-mix = 混合でβを使わなかった
mistake-ctw-swapped-mix = 重みβを子に付けた
mistake-ctw-mix = Pwをそのほかの理由で間違えた
mistake-ctw-inverted = βの比を逆にした
mistake-ctw-old-beta = 前のβを掛けなかった
mistake-ctw-beta = 新しいβをそのほかの理由で間違えた

## 賭けのゲーム

game-ctw-bet = CTWの裏をかく
game-ctw-panel-bet =
    { $count ->
        [0] CTWの最初の賭けは五分五分
       *[other] 直前のビットへのCTWの賭け
    }
game-ctw-panel-score = { $count }ビットに対しCTWの支払いは{ $total }
game-ctw-axis-typed = 入力したビット数
game-ctw-axis-saved = 節約ビット数
game-ctw-type = できるだけ予測されないように、あと{ $left }ビット入力してください。CTWは直前の{ $depth }ビットを見て次に賭けます。線が0より上で終われば、規則性を見抜かれたことになります。
game-ctw-type-hint = CTWは、同じ数ビットの後にこれまで続いたビットに賭けます。多くの人は0と1を切り替えすぎ、長い連続を避けがちです。
game-ctw-paid = CTWは { $bit } に{ $percent }%を賭けていたので、{ $cost }ビットを払います。
game-ctw-won = CTWの勝ちです。あなたの{ $count }ビットを{ $total }ビットで保存できました。規則性があったのです。
game-ctw-lost = あなたの勝ちです。CTWは{ $count }ビットに{ $total }ビットを使いました。学習の費用に見合う規則性は見つかりませんでした。
