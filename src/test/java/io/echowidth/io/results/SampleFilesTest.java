package io.echowidth.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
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
  void aSampleKeepsItsEnergyImbalanceAndOneWithoutIsStillRead() throws IOException {
    Problem problem =
        Echowidth.parse(
            """
            wavelength: 1
            strata: [{below: 0, material: {epsilon: 2}}]
            objects: [{circle: {center: [0, -0.2], radius: 0.1}}]
            excitation: {plane_wave: {polarization: TM, phi: 60}}
            observe: {bistatic: 90}
            """);
    Analysis sample = Echowidth.analyze(problem, Options.DEFAULT).getFirst();
    try (ResultWriter writer = writer(problem)) {
      writer.samples().keep(0, sample);
      assertThat(writer.resume()).isTrue();
      assertThat(writer.samples().find(0, FreeSpace.SPEED).orElseThrow().energyImbalance(0))
          .hasValue(sample.energyImbalance(0).orElseThrow());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SampleFormat.write(new DataOutputStream(bytes), sample);
    Analysis shorter =
        SampleFormat.read(
            new DataInputStream(
                new ByteArrayInputStream(bytes.toByteArray(), 0, bytes.size() - Double.BYTES)));
    assertThat(shorter.solution()).isEqualTo(sample.solution());
    assertThat(shorter.energyImbalance(0)).isEmpty();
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
      writer.samples().keep(0, sample);
    }
    try (ResultWriter writer = writer(problem)) {
      assertThat(writer.samples().find(0, 1e9)).isEmpty();
      assertThat(writer.resume()).isTrue();
      assertThat(writer.samples().find(0, 1e9).map(Analysis::solution)).contains(sample.solution());
      assertThat(writer.samples().find(0, 2e9)).isEmpty();
    }
    try (ResultWriter writer = writer(problem.toBuilder().groundPlane(true).build())) {
      assertThat(writer.resume()).isTrue();
      assertThat(writer.samples().find(0, 1e9)).isEmpty();
    }
  }
}
