package org.gaitsmith.internal.generator;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.generator.source.BindingConfigTemplate;
import org.gaitsmith.internal.generator.source.BindingTemplate;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.ConversionTemplate;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Hardware;

/** Generates the files of a hardware binding: its class, its config and each bus's conversions. */
record BindingSources(Hardware hardware) {
    List<JavaFile> generate() {
        ClassFamily family = new ClassFamily(hardware.heading());
        String config = family.helperName("config");
        List<String> conversions = new ArrayList<>();
        for (BusModel bus : hardware.buses()) {
            String name = family.helperName("bus" + (conversions.size() + 1));
            conversions.add(name);
            family.add(name, new ConversionTemplate(hardware.robot(), bus).print(name));
        }
        family.add(config, new BindingConfigTemplate(hardware).print(config, conversions));
        family.add(family.className(), BindingTemplate.print(hardware, family, config));
        return family.files();
    }
}
