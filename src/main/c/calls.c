/* Carries each call to a thread of the library's own, and progress reports back.
 *
 * Java never runs on a host's thread, whose stack may be small, whose floating-point unit may trap
 * or flush, and which Java would fit with guard pages. Workers are kept for reuse, so there are as
 * many as the host has ever had calls under way at once. */
#include <errno.h>
#include <fenv.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>

#include "internal.h"

enum { STACK_BYTES = 16 << 20 };

/* The caller and the worker hand this back and forth; only the one awake touches it. */
typedef struct worker {
  struct worker *next_idle;
  sem_t to_worker, to_caller;
  const char *function;
  const word *arguments;
  ew_status status;
  char message[MESSAGE_BYTES];
  ew_progress callback; /* set while the worker waits for the answer to a report */
  void *context;
  const char *stage;
  double fraction;
  int answer;
} worker;

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_mutex_t idle_lock = PTHREAD_MUTEX_INITIALIZER;
static worker *idle;
static bool forked;
static _Thread_local bool in_callback;

static void note_fork(void) { forked = true; }

static void watch_for_fork(void) { pthread_atfork(NULL, NULL, note_fork); }

static void await(sem_t *turn) {
  while (sem_wait(turn) != 0 && errno == EINTR) continue;
}

/* Threads inherit the signal mask and the floating-point modes, so every thread that Java or
 * OpenBLAS starts from this one also leaves the host's signals to the host. */
bool spawn_thread(void *(*body)(void *), void *argument) {
  sigset_t blocked, host_mask;
  sigfillset(&blocked);
  sigdelset(&blocked, SIGSEGV);
  sigdelset(&blocked, SIGBUS);
  sigdelset(&blocked, SIGFPE);
  sigdelset(&blocked, SIGILL);
  fenv_t host_modes;
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_sigmask(SIG_SETMASK, &blocked, &host_mask);
  fegetenv(&host_modes);
  fesetenv(FE_DFL_ENV);
  bool started = pthread_create(&thread, &attributes, body, argument) == 0;
  fesetenv(&host_modes);
  pthread_sigmask(SIG_SETMASK, &host_mask, NULL);
  pthread_attr_destroy(&attributes);
  return started;
}

static void *serve(void *argument) {
  worker *self = argument;
  sanitizer_ignore_thread();
  for (;;) {
    await(&self->to_worker);
    self->message[0] = '\0';
    self->status = EW_UNAVAILABLE;
    java_entry enter = runtime_entry(self->message);
    if (enter) {
      signals_take_front();
      self->status = enter(self->function, self->arguments, self->message, MESSAGE_BYTES, self);
    }
    sem_post(&self->to_caller);
  }
  return NULL;
}

static worker *hire(void) {
  pthread_mutex_lock(&idle_lock);
  worker *hired = idle;
  if (hired) idle = hired->next_idle;
  pthread_mutex_unlock(&idle_lock);
  if (hired) return hired;
  hired = calloc(1, sizeof *hired);
  if (!hired) return NULL;
  sem_init(&hired->to_worker, 0, 0);
  sem_init(&hired->to_caller, 0, 0);
  if (spawn_thread(serve, hired)) return hired;
  free(hired);
  return NULL;
}

static void dismiss(worker *hired) {
  pthread_mutex_lock(&idle_lock);
  hired->next_idle = idle;
  idle = hired;
  pthread_mutex_unlock(&idle_lock);
}

/* Java calls this on the worker. */
int relay_progress(void *call, ew_progress callback, void *context, const char *stage,
                   double fraction) {
  worker *self = call;
  self->callback = callback;
  self->context = context;
  self->stage = stage;
  self->fraction = fraction;
  sem_post(&self->to_caller);
  await(&self->to_worker);
  return self->answer;
}

static ew_status report(ew_status status, const char *text, char *message) {
  if (message) snprintf(message, MESSAGE_BYTES, "%s", text);
  return status;
}

ew_status call_java(const char *function, const word *arguments, char *message) {
  if (forked) {
    return report(EW_UNAVAILABLE,
                  "the library was in use before this process was forked; fork first, or exec",
                  message);
  }
  if (in_callback) {
    return report(EW_BAD_ARGUMENT, "a progress callback must not call the library", message);
  }
  pthread_once(&once, watch_for_fork);
  worker *hired = hire();
  if (!hired) return report(EW_UNAVAILABLE, "the system refused to start a thread", message);
  /* The worker uses the caller's buffers, so the caller must not be cancelled under it. */
  int cancel_state;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  hired->function = function;
  hired->arguments = arguments;
  for (;;) {
    hired->callback = NULL;
    sem_post(&hired->to_worker);
    await(&hired->to_caller);
    if (!hired->callback) break;
    in_callback = true;
    hired->answer = hired->callback(hired->stage, hired->fraction, hired->context);
    in_callback = false;
  }
  ew_status status = report(hired->status, hired->message, message);
  dismiss(hired);
  pthread_setcancelstate(cancel_state, NULL);
  return status;
}
