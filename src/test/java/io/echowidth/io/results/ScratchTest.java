package io.echowidth.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.store.Shelf;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchTest {
  @Test
  void slotsKeepWhatWasPutLastAsTheyGrowAndShrink(@TempDir Path directory) {
    SplittableRandom random = new SplittableRandom(3);
    try (Shelf shelf = new Scratch(directory)) {
      List<Shelf.Slot> slots = Stream.generate(shelf::slot).limit(60).toList();
      double[][] expected = new double[slots.size()][0];
      for (int step = 0; step < 600; step++) {
        int i = random.nextInt(slots.size());
        assertThat(Arrays.equals(slots.get(i).get(), expected[i])).as("step " + step).isTrue();
        expected[i] = random.doubles(random.nextInt(random.nextBoolean() ? 8 : 30_000)).toArray();
        slots.get(i).put(expected[i].clone());
      }
      assertThat(directory).isEmptyDirectory();
    }
  }
}
