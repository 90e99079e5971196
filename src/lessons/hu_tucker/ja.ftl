hu-tucker-title = Hu-Tucker符号
hu-tucker-summary = 符号語が記号と同じ順に並ぶ最短の符号を、3段階で作ります。

hu-tucker-example-six = 節点をまたぐ併合
hu-tucker-example-price = 順序を保つ代償
hu-tucker-example-sorted = 確率順: 代償なし
hu-tucker-example-words = 辞書の単語

hu-tucker-chapter-combine = 併合
hu-tucker-chapter-rebuild = 整列
hu-tucker-panel-pairs = 各節点の最良の相手
hu-tucker-panel-first = 深さを求めるための仮の木
hu-tucker-panel-levels = 深さ
hu-tucker-column-left = 相手
hu-tucker-column-right = 節点
hu-tucker-column-sum = 和

hu-tucker-listing =
    間に未併合の記号がない
      最も軽い対を選び
      1つになるまで併合する
    各記号の深さを記録する
    記号を元の順に戻す
    同じ深さで隣り合う最初の対を
      1つになるまで結合する
    根から各符号語を読む

hu-tucker-start = 符号語を記号と同じ順にしたいので、記号は並べ替えません。ハフマン符号と同様に併合しますが、未併合の記号はまたげません。
hu-tucker-pick = 併合できる最も軽い対は{ $left }({ $p })と{ $right }({ $q })です。{ $reason }
hu-tucker-why-lightest = 列全体でも、これより軽い対はありません。
hu-tucker-why-across = 隣どうしではありませんが、間には併合済みの節点しかないので、またげます。
hu-tucker-why-leftmost = 同じ重みの対がほかにもありますが、最も左を優先します。
hu-tucker-why-blocked = { $first }と{ $second }の方が軽いものの、間に未併合の記号があります。
hu-tucker-combine = 併合して重み{ $sum }の節点とし、左側の位置に置きます。以後はこの節点をまたげます。Lはこの重みだけ増えて{ $length }になります。
hu-tucker-levels = 節点をまたぐ併合があったため、この木は記号の順序が乱れています。そこで深さだけを残します。同じ深さで順序を保つ木が必ずあることを、HuとTuckerが証明しました。
hu-tucker-levels-ordered = この木からは各記号の深さだけを残します。今回は節点をまたぐ併合がなく、すでに順序どおりなので、作り直しても同じ木になります。
hu-tucker-back-in-order = 記号を元の順に戻し、下にそれぞれの深さを書きます。順序を保つ木は、深さだけで決まります。
hu-tucker-join = { $left }と{ $right }は、同じ深さ{ $level }で隣り合う最初の対なので、兄弟に決まります。親の深さは{ $above }です。
hu-tucker-price = 符号語が辞書順なので、符号化したメッセージを復号せずに整列できます。その代償に、ハフマン符号の{ $huffman }より1記号あたり{ $price }ビット長くなります。
hu-tucker-free = 符号語が辞書順なので、符号化したメッセージを復号せずに整列できます。この情報源では代償はなく、ハフマン符号もL = { $length }です。

hu-tucker-working-price = 順序を保つ代償 = この符号の平均符号長 L − ハフマン符号の L

## The rows in “Compare the codes”

method-hu-tucker = Hu-Tucker
method-hu-tucker-remark = 符号語が記号と同じ順に並ぶ語頭符号では最短です。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-hu-tucker =
    符号語の辞書順が記号の順序と同じなら、メッセージを復号せずに並べ替えられます。そのような符号のうち、最短のものを求めます。平均符号長 L は、各記号 i の確率 pᵢ と深さ lᵢ だけで決まります。
    #1
    そこで、先に深さを求めます。ハフマン符号と同じく最も軽い対を併合しますが、まだ併合されていない記号は飛び越えません。できた木は順序が乱れていることもありますが、同じ深さで順序を保つ符号木が必ず存在し、それが最適になります。
    順序を保つには代償があり、ハフマン符号より短くはなりません。それでも、エントロピー H との差は 2 ビット未満です。
    #2

## The quiz

quiz-hu-tucker-pair-why =
    { $kind ->
        [own] 重みは{ $weights }で、併合できる対にこれより軽いものはありません。
        [tie] 重み{ $weights }は{ $own }と同点です。この実行では、より左にある後者を選びます。
        [blocked] 重みは{ $weights }ですが、間に未併合の記号{ $wall }があります。
       *[wrong] 重みは{ $weights }ですが、{ $own }も併合でき、その重みは{ $least }です。
    }
quiz-hu-tucker-join = 各節点の数は深さです。次に結合される隣どうしの節点はどれですか。
quiz-hu-tucker-join-why =
    { $kind ->
        [own] 同じ深さ{ $left }で隣り合う最初の対です。
        [tie] これも深さ{ $left }の兄弟なので同点で、同じ符号木になります。この実行では{ $own }が先です。
        [uneven] 深さが{ $left }と{ $right }です。兄弟は同じ深さでなければなりません。
       *[wrong] どちらも深さ{ $left }ですが、対は左から作るので、左側の節点は別の節点と兄弟になります。
    }
