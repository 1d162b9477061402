<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <renderer-v2 type="singleSymbol" symbollevels="0">
    <symbols>
      <symbol name="0" type="line" alpha="0.85" clip_to_extent="0">
        <layer class="ArrowLine" enabled="1" pass="0">
          <prop k="is_curved" v="0"/>
          <prop k="arrow_width" v="0.2"/>
          <prop k="arrow_start_width" v="0.2"/>
          <prop k="head_length" v="1.1"/>
          <prop k="head_thickness" v="0.5"/>
          <data_defined_properties>
            <Option type="Map">
              <Option name="name" type="QString" value=""/>
              <Option name="properties" type="Map">
                <Option name="arrowHeadLength" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="expression" type="QString" value="min(2, 450 * &quot;length_m&quot; / @map_scale)"/>
                  <Option name="type" type="int" value="3"/>
                </Option>
                <Option name="arrowHeadThickness" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="expression" type="QString" value="min(0.9, 220 * &quot;length_m&quot; / @map_scale)"/>
                  <Option name="type" type="int" value="3"/>
                </Option>
              </Option>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
          <symbol name="@0@0" type="fill" alpha="1" clip_to_extent="1">
            <layer class="SimpleFill" enabled="1" pass="0">
              <prop k="color" v="20,20,20,255"/>
              <prop k="outline_style" v="no"/>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <layerGeometryType>1</layerGeometryType>
</qgis>
