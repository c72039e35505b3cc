/* The exported functions. Each packs its arguments for io.echowidth.capi.Functions, which checks
 * them and does the work. */
#include <stdlib.h>
#include <unistd.h>

#include "internal.h"

static _Thread_local char message[MESSAGE_BYTES];

#define INTEGER(value) {.integer = (int64_t)(value)}
#define REAL(value) {.real = (value)}
#define POINTER(value) {.pointer = (value)}
#define CALL(...) call_java(__func__, (const word[]){__VA_ARGS__}, message)
#define CLEAR(handle) (void)((handle) && (*(handle) = NULL))

const char *ew_version(void) { return EW_VERSION; }

const char *ew_error_message(void) { return message; }

/* Java keeps the working directory that it started in, so the present one goes along. */
static ew_status read_problem(const char *function, const char *source, ew_problem **problem) {
  CLEAR(problem);
  char *directory = getcwd(NULL, 0);
  const word arguments[] = {POINTER(source), POINTER(directory ? directory : ""), POINTER(problem)};
  ew_status status = call_java(function, arguments, message);
  free(directory);
  return status;
}

/* Cleaning up after a failure must not wipe its message. */
static void release(const char *function, const void *handle) {
  if (handle) call_java(function, (const word[]){POINTER(handle)}, NULL);
}

ew_status ew_problem_from_text(const char *text, ew_problem **problem) {
  return read_problem(__func__, text, problem);
}

ew_status ew_problem_from_file(const char *path, ew_problem **problem) {
  return read_problem(__func__, path, problem);
}

ew_status ew_problem_from_mesh(const double *nodes, size_t node_count, const int32_t *elements,
                               size_t element_count, int index_base, double frequency_hz,
                               ew_problem **problem) {
  CLEAR(problem);
  return CALL(POINTER(nodes), INTEGER(node_count), POINTER(elements), INTEGER(element_count),
              INTEGER(index_base), REAL(frequency_hz), POINTER(problem));
}

ew_status ew_problem_set_tolerance(ew_problem *problem, double tolerance) {
  return CALL(POINTER(problem), REAL(tolerance));
}

ew_status ew_problem_set_linear(ew_problem *problem, const char *name) {
  return CALL(POINTER(problem), POINTER(name));
}

ew_status ew_problem_set_sweep(ew_problem *problem, const char *name) {
  return CALL(POINTER(problem), POINTER(name));
}

ew_status ew_problem_set_classic(ew_problem *problem, double segments_per_wavelength) {
  return CALL(POINTER(problem), REAL(segments_per_wavelength));
}

ew_status ew_problem_frequencies(const ew_problem *problem, double *out, size_t capacity,
                                 size_t *count) {
  return CALL(POINTER(problem), POINTER(out), INTEGER(capacity), POINTER(count));
}

void ew_problem_free(ew_problem *problem) { release(__func__, problem); }

ew_status ew_solver_create(const ew_problem *problem, double frequency_hz, int threads,
                           size_t max_memory_bytes, ew_solver **solver) {
  CLEAR(solver);
  return CALL(POINTER(problem), REAL(frequency_hz), INTEGER(threads), INTEGER(max_memory_bytes),
              POINTER(solver));
}

ew_status ew_solver_set_plane_waves(ew_solver *solver, double polarization, double theta,
                                    const double *phi, size_t count) {
  return CALL(POINTER(solver), REAL(polarization), REAL(theta), POINTER(phi), INTEGER(count));
}

ew_status ew_solver_set_line_source(ew_solver *solver, double polarization, double x, double y,
                                    double strength_re, double strength_im) {
  return CALL(POINTER(solver), REAL(polarization), REAL(x), REAL(y), REAL(strength_re),
              REAL(strength_im));
}

ew_status ew_solver_set_bistatic(ew_solver *solver, const double *phi, size_t count) {
  return CALL(POINTER(solver), POINTER(phi), INTEGER(count));
}

ew_status ew_solver_set_monostatic(ew_solver *solver, const double *phi, size_t count) {
  return CALL(POINTER(solver), POINTER(phi), INTEGER(count));
}

ew_status ew_solver_set_near_field(ew_solver *solver, const double *points, size_t count) {
  return CALL(POINTER(solver), POINTER(points), INTEGER(count));
}

ew_status ew_solver_set_progress(ew_solver *solver, ew_progress callback, void *context) {
  return CALL(POINTER(solver), {.callback = callback}, POINTER(context));
}

ew_status ew_solve(ew_solver *solver, ew_result **result) {
  CLEAR(result);
  return CALL(POINTER(solver), POINTER(result));
}

ew_status ew_solve_with(ew_solver *solver, const char *text, ew_result **result) {
  CLEAR(result);
  return CALL(POINTER(solver), POINTER(text), POINTER(result));
}

ew_status ew_problem_solve(const ew_problem *problem, int threads, size_t max_memory_bytes,
                           ew_progress callback, void *context, ew_result **result) {
  CLEAR(result);
  return CALL(POINTER(problem), INTEGER(threads), INTEGER(max_memory_bytes), {.callback = callback},
              POINTER(context), POINTER(result));
}

void ew_solver_free(ew_solver *solver) { release(__func__, solver); }

ew_status ew_solver_unknowns(ew_solver *solver, size_t *unknowns) {
  return CALL(POINTER(solver), POINTER(unknowns));
}

ew_status ew_fill_matrix(ew_solver *solver, ew_complex *matrix, size_t leading_dimension,
                         size_t capacity) {
  return CALL(POINTER(solver), POINTER(matrix), INTEGER(leading_dimension), INTEGER(capacity));
}

ew_status ew_fill_right_hand_side(ew_solver *solver, ew_complex *vector, size_t capacity) {
  return CALL(POINTER(solver), POINTER(vector), INTEGER(capacity));
}

ew_status ew_radiate(ew_solver *solver, const ew_complex *solution, size_t count,
                     ew_result **result) {
  CLEAR(result);
  return CALL(POINTER(solver), POINTER(solution), INTEGER(count), POINTER(result));
}

ew_status ew_result_summary(const ew_result *result, ew_summary *out) {
  return CALL(POINTER(result), POINTER(out));
}

ew_status ew_result_warnings(const ew_result *result, char *out, size_t capacity, size_t *count) {
  return CALL(POINTER(result), POINTER(out), INTEGER(capacity), POINTER(count));
}

ew_status ew_result_response(const ew_result *result, size_t response, ew_response *out) {
  return CALL(POINTER(result), INTEGER(response), POINTER(out));
}

ew_status ew_result_power(const ew_result *result, size_t response, ew_power *out) {
  return CALL(POINTER(result), INTEGER(response), POINTER(out));
}

ew_status ew_result_far_field(const ew_result *result, size_t response, ew_far_field *out,
                              size_t capacity, size_t *count) {
  return CALL(POINTER(result), INTEGER(response), POINTER(out), INTEGER(capacity), POINTER(count));
}

ew_status ew_result_currents(const ew_result *result, size_t response, ew_current *out,
                             size_t capacity, size_t *count) {
  return CALL(POINTER(result), INTEGER(response), POINTER(out), INTEGER(capacity), POINTER(count));
}

ew_status ew_result_near_field(const ew_result *result, size_t response, ew_near_field *out,
                               size_t capacity, size_t *count) {
  return CALL(POINTER(result), INTEGER(response), POINTER(out), INTEGER(capacity), POINTER(count));
}

ew_status ew_result_far_field_error(const ew_result *result, double *error) {
  return CALL(POINTER(result), POINTER(error));
}

ew_status ew_result_near_field_error(const ew_result *result, size_t response, double *error) {
  return CALL(POINTER(result), INTEGER(response), POINTER(error));
}

ew_status ew_result_tables(const ew_result *result, char *out, size_t capacity, size_t *count) {
  return CALL(POINTER(result), POINTER(out), INTEGER(capacity), POINTER(count));
}

ew_status ew_result_columns(const ew_result *result, const char *table, char *out, size_t capacity,
                            size_t *count) {
  return CALL(POINTER(result), POINTER(table), POINTER(out), INTEGER(capacity), POINTER(count));
}

ew_status ew_result_numbers(const ew_result *result, const char *table, const char *column,
                            double *out, size_t capacity, size_t *count) {
  return CALL(POINTER(result), POINTER(table), POINTER(column), POINTER(out), INTEGER(capacity),
              POINTER(count));
}

ew_status ew_result_texts(const ew_result *result, const char *table, const char *column, char *out,
                          size_t capacity, size_t *count) {
  return CALL(POINTER(result), POINTER(table), POINTER(column), POINTER(out), INTEGER(capacity),
              POINTER(count));
}

ew_status ew_result_summary_json(const ew_result *result, char *out, size_t capacity,
                                 size_t *count) {
  return CALL(POINTER(result), POINTER(out), INTEGER(capacity), POINTER(count));
}

void ew_result_free(ew_result *result) { release(__func__, result); }
