package org.gaitsmith.runtime.internal.walking.state;

/** What a program may change in a running balance law. Each law overrides what it has. */
public interface LiveSettings {
    default void setZmpGain(double along, double across) {
        throw lacking("zmp_com");
    }

    default void setComGain(double along, double across, double up) {
        throw lacking("zmp_com");
    }

    default void setBalanceGains(double pAlong, double pAcross, double dAlong, double dAcross) {
        throw lacking("dtad, viip or hybrid");
    }

    default void pressSole(int limb, double force, double aboutX, double aboutY) {
        throw lacking("hybrid");
    }

    default void tipSole(int limb, double pitch) {
        throw lacking("hybrid");
    }

    default void moveCom(double forward, double sideways, double up) {
        throw lacking("viip");
    }

    private static IllegalStateException lacking(String law) {
        return new IllegalStateException("this needs a model that balances by " + law);
    }
}
