package otfs.runner.experiment;

import java.util.List;
import otfs.runner.experiment.yaml.Node;

/** One key of a sweep, and its values. */
record Axis(DottedKey key, List<Node> values) {}
