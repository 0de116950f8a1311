package otfs.runner.execution;

import otfs.runner.simulation.Outcome;

/** Hears what a run is doing, on the thread that started it. */
public interface RunListener {
    RunListener SILENT = new RunListener() {};

    /**
     * How far a run has got.
     *
     * @param fraction from 0 to 1, never falling
     * @param secondsLeft a guess, or NaN while there is none
     * @param frames those computed so far, counted once for each detector and noise level
     * @param caseNumber from 1
     */
    record Progress(double fraction, double seconds, double secondsLeft, long frames, int caseNumber, int cases) {}

    /** Something that the user should know now. */
    default void note(String note) {}

    /** Called a few times a second. */
    default void progress(Progress progress) {}

    /** The computing is over, and the tables come next. */
    default void computed(long frames, double seconds) {}

    /** The first fault of a detector in a case, as soon as it is met. The results list those that mattered. */
    default void fault(Outcome.Fault fault) {}
}
