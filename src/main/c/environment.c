/* Java obeys and announces these variables before any hook can stop it, so they are hidden while it
 * starts. The host's list is swapped for a copy rather than edited, so its threads may go on reading. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

static const char *const hidden[] = {"JAVA_TOOL_OPTIONS=", "_JAVA_OPTIONS="};

static char **copy, **original;
static char *withheld[COUNT(hidden)];

static bool withhold(char *entry) {
  for (size_t i = 0; i < COUNT(hidden); i++) {
    if (strncmp(entry, hidden[i], strlen(hidden[i])) == 0) {
      withheld[i] = entry;
      return true;
    }
  }
  return false;
}

void environment_before_start(void) {
  size_t count = 0, kept = 0;
  bool any = false;
  for (; environ && environ[count]; count++) any |= withhold(environ[count]);
  /* Never freed, since a reader may still hold it. */
  if (!any || !(copy = calloc(count, sizeof *copy))) return;
  for (size_t i = 0; i < count; i++) {
    if (!withhold(environ[i])) copy[kept++] = environ[i];
  }
  original = environ;
  environ = copy;
}

void environment_after_start(void) {
  if (!copy) return;
  if (environ == copy) {
    environ = original;
    return;
  }
  /* The host added a variable meanwhile, which may have freed the original list. */
  for (size_t i = 0; i < COUNT(hidden); i++) {
    if (withheld[i]) putenv(withheld[i]);
  }
}
