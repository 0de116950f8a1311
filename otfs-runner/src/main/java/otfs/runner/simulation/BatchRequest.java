package otfs.runner.simulation;

import java.util.List;

/**
 * Consecutive frames of one case, to be simulated once and given to several detectors at several noise levels.
 *
 * @param tasks grouped by level
 * @param workers how many requests run at once, and so share the wall-clock time
 */
public record BatchRequest(long first, int frames, List<Task> tasks, int workers) {

    /** One point of a case, by its indexes into the case's levels and detectors. */
    public record Task(int level, int detector) {}
}
