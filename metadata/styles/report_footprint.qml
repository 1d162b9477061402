<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="{5f0c1a00-0000-4000-8000-000000000010}">
      <rule key="{5f0c1a00-0000-4000-8000-000000000011}" symbol="0" filter="&quot;id&quot; = @slipmap_id"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1" pass="0">
          <prop k="line_color" v="20,30,70,255"/>
          <prop k="line_style" v="solid"/>
          <prop k="line_width" v="0.5"/>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <layerGeometryType>2</layerGeometryType>
</qgis>
