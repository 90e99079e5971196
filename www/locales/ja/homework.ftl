## 宿題を出す

homework-lead = レッスンを選び、リンクを1つ配ります。学生はそれぞれ別の演習を解いてファイルを1つ提出し、それをここで採点します。サーバーもアカウントも要りません。
homework-caution = このサイトは自分の演習を自分で解けます。練習には向きますが、試験には向きません。
homework-set = 宿題を出す
homework-mark = 採点する
homework-title = 題名
homework-counts = 各レッスンの演習の数(合計{ $limit }問まで)
homework-no-tasks = 演習を1問以上選ぶと、ここにリンクが出ます。
homework-online = 画面で解く
homework-link = 学生に配るリンク
homework-copy = リンクをコピー
homework-local = このアドレスはこのコンピューターでしか開けません。学生がアクセスできるサイトでリンクを作ってください。
homework-link-hint = 課題の内容はすべてリンクに入っています。題名だけでも変えると、別の演習からなる別の課題になります。
homework-try = 学生として試す
homework-paper = 紙で解く

error-homework-stored = このブラウザに保存された宿題を読めません。{ $cause }
error-assignment-link = このリンクの課題は途中で切れているか、書き換えられています。もう一度リンクをもらってください。
error-assignment-empty = この課題には演習がありません。
error-assignment-title = 課題の題名が上限の{ $limit }文字を超えています。
error-assignment-lesson = 課題に「{ $name }」の演習がありますが、この Bitgrove にはありません。
error-assignment-task = 課題に「{ $name }」が2回あるか、その演習が0問です。
error-assignment-count = 1つの課題の演習は{ $limit }問までです。

## 学生の解答

student-lead = この課題には、図の上で解く演習が{ $count }問あります。問題の数値は学籍番号で決まるので、正確に入力してください。
student-id = 学籍番号
student-start = 始める・再開する
student-resume = いつでも中断できます。再開するには、同じブラウザでこのリンクを開き、同じ学籍番号を入力します。別のコンピューターでは、保存した解答ファイルを開いてください。
student-open = 解答ファイルを開く
student-other = 別の学籍番号にする
student-rules = 答え1つ、または木の経路1本を、1回目に正しく指すと1点です。ヒントや答えを見たり間違えたりするとその1点はなくなり、元に戻しても返りません。
student-begin = 始める
student-continue = 続ける
student-review = 見直す
student-begun = 途中
student-exercise = { $count }問中{ $number }問目：{ $lesson }
student-next = 次の演習
student-finish = 終える
student-list = 演習の一覧
student-save = 解答ファイルを保存
student-hand-in = このファイルを先生に提出してください。学籍番号と指した手が入っています。
student-fleeting = このブラウザは解答を保存していないため、ページを閉じると消えます。離れる前に解答ファイルを保存してください。
error-student-id = 学籍番号を1行、{ $limit }文字以内で入力してください。

## 採点

marking-open = 解答ファイルを開く
marking-drop = このページのどこにドロップしても開けます({ $limit }個まで)。ファイルはこのコンピューターの外に出ません。
marking-clear = ファイルを閉じる
marking-progress = { $count }個中{ $done }個を採点しました…
marking-which = 複数の課題のファイルがあります。採点する課題：
marking-option = { $title }({ $count }個)
marking-sum = { $title }：{ $students }人を採点しました。除外したファイルは{ $left }個です。
marking-save = CSVで保存
marking-save-mistakes = 間違いをCSVで保存
marks-heading = 得点
marks-student = 学籍番号
marks-total = 総合(%)
marks-finished = 完了した演習
marks-exercise = { $number }. { $lesson }(%)
marks-file = ファイル
mistakes-heading = 多かった間違い
mistakes-kind = 間違い
mistakes-lesson = レッスン
mistakes-students = 人数
mistakes-times = 回数

error-marking-count = 一度に開けるファイルは{ $limit }個までのため、これらは開きませんでした。
error-result-foreign = Bitgrove の解答ファイルではありません。
error-result-student = 壊れています。学籍番号がないか、正しくありません。
error-result-count = 壊れています。課題は{ $wanted }問ですが、解答は{ $found }問分です。
error-result-move = 壊れています。{ $exercise }問目の{ $number }手目は、この学生の問題では指せません。
error-result-other = 別の課題「{ $title }」のファイルです。
error-result-copy = { $student } の { $file } と同じ内容の重複です。
error-result-duplicate = { $student } の、内容が異なる2つ目のファイルです。手数が同じかより多い { $file } のほうを採点しました。

## 紙

paper-variants = 問題の種類の数
paper-questions = 問題用紙
paper-keys = 解答
paper-back = 宿題に戻る
paper-variant = { $title } · 問題{ $number }
paper-picture = 演習の最初の図
error-paper-variants = この課題では、問題の種類の数は1〜{ $most }にしてください。
