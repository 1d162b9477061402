<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="0.08293073624372482" classificationMax="50.802093505859375">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="0.08293073624372482" maximumValue="50.802093505859375">
<item alpha="255" value="0.08293073624372482" color="#f2f0f7" label="0.08"/>
<item alpha="255" value="12.762721428647637" color="#cbc9e2" label="12.76"/>
<item alpha="255" value="25.44251212105155" color="#9e9ac8" label="25.44"/>
<item alpha="255" value="38.12230281345546" color="#756bb1" label="38.12"/>
<item alpha="255" value="50.802093505859375" color="#3f007d" label="50.80"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
