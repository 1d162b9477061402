<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="352.5841979980469" classificationMax="437.63922119140625">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="352.5841979980469" maximumValue="437.63922119140625">
<item alpha="255" value="352.5841979980469" color="#f2f0f7" label="352.58"/>
<item alpha="255" value="373.8479537963867" color="#cbc9e2" label="373.85"/>
<item alpha="255" value="395.11170959472656" color="#9e9ac8" label="395.11"/>
<item alpha="255" value="416.3754653930664" color="#756bb1" label="416.38"/>
<item alpha="255" value="437.63922119140625" color="#3f007d" label="437.64"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
