tunstall-title = タンストール符号とAIVF
tunstall-summary = メッセージをフレーズに区切り、それぞれを固定長の符号語で送ります。

setting-words = 語数M

tunstall-example-eight = 3記号、符号語8個
tunstall-example-seven = 同じ3記号、符号語7個
tunstall-example-binary = 高確率の記号の連続
tunstall-example-four = 4記号、3つの木
tunstall-example-text = “abracadabra”

tunstall-chapter-grow = 成長
tunstall-chapter-parse = 分節
tunstall-chapter-rates = レート
tunstall-panel-tree = 分節木
tunstall-panel-phrases = フレーズ: { $used } / { $words }
tunstall-panel-length = 平均フレーズ長: { $mean }記号
tunstall-panel-tape = 各フレーズとその符号語
tunstall-panel-rates = 長期的な平均
tunstall-panel-sent = { $method }での結果: { $phrases }フレーズ、{ total-bits }
tunstall-table = { $tree }の符号語
tunstall-column-phrase = フレーズ
tunstall-column-next = 次
tunstall-column-mean = 記号/フレーズ
tunstall-figure-phrase = フレーズ長
tunstall-figure-goal-rate = 目標: レート
tunstall-figure-goal-redundancy = 目標: 冗長度
tunstall-figure-goal-phrase = 目標: 平均長
aivf-panel-tree = { $tree }  ·  平均長 { $mean }
aivf-key-incomplete = 子がj個 → Tⱼ
aivf-key-complete = 完全: 符号語なし

tunstall-listing =
    各記号の葉から始める
    符号語に余裕がある間:
      確率が最大の葉を選ぶ
      各記号の子を付ける
    葉に番号を付ける
tunstall-listing-parse =
    根から始める
    各記号の枝をたどる
    葉に着いたら符号語を送り
    根に戻る
aivf-listing =
    T₀の根から始める
    一致する限り枝をたどる
    その節点の符号語を送る
    子の数jを数える
    Tⱼの根から続ける

tunstall-start = { $words }個の符号語はすべて{ $bits }ビットで、長さが変わるのはフレーズの方です。フレーズが長いほど1記号あたりのビット数は減ります。最初は{ $symbols }個の記号がそれぞれフレーズです。
tunstall-pick = 確率が最大の葉は{ $phrase }({ $p })です。{ $reason }
tunstall-why = 葉を展開すると平均フレーズ長がその確率だけ増えるので、この葉が最も得です。
tunstall-tie = { $rival }と同点ですが、古い葉を優先します。どちらでも増分は同じです。
tunstall-expand = { $phrase }を、各記号を1つ足したフレーズで置き換えます。平均フレーズ長は{ $p }増えて{ $mean }記号になり、符号語は{ $words }個中{ $used }個を使います。
tunstall-words-all = 符号語を使い切ったので、葉に順に番号を付けます。{ $bits }ビットの符号語が平均{ $mean }記号を表すので、レートは{ $rate }ビット/記号です。
tunstall-words-spare = 次の展開には符号語が{ $more }個必要ですが、残りは{ $spare }個なので、葉に番号を付けます。{ $bits }ビットの符号語が平均{ $mean }記号を表すので、レートは{ $rate }ビット/記号です。
tunstall-go-on = { $name }を読むと{ $phrase }に進みます。この節点はすべての記号の子を持ち、符号語がないので、フレーズは続きます。
tunstall-send = { $name }を読むと葉に着くので、フレーズ{ $phrase }を{ $word }として送ります。復号器はこの符号語で表を引くだけです。
tunstall-send-padded = 最後の{ $name }を読んだ節点には符号語がないので、{ $phrase }まで補って{ $word }を送ります。復号器は長さを知っていて、余分を捨てます。

aivf-binary = 記号が2つだと、子が1つの節点で止まれば次の記号が確定してしまいます。そのためAIVF符号の木は1つだけで、タンストール符号より良くはなりません。
aivf-no-gain = AIVF符号は内部節点にも符号語を割り当て、木を切り替えられます。この情報源と符号語数では得がないので、最適な符号はT₀にとどまります。
aivf-first-tree = AIVF符号は{ $words }個の符号語を内部節点(ひし形)にも割り当てます。その子は確率が上位の記号なので、そこで止まれば、次の記号はそのどれでもないとわかります。
aivf-second-tree = T₁は、次の記号が{ $name }でないときの木です。根にその子が要らないので、全符号語をほかの記号で始まるフレーズに使えます。平均フレーズ長は{ $mean }記号です。
aivf-go-on = { $name }を読むと、符号語を持つ{ $phrase }に進みます。しかし次の記号{ $next }の枝もあるので、最長一致を優先します。
aivf-send-leaf = { $name }を読むと葉に着くので、{ $phrase }を{ $word }として送ります。除外できる記号はないので、次のフレーズはT₀を使います。
aivf-send-peek = { $phrase }の先には次の記号{ $next }の枝がないので、{ $word }を送ります。復号器は{ $excluded }を除外でき、双方が{ $tree }に切り替えます。
aivf-send-last = メッセージは{ $phrase }で終わります。この節点には符号語があるので、{ $word }を送ります。
tunstall-rates = 同じ{ $words }個の符号語で、平均フレーズ長はAIVFが{ $almost }記号、タンストールが{ $plain }記号です。レートはそれぞれ{ $rate }と{ $plain_rate }ビット/記号で、H = { $entropy }です。
tunstall-rates-equal = この情報源で符号語が{ $words }個なら、平均フレーズ長はどちらも{ $plain }記号です。レートは{ $rate }ビット/記号で、H = { $entropy }です。

tunstall-working-phrase = フレーズの確率 = 最後の記号を除いたフレーズの確率 × 最後の記号の確率
tunstall-working-mean = タンストール符号の平均フレーズ長N = 展開した節点の確率の和（根は1）
tunstall-working-tree = { $tree }の平均フレーズ長 = 根より下の各節点にフレーズが達する確率の和
tunstall-working-trees = AIVF符号の平均フレーズ長N = 各木についての「使われる割合 × 平均フレーズ長」の和
tunstall-working-rate = レートR = 符号語のビット数⌈log₂ M⌉ / 平均フレーズ長N
tunstall-working-redundancy = 冗長度 = レートR − エントロピーH

tunstall-error-lone = 分節木が枝分かれするには、記号が2つ以上必要です。
tunstall-error-words = { $symbols }個の記号それぞれに符号語が必要なので、Mは{ $symbols }以上にしてください。

## The rows in “Compare the codes”

method-tunstall = タンストール
method-aivf = AIVF
method-tunstall-remark = 符号語は固定長で、符号器はフレーズの終わりを待ちます。
method-aivf-remark = タンストール符号と同じ符号語数で、木を切り替えてフレーズを長くします。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-tunstall =
    この符号では M 個の符号語がすべて同じ長さで、それぞれが記号の列（フレーズ）を表します。平均フレーズ長 N が長いほど、1 記号あたりのビット数 R は小さくなります。
    #1
    分節木の葉を展開すると、その確率だけ N が増えます。そこで、タンストール符号は常に確率が最大の葉を展開します。N は、根を含む内部節点 v の確率 P(v) の和です。
    #2
    AIVF（準瞬時 VF）符号は内部節点にも符号語を与えます。そこで止まれば、次の記号はその節点のどの子でもないと分かるので、次のフレーズには、それらに符号語を割かない木を使えます。記号が 3 個以上なら、これでフレーズが長くなることがあります。

## The quiz

quiz-tunstall-leaf = 次に展開される葉はどれですか。
quiz-tunstall-leaf-why =
    { $kind ->
        [own] 確率{ $p }より大きい葉はないので、平均フレーズ長が最も伸びます。
        [tie] 確率{ $p }で同点で、伸びも同じです。この実行では古いほうの葉{ $own }を選びます。
       *[wrong] 確率は{ $p }ですが、{ $own }は{ $most }です。深さによらず、確率が最大の葉を展開します。
    }
quiz-tunstall-tree = 次の記号で、{ $tree }のフレーズ{ $phrase }が終わります。その次のフレーズはどの木で分節しますか。
quiz-tunstall-tree-why =
    { $children ->
        [0] { $phrase }は葉なので、そこで止まっても除外される記号はありません。次はT₀です。
        [1] { $phrase }には子が1個あるので、そこで止まると確率最大の記号が除外されます。次はT₁です。
       *[other] { $phrase }には子が{ $children }個あるので、そこで止まると同じ数の記号が除外されます。次は{ $own }です。
    }
