<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="0" classificationMax="17.98358154296875">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="0" maximumValue="17.98358154296875">
<item alpha="255" value="0" color="#f2f0f7" label="0.00"/>
<item alpha="255" value="4.4958953857421875" color="#cbc9e2" label="4.50"/>
<item alpha="255" value="8.991790771484375" color="#9e9ac8" label="8.99"/>
<item alpha="255" value="13.487686157226562" color="#756bb1" label="13.49"/>
<item alpha="255" value="17.98358154296875" color="#3f007d" label="17.98"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
