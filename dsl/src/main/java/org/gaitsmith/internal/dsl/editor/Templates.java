package org.gaitsmith.internal.dsl.editor;

import java.util.List;

/** Whole declarations to start from. Each is offered where its first keyword is. */
final class Templates {
    record Template(String keyword, String label, String text) {}

    static final List<Template> ALL = List.of(
            new Template("robot", "robot with a root body", """
                    robot ${Robot} floating {
                        body ${trunk} { mass 5 kg  com (0, 0, 0.1) m }
                    }"""),
            new Template("limb", "limb with a DH table", """
                    limb ${leg} on ${trunk} at (0, 0.1, 0) m {
                        dh standard {
                            | joint | alpha deg | a m | d m | theta deg | mass kg | com m         |
                            | hip   |         0 | 0.3 |   0 |         0 |       1 | (-0.15, 0, 0) |
                            | knee  |         0 | 0.3 |   0 |         0 |       1 | (-0.15, 0, 0) |
                        }
                    }"""),
            new Template("gait", "gait with its phases", """
                    gait ${stride} for ${Robot} {
                        phase shift 0.1 s { support both }
                        phase swing 0.6 s { support stance until touchdown }
                        phase settle 0.1 s { support both }
                    }"""),
            new Template("controller", "controller that walks", """
                    controller ${Walk} for ${Robot} every 4 ms {
                        follow ${stride}
                        balance zmp_com
                    }"""),
            new Template("scenario", "scenario with a push", """
                    scenario ${shove} for ${Walk} {
                        steps 10
                        push (0, 20, 0) N for 0.1 s at 3 s
                    }"""),
            new Template("optimize", "search for the best gait", """
                    optimize ${Thrifty} for ${Biped} {
                        like ${Walk}
                        minimize torque
                    }"""),
            new Template("hardware", "hardware binding to a servo bus", """
                    hardware ${Bench} for ${Walk} {
                        bus dynamixel "/dev/ttyUSB0" 2000000 baud {
                            servos {
                                | joint | model | id | direction |
                                | ${leg}.${hip} | XM430_W350 | 1 | 1 |
                            }
                        }
                    }"""));

    private Templates() {}
}
