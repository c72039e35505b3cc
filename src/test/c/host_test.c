/* The library as a guest: the host's threads, signals, BLAS, locale and memory stay its own. */
#include <dirent.h>
#include <dlfcn.h>
#include <fenv.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support.h"

/* This program's own "BLAS", exported with -rdynamic. OpenBLAS must not be bound to it. */
#define POISON(name) \
  void name(void) { EXPECT(!"the library called the host's " #name); }
POISON(zgesv_) POISON(zgetrf_) POISON(zgetrs_) POISON(zgemm_) POISON(zgemv_) POISON(ztrsm_)
POISON(zsytrf_rk_) POISON(cblas_zgemm) POISON(blas_memory_alloc) POISON(openblas_set_num_threads)

static void blas(void) {
  cpu_set_t allowed, found;
  EXPECT(sched_getaffinity(0, sizeof allowed, &allowed) == 0);
  solve_circle(CLASSIC(100), 1e-2);
  solve_circle(ACCURATE, 1e-7);
  /* The thread that loads OpenBLAS is held to one processor meanwhile, and none may stay so. */
  DIR *tasks = opendir("/proc/self/task");
  for (struct dirent *task; (task = readdir(tasks));) {
    EXPECT(sched_getaffinity(atoi(task->d_name), sizeof found, &found) || CPU_EQUAL(&found, &allowed));
  }
  closedir(tasks);
  EXPECT(!dlsym(RTLD_DEFAULT, "dgemm_"));
  EXPECT(!dlopen("libopenblas.so.0", RTLD_LAZY | RTLD_NOLOAD));
  EXPECT(!dlopen("libgfortran.so.5", RTLD_LAZY | RTLD_NOLOAD));
}

static void *solve_often(void *shared) {
  char text[64];
  ew_problem *problem;
  for (int i = 0; i < 3; i++) {
    snprintf(text, sizeof text, "key%lx: 1", (unsigned long)pthread_self());
    EXPECT(ew_problem_from_text(text, &problem) == EW_BAD_PROBLEM);
    *strchr(text, ':') = '\0';
    EXPECT(strstr(ew_error_message(), text));
    solve_circle(CLASSIC(150), 1e-2);
    if (shared) expect_backscatter(shared, 1e-7);
  }
  return NULL;
}

static void in_small_threads(ew_solver *shared) {
  pthread_t threads[4];
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  EXPECT(pthread_attr_setstacksize(&attributes, PTHREAD_STACK_MIN + 8192) == 0);
  for (int i = 0; i < 4; i++) EXPECT(!pthread_create(&threads[i], &attributes, solve_often, shared));
  for (int i = 0; i < 4; i++) pthread_join(threads[i], NULL);
}

/* The first round also races to start the runtime. */
static void threads(void) {
  in_small_threads(NULL);
  in_small_threads(solver_for(ACCURATE));
}

static sigjmp_buf recovery;
static volatile sig_atomic_t heard;

static void hear(int number) { heard = number; }

static void recover_early(int number) { siglongjmp(recovery, number); }

static void recover_late(int number) { siglongjmp(recovery, -number); }

static int fault(void) {
  int caught = sigsetjmp(recovery, 1);
  if (!caught) *(volatile char *)mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) = 1;
  return caught;
}

static void signals(void) {
  const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGXFSZ};
  for (int i = 0; i < 7; i++) signal(numbers[i], hear);
  signal(SIGPIPE, SIG_DFL);
  signal(SIGSEGV, recover_early);
  solve_circle(ACCURATE, 1e-7);
  for (int i = 0; i < 7; i++) {
    raise(numbers[i]);
    EXPECT(heard == numbers[i]);
  }
  EXPECT(signal(SIGPIPE, SIG_DFL) == SIG_DFL);
  EXPECT(fault() == SIGSEGV);
  /* Java's own faults, which a busy collector brings on, must not reach a later handler. */
  void (*previous)(int) = signal(SIGSEGV, recover_late);
  for (int i = 0; i < 30; i++) solve_circle(CLASSIC(100), 1e-2);
  EXPECT(fault() == -SIGSEGV);
  signal(SIGSEGV, previous);
  solve_circle(ACCURATE, 1e-7);
  EXPECT(fault() == SIGSEGV);
}

static int status_of_child(void (*body)(void)) {
  int status;
  pid_t child = fork();
  if (child == 0) {
    body();
    _exit(0);
  }
  EXPECT(waitpid(child, &status, 0) == child);
  return status;
}

static void solve_and_crash(void) {
  solve_circle(CLASSIC(20), 1e-1);
  fault();
}

static void be_refused(void) {
  ew_problem *problem;
  REFUSED(ew_problem_from_text(CIRCLE, &problem), EW_UNAVAILABLE, "fork");
}

static void forks(void) {
  int status = status_of_child(solve_and_crash);
  EXPECT(WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV);
  solve_circle(CLASSIC(150), 1e-2);
  EXPECT(status_of_child(be_refused) == 0);
  solve_circle(CLASSIC(150), 1e-2);
}

static void settings(void) {
  setenv("LC_ALL", "C.UTF-8", 1);
  ew_problem *problem;
  ew_solver *solver;
  ew_result *result;
  fesetround(FE_UPWARD);
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
  OK(ew_problem_from_text(ACCURATE, &problem));
  OK(ew_solver_create(problem, 0, 0, 0, &solver));
  OK(ew_solve(solver, &result));
  EXPECT(fegetround() == FE_UPWARD && strcmp(setlocale(LC_ALL, NULL), "C") == 0);
  fesetenv(FE_DFL_ENV);
  expect_backscatter(solver, 1e-7);
}

static void failed_start(void) {
  ew_problem *problem;
  setenv("ECHOWIDTH_JAVA_OPTS", "-Xmx1k", 1);
  REFUSED(ew_problem_from_text(CIRCLE, &problem), EW_UNAVAILABLE, "heap");
  REFUSED(ew_problem_from_text(CIRCLE, &problem), EW_UNAVAILABLE, "heap");
}

/* Options meant for other Java programs are neither obeyed, announced nor lost. */
static void java_options(void) {
  setenv("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC -Xshare:off", 1);
  setenv("_JAVA_OPTIONS", "-Xmx1k", 1);
  setenv("ECHOWIDTH_JAVA_OPTS", "-XX:+UseG1GC -Xshare:auto", 1);
  solve_circle(ACCURATE, 1e-7);
  EXPECT(strcmp(getenv("JAVA_TOOL_OPTIONS"), "-XX:+UseSerialGC -Xshare:off") == 0);
  EXPECT(strcmp(getenv("_JAVA_OPTIONS"), "-Xmx1k") == 0);
}

static void limit_address_space(rlim_t kilobytes) {
  EXPECT(setrlimit(RLIMIT_AS, &(struct rlimit){kilobytes << 10, kilobytes << 10}) == 0);
}

/* Java is told of many processors, as on a cluster's node. */
static void tight_limit(void) {
  ew_result *result;
  limit_address_space(4000000);
  setenv("ECHOWIDTH_JAVA_OPTS", "-XX:ActiveProcessorCount=96", 1);
  solve_circle(CLASSIC(400), 1e-3);
  ew_solver *large = solver_for(
      CIRCLE "solver: {method: classic, segments_per_wavelength: 4500, linear: dense}\n");
  REFUSED(ew_solve(large, &result), EW_UNSOLVABLE, "under ulimit -v 4000000");
}

static void hopeless_limit(void) {
  ew_problem *problem;
  limit_address_space(1000000);
  REFUSED(ew_problem_from_text(CIRCLE, &problem), EW_UNAVAILABLE, "ulimit -v 1000000");
}

static double resident_megabytes(void) {
  long pages;
  FILE *file = fopen("/proc/self/statm", "r");
  EXPECT(fscanf(file, "%*d %ld", &pages) == 1);
  fclose(file);
  return (double)pages * sysconf(_SC_PAGESIZE) / 1e6;
}

/* The least over a window, because the compiler's working memory comes and goes. One leaked matrix
 * per solve would add over 100 MB. */
static void memory(void) {
  double early = INFINITY, late = INFINITY;
  for (int i = 0; i < 10000; i++) {
    solve_circle(CLASSIC(12), 1e-1);
    if (i >= 3000 && i < 5000) early = fmin(early, resident_megabytes());
    if (i >= 8000) late = fmin(late, resident_megabytes());
  }
  if (late > early + 20) fprintf(stderr, "memory grew from %.0f to %.0f MB\n", early, late);
  EXPECT(late <= early + 20);
}

int main(int count, char **arguments) {
#define CASE(name) \
  if (count == 2 && strcmp(arguments[1], #name) == 0) return name(), 0;
  CASE(blas) CASE(threads) CASE(signals) CASE(forks) CASE(settings) CASE(failed_start) CASE(memory)
  CASE(java_options) CASE(tight_limit) CASE(hopeless_limit)
  return 2;
}
