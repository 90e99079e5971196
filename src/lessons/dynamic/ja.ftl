dynamic-title = 動的符号
dynamic-summary = 符号表を送らず1パスで符号化します。Vitterの木は記号が届いてもハフマン木であり続け、AIFVはその符号語を書き換えます。

setting-by-change = 変更
setting-by-symbol = 記号

dynamic-example-five = 5記号
dynamic-example-word = “abracadabra”
dynamic-example-skewed = 1記号が高確率
dynamic-example-shift = 変化する情報源

dynamic-chapter-symbols = 記号
dynamic-panel-vitter = Vitterの木と、現在の出現回数
dynamic-panel-aifv = この符号語のAIFV書き換え: { $tree }
dynamic-panel-huffman-bits = 動的ハフマンの出力
dynamic-panel-aifv-bits = 動的AIFVの出力
dynamic-panel-row = 深さ順の節点の列とブロック
dynamic-table = この記号の前の符号
dynamic-panel-plain = 事前の取り決め
dynamic-column-plain = 生のビット列
dynamic-column-count = 回数
dynamic-column-seen = 届いた記号
dynamic-key-zero = ゼロ節点: 未出現の記号
dynamic-figure-huffman = ハフマンレート
dynamic-figure-aifv = AIFVレート
dynamic-figure-bits = bit: ハフマン/AIFV

dynamic-listing =
    各記号xについて:
      xの符号語を送る。初出なら
        ゼロ節点の符号語とx
      xが初出なら: 葉を作る
      ブロックの先頭と交換
      根までの各節点について:
        追い越すブロックの
          前へずらす
        重みに1を足す

dynamic-start = 符号器も復号器も、未出現の全記号を表すゼロ節点1つから始めます。どちらも確率を知りません。1記号ごとに両者が同じように木を更新するので、符号表は送りません。
dynamic-send-first = { $name }は最初の記号なので、生のビット列{ $raw }で送ります。
dynamic-send-new = { $name }は初出なので、ハフマンはゼロ節点の符号語{ $word }と生のビット列{ $raw }を送ります。
dynamic-send = { $name }はこれまで{ $total }回中{ $weight }回現れ、ハフマンの符号語は{ $word }です。
dynamic-aifv-same = AIFVも{ $tree }で同じものを送ります。
dynamic-aifv-master = { $tree }では兄弟より十分重いのでマスター節点に上がり、AIFVは{ $word }を送ってT₁に移ります。
dynamic-aifv-under = { $tree }ではマスター節点の下を通って1ビット増え、AIFVの符号語は{ $word }です。
dynamic-aifv-light = { $tree }は00で始められないので軽い側は01の下に付き、AIFVの符号語は{ $word }です。
dynamic-new-leaf = ゼロ節点に子を2つ作ります。{ $name }の葉と、まだ現れていない記号のためのゼロ節点です。今は3つとも重み0です。
dynamic-last-leaf = { $name }は最後の未出現の記号です。もうゼロ節点は要らないので、その位置を葉にします。
dynamic-swap = { $name }を、重み{ $weight }の先頭の葉{ $other }と交換します。同じ重みなので損はなく、これで{ $name }はほかの葉を追い越さずに1増やせます。
dynamic-slide-leaf = { $name }は重み{ $next }になるので、重み{ $weight }の内部節点{ $count }個の前へずらします。列に沿って重みが増えないことが、ハフマン木である条件です。
dynamic-slide-inner = この内部節点は重み{ $next }になるので、部分木ごと、その重みの葉{ $count }個の前へずらします。同じ重みでは内部節点を先に置くと、木の高さが最小に保たれます。
dynamic-increment-leaf = { $name }の回数を{ $old }から{ $new }にします。列の前方により軽い節点はないので、順序は保たれます。
dynamic-increment-last = 最後に、{ $name }の回数を{ $old }から{ $new }にします。親は先に増えているので、親を追い越しません。
dynamic-increment-first = ゼロ節点の兄弟である{ $name }は親と同じ重みですが、親を追い越してはいけません。そこで先に親を{ $old }から{ $new }にします。
dynamic-increment-inner = 根へ向かう次の節点は、下で1増えたので、重みが{ $old }から{ $new }になります。
dynamic-increment-root = 根は{ $old }から{ $new }になります。これはここまでの記号数です。木を1回上るだけで済み、作り直す必要はありません。
dynamic-end = 動的ハフマン符号は、1パスで符号表なしに{ total-bits }を送りました。
dynamic-end-shorter = 動的AIFVは同じ木から{ $aifv }ビットです。マスター節点の節約がT₁のコストを上回りました。
dynamic-end-equal = 動的AIFVも同じビット数です。得が大きいのは、ある記号が兄弟よりずっと重いときです。
dynamic-end-longer = 動的AIFVは{ $aifv }ビットです。マスター節点は過去の回数に基づく賭けで、今回は外れました。

dynamic-working-weight = 新しい重み = 元の重み + 今届いた記号の分の 1
dynamic-working-bits = 送ったビット数 = メッセージの各記号に使ったビット数の和

## FGK, and the ways to name a new symbol

setting-algorithm = 更新法
setting-algorithm-vitter = Vitter
setting-algorithm-fgk = FGK
setting-escape = 初出の記号の送り方
setting-escape-plain = 固定長の番号
setting-escape-truncated = 短縮2進符号
setting-escape-unseen = 未出現の中での番号
setting-escape-ascii = ASCIIの8ビット
dynamic-example-fgk = FGKとVitterの比較
dynamic-example-aardvark = Sayoodの“aardvark”
dynamic-error-ascii = 「{ $name }」はASCIIの1文字ではありません。名前を変えるか、別の送り方を選んでください。
dynamic-panel-fgk = FGKの木と、現在の出現回数
dynamic-panel-vitter-before = この記号の前のVitterの木
dynamic-panel-fgk-bits = FGKの出力
dynamic-panel-vitter-bits = Vitterの出力
dynamic-panel-fgk-row = FGKの節点の列とブロック
dynamic-figure-fgk = FGKのレート
dynamic-figure-vitter = Vitterのレート
dynamic-figure-both-bits = bit: FGK/Vitter
dynamic-fgk-listing =
    各記号xについて:
      xの符号語を送る。初出なら
        ゼロ節点の符号語とx
      xが初出なら: 葉を作る
      根までの各節点について:
        親を除くブロックの
          先頭の節点と交換
        重みに1を足す
dynamic-vitter-same = Vitterの木でも同じです。
dynamic-vitter-other = Vitterの木では{ $word }です。
dynamic-fgk-inner = 内部節点
dynamic-fgk-swap = 次は重み{ $weight }の{ $node }です。列でこの重みの先頭にある{ $other }と、部分木ごと交換します。これで、ほかの節点を追い越さずに1増やせます。
dynamic-fgk-increment = { $node }の重みを{ $old }から{ $new }にします。ブロックの先頭にあるので、列の重みの順序は保たれます。
dynamic-fgk-increment-under-parent = { $node }の回数を{ $old }から{ $new }にします。ブロックで前にあるのは自分の親だけで、親とは交換しません。次に親が増えます。
dynamic-fgk-end-longer = FGKは{ total-bits }、Vitterの方法は{ $vitter }ビットです。どちらもハフマン木ですが、Vitterの木は高さが最小なので、初出やまれな記号が短くなりがちです。
dynamic-fgk-end-equal = FGKもVitterの方法も{ total-bits }です。どちらも出現回数のハフマン木を保ち、違うのは同点の扱いだけです。
dynamic-fgk-end-shorter = FGKは{ total-bits }、Vitterの方法は{ $vitter }ビットです。保証はVitterの方法が上ですが、個々のメッセージではどちらも勝ちえます。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-dynamic =
    ハフマン符号には、あらかじめ確率が必要です。動的符号は、それまでの出現回数を使います。復号器も同じように数えるので、符号表を送る必要はありません。
    m 個の節点を、兄弟が隣り合い、重み w が増えないように 1 列に並べられれば、その木はハフマン符号の木です。
    #1
    Vitter のアルゴリズムは、葉から根へ 1 回たどるだけでこの順序を回復します。動的 AIFV 符号も同じ木を使います。根の重い側の割合を r とします。本サイトでは、それより下にある重み w の葉を、兄弟の重み w′ が次を満たすときにマスター節点にします。これは予想に基づくので、損をすることもあります。
    #2

## The quiz

quiz-dynamic-word = 次は{ $name }で、その生のビット列は{ $plain }です。動的ハフマン符号は何を送りますか。
quiz-dynamic-new = { $name }は初出なので、ゼロ節点の符号語{ $path }に続けて{ $plain }を送ります。
quiz-dynamic-known = { $name }にはすでに葉があり、そこへの経路は{ $path }です。
quiz-dynamic-word-why =
    { $kind ->
        [plain] 生のビット列だけでは、復号器が符号木の経路として読んでしまいます。{ $fact }
        [path] それだけでは、どの記号が初出か分かりません。{ $fact }
        [both] 生のビット列が必要なのは初出の記号だけです。{ $fact }
        [reversed] 経路は根から下へ読みます。{ $fact }
       *[own] { $fact }
    }
quiz-dynamic-swap = { $name }の出現回数が増えます。その前にどの葉と交換しますか。
quiz-dynamic-no-swap = 交換しない
quiz-dynamic-swap-why =
    { $kind ->
        [stays] { $name }はすでに、列の中で重み{ $weight }の最初の葉です。
        [own] 列の中で重み{ $weight }の最初の葉は{ $own }なので、{ $name }はその位置に移ります。
        [behind] { $name }は重み{ $weight }の葉の先頭にいる必要があり、それは{ $own }の位置です。
       *[weight] その葉の重みは{ $its }で、{ $name }は{ $weight }です。交換するのは同じ重みの葉だけです。
    }
