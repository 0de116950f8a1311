package otfs.runner.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import otfs.runner.cases.Cases;
import otfs.runner.execution.cluster.ClusterWorker;
import otfs.runner.execution.cluster.Wire;
import otfs.runner.experiment.Experiment;
import otfs.runner.simulation.BatchRequest;
import otfs.runner.simulation.Simulator;

class ClusterTest {
    @Test
    void aRemoteWorkerAnswersAsALocalOneDoes() {
        Experiment experiment = new Lab("sweep={modulation: [bpsk, 16qam]}").experiment();
        var request = new BatchRequest(95, 20, List.of(new BatchRequest.Task(0, 1), new BatchRequest.Task(1, 0)), 1);
        try (var remote = new ClusterWorker(experiment.stored(), List.of())) {
            for (int index : new int[] {1, 0, 1}) {
                try (var local = new Simulator(Cases.of(experiment).get(index))) {
                    assertThat(Wire.readOutcomes(remote.run(Wire.writeRequest(index, request))))
                            .usingRecursiveComparison()
                            .ignoringFieldsMatchingRegexes(".*[sS]econds")
                            .isEqualTo(local.run(request));
                }
            }
        }
    }
}
