// The file functions of `Std`.
#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "console.h"
#include "support.h"

enum { CHUNK_BYTES = 1 << 16 };

// The bytes of what `fopen` gives. Programs can only write to it and close it.
typedef struct File {
  char kind;
  bool is_writable;
  FILE *stream;  // NULL once it is closed
  char name[];
} File;

void lama_fail_on(Place at, const char *function, const char *name, const char *reason) {
  pt_fail(at, "%s (\"%s\"): %s", function, name, reason);
}

static Value new_file(Place at, const char *name, FILE *stream, bool is_writable) {
  Value handle = pt_new_sized(at, PT_FOREIGN, (int64_t) (sizeof(File) + strlen(name) + 1));
  File *file = (File *) pt_bytes(handle);
  file->kind = LAMA_FILE;
  file->is_writable = is_writable;
  file->stream = stream;
  memcpy(file->name, name, strlen(name) + 1);
  return handle;
}

static Value standard_output;
static Value standard_error;

static Value standard_file(Place at, Value *root, const char *name, FILE *stream) {
  if (*root == 0) {
    *root = new_file(at, name, stream, true);
    pt_add_root(root);
  }
  return *root;
}

Value FileAccess_stdout(Place at) {
  return standard_file(at, &standard_output, "stdout", stdout);
}

Value FileAccess_stderr(Place at) {
  return standard_file(at, &standard_error, "stderr", stderr);
}

static bool has_nul(Value string) {
  return strlen(pt_bytes(string)) < (size_t) pt_length(string);
}

// A name that holds a NUL byte must not open the file that is named by its start.
static FILE *open_stream(Value name, const char *mode) {
  errno = EINVAL;
  return has_nul(name) ? NULL : fopen(pt_bytes(name), mode);
}

static bool is_mode(const char *mode) {
  static const char *const SUFFIXES[] = {"", "+", "b", "+b", "b+"};
  for (size_t i = 0; i < sizeof SUFFIXES / sizeof SUFFIXES[0] && mode[0] != '\0'; i++) {
    if (strchr("rwa", mode[0]) != NULL && strcmp(mode + 1, SUFFIXES[i]) == 0) {
      return true;
    }
  }
  return false;
}

Value FileAccess_fopen(Place at, Value name, Value mode) {
  const char *path = lama_string(at, "fopen", name);
  const char *how = lama_string(at, "fopen", mode);
  errno = EINVAL;
  FILE *stream = is_mode(how) && !has_nul(mode) ? open_stream(name, how) : NULL;
  if (stream == NULL) {
    pt_fail(at, "fopen (\"%s\", \"%s\"): %s", path, how, strerror(errno));
  }
  return new_file(at, path, stream, how[0] != 'r' || strchr(how, '+') != NULL);
}

static File *to_file(Place at, const char *function, Value value) {
  if (!lama_is_foreign(value, LAMA_FILE)) {
    lama_fail_expected(at, function, "file", value, NULL);
  }
  return (File *) pt_bytes(value);
}

static void require_open(Place at, const char *function, const File *file) {
  if (file->stream == NULL) {
    lama_fail_on(at, function, file->name, "the file is closed");
  }
}

void FileAccess_fclose(Place at, Value value) {
  File *file = to_file(at, "fclose", value);
  require_open(at, "fclose", file);
  FILE *stream = file->stream;
  file->stream = NULL;
  if (stream != stdout && stream != stderr && fclose(stream) != 0) {
    lama_fail_on(at, "fclose", file->name, strerror(errno));
  }
}

void FileAccess_fprintf(Place at, Value value, Value format, Value arguments) {
  const File *file = to_file(at, "fprintf", value);
  Buffer text;
  lama_format(&text, at, "fprintf", format, arguments);
  require_open(at, "fprintf", file);
  if (!file->is_writable) {
    lama_fail_on(at, "fprintf", file->name, "the file is open for reading only");
  } else if (file->stream == stdout) {
    pt_write(at, text.bytes, text.size);
  } else if (file->stream == stderr) {
    pt_write_error(at, text.bytes, text.size);
  } else if (fwrite(text.bytes, 1, text.size, file->stream) != text.size) {
    lama_fail_on(at, "fprintf", file->name, strerror(errno));
  }
  pt_close_buffer(&text);
}

Value FileAccess_fread(Place at, Value name) {
  const char *path = lama_string(at, "fread", name);
  FILE *stream = open_stream(name, "r");
  Buffer contents;
  pt_open_buffer(&contents, at);
  while (stream != NULL && !feof(stream) && !ferror(stream)) {
    size_t count = fread(pt_extend(&contents, CHUNK_BYTES), 1, CHUNK_BYTES, stream);
    contents.size -= CHUNK_BYTES - count;
  }
  if (stream == NULL || ferror(stream)) {
    lama_fail_on(at, "fread", path, strerror(errno));
  }
  fclose(stream);
  return pt_buffer_to_bytes(&contents);
}

void FileAccess_fwrite(Place at, Value name, Value contents) {
  const char *path = lama_string(at, "fwrite", name);
  const char *bytes = lama_string(at, "fwrite", contents);
  size_t length = (size_t) pt_length(contents);
  FILE *stream = open_stream(name, "w");
  if (stream == NULL || fwrite(bytes, 1, length, stream) != length || fclose(stream) != 0) {
    lama_fail_on(at, "fwrite", path, strerror(errno));
  }
}

bool FileAccess_fexists(Place at, Value name) {
  const char *path = lama_string(at, "fexists", name);
  return !has_nul(name) && access(path, R_OK) == 0;
}
