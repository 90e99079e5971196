## The lesson’s tools

tools = ツール
tool-idea = 考え方
tool-quiz = クイズ
tool-check = 自分の符号を確認
tool-tables = 表形式
tool-export = 書き出し
tool-animation = アニメーション
tool-share = 共有
tool-collect = 講義に追加
tool-present = 発表
tool-keys = キー操作
close = 閉じる
references = 参考文献
stop-presenting = 発表を終える
open-in-site = Bitgroveで開く
inputs-in-lesson = レッスン全体を開いて入力を変更する
inputs-after-presenting = 入力を変更するには、発表を終えてください。
details = 詳細
zoomed-tree = 拡大した木です。Shiftと矢印キーで動かせます。
key-list =
    Space | 再生・一時停止
    ←, → | 1ステップ戻る・進む
    Page Up, Page Down | リモコン用の戻る・進む。講義では次のスライドへ続きます
    Home, End | 最初・最後のステップへ
    P, N | 講義で、前・次のスライドへ
    F | 全画面での発表を始める・終える
    C | 発表中も擬似コードを表示する
    Shift + 矢印 | フォーカスのある拡大した木を動かす
    Ctrl+Z, Ctrl+Shift+Z | 編集を元に戻す、やり直す
    Esc | 入力欄、ダイアログ、発表から出る
    ? | このキー一覧を表示

## Sharing

share-link = このステップへのリンク
share-snippet = ページに埋め込むには
copy-link = リンクをコピー
copy-snippet = コードをコピー
copy-answer = コピー
copied = コピーしました。
not-copied = 選択しました。Ctrl+Cでコピーしてください。
qr = リンクのQRコード
qr-too-long = このリンクは{ $length }文字で、QRコードに入るのは2,953文字までです。情報源を短くするか、メッセージをシードから生成してください。
file-not-in-link = あなたのファイルはブラウザの外に出ないため、リンクは組み込みのサンプルを開きます。
problem-not-in-link = 直す必要のある入力があるため、リンクは表示中の図を指し、その入力を含みません。
only-counts-in-link = リンクに入るのは記号とその回数だけで、文章や表の残りは入りません。
link-is-local = このBitgroveはお使いのコンピュータ上にあるため、リンクはここでしか開けません。

## Export

nothing-to-export = 図が現在の入力のものではありません。入力を直すか、計算が終わるのを待ってください。
export-part = 図
export-all = ステージ全体
export-unfolded = { $name }（折りたたみなし）
export-partial = 未完了：一部の結果がありません
tables-shortened = 非常に長い表や曲線では、ここに示すより多くの内容がファイルに入ります。
export-preview = 保存される図
save-as = { $format }で保存: { $name }
sheet-table = 表
sheet-chart = グラフ
sheet-tape = テープ
sheet-figure = 図
sheet-bar = 棒
sheet-curve = 曲線
sheet-symbols = 記号
sheet-digits = 桁
sheet-tree = 木
sheet-way = 経路
sheet-node = 節点
sheet-caption = ラベル
sheet-root = 根
sheet-unused = （空）
sheet-master = { $name }（マスター節点）
sheet-name = 項目
sheet-value = 値
sheet-state = 状態
sheet-row = 段
sheet-tick = 目盛り
sheet-start-share = 始点（全体を1として）
sheet-end-share = 終点（全体を1として）
sheet-position = 位置
sheet-yes = はい
sheet-no = いいえ
sheet-pruned = ⋮  以下の節点は省略

## The quiz’s frame

quiz-heading = 次のステップを予想
quiz-score = { $right } / { $answered }
quiz-right = 正解です。
quiz-wrong = 違います。
quiz-next = 次の問題
quiz-done = この実行の問題はこれで終わりです。新しい演習を試してください。
quiz-none = この入力には予想する問題がありません。新しい演習を試してください。
quiz-seed = 演習番号
quiz-another = 新しい演習
quiz-retake = 最初から
worksheet = ワークシート
worksheet-exercise = { $lesson }：演習{ $seed }
worksheet-name = 氏名：
worksheet-picture = ステップ{ $step }の図
worksheet-key = 解答 · { $heading }
worksheet-print = 印刷
worksheet-back = クイズに戻る
