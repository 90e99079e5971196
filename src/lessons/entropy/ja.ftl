entropy-title = エントロピー
entropy-summary = メッセージは何ビットまで縮むでしょうか。記号の情報量を測り、どんな符号もその平均を下回れない理由を見ます。

setting-model = モデル q
setting-model-hint = 最後の章で使います。記号の順に、正の重みを1つずつ

entropy-example-four = 4つの記号
entropy-example-halves = 半分ずつ: LとHが一致
entropy-example-coin = 公平な硬貨を見誤る
entropy-example-bent = 偏った硬貨
entropy-example-die = さいころを疑いすぎる
entropy-example-backwards = 逆さまのモデル
entropy-example-text = 「abracadabra」

entropy-chapter-surprise = 情報量
entropy-chapter-code = 符号
entropy-chapter-limit = 限界
entropy-chapter-model = モデル

entropy-panel-source = 情報源は記号を次々に出す
entropy-panel-surprise = まれな記号ほど情報量が大きい
entropy-panel-entropy = 長方形の面積の和がエントロピー
entropy-panel-code = 符号は記号をビット列で表す
entropy-panel-length = 長方形の面積の和が平均符号長
entropy-panel-budget = 短い符号語ほど多くを使う
entropy-panel-trade = 符号語の長さと情報量を比べる
entropy-panel-curve = 得 = log₂(取り分 / p)
entropy-panel-model = このモデルでの各記号のコスト
entropy-panel-cross-entropy = 長方形の面積の和が交差エントロピー
entropy-panel-divergence = 損 − 得 = ダイバージェンス D = { $divergence }

entropy-heading-source = 情報源
entropy-heading-message = 典型的なメッセージ
entropy-heading-coded = { $symbols }記号で{ $bits }ビット
entropy-heading-strings = ビット列
entropy-heading-budget = 予算1のうちの取り分
entropy-quantity-surprise = 情報量 (ビット)
entropy-quantity-length = 符号語の長さ (ビット)
entropy-quantity-cost = コスト (ビット)
entropy-quantity-saving = 得 (ビット)
entropy-quantity-ratio = 取り分 / p
entropy-dots-beyond = 範囲外に{ $count }個
entropy-key-saved = 得したビット
entropy-key-lost = 損したビット

entropy-table = 記号の一覧
entropy-column-surprise = 情報量
entropy-column-cost = コスト
entropy-column-share = 取り分
entropy-column-area = 面積
entropy-figure-cross = 交差エントロピー
entropy-figure-divergence = ダイバージェンス D

entropy-listing =
    情報源の各記号について:
      情報量 = log₂(1 / p)
    H = (p × 情報量) の和
    各記号に符号語を割り当てる
    L = (p × 長さ) の和
    取り分の和は1以下
      したがって L ≥ H
    コスト = log₂(1 / q)
    D = (p × コスト) の和 − H

entropy-source = 情報源は、記号をそれぞれの確率pでランダムに選びます。そのメッセージを、できるだけ少ないビットで書くのが目標です。情報源のバーを動かすと、図も変わります。
entropy-surprise-first = 記号の情報量はlog₂(1 / p)で、pが半分になるたびに1ビット増えます。{ $name }はpが{ $p }なので{ $surprise }ビットです。長方形の幅がp、高さが情報量です。
entropy-surprise = { $name }はpが{ $p }なので、情報量log₂(1 / p)は{ $surprise }ビットです。まれな記号ほど、長方形は細く高くなります。
entropy-surprise-lone = この情報源は{ $name }しか出しません。驚きはまったくなく、pが1なら情報量log₂(1 / p)は0です。
entropy-area = エントロピーHは情報量の平均で、各長方形の面積p × 情報量の和です。長方形を平らにならすと、1記号あたりH = { $entropy }ビットの線の高さになります。
entropy-code = 符号は各記号に、符号語というビット列を割り当てます。この符号では、出やすい記号ほど符号語が短くなっています。長さの決め方は、ハフマン符号のレッスンで学びます。
entropy-code-lone = 符号は各記号に、符号語というビット列を割り当てます。記号が1つだけなら情報はありませんが、復号器が個数を数えられるように1ビットを使います。
entropy-tree = 符号木では、根から記号の葉までの経路が符号語です。どの符号語も他の符号語の先頭になっていない語頭符号なので、復号器には切れ目が必ず分かります。
entropy-length = 今度は高さが符号語の長さです。面積の和が平均符号長で、1記号あたりL = { $length }ビット、Hより{ $redundancy }だけ大きい値です。工夫すればHを下回れるでしょうか。
entropy-length-exact = 今度は高さが符号語の長さです。面積の和が平均符号長で、1記号あたりL = { $length }ビット、Hと一致します。工夫すればHを下回れるでしょうか。
entropy-budget = 符号語は、それで始まるビット列をすべて使います。この取り分は1ビットごとに半分になり、{ $length }ビットの{ $name }は{ $share }です。取り分は重ならないので、和は1以下です。
entropy-trade = { $name }の符号語は情報量より{ $saving }ビット短いのですが、それにはpより大きい取り分が必要です。pの和も1なので、他の記号の取り分が減り、そこで損をします。
entropy-trade-none = ここには情報量より短い符号語はありません。短くするにはpより大きい取り分が必要です。pの和も1なので、他の記号の取り分が減り、そこで損をします。
entropy-curve = 得が損を上回ることはあるでしょうか。得は情報量 − 長さ = log₂(取り分 / p)で、この曲線に乗ります。上に凸なので、取り分を増やす得より減らす損が大きくなります。
entropy-bound = 点をpで重み付けた平均(ひし形)は、曲線より上には出ません。その横の位置は取り分の和で1以下なので、高さH − Lは0以下です。どの語頭符号でもL ≥ Hです。
entropy-model = 本当のpはふつう分かりません。そこでモデルの推定値qを使い、理想的にはlog₂(1 / q)ビットを費やします。{ $name }はqが{ $q }で{ $cost }ビットです。モデルのバーを動かせます。
entropy-cross = 高さはモデルで決まりますが、記号は本当の確率pで出るので、幅はそのままです。面積の和がコストの平均、つまり交差エントロピーで、1記号あたり{ $cross }ビットです。
entropy-divergence = H = { $entropy }で済むところに{ $cross }かかります。差がダイバージェンスで、D = { $divergence }ビットです。モデルのバーを動かしてください。Dが0になるのは、qがすべてpに等しいときだけです。
entropy-divergence-none = このモデルは正しいので、コストはちょうどHで、ダイバージェンスDは0です。モデルのバーを動かしてください。他のどんな推定値でも、損が得を上回ります。

## Show the working

entropy-working-surprise = 情報量 = log₂(1 / p)
entropy-working-share = 予算の取り分 = 1 / 2^長さ
entropy-working-saving = 得 = 情報量 − 符号語の長さ
entropy-working-guess = 推定値 q = モデルでのその記号の重み / 重みの合計
entropy-working-cost = コスト = log₂(1 / q)
entropy-working-cross = 交差エントロピー = 全記号についての p × log₂(1 / q) の和
entropy-working-divergence = ダイバージェンス D = 交差エントロピー − エントロピー H

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-entropy =
    情報源は、記号をそれぞれの確率pでランダムに出します。記号の情報量はlog₂(1 / p)ビットで、その平均がエントロピーHです。符号は各記号に長さlビットの符号語を割り当て、その平均が平均符号長Lです。以下の和は、すべての記号について取ります。
    #1
    符号語は、十分に長いビット列のうち、それで始まるものを使います。その割合が取り分sです。語頭符号では2つの符号語で始まるビット列はないので、取り分は予算1に収まります。これがクラフトの不等式です。
    #2
    記号は、情報量に比べてlog₂(s / p)ビットの得をします。対数は上に凸なので、対数の平均は平均の対数以下です。このイェンセンの不等式から、LがHを下回らないことが分かります。
    #3
    モデルの推定値qも取り分と同じく和が1で、記号のコストは理想的にはlog₂(1 / q)ビットです。同じ議論により、コストの平均である交差エントロピーもHを下回りません。これがギブスの不等式で、超過分がダイバージェンスDです。
    #4

## The quiz

quiz-entropy-surprise = { $name }の確率は{ $p }です。情報量は何ビットですか。
quiz-entropy-surprise-right = 情報量はlog₂(1 / p)です。p = { $p }なら{ $surprise }になります。
quiz-entropy-no-logarithm = それは1 / pです。情報量はその対数、つまり1を何回2倍すればその値になるかです。
quiz-entropy-is-area = それはp × log₂(1 / p)で、長方形の面積です。情報量は長方形の高さです。
quiz-entropy-base-ten = それは底が10の対数です。ビットの底は2なので、2の対数で割ってください。
quiz-entropy-entropy = 情報量の平均であるエントロピーHは、1記号あたり何ビットですか。
quiz-entropy-length = 確率は情報源の順に{ $probabilities }です。平均符号長Lはいくつですか。
quiz-entropy-cross = このモデルのコストは、平均して1記号あたり何ビットですか。
quiz-entropy-mean-right = 各記号のビット数にpを掛けて足し合わせると、{ $mean }になります。
quiz-entropy-plain-mean = それはどの記号も同じ重さで数えています。出やすい記号ほど多く現れるので、ビット数にpを掛けます。
quiz-entropy-plain-sum = それは全記号のビット数の合計です。先にそれぞれにpを掛けます。
quiz-entropy-is-entropy = それはエントロピーHです。どの記号もちょうど情報量と同じビット数のときだけ、この値になります。
quiz-entropy-by-guesses = それはコストにqを掛けた、モデル自身の見込みです。実際の記号は本当の確率pで出ます。
quiz-entropy-share = { $name }の符号語は{ $length }ビットです。十分に長いビット列のうち、それで始まるものの割合はいくつですか。
quiz-entropy-share-right = 1ビットごとにビット列は半分に絞られるので、長さ{ $length }なら{ $share }です。
quiz-entropy-share-wrong = すべてのビット列から始めて、1ビットごとに半分にします。長さ{ $length }なら{ $share }です。
