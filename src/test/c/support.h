/* Shared by the C library's tests. They print only when they fail. */
#include <complex.h>
#include <echowidth.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition)                                                                  \
  do {                                                                                     \
    if (!(condition)) {                                                                    \
      fprintf(stderr, "%s:%d: %s [%s]\n", __FILE__, __LINE__, #condition, ew_error_message()); \
      exit(1);                                                                             \
    }                                                                                      \
  } while (0)
#define OK(call) EXPECT((call) == EW_OK)
#define REFUSED(call, status, words) EXPECT((call) == (status) && strstr(ew_error_message(), words))

#define CIRCLE                                                  \
  "wavelength: 1\nobjects: [{circle: {radius: 0.5}}]\n"         \
  "excitation: {plane_wave: {polarization: TM, phi: 180}}\n"    \
  "observe: {bistatic: 180}\n"
#define ACCURATE CIRCLE "solver: {tolerance: 1e-8}\n"
#define CLASSIC(density) CIRCLE "solver: {method: classic, segments_per_wavelength: " #density "}\n"

/* The circle's TM field is the sum over n of (-j)^n (J_n(kr) + this H_n(kr)) exp(j n phi). */
static inline double complex coefficient(int n) {
  return -jn(n, M_PI) / (jn(n, M_PI) - I * yn(n, M_PI));
}

static inline double complex exact_backscatter(void) {
  double complex sum = 0;
  for (int n = -30; n <= 30; n++) sum += coefficient(n) * cos(n * M_PI);
  return sum;
}

static inline double distance(ew_complex got, double complex expected) {
  return cabs(got.re + I * got.im - expected);
}

static inline ew_solver *solver_for(const char *text) {
  ew_problem *problem;
  ew_solver *solver;
  OK(ew_problem_from_text(text, &problem));
  OK(ew_solver_create(problem, 0, 0, 0, &solver));
  ew_problem_free(problem);
  return solver;
}

static inline void expect_backscatter(ew_solver *solver, double tolerance) {
  ew_result *result;
  ew_far_field far;
  OK(ew_solve(solver, &result));
  OK(ew_result_far_field(result, 0, &far, 1, NULL));
  EXPECT(distance(far.tm, exact_backscatter()) < tolerance);
  ew_result_free(result);
}

static inline void solve_circle(const char *text, double tolerance) {
  ew_solver *solver = solver_for(text);
  expect_backscatter(solver, tolerance);
  ew_solver_free(solver);
}
