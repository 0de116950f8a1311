/** YAML as a tree that remembers where each value was written. Start at {@link otfs.runner.experiment.yaml.Node}. */
package otfs.runner.experiment.yaml;
