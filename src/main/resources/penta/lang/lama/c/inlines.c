// Holds the one copy of every PT_INLINE function, which unoptimised code calls.
#define PT_DEFINE_INLINES
#include "lama.h"
