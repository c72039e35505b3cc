/* Times fmm2d's sum of line sources at each other, at a wavelength of 1 and to 1e-5.
 * usage: hfmm2d SOURCES POTENTIALS REPEATS LIBRARY
 * A source is four doubles: x, y and its strength. The library's time factor is the conjugate. */
#include <complex.h>
#include <dlfcn.h>
#include <math.h>

#include "common.h"

typedef void Sum(const double *accuracy, const double complex *wavenumber, const long *count,
                 const double *points, const double complex *strengths,
                 double complex *potentials, long *status);

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  void *library = dlopen(argv[4], RTLD_LAZY);
  Sum *sum = library ? (Sum *)dlsym(library, "hfmm2d_s_c_p_") : NULL;
  if (!sum) {
    fprintf(stderr, "%s\n", dlerror());
    return 1;
  }
  FILE *file = need(fopen(argv[1], "rb"), argv[1]);
  fseek(file, 0, SEEK_END);
  /* On a little-endian machine a long suits a library with integers of either size. */
  long count = ftell(file) / (4 * sizeof(double)), status = 0;
  rewind(file);
  double *points = need(malloc(2 * count * sizeof *points), "malloc");
  double complex *strengths = need(malloc(count * sizeof *strengths), "malloc");
  double complex *potentials = need(malloc(count * sizeof *potentials), "malloc");
  for (long i = 0; i < count; i++) {
    if (fread(points + 2 * i, sizeof *points, 2, file) != 2) return 1;
    if (fread(strengths + i, sizeof *strengths, 1, file) != 1) return 1;
    strengths[i] = conj(strengths[i]);
  }
  const double accuracy = 1e-5;
  const double complex wavenumber = 2 * M_PI;
  for (int repeat = atoi(argv[3]); repeat > 0 && !status; repeat--) {
    double start = now();
    sum(&accuracy, &wavenumber, &count, points, strengths, potentials, &status);
    printf("seconds %.9g\n", now() - start);
  }
  for (long i = 0; i < count; i++) potentials[i] = conj(potentials[i]);
  FILE *out = need(fopen(argv[2], "wb"), argv[2]);
  return status || fwrite(potentials, sizeof *potentials, count, out) != (size_t)count || fclose(out);
}
