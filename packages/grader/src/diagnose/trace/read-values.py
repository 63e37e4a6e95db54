# Runs inside gdb, which attach-gdb.c has attached to a process at its crash. It evaluates the expressions that
# debugger.ts asks for in the student's innermost frame. attach-gdb.c also sets SHADOW_SCALE and SHADOW_OFFSET, which say
# where AddressSanitizer keeps the state of each byte, and are 0 without it.
#
# An explanation must be the same on every run, so no address is shown, and no number that may be a part of one.
import json

import gdb

MAX_TEXT = 40
MAX_DIGITS = 7
MAX_FRAMES = 200
FREED = 0xFD

with open(".mm-values-request.json", encoding="utf-8") as file:
    request = json.load(file)


def is_own(symtab):
    return symtab is not None and any(symtab.fullname().endswith("/work/" + path) for path in request["files"])


def own_frame():
    frame = gdb.newest_frame()
    for _ in range(MAX_FRAMES):
        if is_own(frame.find_sal().symtab):
            return frame
        frame = frame.older()


def is_own_variable(name):
    symbol, is_member = gdb.lookup_symbol(name)
    if is_member or name == "this":
        return True
    return symbol is not None and (symbol.is_variable or symbol.is_argument) and is_own(symbol.symtab)


def byte_at(address):
    return bytes(gdb.selected_inferior().read_memory(address, 1))[0]


def poison_at(address):
    """AddressSanitizer's code for why this byte must not be used, or 0. A small code counts a group's usable bytes."""
    code = byte_at((address >> SHADOW_SCALE) + SHADOW_OFFSET) if SHADOW_SCALE else 0
    return 0 if address % (1 << SHADOW_SCALE) < code < 0x80 else code


def text_at(address, size):
    """None unless the bytes are text that ends within `size`."""
    text = bytearray()
    while len(text) < size and not poison_at(address + len(text)):
        byte = byte_at(address + len(text))
        if byte == 0 or len(text) == MAX_TEXT:
            decoded = text.decode("utf-8", "ignore" if byte else "replace")
            if not all(char in "\t\r\n" or (char.isprintable() and char != "\ufffd") for char in decoded):
                return None
            return json.dumps(decoded, ensure_ascii=False) + ("…" if byte else "")
        text.append(byte)


def is_char(kind):
    return kind.strip_typedefs().unqualified().name == "char"


def show_pointer(address, target):
    if address == 0:
        return "NULL"
    try:
        byte_at(address)
        if poison_at(address) == FREED:
            return "a pointer to freed memory"
        return (is_char(target) and text_at(address, MAX_TEXT + 1)) or "not NULL"
    except (gdb.error, OverflowError):
        return "an invalid pointer"


def show_integer(number, kind):
    if is_char(kind) and 32 <= number < 127:
        return "%d '%c'" % (number, number)
    # An unsigned number that has wrapped round below zero is worth seeing.
    if min(abs(number), 2 ** (8 * kind.sizeof) - number) < 10**MAX_DIGITS:
        return str(number)
    return "a number of more than %d digits" % MAX_DIGITS


def show(value):
    if value.type.code == gdb.TYPE_CODE_REF:
        value = value.referenced_value()
    kind = value.type.strip_typedefs()
    if value.is_optimized_out or (value.address is not None and poison_at(int(value.address))):
        return None
    if kind.code == gdb.TYPE_CODE_PTR:
        return show_pointer(int(value), kind.target())
    if kind.code == gdb.TYPE_CODE_ARRAY and is_char(kind.target()):
        return text_at(int(value.address), kind.sizeof)
    if kind.code in (gdb.TYPE_CODE_INT, gdb.TYPE_CODE_CHAR):
        return show_integer(int(value), kind)
    if kind.code == gdb.TYPE_CODE_ENUM:
        return next((field.name for field in kind.fields() if field.enumval == int(value)), None)
    if kind.code == gdb.TYPE_CODE_BOOL:
        return "true" if value else "false"
    # The bits of an address, read as a floating-point number, are tiny or huge.
    if kind.code == gdb.TYPE_CODE_FLT and (float(value) == 0 or 1e-12 < abs(float(value)) < 1e12):
        return "%g" % float(value)


def evaluate(expression):
    try:
        if all(is_own_variable(name) for name in expression["variables"]):
            return show(gdb.parse_and_eval(expression["text"]))
    except Exception:  # Memory that cannot be read, or an operator that C++ would have to call.
        return None


frame = own_frame()
frame.select()
place = frame.find_sal()
values = [evaluate(expression) for expression in request["expressions"]]
with open(".mm-values.json", "w", encoding="utf-8") as file:
    json.dump({"path": place.symtab.fullname(), "line": place.line, "values": values}, file)
