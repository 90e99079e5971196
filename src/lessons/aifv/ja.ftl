aifv-title = AIFV符号
aifv-summary = 準瞬時FV符号は、2つの木と2ビットの先読みでハフマン符号を上回ります。木の切り替えを観察します。

setting-trees-from = 符号
setting-trees-from-optimal = 最適
setting-trees-from-alphabetic = 順序保存
setting-trees-from-table = 入力
setting-trees = 木数
setting-table = 表
setting-table-hint = 1行に木1つ。c=11/1はT₁へ遷移

aifv-example-four = 4記号
aifv-example-empty-word = 空の符号語
aifv-example-short = 「aaab」を4ビットで
aifv-example-long = 5,000記号でLに収束
aifv-example-ten = 10記号
aifv-example-text = 「mississippi」
aifv-example-three = AIFV-3: 3つの木
aifv-example-five = AIFV-5: 5つの木
aifv-example-ternary = 基数3
aifv-example-alphabetic = 順序を保存する符号
aifv-example-table = 符号表を入力
aifv-example-proof = 2ビットで復号できる証明

aifv-chapter-trees = 木
aifv-panel-states = 次に使う木とその頻度
aifv-panel-tally = ハフマン符号との収支: +は得、−は損
aifv-panel-decoding = { unit-digits }の列と、復号済みの記号
aifv-column-saved = 節約
aifv-panel-order = 辞書順のメッセージと、ビット列の数値
aifv-column-message = 記号列
aifv-column-bits = ビット列+01

aifv-listing-encode =
    T₀から始める
    メッセージの各記号について:
      今の木での経路を送る
      葉なら: T₀へ
      マスターなら: 対応する木へ
aifv-listing-decode =
    T₀の根から、各記号について:
      1{ unit-digit }読み、枝をたどる
      葉なら: 出力してT₀へ
      マスターなら: 先読みする
        下へ続くなら: 読み進む
        他は: 出力し対応する木へ

aifv-first-tree = 符号化はT₀から始めます。記号は木の内部のマスター節点にも置け、その下に別の記号が続きます。これでLは{ $length }{ unit-digits }になります。ハフマン符号では{ $huffman }です。
aifv-first-tree-level = 符号化はT₀から始めます。記号は木の内部のマスター節点にも置け、その下に別の記号が続きます。ここではL = { $length }{ unit-digits }で、ハフマン符号と同じです。
aifv-first-tree-longer = 符号化はT₀から始めます。記号は木の内部のマスター節点にも置け、その下に別の記号が続きます。この符号はL = { $length }{ unit-digits }で、ハフマン符号の{ $huffman }より長くなります。
aifv-no-masters = このT₀にはマスター節点がないので、L = { $length }の普通の語頭符号です。{ $reason }
aifv-no-masters-optimal = この情報源では、マスター節点を使っても符号は短くなりません。
aifv-no-masters-alphabetic = この構成法がHu-Tucker木の葉を上げるのは、根以外で得になる場合だけです。該当する葉はありません。
aifv-no-masters-typed = 表の1行目に指定がないためです。マスター節点には、c=11/1のように次の木を書きます。
aifv-later-tree = { $tree }の出力は{ $way }では始まりません。直前のマスター節点より下の符号語はすべて{ $way }と続くので、先読みで区別できます。記号の{ $share }%を{ $tree }で符号化します。
aifv-later-tree-unused = { $tree }の出力は{ $way }では始まらないので、マスター節点の後に使えます。ただし、この木の定常確率は0です。
aifv-order = 符号語は左から右へ記号の順に並びます。末尾に01を付ければ、同じ長さのメッセージどうしはビット列も同じ順序になるので、復号せずに比較できます。
aifv-send = { $tree }で{ $name }({ $p })への経路は{ $word }なので、これをテープに書きます。{ $score }ここまで{ $symbols }記号で{ $bits }{ unit-digits }です。
aifv-send-empty = { $tree }では{ $name }({ $p })が根にあるので、符号語は空系列λです。テープには何も書かず、この記号は0{ unit-digits }で済みます。{ $score }
aifv-saved = ハフマン符号より{ $amount }{ unit-digits }の得です。
aifv-lost = ハフマン符号より{ $amount }{ unit-digits }の損です。
aifv-level = ハフマン符号と同じ長さです。
aifv-stay-leaf = { $name }は葉にあるので、{ $word }で始まる長い符号語はありません。後に何が続いてもよく、符号器はT₀にとどまります。
aifv-switch-leaf = { $name }は葉にあるので、{ $word }で始まる長い符号語はありません。後に何が続いてもよく、符号器はT₀に戻ります。
aifv-switch-master = { $name }はマスター節点にあり、{ $way }が続くと下へ進んでしまいます。そこで次の記号には、{ $way }で始まらない{ $next }を使います。

aifv-read-master = 復号器は{ $bit }を読み、{ $name }のマスター節点に着きます。記号が{ $name }か、さらに下の記号かは、続きを見ないとわかりません。
aifv-peek-on = マスター節点{ $name }で先読みすると{ $peeked }です。{ $next }の出力はこう始まらないので、記号は{ $name }ではなく、さらに下にあります。
aifv-peek-stop = マスター節点{ $name }で先読みすると{ $peeked }です。下の符号語はすべて{ $way }と続くので、記号は{ $name }に決まります。
aifv-peek-padding = マスター節点{ $name }で、末尾の先のパディングまで先読みします。{ $way }ではなく{ $peeked }なので、記号は{ $name }に決まります。
aifv-emit-master = { $name }を出力して{ $next }に移ります。先読みは入力を消費しません。{ $peeked }は未読のままで、この後の記号に属します。
aifv-emit-leaf = 復号器は{ $bit }を読んで葉に着くので、先読みなしで{ $word }は{ $name }とわかります。次の記号には{ $next }を使います。
aifv-emit-childless = { $name }は下に何もないマスター節点なので、復号器は先読みなしで出力し、{ $next }に移ります。
aifv-emit-last = { $name }を出力します。これが最後の記号なので、先読みした部分は読まずに終わります。
aifv-emit-root = 根が葉なので、復号器は何も読まずに{ $name }を出力します。いつ止めるかは、記号数だけで判断します。
aifv-all-decoded = { $bits }{ unit-digits }から全{ $symbols }記号を復号できました。1記号あたり{ $rate }{ unit-digits }です。{ $score }メッセージが長いほど、レートはLに近づく傾向があります。
aifv-working-saving = 節約 = ハフマン符号でのメッセージの長さ − この符号での長さ
aifv-decoder-starts = 次は、{ unit-digits }の列だけから復号します。{ $then }

aifv-error-both = { $radix }元符号の木は常に{ $trees }個です。木の数を合わせるか、基数を2に戻してください。
aifv-error-table = { $tree }: { $fault }
aifv-rule-unreadable = 「{ $text }」は読み取れません。{ $radix }未満の数字で、a=01、a=λ、a=11/1のように書いてください。
aifv-rule-unknown = 「{ $name }」は情報源にありません。
aifv-rule-repeated = 「{ $name }」に符号語が2つあります。
aifv-rule-missing = 「{ $name }」の符号語がありません。どの木にも、情報源の全記号の符号語が必要です。
aifv-rule-trees = { $radix }元符号の木は{ $most }個までです。
aifv-rule-no-tree = 「{ $name }」の遷移先の木が符号表にありません。
aifv-rule-same = 「{ $name }」と「{ $other }」の符号語が同じです。
aifv-rule-leaf = 「{ $name }」は葉ですが、その符号語が「{ $other }」の語頭です。下に符号語を置けるのはマスター節点だけです。マスター節点なら、11/1のように符号語の後に次の木を書いてください。
aifv-rule-master = 「{ $name }」は次数{ $degree }のマスター節点なので、下の符号語は{ $way }と続く必要があります。「{ $other }」はそうなっていません。
aifv-rule-first-digit = この木の出力は{ $way }で始まってはいけませんが、「{ $name }」ではそうなりえます。
aifv-rule-start = この木の出力は{ $way }で始まってはならず、その途中の符号語は、木のスレーブ節点の場所を残すマスター節点に限られます。「{ $name }」はこれに反します。

axis-symbols = 送った記号数
guide-huffman = ハフマン { $value }
guide-length = L { $value }

## The rows in “Compare the codes”

method-aifv = AIFV
method-aifv-3 = AIFV-3
method-aifv-4 = AIFV-4
method-aifv-5 = AIFV-5
method-3-ary = 3元AIFV
method-4-ary = 4元AIFV
method-5-ary = 5元AIFV
method-alphabetic = 順序保存AIFV
method-aifv-remark = 2つの木と2ビットの先読みで、Hとの差は1/2ビット以内です。
method-aifv-3-remark = 3つの木と3ビットの先読みで、Hとの差は1/3ビット以内です。
method-aifv-4-remark = 4つの木と4ビットの先読みで、Hとの差は1/4ビット以内です。
method-aifv-5-remark = 5つの木と5ビットの先読みで、Hとの差は1/5ビット以内です。
method-3-ary-remark = 木は2つです。ここでは1桁をlog₂ 3ビットと数えます。
method-4-ary-remark = 木は3つです。ここでは1桁を2ビットと数えます。
method-5-ary-remark = 木は4つです。ここでは1桁をlog₂ 5ビットと数えます。
method-alphabetic-remark = 記号の順序を保ち、Hu-Tucker符号より長くなりません。

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv =
    符号木が 1 つなら、ハフマン符号が最良です。準瞬時FV符号（AIFV 符号）は符号木を 2 つ使い、内部節点にも記号を置きます。これがマスター節点で、その先の符号語はスレーブ節点を通って 00 と続きます。マスター節点の次に使う符号木 T₁ の出力は 00 で始まらないので、2 ビット先読みすれば区別できます。
    T₀ と T₁ の平均符号長を L₀ と L₁、それぞれが使われる定常確率を Q₀ と Q₁ とすると、全体の平均符号長は次のとおりです。
    #1
    最適な AIFV 符号は、ハフマン符号より長くなりません。ハフマン符号の冗長度は 1 ビット近くになることがありますが、こちらはエントロピー H との差が ½ ビット未満です。
    #2

## The quiz

quiz-aifv-tree = { $name }を送りました。次の記号はどの符号木で符号化しますか。
quiz-aifv-tree-why =
    { $kind ->
        [leaf] { $name }は葉にあるので、符号語の後に何が続いてもかまいません。葉の次は必ずT₀です。
        [not-master] { $tree }に移るのはマスター節点の後だけです。{ $name }は葉にあるので、どの符号木からでもT₀に移ります。
        [master] { $name }はマスター節点で、{ $way }が続くと下へ進みます。{ $next }はそれで始まらないので、復号器は区別できます。
        [not-leaf] T₀に移るのは葉の後です。{ $name }は{ $way }で下へ進むマスター節点なので、それで始まらない{ $next }を使います。
       *[degree] { $tree }に移るのは別の種類のマスター節点の後です。{ $name }の下へは{ $way }で進むので、対応する符号木は{ $next }です。
    }
quiz-aifv-peek = 復号器は{ $tree }のマスター節点{ $name }にいて、テープを先読みします。次にどうしますか。
quiz-aifv-outputs = { $name }を出力する
quiz-aifv-reads-on = さらに下へ読み進む
quiz-aifv-peek-on = 先読みは{ $peeked }で、下へ続きます。{ $name }の次の符号木はそれで始まらないので、記号はさらに下にあります。
quiz-aifv-peek-stop = 先読みは{ $peeked }ですが、{ $name }の下の符号語はすべて{ $way }と続きます。したがって記号は{ $name }です。
