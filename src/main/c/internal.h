/* What the library's own files share. None of it is exported. */
#ifndef ECHOWIDTH_INTERNAL_H
#define ECHOWIDTH_INTERNAL_H

#include <signal.h>
#include <stdbool.h>

#include "echowidth.h"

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

/* signals.c */
typedef int (*jvm_fault_handler)(int signal, siginfo_t *info, void *context, int abort_if_unknown);
void signals_before_start(jvm_fault_handler handler);
void signals_after_start(void);
void signals_take_front(void);

#endif
