// Parses patterns of both dialects. Each function returns the position of the node that it made.
#include <stdio.h>

#include "regex.h"

// The largest count between braces, as in the GNU C library.
enum { END = -1, MOST_REPEATS = 32767 };

typedef struct Parser {
  Place at;
  Value pattern;
  int64_t position;
  Tree tree;
  int depth;
  int group_count;
  unsigned closed_groups;  // one bit for each that a back-reference can name
} Parser;

// A named class, and the first and last byte of each of its ranges.
static const struct {
  const char *name;
  const char *ranges;
  size_t length;
} CLASSES[] = {
    {"alnum", "09AZaz", 6}, {"alpha", "AZaz", 4},       {"blank", "\t\t  ", 4},
    {"digit", "09", 2},     {"cntrl", "\0\37\177\177", 4}, {"graph", "!~", 2},
    {"lower", "az", 2},     {"print", " ~", 2},         {"punct", "!/:@[`{~", 8},
    {"space", "\t\r  ", 4}, {"upper", "AZ", 2},         {"xdigit", "09AFaf", 6},
};

static _Noreturn void fail(const Parser *parser, const char *problem) {
  regex_fail(parser->at, parser->pattern, problem);
}

static int peek(const Parser *parser, int ahead) {
  int64_t index = parser->position + ahead;
  return index < pt_length(parser->pattern) ? (uint8_t) pt_bytes(parser->pattern)[index] : END;
}

static int take(Parser *parser) {
  return (uint8_t) pt_bytes(parser->pattern)[parser->position++];
}

static bool take_if(Parser *parser, int wanted) {
  bool found = peek(parser, 0) == wanted;
  parser->position += found;
  return found;
}

// Emacs writes parentheses and bars that are operators with a backslash.
static bool at_operator(const Parser *parser, int sign) {
  return lama_is_1_30 ? peek(parser, 0) == sign : peek(parser, 0) == '\\' && peek(parser, 1) == sign;
}

static bool take_operator(Parser *parser, int sign) {
  bool found = at_operator(parser, sign);
  parser->position += !found ? 0 : lama_is_1_30 ? 1 : 2;
  return found;
}

static int add(Parser *parser, Node node) {
  node.previous = NONE;
  PT_APPEND(parser->tree, node);
  return (int) parser->tree.count - 1;
}

static int add_anchor(Parser *parser, Anchor anchor) {
  return add(parser, (Node){.kind = ANCHOR, .number = (int) anchor});
}

// Makes `node` the sibling after `last`.
static int follow(Parser *parser, int last, int node) {
  parser->tree.items[node].previous = last;
  return node;
}

// Sets of bytes

static void include(ByteSet *set, int first, int last) {
  for (int byte = first; byte <= last; byte++) {
    set_bit(set->bits, (size_t) byte);
  }
}

static bool include_class(ByteSet *set, const char *name, size_t length) {
  for (size_t i = 0; i < sizeof CLASSES / sizeof CLASSES[0]; i++) {
    if (strlen(CLASSES[i].name) == length && memcmp(CLASSES[i].name, name, length) == 0) {
      for (size_t j = 0; j < CLASSES[i].length; j += 2) {
        include(set, CLASSES[i].ranges[j], CLASSES[i].ranges[j + 1]);
      }
      return true;
    }
  }
  return false;
}

static int add_set(Parser *parser, ByteSet set, bool is_complement) {
  for (size_t i = 0; i < BYTE_VALUES / 64 && is_complement; i++) {
    set.bits[i] = ~set.bits[i];
  }
  return add(parser, (Node){.kind = BYTES, .bytes = set});
}

static int add_byte(Parser *parser, int byte, bool is_complement) {
  ByteSet set = {{0}};
  include(&set, byte, byte);
  return add_set(parser, set, is_complement);
}

static int add_class(Parser *parser, bool is_word, bool is_complement) {
  ByteSet set = {{0}};
  for (int byte = 0; byte < BYTE_VALUES; byte++) {
    if (is_word ? regex_side_of((uint8_t) byte) == WORD : lama_is_space(byte)) {
      include(&set, byte, byte);
    }
  }
  return add_set(parser, set, is_complement);
}

static bool at_named_item(const Parser *parser) {
  int mark = peek(parser, 1);
  return lama_is_1_30 && peek(parser, 0) == '[' && (mark == ':' || mark == '.' || mark == '=');
}

static void named_class(Parser *parser, ByteSet *set) {
  take(parser);
  int mark = take(parser);
  if (mark != ':') {
    fail(parser, mark == '.' ? "`[.x.]` is not supported" : "`[=x=]` is not supported");
  }
  const char *name = pt_bytes(parser->pattern) + parser->position;
  size_t length = strcspn(name, ":]");
  parser->position += (int64_t) length;
  if (!take_if(parser, ':') || !take_if(parser, ']') || !include_class(set, name, length)) {
    fail(parser, "unknown character class");
  }
}

// For Emacs a backwards range is merely empty.
static void range(Parser *parser, ByteSet *set) {
  int first = take(parser);
  int last = first;
  if (peek(parser, 0) == '-' && peek(parser, 1) != ']' && peek(parser, 1) != END) {
    take(parser);
    if (at_named_item(parser)) {
      fail(parser, "a range cannot end in a class");
    }
    last = take(parser);
  }
  if (lama_is_1_30 && last < first) {
    fail(parser, "the range runs backwards");
  }
  include(set, first, last);
}

static int brackets(Parser *parser) {
  bool is_complement = take_if(parser, '^');
  ByteSet set = {{0}};
  do {
    if (peek(parser, 0) == END) {
      fail(parser, "`[` is never closed");
    }
    (at_named_item(parser) ? named_class : range)(parser, &set);
  } while (!take_if(parser, ']'));
  return add_set(parser, set, is_complement);
}

// Repeats

static bool at_repeat(const Parser *parser) {
  int next = peek(parser, 0);
  return next == '*' || next == '+' || next == '?' || (lama_is_1_30 && next == '{');
}

// Reads digits, if there are any. All numbers that are too large come out the same.
static int count(Parser *parser) {
  int number = NONE;
  while (lama_is_digit(peek(parser, 0))) {
    number = 10 * (number == NONE ? 0 : number) + take(parser) - '0';
    number = number > MOST_REPEATS ? MOST_REPEATS + 1 : number;
  }
  return number;
}

static void counts(Parser *parser, Node *repeat) {
  int least = count(parser);
  bool has_comma = take_if(parser, ',');
  int most = has_comma ? count(parser) : least;
  if ((least == NONE && !has_comma) || !take_if(parser, '}')) {
    fail(parser, "`{` does not start a count");
  }
  if (least > MOST_REPEATS || most > MOST_REPEATS) {
    fail(parser, "the count is too large");
  }
  if (most != NONE && least > most) {
    fail(parser, "the minimum is above the maximum");
  }
  repeat->number = least == NONE ? 0 : least;
  repeat->most = most;
}

static int repeat(Parser *parser, int body) {
  int sign = take(parser);
  Node node = {.kind = REPEAT, .last_child = body, .number = sign == '+'};
  node.most = sign == '?' ? 1 : NONE;
  if (sign == '{') {
    counts(parser, &node);
  }
  return add(parser, node);
}

// The grammar

static int choice(Parser *parser);

static int group(Parser *parser) {
  pt_check_stack(parser->at);
  int number = ++parser->group_count;
  parser->depth++;
  int body = choice(parser);
  parser->depth--;
  if (!take_operator(parser, ')')) {
    fail(parser, lama_is_1_30 ? "`(` is never closed" : "`\\(` is never closed");
  }
  parser->closed_groups |= number <= MOST_RECALLED_GROUP ? 1u << number : 0;
  return add(parser, (Node){.kind = GROUP, .last_child = body, .number = number});
}

static int back_reference(Parser *parser, int number) {
  if (!(parser->closed_groups >> number & 1)) {
    char problem[64];
    snprintf(problem, sizeof problem, "`\\%d` refers to no earlier group", number);
    fail(parser, problem);
  }
  return add(parser, (Node){.kind = BACK_REFERENCE, .number = number});
}

static int escape(Parser *parser) {
  if (peek(parser, 0) == END) {
    fail(parser, "the pattern ends in a backslash");
  }
  int next = take(parser);
  switch (next) {
    case 'w':
    case 'W': return add_class(parser, true, next == 'W');
    case 's':
    case 'S': return add_class(parser, false, next == 'S');
    case 'b': return add_anchor(parser, WORD_BOUNDARY);
    case 'B': return add_anchor(parser, NO_WORD_BOUNDARY);
    case '<': return add_anchor(parser, WORD_START);
    case '>': return add_anchor(parser, WORD_END);
    case '`': return add_anchor(parser, SUBJECT_START);
    case '\'': return add_anchor(parser, SUBJECT_END);
    default:
      return next >= '1' && next <= '9' ? back_reference(parser, next - '0')
                                        : add_byte(parser, next, false);
  }
}

// In the extended dialect, a parenthesis that closes nothing is an ordinary byte.
static bool ends_sequence(const Parser *parser) {
  return peek(parser, 0) == END || at_operator(parser, '|') ||
         (at_operator(parser, ')') && (parser->depth > 0 || !lama_is_1_30));
}

static int atom(Parser *parser, bool is_first) {
  if (take_operator(parser, '(')) {
    return group(parser);
  }
  if (lama_is_1_30 && at_repeat(parser)) {
    char problem[64];
    snprintf(problem, sizeof problem, "`%c` has nothing to repeat", peek(parser, 0));
    fail(parser, problem);
  }
  int next = take(parser);
  if (next == '^' && (lama_is_1_30 || is_first)) {
    return add_anchor(parser, lama_is_1_30 ? SUBJECT_START : LINE_START);
  }
  if (next == '$' && (lama_is_1_30 || ends_sequence(parser))) {
    return add_anchor(parser, lama_is_1_30 ? SUBJECT_END : LINE_END);
  }
  switch (next) {
    case '.': return add_byte(parser, lama_is_1_30 ? '\0' : '\n', true);
    case '[': return brackets(parser);
    case '\\': return escape(parser);
    default: return add_byte(parser, next, false);
  }
}

// sequence = { anchor | atom { repeat } }
static int sequence(Parser *parser) {
  int last = NONE;
  while (!ends_sequence(parser)) {
    int part = atom(parser, last == NONE);
    while (parser->tree.items[part].kind != ANCHOR && at_repeat(parser)) {
      part = repeat(parser, part);
    }
    last = follow(parser, last, part);
  }
  return add(parser, (Node){.kind = SEQUENCE, .last_child = last});
}

// choice = sequence { "|" sequence }
static int choice(Parser *parser) {
  int first = sequence(parser);
  int last = first;
  while (take_operator(parser, '|')) {
    last = follow(parser, last, sequence(parser));
  }
  return last == first ? first : add(parser, (Node){.kind = CHOICE, .last_child = last});
}

Tree regex_parse(Place at, Value pattern) {
  Parser parser = {.at = at, .pattern = pattern};
  choice(&parser);
  if (at_operator(&parser, ')')) {
    fail(&parser, "`\\)` closes no group");
  }
  return parser.tree;
}
