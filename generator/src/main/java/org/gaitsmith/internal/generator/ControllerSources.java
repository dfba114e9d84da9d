package org.gaitsmith.internal.generator;

import java.util.List;
import org.gaitsmith.internal.generator.pipeline.CompensationTemplate;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.ControllerTemplate;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.model.TaskController;

/** Generates the files of a Jacobi compensation controller. */
final class ControllerSources {
    private ControllerSources() {}

    static List<JavaFile> generate(TaskController controller) {
        ClassFamily family = new ClassFamily(controller.heading());
        String config = family.helperName("config");
        family.add(config, new CompensationTemplate(controller, family).print(config));
        family.add(family.className(), ControllerTemplate.print(controller, family, config));
        return family.files();
    }
}
