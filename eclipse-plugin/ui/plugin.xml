<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.gaitsmith.eclipse.model" name="Gaitsmith model" base-type="org.eclipse.core.runtime.text" file-extensions="gait" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.gaitsmith.eclipse.editor" name="Gaitsmith Editor" icon="icons/gait.svg" default="true" class="org.gaitsmith.eclipse.editor.GaitEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.gaitsmith.eclipse.model"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.gaitsmith.eclipse.editing" name="Editing Gaitsmith models" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.gaitsmith.eclipse.commands" name="Gaitsmith"/>
    <command id="org.gaitsmith.eclipse.openDeclaration" name="Open Declaration" categoryId="org.gaitsmith.eclipse.commands"/>
    <command id="org.gaitsmith.eclipse.findReferences" name="Find References" categoryId="org.gaitsmith.eclipse.commands"/>
    <command id="org.gaitsmith.eclipse.rename" name="Rename..." categoryId="org.gaitsmith.eclipse.commands"/>
    <command id="org.gaitsmith.eclipse.format" name="Format" categoryId="org.gaitsmith.eclipse.commands"/>
    <command id="org.gaitsmith.eclipse.simulate" name="Simulate" categoryId="org.gaitsmith.eclipse.commands"/>
    <command id="org.gaitsmith.eclipse.toggleNature" name="Turn Gaitsmith Builder On or Off" categoryId="org.gaitsmith.eclipse.commands" defaultHandler="org.gaitsmith.eclipse.build.ToggleNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.gaitsmith.eclipse.openDeclaration" class="org.gaitsmith.eclipse.editor.NavigationHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.gaitsmith.eclipse.editor"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.gaitsmith.eclipse.findReferences" class="org.gaitsmith.eclipse.editor.NavigationHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.gaitsmith.eclipse.editor"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.gaitsmith.eclipse.rename" class="org.gaitsmith.eclipse.editor.RenameHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.gaitsmith.eclipse.editor"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.gaitsmith.eclipse.format" class="org.gaitsmith.eclipse.editor.FormatHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.gaitsmith.eclipse.editor"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.gaitsmith.eclipse.simulate" class="org.gaitsmith.eclipse.run.SimulateHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.gaitsmith.eclipse.editor"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.gaitsmith.eclipse.openDeclaration" sequence="F3" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gaitsmith.eclipse.findReferences" sequence="M1+M2+G" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gaitsmith.eclipse.rename" sequence="M2+M3+R" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gaitsmith.eclipse.format" sequence="M1+M2+F" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gaitsmith.eclipse.simulate" sequence="M2+M3+S" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#GaitEditorContext?after=additions">
      <command commandId="org.gaitsmith.eclipse.openDeclaration"/>
      <command commandId="org.gaitsmith.eclipse.findReferences"/>
      <command commandId="org.gaitsmith.eclipse.rename"/>
      <command commandId="org.gaitsmith.eclipse.format"/>
      <command commandId="org.gaitsmith.eclipse.simulate"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.gaitsmith.eclipse.toolbar">
        <command commandId="org.gaitsmith.eclipse.simulate" icon="icons/gait.svg">
          <visibleWhen>
            <with variable="activeEditorId">
              <equals value="org.gaitsmith.eclipse.editor"/>
            </with>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.gaitsmith.eclipse.toggleNature"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.gaitsmith.eclipse.views" name="Gaitsmith"/>
    <view id="org.gaitsmith.eclipse.robot" name="Robot" icon="icons/gait.svg" category="org.gaitsmith.eclipse.views" class="org.gaitsmith.eclipse.view.RobotView"/>
    <view id="org.gaitsmith.eclipse.references" name="References" icon="icons/gait.svg" category="org.gaitsmith.eclipse.views" class="org.gaitsmith.eclipse.editor.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gaitsmith.eclipse.perspective" name="Gaitsmith" icon="icons/gait.svg" class="org.gaitsmith.eclipse.view.Perspective"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.gaitsmith.eclipse.builder" name="Gaitsmith builder">
    <builder hasNature="true">
      <run class="org.gaitsmith.eclipse.build.Builder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="org.gaitsmith.eclipse.nature" name="Gaitsmith">
    <runtime>
      <run class="org.gaitsmith.eclipse.build.Nature"/>
    </runtime>
    <builder id="org.gaitsmith.eclipse.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.gaitsmith.eclipse.problem" name="Gaitsmith problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <!-- A type that nothing paints: the editor underlines from its own, newer diagnostics. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.gaitsmith.eclipse.saved" markerType="org.gaitsmith.eclipse.problem"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.gaitsmith.eclipse.wizards" name="Gaitsmith"/>
    <wizard id="org.gaitsmith.eclipse.newProject" name="Gaitsmith Project" icon="icons/gait.svg" project="true" category="org.gaitsmith.eclipse.wizards" finalPerspective="org.gaitsmith.eclipse.perspective" class="org.gaitsmith.eclipse.wizard.NewProjectWizard">
      <description>A project with a biped that walks.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.gaitsmith.eclipse.imports" name="Gaitsmith"/>
    <wizard id="org.gaitsmith.eclipse.importUrdf" name="Robot from URDF" icon="icons/gait.svg" category="org.gaitsmith.eclipse.imports" class="org.gaitsmith.eclipse.wizard.ImportUrdfWizard">
      <description>Writes a model from a URDF file.</description>
    </wizard>
  </extension>
</plugin>
