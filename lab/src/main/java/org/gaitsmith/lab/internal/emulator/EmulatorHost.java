package org.gaitsmith.lab.internal.emulator;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Serves an emulator's buses on pseudo-terminals until one run is over. */
public final class EmulatorHost {
    /** In lock step the other side may take its time: only a longer silence, in seconds, counts towards the watchdog. */
    private static final double GRACE = 3;

    /** The run is over once the line has been silent for this long, and the robot is then watched for as long again. */
    private static final double AFTERMATH = 0.5;

    private final Emulator emulator;
    private final List<PseudoTerminal> terminals;
    private final boolean lockStep;
    private final byte[] buffer = new byte[1024];
    private final long[] lastHeard;

    /** When each bus's wire is free again. */
    private final long[] due;

    private EmulatorHost(Emulator emulator, List<PseudoTerminal> terminals, boolean lockStep) {
        this.emulator = emulator;
        this.terminals = terminals;
        this.lockStep = lockStep;
        lastHeard = new long[terminals.size()];
        Arrays.fill(lastHeard, System.nanoTime());
        due = lastHeard.clone();
    }

    public static void serve(Emulator emulator, boolean lockStep, double period, Consumer<String> out)
            throws IOException {
        List<PseudoTerminal> terminals = new ArrayList<>();
        try {
            while (terminals.size() < emulator.buses().size()) {
                terminals.add(new PseudoTerminal());
            }
            out.accept("Ready; run the jar with"
                    + terminals.stream()
                            .map(terminal -> " --port " + terminal.path())
                            .collect(Collectors.joining()));
            new EmulatorHost(emulator, terminals, lockStep).relay();
            for (double time = 0; time < AFTERMATH; time += period) {
                emulator.cycle();
            }
            out.accept(emulator.describe());
        } finally {
            terminals.forEach(PseudoTerminal::close);
        }
    }

    private void relay() {
        double silence = 0;
        while (silence < AFTERMATH || !emulator.isOver(silence > GRACE)) {
            long now = System.nanoTime();
            List<PseudoTerminal> ready = PseudoTerminal.ready(
                    terminals, LongStream.of(due).anyMatch(time -> time - now > 0) ? 0 : lockStep ? 4 : 1);
            for (int index = 0; index < terminals.size(); index++) {
                listen(index, ready.contains(terminals.get(index)));
            }
            // A stream's samples go first, so that they are there when the servos' replies are.
            for (boolean withServos : new boolean[] {false, true}) {
                for (int index = 0; index < terminals.size(); index++) {
                    if (emulator.buses().get(index).servos().isEmpty() != withServos) {
                        answer(index);
                    }
                }
            }
            silence = (System.nanoTime() - LongStream.of(lastHeard).max().orElseThrow()) * 1e-9;
        }
    }

    private void listen(int index, boolean ready) {
        EmulatedBus bus = emulator.buses().get(index);
        long now = System.nanoTime();
        if (!ready) {
            bus.hearNothingFor((now - lastHeard[index]) * 1e-9 - (lockStep ? GRACE : 0));
            return;
        }
        double before = bus.wireSeconds();
        bus.write(buffer, terminals.get(index).read(buffer));
        lastHeard[index] = System.nanoTime();
        due[index] = Math.max(now, due[index]) + (lockStep ? 0 : Math.round(1e9 * (bus.wireSeconds() - before)));
    }

    private void answer(int index) {
        EmulatedBus bus = emulator.buses().get(index);
        int count = System.nanoTime() - due[index] < 0 ? 0 : bus.read(buffer, 0, buffer.length);
        while (count > 0) {
            terminals.get(index).offer(buffer, count);
            count = bus.read(buffer, 0, buffer.length);
        }
    }
}
