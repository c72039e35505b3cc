package io.echowidth.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LapackThreadsTest {
  @Test
  void theCapacityIsWhatTheLibraryWasBuiltFor() {
    assertThat(LapackLibrary.get().description())
        .endsWith("MAX_THREADS=" + LapackThreads.capacity());
    assertThat(LapackCapacity.builtFor("OpenBLAS 0.3.21 Haswell SINGLE_THREADED")).isEqualTo(1);
    int granted = LapackThreads.callShared(1000, count -> count);
    assertThat(granted).isEqualTo(LapackThreads.capacity());
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void workThatHoldsEveryPlaceMayCallAgain() {
    assertThat(LapackThreads.call(2, () -> LapackThreads.call(1, () -> "done"))).isEqualTo("done");
  }

  @Test
  void onlyAThreadMadeForItRunsItsOwnCalls() throws InterruptedException {
    AtomicReference<Thread> used = new AtomicReference<>();
    Thread caller =
        LapackThreads.newCaller(() -> used.set(LapackThreads.call(1, Thread::currentThread)));
    caller.start();
    caller.join();
    assertThat(used.get()).isSameAs(caller);
    assertThat(LapackThreads.call(1, Thread::currentThread)).isNotSameAs(Thread.currentThread());
  }

  @Test
  void callersBeyondTheCapacityWait() throws InterruptedException {
    int capacity = LapackThreads.capacity();
    int callers = capacity + 10;
    Semaphore entered = new Semaphore(0);
    Semaphore leave = new Semaphore(0);
    CountDownLatch ended = new CountDownLatch(callers);
    try (ExecutorService pool = Executors.newCachedThreadPool()) {
      for (int i = 0; i < callers; i++) {
        pool.execute(
            () -> {
              LapackThreads.call(
                  1,
                  () -> {
                    entered.release();
                    leave.acquireUninterruptibly();
                    return true;
                  });
              ended.countDown();
            });
      }
      try {
        assertThat(entered.tryAcquire(capacity, 60, TimeUnit.SECONDS)).isTrue();
        assertThat(entered.tryAcquire(200, TimeUnit.MILLISECONDS)).isFalse();
      } finally {
        leave.release(callers);
      }
      assertThat(ended.await(60, TimeUnit.SECONDS)).isTrue();
    }
  }
}
