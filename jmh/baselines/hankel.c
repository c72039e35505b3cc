/* Times H0 and H1 of the second kind over a file of doubles, by libm or by fmm2d's hank103.
 * usage: hankel ARGUMENTS VALUES REPEATS [LIBRARY_WITH_HANK103] */
#include <complex.h>
#include <dlfcn.h>
#include <math.h>

#include "common.h"

typedef void Hank103(const double complex *z, double complex *h0, double complex *h1,
                     const long *unscaled);

static void by_libm(const double *x, double complex *h, size_t count) {
  for (size_t i = 0; i < count; i++) {
    h[2 * i] = CMPLX(j0(x[i]), -y0(x[i]));
    h[2 * i + 1] = CMPLX(j1(x[i]), -y1(x[i]));
  }
}

static void by_hank103(Hank103 *hank103, const double *x, double complex *h, size_t count) {
  /* On a little-endian machine this suits a library with integers of either size. */
  const long unscaled = 1;
  for (size_t i = 0; i < count; i++) {
    double complex z = x[i], h0, h1;
    hank103(&z, &h0, &h1, &unscaled);
    h[2 * i] = conj(h0);
    h[2 * i + 1] = conj(h1);
  }
}

int main(int argc, char **argv) {
  if (argc != 4 && argc != 5) return 2;
  Hank103 *hank103 = NULL;
  if (argc == 5) {
    void *library = dlopen(argv[4], RTLD_LAZY);
    if (!library || !(hank103 = (Hank103 *)dlsym(library, "hank103_"))) {
      fprintf(stderr, "%s\n", dlerror());
      return 1;
    }
  }
  FILE *file = need(fopen(argv[1], "rb"), argv[1]);
  fseek(file, 0, SEEK_END);
  size_t count = ftell(file) / sizeof(double);
  rewind(file);
  double *x = need(malloc(count * sizeof *x), "malloc");
  double complex *h = need(malloc(2 * count * sizeof *h), "malloc");
  if (fread(x, sizeof *x, count, file) != count || fclose(file)) return 1;

  for (int repeat = atoi(argv[3]); repeat > 0; repeat--) {
    double start = now();
    if (hank103) {
      by_hank103(hank103, x, h, count);
    } else {
      by_libm(x, h, count);
    }
    printf("seconds %.9g\n", (now() - start) / count);
  }
  file = need(fopen(argv[2], "wb"), argv[2]);
  return fwrite(h, 2 * sizeof *h, count, file) != count || fclose(file);
}
