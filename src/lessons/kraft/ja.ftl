kraft-title = 復号可能性
kraft-summary = 入力した符号が復号できるかを、クラフト和とSardinas-Pattersonの判定法で調べます。

setting-weights = 重み
setting-weights-hint = 符号語ごとに1つ書きます(例: 4 3 2 1)。空欄なら1まで順に減らします。
setting-code = 符号
setting-code-hint = 符号語の例: 0 01 11、a:0 b:01

kraft-example-ambiguous = 010の読み方が2通り
kraft-example-late = 復号可能だが遅れる
kraft-example-instantaneous = 語頭符号
kraft-example-hidden = 見つけにくいあいまいさ
kraft-example-overfull = クラフト和が1超
kraft-example-singular = 符号語の重複
kraft-example-ternary = 基数3
kraft-example-proof = クラフトの不等式の証明

kraft-chapter-sum = クラフト和
kraft-chapter-suffixes = 語尾
kraft-chapter-verdict = 判定
kraft-panel-ruler = 1桁ごとに上の区間の一部を選ぶ
kraft-whole-interval = 単位区間
kraft-key-prefix = 他の符号語の語頭
kraft-panel-words = 各符号語が単位区間に占める部分
kraft-panel-sum = 幅の合計: { $sum }
kraft-panel-rounds = 各段階で余る語尾
kraft-panel-readings = 同じ系列の2通りの読み方
kraft-panel-twins = 符号語が同じ2つの記号
kraft-panel-shortest = 2通りに読める最短の系列
kraft-panel-prefix = 他の語頭になる符号語
kraft-room = 復号可能な符号が使える範囲
kraft-excess = 超過
kraft-set-words = 符号語
kraft-figure-words = 語数
kraft-figure-sum = クラフト和
kraft-figure-sum-goal = 目標: クラフト和
kraft-table-shortest = あいまいな最短の系列
kraft-row-string = 系列
kraft-row-reading = 読み方

kraft-this-code = この符号
kraft-class-any = 符号全体
kraft-class-any-rule = 特異符号は符号語が重複
kraft-class-distinct = 非特異
kraft-class-distinct-rule = 符号語が相異なる
kraft-class-decodable = 一意復号可能
kraft-class-decodable-rule = 2通りに読める系列がない
kraft-class-instantaneous = 瞬時復号可能
kraft-class-instantaneous-rule = どれも他の語頭でない

kraft-listing =
    長さlの各符号語wについて:
      0.w… の形の数に印を付ける
      和に { $radix }⁻ˡ を足す
    和を1と比べる
kraft-listing-suffixes =
    S₁: 符号語から符号語を除く
    新しい各語尾について:
      各符号語と照合する
      余りが新しければ残す
    余りが空: あいまい
    新しい語尾なし: 一意復号可能

kraft-start = 符号語を{ $radix }進数の小数点以下の数字とみなすと、それで始まる数全体、つまり1つの区間を占めます。短い符号語ほど区間は広くなります。色付きがこの符号の符号語です。
kraft-word = { $name }の符号語{ $word }は、単位区間の{ $width }を占めます。{ $then }
kraft-clear = これまでのどの符号語とも重なりません。
kraft-overlap = 一方が他方の語頭なので、{ $other }の区間と重なります。
kraft-same = 符号語が同じ{ $other }と、まったく同じ区間です。
kraft-sum-apart = 和は{ $sum }です。どの区間も重ならないので、幅の合計は1を超えません。これが語頭符号に対するクラフトの不等式です。
kraft-sum-under = 和は{ $sum }で1未満なので、この符号長の語頭符号が存在し、余裕もあります。ただし、この符号そのものが復号できるとは限りません。
kraft-sum-one = 和はちょうど1なので、この符号長の語頭符号が存在し、余裕はありません。ただし、この符号そのものが復号できるとは限りません。
kraft-sum-over = 和は{ $sum }で1を超えます。マクミランの定理により、この符号長では、符号語をどう選んでも一意復号可能になりません。

kraft-suffixes-start = Sardinas-Pattersonの判定法では、1つの系列を2通りに読もうとします。一方の読み方が先行して余る数桁を語尾と呼び、これをすべて列挙します。
kraft-starts-word = { $name }の符号語{ $word }は{ $other }の符号語{ $dangling }の語頭なので、ここから2通りの読み方を始められます。{ $then }
kraft-starts-suffix = 遅れている側に{ $name }を足します。その符号語{ $word }は、語尾{ $dangling }の語頭です。{ $then }
kraft-overtakes = 遅れている側に{ $name }を足すと、その符号語{ $word }が語尾{ $dangling }を追い越して先行します。{ $then }
kraft-suffix-new = 余る語尾{ $suffix }を{ $set }に加えます。
kraft-suffix-known = 余る{ $suffix }はすでに{ $set }にあるので、調べ直す必要はありません。
kraft-caught-up = 語尾{ $dangling }は{ $name }の符号語そのものです。遅れていた側がちょうど追いつくので、この系列は2通りに読めます。
kraft-twins = { $name }と{ $other }は符号語が同じ{ $word }なので、何も余りません。この符号語だけで2通りに読めます。
kraft-shortest = 語尾を段階順ではなく長さ順にたどると、このような系列で最短のものが見つかります。{ $string }は「{ $first }」とも「{ $second }」とも読めます。
kraft-no-suffixes = どの符号語も他の語頭ではないので、語尾は余りません。2通りの読み方は、始めることさえできません。
kraft-no-new-suffixes = すべての語尾を調べましたが、符号語と一致するものはありません。遅れている側は決して追いつけないので、2通りに読める系列はありません。

kraft-singular = これは特異符号です。{ $first }と{ $second }の符号語が同じなので、1記号でさえ確実には復号できません。
kraft-ambiguous = 符号語はすべて異なりますが、一意復号可能ではありません。{ $string }は「{ $first }」とも「{ $second }」とも読めます。
kraft-decodable = 一意復号可能ですが、瞬時符号ではありません。{ $short }の符号語が{ $long }の符号語の語頭なので、どちらかを見分けるには先読みが必要です。
kraft-instantaneous = これは瞬時符号、つまり語頭符号です。区間が重ならないので、符号語の最後の桁が届いた時点で記号がわかります。

kraft-working-width = 幅 = 1 / 基数の「符号語の長さ」乗
kraft-working-sum = クラフト和 = すべての符号語の幅の合計

sheet-class = クラス

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-kraft =
    符号語は切れ目なく送られます。受信側は正しく区切れるでしょうか。符号語を K 進数の小数点以下の数字とみなすと、長さ lᵢ の符号語 i は、幅が K の −lᵢ 乗の区間を占めます。語頭符号ではこれらの区間が重ならないので、すべて [0, 1) に収まります。
    #1
    一意復号可能な符号もすべてこの不等式を満たし、逆に、これを満たす長さの語頭符号は必ず作れます。したがって、語頭符号に限っても損はありません。
    この和で調べられるのは長さだけです。符号語そのものは、サーディナス・パターソンの判定法で調べます。一方の読み方が先行してはみ出した部分を追い、もう一方が追いつけるかどうかを確かめます。

## The quiz

quiz-kraft-width = 次は{ $base }元の符号語{ $word }です。単位区間のどれだけを占めますか。
quiz-kraft-width-why =
    { $kind ->
        [own] 1桁ごとに幅は1/{ $base }倍になるので、長さ{ $length }では1/{ $own }です。
       *[wrong] 1から始めて、1桁ごとに{ $base }で割ります。長さ{ $length }では1/{ $own }です。
    }
quiz-kraft-suffix =
    { $round ->
        [1] 符号語{ $word }を符号語{ $ahead }と照合します。余る語尾はどれですか。
       *[other] 符号語{ $word }を余った語尾{ $ahead }と照合します。新たに余る語尾はどれですか。
    }
quiz-kraft-suffix-why =
    { $kind ->
        [own] { $long }は{ $short }の後に{ $own }が続いたものです。
        [equal] どちらも{ $long }なので何も余らず、2通りの読み方が同時に終わります。
       *[wrong] 長いほうの{ $long }の先頭から、短いほうの{ $short }を除きます。残りは{ $own }です。
    }
quiz-kraft-class = この符号が属する最も狭いクラスはどれですか。
quiz-kraft-decodable = どの語尾も符号語でないので一意復号可能です。ただし{ $short }の符号語は{ $long }の符号語の語頭です。
quiz-kraft-instantaneous = どの符号語も他の符号語の語頭でないので、瞬時復号可能です。
quiz-kraft-narrower = より狭いクラスにも属します。{ $fact }
