<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="10.08752155303955" classificationMax="21.535987854003906">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="10.08752155303955" maximumValue="21.535987854003906">
<item alpha="255" value="10.08752155303955" color="#f2f0f7" label="10.09"/>
<item alpha="255" value="12.94963812828064" color="#cbc9e2" label="12.95"/>
<item alpha="255" value="15.811754703521729" color="#9e9ac8" label="15.81"/>
<item alpha="255" value="18.673871278762817" color="#756bb1" label="18.67"/>
<item alpha="255" value="21.535987854003906" color="#3f007d" label="21.54"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
