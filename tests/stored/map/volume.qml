<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" alphaBand="-1"
                    classificationMin="10307.78515625" classificationMax="98481.59375">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" labelPrecision="1"
                         minimumValue="10307.78515625" maximumValue="98481.59375">
<item alpha="255" value="10307.78515625" color="#f2f0f7" label="10308"/>
<item alpha="255" value="32351.2373046875" color="#cbc9e2" label="32351"/>
<item alpha="255" value="54394.689453125" color="#9e9ac8" label="54395"/>
<item alpha="255" value="76438.1416015625" color="#756bb1" label="76438"/>
<item alpha="255" value="98481.59375" color="#3f007d" label="98482"/>

        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
