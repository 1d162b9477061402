<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Symbology3D">
  <renderer-3d type="rulebased">
    <vector-layer-3d-tiling zoom-levels-count="1" show-bounding-boxes="0"/>
    <rules>
@RULES@
    </rules>
  </renderer-3d>
  <renderer-v2 type="nullSymbol"/>
  <layerGeometryType>2</layerGeometryType>
</qgis>
