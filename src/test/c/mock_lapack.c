/* Stands in for other LAPACKs: one of 64-bit integers, or with -fopenmp one that
 * notes the threads that OpenMP would give each call, and has the library behind it do the work. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>

#ifdef _OPENMP
#include <omp.h>

static void note_threads(void) {
  FILE *file = fopen("threads.txt", "a");
  fprintf(file, "%d\n", omp_get_max_threads());
  fclose(file);
}

#define NEXT(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

int LAPACKE_zgetrs_work(int layout, char form, int n, int count, void *a, int lda, int *pivots,
                        void *b, int ldb) {
  note_threads();
  return NEXT(LAPACKE_zgetrs_work)(layout, form, n, count, a, lda, pivots, b, ldb);
}

int LAPACKE_zgesv_work(int layout, int n, int count, void *a, int lda, int *pivots, void *b, int ldb) {
  note_threads();
  return NEXT(LAPACKE_zgesv_work)(layout, n, count, a, lda, pivots, b, ldb);
}

void cblas_zgemm(int layout, int form_a, int form_b, int m, int n, int k, void *alpha, void *a,
                 int lda, void *b, int ldb, void *beta, void *c, int ldc) {
  note_threads();
  NEXT(cblas_zgemm)(layout, form_a, form_b, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
}
#else
void LAPACKE_zgesv_work(void) {}
void LAPACKE_cgetrf_work(void) {}
void cblas_zgemm(void) {}

long LAPACKE_zgetrf_work(int layout, long m, long n, void *a, long lda, long *pivots) {
  (void)layout, (void)m, (void)a, (void)lda;
  for (long i = 0; i < n; i++) pivots[i] = i + 1;
  return 0;
}
#endif
