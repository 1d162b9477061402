      <rule filter="@FILTER@">
        <symbol type="polygon" material_type="phong">
          <data alt-clamping="absolute" alt-binding="vertex" height="0" extrusion-height="0"
                culling-mode="no-culling" invert-normals="0" add-back-faces="0" rendered-facade="3"/>
          <material ambient="60,60,60,255" diffuse="@COLOUR@" specular="0,0,0,255" shininess="1"/>
          <edges enabled="0"/>
        </symbol>
      </rule>
