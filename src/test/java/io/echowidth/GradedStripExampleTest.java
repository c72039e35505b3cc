package io.echowidth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the example to the figures in its comment. */
class GradedStripExampleTest {
  @Test
  void gradingLowersTheEdgeOnEchoAsTheCommentSays() throws IOException {
    String text = Files.readString(Path.of("../examples/graded-strip.yaml"));
    assertThat(text).contains("its TM echo is 10 dB", "only 5 dB from the faded left");
    String edgeOn =
        text.replaceAll("monostatic: .*", "monostatic: [0, 180]").replace("1e-3", "1e-2");
    double[] graded = echoes(edgeOn);
    double[] uniform = echoes(edgeOn.replaceAll("epsilon: .*", "epsilon: 5-0.5j"));
    assertThat(uniform[0] - graded[0]).isCloseTo(10, within(0.5));
    assertThat(uniform[1] - graded[1]).isCloseTo(5, within(0.5));
    assertThat(Math.max(Math.max(graded[2], graded[3]), uniform[2])).isLessThan(-30);
  }

  /** In dB re the wavelength: TM from the right and from the left, then TE. */
  private static double[] echoes(String problem) {
    return Echowidth.solve(Echowidth.parse(problem)).getFirst().responses().stream()
        .mapToDouble(echo -> 10 * Math.log10(echo.farField().getFirst().echoWidth().orElseThrow()))
        .toArray();
  }
}
