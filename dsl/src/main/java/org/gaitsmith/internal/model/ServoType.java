package org.gaitsmith.internal.model;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A make of position servo, or of drive in MIT mode.
 *
 * @param model the number that it answers a ping with, or 0 for any
 * @param counts position counts in one turn, which it covers evenly either side of its centre
 * @param gain the P gain register as it leaves the factory, or 0 if that is not known
 * @param figures those that are known, in SI units; the stiffness is at that gain
 * @param ranges those of a drive, whose counts are microradians from its zero
 */
public record ServoType(
        String name,
        Family family,
        int model,
        int counts,
        int centre,
        Map<Register, Integer> registers,
        int gain,
        Map<ServoFigure, Double> figures,
        Optional<DriveRanges> ranges) {
    public ServoType {
        registers = Map.copyOf(registers);
        figures = Map.copyOf(figures);
    }

    /** Whose firmware it runs. Of a type that a model declares, only what the model says is known. */
    public enum Family {
        DYNAMIXEL(16_383),
        FEETECH(255),
        ROBSTRIDE(0),
        DAMIAO(0),
        DECLARED(1 << 30);

        private final int highestGain;

        Family(int highestGain) {
            this.highestGain = highestGain;
        }

        public int highestGain() {
            return highestGain;
        }

        public Optional<BusModel.Protocol> protocol() {
            return this == DECLARED ? Optional.empty() : Optional.of(BusModel.Protocol.valueOf(name()));
        }
    }

    /** A servo that drives a joint directly, at a P gain of its own or else the factory's. */
    public record Tuned(ServoType type, Optional<Integer> gain) {
        public Map<ServoFigure, Double> figures() {
            Map<ServoFigure, Double> tuned = new EnumMap<>(Map.of(
                    ServoFigure.ENCODER,
                    type.ranges.map(DriveRanges::positionStep).orElse(2 * Math.PI / type.counts)));
            tuned.putAll(type.figures);
            gain.ifPresent(
                    own -> tuned.computeIfPresent(ServoFigure.STIFFNESS, (key, factory) -> factory * own / type.gain));
            return tuned;
        }
    }

    /** The registers that the DYNAMIXEL driver uses, in the order in which it takes them. */
    public enum Register {
        RETURN_DELAY(9),
        OPERATING_MODE(11),
        TORQUE_ENABLE(64),
        STATUS_RETURN_LEVEL(68),
        HARDWARE_ERROR(70),
        BUS_WATCHDOG(98),
        GOAL_POSITION(116),
        PRESENT_POSITION(132);

        private final int xSeriesAddress;

        Register(int xSeriesAddress) {
            this.xSeriesAddress = xSeriesAddress;
        }

        public static Map<Register, Integer> xSeries() {
            return Stream.of(values()).collect(Collectors.toUnmodifiableMap(each -> each, each -> each.xSeriesAddress));
        }

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Its greatest, in rad/s; infinite if that is not known. */
    public double speed() {
        return figures.getOrDefault(
                ServoFigure.SPEED, ranges.map(DriveRanges::speed).orElse(Double.POSITIVE_INFINITY));
    }

    public double countsPerRadian() {
        return ranges.isPresent() ? DriveRanges.COUNTS_PER_RADIAN : counts / (2 * Math.PI);
    }

    public int lowestCount() {
        return ranges.isPresent() ? -highestCount() : centre - counts / 2;
    }

    public int highestCount() {
        return ranges.isPresent() ? (int) (ranges.get().position() * countsPerRadian()) : lowestCount() + counts - 1;
    }
}
