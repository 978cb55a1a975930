"""Teaches gdb about Lama. Every executable that is built with -g holds this script.

It only reads the program's memory, in the layout of value.h, so it also works on a core file.
"""
import itertools
import re

import gdb
from gdb.FrameDecorator import FrameDecorator

WORD = 8
BYTES, CLOSURE, ARRAY, TAGGED = 1, 5, 13, 15
CONS_HEADER = 2 << 8 | TAGGED
# `print` and backtraces show a value briefly. `pp` stops only where a cycle would never end.
BRIEF, WHOLE = 200, 1000000
GENERATED = "<generated>"
# The functions of the runtime through which one Lama function calls another.
CALLING = ("pt_apply", "pt_resume", "pt_adapt")


def bytes_at(address, length):
    return bytes(gdb.selected_inferior().read_memory(address, length)) if length else b""


def word_at(address):
    return int.from_bytes(bytes_at(address, WORD), "little", signed=True)


def text_at(address):
    return gdb.Value(address).cast(gdb.lookup_type("char").pointer()).string("utf-8", "replace")


def field(boxed, index):
    return word_at(boxed + WORD * (index + 1))


def is_cons(value):
    return not value & 1 and word_at(value) == CONS_HEADER


def tag_text(tag):
    table = word_at(int(gdb.parse_and_eval("(long) &pt_tag_texts")))
    return text_at(word_at(table + WORD * tag))


def fields_between(opening, boxed, first, length, closing):
    yield opening
    for index in range(first, length):
        yield ", " if index > 0 else ""
        yield field(boxed, index)
    yield closing


def list_parts(rest):
    yield "{"
    while is_cons(rest):
        yield field(rest, 0)
        rest = field(rest, 1)
        yield ", " if is_cons(rest) else ""
    if not rest & 1:
        yield from (" : ", rest)
    yield "}"


def parts(value, limit):
    """Gives the texts, and the values between them, that show one value."""
    if value & 1:
        return [str(value >> 1)]
    header = word_at(value)
    kind, length, tag = header & 0xFF, header >> 8 & 0xFFFFFFFF, header >> 40
    if header == CONS_HEADER:
        return list_parts(value)
    if kind == BYTES:
        return ['"', bytes_at(value + WORD, min(length, limit)).decode("utf-8", "replace"), '"']
    if kind == ARRAY:
        return fields_between("[", value, 0, length, "]")
    if kind == TAGGED:
        name = tag_text(tag)
        return fields_between(name + " (", value, 0, length, ")") if length else [name]
    if kind == CLOSURE:
        name = text_at(word_at(field(value, 0) + WORD))
        return fields_between("<closure " + name, value, 1, length, ">")
    return [hex(value)]


def show(value, limit):
    """Shows a value as `string` does, but with a function's name for its code."""
    texts, size, unfinished = [], 0, [iter([value])]
    while unfinished and size <= limit:
        part = next(unfinished[-1], None)
        if part is None:
            unfinished.pop()
        elif isinstance(part, str):
            texts.append(part)
            size += len(part)
        else:
            unfinished.append(iter(parts(part, limit)))
    text = "".join(texts)
    return text if size <= limit else text[:limit] + "..."


def show_if_valid(value, limit):
    try:
        return show(int(value), limit)
    except gdb.MemoryError:
        return "<no value>"


class Shown:
    def __init__(self, text):
        self.text = text

    def to_string(self):
        return self.text


def printer_for(value):
    if value.type.name == "Value":
        return Shown(show_if_valid(value, BRIEF))
    is_struct = value.type.code == gdb.TYPE_CODE_STRUCT
    if str(value.type) == "Frame *" or (is_struct and value.type.keys()[:1] == ["head"]):
        return Shown("...")
    return None


def local_symbols(frame):
    """Gives the symbols of the frame's function, from the innermost scope outwards."""
    block = frame.block()
    while block is not None and not block.is_static:
        yield from block
        block = block.superblock


def captured_values():
    """Gives the name and the value of each variable that the selected function has captured."""
    frame = gdb.selected_frame()
    symbols = list(local_symbols(frame))
    by_name = {symbol.name: symbol for symbol in symbols}
    if "Captured" not in by_name:
        return []
    names = by_name["Captured"].value(frame).string().split()
    if "Closure" in by_name:
        closure = int(by_name["Closure"].value(frame))
        return [(name, field(closure, 1 + index)) for index, name in enumerate(names)]
    # A function that is called by its name gets them as its first arguments, after `Caller`.
    arguments = [symbol.value(frame) for symbol in symbols if symbol.is_argument]
    return list(zip(names, arguments[1:]))


def evaluate(expression):
    """Also knows the variables that live in a closure, and the names that C has to respell."""
    name = expression.strip()
    spelling = name.replace("'", "_") if name[:1].isalpha() else name
    known = {symbol.name for symbol in local_symbols(gdb.selected_frame())}
    if spelling not in known and spelling + "_" in known:
        spelling += "_"
    captured = dict(captured_values())
    if name in captured and spelling not in known:
        return captured[name]
    value = gdb.parse_and_eval(spelling)
    return value if value.type.name == "Value" else 2 * int(value) + 1


class PrintValue(gdb.Command):
    """Print a Lama value in full, as `string` shows it.
Usage: pp EXPRESSION"""

    def __init__(self):
        super().__init__("pp", gdb.COMMAND_DATA, gdb.COMPLETE_EXPRESSION)

    def invoke(self, argument, from_terminal):
        try:
            print(show_if_valid(evaluate(argument), WHOLE))
        except (gdb.error, RuntimeError) as problem:
            raise gdb.GdbError(str(problem)) from None


class PrintCaptured(gdb.Command):
    """Print a value that the running Lama function has captured, counted from 0, or all of them.
Usage: pc [INDEX]"""

    def __init__(self):
        super().__init__("pc", gdb.COMMAND_DATA)

    def invoke(self, argument, from_terminal):
        try:
            captured = captured_values()
            index = int(gdb.parse_and_eval(argument)) if argument else None
        except (gdb.error, RuntimeError) as problem:
            raise gdb.GdbError(str(problem)) from None
        if index is None:
            for number, (name, value) in enumerate(captured):
                print(f"{number}: {name} = {show_if_valid(value, BRIEF)}")
        elif 0 <= index < len(captured):
            print(show_if_valid(captured[index][1], WHOLE))
        else:
            raise gdb.GdbError(f"No captured value {index}: this function has {len(captured)}.")


def is_generated(frame):
    table = frame.find_sal().symtab
    return table is not None and table.filename.endswith(GENERATED)


class SourceFrame(FrameDecorator):
    """Leaves out the arguments that the compiler has added, whose names start with a capital."""

    def function(self):
        # In the library, a function's name comes after its number, and before that of a copy.
        name = self.inferior_frame().name()
        return re.sub(r"^F\d+_|\..*", "", name) if name else super().function()

    def frame_args(self):
        return [each for each in super().frame_args() or [] if each.symbol().name[0].islower()]


def is_in_program(decorator):
    return decorator.inferior_frame().name() != "pt_run"


def is_written(decorator):
    frame = decorator.inferior_frame()
    return not is_generated(frame) and not (frame.name() or "").startswith(CALLING)


class SourceFrames:
    """Ends a backtrace at the top level, and leaves out the functions that the compiler wrote."""

    name, priority, enabled = "lama", 100, True

    def filter(self, frames):
        running = itertools.takewhile(is_in_program, frames)
        return (SourceFrame(each) for each in running if is_written(each))


def step_past_generated_code():
    while gdb.selected_thread() is not None and is_generated(gdb.newest_frame()):
        gdb.execute("step")


def stop_once_a_function(breakpoint):
    """gdb would stop in each scope that has code of the line, as each branch of a `case` has."""
    seen = set()
    for location in sorted(getattr(breakpoint, "locations", []), key=lambda each: each.address):
        place = (location.source, location.function)
        if place in seen and location.source is not None and location.enabled:
            location.enabled = False
        seen.add(place)


def install(program):
    program.pretty_printers.append(printer_for)
    program.frame_filters[SourceFrames.name] = SourceFrames()
    gdb.events.breakpoint_created.connect(stop_once_a_function)
    gdb.events.breakpoint_modified.connect(stop_once_a_function)
    PrintValue()
    PrintCaptured()
    for command in ("step", "next"):
        gdb.execute(f"define hookpost-{command}\npython step_past_generated_code()\nend")
    # The program has one thread of its own, whose start and end are no news.
    gdb.execute("set print thread-events off")


install(gdb.current_objfile())
