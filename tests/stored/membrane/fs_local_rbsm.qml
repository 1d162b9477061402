<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="0" classificationMax="10">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="0" maximumValue="10">
<item alpha="255" value="0.8" color="#a50026" label="F &lt; 0.8"/>
<item alpha="255" value="1" color="#e8502f" label="0.8 – 1.0"/>
<item alpha="255" value="1.2" color="#fee090" label="1.0 – 1.2"/>
<item alpha="255" value="1.5" color="#d5ecf4" label="1.2 – 1.5"/>
<item alpha="255" value="2" color="#9bcbe2" label="1.5 – 2"/>
<item alpha="255" value="3" color="#5b93c4" label="2 – 3"/>
<item alpha="255" value="inf" color="#3552a2" label="F ≥ 3"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
