<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="0" classificationMax="28.335119247436523">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="0" maximumValue="28.335119247436523">
<item alpha="255" value="0" color="#f2f0f7" label="0.00"/>
<item alpha="255" value="7.083779811859131" color="#cbc9e2" label="7.08"/>
<item alpha="255" value="14.167559623718262" color="#9e9ac8" label="14.17"/>
<item alpha="255" value="21.251339435577393" color="#756bb1" label="21.25"/>
<item alpha="255" value="28.335119247436523" color="#3f007d" label="28.34"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
