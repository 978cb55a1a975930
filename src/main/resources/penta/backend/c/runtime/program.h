// The running program as a whole.
#ifndef PT_PROGRAM_H
#define PT_PROGRAM_H

#include "frame.h"

// The program's name and arguments, as `main` got them.
extern int pt_argument_count;
extern char **pt_arguments;

// The main unit defines this. Like every export, it takes the length of its chain of tail calls.
extern void (*const pt_entry_point)(Frame *caller, int32_t chain);

#endif
