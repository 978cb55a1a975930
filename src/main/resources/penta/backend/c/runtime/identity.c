// Few objects are ever asked for their identity, so it is kept in a table and not in the header.
#include "identity.h"

#include <stdlib.h>
#include <string.h>

#include "collector.h"
#include "memory.h"

enum {
  FEWEST_CELLS = 64,
  // The collector does not see the size of a resource, so their number also makes a collection due.
  RESOURCES_PER_COLLECTION = 1000,
};

typedef struct Identity {
  Value object;
  int64_t number;
  void (*release)(void *);
  void *resource;
} Identity;

static struct {
  Identity *items;
  size_t count;
  size_t capacity;
} known;

// How many of the known objects have been through a collection. They come first.
static size_t settled;

// A hash table by address, whose cells hold 0 or a position in `known` plus 1. A minor collection
// leaves stale cells behind, which is why a search checks what it finds.
static struct {
  size_t *cells;
  size_t size;
  size_t used;
} by_address;

static size_t first_cell(Value object) {
  return (uint64_t) object * 0x9E3779B97F4A7C15 >> 32 & (by_address.size - 1);
}

static size_t next_cell(size_t cell) {
  return (cell + 1) & (by_address.size - 1);
}

static void enter(size_t position) {
  size_t cell = first_cell(known.items[position].object);
  while (by_address.cells[cell] != 0) {
    cell = next_cell(cell);
  }
  by_address.cells[cell] = position + 1;
  by_address.used++;
}

// Enters the known objects from a position on. From 0, or if they would not fit, starts afresh.
static void enter_from(size_t first) {
  if (first == 0 || 2 * (by_address.used + known.count - first) > by_address.size) {
    by_address.size = FEWEST_CELLS;
    while (by_address.size < 4 * known.count) {
      by_address.size *= 2;
    }
    by_address.cells = pt_resize(by_address.cells, by_address.size, sizeof(size_t));
    memset(by_address.cells, 0, by_address.size * sizeof(size_t));
    by_address.used = first = 0;
  }
  for (size_t position = first; position < known.count; position++) {
    enter(position);
  }
}

static Identity *identity_of(Value object) {
  static int64_t last_number;
  if (known.count > 0) {
    for (size_t cell = first_cell(object); by_address.cells[cell] != 0; cell = next_cell(cell)) {
      size_t position = by_address.cells[cell] - 1;
      if (position < known.count && known.items[position].object == object) {
        return &known.items[position];
      }
    }
  }
  Identity added = {.object = object, .number = ++last_number};
  PT_APPEND(known, added);
  enter_from(known.count - 1);
  return &known.items[known.count - 1];
}

int64_t pt_identity(Value object) {
  return identity_of(object)->number;
}

void pt_release_with(Value object, void (*release)(void *), void *resource) {
  static size_t resources;
  Identity *identity = identity_of(object);
  identity->release = release;
  identity->resource = resource;
  pt_collection_due |= ++resources % RESOURCES_PER_COLLECTION == 0;
}

void pt_sweep_identities(Generation generation, Survivor *survivor) {
  size_t first = generation == PT_YOUNG ? settled : 0;
  if (first == known.count) {
    return;
  }
  size_t kept = first;
  for (size_t position = first; position < known.count; position++) {
    Identity identity = known.items[position];
    identity.object = survivor(identity.object);
    if (identity.object != 0) {
      known.items[kept++] = identity;
    } else if (identity.release != NULL) {
      identity.release(identity.resource);
    }
  }
  known.count = settled = kept;
  enter_from(first);
}
