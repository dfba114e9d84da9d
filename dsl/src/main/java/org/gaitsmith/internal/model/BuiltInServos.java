package org.gaitsmith.internal.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The servos that a model can name without declaring them. docs/reference/servos.md has the law and the sources. */
public final class BuiltInServos {
    private static final int COUNTS = 4096;
    private static final double KGF_CM = 0.0980665;

    /** ROBOTIS: the PWM is the error in counts times the P gain over 128, and 885 is full duty. */
    private static final double X_DUTY = COUNTS / (2 * Math.PI) / 128 / 885;

    /** Rhoban's BAM observed a divisor of 256 on the XL330, against the manual's 128. */
    private static final double XL330_DUTY = X_DUTY / 2;

    /** We know of no law from Feetech; BAM measured this on an STS3215 with an oscilloscope. */
    private static final double STS_DUTY = 0.166;

    public static final List<ServoType> ALL = List.of(
            dynamixel("XL330_M077", 1190, 0.215, 383, 400, XL330_DUTY),
            identified(dynamixel("XL330_M288", 1200, 0.52, 103, 400, XL330_DUTY), 0.00181, 0.0128),
            dynamixel("XC330_M181", 1230, 0.6, 129, 1200, X_DUTY),
            dynamixel("XC330_M288", 1240, 0.93, 81, 1100, X_DUTY),
            dynamixel("XC330_T181", 1210, 0.76, 104, 900, X_DUTY),
            dynamixel("XC330_T288", 1220, 0.92, 65, 900, X_DUTY),
            dynamixel("XL430_W250", 1060, 1.4, 57, 640, X_DUTY),
            identified(dynamixel("2XL430_W250", 1090, 1.4, 57, 640, X_DUTY), 0.0042, 0.292),
            dynamixel("XC430_W150", 1070, 1.6, 106, 460, X_DUTY),
            dynamixel("XC430_W240", 1080, 1.9, 70, 700, X_DUTY),
            identified(dynamixel("2XC430_W250", 1160, 1.8, 64, 700, X_DUTY), 0.0044, 0.252),
            dynamixel("XM430_W210", 1030, 3.0, 77, 800, X_DUTY),
            identified(dynamixel("XM430_W350", 1020, 4.1, 46, 800, X_DUTY), 0.045, 0.03),
            dynamixel("XH430_W210", 1010, 2.5, 50, 900, X_DUTY),
            dynamixel("XH430_W350", 1000, 3.4, 30, 900, X_DUTY),
            dynamixel("XH430_V210", 1050, 2.6, 52, 800, X_DUTY),
            dynamixel("XH430_V350", 1040, 3.3, 31, 800, X_DUTY),
            dynamixel("XM540_W150", 1130, 7.3, 53, 800, X_DUTY),
            dynamixel("XM540_W270", 1120, 10.6, 30, 800, X_DUTY),
            dynamixel("XH540_W150", 1110, 7.1, 70, 800, X_DUTY),
            dynamixel("XH540_W270", 1100, 9.9, 39, 800, X_DUTY),
            dynamixel("XH540_V150", 1150, 6.4, 60, 800, X_DUTY),
            dynamixel("XH540_V270", 1140, 9.2, 34, 800, X_DUTY),
            dynamixel("MX_28", 30, 2.5, 55, 850, X_DUTY),
            identified(dynamixel("MX_64", 311, 6.0, 63, 850, X_DUTY), 0.012, 0.0904),
            identified(dynamixel("MX_106", 321, 8.4, 45, 850, X_DUTY), 0.0266, 0.104),
            identified(feetech("STS3215_7V4", 777, 19.5, 52), 0.0284, 0.0524),
            identified(feetech("STS3215_12V", 777, 30, 45), 0.04, 0.162),
            identified(feetech("STS3250", 2825, 50, 75), 0.04, 0.2));

    /** Only their ranges are known: RobStride's from its manuals, and Damiao's from its client. */
    public static final List<ServoType> DRIVES = List.of(
            robStride("RS00", 33, 14, 500, 5),
            robStride("RS02", 44, 17, 500, 5),
            robStride("RS03", 20, 60, 5000, 100),
            robStride("RS04", 15, 120, 5000, 100),
            robStride("RS05", 50, 5.5, 500, 5),
            robStride("RS06", 50, 36, 5000, 100),
            damiao("DM4310", 30, 10),
            damiao("DM4340", 8, 28),
            damiao("DM6006", 45, 20),
            damiao("DM8006", 45, 40),
            damiao("DM8009", 45, 54),
            damiao("DM10010L", 25, 200));

    private BuiltInServos() {}

    private static ServoType robStride(String name, double speed, double effort, double stiffness, double damping) {
        return drive(name, ServoType.Family.ROBSTRIDE, new DriveRanges(12.57, speed, effort, stiffness, damping));
    }

    private static ServoType damiao(String name, double speed, double effort) {
        return drive(name, ServoType.Family.DAMIAO, new DriveRanges(12.5, speed, effort, 500, 5));
    }

    private static ServoType drive(String name, ServoType.Family family, DriveRanges ranges) {
        return new ServoType(name, family, 0, 0, 0, ServoType.Register.xSeries(), 0, Map.of(), Optional.of(ranges));
    }

    public static Optional<ServoType> named(String name) {
        return Stream.concat(ALL.stream(), DRIVES.stream())
                .filter(type -> type.name().equals(name))
                .findFirst();
    }

    public static List<String> names() {
        return Stream.concat(ALL.stream(), DRIVES.stream()).map(ServoType::name).toList();
    }

    private static ServoType dynamixel(String name, int model, double stall, double rpm, int gain, double duty) {
        return servo(name, ServoType.Family.DYNAMIXEL, model, gain, motor(stall, rpm, gain * duty));
    }

    private static ServoType feetech(String name, int model, double stallKgfCm, double rpm) {
        int gain = 32;
        return servo(name, ServoType.Family.FEETECH, model, gain, motor(stallKgfCm * KGF_CM, rpm, gain * STS_DUTY));
    }

    /** A DC motor whose duty is proportional to the error: torque = stall * (duty - speed / no-load speed). */
    private static Map<ServoFigure, Double> motor(double stall, double rpm, double dutyPerRadian) {
        double noLoadSpeed = rpm * Math.PI / 30;
        return Map.of(
                ServoFigure.EFFORT,
                stall,
                ServoFigure.SPEED,
                noLoadSpeed,
                ServoFigure.STIFFNESS,
                stall * dutyPerRadian,
                ServoFigure.DAMPING,
                stall / noLoadSpeed);
    }

    private static ServoType identified(ServoType type, double armature, double friction) {
        Map<ServoFigure, Double> figures = new EnumMap<>(type.figures());
        figures.put(ServoFigure.ARMATURE, armature);
        figures.put(ServoFigure.FRICTION, friction);
        return servo(type.name(), type.family(), type.model(), type.gain(), figures);
    }

    private static ServoType servo(
            String name, ServoType.Family family, int model, int gain, Map<ServoFigure, Double> figures) {
        return new ServoType(
                name, family, model, COUNTS, COUNTS / 2, ServoType.Register.xSeries(), gain, figures, Optional.empty());
    }
}
