<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Symbology3D">
  <renderer-3d type="rulebased">
    <vector-layer-3d-tiling zoom-levels-count="1" show-bounding-boxes="0"/>
    <rules>
      <rule filter="">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#cfc6b0" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>

    </rules>
  </renderer-3d>
  <renderer-v2 type="nullSymbol"/>
  <layerGeometryType>2</layerGeometryType>
</qgis>
