<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="@LOW@" classificationMax="@HIGH@">
      <rastershader>
        <colorrampshader colorRampType="@TYPE@" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="@LOW@" maximumValue="@HIGH@">
@ITEMS@
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
