#ifndef BASELINE_COMMON_H
#define BASELINE_COMMON_H

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static inline double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* Ends the program unless `pointer`, the result of `what`, is usable. */
static inline void *need(void *pointer, const char *what) {
  if (!pointer) {
    perror(what);
    exit(1);
  }
  return pointer;
}

#endif
