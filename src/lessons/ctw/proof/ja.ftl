proof-ctw-chapter-root = 根
proof-ctw-panel-tree = 文脈木を下から順に示す
proof-ctw-panel-models = { $context }以下のモデルと、Qに占める割合
proof-ctw-stops = 止まる
proof-ctw-splits = 分かれる
proof-ctw-sheet-model = モデル
proof-ctw-sheet-share = 割合
proof-ctw-figure-nodes = 節点数
proof-ctw-figure-models = モデル数
proof-ctw-by-recursion = 漸化式では Q = { $value }
proof-ctw-by-models = { $count }個のモデルの和は { $value }
proof-ctw-error-depth = 証明ではすべてのモデルを描くので、深さは1から{ $limit }までです。
proof-ctw-listing =
    主張: Qは全モデルの和
    最大の深さでは成り立つ
    その上: 止まるか分かれるか
    2つの和の積を展開する
    よって根でも成り立つ

proof-ctw-states-theorem =
    定理
    節点 $s$ の $Q$ は、その下の全モデル $S$ の混合である。$E$ は各節点の推定確率。
proof-ctw-states-base =
    帰納法の出発点
    最大の深さでは、モデルはその節点だけで、$\Gamma = 0$ である。
proof-ctw-states-recursion =
    漸化式
    重みの半分は節点自身の推定確率に、半分は2つの子に与える。
proof-ctw-states-product =
    帰納法の1段
    子のモデル $A$、$B$ を合わせると親のモデルになり、記述は1ビット増える。

proof-ctw-claim = 各節点は、担当するビット列に確率Qを与えます。根のQが、{ $count }個の全モデルの重み付き和であることを示します。記述にΓビットかかるモデルの重みは、½のΓ乗です。
proof-ctw-base = 最下段から始めます。ここでは分かれようがないのでモデルは1つで、記述は0ビットです。CTWも自身の推定確率Eだけを使うので、主張は成り立ちます。
proof-ctw-recursion = { $context }でのモデルは、そこで止まるか、分かれるかです。分かれる側では、2つの子のQを掛けます。それぞれが{ $count }個のモデルの和であることは、すでに示しました。
proof-ctw-multiply = 展開すると各行と各列が1回ずつ出会い、その組が、分かれるモデルの1つに当たります。止まるモデルと合わせて{ $count }個の全部なので、{ $context }でも主張が成り立ちます。
proof-ctw-conclusion = 根まで示せました。モデルがいくら多くても、各節点の数回の演算で全部の和が求まります。和は各項以上なので、CTWの損はどのモデルに対しても高々Γビットです。
