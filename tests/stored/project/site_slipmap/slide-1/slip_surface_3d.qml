<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Symbology3D">
  <renderer-3d type="rulebased">
    <vector-layer-3d-tiling zoom-levels-count="1" show-bounding-boxes="0"/>
    <rules>
      <rule filter="local_fs >= 0 AND local_fs &lt; 0.8">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#a50026" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>
      <rule filter="local_fs >= 0.8 AND local_fs &lt; 1">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#e8502f" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>
      <rule filter="local_fs >= 1 AND local_fs &lt; 1.2">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#fee090" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>
      <rule filter="local_fs >= 1.2 AND local_fs &lt; 1.5">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#d5ecf4" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>
      <rule filter="local_fs >= 1.5 AND local_fs &lt; 2">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#9bcbe2" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>
      <rule filter="local_fs >= 2 AND local_fs &lt; 3">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#5b93c4" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>
      <rule filter="local_fs >= 3 AND local_fs &lt; 1000000000">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="#3552a2" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>

    </rules>
  </renderer-3d>
  <renderer-v2 type="nullSymbol"/>
  <layerGeometryType>2</layerGeometryType>
</qgis>
