/* For each line of input, solves the problem given as text and prints the time in ms. */
#include <time.h>

#include "support.h"

int main(int count, char **arguments) {
  EXPECT(count == 2);
  while (getchar() == '\n') {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    solve_circle(arguments[1], 1e-2);
    clock_gettime(CLOCK_MONOTONIC, &end);
    printf("%.3f\n", 1e3 * (end.tv_sec - start.tv_sec) + 1e-6 * (end.tv_nsec - start.tv_nsec));
    fflush(stdout);
  }
  return 0;
}
