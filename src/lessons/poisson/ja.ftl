poisson-title = リアルタイム符号
poisson-summary = 記号がポアソン到着し、送信中の符号語を打ち切ります。損失が最小の符号は、ハフマン符号とは限りません。

setting-view-channel = 通信路
setting-view-search = 探索
setting-view-merge = 厳密な併合
setting-view-bounds = 上界
setting-arrival-rate = 到着率 λ
setting-channel-rate = 伝送速度 R
setting-arrivals = 到着数
setting-search = 探索法
setting-search-all = 全分割
setting-search-sorted = 昇順
setting-search-recurrence = 漸化式
setting-zero = P(0)

poisson-example-loses = ハフマンが劣る例
poisson-example-busy = 混雑した通信路
poisson-example-all = 探索: 全分割
poisson-example-sorted = 探索: 枝刈りあり
poisson-example-recurrence = 探索: 木の結合
poisson-example-merge = 厳密な併合法
poisson-example-likely = 1記号が高確率
poisson-example-bounds = 上界: ナットとビット
poisson-example-past = 公式の適用範囲外

error-zero = P(0)は0.001から0.999までの数にしてください。
error-search-limit =
    { $symbols }記号では、この探索は{ $kind ->
        [floor] 1e{ $trees }個を超える
        [about] 約{ $trees }個の
       *[exact] { $trees }個の
    }木を評価しますが、サイトの上限は{ $limit }個です。「厳密な併合」なら、同じ最適解がすぐに求まります。

poisson-optimal = 最適
poisson-figure-optimal = 最適符号のI
poisson-figure-huffman = ハフマンのI
poisson-figure-gain = ハフマンからの増加
poisson-figure-length = 最適符号のL
poisson-figure-goal-optimal = 目標: 最適なI
poisson-figure-goal-gain = 目標: 増加率
poisson-figure-goal-length = 目標: 最適符号のL
poisson-figure-survival = 1桁が届く確率 q
poisson-figure-bits = 上界 (ビット)
poisson-figure-nats = 上界 (ナット)

## The channel

poisson-chapter-arrivals = 到着
poisson-chapter-long-run = 長期の平均
poisson-panel-timeline = 同じ到着列を2つの符号で送信
poisson-panel-information = 届いた情報量 I
poisson-panel-loss = 失われた記号
poisson-axis-time = 時間
poisson-axis-arrivals = 到着数
poisson-axis-nats = ナット/到着
poisson-axis-share = 到着に占める割合
poisson-lost = 損失{ $count }
poisson-key-delivered = 送信完了
poisson-key-cut = 打切り
poisson-key-formula = 理論値

poisson-channel-listing =
    到着した各記号xについて:
      xのℓ桁を送り始める
      ℓ/R以内に次が到着したら:
        xは打ち切られ、失われる
      そうでなければ:
        −ln p(x)ナットが届く
    長期の平均Iは
      Σ −p ln p × exp(−λℓ/R)

poisson-start = 記号は単位時間に平均{ $arrivals }個ランダムに到着し、通信路はその間に{ $digits }桁を送ります。最新の記号が最も重要なので、到着があると送信中の符号語は打ち切られます。
poisson-arrival = { $name }が到着し、次の到着までに{ $room }桁送れます。
poisson-both-survive = ハフマンの{ $huffman }も最適符号の{ $optimal }も届き、それぞれ{ $nats }ナットを伝えます。
poisson-both-lost = ハフマンの{ $huffman }にも最適符号の{ $optimal }にも足りず、どちらも記号を失います。
poisson-optimal-survives = ハフマンの{ $huffman }は打ち切られますが、最適符号の{ $optimal }は届き、{ $nats }ナットを伝えます。
poisson-huffman-survives = ハフマンの{ $huffman }は届き、{ $nats }ナットを伝えます。最適符号の{ $optimal }は打ち切られます。ほかを短くした代償です。
poisson-so-far = { $count }回の到着の平均は、ハフマン符号{ $huffman }、最適符号{ $optimal }ナットです。
poisson-settling = ばらつきはならされ、平均は理論値の破線に近づきます。
poisson-end = 理論値は{ $huffman }と{ $optimal }で、Lが{ $shortest }より長い{ $length }の符号の方が{ $gain }多く伝えます。
poisson-end-as-short = 理論値は{ $huffman }と{ $optimal }です。Lはともに最小の{ $length }ですが、一方が{ $gain }多く伝えます。
poisson-end-early = 式の値は{ $huffman }と{ $optimal }ですが、この実行は短すぎて差が偶然に埋もれています。
poisson-end-equal = 理論値はどちらも{ $optimal }で、ここではハフマン符号も最適です。

## The searches

poisson-chapter-search = 探索
poisson-panel-first = 最初の木と符号長
poisson-panel-tried = 試している木と符号長
poisson-panel-last = 最後に試した木
poisson-panel-best = 暫定最良: I = { $nats }
poisson-panel-no-best = 暫定最良: なし
poisson-panel-log = 直近の木
poisson-panel-work = 各探索の計算量
poisson-axis-trees = 評価した木の数
poisson-key-distinct = 異なる符号長列
poisson-column-tree = 木
poisson-column-lengths = 符号長
poisson-note-grown = さらに分割
poisson-note-pruned = 枝刈り
poisson-note-repeat = { $first }と重複
poisson-note-best = 最良更新
poisson-figure-best = 暫定最良のI
poisson-figure-best-length = 最良の木のL
poisson-figure-evaluated = 評価した木の数
poisson-figure-repeats = 重複
poisson-figure-pruned = 枝刈りの回数

poisson-all-listing =
    grow(木)、符号長1 1から:
      葉がn個なら:
        Iを求め、最良を残す
      でなければ各葉について:
        その葉を2つに分割
        grow(新しい木)
poisson-sorted-listing =
    grow(木)、符号長1 1から:
      符号長が昇順でなければ破棄
      葉がn個なら:
        Iを求め、最良を残す
      でなければ各葉について:
        その葉を2つに分割
        grow(新しい木)
poisson-recurrence-listing =
    trees(n)、葉1個から順に:
      i = 1からn/2まで:
        trees(i)の各Aと
            trees(n − i)の各B:
          AとBを根で結合
    葉がn個の各木について:
      Iを求め、最良を残す

poisson-trees = { $trees }個の木
poisson-all-start = アルゴリズム1は、葉2個から始めて{ $symbols }個になるまで各葉を順に分割します。(n − 1)!個、ここでは{ poisson-trees }ができます。どの木でも、w = −p ln pが大きい記号ほど短い符号語にします。
poisson-sorted-start = Iは符号長だけで決まり、並び順にはよりません。そこでアルゴリズム2は、各葉を順に分割しつつ、符号長が昇順でない木を捨てます。{ $symbols }記号では{ poisson-trees }が残ります。
poisson-recurrence-start = 木は2つの小さな木を根で結合したもので、左右を入れ替えても符号長は同じです。そこでアルゴリズム3は、小さい方を左に置く結合だけを行います。{ $symbols }記号では{ poisson-trees }ができます。
poisson-first-tree = 最初の木の符号長は{ $lengths }です。
poisson-split = { $leaf }番目の葉を分割すると、符号長は{ $lengths }です。
poisson-joined = 葉{ $left }個の木(強調部分)と葉{ $right }個の木を結合すると、符号長は{ $lengths }です。
poisson-grown = 葉は{ $symbols }個中まだ{ $leaves }個なので、次はこの木の葉を分割します。
poisson-pruned = 昇順でないので、この木とその先をすべて捨てます。同じ符号長の組は、別の所で昇順に現れます。
poisson-repeat = 木{ $first }と符号長が同じなので、Iも同じです。探索はそれに気づかず、再び評価します。
poisson-best = wが大きい記号ほど短い符号語にするとI = { $nats }で、暫定最良です。
poisson-worse = I = { $nats }で、{ $best }を超えません。
poisson-search-end = 最良の符号長は{ $lengths }で、I = { $nats }です。評価した{ poisson-trees }のうち、符号長が新しいものは{ $lists }個でした。それさえnとともに指数的に増えますが、厳密な併合なら探索は不要です。

## The exact merge

poisson-panel-left = 重みの合計と、各併合のコスト
poisson-column-weight = w = −p ln p
poisson-bar-left = 残り:
poisson-bar-delivered = I =
poisson-tick-entropy = H = { $nats }

poisson-merge-listing =
    各記号の重み w = −p ln p
    q = exp(−λ/R)
    節点が2つ以上ある間:
      最も軽い2つを取り出す
      1つの節点に併合し
        重みを q (w₁ + w₂) とする
    最後の重みがI

poisson-merge-start = 各記号の重みは、エントロピーへの寄与w = −p ln pです。符号語の各桁は確率q = { $survival }で届くので、伝わる情報量はwにqの符号長乗を掛けた値です。
poisson-pick = 最も軽い2節点は{ $one }({ $first })と{ $other }({ $second })です。1桁増えたときの損失が最も小さいので、兄弟にします。
poisson-join = 新しい節点の下の符号語は1桁長くなり、届く確率はq倍になります。節点の重みを{ $survival } × ({ $first } + { $second }) ≈ { $merged }として、並べ直します。
poisson-merged = 最後の重みがI = { $optimal }です。ハフマン符号では{ $huffman }です。
poisson-merged-equal = ハフマン符号が最小にするのは損失ではなくLですが、ここでは最適でもあります。
poisson-merged-differs = ハフマン符号はpを足しますが、ここでの重みはwで、併合のたびに縮みます。そのため木が異なります。
poisson-merged-passed = 確率最大の{ $likeliest }より{ $other }の符号語が短くなります。p = 1/eを超えると、確率が高いほどwは小さいからです。
poisson-flooded = 到着が速すぎて、どの符号でもほとんど何も届きません。
poisson-one-symbol = 記号が1つだけなら意外性がなく、伝える情報もありません。どんな符号語でもI = 0です。

## The bounds

poisson-chapter-bounds = 上界
poisson-chapter-blocks = ブロック
poisson-panel-bounds = 届けられる情報量の上界
poisson-panel-lengths = ブロック長{ $bits }の最適な符号長
poisson-panel-gap = 実際の符号がナットの上界に届かない理由
poisson-axis-block = ブロック長 k (2ᵏ記号)
poisson-axis-block-nats = I (ナット/ブロック)
poisson-key-nats = 実数長 (ナット)
poisson-key-bits = 実数長 (ビット)
poisson-key-whole = 整数ビット
poisson-column-ones = 1の数
poisson-column-whole = 整数ビット
poisson-column-bits = ビット
poisson-column-nats = ナット
poisson-gap-delivered = 届く量 { $nats }
poisson-gap-rounding = 整数化 { $nats }
poisson-gap-unit = 単位の差 { $nats }

poisson-bounds-listing =
    符号長が実数なら、最大で
      I = (Σ w^β)^(1/β)
    ナットでは Σ exp(−ℓ) = 1:
      β = R / (R − λ)
    ビットでは Σ 2^(−ℓ) = 1:
      β = R ln 2 / (R ln 2 − λ)
    整数ビットでは:
      厳密な併合でIを求める

poisson-bounds-start = ここでの記号はkビットのブロックで、各ビットは確率{ $zero }で0です。符号長に実数を許すと最大のIが公式で求まり、実際の符号はそれを超えられません。その値は符号長の単位によります。
poisson-bound-nats = Takedaの論文は符号長をナットで測り、k = 1ではI = { $nats }です。しかし1ナットは1.44ビットなので、2元符号が使う通信路より44%速い通信路を考えていることになります。
poisson-bound-bits = ビットで測ると、同じ公式のRがR ln 2になり、I = { $nats }です。これが2元符号に対する公平な上界です。残る差があれば、符号長を整数にするコストです。
poisson-bound-nats-past = ナットの公式はλ < Rが条件で、λ/R = { $load }では成り立ちません。このときは1記号を時間0で送って残りを諦めるのが最良で、上界はwの最大値{ $nats }です。
poisson-bound-bits-past = ビットの公式はλ/R < ln 2が条件で、λ/R = { $load }では成り立ちません。上界はwの最大値{ $nats }です。1記号を時間0で送り、残りは諦めます。
poisson-block = ブロック長{ $bits }では{ $symbols }記号で、最適符号は{ $nats }を伝えます。
poisson-block-gap = ナットでの上界との差のうち、{ $share }%は単位の違いで、{ $rest }%が整数長の損です。
poisson-block-bits-past = λ ≥ R ln 2なのでビットの公式は成り立たず、その上界はwの最大値です。差の{ $share }%は単位の違いです。
poisson-block-both-past = λ ≥ Rなのでどちらの公式も成り立ちません。上界はともにwの最大値で、差はすべて整数化によります。

sheet-delivered = { $name }：到達

## The workings

poisson-working-survival = 1 桁が届く確率 q = e^(−λ / R)
poisson-working-weight = 重み w = −p ln p
poisson-working-information = { $name } = 全記号についての w × q^ℓ の和
poisson-working-gain = 増加率 = 最適符号の I / ハフマン符号の I − 1
poisson-working-room = 送れる桁数 = 次の到着までの時間 × R (小数第 3 位以下は切り捨て)
poisson-working-nats = 記号の情報量 (ナット) = −ln p
poisson-working-mean = ここまでの平均 = この符号が届けたナット数 / 到着数
poisson-working-merge = 併合した節点の重み = q × (w₁ + w₂)
poisson-working-trees = (n − 1)! = 1 × 2 × … × (n − 1)。木の分割の仕方は葉の数だけあります
poisson-working-bound-nats = ナットでの上界 = (Σ w^β)^(1/β)、ただし β = R / (R − λ) = { $beta }
poisson-working-bound-bits = ビットでの上界 = (Σ w^β)^(1/β)、ただし β = R ln 2 / (R ln 2 − λ) = { $beta }
poisson-working-bound-past = 公式が成り立たないときの上界は、重み w = −p ln p の最大値
poisson-working-load = 1 桁を送る間の平均到着数 = λ / R
poisson-working-blocks = k ビットのブロックの個数 = 2ᵏ
poisson-working-unit = 差のうち単位による割合 = (ナットでの上界 − ビットでの上界) / (ナットでの上界 − I)
poisson-working-rounding = 差のうち整数化による割合 = (ビットでの上界 − I) / (ナットでの上界 − I)

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-poisson =
    記号は到着率 λ のポアソン到着に従い、通信路は単位時間に R 桁を送ります。新しい記号が到着すると送信中の符号語は打ち切られるので、各桁を送り切れる確率は q です。確率 p の記号には、エントロピーのうちその記号が占める分を、重み w として与えます。
    #1
    符号語の長さを ℓ とし、すべての記号について足すと、1 回の到着あたりに届く情報量 I（ナット）になります。
    #2
    ハフマン符号は平均符号長を最小にしますが、I を最大にするとは限りません。それでも同じ考え方が使えます。最も軽い 2 つの重み w₁ と w₂ を併合し、1 桁増える分として q を掛けます。最後に残る重みが I の最大値です。
    #3

## The quiz

quiz-poisson-weight = 1桁が届く確率はq = { $survival }です。併合した節点の重みはいくつですか。
quiz-poisson-weight-why =
    { $kind ->
        [own] その下の符号語はすべて1桁伸びるので、{ $survival } × ({ $weights })です。
        [sum] それはハフマン符号の単純な和です。ここでは新しい桁も届く必要があるので、{ $survival } × ({ $weights })です。
        [one] 軽いほうだけでなく両方が1桁伸びるので、{ $survival } × ({ $weights })です。
       *[twice] 各符号語は1桁だけ伸びるのでqは1回だけ掛け、{ $survival } × ({ $weights })です。
    }
quiz-poisson-arrival = { $name }が到着し、次の到着までの時間は{ $gap }、R = { $rate }です。ハフマン符号は{ $huffman }、最適符号は{ $optimal }を送ります。届くのはどれですか。
quiz-poisson-survivors =
    { $kind ->
        [both] 両方
        [huffman] ハフマン符号だけ
        [optimal] 最適符号だけ
       *[neither] どちらも届かない
    }
quiz-poisson-arrival-why = 送れるのは{ $gap } × { $rate } ≈ { $room }桁です。ハフマン符号は{ $huffman }桁、最適符号は{ $optimal }桁必要です。
quiz-poisson-mixed = 節点(順不同)
