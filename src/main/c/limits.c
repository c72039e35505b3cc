/* Reads the limits on mapped memory, of which the host has already used a part. */
#include <inttypes.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

#include "internal.h"

static void tighten(address_limit *tightest, int resource, char flag, uint64_t used_pages) {
  struct rlimit limit;
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return;
  uint64_t used = used_pages * (uint64_t)sysconf(_SC_PAGESIZE);
  uint64_t room = limit.rlim_cur > used ? limit.rlim_cur - used : 0;
  if (!tightest->flag || room < tightest->room) *tightest = (address_limit){flag, limit.rlim_cur, room};
}

address_limit tightest_limit(void) {
  uint64_t mapped = 0, data = 0;
  FILE *file = fopen("/proc/self/statm", "re");
  if (file) {
    if (fscanf(file, "%" SCNu64 " %*s %*s %*s %*s %" SCNu64, &mapped, &data) != 2) mapped = data = 0;
    fclose(file);
  }
  address_limit tightest = {0};
  tighten(&tightest, RLIMIT_AS, 'v', mapped);
  tighten(&tightest, RLIMIT_DATA, 'd', data);
  return tightest;
}
