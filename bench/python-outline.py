"""For each path on standard input, prints CPython's reading of the file as python-parser.js outlines prevet's."""

import ast
import json
import sys
import warnings

KINDS = {
    "Name": "name", "Attribute": "attribute", "Call": "call", "Subscript": "subscript", "Slice": "slice",
    "Await": "await", "Lambda": "lambda", "IfExp": "conditional", "UnaryOp": "unary", "BoolOp": "boolean",
    "Compare": "compare", "BinOp": "binary", "List": "list", "Set": "set", "Dict": "dict", "Tuple": "tuple",
    "Starred": "starred", "Yield": "yield", "YieldFrom": "yield", "NamedExpr": "walrus",
    "ListComp": "comprehension", "SetComp": "comprehension", "DictComp": "comprehension",
    "GeneratorExp": "comprehension", "Constant": "constant", "JoinedStr": "template",
}


def outline(text):
    lines = text.split("\n")
    starts = [0]
    for line in lines:
        starts.append(starts[-1] + len(line.encode("utf-16-le")) // 2 + 1)

    def offset(number, column):
        line = lines[number - 1]
        if not line.isascii():
            column = len(line.encode()[:column].decode().encode("utf-16-le")) // 2
        return starts[number - 1] + column

    def entry(node, parent):
        start, end = offset(node.lineno, node.col_offset), offset(node.end_lineno, node.end_col_offset)
        kind, detail = KINDS[type(node).__name__], ""
        if kind == "binary" and isinstance(parent, ast.BinOp) and offset(parent.lineno, parent.col_offset) == start:
            return None
        # prevet joins the literal parts of an f-string in its own way, and knows few names of characters.
        if kind in ("template", "constant") and isinstance(parent, (ast.JoinedStr, ast.FormattedValue)):
            return None
        if kind == "template" and all(isinstance(getattr(part, "value", ""), (str, ast.Constant)) for part in node.values):
            return None
        if kind == "constant" and any("\\N{" in line for line in lines[node.lineno - 1 : node.end_lineno]):
            return None
        if kind == "constant" and isinstance(node.value, (str, bytes)):
            kind, detail = "string", node.value if isinstance(node.value, str) else node.value.decode("latin1")
        elif kind in ("name", "attribute"):
            detail = node.id if kind == "name" else node.attr
        return f"{kind} {start} {end} {detail}"

    entries = []
    pending = [(ast.parse(text), None, -1)]
    for node, parent, within in pending:
        if isinstance(node, ast.stmt) and not lines[node.lineno - 1].startswith("elif", node.col_offset):
            start = offset(node.lineno, node.col_offset)
            entries.append(f"statement {start} in {within}")
            within = start
        elif type(node).__name__ in KINDS:
            entries.append(entry(node, parent))
        for child in ast.iter_child_nodes(node):
            if not isinstance(child, (ast.pattern, ast.type_param)):
                pending.append((child, node, within))
    return [one for one in entries if one]


warnings.simplefilter("ignore")
for path in sys.stdin.read().split("\n"):
    try:
        with open(path, encoding="utf-8-sig") as file:
            print(json.dumps([path, outline(file.read())]))
    except (SyntaxError, ValueError, RecursionError):
        print(json.dumps([path, None]))
