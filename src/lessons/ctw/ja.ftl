ctw-title = 文脈木重み付け法
ctw-summary = 符号化しながら情報源を学習します。CTWはすべての木モデルを一度に混合し、正しいモデルが優勢になります。

setting-past = 過去の列
setting-by-phase = 段階
setting-view-encode = 符号化
setting-view-decode = 復号
setting-view-models = 全モデル
setting-depth-unbounded = ∞

ctw-example-find = {"{"}00, 10, 1{"}"}を発見
ctw-example-worked = 7ビットを手計算
ctw-example-long = 深さ6で10,000ビット
ctw-example-coin = 偏ったコイン
ctw-example-text = テキストのビット列
ctw-example-models = 深さ2の全5モデル
ctw-example-models-worked = 7ビット、26モデル
ctw-example-decode = 復号
ctw-example-unbounded = 深さ無制限
ctw-example-proof = 全モデルの混合である証明

error-models-depth = モデルの一覧は深さ{ $limit }(677個)までです。深さ5では458,330個になります。

ctw-panel-tree = 文脈木: 各文脈と、0の回数:1の回数
ctw-panel-tree-short = 文脈木
ctw-panel-chains = 文脈木 (鎖は1節点に縮約)
ctw-panel-decoder = 算術符号の復号器: 区間と入力
ctw-panel-models = 各モデルSの重み × Q(S)
ctw-panel-shares = Qのモデル別の内訳
ctw-panel-path = 経路: 推定を下から順に混合
ctw-panel-path-before = このビットを予測したときの経路
ctw-panel-model = 事後確率最大のモデル
ctw-panel-coder = 算術符号の符号器: 区間と出力
ctw-table = 最良モデル: 確率 { $posterior }
ctw-column-context = 文脈
ctw-column-counts = 0:1
ctw-column-gain = Pe/Pchild
ctw-column-old-beta = × 旧β
ctw-column-new-beta = = 新β
ctw-column-model = モデルS
ctw-column-weight = 重み
ctw-column-product = 積
ctw-column-posterior = 事後確率
ctw-row-others = 他{ $count }個
ctw-row-sum = 和
ctw-row-root = CTWのQ
ctw-tick-point = 符号
ctw-tape-point = 点として読む
ctw-key-chain = ×n: n節点の鎖
ctw-key-length = ·ₙ: 長さnビット
ctw-key-self = 自分を信頼
ctw-key-children = 子を信頼
ctw-key-model = 最良モデル
ctw-ladder-next = このビット
ctw-ladder-cost = { $cost } bit
ctw-guess-counts = これまで: 0が{ $zeros }回、1が{ $ones }回
ctw-guess-counts-after = { $context }の後: 0が{ $zeros }回、1が{ $ones }回
ctw-costs-cost = 合計コスト（ビット）
ctw-costs-length = 文脈の長さ（ビット）
ctw-costs-mixed = すべての長さを使うと { $cost }
ctw-narrowing-code = 2進数の0.{ $digits }を含む
ctw-tape-past = 過去
ctw-tape-output = 出力{ $count }ビット
ctw-tip = 文脈{ $context }: 0が{ $zeros }回、1が{ $ones }回。Pe(1) = { $estimate }、β = { $beta }で、自分の推定の重みは{ $trust }%です。
ctw-tip-deepest = 文脈{ $context }: 0が{ $zeros }回、1が{ $ones }回。Pe(1) = { $estimate }で、最大の深さではPw = Peです。
ctw-figure-rate = 理想レート
ctw-figure-entropy = 目標: H
ctw-figure-ideal = コスト −log₂ Q
ctw-figure-counts = 入力 → 出力
ctw-figure-probability = 列の確率 Q
ctw-figure-decoded = 復号ビット数
ctw-figure-forks = 分岐の数
ctw-large-model = 文脈{ $count }個の木

ctw-listing =
    各ビットxについて:
      文脈 ← { $depth ->
        [unbounded] 過去の全体
       *[bounded] 直前のDビット
      }
      新しいビットから順に下る
      上りながら混合:
        Pw = (β·Pe + Pchild)/(β+1)
      { $view ->
        [decode] x ← Pwで分けた点のある側
       *[encode] 根のPwでxを符号化
      }
      β ← β·Pe / Pchild; xを計数
    { $view ->
        [decode] 既知の長さで止める
       *[encode] 符号器を終端する
    }
ctw-listing-models =
    各モデルSについて:
      Γ ← Sの記述ビット数
      Q(S) ← Sの文脈でKT推定量が
        ビット列に与える確率
    Q = Σ 2^−Γ · Q(S)
    事後確率 = 2^−Γ · Q(S) / Q

ctw-start = CTWはテープの各ビットを予測しますが、まだ情報源を何も知りません。空の文脈λから深さ{ $depth }までの各節点が、その文脈に続く0と1を数えていきます。
ctw-context = 次は{ $number }ビット目で、直前の{ $context }がその文脈です。文脈は復号器にもわかるので、予測に使えます。
ctw-context-alone = 次は{ $number }ビット目です。深さ0では文脈がないので、根だけですべてのビットを予測します。
ctw-walk = 新しいビットから順に{ $context }まで下り、各節点が回数から推定します。この文脈では{ $total }回中{ $ones }回が1なので、Pe(1) = ({ $ones } + ½) / ({ $total } + 1) = { $deepest }です。
ctw-walk-unseen = 新しいビットから順に{ $context }まで下り、各節点が回数から推定します。この文脈は初めてなので、推定は五分五分のPe(1) = ½です。
ctw-mix = 上りながら、各節点は自分と子の推定をβ : 1の比で混合します。寄与が最大なのは節点{ $node }の{ $share }%で、根ではPw(1) = { $weighted }になります。
ctw-mix-unlearnt = 各節点は自分と子の推定をβ : 1で混合します。寄与が最大なのは節点{ $node }の{ $share }%です。ただし、まだ何も学習しておらず推定はすべて½なので、どう混ぜてもPw(1) = { $weighted }です。
ctw-mix-agreed = 各節点は自分と子の推定をβ : 1で混合します。寄与が最大なのは節点{ $node }の{ $share }%です。ただし、まだ推定に差がつくことを学習していないので、どう混ぜてもPw(1) = { $weighted }です。
ctw-mix-alone = 根には混合する子がないので、Pw(1)は自分の推定{ $weighted }です。
ctw-code =
    ビットは{ $bit }なので、区間をその割合{ $given }に狭めます。コストは{ $cost }ビットです。片側の半分に収まる間は区間を2倍に{ $settled ->
        [0] しますが、½をまたぐので出力はまだ確定しません
       *[other] し、出力が新たに{ $settled }ビット確定します
    }。
ctw-update-up = 経路上の各節点が{ $bit }を数えます。節点{ $node }は子より予測が良かった({ $estimate }対{ $child })ので信頼が増し、βは{ $beta }から{ $updated }になります。
ctw-update-down = 経路上の各節点が{ $bit }を数えます。節点{ $node }は子より予測が悪かった({ $estimate }対{ $child })ので信頼が減り、βは{ $beta }から{ $updated }になります。
ctw-update-even = 経路上の各節点が{ $bit }を数えます。節点{ $node }と子の予測は同じ({ $estimate })だったので、βは{ $beta }のままです。
ctw-update-close = 経路上の各節点が{ $bit }を数えます。節点{ $node }と子の予測はほぼ同じ({ $estimate })だったので、βは{ $beta }からほとんど動きません。
ctw-update-limit = 経路上の各節点が{ $bit }を数えます。節点{ $node }の予測は{ $estimate }、子の予測は{ $child }でした。βは限界値に達しているので、{ $beta }のままです。
ctw-update-alone = 根が{ $bit }を数え、次も同じビットが出る確率を少し高く見積もります。
ctw-bit = { $number }ビット目は、{ $context }に続く{ $bit }です。混合確率は{ $given }で、コストは{ $cost }ビットです。現在最も確からしいモデルは{ $model }で、確率は{ $posterior }です。
ctw-flush = 最後の区間内の1点を示すため、終端に{ total-bits }を足します。入力{ $count }ビットが{ $written }ビットになり、理想値{ $ideal }との差は2以内です。最も確からしいモデルは{ $model }です。

## Decoding

ctw-decode-start = 復号器が知っているのは、{ $written }ビットの符号語と、復号するビット数だけです。符号器と同じ空の木から始め、復号したビットで学習して同じ木を保ちます。
ctw-decode-context = { $number }ビット目は未知です。しかし直前の{ $context }は復号済みなので、復号器は符号器と同じ文脈を使えます。
ctw-decode = 復号器は、符号器と同じようにPwで区間を分けます。符号語を点として読むと、{ $bit }の部分(幅{ $given })に入ります。よって{ $number }ビット目は{ $bit }です。
ctw-decode-bit = 復号器が自分の木で区間を分けると、符号語は{ $bit }の部分(幅{ $given })に入ります。よって{ $number }ビット目は{ $bit }で、木は符号器と同じように学習します。
ctw-decode-end = { $written }ビットの符号から、メッセージ全体が戻りました。モデルは一度も送っていません。双方が同じビットから同じものを学びました。

## Unbounded depth

ctw-unbounded-start = 深さに制限がなければ、文脈は過去の全体です。子が1つの節点の鎖は、どれも同じビットを見ているので1つにまとめて記憶します。分岐は1ビットにつき高々1つ増えます。
ctw-unbounded-context =
    次は{ $number }ビット目で、文脈は過去全体です。{ $depth ->
        [0] 木にはまだ、区別すべき他の文脈がありません。
       *[other] 木にある以前の文脈と区別するには、直前の{ $depth }ビットで足ります。
    }
ctw-unbounded-walk =
    新しいビットから順に過去をたどります。以前の文脈とは{ $matched ->
        [0] すぐに
       *[other] { $matched }ビット一致した後で
    }分かれるので、そこに分岐を作ります。新しい側は何も見ていないので、Pe(1) = ½です。
ctw-unbounded-walk-zeros = 過去はまだ1本の無限の鎖で、分岐はありません。どの節点も回数が同じなので、推定も同じPe(1) = { $deepest }です。
ctw-unbounded-walk-known = この過去は同じパターンの繰り返しが多いため、{ $stored }個の分岐をたどった所を葉とみなして止まります。そこでは{ $total }回中{ $ones }回が1なので、Pe(1) = { $deepest }です。
ctw-unbounded-bit = { $number }ビット目は{ $bit }です。すべての深さの混合確率は{ $given }で、コストは{ $cost }ビットです。寄与が最大なのは節点{ $node }の{ $share }%でした。
ctw-unbounded-flush = 終端に{ total-bits }を足します。入力{ $count }ビットが{ $written }ビットになり、理想値{ $ideal }との差は2以内です。深さを選ぶ必要はなく、木の大きさも入力に比例する程度です。

## All models

ctw-models-start =
    { $count ->
        [1] 深さ0のモデルは1つです。記述にはΓ = 0ビットかかるので、重みは1です。
       *[other] 深さ{ $depth }までの木情報源のモデルは{ $count }個です。記述にΓビットかかるモデルの最初の重みは2^−Γで、合計は1です。単純なモデルほど有利に始まります。
    }
ctw-models-bit = { $number }ビット目は{ $bit }です。首位は{ $model }で、事後確率は{ $posterior }です。積の和{ $sum }は、CTWが長さ{ $depth }の経路だけで求める列の確率Qと一致します。
ctw-models-end = 和は最大の項以上なので、混合のコストは、最良モデルのコストにそのΓビットを足した値を超えません。ここでは{ $model }の{ $own } + { $cost }に対し、{ $ideal }ビットです。

## The workings

ctw-working-estimate = { $node }のPe({ $bit }) = ({ $bit }の回数 + ½) / (0の回数 + 1の回数 + 1)
ctw-working-mix = { $node }のPw({ $bit }) = (β × Pe + Pchild) / (β + 1)
ctw-working-cost = コスト = log₂(1 / 根のPw({ $bit }))
ctw-working-say = { $node }の寄与 = 上の各節点が下へ渡す割合 1 / (β + 1) × 自分に残す割合
ctw-working-new-beta = { $node }の新β = 旧β × Pe({ $bit }) / Pchild({ $bit })
ctw-working-old-beta = { $node }の旧β = 2^(これまでのビットの、より長い文脈でのコスト − 自分のPeでのコスト)
ctw-working-posterior = 事後確率 = 2^−Γ × Q(S) / Q = 2^(混合のコスト − Γ − モデルのコスト)
ctw-working-model-cost = モデルのコスト −log₂ Q(S) = 各文脈のPeによるコストの和
ctw-working-sum = Q = 全モデルについての 2^−Γ × Q(S) の和
ctw-working-total = これまでのコスト = 以前のビットのコスト + 最新のビットのコスト
ctw-working-rate = 理想レート = これまでのコスト / 符号化したビット数
ctw-working-probability = Q = 2^−(これまでのコスト)
ctw-working-entropy = H = 情報源の各文脈についての、現れる割合 × 続くビットのエントロピー の和

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-ctw =
    次のビットの予測には、過去をどこまで使えばよいでしょうか。文脈木重み付け法（CTW）は 1 つを選ばず、木情報源のモデルをすべて同時に混合します。各節点は、その文脈に続いた 0 の個数 a と 1 の個数 b から、推定値 Pe を求めます。
    #1
    これを、経路上の子の予測 Pchild と混合します。重み β は、その節点が子よりうまく予測すると大きくなります。根での混合 Pw を算術符号に使います。
    #2
    Pe と Pw は次のビットの確率です。各ビットに対する根の Pw の積が、メッセージ全体の確率 Q です。文脈木の深さに収まる任意のモデル S について、その推定値がメッセージ全体に与える確率を Q(S) とします。メッセージ全体で混合が余分に使うのは、S の記述に必要な Γ(S) ビット以下です。
    #3

## The quiz

quiz-ctw-context = 次は{ $number }ビット目です。使われる深さ{ $depth }の文脈はどれですか。古いビットから順に書きます。
quiz-ctw-context-why =
    { $kind ->
        [own] { $number }ビット目の直前のビットは{ $own }です。
        [reversed] それは木をたどるときの、新しい順です。テープの順では文脈は{ $own }です。
        [old] それは{ $last }ビット目の文脈です。そのビットが過去に加わったので、{ $own }になります。
        [ahead] 復号器がまだ知らない{ $number }ビット目自身を含んでいます。直前のビットは{ $own }です。
        [misread] 最後のビットが違います。文脈は{ $last }ビット目で終わるので、{ $own }です。
       *[short] 1ビット足りません。深さ{ $depth }の文脈は{ $own }です。
    }
quiz-ctw-estimate = 経路上の文脈{ $context }では、0が{ $zeros }回、1が{ $ones }回出ています。1のKT推定量はいくつですか。
quiz-ctw-formula = KT推定量は各回数に½を足すので、({ $ones } + ½) / ({ $total } + 1)です。
quiz-ctw-estimate-why =
    { $kind ->
        [frequency] それは単なる相対頻度で、未出現のビットの確率が0になります。{ quiz-ctw-formula }
        [laplace] それは各回数に1を足すラプラスの推定量です。{ quiz-ctw-formula }
        [zero] それは0の推定量です。{ quiz-ctw-formula }
        [whole] 1の回数にだけ1を足しています。{ quiz-ctw-formula }
       *[own] { quiz-ctw-formula }
    }
quiz-ctw-mix = 節点{ $node }はPe(1) = { $own }、β = { $beta }で、子からPw(1) = { $below }を受け取ります。この節点のPw(1)はいくつですか。
quiz-ctw-mix-formula = β : 1の比で混合するので、({ $beta } × { $own } + { $below }) / ({ $beta } + 1)です。
quiz-ctw-mix-why =
    { $kind ->
        [even] 単純な平均になるのはβ = 1のときだけです。{ quiz-ctw-mix-formula }
        [swapped] 重みβを子のほうに掛けています。{ quiz-ctw-mix-formula }
        [undivided] β + 1で割っていません。{ quiz-ctw-mix-formula }
        [alone] それは自分の推定だけの値です。{ quiz-ctw-mix-formula }
       *[own] { quiz-ctw-mix-formula }
    }
quiz-ctw-cost = 根の予測はPw(1) = { $one }で、実際のビットは{ $bit }でした。理想的なコストは何ビットですか。
quiz-ctw-cost-formula = { $bit }の確率は{ $given }だったので、コストはlog₂(1 / { $given })です。
quiz-ctw-cost-why =
    { $kind ->
        [other] それは逆のビットが来た場合のコストです。{ quiz-ctw-cost-formula }
        [whole] ちょうど1ビットになるのは確率が½のときだけです。{ quiz-ctw-cost-formula }
        [natural] それは自然対数での値です。{ quiz-ctw-cost-formula }
        [chance] それはコストではなく確率です。{ quiz-ctw-cost-formula }
       *[own] { quiz-ctw-cost-formula }
    }
quiz-ctw-beta = ビットは{ $bit }でした。節点{ $node }はβ = { $beta }、Pe(1) = { $own }で、子はPw(1) = { $below }でした。新しいβはいくつですか。
quiz-ctw-beta-formula = βに自分のPe({ $bit })を掛け、子のPw({ $bit })で割るので、{ $beta } × { $own } / { $below }です。
quiz-ctw-beta-why =
    { $kind ->
        [inverse] 分子と分母が逆です。{ quiz-ctw-beta-formula }
        [other] 来なかったほうのビットの確率を使っています。{ quiz-ctw-beta-formula }
        [afresh] 元のβを掛け忘れています。{ quiz-ctw-beta-formula }
        [same] βが変わらないのは、両者の予測が等しいときだけです。{ quiz-ctw-beta-formula }
       *[own] { quiz-ctw-beta-formula }
    }
