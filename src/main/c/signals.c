/* Shares the process's signals between Java and the host.
 *
 * Java raises faults on purpose, to stop threads and to check for null, so it must see them first.
 * A fault that is not Java's goes to whatever the host had installed, as if Java were not there. */
#include <pthread.h>
#include <stddef.h>

#include "internal.h"

static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};

/* Java claims these as it starts, and runs without them. */
static const int borrowed[] = {SIGPIPE, SIGXFSZ, SIGUSR2};

/* A host that installs a handler later may remember ours and pass faults back to it. So each time
 * that we step in front again we use a new function, which knows what it displaced, and the chain
 * has no cycle. */
enum { LAYERS = 8 };

static jvm_fault_handler ask_java;
static struct sigaction displaced[NSIG][LAYERS];
static size_t layers_used[NSIG];
static struct sigaction lent[COUNT(borrowed)];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void handle(int layer, int number, siginfo_t *info, void *context) {
  if (ask_java(number, info, context, 0)) return;
  struct sigaction host = displaced[number][layer];
  bool sent_by_process = info->si_code <= 0;
  if (host.sa_handler == SIG_IGN && sent_by_process) return;
  if (host.sa_handler == SIG_DFL || host.sa_handler == SIG_IGN) {
    signal(number, SIG_DFL);
    /* A real fault comes again, at its own instruction, when this returns. */
    if (sent_by_process) raise(number);
    return;
  }
  if (host.sa_flags & SA_RESETHAND) displaced[number][layer].sa_handler = SIG_DFL;
  sigset_t mask = ((ucontext_t *)context)->uc_sigmask;
  for (int other = 1; other < NSIG; other++) {
    if (sigismember(&host.sa_mask, other) == 1) sigaddset(&mask, other);
  }
  if (!(host.sa_flags & SA_NODEFER)) sigaddset(&mask, number);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  if (host.sa_flags & SA_SIGINFO) {
    host.sa_sigaction(number, info, context);
  } else {
    host.sa_handler(number);
  }
}

#define LAYER(n) \
  static void layer##n(int number, siginfo_t *info, void *context) { handle(n, number, info, context); }
LAYER(0) LAYER(1) LAYER(2) LAYER(3) LAYER(4) LAYER(5) LAYER(6) LAYER(7)

static void (*const layers[LAYERS])(int, siginfo_t *, void *) = {layer0, layer1, layer2, layer3,
                                                                 layer4, layer5, layer6, layer7};

static void take_front(int number) {
  struct sigaction current;
  sigaction(number, NULL, &current);
  size_t layer = layers_used[number];
  for (size_t i = 0; i < layers_used[number]; i++) {
    if (current.sa_sigaction == layers[i]) {
      /* A host that saves and restores with signal() drops the flag that our arguments need. */
      if (current.sa_flags & SA_SIGINFO) return;
      current = displaced[number][i];
      layer = i;
      break;
    }
    if (current.sa_sigaction == displaced[number][i].sa_sigaction) layer = i;
  }
  if (layer == LAYERS) layer--;
  if (layer == layers_used[number]) layers_used[number]++;
  displaced[number][layer] = current;
  struct sigaction ours = {.sa_sigaction = layers[layer],
                           .sa_flags = SA_SIGINFO | SA_RESTART | SA_ONSTACK};
  sigemptyset(&ours.sa_mask);
  sigaction(number, &ours, NULL);
}

/* Runs before every call, because the host may have installed a handler since the last. */
void signals_take_front(void) {
  pthread_mutex_lock(&lock);
  for (size_t i = 0; i < COUNT(faults); i++) take_front(faults[i]);
  pthread_mutex_unlock(&lock);
}

void signals_before_start(jvm_fault_handler handler) {
  ask_java = handler;
  signals_take_front();
  for (size_t i = 0; i < COUNT(borrowed); i++) sigaction(borrowed[i], NULL, &lent[i]);
}

void signals_after_start(void) {
  if (!ask_java) return;
  for (size_t i = 0; i < COUNT(borrowed); i++) sigaction(borrowed[i], &lent[i], NULL);
}
