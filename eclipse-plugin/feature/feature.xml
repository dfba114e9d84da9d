<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gaitsmith.eclipse" label="Gaitsmith" version="0.2.0.qualifier" provider-name="Gaitsmith">
  <description>Model walking robots, generate their Java and simulate them.</description>
  <license>Apache License 2.0</license>
  <plugin id="org.gaitsmith.eclipse.core" version="0.0.0"/>
  <plugin id="org.gaitsmith.eclipse.ui" version="0.0.0"/>
</feature>
