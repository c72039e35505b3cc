/*
 * Echowidth: electromagnetic scattering by infinite cylinders.
 *
 * Make a problem, make a solver for it at one frequency, then solve as many excitations as you
 * like: the matrix is factored once. Each solve gives a result, which is read into your buffers.
 *
 * Units are SI and angles are in degrees. The time factor is exp(+j omega t). Text is UTF-8.
 *
 * A function that can fail returns a status, and ew_error_message() then says why. The library
 * neither prints nor exits. It keeps no pointer to your arrays after a call returns.
 *
 * Every function may be called from any thread, whatever the size of its stack. Calls on one
 * solver take turns; different solvers run at once. A handle that has been freed is refused.
 *
 * Functions with the arguments (out, capacity, count) store the number of items that exist in
 * *count, unless count is NULL. Pass out = NULL and capacity = 0 to learn only that. If the items
 * do not fit, nothing is written to out and the status is EW_SHORT_BUFFER.
 */
#ifndef ECHOWIDTH_H
#define ECHOWIDTH_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum ew_status {
  EW_OK = 0,
  EW_BAD_ARGUMENT = 1,   /* a null pointer, a freed handle, an index out of range */
  EW_BAD_PROBLEM = 2,    /* the problem, excitation or observation is wrong */
  EW_UNSOLVABLE = 3,     /* too large for the memory allowed, or singular */
  EW_SHORT_BUFFER = 4,   /* the buffer is too small */
  EW_CANCELLED = 5,      /* the progress callback asked to stop */
  EW_UNAVAILABLE = 6,    /* the installation is damaged, or this is the child of a fork */
  EW_INTERNAL_ERROR = 7  /* a fault of the library */
} ew_status;

/* Polarization angles: E along z, and H along z. A plane wave may have any other. */
#define EW_TM 0.0
#define EW_TE 90.0

typedef struct ew_problem ew_problem; /* bodies, materials, frequencies and settings */
typedef struct ew_solver ew_solver;   /* a problem at one frequency, and its factors */
typedef struct ew_result ew_result;   /* what one solve gave; it never changes */

/* Laid out as double _Complex, std::complex<double> and complex(c_double_complex) are. */
typedef struct ew_complex {
  double re, im;
} ew_complex;

/* The release, as "major.minor.patch". */
const char *ew_version(void);

/* Why this thread's last call failed, or "" if it did not. Valid until the thread's next call
 * that returns a status. */
const char *ew_error_message(void);

/* ---- Problems ---- */

/* Reads the YAML or JSON of a problem file. Paths in it start from the working directory. */
ew_status ew_problem_from_text(const char *text, ew_problem **problem);

/* Reads a problem file. */
ew_status ew_problem_from_file(const char *path, ew_problem **problem);

/* Makes perfectly conducting sheets from straight elements, joined where they share a node.
 * nodes holds x and y for each node. elements holds two node numbers for each element, counted
 * from index_base, which is 0 or 1. The excitation is a TM plane wave from phi = 180 and the far
 * field is observed at every degree, until a solver is told otherwise. */
ew_status ew_problem_from_mesh(const double *nodes, size_t node_count, const int32_t *elements,
                               size_t element_count, int index_base, double frequency_hz,
                               ew_problem **problem);

/* Chooses the automatic method, with this target for the estimated relative L2 error of the far
 * field (1e-10 to 0.1). */
ew_status ew_problem_set_tolerance(ew_problem *problem, double tolerance);

/* Chooses the classic method, with this density of segments. */
ew_status ew_problem_set_classic(ew_problem *problem, double segments_per_wavelength);

/* Chooses the linear solver by its name in a problem file: "auto", "dense", "direct" or "iterative". */
ew_status ew_problem_set_linear(ew_problem *problem, const char *name);

/* Chooses which frequencies a solve of the whole problem needs: "every" or "interpolate". */
ew_status ew_problem_set_sweep(ew_problem *problem, const char *name);

/* Gives the problem's frequencies in Hz. */
ew_status ew_problem_frequencies(const ew_problem *problem, double *out, size_t capacity,
                                 size_t *count);

/* The free functions accept NULL. Solvers and results outlive what they were made from. */
void ew_problem_free(ew_problem *problem);

/* ---- Solvers ---- */

/* Makes a solver that starts with the problem's excitation and observation. Zero means the
 * problem's first frequency, one thread for each core, and all free memory. */
ew_status ew_solver_create(const ew_problem *problem, double frequency_hz, int threads,
                           size_t max_memory_bytes, ew_solver **solver);

/* Sets plane waves of 1 V/m that come from (theta, phi[i]); theta = 90 is normal incidence. Each
 * gives one response, and many at once cost far less than one at a time. */
ew_status ew_solver_set_plane_waves(ew_solver *solver, double polarization, double theta,
                                    const double *phi, size_t count);

/* Sets a line current of strength_re + j strength_im: in A for EW_TM, in V for EW_TE. */
ew_status ew_solver_set_line_source(ew_solver *solver, double polarization, double x, double y,
                                    double strength_re, double strength_im);

/* Sets the directions in which every response gives the far field. count may be 0. */
ew_status ew_solver_set_bistatic(ew_solver *solver, const double *phi, size_t count);

/* Sets directions of backscatter. Each adds a response, after those of the plane waves, that holds
 * only this one far-field value. count may be 0. */
ew_status ew_solver_set_monostatic(ew_solver *solver, const double *phi, size_t count);

/* Sets the points, x and y for each, at which every response gives the field. count may be 0. */
ew_status ew_solver_set_near_field(ew_solver *solver, const double *points, size_t count);

/* Hears what is being done and about how much of it is finished, from 0 to 1, on the thread that
 * called the library. It returns 0 to go on, and anything else to cancel, after which the solver
 * can be used again. A factorisation under way finishes first. It must return normally, and calls
 * that it makes to this library are refused. */
typedef int (*ew_progress)(const char *stage, double fraction, void *context);

/* Sets the callback, or none if it is NULL. */
ew_status ew_solver_set_progress(ew_solver *solver, ew_progress callback, void *context);

/* Solves. The first call fills and factors the matrix. Later ones do so again only for another
 * polarization or theta, or if the automatic method needs another mesh to meet its tolerance, as
 * for a source in a closed cavity. It gives and refuses what a new solver would. */
ew_status ew_solve(ew_solver *solver, ew_result **result);

/* As ew_solve, for any excitation and observation that a problem file can give. The text is YAML
 * or JSON with the keys excitation and observe, in the problem's units. For a key left out the
 * solver's own holds, and those stay as they are. Messages call the text "request". */
ew_status ew_solve_with(ew_solver *solver, const char *text, ew_result **result);

void ew_solver_free(ew_solver *solver);

/* Solves all of a problem's frequencies as the command does, and keeps no factors. threads and
 * max_memory_bytes are as for ew_solver_create, and the callback may be NULL. The result has the
 * responses of each frequency in turn. */
ew_status ew_problem_solve(const ew_problem *problem, int threads, size_t max_memory_bytes,
                           ew_progress callback, void *context, ew_result **result);

/* ---- The linear system, for your own solver ----
 * These need an excitation of one polarization and one direction. Plane waves of one theta and
 * most line sources share a matrix, until ew_solve changes the mesh. For an excitation that does
 * not meet the matrix last filled for its polarization and theta, ew_fill_right_hand_side and
 * ew_radiate give EW_BAD_PROBLEM: ask for the unknowns and fill the matrix again. */

/* Gives the order n of the matrix. */
ew_status ew_solver_unknowns(ew_solver *solver, size_t *unknowns);

/* Fills entry (i, j) at matrix[i + j * leading_dimension], as LAPACK stores it, with no copy.
 * capacity counts entries, and must be at least (n - 1) * leading_dimension + n. */
ew_status ew_fill_matrix(ew_solver *solver, ew_complex *matrix, size_t leading_dimension,
                         size_t capacity);

/* Fills the n entries of the right-hand side. */
ew_status ew_fill_right_hand_side(ew_solver *solver, ew_complex *vector, size_t capacity);

/* Turns the n entries of your solution into a result, which has no error estimate, no orders and
 * no shares of power. */
ew_status ew_radiate(ew_solver *solver, const ew_complex *solution, size_t count,
                     ew_result **result);

/* ---- Results ----
 * A number that does not apply is NaN. */

typedef struct ew_summary {
  int64_t responses;           /* one for each incident field */
  int64_t unknowns;            /* of the largest system */
  int64_t warnings;            /* reasons to doubt the numbers: see ew_result_warnings */
  double error_estimate;       /* relative L2 error of the far field; automatic method only */
  double reciprocal_condition; /* of the worst system, equilibrated */
} ew_summary;

typedef struct ew_response {
  double polarization, theta, phi;            /* of the incident field */
  double scattering, absorption, extinction;  /* widths in m, for a plane wave */
  ew_complex admittance;                      /* of a voltage source */
} ew_response;

/* Shares of a plane wave's power. */
typedef struct ew_power {
  double reflectance, transmittance, absorptance; /* for a problem with a period */
  double energy_imbalance; /* with a period or strata; 0 if the solution were exact */
} ew_power;

typedef struct ew_far_field {
  double phi;
  ew_complex tm, te; /* the patterns F of Ez and of eta0 Hz */
  double echo_width; /* in m, for a plane wave */
} ew_far_field;

typedef struct ew_current {
  int64_t object;    /* counted from 0 */
  double s, x, y;    /* length along the outline, and position */
  ew_complex jz, jt; /* electric, in A/m */
  ew_complex mz, mt; /* magnetic, in V/m */
} ew_current;

typedef struct ew_near_field {
  double x, y;
  ew_complex ex, ey, ez; /* total field in V/m */
  ew_complex hx, hy, hz; /* total field in A/m */
} ew_near_field;

ew_status ew_result_summary(const ew_result *result, ew_summary *out);

/* Gives the warnings, one to a line. count includes the terminating zero. */
ew_status ew_result_warnings(const ew_result *result, char *out, size_t capacity, size_t *count);

/* Gives the estimated relative L2 error of the far field, for either method. */
ew_status ew_result_far_field_error(const ew_result *result, double *error);

/* These read one response, counted from 0. */
ew_status ew_result_response(const ew_result *result, size_t response, ew_response *out);
ew_status ew_result_power(const ew_result *result, size_t response, ew_power *out);
ew_status ew_result_far_field(const ew_result *result, size_t response, ew_far_field *out,
                              size_t capacity, size_t *count);
ew_status ew_result_currents(const ew_result *result, size_t response, ew_current *out,
                             size_t capacity, size_t *count);
ew_status ew_result_near_field(const ew_result *result, size_t response, ew_near_field *out,
                               size_t capacity, size_t *count);

/* Gives the estimated error of one response's near field in V/m: the largest norm of the error in
 * (E, eta0 H) over its points, or over a sample of a large map. */
ew_status ew_result_near_field_error(const ew_result *result, size_t response, double *error);

void ew_result_free(ew_result *result);

/* ---- Tables by name ----
 * A result has the tables, columns and rows that the command would write, including those that
 * later releases add. For text, count includes the terminating zero. */

/* Gives the names of the tables, one to a line: "far_field" for far_field.csv, and so on. A problem
 * with a period has "orders" in its place. */
ew_status ew_result_tables(const ew_result *result, char *out, size_t capacity, size_t *count);

/* Gives a table's columns, one to a line: the name, a space, and "number" or "text". */
ew_status ew_result_columns(const ew_result *result, const char *table, char *out, size_t capacity,
                            size_t *count);

/* Gives a column of numbers, one for each row. An empty cell is NaN. */
ew_status ew_result_numbers(const ew_result *result, const char *table, const char *column,
                            double *out, size_t capacity, size_t *count);

/* Gives a column of text, with a newline after each cell. */
ew_status ew_result_texts(const ew_result *result, const char *table, const char *column, char *out,
                          size_t capacity, size_t *count);

/* Gives the text of summary.json. */
ew_status ew_result_summary_json(const ew_result *result, char *out, size_t capacity,
                                 size_t *count);

#ifdef __cplusplus
}
#endif

#endif
