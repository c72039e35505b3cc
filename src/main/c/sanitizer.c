/* Lets LeakSanitizer, which AddressSanitizer includes, check the host and pass over Java. Nothing
 * here acts in a process without it. */
#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "internal.h"

__attribute__((weak)) void __lsan_disable(void);

/* Java keeps its pointers where the checker does not look, so all it allocates would seem lost. */
void sanitizer_ignore_thread(void) {
  if (__lsan_disable) __lsan_disable();
}

typedef struct job {
  void *(*body)(void *);
  void *argument;
} job;

static void *run_ignored(void *given) {
  job own = *(job *)given;
  free(given);
  sanitizer_ignore_thread();
  return own.body(own.argument);
}

static int create_ignored(pthread_t *thread, const pthread_attr_t *attributes,
                          void *(*body)(void *), void *argument) {
  job *given = malloc(sizeof *given);
  if (!given) return EAGAIN;
  *given = (job){body, argument};
  int error = pthread_create(thread, attributes, run_ignored, given);
  if (error) free(given);
  return error;
}

static uintptr_t dynamic_entry(const struct link_map *library, ElfW(Sxword) tag) {
  const ElfW(Dyn) *entry = library->l_ld;
  while (entry->d_tag != tag && entry->d_tag != DT_NULL) entry++;
  return entry->d_tag == tag ? entry->d_un.d_ptr : 0;
}

/* Sends one library's calls of a function elsewhere. */
static void redirect(const struct link_map *library, const char *name, void *target) {
  const ElfW(Rela) *slots = (const void *)dynamic_entry(library, DT_JMPREL);
  const ElfW(Sym) *symbols = (const void *)dynamic_entry(library, DT_SYMTAB);
  const char *names = (const void *)dynamic_entry(library, DT_STRTAB);
  size_t count = dynamic_entry(library, DT_PLTRELSZ) / sizeof *slots;
  uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
  for (size_t i = 0; target && i < count; i++) {
    uintptr_t slot = library->l_addr + slots[i].r_offset;
    if (strcmp(names + symbols[ELF64_R_SYM(slots[i].r_info)].st_name, name) == 0 &&
        mprotect((void *)(slot & -page), page, PROT_READ | PROT_WRITE) == 0) {
      *(void **)slot = target;
    }
  }
}

void sanitizer_ignore_runtime(void *runtime) {
  struct link_map *library;
  if (!__lsan_disable || dlinfo(runtime, RTLD_DI_LINKMAP, &library) != 0) return;
  redirect(library, "pthread_create", (void *)create_ignored);
  /* The checker guesses the size of a loaded library's thread-local block, and GCC 12's crashes on
   * its guess for Java's. */
  redirect(library, "__tls_get_addr", dlsym(runtime, "__tls_get_addr"));
}
