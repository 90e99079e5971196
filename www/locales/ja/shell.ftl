## The frame around every page

site-name = Bitgrove
page-title = { $page } · Bitgrove
menu = レッスン
theme-dark = ダーク表示
theme-light = ライト表示

## The player

player = 再生操作
play = 再生
pause = 一時停止
step-forward = 1ステップ進む
step-back = 1ステップ戻る
step-first = 最初
step-last = 最後
step = ステップ
speed = 速さ
chapters = 章
key-hint = { $action } ({ $key })
key-space = Space
key-left = ←
key-right = →
key-home = Home
key-end = End
pseudocode = 擬似コード
figures = 数値

## Undo, and what the editors offer

undo = 元に戻す
redo = やり直す
key-undo = Ctrl+Z
key-redo = Ctrl+Shift+Z
offers = 読み方の候補
offer-count-source = 文章として集計する
offer-count-message = 集計して情報源にする
offer-take-bits = この文章をビット列にして使う
message-concealed = メッセージ(答えを含む)
note-file-closed = ページはコピーを保存しないため、再読み込みで { $name } が閉じられました。これはサンプルです。ファイルをもう一度開いてください。
error-source-file-tree = { $name } は文脈と確率の一覧ではありません。
error-file-to-experiment = { $cause }ファイルの中身を符号化するには、「表示」を「実験」にしてください。
error-file-to-files = { $cause }短い文章なら「文章をビット列に」を、ファイル全体ならレッスン「実際のファイル」を使ってください。

## The stage

chart = 横軸が{ $x }、縦軸が{ $y }のグラフ
bar-chart = { $x }の棒グラフ
zoom-in = 拡大
zoom-out = 縮小
more-rows = ⋮  他{ $count }行
more-cards = 他{ $count }件
working = 計算中…
working-pass = 計算中: { $pass }回目…
without-message = 情報源と合うまで、メッセージは使いません
cancel = 中止
cancelled = 中止しました。図は現在の入力のものではありません。
resume = 再試行
cancelled-filling = 中止しました。一部の結果が欠けています。
resume-filling = 続行
stale = 未更新: 入力の修正が必要です
error-not-downloaded = この表示はまだダウンロード中です。
error-worker = バックグラウンドの計算に失敗しました。メモリが不足したか、計算用のファイルを読み込めなかった可能性があります。

lectures = 講義
lectures-lead = 講義は、文章のスライドとレッスンの場面でできています。用意された講義を再生することも、自分で作ることもできます。

## The course

part-foundations = 基礎
part-prefix-codes = 記号ごとに符号語を 1 つ
part-whole-messages = 複数の記号をまとめて
part-several-trees = 複数の木でハフマンを超える
part-learning = 情報源を学習する
part-in-practice = 実践
course-needs = 前提
course-next = 次
glossary = 用語集
homework = 宿題
targets = 選べるもの
tool-solve = 自分で解く
tool-tour = ツアー
tour-offer = 初めての方はツアーへ
tour-decline = ツアーは見ない

## The panels

panel-show = 表示：{ $name }
panel-enlarge = このパネルを拡大
panel-shrink = 元の大きさに戻す
panel-pin = このパネルを固定
panel-unpin = このパネルの固定を外す
panel-hide = このパネルを隠す
panels-put-away = ほかのパネル
panels-all = すべてのパネル
