<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>slipmap</name>
    <message>
        <source>Ground heights, in any raster format that GDAL reads</source>
        <translation>地表の標高。GDAL が読める任意のラスタ形式</translation>
    </message>
    <message>
        <source>CRS of the DEM</source>
        <translation>DEM の座標参照系</translation>
    </message>
    <message>
        <source>The DEM's CRS, if its file has none or a wrong one</source>
        <translation>ファイルに座標参照系がない、または誤っている場合に指定します</translation>
    </message>
    <message>
        <source>Unit of the heights</source>
        <translation>標高の単位</translation>
    </message>
    <message>
        <source>Unit of the DEM's heights, if not the one that its file or CRS states</source>
        <translation>ファイルや座標参照系と異なる場合の DEM の標高の単位</translation>
    </message>
    <message>
        <source>Landslide outlines</source>
        <translation>地すべりの輪郭</translation>
    </message>
    <message>
        <source>Landslide outlines, each of which gets a slip surface</source>
        <translation>地すべりの輪郭。それぞれにすべり面を当てはめます</translation>
    </message>
    <message>
        <source>Layer of the outlines</source>
        <translation>輪郭のレイヤ</translation>
    </message>
    <message>
        <source>Which layer of the outlines file to use, if it has several</source>
        <translation>輪郭のファイルに複数のレイヤがある場合に使うレイヤ</translation>
    </message>
    <message>
        <source>Id field</source>
        <translation>ID の属性</translation>
    </message>
    <message>
        <source>Field that identifies each outline; else a field called id or name, else its number</source>
        <translation>輪郭を識別する属性。省略時は id、name、通し番号の順に使います</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深さ</translation>
    </message>
    <message>
        <source>Greatest vertical depth of the slip surface; without one, the volume is estimated from the outline's area. 'critical' takes the depth of least F</source>
        <translation>すべり面の最大鉛直深さ。省略時は面積から体積を推定します。critical は安全率が最小となる深さです</translation>
    </message>
    <message>
        <source>Depth field</source>
        <translation>深さの属性</translation>
    </message>
    <message>
        <source>Field that holds each outline's depth in m; where it is empty, --depth applies</source>
        <translation>各輪郭の深さ（m）を持つ属性。空欄の場合は --depth を使います</translation>
    </message>
    <message>
        <source>An ellipsoid that fits each outline, or a surface that follows it exactly</source>
        <translation>輪郭に当てはめた楕円体か、輪郭に正確に沿う面か</translation>
    </message>
    <message>
        <source>Boreholes</source>
        <translation>ボーリング</translation>
    </message>
    <message>
        <source>Points with the depth of the slip surface, which outrank any other depth; or a table with the columns x, y and depth</source>
        <translation>すべり面深さを持つ点（他の深さより優先）。x, y, depth の列を持つ表も使えます</translation>
    </message>
    <message>
        <source>Depth field of the boreholes</source>
        <translation>ボーリングの深さの属性</translation>
    </message>
    <message>
        <source>Field that holds each borehole's slip depth in m</source>
        <translation>各ボーリングのすべり面深さ（m）を持つ属性</translation>
    </message>
    <message>
        <source>Slip surface raster</source>
        <translation>すべり面ラスタ</translation>
    </message>
    <message>
        <source>Elevations of a known slip surface; within the outlines, if there are any</source>
        <translation>既知のすべり面の標高。輪郭があればその内側に限ります</translation>
    </message>
    <message>
        <source>Point on the slope</source>
        <translation>斜面上の点</translation>
    </message>
    <message>
        <source>Search for the surface of least F whose mass covers this point</source>
        <translation>この点を含む土塊のうち安全率が最小のすべり面を探索します</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>楕円体</translation>
    </message>
    <message>
        <source>One ellipsoid: its centre, its semi-axes in m, and in degrees the azimuth and the plunge of axis a</source>
        <translation>楕円体の中心、半径（m）、a 軸の方位角と傾斜角（度）</translation>
    </message>
    <message>
        <source>Point on the mass</source>
        <translation>土塊上の点</translation>
    </message>
    <message>
        <source>Where the ellipsoid cuts off several bodies, take the one here and not the largest</source>
        <translation>楕円体が複数の土塊を切る場合に、最大のものではなくこの点の土塊を使います</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体積</translation>
    </message>
    <message>
        <source>Least and greatest volume of a mass; else 30 to 100,000 times the cube of the DEM's cell</source>
        <translation>土塊の体積の下限と上限。省略時はセルサイズの 3 乗の 30～100,000 倍</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Shape of the trial surfaces</source>
        <translation>試行すべり面の形状</translation>
    </message>
    <message>
        <source>Width over length</source>
        <translation>幅と長さの比</translation>
    </message>
    <message>
        <source>Limits on an ellipsoid's b/a</source>
        <translation>楕円体の b/a の範囲</translation>
    </message>
    <message>
        <source>Height over length</source>
        <translation>高さと長さの比</translation>
    </message>
    <message>
        <source>Limits on an ellipsoid's c/a</source>
        <translation>楕円体の c/a の範囲</translation>
    </message>
    <message>
        <source>Depth over length</source>
        <translation>深さと長さの比</translation>
    </message>
    <message>
        <source>Limits on a mass's depth over its length</source>
        <translation>土塊の深さと長さの比の範囲</translation>
    </message>
    <message>
        <source>Unit weight</source>
        <translation>単位体積重量</translation>
    </message>
    <message>
        <source>Unit weight of the soil</source>
        <translation>土の単位体積重量</translation>
    </message>
    <message>
        <source>Cohesion</source>
        <translation>粘着力</translation>
    </message>
    <message>
        <source>Effective cohesion</source>
        <translation>有効応力に関する粘着力</translation>
    </message>
    <message>
        <source>Friction angle</source>
        <translation>内部摩擦角</translation>
    </message>
    <message>
        <source>Effective angle of friction</source>
        <translation>有効応力に関する内部摩擦角</translation>
    </message>
    <message>
        <source>Saturated unit weight</source>
        <translation>飽和単位体積重量</translation>
    </message>
    <message>
        <source>Unit weight below the water table; else the same as above it</source>
        <translation>地下水面以下の単位体積重量。省略時は地下水面以上と同じ</translation>
    </message>
    <message>
        <source>Residual cohesion</source>
        <translation>残留粘着力</translation>
    </message>
    <message>
        <source>Cohesion on the slip surface, if not the soil's</source>
        <translation>土と異なる場合のすべり面の粘着力</translation>
    </message>
    <message>
        <source>Residual friction angle</source>
        <translation>残留内部摩擦角</translation>
    </message>
    <message>
        <source>Angle of friction on the slip surface, if not the soil's</source>
        <translation>土と異なる場合のすべり面の内部摩擦角</translation>
    </message>
    <message>
        <source>Soil table</source>
        <translation>土質表</translation>
    </message>
    <message>
        <source>CSV or spreadsheet of strata from the top down: name, unit_weight, cohesion, friction, and bottom_depth or bottom_elevation as a number or a raster's name; with a zone column, for each zone</source>
        <translation>上から順の地層の表（CSV または表計算）: name, unit_weight, cohesion, friction と、数値またはラスタ名の bottom_depth か bottom_elevation。zone 列があれば区域ごと</translation>
    </message>
    <message>
        <source>Soil zones</source>
        <translation>土質区域</translation>
    </message>
    <message>
        <source>Polygons that each name a zone of the soil table</source>
        <translation>土質表の区域名を持つポリゴン</translation>
    </message>
    <message>
        <source>Zone field</source>
        <translation>区域の属性</translation>
    </message>
    <message>
        <source>Field that holds each polygon's zone</source>
        <translation>各ポリゴンの区域名を持つ属性</translation>
    </message>
    <message>
        <source>Zone raster</source>
        <translation>区域ラスタ</translation>
    </message>
    <message>
        <source>Raster of class numbers, each a zone of the soil table</source>
        <translation>土質表の区域に対応する分類番号のラスタ</translation>
    </message>
    <message>
        <source>Firm base elevation</source>
        <translation>基盤の標高</translation>
    </message>
    <message>
        <source>Elevation of a firm base or weak seam, which cuts the slip surface off</source>
        <translation>すべり面を打ち切る基盤または弱層の標高</translation>
    </message>
    <message>
        <source>Firm base depth</source>
        <translation>基盤の深さ</translation>
    </message>
    <message>
        <source>The same, by its depth below the ground</source>
        <translation>同じものを地表からの深さで指定します</translation>
    </message>
    <message>
        <source>Firm base raster</source>
        <translation>基盤ラスタ</translation>
    </message>
    <message>
        <source>The same, as a raster of elevations</source>
        <translation>同じものを標高のラスタで指定します</translation>
    </message>
    <message>
        <source>Seam cohesion</source>
        <translation>弱層の粘着力</translation>
    </message>
    <message>
        <source>Cohesion where the slip surface follows that base</source>
        <translation>すべり面が基盤に沿う部分の粘着力</translation>
    </message>
    <message>
        <source>Seam friction angle</source>
        <translation>弱層の内部摩擦角</translation>
    </message>
    <message>
        <source>Angle of friction where the slip surface follows that base</source>
        <translation>すべり面が基盤に沿う部分の内部摩擦角</translation>
    </message>
    <message>
        <source>Pore pressure ratio ru</source>
        <translation>間隙水圧比 ru</translation>
    </message>
    <message>
        <source>Pore pressure as a share of the weight of the soil above; without it the slope is dry</source>
        <translation>土被り圧に対する間隙水圧の比。省略時は地下水なし</translation>
    </message>
    <message>
        <source>Water table depth</source>
        <translation>地下水面の深さ</translation>
    </message>
    <message>
        <source>Depth of the water table below the ground</source>
        <translation>地表から地下水面までの深さ</translation>
    </message>
    <message>
        <source>Water table raster</source>
        <translation>地下水面ラスタ</translation>
    </message>
    <message>
        <source>Elevations of the water table</source>
        <translation>地下水面の標高</translation>
    </message>
    <message>
        <source>Reservoir level</source>
        <translation>貯水位</translation>
    </message>
    <message>
        <source>Elevation of standing water; the ground below it is saturated</source>
        <translation>湛水面の標高。それ以下の地盤は飽和とします</translation>
    </message>
    <message>
        <source>Unit weight of water</source>
        <translation>水の単位体積重量</translation>
    </message>
    <message>
        <source>Seismic coefficient kh</source>
        <translation>水平震度 kh</translation>
    </message>
    <message>
        <source>Horizontal acceleration toward the sliding direction</source>
        <translation>すべり方向に作用する水平加速度</translation>
    </message>
    <message>
        <source>kh raster</source>
        <translation>水平震度ラスタ</translation>
    </message>
    <message>
        <source>The same, as a raster</source>
        <translation>同じものをラスタで指定します</translation>
    </message>
    <message>
        <source>Surcharge areas</source>
        <translation>上載荷重の範囲</translation>
    </message>
    <message>
        <source>Polygons that carry a vertical load</source>
        <translation>鉛直荷重が載るポリゴン</translation>
    </message>
    <message>
        <source>Surcharge field</source>
        <translation>上載荷重の属性</translation>
    </message>
    <message>
        <source>Field that holds each polygon's pressure in kPa</source>
        <translation>各ポリゴンの荷重（kPa）を持つ属性</translation>
    </message>
    <message>
        <source>Surcharge</source>
        <translation>上載荷重</translation>
    </message>
    <message>
        <source>Pressure on the polygons that have none of their own</source>
        <translation>属性値のないポリゴンの荷重</translation>
    </message>
    <message>
        <source>Work back</source>
        <translation>逆算する定数</translation>
    </message>
    <message>
        <source>Find the cohesion or the friction angle on the slip surface that gives --back-fs</source>
        <translation>--back-fs の安全率となるすべり面の粘着力または内部摩擦角を求めます</translation>
    </message>
    <message>
        <source>F at failure</source>
        <translation>現状安全率</translation>
    </message>
    <message>
        <source>The safety factor to work back from</source>
        <translation>逆算の基準とする安全率</translation>
    </message>
    <message>
        <source>Target F</source>
        <translation>計画安全率</translation>
    </message>
    <message>
        <source>Find the restraining force, and the lowering of the water, that this F needs</source>
        <translation>この安全率に必要な抑止力と地下水位低下量を求めます</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>感度分析</translation>
    </message>
    <message>
        <source>Find F against water, kh, cohesion and friction</source>
        <translation>地下水、水平震度、粘着力、内部摩擦角と安全率の関係を求めます</translation>
    </message>
    <message>
        <source>Spread of c</source>
        <translation>粘着力の変動係数</translation>
    </message>
    <message>
        <source>Standard deviation of the cohesion over its mean</source>
        <translation>粘着力の標準偏差と平均値の比</translation>
    </message>
    <message>
        <source>Spread of tan φ</source>
        <translation>tan φ の変動係数</translation>
    </message>
    <message>
        <source>Standard deviation of tan φ over its mean</source>
        <translation>tan φ の標準偏差と平均値の比</translation>
    </message>
    <message>
        <source>Spread of the water table</source>
        <translation>地下水位の標準偏差</translation>
    </message>
    <message>
        <source>Standard deviation of the water table's level</source>
        <translation>地下水位の標準偏差</translation>
    </message>
    <message>
        <source>Spread of ru</source>
        <translation>ru の標準偏差</translation>
    </message>
    <message>
        <source>Standard deviation of ru</source>
        <translation>間隙水圧比の標準偏差</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>Number of random samples</source>
        <translation>乱数による試行の回数</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>乱数の種</translation>
    </message>
    <message>
        <source>Seed of those samples</source>
        <translation>試行に使う乱数の種</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>解析法</translation>
    </message>
    <message>
        <source>Methods, separated by commas; the first one leads</source>
        <translation>解析法（カンマ区切り）。最初のものを主とします</translation>
    </message>
    <message>
        <source>Sliding direction</source>
        <translation>すべり方向</translation>
    </message>
    <message>
        <source>Azimuth of sliding, clockwise from grid north; else the way the weight pulls</source>
        <translation>座標北から時計回りのすべり方向。省略時は自重で決まる方向</translation>
    </message>
    <message>
        <source>Rim cells</source>
        <translation>縁辺部のセル</translation>
    </message>
    <message>
        <source>Clip the rim cells to the mass, or drop them, which reads low</source>
        <translation>縁辺部のセルを土塊で切り取るか、除外するか（除外すると安全率は低めになります）</translation>
    </message>
    <message>
        <source>Column width</source>
        <translation>カラムの幅</translation>
    </message>
    <message>
        <source>Width of the columns; else 60 to 120 span each mass</source>
        <translation>カラムの幅。省略時は土塊を 60～120 分割します</translation>
    </message>
    <message>
        <source>Columns along the mass</source>
        <translation>分割数</translation>
    </message>
    <message>
        <source>Number of columns along the longer side of each mass</source>
        <translation>土塊の長辺方向のカラム数</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>スレッド数</translation>
    </message>
    <message>
        <source>Most threads to use; else all cores. Results do not depend on it</source>
        <translation>使用するスレッド数の上限。省略時は全コア。結果には影響しません</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Map only this rectangle; masses may still reach out of it</source>
        <translation>この矩形内だけを図化します。土塊は外にはみ出すことがあります</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Map only the cells inside these polygons</source>
        <translation>このポリゴン内のセルだけを図化します</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>How densely to search</source>
        <translation>探索の密度</translation>
    </message>
    <message>
        <source>Depth of shallow slides</source>
        <translation>表層崩壊の深さ</translation>
    </message>
    <message>
        <source>Also map the infinite-slope F of a slab this deep</source>
        <translation>この深さの無限長斜面の安全率も図化します</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>既往のすべり</translation>
    </message>
    <message>
        <source>Outlines of real slides, against which to check the map</source>
        <translation>結果の検証に使う実際のすべりの輪郭</translation>
    </message>
    <message>
        <source>Worst masses</source>
        <translation>不安定な土塊</translation>
    </message>
    <message>
        <source>How many of the worst distinct masses to list</source>
        <translation>一覧にする互いに離れた不安定な土塊の数</translation>
    </message>
    <message>
        <source>RBSM on the worst</source>
        <translation>RBSM を行う土塊の数</translation>
    </message>
    <message>
        <source>On how many of them to run RBSM</source>
        <translation>そのうち RBSM で解析する数</translation>
    </message>
    <message>
        <source>Tile size</source>
        <translation>タイルの大きさ</translation>
    </message>
    <message>
        <source>Cells along a tile's side; else 256 to 1024, to suit the masses. Results do not depend on it</source>
        <translation>タイル一辺のセル数。省略時は土塊に応じて 256～1024。結果には影響しません</translation>
    </message>
    <message>
        <source>Shard</source>
        <translation>分担</translation>
    </message>
    <message>
        <source>Work only the I-th of N shares of the tiles, for 'slipmap merge' to join</source>
        <translation>タイルを N 分割した I 番目だけを計算します（slipmap merge で結合）</translation>
    </message>
    <message>
        <source>Folders of the shards</source>
        <translation>分担のフォルダ</translation>
    </message>
    <message>
        <source>The results folders of all the shards of one map</source>
        <translation>一つの広域図のすべての分担の結果フォルダ</translation>
    </message>
    <message>
        <source>Also write each slide's sections as SVG</source>
        <translation>各すべりの断面図も SVG で書き出します</translation>
    </message>
    <message>
        <source>Surfaces for the 3D view</source>
        <translation>3D ビュー用の面</translation>
    </message>
    <message>
        <source>Also write the ground and the slip surface as layers for QGIS's 3D view</source>
        <translation>地表面とすべり面を QGIS の 3D ビュー用のレイヤとしても書き出します</translation>
    </message>
    <message>
        <source>Table of the slides</source>
        <translation>すべりの一覧表</translation>
    </message>
    <message>
        <source>Also write a table with a row for each slide</source>
        <translation>すべりごとの表も書き出します</translation>
    </message>
    <message>
        <source>Table of the columns</source>
        <translation>カラムの一覧表</translation>
    </message>
    <message>
        <source>And one with a row for each column and its forces</source>
        <translation>カラムごとの力の表も書き出します</translation>
    </message>
    <message>
        <source>Folder for the layers, plots, result.json and job.toml; without it nothing is written</source>
        <translation>レイヤ、result.json、job.toml の出力先。省略時は何も書き出しません</translation>
    </message>
    <message>
        <source>Replace earlier results</source>
        <translation>既存の結果を置き換える</translation>
    </message>
    <message>
        <source>Replace the results already in that folder</source>
        <translation>フォルダ内の既存の結果を置き換えます</translation>
    </message>
    <message>
        <source>Id of the slide</source>
        <translation>地すべりの ID</translation>
    </message>
    <message>
        <source>Which slide to take, if there are several</source>
        <translation>複数ある場合に対象とする地すべり</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>断面形状</translation>
    </message>
    <message>
        <source>The ground as a table of x and z; the soil table's bottoms may then name such tables too</source>
        <translation>地表面を x と z で表した表。土質表の下端にも同じ形式の表を指定できます</translation>
    </message>
    <message>
        <source>Section line</source>
        <translation>測線</translation>
    </message>
    <message>
        <source>A line on the DEM; x is the distance from its start</source>
        <translation>DEM 上の線。x は始点からの距離です</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>元の解析</translation>
    </message>
    <message>
        <source>The job.toml of an analysis, whose slide gives its central section, its ground and its surface</source>
        <translation>解析の job.toml。その地すべりの中央断面、地盤、すべり面を使います</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>すべり円</translation>
    </message>
    <message>
        <source>A circle's centre and radius; with no surface given, the critical circle is searched for</source>
        <translation>円の中心と半径。すべり面を指定しなければ臨界円を探索します</translation>
    </message>
    <message>
        <source>Slip line</source>
        <translation>すべり線</translation>
    </message>
    <message>
        <source>A slip surface as a table of x and z</source>
        <translation>すべり面を x と z で表した表</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>探索</translation>
    </message>
    <message>
        <source>Search for the critical circle, also in an analysed slide's section</source>
        <translation>解析済みの地すべりの断面でも臨界円を探索します</translation>
    </message>
    <message>
        <source>Circle of the local factor</source>
        <translation>局所安全率の最危険円</translation>
    </message>
    <message>
        <source>Take the critical circle of the local-factor method, for a simple slope</source>
        <translation>単純斜面について、局所安全率法の最危険円を用います</translation>
    </message>
    <message>
        <source>Entry angle</source>
        <translation>進入角</translation>
    </message>
    <message>
        <source>Dip at which that circle enters the crest; else the one of least local F</source>
        <translation>その円が天端に入る角度。省略時は局所安全率が最小となる角度</translation>
    </message>
    <message>
        <source>x on the mass</source>
        <translation>土塊上の x</translation>
    </message>
    <message>
        <source>Where the surface cuts off several masses, take the one here and not the largest</source>
        <translation>土塊が複数できる場合に、最大のものではなくこの位置のものを用います</translation>
    </message>
    <message>
        <source>Least depth</source>
        <translation>最小の深さ</translation>
    </message>
    <message>
        <source>A search passes over masses that are shallower than this</source>
        <translation>探索では、これより浅い土塊を除きます</translation>
    </message>
    <message>
        <source>Follow the base</source>
        <translation>基盤に沿わせる</translation>
    </message>
    <message>
        <source>Let a search's circles run along a level firm base, as they do along any other base or seam</source>
        <translation>探索する円が水平な基盤にも沿うようにします（他の基盤や弱層には常に沿います）</translation>
    </message>
    <message>
        <source>Depth of the tension crack</source>
        <translation>引張亀裂の深さ</translation>
    </message>
    <message>
        <source>The slip surface starts at the foot of a vertical crack this deep</source>
        <translation>すべり面は、この深さの鉛直な亀裂の下端から始まります</translation>
    </message>
    <message>
        <source>Water in the crack</source>
        <translation>亀裂内の水</translation>
    </message>
    <message>
        <source>The crack is full of water</source>
        <translation>亀裂は水で満たされています</translation>
    </message>
    <message>
        <source>Strip load</source>
        <translation>帯状荷重</translation>
    </message>
    <message>
        <source>A vertical pressure in kPa between two x; there may be several</source>
        <translation>二つの x の間に働く鉛直圧力（kPa）。複数指定できます</translation>
    </message>
    <message>
        <source>Table of strip loads</source>
        <translation>帯状荷重の表</translation>
    </message>
    <message>
        <source>Several, as a table of from, to and pressure</source>
        <translation>複数の荷重を from、to、pressure で表した表</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>分割数</translation>
    </message>
    <message>
        <source>Number of slices, before they are split at kinks and changes of soil</source>
        <translation>折れ点や土層境界でさらに分ける前の分割片の数</translation>
    </message>
    <message>
        <source>Intervals of Simpson's rule</source>
        <translation>シンプソン則の区間数</translation>
    </message>
    <message>
        <source>Number of intervals for fellenius-simpson</source>
        <translation>fellenius-simpson の区間の数</translation>
    </message>
    <message>
        <source>Dip of the side forces</source>
        <translation>側面力の傾き</translation>
    </message>
    <message>
        <source>For swedish; else the slope from the crown to the toe</source>
        <translation>swedish 用。省略時は頭部から末端への勾配</translation>
    </message>
    <message>
        <source>Length of the cylinder</source>
        <translation>円柱の長さ</translation>
    </message>
    <message>
        <source>Adds the strength of the two ends of a cylinder this long</source>
        <translation>この長さの円柱の両端面の抵抗を加えます</translation>
    </message>
    <message>
        <source>Width of the footing</source>
        <translation>基礎の幅</translation>
    </message>
    <message>
        <source>Width of a footing whose capacity is wanted</source>
        <translation>支持力を求める基礎の幅</translation>
    </message>
    <message>
        <source>Length of the footing</source>
        <translation>基礎の長さ</translation>
    </message>
    <message>
        <source>Length of a rectangular footing; else it is a strip</source>
        <translation>長方形基礎の長さ。省略時は帯状基礎</translation>
    </message>
    <message>
        <source>Embedment</source>
        <translation>根入れ深さ</translation>
    </message>
    <message>
        <source>Depth of its base below the ground</source>
        <translation>地表から基礎底面までの深さ</translation>
    </message>
    <message>
        <source>Quantity to sweep</source>
        <translation>変化させる量</translation>
    </message>
    <message>
        <source>The ellipsoid's semi-axis b; the mass's depth at one length; its length at one depth; or the semi-axis a, with c in proportion, about one centre</source>
        <translation>楕円体の半径 b、長さ一定での深さ、深さ一定での長さ、または中心を固定した半径 a（c は比例）</translation>
    </message>
    <message>
        <source>Range of the sweep</source>
        <translation>変化の範囲</translation>
    </message>
    <message>
        <source>Its first and last value; else a range around the slide's own</source>
        <translation>最初と最後の値。省略時はその地すべりの値の前後</translation>
    </message>
    <message>
        <source>Number of values</source>
        <translation>値の数</translation>
    </message>
    <message>
        <source>How many values to take, evenly spaced</source>
        <translation>等間隔にとる値の数</translation>
    </message>
    <message>
        <source>Water line</source>
        <translation>地下水位線</translation>
    </message>
    <message>
        <source>The water table as a table of x and z</source>
        <translation>地下水面を x と z で表した表</translation>
    </message>
    <message>
        <source>Firm base line</source>
        <translation>基盤線</translation>
    </message>
    <message>
        <source>A firm base or weak seam as a table of x and z</source>
        <translation>基盤または弱層を x と z で表した表</translation>
    </message>
    <message>
        <source>Yield coefficient</source>
        <translation>降伏震度</translation>
    </message>
    <message>
        <source>Find ky, the kh at which F is 1; a record asks for it too</source>
        <translation>安全率が 1 となる水平震度 ky を求めます。地震記録を指定した場合も求めます</translation>
    </message>
    <message>
        <source>Earthquake record</source>
        <translation>地震記録</translation>
    </message>
    <message>
        <source>Ground acceleration: two columns with the time, PEER .AT2, or K-NET ASCII</source>
        <translation>地動加速度。時刻との 2 列、PEER .AT2、または K-NET ASCII</translation>
    </message>
    <message>
        <source>Folder of records</source>
        <translation>地震記録のフォルダ</translation>
    </message>
    <message>
        <source>Several records, for their median and range</source>
        <translation>複数の記録から中央値と範囲を求めます</translation>
    </message>
    <message>
        <source>Sine wave</source>
        <translation>正弦波</translation>
    </message>
    <message>
        <source>A steady sine, for the displacement in each cycle</source>
        <translation>定常な正弦波。1 波あたりの変位を求めます</translation>
    </message>
    <message>
        <source>Unit of the record</source>
        <translation>記録の単位</translation>
    </message>
    <message>
        <source>Unit of the acceleration, for files that do not state it</source>
        <translation>単位が書かれていないファイルの加速度の単位</translation>
    </message>
    <message>
        <source>Scale to this peak</source>
        <translation>最大加速度の調整値</translation>
    </message>
    <message>
        <source>Scale each record so that its peak is this</source>
        <translation>各記録の最大加速度がこの値になるように調整します</translation>
    </message>
    <message>
        <source>Scale by this factor</source>
        <translation>記録の倍率</translation>
    </message>
    <message>
        <source>Multiply each record by this</source>
        <translation>各記録にこの値を掛けます</translation>
    </message>
    <message>
        <source>PGA raster</source>
        <translation>最大加速度ラスタ</translation>
    </message>
    <message>
        <source>Scale each record, in each cell, so that its peak is this raster's value</source>
        <translation>セルごとに、各記録の最大加速度がこのラスタの値になるように調整します</translation>
    </message>
    <message>
        <source>Yield coefficient ky</source>
        <translation>降伏震度 ky</translation>
    </message>
    <message>
        <source>The kh at which the slope's F is 1</source>
        <translation>斜面の安全率が 1 となる水平震度</translation>
    </message>
    <message>
        <source>Height of the slope</source>
        <translation>斜面の高さ</translation>
    </message>
    <message>
        <source>From the toe to the level crest</source>
        <translation>法尻から水平な天端まで</translation>
    </message>
    <message>
        <source>Angle of the face</source>
        <translation>法面の勾配</translation>
    </message>
    <message>
        <source>From the horizontal</source>
        <translation>水平からの角度</translation>
    </message>
    <message>
        <source>One method</source>
        <translation>解析法（一つ）</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>度</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>すべり</translation>
    </message>
    <message>
        <source>Water and loads</source>
        <translation>地下水と荷重</translation>
    </message>
    <message>
        <source>Probability of failure</source>
        <translation>破壊確率</translation>
    </message>
    <message>
        <source>Analyse slides</source>
        <translation>すべりの安定解析</translation>
    </message>
    <message>
        <source>Map a region</source>
        <translation>広域の安全率図</translation>
    </message>
    <message>
        <source>Merge the shards of a map</source>
        <translation>広域図の分担を結合</translation>
    </message>
    <message>
        <source>Safety factors of single slides: mapped outlines, the worst surface at a point, or a given surface</source>
        <translation>個々のすべりの安全率（輪郭、ある点の最危険すべり面、または指定したすべり面）</translation>
    </message>
    <message>
        <source>Each outline gets the ellipsoid that best matches it at the given depth. The mass above it is cut into columns, and each method gives its safety factor F. Below 1 the slope fails. The unit weight, cohesion and friction angle must be given.</source>
        <translation>各輪郭に、指定の深さで最もよく合う楕円体を当てはめます。その上の土塊をカラムに分割し、各解析法で安全率 F を求めます。1 未満で崩壊します。単位体積重量、粘着力、内部摩擦角は必須です。</translation>
    </message>
    <message>
        <source>The least safety factor at every cell of a region</source>
        <translation>領域の各セルの最小安全率</translation>
    </message>
    <message>
        <source>Trial masses of the given volumes are tried all over the DEM, and each cell gets the least safety factor F of any that covers it. Below 1 the slope fails. A run that is cancelled goes on from its finished tiles when it is started again with the same folder.</source>
        <translation>指定した体積の土塊を DEM 全域で試行し、各セルにそれを含む土塊の最小安全率 F を与えます。1 未満で崩壊します。中断しても、同じフォルダで再実行すれば完了したタイルから再開します。</translation>
    </message>
    <message>
        <source>Put the shards of a map together</source>
        <translation>広域図の分担を結合します</translation>
    </message>
    <message>
        <source>Give the folder of each shard on a line of its own. The map's input files must still be where they were.</source>
        <translation>各分担のフォルダを 1 行ずつ指定します。入力ファイルは元の場所に必要です。</translation>
    </message>
    <message>
        <source>Hovland classic</source>
        <translation>Hovland（従来式）</translation>
    </message>
    <message>
        <source>RBSM elastic</source>
        <translation>RBSM（弾性）</translation>
    </message>
    <message>
        <source>ellipsoid</source>
        <translation>楕円体</translation>
    </message>
    <message>
        <source>sphere</source>
        <translation>球</translation>
    </message>
    <message>
        <source>outline</source>
        <translation>輪郭</translation>
    </message>
    <message>
        <source>cohesion</source>
        <translation>粘着力</translation>
    </message>
    <message>
        <source>friction</source>
        <translation>内部摩擦角</translation>
    </message>
    <message>
        <source>clip</source>
        <translation>切り取る</translation>
    </message>
    <message>
        <source>drop</source>
        <translation>除外する</translation>
    </message>
    <message>
        <source>no CRS</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>距離（m）</translation>
    </message>
    <message>
        <source>Elevation (m)</source>
        <translation>標高（m）</translation>
    </message>
    <message>
        <source>Local F</source>
        <translation>局所安全率</translation>
    </message>
    <message>
        <source>Safety factor</source>
        <translation>安全率</translation>
    </message>
    <message>
        <source>Sliding direction (azimuth, degrees)</source>
        <translation>すべり方向（方位角、度）</translation>
    </message>
    <message>
        <source>Cohesion (kPa)</source>
        <translation>粘着力（kPa）</translation>
    </message>
    <message>
        <source>Strengths that give the stated F</source>
        <translation>指定の安全率となる強度</translation>
    </message>
    <message>
        <source>Worked back</source>
        <translation>逆算値</translation>
    </message>
    <message>
        <source>Rise of the water table (m)</source>
        <translation>地下水位の上昇（m）</translation>
    </message>
    <message>
        <source>Added kh</source>
        <translation>水平震度の増分</translation>
    </message>
    <message>
        <source>Factor on c</source>
        <translation>粘着力の倍率</translation>
    </message>
    <message>
        <source>Factor on tan φ</source>
        <translation>tan φ の倍率</translation>
    </message>
    <message>
        <source>Water table</source>
        <translation>地下水面</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>貯水池</translation>
    </message>
    <message>
        <source>Firm base</source>
        <translation>基盤</translation>
    </message>
    <message>
        <source>Weak seam</source>
        <translation>弱層</translation>
    </message>
    <message>
        <source>Borehole</source>
        <translation>ボーリング</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>無作為</translation>
    </message>
    <message>
        <source>This map</source>
        <translation>この図</translation>
    </message>
    <message>
        <source>Share of the slides' area</source>
        <translation>すべり域の捕捉率</translation>
    </message>
    <message>
        <source>Share of the other ground</source>
        <translation>非すべり域の該当率</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>断面線</translation>
    </message>
    <message>
        <source>Mapped outline</source>
        <translation>地すべりの輪郭</translation>
    </message>
    <message>
        <source>Movement (RBSM)</source>
        <translation>変位（RBSM）</translation>
    </message>
    <message>
        <source>Displacement (rbsm)</source>
        <translation>変位（RBSM）</translation>
    </message>
    <message>
        <source>Slip surface (m)</source>
        <translation>すべり面の標高（m）</translation>
    </message>
    <message>
        <source>Slip surface (3D view)</source>
        <translation>すべり面（3D ビュー）</translation>
    </message>
    <message>
        <source>Ground (3D view)</source>
        <translation>地表面（3D ビュー）</translation>
    </message>
    <message>
        <source>Volume of the worst mass</source>
        <translation>最も不安定な土塊の体積</translation>
    </message>
    <message>
        <source>Depth of the worst mass</source>
        <translation>最も不安定な土塊の深さ</translation>
    </message>
    <message>
        <source>Safety factor of a shallow slab</source>
        <translation>表層崩壊の安全率</translation>
    </message>
    <message>
        <source>Local F (%1)</source>
        <translation>局所安全率（%1）</translation>
    </message>
    <message>
        <source>no depth was given: the volume is estimated from the outline's area (Guzzetti et al. 2009) and can be wrong threefold</source>
        <translation>深さの指定がないため、体積を輪郭の面積から推定しました（Guzzetti et al. 2009）。3 倍程度の誤差がありえます</translation>
    </message>
    <message>
        <source>the field '%1' is empty here</source>
        <translation>属性「%1」が空欄です</translation>
    </message>
    <message>
        <source>the field '%1' is empty here, so --depth is used</source>
        <translation>属性「%1」が空欄のため --depth を使います</translation>
    </message>
    <message>
        <source>the slip surface fits the outline poorly (overlap %1), so F is that of another mass</source>
        <translation>すべり面が輪郭によく合っていません（一致度 %1）。安全率は別の土塊の値です</translation>
    </message>
    <message>
        <source>the slip surface would overhang: the mass ends in a vertical wall up to %1 m high, which has no strength</source>
        <translation>すべり面がオーバーハングするため、土塊は高さ最大 %1 m の強度のない鉛直面で終わります</translation>
    </message>
    <message>
        <source>the slip surface does not come up to the ground all round: the mass ends in a vertical wall up to %1 m high, which has no strength</source>
        <translation>すべり面が地表に達しない部分があり、土塊は高さ最大 %1 m の強度のない鉛直面で終わります</translation>
    </message>
    <message>
        <source>the mass covers only %1 cells of the DEM, too few to show its ground</source>
        <translation>土塊は DEM の %1 セルしかなく、地形を十分に表せません</translation>
    </message>
    <message>
        <source>the mass has only %1 columns, so F may be off by several per cent</source>
        <translation>カラムが %1 本しかなく、安全率に数 % の誤差がありえます</translation>
    </message>
    <message>
        <source>RBSM's %1 is more than 15 % above Bishop's %2: its columns cannot rotate, so take it as an upper estimate</source>
        <translation>RBSM の %1 は Bishop 法の %2 を 15 % 以上上回ります。カラムが回転できないため、上界値とみなしてください</translation>
    </message>
    <message>
        <source>Hovland's %1 is more than 15 % below Bishop's %2: it reads low on deep, narrow masses, so search with Bishop too</source>
        <translation>Hovland 法の %1 は Bishop 法の %2 を 15 % 以上下回ります。深く幅の狭い土塊では過小となるため、Bishop 法でも探索してください</translation>
    </message>
    <message>
        <source>Bishop has no answer here with which to check the other methods</source>
        <translation>Bishop 法の解が得られず、他の解析法を照査できません</translation>
    </message>
    <message>
        <source>RBSM had not settled after %1 solves: its F is that of the last one</source>
        <translation>RBSM は %1 回の反復で収束しませんでした。安全率は最後の値です</translation>
    </message>
    <message>
        <source>RBSM finds its own sliding direction and ignores --direction</source>
        <translation>RBSM はすべり方向を自ら求めるため、--direction は使いません</translation>
    </message>
    <message>
        <source>%1 is unreliable here: steep columns with m below 0.2 carry %2 % of the weight</source>
        <translation>%1 法の信頼性が低い状態です。m が 0.2 未満の急なカラムが重量の %2 % を占めます</translation>
    </message>
    <message>
        <source>%1 has no result: %2</source>
        <translation>%1 の結果はありません: %2</translation>
    </message>
    <message>
        <source>no safety factor balances the mass while every column's m stays positive</source>
        <translation>すべてのカラムの m が正となる範囲に、釣り合う安全率がありません</translation>
    </message>
    <message>
        <source>the critical surface lies on a limit of the search (%1), so a lower F may lie beyond it</source>
        <translation>最危険すべり面が探索範囲の境界にあります（%1）。その外にさらに低い安全率がありえます</translation>
    </message>
    <message>
        <source>the largest --volume</source>
        <translation>体積の上限</translation>
    </message>
    <message>
        <source>the smallest --volume</source>
        <translation>体積の下限</translation>
    </message>
    <message>
        <source>the largest --aspect</source>
        <translation>幅と長さの比の上限</translation>
    </message>
    <message>
        <source>the smallest --aspect</source>
        <translation>幅と長さの比の下限</translation>
    </message>
    <message>
        <source>the largest --flatness</source>
        <translation>高さと長さの比の上限</translation>
    </message>
    <message>
        <source>the smallest --flatness</source>
        <translation>高さと長さの比の下限</translation>
    </message>
    <message>
        <source>the largest --depth-ratio</source>
        <translation>深さと長さの比の上限</translation>
    </message>
    <message>
        <source>the smallest --depth-ratio</source>
        <translation>深さと長さの比の下限</translation>
    </message>
    <message>
        <source>the largest turn from the slope's direction</source>
        <translation>斜面方向からのずれの上限</translation>
    </message>
    <message>
        <source>the largest tilt from the slope's dip</source>
        <translation>斜面傾斜からのずれの上限</translation>
    </message>
    <message>
        <source>the edge of the DEM or of other data</source>
        <translation>DEM またはデータの端</translation>
    </message>
    <message>
        <source>the critical depth lies on a limit: %1</source>
        <translation>最危険深さが制限の境界にあります: %1</translation>
    </message>
    <message>
        <source>that of --depth-ratio</source>
        <translation>深さと長さの比</translation>
    </message>
    <message>
        <source>the fitted surface has a %1 of %2, not the %3 that was sought</source>
        <translation>当てはめた面の%1は %2 で、目標の %3 と異なります</translation>
    </message>
    <message>
        <source>the firm base cuts the surface off, and its %1 from %2 to %3</source>
        <translation>基盤ですべり面が打ち切られ、%1は %2 から %3 になります</translation>
    </message>
    <message>
        <source>depth in m</source>
        <translation>深さ（m）</translation>
    </message>
    <message>
        <source>volume in m³</source>
        <translation>体積（m³）</translation>
    </message>
    <message>
        <source>the surface only skims the ground over %1 % of the outline, where cohesion counts with no weight on it: F may be too high, and the depth too small</source>
        <translation>輪郭の %1 % ですべり面が地表すれすれとなり、重量のない部分の粘着力が算入されています。安全率が過大、深さが過小のおそれがあります</translation>
    </message>
    <message>
        <source>the boreholes set the depth, and the one that was given is not used</source>
        <translation>深さはボーリングで決まるため、入力した深さは使いません</translation>
    </message>
    <message>
        <source>no borehole lies within this outline</source>
        <translation>この輪郭内にボーリングがありません</translation>
    </message>
    <message>
        <source>the surface is %1 m deep at the borehole '%2', which found it at %3 m</source>
        <translation>ボーリング「%2」のすべり面深さは %3 m ですが、当てはめた面では %1 m です</translation>
    </message>
    <message>
        <source>the outline crosses itself, and was repaired</source>
        <translation>輪郭が自己交差していたため修復しました</translation>
    </message>
    <message>
        <source>the outline reaches the DEM's outermost cells, whose slope is carried on to their edge</source>
        <translation>輪郭が DEM の最外周セルに達しているため、セルの端まで斜面を延長しています</translation>
    </message>
    <message>
        <source>an earlier outline has the id '%1' too</source>
        <translation>ID「%1」は他の輪郭と重複しています</translation>
    </message>
    <message>
        <source>outline '%1' has %2 separate parts, each analysed alone</source>
        <translation>輪郭「%1」は %2 個の離れた部分からなり、それぞれ別に解析しました</translation>
    </message>
    <message>
        <source>strata cross: the bottom of '%1' is up to %2 m above its top, at %3; the upper stratum is kept and '%4' is left out there</source>
        <translation>地層が交差しています。%3 で「%1」の下面が上面より最大 %2 m 高いため、そこでは上位の層を残し「%4」を除きました</translation>
    </message>
    <message>
        <source>the water table is up to %1 m above the ground, at %2: its full pressure is used, as if artesian; for standing water give --water-level</source>
        <translation>%2 で地下水面が地表より最大 %1 m 高いため、被圧水として間隙水圧をそのまま使いました。湛水の場合は貯水位を指定してください</translation>
    </message>
    <message>
        <source>the soil table lacks the zone '%1', found at %2: the soil from outside the zones is used there</source>
        <translation>%2 の区域「%1」が土質表にないため、区域外の土質を使いました</translation>
    </message>
    <message>
        <source>the soil table lacks the zone '%1', found at %2, so there is no result; add a row for it</source>
        <translation>%2 の区域「%1」が土質表にないため結果はありません。行を追加してください</translation>
    </message>
    <message>
        <source>the water table has no value at %1, and the ground there is not assumed dry; extend it</source>
        <translation>%1 に地下水面の値がありません。地下水なしとは仮定しません。ラスタを広げてください</translation>
    </message>
    <message>
        <source>the DEM has no CRS: its coordinates are taken as metres (--dem-crs sets one)</source>
        <translation>DEM に座標参照系がないため、座標を m とみなします（--dem-crs で指定できます）</translation>
    </message>
    <message>
        <source>the DEM's heights are read as %1, following %2; results are in metres</source>
        <translation>DEM の標高を%1として読みました（%2による）。結果は m です</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>フィート</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translation>米国測量フィート</translation>
    </message>
    <message>
        <source>the file's height unit</source>
        <translation>ファイルの標高単位</translation>
    </message>
    <message>
        <source>the CRS's unit (--z-unit sets another)</source>
        <translation>座標参照系の単位</translation>
    </message>
    <message>
        <source>a unit weight of %1 kN/m³ is unusual: soil and rock weigh 12 to 28 (1 t/m³ is 9.81 kN/m³)</source>
        <translation>単位体積重量 %1 kN/m³ は通常の範囲（12～28）外です（1 t/m³ は 9.81 kN/m³）</translation>
    </message>
    <message>
        <source>a friction angle of %1° is unusual: give degrees, not radians or tan φ</source>
        <translation>内部摩擦角 %1° は通常の範囲外です。ラジアンや tan φ ではなく度で入力してください</translation>
    </message>
    <message>
        <source>a cohesion of %1 kPa is that of intact rock: give kPa, not Pa</source>
        <translation>粘着力 %1 kPa は新鮮な岩の値です。Pa ではなく kPa で入力してください</translation>
    </message>
    <message>
        <source>%1 % of the cells have no F, which does not mean that they are safe: they are flat, or too near the edge of the DEM or of other data for a mass to fit</source>
        <translation>%1 % のセルには安全率がありません。安全という意味ではなく、平坦であるか、DEM やデータの端に近く土塊が収まらないためです</translation>
    </message>
    <message>
        <source>the input '%1' has changed since the results were made, and is drawn as it is now</source>
        <translation>入力「%1」は計算後に変更されています。図は現在の内容によります</translation>
    </message>
    <message>
        <source>nothing drives the mass: the ground is flat, or falls equally on all sides</source>
        <translation>滑動力がありません。地表が平坦か、全方向に等しく傾斜しています</translation>
    </message>
    <message>
        <source>nothing drives any mass at %1: the ground there is flat</source>
        <translation>%1 付近は平坦で、滑動力がありません</translation>
    </message>
    <message>
        <source>the DEM has nodata at the point %1</source>
        <translation>点 %1 は DEM の欠測域です</translation>
    </message>
    <message>
        <source>the point %1 lies outside the DEM, which spans %2 to %3</source>
        <translation>点 %1 は DEM の範囲（%2～%3）の外です</translation>
    </message>
    <message>
        <source>the outline, at %1, lies outside the DEM, which spans %2 to %3; check the CRS of both</source>
        <translation>輪郭 %1 は DEM の範囲（%2～%3）の外です。両方の座標参照系を確認してください</translation>
    </message>
    <message>
        <source>the mass reaches the edge of the DEM at %1; use a DEM that extends past the slide</source>
        <translation>土塊が %1 で DEM の端に達します。より広い DEM を使ってください</translation>
    </message>
    <message>
        <source>the mass touches nodata in the DEM at %1; fill the gap or use another DEM</source>
        <translation>土塊が %1 で DEM の欠測域にかかります。補間するか別の DEM を使ってください</translation>
    </message>
    <message>
        <source>the slip surface does not cut the ground: it lies wholly above it</source>
        <translation>すべり面が地表より上にあり、土塊がありません</translation>
    </message>
    <message>
        <source>the surface misses %1 boreholes by %2 m (root mean square)</source>
        <translation>ボーリング %1 本に対するすべり面の誤差は %2 m（二乗平均平方根）です</translation>
    </message>
    <message>
        <source>%1: F = %2 with --%3 %4 %5</source>
        <translation>%1: %3 %4 %5 で安全率 %2</translation>
    </message>
    <message>
        <source>residual-cohesion</source>
        <translation>残留粘着力</translation>
    </message>
    <message>
        <source>residual-friction</source>
        <translation>残留内部摩擦角</translation>
    </message>
    <message>
        <source>%1: F = %2 needs nothing more</source>
        <translation>%1: 安全率 %2 をすでに満たしています</translation>
    </message>
    <message>
        <source>%1: F = %2 needs a restraining force of %3 kN, or the water table %4 m lower</source>
        <translation>%1: 安全率 %2 には抑止力 %3 kN、または地下水位の %4 m の低下が必要です</translation>
    </message>
    <message>
        <source>%1: F = %2 needs a restraining force of %3 kN, or ru = %4</source>
        <translation>%1: 安全率 %2 には抑止力 %3 kN、または間隙水圧比 %4 が必要です</translation>
    </message>
    <message>
        <source>%1: F = %2 needs a restraining force of %3 kN</source>
        <translation>%1: 安全率 %2 には抑止力 %3 kN が必要です</translation>
    </message>
    <message>
        <source>draining alone cannot reach F = %1 by %2: drained, the slope has %3</source>
        <translation>%2 では排水だけで安全率 %1 に達しません（排水後 %3）</translation>
    </message>
    <message>
        <source>%1 from %2 to %3 takes F from %4 to %5</source>
        <translation>%1 が %2 から %3 になると、安全率は %4 から %5 になります</translation>
    </message>
    <message>
        <source>%1: the probability of failure is %2 (F = %3)</source>
        <translation>%1: 破壊確率 %2（安全率 %3）</translation>
    </message>
    <message>
        <source>2D section</source>
        <translation>二次元断面</translation>
    </message>
    <message>
        <source>Safety factors of a vertical section, on a given surface or on its critical circle</source>
        <translation>鉛直断面の安全率（指定したすべり面、または臨界円）</translation>
    </message>
    <message>
        <source>Give a line on a DEM, a profile as a table of x and z, or an analysed slide. Without a circle or a slip line, the critical circle is searched for along the whole section, facing either way.</source>
        <translation>DEM 上の測線、x と z の表による断面形状、または解析済みの地すべりを指定します。円やすべり線を指定しなければ、断面全体で両方向の臨界円を探索します。</translation>
    </message>
    <message>
        <source>Bearing capacity</source>
        <translation>支持力</translation>
    </message>
    <message>
        <source>Bearing capacity factors, and the capacity of a footing on layered ground</source>
        <translation>支持力係数と、成層地盤上の基礎の支持力</translation>
    </message>
    <message>
        <source>The friction angle alone gives Nc, Nq and Nγ by Tsuchida's circles, beside the plasticity values. With a width and a soil, it gives the pressure under which the footing fails.</source>
        <translation>内部摩擦角だけを与えると、土田の円弧すべりによる Nc、Nq、Nγ を塑性解と並べて示します。幅と土質を与えると、基礎の極限支持力を求めます。</translation>
    </message>
    <message>
        <source>Study of the 3D effect</source>
        <translation>三次元効果の検討</translation>
    </message>
    <message>
        <source>F and F3/F2 as a slide's width, depth, length or radius changes</source>
        <translation>地すべりの幅、深さ、長さ、半径による安全率と F3/F2 の変化</translation>
    </message>
    <message>
        <source>The slide's ellipsoid is varied step by step. F3 is the whole mass's safety factor, and F2 is that of its central section by the same method.</source>
        <translation>楕円体を段階的に変えます。F3 は土塊全体の安全率、F2 は同じ解析法による中央断面の安全率です。</translation>
    </message>
    <message>
        <source>How far a rigid block slides in an earthquake</source>
        <translation>地震時の剛体ブロックの滑動量</translation>
    </message>
    <message>
        <source>Give the yield coefficient ky, and a record, a folder of records or a sine. The block slides downslope whenever the ground's acceleration passes ky.</source>
        <translation>降伏震度 ky と、地震記録、そのフォルダ、または正弦波を指定します。地動加速度が ky を超えるたびに、ブロックは斜面下方へ滑動します。</translation>
    </message>
    <message>
        <source>Log spiral</source>
        <translation>対数らせん</translation>
    </message>
    <message>
        <source>Stability, ky and earthquake rotation of a simple slope</source>
        <translation>単純斜面の安定性、降伏震度、地震時の回転量</translation>
    </message>
    <message>
        <source>A dry slope with a level crest turns as one block on a log spiral through its toe.</source>
        <translation>天端が水平で地下水のない斜面が、法尻を通る対数らせん上を一体で回転します。</translation>
    </message>
    <message>
        <source>Earthquake</source>
        <translation>地震</translation>
    </message>
    <message>
        <source>Slip surface</source>
        <translation>すべり面</translation>
    </message>
    <message>
        <source>Crack and strips</source>
        <translation>亀裂と帯状荷重</translation>
    </message>
    <message>
        <source>Fellenius</source>
        <translation>フェレニウス法</translation>
    </message>
    <message>
        <source>Fellenius (Simpson)</source>
        <translation>フェレニウス法（シンプソン則）</translation>
    </message>
    <message>
        <source>Modified Fellenius</source>
        <translation>修正フェレニウス法</translation>
    </message>
    <message>
        <source>CBCF</source>
        <translation>支持力係数法</translation>
    </message>
    <message>
        <source>Janbu corrected</source>
        <translation>ヤンブー法（補正後）</translation>
    </message>
    <message>
        <source>Janbu general</source>
        <translation>ヤンブー一般法</translation>
    </message>
    <message>
        <source>Swedish</source>
        <translation>修正スウェーデン法</translation>
    </message>
    <message>
        <source>Spencer</source>
        <translation>スペンサー法</translation>
    </message>
    <message>
        <source>Morgenstern-Price</source>
        <translation>M-P 法</translation>
    </message>
    <message>
        <source>Circle: x, z, r (m)</source>
        <translation>円: x, z, r (m)</translation>
    </message>
    <message>
        <source>Circle of least ky (m)</source>
        <translation>ky 最小の円 (m)</translation>
    </message>
    <message>
        <source>Circle of least ky</source>
        <translation>ky 最小の円</translation>
    </message>
    <message>
        <source>x of crown and toe (m)</source>
        <translation>頭部と末端の x (m)</translation>
    </message>
    <message>
        <source>Area (m²)</source>
        <translation>断面積 (m²)</translation>
    </message>
    <message>
        <source>Local F at A, C, D</source>
        <translation>A、C、D の局所安全率</translation>
    </message>
    <message>
        <source>Least local F</source>
        <translation>最小の局所安全率</translation>
    </message>
    <message>
        <source>the local F assumes full earth pressures between slices, and so reads well below F</source>
        <translation>局所安全率は分割片間に極限の土圧を仮定するため、全体の安全率よりかなり低くなります</translation>
    </message>
    <message>
        <source>C, where the surface is deepest, falls off the face</source>
        <translation>すべり面が最も深い点 C は法面の外にあります</translation>
    </message>
    <message>
        <source>D, where the surface is level, falls off the face</source>
        <translation>すべり面が水平となる点 D は法面の外にあります</translation>
    </message>
    <message>
        <source>the local F leaves out kh</source>
        <translation>局所安全率には水平震度を含みません</translation>
    </message>
    <message>
        <source>Ultimate capacity (kPa)</source>
        <translation>極限支持力 (kPa)</translation>
    </message>
    <message>
        <source>Critical circle</source>
        <translation>臨界円</translation>
    </message>
    <message>
        <source>Circles (Tsuchida)</source>
        <translation>円弧すべり（土田）</translation>
    </message>
    <message>
        <source>Plasticity</source>
        <translation>塑性解</translation>
    </message>
    <message>
        <source>the capacity is the pressure at which F is 1; it has no safety factor in it</source>
        <translation>支持力は安全率が 1 となる圧力で、余裕を含みません</translation>
    </message>
    <message>
        <source>at a friction angle of %1 circles read up to %2 above the plasticity values, on the unsafe side</source>
        <translation>内部摩擦角 %1 では、円弧すべりの値は塑性解より最大 %2 大きく、危険側です</translation>
    </message>
    <message>
        <source>the end correction reads high on short footings: a square on clay gets 8.4 c, where 6.2 c is usual</source>
        <translation>短い基礎では端面補正が過大です。粘土上の正方形基礎は、通常の 6.2 c に対して 8.4 c になります</translation>
    </message>
    <message>
        <source>The 3D effect</source>
        <translation>三次元効果</translation>
    </message>
    <message>
        <source>Value (m)</source>
        <translation>値 (m)</translation>
    </message>
    <message>
        <source>Shaking and sliding</source>
        <translation>地震動と滑動</translation>
    </message>
    <message>
        <source>Sliding against period</source>
        <translation>周期と滑動量</translation>
    </message>
    <message>
        <source>Acceleration (g)</source>
        <translation>加速度 (g)</translation>
    </message>
    <message>
        <source>Velocity (m/s)</source>
        <translation>速度 (m/s)</translation>
    </message>
    <message>
        <source>Sliding (m)</source>
        <translation>滑動量 (m)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>時間 (s)</translation>
    </message>
    <message>
        <source>Period (s)</source>
        <translation>周期 (s)</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正方向</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>逆方向</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Step (s)</source>
        <translation>時間刻み (s)</translation>
    </message>
    <message>
        <source>Peak (g)</source>
        <translation>最大加速度 (g)</translation>
    </message>
    <message>
        <source>Normal (m)</source>
        <translation>正方向 (m)</translation>
    </message>
    <message>
        <source>Inverse (m)</source>
        <translation>逆方向 (m)</translation>
    </message>
    <message>
        <source>Sliding in a cycle (m)</source>
        <translation>1 波の滑動量 (m)</translation>
    </message>
    <message>
        <source>Phase at which it starts (rad)</source>
        <translation>滑動開始の位相 (rad)</translation>
    </message>
    <message>
        <source>Phase at which it stops (rad)</source>
        <translation>滑動停止の位相 (rad)</translation>
    </message>
    <message>
        <source>Sliding, in the worse polarity (m)</source>
        <translation>不利な向きの滑動量 (m)</translation>
    </message>
    <message>
        <source>Median sliding, in the worse polarity (m)</source>
        <translation>不利な向きの滑動量の中央値 (m)</translation>
    </message>
    <message>
        <source>Least (m)</source>
        <translation>最小 (m)</translation>
    </message>
    <message>
        <source>Greatest (m)</source>
        <translation>最大 (m)</translation>
    </message>
    <message>
        <source>γH/c at failure</source>
        <translation>破壊時の γH/c</translation>
    </message>
    <message>
        <source>Entry behind the crest (m)</source>
        <translation>法肩からの進入位置 (m)</translation>
    </message>
    <message>
        <source>Rotation in a cycle (rad)</source>
        <translation>1 波の回転量 (rad)</translation>
    </message>
    <message>
        <source>Rotation, in the worse polarity (rad)</source>
        <translation>不利な向きの回転量 (rad)</translation>
    </message>
    <message>
        <source>Displacement of the toe (m)</source>
        <translation>法尻の変位 (m)</translation>
    </message>
    <message>
        <source>Log spiral through the toe</source>
        <translation>法尻を通る対数らせん</translation>
    </message>
    <message>
        <source>Spiral of least F</source>
        <translation>安全率最小のらせん</translation>
    </message>
    <message>
        <source>Spiral of least ky</source>
        <translation>ky 最小のらせん</translation>
    </message>
    <message>
        <source>Distance from the toe (m)</source>
        <translation>法尻からの距離 (m)</translation>
    </message>
    <message>
        <source>Fails without shaking</source>
        <translation>常時で破壊</translation>
    </message>
    <message>
        <source>No displacement</source>
        <translation>変位の値なし</translation>
    </message>
    <message>
        <source>the face is no steeper than the friction angle, so it stands at any height</source>
        <translation>法面勾配が内部摩擦角以下なので、高さによらず安定です</translation>
    </message>
    <message>
        <source>it fails without shaking, so it has no ky and no displacement</source>
        <translation>常時で破壊するため、降伏震度と変位はありません</translation>
    </message>
    <message>
        <source>the block turns so far that its shape, and so its ky, would change</source>
        <translation>回転が大きく、形状と降伏震度が変わる範囲です</translation>
    </message>
    <message>
        <source>a deeper surface, below the toe, may be less safe; check it with a 2D section</source>
        <translation>法尻より深いすべり面の方が危険な場合があります。二次元断面で確認してください</translation>
    </message>
    <message>
        <source>%1: it fails without shaking, so it has no ky and no displacement</source>
        <translation>%1: 常時で破壊するため、降伏震度と変位はありません</translation>
    </message>
    <message>
        <source>%1: it does not yield below 2 g</source>
        <translation>%1: 2 g 以下では降伏しません</translation>
    </message>
    <message>
        <source>%1: ky is %2</source>
        <translation>%1: 降伏震度 ky は %2 です</translation>
    </message>
    <message>
        <source>%1 has no ky: %2</source>
        <translation>%1 の降伏震度は求まりません: %2</translation>
    </message>
    <message>
        <source>%1: with ky = %2 it moves %3 m in each cycle</source>
        <translation>%1: ky = %2、1 波あたりの滑動量は %3 m です</translation>
    </message>
    <message>
        <source>%1: with ky = %2 it moves %3 m, or %4 m with the record inverted</source>
        <translation>%1: ky = %2、滑動量は %3 m（記録を反転すると %4 m）です</translation>
    </message>
    <message>
        <source>%1: with ky = %2 it moves %3 m as the median, and from %4 to %5 m</source>
        <translation>%1: ky = %2、滑動量の中央値は %3 m（%4～%5 m）です</translation>
    </message>
    <message>
        <source>ky is that of another surface, which a search under that shaking finds less safe</source>
        <translation>ky は、その震度での探索でより危険となった別のすべり面の値です</translation>
    </message>
    <message>
        <source>%1 cells fail without shaking: they have a ky of 0, and no displacement</source>
        <translation>%1 セルは常時で破壊します。これらの ky は 0 で、変位の値はありません</translation>
    </message>
    <message>
        <source>the PGA raster has no value at %1, so there is no displacement there</source>
        <translation>%1 に最大加速度の値がないため、変位の値はありません</translation>
    </message>
    <message>
        <source>the record '%1' peaks at %2 g, more than any earthquake; check its unit</source>
        <translation>記録「%1」の最大加速度 %2 g は地震としては大きすぎます。単位を確認してください</translation>
    </message>
    <message>
        <source>the record '%1' does not state its unit, and peaks at %2; give --record-unit g, gal or m/s2</source>
        <translation>記録「%1」には単位がありません（最大値 %2）。「記録の単位」を指定してください</translation>
    </message>
    <message>
        <source>the record '%1' has a gap of %2 s, which is bridged by a straight line</source>
        <translation>記録「%1」には %2 秒の欠測があり、直線で補いました</translation>
    </message>
    <message>
        <source>the record '%1' has a mean of %2 of its peak; its baseline may need correcting</source>
        <translation>記録「%1」の平均値は最大値の %2 です。基線補正が必要かもしれません</translation>
    </message>
    <message>
        <source>the record '%1' is a vertical component, but is used as horizontal</source>
        <translation>記録「%1」は上下動成分ですが、水平動として用いました</translation>
    </message>
    <message>
        <source>'%1' is left out: %2</source>
        <translation>「%1」は除外しました: %2</translation>
    </message>
    <message>
        <source>it is not a record</source>
        <translation>地震記録ではありません</translation>
    </message>
    <message>
        <source>it is a vertical component</source>
        <translation>上下動成分です</translation>
    </message>
    <message>
        <source>the critical circle reaches the end of the profile, so a longer one may give a lower F</source>
        <translation>臨界円が断面の端に達しています。断面を延ばすと安全率が下がる場合があります</translation>
    </message>
    <message>
        <source>the critical mass is as thin or as short as the search allows, as is usual in soil without cohesion; --min-depth finds a deeper one</source>
        <translation>臨界の土塊は探索の下限の薄さまたは短さです（粘着力のない土で普通に起こります）。「最小の深さ」で深いすべりを探せます</translation>
    </message>
    <message>
        <source>the critical circle touches the base, and a surface that follows the base may be less safe; try --follow-base</source>
        <translation>臨界円が基盤に接しています。基盤に沿うすべり面の方が危険な場合があるので「基盤に沿わせる」も試してください</translation>
    </message>
    <message>
        <source>the critical circle also cuts off a larger mass; to repeat it with --circle, add --pick-x %1</source>
        <translation>臨界円はより大きな土塊も切り取ります。--circle で再現するには --pick-x %1 を加えてください</translation>
    </message>
    <message>
        <source>%1 cuts off %2 masses, and F is that of the largest; --pick-x chooses another</source>
        <translation>%1は %2 個の土塊を切り取ります。安全率は最大の土塊の値です</translation>
    </message>
    <message>
        <source>the circle</source>
        <translation>円</translation>
    </message>
    <message>
        <source>the slip line</source>
        <translation>すべり線</translation>
    </message>
    <message>
        <source>%1 misses the ground: no soil lies above it between x = %2 and %3</source>
        <translation>%1は地盤と交わりません。x = %2～%3 の間で、その上に土がありません</translation>
    </message>
    <message>
        <source>%1 is still below the ground where the profile ends, at x = %2; extend the profile</source>
        <translation>%1は断面の端（x = %2）でも地中にあります。断面を延ばしてください</translation>
    </message>
    <message>
        <source>the section line bends, and is analysed as if it were straightened</source>
        <translation>測線が曲がっています。直線に伸ばしたものとして解析しました</translation>
    </message>
    <message>
        <source>the section line leaves the DEM, so only x = %1 to %2 is used</source>
        <translation>測線が DEM の外に出ているため、x = %1～%2 だけを用いました</translation>
    </message>
    <message>
        <source>the section line crosses nodata at %1; move or shorten it</source>
        <translation>測線が %1 でデータのない所を通ります。移動するか短くしてください</translation>
    </message>
    <message>
        <source>it does not converge: no dip of the side forces balances both forces and moments</source>
        <translation>収束しません。力とモーメントが共に釣り合う側面力の傾きがありません</translation>
    </message>
    <message>
        <source>it does not converge: no safety factor balances the forces on the slices</source>
        <translation>収束しません。分割片の力が釣り合う安全率がありません</translation>
    </message>
    <message>
        <source>nothing drives the mass: the ground is level, or falls equally on both sides</source>
        <translation>滑動力がありません。地表が水平か、両側に等しく下がっています</translation>
    </message>
    <message>
        <source>RBSM's columns cannot rotate, so take its F as an upper estimate</source>
        <translation>RBSM の柱は回転できないため、その安全率は上限の目安です</translation>
    </message>
    <message>
        <source>%1 is unreliable here: steep slices with m below 0.2 carry %2 of the weight</source>
        <translation>ここでは %1 は信頼できません。m が 0.2 未満の急な分割片が重量の %2 を占めます</translation>
    </message>
    <message>
        <source>%1's %2 is more than 15 % from Bishop's %3: its side forces may not suit this circle</source>
        <translation>%1 の %2 はビショップ法の %3 と 15 % 以上異なります。側面力の仮定がこの円に合わない可能性があります</translation>
    </message>
    <message>
        <source>the search passed over some circles, since %1</source>
        <translation>一部の円は探索できませんでした: %1</translation>
    </message>
    <message>
        <source>RBSM's ky of %1 is more than 15 % above Bishop's %2, so its displacement is a lower estimate</source>
        <translation>RBSM の ky %1 はビショップ法の %2 を 15 % 以上上回ります。その変位は下限の目安です</translation>
    </message>
    <message>
        <source>its columns lock under shaking, since they cannot rotate</source>
        <translation>柱が回転できないため、地震時に噛み合って滑りません</translation>
    </message>
    <message>
        <source>%1 finds F = %2 on another circle, where %3 does not converge</source>
        <translation>%1 では別の円で安全率 %2 となりますが、%3 はその円で収束しません</translation>
    </message>
    <message>
        <source>%1 finds F = %2 on another circle, where %3 reads much higher</source>
        <translation>%1 では別の円で安全率 %2 となりますが、%3 はその円でかなり高い値になります</translation>
    </message>
</context>
</TS>
