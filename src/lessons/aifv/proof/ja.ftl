proof-aifv-chapter-regions = 領域
proof-aifv-panel-regions = 各記号のビット列がとりうる範囲
proof-aifv-bar-next = 次の2ビット
proof-aifv-bar-seen = 見たビット
proof-aifv-error-kind = この証明は、通常のAIFV符号(2元で、符号木が2つで、アルファベット順でないもの)についてのものです。
proof-aifv-listing =
    ビット列を小数とみなす
    T₁は00で始まらない
    葉は区間の全体を使う
    マスター節点は00以外を使う
    よって領域は重ならない
    ビット列は1つの領域に入る
    その記号で次の木が決まる

proof-aifv-states-theorem =
    定理
    2元AIFV符号は、高々2ビットの先読みで一意に復号できる。
proof-aifv-states-second-tree =
    補題
    $T_1$ から送り始めたビット列は、00で始まらない。
proof-aifv-states-leaf =
    葉の領域
    葉にある記号 $x$ の領域は、符号語 $w$ の区間 $I$ の全体である。
proof-aifv-states-master =
    マスター節点の領域
    マスター節点にある記号 $x$ の領域は、最初の4分の1を除いた部分である。
proof-aifv-states-disjoint =
    補題
    同じ木の中で、異なる記号の領域は交わらない。
proof-aifv-states-decode =
    帰納法の1段
    木がわかっていれば、未読のビット列 $b$ から記号が決まり、次の木も決まる。

proof-aifv-claim = マスター節点の符号語は他の語頭なので、これは語頭符号ではありません。それでも復号できる理由を見るため、ビット列を2進小数とみなし、各記号でそれがとりうる範囲を調べます。
proof-aifv-second-tree = T₁には00で始まる符号語がなく、0が続きうる符号語0のマスター節点もありません。したがってT₁の出力は、必ず後ろの4分の3に入ります。
proof-aifv-leaf = { $tree }で{ $name }は葉{ $word }にあります。後にはどんなビットも続きうるので、区間の全体を使います。{ $word }で始まる符号語はほかにないので、他の記号は入りません。
proof-aifv-master = { $tree }で{ $name }はマスター節点{ $word }にあります。次はT₁なので00は続きません。より長い符号語は必ず00と続くので、{ $name }が空けた4分の1に収まります。
proof-aifv-disjoint = 2つの符号語は、途中で分かれるか、一方がマスター節点から00と続くかのどちらかです。どちらでも領域は重なりません。各領域は、符号語の区間の4等分を単位としています。
proof-aifv-decode-leaf = 復号器は{ $tree }にいます。ビット列{ $word }は、後に何が続いても{ $name }の領域に入ります。先読みは不要で、次はT₀です。
proof-aifv-decode-master = 復号器は{ $tree }のマスター節点{ $word }にいます。2ビット先の{ $next }まで見ると{ $name }の領域に入るので、これを出力します。次はT₁です。
proof-aifv-conclusion = 復号器はT₀から始め、各記号から次の木を知ります。よって、符号語の先を高々2ビット見るだけで全記号を復号できます。最後の符号語の後には1が続くとみなします。
