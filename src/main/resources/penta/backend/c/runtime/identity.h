// What an object keeps although it moves: a number, and something to do when it is gone.
#ifndef PT_IDENTITY_H
#define PT_IDENTITY_H

#include "value.h"

// Returns a positive number that this object always has, and no other ever will.
int64_t pt_identity(Value object);

// Has `release` called with `resource`, some time after a new object has become garbage.
void pt_release_with(Value object, void (*release)(void *), void *resource);

#endif
