"""Every wording key and message id that the source can ask for, found without running it.

A call of `words`, or of one of `_ROOTS`, is a use. A function that builds such a key from its own
parameters is a wrapper, and each call of it is a use too. What cannot be known matches anything.
"""

import ast
import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from drawgear.core import messages, wording
from tests.support.source_values import FUNCTIONS, UNKNOWN, Program

WORDING = "wording"
MESSAGES = "messages"
_PROBLEM = (".cause", ".remedy")
# The catalogue, the place of the key among the arguments, and the endings that are added to it.
_ROOTS = {
    ("drawgear.core.wording", "Term"): (WORDING, 0, ("",)),
    ("drawgear.core.messages", "message"): (MESSAGES, 0, ("",)),
    ("drawgear.core.errors", "problem"): (MESSAGES, 1, _PROBLEM),
    ("drawgear.core.errors", "refusal"): (MESSAGES, 1, _PROBLEM),
}
_ANY = (UNKNOWN,)


class Either(NamedTuple):
    """`first or second`, of two parameters."""

    first: ast.arg
    second: ast.arg


@dataclass(frozen=True)
class Use:
    catalogue: str
    key: tuple  # of texts, parameters (ast.arg), Eithers and UNKNOWN
    supplied: frozenset | None  # the placeholders that get a value; None if that is not known
    forwards: ast.arg | None = None  # the **parameter that brings more of them

    @property
    def parameters(self):
        return {self.forwards, *(part.first if isinstance(part, Either) else part for part in self.key)}

    @property
    def shown(self):
        return "".join(part if isinstance(part, str) else "*" for part in self.key)


def needed(catalogue, text):
    placeholder = wording.PLACEHOLDER if catalogue == WORDING else messages.PLACEHOLDER
    return {found[1] for found in placeholder.finditer(text)}


def faults(uses, catalogues):
    """Of `uses`, as `Scanner.all_uses` gives them, against the entries of each catalogue."""
    found = set()
    for call, use in uses:
        entries = catalogues[use.catalogue]
        keys = [use.shown] if use.shown in entries else []
        if "*" in use.shown:
            pattern = re.compile(".*".join(map(re.escape, use.shown.split("*"))))
            keys = list(filter(pattern.fullmatch, entries))
        place = f"{call.module_name}:{call.lineno}"
        if not keys:
            found.add(f"{place}: {use.catalogue} has no {use.shown}")
        elif use.supplied is not None and not use.forwards:
            lacking = min((needed(use.catalogue, entries[key]) - use.supplied for key in keys), key=len)
            if lacking:
                found.add(f"{place}: {use.shown} needs {', '.join(sorted(lacking))}")
    return sorted(found)


class Scanner(Program):
    def __init__(self, sources):
        super().__init__(sources)
        self._passed_on = {}

    def all_uses(self):
        return [(call, use) for call in self.calls for use in self._uses(call.func, call.args, call.keywords)]

    def _uses(self, callee, arguments, keywords):
        found = self._called(callee, arguments, keywords)
        # An empty name stands for "no entry", and the caller tests for it.
        return [use for use in found if use.shown.strip("*") and not use.shown.endswith(".") and use.shown[0] != "."]

    def _called(self, callee, arguments, keywords):
        name = getattr(callee, "id", None) or getattr(callee, "attr", None)
        targets = self.values(callee)
        if name == "words" and not isinstance(targets[0], FUNCTIONS):
            return self._asked(WORDING, [arguments[:1]], keywords)
        found = []
        for target in targets:
            match target:
                case ast.Call(func=ast.Attribute(attr="wording"), args=[table]):
                    found += self._asked(WORDING, [[table, ".", key] for key in arguments[:1]], keywords)
                case ast.Call(func=ast.Name(id="partial"), args=[inner, *first]):
                    found += self._called(inner, first + arguments, target.keywords + keywords)
                case ast.arg(arg="say"):  # what `wording` gave to the caller, for a table unknown here
                    found += self._asked(WORDING, [[UNKNOWN, ".", key] for key in arguments[:1]], keywords)
                case ast.FunctionDef() | ast.ClassDef() if (target.module_name, target.name) in _ROOTS:
                    catalogue, place, endings = _ROOTS[target.module_name, target.name]
                    keys = [[key, ending] for key in arguments[place : place + 1] for ending in endings]
                    found += self._asked(catalogue, keys, keywords)
                case ast.FunctionDef() | ast.Lambda():
                    found += self._through(target, arguments, keywords)
                case ast.ClassDef():
                    for method in target.body:
                        if getattr(method, "name", "") == "__init__":
                            found += self._through(method, [UNKNOWN, *arguments], keywords)
                case _ if isinstance(callee, ast.Attribute):
                    found += self._through_method(callee, arguments, keywords)
        return found

    def _asked(self, catalogue, keys, keywords):
        supplied, forwards = self._supplied(keywords)
        return [
            Use(catalogue, key, supplied, forwards)
            for parts in keys
            for key in _joined([self._texts(part) for part in parts])
        ]

    def _supplied(self, keywords):
        supplied = frozenset(keyword.arg for keyword in keywords if keyword.arg)
        spread = [keyword.value for keyword in keywords if not keyword.arg]
        if not spread:
            return supplied, None
        source, *others = (value for each in spread for value in self.values(each))
        if not others and isinstance(source, ast.arg) and _is_only_spread(source):
            return supplied, source
        return None, None

    def _texts(self, node, depth=0):
        """The keys, or parts of one, that an expression may give."""
        if isinstance(node, str):
            return [(node,)]
        found = []
        for value in self.values(node, depth):
            match value:
                case ast.Constant(value=None):
                    found.append(("",))
                case ast.Constant(value=str() | int()):
                    found.append((str(value.value),))
                case ast.JoinedStr():
                    found += _joined([self._texts(part, depth + 1) for part in value.values])
                case ast.FormattedValue(conversion=-1, format_spec=None):
                    found += self._texts(value.value, depth + 1)
                case ast.BinOp(op=ast.Add()):
                    found += _joined([self._texts(side, depth + 1) for side in (value.left, value.right)])
                case ast.BoolOp(op=ast.Or(), values=[first, second]):
                    choices = self._texts(first, depth + 1)
                    fallbacks = self._texts(second, depth + 1)
                    match choices, fallbacks:
                        case [(ast.arg() as one,)], [(ast.arg() as other,)]:
                            found.append((Either(one, other),))
                        case _:
                            found += _or(choices, fallbacks)
                case ast.arg():
                    found.append((value,))
                case _:
                    found.append(_ANY)
        return list(dict.fromkeys(found))

    def _through_method(self, callee, arguments, keywords):
        """The object's class is unknown, so a use counts only if every method of that name makes it."""
        methods = self.methods.get(callee.attr, [])
        methods = [method for method in methods if method.module_name == callee.module_name] or methods
        each = []
        for method in methods:
            is_static = any(getattr(decorator, "id", "") == "staticmethod" for decorator in method.decorator_list)
            each.append(self._through(method, arguments if is_static else [UNKNOWN, *arguments], keywords))
        return [use for uses in each for use in uses if all(use.shown in {u.shown for u in other} for other in each)]

    def _through(self, function, arguments, keywords):
        """The uses that a wrapper makes for this call."""
        uses = self._wrapped(function)
        if not uses:
            return []
        given = _bind(function.args, arguments, keywords)
        named = {parameter.arg for parameter in (*function.args.args, *function.args.kwonlyargs)}
        extra, forwards = self._supplied([keyword for keyword in keywords if keyword.arg not in named])
        found = []
        for use in uses:
            if use.forwards and use.forwards is function.args.kwarg:
                is_known = use.supplied is not None and extra is not None
                use = replace(use, supplied=use.supplied | extra if is_known else None, forwards=forwards)
            parts = [self._filled(part, given) for part in use.key]
            found += (replace(use, key=key) for key in _joined(parts))
        return found

    def _filled(self, part, given):
        if isinstance(part, Either):
            return _or(self._filled(part.first, given), self._filled(part.second, given))
        return self._texts(given[part]) if part in given else [(part,)]

    def _wrapped(self, function):
        """The uses inside a function that depend on its parameters."""
        if function not in self._passed_on:
            self._passed_on[function] = []  # ends a recursion
            own = {node for node in ast.iter_child_nodes(function.args) if isinstance(node, ast.arg)}
            calls = (node for node in ast.walk(function) if isinstance(node, ast.Call) and not _is_fallback(node))
            uses = (use for call in calls for use in self._called(call.func, call.args, call.keywords))
            self._passed_on[function] = list(dict.fromkeys(use for use in uses if own & use.parameters))
        return self._passed_on[function]


def _or(choices, fallbacks):
    return [each for choice in choices for each in (fallbacks if choice == ("",) else [choice])]


def _is_fallback(call):
    """As in `symbol or words(...)`, which only some callers reach."""
    parent = call.parent
    return isinstance(parent, ast.BoolOp) and isinstance(parent.op, ast.Or) and call is not parent.values[0]


def _joined(parts):
    """Each choice of each part, with the other parts' choices left open: they may depend on each other."""
    fixed = [choices[0] if len(choices) == 1 else _ANY for choices in parts]
    rows = [
        [*fixed[:index], choice, *fixed[index + 1 :]]
        for index, choices in enumerate(parts)
        if len(choices) > 1
        for choice in choices
    ]
    return [tuple(piece for part in row for piece in part) for row in rows or [fixed]]


def _bind(signature, arguments, keywords):
    """The expression that each parameter gets."""
    positional = signature.posonlyargs + signature.args
    given = dict.fromkeys(node for node in ast.iter_child_nodes(signature) if isinstance(node, ast.arg))
    is_spread = any(isinstance(each, ast.Starred) for each in arguments) or not all(each.arg for each in keywords)
    if not is_spread:
        given.update(zip(positional[::-1], signature.defaults[::-1], strict=False))
        given.update(zip(signature.kwonlyargs, signature.kw_defaults, strict=True))
    for parameter, argument in zip(positional, arguments, strict=False):
        if isinstance(argument, ast.Starred):
            break
        given[parameter] = argument
    by_name = {keyword.arg: keyword.value for keyword in keywords}
    for parameter in (*signature.args, *signature.kwonlyargs):
        if parameter.arg in by_name:
            given[parameter] = by_name[parameter.arg]
    return given


def _is_only_spread(parameter):
    """Whether it is a **parameter that its function passes on untouched."""
    signature = parameter.parent
    names = (node for node in ast.walk(signature.parent) if getattr(node, "id", "") == parameter.arg)
    return parameter is signature.kwarg and all(isinstance(name.parent, ast.keyword) for name in names)
