"""What an expression may stand for, as far as the source alone tells. Where it does not, the answer is UNKNOWN."""

import ast
from pathlib import Path

UNKNOWN = None
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)
_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_SEQUENCES = (ast.Tuple, ast.List, ast.Set)
_DEEPEST = 12


def sources_in(package: Path):
    """By module name."""
    return {
        ".".join(path.relative_to(package.parent).with_suffix("").parts).removesuffix(".__init__"): path.read_text(
            encoding="utf-8"
        )
        for path in sorted(package.rglob("*.py"))
    }


def ancestors(node):
    """Each enclosing node, with its child that leads here."""
    while parent := getattr(node, "parent", None):
        yield parent, node
        node = parent


def _names_in(node):
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}


def _statements_before(parent, child):
    """The nearest first."""
    for field in ("body", "orelse", "finalbody"):
        block = getattr(parent, field, None)
        if isinstance(block, list) and child in block:
            return block[: block.index(child)][::-1]
    return []


class Program:
    """Parsed modules, whose nodes know their `parent` and their `module_name`."""

    def __init__(self, sources):
        self.modules = {name: ast.parse(text) for name, text in sources.items()}
        self.calls = []
        self.methods = {}
        for name, tree in self.modules.items():
            for node in ast.walk(tree):
                node.module_name = name
                for child in ast.iter_child_nodes(node):
                    child.parent = node
                if isinstance(node, ast.Call):
                    self.calls.append(node)
                elif isinstance(node, ast.FunctionDef) and isinstance(node.parent, ast.ClassDef):
                    self.methods.setdefault(node.name, []).append(node)

    def values(self, node, depth=0):
        """Expressions, definitions, modules and parameters (ast.arg)."""
        if node is UNKNOWN or depth > _DEEPEST:
            return [UNKNOWN]
        match node:
            case ast.Name():
                found = self._bound(node, depth + 1)
            case ast.IfExp():
                found = [node.body, node.orelse]
            case ast.Subscript():
                tables = self.values(node.value, depth + 1)
                if not all(isinstance(table, ast.Dict) for table in tables):
                    return [UNKNOWN]
                if isinstance(node.slice, ast.Constant):
                    return [UNKNOWN]
                found = [value for table in tables for value in table.values]
            case ast.Attribute():
                found = self._attribute(node, depth + 1)
            case _:
                return [node]
        return [value for each in found for value in self.values(each, depth + 1)]

    def _attribute(self, node, depth):
        """Of a module, or one that a class assigns to `self` just once."""
        owner, *_ = self.values(node.value, depth)
        if isinstance(owner, ast.Module):
            return self._assigned(node.attr, owner.body[::-1], depth)[0] or [UNKNOWN]
        if isinstance(owner, ast.arg) and owner.arg == "self":
            classes = [parent for parent, _ in ancestors(node) if isinstance(parent, ast.ClassDef)]
            found = [
                each.value
                for owner in classes[:1]
                for each in ast.walk(owner)
                if isinstance(each, ast.Assign) and getattr(each.targets[0], "attr", "") == node.attr
            ]
            if len(found) == 1 and isinstance(found[0], ast.Call):
                return found
        return [UNKNOWN]

    def _bound(self, node, depth):
        name = node.id
        found = []
        is_deferred = False  # in a function, which may run after later statements of the outer scope
        for parent, child in ancestors(node):
            if isinstance(parent, ast.If | ast.IfExp) and child is not parent.test and _narrows(parent.test, name):
                return [UNKNOWN]
            statements = _statements_before(parent, child)
            if is_deferred and isinstance(parent, (ast.Module, ast.FunctionDef)):
                statements = parent.body[::-1]
            if not (is_deferred and isinstance(parent, ast.ClassDef)):
                assigned, is_certain = self._assigned(name, statements, depth)
                found += assigned
                if is_certain:
                    return found
            loops = []
            if isinstance(parent, _COMPREHENSIONS):
                loops = [loop for loop in parent.generators if loop is not child]
            elif isinstance(parent, ast.For) and child is not parent.iter:
                loops = [parent]
            for loop in loops:
                if name in _names_in(loop.target):
                    if any(_narrows(test, name) for test in getattr(loop, "ifs", ())):
                        return [UNKNOWN]
                    for item in self._items(loop.iter, depth):
                        found += self._unpacked(name, loop.target, item, depth)
                    return found
            if isinstance(parent, FUNCTIONS) and child is not parent.args:
                for parameter in ast.iter_child_nodes(parent.args):
                    if isinstance(parameter, ast.arg) and parameter.arg == name:
                        return [*found, parameter]
                if name in _stored(parent):
                    return [*found, UNKNOWN]
                is_deferred = True
        return found or [UNKNOWN]

    def _assigned(self, name, statements, depth):
        """What those statements, taken backwards, give the name, and whether one surely does."""
        found = []
        for statement in statements:
            match statement:
                case ast.FunctionDef() | ast.ClassDef():
                    if statement.name == name:
                        return [*found, statement], True
                case ast.ImportFrom():
                    for alias in statement.names:
                        if (alias.asname or alias.name) == name:
                            return found + self._imported(statement.module, alias.name, depth), True
                case _ if name not in _stored(statement):
                    if isinstance(statement, ast.If) and _narrows(statement.test, name):
                        return [UNKNOWN], True
                case ast.Assign(targets=[target]) | ast.AnnAssign(target=target):
                    return found + self._unpacked(name, target, statement.value, depth), True
                case ast.If():
                    branches = [
                        self._assigned(name, block[::-1], depth)
                        for block in (statement.body, statement.orelse)
                        if not (block and isinstance(block[-1], ast.Return | ast.Raise | ast.Continue))
                    ]
                    found += [value for values, _ in branches for value in values]
                    if name in _stored(statement.test):
                        return [UNKNOWN], True
                    if all(is_certain for _, is_certain in branches):
                        return found, True
                case _:
                    return [UNKNOWN], True
        return found, False

    def _imported(self, module, name, depth):
        if f"{module}.{name}" in self.modules:
            return [self.modules[f"{module}.{name}"]]
        if module not in self.modules or depth > _DEEPEST:
            return [UNKNOWN]
        return self._assigned(name, self.modules[module].body[::-1], depth + 1)[0] or [UNKNOWN]

    def _unpacked(self, name, target, value, depth):
        if name not in _names_in(target):
            return []
        if isinstance(target, ast.Name):
            return [value]
        found = []
        for each in self.values(value, depth):
            is_literal = isinstance(each, _SEQUENCES) and isinstance(target, _SEQUENCES)
            if not is_literal:
                found.append(UNKNOWN)
                continue
            for part, item in zip(target.elts, each.elts, strict=False):
                if isinstance(part, ast.Starred) or isinstance(item, ast.Starred):
                    break
                if name in _names_in(part):
                    found += self._unpacked(name, part, item, depth)
        return found or [UNKNOWN]

    def _items(self, iterable, depth):
        found = []
        for each in self.values(iterable, depth):
            match each:
                case ast.Tuple() | ast.List() | ast.Set():
                    found += each.elts
                case ast.Dict():
                    found += each.keys
                case ast.Call(func=ast.Attribute(attr="items", value=table)):
                    for one in self.values(table, depth):
                        if isinstance(one, ast.Dict):
                            found += (ast.Tuple(list(pair)) for pair in zip(one.keys, one.values, strict=True))
        return found or [UNKNOWN]


def _stored(node):
    if not hasattr(node, "stored"):
        names = (each for each in ast.walk(node) if isinstance(each, ast.Name))
        node.stored = {each.id for each in names if isinstance(each.ctx, ast.Store) and not _is_local(each)}
    return node.stored


def _is_local(name):
    """To a comprehension."""
    return any(isinstance(parent, ast.comprehension) and child is parent.target for parent, child in ancestors(name))


def _narrows(test, name):
    """Whether a condition compares the name with literals, so that only some of its values get past."""
    for each in ast.walk(test):
        if isinstance(each, ast.Compare):
            sides = [each.left, *each.comparators]
            has_name = any(isinstance(side, ast.Name) and side.id == name for side in sides)
            if has_name and any(isinstance(side, (ast.Constant, *_SEQUENCES)) for side in sides):
                return True
    return False
