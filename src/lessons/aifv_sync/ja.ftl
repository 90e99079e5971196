aifv-sync-title = ビット誤りと同期回復
aifv-sync-summary = 1ビットを反転して復号器の同期ずれと回復を観察し、必ず同期させる系列を探します。

setting-method = 符号
setting-method-aifv = AIFV
setting-method-huffman = ハフマン
setting-flip = 反転位置

aifv-sync-example-aifv = AIFV符号
aifv-sync-example-huffman = ハフマン符号
aifv-sync-example-empty-word = 空の符号語あり
aifv-sync-example-never = 等長の符号語

sync-chapter-error = 単一誤り
sync-chapter-string = 同期系列
sync-panel-stream = ビットをクリックすると反転
sync-panel-states = 復号器がとりうる状態
sync-any-state = 最初
sync-after = 次に{ $bit }
sync-figure-string = 同期系列
sync-figure-goal = 目標: 同期系列
sync-none = なし

sync-listing =
    状態: 木と未確定のビット
    届いた各ビットについて:
      確定した記号をすべて出力
      違う状態なら: 同期ずれ
      正しい状態なら: 同期
sync-listing-string =
    全状態の集合から始める
    短い系列から順に探索:
      1ビットで集合全体が遷移
      1状態になれば: 同期
    合流しない対があれば: なし

sync-start = { $flip }ビット目が反転して届きます。復号器は気づけないので、いつもどおり動きます。覚えているのは状態、つまり今の木と未確定のビットだけです。
sync-no-flip = メッセージは{ total-bits }しかなく、反転位置が末尾を越えています。ビットをクリックするか、メッセージを長くしてください。
sync-waits = まだ何も確定できません
sync-outputs = { $symbols }を出力します
sync-in-step = { $bit }が届き、復号器は{ $action }。状態は{ $state }で、誤りがない場合と同じです。
sync-flipped = 反転したビット{ $bit }が届き、復号器は{ $action }。状態は{ $right }のはずが{ $state }となり、同期がずれます。
sync-flipped-only = 反転したビット{ $bit }が届き、復号器は{ $action }。これは誤りですが、状態{ $state }は正しいので、影響はここで終わります。
sync-astray = { $bit }が届き、復号器は{ $action }。ビットは正しくても、状態が{ $right }ではなく{ $state }なので、同期はずれたままです。
sync-recovered = { $bit }が届き、復号器は{ $action }。状態{ $state }は誤りがない場合と同じなので、以降は正しく復号されます。
sync-summary = 反転したビットを含めて{ total-bits }で同期が回復しました。その間の出力は、本来の{ $lost }記号に対して{ $gained }記号です。
sync-never = 同期がずれたままメッセージが終わりました。符号に同期系列があれば、もっと長いメッセージではおそらく回復します。

sync-states = ビットの欠落や誤りの後、復号器は{ $states }個の状態のどれにいてもおかしくありません。同期系列は、そのすべてを同じ状態に移します。λは未確定のビットがないことを表します。
sync-merge = { $bit }で全状態が遷移します。一度合流した状態は二度と分かれないので、{ $before }個の状態のうち{ $after }個が残ります。
sync-shortest = { $string }の後は、それまでに何があっても復号器は状態{ $state }です。幅優先探索により、これより短い同期系列はないとわかります。
sync-some-string = { $string }の後は、それまでに何があっても復号器は状態{ $state }です。状態の集合が多すぎて探索しきれないため、より短い系列があるかもしれません。
sync-no-string = この符号に同期系列はありません。どんなビット列でも合流しない2つの状態があるからです。ビットを数え損ねた復号器は、永久にずれたままになりえます。

sync-error-symbols = このレッスンの記号数は2から{ $limit }までです。
sync-error-length = このレッスンのメッセージは{ $limit }記号までです。

drift-sent = 送信
drift-decoded = 受信と復号
drift-flip = ビット{ $position }を反転
sheet-received = 受信
sheet-decoded = 復号

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-sync =
    符号語の長さが一定でないと、1 ビットの反転で、その後の符号語の区切りまでずれることがあります。しかし、復号器が覚えているのは状態、つまり現在の符号木と未確定のビットだけです。状態が正しく戻れば、その後はすべて正しく復号されます。
    状態 s からビット列 w を読んだ後の状態を δ(s, w) と書きます。同期系列 w は、どの 2 つの状態 s と t も同じ状態に移します。
    #1
    この系列が誤りなく届けば復号器は必ず同期を回復しますが、失われた記号は戻りません。同期系列を持たない符号もあります。固定長の符号では、ビットの数え方がずれると元に戻れません。

## The quiz

quiz-aifv-sync-state = 復号器の状態は{ $state }で、{ $bit }が届きます。次の状態はどれですか。λは未確定のビットがないことを表します。
quiz-aifv-sync-fact =
    { $count ->
        [0] ビット{ $held }ではまだ何も決まらないので、状態は{ $own }です。
       *[other] ビット{ $held }で{ $symbols }が決まり、状態は{ $own }になります。
    }
quiz-aifv-sync-state-why =
    { $kind ->
        [unharmed] 誤りがなければその状態ですが、復号器には分かりません。{ $fact }
        [other] それは{ $other }が届いた場合です。{ $fact }
        [root] ここでは最初の状態に戻りません。{ $fact }
        [same] 新しいビットで状態は変わります。{ $fact }
       *[own] { $fact }
    }
quiz-aifv-sync-output = 1ビットが反転しています。復号器の状態は{ $state }で、{ $bit }が届きます。何を出力しますか。
quiz-aifv-sync-output-why =
    { $kind ->
        [unharmed] 誤りがなければそうなりますが、復号器には分かりません。{ $fact }
        [other] それは{ $other }が届いた場合です。{ $fact }
        [wait] これ以上待つ必要はありません。{ $fact }
       *[own] { $fact }
    }
