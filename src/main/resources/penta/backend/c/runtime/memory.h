// Memory from the operating system and from malloc. Where there is none, the program fails.
#ifndef PT_MEMORY_H
#define PT_MEMORY_H

#include <stdlib.h>

#include "value.h"

// Returns the bytes that a program may keep in use: PENTA_MEMORY megabytes, or else a quarter of
// what the machine or its container has.
size_t pt_memory_limit(void);

// Returns the positive number that a variable holds, or 0.
size_t pt_number_from_environment(const char *name);

// Reserves addresses, which take no memory until they are written. If the system will not give
// `*bytes`, takes fewer, but at least `least`, and says how many.
void *pt_reserve(size_t *bytes, size_t least);

void pt_prefer_large_pages(void *start, size_t bytes);

// Lets the system have the whole pages between two reserved addresses, if there are any.
void pt_give_back(void *start, void *end);

// Like realloc, for `count` items.
void *pt_resize(void *items, size_t count, size_t item_size);

// These two take any struct that has the fields `items`, `count` and `capacity`.
#define PT_APPEND(list, item)                                                        \
  do {                                                                               \
    if ((list).count == (list).capacity) {                                           \
      (list).capacity = 2 * (list).capacity + 8;                                     \
      (list).items = pt_resize((list).items, (list).capacity, sizeof *(list).items); \
    }                                                                                \
    (list).items[(list).count++] = (item);                                           \
  } while (0)

#define PT_RELEASE(list) (free((list).items), (list).items = NULL, (list).count = (list).capacity = 0)

#endif
