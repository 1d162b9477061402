<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>slipmap</name>
    <message>
        <source>No CRS; metres</source>
        <translation>座標参照系なし（m）</translation>
    </message>
    <message>
        <source>Contours every %1 m</source>
        <translation>等高線間隔 %1 m</translation>
    </message>
    <message>
        <source>Click a slope</source>
        <translation>斜面をクリック</translation>
    </message>
    <message>
        <source>Find the least safe surface under a point</source>
        <translation>その点を含む最も不安定なすべり面を探索します</translation>
    </message>
    <message>
        <source>Pick outline</source>
        <translation>輪郭を選択</translation>
    </message>
    <message>
        <source>Click inside a mapped landslide outline</source>
        <translation>地すべりの輪郭の内側をクリックします</translation>
    </message>
    <message>
        <source>Draw outline</source>
        <translation>輪郭を描画</translation>
    </message>
    <message>
        <source>Click each corner, then right-click</source>
        <translation>頂点を順にクリックし、右クリックで確定します</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>図</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地盤</translation>
    </message>
    <message>
        <source>Give outlines the depth of least F</source>
        <translation>輪郭の深さを安全率が最小となる値にする</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>すべり面</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>検討</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保存済み</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Add this analysis to the map as layers, and to the list of kept ones</source>
        <translation>この解析をレイヤとして地図に追加し、一覧に保存します</translation>
    </message>
    <message>
        <source>Save job…</source>
        <translation>ジョブを保存…</translation>
    </message>
    <message>
        <source>Write a job file, with which the command line gives the same numbers</source>
        <translation>コマンドラインで同じ結果が得られるジョブファイルを書き出します</translation>
    </message>
    <message>
        <source>Map view</source>
        <translation>表示範囲を解析</translation>
    </message>
    <message>
        <source>Map the least F of every cell that is in view</source>
        <translation>表示範囲の各セルの最小安全率を求めます</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>報告書を出力…</translation>
    </message>
    <message>
        <source>Of the answer on show, or in the Kept tab of the chosen row</source>
        <translation>表示中の結果（保存済みタブでは選択した行）を出力します</translation>
    </message>
    <message>
        <source>Open in layout designer</source>
        <translation>レイアウトデザイナで開く</translation>
    </message>
    <message>
        <source>Add the results to the map</source>
        <translation>結果を地図に追加する</translation>
    </message>
    <message>
        <source>The results as JSON</source>
        <translation>結果（JSON）</translation>
    </message>
    <message>
        <source>SlipMap panel</source>
        <translation>SlipMap パネル</translation>
    </message>
    <message>
        <source>SlipMap: click a slope to see how safe it is</source>
        <translation>SlipMap: 斜面をクリックして安全率を調べます</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>報告書を出力</translation>
    </message>
    <message>
        <source>Results folder</source>
        <translation>結果フォルダ</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>用紙</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>The map alone, as a georeferenced PDF</source>
        <translation>地図のみ（位置情報付き PDF）</translation>
    </message>
    <message>
        <source>In a table, a row for each column with its forces</source>
        <translation>表にカラムごとの力を出力する</translation>
    </message>
    <message>
        <source>Your own layout template</source>
        <translation>独自のレイアウトテンプレート</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>報告書</translation>
    </message>
    <message>
        <source>The worst masses</source>
        <translation>最も不安定な土塊</translation>
    </message>
    <message>
        <source>Slides, from the least safe</source>
        <translation>すべりの一覧（安全率の低い順）</translation>
    </message>
    <message>
        <source>Basis of the calculation</source>
        <translation>計算条件</translation>
    </message>
    <message>
        <source>Least safety factor</source>
        <translation>最小安全率</translation>
    </message>
    <message>
        <source>Safety factors of the slides</source>
        <translation>すべりの安全率</translation>
    </message>
    <message>
        <source>Each cell has the least F of any trial mass that covers it. The least of all is %1.</source>
        <translation>各セルの値は、そのセルを含む試行土塊の安全率の最小値です。全体の最小値は %1 です。</translation>
    </message>
    <message>
        <source>ROC curve, with an area of %1 under it</source>
        <translation>ROC 曲線（曲線下面積 %1）</translation>
    </message>
    <message>
        <source>Slide %1</source>
        <translation>すべり %1</translation>
    </message>
    <message>
        <source>Long section A–A′</source>
        <translation>縦断面 A–A′</translation>
    </message>
    <message>
        <source>Cross section B–B′, looking downhill</source>
        <translation>横断面 B–B′（斜面下方を見る）</translation>
    </message>
    <message>
        <source>Slip surface, under the ground&apos;s grid</source>
        <translation>すべり面（格子は地表面）</translation>
    </message>
    <message>
        <source>Hillshade</source>
        <translation>陰影起伏</translation>
    </message>
    <message>
        <source>Least F by %1</source>
        <translation>最小安全率（%1）</translation>
    </message>
    <message>
        <source>Local F by %1</source>
        <translation>局所安全率（%1）</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>等高線</translation>
    </message>
    <message>
        <source>SlipMap %1. F is strength over load: below 1 the slope fails. It holds only for the soil, water and loads given.</source>
        <translation>SlipMap %1。安全率 F は抵抗力と滑動力の比で、1 未満で崩壊します。入力した土質・地下水・荷重に対してのみ有効です。日本語はモデルによる翻訳です。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>解析法</translation>
    </message>
    <message>
        <source>Safety factor F</source>
        <translation>安全率 F</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>土塊</translation>
    </message>
    <message>
        <source>Volume (m³)</source>
        <translation>体積（m³）</translation>
    </message>
    <message>
        <source>Slip area (m²)</source>
        <translation>すべり面の面積（m²）</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深さ（m）</translation>
    </message>
    <message>
        <source>Source of the depth</source>
        <translation>深さの根拠</translation>
    </message>
    <message>
        <source>Direction (°)</source>
        <translation>すべり方向（°）</translation>
    </message>
    <message>
        <source>Overlap with outline</source>
        <translation>輪郭との一致度</translation>
    </message>
    <message>
        <source>No result: %1</source>
        <translation>結果なし: %1</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>順位</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>すべり</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>結果なし</translation>
    </message>
    <message>
        <source>Area (km²)</source>
        <translation>面積（km²）</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>Mapped slides</source>
        <translation>既往のすべり</translation>
    </message>
    <message>
        <source>Strata</source>
        <translation>地層</translation>
    </message>
    <message>
        <source>γ %1 kN/m³, saturated %2 kN/m³, c %3 kPa, φ %4°</source>
        <translation>単位体積重量 %1 kN/m³、飽和 %2 kN/m³、粘着力 %3 kPa、内部摩擦角 %4°</translation>
    </message>
    <message>
        <source>; on the slip surface c %1 kPa, φ %2°</source>
        <translation>、すべり面の粘着力 %1 kPa、内部摩擦角 %2°</translation>
    </message>
    <message>
        <source>; down to the depth %1</source>
        <translation>、下面の深さ %1</translation>
    </message>
    <message>
        <source>; down to the elevation %1</source>
        <translation>、下面の標高 %1</translation>
    </message>
    <message>
        <source>Ellipsoid: x, y, z, a, b, c (m), azimuth, tilt (°)</source>
        <translation>楕円体: x, y, z, a, b, c（m）、方位角、傾斜角（°）</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>カラム数</translation>
    </message>
    <message>
        <source>%1, each %2 m wide</source>
        <translation>%1（幅 %2 m）</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>入力条件</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>座標参照系</translation>
    </message>
    <message>
        <source>Cell size of the DEM (m)</source>
        <translation>DEM のセルサイズ（m）</translation>
    </message>
    <message>
        <source>Whole run</source>
        <translation>全体</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>To repeat the calculation</source>
        <translation>計算の再現方法</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Command, in the results folder</source>
        <translation>コマンド（結果フォルダで実行）</translation>
    </message>
    <message>
        <source>May fail: at least one method puts it below 1.</source>
        <translation>崩壊のおそれ: 安全率が 1 を下回る解析法があります。</translation>
    </message>
    <message>
        <source>Fails: the soil cannot hold this mass.</source>
        <translation>不安定: 土の強度ではこの土塊を支えられません。</translation>
    </message>
    <message>
        <source>Marginal: a little more water or shaking could move it.</source>
        <translation>限界に近い状態: 水位の上昇や地震動で滑動するおそれがあります。</translation>
    </message>
    <message>
        <source>Stands, with less margin than the 1.5 often asked for under buildings.</source>
        <translation>安定していますが、宅地などで求められることの多い 1.5 には届きません。</translation>
    </message>
    <message>
        <source>Stands with a margin, if the soil and the water are as given.</source>
        <translation>土質と地下水が入力どおりであれば、余裕をもって安定しています。</translation>
    </message>
    <message>
        <source>found by the search</source>
        <translation>探索による</translation>
    </message>
    <message>
        <source>the depth of least F</source>
        <translation>安全率が最小となる深さ</translation>
    </message>
    <message>
        <source>estimated from the area</source>
        <translation>面積からの推定</translation>
    </message>
    <message>
        <source>from the boreholes</source>
        <translation>ボーリングによる</translation>
    </message>
    <message>
        <source>from the slip surface raster</source>
        <translation>すべり面ラスタによる</translation>
    </message>
    <message>
        <source>from the outline&apos;s field</source>
        <translation>輪郭の属性値による</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>入力値</translation>
    </message>
    <message>
        <source>Volume %1 m³, depth %2 m (%3), moving toward %4°.</source>
        <translation>体積 %1 m³、深さ %2 m（%3）、すべり方向 %4°。</translation>
    </message>
    <message>
        <source>Overlap with the outline %1.</source>
        <translation>輪郭との一致度 %1。</translation>
    </message>
    <message>
        <source>The slope is dry.</source>
        <translation>地下水は考慮していません。</translation>
    </message>
    <message>
        <source>In use: %1.</source>
        <translation>使用中の条件: %1。</translation>
    </message>
    <message>
        <source>Note:</source>
        <translation>注意:</translation>
    </message>
    <message>
        <source>this is the earlier surface; the search is running again.</source>
        <translation>前回のすべり面での値です。再探索しています。</translation>
    </message>
    <message>
        <source>the soil&apos;s values are typical ones, not this site&apos;s.</source>
        <translation>土質定数は一般値であり、現地の値ではありません。</translation>
    </message>
    <message>
        <source>DEM</source>
        <translation>DEM</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>土質</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Greatest depth of the slip surface. Under an outline, 0 estimates it from the area.</source>
        <translation>すべり面の最大深さ。輪郭を使う場合、0 にすると面積から推定します。</translation>
    </message>
    <message>
        <source>Depth m</source>
        <translation>深さ m</translation>
    </message>
    <message>
        <source>Least yield coefficient ky</source>
        <translation>最小の降伏震度 ky</translation>
    </message>
    <message>
        <source>Earthquake displacement</source>
        <translation>地震時の滑動変位</translation>
    </message>
    <message>
        <source>F2 of the central section is %1, so F3/F2 is %2</source>
        <translation>中央断面の安全率 F2 は %1、F3/F2 は %2 です</translation>
    </message>
    <message>
        <source>3D effect F3/F2: %1.</source>
        <translation>三次元効果 F3/F2: %1。</translation>
    </message>
    <message>
        <source>In 2D.</source>
        <translation>二次元解析。</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>断面</translation>
    </message>
    <message>
        <source>Click along a line, then right-click, for its critical circle in 2D</source>
        <translation>測線に沿ってクリックし、右クリックで終えると、二次元の臨界円を求めます</translation>
    </message>
    <message>
        <source>Take the slide&apos;s central section</source>
        <translation>この地すべりの中央断面を解析</translation>
    </message>
    <message>
        <source>Units are m, kN/m³, kPa and degrees. Coordinates are in the DEM&apos;s CRS.</source>
        <translation>単位は m、kN/m³、kPa、度です。座標は DEM の座標参照系によります。</translation>
    </message>
    <message>
        <source>Makes a report from a folder of SlipMap&apos;s results. A PDF holds the whole report, a PNG or SVG the map alone, and a CSV or XLSX a row for each slide.</source>
        <translation>SlipMap の結果フォルダから報告書を作ります。PDF は報告書全体、PNG と SVG は地図のみ、CSV と XLSX はすべりごとの行になります。</translation>
    </message>
    <message>
        <source>Doubt:</source>
        <translation>疑義:</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>警告:</translation>
    </message>
    <message>
        <source>Doubt: believe %1</source>
        <translation>疑義: %1 を信頼</translation>
    </message>
    <message>
        <source>Doubt</source>
        <translation>疑義</translation>
    </message>
    <message>
        <source>%1: this is its least F.</source>
        <translation>%1: 最小のFです。</translation>
    </message>
</context>
<context>
    <name>slipmap::AnswerPlots</name>
    <message>
        <source>Long section</source>
        <translation>縦断面</translation>
    </message>
    <message>
        <source>Cross section</source>
        <translation>横断面</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>c and tan φ</source>
        <translation>c–tan φ</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>感度分析</translation>
    </message>
    <message>
        <source>ground %1 m</source>
        <translation>地表 %1 m</translation>
    </message>
    <message>
        <source>depth %1 m, local F %2</source>
        <translation>深さ %1 m、局所安全率 %2</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>断面</translation>
    </message>
    <message>
        <source>Shaking</source>
        <translation>地震動</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>周期</translation>
    </message>
</context>
<context>
    <name>slipmap::Dock</name>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>Choose a DEM at the top of this panel.</source>
        <translation>パネル上部で DEM を選択してください。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>&lt;p&gt;Choose a DEM and a soil, then click a slope on the map.&lt;/p&gt;&lt;p&gt;SlipMap looks for the least safe mass under that point. Its safety factor F is strength over load: below 1 it slides.&lt;/p&gt;</source>
        <translation>&lt;p&gt;DEM と土質を選び、地図上の斜面をクリックしてください。&lt;/p&gt;&lt;p&gt;その点を含む最も不安定な土塊を探索します。安全率 F は抵抗力と滑動力の比で、1 未満で滑動します。&lt;/p&gt;&lt;p&gt;日本語はモデルによる翻訳です。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Report on A4</source>
        <translation>報告書 A4</translation>
    </message>
    <message>
        <source>Report on A3</source>
        <translation>報告書 A3</translation>
    </message>
    <message>
        <source>Georeferenced map</source>
        <translation>位置情報付きの地図</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地図</translation>
    </message>
    <message>
        <source>A row for each slide</source>
        <translation>すべりごとの表</translation>
    </message>
    <message>
        <source>A row for each column</source>
        <translation>カラムごとの表</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>報告書を出力</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Slide %1</source>
        <translation>すべり %1</translation>
    </message>
    <message>
        <source>Map %1</source>
        <translation>広域図 %1</translation>
    </message>
    <message>
        <source>Save job</source>
        <translation>ジョブを保存</translation>
    </message>
    <message>
        <source>Job files (*.toml)</source>
        <translation>ジョブファイル (*.toml)</translation>
    </message>
    <message>
        <source>The project no longer has the layers for: %1.</source>
        <translation>次の条件のレイヤがプロジェクトにありません: %1。</translation>
    </message>
    <message>
        <source>A newer SlipMap saved this project. Its settings are not shown, and will not be changed.</source>
        <translation>このプロジェクトは新しい SlipMap で保存されています。設定は表示せず、変更もしません。</translation>
    </message>
    <message>
        <source>2D section %1</source>
        <translation>二次元断面 %1</translation>
    </message>
</context>
<context>
    <name>slipmap::EllipsoidForm</name>
    <message>
        <source>Drag the white handles on the map, or change these numbers.</source>
        <translation>地図上の白いハンドルをドラッグするか、数値を変更してください。</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>方位角</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>傾斜角</translation>
    </message>
</context>
<context>
    <name>slipmap::KeptList</name>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Volume (m³)</source>
        <translation>体積（m³）</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深さ（m）</translation>
    </message>
    <message>
        <source>Show again</source>
        <translation>再表示</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Removes it from the list and the map. Its files stay.</source>
        <translation>一覧と地図から削除します。ファイルは残ります。</translation>
    </message>
</context>
<context>
    <name>slipmap::SlideTool</name>
    <message>
        <source>That point has no place in the DEM&apos;s CRS.</source>
        <translation>その点は DEM の座標参照系に変換できません。</translation>
    </message>
    <message>
        <source>No outline lies there. Click inside a polygon of a visible layer.</source>
        <translation>そこには輪郭がありません。表示中のレイヤのポリゴン内をクリックしてください。</translation>
    </message>
    <message>
        <source>An outline needs three corners or more. Click each, then right-click.</source>
        <translation>輪郭には 3 点以上が必要です。頂点を順にクリックし、右クリックで確定してください。</translation>
    </message>
    <message>
        <source>A section needs two points or more. Click each, then right-click.</source>
        <translation>断面には 2 点以上が必要です。各点をクリックし、最後に右クリックしてください。</translation>
    </message>
    <message>
        <source>No outline of “%1” lies there. To pick from another layer, select it in the Layers panel.</source>
        <translation>そこに「%1」の輪郭はありません。別のレイヤから選ぶには、レイヤパネルで選択してください。</translation>
    </message>
</context>
<context>
    <name>slipmap::SoilPresets</name>
    <message>
        <source>Save these values as a soil of your own, or rename or forget one</source>
        <translation>この値を独自の土質として登録します（名前の変更や削除もできます）</translation>
    </message>
    <message>
        <source>Colluvium</source>
        <translation>崩積土</translation>
    </message>
    <message>
        <source>Sand and gravel</source>
        <translation>砂礫</translation>
    </message>
    <message>
        <source>Silt</source>
        <translation>シルト</translation>
    </message>
    <message>
        <source>Stiff clay</source>
        <translation>硬質粘土</translation>
    </message>
    <message>
        <source>Old slip in clay</source>
        <translation>すべり面粘土</translation>
    </message>
    <message>
        <source>Weathered rock</source>
        <translation>風化岩</translation>
    </message>
    <message>
        <source>Jointed rock</source>
        <translation>亀裂の多い岩盤</translation>
    </message>
    <message>
        <source>%1 (typical values)</source>
        <translation>%1（一般値）</translation>
    </message>
    <message>
        <source>Own values</source>
        <translation>入力値</translation>
    </message>
    <message>
        <source>Save soil</source>
        <translation>土質を登録</translation>
    </message>
    <message>
        <source>Name of this soil (an empty name forgets it):</source>
        <translation>土質の名前（空欄にすると登録を削除します）:</translation>
    </message>
</context>
</TS>
