<robot name="arm">
  <link name="base"/>
  <link name="rod">
    <inertial>
      <origin xyz="0.25 0 0"/><mass value="2"/><inertia ixx="0.01" iyy="0.04" izz="0.04" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="lift" type="revolute">
    <parent link="base"/><child link="rod"/><axis xyz="0 1 0"/><limit lower="-1" upper="1" effort="50" velocity="3"/>
  </joint>
</robot>
