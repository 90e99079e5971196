compare-title = 符号の比較
compare-summary = 1つの情報源ですべての方式を試し、エントロピーとの差、遅延、木の大きさを比べます。

compare-example-four = 4記号
compare-example-skewed = 1記号が高確率
compare-example-dyadic = ½のべき
compare-example-ten = 10記号
compare-example-pangram = 英字すべて

compare-chapter-methods = 方式
compare-chapter-best = 最短
compare-chapter-survey = 全情報源
compare-panel-redundancy = 最大確率とAIFV符号の冗長度
compare-panel-family = { $quantity } (pの比が{ $weights })
compare-axis-largest = 最大確率
compare-axis-redundancy = L − H (ビット/記号)
compare-key-random = 無作為情報源
compare-key-bound = 上界
compare-key-worst = 証明済みの最悪値
compare-key-own = この情報源
compare-delay-digits =
    { $digits ->
        [0] なし
       *[other] { $digits }桁
    }
compare-panel-table = 方式名からこの情報源でレッスンを開く
compare-column-delay = 遅延
compare-column-size = 大きさ
compare-delay-bits =
    { $bits ->
        [0] なし
       *[other] { $bits }ビット
    }
compare-delay-symbols = { $symbols }記号
compare-delay-unbounded = 上限なし
compare-figure-method = 方式
compare-figure-best = 最短
compare-figure-goal = 目標: 最短

compare-listing =
    情報源のエントロピーHを求める
    各方式について:
      この情報源の符号を作る
      L、遅延、大きさを求める
    Lを遅延や大きさと見比べる
    ほかの情報源も見る

compare-start = どの符号もH = { $entropy }ビット/記号を下回れません。Hに近づくほど、大きさ(節点や状態)と、遅延(復号器が先読みするビットや、符号器が待つ記号)が必要になります。
compare-method = { $method }はL = { $length }で、Hとの差は{ $redundancy }です。{ $remark }
compare-too-few = { $method }の結果はありません。記号が2つ以上必要です。
compare-too-many = { $method }の結果はありません。記号が多すぎて、計算に時間がかかりすぎるためです。
compare-best =
    遅延に上限のある方式のうち、この情報源で最短なのは{ $method }です{ $equals ->
        [0] {""}
       *[other] (ほか{ $equals }方式と同点)
    }。L = { $length }で、Hとの差は{ $redundancy }です。
compare-redundancy = 曲線はHu、山本、本多が証明した上界です。どの情報源のAIFV符号もこれを超えず、½に近づくのは1記号の確率が1に近づくときだけです。点は無作為な情報源{ $sources }個の最適符号です。
compare-linear = 確率の比が1, 2, …, nのとき、どのLもHとともに増えるので、差はL − Hの図でよくわかります。AIFV符号はハフマン符号より長くならず、符号語は2次拡大のn²個に対して2n個です。
compare-square = 確率の比が1, 4, …, n²のとき、小さい情報源は偏りが大きくなります。そこでハフマン符号の損失が最も大きく、2つ目の木や長いブロックの効果も最大です。
compare-open = レッスンを開く →

compare-working-codewords = 平均符号長 L = 全記号についての 確率 × 符号語長 の和
compare-working-pairs = 平均符号長 L = すべての組についての 確率 × 符号語長 の和を、1 組の記号数 2 で割ったもの
compare-working-digits = 平均符号長 L = すべての木についての 使用割合 × 平均桁数 の和に、1 桁あたりのビット数を掛けたもの
compare-working-phrases = 平均符号長 L = 符号語のビット数 / フレーズの平均記号数
compare-working-states = 平均符号長 L = H + (全状態についての 遷移に占める割合 × 1 回の遷移で失うビット数 の和) / 記号の先頭にあたる遷移の割合

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-compare =
    記号が確率 p で独立に現れる情報源では、どの可逆な符号も、1 記号あたりの平均ビット数をエントロピー H より小さくできません。
    #1
    平均符号長 L との差 L − H が冗長度で、記号が 2 個以上ならハフマン符号では 1 未満です。m 記号のブロックを使うと上界は次のように小さくなり、それと同じ個数の符号木を持つ AIFV 符号もこの上界を満たします（m が 5 以下の場合に証明済み）。
    #2
    H に近づく代償は、符号の大きさと遅延です。記号が n 個のとき、2 記号のブロックには n² 個の符号語が必要ですが、符号木が 2 つの AIFV 符号なら 2n 個と 2 ビットの先読みで済みます。厳密な算術符号は長いメッセージで H に収束しますが、遅延に上限がありません。

## The quiz

quiz-compare-redundancy = 次は{ $method }です。冗長度は1記号あたり何ビットですか。
quiz-compare-excess = 冗長度はL − H = { $length } − { $entropy }です。
quiz-compare-redundancy-why =
    { $kind ->
        [efficiency] それは効率H / Lです。{ quiz-compare-excess }
        [share] それはLに対する割合で、ビット数ではありません。{ quiz-compare-excess }
        [fixed] それは1記号log₂ nビットからの節約分です。{ quiz-compare-excess }
       *[own] { quiz-compare-excess }
    }
quiz-compare-shortest = 遅延に上限がある方式のうち、最も短いのはどれですか。
quiz-compare-shortest-why =
    { $kind ->
        [own] L = { $length }で、遅延に上限がある方式にこれより短いものはありません。
        [tie] L = { $length }で同点です。この実行では、表で先にある{ $own }を選びます。
        [unbounded] L = { $length }を達成しますが、遅延に上限がありません。
       *[wrong] L = { $length }ですが、{ $own }は{ $least }です。
    }
