// Lama's primitives, for generated code. The function `Owner_method` does what that method of
// penta.lang.lama.runtime does. Unless it is pure, it first takes the place where it would fail.
#ifndef LAMA_H
#define LAMA_H

#include "program.h"
#include "sexps.h"
#include "values.h"

void Session_start(Place at, const Text *standard);

// terminal.c
int64_t Terminal_read(Place at);
Value Terminal_readLine(Place at);
void Terminal_write(Place at, int64_t number);
void Terminal_printf(Place at, Value format, Value arguments);

// formats.c
Value Formats_sprintf(Place at, Value format, Value arguments);
PT_COLD _Noreturn void Formats_failure(Place at, Value format, Value arguments);
void Formats_assertThat(Place at, Value condition, Value format, Value arguments);

// printer.c
Value Printer_string(Place at, Value value);

// strings.c
Value Strings_makeString(Place at, int64_t length);
Value Strings_concatenate(Place at, Value left, Value right);
Value Strings_stringcat(Place at, Value strings);
Value Strings_substring(Place at, Value string, int64_t start, int64_t length);
bool Strings_matchSubString(Place at, Value string, Value part, int64_t start);
int64_t Strings_stringInt(Place at, Value string);
int64_t Strings_uppercase(Place at, int64_t code);
int64_t Strings_lowercase(Place at, int64_t code);

// values.c
Value Structures_makeArray(Place at, int64_t length);
Value Structures_copy(Place at, Value value);
int64_t Structures_kindOf(Place at, Value value);

// order.c
int64_t lama_compare(Place at, Value a, Value b);
int64_t Order_flatCompare(Place at, Value a, Value b);
int64_t Tags_compareTags(Place at, Value a, Value b);
int64_t Tags_tagHash(Place at, Value tag);

// Most comparisons are of two integers, whose difference fits the integers of any standard.
PT_INLINE int64_t Order_compare(Place at, Value a, Value b) {
  int64_t difference = PT_UNBOX(a) - PT_UNBOX(b);
  bool is_plain = PT_IS_INTEGER(a & b) && difference == PT_WRAP(31, difference);
  return is_plain ? difference : lama_compare(at, a, b);
}

// hashes.c
int64_t Hashes_hash(Place at, Value value);
int64_t Hashes_fingerprint(Place at, Value value);
int64_t Hashes_identityHash(Place at, Value value);

// regexps.c
Value Regexps_regexp(Place at, Value pattern);
int64_t Regexps_regexpMatch(Place at, Value regexp, Value subject, int64_t start);

// files.c
Value FileAccess_stdout(Place at);
Value FileAccess_stderr(Place at);
Value FileAccess_fopen(Place at, Value name, Value mode);
void FileAccess_fclose(Place at, Value file);
void FileAccess_fprintf(Place at, Value file, Value format, Value arguments);
Value FileAccess_fread(Place at, Value name);
void FileAccess_fwrite(Place at, Value name, Value contents);
bool FileAccess_fexists(Place at, Value name);

// host.c
Value Host_sysargs(Place at);
int64_t Host_system(Place at, Value command);
Value Host_getEnv(Place at, Value name);
int64_t Host_random(Place at, int64_t bound);
int64_t Host_time(Place at);
void Host_ignoreCollectorHint(Place at);

// intrinsics.c
Value Intrinsics_brief(Place at, Value value);
int64_t Intrinsics_arityOf(Place at, Value function);
Value Intrinsics_withDefault(Place at, Value function, Value last);
Value Intrinsics_seal(Place at, int64_t number, Value contents);
Value Intrinsics_unseal(Place at, Value sealed);

#endif
