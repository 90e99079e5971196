huffman-title = ハフマン符号
huffman-summary = 木が1つになるまで、最も軽い2節点を併合します。これより短い語頭符号はありません。

setting-rival = 木T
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
huffman-example-proof = 最適性の証明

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

## The reduced sources

setting-view-tree = 木の併合
setting-view-reduced = 縮退情報源
huffman-example-clrs = CLRSの例
huffman-example-cover-thomas = Cover・Thomasの例
huffman-example-reduced = 縮退情報源の表
huffman-chapter-back = 戻る
huffman-list-comma = 、
huffman-reduced-listing =
    確率順に並べ、S₀とする
    残りが{ huffman-count }になるまで:
      最も軽い{ huffman-count }に数字を付ける
      併合して並べ直す
    最後の記号に1桁ずつ与える
    戻りながら、和の符号語に
      各自の数字を付け足す
huffman-reduced-start = 確率の大きい順に並べた情報源をS₀とします。併合のたびに小さい縮退情報源ができ、最後は最適な符号がひと目でわかる大きさになります。
huffman-reduced-label = { $source }で最も軽い{ huffman-count }に、数字{ $digits }を付けます。符号語は最後のこの1桁だけが違うので、以後は1つの記号とみなせます。
huffman-reduced-write = 和の{ $sum }を確率順の位置に入れ、ほかはそのまま写します。これが{ $left }記号の縮退情報源{ $source }です。
huffman-reduced-turn = { $source }の記号は{ huffman-count }だけなので、最適な符号は1桁ずつの{ $words }です。ここから逆にたどり、符号語を伸ばしていきます。
huffman-reduced-return = { $next }で、和{ $sum }の符号語は{ $word }です。{ $source }の元の記号はこれに各自の数字を付け足し、{ $words }となります。ほかの符号語はそのままです。
quiz-huffman-return = { $source }に戻ると、{ $name }の符号語はどれになりますか。

## A limit on the length, and canonical codewords

setting-canonical = 符号語の決め方
setting-canonical-no = 木から読む
setting-canonical-yes = 正準符号
setting-max-length = 符号長の上限(任意)
huffman-example-canonical = RFC 1951の正準符号
huffman-example-limited = 3ビット以内に制限
huffman-chapter-limit = 制限
huffman-chapter-canonical = 正準
huffman-error-limit = { $symbols }記号では、上限は{ $least }から{ $most }までの整数です。制限しないときは空欄にします。
huffman-error-limit-radix = 符号長を制限できるのは2元符号だけです。ここを空欄にするか、基数を2にしてください。
huffman-panel-coins = コインとパッケージのコスト
huffman-panel-coins-counted = コインとパッケージのコスト × { $total }
huffman-panel-coins-taken = 取ったコイン（色付き）
huffman-panel-canonical = 符号長の順
huffman-panel-intervals = 符号語の区間はすき間なく並ぶ
huffman-column-length = 符号長
huffman-column-coins = 制限後
huffman-depth = 深さ{ $depth }
huffman-sheet-package = パッケージ
huffman-sheet-chosen = 採用
huffman-limit-listing =
    Dビットを超える語があれば:
      深さD: 記号ごとにコイン
      深さD − 1から1まで:
        前の行を2つずつまとめる
        各記号のコインと併合する
      深さ1で2n − 2個を取る
      取ったパッケージを開く
      符号長 = 取ったコインの数
huffman-limit-kept = 最長の符号語は{ $longest }ビットで、上限の{ $limit }以内です。ハフマン符号の符号長をそのまま使います。
huffman-limit-broken = 最長の符号語は{ $longest }ビットですが、上限は{ $limit }です。印の葉を上げ、代わりにほかの葉を下げる必要があります。パッケージ・マージ法は、損が最小の方法を見つけます。
huffman-limit-coins = 符号語は、深さが1増えるごとに記号の重みを1回払います。この1回分をコインと呼びます。これは最も深い深さ{ $depth }のコインを、安い順に並べたものです。
huffman-limit-package =
    深さ{ $below }の節点2つは、深さ{ $depth }の節点1つ分の場所を取ります。そこで安い順に2つずつパッケージにします。コストはその和です。{ $odd ->
        [1] 余った1つは捨てます。
       *[0] { "" }
    }
huffman-limit-merge = 各記号には深さ{ $depth }のコインもあります。取る場所はパッケージと同じなので、安い順の1列に併合します。同点ならコインが先です。
huffman-limit-choose = 葉がn個の完全な木には枝が2n − 2本あり、この行の1項目が1本に当たります。n = { $symbols }なので、安い順に{ $count }個を取ります。
huffman-limit-unpack = パッケージを取ると、その中身も取ることになります。{ $packages }組あり、深さ{ $depth }の安い順の{ $count }個です。
huffman-limit-count = 取ったコインの数が、その記号の符号長です。上限内ではこれが最短で、{ name-of-length } = { $length }です。制限がなければ{ $own }でした。
huffman-limit-count-level = 取ったコインの数が、その記号の符号長です。ここでは制限による損はほとんどなく、{ name-of-length } = { $length }です。
huffman-canonical-listing =
    符号長順、同じなら入力順
    最初の符号語はすべて0
    以降の各記号について:
      直前の符号語に1を足す
      符号長まで0を付け足す
huffman-canonical-sort = 符号の短さは符号長だけで決まります。そこで木は忘れ、記号を符号長の順(同じなら入力順)に並べます。符号語は決まった規則で作ります。
huffman-canonical-sort-limited = パッケージ・マージ法で決まるのは符号長だけです。記号を符号長の順(同じなら入力順)に並べ、正準符号の符号語を作ります。
huffman-canonical-first = { $name }は先頭なので、符号語はすべて0の{ $word }です。
huffman-canonical-next = { $name }の符号長は直前と同じなので、次の数{ $before } + 1 = { $word }が符号語です。
huffman-canonical-longer = 次の数は{ $before } + 1 = { $sum }です。{ $name }の符号長は{ $length }なので、0を付け足して{ $word }とします。
huffman-canonical-table = これが正準符号です。符号長さえわかれば同じ符号語を作れるので、ファイルには符号長だけを書けば済みます。ZIP、PNG、JPEGはこの方法で符号を送ります。
quiz-huffman-canonical = 直前の符号語は{ $before }で、{ $name }の符号長は{ $length }です。正準符号の符号語はどれですか。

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
