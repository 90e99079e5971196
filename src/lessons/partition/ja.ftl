partition-title = A*による区間分割
partition-summary = 区間を記号に分ける最適な方法を探索し、OPENリストの動きを観察します。

setting-budget = 節点数上限
setting-heuristic = 推定関数
setting-heuristic-thesis = 単純版
setting-heuristic-width = 強化版
setting-heuristic-merging = 併合版
setting-precision-2 = 2ビット
setting-precision-3 = 3ビット
setting-precision-4 = 4ビット
setting-repeat = 探索
setting-repeat-no = 1回
setting-repeat-yes = 反復

partition-example-four = 4記号
partition-example-ten = 10記号: 長い探索
partition-example-stronger = 10記号: 強化版のh
partition-example-repeated = 10記号: 最適まで反復
partition-example-three = 3記号
partition-example-skewed = 1記号が高確率
partition-example-merging = 10記号: 同等な節点を併合
partition-example-precision = 精度3
partition-example-proof = 最適性の証明

partition-chapter-search = { $state }
partition-chapter-code = 符号
partition-chapter-goal = 目標
partition-panel-open = OPEN (fの小さい順): { $count }節点
partition-panel-mixed = OPEN (順不同): { $count }節点
partition-panel-tree = 探索木と各節点のf
partition-panel-bar = 節点#{ $node }の区間
partition-panel-dropped = この子は破棄
partition-panel-chart = OPENとともにfも増加
partition-panel-candidates = ハフマン符号の区間分割と候補
partition-panel-costs = コスト: 合計{ $length }ビット/記号
partition-panel-result = { $state }から{ $tree }  ·  f = { $f }
partition-panel-effort = 推定関数ごとの展開回数
partition-column-total = 合計
partition-key-at-best = 最良時
partition-table = #{ $node }の区間
partition-column-node = 節点
partition-column-given = 割当
partition-column-interval = 区間
partition-column-cost = コスト
partition-column-share = p×コスト
partition-out = 取出
partition-take = 採用
partition-skip = 除外
partition-key-expanded = 展開済み
partition-key-open = OPEN内
partition-key-free = 空き
partition-key-hoped = hに算入
partition-key-struck = 除外済み
partition-key-next = 次
partition-axis-expansions = 展開回数
partition-axis-f = f (ビット)
partition-axis-open = OPENの節点数
partition-figure-state = 状態
partition-figure-expansions = 展開回数
partition-figure-optimal = 最適AIFVのL
partition-figure-goal = 目標の平均符号長 L
partition-figure-goal-redundancy = 目標の冗長度
partition-sheet-sums = 和
partition-sum-complete = 全記号が配置済みなのでh = 0
partition-sum-dropped = ほかの記号の場所がありません
partition-sum-width = 空いている幅に収めるのでh = { $h }
partition-sum-parent = fが減らないようにh = { $h }
partition-card-dropped = × 空きなし

partition-listing =
    OPEN ← 空の区間分割
    繰り返す:
      最小の f = g + h を取り出す
      完成していれば終了
      採用: 先頭候補を次の記号に
      除外: その候補を消す
    2つの結果をT₀, T₁と読む
partition-length-optimal = 記号の{ $share }%をT₀で、残りをT₁で符号化するので、L = { $length }です。この情報源では、最適なAIFV符号と同じ長さです。
partition-length-again = これでL = { $length }です。しかしこの木では、(1)wの長さに上乗せされる実際のコストは{ $price }ではなく{ $fair }です。そこで、この価格で両方の探索をやり直します。
partition-effort = 時間をかければ、どちらも同じ良さの区間分割を見つけます。展開は単純版で{ $thesis }回、残りの幅を配分し、同等な候補をまとめて除外する強化版で{ $width }回です。
partition-length-longer = 記号の{ $share }%をT₀で符号化するので、L = { $length }です。最適なAIFV符号は{ $optimal }です。各状態の区間分割が最適でも、符号全体が最適とは限りません。
partition-repeat = 探索を「反復」にする →

partition-opening-cost = 系列wの各桁は帯[0, 4)の半分を選び、こうして決まる区間を(0)wと書きます。ハフマン符号はこの区間による区間分割で、{ $length }ビット/記号です。もっと良い分割はあるでしょうか。
partition-opening-candidates = 記号には、系列wの区間全体(0)wか、その先頭¾の(1)wを与えます。(1)wの次の記号はその¾に収める必要があり、これが2つ目の状態[0, 3)です。そのため(1)wには価格{ $price }ビットを足します。
partition-start-whole = 節点のgは配置済みの記号のコストで、まだ0です。hは、残りの記号が重なりを無視して広い候補から順に取るとしたp×コストの和です。ここではh = { $h }で、過大評価にはなりません。
partition-start-stronger = 強化版のhは、残りの記号が残りの幅を分け合うことも考慮し、エントロピーと同様にコストの下界を求めます。ここではh = { $h }で、過大評価にはなりません。
partition-skip-alike = 除外: { $candidate }と同じ幅の候補はどれも同等なので、まとめて消します。{ partition-child }
partition-start-three-quarters = 次は2つ目の状態[0, 3)です。(1)wの次の記号はこの範囲しか使えません。[3, 4)と重なる候補は最初から除外し、h = { $h }です。
partition-child =
    子#{ $node }はf = { $g } + { $h } = { $f }で、{ $rank ->
        [0] OPEN
       *[other] OPENの{ $open }個中{ $rank }番目
    }に入ります。
partition-pop = f = g + h = { $g } + { $h } = { $f }が最小の節点#{ $node }をOPENから取り出します。次の記号は{ $name }で、残る最も広い候補は{ $candidate }です。
partition-take-child = 採用: { $name }に{ $candidate }を割り当て、gに{ $p } × { $cost }ビットを足し、重なる候補を消します。{ partition-child }
partition-take-dropped = 採用: { $name }に{ $candidate }を割り当てると、ほかの記号の場所がなくなります。この子は破棄します。
partition-skip-child = 除外: { $candidate }を消すので、残りの記号は後の候補から選びます。{ partition-child }
partition-skip-dropped = 除外: { $candidate }を消すと、残りの記号に対して候補が足りません。この子は破棄します。
partition-goal = 全記号を配置した節点#{ $node }(f = { $f })をOPENから取り出します。OPENにこれより小さいfはなく、fは減らないので、これがこの状態の最適な区間分割です。
partition-stopped = 展開が上限の{ $expansions }回に達し、OPENに{ $open }節点を残して探索を止めます。わかったのは、最適な区間分割のコストが{ $f }ビット以上ということだけです。
partition-code = 0と1を入れ替えると、2つの区間分割はAIFV符号になります。(0)wが葉、(1)wがマスター節点です。fは木の平均符号長に、マスター節点を使うたびの価格{ $price }ビットを加えたものです。
partition-candidate = { $name }:  { $cost }ビット
partition-error-budget = 展開が上限の{ $budget }回に達したため、探索を止めました。{ $advice }探索の要らないAIFV符号のレッスンも使えます。
partition-advice-both = 上限を上げるか、推定関数を「併合版」にしてください。
partition-advice-budget = 上限を上げるか、記号を減らしてください。
partition-advice-heuristic = 推定関数を「併合版」にしてください。
partition-advice-symbols = 記号を減らしてください。

## The merging search

partition-panel-states = 状態(左右対称なものは1つ)
partition-panel-round = 第{ $round }回: 各状態の最適な区間分割
partition-panel-reached = 到達する状態
partition-column-price = 価格
partition-column-expansions = 展開
partition-column-time = 割合
partition-column-length = 長さ
partition-key-reserved = 予約済み
partition-merging-listing =
    各状態について:
      OPEN ← 空の区間分割
      最小の f = g + h を取り出す
        完成していれば終了
        採用: その組から1つ置く
        除外: 次の組へ進む
        同等な節点は最良だけ残す
    状態をつないで符号にする
partition-merging-states = 精度{ $precision }ビットでは帯は[0, { $full })です。状態は記号が次の記号に残す帯の部分で、形は{ $count }種、価格はlog₂({ $full } / 幅)です。各状態の最良の区間分割を探します。
partition-merging-start = まず[0, { $full })です。候補は状態を系列の区間に縮めたもので、コストは長さ + 価格です。形と長さが同じ候補を組と呼びます。どの区間分割のコストもh = { $h }以上です。
partition-merging-pop = f = g + h = { $g } + { $h } = { $f }が最小の節点#{ $node }を取り出します。その組は{ $state }を{ $length }ビットの系列に縮めたもので、コストは{ $cost }です。
partition-merging-children =
    この候補の異なる置き方ごとに採用の子を作り、除外の子は次の組へ進みます。OPENに入る子は{ $kept }個です。{ $merged ->
        [0] {""}
       *[other] { $merged }個は、空きが同じでコストが以下の節点に併合します。
    }{ $dropped ->
        [0] {""}
       *[other] { $dropped }個は空きがなく破棄します。
    }
partition-merging-first-round = ほかの状態も同様に探索し、展開は合計{ $expansions }回です。各区間は同じ形の状態へ進むので、これらの区間分割は符号になり、L = { $length }です。
partition-merging-round = 各価格を、前回の符号でその状態に実際にかかったコストに直し、全状態を探索し直します。L = { $length }ですが、価格はまだ定まりません。
partition-merging-last-round = 直した価格では、L = { $length }が各状態のf − 価格の最小に一致します。この精度の符号はこれを下回れないので、探索は終わりです。
partition-merging-aifv = 最適なAIFV符号は{ $aifv }です。
partition-merging-as-aifv = 最適なAIFV符号と同じです。
partition-merging-code = 到達する状態は{ $count }個で、L = { $length }です。{ $comparison }各状態の区間分割が最適でも、符号全体が最適とは限りません。
partition-merging-best = 到達する状態は{ $count }個で、L = { $length }です。この精度でこれより短い符号はありません。{ $comparison }

## The workings

partition-working-class = 候補のコスト = 系列の長さ + log₂(帯の幅 / 状態の幅)
partition-working-h-least = h = 残りの記号についての、確率 × 残る候補の最小コストの和
partition-working-g = g = 配置済みの記号についての、確率×コストの和
partition-working-h = h = 未配置の記号が残りの候補を先頭から1つずつ取るとしたときの、確率×コストの和
partition-working-h-width = 幅に単価を付け、未配置の記号に最も安くなる大きさを選ばせます。h = 確率×コストの和 + 単価 × (選んだ幅 − 空いている幅)
partition-working-h-parent = 親の下界は子の下界でもあります。h = 親のf − この節点のg
partition-working-f = f = ここまでのコストg + 見積もりh
partition-working-cost = (1)wのコスト = wの長さ + 価格
partition-working-price = 価格C = log₂([0, 4)の幅 / [0, 3)の幅)
partition-working-fair = 修正後の価格 = 直前に得た符号の (T₁の平均符号長 − T₀の平均符号長) / (T₀からT₁に移る確率 + 戻る確率)
partition-working-optimal = 最適なAIFV符号のL = その符号の2つの木についての、使用割合×平均符号長の和

## The rows in “Compare the codes”

method-partition = A*区間分割
method-partition-3 = 精度3のA*
method-partition-remark = 2ビット精度の算術符号で、各状態を個別に最適化したものです。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-partition =
    系列の各桁は帯 [0, 4) の半分を選びます。記号には系列の区間全体か、その先頭 4 分の 3 を与えます。後者の次の記号は [0, 3) しか使えません。この 2 つは、精度 2 ビットの算術符号の状態でもあります。それぞれ、どの分割が最良でしょうか。確率 p の記号に帯の割合 q を与えると、−log₂ q ビットかかります。配置済みの記号について、次の和を g とします。
    #1
    A* 探索は、残りの記号のコストを決して過大にならないように見積もった h を加え、f が最小の節点を常に展開します。
    #2
    そのため、OPEN から最初に取り出される完成した分割が、その状態での最良の分割です。2 つの状態の分割を合わせると AIFV 符号になります。最適な符号とは限りませんが、価格を修正して探索を繰り返せば最適になります。
    精度がkビットなら帯は[0, 2ᵏ)になり、状態も候補もずっと増えます。私たち独自の併合探索は、候補を長さと形が同じ組ごとに扱います。節点の先行きは空き領域の形だけで決まるので、それが同じ節点は最も安いものだけを残します。「反復」にすると、その精度で最良の符号に行き着きます。

## The quiz

quiz-partition-open = 次にOPENから取り出される節点はどれですか。
quiz-partition-open-why =
    { $kind ->
        [own] f = g + hは{ $f }で、OPENにこれより小さい節点はありません。
        [tie] f = { $f }で同点です。この実行では#{ $own }を選びます。同点なら配置済みの記号が多いほう、次に古いほうが先です。
        [cheap] gは小さいですが、A*はf = g + hで選びます。この節点は{ $f }、#{ $own }は{ $least }です。
        [deep] 配置済みの記号は多いですが、A*はfで選びます。この節点は{ $f }、#{ $own }は{ $least }です。
       *[wrong] fは{ $f }ですが、#{ $own }は{ $least }です。fが最小の節点を先に取り出します。
    }
quiz-partition-take = { $name }({ $p })に{ $candidate }を割り当てます。(0)wのコストはwの長さで、(1)wはさらに{ $price }かかります。子のgはいくつですか。
quiz-partition-take-why =
    { $kind ->
        [own] 親のgにpとコストの積を足して、{ $g } + { $p } × { $cost }です。
        [wrong-price] 価格を払うのは(1)wだけなので、{ $candidate }のコストは{ $cost }です。g = { $g } + { $p } × { $cost }です。
        [unweighted] コストには確率を掛けます。g = { $g } + { $p } × { $cost }です。
        [without-parent] 配置済みの記号の分が抜けています。g = { $g } + { $p } × { $cost }です。
       *[from-f] hを含む親のfに足しています。g = { $g } + { $p } × { $cost }です。
    }
quiz-partition-hope = { $name }({ $p })に{ $candidate }
quiz-partition-skip = 除外した側の子は、{ $hopes }を見込みます。価格は{ $price }です。この子のhはいくつですか。
quiz-partition-skip-why =
    { $kind ->
        [no-price] (1)wのコストは、長さに価格を足したものです。h = { $sum }です。
        [unweighted] コストには確率を掛けます。h = { $sum }です。
        [with-g] それは配置済みの記号の分も含むfです。h = { $sum }です。
        [parent] それは親のhで、除外した候補を見込んでいます。h = { $sum }です。
       *[own] hは未配置の記号の確率×コストの和で、{ $sum }です。
    }
