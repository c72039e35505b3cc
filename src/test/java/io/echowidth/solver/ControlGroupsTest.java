package io.echowidth.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlGroupsTest {
  @TempDir Path root;

  @Test
  void findsTheLimitOfAJobAboveItsTask() throws IOException {
    write("proc/self/cgroup", "0::/slurm/job_7/step_0/task_0");
    write("proc/self/mountinfo", "35 24 0:30 / /sys/fs/cgroup rw shared:9 - cgroup2 cgroup2 rw");
    write("sys/fs/cgroup/slurm/job_7/step_0/task_0/memory.max", "max");
    write("sys/fs/cgroup/slurm/job_7/memory.max", "4000");
    write("sys/fs/cgroup/slurm/job_7/memory.current", "1500");
    write("sys/fs/cgroup/slurm/job_7/memory.stat", "anon 800\ninactive_file 500\nactive_file 200");
    write("sys/fs/cgroup/slurm/memory.max", "9000");
    ControlGroups groups = new ControlGroups(root);
    assertThat(groups.limit()).isEqualTo(4000);
    assertThat(groups.free()).isEqualTo(3200);
    // Other jobs fill the group that they share.
    write("sys/fs/cgroup/slurm/memory.current", "8900");
    assertThat(groups.free()).isEqualTo(100);
  }

  @Test
  void readsTheFirstVersionInsideAContainer() throws IOException {
    write("proc/self/cgroup", "5:cpu:/box\n4:memory:/box/job/task\n0::/");
    write(
        "proc/self/mountinfo",
        """
        32 31 0:29 /box /cg/cpu rw - cgroup cgroup rw,cpu
        35 31 0:32 /box /cg/the\\040memory rw - cgroup cgroup rw,memory
        """);
    write("cg/cpu/memory.limit_in_bytes", "1");
    write("cg/the memory/job/task/memory.limit_in_bytes", "9223372036854771712");
    write("cg/the memory/memory.limit_in_bytes", "5000");
    write("cg/the memory/memory.usage_in_bytes", "900");
    write("cg/the memory/memory.stat", "inactive_file 1\ntotal_inactive_file 400");
    ControlGroups groups = new ControlGroups(root);
    assertThat(groups.limit()).isEqualTo(5000);
    assertThat(groups.free()).isEqualTo(4500);
  }

  @Test
  void otherSystemsHaveNoLimit() {
    assertThat(new ControlGroups(root).limit()).isEqualTo(Long.MAX_VALUE);
    assertThat(new ControlGroups(root).free()).isEqualTo(Long.MAX_VALUE);
  }

  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text + "\n");
  }
}
