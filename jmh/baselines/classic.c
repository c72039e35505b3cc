/* TM scattering by a conducting circle one wavelength to the unit, with pulses and point matching
 * on an inscribed polygon. Nothing but the mesh knows that the body is a circle.
 *
 * usage: classic solve RADIUS SEGMENTS FAR_FIELD.csv
 *        classic fill RADIUS SEGMENTS FIRST_COLUMN REPEATS
 *
 * An entry is the integral of H0 over a segment: by two Gauss points far away, by four nearer, and
 * with the logarithm taken out and integrated exactly on the segment itself and its neighbours. */
#include <complex.h>
#include <math.h>
#include <string.h>

#include "common.h"

void zgetrf_(const int *m, const int *n, double complex *a, const int *lda, int *pivots, int *info);
void zgetrs_(const char *transpose, const int *n, const int *columns, const double complex *a,
             const int *lda, const int *pivots, double complex *b, const int *ldb, int *info,
             size_t transpose_length);

#define K (2 * M_PI)
/* Distances from a segment's centre, in its lengths, at which the rule changes. */
#define FAR 8.3
#define NEAR 1.7

typedef struct {
  double x, y, tx, ty, length;
} Segment;

/* The positive half of a Gauss rule on [-1/2, 1/2]. */
typedef struct {
  int pairs;
  double node[3], weight[3];
} Rule;

static const Rule TWO = {1, {0.28867513459481287}, {0.5}};
static const Rule FOUR = {
    2, {0.16999052179242813, 0.4305681557970263}, {0.32607257743127305, 0.17392742256872692}};
static const Rule SIX = {3,
                         {0.11930959304159845, 0.33060469323313224, 0.46623475710157603},
                         {0.23395696728634552, 0.1803807865240693, 0.08566224618958517}};

/* The integral from `from` to `to` along a line that passes the observer at `across`. */
static inline double complex gauss(const Rule *rule, double from, double to, double across,
                                   int without_log) {
  double complex sum = 0;
  for (int i = 0; i < rule->pairs; i++) {
    for (int side = -1; side <= 1; side += 2) {
      double along = 0.5 * (from + to) + side * rule->node[i] * (to - from);
      double r = sqrt(along * along + across * across);
      double logarithm = without_log ? M_2_PI * log(r) : 0;
      sum += rule->weight[i] * CMPLX(j0(K * r), logarithm - y0(K * r));
    }
  }
  return sum * (to - from);
}

static double log_antiderivative(double along, double across) {
  return along * (log(hypot(along, across)) - 1) + across * atan2(along, across);
}

static inline double complex entry(const Segment *source, double x, double y) {
  double dx = source->x - x, dy = source->y - y;
  double along = dx * source->tx + dy * source->ty, across = fabs(dx * source->ty - dy * source->tx);
  double from = along - 0.5 * source->length, to = along + 0.5 * source->length;
  double square = dx * dx + dy * dy, unit = source->length * source->length;
  if (square > FAR * FAR * unit) return gauss(&TWO, from, to, across, 0);
  if (square > NEAR * NEAR * unit) return gauss(&FOUR, from, to, across, 0);
  double exact = log_antiderivative(to, across) - log_antiderivative(from, across);
  return gauss(&SIX, from, along, across, 1) + gauss(&SIX, along, to, across, 1) -
         CMPLX(0, M_2_PI * exact);
}

static void fill(const Segment *mesh, int n, double complex *matrix) {
#pragma omp parallel for schedule(dynamic, 8)
  for (int column = 0; column < n; column++) {
    double complex *out = matrix + (size_t)column * n;
    for (int row = 0; row < n; row++) out[row] = entry(&mesh[column], mesh[row].x, mesh[row].y);
  }
}

static Segment *circle(double radius, int n) {
  Segment *mesh = need(malloc(n * sizeof *mesh), "malloc");
  for (int i = 0; i < n; i++) {
    double angle = 2 * M_PI * (i + 0.5) / n, inner = radius * cos(M_PI / n);
    mesh[i] = (Segment){inner * cos(angle), inner * sin(angle), -sin(angle), cos(angle),
                        2 * radius * sin(M_PI / n)};
  }
  return mesh;
}

/* Solves for a wave from 180 degrees and writes F at every degree. */
static int solve(const Segment *mesh, int n, double complex *matrix, FILE *out) {
  double complex *current = need(malloc(n * sizeof *current), "malloc"), pattern[361];
  int *pivots = need(malloc(n * sizeof *pivots), "malloc"), one = 1, info;
  for (int i = 0; i < n; i++) current[i] = cexp(CMPLX(0, -K * mesh[i].x));
  zgetrf_(&n, &n, matrix, &n, pivots, &info);
  if (info) return 1;
  zgetrs_("N", &n, &one, matrix, &n, pivots, current, &n, &info, 1);
#pragma omp parallel for
  for (int degree = 0; degree <= 360; degree++) {
    double kx = K * cos(degree * M_PI / 180), ky = K * sin(degree * M_PI / 180);
    double complex sum = 0;
    for (int i = 0; i < n; i++) {
      const Segment *s = &mesh[i];
      double half = 0.5 * s->length * (kx * s->tx + ky * s->ty);
      double width = s->length * (half == 0 ? 1 : sin(half) / half);
      sum -= width * current[i] * cexp(CMPLX(0, kx * s->x + ky * s->y));
    }
    pattern[degree] = sum;
  }
  fprintf(out, "phi_deg,f_tm_re,f_tm_im\n");
  for (int degree = 0; degree <= 360; degree++) {
    fprintf(out, "%d,%.17g,%.17g\n", degree, creal(pattern[degree]), cimag(pattern[degree]));
  }
  return fclose(out) != 0;
}

int main(int argc, char **argv) {
  int solves = argc == 5 && !strcmp(argv[1], "solve");
  if (!solves && (argc != 6 || strcmp(argv[1], "fill"))) return 2;
  int n = atoi(argv[3]);
  Segment *mesh = circle(atof(argv[2]), n);
  double complex *matrix = need(malloc((size_t)n * n * sizeof *matrix), "malloc");
  /* Before timed fills, this one takes the page faults. */
  fill(mesh, n, matrix);
  if (solves) return solve(mesh, n, matrix, need(fopen(argv[4], "w"), argv[4]));
  for (int repeat = atoi(argv[5]); repeat > 0; repeat--) {
    double start = now();
    fill(mesh, n, matrix);
    printf("seconds %.9g\n", now() - start);
  }
  FILE *out = need(fopen(argv[4], "wb"), argv[4]);
  return fwrite(matrix, sizeof *matrix, n, out) != (size_t)n || fclose(out);
}
