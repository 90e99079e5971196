game-partition-title = 探索する
game-partition-error-budget = この情報源の探索は展開が{ $limit }回を超えるため、ゲームにはできません。
game-partition-panel-open =
    { $others ->
        [0] OPEN (古い節点から順に)
       *[other] OPEN (下位{ $others }節点は省略)
    }
game-partition-panel-node = 節点#{ $node }と、順に並べた候補

game-partition-pop-first = [0, 4)の最も安い分割を探します。OPENには根しかありません。その行を選んで取り出してください。
game-partition-pop = 次にOPENから取り出す節点を選んでください。同点ならどれでもかまいません。
game-partition-pop-later = 探索を自動で{ $count }回進めました。終わりは間近です。次にOPENから取り出す節点を選んでください。
game-partition-pop-hint = A*は、ここまでのコストと残りの見積もりの和が最小の節点を取り出します。
game-partition-pop-right = #{ $node }の f = { $f } より小さい節点はありません。
game-partition-pop-expanded = { game-partition-pop-right }今回は、その子を自動で計算しました。
game-partition-pop-wrong = #{ $node }は f = { $f } ですが、もっと小さい節点があります。
game-partition-pop-cheap = #{ $node }のコストはまだ g = { $g } ですが、hを足すと { $f } になり、もっと小さい節点があります。
game-partition-pop-complete = #{ $node }は { $f } で完成しています。しかしfがもっと小さい節点があり、そこからより安い分割が見つかるかもしれません。

game-partition-take = #{ $node }を展開します。次の候補を、一方の子は採用し、もう一方は除外します。{ $name } のその候補を選んでください。
game-partition-mind-overlaps = { $prompt }帯の上の記号と重なる候補は消してありません。
game-partition-pick-hint = 上の行から、各行は左から順に見ます。消されておらず、帯の上のどの記号とも重ならない最初の候補を選びます。
game-partition-take-right = { $candidate } が残っている最初の候補なので、{ $name } に割り当てます。
game-partition-take-dropped = { $name } には { $candidate } を割り当てることになります。ほかの記号の場所がなくなるので、この子は破棄します。
game-partition-overlaps = { $candidate } は、帯の上の記号の区間と重なります。
game-partition-used = { $candidate } はすでに除外したか、数え済みです。
game-partition-not-leftmost = { $candidate } は幅は合っていますが、その左にも候補が残っています。
game-partition-not-widest = { $candidate } は空いていますが、もっと広い候補が残っています。

game-partition-hope = #{ $node }のhを求めます。{ $name } が見込める候補を選んでください。
game-partition-hope-skip = 「除外」の子#{ $node }は { $skipped } を消します。そのhを求めるため、{ $name } が見込める候補を選んでください。
game-partition-hope-hint = hでは、残りの記号に次の候補を順に当てはめます。帯の上で空いている必要はありますが、互いに重なってもかまいません。
game-partition-hope-right = hは { $name } に { $candidate } を見込みます。

game-partition-g = 「採用」の子#{ $node }のgを入力してください。(0)wのコストはwの長さで、(1)wはさらに{ $price }かかります。
game-partition-g-hint = gは、帯の上の記号についての「確率×コスト」の和です。空語λの長さは0です。
game-partition-h = { $hoped } を見込む#{ $node }のhを入力してください。(0)wのコストはwの長さで、(1)wはさらに{ $price }かかります。
game-partition-h-hint = hは、破線の候補についての「確率×コスト」の和です。空語λの長さは0です。
game-partition-no-price = { $typed } は語の長さだけを数えた値です。(1)wには価格も加わります。
game-partition-unweighted = { $typed } はコストをそのまま足した値です。それぞれに記号の確率を掛けます。
game-partition-no-parent = { $typed } は最後の記号の分だけです。gは帯の上のすべての記号を数えます。
game-partition-is-f = { $typed } はfです。hには、すでに帯の上にある記号は入りません。
game-partition-sum-wrong =
    { $direction ->
        [high] { $typed } は { $name } としては大きすぎます。
       *[low] { $typed } は { $name } としては小さすぎます。
    }
game-partition-found = { $expansions }回の展開の後、#{ $node }が完成した節点として初めてOPENから出ました。コストは { $cost } で、OPENのどの節点からもこれより安くはなりません。

game-partition-paper = 単純な推定関数のA*で[0, 4)を探索します。(0)wのコストはwの長さで、(1)wはさらに{ $price }かかります。最初の{ $count }回の展開を行い、新しい各節点の区間とg、h、fを求めなさい。
game-partition-key = #{ $node }(親は#{ $parent })：{ $given }、g = { $g }、h = { $h }、f = { $f }

## 自由な分割

game-partition-layout = 自分で分割する
game-partition-panel-own = あなたの[0, 4)の分割
game-partition-panel-best = 探索が見つけた分割
game-partition-give = 確率{ $p }の { $name } に区間を選んでください。合計コストgを小さく抑えましょう。(0)wのコストはwの長さで、(1)wはさらに{ $price }かかります。
game-partition-to-come = { $prompt }この後に { $others } が続きます。
game-partition-give-hint = 広い区間はこの記号には安くても、残りの記号には狭くて高い区間しか残りません。どの記号にも、確率と同じくらいの割合の幅を与えましょう。
game-partition-given = { $name } に { $candidate } を割り当て、{ $sum } = { $cost } が加わります。
game-partition-no-room = { $candidate } は残りのすべてですが、まだ記号が残っています。
game-partition-as-good = あなたの分割のコストは { $cost } で、これが最小です。探索はそれを確かめるのに{ $expansions }回の展開を使います。
game-partition-dearer = あなたの分割のコストは { $cost } です。探索は{ $expansions }回の展開で、コスト { $best } の分割を見つけます。

mistake-partition-pop = fが最小でない節点をOPENから取り出した
mistake-partition-least-g = fではなくgでOPENから選んだ
mistake-partition-complete = fが最小になる前に、完成した節点を取り出した
mistake-partition-overlap = 記号の区間と重なる候補を選んだ
mistake-partition-used = 除外済みか数え済みの候補を選んだ
mistake-partition-order = 候補を順番どおりに選ばなかった
mistake-partition-price = (1)wの価格を忘れた
mistake-partition-unweighted = コストに確率を掛けなかった
mistake-partition-parent = gに前の記号の分を入れなかった
mistake-partition-f = hの代わりにfを答えた
mistake-partition-sum = gかhをそのほかの理由で間違えた
mistake-partition-no-room = ほかの記号の場所を残さなかった
