proof-huffman-chapter-exchange = 交換
proof-huffman-chapter-merge = 併合
proof-huffman-chapter-induction = 帰納法
proof-huffman-figure-rival = 木TのL
proof-huffman-panel-rival = 任意の符号木T
proof-huffman-panel-merged = 縮退情報源S₁の符号木T⁻
proof-huffman-panel-optimal = { $source }の最適な符号木
proof-huffman-panel-huffman = ハフマン符号の木
proof-huffman-change = Lは{ $before }から{ $after }へ
proof-huffman-listing =
    任意の符号木Tをとる
    最も深い兄弟の葉がある
    最もまれな2記号をそこへ
    併合するとLはp + q減る
    縮退情報源を解けばよい
    2記号なら1ビットずつ
    分割してS₀まで戻る
    それがハフマン符号の木

proof-huffman-states-theorem =
    定理
    どの語頭符号 $T$ も、ハフマン符号より平均符号長が短くはならない。
proof-huffman-states-siblings =
    準備
    未使用の枝がない木には、最も深い葉で兄弟の $u$、$v$ がある。
proof-huffman-states-exchange =
    交換の補題
    よりまれな記号 $x$ を、より深い記号 $u$ と交換しても $L$ は増えない。
proof-huffman-states-merge =
    併合の補題
    兄弟の $x$、$y$ を1つの葉にすると、$L$ はその重みだけ減る。
proof-huffman-states-reduce =
    系
    最小の平均符号長を $L^*$、$S_i$ で最もまれな2記号を $x$、$y$ とすると
proof-huffman-states-base =
    帰納法の出発点
    2記号なら、1ビットずつが最適である。
proof-huffman-states-split =
    帰納法の1段
    最適な木の併合した葉を分割すると、また最適な木になる。

proof-huffman-claim = これは、この情報源の語頭符号をくじで1つ選んだものです。この木の特徴は何も使わずに、ハフマン符号がこれ以下の長さであることを示します。
proof-huffman-deepest = 未使用の枝は除けるので、ないものとします。すると最も深い葉の兄弟も葉です。ここでは{ $u }と{ $v }です。最もまれな2記号は{ $x }と{ $y }です。
proof-huffman-exchange-first = 最もまれな{ $x }を{ $u }と交換します。下がる記号の確率は上がる記号の確率以下で、動く深さは同じです。したがって符号は長くなりません。
proof-huffman-exchange-second = 同様に、2番目にまれな{ $x }を{ $u }と交換します。これは最適な木にも行えるので、最もまれな2記号が兄弟である最適な木が存在します。
proof-huffman-exchange-needless = ここでは{ $x }はすでに最も深い兄弟の位置にあり、動かす必要はありません。ほかの木なら交換でここへ移せて、符号は長くなりません。
proof-huffman-merge = { $x }と{ $y }を、重みの和をもつ1つの葉にします。これは縮退情報源S₁の符号木です。木のほかの部分がどうであれ、この2記号が1ビットずつ短くなります。
proof-huffman-reduce = よってS₀の最適な木は、S₁の最適な木の葉を1つ分割したものです。S₁とS₂についても同様で、問題は2記号の{ $last }まで小さくなります。
proof-huffman-base = { $source }は2記号です。どちらにも1ビットは必要で、1ビットずつで足ります。したがって、この木は{ $source }について最適です。
proof-huffman-split = 直前の木は{ $next }について最適でした。併合した葉を{ $words }に分割すると、どの木でも同じく、その重みだけLが増えます。よって新しい木は{ $source }について最適です。
proof-huffman-conclusion = 元の情報源に戻り、最適な木が得られました。最も軽い2節点の併合を逆にたどって作ったので、これはハフマン符号の木です。どの木Tもこれより短くはなりません。
