package io.echowidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ProgressRelayTest {
  @Test
  void silentWorkAsksTheListenerAgainOnTheCallingThreadAlone() throws InterruptedException {
    List<String> heard = new ArrayList<>();
    ProgressRelay relay =
        new ProgressRelay((stage, done) -> heard.add(stage + " " + done) && heard.size() < 2);
    relay.report("radiating", 0.8);
    Thread.sleep(250);
    assertFalse(CompletableFuture.supplyAsync(relay::cancelled, r -> new Thread(r).start()).join());
    assertTrue(relay.cancelled());
    assertTrue(relay.cancelled());
    assertEquals(List.of("radiating 0.8", "radiating 0.8"), heard);
  }
}
