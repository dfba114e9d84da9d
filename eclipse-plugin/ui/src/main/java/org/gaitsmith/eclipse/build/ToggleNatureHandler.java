package org.gaitsmith.eclipse.build;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gaitsmith.eclipse.Ids;

/** Gives the selected projects the nature, or takes it away. */
public final class ToggleNatureHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event).toArray()) {
            IProject project = Adapters.adapt(selected, IProject.class);
            try {
                if (project != null) {
                    Nature.set(project, !project.hasNature(Ids.NATURE));
                }
            } catch (CoreException failure) {
                throw new ExecutionException("Cannot change " + project.getName(), failure);
            }
        }
        return null;
    }
}
