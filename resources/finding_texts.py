"""Finding the texts for users in Python source, with a numbered hole for each value that an f-string puts in."""

import ast
import re
from collections.abc import Iterator
from itertools import product

Parts = tuple[str | ast.expr, ...]  # Literal text, and the expressions between.
_MOST_VARIANTS = 12
_MOST_HOLES = 9
# What these are given is for the program, or for its developers.
_SILENT_CALLS = frozenset(
    {"compile", "fullmatch", "match", "sub", "findall", "search", "split", "maketrans", "strftime", "TypeVar"}
    | {"ValueError", "AssertionError", "RuntimeError", "TypeError", "KeyError", "QKeySequence", "setStyleSheet"}
    | {"filterwarnings", "inherits", "ArgumentParser", "add_argument", "startswith", "endswith", "partition"}
    | {"removesuffix", "removeprefix", "getattr", "environ", "rpartition"}
)
_SILENT_KEYWORDS = ("aliases", "synonyms")
_PROSE = re.compile(r"^[&(]?[A-Z][a-z&]|^[Aa] [a-z]|[A-Za-z]{2}[,.:]? \(?[a-z%\"]|%\d\)?[,.:]? \(?[a-z]{2}")
_CODE = re.compile(r"^#|[<{}]|\w=\"|\\|^[A-Z][a-z]+[A-Z]\w*$")


def _called(node: ast.AST) -> str:
    if not isinstance(node, ast.Call):
        return ""
    return node.func.attr if isinstance(node.func, ast.Attribute) else getattr(node.func, "id", "")


def _is_text(node: ast.AST) -> bool:
    match node:
        case ast.Constant(value=str()) | ast.JoinedStr():
            return True
        case ast.BinOp(op=ast.Add() | ast.Mult()):
            return _is_text(node.left) or _is_text(node.right)
        case ast.IfExp():
            return _is_text(node.body) and _is_text(node.orelse)
    return False


def _variants(node: ast.expr) -> list[Parts]:
    """Each text that it can give: `"pipeline" + "s" * many` has two."""
    match node:
        case ast.Constant(value=str() as text):
            return [(text,)]
        case ast.FormattedValue():
            return _variants(node.value)
        case ast.IfExp() if _is_text(node):
            return _variants(node.body) + _variants(node.orelse)
        case ast.BinOp(op=ast.Mult()) if _is_text(node):
            return [(), *_variants(node.left if _is_text(node.left) else node.right)]
        case ast.BinOp(op=ast.Add()) if _is_text(node):
            pieces = [node.left, node.right]
        case ast.JoinedStr():
            pieces = node.values
        case _:
            return [(node,)]
    return [sum(choice, ()) for choice in product(*map(_variants, pieces))][:_MOST_VARIANTS]


def _lines(parts: Parts) -> Iterator[tuple[str, str]]:
    """Each line's template, and what its holes hold."""
    text, holes = "", list[str]()
    for part in (*parts, "\n"):
        if not isinstance(part, str):
            holes.append(ast.unparse(part))
            text += f"%{len(holes)}"
            continue
        first, *others = part.split("\n")
        text += first
        for other in others:
            if len(holes) <= _MOST_HOLES:
                yield text.strip(), "; ".join(f"%{n} = {hole}" for n, hole in enumerate(holes, 1))
            text, holes = other, []


def _counted(node: ast.Call) -> Iterator[tuple[str, str]]:
    """Its noun stands after a number, where Persian has no plural."""
    nouns = [each.value for each in node.args[1:] if isinstance(each, ast.Constant) and isinstance(each.value, str)]
    for noun in [*nouns, f"{nouns[0]}s"][:2] if nouns else ():
        yield f"%1 {noun}", "%1 = a count"


def texts_in(node: ast.AST) -> Iterator[tuple[str, str]]:
    """Each with a note for the translator. A single word in lower case is taken for a key, and left out."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    is_silent = isinstance(node, ast.keyword) and node.arg in _SILENT_KEYWORDS
    if is_docstring or is_silent or _called(node) in _SILENT_CALLS or isinstance(node, ast.Assert):
        return
    types = [getattr(node, name, None) for name in ("annotation", "returns")]
    children: list[ast.AST] = [child for child in ast.iter_child_nodes(node) if child not in types]
    if isinstance(node, ast.expr) and _is_text(node):
        variants = _variants(node)
        for text, note in (line for parts in variants for line in _lines(parts)):
            if _PROSE.search(text) and not _CODE.search(text):
                yield text, note
        children = list({id(p): p for parts in variants for p in parts if not isinstance(p, str)}.values())
    elif isinstance(node, ast.Call) and _called(node) == "counted":
        yield from _counted(node)
        children = list(node.args[:1])
    for child in children:
        yield from texts_in(child)
