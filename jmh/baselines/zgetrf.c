/* Times one LU factorisation of a random complex matrix: the limit for a plain dense solver.
 * usage: zgetrf ORDER */
#include <complex.h>

#include "common.h"

void zgetrf_(const int *m, const int *n, double complex *a, const int *lda, int *pivots, int *info);

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  int n = atoi(argv[1]), info;
  size_t entries = (size_t)n * n;
  double complex *matrix = need(malloc(entries * sizeof *matrix), "malloc");
  int *pivots = need(malloc(n * sizeof *pivots), "malloc");
  for (size_t i = 0; i < entries; i++) matrix[i] = CMPLX(drand48() - 0.5, drand48() - 0.5);
  double start = now();
  zgetrf_(&n, &n, matrix, &n, pivots, &info);
  printf("seconds %.9g\n", now() - start);
  return info != 0;
}
