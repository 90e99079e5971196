proof-radix-chapter-whole = 整数部
proof-radix-chapter-fraction = 小数部
proof-radix-figure = 変換結果
proof-radix-panel-whole = 整数部をKⁱのブロックで表す
proof-radix-panel-fraction = 小数部の残り
proof-radix-bar-digit = 数字
proof-radix-error-long = 証明で扱える整数部は{ $limit }桁までです。数を小さくするか、基数を大きくしてください。
proof-radix-listing =
    最初はqがNの全部
    割っても和は変わらない
    q = 0なら数字列がN
    最初はrがxの全部
    掛けても和は変わらない
    残りは0に近づく

proof-radix-states-whole =
    ループ不変条件
    $K$ で $i$ 回割った後の商を $q_i$、求めた数字を $d$ とすると
proof-radix-states-divide =
    1回の反復で保たれる
    $q_i$ を $K$ で割ると、次の商と余り $d_i < K$ が得られる。
proof-radix-states-whole-end =
    終了時
    商は毎回減る。$q_i = 0$ になれば、数字列だけで $N$ を表す。
proof-radix-states-fraction =
    ループ不変条件
    $K$ を $i$ 回掛けた後の残りを $0 \le r_i < 1$ とすると
proof-radix-states-multiply =
    1回の反復で保たれる
    積 $K r_i$ は、1桁の数字と次の小数部に分かれる。
proof-radix-states-fraction-end =
    終了時
    $r_i < 1$ なので、数字列と $x$ の差は最後の桁の1単位未満である。

proof-radix-whole-start = ループ不変条件とは、どの反復の前にも成り立つ性質です。最初は数字がなく、整数部は大きさ1のブロックがその数だけある状態なので、成り立ちます。
proof-radix-divide = ブロックを{ $radix }個ずつまとめます。余りの{ $digit }が次の数字で、求めた数字列に加わります。全体は増えも減りもしないので、不変条件は保たれます。
proof-radix-whole-end = もう大きなブロックは作れず、商は0、数字は{ $digit }です。このとき不変条件は、数字列だけで整数部を表すことを意味します。
proof-radix-fraction-start = 小数部には別のループを使います。最初は数字がなく、全部が残りです。したがって、こちらの不変条件も成り立ちます。
proof-radix-multiply = 全体を{ $radix }等分します。残りの右端は{ $digit }の部分にあるので、これが次の数字です。その部分を拡大したものが新しい残りで、重みは{ $radix }分の1になります。
proof-radix-fraction-ends = 数字は{ $digit }で、残りは0です。このとき不変条件は、数字列がちょうど小数部に等しいことを意味します。
proof-radix-fraction-goes-on = 数字は{ $digit }で、まだ残りがあります。しかし残りの重みは毎回{ $radix }分の1になるので、数字列は小数部にいくらでも近づきます。
