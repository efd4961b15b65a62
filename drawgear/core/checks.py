"""A design check: a figure held against its limit."""

from dataclasses import dataclass, replace

_ROUNDOFF = 1e-9


@dataclass(frozen=True)
class Check:
    name: str
    passed: bool
    value: float
    limit: float
    relation: str  # what must hold between value and limit: "≥", "≤" or "="

    @classmethod
    def at_least(cls, name: str, value: float, limit: float, forgive: float = 0.0) -> "Check":
        return cls(name, bool(value >= limit - forgive - _ROUNDOFF), float(value), float(limit), "≥")

    @classmethod
    def at_most(cls, name: str, value: float, limit: float) -> "Check":
        return cls(name, bool(value <= limit + _ROUNDOFF), float(value), float(limit), "≤")

    @classmethod
    def equal(cls, name: str, value: float, limit: float) -> "Check":
        return cls(name, bool(abs(value - limit) <= _ROUNDOFF), float(value), float(limit), "=")

    def of_part(self, kind: str) -> "Check":
        """Under the name that it has among the checks of a whole project."""
        return replace(self, name=f"{kind}.{self.name}")

    @property
    def wording(self) -> str:
        """The table of each language that holds its title, symbol, unit and advice."""
        return f"check.{self.name.rpartition('.')[2]}"

    @property
    def actual_relation(self) -> str:
        """The sign that is true between value and limit; "≈" for a forgiven shortfall."""
        if not self.passed:
            return {"≥": "<", "≤": ">", "=": "≠"}[self.relation]
        return "≈" if self.relation == "≥" and self.value < self.limit - _ROUNDOFF else self.relation
