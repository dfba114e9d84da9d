package org.gaitsmith.internal.generator;

import java.util.List;
import org.gaitsmith.internal.generator.pipeline.CompensationTemplate;
import org.gaitsmith.internal.generator.pipeline.OwnClassesTemplate;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.ControllerTemplate;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.model.JavaController;
import org.gaitsmith.internal.model.TaskController;

/** Generates the files of a controller that does not walk. */
final class ControllerSources {
    private ControllerSources() {}

    static List<JavaFile> generate(JavaController controller) {
        ClassFamily family = new ClassFamily(controller.heading());
        String classes = family.helperName("classes");
        family.add(classes, OwnClassesTemplate.print(controller, classes));
        family.add(family.className(), OwnClassesTemplate.guarded(controller, family, classes));
        return family.files();
    }

    static List<JavaFile> generate(TaskController controller) {
        ClassFamily family = new ClassFamily(controller.heading());
        String config = family.helperName("config");
        family.add(config, new CompensationTemplate(controller, family).print(config));
        family.add(family.className(), ControllerTemplate.print(controller, family, config));
        return family.files();
    }
}
