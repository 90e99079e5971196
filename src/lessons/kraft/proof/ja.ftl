proof-kraft-chapter-build = 十分性
proof-kraft-chapter-sum = 必要性
proof-kraft-figure-sum = クラフトの和
proof-kraft-working-sum = クラフトの和 = すべての符号語の区間の幅の合計
proof-kraft-panel-lengths = 符号長を幅とみなし、広い順に並べる
proof-kraft-panel-intervals = 符号語は区間を表す
proof-kraft-panel-widths = 確率pと、符号語の区間の幅q
proof-kraft-panel-tangent = 各記号をx = q / pの位置に描く
proof-kraft-panel-rounding = 情報量の切り上げ
proof-kraft-column-surprise = −log p
proof-kraft-bar-widths = 幅
proof-kraft-bar-words = 符号語
proof-kraft-bar-sum = 和
proof-kraft-error-weight = 「{ $text }」は正の数ではありません。重みだけを、空白で区切って書いてください。
proof-kraft-error-count = 符号語ごとに重みを1つ書いてください。この符号の符号語は{ $words }個です。
proof-kraft-listing =
    幅を広い順に並べる
    詰めて置くと符号語になる
    語頭符号の区間は重ならない
    よって幅の和は1以下
    幅qと確率pを比べる
    ln x ≤ x − 1からH ≤ L
    −log pを切り上げる
    和は1以下で、L < H + 1

proof-kraft-states-suffices =
    クラフトの不等式の十分性
    $K$ 元の符号長 $l_i$ がこれを満たせば、その長さの語頭符号がある。
proof-kraft-states-start =
    構成法
    幅は広い順なので、各始点はその幅の整数倍になる。
proof-kraft-states-disjoint =
    補題
    2つの区間が重なるのは、一方の符号語が他方の語頭のときに限る。
proof-kraft-states-needed =
    クラフトの不等式の必要性
    どの語頭符号の符号長も、これを満たす。
proof-kraft-states-difference =
    下界
    $H \le L$ を示すため、符号語 $i$ の区間の幅を $q_i$ とおく。
proof-kraft-states-logarithm =
    補題
    対数のグラフは、$x = 1$ での接線より上に出ない。
proof-kraft-states-lower =
    下界
    どの語頭符号でも $H \le L$ で、等号は $q = p$ のときに限る。
proof-kraft-states-rounded =
    上界
    切り上げで増える長さは1未満なので、平均の増加も1未満である。
proof-kraft-states-fits =
    上界
    この符号長はクラフトの不等式を満たす。
proof-kraft-states-theorem =
    情報源符号化定理
    記号が2個以上なら、最適な語頭符号は次を満たす。

proof-kraft-lengths = 符号語は忘れて、長さだけを残します。1桁増えるごとに区間は基数分の1になるので、符号長は幅とみなせます。これらの幅から語頭符号を作れるでしょうか。
proof-kraft-place-first = 最も広いものを0の位置に置きます。これは符号語{ $word }の区間なので、{ $name }に割り当てます。
proof-kraft-place = 次は直前の終点から置きます。それまでの幅はどれもこの幅の整数倍なので、ちょうど符号語の区間に一致します。{ $name }は{ $word }です。
proof-kraft-place-last = { $name }は{ $word }です。幅の和が1以下なので全部が収まり、重なりもありません。同じ符号長の語頭符号ができました。
proof-kraft-overfull = 単位区間は埋まり、{ $name }を置く場所がありません。この符号長は不等式を満たしていません。置き方を変えても無理であることを、次に示します。
proof-kraft-intervals-own = 次は逆向きを、入力した符号語で見ます。語頭符号ではどの符号語も他の語頭でないので、区間は重なりません。また、すべて0と1の間にあります。
proof-kraft-intervals-built = 次は逆向きです。入力は語頭符号でないので、今作った符号を使います。どの符号語も他の語頭でないので区間は重ならず、すべて0と1の間にあります。
proof-kraft-intervals-overlap = 次は逆向きです。入力した符号語の区間は0と1の間にありますが、語頭になっているものが重なっています。語頭符号なら重なりません。
proof-kraft-sum = 重ならない区間は、左に詰めても1を越えません。したがって、どの語頭符号でも幅の和は1以下です。
proof-kraft-sum-overfull = 左に詰めると1を越えます。0と1の間のどこに置いても、必ずどれかが重なります。この符号長の語頭符号は存在しません。
proof-kraft-compare = 各符号語に確率pを与えます(入力もできます)。符号長は−log q、エントロピーは−log pの平均です。よってH − Lはlog (q / p)の平均です。
proof-kraft-compare-other = 入力した符号長の語頭符号はないので、収まる長さを使います。符号長は−log q、エントロピーは−log pの平均なので、H − Lはlog (q / p)の平均です。
proof-kraft-logarithm = 各記号を、対数のグラフ上の比q / pの位置に描きます。高さの平均は、定数倍を除いてH − Lです。正の点も負の点もあり、符号はまだわかりません。
proof-kraft-tangent = 各点を接線まで持ち上げます。平均は増えるだけで、幅の和から1を引いた値になります。クラフトの不等式によりこれは0以下なので、H ≤ Lです。
proof-kraft-round = では、Hにどこまで近づけるでしょうか。理想の長さは情報量−log pですが、符号長は整数です。切り上げると、増える分は1桁未満です。
proof-kraft-fit = 符号語が長いほど区間は狭いので、新しい幅はそれぞれの確率の下に収まります。確率の和は1なので、幅の和は1以下です。
proof-kraft-bounds = 最初の章により、この符号長の語頭符号が存在します。そのLはH + 1未満で、最適な符号はそれ以下の長さです。
