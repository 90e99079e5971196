game-kraft-title = 符号を判定する
game-kraft-error-large = 手で解けるのは、符号語が2〜{ $words }個で、それぞれ{ $digits }桁までの符号です。
game-kraft-error-suffixes = 手で解ける語尾は{ $most }個までですが、この符号ではそれを超えます。新しい演習にするか、符号語を短くしてください。
game-kraft-panel = 符号語と、見つけた語尾
game-kraft-card-suffix = { $digits }(語尾)

game-kraft-sum = この符号は復号できるでしょうか。まず符号長を調べます。基数{ $radix }でのクラフト和はいくつですか。
game-kraft-sum-hint = l桁の符号語は単位区間の1/{ $radix }ˡを占めます。すべての符号語について足します。
game-kraft-sum-within = { $working }です。1以下なので、復号できるかどうかは符号語しだいです。
game-kraft-sum-over = { $working }です。1を超えるので、2通りに読める系列が必ずあります。語尾を調べて見つけましょう。
game-kraft-sum-wrong = 各符号語の幅の和は{ $typed }にはなりません。たとえば{ $word }の幅は{ $width }です。

game-kraft-match-first = 2通りの読み方は、一方が他方の語頭である符号語からしか始まりません。そのような2つを選ぶか、「照合できる組はない」を選んでください。
game-kraft-match = カードを2枚選んでください(少なくとも1枚は符号語)。一方が他方で始まって新しい語尾が余るか、2枚が等しい組です。なければ「照合できる組はない」を選びます。
game-kraft-match-hint = 符号語と語尾のそれぞれについて、先頭の数字を各符号語と比べます。語尾が符号語と等しい場合も含めます。
game-kraft-match-right = { $long }は{ $short }で始まるので、照合できます。
game-kraft-match-none = { $long }は{ $short }で始まらないので、同じ系列の続きにはなれません。
game-kraft-match-end = { $long }は{ $short }で終わりますが、系列は先頭から読みます。
game-kraft-match-known = { $long }は{ $short }で始まりますが、余る{ $suffix }はすでに見つけた語尾です。
game-kraft-stop = 照合できる組はない
game-kraft-stop-right = 新しい語尾が余る組はなく、符号語と等しい語尾もありません。判定は終わりです。
game-kraft-stop-early = 新しい語尾が余る組か、何も余らない組が、まだあります。

game-kraft-suffix = 一方の読み方は{ $long }、もう一方は{ $short }と続きます。余る語尾はどれですか。
game-kraft-suffix-hint = 長いほうの先頭から、短いほうを取り除きます。
game-kraft-nothing = 何も余らない
game-kraft-suffix-right = { $long }は{ $short }の後に{ $suffix }が続いたものです。この語尾を{ $set }に加えます。
game-kraft-suffix-wrong = { $short }の後に{ $suffix }を続けると{ $short }{ $suffix }で、{ $long }にはなりません。
game-kraft-suffix-longer = { $long }は{ $short }より長いので、数字が余ります。
game-kraft-caught-up = どちらも{ $long }なので何も余らず、2つの読み方が同時に終わります。判定は終わりです。

game-kraft-class = この符号はどの種類ですか。
game-kraft-class-hint = 同じ符号語があるか、何も余らない組があったか、他の語頭になる符号語があるかを、この順に確かめます。
game-kraft-singular = 特異
game-kraft-ambiguous = 非特異だが一意復号不可能
game-kraft-decodable = 一意復号可能だが瞬時復号不可能
game-kraft-instantaneous = 瞬時復号可能
game-kraft-has-twins = そのためには、符号語がすべて異なる必要があります。
game-kraft-no-twins = 特異符号は符号語が重複しますが、この符号語はすべて異なります。
game-kraft-has-readings = 最後の照合で何も余らなかったので、2通りに読める系列があります。
game-kraft-no-readings = 何も余らない組はなかったので、遅れている側は決して追いつけません。
game-kraft-has-prefix = 最初の照合のとおり、他の語頭になる符号語があります。
game-kraft-no-prefix = 他の語頭になる符号語はなかったので、復号で先読みする必要はありません。
game-kraft-conclusion = クラフト和で分かるのは符号長のことだけです。符号語そのものの判定には、語尾を調べる必要がありました。

game-kraft-paper = 基数{ $radix }のこの符号について、クラフト和と各段階で新しく余る語尾を求め、瞬時復号可能か、一意復号可能か、どちらでもないかを答えなさい。どちらでもなければ、2通りに読める系列を示すこと。
game-kraft-key-sum = クラフト和は{ $working }です。
game-kraft-key-others = 判定は、何も余らない組が出た時点で止めています。照合の順序によっては、ほかの語尾や系列も見つかります。

mistake-kraft-sum = クラフト和の計算を誤った
mistake-kraft-no-prefix = どちらも他方の語頭ではない組を照合した
mistake-kraft-end = 先頭ではなく末尾で照合した
mistake-kraft-known = すでに見つけた語尾をまた求めた
mistake-kraft-early = 照合できる組が残っているのに判定を止めた
mistake-kraft-suffix = 余る語尾を誤った
mistake-kraft-class = 符号の種類を誤った
