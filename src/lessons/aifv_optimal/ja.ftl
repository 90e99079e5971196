aifv-optimal-title = 最適なAIFV符号
aifv-optimal-summary = マスター節点に価格を付けて最も安い木を選び、価格が動かなくなるまで修正します。

setting-solver = 解法
setting-solver-dp = 動的計画法
setting-solver-astar = A*探索
setting-solver-ip = 整数計画法

aifv-optimal-example-four = 4記号
aifv-optimal-example-ten = 10記号
aifv-optimal-example-far = 遠い初期値から
aifv-optimal-example-search = A*探索で
aifv-optimal-example-program = 整数計画法で

optimal-chapter-price = 価格
optimal-panel-rounds = 反復の経過
optimal-panel-levels = 各深さで最も安い選択
optimal-panel-variables = 整数計画の変数の値
optimal-column-new = 次のC
optimal-column-leaves = { $tree }の葉
optimal-column-masters = マスター
optimal-axis-cost = コスト (ビット)
optimal-axis-price = 価格 C
optimal-figure-goal = この反復の目標 L
optimal-figure-goal-redundancy = 目標の冗長度

optimal-listing =
    マスターの価格Cを決める
    繰り返す:
      最も安いT₀とT₁を選ぶ
      L₀, L₁, Q₀₁, Q₁₀を求める
      C ← (L₁ − L₀) / (Q₀₁ + Q₁₀)
    Cが変わらなければ終了

optimal-try = マスター節点は今のビットを節約しますが、次の記号を長い木T₁に送るので、価格Cを課します。これがC = { $price }で最も安い木です。Cをドラッグして変化を見てください。
optimal-level-first = C = { $price }で、配置済みの記号、空き節点、スレーブ節点の数ごとに、残りの最小コストを動的計画法で求めます。深さ0で{ $first }。{ $second }。
optimal-level = 深さ{ $level }で{ $first }。{ $second }。記号を置かない空き節点は分岐し、残りの記号は1ビットずつ長くなります。
optimal-level-none = { $tree }は何も置きません
optimal-level-leaves = { $tree }は{ $leaves }を葉に置きます
optimal-level-masters = { $tree }は{ $masters }にCを払います
optimal-level-both = { optimal-level-leaves }が、{ $masters }にはCを払います
optimal-search = C = { $price }で、それぞれの木を区間分割としてA*で探索します。2つの木の展開回数: { $effort }。
optimal-watch = この探索を見る →
optimal-program = C = { $price }で、各深さの葉とマスター節点の数を整数計画法で決めます。制約は、各深さの節点数が、それより上から伸びてくる節点の数に等しいことです。
optimal-measure = T₀は平均符号長{ $first }で、確率{ $leave }でT₁に移ります。T₁は{ $second }で、確率{ $back }で戻ります。各木のコストはCの1次式です。
optimal-reprice = 2直線はC = ({ $second } − { $first }) / ({ $leave } + { $back }) = { $fair }で交わり、その高さがこの符号のL = { $length }です。このCがマスター節点の実際のコストなので、次の価格にします。
optimal-settled = 2直線は現在の価格と同じC = { $fair }で交わります。この価格でより安い木はないので、より短い符号もありません。L = { $length }です。

## The workings

aifv-optimal-working-start = 通常の最初の価格 = log₂(4 / 3)。T₁の先頭2ビットは4通りのうち3通りしか使えないためです
aifv-optimal-working-price = { $round }回目の反復で得る価格 = (L₁ − L₀) / (Q₀₁ + Q₁₀)
aifv-optimal-working-leave = Q₀₁ = T₀のマスター節点の確率の和
aifv-optimal-working-back = Q₁₀ = T₁の葉の確率の和

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-optimal =
    2 つの符号木は互いに影響します。マスター節点はその場のビットを節約しますが、次の記号を長いほうの符号木 T₁ に送るからです。マスター節点に価格 C を付けると、2 つを別々に選べます。Tₖ の平均符号長を Lₖ、Tₖ から Tⱼ に移る確率を Qₖⱼ とし、各 k について次の値が最小の符号木を選びます。
    #1
    選んだ符号木からマスター節点の実際のコストが分かるので、それを次の価格にします。
    #2
    価格が変わらなくなれば、それより短い AIFV 符号はありません。記号が n 個のとき、各回の符号木は動的計画法により n³ のオーダーの時間で求まります。

## The quiz

quiz-aifv-optimal-share = 符号木ができました。T₀からT₁に移る確率Q₀₁はいくつですか。
quiz-aifv-optimal-masters =
    { $count ->
        [0] T₀にはマスター節点がないので、T₁には移りません。
       *[other] T₀からT₁に移るのはマスター節点{ $masters }で、確率は{ $share }です。
    }
quiz-aifv-optimal-share-why =
    { $kind ->
        [leaves] それはT₀にとどまる、T₀の葉の確率です。{ $fact }
        [back] それはT₁の葉の確率Q₁₀です。{ $fact }
        [count] 確率ではなく記号の個数を数えています。{ $fact }
       *[own] { $fact }
    }
quiz-aifv-optimal-price = 価格Cでは、T₀のコストはL₀ + Q₀₁C、T₁はL₁ − Q₁₀Cです。次の価格はいくつですか。
quiz-aifv-optimal-crossing = コストが等しくなるのは(L₁ − L₀) / (Q₀₁ + Q₁₀) = { $gap } / ({ $leave } + { $back })です。
quiz-aifv-optimal-price-why =
    { $kind ->
        [gap] それはL₁ − L₀だけです。{ quiz-aifv-optimal-crossing }
        [back] Q₀₁が抜けています。{ quiz-aifv-optimal-crossing }
        [share] それはT₁を使う割合です。{ quiz-aifv-optimal-crossing }
        [old] それは前の価格です。{ quiz-aifv-optimal-crossing }
       *[own] { quiz-aifv-optimal-crossing }
    }
