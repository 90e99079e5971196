aifv-shapes-title = 木の形の数え上げ
aifv-shapes-summary = 木は格子経路に、経路は数になります。だから符号木の形は少ないビットで送れます。

setting-family = 木
setting-family-aifv = AIFV T₀
setting-family-huffman = ハフマン
setting-given = 出発点
setting-given-path = 経路
setting-given-rank = 順位
setting-symbols = 記号数
setting-path = 経路
setting-path-hint = Dは分岐、Sはマスター、Lは葉
setting-rank = 順位
setting-rank-hint = 0以上の整数

aifv-shapes-example-four = AIFVの木: DLDSL
aifv-shapes-example-huffman = ハフマン木
aifv-shapes-example-rank = 順位から
aifv-shapes-example-large = 32記号、大きな順位

shapes-chapter-rank = 順位
shapes-chapter-unrank = 復元
shapes-chapter-counts = 個数
shapes-panel-tree = 先行順にたどる木
shapes-panel-schroder = シュレーダー経路と残り経路数
shapes-panel-dyck = ディック経路と残り経路数
shapes-panel-path = 経路
shapes-panel-rank = 現在の順位
shapes-panel-left = 順位の残り
shapes-panel-counts = n記号の木の形の数
shapes-panel-bits = 形を表すビット数
shapes-axis-bits = log₂ 個数 (ビット)
shapes-figure-shapes = 形の数
shapes-figure-bits = 順位のビット数
shapes-figure-goal-rank = 順位(目標)
shapes-figure-goal-path = 経路(目標)
shapes-table = 全桁

shapes-listing-rank =
    (n − 1, n − 1)から始める
    先行順に各節点について:
      Lは左、Sは斜め、Dは下へ
      先の文字の経路数を足す
    最後の葉は省く
shapes-listing-unrank =
    (n − 1, n − 1)から始める
    (0, 0)に着くまで:
      文字ごとに経路数を飛ばす
      順位を含む文字を選ぶ
    最後に葉を置く
shapes-listing-counts =
    ハフマン: カタラン数 C(n − 1)
    T₀: シュレーダー数 R(n − 1)
    T₁: R(n − 1) − R(n − 2)

shapes-node =
    { $letter ->
        [L] 葉はLで、左へ進みます。
        [S] マスター節点はSで、斜めに進みます。
       *[D] 子が2つの完全節点はDで、下へ進みます。
    }
shapes-rank-start = 木を先行順にたどると、対角線を越えない経路ができます。全{ $shapes }通りの経路をL、S、Dの辞書順に並べたとき、前にある経路の数がその形の順位です。
shapes-rank-step = { shapes-node }ここで辞書順が先の文字を選ぶ経路は{ $before }通りで、すべて前に並びます。順位はここまでで{ $sum }です。
shapes-rank-end = 最後の節点は必ず葉なので、文字は不要です。この形の順位は全{ $shapes }通り中の{ $rank }で、{ $bits }ビットの数で送れます。
shapes-unrank-start = n = { $symbols }と順位{ $rank }だけから経路を復元できます。各点で残りの経路数を見れば、順位がどの文字の範囲に入るかがわかります。
shapes-unrank-step = ここからの経路は、最初の{ $before }通りが先の文字、続く{ $within }通りが{ $letter }です。順位{ $was }は後者に入り、残りは{ $left }です。{ shapes-node }
shapes-unrank-end = 経路は(0, 0)に着き、残る1つの節点は葉になります。これが順位{ $rank }の木です。
shapes-counts = ハフマン木の個数はカタラン数、T₀の個数は大シュレーダー数です(Sumigawa・Yamamoto、2017)。形の記述は漸近的に1記号あたり2ビット、マスター節点があれば2.5431ビットです。

shapes-working-ways = ある点からの残りの経路数 = 1歩先の各点からの残りの経路数の和
shapes-working-gain = 先の文字を選ぶ経路の数 = Lの後の残りの経路数 + Sの後の残りの経路数
shapes-working-rank = 順位 = 経路の各文字について、そこで先の文字を選ぶ経路の数の和
shapes-working-left = 順位の残り = それまでの残り − 先の文字を選ぶ経路の数
shapes-working-bits = 順位のビット数 = 形の数のlog₂の切り上げ
shapes-working-growth = 1記号あたりのビット数 = nが大きいとき、記号が1つ増えるごとにT₀の形の数に掛かる倍率のlog₂

shapes-error-letter = 「{ $letter }」はD、S、Lのどれでもありません。
shapes-error-master = ハフマン木にマスター節点はないので、経路にSは使えません。
shapes-error-long = 木の記号は{ $limit }個までです。
shapes-error-over = 経路の途中で木が完成しています。最後の葉は省いてください。どの時点でも、Lの数はDの数以下です。
shapes-error-open = 木が未完成です。未定の節点の数だけ、Lを{ $open }個足してください。
shapes-error-rank = n = { $symbols }のとき、順位は0から{ $most }までの整数にしてください。

sheet-counts = 個数

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-shapes =
    復号には符号木が必要です。その形は何ビットで伝えられるでしょうか。木を先行順にたどると、形ごとに異なる格子経路が得られます。経路は数え上げて順に並べられるので、その順位を送れば十分です。
    記号が n 個のハフマン符号の木の形は、カタラン数で数えられます。
    #1
    マスター節点を持てる T₀ の形の数は、大シュレーダー数 R(n − 1) です。n が大きいとき、順位のビット数はおよそ次のとおりです。形を固定長で表す限り、これより短くはできません。
    #2
    #3

## The quiz

quiz-aifv-shapes-gain = 次の文字は{ $letter }です。順位はいくつ増えますか。Lは左、Sは斜め、Dは下に進みます。
quiz-aifv-shapes-earlier =
    { $letter ->
        [L] Lより前の文字はないので、増分は0です。
        [S] 先に来るのはLで進む経路だけで、{ $leaf }通りです。
       *[D] 先に来るのはLとSで進む経路で、{ $leaf } + { $master }通りです。
    }
quiz-aifv-shapes-gain-why =
    { $kind ->
        [within] それは{ $letter }自身で進む経路の数です。{ $fact }
        [all] それはここからの全経路の数です。{ $fact }
        [through] { $letter }で進む経路まで数えています。{ $fact }
       *[own] { $fact }
    }
quiz-aifv-shapes-letter = 順位の残りは{ $left }です。次の文字はどれですか。Lは左、Sは斜め、Dは下に進みます。
quiz-aifv-shapes-letter-why =
    { $kind ->
        [own] { $letter }で進む経路の順位は[{ $low }, { $high })で、{ $left }を含みます。
        [none] ここから{ $letter }で進むと三角形の外に出るので、そのような経路はありません。
       *[wrong] { $letter }で進む経路の順位は[{ $low }, { $high })で、{ $left }を含みません。
    }
