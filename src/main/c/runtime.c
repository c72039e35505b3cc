/* Starts the Java runtime that lies beside this library, once. JNI serves only to create the VM and
 * to fetch the address of the upcall through which every call then goes. */
#include <dlfcn.h>
#include <inttypes.h>
#include <jni.h>
#include <locale.h>
#include <malloc.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "internal.h"

/* As in run.sh: the least room in which the runtime and LAPACK start, and the room for each of
 * malloc's arenas. */
static const uint64_t LEAST_ROOM = (uint64_t)2000000 << 10, ROOM_PER_ARENA = (uint64_t)2000000 << 10;

typedef jint (*vm_creator)(JavaVM **, void **, void *);

static char *library_path;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static sem_t finished;
static java_entry entry;
static char failure[MESSAGE_BYTES - 64];
static JavaVMOption *options;
static int option_count;
static _Thread_local bool starting;

/* At load time, because the path may be relative to a directory that the host then leaves. */
__attribute__((constructor)) static void locate(void) {
  Dl_info info;
  if (dladdr(&library_path, &info)) library_path = realpath(info.dli_fname, NULL);
}

/* Takes all that the VM would print. Only what explains a failed start is kept. */
static jint JNICALL capture(FILE *stream, const char *format, va_list arguments) {
  (void)stream;
  if (!starting) return 0;
  size_t used = strlen(failure);
  return vsnprintf(failure + used, sizeof failure - used, format, arguments);
}

__attribute__((format(printf, 1, 2))) static bool fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  capture(NULL, format, arguments);
  va_end(arguments);
  return false;
}

/* A VM that cannot start ends the process, unless this hook never returns. */
static void JNICALL hold_abort(void) {
  if (!starting) return;
  sem_post(&finished);
  for (;;) pause();
}

static void JNICALL hold_exit(jint status) {
  (void)status;
  hold_abort();
}

/* The strings are made once and live as long as the process. */
__attribute__((format(printf, 1, 2))) static char *text(const char *format, ...) {
  char *result;
  va_list arguments;
  va_start(arguments, format);
  if (vasprintf(&result, format, arguments) < 0) {
    fail("out of memory");
    hold_abort();
  }
  va_end(arguments);
  return result;
}

static void add_option(char *option, void *hook) {
  options = realloc(options, (option_count + 1) * sizeof *options);
  if (!options) {
    fail("out of memory");
    hold_abort();
  }
  options[option_count++] = (JavaVMOption){option, hook};
}

static void add_words(char *words) {
  char *rest;
  for (char *next; (next = strtok_r(words, " \t\r\n", &rest)); words = NULL) {
    add_option(text("%s", next), NULL);
  }
}

/* The heap would reserve half of the limit, and malloc 64 MB for each thread. */
static bool fit_address_space(void) {
  address_limit limit = tightest_limit();
  if (!limit.flag) return true;
  if (limit.room < LEAST_ROOM) {
    return fail("ulimit -%c %" PRIu64 " leaves too little room; raise it by at least %" PRIu64,
                limit.flag, limit.bytes >> 10, ((LEAST_ROOM - limit.room) >> 10) + 1);
  }
  add_option(text("-XX:ErgoHeapSizeLimit=%" PRIu64, limit.room / 5), NULL);
  uint64_t arenas = limit.room / ROOM_PER_ARENA;
  if (!getenv("MALLOC_ARENA_MAX")) mallopt(M_ARENA_MAX, arenas < 1024 ? (int)arenas : 1024);
  return true;
}

/* Java refuses two collectors, and two kinds of class archive, so ours give way to the user's. */
static void add_user_options(const char *app) {
  static const char *const collectors[] = {"-XX:+UseSerialGC", "-XX:+UseG1GC", "-XX:+UseZGC",
                                           "-XX:+UseShenandoahGC", "-XX:+UseEpsilonGC"};
  const char *extra = secure_getenv("ECHOWIDTH_JAVA_OPTS");
  if (!extra) extra = "";
  for (size_t i = 0; i < COUNT(collectors); i++) {
    if (strstr(extra, collectors[i])) add_option("-XX:-UseParallelGC", NULL);
  }
  if (!strstr(extra, "-Xshare:") && !strstr(extra, "-XX:SharedArchiveFile=")) {
    add_option(text("-XX:AOTCache=%s/echowidth.aot", app), NULL);
  }
  add_words(text("%s", extra));
}

static bool gather_options(const char *app) {
  add_option("vfprintf", (void *)capture);
  add_option("abort", (void *)hold_abort);
  add_option("exit", (void *)hold_exit);
  char *path = text("%s/jvm.options", app);
  FILE *file = fopen(path, "re");
  if (!file) return fail("cannot read %s", path);
  for (char line[1024]; fgets(line, sizeof line, file);) {
    if (line[0] != '#') add_words(line);
  }
  fclose(file);
  /* Leave the host its signals, its heap and its limit on open files. */
  add_words(text("-Xrs -XX:+AllowUserSignalHandlers -XX:-UseSignalChaining -XX:-MaxFDLimit "
                 "-XX:+DisableAttachMechanism -XX:TrimNativeHeapInterval=0"));
  add_option(text("-Djava.class.path=%s/echowidth.jar", app), NULL);
  add_option(text("-Dechowidth.native=%s/native", app), NULL);
  if (!fit_address_space()) return false;
  add_user_options(app);
  return true;
}

/* Nobody may be able to replace the file. OpenBLAS, in the same tree, is checked more closely. */
static bool is_protected(const char *file) {
  char *path = text("%s", file);
  for (char *end = strchr(path, '\0'); end && end != path; end = strrchr(path, '/')) {
    *end = '\0';
    struct stat status;
    if (stat(path, &status) != 0) return fail("cannot find %s", path);
    if ((status.st_mode & S_IWOTH) && !(status.st_mode & S_ISVTX)) {
      return fail("another user can write %s", path);
    }
  }
  return true;
}

static bool create_vm(void) {
  if (!library_path) return fail("cannot find where libechowidth.so lies");
  if (dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD)) {
    return fail("this process already has a Java runtime; use the Java library from it");
  }
  char *app = text("%.*s/echowidth", (int)(strrchr(library_path, '/') - library_path), library_path);
  char *vm_path = text("%s/runtime/lib/server/libjvm.so", app);
  if (!is_protected(vm_path) || !gather_options(app)) return false;
  void *library = dlopen(vm_path, RTLD_NOW | RTLD_LOCAL);
  if (!library) return fail("%s", dlerror());
  vm_creator create = (vm_creator)dlsym(library, "JNI_CreateJavaVM");
  jvm_fault_handler handler = (jvm_fault_handler)dlsym(library, "JVM_handle_linux_signal");
  if (!create || !handler) return fail("%s is not the runtime that was shipped", vm_path);

  sanitizer_ignore_runtime(library);
  signals_before_start(handler);
  JavaVM *vm;
  JNIEnv *env;
  JavaVMInitArgs settings = {JNI_VERSION_21, option_count, options, JNI_FALSE};
  if (create(&vm, (void **)&env, &settings) != JNI_OK) return false;
  jclass gateway = (*env)->FindClass(env, "io/echowidth/capi/Gateway");
  jmethodID open = gateway ? (*env)->GetStaticMethodID(env, gateway, "open", "(J)J") : NULL;
  jlong address = open ? (*env)->CallStaticLongMethod(env, gateway, open, (jlong)relay_progress) : 0;
  if ((*env)->ExceptionCheck(env)) return fail("the jars in %s are missing or damaged", app);
  entry = (java_entry)address;
  return true;
}

static void *start(void *unused) {
  sanitizer_ignore_thread();
  /* Java takes the encoding of file names from this thread's locale. */
  locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
  if (utf8) uselocale(utf8);
  starting = true;
  create_vm();
  /* This is Java's main thread, so it stays. */
  hold_abort();
  return unused;
}

static void start_once(void) {
  /* Java sets the process's locale from the environment, which would change the host's printf. */
  char *host_locale = strdup(setlocale(LC_ALL, NULL));
  sem_init(&finished, 0, 0);
  environment_before_start();
  if (spawn_thread(start, NULL)) {
    while (sem_wait(&finished) != 0) continue;
  } else {
    snprintf(failure, sizeof failure, "the system refused to start a thread");
  }
  environment_after_start();
  signals_after_start();
  if (host_locale) setlocale(LC_ALL, host_locale);
  free(host_locale);
}

java_entry runtime_entry(char *message) {
  pthread_once(&once, start_once);
  if (!entry) snprintf(message, MESSAGE_BYTES, "the Echowidth runtime cannot start: %s", failure);
  return entry;
}
