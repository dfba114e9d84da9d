<mujoco model="lever">
  <default><joint armature="0.01" frictionloss="0.02"/></default>
  <worldbody>
    <body name="post">
      <geom type="box" size="0.02 0.02 0.1" mass="1"/>
      <body name="bar" pos="0 0 0.2">
        <joint name="pivot" axis="0 1 0" limited="true" range="-90 90"/>
        <geom type="capsule" size="0.02" fromto="0 0 0 0.3 0 0" mass="0.5"/>
        <site name="tip" pos="0.3 0 0"/>
      </body>
    </body>
  </worldbody>
  <actuator><motor joint="pivot" ctrllimited="true" ctrlrange="-10 10"/></actuator>
</mujoco>
