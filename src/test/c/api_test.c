/* Every function's numbers, and its answer to misuse. */
#include <pthread.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support.h"

static void results_match_the_series(void) {
  ew_solver *solver = solver_for(ACCURATE);
  ew_result *result;
  OK(ew_solver_set_plane_waves(solver, EW_TM, 90, (double[]){180, 30}, 2));
  OK(ew_solver_set_monostatic(solver, (double[]){77}, 1));
  OK(ew_solver_set_near_field(solver, (double[]){0.8, 0}, 1));
  OK(ew_solve(solver, &result));
  ew_solver_free(solver);

  ew_summary summary;
  OK(ew_result_summary(result, &summary));
  EXPECT(summary.responses == 3 && summary.unknowns > 10 && summary.warnings == 0);
  EXPECT(summary.error_estimate <= 1e-8 && summary.reciprocal_condition > 1e-9);

  double complex field = 0, current = 0;
  double width = 0, kr = 2 * M_PI * 0.8;
  size_t count;
  OK(ew_result_currents(result, 0, NULL, 0, &count));
  ew_current *currents = calloc(count, sizeof *currents);
  OK(ew_result_currents(result, 0, currents, count, NULL));
  ew_current last = currents[count - 1];
  for (int n = -30; n <= 30; n++) {
    field += cpow(-I, n) * (jn(n, kr) + coefficient(n) * (jn(n, kr) - I * yn(n, kr)));
    current += cpow(-I, n) * cexp(I * n * atan2(last.y, last.x)) / (jn(n, M_PI) - I * yn(n, M_PI));
    width -= 4 * creal(coefficient(n)) / (2 * M_PI);
  }
  EXPECT(last.object == 0 && last.s > 0 && fabs(hypot(last.x, last.y) - 0.5) < 1e-9);
  EXPECT(distance(last.jz, current * 2 / (M_PI * M_PI * 376.730313412)) < 1e-5);
  EXPECT(distance(last.jt, 0) + distance(last.mz, 0) + distance(last.mt, 0) == 0);
  free(currents);

  ew_near_field near;
  OK(ew_result_near_field(result, 0, &near, 1, NULL));
  EXPECT(near.x == 0.8 && distance(near.ez, field) < 1e-5 && distance(near.hz, 0) == 0);
  ew_response response;
  OK(ew_result_response(result, 1, &response));
  EXPECT(response.phi == 30 && response.theta == 90 && isnan(response.admittance.im));
  EXPECT(fabs(response.extinction - width) < 1e-7 && fabs(response.scattering - width) < 1e-7);
  ew_far_field far;
  OK(ew_result_far_field(result, 2, &far, 1, NULL));
  EXPECT(far.phi == 77 && distance(far.tm, exact_backscatter()) < 1e-7);
  ew_result_free(result);
}

static void a_distant_line_source_acts_as_a_plane_wave(void) {
  ew_solver *solver = solver_for(ACCURATE);
  ew_result *result;
  ew_far_field far;
  double kr = 2 * M_PI * 1e4;
  double complex strength = 1 / (-2 * M_PI * 376.730313412 / 4 * (j0(kr) - I * y0(kr)));
  OK(ew_solver_set_line_source(solver, EW_TM, -1e4, 0, creal(strength), cimag(strength)));
  OK(ew_solve(solver, &result));
  OK(ew_result_far_field(result, 0, &far, 1, NULL));
  EXPECT(distance(far.tm, exact_backscatter()) < 1e-3 && isnan(far.echo_width));
  ew_result_free(result);
  ew_solver_free(solver);
}

static void a_classic_result_has_error_estimates(void) {
  ew_solver *solver = solver_for(CLASSIC(20));
  ew_result *result;
  ew_summary summary;
  ew_near_field near;
  double point[] = {0.8, 0}, far_error, near_error;
  OK(ew_solver_set_near_field(solver, point, 1));
  OK(ew_solve(solver, &result));
  OK(ew_result_summary(result, &summary));
  OK(ew_result_near_field(result, 0, &near, 1, NULL));
  OK(ew_result_far_field_error(result, &far_error));
  OK(ew_result_near_field_error(result, 0, &near_error));
  double complex field = 0;
  double kr = 2 * M_PI * 0.8;
  for (int n = -30; n <= 30; n++) {
    field += cpow(-I, n) * (jn(n, kr) + coefficient(n) * (jn(n, kr) - I * yn(n, kr)));
  }
  EXPECT(isnan(summary.error_estimate) && far_error > 1e-4 && far_error < 1e-2);
  EXPECT(distance(near.ez, field) < near_error && near_error < 1e-2);
  EXPECT(ew_result_near_field_error(result, 1, &near_error) == EW_BAD_ARGUMENT);
  ew_result_free(result);
  ew_solver_free(solver);
}

static void the_matrix_fills_only_its_part_of_a_larger_array(void) {
  ew_solver *solver = solver_for(CLASSIC(10));
  size_t n;
  OK(ew_solver_unknowns(solver, &n));
  size_t stride = n + 3, needed = (n - 1) * stride + n;
  ew_complex *a = malloc(n * stride * sizeof *a);
  for (size_t i = 0; i < n * stride; i++) a[i] = (ew_complex){7, 7};
  REFUSED(ew_fill_matrix(solver, a, stride, needed - 1), EW_SHORT_BUFFER, "room");
  REFUSED(ew_fill_matrix(solver, a, n - 1, needed), EW_BAD_ARGUMENT, "leading_dimension");
  REFUSED(ew_fill_right_hand_side(solver, a, n - 1), EW_SHORT_BUFFER, "room");
  EXPECT(a[0].re == 7);
  OK(ew_fill_matrix(solver, a, stride, needed));
  for (size_t i = 0; i < n * stride; i++) EXPECT((a[i].re == 7) == (i % stride >= n));
  /* Equal segments on a circle give a circulant matrix. */
  EXPECT(distance(a[3 + 2 * stride], a[1].re + I * a[1].im) < 1e-6 * distance(a[1], 0));
  ew_result *result;
  REFUSED(ew_radiate(solver, a, n - 1, &result), EW_BAD_ARGUMENT, "unknowns");
  free(a);
  ew_solver_free(solver);
}

static void files_are_found_from_the_present_directory(void) {
  EXPECT(mkdir("Stra\303\237e", 0700) == 0 && chdir("Stra\303\237e") == 0);
  FILE *file = fopen("kreis.yaml", "w");
  fputs(CLASSIC(2), file);
  fclose(file);
  ew_problem *problem;
  ew_solver *solver;
  ew_result *result;
  double frequency;
  char text[4096];
  OK(ew_problem_from_file("kreis.yaml", &problem));
  OK(ew_problem_frequencies(problem, &frequency, 1, NULL));
  EXPECT(frequency == 299792458);
  OK(ew_solver_create(problem, frequency, 1, 0, &solver));
  OK(ew_solve(solver, &result));
  OK(ew_result_warnings(result, text, sizeof text, NULL));
  EXPECT(strstr(text, "wavelength"));
  ew_result_free(result);
  ew_solver_free(solver);
  OK(ew_problem_set_tolerance(problem, 1e-8));
  REFUSED(ew_problem_set_linear(problem, "sparse"), EW_BAD_ARGUMENT, "direct");
  OK(ew_problem_set_linear(problem, "direct"));
  REFUSED(ew_problem_set_sweep(problem, "fast"), EW_BAD_ARGUMENT, "interpolate");
  OK(ew_problem_set_sweep(problem, "every"));
  OK(ew_solver_create(problem, 0, 0, 0, &solver));
  expect_backscatter(solver, 1e-7);
  ew_solver_free(solver);
  ew_problem_free(problem);
}

static void misuse_is_refused(void) {
  ew_problem *problem = (ew_problem *)1;
  ew_solver *solver;
  ew_result *result;
  REFUSED(ew_problem_from_text(NULL, &problem), EW_BAD_ARGUMENT, "NULL");
  EXPECT(problem == NULL);
  REFUSED(ew_problem_from_text(CIRCLE, NULL), EW_BAD_ARGUMENT, "NULL");
  REFUSED(ew_problem_from_text(CIRCLE "solvr: {}\n", &problem), EW_BAD_PROBLEM, "solvr");
  REFUSED(ew_problem_from_file("absent.yaml", &problem), EW_BAD_PROBLEM, "absent.yaml");
  double nodes[] = {0, 0, 1, 0};
  int32_t element[] = {1, 2};
  REFUSED(ew_problem_from_mesh(nodes, 2, element, 1, 0, 1e9, &problem), EW_BAD_PROBLEM, "0 to 1");
  REFUSED(ew_problem_from_mesh(NULL, 2, element, 1, 1, 1e9, &problem), EW_BAD_ARGUMENT, "nodes");
  REFUSED(ew_problem_from_mesh(nodes, -1, element, 1, 1, 1e9, &problem), EW_BAD_ARGUMENT, "items");
  OK(ew_problem_from_mesh(nodes, 2, element, 1, 1, 1e9, &problem));
  EXPECT(!*ew_error_message());
  REFUSED(ew_problem_set_tolerance(problem, 5), EW_BAD_PROBLEM, "tolerance");
  REFUSED(ew_solve((ew_solver *)problem, &result), EW_BAD_ARGUMENT, "not a solver");
  REFUSED(ew_solve(NULL, &result), EW_BAD_ARGUMENT, "NULL");
  OK(ew_solver_create(problem, 0, 0, 1000, &solver));
  REFUSED(ew_solve(solver, &result), EW_UNSOLVABLE, "memory");
  ew_solver_free(solver);
  ew_solver_free(solver);
  EXPECT(strstr(ew_error_message(), "memory"));
  REFUSED(ew_solve(solver, &result), EW_BAD_ARGUMENT, "freed");

  OK(ew_solver_create(problem, 0, 0, 0, &solver));
  REFUSED(ew_solver_set_bistatic(solver, (double[]){NAN}, 1), EW_BAD_ARGUMENT, "finite");
  REFUSED(ew_solver_set_plane_waves(solver, EW_TE, 0, nodes, 1), EW_BAD_PROBLEM, "theta");
  OK(ew_solve(solver, &result));
  ew_far_field far = {.phi = -5};
  size_t count;
  REFUSED(ew_result_far_field(result, 0, &far, 1, &count), EW_SHORT_BUFFER, "361");
  EXPECT(count == 361 && far.phi == -5);
  REFUSED(ew_result_far_field(result, 0, NULL, 361, NULL), EW_BAD_ARGUMENT, "NULL");
  REFUSED(ew_result_far_field(result, 1, &far, 1, NULL), EW_BAD_ARGUMENT, "no response 1");
  ew_result_free(result);
  ew_result_free(NULL);
  ew_solver_free(solver);
  ew_problem_free(problem);
}

typedef struct {
  pthread_t thread;
  double reached;
  int calls, cancel;
} listener;

static int listen(const char *stage, double fraction, void *context) {
  listener *state = context;
  ew_problem *problem;
  EXPECT(pthread_equal(pthread_self(), state->thread));
  EXPECT(*stage && fraction >= state->reached && fraction <= 1);
  REFUSED(ew_problem_from_text(CIRCLE, &problem), EW_BAD_ARGUMENT, "callback");
  state->reached = fraction;
  state->calls++;
  return state->cancel;
}

static void progress_can_cancel(void) {
  ew_solver *solver = solver_for(ACCURATE);
  ew_result *result;
  listener state = {.thread = pthread_self(), .cancel = 1};
  OK(ew_solver_set_progress(solver, listen, &state));
  REFUSED(ew_solve(solver, &result), EW_CANCELLED, "cancelled");
  EXPECT(result == NULL && state.calls == 1);
  state = (listener){.thread = pthread_self()};
  expect_backscatter(solver, 1e-7);
  EXPECT(state.calls > 1);
  ew_solver_free(solver);
}

static void a_sweep_is_read_by_name(void) {
  ew_problem *problem;
  ew_result *result;
  OK(ew_problem_from_text("wavelength: [2, 1]\nobjects: [{circle: {radius: 0.5}}]\n"
                          "excitation: {plane_wave: {polarization: TM, phi: 180}}\n"
                          "observe: {bistatic: 180}\nsolver: {tolerance: 1e-8}\n",
                          &problem));
  OK(ew_problem_solve(problem, 0, 0, NULL, NULL, &result));
  ew_problem_free(problem);
  char text[4096];
  double re[2];
  size_t count;
  OK(ew_result_tables(result, text, sizeof text, NULL));
  EXPECT(strcmp(text, "far_field\ncurrents") == 0);
  OK(ew_result_columns(result, "far_field", text, sizeof text, NULL));
  EXPECT(strstr(text, "frequency_hz number\npolarization text\n") == text);
  OK(ew_result_texts(result, "far_field", "polarization", text, sizeof text, &count));
  EXPECT(strcmp(text, "TM\nTM\n") == 0 && count == 7);
  OK(ew_result_numbers(result, "far_field", "f_tm_re", re, 2, &count));
  EXPECT(count == 2 && fabs(re[1] - creal(exact_backscatter())) < 1e-7);
  OK(ew_result_summary_json(result, text, sizeof text, NULL));
  EXPECT(strstr(text, "\"extinction_width_m\""));

  ew_summary summary;
  ew_far_field far;
  OK(ew_result_summary(result, &summary));
  OK(ew_result_far_field(result, 1, &far, 1, NULL));
  EXPECT(summary.responses == 2 && far.tm.re == re[1]);
  REFUSED(ew_result_far_field(result, 2, &far, 1, NULL), EW_BAD_ARGUMENT, "among 2");
  REFUSED(ew_result_numbers(result, "far_field", "f_tm_re", re, 1, NULL), EW_SHORT_BUFFER, "2 are");
  REFUSED(ew_result_numbers(result, "far", "f_tm_re", re, 2, NULL), EW_BAD_ARGUMENT, "far_field");
  REFUSED(ew_result_numbers(result, "far_field", "f", re, 2, NULL), EW_BAD_ARGUMENT, "f_tm_re");
  REFUSED(ew_result_numbers(result, "currents", "object", re, 2, NULL), EW_BAD_ARGUMENT, "text");
  REFUSED(ew_result_numbers(result, NULL, "f", re, 2, NULL), EW_BAD_ARGUMENT, "table is NULL");
  ew_result_free(result);
}

static void interpolated_sweep(void) {
  ew_problem *problem;
  ew_result *result;
  OK(ew_problem_from_text("frequency: {from: 1 GHz, to: 2 GHz, points: 101}\n"
                          "objects: [{circle: {radius: 0.02}}]\n"
                          "excitation: {plane_wave: {polarization: TM}}\nobserve: {monostatic: 0}\n",
                          &problem));
  OK(ew_problem_set_sweep(problem, "interpolate"));
  OK(ew_problem_solve(problem, 0, 0, NULL, NULL, &result));
  ew_problem_free(problem);
  static char summary[65536];
  double re[101];
  size_t count;
  OK(ew_result_numbers(result, "far_field", "f_tm_re", re, 101, &count));
  EXPECT(count == 101);
  OK(ew_result_summary_json(result, summary, sizeof summary, NULL));
  EXPECT(strstr(summary, "\"interpolated\"") != NULL);
  ew_result_free(result);
}

static void a_request_leaves_the_solver_as_it_was(void) {
  ew_solver *solver = solver_for(ACCURATE);
  ew_result *result;
  ew_far_field far;
  OK(ew_solve_with(solver,
                   "{excitation: {plane_wave: {polarization: TM, phi: 40}}, observe: {bistatic: 40}}",
                   &result));
  OK(ew_result_far_field(result, 0, &far, 1, NULL));
  EXPECT(far.phi == 40 && distance(far.tm, exact_backscatter()) < 1e-7);
  ew_result_free(result);
  REFUSED(ew_solve_with(solver, "objects: []", &result), EW_BAD_PROBLEM, "request:1");
  expect_backscatter(solver, 1e-7);
  ew_solver_free(solver);
}

/* Weinstein's reflectance of a TE wave on strips half a period wide, at normal incidence. */
static double strip_reflectance(double period) {
  enum { TERMS = 10000 };
  double phase = period / (4 * TERMS);
  for (int n = 1; n <= TERMS; n++) phase += asin(period / (2 * n - 1)) - asin(period / (2 * n));
  return pow(sin(phase), 2);
}

static void a_grating_has_orders_and_shares_of_power(void) {
  ew_solver *solver = solver_for("wavelength: 1\nperiod: 0.6\nsolver: {tolerance: 1e-7}\n"
                                 "objects: [{polyline: [[-0.15, 0], [0.15, 0]]}]\n"
                                 "excitation: {plane_wave: {polarization: TE, phi: 90}}\n");
  ew_result *result;
  ew_power power;
  ew_response response;
  char text[256];
  double efficiency[2];
  size_t count;
  OK(ew_solve(solver, &result));
  OK(ew_result_power(result, 0, &power));
  EXPECT(fabs(power.reflectance - strip_reflectance(0.6)) < 1e-6);
  EXPECT(fabs(power.reflectance + power.transmittance - 1) < 1e-6);
  EXPECT(fabs(power.absorptance) < 1e-6 && fabs(power.energy_imbalance) < 1e-6);
  OK(ew_result_response(result, 0, &response));
  OK(ew_result_far_field(result, 0, NULL, 0, &count));
  EXPECT(isnan(response.scattering) && count == 0);
  OK(ew_result_tables(result, text, sizeof text, NULL));
  EXPECT(strcmp(text, "orders\ncurrents") == 0);
  OK(ew_result_texts(result, "orders", "side", text, sizeof text, NULL));
  EXPECT(strcmp(text, "reflected\ntransmitted\n") == 0);
  OK(ew_result_numbers(result, "orders", "efficiency", efficiency, 2, NULL));
  EXPECT(efficiency[0] == power.reflectance && efficiency[1] == power.transmittance);
  REFUSED(ew_result_power(result, 1, &power), EW_BAD_ARGUMENT, "no response 1");
  REFUSED(ew_result_power(result, 0, NULL), EW_BAD_ARGUMENT, "NULL");
  ew_result_free(result);

  /* The kept factors are of another Bloch phase, and must not serve. */
  double phi[] = {30, 90};
  OK(ew_solver_set_plane_waves(solver, EW_TE, 90, phi, 2));
  OK(ew_solve(solver, &result));
  OK(ew_result_numbers(result, "orders", "order", NULL, 0, &count));
  OK(ew_result_power(result, 0, &power));
  EXPECT(count == 6 && fabs(power.reflectance + power.transmittance - 1) < 1e-6);
  OK(ew_result_power(result, 1, &power));
  EXPECT(fabs(power.reflectance - strip_reflectance(0.6)) < 1e-6);
  ew_result_free(result);
  ew_solver_free(solver);
}

static void a_buried_pipe_is_reciprocal(void) {
  ew_solver *solver = solver_for("wavelength: 1\nstrata: [{below: 0, material: {epsilon: 4-0.4j}}]\n"
                                 "objects: [{circle: {center: [0.1, -0.3], radius: 0.15}}]\n"
                                 "excitation: {plane_wave: {polarization: TM, phi: [50, 110]}}\n"
                                 "observe: {bistatic: [50, 110]}\nsolver: {tolerance: 1e-6}\n");
  ew_result *result;
  ew_far_field there[2], back[2];
  ew_power power;
  OK(ew_solve(solver, &result));
  OK(ew_result_far_field(result, 0, there, 2, NULL));
  OK(ew_result_far_field(result, 1, back, 2, NULL));
  EXPECT(distance(there[1].tm, 0) > 0.1);
  EXPECT(distance(there[1].tm, back[0].tm.re + I * back[0].tm.im) < 1e-5);
  OK(ew_result_power(result, 0, &power));
  EXPECT(isnan(power.reflectance) && fabs(power.energy_imbalance) < 1e-5);
  ew_result_free(result);
  ew_solver_free(solver);
}

int main(int count, char **arguments) {
  EXPECT(count == 2 && strcmp(ew_version(), arguments[1]) == 0);
  results_match_the_series();
  a_distant_line_source_acts_as_a_plane_wave();
  a_classic_result_has_error_estimates();
  the_matrix_fills_only_its_part_of_a_larger_array();
  a_sweep_is_read_by_name();
  interpolated_sweep();
  a_request_leaves_the_solver_as_it_was();
  a_grating_has_orders_and_shares_of_power();
  a_buried_pipe_is_reciprocal();
  misuse_is_refused();
  progress_can_cancel();
  files_are_found_from_the_present_directory();
  return 0;
}
