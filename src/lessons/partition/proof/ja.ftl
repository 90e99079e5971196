proof-partition-panel-line = OPENの節点をfの位置に描く
proof-partition-panel-costs = nのfとRでのビット数
proof-partition-line-rival = Rのコスト { $cost }
proof-partition-line-ancestor = n = #{ $node }, f = { $cost }
proof-partition-line-goal = G = #{ $node }, f = { $cost }
proof-partition-bar-rival = 分割R
proof-partition-bar-node = 節点n
proof-partition-bar-goal = 解G
proof-partition-figure-goal = Gのコスト
proof-partition-figure-rival = Rのコスト
proof-partition-working-cost = 分割のコスト = 確率 × ビット数 の、全記号についての和
proof-partition-error-budget = 証明には最後まで終わった探索が必要ですが、上限の{ $budget }を超えました。上限を増やすか、記号を減らしてください。
proof-partition-listing =
    任意の分割Rをとる
    fはRのコストを超えない
    OPENには常にRの祖先がある
    Gはその節点より先に出た
    よってGのコストはR以下

proof-partition-states-theorem =
    定理
    最初にOPENを出た完成節点 $G$ のコスト $c$ は、どの分割 $R$ よりも大きくない。
proof-partition-states-estimate =
    見積もりは過大にならない
    分割 $R$ が節点 $n$ の子孫ならば
proof-partition-states-cover =
    取りこぼしはない
    探索が終わるまで、OPENには $R$ に至る節点がある。
proof-partition-states-goal =
    解が先に出る
    $G$ の $f$ はOPENで最小であり、完成節点では $h = 0$ である。

proof-partition-claim = A*は解Gで止まり、ほとんどの分割は調べません。なぜ、より安い分割がないとわかるのでしょうか。任意の分割Rを1つとり、探索の中での行方を追います。
proof-partition-estimate = どの分割とも同じく、Rは根の子孫です。節点のfは、残りの記号に、重なりを無視して最も安い候補を順に与えた値です。Rはどの記号でも、これより安くはなりません。
proof-partition-takes = 節点#{ $parent }を展開します。Rは{ $name }に{ $interval }を与えるので、採用側の子#{ $child }の子孫です。この子がOPENに入り、fはやはりRのコスト以下です。
proof-partition-skips = 節点#{ $parent }を展開します。Rは{ $interval }を使わないので、見送り側の子#{ $child }の子孫です。この子がOPENに入り、fはやはりRのコスト以下です。
proof-partition-goal = 探索は別の場所で進み、完成節点#{ $goal }がOPENを出ます。節点#{ $node }はまだOPENにあるので、そのfは解のf以上です。そして解のfは、真のコストそのものです。
proof-partition-conclusion = よってGのコストはR以下です。Rについて使ったのは、分割であることだけです。ほかのどの分割にもOPENに祖先があるので、Gは最適です。
