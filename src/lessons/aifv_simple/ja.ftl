aifv-simple-title = ハフマン木から作るAIFV
aifv-simple-summary = 兄弟の対ごとに1回判定するだけで、探索なしにハフマン木をT₀とT₁に変えます。

aifv-simple-example-four = 4記号
aifv-simple-example-golden = 黄金比より上
aifv-simple-example-below = 黄金比の直下
aifv-simple-example-seven = 7記号

simple-chapter-pairs = 兄弟
simple-panel-huffman = ハフマン木: 0の下がV、1の下がU
simple-panel-tests = 判定 (r = { $r })
simple-column-heavier = 重い方
simple-column-rises = 上昇?
simple-yes = ○
simple-no = ×
simple-figure-goal-length = 目標: L
simple-figure-goal-redundancy = 目標: 冗長度
aifv-simple-working-gain = 上げる利得 = Vの重み r × 重い方の確率 p
aifv-simple-working-weight = 重み { $letter } = その節点より下の記号の確率の和
aifv-simple-working-golden = 黄金比 φ = p × p が 1 − p に等しくなる確率 p

simple-listing =
    V, U ← 根の2つの部分木
    その下の兄弟の各対について:
      葉が r × p > q なら:
        上げて、兄弟は00の下へ
    T₁: Vは1の下、Uは01の下
    T₀: Uは0の下、Vは1の下
      ただし max p ≥ φ ならVは根

simple-start = 根の重い側がV = { $heavy }(重みr = { $p })、軽い側がU = { $light }です。以下は、山本の2017年の講演で概略が示された方法を、独自に再構成したものです。
simple-no-leaf = この対の重い方{ $heavy }は葉ではありません。マスター節点になれるのは記号だけなので、この対はそのままです。
simple-pays = { $heavy }を上げると確率{ $p }で1ビット得をし、次の記号がUなら1ビット損をします。差し引きr × { $p } ≈ { $threshold }で、{ $light }が下がる損失{ $q }を上回るので、上げます。
simple-pays-barely = { $heavy }を上げる利得はr × { $p } ≈ { $threshold }です。厳密な分数で比べると{ $light }が下がる損失をわずかに上回るので、上げます。
simple-does-not-pay = { $heavy }を上げる利得はr × { $p } ≈ { $threshold }ビット、{ $light }が1段下がる損失は{ $q }です。得にならないので、この対はそのままです。
simple-graft = { $heavy }は親の位置に上がり、マスター節点になります。{ $light }はその00の下に付き、1段深くなります。
simple-second-tree = T₁は00で始まってはいけません。そこでVを1の下、Uを01の下に置き、余分な1ビットは軽い側が負担します。
simple-first-plain = 最大の確率{ $largest }は黄金比φ ≈ { $golden }未満です。根をマスター節点にしても得にならないので、T₀ではUを0の下、Vを1の下に置きます。
simple-first-golden = Vは1記号{ $heavy }だけで、{ $largest }は、p²が1 − pに追いつく黄金比φ ≈ { $golden }以上です。そこでT₀の根に上げて符号語を空系列とし、Uは00の下に置きます。
simple-result = この符号はL = { $length }、ハフマン符号は{ $huffman }です。ハフマン符号より長くはなりませんが、最適な符号はさらに短いことがあります。
simple-result-level = この符号はL = { $length }で、ハフマン符号と同じです。ハフマン符号より長くはなりませんが、最適な符号はさらに短いことがあります。
simple-code-with-it = この符号で符号化する →

## The rows in “Compare the codes”

method-aifv-simple = 簡易AIFV
method-aifv-simple-remark = ハフマン木から探索なしで作り、ハフマン符号より長くなりません。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-simple =
    探索をしなくても、ハフマン符号の木から良い AIFV 符号を作れます。根の重い側の重みを r とします。確率 p の葉を親の位置に上げてマスター節点にすると 1 ビット短くなりますが、次の記号が確率 1 − r で 1 ビット長くなります。また、重み q の兄弟は 1 段深くなります。したがって、次を満たせば得になります。
    #1
    最も出やすい記号は、その確率 p が φ 以上なら T₀ の根に上がります。
    #2
    この符号はハフマン符号より長くなりませんが、最適とは限りません。この方法は、Yamamoto の講演で示された概略から本サイトが再構成したものです。

## The quiz

quiz-aifv-simple-pair = 次の兄弟は{ $heavy }({ $p })と{ $light }({ $q })で、r = { $r }です。前者は上がってマスター節点になりますか。
quiz-aifv-simple-root = 根の重いほうの側は{ $heavy }({ $p })です。T₀の根に上がりますか。
quiz-aifv-simple-rises = 上がる
quiz-aifv-simple-stays = そのまま
quiz-aifv-simple-why =
    { $kind ->
        [pays] 上がる利得r × p = { $r } × { $p }は、兄弟が下がる損失{ $q }を上回ります。
        [loses] 上がる利得r × p = { $r } × { $p }は、兄弟が下がる損失{ $q }を下回ります。
        [golden] { $heavy }は1個の記号で、{ $p }は黄金比0.618以上なので、根をマスター節点にすると得です。
        [plain] { $p }は黄金比0.618未満なので、根をマスター節点にしても得になりません。
       *[inner] { $heavy }は葉ではありません。マスター節点になれるのは記号だけです。
    }
