package org.gaitsmith.internal.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;
import org.gaitsmith.internal.dsl.parse.ErrorOffsets;
import org.gaitsmith.internal.dsl.validation.GaitResourceValidator;
import org.gaitsmith.internal.dsl.validation.GaitValidator;

/** Binds the services in which this language departs from Xtext's defaults. */
public class GaitRuntimeModule extends AbstractGaitRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverters.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ErrorOffsets.class;
    }

    /** Eager, because a validator registers itself with EMF when it is made. */
    @SingletonBinding(eager = true)
    public Class<? extends GaitValidator> bindGaitValidator() {
        return GaitValidator.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return GaitResourceValidator.class;
    }
}
