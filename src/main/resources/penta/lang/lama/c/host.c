// The start of a run, and the functions of `Std` that ask the operating system.
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "console.h"
#include "support.h"

enum {
  // A wait status holds the exit code in its second byte.
  EXIT_CODE_SHIFT = 8,
  // A shell gives this and the signal's number as the code of a command that was killed.
  SIGNALLED = 128,
};

bool lama_is_1_30;

static uint64_t start_micros;

static uint64_t micros(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t) now.tv_sec * 1000000 + (uint64_t) now.tv_nsec / 1000;
}

void Session_start(Place at, const Text *standard) {
  (void) at;
  lama_is_1_30 = strcmp(standard->bytes, "1.30") == 0;
  start_micros = micros();
}

int64_t Host_time(Place at) {
  (void) at;
  return lama_wrap(micros() - start_micros);
}

static Value string_of(Place at, const char *text) {
  return pt_new_bytes(at, text, strlen(text));
}

Value Host_sysargs(Place at) {
  static Value arguments;
  if (arguments == 0) {
    arguments = pt_new_sized(at, PT_ARRAY, pt_argument_count);
    for (int i = 0; i < pt_argument_count; i++) {
      PT_FIELD(arguments, i) = string_of(at, pt_arguments[i]);
    }
    pt_add_root(&arguments);
  }
  return arguments;
}

Value Host_getEnv(Place at, Value name) {
  const char *text = lama_string(at, "getEnv", name);
  const char *value = strlen(text) == (size_t) pt_length(name) ? getenv(text) : NULL;
  return value == NULL ? PT_BOX(0) : string_of(at, value);
}

int64_t Host_system(Place at, Value command) {
  const char *text = lama_string(at, "system", command);
  pt_flush(at);
  errno = EINVAL;
  int status = strlen(text) == (size_t) pt_length(command) ? system(text) : -1;
  if (status == -1) {
    lama_fail_on(at, "system", text, strerror(errno));
  }
  int code = WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
  return code << EXIT_CODE_SHIFT;
}

// SplitMix64, seeded by the clock and the number of the process.
static uint64_t random_bits(void) {
  static uint64_t state;
  if (state == 0) {
    state = micros() ^ (uint64_t) getpid() << 40;
  }
  uint64_t bits = state += 0x9E3779B97F4A7C15;
  bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
  return bits ^ bits >> 31;
}

int64_t Host_random(Place at, int64_t bound) {
  if (bound <= 0) {
    pt_fail(at, "invalid range in random: %" PRId64, bound);
  }
  // The numbers below this would make small remainders more likely than others.
  uint64_t least = -(uint64_t) bound % (uint64_t) bound;
  uint64_t bits;
  do {
    bits = random_bits();
  } while (bits < least);
  return (int64_t) (bits % (uint64_t) bound);
}

void Host_ignoreCollectorHint(Place at) {
  (void) at;
}
