## コース一覧の進み具合

progress-sum = ツアーは{ $lessons }本中{ $tours }本を見ました。助けなしで解いた演習は{ $solved }問です。
progress-tour = ✓ ツアー済み
progress-solved = ✓ { $count }問クリア
progress-save = 進み具合を保存
progress-open = 進み具合を開く
progress-clear = 進み具合を消去
progress-restore = 消去を取り消す
progress-fleeting = このブラウザは進み具合を保存していないため、ページを閉じると消えます。ファイルに保存してください。
error-progress-foreign = Bitgrove の進み具合のファイルではありません。
error-progress-stored = このブラウザに保存された進み具合を読めないため、記録は追加されません。{ $cause }

## 進み具合・課題・解答のファイルを読めない理由

error-document-file = { $name } を開けません。{ $cause }
error-document-empty = 中身が空です。
error-document-cut = 途中で切れています。
error-document-damaged = { $line }行{ $column }列が壊れています。
error-document-version = 形式のバージョンが{ $version }で、この Bitgrove は対応していません。新しい版を使ってください。
error-document-large = 上限の{ $limit } KiBを超えています。
error-document-unreadable = ブラウザがファイルを読めませんでした。
error-document-several = ファイルは1つずつ開いてください。
