<?xml version="1.0"?>
<!-- A small arm with mistakes that real models often have. -->
<robot name="arm">
  <link name="base">
    <inertial>
      <origin xyz="0 0 0.02"/>
      <mass value="1.2"/>
      <inertia ixx="0.00124" ixy="0" ixz="0" iyy="0.00124" iyz="0" izz="0.00216"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.02"/>
      <geometry><cylinder radius="0.06" length="0.04"/></geometry>
    </collision>
  </link>

  <!-- The inertia was copied in g m^2. -->
  <link name="shoulder">
    <inertial>
      <origin xyz="0.0201 0.0013 0.0182"/>
      <mass value="0.089"/>
      <inertia ixx="0.062" ixy="0.0018" ixz="0.0224" iyy="0.0789" iyz="-0.0037" izz="0.0657"/>
    </inertial>
    <collision>
      <geometry><mesh filename="bracket.stl" scale="0.001 0.001 0.001"/></geometry>
    </collision>
  </link>

  <!-- The centre was left at the joint, and one moment has lost a digit. -->
  <link name="forearm">
    <inertial>
      <mass value="0.6"/>
      <inertia ixx="0.00013" ixy="0" ixz="0" iyy="0.0031" iyz="0" izz="0.0003"/>
    </inertial>
    <collision>
      <origin xyz="0.145 0 0"/>
      <geometry><box size="0.25 0.04 0.03"/></geometry>
    </collision>
  </link>

  <joint name="turn" type="continuous">
    <parent link="base"/>
    <child link="shoulder"/>
    <origin xyz="0 0 0.04"/>
    <axis xyz="0 0 1"/>
  </joint>
  <joint name="roll" type="continuous">
    <parent link="shoulder"/>
    <child link="forearm"/>
    <origin xyz="0 0 0.058"/>
    <axis xyz="1 0 0"/>
  </joint>
</robot>
