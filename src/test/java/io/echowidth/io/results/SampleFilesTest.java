package io.echowidth.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleFilesTest {
  @TempDir Path directory;

  private ResultWriter writer(Problem problem) throws IOException {
    return new ResultWriter(directory, Job.of("1", "rod", problem, Shard.WHOLE, false, false));
  }

  @Test
  void onlyAResumedRunOfTheSameProblemFindsASampleAndItIsWhole() throws IOException {
    Problem problem =
        Echowidth.parse(
            """
            frequency: [1 GHz, 2 GHz]
            objects: [{circle: {radius: 0.02}, material: {epsilon: 2-1j}}]
            excitation: {plane_wave: {polarization: [TM, 30], phi: 0}}
            observe: {bistatic: [0, 90], monostatic: 10}
            """);
    Analysis sample = Echowidth.analyze(problem, Options.DEFAULT).getFirst();
    try (ResultWriter writer = writer(problem)) {
      writer.samples().keep(sample);
    }
    try (ResultWriter writer = writer(problem)) {
      assertThat(writer.samples().find(1e9)).isEmpty();
      assertThat(writer.resume()).isTrue();
      assertThat(writer.samples().find(1e9).map(Analysis::solution)).contains(sample.solution());
      assertThat(writer.samples().find(2e9)).isEmpty();
    }
    try (ResultWriter writer = writer(problem.toBuilder().groundPlane(true).build())) {
      assertThat(writer.resume()).isTrue();
      assertThat(writer.samples().find(1e9)).isEmpty();
    }
  }
}
