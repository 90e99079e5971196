proof-shannon-bar-source = 情報源
proof-shannon-bar-words = 符号語
proof-shannon-bar-close = 拡大
proof-shannon-bar-word = 符号語
proof-shannon-next = 次のF = { $sum }
proof-shannon-listing =
    符号語は区間を表す
    その幅はp以下
    始点はF以下
    後のFは区間の外にある
    後の符号語は短くない

proof-shannon-states-theorem =
    定理
    $p_1 \ge p_2 \ge \cdots$ のとき、$F_i$ の先頭 $l_i$ 桁 $w_i$ は語頭符号をなす。
proof-shannon-states-width =
    補題
    符号語の区間の幅は、その記号の確率以下である。
proof-shannon-states-apart =
    補題
    $j > i$ なら、$F_j$ は $w_i$ の区間より右にある。
proof-shannon-states-longer =
    結論
    $j > i$ なら、$w_j$ は $w_i$ で始まらず、$w_i$ より短くもない。

proof-shannon-claim = 符号語は、その数字列で始まる数の全体、つまり1つの区間を表します。ある符号語が別の符号語の語頭になるのは、区間が重なるときです。重ならない理由を見ていきます。
proof-shannon-measure = { $name }の符号語と同じ幅の区間を、そのFの位置に置きます。符号長は切り上げたので、幅はp以下です。{ $next }の始点を越えることはありません。
proof-shannon-cut = Fの桁を{ $word }で打ち切ると、区間は左へしか動きません。{ $next }のFも、それ以降のFも区間の外にあるので、後の符号語は{ $word }で始まりません。
proof-shannon-conclusion = 後の符号語が前の符号語で始まることはありません。確率順に並べたので符号長は減らず、後の符号語が前の語頭になることもありません。よって語頭符号です。
