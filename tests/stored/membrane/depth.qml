<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="0.11686062812805176" classificationMax="26.895328521728516">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="0.11686062812805176" maximumValue="26.895328521728516">
<item alpha="255" value="0.11686062812805176" color="#f2f0f7" label="0.12"/>
<item alpha="255" value="6.811477601528168" color="#cbc9e2" label="6.81"/>
<item alpha="255" value="13.506094574928284" color="#9e9ac8" label="13.51"/>
<item alpha="255" value="20.2007115483284" color="#756bb1" label="20.20"/>
<item alpha="255" value="26.895328521728516" color="#3f007d" label="26.90"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
