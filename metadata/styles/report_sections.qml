<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="{5f0c1a00-0000-4000-8000-000000000010}">
      <rule key="{5f0c1a00-0000-4000-8000-000000000011}" symbol="0" filter="&quot;id&quot; = @slipmap_id"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1" pass="0">
          <prop k="line_color" v="90,20,120,255"/>
          <prop k="line_style" v="dash dot"/>
          <prop k="line_width" v="0.3"/>
        </layer>
        <layer class="MarkerLine" enabled="1" pass="0">
          <prop k="placement" v="firstvertex"/>
          <prop k="rotate" v="0"/>
          <prop k="offset_along_line" v="0"/>
          <symbol name="@0@1" type="marker" alpha="1" clip_to_extent="0">
            <layer class="FontMarker" enabled="1" pass="0">
              <prop k="font" v="Sans Serif"/>
              <prop k="chr" v=" "/>
              <prop k="size" v="3.6"/>
              <prop k="color" v="60,10,80,255"/>
              <prop k="offset" v="2.4,-1.6"/>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="properties" type="Map">
                    <Option name="char" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="expression" type="QString" value="coalesce(&quot;letter&quot;, ' ')"/>
                      <Option name="type" type="int" value="3"/>
                    </Option>
                  </Option>
                  <Option name="type" type="QString" value="collection"/>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
        <layer class="MarkerLine" enabled="1" pass="0">
          <prop k="placement" v="lastvertex"/>
          <prop k="rotate" v="0"/>
          <prop k="offset_along_line" v="0"/>
          <symbol name="@0@2" type="marker" alpha="1" clip_to_extent="0">
            <layer class="FontMarker" enabled="1" pass="0">
              <prop k="font" v="Sans Serif"/>
              <prop k="chr" v=" "/>
              <prop k="size" v="3.6"/>
              <prop k="color" v="60,10,80,255"/>
              <prop k="offset" v="2.4,-1.6"/>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="properties" type="Map">
                    <Option name="char" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="expression" type="QString" value="coalesce(&quot;letter&quot; || '′', ' ')"/>
                      <Option name="type" type="int" value="3"/>
                    </Option>
                  </Option>
                  <Option name="type" type="QString" value="collection"/>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <layerGeometryType>1</layerGeometryType>
</qgis>
