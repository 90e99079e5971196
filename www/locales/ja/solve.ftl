### 「自分で解く」のページと、複数のゲームで使う言葉。

solve-leave = レッスンに戻る
solve-games = ゲーム
solve-none = このレッスンには手で進める操作がありません。代わりにクイズで各ステップを確かめられます。
solve-error-symbols = 手で解ける情報源は{ $least }〜{ $most }記号ですが、これは{ $symbols }記号です。新しい演習にするか、レッスンで情報源を変えてください。
solve-error-game = このレッスンに「{ $name }」というゲームはないので、最初のゲームを表示します。
solve-error-moves = このリンクの{ $number }手目は指せません。その直前の局面を表示します。
solve-error-full = 1つのゲームに記録できるのは{ $limit }手までです。
solve-error-empty = 先に数を入力してください。
solve-error-number = 「{ $text }」は0から10億までの数ではありません。0.375、0,375、3/8 のように書いてください。
solve-error-whole = 答えは整数ですが、「{ $text }」は整数ではありません。

solve-answer = あなたの答え
solve-check = 確かめる
solve-tolerance = 小数か分数で。誤差は{ $tolerance }まで(1より大きい数では{ $percent }%まで)認めます。
solve-whole = 整数で答えてください。
solve-pick-help = 図の上で選びます。キーボードでは Tab か矢印キーで移動し、Enter で選びます。
solve-pick-keys = 図の上で選ぶか、その数字を入力します。
solve-hint = ヒント
solve-hint-label = ヒント：
solve-show = 答えを見る
solve-shown = 答えです。
solve-score = 得点：{ $possible }点中{ $earned }点。
solve-unaided = 助けなしで解けました。
solve-aided = 答え1つ、または経路1本を、ヒントなしで1回目に正しく指すと1点です。
solve-yours = あなた
solve-best = 最良

## 操作の結果を見る

interlude-prompt = 図はその結果です。確かめたら次へ進んでください。
interlude-go-on = 次へ

## 符号木をたどる

walk-panel-tree = あなたの木
walk-panel-encode = この記号列を符号化
walk-panel-decode = この数字列を復号
walk-edge = { $digit }：この枝へ進む
walk-edge-to = { $name }：枝{ $digit }へ進む
walk-stop = { $name }：ここで止まって出力する

walk-encode = { $name } を符号化します。根からその記号まで、節点を1つずつたどってください。
walk-encode-hint = 木の中で { $name } を探し、囲まれた節点のうちそこへ通じるものを選びます。枝を通るたびにその数字を送ります。
walk-encode-wrong = { $word } の先にあるのは { $others } だけで、{ $name } はありません。
walk-encoded = { $name } は { $word } として送られます。
walk-so-far = ここまでの経路は { $word } です。
walk-next-symbol =
    { $done ->
        [0] 今度は{ $count }記号の新しいメッセージを復号します。
       *[other] 次の記号を復号します。
    }
walk-follow = テープの次の数字に従って木を下ってください。
walk-decode = { walk-next-symbol }{ walk-follow }
walk-decode-hint = テープでまだ色の薄い最初の数字を見て、その数字の枝へ進みます。
walk-decode-wrong = 枝{ $digit }を選びましたが、テープの{ $place }桁目は{ $digit }ではありません。
walk-decoded = { $word } は { $name } で終わるので、これを出力します。
walk-conclusion = 数字列の中身は { $message } でした。
walk-paper = これらの木で { $message } を符号化し、各記号に使う木を答えなさい。また { $digits } を復号しなさい({ $count }記号です)。
walk-key-encode = 符号化：{ $words }
walk-key-decode = 復号：{ $words }

walk-encode-tree = { $name } を符号化します。まず、使う木を選んでください。
walk-decode-tree = { walk-next-symbol }まず、使う木を選んでください。
walk-tree-hint = 直前の記号がどこで終わったかを見ます。四角は葉、ひし形はマスターで、それぞれの行き先は木の下の凡例にあります。メッセージの先頭は葉の後と同じです。
walk-tree-right =
    { $after ->
        [start] メッセージはいつも { $tree } から始まります。
        [leaf] { $name } は葉にあったので、次は { $tree } です。
       *[master] { $name } はマスターにあったので、次は { $tree } です。
    }
walk-tree-wrong =
    { $after ->
        [start] { $tree } を使うのはマスターの後だけです。まだ何も符号化していません。
        [leaf] { $tree } を使うのはマスターの後だけです。{ $name } は葉にありました。
       *[master] { $name } はマスターにあり、その行き先は { $tree } ではありません。
    }
walk-peek = いまマスター { $name } にいます。次の数字を先読みし、止まるなら { $name } を、読み進めるならその下の節点を選んでください。
walk-peek-padding = { $prompt }末尾の数字は、メッセージの終わりでも先読みできるようにするための詰め物です。
walk-peek-hint = より長い符号語は、このマスターから必ず { $way } で続きます。次の木の出力がそのように始まることはありません。
walk-stop-right = 先読みは { $peeked } で、{ $way } ではありません。記号は { $name } で、先読みした数字は未読のまま残ります。
walk-stop-wrong = これが { $name } なら、次の木の出力が { $peeked } で始まることになりますが、それは起こりません。
walk-on-right = 先読みは { $peeked } なので、{ $name } ではなく、より長い符号語です。
walk-on-wrong = { $name } から先へ続く道は { $way } ですが、先読みは { $peeked } です。

mistake-walk-encode = 符号化で、記号へ通じない枝を選んだ
mistake-walk-decode = 復号で、テープの数字と違う枝を選んだ
mistake-walk-tree = 記号に使う木を間違えた
mistake-walk-peek = マスターでの先読みの判断を誤った
