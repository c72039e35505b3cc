/* The echo width of a conducting circle one wavelength across.
 *
 *   cc circle.c $(pkg-config --cflags --libs echowidth) -o circle && ./circle
 */
#include <echowidth.h>
#include <stdio.h>
#include <stdlib.h>

static void check(ew_status status) {
  if (status != EW_OK) {
    fprintf(stderr, "%s\n", ew_error_message());
    exit(1);
  }
}

int main(void) {
  const double directions[] = {0, 90, 180};
  ew_problem *problem;
  ew_solver *solver;
  ew_result *result;
  ew_far_field far[3];

  check(ew_problem_from_text("wavelength: 1\n"
                             "objects: [{circle: {radius: 0.5}}]\n"
                             "excitation: {plane_wave: {polarization: TM, phi: 180}}\n"
                             "solver: {tolerance: 1e-8}\n",
                             &problem));
  check(ew_solver_create(problem, 0, 0, 0, &solver));
  check(ew_solver_set_bistatic(solver, directions, 3));
  check(ew_solve(solver, &result));
  check(ew_result_far_field(result, 0, far, 3, NULL));

  printf("phi_deg echo_width_m\n");
  for (int i = 0; i < 3; i++) printf("%7.1f %.9f\n", far[i].phi, far[i].echo_width);

  ew_result_free(result);
  ew_solver_free(solver);
  ew_problem_free(problem);
  return 0;
}
