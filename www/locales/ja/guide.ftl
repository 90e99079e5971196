## A tour

tour-next = 次へ
tour-replay = もう一度再生
tour-leave = レッスン本編
tour-finish = レッスン本編を開く
tour-first-hint = 点線の付いた語をタップすると、意味が出ます。
tour-own-conventions = ツアーはこのサイトの流儀で進みます。選んだ流儀は本編で使われます。
tour-last-hint = 本編では自分の入力を試せます。数値をタップすると、その計算過程が出ます。

## Explanations

show-working = 計算過程を見る
close-working = 計算過程を閉じる
glossary-all = 用語の一覧 →
glossary-search = 用語を探す
glossary-count = { $count } 語
glossary-lesson = { $lesson } →
