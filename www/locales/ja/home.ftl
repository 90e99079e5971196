## The home page

home-heading = データ圧縮のしくみを見る
home-start = ここから始める：{ $lesson } →
home-main = 4 つの主なレッスン
home-course = コース
home-lead = どのレッスンも、それより前のレッスンだけを前提とし、ガイドツアーから始められます。図はすべて本物のアルゴリズムが動く様子です。再生したり、戻したり、自分の記号で試したりできます。
home-part = { $number }. { $title }
home-start-here = ここから始める
home-needs = 前提：{ $lessons }
home-footer = すべてブラウザ内で動きます。入力した内容や開いたファイルは、どこにも送信されません。
unknown-lesson = 「{ $name }」というレッスンはありません。次のレッスンから選んでください。

## The demonstration

home-type = 好きな文字を入力（{ $limit } 文字まで）
home-plain = そのままなら
home-coded = この木を使うと
home-why = 各文字のビット列は、いちばん上からの道順です。よく出る文字ほど道が短くなります。
home-how = 木ができる様子を見る →
home-empty = 何文字か入力すると、その符号が出ます。
