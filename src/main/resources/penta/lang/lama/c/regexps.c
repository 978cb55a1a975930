// The regular-expression functions of `Std`.
#include "identity.h"
#include "regex.h"

typedef struct Regex {
  Nfa nfa;
  Dfa *dfa;  // NULL if the pattern has back-references
} Regex;

// The bytes of what `regexp` gives.
typedef struct Compiled {
  char kind;
  Regex *regex;
} Compiled;

void regex_fail(Place at, Value pattern, const char *problem) {
  Buffer title;
  pt_open_buffer(&title, at);
  pt_add_text(&title, "regexp (");
  lama_add_one_line(&title, pattern);
  pt_add_format(&title, "): %s", problem);
  pt_fail_saying(&title, NULL);
}

static void release(void *resource) {
  Regex *regex = resource;
  if (regex->dfa != NULL) {
    regex_free_dfa(regex->dfa);
  }
  PT_RELEASE(regex->nfa.tree);
  PT_RELEASE(regex->nfa);
  free(regex);
}

Value Regexps_regexp(Place at, Value pattern) {
  lama_string(at, "regexp", pattern);
  Regex *regex = pt_resize(NULL, 1, sizeof(Regex));
  regex->nfa = regex_compile(at, pattern);
  regex->dfa = regex->nfa.recalled_groups != 0 ? NULL : regex_new_dfa(&regex->nfa);
  Value handle = pt_new_sized(at, PT_FOREIGN, sizeof(Compiled));
  *(Compiled *) pt_bytes(handle) = (Compiled){LAMA_REGEXP, regex};
  pt_release_with(handle, release, regex);
  return handle;
}

int64_t Regexps_regexpMatch(Place at, Value regexp, Value subject, int64_t start) {
  if (!lama_is_foreign(regexp, LAMA_REGEXP)) {
    lama_fail_expected(at, "regexpMatch", "compiled regular expression", regexp, NULL);
  }
  lama_string(at, "regexpMatch", subject);
  if (start < 0 || start > pt_length(subject)) {
    return NO_MATCH;
  }
  Regex *regex = ((Compiled *) pt_bytes(regexp))->regex;
  // In 1.30 the subject begins where the match does.
  Side before = lama_is_1_30 ? EDGE : regex_side_at(subject, start - 1);
  return regex->dfa != NULL ? regex_run_dfa(regex->dfa, subject, start, before)
                            : regex_search(&regex->nfa, subject, start, before);
}
