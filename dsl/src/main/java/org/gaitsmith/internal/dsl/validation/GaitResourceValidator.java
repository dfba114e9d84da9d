package org.gaitsmith.internal.dsl.validation;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** Leaves out the parser's own messages where {@link GaitValidator} words the same errors for the model's author. */
public class GaitResourceValidator extends ResourceValidatorImpl {
    @Override
    protected void collectResourceDiagnostics(Resource resource, CancelIndicator monitor, IAcceptor<Issue> acceptor) {
        if (resource.getContents().isEmpty()) {
            super.collectResourceDiagnostics(resource, monitor, acceptor);
        }
    }
}
