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
    <command id="org.gaitsmith.eclipse.toggleComment" name="Toggle Comment" categoryId="org.gaitsmith.eclipse.commands"/>
    <command id="org.gaitsmith.eclipse.matchingBracket" name="Go to Matching Bracket" categoryId="org.gaitsmith.eclipse.commands"/>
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
    <handler commandId="org.gaitsmith.eclipse.toggleComment" class="org.gaitsmith.eclipse.editor.ToggleCommentHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.gaitsmith.eclipse.editor"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.gaitsmith.eclipse.matchingBracket" class="org.gaitsmith.eclipse.editor.MatchingBracketHandler">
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
    <key commandId="org.gaitsmith.eclipse.toggleComment" sequence="M1+/" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gaitsmith.eclipse.toggleComment" sequence="M1+7" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gaitsmith.eclipse.matchingBracket" sequence="M1+M2+P" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gaitsmith.eclipse.simulate" sequence="M2+M3+S" contextId="org.gaitsmith.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#GaitEditorContext?after=additions">
      <command commandId="org.gaitsmith.eclipse.openDeclaration"/>
      <command commandId="org.gaitsmith.eclipse.findReferences"/>
      <command commandId="org.gaitsmith.eclipse.rename"/>
      <command commandId="org.gaitsmith.eclipse.format"/>
      <command commandId="org.gaitsmith.eclipse.toggleComment"/>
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
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.gaitsmith.eclipse.occurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.gaitsmith.eclipse.occurrence" label="Gaitsmith Occurrences" presentationLayer="4"
        colorPreferenceKey="gaitsmithOccurrenceColor" colorPreferenceValue="212,212,212"
        highlightPreferenceKey="gaitsmithOccurrenceHighlighting" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="gaitsmithOccurrenceInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="gaitsmithOccurrenceInText" textPreferenceValue="false"
        verticalRulerPreferenceKey="gaitsmithOccurrenceInVerticalRuler" verticalRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.gaitsmith.eclipse.runProblem" name="Gaitsmith run">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.gaitsmith.eclipse.launch.simulate" name="Gaitsmith Simulate" modes="run" delegate="org.gaitsmith.eclipse.run.Launcher"/>
    <launchConfigurationType id="org.gaitsmith.eclipse.launch.compare" name="Gaitsmith Compare" modes="run" delegate="org.gaitsmith.eclipse.run.Launcher"/>
    <launchConfigurationType id="org.gaitsmith.eclipse.launch.optimize" name="Gaitsmith Optimize" modes="run" delegate="org.gaitsmith.eclipse.run.Launcher"/>
    <launchConfigurationType id="org.gaitsmith.eclipse.launch.package" name="Gaitsmith Package" modes="run" delegate="org.gaitsmith.eclipse.run.Launcher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.gaitsmith.eclipse.image.simulate" configTypeID="org.gaitsmith.eclipse.launch.simulate" icon="icons/gait.svg"/>
    <launchConfigurationTypeImage id="org.gaitsmith.eclipse.image.compare" configTypeID="org.gaitsmith.eclipse.launch.compare" icon="icons/gait.svg"/>
    <launchConfigurationTypeImage id="org.gaitsmith.eclipse.image.optimize" configTypeID="org.gaitsmith.eclipse.launch.optimize" icon="icons/gait.svg"/>
    <launchConfigurationTypeImage id="org.gaitsmith.eclipse.image.package" configTypeID="org.gaitsmith.eclipse.launch.package" icon="icons/gait.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.gaitsmith.eclipse.tabs.simulate" type="org.gaitsmith.eclipse.launch.simulate" class="org.gaitsmith.eclipse.run.Tabs:simulate"/>
    <launchConfigurationTabGroup id="org.gaitsmith.eclipse.tabs.compare" type="org.gaitsmith.eclipse.launch.compare" class="org.gaitsmith.eclipse.run.Tabs:compare"/>
    <launchConfigurationTabGroup id="org.gaitsmith.eclipse.tabs.optimize" type="org.gaitsmith.eclipse.launch.optimize" class="org.gaitsmith.eclipse.run.Tabs:optimize"/>
    <launchConfigurationTabGroup id="org.gaitsmith.eclipse.tabs.package" type="org.gaitsmith.eclipse.launch.package" class="org.gaitsmith.eclipse.run.Tabs:package"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.gaitsmith.eclipse.oneModel">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="gait"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.gaitsmith.eclipse.shortcut.simulate" label="Gaitsmith Simulate" icon="icons/gait.svg" modes="run" class="org.gaitsmith.eclipse.run.Shortcut:simulate">
      <contextualLaunch>
        <enablement>
          <reference definitionId="org.gaitsmith.eclipse.oneModel"/>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.gaitsmith.eclipse.launch.simulate"/>
    </shortcut>
    <shortcut id="org.gaitsmith.eclipse.shortcut.compare" label="Gaitsmith Compare" icon="icons/gait.svg" modes="run" class="org.gaitsmith.eclipse.run.Shortcut:compare">
      <contextualLaunch>
        <enablement>
          <reference definitionId="org.gaitsmith.eclipse.oneModel"/>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.gaitsmith.eclipse.launch.compare"/>
    </shortcut>
    <shortcut id="org.gaitsmith.eclipse.shortcut.optimize" label="Gaitsmith Optimize" icon="icons/gait.svg" modes="run" class="org.gaitsmith.eclipse.run.Shortcut:optimize">
      <contextualLaunch>
        <enablement>
          <reference definitionId="org.gaitsmith.eclipse.oneModel"/>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.gaitsmith.eclipse.launch.optimize"/>
    </shortcut>
    <shortcut id="org.gaitsmith.eclipse.shortcut.package" label="Gaitsmith Package" icon="icons/gait.svg" modes="run" class="org.gaitsmith.eclipse.run.Shortcut:package">
      <contextualLaunch>
        <enablement>
          <reference definitionId="org.gaitsmith.eclipse.oneModel"/>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.gaitsmith.eclipse.launch.package"/>
    </shortcut>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.gaitsmith.eclipse.links" processType="org.gaitsmith.eclipse.process" class="org.gaitsmith.eclipse.run.ConsoleLinks"/>
  </extension>
  <extension point="org.eclipse.jdt.core.classpathContainerInitializer">
    <classpathContainerInitializer id="org.gaitsmith.eclipse.LIBRARIES" class="org.gaitsmith.eclipse.wizard.Libraries"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.gaitsmith.eclipse.wizards" name="Gaitsmith"/>
    <wizard id="org.gaitsmith.eclipse.newProject" name="Gaitsmith Project" icon="icons/gait.svg" project="true" category="org.gaitsmith.eclipse.wizards" finalPerspective="org.gaitsmith.eclipse.perspective" class="org.gaitsmith.eclipse.wizard.NewProjectWizard">
      <description>A Maven project with a biped that walks.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.gaitsmith.eclipse.imports" name="Gaitsmith"/>
    <wizard id="org.gaitsmith.eclipse.importUrdf" name="Robot from URDF" icon="icons/gait.svg" category="org.gaitsmith.eclipse.imports" class="org.gaitsmith.eclipse.wizard.ImportUrdfWizard">
      <description>Writes a model from a URDF or MJCF file.</description>
    </wizard>
  </extension>
</plugin>
