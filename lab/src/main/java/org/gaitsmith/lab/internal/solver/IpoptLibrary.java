package org.gaitsmith.lab.internal.solver;

import com.sun.jna.Callback;
import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Optional;

/** Ipopt's C interface. Its Bool is an int up to 3.13 and a byte after, so results are ints and flags go unread. */
public final class IpoptLibrary {
    /** The variable, or system property, that names the library's file. */
    public static final String LOCATION = "GAITSMITH_IPOPT";

    private static final List<String> USUAL_NAMES =
            List.of("ipopt", "ipopt-3", "/opt/homebrew/lib/libipopt.dylib", "/usr/local/lib/libipopt.dylib");

    private final NativeLibrary library;

    /** The cost, or its gradient. */
    public interface CostCallback extends Callback {
        int invoke(int variables, Pointer x, int isNew, Pointer result, Pointer data);
    }

    /** The constraints' values. */
    public interface ConstraintCallback extends Callback {
        int invoke(int variables, Pointer x, int isNew, int constraints, Pointer result, Pointer data);
    }

    /** The Jacobian's values, or without a result its pattern. */
    public interface JacobianCallback extends Callback {
        int invoke(
                int variables,
                Pointer x,
                int isNew,
                int constraints,
                int entries,
                Pointer rows,
                Pointer columns,
                Pointer result,
                Pointer data);
    }

    /** The Hessian's values, or without a result its pattern. */
    public interface HessianCallback extends Callback {
        int invoke(
                int variables,
                Pointer x,
                int isNew,
                double costWeight,
                int constraints,
                Pointer weights,
                int areNew,
                int entries,
                Pointer rows,
                Pointer columns,
                Pointer result,
                Pointer data);
    }

    /** After each iteration; zero stops the search. */
    public interface IterationCallback extends Callback {
        int invoke(
                int mode,
                int iteration,
                double cost,
                double violation,
                double optimality,
                double barrier,
                double step,
                double regularisation,
                double dualStep,
                double primalStep,
                int trials,
                Pointer data);
    }

    private IpoptLibrary(NativeLibrary library) {
        this.library = library;
    }

    /** Empty if it is not installed. */
    public static Optional<IpoptLibrary> find() {
        String named = System.getProperty(LOCATION, System.getenv(LOCATION));
        for (String name : named == null ? USUAL_NAMES : List.of(named)) {
            try {
                NativeLibrary library = NativeLibrary.getInstance(name);
                library.getFunction("IpoptSolve");
                return Optional.of(new IpoptLibrary(library));
            } catch (UnsatisfiedLinkError absent) {
                continue;
            }
        }
        return Optional.empty();
    }

    /** What to tell a user who lacks it. */
    public static String advice() {
        return "optimising needs the Ipopt library, which was not found. Install it with 'apt install coinor-libipopt-dev' on Debian or Ubuntu,"
                + " 'dnf install coin-or-Ipopt-devel' on Fedora or 'brew install ipopt' on macOS; on Windows, unpack a release from"
                + " github.com/coin-or/Ipopt and put its bin folder on the PATH. Or set " + LOCATION
                + " to the library's file";
    }

    Function function(String name) {
        return library.getFunction(name);
    }
}
