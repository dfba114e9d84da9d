package org.gaitsmith.eclipse.run;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/** The pages of a run configuration. In plugin.xml, the command follows the class's name. */
public final class Tabs extends AbstractLaunchConfigurationTabGroup implements IExecutableExtension {
    private Verb verb;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object command) {
        verb = Verb.named((String) command);
    }

    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new ModelTab(verb), new CommonTab());
    }
}
