<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.gaitsmith.eclipse">
    <category name="gaitsmith"/>
  </feature>
  <category-def name="gaitsmith" label="Gaitsmith"/>
</site>
