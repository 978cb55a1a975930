// Starts the program: gathers its units, and runs it on a stack of its own.
#include "program.h"

#include <errno.h>
#include <pthread.h>
#include <stdio.h>

#include "collector.h"
#include "console.h"
#include "failure.h"
#include "memory.h"

enum {
  STACK_BYTES = 1 << 30,
  // What lies beyond the stack's limit: room for the largest frames, and for reporting the failure.
  STACK_MARGIN_BYTES = 16 << 20,
};

int pt_argument_count;
char **pt_arguments;
Unit *pt_units;
uintptr_t pt_stack_base;
uintptr_t pt_stack_limit;
const char **pt_tag_texts;
int32_t *pt_tag_hashes;

void pt_add_unit(Unit *unit) {
  unit->next = pt_units;
  pt_units = unit;
}

static size_t count_texts(void) {
  size_t count = 0;
  for (const Unit *unit = pt_units; unit != NULL; unit = unit->next) {
    for (const Text *text = unit->texts; text->bytes != NULL; text++) {
      count++;
    }
  }
  return count;
}

// The tag of a text is its place in a hash table, whose place 0 stays empty.
static void assign_tags(void) {
  size_t size = 2 * count_texts() + 2;
  pt_tag_texts = memset(pt_resize(NULL, size, sizeof(char *)), 0, size * sizeof(char *));
  pt_tag_hashes = pt_resize(NULL, size, sizeof(int32_t));
  pt_tag_hashes[0] = 0;
  for (const Unit *unit = pt_units; unit != NULL; unit = unit->next) {
    for (Text *text = unit->texts; text->bytes != NULL; text++) {
      size_t tag = 1 + (uint32_t) text->hash * 0x9E3779B9u % (size - 1);
      while (pt_tag_texts[tag] != NULL && strcmp(pt_tag_texts[tag], text->bytes) != 0) {
        tag = 1 + tag % (size - 1);
      }
      pt_tag_texts[tag] = text->bytes;
      pt_tag_hashes[tag] = text->hash;
      text->tag = (Header) tag << PT_TAG_SHIFT;
    }
  }
}

static void *pt_run(void *unused) {
  static const Site START;
  Frame first = {NULL, (uintptr_t) &START};
  (void) unused;
  pt_entry_point(&first, 0);
  pt_flush(PT_NOWHERE);
  if (fflush(NULL) != 0) {
    pt_fail(PT_NOWHERE, "cannot write a file that was left open: %s", strerror(errno));
  }
  exit(EXIT_SUCCESS);
}

// Only a new thread can portably have a stack that is larger than `ulimit -s`.
int main(int argument_count, char **arguments) {
  pt_argument_count = argument_count;
  pt_arguments = arguments;
  assign_tags();
  pt_start_heap();

  size_t bytes = STACK_BYTES;
  char *stack = pt_reserve(&bytes, STACK_MARGIN_BYTES + STACK_MARGIN_BYTES / 4);
  pt_stack_base = (uintptr_t) stack + bytes;
  pt_stack_limit = (uintptr_t) stack + STACK_MARGIN_BYTES;
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack, bytes);
  int problem = pthread_create(&thread, &attributes, pt_run, NULL);
  if (problem != 0) {
    pt_fail(PT_NOWHERE, "cannot start the program: %s", strerror(problem));
  }
  return pthread_join(thread, NULL);
}
