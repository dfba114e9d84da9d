package org.gaitsmith.internal.generator;

import java.util.List;
import org.gaitsmith.internal.generator.pipeline.OwnClassesTemplate;
import org.gaitsmith.internal.generator.pipeline.PipelineTemplate;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.WalkerTemplate;
import org.gaitsmith.internal.model.WalkingController;

/** Generates the files of a walking controller. */
final class WalkerSources {
    private WalkerSources() {}

    static List<JavaFile> generate(WalkingController controller) {
        ClassFamily family = new ClassFamily(controller.heading());
        String config = family.helperName("config");
        String phases = family.helperName("phases");
        String classes = family.helperName("classes");
        family.add(config, new PipelineTemplate(controller, family, classes).print(config, phases));
        family.add(phases, WalkerTemplate.phases(controller, phases));
        family.add(classes, OwnClassesTemplate.print(controller, classes));
        family.add(family.className(), WalkerTemplate.print(controller, family, config));
        return family.files();
    }
}
