fano-title = ファノ符号
fano-summary = 確率順の記号を重みがほぼ等しい2組に分け、各組をさらに分けていきます。

setting-ties-earlier = 前で分割
setting-ties-later = 後ろで分割

fano-example-six = 6記号
fano-example-tie = 結果が変わる同点
fano-example-beaten = ハフマン符号より長い
fano-example-rarer = まれなのに短い
fano-example-text = “abracadabra”

fano-panel-words = 現在の符号語
fano-panel-source = 情報源
fano-panel-group = 分割する組(重み{ $weight })
fano-panel-first = 最初の分割
fano-tick-half = 半分
fano-side = { $weight }に{ $digit }
fano-side-tied = 同点: { $weight }
fano-side-worse = 次善: { $weight }

fano-listing =
    確率の大きい順に並べる
    2記号以上の各組について:
      両側の重みが最も近くなる
      位置で分割する
      上側の符号語に{ $first }を、
      下側に{ $second }を付け足す

fano-start = 1ビットの情報量は、0と1が等確率のとき最大です。そこでファノ符号は根から木を作り、各分岐をできるだけ均等にします。
fano-sorted = 記号を確率の大きい順に並べます(同じなら元の順)。全体を1つの組とし、隣り合う記号の間でだけ分割します。
fano-cut = { $last }の後で分けると、上側が{ $p }、下側が{ $q }です。差は{ $difference }で、ほかのどの位置よりも均等です。
fano-cut-pair = この組には{ $upper }と{ $lower }しかないので、分け方は1通りです。
fano-cut-earlier = { $last }の後でも{ $rival }の後でも、差は{ $difference }で同点です。規則により前で分け、上側が{ $p }、下側が{ $q }になります。
fano-cut-later = { $rival }の後でも{ $last }の後でも、差は{ $difference }で同点です。規則により後ろで分け、上側が{ $p }、下側が{ $q }になります。
fano-assign = { $upper }に{ $first }、{ $lower }に{ $second }を割り当てます。1記号だけの側は葉になり、2記号以上の側はさらに分割します。
fano-assign-both = { $upper }に{ $first }、{ $lower }に{ $second }を割り当てます。どちらも1記号なので、両方の符号語が完成です。
fano-rarer = { $rarer }は{ $likelier }よりまれなのに、符号語が短くなりました。その先の分割を考えずに分けるためです。{ $then }
fano-other-rule = 同点の扱いが結果を変えました。もう一方の規則ではL = { $other }です。{ $then }
fano-greedy = その先の分割を考えずに分けるので、最適な符号になる保証はありません。{ $then }
fano-optimal = この符号のL = { $length }はハフマン符号と同じです。
fano-beaten = ここではL = { $length }で、ハフマン符号は{ $huffman }です。

fano-working-upper = 上側の重み = 上側の記号の p の和
fano-working-lower = 下側の重み = 下側の記号の p の和
fano-working-difference = 差 = 重い側 − 軽い側
fano-working-other-rule = もう一方の同点規則での L

## The rows in “Compare the codes”

method-fano = ファノ
method-fano-remark = 上から順に均等に分割します。多くの場合は最適ですが、常にではありません。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-fano =
    1 ビットが最も多くの情報を伝えるのは、0 と 1 が等確率のときです。そこで、記号を確率の順に並べ、両側の重みが最も近くなる位置で分割し、それぞれをさらに分割していきます。片側がグループに占める割合を q とすると、その分割の 1 ビットが運ぶ情報量は h(q) ビットです。
    #1
    1 ビットの残りはむだになります。このむだにグループの確率 W を掛け、すべての分割について足すと、平均符号長 L とエントロピー H の差になります。
    #2
    ちょうど半分に分ければ、むだはありません。ただし、後の分割を考えずに分けるので、最短の符号になるとは限りません。

## The quiz

quiz-fano-cut = 次は{ $first }から{ $last }までの組を分割します。どの記号の後で分けますか。
quiz-fano-after = { $name }の後
quiz-fano-cut-why =
    { $kind ->
        [own] { $p }と{ $q }に分かれます。差は{ $difference }で、これより均等な分け方はありません。
        [tie] { $p }と{ $q }に分かれ、差{ $difference }で同点です。この実行では{ $own }の後で分けます。
       *[wrong] { $p }と{ $q }に分かれ、差は{ $difference }です。{ $own }の後なら差は{ $least }です。
    }
