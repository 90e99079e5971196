lecture-start = 始める
lecture-copy = このスライドを編集中の講義に追加
lecture-slides = スライド{ $count }枚
lecture-brought = リンクまたはファイルの講義です。自分の講義は変わっていません。
lecture-untitled = 無題の講義
lecture-own = 自分の講義
lecture-title = 題名
lecture-open = 講義ファイルを開く
lecture-save = ファイルに保存
lecture-link = 講義全体を含むリンク
lecture-fleeting = このブラウザは講義を保存できないため、ページを閉じると消えます。ファイルに保存してください。
lecture-perishable = 講義を残すには、ファイルに保存してください。ブラウザは保存内容を消すことがあり、Safari は 7 日間訪問がないと消します。
lecture-elsewhere = このブラウザにはない講義のスライドです。レッスンは送られたとおりですが、説明はありません。
lecture-afresh = ファイルに保存して作り直す
lecture-back = 戻る
lecture-next = 次のスライド
lecture-next-step = 次へ（あと{ $count }）
lecture-finish = 終了
lecture-leave = 講義を離れる
slide-caption = 説明
slide-steps = 続けるステップ数
slide-up = スライド{ $number }を上へ
slide-down = スライド{ $number }を下へ
slide-remove = スライド{ $number }を削除
collect-hint = 表示中の内容を自分の講義のスライドにします。リモコンは、続けるステップを進めてから次のスライドに移ります。説明では、ドル記号で囲んで LaTeX を書けます。
collect-add = このステップを追加
collect-open = 自分の講義を開く
collect-added = 講義のスライド{ $number }として追加しました。

## Errors

error-lecture-file = { $name }を開けません。{ $cause }
error-lecture-stored = このブラウザに保存された講義を読めません。{ $cause }
error-lecture-foreign = Bitgroveの講義ではありません。
error-lecture-cut = 途中で切れています。
error-lecture-syntax = JSONの{ $line }行{ $column }列が壊れています。
error-lecture-version = 形式のバージョンが{ $version }で、このBitgroveは対応していません。新しい版を使ってください。
error-lecture-fields = 題名またはスライドの一覧がありません。
error-lecture-slide = スライド{ $number }が壊れています。titleを文字列にするか、lessonとqueryを文字列、stepsを0以上の整数にしてください。
error-lecture-lesson = スライド{ $number }のレッスン「{ $name }」は、このBitgroveにありません。
error-lecture-slides = 講義のスライドは{ $limit }枚までです。
error-lecture-large = 上限の{ $limit } MiBを超えています。
error-lecture-link = このリンクの講義は途中で切れたか書き換わっていて、チェックサムが合いません。リンクをもう一度もらってください。
error-lecture-no-slide = この講義にスライド{ $number }はありません。

## Maths

error-maths = 数式「{ $formula }」を読み取れません。{ $reason }
error-maths-unclosed = { $opening } で始まる数式を閉じる { $closing } がありません。ドル記号は \$ と入力してください。
error-maths-empty = 記号の間に数式がありません。ドル記号は \$ と入力してください。
error-maths-long = 数式「{ $formula }」は長すぎます。上限は { $characters } 文字で、命令・括弧・添字は合わせて { $most } 個までです。二つに分けてください。
error-maths-comment = 数式「{ $formula }」にある % や ^^ は、TeX では特別な意味を持ちます。パーセント記号は \% と入力してください。
error-maths-unsupported = 数式「{ $formula }」には、スモールキャピタル・ラベル・リンクなど、ここでは表示できないものが含まれています。
error-maths-text = この文章は { $limit } 文字を超えているため、数式は組まれません。複数のスライドに分けてください。

## Writing a lecture

lecture-edit-copy = 複製して編集
lecture-copied = 複製しました。講義「{ $name }」はスライド{ $count }枚になりました。
lecture-which = 講義
lecture-new = 新しい講義
lecture-delete = この講義を削除
lecture-add-text = 文章のスライドを追加
lecture-add-hint = 図を入れるには、見せたいステップ・証明・ツアー・演習を開き、「講義に追加」を押してください。
error-lecture-count = ブラウザに保存できる講義は{ $limit }件までです。どれかをファイルに保存してから削除してください。
collect-chapter = この章の終わりまで続ける
collect-place = 位置
collect-before = スライド{ $number }の前：{ $heading }
collect-last = 最後
slide-insert = スライド{ $number }の前に文章のスライドを挿入
slide-heading = 見出し
slide-text = 本文
slide-syntax =
    数式は LaTeX で書きます。文中は $p_i$、別行立ては $$H \le L$$ です。ドル記号は \$ と入力します。
    「- 」や「1. 」で始まる行は箇条書きになります。行頭の空白は字下げに、**語句** は太字になります。
    「> 」で始まる行は、定理のように枠で囲まれます。最初の行がその名前です。
    「# 」で始まる見出しと、本文のない見出しは表紙になります。
slide-of-text = 文章のスライド
slide-of-game = { $lesson }：演習
slide-of-tour = { $lesson }：ツアー
slide-of-quiz = { $lesson }：問題
slide-of-proof = { $lesson }：証明

## Animations and handouts

clip-first = 最初のステップ
clip-last = 最後のステップ
clip-narration = 解説を付ける
clip-preview = 保存される最後のステップ
handout = 配布資料
handout-print = 印刷・PDFに保存
handout-beamer = Beamerで保存
handout-every-step = 全ステップ
handout-picture = このステップの図
error-clip-step = ステップは0から{ $last }までの整数です。
error-clip-order = 最初のステップが最後のステップより後になっています。
error-clip-long = この範囲は{ $count }ステップあります。上限はGIFが{ $gif }、Beamerが{ $beamer }、配布資料が{ $handout }です。
error-clip-failed = このブラウザではアニメーションを描けませんでした。解説を外すか、別のブラウザで試してください。
error-handout-long = この講義には図が{ $count }枚ありますが、配布資料の上限は{ $limit }枚です。「全ステップ」を外すと、各スライド1枚になります。
error-handout-download = レッスンをダウンロードできませんでした。接続を確かめて、ページを読み込み直してください。
