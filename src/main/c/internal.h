/* What the library's own files share. None of it is exported. */
#ifndef ECHOWIDTH_INTERNAL_H
#define ECHOWIDTH_INTERNAL_H

#include <signal.h>
#include <stdbool.h>

#include "echowidth.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { MESSAGE_BYTES = 2048 };

/* One argument. io.echowidth.capi.Arguments reads them in order. */
typedef union word {
  int64_t integer;
  double real;
  const void *pointer;
  ew_progress callback;
} word;

/* The Panama upcall io.echowidth.capi.Gateway.enter. */
typedef int (*java_entry)(const char *function, const word *arguments, char *message,
                          size_t capacity, void *call);

/* calls.c */
ew_status call_java(const char *function, const word *arguments, char *message);
int relay_progress(void *call, ew_progress callback, void *context, const char *stage,
                   double fraction);
bool spawn_thread(void *(*body)(void *), void *argument);

/* runtime.c: starts Java on first use. Returns NULL, with a message, if that cannot be done. */
java_entry runtime_entry(char *message);

/* environment.c: keeps the options meant for other Java programs from the runtime as it starts. */
void environment_before_start(void);
void environment_after_start(void);

/* limits.c: what ulimit leaves of the address space. */
typedef struct address_limit {
  char flag; /* of ulimit, or 0 if there is no limit */
  uint64_t bytes, room;
} address_limit;
address_limit tightest_limit(void);

/* sanitizer.c */
void sanitizer_ignore_thread(void);
void sanitizer_ignore_runtime(void *runtime);

/* signals.c */
typedef int (*jvm_fault_handler)(int signal, siginfo_t *info, void *context, int abort_if_unknown);
void signals_before_start(jvm_fault_handler handler);
void signals_after_start(void);
void signals_take_front(void);

#endif
