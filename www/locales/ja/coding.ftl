## Shared by the lessons

unit-digit =
    { $radix ->
        [2] ビット
       *[other] 桁
    }
unit-digits =
    { $radix ->
        [2] ビット
       *[other] 桁
    }
dummy = ダミー
name-of-length =
    { $block ->
        [1] L
       *[other] { $block }L
    }
total-bits = { $total }ビット

chapter-build = 構成
chapter-table = 表
chapter-encode = 符号化
chapter-decode = 復号
chapter-flush = 終端
chapter-result = 結果
chapter-bits = 入力
chapter-round = { $round }

figure-length = 平均符号長 L
figure-entropy = エントロピー H
figure-redundancy = 冗長度
figure-efficiency = 効率 H / L
figure-huffman = ハフマンのL
figure-rate = ビット/記号
figure-states = 状態数
figure-price = 価格 C
figure-entropy-in-base = H (底{ $radix })

panel-code-table = 符号表
panel-code-tree = 符号木
panel-merged-total = 併合した重みの合計は { name-of-length } = { $length }
panel-merged-so-far = 併合ごとに重みを{ name-of-length }に加算: 現在{ $length }
figure-after-merges = { $name } (目標)
working-merged-weight = 併合した節点の重み = 併合された節点の重みの和
working-merged-length = ここまでの{ name-of-length } = 併合でできた節点の重みの和
panel-against-entropy = エントロピーとの差
panel-tape = メッセージと符号語の列
panel-tree = { $tree }  ·  平均符号長 { $length }
panel-tree-short = { $tree }  ·  { $length }
panel-rate = 現在のレート

column-symbol = 記号
column-probability = p
column-codeword = 符号語
column-contribution = p × 長さ
column-level = 深さ
column-method = 方式

key-leaf = 葉 → T₀
key-master = マスター → T₁
key-master-degree = 次数d → 木d
key-master-alphabetic = マスター → T₁, T₂
key-slave = スレーブ
tip-codeword = { $name }: 確率 { $p }、符号語 { $word }

axis-alphabet = 記号数 n
axis-rate = { unit-digits }/記号
axis-bits-coded = 符号化済みビット
axis-byte-rate = ビット/バイト
tick-entropy =
    { $block ->
        [1] H
       *[other] { $block }H
    } = { $entropy }
guide-entropy = H { $value }

digit-below = { $digit }未満の数字
tape-goes-on = 続く →
tape-peek = 先読み
tape-unread = 未読のまま
tape-context = 文脈

coding-listing =
    メッセージの各記号について:
      葉までの経路を送る
    復号は根から始める:
      1{ unit-digit }読み、枝をたどる
      葉に着いたら記号を出力し
      根に戻る

coding-table = 根からの経路が各記号の符号語です。平均符号長は1記号あたりL = { $length }{ unit-digits }で、どの符号もH = { $entropy }を下回れないので、効率は{ $efficiency }%です。
coding-one-symbol = 記号が1つだけなら情報はありませんが、語頭符号には符号語が必要です。0を割り当てるので、L = { $length }です。
coding-encode = { $name }({ $p })への経路は{ $word }なので、この{ $length }{ unit-digits }をテープに書きます。どの符号語も他の語頭ではないため、区切りは不要です。
coding-emit = 復号器は{ $digit }を読んで葉に着きます。{ $word }は{ $name }に決まるので、すぐに{ $name }を出力して根に戻ります。
coding-read = 復号器は{ $digit }を読み、その枝をたどります。{ $word }には記号がないので、続きを読みます。
coding-summary = { $bits }{ unit-digits }から全{ $symbols }記号を復号できました。1記号あたり{ $rate }{ unit-digits }です。この情報源からのメッセージが長いほど、この値はLに近づく傾向があります。
coding-empty = メッセージが空なので、0ビットです。メッセージ欄に入力するか、「長さ」を1以上にして生成してください。

error-rate = { $name }は{ $least }から{ $most }までの正の数にしてください。
error-file-too-large = { $name }はサイトの上限{ $limit } MiBを超えています。bitgroveコマンドなら、より大きなファイルも扱えます。
error-file-unreadable = { $name }を読み込めませんでした。フォルダであるか、移動された可能性があります。
error-several-files = ファイルが{ $count }個あります。1つずつドロップしてください。
error-file-foreign = 先頭にマジックナンバーがないので、Bitgroveのファイルではありません。
error-file-version = 形式のバージョン{ $version }に、このBitgroveは対応していません。新しい版を使ってください。
error-file-method = このBitgroveが対応していない方式です。新しい版を使ってください。
error-file-cut = 途中で切れています。ヘッダに記された長さに足りません。
error-file-trailing = 破損しています。ヘッダに記された長さを超えています。
error-file-damaged = 破損しています。チェックサムが一致しません。
error-file-length = 元のファイルが上限の{ $limit } MiBを超えています。
error-file-unbounded = 深さ無制限では1バイトにつき256バイトのメモリが必要なため、ファイルは{ $limit } MiBまでです。
error-file-memory = 文脈木がメモリに収まりません。深さか節点数を減らしてください。

## Show the working

working-entropy = エントロピー H = 全記号についての p × log₂(1 / p) の和
working-entropy-in-base = 底 { $radix } の H = 全記号についての p × log₂(1 / p) の和を log₂ { $radix } で割ったもの
working-length = { $name } = 全記号についての 確率 × 符号語長 の和
working-name-of-tree = { $tree } の平均符号長
working-length-of-trees = 平均符号長 L = すべての木についての 使用割合 × 平均符号長 の和
working-share-of-two = { $tree } の使用割合 = { $other } から { $tree } へ移る確率を、木が替わる 2 つの確率の和で割ったもの
working-share = { $tree } の使用割合 = すべての木についての 使用割合 × そこから { $tree } へ移る確率 の和
working-redundancy = 冗長度 = 平均符号長 L − エントロピー H
working-efficiency = 効率 = エントロピー H / 平均符号長 L
working-rate = レート = 符号化したメッセージの長さ / その記号数
