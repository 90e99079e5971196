huffman-title = ハフマン符号
huffman-summary = 木が1つになるまで、最も軽い2節点を併合します。これより短い語頭符号はありません。

setting-block = ブロック
setting-ties-symbols = 記号
setting-ties-merged = 併合済

huffman-example-six = 6記号
huffman-example-four = 同点のある4記号
huffman-example-ties = 同点時の2つの規則
huffman-example-ternary = 基数3、ダミーあり
huffman-example-blocks = 3次の拡大情報源
huffman-example-text = “abracadabra”
huffman-example-dyadic = ½のべき: L = H
huffman-example-skewed = 偏り大: Hと大差
huffman-example-words = 天気の単語
huffman-example-pangram = 英字すべて

huffman-rule-symbols = 記号を優先
huffman-rule-merged = 併合済を優先
huffman-table-lengths = 符号長

huffman-panel-source = 各記号の確率
huffman-panel-leaves = 初めは各記号が1つの木
huffman-panel-columns = 縮退情報源
huffman-panel-rule = { $rule }  ·  分散 { $variance }
huffman-panel-lengths = { $rule }: 符号長(平均{ $length })
huffman-panel-blocks = 1記号あたりのLはHに近づく
huffman-panel-bound = Lとその上界
huffman-axis-block = ブロック長 k
huffman-column-blocks = ブロック
huffman-figure-block = ブロック毎

huffman-count =
    { $radix ->
        [2] 2つ
       *[other] { $radix }個
    }
huffman-listing =
    { $radix ->
        [2] 記号を重み順に並べる
       *[other] ダミーを加え、重み順に並べる
    }
    節点が2つ以上ある間:
      最も軽い{ huffman-count }を選ぶ
      0{ $radix ->
        [2] と
       *[other] 〜
    }{ $last }の枝を付けて併合する
      新しい節点を重み順に入れる
    根から各符号語を読む

huffman-start =
    { $symbols ->
        [1] 記号が1つだけなので、併合するものはありません。
       *[other] { $symbols }個の記号をそれぞれ1つの木とし、確率順に並べます。まれな記号ほど深くしたいので、そこから併合を始めます。
    }
huffman-start-blocks = { $block }記号のブロック{ $symbols }個を、拡大情報源の記号とします。確率は各記号の確率の積です。元の1記号あたりをLとすると、ブロックの平均符号長は{ $block }Lです。まれなものから併合します。
huffman-start-dummies = 1回の併合で{ $radix }個の節点がまとまり、{ $fewer }個減ります。最後の併合で枝が余らないよう、重み0のダミーを{ $dummies }個加えます。未使用の符号語は、最も損の少ない位置に来ます。
huffman-pick = 最も軽い{ huffman-count }は{ $others }と{ $last }です。{ $reason }
huffman-dummies = ダミー{ $dummies }個 (0)
huffman-why-lightest = 併合すると中の記号はすべて1{ unit-digit }長くなりますが、この組なら損が最小です。
huffman-tie-symbols = { $rival }と同点ですが、記号どうしでは後のものを先に併合します。
huffman-tie-symbol-first = { $rival }と同点ですが、併合済みの節点より記号を優先します。符号長がそろいます。
huffman-tie-merged-first = { $rival }と同点ですが、記号より併合済みの節点を優先します。符号長がばらつきます。
huffman-tie-older = { $rival }と同点ですが、併合済みの節点どうしでは古い方を優先します。
huffman-tie-newer = { $rival }と同点ですが、併合済みの節点どうしでは新しい方を優先します。
huffman-sort = 節点{ $name }({ $sum })を重み順の位置に入れると、{ $left }記号の縮退情報源になります。ひと回り小さい同じ問題です。
huffman-ties = 同点時の規則を変えると符号長は変わりますが、{ name-of-length } = { $length }は同じで、どちらも最適です。記号を優先すると符号長が最もそろい、分散は{ $most }に対して{ $least }です。
huffman-ties-level = 同点時の規則を変えると符号長は変わりますが、{ name-of-length } = { $length }は同じで、どちらも最適です。ここでは符号長の分散も、ともに{ $least }です。
huffman-table-blocks = 根からの経路が各ブロックの符号語です。ブロックの平均符号長は{ $length }で、元の1記号あたりL = { $rate }{ unit-digits }です。1記号ずつの符号化では{ $single }です。
huffman-blocks = 符号長を整数にする損はブロックあたり高々1{ unit-digit }、1記号あたり高々1/kです。よってLは、単調とは限りませんがH = { $entropy }に近づきます。木は指数的に大きくなります。
huffman-left-over = そろったブロックの{ $symbols }記号を、{ $bits }{ unit-digits }から復号できました。符号器は{ $block }記号そろうまで待つので、最後の{ $left }記号はまだ送られていません。

huffman-error-block = ブロック長{ $block }では{ $count }記号になりますが、サイトで描けるのは{ $limit }記号までです。この情報源のブロック長は最大{ $longest }です。
huffman-error-lone-block = ブロック長は最大{ $longest }です。
huffman-merge = 併合して、重み{ $terms } { $equals } { $sum }の節点にします。中の記号はすべて1{ unit-digit }深くなるので、{ name-of-length }はこの重みだけ増えて{ $length }になります。

huffman-working-dummies = ダミーの数 = どの併合でも枝が余らないために必要な葉の数 − 記号の数
huffman-working-variance = 分散 = 確率 × (符号長 − 平均符号長)² の、全記号についての和
huffman-working-blocks = ブロックの数 = 記号の数の、ブロック長 k 乗
huffman-working-block = ブロックの確率 = 中の各記号の確率の積
huffman-working-rate = 平均符号長 L = ブロックあたりの平均符号長 / ブロック長 k

sheet-after-merges = { $merges }回の併合後

## The rows in “Compare the codes”

method-huffman = ハフマン
method-pairs = 2次ハフマン
method-huffman-remark = 各記号の符号語を1つに固定する符号では最短です。
method-pairs-remark = 2記号ずつ符号化し、Hとの差を½ビット以内に抑えます。葉はn²個です。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-huffman =
    平均符号長 L が最小の語頭符号を求めます。確率が最も小さい 2 つの記号を x、y とします。これらを最も深い兄弟と入れ替えても符号は長くならないので、最適な符号木の中には x と y が兄弟になるものがあります。この 2 つを併合すると、記号が 1 つ少ない縮退情報源になります。その符号の平均符号長を L′ とすると、2 つを元どおりに分けたときに増えるのは、両者の確率の和だけです。
    #1
    したがって、縮退情報源の最適な符号から、元の情報源の最適な符号が得られます。節点が 1 つになるまで併合を続けます。
    記号が 2 個以上なら、2 元符号の L とエントロピー H の差は 1 ビット未満です。k 記号のブロックごとに符号化すると、この損を k 記号で分け合えますが、符号木は指数的に大きくなります。1 記号あたりでは次のとおりです。
    #2
