<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="358.04339599609375" classificationMax="425.6396484375">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="358.04339599609375" maximumValue="425.6396484375">
<item alpha="255" value="358.04339599609375" color="#f2f0f7" label="358.04"/>
<item alpha="255" value="374.9424591064453" color="#cbc9e2" label="374.94"/>
<item alpha="255" value="391.8415222167969" color="#9e9ac8" label="391.84"/>
<item alpha="255" value="408.74058532714844" color="#756bb1" label="408.74"/>
<item alpha="255" value="425.6396484375" color="#3f007d" label="425.64"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
