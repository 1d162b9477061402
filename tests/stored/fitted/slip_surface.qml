<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="351.2783203125" classificationMax="437.3155822753906">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="351.2783203125" maximumValue="437.3155822753906">
<item alpha="255" value="351.2783203125" color="#f2f0f7" label="351.28"/>
<item alpha="255" value="372.78763580322266" color="#cbc9e2" label="372.79"/>
<item alpha="255" value="394.2969512939453" color="#9e9ac8" label="394.30"/>
<item alpha="255" value="415.80626678466797" color="#756bb1" label="415.81"/>
<item alpha="255" value="437.3155822753906" color="#3f007d" label="437.32"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
