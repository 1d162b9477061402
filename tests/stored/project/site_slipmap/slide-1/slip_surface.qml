<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="319.1126708984375" classificationMax="431.3420104980469">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="319.1126708984375" maximumValue="431.3420104980469">
<item alpha="255" value="319.1126708984375" color="#f2f0f7" label="319"/>
<item alpha="255" value="347.17000579833984" color="#cbc9e2" label="347"/>
<item alpha="255" value="375.2273406982422" color="#9e9ac8" label="375"/>
<item alpha="255" value="403.28467559814453" color="#756bb1" label="403"/>
<item alpha="255" value="431.3420104980469" color="#3f007d" label="431"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
