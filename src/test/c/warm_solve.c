/* Prints the median time in ms of a warm solve of the problem given as text. */
#include <time.h>

#include "support.h"

enum { WARM_UP = 60, TIMED = 60 };

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int count, char **arguments) {
  EXPECT(count == 2);
  double times[WARM_UP + TIMED];
  for (int i = 0; i < WARM_UP + TIMED; i++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    solve_circle(arguments[1], 1e-2);
    clock_gettime(CLOCK_MONOTONIC, &end);
    times[i] = 1e3 * (end.tv_sec - start.tv_sec) + 1e-6 * (end.tv_nsec - start.tv_nsec);
  }
  qsort(times + WARM_UP, TIMED, sizeof *times, ascending);
  printf("%.2f\n", times[WARM_UP + TIMED / 2]);
  return 0;
}
