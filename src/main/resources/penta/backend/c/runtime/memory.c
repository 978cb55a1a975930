#include "memory.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "failure.h"

enum { MEGABYTE = 1 << 20, MOST_MEGABYTES = 1 << 24 };

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

static size_t positive_number(const char *text) {
  long long number = text == NULL ? 0 : strtoll(text, NULL, 10);
  return number > 0 ? (size_t) number : 0;
}

size_t pt_number_from_environment(const char *name) {
  return positive_number(getenv(name));
}

static size_t container_bytes(void) {
  char text[32] = {0};
  int file = open("/sys/fs/cgroup/memory.max", O_RDONLY);
  if (file < 0) {
    return SIZE_MAX;
  }
  size_t bytes = read(file, text, sizeof text - 1) > 0 ? positive_number(text) : 0;
  close(file);
  return bytes > 0 ? bytes : SIZE_MAX;
}

size_t pt_memory_limit(void) {
  size_t megabytes = pt_number_from_environment("PENTA_MEMORY");
  if (megabytes > 0) {
    return smaller(megabytes, MOST_MEGABYTES) * MEGABYTE;
  }
  size_t machine_bytes = (size_t) sysconf(_SC_PHYS_PAGES) * (size_t) sysconf(_SC_PAGESIZE);
  return smaller(machine_bytes, container_bytes()) / 4;
}

void *pt_reserve(size_t *bytes, size_t least) {
  // Under `ulimit -v` the stack, the heap and malloc must all get a share.
  struct rlimit addresses;
  size_t share = getrlimit(RLIMIT_AS, &addresses) == 0 ? addresses.rlim_cur / 3 : SIZE_MAX;
  size_t wanted = smaller(*bytes, share);
  for (;; wanted /= 2) {
    *bytes = ((wanted > least ? wanted : least) + MEGABYTE - 1) / MEGABYTE * MEGABYTE;
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
    void *start = mmap(NULL, *bytes, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (start != MAP_FAILED) {
      return start;
    }
    if (wanted <= least) {
      pt_fail_memory(PT_NOWHERE);
    }
  }
}

void pt_prefer_large_pages(void *start, size_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#else
  (void) start;
  (void) bytes;
#endif
}

void pt_give_back(void *start, void *end) {
  uintptr_t first = ((uintptr_t) start + MEGABYTE - 1) / MEGABYTE * MEGABYTE;
  uintptr_t last = (uintptr_t) end / MEGABYTE * MEGABYTE;
  if (first < last) {
    madvise((void *) first, last - first, MADV_DONTNEED);
  }
}

void *pt_resize(void *items, size_t count, size_t item_size) {
  void *resized = realloc(items, count * item_size + 1);
  if (resized == NULL) {
    pt_fail_memory(PT_NOWHERE);
  }
  return resized;
}
